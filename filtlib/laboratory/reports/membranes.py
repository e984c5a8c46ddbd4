"""The report on a dead-end membrane test at constant pressure."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from filtlib import membrane
from filtlib.laboratory.reports import logs
from filtlib.laboratory.reports.inputs import GAUGE, Inputs
from filtlib.laboratory.reports.report import Report
from filtlib.laboratory.reports.scatter import Constants, covariance, drift_factor
from filtlib.membrane.decline import FEWEST_INTERVALS
from filtlib.readings import FiltrateLog, FluxLog
from filtlib.readings.disturbances import interval_edges
from filtlib.readings.log import series_of, steady_readings
from filtlib.results import Table
from filtlib.show.chart import Chart
from filtlib.show.chart_marks import Line
from filtlib.units import InputError
from filtlib.units.kinds import AREA, PRESSURE
from filtlib.units.registry import quantity

_FLUX_UNIT = "L/m2/h"
# A fouling rate is reported once it stands this many standard errors above zero.
_CLEAR = 3
_LONG_INTERVALS = 8
# A flux is not steady if its standard deviation over those intervals is this fraction of its mean.
_UNSTEADY = 0.2


def _law_errors(fit: membrane.FoulingFit, end: float) -> np.ndarray:
    """The relative standard errors of J₀, of k_f and of the flux at `end`, by linearising."""
    best = fit.best
    elapsed = np.r_[fit.time.magnitude, end] - best.start.magnitude
    rate, step = best.fouling_rate.magnitude, 1e-4

    def curve(fouling_rate: float) -> np.ndarray:
        return membrane.hermia_flux.formula(
            law=best.law,
            initial_flux=best.initial_flux.magnitude,
            fouling_rate=fouling_rate,
            time=elapsed,
        )

    slopes = np.column_stack([curve(rate), (curve(rate * (1 + step)) - curve(rate)) / step])
    residuals = fit.flux.magnitude - slopes[:-1, 0]
    spread = covariance(slopes[:-1], residuals)
    at_end = slopes[-1] / max(slopes[-1, 0], 1e-300)
    variances = np.r_[np.diag(spread), at_end @ spread @ at_end]
    return np.sqrt(np.abs(variances)) * drift_factor(residuals)


def _mean_flux(mean: float, fluxes: np.ndarray) -> Constants:
    """Its error comes from the `fluxes` in a few long intervals, which are close to independent."""
    spread = np.atleast_2d(np.var(fluxes, ddof=1) / len(fluxes)) if len(fluxes) > 1 else None
    return Constants(np.array([mean]), spread, len(fluxes) - 1)


def _as_steady(log: FiltrateLog | FluxLog, area: float) -> tuple[Constants, np.ndarray, np.ndarray]:
    """The mean flux, and the times and fluxes to plot beside it, all in SI."""
    if isinstance(log, FluxLog):
        time, flux = log.time.m_as("s"), log.flux.m_as("m/s")
        parts = np.array_split(flux, min(len(flux), _LONG_INTERVALS))
        return _mean_flux(flux.mean(), np.array([part.mean() for part in parts])), time, flux
    time, volume = steady_readings(log)

    def fluxes(edges: np.ndarray) -> np.ndarray:
        return np.diff(volume[edges]) / np.diff(time[edges]) / area

    mean = _mean_flux(log.flux(area=area).magnitude, fluxes(interval_edges(time, _LONG_INTERVALS)))
    edges = interval_edges(time)
    return mean, (time[edges][1:] + time[edges][:-1]) / 2, fluxes(edges)


def _why_no_law(mean: Constants, is_fitted: bool) -> str:
    if not is_fitted or mean.spread is None:
        return (
            f"A fouling law needs {FEWEST_INTERVALS + 1} readings or more. The results come from "
            "the mean flux, so they are the clean membrane's only if the flux did not fall."
        )
    deviation = np.sqrt(np.sum(mean.spread) * (mean.freedom + 1)) / mean.values[0]
    if deviation > _UNSTEADY:
        return (
            f"The flux is not steady: it varies by about {deviation:.0%}, but follows no fouling "
            "law. The results come from its mean. Choose a window with one steady pressure."
        )
    return "No fall in the flux stands out from its scatter, so no fouling law is given."


def _charts(points: Table, fit: membrane.FoulingFit | None, ends: np.ndarray) -> dict[str, Chart]:
    minutes, flux, fitted = np.array(points.rows).T
    times = np.linspace(ends[0], ends[1], 60)
    lines = [Line(ends / 60, fitted[[0, -1]], "mean")]
    if fit:
        lines = [Line(times / 60, x.flux(time=times).m_as(_FLUX_UNIT), x.law) for x in fit.ranking]
    drawn = "the four fitted fouling laws, best first" if fit else "its mean"
    return logs.fit_charts(
        ("Time (min)", "Flux (L/m²h)"),
        (minutes, flux),
        lines,
        100 * (flux - fitted) / fitted.mean(),
        f"The flux against time, with {drawn}.",
    )


def _results(given: Any, scale: float) -> dict[str, Any]:
    """The fit holds a mean flux, or else the initial flux, the fouling rate and the final flux."""
    first, *rest = given.fit
    fluxes = {"initial ": scale * first, "final ": scale * rest[1]} if rest else {"": scale * first}
    when, flux = next(iter(fluxes.items()))
    at_20 = membrane.flux_at_20(flux=flux, fluid=given.fluid)
    results = {
        f"{when}flux": quantity(flux, "m/s").to(_FLUX_UNIT),
        f"{when}flux at 20 °C": at_20.to(_FLUX_UNIT),
    }
    if rest:
        results["fouling rate"] = quantity(rest[0], "1/s").to("1/h")
    for when, flux in fluxes.items() if given.pressure else ():
        if flux > 0:
            results[f"{when}resistance"] = membrane.resistance(
                pressure=given.pressure, flux=flux, fluid=given.fluid
            )
    return results


def membrane_report(
    log: FiltrateLog | FluxLog,
    *,
    area: Any = None,
    pressure: Any = None,
    fluid: Any = None,
    uncertainty: Mapping[str, Any] | None = None,
) -> Report:
    """The flux, the resistance and the best fouling law, from a log or a window.

    If the flux does not clearly fall, as with clean water, the report gives its mean. A log of
    filtrate needs the `area`, and a resistance needs `pressure`. `uncertainty` gives the standard
    uncertainty of any of "area", "pressure" and "viscosity", with a unit or in per cent. For a log
    of flux, "flux" in per cent takes the place of "area".
    """
    logs.require(log, FiltrateLog | FluxLog, "filtrate_log or readings.flux_log")
    is_flux = isinstance(log, FluxLog)
    if is_flux != (area is None):
        raise InputError("A log of filtrate needs the membrane's area, and a log of flux does not.")
    size = {"flux": GAUGE} if is_flux else {"area": (AREA, area)}
    inputs = Inputs(uncertainty, fluid, **size, pressure=(PRESSURE, pressure))
    area = inputs.values.get("area")
    constants, times, flux = _as_steady(log, area)
    if constants.values[0] <= 0:
        extent = series_of(log).extent
        raise InputError(f"No filtrate was collected from {extent}. Choose another window.")
    time = log.time.m_as("s") if isinstance(log, FluxLog) else steady_readings(log)[0]
    fit = None
    if len(np.unique(time)) > FEWEST_INTERVALS:
        fit = log.fouling_fit() if isinstance(log, FluxLog) else log.fouling_fit(area=area)
    errors = _law_errors(fit, time[-1]) if fit else np.full(3, np.inf)
    fouls = fit if 0 < errors[1] * _CLEAR < 1 or (fit and fit.decisive) else None
    if fouls:
        best, times, flux = fouls.best, fouls.time.magnitude, fouls.flux.magnitude
        found = (best.initial_flux, best.fouling_rate, best.flux(time=time[-1]))
        values = np.array([x.magnitude for x in found])
        constants = Constants(values, np.diag((errors * values) ** 2), len(flux) - 2)
        fitted = best.flux(time=times).magnitude
        verdict = ", and the others are ruled out" * fouls.decisive
        notes = [f"The {best.law} law fits best{verdict}.", *fouls.notes]
        how = f"least squares on the flux, from {series_of(log).moment(0)}"
    else:
        fitted = np.full(len(times), constants.values[0])
        notes = [_why_no_law(constants, fit is not None)]
        how = "the mean flux" if is_flux else "the slope of volume against time"
    if pressure is None:
        notes.append("A resistance needs the pressure.")
    fluxes = (quantity(x, "m/s").m_as(_FLUX_UNIT) for x in (flux, fitted))
    rows, caption = logs.thinned(times / 60, *fluxes)
    if fouls or not is_flux:
        caption = "Each flux is the mean over one interval, at that interval's middle."
    points = Table(("time (min)", "flux (L/m²h)", "fitted flux (L/m²h)"), rows, caption)
    return Report(
        "Membrane test",
        inputs.results(lambda x: _results(x, x.flux if is_flux else area / x.area), constants),
        logs.method(log, how, inputs),
        points,
        (*notes, *log.notes),
        fit,
        lambda: _charts(points, fouls, time[[0, -1]]),
        logs.summary(log),
        log.source,
    )
