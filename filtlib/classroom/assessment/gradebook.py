"""The marks as spreadsheets: one for a learning platform to import, one for a person to read."""

import io
import re
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from filtlib.classroom.assessment.key import Key
from filtlib.classroom.assessment.marks import Grade
from filtlib.classroom.assessment.rosters import Student, plain
from filtlib.units import InputError
from filtlib.units.errors import pick

Totals = list[tuple[Student, str]]

_CANVAS_OWN = re.compile(r"(Final|Current|Override) (Grade|Score|Points|Status)", re.IGNORECASE)
_BLACKBOARD_COLUMN = re.compile(r".+ \[Total Pts:.*\] ?\|\d+")
_MOODLE_FIELDS = ("ID number", "Username", "Email address")
MOST_FILES = len(_MOODLE_FIELDS) + 1  # and a grading worksheet


@dataclass(frozen=True)
class Import:
    """The rows of each file for a platform to import, and what to tell it."""

    files: list[list[list[str]]]
    advice: list[str]


def own_column(title: str, headers: list[str]) -> str:
    """Blackboard's header for the work of this title, if its download has one."""
    found = (header for header in headers if _BLACKBOARD_COLUMN.fullmatch(header))
    return next((x for x in found if plain(x.partition(" [Total")[0]) == plain(title)), "")


def _canvas(key: Key, totals: Totals) -> Import:
    # Canvas drops a column that is named like one of its own, and takes "(2026)" for an id.
    title = re.sub(r"\((\d+)\)", r"\1", _CANVAS_OWN.sub(r"\1-\2", key.title))
    # Canvas wants Student and ID first, and Section last of the columns that identify.
    rows = [["Student", "ID", "SIS Login ID", "Section", title]]
    rows.append(["    Points Possible", "", "", "", f"{key.out_of:.2f}"])
    for student, total in totals:
        rows.append([*(student.canvas[x] for x in ("name", "id", "login", "section")), total])
    advice = (
        f"In Canvas, import it in the Gradebook. Map the column {title!r} to the assignment; the "
        f"file sets its maximum to {key.out_of:g}."
    )
    return Import([rows], [advice])


def _identifiers(student: Student) -> dict[str, str]:
    is_a_number = student.current_id not in (student.email, student.username, student.participant)
    return {
        "ID number": student.current_id if is_a_number else "",
        "Username": student.username,
        "Email address": student.email if "@" in student.email else "",
    }


def _worksheet(key: Key, totals: Totals) -> Import:
    """It has no column of comments, as a blank one would erase those typed in Moodle."""
    rows = [[student.participant, student.name, total, ""] for student, total in totals]
    advice = (
        f"In the Moodle assignment, whose maximum grade must be {key.out_of:g}, choose 'Upload "
        "grading worksheet', and give it gradebook.csv. Tick 'Allow updating records that have "
        "been modified more recently', or Moodle skips everyone who was sent a file."
    )
    return Import(
        [[["Identifier", "Full name", "Grade", "Last modified (grade)"], *rows]], [advice]
    )


def _moodle(key: Key, totals: Totals) -> Import:
    """One blank identifier aborts an import, so a file has only columns that all its rows fill."""
    made = Import([], [])
    if any(student.participant for student in key.students):
        made = _worksheet(key, [pair for pair in totals if pair[0].participant])
        totals = [pair for pair in totals if not pair[0].participant]
    while totals or not made.files:
        counts = Counter(x for student, _ in totals for x, y in _identifiers(student).items() if y)
        best = max(counts, key=counts.__getitem__, default="ID number")
        group = [pair for pair in totals if _identifiers(pair[0])[best]]
        totals = [pair for pair in totals if not _identifiers(pair[0])[best]]
        columns = [x for x in _MOODLE_FIELDS if all(_identifiers(s)[x] for s, _ in group)]
        rows = [[s.name, *(_identifiers(s)[x] for x in columns), total] for s, total in group]
        made.files.append([["Name", *columns, key.title], *rows])
        made.advice.append(
            f"In Moodle, import {file_name(len(made.files) - 1)}: map from {best!r} to {best!r}, "
            f"and {key.title!r} to the grade item. Set that item's maximum to {key.out_of:g}."
        )
    return made


def _brightspace(key: Key, totals: Totals) -> Import:
    by_name = all(student.username for student, _ in totals)
    column, title = "Username" if by_name else "OrgDefinedId", f"{key.title} Points Grade"
    rows = [[s.username if by_name else s.current_id, total, "#"] for s, total in totals]
    advice = (
        f"In Brightspace, import it under Grades. It matches on {column!r}. Map {title!r} to a "
        f"numeric item named {key.title!r}, and set its maximum to {key.out_of:g}."
    )
    return Import([[[column, title, "End-of-Line Indicator"], *rows]], [advice])


