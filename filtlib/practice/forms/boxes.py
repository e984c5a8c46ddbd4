"""One part of a problem with a place to answer it: in an exercise, an exam or a handout."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from filtlib.practice import problem_text
from filtlib.practice.problems import Part


@dataclass(frozen=True)
class Box:
    """`options` maps what a radio button sends to its Markdown. With none, the answer is typed.

    `more` is the question's further paragraphs. A part that is not `is_typed` has no short answer.
    """

    name: str
    question: str
    unit: str
    options: dict[str, str]
    has_hints: bool
    more: str
    is_typed: bool
    is_written: bool


def box_for(part: Part, name: str, note: str = "", values: Mapping[str, Any] | None = None) -> Box:
    """`values` turn a numeric part into a choice."""
    # A chosen value is kept, not its letter: so it is marked, and carried on, like a typed one.
    options = {f"{value:.6g}": f"**{letter}.** {value}" for letter, value in (values or {}).items()}
    options |= {letter: f"**{letter}.** {words}" for letter, words in part.options.items()}
    question, _, more = problem_text.question_line(part, name, note).partition("\n\n")
    unit, has_hints = problem_text.unit_asked(part), bool(part.hints)
    return Box(name, question, unit, options, has_hints, more, part.is_typed, part.is_written)
