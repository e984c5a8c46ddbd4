"""A column of times in seconds, however they are written, and in order."""

import re
from collections.abc import Sequence
from itertools import pairwise
from typing import Any

import numpy as np

from filtlib.readings.cells import SPOKEN_TIME, is_clock
from filtlib.readings.clocks import DAY, OF_DAY, Times, as_text, with_colons
from filtlib.readings.column_units import column_unit, given_unit, in_si, unit_options
from filtlib.readings.decimals import read_numbers
from filtlib.readings.disturbances import LOGGED_FROM
from filtlib.readings.lab_units import Unit
from filtlib.readings.layout import Column
from filtlib.readings.questions import Option
from filtlib.readings.selection import Selection
from filtlib.readings.vocabulary import TIME

# Seconds since 1970: no test has run for three years.
_EPOCH_FROM = 1e8
_SIXTIETHS = {"min": "mm.ss", "h": "hh.mm"}
_MOST_RUNS = 16


def _spoken(selection: Selection, column: Column) -> Times:
    """Times such as "1 min 30 s", among which "45 s" and "2 min" may stand."""
    seconds = []
    for position, cell in enumerate(selection.cells(column)):
        text = "0 s" if cell in (0, "0") else str(cell)
        forms = (text, f"0 h {text}", f"{text} 0 s")
        found = next(filter(None, map(SPOKEN_TIME.fullmatch, forms)), None)
        if not found:
            raise selection.refuse(position, column, "is not a time like '1 min 30 s'")
        hours, minutes, rest = (float(field or 0) for field in found.groups())
        seconds.append(3600 * hours + 60 * minutes + rest)
    return Times(np.array(seconds), "elapsed, with units in the cells")


def _in_sixtieths(selection: Selection, column: Column, form: str) -> Times:
    """Times in which 1.36 stands for 1 min 36 s, or for 1 h 36 min."""
    whole, rest = np.divmod(np.round(100 * read_numbers(selection, column)[0], 6), 100)
    pair, noun = (1, "seconds") if form == "mm.ss" else (60, "minutes")
    if np.any(rest >= 60):
        raise selection.refuse(int(np.argmax(rest >= 60)), column, f"has more than 59 {noun}")
    return Times(pair * (60 * whole + rest), f"elapsed, as {form}", pair=pair)


def _maybe_sixtieths(selection: Selection, column: Column) -> int | None:
    """A reading that shows the doubt, if none ends above .59. Halves and quarters are decimals."""
    numbers, own, _ = read_numbers(selection, column)
    rest = np.round(100 * numbers, 6) % 100
    if own or "decimal" in column.name or rest.max() >= 60 or np.any(rest % 1):
        return None
    return int(np.argmax(rest % 25 > 0)) if np.any(rest % 25) else None


def _as_numbers(selection: Selection, column: Column, given: Unit | None) -> Times:
    given = given if given and given.kind == "time" else None
    stated = column.unit.text if column.unit else ""
    doubt = None if given else _maybe_sixtieths(selection, column)
    if doubt is not None and stated in _SIXTIETHS:
        fault = "may not be a decimal, since no time ends above .59"
        ways = unit_options(TIME, [_SIXTIETHS[stated], stated])
        raise selection.refuse(doubt, column, fault, ways)
    offered = [] if doubt is None else [*TIME.units, *_SIXTIETHS.values()]
    measured = in_si(selection, column, TIME, given, offered)
    seconds, unit, how = measured.values, measured.unit, measured.how
    if unit.kind == "clock":
        fault = f"says {stated}, but holds plain numbers."
        raise selection.refuse_column(column, fault, unit_options(TIME, offered))
    start, names = seconds.min(), " ".join(column.names)
    late = start > 3 * np.ptp(seconds) and (unit.text == "day" or OF_DAY.search(names))
    if start > _EPOCH_FROM or late or re.search("midnight|of day", names):
        clock = float(start) if start < DAY else None
        return Times(np.round(seconds - start, 6), f"{how}, from the first reading", clock)
    return Times(seconds, how)


def read_times(selection: Selection, column: Column, unit: Any) -> Times:
    given = given_unit(TIME, unit)
    rows = selection.rows[:: len(selection.rows) // 50 + 1]
    spread = [selection.sheet.cell(row, column.index) for row in rows]
    if 2 * sum(is_clock(as_text(cell)) for cell in spread if cell not in (0, "0")) >= len(spread):
        column_unit(selection, column, given)
        return with_colons(selection, column, given)
    if any(isinstance(cell, str) and SPOKEN_TIME.fullmatch(cell[:40]) for cell in spread):
        return _spoken(selection, column)
    if (stated := given or column.unit) and stated.text in _SIXTIETHS.values():
        return _in_sixtieths(selection, column, stated.text)
    return _as_numbers(selection, column, given)


def _mends(selection: Selection, seconds: np.ndarray, backwards: np.ndarray) -> list[Option]:
    """What would put times that go back in order: one of several runs, or a row left out."""
    runs = list(pairwise([0, *backwards.tolist(), len(seconds)]))
    at = int(backwards[0])
    before, high, low, after = np.r_[-np.inf, seconds, np.inf][at - 1 : at + 3]
    slips = [at - 1] * bool(before <= low) + [at] * bool(high <= after)
    whole = [selection.only(top, end - 1) for top, end in runs[:_MOST_RUNS] if end - top > 1]
    restarts = not slips or low <= seconds[0]
    return whole * bool(restarts) + [selection.leaving_out([place]) for place in slips]


def in_order(selection: Selection, seconds: np.ndarray, steps: Sequence[Option]) -> slice:
    """The order in which time runs forward. `steps` offer to add the times up."""
    column, order = selection.columns[0], slice(None)
    if seconds[0] > seconds[-1] and np.all(np.diff(seconds) <= 0):
        order = slice(None, None, -1)
        seconds, selection.rows = seconds[order], selection.rows[order]
        selection.notes.append("The newest reading came first, so the order was reversed.")
    if (backwards := np.flatnonzero(np.diff(seconds) < 0) + 1).size:
        fault = "is earlier than the time above it. There may be several runs, or a slip"
        ways = [*_mends(selection, seconds, backwards), *steps]
        raise selection.refuse(int(backwards[0]), column, fault, ways)
    repeats = np.flatnonzero(np.diff(seconds) == 0) + 1
    if len(seconds) < LOGGED_FROM and len(seconds) / 3 <= len(repeats) < len(seconds) - 1:
        fault = "is one of many times that repeat. If several runs are mixed, keep one"
        raise selection.refuse(int(repeats[0]), column, fault, [selection.leaving_out(repeats)])
    if seconds[0] < 0:
        raise selection.refuse(
            0, column, "is a negative time", [selection.leaving_out(np.flatnonzero(seconds < 0))]
        )
    if seconds[0] == seconds[-1]:
        raise selection.refuse_column(column, "never changes.", steps)
    return order
