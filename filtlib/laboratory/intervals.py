"""A log of filtrate as the two plots that show which of its readings belong in a fit."""

from typing import NamedTuple

import numpy as np

from filtlib import cake
from filtlib.readings import FiltrateLog
from filtlib.readings.disturbances import interval_edges
from filtlib.readings.log import series_of


class Intervals(NamedTuple):
    """Each reading's `number`, `minutes` and `litres`, with the unread start as reading 0.

    The intervals run from the readings `tops` to `ends`. Their points are s/L against L for a
    cake, and otherwise mL/min against min.
    """

    number: np.ndarray
    minutes: np.ndarray
    litres: np.ndarray
    tops: np.ndarray
    ends: np.ndarray
    x: np.ndarray
    y: np.ndarray

    @classmethod
    def of(cls, log: FiltrateLog, is_cake: bool) -> "Intervals":
        number, time, volume = log.number, log.time.magnitude, log.volume.magnitude
        if series_of(log).from_start and time[0] > 0:
            number, time, volume = np.r_[0, number], np.r_[0, time], np.r_[0, volume]
        edges = interval_edges(time)
        rising = np.diff(volume[edges]) > 0
        tops, ends = edges[:-1][rising], edges[1:][rising]
        flows = (volume[ends] - volume[tops]) / (time[ends] - time[tops])
        if is_cake:
            points = 500 * (volume[tops] + volume[ends]), 1e-3 / flows
        else:
            points = (time[tops] + time[ends]) / 120, 6e7 * flows
        return cls(number, time / 60, 1000 * volume, number[tops], number[ends], *points)

    @property
    def ceiling(self) -> float:
        """An idle start or a stalled end would otherwise squash the points that matter."""
        return 3.5 * float(np.median(self.y)) if len(self.y) else 1


def cake_line(log: FiltrateLog) -> tuple[np.ndarray, np.ndarray, cake.Fit]:
    """The fitted Δt/ΔV = 2aV + b in s/L against L, and the fit."""
    fit, ends = log.cake_fit(), np.array([0, log.volume.magnitude[-1]])
    return 1000 * ends, (2 * fit.slope.magnitude * ends + fit.intercept.magnitude) / 1000, fit
