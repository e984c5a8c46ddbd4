"""The report on a packed column: the head loss against the flow, through a bed at rest."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from filtlib import granular
from filtlib.cake.lines import student_t
from filtlib.fluid import ROOM_WATER
from filtlib.laboratory.reports import logs
from filtlib.laboratory.reports.inputs import GAUGE, Inputs
from filtlib.laboratory.reports.report import Report
from filtlib.laboratory.reports.scatter import Constants, gauge_fit
from filtlib.readings import ColumnTest
from filtlib.results import Table
from filtlib.show.chart import Chart
from filtlib.show.chart_marks import Line
from filtlib.units import InputError
from filtlib.units.checking import Kind
from filtlib.units.kinds import LENGTH, POROSITY, SPHERICITY
from filtlib.units.registry import quantity

_NOTABLE = 0.05


def column_inputs(
    test: ColumnTest, uncertainty: Mapping[str, Any] | None, **named: tuple[Kind, Any]
) -> Inputs:
    logs.require(test, ColumnTest, "column_test")
    gauges = {"flow": GAUGE, "head_loss": GAUGE}
    return Inputs(uncertainty, test.fluid, diameter=(LENGTH, test.diameter), **named, **gauges)


def velocity_factor(test: ColumnTest, given: Any) -> float:
    """How every velocity changes with the flowmeter's calibration and the column's diameter."""
    return given.flow * ((test.diameter.m_as("m") / given.diameter) ** 2 if test.diameter else 1)


def flowing(test: ColumnTest) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The places of the readings with a flow, slowest first, and their v and h in SI."""
    velocity, head = test.velocity.m_as("m/s"), test.head_loss.m_as("m")
    order = np.argsort(velocity, kind="stable")
    order = order[velocity[order] > 0]
    if not np.any(head[order] > 0):
        raise InputError("None of these readings has both a flow and a head loss.")
    return order, velocity[order], head[order]


def zero_notes(test: ColumnTest) -> list[str]:
    heads = test.head_loss.m_as("m")
    still = np.abs(heads[test.velocity.magnitude == 0])
    if still.max(initial=0) <= 0.01 * heads.max():
        return []
    return [
        f"With no flow the head loss reads {quantity(1000 * still.max(), 'mm')}, not zero. Take "
        "that off every reading, or look for air in the manometer's tubes."
    ]


def head_points(test: ColumnTest, order: np.ndarray, fitted: np.ndarray) -> Table:
    columns = [test.velocity.m_as("mm/s")[order], test.head_loss.m_as("mm")[order], 1000 * fitted]
    headers = ("reading", "velocity (mm/s)", "head loss (mm)", "fitted head loss (mm)")
    return Table(headers, *logs.thinned(test.number[order], *columns))


def head_charts(points: Table, lines: list[Line], fit: str) -> dict[str, Chart]:
    _, velocity, head, fitted = np.array(points.rows).T
    return logs.fit_charts(
        ("Superficial velocity (mm/s)", "Head loss (mm)"),
        (velocity, head),
        lines,
        100 * (head - fitted) / np.maximum(np.abs(fitted), 1e-9),
        f"The head loss against the superficial velocity, with {fit}.",
    )


def _shape_notes(velocity: np.ndarray, head: np.ndarray, fit: Constants) -> list[str]:
    if len(fit.values) == 1 or fit.spread is None:
        return [
            "So few readings cannot show whether the flow was laminar. It was taken to be. "
            "Take four or more, at three flows or more."
        ]
    notes = []
    viscous, inertial = fit.values[0], fit.values[1] * velocity[-1]
    is_clear = abs(fit.values[1]) > student_t(fit.freedom) * fit.spread[1, 1] ** 0.5
    if is_clear and inertial > _NOTABLE * viscous:
        notes.append(
            f"Inertia causes {inertial / (viscous + inertial):.0%} of the head loss at the "
            "highest flow. The results come from the laminar term B₁ alone."
        )
    if is_clear and inertial < -_NOTABLE * viscous:
        notes.append(
            "The plot curves downwards, which no bed at rest does, so do not trust these results. "
            "Look for a bed that lifted, or a gauge that does not read zero with no flow."
        )
    if len(np.unique(velocity)) > 4:
        free = gauge_fit(np.column_stack([velocity, velocity**2, np.ones_like(head)]), head)
        error = student_t(free.freedom, 0.99) * np.asarray(free.spread)[2, 2] ** 0.5
        if abs(free.values[2]) > error and abs(free.values[0] / viscous - 1) > _NOTABLE:
            notes.append(
                "The readings do not point to zero head loss at zero flow, and that changes the "
                f"results by {abs(free.values[0] / viscous - 1):.0%}. Check both gauges' zeros."
            )
    return notes


