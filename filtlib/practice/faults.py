"""Running an instructor's Python: what it asks for, and its errors as sentences with a line."""

import inspect
import runpy
import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from types import CodeType
from typing import Any

import pint

from filtlib import limits, practice
from filtlib.practice.givens import Numbers
from filtlib.units import InputError
from filtlib.units.registry import ConversionError

_PLAIN = (
    "If the formulas are meant for plain numbers, as on a calculator, add plain_numbers=True to "
    "the Template, and do each conversion in the formula."
)
_IMPORTS = {
    "Q": "from filtlib import Q",
    "math": "import math",
    "np": "import numpy as np",
    "plt": "import matplotlib.pyplot as plt",
    "practice": "from filtlib import practice",
}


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


def line_in(error: BaseException, file: str) -> int | None:
    """The last line of `file` that ran before the error."""
    if isinstance(error, SyntaxError) and error.filename == file:
        return error.lineno
    frames = traceback.extract_tb(error.__traceback__)
    return next((frame.lineno for frame in reversed(frames) if frame.filename == file), None)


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
    if isinstance(error, SyntaxError) and error.msg.startswith("leading zeros"):
        return "Write a number with no 0 in front: 3, not 03."  # Python's advice gives octal
    if isinstance(error, SyntaxError):
        return f"Python cannot read this: {error.msg}."
    if isinstance(error, NameError):
        ours = {name: f"from filtlib.practice import {name}" for name in practice.__all__}
        if line := (ours | _IMPORTS).get(error.name or ""):
            return f"NameError: {error}. Add this line at the top of the file: {line}"
    if isinstance(error, InputError) or str(error).startswith("The problem has no"):
        return str(error)
    return f"{type(error).__name__}: {error}"


def names_in(path: Path) -> dict[str, Any]:
    """The names that an instructor's Python file defines."""
    limits.PLAN.check(path.stat().st_size, path)
    try:
        return runpy.run_path(str(path))
    except Exception as error:
        line = line_in(error, str(path))
        place = f"{path}, line {line}" if line else path
        raise InputError(f"{place}: {in_words(error)}") from error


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
