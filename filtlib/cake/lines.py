"""Least-squares lines, and the signs that a line is the wrong shape. Each takes linear time."""

from functools import cache
from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

# With thousands of readings any departure is significant, so it must also be this large.
_VISIBLE_BEND = 0.03
_VISIBLE_STRAY = 0.05


class Line(NamedTuple):
    """The errors are None when the points are too few to show any scatter."""

    slope: float
    intercept: float
    slope_error: float | None
    intercept_error: float | None
    residuals: Any


def _within(angle: float, freedom: int) -> float:
    """P(|T| < √ν tan θ), by the finite series 26.7.3 and 26.7.4 of Abramowitz and Stegun."""
    steps = np.arange(2 + freedom % 2, freedom, 2)
    series = np.sin(angle) * (1 + np.cumprod((steps - 1) / steps * np.cos(angle) ** 2).sum())
    if freedom % 2:
        return 2 / np.pi * (angle + (freedom > 1) * series * np.cos(angle))
    return series


@cache
def student_t(freedom: int, confidence: float = 0.95) -> float:
    """The half-width of a two-sided interval, in standard errors. A browser has no scipy."""
    low, high = 0.0, np.pi / 2
    for _ in range(50):
        angle = (low + high) / 2
        low, high = (angle, high) if _within(angle, freedom) < confidence else (low, angle)
    return float(freedom**0.5 * np.tan(low))


def least_squares(x: Any, y: Any, weights: Any = None, *, through_zero: bool = False) -> Line:
    weights = np.ones_like(x) if weights is None else weights
    centre, level = (0.0 if through_zero else np.average(z, weights=weights) for z in (x, y))
    spread = np.sum(weights * (x - centre) ** 2)
    slope = float(np.sum(weights * (x - centre) * (y - level)) / spread)
    intercept = float(level - slope * centre)
    residuals = y - slope * x - intercept
    freedom = len(x) - (1 if through_zero else 2)
    if freedom < 1:
        return Line(slope, intercept, None, None, residuals)
    variance = np.sum(weights * residuals**2) / freedom
    at_zero = None if through_zero else float(variance * (1 / weights.sum() + centre**2 / spread))
    return Line(
        slope, intercept, float(variance / spread) ** 0.5, at_zero and at_zero**0.5, residuals
    )


def bend(x: Any, y: Any, weights: Any) -> int:
    """1 if the points clearly curve upwards, −1 if downwards, and otherwise 0."""
    if len(x) < 4 or len(np.unique(x)) < 3:
        return 0
    bow = least_squares(x, ((x - x.min()) / np.ptp(x)) ** 2, weights).residuals
    left = least_squares(x, y, weights).residuals
    curve = least_squares(bow, left, weights, through_zero=True)
    # The parabola's sag below its chord is a quarter of its coefficient.
    if abs(curve.slope) / 4 < _VISIBLE_BEND * abs(np.average(y, weights=weights)):
        return 0
    freedom = len(x) - 3
    error = (curve.slope_error or 0) * ((len(x) - 1) / freedom) ** 0.5
    return int(np.sign(curve.slope)) if abs(curve.slope) > student_t(freedom) * error else 0


def stray(x: Any, y: Any, weights: Any, index: int) -> float:
    """How far one point lies off the line through the rest, as a fraction; 0 if not clearly."""
    rest_x, rest_y, rest_weights = (np.delete(z, index) for z in (x, y, weights))
    if len(x) < 5 or not np.ptp(rest_x):
        return 0
    line = least_squares(rest_x, rest_y, rest_weights)
    expected = line.slope * x[index] + line.intercept
    miss = y[index] - expected
    if expected <= 0 or abs(miss) < _VISIBLE_STRAY * expected:
        return 0
    freedom = len(x) - 3
    variance = np.sum(rest_weights * line.residuals**2) / freedom
    reach = (x[index] - np.average(rest_x, weights=rest_weights)) * (line.slope_error or 0)
    error = (variance * (1 / weights[index] + 1 / rest_weights.sum()) + reach**2) ** 0.5
    return float(miss / expected) if abs(miss) > student_t(freedom, 0.99) * error else 0


def running_median(values: np.ndarray, reach: int, ends: Literal["reflect", "edge"]) -> np.ndarray:
    # Not scipy's median_filter, which in 1.15 corrupts memory at mirrored ends.
    windows = sliding_window_view(np.pad(values, reach, mode=ends), 2 * reach + 1)
    return np.median(windows, axis=1)
