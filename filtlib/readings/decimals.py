"""A column of cells as numbers. The decimal mark is settled for the column, not cell by cell."""

import re
from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import Any

import numpy as np

from filtlib.readings.cells import number_parts
from filtlib.readings.lab_units import Unit
from filtlib.readings.layout import Column
from filtlib.readings.questions import Option, Question
from filtlib.readings.selection import Selection
from filtlib.readings.sheet import Cell

Numbers = tuple[np.ndarray, dict[int, Unit], str]
NO_READING = "an instrument's code for no reading"
_LARGEST = 1e15
_SMALLEST = 1e-30
_DOUBTFUL = re.compile(r"[1-9][0-9]{0,2}([.,])[0-9]{3}")
_FORMS = {
    ".": re.compile(r"(?:[0-9]*|[1-9][0-9]{0,2}(?:,[0-9]{2,3})*,[0-9]{3})(?:\.[0-9]*)?"),
    ",": re.compile(r"(?:[0-9]*|[1-9][0-9]{0,2}(?:\.[0-9]{3})+)(?:,[0-9]*)?"),
}
_OTHER = {".": ",", ",": "."}
_DIGITS = re.compile(r"[-+]?([0-9]*[.,][0-9.,]*)([eE]?)")
_AS_ONES = str.maketrans("023456789\1", "1111111110")
_PLAIN = str.maketrans("", "", "0123456789.,+-eE\0")
_NINES = [10**digits - last for digits in range(3, 10) for last in (1, 0.1, 0.01, 0.001)]
_OVERLOAD = 9.9e37


def _joined(cells: Iterable[Cell]) -> str:
    """The cells that are text, each after a NUL."""
    return "\0" + "\0".join([cell for cell in cells if isinstance(cell, str)])


def _shapes(text: str) -> set[str]:
    """The few ways in which joined cells are written: each digit is a 1, but for a leading zero."""
    for sign in ("", *(sign for sign in "-+" if sign in text)):
        text = text.replace(f"\0{sign}0", f"\0{sign}\1")
    return set(text[1:].translate(_AS_ONES).split("\0"))


def _marks_shown(shapes: Iterable[str]) -> set[str]:
    """The decimal marks that some cell shows beyond doubt."""
    marks = set()
    for found in map(_DIGITS.match, shapes):
        if found and (found[2] or not _DOUBTFUL.fullmatch(found[1])):
            marks |= {mark for mark, form in _FORMS.items() if form.fullmatch(found[1])}
    return marks


