"""The reports on a cake test, at constant pressure or at constant rate."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from filtlib import cake
from filtlib.cake import constant_pressure as laws
from filtlib.cake.kinds import FEED, SOLIDS
from filtlib.cake.lines import least_squares
from filtlib.laboratory.reports import logs
from filtlib.laboratory.reports.estimates import Estimate
from filtlib.laboratory.reports.inputs import GAUGE, Inputs
from filtlib.laboratory.reports.report import Report
from filtlib.laboratory.reports.scatter import Constants, covariance, drift_factor
from filtlib.readings import FiltrateLog, PressureLog
from filtlib.readings.disturbances import interval_edges
from filtlib.readings.log import series_of, steady_readings
from filtlib.readings.questions import Note
from filtlib.results import Table
from filtlib.show.chart_marks import Line
from filtlib.units import InputError
from filtlib.units.errors import collect_warnings
from filtlib.units.kinds import AREA, GRAIN_DENSITY, POROSITY, PRESSURE, RESISTANCE
from filtlib.units.registry import quantity

_INTERVALS = 15


def _makeup(solids: Any, porosity: Any, grain_density: Any) -> dict[str, Any]:
    if (porosity is None) != (grain_density is None):
        raise InputError("A grain size needs both the cake's porosity and the grain density.")
    return {
        "solids_per_filtrate": (SOLIDS, solids),
        "porosity": (POROSITY, porosity),
        "grain_density": (GRAIN_DENSITY, grain_density),
    }


def _resistances(line: Any, given: Any) -> dict[str, Any]:
    """What follows from either kind of test's line."""
    results = {"slope": line.slope, "intercept": line.intercept}
    with collect_warnings():  # the fit's own notes tell of a negative constant
        if solids := given.solids_per_filtrate:
            alpha = line.resistance_per_mass(solids_per_filtrate=solids, fluid=given.fluid)
            results["cake resistance"] = alpha
        results["medium resistance"] = line.medium_resistance(fluid=given.fluid)
    if solids and given.porosity and alpha.magnitude > 0:
        results["grain size"] = cake.kozeny_diameter(
            resistance_per_mass=alpha, porosity=given.porosity, grain_density=given.grain_density
        ).to("um")
    return results


def _remarks(results: Mapping[str, Estimate]) -> list[str]:
    notes = []
    if "cake resistance" not in results:
        notes.append("The specific cake resistance α needs the solids per filtrate.")
    cloth = results.get("medium resistance")
    if cloth and cloth.scatter and 0 <= cloth.value.magnitude < 2 * cloth.scatter.magnitude:
        notes.append("The medium resistance is too small for this test to tell it from zero.")
    if "grain size" in results:
        notes.append(logs.KOZENY_NOTE)
    return notes


def _constants(log: FiltrateLog, fit: cake.Fit, held: bool) -> Constants:
    """a and b, with the fit's own standard errors, or those of Δt/ΔV if they are larger.

    A wobble in the pressure shifts every later reading, and a plot of t/V hides that. Each
    interval's Δt/ΔV = a(V₁ + V₂) + b stands alone.
    """
    values, count = np.array([fit.slope.magnitude, fit.intercept.magnitude]), 2 - held
    if fit.slope_error is None:
        return Constants(values, None, 0)
    errors = np.array([getattr(x, "magnitude", 0) for x in (fit.slope_error, fit.intercept_error)])
    freedom = len(fit.readings.index) - count
    time, volume = steady_readings(log)
    if fit.start is None and time[0] > 0:
        time, volume = np.r_[0, time], np.r_[0, volume]
    edges = interval_edges(time, _INTERVALS)
    rising = np.diff(volume[edges]) > 0
    sums = (volume[edges][1:] + volume[edges][:-1])[rising]
    if len(np.unique(sums)) > count:
        slowness = np.diff(time[edges])[rising] / np.diff(volume[edges])[rising]
        line = least_squares(sums, slowness - held * values[1], through_zero=held)
        spread = covariance(np.column_stack([sums, np.ones_like(sums)])[:, :count], line.residuals)
        errors[:count] = np.maximum(errors[:count], np.sqrt(np.diag(spread)))
        freedom = len(sums) - count
    return Constants(values, np.diag(errors**2), freedom)


def _line_charts(points: Table, labels: tuple[str, str], line: tuple[float, float]) -> Any:
    x, y, residuals = np.array(points.rows).T[-3:]
    ends = np.array([0, x.max()])
    return logs.fit_charts(
        labels,
        (x, y),
        [Line(ends, line[0] * ends + line[1], "fitted line")],
        100 * residuals / np.where(y > 0, y, np.abs(y).max() or 1),
        f"The test's {labels[1]} against {labels[0]}, with the fitted straight line.",
    )


def _with_cloth(log: FiltrateLog, free: cake.Fit, cloth: float, fluid: Any) -> tuple[Any, float]:
    """The fit with a known cloth, and how far its slope falls for each unit more of intercept."""
    time, volume = steady_readings(log)
    same = {name: getattr(free, name) for name in ("area", "pressure", "start", "weighting")}
    volume = np.maximum(volume, 0)
    fit, other = (
        cake.fit(time=time, volume=volume, medium_resistance=x, fluid=fluid, **same)
        for x in (cloth, 2 * cloth + 1e9)
    )
    trade = (fit.slope - other.slope).magnitude / (other.intercept - fit.intercept).magnitude
    return fit, trade


