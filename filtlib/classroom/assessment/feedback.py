"""The pages that marking writes: one for each student, and one for the class."""

import statistics
import textwrap
from collections import Counter
from itertools import groupby
from typing import Any

from filtlib.classroom.assessment import written_parts
from filtlib.classroom.assessment.key import Key
from filtlib.classroom.assessment.marks import (
    MISSING,
    NEVER_RUN,
    UNREADABLE,
    Grade,
    Mark,
    Report,
)
from filtlib.practice import Numeric, problem_text
from filtlib.practice.wording import final_words, heading, lesson_of, may_quote_student, slip_named
from filtlib.results import Table
from filtlib.show.webpage import page
from filtlib.units import Q

_WHY_NO_GRADE = {
    MISSING: "No notebook or answer file of yours was found for this homework. If you handed one "
    "in, it may have been a classmate's sheet or another homework's: tell your instructor.",
    UNREADABLE: "Your file could not be read. Hand in the notebook, or what the form saves.",
    NEVER_RUN: "Your notebook holds no answers. Type them, save it, and hand it in.",
}
_VERDICTS = ["correct", "follow-through", "wrong", "wrong-unit", "unreadable", "unanswered"]
_MOST_PLOTTED = 10


def _part(mark: Mark) -> dict[str, Any]:
    part = mark.part
    is_numeric = isinstance(part.definition, Numeric)
    return {
        "mark": mark,
        "question": problem_text.question(part, label=mark.label),
        "words": final_words(mark.verdict),
        "is_plain": may_quote_student(mark.verdict),
        # A design has no one right answer.
        "right": part.answer if part.options else Q(part.answer) if is_numeric else "",
    }


def for_student(key: Key, grade: Grade) -> str:
    by_problem = [(p, list(marks)) for p, marks in groupby(grade.marks, lambda m: m.problem)]
    problems = [
        {
            "opening": f"## {heading(number, problem)}\n\n{problem_text.setting(problem)}",
            "parts": list(map(_part, marks)),
            "lost_marks": any(m.earned is not None and m.earned < m.part.marks for m in marks),
            "lesson": lesson_of(problem),
        }
        for number, (problem, marks) in enumerate(by_problem, 1)
    ]
    # A student who has a mark with no notebook handed the work in some other way.
    why = _WHY_NO_GRADE.get(grade.status) if not grade.marks and grade.total is None else None
    return page(
        "feedback.html", key.title, grade=grade, out_of=key.out_of, why=why, problems=problems
    )


def _mistakes_plot(commonest: list[tuple[str, int]]) -> Any:
    from matplotlib.ticker import MaxNLocator

    from filtlib.show import style
    from filtlib.show.pictures import Picture

    names = [textwrap.fill(name, 38).replace("$", r"\$") for name, _ in commonest]
    with style.course_style():
        figure = style.new_figure(0.9 + 0.42 * len(commonest))
        axes = figure.subplots()
        axes.bar_label(axes.barh(names, [count for _, count in commonest]), padding=3)
        axes.invert_yaxis()
        axes.set_xlabel("Students who made it")
        axes.xaxis.set_major_locator(MaxNLocator(integer=True))
        axes.grid(axis="y", visible=False)
    return Picture.of(figure, "; ".join(f"{name}: {count}" for name, count in commonest))


def _status(mark: Mark) -> str:
    return "marked by you" if mark.part.is_written and mark.override else mark.verdict.status


def summary(key: Key, grades: list[Grade], reports: list[Report], advice: list[str]) -> str:
    totals = [grade.total for grade in grades if grade.total is not None]
    overview = f"{len(totals)} of {len(grades)} students have a grade."
    if totals:
        overview += (
            f" Out of {key.out_of:g}: mean {statistics.mean(totals):.1f}, median "
            f"{statistics.median(totals):g}, lowest {min(totals):g}, highest {max(totals):g}."
        )
    marked = [grade for grade in grades if grade.has_answers]
    mistakes = Counter(
        name
        for grade in marked
        for name in sorted({name for mark in grade.marks for name in slip_named(mark.verdict)})
    )
    verdicts = Counter((mark.label, _status(mark)) for g in marked for mark in g.marks)
    columns = [*_VERDICTS, *sorted({status for _, status in verdicts} - set(_VERDICTS))]
    by_part = [
        [label, key.templates[int(label[:-1]) - 1].name, *(verdicts[label, v] for v in columns)]
        for label in key.part_marks
    ]
    ungraded = [[g.student.current_id, g.student.name, g.status] for g in grades if g.total is None]
    files = [[report.kind, report.file, report.detail] for report in reports]
    return page(
        "class_summary.html",
        f"{key.title}: class summary",
        overview=overview,
        unfinished=written_parts.warning(key, grades),
        advice=advice,
        plot=_mistakes_plot(mistakes.most_common(_MOST_PLOTTED)) if mistakes else None,
        tables={
            "Files to look at": Table(["What", "File", "Detail"], files),
            "Left out of the gradebook": Table(["Id", "Name", "Why"], ungraded),
            "Part by part": Table(["Part", "Problem", *columns], by_part),
        },
    )
