"""Words that homework, exams and drills share."""

import html
import re
from collections.abc import Iterable, Sequence

from filtlib.practice.problems import Part, Problem
from filtlib.practice.template import Dimension, Template
from filtlib.practice.verdicts import Verdict
from filtlib.syllabus import lesson_reference, lessons
from filtlib.units.formatting import number_text


def markdown_text(text: str) -> str:
    """Text that neither Markdown nor Jupyter's mathematics will act on."""
    escaped = re.sub(r"[\\`*_\[\]#|~]", r"\\\g<0>", html.escape(text, quote=False))
    return " ".join(escaped.replace("$", "<span>$</span>").split())


def markdown_table(headers: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    lines = [headers, [":--"] * len(headers), *rows]
    return "\n".join(f"| {' | '.join(map(str, line))} |" for line in lines)


def counted_noun(count: float, noun: str) -> str:
    return f"{count:g} {noun}{'' if count == 1 else 's'}"


def marks_text(marks: float) -> str:
    return counted_noun(marks, "mark")


def marks_note(part: Part) -> str:
    """What stands beside a question: its marks or, for a design's dimension, its range."""
    if isinstance(part.definition, Dimension):
        return " to ".join(map(number_text, part.definition.within))
    return marks_text(part.marks)


def marks_of(template: Template) -> float:
    return sum(part.marks for part in template.parts)


def heading(number: int, problem: Problem) -> str:
    return f"{number}. {problem.title} ({marks_text(marks_of(problem.template))})"


def lesson_link(number: int) -> str:
    """A Markdown link, for a notebook that stands beside the lessons."""
    name = lesson_reference(number)
    return f"[{name}]({lessons()[number].file})" if number in lessons() else name


def lesson_of(problem: Problem) -> str:
    """Where it is taught, in words. An instructor's problem may belong to no lesson."""
    number = problem.template.lesson
    return "" if number is None else lesson_reference(number)


def final_words(verdict: Verdict) -> str:
    """A verdict on work that was handed in, with no hint to open and no second try."""
    if verdict.status == "unanswered":
        return "○ Not answered."
    return repr(verdict).replace(" Open a hint.", "")


def may_quote_student(verdict: Verdict) -> bool:
    """If so, show the message as plain text. Otherwise it is the bank's own Markdown."""
    return verdict.status in ("unreadable", "wrong-unit", "unchecked")


def slip_named(verdict: Verdict) -> list[str]:
    """The slip behind an answer, if any, for counting. Several that fit count as one doubt."""
    names = verdict.mistakes
    return [" or ".join([*names[:2], *["another slip"] * (len(names) > 2)])] if names else []
