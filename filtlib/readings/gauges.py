"""Readers for what gauges show: a flux, a pressure, a pilot filter's effluent, a column test."""

import re
from typing import Any

import numpy as np

from filtlib.fluid import FLUID
from filtlib.readings.column_choice import Choices, ColumnChoice, candidates
from filtlib.readings.column_units import Measured, in_si, to_type, typed_value
from filtlib.readings.decimals import skip_codes
from filtlib.readings.gauge_logs import ColumnTest, FluxLog, PilotLog, PressureLog
from filtlib.readings.questions import Note, Option
from filtlib.readings.selection import Selection, select
from filtlib.readings.series import Series
from filtlib.readings.sheet import cell_text
from filtlib.readings.source import Source
from filtlib.readings.table_choice import choose_block
from filtlib.readings.times import in_order, read_times
from filtlib.readings.vocabulary import EFFLUENT, FLOW, FLUX, HEIGHT, LOSS, PRESSURE, TIME, Role
from filtlib.units.checking import Kind
from filtlib.units.formatting import number_text
from filtlib.units.kinds import AREA, LENGTH
from filtlib.units.registry import quantity

_AREA = to_type("Set the membrane's area", "area", "13.4 cm2")
_DIAMETER = to_type("Set the column's diameter", "diameter", "50 mm")
_SIZE = r"(?: [(\[](?P<unit>\S+)[)\]])?:? (?P<number>[\d.,]+)(?(unit)| ?(?P<after>[cm]?m\S?))"
_SETTINGS = {
    "diameter": re.compile(rf"(?:# )?(?:column diameter|diameter of the column){_SIZE}", re.I),
    "area": re.compile(rf"(?:# )?membrane area{_SIZE}", re.I),
}
_SETTING_ROWS = 40


class _Gauges:
    """A table's columns in SI. A role after the first two may be missing."""

    def __init__(self, source: Any, columns: Choices, units: list[Any], *shared: Any) -> None:
        roles, (sheet, rows, skip_rows, decimal, encoding) = list(columns), shared
        block = choose_block(source, roles[:2], sheet, rows, encoding)
        choice = ColumnChoice(block, columns)
        for role in roles[:2]:
            choice.settle(role)
        self.selection = selection = select(choice, skip_rows, decimal)
        for role in roles[2:]:
            _add_if_full(selection, choice, role)
        self.columns = dict(zip(roles, selection.columns, strict=False))
        for column in selection.columns[roles[0] is TIME :]:
            skip_codes(selection, column)
        self.times = (
            read_times(selection, selection.columns[0], units[0]) if TIME in roles else None
        )
        self.measured = {
            role: in_si(selection, column, role, unit)
            for (role, column), unit in zip(self.columns.items(), units, strict=False)
            if role is not TIME
        }
        self.shown = {
            name: values
            for role, column in self.measured.items()
            for name, values in column.shown(role.noun).items()
        }

    def scale(self, role: Role, factor: float, words: str) -> None:
        values, unit, how = self.measured[role]
        self.measured[role] = Measured(values * factor, unit, f"{how}, {words}")

    def size_for_flow(self, role: Role, kind: Kind, size: Any, option: Option) -> float | None:
        """The size that turns a column of flows into velocities, if it is one."""
        if self.measured[role].unit.kind != "flow":
            return None
        if size is None and (size := _setting(self.selection, option)) is None:
            fault = f"is a flow, so the {option.typed} is needed."
            raise self.selection.refuse_column(self.columns[role], fault, [option])
        return typed_value(kind, size, option)

    def as_heads(self, fluid: Any) -> None:
        liquid = FLUID.to_si(fluid)
        if LOSS in self.measured and self.measured[LOSS].unit.kind == "pressure":
            words = f"as a head at {number_text(liquid.density)} kg/m³"
            self.scale(LOSS, 1 / liquid.specific_weight, words)

    def result(self) -> tuple[Source, Series]:
        values = np.array([column.values for column in self.measured.values()])
        hows = {role: column.how for role, column in self.measured.items()}
        unit, count = next(iter(self.measured.values())).unit, values.shape[1]
        series = Series(np.arange(1.0, count + 1), values, unit, timed=False)
        shown = self.shown
        if self.times:
            seconds, hows[TIME], clock, pair = self.times
            order = in_order(self.selection, seconds, [])
            series = Series(seconds[order], values[:, order], unit, clock, pair)
            shown = {name: x[order] for name, x in ({"time (s)": seconds} | shown).items()}
        details = {role.noun: f"column {x}, {hows[role]}" for role, x in self.columns.items()}
        return self.selection.source(details, shown), series


def _setting(selection: Selection, option: Option) -> str | None:
    """A size that one row above the table states, such as "Column diameter (mm), 50"."""
    above = selection.sheet.rows[: min(selection.block.header, default=0)][-_SETTING_ROWS:]
    texts = (" ".join(map(cell_text, row)) for row in above)
    found = [match for match in map(_SETTINGS[option.typed].fullmatch, texts) if match]
    if len(found) != 1:
        return None
    size = f"{found[0]['number']} {found[0]['unit'] or found[0]['after']}"
    selection.menus.append(Note(f"The file gives the {option.typed} as {size}.", [option]))
    return size


