"""How uncertain a fit's constants are, from the scatter of its readings."""

import math
from typing import NamedTuple

import numpy as np


class Constants(NamedTuple):
    """Fitted `values`. `spread` is their covariance, or None if the readings are too few."""

    values: np.ndarray
    spread: np.ndarray | None
    freedom: int


def drift_factor(residuals: np.ndarray) -> float:
    """How much a standard error grows when each residual follows the one before it."""
    total = float(residuals @ residuals)
    follows = max(float(residuals[:-1] @ residuals[1:]) / total, 0) if total else 0
    return math.sqrt((1 + follows) / (1 - follows))


def covariance(slopes: np.ndarray, residuals: np.ndarray) -> np.ndarray:
    """Of a least-squares fit's constants. `slopes` has a column for each: the model's derivative.

    Large values often scatter more than small ones, so no point counts as better than it was.
    """
    scale = np.maximum(np.abs(slopes).max(axis=0), 1e-300)
    influence = np.linalg.pinv(slopes / scale) / scale[:, None]
    typical = residuals @ residuals / (len(residuals) - slopes.shape[1])
    return influence * np.maximum(residuals**2, typical) @ influence.T


def gauge_fit(terms: np.ndarray, readings: np.ndarray) -> Constants:
    """The constants that multiply the columns of `terms`, by weighted least squares.

    A gauge's error is partly fixed and partly in proportion to its reading. The mixture that the
    residuals make most likely gives the weights.
    """
    scale = np.abs(terms).max(axis=0)
    terms, freedom = terms / scale, len(readings) - terms.shape[1]
    sizes = np.abs(terms @ np.linalg.lstsq(terms, readings, rcond=None)[0])
    trials = []
    for fixed in sizes.max() * np.array([0.03, 0.1, 0.3, 3]):
        errors = np.hypot(sizes, fixed)
        x, y = terms / errors[:, None], readings / errors
        values = np.linalg.lstsq(x, y, rcond=None)[0]
        residuals = y - x @ values
        unlikely = freedom * np.log(residuals @ residuals + 1e-300) + 2 * np.log(errors).sum()
        trials.append((unlikely + np.linalg.slogdet(x.T @ x)[1], values, x, residuals))
    _, values, x, residuals = min(trials, key=lambda trial: trial[0])
    spread = covariance(x, residuals) / np.outer(scale, scale) if freedom else None
    return Constants(values / scale, spread, freedom)
