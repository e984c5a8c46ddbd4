"""Times with colons: mm:ss, a clock's, or date stamps."""

import datetime as dt
import re
from collections import defaultdict
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from filtlib.readings.cells import CLOCK, is_date, tidy
from filtlib.readings.column_units import unit_options
from filtlib.readings.lab_units import Unit
from filtlib.readings.layout import Column
from filtlib.readings.questions import Note
from filtlib.readings.selection import Selection
from filtlib.readings.sheet import AS_ZEROS, Cell
from filtlib.readings.vocabulary import TIME

DAY = 86400
_MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split()  # noqa: SIM905
OF_DAY = re.compile(r"clock|of day|uhrzeit|stamp|date")
_ELAPSED = re.compile(r"elapsed|stopwatch|duration|since")
_PAIRS = dict.fromkeys(("mm:ss", "s", "min", "mm:ss:cc"), 1)
_PAIRS |= dict.fromkeys(("hh:mm", "h", "hh:mm:ss", "clock"), 60)
_HUNDREDTHS = unit_options(TIME, ["mm:ss:cc"])


class Times(NamedTuple):
    """`clock` is the time of day at zero, in seconds, plus the date's if there is one.

    `pair` is the seconds in the last field of a time such as 2:30, if the file shows that.
    """

    seconds: np.ndarray
    how: str
    clock: float | None = None
    pair: int | None = None


def clock_seconds(found: re.Match[str], number: Any, hundredths: bool = False) -> Any:
    """`number` gives the figure in a group of `found`. Two fields count as minutes and seconds."""
    first, second = number("first"), number("second")
    if found["half"]:
        first = first % 12 + 12 * (found["half"] in "Pp")
    if found["third"] and hundredths:
        return 60 * first + second + number("third") / 10 ** len(found["third"])
    whole = 3600 * first + 60 * second + number("third") if found["third"] else 60 * first + second
    return whole + (number("fraction") / 10 ** len(found["fraction"]) if found["fraction"] else 0)


@lru_cache(maxsize=1024)
def day_number(text: str, day_first: bool) -> int | None:
    numbers = [int(digits) for digits in re.findall("[0-9]+", text)]
    named = [n for n, month in enumerate(_MONTHS, 1) if month in text.lower()]
    if named and len(numbers) == 2:
        day, year = sorted(numbers) if max(numbers) > 31 else numbers
        month = named[0]
    elif len(numbers) != 3:
        return None
    elif numbers[0] > 31:
        year, month, day = numbers
    else:
        day, month, year = numbers if day_first else (numbers[1], numbers[0], numbers[2])
    try:
        return dt.date(year + 2000 * (year < 100), month, day).toordinal()
    except (ValueError, OverflowError):
        return None


def as_text(cell: Cell) -> str:
    if isinstance(cell, str):
        return "0:00:00" if cell == "0" else tidy(cell)[:80]
    if isinstance(cell, dt.datetime) and cell.year < 1901:
        # Excel keeps a duration of a day or more as a date in January 1900.
        cell = cell.replace(tzinfo=None) - dt.datetime(1899, 12, 31)
    if isinstance(cell, dt.timedelta):
        minutes, seconds = divmod(cell.total_seconds(), 60)
        return f"{minutes // 60:.0f}:{minutes % 60:02.0f}:{seconds:09.6f}".removesuffix(".000000")
    return "0:00:00" if cell == 0 else str(cell)


