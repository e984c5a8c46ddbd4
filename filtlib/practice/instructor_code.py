"""Running an instructor's Python: what it asks for, and its errors as sentences with a line."""

import inspect
from collections.abc import Iterator
from contextlib import contextmanager
from types import CodeType
from typing import Any

import pint

from filtlib import practice
from filtlib.catalogs import in_plain_words, line_in, not_imported
from filtlib.practice.givens import Numbers
from filtlib.units import InputError
from filtlib.units.registry import ConversionError

_PLAIN = (
    "If the formulas are meant for plain numbers, as on a calculator, add plain_numbers=True to "
    "the Template, and do each conversion in the formula."
)


class Watched(Numbers):
    """Numbers that list the names that a function asks for."""

    def __init__(self, numbers: Numbers, asked: list[str] | None = None) -> None:
        super().__init__(numbers._values)
        self.asked = [] if asked is None else asked

    def __getattr__(self, name: str) -> Any:
        value = super().__getattr__(name)
        self.asked.append(name)
        return value

    def but(self, **changes: Any) -> "Watched":
        return Watched(super().but(**changes), self.asked)


def code_of(item: Any) -> CodeType | None:
    """The code of a function, or of the first one that a part or a given holds."""
    if callable(item):
        return getattr(inspect.unwrap(item), "__code__", None)
    held = item.values() if isinstance(item, dict) else getattr(item, "__dict__", {}).values()
    return next(filter(None, map(code_of, held)), None)


def in_words(error: Exception) -> str:
    if isinstance(error, ConversionError):
        if not error.units1.dimensionality:
            return f"{error} Check the formula, and that each given has its unit. {_PLAIN}"
        return f"{error} Check the formula and the unit."
    if isinstance(error, pint.OffsetUnitCalculusError):
        return (
            "A temperature in °C or °F cannot be multiplied, divided or added to another. Write "
            'n.name.to("K") for the absolute temperature, or n.name.magnitude for the bare number.'
        )
    if isinstance(error, pint.DimensionalityError):
        return (
            f"The units do not agree ({error}). Each given carries its unit, so a constant needs "
            f'one too, as in Q(20, "degC"), and a square root is ** 0.5. {_PLAIN}'
        )
    if isinstance(error, TypeError) and "no implementation found for 'numpy" in str(error):
        return f"{str(error).split(chr(39))[1]} cannot take numbers that have units. {_PLAIN}"
    if isinstance(error, NameError) and error.name in practice.__all__:
        return not_imported(error, f"from filtlib.practice import {error.name}")
    return str(error) if str(error).startswith("The problem has no") else in_plain_words(error)


class _Blamed(InputError):
    """An error that has been given its place."""


@contextmanager
def blamed(item: Any, what: str) -> Iterator[None]:
    """Run a function of a problem. `item` is that function, or the part or given that holds it."""
    try:
        yield
    except Exception as error:
        if isinstance(error, _Blamed):
            raise
        place = ""
        if code := code_of(item):
            line = line_in(error, code.co_filename) or code.co_firstlineno
            place = f"{code.co_filename}, line {line}: "
        raise _Blamed(f"{place}In {what}: {in_words(error)}") from error