class _Reader:
    def __init__(self, selection: Selection, column: Column, cells: Sequence[Any]) -> None:
        self.selection, self.column, self.cells = selection, column, cells
        try:
            self.text, self.all_text = "\0" + "\0".join(cells), True
        except TypeError:
            self.text, self.all_text = _joined(cells), False
        self.settled: dict[str, str | None] = {}
        self.commas = False

    @cached_property
    def shapes(self) -> set[str]:
        return _shapes(self.text)

    def decimal_mark(self, mark: str) -> str | None:
        """For cells such as 1,500 that have `mark` in them. None if in doubt."""
        if mark in _marks_shown(cell for cell in self.cells[:20] if isinstance(cell, str)):
            return mark
        selection, shown = self.selection, _marks_shown(self.shapes)
        if mark in shown:
            return mark
        if mark == "." and "111" in self.shapes:
            return None
        others = (selection.cells(other) for other in selection.columns if other != self.column)
        shown = shown or _marks_shown(
            shape for cells in others for shape in _shapes(_joined(cells))
        )
        if mark in shown:
            return mark
        if mark == "." and not shown:
            # Semicolons come with decimal commas, and a format of three decimals would write 0.000.
            foreign = selection.sheet.separator == ";"
            return None if foreign or any(map(str.isdigit, self.shapes)) else mark
        return "." if shown == {"."} else None

    def settle(self, mark: str) -> str | None:
        if mark not in self.settled:
            self.settled[mark] = self.selection.decimal or self.decimal_mark(mark)
        return self.settled[mark]

    def at_once(self) -> np.ndarray | None:
        """The whole column, if it holds nothing but plain numbers with one decimal mark."""
        if not self.all_text:
            floats = all(isinstance(cell, float) for cell in self.cells)
            return np.array(self.cells, dtype=float) if floats else None
        marks = [mark for mark in _OTHER if mark in self.text]
        if len(marks) > 1 or self.text.translate(_PLAIN) or marks != [*map(self.settle, marks)]:
            return None
        self.commas = marks == [","]
        texts = self.text[1:].replace(",", ".").split("\0") if self.commas else self.cells
        try:
            return np.fromiter(map(float, texts), float, len(texts))
        except ValueError:
            return None

    def digits(self, position: int, digits: str, has_power: bool) -> str:
        digits, given = re.sub("[ '’]", "", digits), self.selection.decimal
        marks = [given] if given else [".", ","]
        if not given and (doubtful := _DOUBTFUL.fullmatch(digits)):
            mark = doubtful[1]
            if not (settled := mark if has_power else self.settle(mark)):
                large, small = digits.replace(mark, ""), f"{float(digits.replace(mark, '.')):g}"
                ways = Option(large, {"decimal": _OTHER[mark]}), Option(small, {"decimal": mark})
                fault = f"could be {large} or {small}"
                raise self.selection.refuse(position, self.column, fault, ways)
            marks = [settled]
        for mark in marks:
            if _FORMS[mark].fullmatch(digits):
                self.commas = self.commas or (mark == "," and mark in digits)
                return digits.replace(_OTHER[mark], "").replace(",", ".")
        raise self.selection.refuse(position, self.column, "is not a number")

    def number(self, position: int, cell: Cell) -> tuple[float, Unit | None]:
        if isinstance(cell, float):
            return cell, None
        if not (parts := number_parts(str(cell))):
            raise self.selection.refuse(position, self.column, "is not a number")
        found, unit = parts
        digits = self.digits(position, found["digits"], bool(found["power"]))
        number = float(f"{found['sign']}{digits}e{found['power'] or 0}")
        return number / int(found["below"] or 1), unit

    def read(self) -> Numbers:
        numbers, units = self.at_once(), {}
        if numbers is None:
            pairs = [self.number(position, cell) for position, cell in enumerate(self.cells)]
            numbers = np.array([number for number, _ in pairs], dtype=float)
            units = {position: unit for position, (_, unit) in enumerate(pairs) if unit}
        self.selection.commas |= self.commas
        how = ", decimal commas" * self.commas
        mark = self.selection.decimal or self.settled.get(",")
        if mark and _OTHER[mark] in self.text:
            how += f", {'commas' if mark == '.' else 'points'} between thousands"
        return numbers, units, how


def _parsed(selection: Selection, column: Column, cells: list[Cell] | None = None) -> Numbers:
    """The file's own cells are parsed once for each set of rows."""
    if cells:
        return _Reader(selection, column, cells).read()
    rows, numbers = selection.parsed.get(column.index, (None, None))
    if rows is not selection.rows:
        numbers = _Reader(selection, column, selection.cells(column)).read()
        selection.parsed[column.index] = selection.rows, numbers
    return numbers


def read_numbers(selection: Selection, column: Column, cells: list[Cell] | None = None) -> Numbers:
    """The numbers, the units that cells state for themselves, and words on how they are written."""
    numbers, units, how = _parsed(selection, column, cells)
    if (huge := np.flatnonzero(~(np.abs(numbers) < _LARGEST))).size:
        raise selection.refuse(int(huge[0]), column, "is too large to be a reading")
    return np.where(np.abs(numbers) > _SMALLEST, numbers, 0), units, how


def skip_codes(selection: Selection, column: Column) -> None:
    """Loggers write −9999 and the like for no reading. It must lie far from all the others."""
    try:
        numbers = _parsed(selection, column)[0]
    except Question:
        return  # It is put when the column's turn comes.
    size = np.abs(numbers)
    coded = np.isin(size, _NINES) | ((size >= _OVERLOAD) & (size < 1e38))
    others = numbers[~coded]
    reach = np.where(numbers > 0, others.max(initial=0), -others.min(initial=0))
    selection.skip(np.flatnonzero(coded & (size / 10 > reach)).tolist(), NO_READING)
