"""Exercises, and lesson 17's tools. Widgets and sympy load only when one of these is called."""

from pathlib import Path
from typing import TYPE_CHECKING

from filtlib.practice import problem_text
from filtlib.practice.progress import FILE
from filtlib.practice.template import Template
from filtlib.practice.topics import EVERYTHING, LECTURES, topic_named, topics
from filtlib.units import InputError

if TYPE_CHECKING:
    from filtlib.practice.in_jupyter import Panel
    from filtlib.practice.sheet_layout import FormulaSheet


def _located(file: str | Path) -> Path:
    return Path(file).expanduser().resolve()


def formula_sheet(topic: str | int = LECTURES) -> "FormulaSheet":
    """A topic's equations, symbols, units and ranges: as `.markdown`, or `.html` to print.

    The topics are those of `drill`, such as "Cakes", "Beyond the lectures" or a lesson's number.
    """
    from filtlib.practice.sheet_layout import FormulaSheet

    return FormulaSheet(topics()[topic_named(topic)])


def exercise(name: str | Template, seed: int | str = 1, *, file: str | Path = FILE) -> "Panel":
    """A problem as a form, with a box for each answer, hints and the solution.

    What the student does is kept in `file`. Without a kernel it shows as `problem` does.
    """
    from filtlib.practice.forms.exercise import ExerciseForm
    from filtlib.practice.in_jupyter import panel_for

    form = ExerciseForm(_located(file), name, seed)
    return panel_for(form, repr(form.first), problem_text.exercise(form.first))


def _plan_named(plan: str | Path | None, topic: str | int) -> str | None:
    if plan is not None and topic != EVERYTHING:
        raise InputError("Give a topic or a plan, not both: a plan names its own problems.")
    return None if plan is None else Path(plan).expanduser().as_posix()


def drill(
    topic: str | int = EVERYTHING, *, file: str | Path = FILE, plan: str | Path | None = None
) -> "Panel":
    """Problems one at a time, coming back to those missed. `topic` may be a lesson's number.

    With `plan`, a plan's name or file, the problems are that plan's.
    """
    from filtlib.practice.forms.drill import DrillForm
    from filtlib.practice.in_jupyter import panel_for

    source = _plan_named(plan, topic)
    words = "A drill: choose a topic, and answer one problem at a time."
    if source:
        words = f"A drill on the plan {Path(source).stem}: answer one problem at a time."
    return panel_for(DrillForm(_located(file), topic_named(topic), source), words)


def mock_exam(
    topic: str | int = EVERYTHING, *, file: str | Path = FILE, plan: str | Path | None = None
) -> "Panel":
    """A timed paper with new numbers, marked at the end and reviewed by topic.

    With `plan`, a plan's name or file, the paper has that plan's problems, minutes and rules.
    """
    from filtlib.practice.forms.exam import ExamForm
    from filtlib.practice.in_jupyter import panel_for

    source = _plan_named(plan, topic)
    words = "A timed mock exam: choose a topic and a length. It is marked at the end."
    if source:
        words = f"A timed mock exam from the plan {Path(source).stem}. It is marked at the end."
    return panel_for(ExamForm(_located(file), topic_named(topic), plan=source), words)


def progress_report(*, file: str | Path = FILE) -> "Panel":
    """What the exercises, drills and mock exams have recorded in `file`."""
    from filtlib.practice.forms.report import ReportForm
    from filtlib.practice.in_jupyter import panel_for

    words = "Your progress: each lesson's problems, your commonest slips and your mock exams."
    return panel_for(ReportForm(_located(file)), words)
