"""What every fit to a test shares: readings in pairs, and constants with their errors."""

from typing import Any

import numpy as np

from filtlib.cake import lines
from filtlib.units import InputError, Quantity
from filtlib.units.formatting import number_text
from filtlib.units.kinds import TIME

ROUNDING = 1e-9


def paired(time: Any, readings: Any, name: str) -> tuple[Any, Any]:
    """The times in SI, and as many readings."""
    times, values = np.atleast_1d(TIME.to_si(time, "time")), np.atleast_1d(readings)
    if times.ndim > 1 or values.ndim > 1:
        raise InputError(f"time and {name} must each be one list of readings, not a table.")
    if len(times) != len(values):
        raise InputError(f"time has {len(times)} readings, but {name} has {len(values)}.")
    return times, values


def without_round_off(line: lines.Line, x: Any, y: Any) -> lines.Line:
    """Otherwise perfect readings could show a negative cloth, or an error of 10⁻¹¹."""
    noise = ROUNDING * y.max()

    def kept(value: Any, reach: float = 1) -> Any:
        return value if value is None or abs(value) * reach > noise else 0.0

    return lines.Line(
        kept(line.slope, x.max()),
        kept(line.intercept),
        kept(line.slope_error, x.max()),
        kept(line.intercept_error),
        np.where(abs(line.residuals) > noise, line.residuals, 0.0),
    )


def with_error(value: Quantity, error: Quantity | None) -> str:
    if error is None:
        return str(value)
    return f"{value} ± {number_text(error.magnitude, 2)} (approximate standard error)"
