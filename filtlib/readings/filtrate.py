"""`filtrate_log`: the readings of a cake test or a membrane test, from the laboratory's file."""

from contextlib import suppress
from dataclasses import replace
from typing import Any

import numpy as np

from filtlib.fluid import FLUID
from filtlib.readings.column_choice import ColumnChoice, candidates, is_increment
from filtlib.readings.column_units import Measured, in_si, to_type, typed_value
from filtlib.readings.decimals import NO_READING, read_numbers, skip_codes
from filtlib.readings.lab_units import Unit
from filtlib.readings.log import FiltrateLog
from filtlib.readings.questions import Note, Option, Question, listed, spans
from filtlib.readings.selection import EMPTY_CELL, UNWANTED, Selection, select
from filtlib.readings.series import Series
from filtlib.readings.table_choice import choose_block
from filtlib.readings.times import in_order, read_times
from filtlib.readings.vocabulary import FILTRATE, FILTRATE_UNITS, PRESSURE, TIME
from filtlib.units import InputError
from filtlib.units.checking import Kind
from filtlib.units.formatting import number_text
from filtlib.units.kinds import AREA, FLUID_DENSITY

_TARES = {
    "volume": Kind("a tare of volumes", "m3", "20 mL"),
    "mass": Kind("a tare of masses", "kg", "250 g"),
    "length": Kind("a starting level", "m", "5 cm"),
}
_ADD_UP = {"time": ["time"], "filtrate": ["filtrate"], "both": ["time", "filtrate"], "neither": []}
_TANK_AREA = replace(AREA, noun="a tank's area", example="0.95 L/cm")
_TANK = to_type("Set the tank's area, or its litres per cm", "tank_area", "0.95 L/cm")
_DENSITY = to_type("Set the filtrate's density", "density", "1050 kg/m3")


def _adding_up(*names: str) -> Option:
    [choice] = (key for key, added in _ADD_UP.items() if set(added) == set(names))
    label = f"Add up the {' and the '.join(_ADD_UP[choice])}, row by row"
    return Option(label if names else "Take the numbers as totals so far", {"add_up": choice})


def _added_up(selection: Selection, add_up: Any, columns: dict[str, Any]) -> list[np.ndarray]:
    """The times and the amounts as totals."""
    headers = dict(zip(columns, selection.columns, strict=False))
    if add_up is None and (steps := [name for name in columns if is_increment(headers[name])]):
        fault = f"seems to hold the {steps[0]} since the reading before."
        raise selection.refuse_column(headers[steps[0]], fault, [_adding_up(*steps), _adding_up()])
    for name, column in headers.items():
        if name not in _ADD_UP.get(add_up, ()):
            if is_increment(column):
                selection.notes.append(f"Column {column} was taken as totals, as you asked.")
            continue
        gaps = sorted(item for item in selection.skipped.items() if item[0] <= selection.rows[-1])
        for row, reason in gaps:
            if reason in (EMPTY_CELL, NO_READING):
                above = sum(r < row for r in selection.rows)
                raise Question(
                    f"{selection.sheet.place(row - 1)} has {reason}, so the rows below it cannot "
                    "be added up. Fill it in, or stop above it.",
                    [selection.only(0, above - 1)] * (above > 1),
                )
        lost = any(reason == UNWANTED for _, reason in gaps)
        selection.notes.append(
            f"Column {column.letter} was added up, row by row."
            + " The totals lack the rows that were left out." * lost
        )
        columns[name] = np.cumsum(columns[name])
    return list(columns.values())


def _ends_with_total(seconds: np.ndarray, amounts: np.ndarray) -> bool:
    """Whether the last row sums both columns. At a steady flow, a true reading might."""
    times, rises = seconds[:-1], amounts[:-1]
    if np.count_nonzero(times) < 3:
        return False
    sums = np.allclose([times.sum(), rises.sum()], [seconds[-1], amounts[-1]], rtol=1e-6, atol=0)
    return sums and not np.allclose(times * amounts[-1], rises * seconds[-1], rtol=0.05, atol=0)


def _note_stragglers(selection: Selection) -> None:
    """A result worked out under the table would pass for one more reading."""
    rows = selection.rows
    last = [row for row in rows[-2:] if not selection.sheet.rows[row - 1]]
    if len(rows) > 4 and last and sum(not selection.sheet.rows[row - 1] for row in rows[1:]) == 1:
        apart = range(rows.index(last[0]), len(rows))
        told = spans([rows[place] + 1 for place in apart], "row")
        ask = f"The numbers in {told} stand apart from the table, and were read too."
        selection.notes.append(Note(ask, [selection.leaving_out(apart)]))


