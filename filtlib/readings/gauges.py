"""Readers for what gauges show: a flux, a pressure, a pilot filter's effluent, a column test."""

import re
from typing import Any

import numpy as np

from filtlib.fluid import FLUID
from filtlib.readings.column_units import to_type, typed_value
from filtlib.readings.gauge_logs import ColumnTest, FluxLog, PilotLog, PressureLog
from filtlib.readings.measurements import Measurements
from filtlib.readings.questions import Note, Option
from filtlib.readings.selection import Selection
from filtlib.readings.sheet import cell_text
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


def _size_for_flow(
    table: Measurements, role: Role, kind: Kind, size: Any, option: Option
) -> float | None:
    """The size that turns a column of flows into velocities, if it is one."""
    if table[role].unit.kind != "flow":
        return None
    if size is None and (size := _setting(table.selection, option)) is None:
        fault = f"is a flow, so the {option.typed} is needed."
        raise table.selection.refuse_column(table[role].column, fault, [option])
    return typed_value(kind, size, option)


def _as_heads(table: Measurements, fluid: Any) -> None:
    liquid, loss = FLUID.to_si(fluid), table.measured.get(LOSS)
    if loss and loss.unit.kind == "pressure":
        loss.scale(1 / liquid.specific_weight, f"as a head at {number_text(liquid.density)} kg/m³")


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
    asked = {TIME: (time_column, time_unit), FLUX: (flux_column, flux_unit)}
    table = Measurements(source, asked, sheet, rows, skip_rows, decimal, encoding)
    if size := _size_for_flow(table, FLUX, AREA, area, _AREA):
        table[FLUX].scale(1 / size, f"through {number_text(size)} m²")
    table.put_in_order()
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
    asked = {TIME: (time_column, time_unit), PRESSURE: (pressure_column, pressure_unit)}
    table = Measurements(source, asked, sheet, rows, skip_rows, decimal, encoding)
    table.put_in_order()
    return PressureLog(*table.result())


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
    asked = {
        TIME: (time_column, time_unit),
        EFFLUENT: (effluent_column, effluent_unit),
        LOSS: (loss_column, loss_unit),
    }
    table = Measurements(source, asked, sheet, rows, skip_rows, decimal, encoding)
    _as_heads(table, fluid)
    table.put_in_order()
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
    asked = {
        FLOW: (flow_column, flow_unit),
        LOSS: (loss_column, loss_unit),
        HEIGHT: (height_column, height_unit),
    }
    table = Measurements(source, asked, sheet, rows, skip_rows, decimal, encoding)
    _as_heads(table, fluid)
    if size := _size_for_flow(table, FLOW, LENGTH, diameter, _DIAMETER):
        table[FLOW].scale(4 / np.pi / size**2, f"in a column {number_text(1000 * size)} mm across")
    across = quantity(1000 * size, "mm") if size else None
    return ColumnTest(*table.result(), diameter=across, fluid=fluid)
