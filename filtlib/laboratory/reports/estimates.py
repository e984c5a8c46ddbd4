"""A measured value with its standard uncertainty."""

import math
from dataclasses import dataclass
from typing import Any

from filtlib.cake.lines import student_t
from filtlib.units import Q, Quantity
from filtlib.units.formatting import number_text, round_to_figures
from filtlib.units.registry import unit_text

_RAISED = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
# Below this fraction of its value, an uncertainty is only rounding error.
_EXACT = 1e-7
# With this many degrees of freedom, Student's t is the normal distribution.
_MANY = 1000


@dataclass(frozen=True, repr=False)
class Estimate:
    """`uncertainty` is one standard uncertainty, and `scatter` the part that the readings show.

    Both are None if the readings are too few to tell. The scatter has `freedom` degrees of freedom.
    """

    value: Any
    uncertainty: Any
    scatter: Any
    freedom: int = _MANY

    @classmethod
    def of(
        cls, value: Any, scatter: float | None, *shares: float, freedom: int = _MANY
    ) -> "Estimate":
        """`scatter` is in the value's own unit. `shares` are relative, and independent of it."""
        if scatter is None:
            return cls(value, None, None)
        size = abs(Q(value).magnitude)
        scatter = 0.0 if scatter < _EXACT * size else float(scatter)
        unit = value.units if isinstance(value, Quantity) else 1.0
        total = math.hypot(scatter, *(size * x for x in shares))
        return cls(value, total * unit, scatter * unit, freedom)

    @property
    def interval(self) -> tuple[Any, Any] | None:
        """The 95% interval, by Student's t with Welch and Satterthwaite's degrees of freedom."""
        if self.uncertainty is None:
            return None
        total, scatter = Q(self.uncertainty).magnitude, Q(self.scatter).magnitude
        freedom = min(self.freedom * (total / scatter) ** 4, _MANY) if scatter else _MANY
        reach = student_t(max(int(freedom + 1e-9), 1)) * self.uncertainty
        return self.value - reach, self.value + reach

    @property
    def interval_text(self) -> str:
        ends = [Q(end).magnitude for end in self.interval or ()]
        return f"{' to '.join(map(number_text, ends))} {self.unit}".rstrip() if ends else ""

    @property
    def unit(self) -> str:
        return unit_text(Q(self.value))

    def share(self, part: Any) -> str:
        size = abs(Q(self.value).magnitude)
        return (
            f"{number_text(100 * Q(part).magnitude / size, 2)}%"
            if size and part is not None
            else ""
        )

    def __repr__(self) -> str:
        """The uncertainty to two figures, and the value to the same decimal place."""
        value = float(Q(self.value).magnitude)
        error = (
            0 if self.uncertainty is None else round_to_figures(Q(self.uncertainty).magnitude, 2)
        )
        if not error:
            return f"{number_text(value)} {self.unit}".rstrip()
        power = math.floor(math.log10(max(abs(value), error)))
        last = math.floor(math.log10(error)) - 1
        power = 0 if -3 <= power < 4 else power
        pair = " ± ".join(
            f"{round(x, -last) / 10.0**power + 0:.{max(power - last, 0)}f}" for x in (value, error)
        )
        if power:
            pair = f"({pair})×10{str(power).translate(_RAISED)}"
        return f"{pair} {self.unit}".rstrip()