def _add_if_full(selection: Selection, choice: ColumnChoice, role: Role) -> None:
    """A column with gaps would cost the rows that it lacks, so it is read only on request."""
    if role in choice.chosen or not candidates(choice.free(), role):
        return
    column = choice.settle(role)
    if "" not in selection.cells(column):
        selection.columns.append(column)
        return
    option = Option("Read only the rows that have it", {role.argument: column.letter})
    selection.notes.append(Note(f"Column {column} has empty cells, and was not read.", [option]))


def flux_log(
    source: Any,
    *,
    time_column: str | int | None = None,
    flux_column: str | int | None = None,
    time_unit: str | None = None,
    flux_unit: str | None = None,
    area: Any = None,
    sheet: str | None = None,
    rows: tuple[int, int] | None = None,
    skip_rows: Any = None,
    decimal: str | None = None,
    encoding: str | None = None,
) -> FluxLog:
    r"""Read a membrane's flux against time. A column of flow needs the membrane's `area`.

    The other arguments are as for `filtrate_log`.

    >>> flux_log("t (min),flux (L/m2/h)\n0,360\n10,180").flux.to("um/s")
    [100, 50] µm/s
    """
    columns, units = {TIME: time_column, FLUX: flux_column}, [time_unit, flux_unit]
    table = _Gauges(source, columns, units, sheet, rows, skip_rows, decimal, encoding)
    if size := table.size_for_flow(FLUX, AREA, area, _AREA):
        table.scale(FLUX, 1 / size, f"through {number_text(size)} m²")
    return FluxLog(*table.result())


def pressure_log(
    source: Any,
    *,
    time_column: str | int | None = None,
    pressure_column: str | int | None = None,
    time_unit: str | None = None,
    pressure_unit: str | None = None,
    sheet: str | None = None,
    rows: tuple[int, int] | None = None,
    skip_rows: Any = None,
    decimal: str | None = None,
    encoding: str | None = None,
) -> PressureLog:
    r"""Read the pressure difference against time, for `cake.fit_constant_rate`.

    The arguments are as for `filtrate_log`.

    >>> pressure_log("t [s];dP [bar]\n100;0,54\n200;0,58").pressure.to("kPa")
    [54, 58] kPa
    """
    columns, units = {TIME: time_column, PRESSURE: pressure_column}, [time_unit, pressure_unit]
    return PressureLog(
        *_Gauges(source, columns, units, sheet, rows, skip_rows, decimal, encoding).result()
    )


def pilot_log(
    source: Any,
    *,
    time_column: str | int | None = None,
    effluent_column: str | int | None = None,
    loss_column: str | int | None = None,
    time_unit: str | None = None,
    effluent_unit: str | None = None,
    loss_unit: str | None = None,
    fluid: Any = None,
    sheet: str | None = None,
    rows: tuple[int, int] | None = None,
    skip_rows: Any = None,
    decimal: str | None = None,
    encoding: str | None = None,
) -> PilotLog:
    r"""Read a pilot filter's effluent against time, and its head loss if there is one.

    A pressure drop becomes a head of `fluid`. The other arguments are as for `filtrate_log`.

    >>> pilot_log("t (h),effluent (mg/L),head loss (cm)\n0,0.2,30\n4,0.5,55").head_loss
    [0.3, 0.55] m
    """
    columns = {TIME: time_column, EFFLUENT: effluent_column, LOSS: loss_column}
    table = _Gauges(
        source,
        columns,
        [time_unit, effluent_unit, loss_unit],
        sheet,
        rows,
        skip_rows,
        decimal,
        encoding,
    )
    table.as_heads(fluid)
    return PilotLog(*table.result())


def column_test(
    source: Any,
    *,
    flow_column: str | int | None = None,
    loss_column: str | int | None = None,
    height_column: str | int | None = None,
    flow_unit: str | None = None,
    loss_unit: str | None = None,
    height_unit: str | None = None,
    diameter: Any = None,
    fluid: Any = None,
    sheet: str | None = None,
    rows: tuple[int, int] | None = None,
    skip_rows: Any = None,
    decimal: str | None = None,
    encoding: str | None = None,
) -> ColumnTest:
    r"""Read a bed's head loss against the flow or velocity, and its height if there is one.

    The column's `diameter` turns a flow into a velocity, and `fluid` a pressure drop into a head.
    The other arguments are as for `filtrate_log`.

    >>> column_test("flow (L/min),head loss (mm)\n1,40\n2,85", diameter="50 mm").velocity
    [0.008488, 0.01698] m/s
    """
    columns = {FLOW: flow_column, LOSS: loss_column, HEIGHT: height_column}
    table = _Gauges(
        source,
        columns,
        [flow_unit, loss_unit, height_unit],
        sheet,
        rows,
        skip_rows,
        decimal,
        encoding,
    )
    table.as_heads(fluid)
    if size := table.size_for_flow(FLOW, LENGTH, diameter, _DIAMETER):
        table.scale(FLOW, 4 / np.pi / size**2, f"in a column {number_text(1000 * size)} mm across")
    across = quantity(1000 * size, "mm") if size else None
    return ColumnTest(*table.result(), diameter=across, fluid=fluid)
