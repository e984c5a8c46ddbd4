"""Problems whose formulas are written as on a calculator, with `plain_numbers=True`."""

import copy
from collections.abc import Callable
from typing import Any

from filtlib.practice.givens import Numbers
from filtlib.units import Q, Quantity
from filtlib.units.equations import is_symbolic

# The functions whose result is a number in their part's, given's or column's unit.
_MEASURING = ("answer", "compute", "values")


class _AsWritten:
    """Each number without its unit. `n.fluid` and `n.arguments` keep theirs, for the equations."""

    def __init__(self, numbers: Numbers) -> None:
        self._numbers = numbers

    def __getattr__(self, name: str) -> Any:
        value = getattr(self._numbers, name)
        if isinstance(value, Numbers):
            return _AsWritten(value)
        return value.magnitude if isinstance(value, Quantity) else value

    def but(self, **changes: Any) -> "_AsWritten":
        return _AsWritten(self._numbers.but(**changes))


class OnPlainNumbers:
    """A function that sees bare numbers, and whose result is in `unit`."""

    def __init__(self, function: Callable[[Any], Any], unit: str) -> None:
        self.__wrapped__, self._unit = function, unit

    def __call__(self, numbers: Numbers) -> Any:
        result = self.__wrapped__(_AsWritten(numbers))
        if isinstance(result, _AsWritten):
            return result._numbers
        return Q(result, self._unit) if self._unit and not is_symbolic(result) else result


def in_plain_numbers(item: Any, unit: str = "") -> Any:
    """A copy of a function, or of some givens or parts, in which each function is so changed."""
    if callable(item):
        return item if isinstance(item, OnPlainNumbers) else OnPlainNumbers(item, unit)
    if isinstance(item, dict):
        return {name: in_plain_numbers(inner) for name, inner in item.items()}
    if isinstance(item, list | tuple):
        return [in_plain_numbers(inner, unit) for inner in item]
    if not type(item).__module__.startswith("filtlib.practice."):
        return item
    # A mistake has no unit of its own, and takes its part's.
    changed, unit = copy.copy(item), getattr(item, "unit", unit)
    for name, inner in vars(item).items():
        vars(changed)[name] = in_plain_numbers(inner, unit * (name in (*_MEASURING, "mistakes")))
    return changed