def cake_report(
    log: FiltrateLog,
    *,
    area: Any,
    pressure: Any,
    solids_per_filtrate: Any = None,
    fluid: Any = None,
    uncertainty: Mapping[str, Any] | None = None,
    medium_resistance: Any = None,
    porosity: Any = None,
    grain_density: Any = None,
) -> Report:
    """The line's constants, the specific cake resistance α and the cloth's R_m, from a log.

    The log may be a window. α is the result "cake resistance", and needs `solids_per_filtrate`.
    A known `medium_resistance` leaves only the slope to fit. The cake's `porosity` and the
    `grain_density` add a "grain size". `uncertainty` gives the standard uncertainty of any of
    these numbers, or of the "viscosity", with a unit or in per cent.
    """
    logs.require(log, FiltrateLog, "filtrate_log")
    inputs = Inputs(
        uncertainty,
        fluid,
        area=(AREA, area),
        pressure=(PRESSURE, pressure),
        **_makeup(solids_per_filtrate, porosity, grain_density),
        medium_resistance=(RESISTANCE, medium_resistance),
    )
    fit, trade = log.cake_fit(area=area, pressure=pressure), 0.0
    if held := medium_resistance is not None:
        free, (fit, trade) = fit, _with_cloth(log, fit, inputs.values["medium_resistance"], fluid)
        # What the log itself doubts holds for either fit.
        fit = replace(fit, notes=(*fit.notes, *(x for x in free.notes if isinstance(x, Note))))

    def calculate(given: Any) -> dict[str, Any]:
        a, b = given.fit
        setting = {"area": given.area, "pressure": given.pressure}
        if held:
            cloth = {"medium_resistance": given.medium_resistance, "fluid": given.fluid}
            known = laws.intercept.formula(**cloth, **setting)
            a, b = a - trade * (known - b), known
        line = replace(fit, slope=quantity(a, "s/m6"), intercept=quantity(b, "s/m3"), **setting)
        results = _resistances(line, given)
        return {k: x for k, x in results.items() if not (held and k == "medium resistance")}

    results = inputs.results(calculate, _constants(log, fit, held))
    used = fit.readings
    x, y = ("V", "t/V") if fit.start is None else ("V + V₁", "(t − t₁)/(V − V₁)")
    litres = (used.volume.m_as("L"), used.x.m_as("L"))
    points = Table(
        ("t (s)", "V (L)", f"x = {x} (L)", f"y = {y} (s/L)", "residual (s/L)"),
        *logs.thinned(used.time.magnitude, *litres, used.y.m_as("s/L"), fit.residuals.m_as("s/L")),
    )
    start = f"{series_of(log).moment(0)}, which is t₁ and V₁"
    origin = "the start of the test" if fit.start is None else start
    how = f"least squares, measured from {origin}, with {fit.weighting} weighting"
    how += ", and the intercept held at the known cloth's" * held
    notes = [note for note in fit.notes if "(0, 0)" not in note or log.number[0]]
    line = (fit.slope.m_as("s/L2"), fit.intercept.m_as("s/L"))
    return Report(
        "Cake filtration test",
        results,
        logs.method(log, how, inputs),
        points,
        (*log.notes, *notes, *_remarks(results)),
        fit,
        lambda: _line_charts(points, (f"{x} (L)", f"{y} (s/L)"), line),
        logs.summary(log),
        log.source,
    )


def constant_rate_report(
    log: PressureLog,
    *,
    flow: Any,
    area: Any,
    solids_per_filtrate: Any = None,
    fluid: Any = None,
    uncertainty: Mapping[str, Any] | None = None,
    porosity: Any = None,
    grain_density: Any = None,
) -> Report:
    """As `cake_report`, from the pressure against time at a constant `flow`.

    The uncertainty of "pressure" is that of the gauge's calibration, in per cent.
    """
    logs.require(log, PressureLog, "pressure_log")
    inputs = Inputs(
        uncertainty,
        fluid,
        area=(AREA, area),
        flow=(FEED, flow),
        pressure=GAUGE,
        **_makeup(solids_per_filtrate, porosity, grain_density),
    )
    fit = cake.fit_constant_rate(time=log.time, pressure=log.pressure, flow=flow, area=area)
    time, residuals, spread = fit.time.magnitude, fit.residuals.magnitude, None
    if len(time) > 2:
        spread = covariance(np.column_stack([time, np.ones_like(time)]), residuals)
        spread *= drift_factor(residuals) ** 2

    def calculate(given: Any) -> dict[str, Any]:
        slope, intercept = given.pressure * given.fit / 1000
        line = replace(
            fit,
            slope=quantity(slope, "kPa/s").to("Pa/s"),
            intercept=quantity(intercept, "kPa").to("Pa"),
            flow=FEED.wrap(given.flow),
            area=AREA.wrap(given.area),
        )
        return _resistances(line, given) | {"intercept": line.intercept.to("kPa")}

    line = np.array([fit.slope.magnitude, fit.intercept.magnitude])
    results = inputs.results(calculate, Constants(line, spread, len(time) - 2))
    labels = ("Time (s)", "Pressure drop (kPa)")
    rows = logs.thinned(time, fit.pressure.m_as("kPa"), residuals / 1000)
    points = Table(("time (s)", "pressure drop (kPa)", "residual (kPa)"), *rows)
    how = "least squares on the pressure against time"
    return Report(
        "Cake filtration test at constant rate",
        results,
        logs.method(log, how, inputs),
        points,
        (*log.notes, *fit.notes, *_remarks(results)),
        fit,
        lambda: _line_charts(points, labels, tuple(line / 1000)),
        logs.summary(log),
        log.source,
    )