def _note_rising_pressure(selection: Selection, choice: ColumnChoice) -> None:
    """The fits to a filtrate log hold for a constant pressure."""
    for column in candidates(choice.free(), PRESSURE)[:1]:
        with suppress(InputError):
            some = replace(selection, rows=selection.rows[:: len(selection.rows) // 200 + 1])
            early, late = map(np.median, np.array_split(read_numbers(some, column)[0], 2))
            if late > 1.2 * early > 0:
                ask = f"The pressure in column {column.letter} rises. Was the rate constant?"
                option = Option("Read it as pressure against time", call="pressure_log")
                selection.notes.append(Note(ask, [option]))


def _volume_per_si(
    selection: Selection, kind: str, tank_area: Any, fluid: Any, density: Any
) -> tuple[float, str]:
    """The m³ of filtrate in one m³, kg or m of the column, and words for it."""
    column = selection.columns[1]
    if kind == "length":
        if tank_area is None:
            fault = "is a level, so the tank's size is needed."
            raise selection.refuse_column(column, fault, [_TANK])
        area = typed_value(_TANK_AREA, tank_area, _TANK)
        selection.menus.append(Note(f"The tank's area is {number_text(area)} m².", [_TANK]))
        return area, f", a level in a tank of {number_text(area)} m²"
    if tank_area is not None:
        without = Option("Do without the tank's area", {"tank_area": None})
        raise selection.refuse_column(column, f"is a {kind}, not a level.", [without])
    if kind == "volume":
        return 1.0, ""
    assumed = " (water at 20 °C)" * (fluid is None and density is None)
    if density is None:
        density = FLUID.to_si(fluid).density
    else:
        density = typed_value(FLUID_DENSITY, density, _DENSITY)
    if np.ndim(density):
        raise InputError("fluid must be one fluid, at one temperature.")
    words = f"{number_text(density)} kg/m³{assumed}"
    selection.menus.append(Note(f"The filtrate's density is {words}.", [_DENSITY]))
    return 1 / density, f", a mass at {words}"


def _less_tare(
    selection: Selection, amounts: np.ndarray, unit: Unit, tare: Any, at_zero: bool
) -> np.ndarray:
    column, steps = selection.columns[1], np.diff(amounts)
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
    if add_up not in (None, *_ADD_UP):
        raise InputError(f"add_up = {add_up!r} must be one of {listed([*map(repr, _ADD_UP)])}.")
    block = choose_block(source, (TIME, FILTRATE), sheet, rows, encoding)
    choice = ColumnChoice(block, {TIME: time_column, FILTRATE: filtrate_column})
    clock, vessel = map(choice.settle, choice.roles)
    selection = select(choice, skip_rows, decimal)
    skip_codes(selection, vessel)
    seconds, timing, at_zero, pair = read_times(selection, clock, time_unit)
    offered = [x for names, units in FILTRATE_UNITS if names.search(vessel.name) for x in units]
    amounts, unit, how = in_si(selection, vessel, FILTRATE, filtrate_unit, offered)
    if _ends_with_total(seconds, amounts):
        seconds, amounts = seconds[:-1], amounts[:-1]
        selection.skip([-1], "a total")
    _note_stragglers(selection)
    seconds, amounts = _added_up(selection, add_up, {"time": seconds, "filtrate": amounts})
    added = _ADD_UP.get(add_up or "", [])
    may_be_steps = at_zero is None and "time" not in added and np.all(np.diff(amounts) >= 0)
    order = in_order(selection, seconds, [_adding_up("time", *added)] * bool(may_be_steps))
    seconds, amounts = _from_first_tick(selection, seconds[order]), amounts[order]

    _note_rising_pressure(selection, choice)
    per_si, meaning = _volume_per_si(selection, unit.kind, tank_area, fluid, density)
    tare = 0 if tare is None and "filtrate" in added else tare
    amounts = _less_tare(selection, amounts, unit, tare, at_zero=seconds[0] == 0)
    details = {"time": f"column {clock}, {timing}", "filtrate": f"column {vessel}, {how}{meaning}"}
    shown = {"time (s)": seconds} | Measured(amounts, unit, how).shown("filtrate")
    as_volume = unit._replace(factor=unit.factor * per_si)
    series = Series(seconds, per_si * amounts[None], as_volume, at_zero, pair)
    return FiltrateLog(selection.source(details, shown), series)
