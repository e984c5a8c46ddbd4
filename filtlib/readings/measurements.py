"""From a source to columns in SI: the steps that every reader of a log or a column test takes."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from filtlib.readings.column_choice import ColumnChoice, candidates
from filtlib.readings.column_units import Measured, in_si
from filtlib.readings.decimals import skip_codes
from filtlib.readings.lab_units import Unit
from filtlib.readings.questions import Note, Option, spans
from filtlib.readings.selection import select
from filtlib.readings.series import Series
from filtlib.readings.source import Source
from filtlib.readings.table_choice import choose_block
from filtlib.readings.times import in_order, read_times
from filtlib.readings.vocabulary import TIME, Role


class Measurements:
    """A `Measured` column for each role. A role after the first two may be missing.

    `asked` has the reader's two arguments for each role: its column and its unit.
    """

    def __init__(
        self,
        source: Any,
        asked: dict[Role, tuple[Any, Any]],
        sheet: Any,
        rows: Any,
        skip_rows: Any,
        decimal: Any,
        encoding: Any,
    ) -> None:
        roles = list(asked)
        block = choose_block(source, roles[:2], sheet, rows, encoding)
        choice = ColumnChoice(block, {role: column for role, (column, _) in asked.items()})
        for role in roles[:2]:
            choice.settle(role)
        self.selection = selection = select(choice, skip_rows, decimal)
        for role in roles[2:]:
            self._add_if_full(role)
        columns = dict(zip(roles, selection.columns, strict=False))
        for role, column in columns.items():
            if role is not TIME:
                skip_codes(selection, column)
        self.clock: float | None = None
        self.pair: int | None = None
        self.measured: dict[Role, Measured] = {}
        for role, column in columns.items():
            _, unit = asked[role]
            if role is TIME:
                seconds, how, self.clock, self.pair = read_times(selection, column, unit)
                self.measured[role] = Measured(column, seconds, Unit("time", "s"), how)
            else:
                self.measured[role] = in_si(selection, column, role, unit)
        if _ends_with_total(*(self[role].values for role in roles[:2])):
            selection.skip([-1], "a total")
            self._take(slice(-1))
        self._note_stragglers()

    def __getitem__(self, role: Role) -> Measured:
        return self.measured[role]

    def _take(self, part: slice) -> None:
        for measured in self.measured.values():
            measured.values = measured.values[part]

    def _add_if_full(self, role: Role) -> None:
        """A column with gaps would cost the rows that it lacks, so it is read only on request."""
        selection, choice = self.selection, self.selection.choice
        if role in choice.chosen or not candidates(choice.free(), role):
            return
        column = choice.settle(role)
        if "" not in selection.cells(column):
            selection.columns.append(column)
            return
        ask = f"Column {column} has empty cells, and was not read."
        option = Option("Read only the rows that have it", {role.argument: column.letter})
        selection.notes.append(Note(ask, [option]))

    def _note_stragglers(self) -> None:
        """A result worked out under the table would pass for one more reading."""
        selection, rows = self.selection, self.selection.rows
        lines = selection.sheet.rows
        last = [row for row in rows[-2:] if not lines[row - 1]]
        if len(rows) > 4 and last and sum(not lines[row - 1] for row in rows[1:]) == 1:
            apart = range(rows.index(last[0]), len(rows))
            told = spans([rows[place] + 1 for place in apart], "row")
            ask = f"The numbers in {told} stand apart from the table, and were read too."
            selection.notes.append(Note(ask, [selection.leaving_out(apart)]))

    def put_in_order(self, steps: Sequence[Option] = ()) -> None:
        """Make time run forward, or ask. `steps` offer to add the times up."""
        self._take(in_order(self.selection, self[TIME].values, steps))

    def result(self) -> tuple[Source, Series]:
        details = {role.noun: f"column {x.column}, {x.how}" for role, x in self.measured.items()}
        shown = {
            f"{role.noun} ({x.unit.text})": x.values / x.unit.factor
            for role, x in self.measured.items()
        }
        gauges = [x for role, x in self.measured.items() if role is not TIME]
        values, timed = np.array([x.values for x in gauges]), TIME in self.measured
        places = np.arange(values.shape[1])
        time = self[TIME].values if timed else places + 1.0
        number = places + int(time[0] > 0)
        series = Series(time, number, values, gauges[0].unit, self.clock, self.pair, timed)
        return self.selection.source(details, shown), series


def _ends_with_total(first: np.ndarray, second: np.ndarray) -> bool:
    """Whether the last row sums both columns. Where they are in proportion, a reading might."""
    xs, x, ys, y = first[:-1], first[-1], second[:-1], second[-1]
    if np.count_nonzero(xs) < 3:
        return False
    sums = np.allclose([xs.sum(), ys.sum()], [x, y], rtol=1e-6, atol=0)
    return sums and not np.allclose(xs * y, ys * x, rtol=0.05, atol=0)
