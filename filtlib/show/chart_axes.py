"""An axis, and the grid that a chart rules on it."""

import math
from dataclasses import KW_ONLY, dataclass
from functools import lru_cache
from typing import Any

import numpy as np

from filtlib.units import InputError, Quantity

# On a phone, a division is then 5 pixels or more.
_MOST_DIVISIONS = 50
_MOST_NUMBERED = 10


@dataclass(frozen=True)
class Axis:
    """An axis from `start` to `end`, in `unit`. For depth downwards, put `start` above `end`."""

    label: str
    start: float
    end: float
    unit: str = ""
    _: KW_ONLY
    log: bool = False

    def numbers(self, values: Any) -> Any:
        """Quantities in this axis's unit. Bare numbers are taken to be in it already."""
        if isinstance(values, list | tuple):
            return np.array([self.numbers(value) for value in values], dtype=float)
        if isinstance(values, Quantity):
            values = values.to(self.unit).magnitude
        return np.asarray(values, dtype=float)

    def fraction(self, numbers: Any) -> Any:
        """How far along the axis each number lies: 0 at its start, and 1 at its end."""
        if self.log:
            return np.log(np.maximum(numbers, 1e-300) / self.start) / np.log(self.end / self.start)
        return (numbers - self.start) / (self.end - self.start)

    def value(self, fraction: Any) -> Any:
        """The number that lies so far along the axis."""
        if self.log:
            return self.start * (self.end / self.start) ** fraction
        return self.start + (self.end - self.start) * fraction


def _round_step(least: float, digits: tuple[int, ...] = (1, 2, 5, 10)) -> float:
    power = 10.0 ** math.floor(math.log10(least))
    return next(digit * power for digit in digits if digit * power >= least * (1 - 1e-9))


def _multiples(step: float, low: float, high: float) -> Any:
    return step * np.arange(math.ceil(low / step - 1e-6), math.floor(high / step + 1e-6) + 1)


def axis_over(
    label: str, values: Any, unit: str = "", *, log: bool = False, zero: bool = False
) -> Axis:
    """An axis with round ends that holds all the values, and also 0 if `zero`."""
    numbers = np.append(Axis(label, 0, 1, unit).numbers(values), [0] * zero)
    numbers = numbers[np.isfinite(numbers) & ((numbers > 0) | (not log))]
    low, high = (float(numbers.min()), float(numbers.max())) if numbers.size else (1, 1)
    if high - low <= 1e-9 * abs(high):
        low, high = sorted((0.9 * low, 1.1 * high)) if high else (0, 1)
    if log:
        return Axis(label, 1 / _round_step(1 / low), _round_step(high), unit, log=True)
    step = _round_step((high - low) / (_MOST_NUMBERED - 2))
    ends = step * math.floor(low / step + 1e-9), step * math.ceil(high / step - 1e-9)
    return Axis(label, *ends, unit)


@lru_cache(maxsize=64)
def grid(axis: Axis) -> tuple[Any, Any]:
    """The values at the numbered lines, and at all the lines."""
    low, high = sorted((axis.start, axis.end))
    if not (math.isfinite(high - low) and low < high and (low > 0 or not axis.log)):
        raise InputError(
            f"The axis {axis.label!r} cannot run from {axis.start:g} to {axis.end:g}. It needs two "
            "different ends, both above zero if it is logarithmic."
        )
    if not axis.log or high < 4 * low:
        step = _round_step((high - low) / _MOST_NUMBERED)
        splits = (10, 4) if f"{step:e}"[0] == "2" else (10, 5)
        split = next(x for x in splits if (high - low) / step * x <= _MOST_DIVISIONS + 1e-6)
        return _multiples(step, low, high), _multiples(step / split, low, high)
    decades = math.log10(high / low)
    powers = 10.0 ** np.arange(math.floor(math.log10(low)), math.ceil(math.log10(high)) + 1)
    if decades > 6:
        numbered, every = powers[:: math.ceil(decades / 6)], powers[:: math.ceil(decades / 50)]
    else:
        # As on log paper, the lines are finer from 1 to 2 than from 5 to 10.
        closest = 1 - 10 ** (-decades / (1.4 * _MOST_DIVISIONS))
        spans = ((1, 2), (2, 5), (5, 10))
        digits = [_multiples(min(_round_step(b * closest), 1), a, b) for a, b in spans]
        every = np.outer(powers, np.concatenate([x[:-1] for x in digits])).ravel()
        named = (1, 1.5, 2, 3, 4, 5, 7) if decades < 1.4 else (1, 2, 5) if decades <= 3 else (1,)
        numbered = np.outer(powers, named).ravel()
    numbered, every = (x[abs(axis.fraction(x) - 0.5) < 0.5 + 1e-9] for x in (numbered, every))
    return numbered, every


def division(axis: Axis, value: Any) -> Any:
    """The distance between the two lines of the grid on either side of a value, as a number.

    On a line, or too near one to tell, it is the wider of the two.
    """
    lines = grid(axis)[1]
    above = np.searchsorted(lines, axis.numbers(value) * 1.003)
    return np.diff(lines)[np.clip(above, 1, len(lines) - 1) - 1]
