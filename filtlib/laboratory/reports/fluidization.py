"""The report on a fluidization column: the head loss and the bed's height against upward flow."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from filtlib import granular
from filtlib.cake.lines import least_squares
from filtlib.laboratory.reports import columns, logs
from filtlib.laboratory.reports.estimates import Estimate
from filtlib.laboratory.reports.inputs import Inputs
from filtlib.laboratory.reports.report import Report
from filtlib.laboratory.reports.scatter import Constants, covariance, gauge_fit
from filtlib.readings import ColumnTest
from filtlib.results import Table
from filtlib.show.chart import Chart
from filtlib.show.chart_axes import axis_over
from filtlib.show.chart_marks import Line, Points
from filtlib.units import InputError
from filtlib.units.kinds import LENGTH, POROSITY
from filtlib.units.registry import quantity

_MOST_TRIED = 60
# The two branches must stand this far apart, as a fraction of the plateau, at the test's ends.
_APART = 0.1
_LIFTED = 1.02
_NEEDS = (
    "The fit needs five readings or more: at two flows or more with the bed at rest, "
    "and at two or more with it fluidized."
)


def _onset(constants: np.ndarray) -> float:
    linear, quadratic, plateau = constants
    # A bed in laminar flow may be fitted with a B₂ just below zero.
    if linear <= 0 or plateau <= 0 or linear**2 + 4 * quadratic * plateau <= 0:
        return np.nan
    return granular.forchheimer_velocity.formula(
        head_loss=plateau, linear=linear, quadratic=quadratic
    )


def _branches(velocity: np.ndarray, constants: np.ndarray) -> np.ndarray:
    rising = constants[0] * velocity + constants[1] * velocity**2
    return np.where(velocity < _onset(constants), rising, constants[2])


def _fit(velocity: np.ndarray, head: np.ndarray) -> Constants:
    """B₁, B₂ and the plateau, with the readings divided where the two branches fit them best."""
    flows = np.unique(velocity)[2:-1] if len(velocity) > 4 else velocity[:0]
    trials = []
    for first_lifted in flows[:: len(flows) // _MOST_TRIED + 1]:
        fixed = velocity < first_lifted
        fit = gauge_fit(np.column_stack([velocity * fixed, velocity**2 * fixed, ~fixed]), head)
        if np.isfinite(_onset(fit.values)):
            trials.append((np.sum((head - _branches(velocity, fit.values)) ** 2), fit))
    if not trials:
        raise InputError(_NEEDS)
    fit = min(trials, key=lambda trial: trial[0])[1]
    onset, flows = _onset(fit.values), np.unique(velocity)
    above = velocity > onset
    if flows[1] >= onset or head[velocity == flows[1]].mean() > (1 - _APART / 2) * fit.values[2]:
        raise InputError(f"The bed was already fluidized at nearly every flow. {_NEEDS}")
    # On a plateau the head loss rises far more slowly than the flow does.
    if (
        flows[-2] <= onset
        or flows[-1] < (1 + _APART) * onset
        or (least_squares(velocity[above], head[above]).slope > 0.5 * fit.values[2] / onset)
    ):
        raise InputError(
            f"The head loss does not level off, so the bed may not have lifted. {_NEEDS}"
        )
    return fit


def _plateau_notes(velocity: np.ndarray, head: np.ndarray, fit: Constants) -> list[str]:
    misses = (head - _branches(velocity, fit.values)) / fit.values[2]
    if np.abs(misses).max() < _APART:
        return []
    return [
        f"One reading lies {np.abs(misses).max():.0%} of the plateau away from the fit. Look for a "
        "packed bed that stuck before it lifted, the support's own head loss, or a bed that rose "
        "past the upper tapping. Readings taken as the flow falls are the more repeatable."
    ]


def _expansion(
    test: ColumnTest, inputs: Inputs, velocity: np.ndarray, height: np.ndarray
) -> dict[str, Estimate]:
    """Richardson and Zaki's constants, from ln ε against ln v for the lifted bed."""

    def line(depth: float, porosity: float) -> Any:
        # The depth that the solids would fill alone, over the bed's.
        solid = granular.expanded_depth.formula(depth=depth, porosity=porosity, expanded_porosity=0)
        return least_squares(np.log(velocity), np.log(1 - solid / height))

    best = line(inputs.values["depth"], inputs.values["porosity"])
    if best.slope <= 0:
        return {}

    def calculate(given: Any) -> dict[str, Any]:
        exponent, intercept = given.fit + line(given.depth, given.porosity)[:2]
        settling = np.exp(-intercept / exponent) * columns.velocity_factor(test, given)
        return {
            "expansion exponent": float(exponent),
            "settling velocity": quantity(1000 * settling, "mm/s"),
        }

    terms = np.column_stack([np.log(velocity), np.ones_like(velocity)])
    # The line is fitted afresh for each change of input, so its constants here are only errors.
    errors = Constants(np.zeros(2), covariance(terms, best.residuals), len(velocity) - 2)
    return inputs.results(calculate, errors)


