"""A small picture of strokes and words, which reads alike as SVG and as PNG."""

import base64
import re
from collections.abc import Iterable, Sequence
from functools import cache
from typing import Any, NamedTuple

import numpy as np
from markupsafe import Markup

from filtlib.markup import macros
from filtlib.show import style
from filtlib.units import InputError

# A phone shows one unit as about one pixel. A wider page shows the picture larger.
WIDTH, SHOWN_WIDTH = 360, 450
_ZOOM = SHOWN_WIDTH / WIDTH
TYPE = 13
Point = tuple[float, float]
_NOT_IN_XML = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]")


class _Stroke(NamedTuple):
    """Each run is an array of points. A run of one point is a dot, as wide as the stroke."""

    runs: list[Any]
    colour: str
    width: float
    fill: str
    dashes: Sequence[float]

    @property
    def path(self) -> str:
        pieces = []
        for run in self.runs:
            numbers = " ".join(f"{x:g}" for x in run.ravel().tolist())
            pieces.append(f"M{numbers}{'h0' if len(run) == 1 else ''}")
        return "".join(pieces)


class _Words(NamedTuple):
    x: float
    y: float
    text: str
    align: str
    size: float
    colour: str
    upright: bool


@cache
def _pieces() -> Any:
    return macros("chart.html")


def embedded(macro: str, *values: Any) -> Markup:
    """A piece of `chart.html`. Jupyter would take a dollar sign in it for mathematics."""
    return Markup(str(getattr(_pieces(), macro)(*values)).replace("$", "&#36;"))


def text_width(text: str, size: float = TYPE) -> float:
    """Room enough in the widest of the usual typefaces."""
    return size * sum(0.36 if letter in " .,:()/ilftrj" else 0.65 for letter in text)


def _colour(colour: str) -> str:
    # Browsers and matplotlib know different names, and a browser paints no stroke for a wrong one.
    if not re.fullmatch("#[0-9A-Fa-f]{6}|white|black|none", str(colour)):
        raise InputError(f'Write the colour {colour!r} in the form "#0072B2".')
    return colour


def data_address(kind: str, content: bytes) -> str:
    return f"data:{kind};base64,{base64.b64encode(content).decode()}"


class Drawing:
    """A white sheet 360 units wide, with its origin at the top left.

    `alt` says in words what it shows. Colours are written as "#0072B2". What is drawn later
    covers what was drawn before.
    """

    def __init__(self, height: float, alt: str) -> None:
        self.height, self.alt = round(height), _NOT_IN_XML.sub(" ", alt)
        self._items: list[_Stroke | _Words] = []

    def _strokes(
        self,
        runs: Iterable[Any],
        colour: str = style.INK,
        width: float = 1.5,
        fill: str = "none",
        dashes: Sequence[float] = (),
    ) -> None:
        if rounded := [np.round(np.asarray(run, float), 1) for run in runs if len(run)]:
            self._items.append(_Stroke(rounded, _colour(colour), width, _colour(fill), dashes))

    def line(
        self, *points: Point, colour: str = style.INK, width: float = 1.5, dashed: bool = False
    ) -> None:
        """A line through the points. One point alone is a dot."""
        self._strokes([points], colour, width, dashes=(5, 4) if dashed else ())

    def shape(self, *corners: Point, fill: str = "none", colour: str = style.INK) -> None:
        """A polygon, with an outline in `colour`."""
        self._strokes([[*corners, corners[0]]], colour, 1.2, fill)

    def box(self, corner: Point, opposite: Point, fill: str) -> None:
        """A rectangle with no outline."""
        (left, top), (right, bottom) = corner, opposite
        self.shape(corner, (right, top), opposite, (left, bottom), fill=fill, colour="none")

    def text(
        self,
        place: Point,
        words: str,
        *,
        align: str = "center",
        size: float = TYPE,
        colour: str = style.INK,
        upright: bool = False,
    ) -> None:
        """One line of plain words. `align` is "left", "center" or "right"."""
        # The baseline is set here, because programs do not agree on the middle of a line.
        x, y = np.add(place, (0.35 * size, 0) if upright else (0, 0.35 * size)).round(1).tolist()
        words = _NOT_IN_XML.sub(" ", words)
        self._items.append(_Words(x, y, words, align, round(size, 1), _colour(colour), upright))

    def arrow(self, start: Point, end: Point, colour: str = style.BLUE, width: float = 2) -> None:
        """An arrow with its point at `end`."""
        tip, back = complex(*end), complex(*start) - complex(*end)
        back *= (4 + 2 * width) / (abs(back) or 1)
        head = [(z.real, z.imag) for z in tip + back * np.array([0, 1 + 0.4j, 1 - 0.4j, 1])]
        self.line(start, head[3], colour=colour, width=width)
        self.shape(*head[:3], fill=colour, colour="none")

    def dimension(self, start: Point, end: Point, words: str, offset: Point = (6, 0)) -> None:
        """A measured distance, with its words at `offset` from the middle."""
        x, y = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2
        for tip in (start, end):
            self.arrow((x, y), tip, style.INK, 1)
        align = "left" if offset[0] > 0 else "right" if offset[0] < 0 else "center"
        self.text((x + offset[0], y + offset[1]), words, align=align)

    def svg(self) -> Markup:
        """For a page or a file. It needs no matplotlib."""
        return Markup(_pieces().svg(self._items, self.alt, WIDTH, self.height, _ZOOM))

    def png(self) -> bytes:
        """The same picture, 900 pixels wide."""
        from filtlib.show.chart_png import painted

        return painted(self._items, WIDTH, self.height, _ZOOM)

    def _repr_html_(self) -> str:
        # A notebook that is not trusted drops an SVG element, but shows an image.
        address = data_address("image/svg+xml", self.svg().encode())
        return embedded("image", address, self.alt, SHOWN_WIDTH)
