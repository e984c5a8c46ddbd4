"""A problem's numbers in its text."""

import re
from typing import Any

import numpy as np

from filtlib.practice.givens import Numbers, Shown
from filtlib.show.dollars import MATHEMATICS
from filtlib.units import InputError, Q, Quantity
from filtlib.units.formatting import number_text
from filtlib.units.registry import as_latex, unit_text

_PLACEHOLDER = re.compile(r"\[\[(\w+)(?::([^\]]*))?\]\]")


def _in_words(value: Any, exact: bool) -> str:
    if isinstance(value, str):
        return value
    numbers = np.atleast_1d(Q(value).magnitude)
    text = ", ".join(number_text(x, 10 if exact else 4) for x in numbers)
    return f"{text}\N{NO-BREAK SPACE}{unit_text(value)}" if isinstance(value, Quantity) else text


def shown_in(text: str) -> dict[str, str | None]:
    """The names that a text shows, each with the unit to which it is converted, if any."""
    return {found[1]: found[2] for found in _PLACEHOLDER.finditer(text)}


def fill(text: str, numbers: Numbers) -> str:
    """Put in each `[[name]]`, or `[[name:unit]]` to convert it. Between $ signs it is LaTeX."""

    def put(found: re.Match[str]) -> str:
        as_mathematics = any(start < found.start() < end for start, end in formulas)
        try:
            value = getattr(numbers, found[1])
        except AttributeError as error:
            raise InputError(f"[[{found[1]}]] names no given or part. {error}") from None
        if isinstance(value, Shown):
            if as_mathematics or found[2] is not None:
                raise InputError(
                    f"{found[1]!r} is a table, a figure or a file. Write [[{found[1]}]] with no "
                    "unit, and outside any $ signs."
                )
            return value._markdown()
        if found[2] is not None:
            value = Q(value).to(found[2])
        if as_mathematics:
            return as_latex(value)
        # A given is short, and shows in full; a computed number is rounded.
        is_short = isinstance(value, str) or all(
            float(f"{x:.7g}") == x for x in np.atleast_1d(Q(value).magnitude)
        )
        return _in_words(value, exact=is_short)

    formulas = [found.span() for found in MATHEMATICS.finditer(text)]
    return _PLACEHOLDER.sub(put, text).strip("\n")