class _Clocks:
    """The fields of a column of times with colons."""

    def __init__(self, selection: Selection, column: Column, hundredths: bool) -> None:
        self.selection, self.column, self.date_column = selection, column, column
        texts, groups = list(map(as_text, selection.cells(column))), defaultdict(list)
        for position, text in enumerate(texts):
            groups[text.encode(errors="replace").translate(AS_ZEROS)].append(position)
        self.values, self.zones = np.zeros((2, len(texts)))
        self.short, self.dates = np.zeros(len(texts), bool), np.full(len(texts), "", object)
        self.has_half = self.has_fraction = False
        for places in groups.values():
            alike = [texts[place] for place in places]
            if is_date(alike[0]) and " " not in alike[0]:
                alike = [f"{text} 0:00:00" for text in alike]
            self.read(places, alike, hundredths)

    def read(self, places: list[int], texts: list[str], hundredths: bool) -> None:
        """Times that differ only in their digits have each field in the same place."""
        found, odd = CLOCK.fullmatch(texts[0]), "is not a time like the others"
        if not found:
            raise self.selection.refuse(places[0], self.column, odd)
        digits = np.array(texts).view(np.int32).reshape(len(texts), -1)

        def number(name: str) -> np.ndarray:
            part = digits[:, slice(*found.span(name))] - ord("0")
            return part @ 10.0 ** np.arange(part.shape[1])[::-1]

        if (wrong := (number("second") > 59) | (number("first") > 12) & bool(found["half"])).any():
            raise self.selection.refuse(places[wrong.argmax()], self.column, odd)
        if (wrong := number("third") > 59).any() and not hundredths:
            place = places[wrong.argmax()]
            ways = [*_HUNDREDTHS * (not found["date"]), self.selection.leaving_out([place])]
            raise self.selection.refuse(place, self.column, "has more than 59 seconds", ways)
        self.values[places] = clock_seconds(found, number, hundredths)
        self.short[places] = not found["third"]
        sign = -60 if found["sign"] == "-" else 60
        self.zones[places] = sign * (60 * number("zone") + number("zone_minutes"))
        if date := found["date"]:
            self.dates[places] = [text[: len(date)] for text in texts]
        self.has_half |= bool(found["half"])
        self.has_fraction |= bool(found["fraction"] and not found["third"])

    def pair(self, unit: str, of_day: bool) -> int | None:
        """The seconds in the last field of a time such as 2:30."""
        if of_day or any(self.dates):
            return 60
        if not self.short.any():
            return None
        if self.has_fraction or unit in _PAIRS:
            return 1 if self.has_fraction else _PAIRS[unit]
        raise self.selection.refuse(
            int(self.short.argmax()),
            self.column,
            "could be minutes and seconds, or hours and minutes",
            unit_options(TIME, ["mm:ss", "hh:mm"]),
        )

    def seconds(self, pair: int | None) -> np.ndarray:
        seconds = np.where(self.short, self.values * (pair or 1), self.values)
        if pair == 1 and self.short.any():
            # Excel takes a typed 24:30 for hours, and writes it back as 24:30:00.
            seconds[~self.short & (seconds >= DAY) & (seconds % 60 == 0)] /= 60
        return seconds

    def check_hours(self, unit: str) -> None:
        """A stopwatch writes 1 min 36 s as 01:36:00, and so does Excel if 1:36 is typed."""
        if self.short.any() or any(self.dates) or self.values.max() < 3600:
            return
        whole = self.values[0] < 3600 and not np.any(self.values % 60)
        if unit == "mm:ss" or (whole and unit in ("min", "s")):
            raise self.selection.refuse(
                int(np.argmax(self.values >= 3600)),
                self.column,
                "could begin with hours or with minutes",
                unit_options(TIME, ["hh:mm:ss", "mm:ss:cc"]),
            )
        if whole and not unit:
            reach = f"{self.values.max() / 3600:.2g} h"
            ask = f"The times were read as hours, minutes and seconds, and reach {reach}."
            self.selection.notes.append(Note(f"{ask} Do they begin with minutes?", _HUNDREDTHS))

    def days(self, seconds: np.ndarray, order: str) -> np.ndarray:
        # Only the day-first countries write a date with points.
        order = order or "day/month" * ("." in self.dates[0])
        orders = {"day/month": [True], "month/day": [False]}.get(order, [True, False])
        ways = [[day_number(date, day_first) for date in self.dates] for day_first in orders]
        valid = [np.array(days, dtype=float) for days in ways if None not in days]
        if not valid:
            position = max(days.index(None) for days in ways)
            raise self.selection.refuse(position, self.date_column, "has no date that can be read")
        rising = [days for days in valid if np.all(np.diff(days * DAY + seconds) >= 0)] or valid
        differ = np.flatnonzero(np.diff(rising[0]) != np.diff(rising[-1]))
        if differ.size:
            raise self.selection.refuse(
                int(differ[0]) + 1,
                self.date_column,
                "could have the day first or the month first",
                unit_options(TIME, ["day/month", "month/day"]),
            )
        return rising[0]

    def borrow_dates(self) -> None:
        """Take the dates from a column of their own, if there is a full one."""
        for other in self.selection.block.columns:
            if other != self.column and other.samples and all(map(is_date, other.samples)):
                cells = self.selection.cells(other)
                # A date copied down every row says nothing about midnight.
                if len(set(cells)) > 1 and all(map(is_date, set(cells))):
                    self.dates = np.array([str(cell).split()[0] for cell in cells], object)
                    self.date_column = other
                    self.selection.columns.append(other)
                    return


def _across_midnight(seconds: np.ndarray) -> tuple[np.ndarray, str]:
    hours, steps = seconds // 3600, np.diff(seconds)
    midnight = steps < -DAY / 2
    one_o_clock = (hours[:-1] == 12) & (hours[1:] == 1) & (hours.max() == 12)
    added = np.cumsum(np.r_[0, DAY * midnight + DAY / 2 * one_o_clock])
    return (
        seconds + added,
        ", across midnight" if midnight.any() else ", on a 12-hour clock" * bool(one_o_clock.any()),
    )


def with_colons(selection: Selection, column: Column, given: Unit | None) -> Times:
    asked, names = given.text if given else "", " ".join(column.names)
    unit = asked if asked in _PAIRS else column.unit.text if column.unit else ""
    clocks = _Clocks(selection, column, hundredths=unit == "mm:ss:cc")
    if unit == "mm:ss:cc":
        return Times(clocks.values, "elapsed, as mm:ss:cc", pair=1)
    elapsed = asked == "elapsed" or (asked != "clock" and bool(_ELAPSED.search(names)))
    named_clock = bool(OF_DAY.search(names)) and unit != "mm:ss" and not clocks.has_fraction
    of_day = not elapsed and (unit == "clock" or clocks.has_half or named_clock)
    if not of_day:
        clocks.check_hours(unit)
    pair = clocks.pair(unit, of_day)
    seconds = clocks.seconds(pair)
    if not any(clocks.dates):
        # A stopwatch starts within its first hour, and a working day does not.
        as_stopwatch = pair == 1 or seconds.max() >= DAY + 1 or min(seconds[0], seconds[-1]) < 3600
        if elapsed or (not of_day and as_stopwatch and np.diff(seconds).min() > -DAY / 2):
            form = {1: "mm:ss", 60: "hh:mm", None: "hh:mm:ss"}[pair]
            return Times(seconds, f"elapsed, as {form}", pair=pair)
        clocks.borrow_dates()
    if any(clocks.dates):
        seconds = seconds - clocks.zones + clocks.zones[0]
        days = clocks.days(seconds, asked)
        seconds, how, date = seconds + (days - days[0]) * DAY, "date stamps", days[0] * DAY
        how += f" as {asked}" * ("/" in asked)
    else:
        seconds, crossing = _across_midnight(seconds)
        how, date = f"clock times{crossing}", 0
    start = float(min(seconds[0], seconds[-1]))
    return Times(np.round(seconds - start, 6), f"{how}, from the first reading", date + start, 60)
