"""`filtrate_log`: the readings of a cake test or a membrane test, from the laboratory's file."""

from contextlib import suppress
from dataclasses import replace
from typing import Any

import numpy as np

from filtlib.fluid import FLUID
from filtlib.readings.column_choice import candidates, is_increment
from filtlib.readings.column_units import Measured, to_type, typed_value
from filtlib.readings.decimals import NO_READING, read_numbers
from filtlib.readings.log import FiltrateLog
from filtlib.readings.measurements import Measurements
from filtlib.readings.questions import Note, Option, Question, check_among
from filtlib.readings.selection import EMPTY_CELL, UNWANTED, Selection
from filtlib.readings.vocabulary import FILTRATE, PRESSURE, TIME, Role
from filtlib.units import InputError
from filtlib.units.checking import Kind
from filtlib.units.formatting import number_text
from filtlib.units.kinds import AREA, FLUID_DENSITY

_TARES = {
    "volume": Kind("a tare of volumes", "m3", "20 mL"),
    "mass": Kind("a tare of masses", "kg", "250 g"),
    "length": Kind("a starting level", "m", "5 cm"),
}
_ADD_UP = {"time": [TIME], "filtrate": [FILTRATE], "both": [TIME, FILTRATE], "neither": []}
_TANK_AREA = replace(AREA, noun="a tank's area", example="0.95 L/cm")
_TANK = to_type("Set the tank's area, or its litres per cm", "tank_area", "0.95 L/cm")
_DENSITY = to_type("Set the filtrate's density", "density", "1050 kg/m3")


def _adding_up(*roles: Role) -> Option:
    [choice] = (key for key, added in _ADD_UP.items() if added == list(roles))
    label = f"Add up the {' and the '.join(role.noun for role in roles)}, row by row"
    return Option(label if roles else "Take the numbers as totals so far", {"add_up": choice})


def _in_steps(table: Measurements, add_up: str | None) -> list[Role]:
    """The columns to add up. A header that speaks of steps needs an answer."""
    if add_up is not None:
        return _ADD_UP[add_up]
    if steps := [role for role in (TIME, FILTRATE) if is_increment(table[role].column)]:
        fault = f"seems to hold the {steps[0].noun} since the reading before."
        ways = [_adding_up(*steps), _adding_up()]
        raise table.selection.refuse_column(table[steps[0]].column, fault, ways)
    return []


def _as_totals(selection: Selection, measured: Measured, in_steps: bool) -> None:
    column, rows = measured.column, selection.rows
    if not in_steps:
        if is_increment(column):
            selection.notes.append(f"Column {column} was taken as totals, as you asked.")
        return
    # Where the newest reading came first, the sum runs up the sheet.
    way, later, earlier = (1, "below", "above") if rows[0] < rows[-1] else (-1, "above", "below")
    gaps = [(number - 1, reason) for number, reason in sorted(selection.skipped.items())[::way]]
    gaps = [(gap, reason) for gap, reason in gaps if way * gap < way * rows[-1]]
    for gap, reason in gaps:
        if reason in (EMPTY_CELL, NO_READING):
            sound = sum(way * row < way * gap for row in rows)
            raise Question(
                f"{selection.sheet.place(gap)} has {reason}, so the rows {later} it cannot "
                f"be added up. Fill it in, or stop {earlier} it.",
                [selection.only(0, sound - 1)] * (sound > 1),
            )
    lost = any(reason == UNWANTED for _, reason in gaps)
    selection.notes.append(
        f"Column {column.letter} was added up, row by row."
        + " The totals lack the rows that were left out." * lost
    )
    measured.values = np.cumsum(measured.values)


