"""`FiltrateLog`: the filtrate against time, a window of it, and the fits to that window."""

from dataclasses import replace
from typing import Any

import numpy as np

from filtlib import cake, membrane
from filtlib.cake.lines import least_squares
from filtlib.readings import log_notes
from filtlib.readings.disturbances import LOGGED_FROM
from filtlib.readings.numbered_readings import Readings, Timed
from filtlib.readings.questions import Question
from filtlib.readings.series import Series
from filtlib.units import Quantity
from filtlib.units.kinds import AREA
from filtlib.units.registry import quantity


class FiltrateLog(Timed):
    """The `time` since the start, and the `volume` of filtrate so far, at each reading.

    `number` counts the readings from 1, a reading at time zero being number 0. `source` says
    what was read and skipped, and `notes` what looks wrong.
    """

    @property
    def volume(self) -> Quantity:
        return quantity(self._series.volume, "m3")

    def _disturbances(self) -> list[str]:
        return [*log_notes.on_breaks(self._series), *log_notes.on_shape(self._series)]

    def _restarted(self, part: Series) -> Series:
        return replace(part.restarted(), values=part.values - part.volume[0])

    def flow(self) -> Quantity:
        """The mean flow: the least-squares slope of volume against time."""
        return quantity(least_squares(*steady_readings(self)).slope, "m3/s")

    def flux(self, *, area: Any) -> Quantity:
        """The mean flow through each unit of `area`."""
        return quantity(self.flow().magnitude / AREA.scalar(area, "area"), "m/s")

    def cake_fit(self, *, area: Any = None, pressure: Any = None) -> cake.Fit:
        """`cake.fit` on these readings, measured from the first if the window starts late.

        A logger's readings are weighted by volume, since its first points are mostly noise.
        """
        time, volume = steady_readings(self)
        from_zero = self._series.from_start and not np.any(volume[time == 0] > 0)
        fit = cake.fit(
            time=time,
            volume=np.maximum(volume, 0),
            area=area,
            pressure=pressure,
            start=None if from_zero else 0,
            weighting="volume" if len(time) >= LOGGED_FROM else "equal",
        )
        return replace(fit, notes=(*fit.notes, *log_notes.on_intercept(self._series)))

    def fouling_fit(self, *, area: Any) -> membrane.FoulingFit:
        """`membrane.fit_fouling` on these readings."""
        time, volume = steady_readings(self)
        distinct = np.r_[True, np.diff(time) > 0]
        return membrane.fit_fouling(time=time[distinct], volume=volume[distinct], area=area)

    def _rows(self) -> list[tuple[str, Any]]:
        series = self._series
        gained = quantity(series.volume[-1] - series.volume[0] * (not series.from_start), "m3")
        collected = None if log_notes.on_breaks(series) else gained.to("L")
        return [*super()._rows(), ("collected", collected)]

    def __repr__(self) -> str:
        return f"FiltrateLog(time={self.time}, volume={self.volume})"


def series_of(log: Readings) -> Series:
    return log._series


def steady_readings(log: FiltrateLog) -> tuple[np.ndarray, np.ndarray]:
    """The times and volumes to fit: all but the knocks, of which `notes` tells."""
    if faults := log_notes.on_breaks(log._series):
        options = [option for fault in faults for option in fault.options]
        raise Question(" ".join(fault.ask for fault in faults), options)
    return log._series.without_knocks()


def account_of(log: Readings) -> list[tuple[str, Any]]:
    """What was read, from where, and how much it comes to."""
    return log._rows()
