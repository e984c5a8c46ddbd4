"""The rows that hold readings in the chosen columns, and an account of all the others."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from filtlib.readings.cells import is_value
from filtlib.readings.column_choice import ColumnChoice
from filtlib.readings.layout import Block, Column
from filtlib.readings.questions import (
    Note,
    Option,
    Question,
    listed,
    rows_option,
    spans,
    whole_numbers,
)
from filtlib.readings.sheet import Cell, Row, Sheet, cell_in, cell_text
from filtlib.readings.source import Source
from filtlib.readings.vocabulary import TOTAL
from filtlib.units import InputError

EMPTY_CELL, UNWANTED = "an empty cell", "left out as you asked"
_REMARK = re.compile(r"#(?: |$)|//|```")


@dataclass
class Selection:
    """A block on its way to being numbers. `rows` are the indices of those still in.

    `decimal` is the mark that the user gave. `commas` says that decimal commas were met.
    `parsed` keeps a column's numbers with their `rows`, which are replaced and never changed.
    """

    choice: ColumnChoice
    columns: list[Column]
    decimal: str | None
    rows: list[int] = field(default_factory=list)
    skipped: dict[int, str] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    menus: list[Note] = field(default_factory=list)
    commas: bool = False
    parsed: dict[int, Any] = field(default_factory=dict)

    @property
    def block(self) -> Block:
        return self.choice.block

    @property
    def sheet(self) -> Sheet:
        return self.block.sheet

    def cells(self, column: Column) -> list[Cell]:
        return self.sheet.rows.column(column.index, self.rows)

    def skip(self, positions: Iterable[int], reason: str) -> None:
        if dropped := {self.rows[position] + 1: reason for position in positions}:
            self.skipped |= dropped
            self.rows = [row for row in self.rows if row + 1 not in dropped]
        if len(self.rows) < 2:
            raise InputError(
                f"{self.sheet.place()} has fewer than two rows with readings in both column "
                f"{self.columns[0]} and column {self.columns[1]}."
            )

    def leaving_out(self, positions: Iterable[int]) -> Option:
        numbers = sorted(self.rows[position] + 1 for position in positions)
        earlier = [number for number, reason in self.skipped.items() if reason == UNWANTED]
        return Option(f"Leave out {spans(numbers, 'row')}", {"skip_rows": earlier + numbers})

    def only(self, first: int, last: int) -> Option:
        top, end = sorted((self.rows[first] + 1, self.rows[last] + 1))
        return rows_option(top, end)

    def refuse(
        self, position: int, column: Column, fault: str, options: Sequence[Option] | None = None
    ) -> Question:
        """A question about the cell of `column` in the reading at `position`."""
        row = self.rows[position]
        text = cell_text(self.sheet.cell(row, column.index))
        ask = f"{self.sheet.place(row, column.index)}: {text[:60]!r} {fault}."
        if options is None:
            return Question(f"{ask} Correct it if you can.", [self.leaving_out([position])])
        return Question(ask, options)

    def refuse_column(self, column: Column, fault: str, options: Sequence[Option] = ()) -> Question:
        row = self.block.header[-1] if self.block.header else None
        return Question(f"{self.sheet.place(row)}: column {column} {fault}", options)

    def _unused(self) -> list[str]:
        sheet, body = self.sheet, self.block.body
        letters = [column.letter for column in self.block.columns if column not in self.columns]
        filled = sheet.rows.filled
        beyond = filled[(filled < body.start) | (filled >= body.stop)].tolist()
        outside = [r + 1 for r in beyond if r not in self.block.header]
        unused = [
            spans(outside, "row") * bool(outside),
            f"column{'s' * (len(letters) > 1)} {listed(letters)}" * bool(letters),
            *(f"sheet {name!r}" for name in self.block.other_sheets),
        ]
        return list(filter(None, unused))

    def source(self, details: dict[str, str], values: dict[str, np.ndarray]) -> Source:
        sheet, by_reason = self.sheet, defaultdict(list)
        for number, reason in sorted(self.skipped.items()):
            by_reason[reason].append(number)
        notes = [f"Skipped {spans(rows, 'row')}: {reason}." for reason, rows in by_reason.items()]
        numbers, unseen = np.array(self.rows) + 1, list(sheet.hidden_rows)
        if hidden := np.flatnonzero(np.isin(numbers, unseen)).tolist():
            rows = spans(sorted(numbers[hidden].tolist()), "row")
            ask = f"The workbook hides {rows}. Hidden rows were read like the others."
            notes.append(Note(ask, [self.leaving_out(hidden)]))
        if unused := self._unused():
            details = details | {"not used": listed(unused, "; ")}
        return Source(
            file=sheet.file,
            place=f"{sheet.place()}, rows {numbers.min()} to {numbers.max()} ({sheet.how})",
            details=details,
            skipped=self.skipped,
            notes=(*notes, *self.notes),
            sheet=sheet.name,
            rows=numbers.tolist(),
            columns=tuple(column.letter for column in self.columns),
            values=values,
            menus=tuple(dict.fromkeys([*self.block.menus, *self.menus])),
            separator=sheet.separator,
            decimal="," if self.commas else self.decimal or ".",
        )


def _reason_to_skip(row: Row, columns: list[Column]) -> str:
    cells = [cell_in(row, column.index) for column in columns]
    label = next((cell for cell in row if cell != ""), "")
    if any(isinstance(cell, str) and TOTAL.match(cell) for cell in (label, *cells)):
        return "a total"
    if isinstance(label, str) and _REMARK.match(label):
        return "a remark"
    if "" not in cells:
        return ""
    return EMPTY_CELL if any(map(is_value, cells)) else "no reading"


def _check_width(selection: Selection) -> None:
    """An unquoted 1,5 between commas, or a header that is one short, shifts every later cell."""
    sheet, header, choice = selection.sheet, selection.block.header, selection.choice
    if not header or not sheet.separator:
        return
    width = max(len(sheet.rows[r]) for r in header)
    wider = sheet.rows.judged(lambda row: len(row) > width and is_value(row[width]))
    long = [r for r in selection.rows if wider[r]] if wider.any() else []
    if not long:
        return
    first = sheet.rows[long[0]]
    everywhere = len(long) == len(selection.rows)
    counts = [sheet.cell(r, 0) for r in long[:3]] in (["0", "1", "2"], ["1", "2", "3"])
    torn = sheet.separator == "," and (not everywhere or "." not in "".join(map(str, first)))
    if not (torn or (everywhere and counts)):
        return
    fault = f"{sheet.place(long[0])} has more numbers than the header has names."
    # One who names both columns vouches for them.
    if len(choice.by_user) > 1:
        selection.notes.append(f"{fault} Check that the right numbers were read.")
        return
    letters = {role.argument: column.letter for role, column in choice.chosen.items()}
    raise Question(
        f"{fault} If a comma has split a number in two, save the file with semicolons. "
        "Otherwise give every column a header.",
        [Option(f"Read columns {' and '.join(letters.values())} as they stand", letters)],
    )


def _footer(selection: Selection) -> range:
    """Words after a gap or a total are a footer, unless readings follow them."""
    rows, sheet, index = selection.rows, selection.sheet, selection.columns[0].index
    start = len(rows)
    for position in reversed(range(len(rows))):
        cell = sheet.cell(rows[position], index)
        if is_value(cell) or re.search(r"(?<!\w)\d", str(cell)):
            break
        above = range(
            rows[position - 1] if position else selection.block.body.start, rows[position]
        )
        if any(not sheet.rows[r] or selection.skipped.get(r + 1) == "a total" for r in above):
            start = position
    return range(start, len(rows))


def select(choice: ColumnChoice, skip_rows: Any, decimal: Any) -> Selection:
    """Sort a block's rows into readings and the rest."""
    if decimal not in (None, ".", ","):
        raise InputError(f'decimal = {decimal!r} must be "." or ",".')
    block, sheet = choice.block, choice.block.sheet
    columns = [choice.chosen[role] for role in choice.roles if role in choice.chosen]
    selection = Selection(choice, columns, decimal, notes=choice.doubts(), menus=choice.menus())
    unwanted = whole_numbers(() if skip_rows is None else skip_rows, "skip_rows", "[7, 12]")
    reasons = sheet.rows.judged(lambda row: _reason_to_skip(row, columns), object)
    reasons[[number - 1 for number in unwanted if number - 1 in block.body]] = UNWANTED
    filled = block.filled
    out = reasons[filled].astype(bool)
    selection.skipped = {r + 1: reasons[r] for r in filled[out].tolist()}
    selection.rows = filled[~out].tolist()
    selection.skip(_footer(selection), "words below the table")
    _check_width(selection)
    return selection