def _note_rising_pressure(selection: Selection) -> None:
    """The fits to a filtrate log hold for a constant pressure."""
    for column in candidates(selection.choice.free(), PRESSURE)[:1]:
        with suppress(InputError):
            some = replace(selection, rows=selection.rows[:: len(selection.rows) // 200 + 1])
            early, late = map(np.median, np.array_split(read_numbers(some, column)[0], 2))
            if late > 1.2 * early > 0:
                ask = f"The pressure in column {column.letter} rises. Was the rate constant?"
                option = Option("Read it as pressure against time", call="pressure_log")
                selection.notes.append(Note(ask, [option]))


def _volume_per_si(
    selection: Selection, vessel: Measured, tank_area: Any, fluid: Any, density: Any
) -> tuple[float, str] | None:
    """The m³ of filtrate in one kg or m of the column, and words for it. None for a volume."""
    column, kind = vessel.column, vessel.unit.kind
    if kind == "length":
        if tank_area is None:
            fault = "is a level, so the tank's size is needed."
            raise selection.refuse_column(column, fault, [_TANK])
        area = typed_value(_TANK_AREA, tank_area, _TANK)
        selection.menus.append(Note(f"The tank's area is {number_text(area)} m².", [_TANK]))
        return area, f"a level in a tank of {number_text(area)} m²"
    if tank_area is not None:
        without = Option("Do without the tank's area", {"tank_area": None})
        raise selection.refuse_column(column, f"is a {kind}, not a level.", [without])
    if kind == "volume":
        return None
    assumed = " (water at 20 °C)" * (fluid is None and density is None)
    if density is None:
        density = FLUID.to_si(fluid).density
    else:
        density = typed_value(FLUID_DENSITY, density, _DENSITY)
    if np.ndim(density):
        raise InputError("fluid must be one fluid, at one temperature.")
    words = f"{number_text(density)} kg/m³{assumed}"
    selection.menus.append(Note(f"The filtrate's density is {words}.", [_DENSITY]))
    return 1 / density, f"a mass at {words}"


def _less_tare(selection: Selection, vessel: Measured, tare: Any, at_zero: bool) -> np.ndarray:
    column, amounts, unit = vessel.column, vessel.values, vessel.unit
    steps = np.diff(amounts)
    is_feed, is_level = "feed" in " ".join(column.names).split(), unit.kind == "length"
    # A coarse gauge mostly repeats itself, so only the steps that move are counted.
    falling = (is_level or is_feed) and np.sum(steps < 0) > 9 * np.sum(steps > 0)
    typed = to_type("Set the reading with no filtrate", "tare", _TARES[unit.kind].example)
    if tare is not None:
        zero = typed_value(_TARES[unit.kind], tare, typed, needs_unit=True)
    elif not at_zero and (is_level or falling):
        fault = f"{'is a level, with' if is_level else 'falls, and has'} no reading at time zero."
        raise selection.refuse_column(column, fault, [typed])
    else:
        zero = amounts[0] * at_zero
    size = f"{number_text(zero / unit.factor)} {unit.text}"
    selection.menus.append(Note(f"The tare is {size}.", [typed]))
    if zero and tare is None:
        keep = [Option("Count it as filtrate", {"tare": 0})] * bool(
            zero > 0 and unit.kind == "volume"
        )
        ask = f"The reading at time zero, {size}, was taken off every reading as a tare."
        selection.notes.append(Note(ask, keep))
    elif zero:
        selection.notes.append(f"A tare of {size} was taken off every reading.")
    elif at_zero and amounts[0]:
        selection.notes.append("The reading at time zero was counted as filtrate, as you asked.")
    if falling:
        selection.notes.append(
            f"The {'feed' if is_feed else 'level'} falls, so its fall was taken as the filtrate."
        )
    return zero - amounts if falling else amounts - zero


def _from_first_tick(selection: Selection, seconds: np.ndarray) -> np.ndarray:
    """A logger stamps its first reading a moment after it starts. That is the reading at zero."""
    if not 0 < seconds[0] < min(1, 0.05 * (seconds[1] - seconds[0])):
        return seconds
    selection.notes.append(f"The first reading, at {seconds[0]:.3g} s, was taken as time zero.")
    return np.round(seconds - seconds[0], 9)


def filtrate_log(
    source: Any,
    *,
    time_column: str | int | None = None,
    filtrate_column: str | int | None = None,
    time_unit: str | None = None,
    filtrate_unit: str | None = None,
    fluid: Any = None,
    tank_area: Any = None,
    tare: Any = None,
    add_up: str | None = None,
    sheet: str | None = None,
    rows: tuple[int, int] | None = None,
    skip_rows: Any = None,
    decimal: str | None = None,
    encoding: str | None = None,
    density: Any = None,
) -> FiltrateLog:
    r"""Read the filtrate against time from a CSV file, a workbook, pasted text or a DataFrame.

    The filtrate may be a volume, a mass of `fluid` (or of that `density`), or the level in a tank
    of `tank_area`. Start with `source` alone: where the file leaves a doubt, the error shows the
    argument to add.

    Columns go by letter or header. `rows` (the first and the last) and `skip_rows` go by the
    file's own row numbers. `time_unit` may also be "mm:ss", "hh:mm", "mm:ss:cc" (with hundredths),
    "mm.ss", "hh.mm", "clock" or "elapsed". `tare` is the reading with no filtrate. `add_up` is
    "time", "filtrate" or "both", for columns that hold the change since the last row. `decimal`
    is "." or ",".

    >>> log = filtrate_log("t (min);V (mL)\n0,5;120\n1;200\n2;310")
    >>> log.time, log.volume.to("L")
    ([30, 60, 120] s, [0.12, 0.2, 0.31] L)
    """
    check_among(add_up, "add_up", _ADD_UP)
    asked = {TIME: (time_column, time_unit), FILTRATE: (filtrate_column, filtrate_unit)}
    table = Measurements(source, asked, sheet, rows, skip_rows, decimal, encoding)
    selection, time, vessel = table.selection, table[TIME], table[FILTRATE]

    added = _in_steps(table, add_up)
    _as_totals(selection, time, TIME in added)
    rising = FILTRATE in added or np.all(np.diff(vessel.values) >= 0)
    may_be_steps = table.clock is None and TIME not in added and rising
    table.put_in_order([_adding_up(TIME, *added)] if may_be_steps else [])
    _as_totals(selection, vessel, FILTRATE in added)
    time.values = _from_first_tick(selection, time.values)

    _note_rising_pressure(selection)
    to_volume = _volume_per_si(selection, vessel, tank_area, fluid, density)
    tare = 0 if tare is None and FILTRATE in added else tare
    vessel.values = _less_tare(selection, vessel, tare, at_zero=time.values[0] == 0)
    if to_volume:
        vessel.scale(*to_volume)
    return FiltrateLog(*table.result())
