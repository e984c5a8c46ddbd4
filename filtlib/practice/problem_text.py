"""Problems as Markdown."""

import re
from collections.abc import Mapping, Sequence
from typing import Protocol

from filtlib.markup import piece
from filtlib.practice.template import LEVELS, Template
from filtlib.units.registry import quantity, unit_text

_ENDS_IN_A_BLOCK = re.compile(r"\n(?:[|<]|!\[|[-*] |\d+\. |```).*\s*$")


class Asked(Protocol):
    """What the text needs of a `Part`."""

    @property
    def label(self) -> str: ...
    @property
    def question(self) -> str: ...
    @property
    def unit(self) -> str: ...
    @property
    def options(self) -> Mapping[str, str]: ...
    @property
    def hints(self) -> Sequence[str]: ...


class Drawn(Protocol):
    """What the text needs of a `Problem`."""

    template: Template
    equation: str

    @property
    def parts(self) -> Sequence[Asked]: ...
    @property
    def statement(self) -> str: ...
    @property
    def solution(self) -> str: ...


def folded(summary: str, body: str) -> str:
    return piece("folded", summary, body)


def unit_asked(part: Asked) -> str:
    # The unit of two, so that days and years come in the plural.
    unit = unit_text(quantity(2, part.unit)) if part.unit else ""
    return "inches" if unit == "in" else unit


def question_line(part: Asked, label: str = "", note: str = "") -> str:
    aside = "; ".join(filter(None, [part.unit and f"in {unit_asked(part)}", note]))
    text, aside = f"**({label or part.label})** {part.question}", aside and f" *({aside})*"
    # After a table, a list or a picture, the aside would become a piece of it.
    if _ENDS_IN_A_BLOCK.search(text):
        first, gap, rest = text.partition("\n\n")
        return f"{first}{aside}{gap}{rest}"
    return text + aside


def question(part: Asked, label: str = "", note: str = "") -> str:
    line = question_line(part, label, note)
    options = "".join(f"\n- **{letter}.** {option}" for letter, option in part.options.items())
    return f"{line}\n{options}".rstrip()


def setting(problem: Drawn) -> str:
    """The statement, and the equation to use."""
    equation = problem.equation
    return "\n\n".join(filter(None, [problem.statement, equation and f"*Use {equation}.*"]))


def questions(problem: Drawn) -> str:
    """The statement and the questions, with nothing that gives an answer away."""
    return "\n\n".join(filter(None, [setting(problem), *map(question, problem.parts)]))


def _staged_hints(part: Asked) -> str:
    body = ""
    for stage, hint in reversed(list(enumerate(part.hints))):
        summary = "Another hint" if stage else f"Hint for ({part.label})"
        body = folded(summary, f"{hint}\n\n{body}".strip())
    return body


def exercise(problem: Drawn) -> str:
    heading = f"**{problem.template.title}** ({LEVELS[problem.template.level]})"
    hints = filter(None, map(_staged_hints, problem.parts))
    return "\n\n".join([heading, questions(problem), *hints, folded("Solution", problem.solution)])
