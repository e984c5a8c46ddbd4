"""What every log can do: give a window of itself, and tell of its disturbances."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, Self

import numpy as np

from filtlib.readings.cells import CLOCK
from filtlib.readings.clocks import DAY, clock_seconds, day_number
from filtlib.readings.questions import spans, whole_numbers
from filtlib.readings.series import Series
from filtlib.readings.source import Source
from filtlib.results import Result
from filtlib.units import InputError, Quantity
from filtlib.units.kinds import TIME
from filtlib.units.registry import quantity

_SLACK = 1e-6


def _one_number(value: Any, name: str) -> int:
    numbers = whole_numbers([value], name, "8")
    if numbers[0] < 0:
        raise InputError(f"{name} = {value} cannot be negative.")
    return numbers[0]


@dataclass(frozen=True, eq=False, repr=False)
class Readings(Result):
    """`number` counts the readings from 1, a reading at time zero being number 0."""

    source: Source
    _series: Series
    _choices: tuple[str, ...] = ()

    @property
    def number(self) -> np.ndarray:
        return self._series.number

    def __len__(self) -> int:
        return len(self.number)

    @cached_property
    def notes(self) -> tuple[str, ...]:
        return (*self.source.notes, *self._choices, *self._disturbances())

    def _disturbances(self) -> list[str]:
        return []

    def window(
        self,
        *,
        first: int | None = None,
        last: int | None = None,
        start: Any = None,
        end: Any = None,
        count: int | None = None,
        without: Any = (),
        from_zero: bool = False,
    ) -> Self:
        """A part of the log: readings `first` to `last`, or the times from `start` to `end`.

        A time is elapsed ("5 min") or on the file's clock ("15:00"). `count` keeps that many
        readings, besides one at time zero. `without` lists readings to leave out. Time and
        volume still count from the start of the test, unless `from_zero` restarts both.
        """
        whole = self._series
        time = whole.time
        begins = 0.0 if start is None else self._seconds(start, "start")
        lowest = 0 if first is None else _one_number(first, "first")
        keep = (time >= begins - _SLACK) & (self.number >= lowest)
        if last is not None:
            keep &= self.number <= _one_number(last, "last")
        if end is not None:
            keep &= time <= self._seconds(end, "end") + _SLACK
        if count is not None:
            keep &= np.cumsum(keep & (self.number > 0)) <= _one_number(count, "count")
        unwanted = whole_numbers(without, "without", "[5]")
        if absent := sorted(set(unwanted) - set(self.number.tolist() if unwanted else ())):
            raise InputError(f"This log has no {spans(absent, 'reading')}.")
        places = np.flatnonzero(keep & ~np.isin(self.number, unwanted))
        if len(places) < 2 or time[places[0]] == time[places[-1]]:
            raise InputError(
                f"That window holds fewer than two readings. The log runs from {whole.moment(0)} "
                f"to {whole.moment(-1)}."
            )
        part = whole.part(places, whole.from_start and not lowest and begins <= 0)
        choices = list(self._choices)
        if unwanted:
            choices.append(f"Left out {spans(sorted(unwanted), 'reading')}, as you asked.")
        if from_zero:
            choices.append(f"Time and volume count from zero at {part.moment(0)}.")
        part = self._restarted(part) if from_zero else part
        return replace(self, _series=part, _choices=tuple(choices))

    def _restarted(self, part: Series) -> Series:
        return part.restarted()

    def _seconds(self, moment: Any, name: str) -> float:
        if not self._series.timed:
            raise InputError(f"{name}: these readings have no times. Choose them by number.")
        text = str(moment).strip()
        if ":" not in text:
            return TIME.scalar(moment, name)
        found, pair = CLOCK.fullmatch(text[:80]), self._series.pair
        if not found or not (found["third"] or pair) or int(found["third"] or 0) > 59:
            raise InputError(f'{name} = {moment!r} is not a clear time. Write "90 s" or "0:01:30".')
        seconds = clock_seconds(found, lambda group: int(found[group]))
        seconds *= 1 if found["third"] else pair or 1
        clock = self._series.clock
        if clock is None:
            return seconds
        # An end at 14:14:41 takes in a reading stamped 14:14:41.77.
        seconds += (1 - 2 * _SLACK) * (name == "end" and not found["fraction"])
        if found["date"] and clock > DAY:
            day = day_number(found["date"], True) if found["date"][:4].isdigit() else None
            if day is None:
                raise InputError(f'{name} = {moment!r}: write a date like "2025-03-14 15:00".')
            return day * DAY + seconds - clock
        # The time of day that lies nearest to the middle of the log's first day.
        time = self._series.time
        middle = time[0] + min(time[-1] - time[0], DAY - 2) / 2
        return middle + (seconds - clock - middle + DAY / 2) % DAY - DAY / 2

    def _rows(self) -> list[tuple[str, Any]]:
        return [*self.source.lines(), ("readings", self._series.extent)]


class Timed(Readings):
    @property
    def time(self) -> Quantity:
        return quantity(self._series.time, "s")
