"""The units in which a solution is worked: the problem's own, wherever a calculator can use them.

A set of units will do if its bare numbers, put into the formula, give the answer in a unit of the
problem. So no line of a solution hides a conversion factor.
"""

import math
from collections.abc import Iterator, Mapping
from typing import Any

import pint

from filtlib.fluid import GRAVITY
from filtlib.practice.general_slips import TIMES, US_UNITS, System
from filtlib.show.steps import evaluate, in_si
from filtlib.units import Q, Quantity
from filtlib.units.registry import quantity

_US = US_UNITS | {"gpd", "force_pound"}
_TIMES = TIMES | {"second": "s", "LMH": "h", "Lph": "h", "gpd": "day", "MLD": "day"}
_GRAVITY = quantity(GRAVITY, "m/s2")

Values = Mapping[Any, Any]


def _is_like(value: Quantity, *units: str) -> bool:
    return any(value.dimensionality == quantity(1, unit).dimensionality for unit in units)


def _in_system(value: Quantity, system: System) -> Any:
    """A pressure or a force keeps its unit, as no one works in pounds per foot-second squared."""
    bases = dict(zip(("[length]", "[mass]", "[time]"), system, strict=True))
    if value.dimensionless or not value.dimensionality.keys() <= bases.keys():
        return in_si(value)
    powers: dict[str, Any] = {}
    factors: Any = value.unit_items()
    for name, power in factors:
        piece = quantity(1.0, name)
        pieces: dict[str, Any] = {bases[x]: p for x, p in piece.dimensionality.items()}
        for unit, inner in ({name: 1} if _is_like(piece, "Pa", "N") else pieces).items():
            powers[unit] = powers.get(unit, 0) + inner * power
    return value.to(" ".join(f"{unit}^{float(p):g}" for unit, p in powers.items() if p))


def _as_number(value: Quantity) -> Any:
    return float(value.m_as("")) if value.dimensionless else value


def _gives(formula: Any, values: Values, result: Quantity) -> bool:
    """Whether the bare numbers give the bare result."""
    try:
        bare = evaluate(formula, {symbol: x.magnitude for symbol, x in values.items()})
        return math.isclose(bare, result.magnitude, rel_tol=1e-9)
    except (ArithmeticError, TypeError, ValueError):
        return False


def _by_cancelling(formula: Any, values: Values, answer: Quantity) -> Quantity | None:
    """The result, if the units cancel by name to one of the problem's. Millimetres over mPa·s
    would give the right number too, but teach that nothing needs converting."""
    try:
        unit = Q(evaluate(formula, values)).units
    except pint.PintError:  # as for a product with °C
        return None
    return answer.to(unit) if unit in [x.units for x in (answer, *values.values())] else None


def _ways(formula: Any, values: Values, answer: Quantity) -> Iterator[tuple[Values, Any]]:
    """The inputs in each set of units, the least changed first, and the result to expect."""
    given = [answer, *values.values()]
    names = [name for value in given for name, _ in value.unit_items()]
    units = {value.dimensionality: value.units for value in reversed(given)}
    alike = {symbol: x.to(units[x.dimensionality]) for symbol, x in values.items()}
    yield values, _by_cancelling(formula, values, answer)
    if "second" not in names:
        yield alike, _by_cancelling(formula, alike, answer)
    times = [_TIMES[name] for name in names if name in _TIMES]
    # g is in metres whatever the problem's units are.
    lengths = [name for x in given if x != _GRAVITY for name, _ in x.unit_items()]
    is_us = bool(_US & set(names)) and "meter" not in lengths
    for time in [*times[:1] * ("s" not in times), *["s"] * is_us]:
        system = ("ft", "lb", time) if is_us else ("m", "kg", time)
        converted = {symbol: Q(_in_system(value, system)) for symbol, value in values.items()}
        result = Q(_in_system(answer, system))
        # A quantity that cancels, or that the answer is in proportion to, can keep its unit.
        for kind in units:
            kept = converted | {s: x for s, x in alike.items() if x.dimensionality == kind}
            if _gives(formula, kept, wanted := answer if kind == answer.dimensionality else result):
                converted, result = kept, wanted
        yield converted, result


def worked_in(formula: Any, values: Values, answer: Quantity) -> tuple[Values, Any]:
    """The values to write into a formula, and the result as it then comes out."""
    in_metres = {symbol: in_si(value) for symbol, value in values.items()}
    inputs = {symbol: Q(_as_number(Q(value))) for symbol, value in values.items()}
    if any(Q(in_metres[x]).magnitude != value.magnitude for x, value in inputs.items()):
        for converted, result in _ways(formula, inputs, Q(_as_number(answer))):
            if result is not None and _gives(formula, converted, result):
                return {x: _as_number(value) for x, value in converted.items()}, _as_number(result)
    return in_metres, in_si(answer)
