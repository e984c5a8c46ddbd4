"""The numbers that a problem gives. They depend only on its name, its version and the seed."""

import hashlib
import json
from collections.abc import Callable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass
from decimal import Decimal
from typing import Any, Protocol, runtime_checkable

import numpy as np

from filtlib.fluid import GRAVITY, fluid_of
from filtlib.units import InputError, Q
from filtlib.units.formatting import round_to_figures
from filtlib.units.registry import quantity


def lottery(*key: Any) -> int:
    """A large number that depends on the key alone: not on the platform, nor on any library."""
    return int.from_bytes(hashlib.sha256(json.dumps(key).encode()).digest()[:16], "big")


class Numbers:
    """A problem's givens and earlier answers by name, as in `n.depth`.

    `n.gravity` is g, and `n.fluid` is made from `n.density` and `n.viscosity`.
    """

    def __init__(self, values: Mapping[str, Any]) -> None:
        self._values = dict(values)
        self._remembered: dict[Any, Any] = {}

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        if name in self._values:
            return self._values[name]
        if name == "gravity":
            return quantity(GRAVITY, "m/s2")
        if name == "fluid":
            return fluid_of(self.density, self.viscosity, self.gravity)
        raise AttributeError(f"The problem has no {name!r} here. It has {', '.join(self._values)}.")

    def but(self, **changes: Any) -> "Numbers":
        """The same numbers with some changed."""
        return Numbers(self._values | changes)

    def arguments(self, *names: str) -> dict[str, Any]:
        """Some of the numbers, to pass to an equation whose arguments have the same names."""
        return {name: getattr(self, name) for name in names}


def remembered(numbers: Numbers, key: Any, compute: Callable[[], Any]) -> Any:
    """What follows from these numbers, computed once."""
    if key not in numbers._remembered:
        numbers._remembered[key] = compute()
    return numbers._remembered[key]


class Shown:
    """A given as drawn that is neither a number nor a word: a table, a picture or a file."""

    def _markdown(self) -> str:
        raise NotImplementedError

    def _recorded(self) -> Any:
        raise NotImplementedError

    def _repr_markdown_(self) -> str:
        return self._markdown()


def as_drawn(value: Any) -> Any:
    """What a digest holds of a given: all that an answer can depend on, and no picture's bytes."""
    if isinstance(value, Shown):
        return value._recorded()
    if isinstance(value, str):
        return value
    return [f"{x:.9g}" for x in np.atleast_1d(Q(value).magnitude)]


@runtime_checkable
class Given(Protocol):
    def draw(self, ticket: int, earlier: Numbers) -> Any:
        """The value for this ticket. `earlier` holds the givens above it."""


def _with_unit(value: Any, unit: str) -> Any:
    return quantity(value, unit) if unit else value


@dataclass(frozen=True)
class Between:
    """A number from `low` to `high` in steps of `step`."""

    low: float
    high: float
    step: float
    unit: str = ""
    _: KW_ONLY
    symbol: str | None = None

    def __post_init__(self) -> None:
        if not (self.low <= self.high and self.step > 0):
            raise InputError(f"{self} needs low ≤ high and a step above zero.")

    def draw(self, ticket: int, earlier: Numbers) -> Any:
        low, high, step = (Decimal(repr(x)) for x in (self.low, self.high, self.step))
        return _with_unit(float(low + ticket % (int((high - low) / step) + 1) * step), self.unit)


@dataclass(frozen=True)
class OneOf:
    """One of the listed numbers or words."""

    options: Sequence[Any]
    unit: str = ""
    _: KW_ONLY
    symbol: str | None = None

    def draw(self, ticket: int, earlier: Numbers) -> Any:
        return _with_unit(self.options[ticket % len(self.options)], self.unit)


@dataclass(frozen=True)
class Fixed:
    """The same number, or list of numbers, for every seed."""

    value: Any
    unit: str = ""
    _: KW_ONLY
    symbol: str | None = None

    def draw(self, ticket: int, earlier: Numbers) -> Any:
        is_list = isinstance(self.value, list | tuple)
        return _with_unit(np.array(self.value, float) if is_list else self.value, self.unit)


@dataclass(frozen=True)
class Derived:
    """A number or a list computed from earlier givens, and rounded as the student sees it."""

    compute: Callable[[Any], Any]
    unit: str = ""
    _: KW_ONLY
    figures: int = 3
    symbol: str | None = None

    def draw(self, ticket: int, earlier: Numbers) -> Any:
        exact = Q(self.compute(earlier)).to(self.unit).magnitude
        rounded = np.array([round_to_figures(x, self.figures) for x in np.atleast_1d(exact)])
        return _with_unit(rounded if np.ndim(exact) else float(rounded[0]), self.unit)
