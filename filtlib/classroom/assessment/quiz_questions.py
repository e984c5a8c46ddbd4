"""A part as a platform can mark it: a band of numbers, a list of options, or an essay."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from filtlib.practice import Numeric, Part, Problem, marking, problem_text
from filtlib.practice.mistakes import attempt
from filtlib.practice.wording import marks_of, marks_text
from filtlib.units import Q
from filtlib.units.formatting import number_text, round_to_figures


@dataclass(frozen=True)
class Band:
    """The numbers within `margin` of `value`, and what to tell a student who types one."""

    value: float
    margin: float
    words: str = ""

    def holds(self, number: float) -> bool:
        return abs(number - self.value) <= self.margin


@dataclass(frozen=True)
class Option:
    text: str
    words: str
    is_right: bool


@dataclass(frozen=True)
class Question:
    """All its text is Markdown. With neither a `right` band nor `options`, it is an essay."""

    text: str
    marks: float
    solution: str
    unit: str = ""
    right: Band | None = None
    slips: Sequence[Band] = ()
    options: Sequence[Option] = ()

    @property
    def is_essay(self) -> bool:
        return not (self.right or self.options)


def right_band(part: Part) -> Band:
    value = float(Q(part.answer).magnitude)
    return Band(value, marking.margin(value, part.tolerance))


def _slips(problem: Problem, part: Part, definition: Numeric) -> Iterator[Band]:
    """A platform takes the first band that fits, so none may reach another's value."""
    results = (marking.wrong_result(x, definition, problem.numbers) for x in definition.mistakes)
    values = dict.fromkeys(float(f"{x:.10g}") for x in results if math.isfinite(x))
    verdicts = {value: part.check(Q(value, part.unit)) for value in values}
    named = {value: verdict.message for value, verdict in verdicts.items() if verdict.mistakes}
    for value, words in named.items():
        widest = marking.margin(value, min(part.tolerance, marking.ROUNDED_EARLY))
        room = [abs(value - other) / 2 for other in named if named[other] != words]
        yield Band(value, min([widest, *room]), words)


def _option(part: Part, text: str, answer: Any) -> Option:
    verdict = part.check(answer)
    # The platform shuffles the options, and gives them no letters.
    return Option(text, verdict.message.replace(f"Not {answer}.", "No.", 1), verdict.correct)


def _asked(part: Part, note: str = "") -> str:
    """The unit is left to the platform's writer, who may have to scale it."""
    return f"**({part.label})**{note and f' *({note})*'} {part.question}"


def question_for(problem: Problem, part: Part, values: Mapping[str, Any]) -> Question:
    """`values` are the options of a numeric part that is set as multiple choice."""
    solution = part.solution.removeprefix(f"**{part.answer}:** " * bool(part.options))
    text = _asked(part, marks_text(part.marks))
    asked = Question(text, part.marks, f"**Solution to ({part.label})**\n\n{solution}")
    if part.options:
        options = [_option(part, text, letter) for letter, text in part.options.items()]
        return replace(asked, options=options)
    if values:
        return replace(asked, options=[_option(part, str(x), x) for x in values.values()])
    if not isinstance(part.definition, Numeric):
        return asked
    slips = list(_slips(problem, part, part.definition))
    return replace(asked, unit=problem_text.unit_asked(part), right=right_band(part), slips=slips)


def whole_project(problem: Problem) -> Question:
    """No platform can check a design, so all of it is one essay."""
    lines = (
        problem_text.question(part, note=marks_text(part.marks) if part.marks else "")
        for part in problem.parts
    )
    return Question("\n\n".join(lines), marks_of(problem.template), problem.solution)


def _figures_needed(problem: Problem, part: Part, given: Sequence[Part]) -> int:
    """Enough that a student who starts from the rounded values lands well inside the band."""
    if isinstance(part.definition, Numeric):
        band = right_band(part)
        for figures in (4, 6):
            rounded = {
                x.name: marking.in_unit(
                    Q(round_to_figures(Q(x.answer).magnitude, figures), x.unit), x.unit
                )
                for x in given
            }
            reached = attempt(part.definition.answer, part.unit, problem.numbers.but(**rounded))
            if abs(reached - band.value) <= band.margin / 4:
                return figures
        return 10
    return 4


def lead_in(problem: Problem, places: Sequence[int], given: Sequence[Part]) -> str:
    """The parts before these that are asked elsewhere, with the answers of those `given`."""
    blocks, figures = [], _figures_needed(problem, problem.parts[places[-1]], given)
    for earlier in (problem.parts[place] for place in range(places[-1]) if place not in places):
        if earlier in given:
            value = number_text(Q(earlier.answer).magnitude, figures)
            unit = problem_text.unit_asked(earlier)
            outcome = f"Take the answer as **{f'{value} {unit}'.strip()}**."
        else:
            outcome = "*This part is not marked here.*"
        blocks += [_asked(earlier), outcome]
    if blocks:
        blocks.append("Answer only what follows, with the numbers that this question gives.")
    return "\n\n".join(blocks)
