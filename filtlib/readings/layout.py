"""Where the tables lie in a sheet: each one's header rows, columns and body."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import islice

import numpy as np

from filtlib.readings.cells import is_value, own_unit
from filtlib.readings.headers import is_known, read_header, read_stack
from filtlib.readings.lab_units import Unit, lab_unit
from filtlib.readings.questions import Note
from filtlib.readings.sheet import Cell, Row, Sheet, cell_in, cell_text, letter

_HEADER_WITHIN = 12
_MOST_HEADER_ROWS = 3
_SAMPLED_ROWS = 50
_MOST_COLUMNS = 2000


@dataclass(frozen=True)
class Column:
    """`names` are the header's, lowest first. `samples` are the first few values."""

    index: int
    titles: tuple[str, ...]
    names: tuple[str, ...]
    unit: Unit | None
    samples: tuple[Cell, ...]

    @property
    def letter(self) -> str:
        return letter(self.index)

    @property
    def name(self) -> str:
        return self.names[0] if self.names else ""

    @cached_property
    def kind(self) -> str:
        """What the header's unit measures, or else the cells' own."""
        unit = self.unit or next(filter(None, map(own_unit, self.samples)), None)
        return unit.kind if unit else ""

    def __str__(self) -> str:
        title = " ".join(" ".join(self.titles).split())
        return f"{self.letter} {title[:90]!r}" if title else f"{self.letter} (no header)"


@dataclass(frozen=True)
class Block:
    """One table. `header` and `body` are indices into the sheet's rows."""

    sheet: Sheet
    header: tuple[int, ...]
    body: range
    other_sheets: tuple[str, ...] = ()
    menus: tuple[Note, ...] = ()

    @property
    def filled(self) -> np.ndarray:
        """The body's rows that hold anything."""
        filled = self.sheet.rows.filled
        return filled[(filled >= self.body.start) & (filled < self.body.stop)]

    @cached_property
    def columns(self) -> list[Column]:
        top = [self.sheet.rows[r] for r in self.filled[:_SAMPLED_ROWS]]
        header = [self.sheet.rows[r] for r in self.header]
        seen = (row[:_MOST_COLUMNS] for row in top + header)
        used = {index for row in seen for index, cell in enumerate(row) if cell != ""}
        columns, left = [], [""] * len(header)
        for index in sorted(used | {index + 1 for index in used}):
            stack = [_title(cell_in(row, index)) for row in header]
            for level in range(len(stack) - 1):
                # A merged cell holds its words in its first column only.
                if not stack[level] and any(stack[level + 1 :]) and any(left[level + 1 :]):
                    stack[level] = left[level]
            left, titles = stack, tuple(filter(None, stack))
            names, unit = read_stack(titles)
            samples = tuple(filter(is_value, (cell_in(row, index) for row in top)))
            if samples or titles:
                unit = unit or _unit_beside(top, index)
                columns.append(Column(index, titles, names, unit, samples[:5]))
        return columns


def _title(cell: Cell) -> str:
    text = cell_text(cell)
    return "" if text.startswith("Unnamed: ") or not text.strip("-:") else text


def _unit_beside(rows: list[Row], index: int) -> Unit | None:
    """A balance prints "12.3, g"."""
    beside = {cell_in(row, index + 1) for row in rows}
    return lab_unit(str(beside.pop())) if len(beside) == 1 else None


def _value_columns(row: Row) -> set[int]:
    values = {index for index, cell in enumerate(row) if cell != "" and is_value(cell)}
    # A row such as "1 bar, 2 bar" names the runs.
    units = (own_unit(row[index]) for index in values)
    return set() if all(unit and unit.kind == "pressure" for unit in units) else values


def _words(row: Row) -> dict[int, str]:
    values = _value_columns(row)
    return {
        index: str(cell) for index, cell in enumerate(row) if cell != "" and index not in values
    }


def _holds_readings(row: Row) -> bool:
    words = _words(row).values()
    if len(row) - row.count("") - len(words) < 2:
        return False
    # The test's settings may stand beside the header, in its own row.
    return len(words) < 2 or sum(is_known(read_header(word).name) for word in words) < 2


def _header_score(row: Row, columns: set[int]) -> int | None:
    """How many of these columns the row names. None if it could not be their header."""
    words = [word for index, word in _words(row).items() if index in columns]
    if len(words) < 2:
        return None
    return sum(bool(h.unit or is_known(h.name)) for h in map(read_header, words))


def _joins_header(row: Row, columns: set[int], names: Row, above: bool) -> bool:
    if not row or _value_columns(row) & columns or str(row[0]).startswith(("# ", "`")):
        return False
    filled = [index for index, cell in enumerate(row) if cell != ""]
    if len(filled) > 1 and above:
        return all(len(str(cell)) < 80 for cell in row) and not _value_columns(row)
    if len(filled) > 1:
        # Other words under a full header are a spoilt first reading, such as "n/a".
        fills_a_gap = any(cell_in(names, i) == "" for i in filled if i in columns)
        return fills_a_gap or bool(_header_score(row, columns)) or not any(map(_title, row))
    # One cell alone is a title or a remark, unless it is a unit or plainly spans some columns.
    if above:
        return filled[0] > 0 or names[0] == ""
    header = read_header(str(row[filled[0]]))
    return header.bare or bool(header.unit and not header.name)


def header_above(sheet: Sheet, first: int, limit: int = -1, least: int = 0) -> tuple[int, ...]:
    """The header rows of the readings that begin in row `first`, looking no higher than `limit`."""
    rows, columns = sheet.rows, _value_columns(sheet.rows[first])
    above = range(first - 1, max(limit, first - 200), -1)
    nearby = islice((r for r in above if rows[r]), _HEADER_WITHIN)
    scores = {r: _header_score(rows[r], columns) for r in nearby}
    named = {r: score for r, score in scores.items() if score is not None and score >= least}
    if not named:
        return ()
    # The nearest row that names two columns beats a wordier one further up.
    best = max(named, key=lambda r: min(named[r], 2))
    header = [best]
    for step in (1, -1):
        r = best + step
        while limit < r < first and len(header) < _MOST_HEADER_ROWS:
            if not _joins_header(rows[r], columns, rows[best], above=step < 0):
                break
            header.append(r)
            r += step
    return tuple(sorted(header))


def _starts(sheet: Sheet) -> Iterator[tuple[tuple[int, ...], int]]:
    filled = sheet.rows.filled
    readings = sheet.rows.judged(_holds_readings)[filled]
    edges = np.flatnonzero(np.diff(np.r_[False, readings, False]))
    last = -1
    for first, end in zip(
        filled[edges[::2]].tolist(), filled[edges[1::2] - 1].tolist(), strict=True
    ):
        # Inside a table, words start a new one only if they are plainly a header.
        header = header_above(sheet, first, last, least=0 if last < 0 else 2)
        if header or last < 0:
            yield header, header[-1] + 1 if header else first
        last = end


def find_blocks(sheet: Sheet) -> list[Block]:
    starts = list(_starts(sheet))
    ends = [header[0] for header, _ in starts[1:]] + [len(sheet.rows)]
    return [
        Block(sheet, header, range(first, end))
        for (header, first), end in zip(starts, ends, strict=False)
    ]
