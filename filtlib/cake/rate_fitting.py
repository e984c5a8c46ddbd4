"""`fit_constant_rate`: a filter's two constants from a test at constant rate."""

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from filtlib.cake import lines
from filtlib.cake.evidence import paired, with_error, without_round_off
from filtlib.cake.kinds import FEED
from filtlib.cake.resistances import Resistances
from filtlib.units import InputError, Quantity
from filtlib.units.kinds import AREA, PRESSURE_DROP, TIME
from filtlib.units.registry import quantity


@dataclass(frozen=True, kw_only=True, eq=False)
class RateFit(Resistances):
    """The line ΔP = slope·t + intercept of a test at constant rate, with the evidence.

    The standard errors are None if the readings are too few.
    """

    slope: Quantity
    intercept: Quantity
    slope_error: Quantity | None
    intercept_error: Quantity | None
    flow: Quantity
    area: Quantity | None
    time: Quantity = field(repr=False)
    pressure: Quantity = field(repr=False)
    residuals: Quantity = field(repr=False)
    notes: tuple[str, ...]

    def _at_one_pressure(self) -> tuple[float, float, float]:
        # With a and b taken at 1 Pa, ΔP = Q(2aQt + b).
        flow = self.flow.magnitude
        return self.slope.magnitude / (2 * flow**2), self.intercept.magnitude / flow, 1.0

    def _rows(self) -> list[tuple[str, Any]]:
        return [
            ("rise of pressure", with_error(self.slope, self.slope_error)),
            ("pressure at the start", with_error(self.intercept, self.intercept_error)),
            ("flow", self.flow),
            ("area", self.area),
            ("readings used", len(self.time)),
        ]


def _notes(times: Any, pressures: Any, line: lines.Line) -> list[str]:
    notes = []
    if line.slope <= 0:
        notes.append(
            "The pressure does not rise, which would mean no cake resistance, or a negative one. "
            "Look for a leak, or a flow that fell."
        )
    if line.intercept < 0:
        notes.append(
            "The line starts below zero, which would mean a negative medium resistance. Either "
            "the cloth's is too small to measure, or the clock started early, or the cake is "
            "compressible."
        )
    if direction := lines.bend(times, pressures, np.ones_like(times)):
        way, causes = {
            1: ("upwards", "a compressible cake, a cloth that clogs or a full chamber"),
            -1: ("downwards", "a pump that cannot hold the flow, or solids that settle out"),
        }[direction]
        notes.append(
            f"The plot is curved {way}, so one line does not describe it. Look for {causes}."
        )
    if line.slope_error is None:
        notes.append("The line passes through every reading, so its errors cannot be estimated.")
    return notes


def fit_constant_rate(*, time: Any, pressure: Any, flow: Any, area: Any = None) -> RateFit:
    """Fit a straight line to the pressure drop against time, for a rigid cake at constant flow.

    `time` counts from when filtrate began to pass the clean cloth. The `area` is needed only to
    find the resistances.

    >>> test = fit_constant_rate(time=[100, 200], pressure=[54e3, 58e3], flow="1 L/s", area="2 m2")
    >>> test.slope, test.intercept.to("kPa")
    (40 Pa/s, 50 kPa)
    """
    times, pressures = paired(time, PRESSURE_DROP.to_si(pressure, "pressure"), "pressure")
    if np.any(np.diff(times) < 0):
        raise InputError("time must rise from reading to reading: give the time since the start.")
    if len(np.unique(times)) < 2:
        raise InputError("A line needs readings at two different times.")
    line = without_round_off(lines.least_squares(times, pressures), times, pressures)

    def error(value: float | None, unit: str) -> Quantity | None:
        return None if value is None else quantity(value, unit)

    return RateFit(
        slope=quantity(line.slope, "Pa/s"),
        intercept=quantity(line.intercept, "Pa"),
        slope_error=error(line.slope_error, "Pa/s"),
        intercept_error=error(line.intercept_error, "Pa"),
        flow=FEED.wrap(FEED.scalar(flow, "flow")),
        area=None if area is None else AREA.wrap(AREA.scalar(area, "area")),
        time=TIME.wrap(times),
        pressure=quantity(pressures, "Pa"),
        residuals=quantity(line.residuals, "Pa"),
        notes=tuple(_notes(times, pressures, line)),
    )
