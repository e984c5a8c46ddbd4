"""The readings to fit, from the window's boxes, and the plots that show them."""

import re
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

import numpy as np

from filtlib.laboratory.intervals import Intervals, cake_line
from filtlib.readings import ColumnTest, FiltrateLog, FluxLog, PressureLog
from filtlib.readings.log import series_of
from filtlib.readings.log_notes import suggested_ends
from filtlib.readings.questions import Option, options_of, spans
from filtlib.show import style
from filtlib.show.chart import Chart
from filtlib.show.chart_axes import axis_over
from filtlib.show.chart_marks import Line, Mark, Points
from filtlib.units import InputError

BOXES = ("first", "last", "without", "from_zero")
_RUN = r"([0-9]{1,7})(?:\s*(?:-|–|to)\s*([0-9]{1,7}))?"


class Window:
    """`boxes` are as shown: what was chosen, or else what the log's own notes advise."""

    def __init__(self, log: Any, is_cake: bool, chosen: Mapping[str, str]) -> None:
        self._log, self._is_cake = log, is_cake
        self.can_restart = isinstance(log, FiltrateLog | PressureLog)
        self.ends = advised = int(log.number[0]), int(log.number[-1])
        if isinstance(log, FiltrateLog):
            self.ends, advised = (0, self.ends[1]), suggested_ends(series_of(log), not is_cake)
        else:
            for option in (x for note in log.notes for x in options_of(note)):
                ends = option.arguments
                advised = ends.get("first", advised[0]), ends.get("last", advised[1])
        self.first, self.last = (
            int(np.clip(int(text), *self.ends)) if re.fullmatch("[0-9]{1,9}", text) else usual
            for text, usual in zip((chosen.get(x, "") for x in BOXES), advised, strict=False)
        )
        self.boxes = {name: chosen.get(name, "") for name in BOXES}
        self.boxes |= {"first": str(self.first), "last": str(self.last)}

    def _without(self) -> list[int]:
        text = self.boxes["without"]
        if re.sub(rf"{_RUN}|[\s,;]|and", "", text):
            raise InputError("List the readings to leave out by their numbers, as in 5, 9-11.")
        runs = [sorted((int(top), int(end or top))) for top, end in re.findall(_RUN, text)]
        numbers = self._log.number
        if absent := [end for run in runs for end in run if end not in numbers]:
            raise InputError(f"There is no reading {absent[0]} to leave out.")
        return sorted({n for top, end in runs for n in range(top, end + 1)})

    def part(self) -> Any:
        if self.first >= self.last:
            raise InputError("The first reading must come before the last.")
        restart = {"from_zero": True} if self.can_restart and self.boxes["from_zero"] else {}
        return self._log.window(
            first=self.first, last=self.last, without=self._without(), **restart
        )

    def changed_by(self, option: Option) -> dict[str, str]:
        """The boxes, once a note's advice is taken."""
        boxes = self.boxes | {name: str(x) for name, x in option.arguments.items()}
        if more := option.arguments.get("without"):
            runs = spans(sorted({*self._without(), *more}), "")
            boxes["without"] = runs.removeprefix("s").strip()
        return boxes

    def _is_used(self, number: np.ndarray) -> np.ndarray:
        used = (number >= self.first) & (number <= self.last)
        with suppress(InputError):
            used &= ~np.isin(number, self._without())
        return used

    def charts(self) -> list[Chart]:
        log, used = self._log, self._is_used(self._log.number)
        if isinstance(log, FiltrateLog):
            return self._filtrate_charts()
        if isinstance(log, ColumnTest):
            x, y = log.velocity.m_as("mm/s"), log.head_loss.m_as("mm")
            return [_chart("Superficial velocity (mm/s)", x, "Head loss (mm)", y, used)]
        clock = "Time (min)", log.time.m_as("min")
        if isinstance(log, FluxLog):
            return [_chart(*clock, "Flux (L/m²h)", log.flux.m_as("L/m2/h"), used)]
        return [_chart(*clock, "Pressure drop (kPa)", log.pressure.m_as("kPa"), used)]

    def _filtrate_charts(self) -> list[Chart]:
        log = Intervals.of(self._log, self._is_cake)
        whole = _chart("Time (min)", log.minutes, "V (L)", log.litres, self._is_used(log.number))
        x, y = ("V (L)", "Δt/ΔV (s/L)") if self._is_cake else ("Time (min)", "Flow (mL/min)")
        lines = []
        if self._is_cake and not self.boxes["from_zero"]:
            with suppress(InputError):
                lines = [Line(*cake_line(self.part())[:2], "fit", colour=style.RED)]
        used = self._is_used(log.tops) & self._is_used(log.ends)
        return [whole, _chart(x, log.x, y, log.y, used, log.ceiling, *lines)]


def _chart(
    across: str, x: Any, up: str, y: Any, used: np.ndarray, ceiling: float = np.inf, *lines: Line
) -> Chart:
    marks: list[Mark] = [
        Points(x[used], y[used], "used", colour=style.BLUE),
        Points(x[~used], y[~used], "left out", colour=style.GREY, hollow=True),
        *lines,
    ]
    axes = axis_over(across, x, zero=True), axis_over(up, np.minimum(y, ceiling), zero=True)
    alt = f"{up} against {across}: {used.sum()} points used, and {(~used).sum()} left out."
    return Chart(*axes, marks, alt=alt, fine=False, height=170)