def _blackboard(key: Key, totals: Totals) -> Import:
    rows = [[student.username, total] for student, total in totals]
    advice = (
        f"In Blackboard, upload it to the gradebook. It matches on 'Username', and fills "
        f"{key.column!r}. Set that column's maximum to {key.out_of:g}."
    )
    if not key.column:
        advice = (
            f"Blackboard would put these marks in a text column that totals ignore. First make a "
            f"column there with a maximum of {key.out_of:g}, download the gradebook, and grade "
            "again with its whole header, as in "
            f'--column "{key.title} [Total Pts: {key.out_of:g}] |12345".'
        )
    return Import([[["Username", key.column or key.title], *rows]], [advice])


# Each platform's layout, and whether it can identify a student.
PLATFORMS: dict[str, tuple[Callable[[Key, Totals], Import], Callable[[Student], Any]]] = {
    "canvas": (_canvas, lambda student: student.canvas.get("id")),
    "moodle": (_moodle, lambda s: s.participant or any(_identifiers(s).values())),
    "brightspace": (_brightspace, lambda s: s.username or _identifiers(s)["ID number"]),
    "blackboard": (_blackboard, lambda student: student.username),
}


def file_name(place: int) -> str:
    return f"gradebook-{place + 1}.csv" if place else "gradebook.csv"


def choose_platform(key: Key, platform: str | None, column: str | None) -> None:
    """Settle the key's platform and column for one run, before any marking."""
    from_canvas = any(student.canvas for student in key.students)
    key.platform = (platform or key.platform or ("canvas" if from_canvas else "moodle")).lower()
    _, can_identify = pick(PLATFORMS, key.platform, "platform")
    if not any(map(can_identify, key.students)):
        raise InputError(
            f"The roster had nothing that {key.platform.title()} knows a student by. Run assign "
            "again with that platform's own export: everyone keeps their numbers."
        )
    if column and not (key.platform == "blackboard" and _BLACKBOARD_COLUMN.fullmatch(column)):
        raise InputError(
            '--column is for a Blackboard header, such as "HW1 [Total Pts: 10] |12345".'
        )
    key.column = column or key.column


def for_import(key: Key, grades: list[Grade]) -> Import:
    """Ungraded students are left out, because importing a blank erases a grade."""
    layout, can_identify = PLATFORMS[key.platform]
    totals = [(grade.student, f"{grade.total:.2f}") for grade in grades if grade.total is not None]
    made = layout(key, [pair for pair in totals if can_identify(pair[0])])
    if unknown := [f"{student}: {total}" for student, total in totals if not can_identify(student)]:
        made.advice.append(
            f"Enter these by hand, as it cannot identify them: {'; '.join(unknown)}."
        )
    return made


def _add_sheet(book: Any, title: str, rows: list[list[Any]]) -> None:
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE

    sheet = book.create_sheet(title)
    for r, row in enumerate(rows, 1):
        for c, value in enumerate(row, 1):
            if isinstance(value, str):
                text = ILLEGAL_CHARACTERS_RE.sub("", value).encode("utf-8", "replace").decode()
                sheet.cell(r, c, text).data_type = "s"  # or "=1+1" would be a formula
            else:
                sheet.cell(r, c, value)
    sheet.freeze_panes = "C2"
    sheet.column_dimensions["B"].width = 28


def workbook(key: Key, grades: list[Grade]) -> bytes:
    """Everyone, graded or not: a sheet of marks, and a sheet of the verdict on each part."""
    import openpyxl

    labels = list(key.part_marks)
    marks: list[list[Any]] = [["id", "name", "status", f"total of {key.out_of:g}", *labels, "file"]]
    verdicts: list[list[Any]] = [["id", "name", *labels]]
    for grade in grades:
        who = [grade.student.current_id, grade.student.name]
        earned: list[Any] = [mark.earned for mark in grade.marks] or [None] * len(labels)
        marks.append([*who, grade.status, grade.total, *earned, grade.file])
        statuses = ["override" if m.override else m.verdict.status for m in grade.marks]
        verdicts.append(who + (statuses or [grade.status] * len(labels)))
    book = openpyxl.Workbook()
    book.remove(book.worksheets[0])
    _add_sheet(book, "Marks", marks)
    _add_sheet(book, "Verdicts", verdicts)
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()
