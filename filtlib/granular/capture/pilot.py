"""`fit_pilot`: the constants of linear blocking, from a pilot filter's record."""

from dataclasses import dataclass, field, replace
from functools import cache
from typing import Any

import numpy as np

from filtlib.cake import lines
from filtlib.cake.evidence import paired
from filtlib.granular.capture import clogging
from filtlib.granular.capture.collector import SOME_VELOCITY
from filtlib.results import Result, Table
from filtlib.units import InputError, Quantity
from filtlib.units.errors import pick
from filtlib.units.formatting import number_text
from filtlib.units.kinds import DEPTH, HEAD, POROSITY
from filtlib.units.registry import quantity

# Each constant's unit, and its powers of λ₀, σ_u, n_u and I₀, whose logarithms are fitted.
_CONSTANTS = {
    "filter_coefficient": ("1/m", (1, 0, 0, 0)),
    "capacity": ("kg/m3", (0, 1, 0, 0)),
    "deposit_density": ("kg/m3", (0, 1, -1, 0)),
    "fill_limit": ("", (0, 0, 1, 0)),
    "clean_gradient": ("", (0, 0, 0, 1)),
}
_FEWEST = 5
_FULLEST = 0.999
_FINEST_SCATTER = 1e-6


@dataclass(frozen=True, kw_only=True, eq=False)
class PilotFit(Result):
    """A pilot's constants, named as `filter_run` takes them, and the fitted record.

    Without head losses, only the first two are known.
    """

    filter_coefficient: Quantity
    capacity: Quantity
    deposit_density: Quantity | None = None
    fill_limit: float | None = None
    clean_gradient: float | None = None
    fitted_filtrate: Quantity = field(repr=False)
    fitted_head_loss: Quantity | None = field(repr=False)
    notes: tuple[str, ...]
    _factors: dict[str, float] = field(repr=False)

    def interval(self, name: str) -> tuple[Any, Any]:
        """A constant's 95% interval, from the scatter of the readings alone."""
        factor, value = pick(self._factors, name, "fitted constant"), getattr(self, name)
        return value / factor, min(value * factor, 1.0) if name == "fill_limit" else value * factor

    def _tables(self) -> list[Table]:
        def ends(name: str) -> str:
            return " to ".join(
                number_text(getattr(x, "magnitude", x), 3) for x in self.interval(name)
            )

        rows = [(name.replace("_", " "), getattr(self, name), ends(name)) for name in self._factors]
        return [Table(("Constant", "Fitted", "95% interval"), rows)]


@cache
def _gauss() -> tuple[Any, Any]:
    return np.polynomial.legendre.leggauss(48)


@dataclass(frozen=True)
class _Column:
    """A test in SI, and what the model makes of it for the logarithms of the constants."""

    times: Any
    depth: float
    velocity: float
    concentration: float

    def passing(self, logs: Any, depth: Any) -> Any:
        return clogging.blocking_penetration.formula(
            time=self.times[:, None],
            depth=depth,
            velocity=self.velocity,
            concentration=self.concentration,
            filter_coefficient=np.exp(logs[0]),
            capacity=np.exp(logs[1]),
        )

    def filtrate(self, logs: Any) -> Any:
        return self.concentration * self.passing(logs, self.depth)[:, 0]

    def head_loss(self, logs: Any) -> Any:
        coefficient, capacity, fill_limit, gradient = np.exp(logs)
        nodes, weights = _gauss()
        age = self.velocity * self.concentration * coefficient * self.times[:, None] / capacity
        # σ/σ_u = (1 − 1/E)·C/C₀, and only the filled share of the pores counts.
        filled = -np.expm1(-age) * self.passing(logs, self.depth * (nodes + 1) / 2) * fill_limit
        gradients = clogging.clogged_gradient.formula(
            clean_gradient=gradient, deposit=filled, porosity=1, deposit_density=1
        )
        return gradients @ weights * self.depth / 2

    def first_guess(self, filtrates: Any) -> list[float]:
        """ln(C₀/C − 1) falls in a straight line, from about λ₀L."""
        is_below = filtrates < self.concentration
        if len(np.unique(self.times[is_below])) < 3:
            raise InputError("filtrate is not below concentration. Check their units.")
        odds = np.log(self.concentration / filtrates[is_below] - 1)
        line = lines.least_squares(self.times[is_below], odds)
        if -line.slope <= lines.student_t(len(odds) - 2) * (line.slope_error or 0):
            raise InputError(
                "The filtrate does not worsen by more than its scatter, so it does not show the "
                "bed's capacity. Leave out the hours of ripening, run the pilot for longer, or "
                "sample higher in the bed."
            )
        coefficient = np.logaddexp(0, line.intercept) / self.depth
        capacity = self.velocity * self.concentration * coefficient / -line.slope
        return [np.log(coefficient), np.log(capacity)]


