"""Problems whose numbers are read from a picture."""

import math
from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import Any

from filtlib.practice import marking
from filtlib.practice.bank import add
from filtlib.practice.givens import Numbers, remembered
from filtlib.practice.template import Numeric, Template
from filtlib.show.chart_axes import Axis, division
from filtlib.units.registry import quantity

_LEAST, _ROUNDING = 0.02, 0.005


def _misread(template: Template, scales: Mapping[str, Axis], right: Numbers) -> dict[str, float]:
    """By what fraction each answer moves in all, as each reading moves by half a division."""
    parts = [part for part in template.parts if isinstance(part, Numeric)]
    moved = {part.name: 0.0 for part in parts}
    for name, axis in scales.items():
        reading = getattr(right, name)
        half = float(division(axis, reading)) / 2
        n = right.but(**{name: reading + (quantity(half, axis.unit) if axis.unit else half)})
        for part in parts:
            answer = marking.in_unit(part.answer(n), part.unit)
            moved[part.name] += abs(float(answer / getattr(right, part.name)) - 1)
            n = n.but(**{part.name: answer})
    return moved


def add_read(template: Template, **scales: Axis) -> None:
    """Add a problem, and name each given that the student reads, with the axis that it is on.

    Each tolerance then allows for all those readings being out by half a division at once.
    """

    def tolerance(name: str, n: Numbers) -> float:
        moved = remembered(n, _misread, partial(_misread, template, scales, n))[name]
        # An error one way can do more harm than the other way, as in 1/(1 - x).
        return max(_LEAST, math.ceil(1000 * (moved / (1 - moved) + _ROUNDING) - 1e-6) / 1000)

    def fair(part: Any) -> Any:
        is_read = isinstance(part, Numeric)
        return replace(part, tolerance=partial(tolerance, part.name)) if is_read else part

    add(replace(template, parts=[fair(part) for part in template.parts]))
