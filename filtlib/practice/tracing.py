"""Running an instructor's ordinary Python on symbols, to find the formula that it works."""

import inspect
import math
import operator
import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from types import FunctionType
from typing import Any

import numpy as np
import sympy as sp
from sympy.core.relational import Relational

from filtlib.practice.plain_numbers import OnPlainNumbers
from filtlib.units import Q, Quantity
from filtlib.units.equations import is_symbolic
from filtlib.units.registry import as_latex

# No one would write out more, and an iteration's formula doubles in size at each turn.
MOST_TURNS, _MOST_DECISIONS, _MOST_OPERATIONS = 6, 4, 80


class log10(sp.Function):  # type: ignore[misc]
    """sympy's own would be written as a ratio of natural logarithms."""

    def _eval_evalf(self, precision: int) -> Any:
        return (sp.log(self.args[0]) / sp.log(10))._eval_evalf(precision)

    def _latex(self, printer: Any, exp: str | None = None) -> str:
        text = rf"\log_{{10}}\left({printer._print(self.args[0])}\right)"
        return text if exp is None else rf"\left({text}\right)^{{{exp}}}"


class Measured(sp.Symbol):  # type: ignore[misc]
    """A quantity is the same in any unit."""

    def to(self, unit: str) -> "Measured":
        return self


class Constant(Measured):
    """A quantity that is written into a formula. Its name is its LaTeX."""

    @classmethod
    def of(cls, value: Quantity) -> "Constant":
        constant = cls(rf"\left({as_latex(value)}\right)", positive=True)
        constant.value = value
        return constant  # type: ignore[no-any-return]

    def _latex(self, printer: Any) -> str:
        return str(printer._print_Symbol(self) if self in printer._values else self.name)


_IN_SYMBOLS: dict[Any, Callable[..., Any]] = {
    getattr(module, name): function
    for module in (math, np)
    for name, function in {
        "log": lambda x, base=None: log10(x) if base == 10 else sp.log(x, base or sp.E),
        "log10": log10,
        "exp": sp.exp,
        "sqrt": sp.sqrt,
        "ceil": sp.ceiling,
        "floor": sp.floor,
    }.items()
} | {math.pow: operator.pow, np.power: operator.pow}


class _Module:
    def __init__(self, module: Any) -> None:
        self._module = module

    def __getattr__(self, name: str) -> Any:
        return _stand_in(getattr(self._module, name))


def _stand_in(value: Any) -> Any:
    """What a formula sees in place of `math`, `np`, one of their functions, or a quantity."""
    if value is math or value is np:
        return _Module(value)
    if value is Q:
        return lambda *arguments: _stand_in(Q(*arguments))
    if isinstance(value, Quantity) and not np.ndim(value):
        return Constant.of(value)
    if in_symbols := next((f for known, f in _IN_SYMBOLS.items() if known is value), None):
        return lambda *x: (in_symbols if any(map(is_symbolic, x)) else value)(*x)
    return value


def _too_long(*_: Any, **__: Any) -> Any:
    raise ValueError("too long to write as a formula")


def _short_range(*limits: int) -> range:
    return turns if len(turns := range(*limits)) <= MOST_TURNS else _too_long()  # type: ignore[no-any-return]


def _iterates(function: FunctionType) -> bool:
    with suppress(OSError):
        return bool(re.search(r"^\s*while\b.*:", inspect.getsource(function), re.MULTILINE))
    return False


def for_symbols(method: Any) -> Callable[[Any], Any]:
    """A copy of a function, and of the others in its file, that sees the stand-ins."""
    if isinstance(method, OnPlainNumbers):
        return OnPlainNumbers(for_symbols(method.__wrapped__), "")
    if not isinstance(method, FunctionType) or method.__module__.startswith("filtlib."):
        return method  # type: ignore[no-any-return]
    names: dict[str, Any] = {"range": _short_range}

    def copied(value: Any) -> Any:
        if not isinstance(value, FunctionType) or value.__globals__ is not method.__globals__:
            return _stand_in(value)
        if _iterates(value):
            return _too_long
        return FunctionType(value.__code__, names, None, value.__defaults__, value.__closure__)

    def traced(numbers: Any) -> Any:
        formula = copied(method)(numbers)
        return formula if sp.count_ops(formula) <= _MOST_OPERATIONS else _too_long()

    names.update({name: copied(value) for name, value in method.__globals__.items()})
    return traced


@contextmanager
def deciding(values: Mapping[Any, float]) -> Iterator[list[Any]]:
    """Let `if`, `min` and `max` compare symbols by their SI values, and list what they found."""
    found: list[Any] = []
    refuse = Relational.__bool__

    def decide(relation: Any) -> bool:
        constants = {x: x.value.to_base_units().magnitude for x in relation.atoms(Constant)}
        holds = relation.xreplace({**values, **constants})
        if isinstance(holds, Relational) or len(found) >= _MOST_DECISIONS:
            return bool(refuse(relation))
        found.append(relation if holds else relation.negated)
        return bool(holds)

    # sympy offers no hook, and this stands in only where it would have raised an error.
    Relational.__bool__ = decide
    try:
        yield found
    finally:
        Relational.__bool__ = refuse
