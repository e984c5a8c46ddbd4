"""Sliders that choose which readings of a log to fit."""

from typing import TYPE_CHECKING, Any

import numpy as np

from filtlib.explore.controls import Slider
from filtlib.explore.engine import Explorer
from filtlib.explore.panels import Axis, Panel
from filtlib.explore.plot import Plot
from filtlib.laboratory.intervals import Intervals, cake_line
from filtlib.laboratory.reports.logs import require
from filtlib.readings import FiltrateLog
from filtlib.readings.disturbances import LOGGED_FROM
from filtlib.readings.log import series_of
from filtlib.readings.log_notes import on_breaks, suggested_ends
from filtlib.show import style
from filtlib.units import InputError
from filtlib.units.errors import pick, warn

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_MOST_DRAWN = 500
_TESTS = {
    "cake": "The filtrate against time, and the time per litre in each interval against the "
    "filtrate. The chosen readings are blue, and the fitted line is red.",
    "membrane": "The permeate against time, and the flow in each interval. The chosen readings "
    "are blue, and their mean flow is a red line.",
}


def _axis(label: str, values: np.ndarray, unit: str, most: float = np.inf) -> Axis:
    low, high = min(values.min(initial=0), 0), min(values.max(initial=0), most)
    return Axis(label, low, 1.06 * high if high > low else low + 1, unit)


class FitWindow(Explorer):
    """An explorer whose `log` holds the readings between its two sliders."""

    def __init__(self, log: FiltrateLog, test: str, first: int, last: int) -> None:
        alt = pick(_TESTS, test, "test")
        self._whole, self._is_cake = log, test == "cake"
        self._points = Intervals.of(log, self._is_cake)
        self._number, self._minutes, self._litres, _, _, _, y = self._points
        clock, filtrate = (
            _axis("Time", self._minutes, "min"),
            _axis("Filtrate V" if self._is_cake else "Permeate V", self._litres, "L"),
        )
        rates = (
            (filtrate, _axis("Δt/ΔV", y, "s/L", self._points.ceiling))
            if self._is_cake
            else (clock, _axis("Flow", y, "mL/min", self._points.ceiling))
        )
        self._top = 0.985 * rates[1].end
        self._dots: dict[str, Any] = {"marker": "o", "ms": 6} if len(log) < LOGGED_FROM else {}
        low, high = int(self._number[0]), int(self._number[-1])
        super().__init__(
            self._draw_window,
            sliders={
                "first": Slider("First reading", low, high, first, step=1),
                "last": Slider("Last reading", low, high, last, step=1),
            },
            panels=[
                Panel(clock, filtrate, title="The whole log", background=self._draw_log),
                Panel(*rates, title="Interval by interval", background=self._draw_intervals),
            ],
            alt=alt,
            height=3.1,
        )

    @property
    def log(self) -> FiltrateLog:
        """The readings between the sliders, as they stand now."""
        first, last = (round(self.sliders[name].value) for name in ("first", "last"))
        return self._whole.window(first=first, last=last)

    def _draw_log(self, axes: "Axes") -> None:
        axes.plot(self._minutes, self._litres, color="#B0B0B0", lw=1.2, **self._dots)

    def _draw_intervals(self, axes: "Axes") -> None:
        x, y = self._points.x, self._points.y
        for shown, marker in ((y <= self._top, "o"), (y > self._top, "^")):
            axes.plot(x[shown], np.minimum(y[shown], self._top), marker, color="#B0B0B0", ms=6)

    def _draw_window(self, whole: Plot, rates: Plot, first: float, last: float) -> dict[str, Any]:
        first, last = round(first), round(last)
        places = np.flatnonzero((self._number >= first) & (self._number <= last))
        drawn = np.r_[places[:: len(places) // _MOST_DRAWN + 1], places[-1:]]
        whole.line(self._minutes[drawn], self._litres[drawn], color=style.BLUE, **self._dots)
        *_, tops, ends, x, y = self._points
        inside = (tops >= first) & (ends <= last) & (y <= self._top)
        rates.points(x[inside], y[inside], color=style.BLUE, markersize=7.5)
        chosen = {"Window": f"first={first}, last={last}"}
        try:
            if len(places) < 3:
                raise InputError("A fit needs at least three readings between first and last.")
            log = self._whole.window(first=first, last=last)
            if on_breaks(series_of(log)):
                raise InputError(
                    "The filtrate falls or jumps inside this window: no fit can cross that."
                )
            return chosen | (self._cake(rates, log) if self._is_cake else self._flow(rates, log))
        except InputError as error:
            warn(str(error))
            return chosen

    def _cake(self, rates: Plot, log: FiltrateLog) -> dict[str, Any]:
        litres, slowness, fit = cake_line(log)
        rates.line(litres, slowness, color=style.RED, lw=1.8)
        if fit.slope.magnitude < 0:
            warn("The slope is negative, and no cake has a negative resistance.")
        if fit.intercept.magnitude < 0:
            warn("The intercept is negative, and no cloth has a negative resistance.")
        return {"Slope a": fit.slope, "Intercept b": fit.intercept}

    def _flow(self, rates: Plot, log: FiltrateLog) -> dict[str, Any]:
        flow = log.flow().to("mL/min")
        rates.line(log.time.magnitude[[0, -1]] / 60, flow.magnitude, color=style.RED, lw=1.8)
        return {"Mean flow": flow}


def fit_window(
    log: FiltrateLog, *, test: str = "cake", first: int | None = None, last: int | None = None
) -> FitWindow:
    """Sliders to choose the readings of a "cake" or a "membrane" test. Its `log` is the choice.

    Unless `first` and `last` are given, the sliders start clear of a lag, an emptied vessel and
    a collapsing rate.
    """
    require(log, FiltrateLog, "filtrate_log")
    window = FitWindow(log, test, *suggested_ends(series_of(log), fouling=test != "cake"))
    given = {name: end for name, end in (("first", first), ("last", last)) if end is not None}
    if given:
        window.set(**given)
    return window
