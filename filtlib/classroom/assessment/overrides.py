"""The instructor's own marks, in `overrides.csv` and `written-marks.csv`.

filtlib makes each file once, and then only reads it. Late work gets a further sheet.
"""

import itertools
import re
from collections import defaultdict
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from filtlib import limits
from filtlib.classroom.assessment.key import Key
from filtlib.classroom.assessment.rosters import plain, texts
from filtlib.files import write_whole
from filtlib.readings.table import read_sheets
from filtlib.spreadsheets import as_csv
from filtlib.units import InputError
from filtlib.units.errors import pick

TOTAL = "total"
NAME = "overrides.csv"
_SHEET = re.compile(r"written-marks(-\d+)?\.csv")
_FORMAT = "filtlib-overrides"
_VERSION = 1
_NUMBER = r"\d+(?:\.\d+|,\d\d?)?|\.\d+"
_MARKS = re.compile(
    rf"(?P<marks>{_NUMBER})(?: ?(?:/|of|out of) ?(?P<of>{_NUMBER}))?(?: marks?| points?)?"
)
_COLUMNS = ("id", "part", "marks", "comment")


@dataclass(frozen=True)
class Override:
    marks: float
    comment: str
    file: str = NAME


@dataclass
class Overrides:
    """`marks` is by student, then by part or "total". `listed` has each that has a row at all."""

    marks: dict[str, dict[str, Override]] = field(default_factory=lambda: defaultdict(dict))
    listed: set[tuple[str, str]] = field(default_factory=set)


def create(folder: Path) -> None:
    if not (folder / NAME).exists():
        write_whole(folder / NAME, f"format,{_FORMAT},version,{_VERSION}\n{','.join(_COLUMNS)}\n")


def _check_version(path: Path, rows: list[list[str]]) -> None:
    """A file that was typed without the format's row is version 1."""
    for row in rows:
        if row[:3] == ["format", _FORMAT, "version"]:
            version = "".join(row[3:4])
            if not version.isdecimal():
                raise InputError(f"{path}: the row that names the format must end in its version.")
            if int(version) > _VERSION:
                raise InputError(f"{path} is for a newer filtlib. Update filtlib to open it.")


def _whose(key: Key, typed: str) -> str:
    """A student's id, from their id or email. Excel turns 007 into 7, so that is tried last."""
    for matches in (
        lambda student: typed in (student.id, student.new_id),
        lambda student: typed == f"'{student.current_id}",  # as a sheet has an id such as -12
        lambda student: typed.casefold() == student.email.casefold(),
        lambda student: typed.lstrip("0") == student.current_id.lstrip("0"),
    ):
        found = [student.id for student in key.students if typed and matches(student)]
        if len(found) == 1:
            return found[0]
    raise InputError(f"no single student has the id {typed!r}.")


def _marks(typed: str, following: str, limit: float, part: str) -> float:
    """`following` is the next cell, into which a decimal comma without quotes would spill."""
    wanted = f"marks must be a number from 0 to {limit:g} for {part}"
    found = _MARKS.fullmatch(typed)
    if not found:
        raise InputError(f"{wanted}, not {typed!r}. Give the new mark, not a change or a per cent.")
    if typed.isdecimal() and re.fullmatch(r"\d{1,2}", following):
        raise InputError(
            f"{typed},{following} may be a decimal comma. If so, write {typed}.{following}. "
            "If not, put words in the comment."
        )
    marks, out_of = (float((found[x] or str(limit)).replace(",", ".")) for x in ("marks", "of"))
    if marks > limit or out_of != limit:
        raise InputError(f"{wanted}, not {typed!r}.")
    return marks


def _is_a_title(row: list[str]) -> bool:
    return sum(map(bool, row)) < len(_COLUMNS[:3]) and not re.fullmatch(r"\S*[\d@]\S*", row[0])


def _read(key: Key, path: Path, found: Overrides) -> None:
    """Add one file's rows."""
    sheet = read_sheets(path)[0]
    limits.OVERRIDES.check(len(sheet.rows), path)
    rows = [(n, texts(row)) for n, row in enumerate(sheet.rows, 1) if any(texts(row))]
    _check_version(path, [row for _, row in rows])
    # Sorting the sheet can move any row above the header, or the format's row below it.
    rows = [(n, row) for n, row in rows if row[:2] != ["format", _FORMAT]]
    tops = [i for i, (_, row) in enumerate(rows) if set(_COLUMNS[:3]) <= set(map(plain, row))]
    if not tops:
        raise InputError(f"{path} needs the header row {','.join(_COLUMNS)}.")
    header_row, headers = rows[tops[0]][0], list(map(plain, rows[tops[0]][1]))
    most = key.part_marks | {TOTAL: key.out_of}
    for number, row in (row for place, row in enumerate(rows) if place not in tops):
        if number < header_row and _is_a_title(row):
            continue
        cells = dict.fromkeys(_COLUMNS, "") | dict(zip(headers, row, strict=False))
        try:
            student, part = _whose(key, cells["id"]), plain(cells["part"])
            limit = pick(most, part, "part")
            found.listed.add((student, part))
            if path.name != NAME and not cells["marks"]:
                continue
            following = "".join(row[headers.index("marks") + 1 :][:1]) * ("commas" in sheet.how)
            is_spilt = len(row) > len(headers) or headers[headers.index("marks") + 1 :][:1] == [
                "comment"
            ]
            marks = _marks(cells["marks"], following * is_spilt, limit, part)
            if earlier := found.marks[student].get(part):
                raise InputError(
                    f"{student} has an override for {part} already, in {earlier.file}."
                )
        except InputError as error:
            raise InputError(f"{path}, row {number}: {error}") from None
        # A comment typed with commas and without quotes runs on into further cells.
        comment = ", ".join(filter(None, [cells["comment"], *row[len(headers) :]]))
        found.marks[student][part] = Override(marks, comment, path.name)


def mark_sheets(folder: Path) -> list[Path]:
    sheets = (path for path in folder.glob("*.csv") if _SHEET.fullmatch(path.name))
    return sorted(sheets, key=lambda path: (len(path.name), path.name))


def read(key: Key) -> Overrides:
    found = Overrides()
    for path in [key.folder / NAME, *mark_sheets(key.folder)]:
        if path.exists():
            _read(key, path, found)
    return found


def add_sheet(folder: Path, rows: list[list[Any]]) -> None:
    """A new file with an empty mark for each id, name, part and maximum."""
    names = (f"written-marks{f'-{n}' * (n > 1)}.csv" for n in itertools.count(1))
    path = next(folder / name for name in names if not (folder / name).exists())
    top: list[list[Any]] = [
        ["format", _FORMAT, "version", _VERSION],
        ["id", "name", "part", "out of", "marks", "comment"],
    ]
    write_whole(path, as_csv([*top, *([*row, "", ""] for row in rows)]))
