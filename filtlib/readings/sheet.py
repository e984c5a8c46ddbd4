"""A table as it stands in a file, before any meaning is given to it."""

import datetime as dt
import math
import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import count, islice
from typing import Any

import numpy as np

from filtlib import limits

AS_ZEROS = bytes.maketrans(b"123456789", b"000000000")
_HEAD_ROWS = 30


class Formatted(float):
    """A workbook's number with a display format, such as "000" or "0.0%"."""

    __slots__ = ("format",)
    format: str

    @classmethod
    def of(cls, value: float, format: str) -> "Formatted":
        number = cls(value)
        number.format = format
        return number


Cell = str | float | dt.datetime | dt.time | dt.timedelta
Row = tuple[Cell, ...]


def cell_in(row: Row, index: int) -> Cell:
    return row[index] if index < len(row) else ""


class Rows(Sequence[Row]):
    """Rows that are made from their `items` on request, as a long file's must be."""

    def __init__(self, items: list[Any]) -> None:
        self.items = items
        while items and not self.row(items[-1]):
            items.pop()

    def row(self, item: Any) -> Row:
        return item

    def lines(self) -> Iterable[str]:
        return ("\t".join(map(str, row)).replace("\n", " ") for row in self.items)

    def column(self, index: int, rows: list[int]) -> list[Cell]:
        return [cell_in(self[r], index) for r in rows]

    def __len__(self) -> int:
        return len(self.items)

    def __getitem__(self, place: Any) -> Any:
        found = self.items[place]
        return list(map(self.row, found)) if isinstance(place, slice) else self.row(found)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Sequence) and list(self) == list(other)

    def __repr__(self) -> str:
        return repr(list(self))

    @cached_property
    def shapes(self) -> tuple[list[int], np.ndarray]:
        """Rows of one shape differ only in their digits. Each shape's first row, and each row's."""
        lines = "\n".join(self.lines()).encode(errors="replace").translate(AS_ZEROS).split(b"\n")
        first: dict[bytes, int] = {}
        like = np.fromiter(map(first.setdefault, lines, count()), int, len(self))
        return list(first.values()), like

    def judged(self, test: Callable[[Row], Any], kind: type = bool) -> np.ndarray:
        """`test` of every row, tried on one of each shape. A logger's rows have very few shapes."""
        firsts, like = self.shapes
        verdicts: np.ndarray = np.empty(len(self), kind)
        verdicts[firsts] = [test(self[r]) for r in firsts]
        return verdicts[like]

    @cached_property
    def filled(self) -> np.ndarray:
        """The indices of the rows that hold anything."""
        return np.flatnonzero(self.judged(bool))


@dataclass(frozen=True, eq=False)
class Sheet:
    """Rows of cells. Text stays text, without the spaces around it, and an empty cell is "".

    `rows[0]` is the file's row 1, even if it is empty. A row ends at its last filled cell, so
    rows differ in length: `cell` is safe anywhere. `name` is empty except in a workbook.
    A sheet is `read` when its rows are first wanted, which fills `unseen`.
    """

    file: str
    name: str
    how: str
    read: Callable[[], Iterable[Row]] = field(repr=False)
    separator: str = ""
    hidden: bool = False
    large: bool = False
    unseen: set[int] = field(default_factory=set, repr=False)

    @cached_property
    def rows(self) -> Rows:
        rows = self.read()
        return rows if isinstance(rows, Rows) else Rows(list(rows))

    @property
    def hidden_rows(self) -> frozenset[int]:
        """By the file's own numbers."""
        return frozenset(self.unseen if self.rows else ())

    def head(self) -> "Sheet":
        """Enough of the sheet to tell what it holds."""
        return replace(self, read=lambda: islice(self.read(), _HEAD_ROWS)) if self.large else self

    def cell(self, row: int, column: int) -> Cell:
        return cell_in(self.rows[row], column)

    def place(self, row: int | None = None, column: int | None = None) -> str:
        """Words for a message, such as "run.xlsx, sheet 'Monday', row 7, column B"."""
        parts = [self.file, f"sheet {self.name!r}" if self.name else ""]
        parts.append("" if row is None else f"row {row + 1}")
        parts.append("" if column is None else f"column {letter(column)}")
        return ", ".join(filter(None, parts))


def letter(column: int) -> str:
    """A spreadsheet's name for a column: A for 0, AA for 26."""
    more, last = divmod(column, 26)
    return (letter(more - 1) if more else "") + chr(ord("A") + last)


def cell_text(cell: Cell) -> str:
    """A cell as text. A whole number has no ".0", and keeps the zeros that its format shows."""
    if not isinstance(cell, float):
        return str(cell)
    if not cell.is_integer() or abs(cell) >= 1e16:
        return repr(float(cell))
    zeros = cell.format if isinstance(cell, Formatted) and re.fullmatch("0+", cell.format) else ""
    return str(int(cell)).zfill(len(zeros))


def as_cell(value: Any) -> Cell:
    """A value from a workbook or a DataFrame as one of the kinds of cell."""
    if isinstance(value, int | float) and not isinstance(value, bool):
        return float(value) if abs(value) < 2**53 else "" if math.isnan(value) else str(value)
    if isinstance(value, dt.datetime | dt.time | dt.timedelta):
        return value
    return "" if value is None else str(value).strip()


def trimmed(cells: Iterable[Cell]) -> Row:
    row = tuple(cells)
    end = len(row)
    while end and row[end - 1] == "":
        end -= 1
    return row[:end]


def check_size(file: str, size: int = 0, rows: int = 0, cells: int = 0, state: str = "") -> None:
    advice = "Save the part that you need as a new file."
    limits.TABLE.check(size, f"{file}{state}", advice)
    limits.ROWS.check(rows, file, advice)
    limits.CELLS.check(cells, file, f"Empty cells to the left of a filled one count. {advice}")
