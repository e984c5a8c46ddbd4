"""Fit Hermia's four laws to a test, rank them, and say which the readings cannot rule out."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from filtlib.cake.lines import student_t
from filtlib.membrane.blocking import LAWS, hermia_flux
from filtlib.membrane.decline import Decline, read_decline
from filtlib.results import Result, Table
from filtlib.units import InputError, Quantity
from filtlib.units.errors import pick
from filtlib.units.formatting import number_text
from filtlib.units.kinds import TIME
from filtlib.units.registry import quantity

CONFIDENCE = 0.99
# ln(k_f × duration), from no visible decline to a collapse within the first interval.
_SEARCH = np.linspace(np.log(1e-6), np.log(1e6), 49)
# Readings are never better than this fraction of the flux. It keeps round-off out of verdicts.
_FINEST_SCATTER = 1e-6


@dataclass(frozen=True, repr=False)
class LawFit(Result):
    """One law's best fit. `misfit` is the root-mean-square residual over the mean flux.

    `initial_flux` and `fouling_rate` count time from `start`, the time of the first reading.
    """

    law: str
    exponent: float
    initial_flux: Quantity
    fouling_rate: Quantity
    misfit: float
    plausible: bool
    start: Quantity

    def flux(self, *, time: Any) -> Quantity:
        """The fitted flux, at times on the same clock as the readings."""
        elapsed = TIME.to_si(time, "time") - self.start.magnitude
        if np.min(elapsed) < -1e-9 * self.start.magnitude:
            raise InputError(f"time is before the first reading, which was at {self.start}.")
        flux = hermia_flux.formula(
            law=self.law,
            initial_flux=self.initial_flux.magnitude,
            fouling_rate=self.fouling_rate.magnitude,
            time=np.maximum(elapsed, 0),
        )
        return quantity(flux, "m/s")


@dataclass(frozen=True, eq=False, repr=False)
class FoulingFit(Result):
    """The four fits, best first; `fit["cake"]` is one. `time` and `flux` are the fitted points."""

    ranking: tuple[LawFit, ...]
    notes: tuple[str, ...]
    time: Quantity = field(repr=False)
    flux: Quantity = field(repr=False)

    @property
    def best(self) -> LawFit:
        return self.ranking[0]

    @property
    def plausible(self) -> tuple[str, ...]:
        """The laws that the readings cannot tell from the best, the best included."""
        return tuple(fit.law for fit in self.ranking if fit.plausible)

    @property
    def decisive(self) -> bool:
        """Whether the readings rule out all the laws but one."""
        return len(self.plausible) == 1

    def __getitem__(self, law: str) -> LawFit:
        return pick({fit.law: fit for fit in self.ranking}, law, "law")

    def _tables(self) -> list[Table]:
        rows = [
            (
                fit.law,
                fit.initial_flux.to("L/m2/h"),
                fit.fouling_rate.to("1/h"),
                f"{100 * fit.misfit:.2f} %",
                "possible" if fit.plausible else "ruled out",
            )
            for fit in self.ranking
        ]
        return [Table(("Law", "Initial flux", "Fouling rate", "Misfit", "Verdict"), rows)]


def _lowest(function: Callable[[float], float], near: float, far: float) -> float:
    """A golden-section search, since a browser has no scipy."""
    share = (3 - 5**0.5) / 2
    best = near + share * (far - near)
    least = function(best)
    while abs(far - near) > 1e-9:
        trial = best + share * (far - best)
        if (value := function(trial)) < least:
            near, best, least = best, trial, value
        else:
            near, far = trial, near
    return best


def _least_squares(readings: Decline, law: str) -> tuple[float, float, Any]:
    """J₀, k_f and the residuals. J₀ is linear, so only k_f needs a search."""

    def trial(place: float) -> tuple[float, float, Any]:
        rate = float(np.exp(place) / readings.elapsed[-1])
        shape = readings.shape(LAWS[law], rate)
        initial = float(shape @ readings.flux / (shape @ shape))
        return initial, rate, readings.flux - initial * shape

    def squares(place: float) -> float:
        return float(np.sum(trial(place)[2] ** 2))

    nearest = int(np.argmin([squares(place) for place in _SEARCH]))
    bounds = _SEARCH[max(nearest - 1, 0)], _SEARCH[min(nearest + 1, len(_SEARCH) - 1)]
    return trial(_lowest(squares, *bounds))


def _drift(residuals: Any, finest: float) -> float:
    """The correlation of each residual with the next, if positive."""
    return max(0.0, residuals[:-1] @ residuals[1:] / max(residuals @ residuals, finest))


def _notes(plausible: list[str], declines: bool, drifts: bool, lost: float) -> tuple[str, ...]:
    if not declines:
        return ("The flux does not fall by more than its scatter, so no law can be chosen.",)
    notes = []
    if len(plausible) > 1:
        names = f"{', '.join(plausible[:-1])} and {plausible[-1]}"
        notes.append(
            f"These readings cannot tell the {names} laws apart. The flux fell by "
            f"{number_text(100 * lost, 2)}%: the further it falls, the more the laws differ."
        )
    if drifts:
        notes.append(
            "Even the best law misses the readings in a pattern. The mechanism, the pressure or "
            "the temperature may have changed: fit the early and the late readings separately."
        )
    return tuple(notes)


def fit_fouling(*, time: Any, flux: Any = None, volume: Any = None, area: Any = None) -> FoulingFit:
    """Fit Hermia's laws to a dead-end test at constant pressure, by least squares on the flux.

    Give `flux`, or the cumulative `volume` and the `area`. A law is ruled out when its sum of
    squares exceeds the best law's by more than the scatter explains, at 99% confidence.

    >>> fit = fit_fouling(time=[0, 300, 800, 1500, 2400], flux=[6e-5, 3e-5, 2e-5, 1.5e-5, 1.2e-5])
    >>> fit.best.law, fit.best.fouling_rate, fit.decisive
    ('cake', 0.01 1/s, True)
    """
    readings = read_decline(time, flux, volume, area)
    count, mean = len(readings.flux), float(readings.flux.mean())
    fits = {law: _least_squares(readings, law) for law in LAWS}
    squares = {law: float(residuals @ residuals) for law, (_, _, residuals) in fits.items()}
    order = sorted(LAWS, key=squares.__getitem__)
    least, finest = squares[order[0]], count * (_FINEST_SCATTER * mean) ** 2
    drift = _drift(fits[order[0]][2], finest)
    margin = max(least, finest) / (count - 2) * student_t(count - 2, CONFIDENCE) ** 2
    declines = bool(np.sum((readings.flux - mean) ** 2) > least + margin)
    # Residuals that drift together hold less evidence than their number suggests.
    limit = least + margin * (1 + drift) / (1 - drift)
    plausible = [law for law in order if squares[law] <= limit or not declines]
    ranking = tuple(
        LawFit(
            law=law,
            exponent=LAWS[law].exponent,
            initial_flux=quantity(fits[law][0], "m/s"),
            fouling_rate=quantity(fits[law][1], "1/s"),
            misfit=(squares[law] / count) ** 0.5 / mean,
            plausible=law in plausible,
            start=quantity(readings.start, "s"),
        )
        for law in order
    )
    lost = 1 - LAWS[order[0]].decline(fits[order[0]][1] * readings.elapsed[-1])
    return FoulingFit(
        ranking,
        _notes(plausible, declines, drift > 2.5 / count**0.5, lost),
        time=quantity(readings.start + readings.middles, "s"),
        flux=quantity(readings.flux, "m/s"),
    )
