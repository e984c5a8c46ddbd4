"""What the readers of gauges give."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from filtlib import membrane
from filtlib.fluid import FLUID
from filtlib.readings.log_notes import on_flux, on_pressure
from filtlib.readings.numbered_readings import Readings, Timed
from filtlib.readings.series import Series
from filtlib.units import Quantity
from filtlib.units.registry import quantity


class FluxLog(Timed):
    """The `flux` at each `time`. `source` says what was read, and `notes` what looks wrong."""

    @property
    def flux(self) -> Quantity:
        return quantity(self._series.values[0], "m/s")

    def fouling_fit(self) -> membrane.FoulingFit:
        """`membrane.fit_fouling` on these readings: the first of any that share a time."""
        distinct = np.r_[True, np.diff(self._series.time) > 0]
        return membrane.fit_fouling(time=self.time[distinct], flux=self.flux[distinct])

    def _disturbances(self) -> list[str]:
        return on_flux(self._series)


class PressureLog(Timed):
    """The `pressure` at each `time` of a test at a constant rate."""

    @property
    def pressure(self) -> Quantity:
        return quantity(self._series.values[0], "Pa")

    def _disturbances(self) -> list[str]:
        return on_pressure(self._series)


class PilotLog(Timed):
    """A pilot filter's `effluent` at each `time`, and its `head_loss` if that was recorded."""

    @property
    def effluent(self) -> Any:
        """A concentration, or plain numbers in NTU."""
        values = self._series.values[0]
        return values if self._series.unit.kind == "turbidity" else quantity(values, "kg/m3")

    @property
    def head_loss(self) -> Quantity | None:
        return _optional(self._series, 1, "m")


@dataclass(frozen=True, eq=False, repr=False)
class ColumnTest(Readings):
    """The `head_loss` and `pressure_drop` at each `velocity`, in the file's order.

    The bed's `height` is None unless it was recorded, and the column's `diameter` unless the file
    holds flows. `fluid` is the one that was given.
    """

    diameter: Quantity | None = None
    fluid: Any = None

    @property
    def velocity(self) -> Quantity:
        return quantity(self._series.values[0], "m/s")

    @property
    def head_loss(self) -> Quantity:
        return quantity(self._series.values[1], "m")

    @property
    def pressure_drop(self) -> Quantity:
        return quantity(self._series.values[1] * FLUID.to_si(self.fluid).specific_weight, "Pa")

    @property
    def height(self) -> Quantity | None:
        return _optional(self._series, 2, "m")


def _optional(series: Series, index: int, unit: str) -> Quantity | None:
    return quantity(series.values[index], unit) if index < len(series.values) else None