def _height_chart(velocity: np.ndarray, height: np.ndarray) -> Chart:
    return Chart(
        axis_over("Superficial velocity", 1000 * velocity, "mm/s", zero=True),
        axis_over("Bed height", 1000 * height, "mm", zero=True),
        [Points(1000 * velocity, 1000 * height)],
        alt="The bed's height against the superficial velocity.",
        fine=False,
        height=220,
    )


def fluidization_report(
    test: ColumnTest,
    *,
    depth: Any = None,
    porosity: Any = None,
    uncertainty: Mapping[str, Any] | None = None,
) -> Report:
    """The "minimum fluidization velocity", where the fixed bed's curve meets the plateau.

    The bed's `depth` and `porosity` at rest add the "grain density" and, if the test has the bed's
    heights, the "expansion exponent" m and the "settling velocity" of ε = (v/v_s)^m. Without a
    `depth`, the heights at rest give it. `uncertainty` is as for `column_report`.
    """
    logs.require(test, ColumnTest, "column_test")
    order, velocity, head = columns.flowing(test)
    fit = _fit(velocity, head)
    onset = _onset(fit.values)
    height = None if test.height is None else test.height.m_as("m")[order]
    notes = [*test.notes, *columns.zero_notes(test), *_plateau_notes(velocity, head, fit)]
    if height is not None:
        at_rest = float(np.median(height[velocity < onset]))
        depth = at_rest if depth is None else depth
        if abs(at_rest / LENGTH.scalar(depth, "depth") - 1) > _APART / 2:
            notes.append(
                f"The file's bed is {quantity(at_rest, 'm')} deep at rest. Check the depth."
            )
    bed = {"depth": (LENGTH, depth), "porosity": (POROSITY, porosity)}
    inputs = columns.column_inputs(test, uncertainty, **bed)

    def calculate(given: Any) -> dict[str, Any]:
        lifts = _onset(given.fit) * columns.velocity_factor(test, given)
        plateau = given.fit[2] * given.head_loss
        results = {
            "minimum fluidization velocity": quantity(1000 * lifts, "mm/s"),
            "fluidized head loss": quantity(1000 * plateau, "mm"),
        }
        if given.depth and given.porosity:
            water = given.fluid.density
            # The plateau goes as ρₛ − ρ, so it is enough to know it for ρₛ = 2ρ.
            twice = granular.fluidized_head_loss.formula(
                depth=given.depth,
                porosity=given.porosity,
                grain_density=2 * water,
                fluid=given.fluid,
            )
            results["grain density"] = quantity(water * (1 + plateau / twice), "kg/m3")
        return results

    results = inputs.results(calculate, fit)
    points = columns.head_points(test, order, _branches(velocity, fit.values))
    along = np.r_[np.linspace(0, onset, 30), velocity[-1]]
    line = Line(1000 * along, 1000 * _branches(along, fit.values), "fit")
    charts = columns.head_charts(points, [line], "a rising curve that meets a plateau")
    if depth is None or porosity is None:
        notes.append("The grain density and the expansion need the depth and porosity at rest.")
    if height is not None:
        rest = inputs.values["depth"]
        lifted = (velocity > onset) & (height > _LIFTED * rest)
        if porosity is not None and len(np.unique(velocity[lifted])) > 2:
            results |= _expansion(test, inputs, velocity[lifted], height[lifted])
        elif porosity is not None:
            notes.append("The law of expansion needs the lifted bed's height at three flows.")
        more, _ = logs.thinned(1000 * height, 100 * (height / rest - 1))
        rows = [[*row, *extra] for row, extra in zip(points.rows, more, strict=True)]
        points = Table((*points.headers, "bed height (mm)", "expansion (%)"), rows, points.caption)
        charts["expansion"] = _height_chart(velocity, height)
    how = "weighted least squares: h = B₁v + B₂v² at rest, and a constant h when fluidized"
    return Report(
        "Fluidization test",
        results,
        logs.method(test, how, inputs),
        points,
        tuple(notes),
        fit,
        lambda: charts,
        logs.summary(test),
        test.source,
    )