def column_report(
    test: ColumnTest,
    *,
    depth: Any,
    porosity: Any = None,
    sphericity: Any = None,
    uncertainty: Mapping[str, Any] | None = None,
) -> Report:
    """A bed's hydraulic "conductivity" and "permeability", and with its `porosity` a "grain size".

    `depth` is the distance between the pressure tappings. The fluid and the column's diameter are
    those that the test was read with. h = B₁v + B₂v² is fitted, and Darcy's law is applied to B₁.
    `uncertainty` may name any of these inputs, "viscosity", and in per cent "flow" and "head_loss".
    """
    bed = {"porosity": (POROSITY, porosity), "sphericity": (SPHERICITY, sphericity)}
    inputs = column_inputs(test, uncertainty, depth=(LENGTH, depth), **bed)
    order, velocity, head = flowing(test)
    count = 2 if len(velocity) > 3 and len(np.unique(velocity)) > 2 else 1
    terms = np.column_stack([velocity, velocity**2])[:, :count]
    fit = gauge_fit(terms, head)
    if fit.values[0] <= 0:
        raise InputError(
            "These readings show no laminar part, so they give no permeability. "
            "Take some at lower flows."
        )

    def calculate(given: Any) -> dict[str, Any]:
        laminar = {
            "velocity": velocity_factor(test, given),
            "head_loss": given.head_loss * given.fit[0],
            "depth": given.depth,
        }
        openness = granular.permeability_from_test.formula(**laminar, fluid=given.fluid)
        at_20 = granular.hydraulic_conductivity.formula(permeability=openness, fluid=ROOM_WATER)
        conductivity = granular.conductivity_from_test.formula(**laminar)
        results = {
            "conductivity": quantity(1000 * conductivity, "mm/s"),
            "conductivity at 20 °C": quantity(1000 * at_20, "mm/s"),
            "permeability": quantity(openness, "m2"),
        }
        if given.porosity:
            # The permeability goes as d², so it is enough to know it for d = 1.
            grains = {"porosity": given.porosity, "sphericity": given.sphericity or 1}
            size = (openness / granular.permeability.formula(diameter=1, **grains)) ** 0.5
            results["grain size"] = quantity(1000 * size, "mm")
        return results

    notes = [*test.notes, *zero_notes(test), *_shape_notes(velocity, head, fit)]
    if porosity is None:
        notes.append("A grain size needs the bed's porosity.")
    else:
        notes.append(logs.KOZENY_NOTE if sphericity is None else logs.KOZENY_CONSTANT)
    points = head_points(test, order, terms @ fit.values)
    along = np.linspace(0, velocity[-1], 40)
    curve = np.column_stack([along, along**2])[:, :count] * fit.values * 1000
    lines = [Line(1000 * along, curve.sum(axis=1), "fit")]
    lines += [Line(1000 * along, curve[:, 0], "its laminar term")] * (count - 1)
    law = "h = B₁v + B₂v²" if count == 2 else "h = B₁v"
    return Report(
        "Packed column test",
        inputs.results(calculate, fit),
        logs.method(test, f"weighted least squares, {law}", inputs),
        points,
        tuple(notes),
        fit,
        lambda: head_charts(points, lines, f"the fitted {law}"),
        logs.summary(test),
        test.source,
    )