def _fitted(column: _Column, filtrates: Any, heads: Any) -> tuple[Any, Any, list[Any]]:
    """The logarithms, their covariance, and the misses of each series in units of its scatter."""
    from scipy.optimize import least_squares

    def misses(logs: Any) -> list[Any]:
        found = [np.log(filtrates / column.filtrate(logs))]
        return found if heads is None else [*found, (heads - column.head_loss(logs)) / heads.max()]

    logs, highest = column.first_guess(filtrates), [np.inf, np.inf]
    if heads is not None:
        logs += [np.log(0.6), np.log(heads[heads > 0][0] / column.depth)]
        highest += [np.log(_FULLEST), np.inf]
    scatters = np.full(len(logs) // 2, 0.05)

    def scaled(logs: Any) -> Any:
        return np.ravel(misses(logs) / scatters[:, None])

    # Each series is weighted by its own scatter, which the round before has shown.
    for _ in range(3):
        found = least_squares(scaled, logs, bounds=(-np.inf, highest))
        logs, before = found.x, scatters
        squares = np.sum(np.square(misses(logs)), axis=1)
        scatters = np.maximum(np.sqrt(squares / (len(filtrates) - 2)), _FINEST_SCATTER)
    slopes = found.jac * np.repeat(before / scatters, len(filtrates))[:, None]
    return logs, np.linalg.inv(slopes.T @ slopes), list(misses(logs) / scatters[:, None])


def _notes(logs: Any, factors: dict[str, float], misses: list[Any]) -> list[str]:
    notes = []
    for name, series in zip(("filtrate", "head loss"), misses, strict=False):
        # Chance gives neighbours a correlation of about 1/√n.
        if series[:-1] @ series[1:] / len(series) > 2 / len(series) ** 0.5:
            notes.append(
                f"The model misses the {name} in a pattern, so the intervals are too narrow. "
                "Look for ripening, a graded bed, or a feed or a rate that changed."
            )
    if len(logs) > 2 and np.exp(logs[2]) > _FULLEST - 1e-3:
        notes.append("The head loss rises faster than full pores explain. Look for a surface mat.")
    if vague := [name.replace("_", " ") for name, factor in factors.items() if factor > 2]:
        notes.append(f"The record does not fix these within a factor of 2: {', '.join(vague)}.")
    return notes


def fit_pilot(
    *,
    time: Any,
    filtrate: Any,
    depth: Any,
    velocity: Any,
    concentration: Any,
    head_loss: Any = None,
    porosity: Any = None,
) -> PilotFit:
    """Fit lesson 10's model to a uniform pilot bed, run at a constant rate on a steady feed.

    `filtrate` is the concentration at `depth` at each `time`, and gives λ₀ and the capacity σ_u.
    The `head_loss` down to that depth, with the clean `porosity`, splits σ_u into ρ_d and n_u.
    Leave out the first readings if the bed was still ripening.

    >>> from filtlib import Q
    >>> pilot = fit_pilot(time=Q([0, 6, 12, 18, 24], "h"), depth="0.7 m", velocity="6 m/h",
    ...     filtrate=Q([0.0745, 0.139, 0.258, 0.473, 0.853], "mg/L"), concentration="10 mg/L")
    >>> round(pilot.filter_coefficient, 1), round(pilot.capacity, 1)
    (7 1/m, 4 kg/m³)
    """
    solids = clogging.SOME_CONCENTRATION
    times, filtrates = paired(time, solids.to_si(filtrate, "filtrate"), "filtrate")
    if len(times) < _FEWEST or np.any(np.diff(times) <= 0):
        raise InputError(f"A pilot's record needs {_FEWEST} readings or more, at rising times.")
    if (head_loss is None) != (porosity is None):
        raise InputError("Give head_loss and porosity together, or neither.")
    column = _Column(
        times,
        replace(DEPTH, above=0).scalar(depth, "depth"),
        SOME_VELOCITY.scalar(velocity, "velocity"),
        solids.scalar(concentration, "concentration"),
    )
    heads, pores = None, 1.0
    if head_loss is not None:
        heads = paired(time, HEAD.to_si(head_loss, "head_loss"), "head_loss")[1]
        pores = POROSITY.scalar(porosity, "porosity")
        if heads[-1] <= heads[0]:
            raise InputError("head_loss does not rise, so it says nothing about the deposit.")
    logs, covariance, misses = _fitted(column, filtrates, heads)
    values: dict[str, Any] = {}
    factors = {}
    for name, (unit, all_powers) in list(_CONSTANTS.items())[: 2 if heads is None else None]:
        powers = np.array(all_powers[: len(logs)])
        value = float(np.exp(powers @ logs)) / (pores if name == "deposit_density" else 1)
        values[name] = quantity(value, unit) if unit else value
        reach = lines.student_t(len(times) - 2) * np.sqrt(powers @ covariance @ powers)
        factors[name] = float(np.exp(min(reach, 20)))
    return PilotFit(
        **values,
        fitted_filtrate=quantity(column.filtrate(logs), "kg/m3"),
        fitted_head_loss=None if heads is None else quantity(column.head_loss(logs), "m"),
        notes=tuple(_notes(logs, factors, misses)),
        _factors=factors,
    )
