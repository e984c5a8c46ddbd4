"""What a chart plots. Each mark's `_draw` returns how many of its points are off the scale."""

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass
from typing import Any, NamedTuple

import numpy as np

from filtlib.show import style
from filtlib.show.chart_axes import Axis
from filtlib.show.chart_drawing import Drawing, Point, text_width
from filtlib.units import InputError

_MOST_POINTS = 600
_FARTHEST = 1000
# Series differ in shape and dash as well as colour, so that they can be told apart in print.
_DASHES = ((), (7, 5), (1, 4), (9, 4, 1, 4))
_CORNERS = (
    [(0, 0)],
    [(-0.9, -0.9), (0.9, -0.9), (0.9, 0.9), (-0.9, 0.9), (-0.9, -0.9)],
    [(0, -1.3), (1.3, 0), (0, 1.3), (-1.3, 0), (0, -1.3)],
    [(0, -1.4), (1.2, 0.7), (-1.2, 0.7), (0, -1.4)],
)


class Look(NamedTuple):
    colour: str
    turn: int


class Sheet(NamedTuple):
    """Where the plot lies on its drawing."""

    drawing: Drawing
    x: Axis
    y: Axis
    left: float
    top: float
    right: float
    bottom: float

    def across(self, values: Any) -> Any:
        return self.left + (self.right - self.left) * _fraction(self.x, values)

    def down(self, values: Any) -> Any:
        return self.bottom - (self.bottom - self.top) * _fraction(self.y, values)

    def places(self, mark: "Line | Points | Note") -> Any:
        x, y = np.ravel(self.across(mark.x)), np.ravel(self.down(mark.y))
        if len(x) != len(y):
            raise InputError(f"A chart was given {len(x)} values of x, but {len(y)} of y.")
        return np.column_stack([x, y])


def _fraction(axis: Axis, values: Any) -> Any:
    return np.clip(axis.fraction(axis.numbers(values)), -_FARTHEST, _FARTHEST)


def _kept(heights: Any) -> Any:
    """Which points of a long series to draw: the ends, and the extremes of each short stretch."""
    if len(heights) <= _MOST_POINTS:
        return np.arange(len(heights))
    stretches = np.array_split(np.arange(len(heights)), _MOST_POINTS // 2)
    extremes = [(x[heights[x].argmin()], x[heights[x].argmax()]) for x in stretches]
    return np.unique([0, *np.ravel(extremes), len(heights) - 1])


@dataclass(frozen=True)
class Line:
    """A line through the values, broken at any NaN. Marks with one `label` share a colour."""

    x: Any
    y: Any
    label: str = ""
    _: KW_ONLY
    colour: str | None = None
    dashed: bool | None = None

    def _stroke(self, drawing: Drawing, runs: Any, look: Look) -> None:
        turn = look.turn if self.dashed is None else self.dashed
        drawing._strokes(runs, look.colour, 1.8, dashes=_DASHES[turn % len(_DASHES)])

    def _draw(self, sheet: Sheet, look: Look) -> int:
        places = sheet.places(self)
        known = np.isfinite(places).all(axis=1)
        places, run = places[known], np.cumsum(~known)[known]
        kept = _kept(places[:, 1])
        runs = np.split(places[kept], np.flatnonzero(np.diff(run[kept])) + 1)
        self._stroke(sheet.drawing, runs, look)
        return 0

    def _key(self, drawing: Drawing, at: Point, look: Look) -> None:
        self._stroke(drawing, [np.add(at, [(-12, 0), (12, 0)])], look)


@dataclass(frozen=True)
class Points:
    """A marker at each pair of values. `hollow` suits readings that a fit leaves out."""

    x: Any
    y: Any
    label: str = ""
    _: KW_ONLY
    colour: str | None = None
    hollow: bool = False

    def _markers(self, drawing: Drawing, places: Any, look: Look) -> None:
        corners = np.array(_CORNERS[look.turn % len(_CORNERS)])
        radius = 3 if len(places) <= 60 else 1.8
        for size, colour in [(radius, look.colour), (radius - 1.1, "white")][: 1 + self.hollow]:
            width = 2 * size if len(corners) == 1 else 0.1
            drawing._strokes(places[:, None] + size * corners, colour, round(width, 1), colour)

    def _draw(self, sheet: Sheet, look: Look) -> int:
        places = sheet.places(self)
        places = places[np.isfinite(places).all(axis=1)]
        corner, opposite = np.array([(sheet.left, sheet.top), (sheet.right, sheet.bottom)])
        inside = places[((places > corner - 0.5) & (places < opposite + 0.5)).all(axis=1)]
        self._markers(sheet.drawing, inside[_kept(inside[:, 1])], look)
        return len(places) - len(inside)

    def _key(self, drawing: Drawing, at: Point, look: Look) -> None:
        self._markers(drawing, np.array([at]), look)


@dataclass(frozen=True)
class Span:
    """A shaded band from one value of x to another."""

    start: Any
    end: Any
    label: str = ""
    _: KW_ONLY
    colour: str = style.WATER

    def _draw(self, sheet: Sheet, look: Look) -> int:
        start, end = sheet.across([self.start, self.end])
        sheet.drawing.box((start, sheet.top), (end, sheet.bottom), self.colour)
        return 0

    def _key(self, drawing: Drawing, at: Point, look: Look) -> None:
        drawing.box((at[0] - 12, at[1] - 6), (at[0] + 12, at[1] + 6), self.colour)


@dataclass(frozen=True)
class Note:
    """A few words, centred on a place in the plot."""

    x: Any
    y: Any
    label: str
    _: KW_ONLY
    colour: str = style.INK

    def _draw(self, sheet: Sheet, look: Look) -> int:
        half = text_width(self.label) / 2 + 2
        x, y = sheet.places(self)[0]
        x = min(max(x, sheet.left + half + 1), sheet.right - half - 1)
        sheet.drawing.box((x - half, y - 8), (x + half, y + 8), "white")
        sheet.drawing.text((x, y), self.label, colour=self.colour)
        return 0


Mark = Line | Points | Span | Note


def looks(marks: Sequence[Mark]) -> list[Look]:
    """Each label has its colour, and its turn among the lines or among the points."""

    def turn(mark: Mark, kind: Any) -> int:
        labels = list(dict.fromkeys(x.label for x in marks if isinstance(x, kind)))
        return labels.index(mark.label)

    return [
        Look(x.colour or style.SERIES[turn(x, Line | Points) % len(style.SERIES)], turn(x, type(x)))
        for x in marks
    ]
