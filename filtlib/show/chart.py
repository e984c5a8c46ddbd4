"""A small graph from a plain description, fine enough to read values from."""

import math
import textwrap
from collections.abc import Iterator, Sequence
from dataclasses import KW_ONLY, dataclass
from typing import Any

import numpy as np
from markupsafe import Markup

from filtlib.show import style
from filtlib.show.chart_axes import Axis, axis_over, grid
from filtlib.show.chart_drawing import TYPE, WIDTH, Drawing, text_width
from filtlib.show.chart_marks import Line, Mark, Note, Points, Sheet, Span, looks
from filtlib.units import InputError
from filtlib.units.formatting import number_text, raised_digits
from filtlib.units.registry import read

_FINE, _NUMBERED = "#D9D9D9", "#969696"
_TOP, _BELOW, _ROW = 12, 46, 18
_MOST_ROWS = 41


def _title(label: str, unit: str) -> str:
    return f"{label} ({unit})" if unit else label


def _numbering(axis: Axis) -> tuple[str, Any, list[str]]:
    """The title, and the numbered values with their texts. A large power goes in the title."""
    values, unit = grid(axis)[0], raised_digits(axis.unit)
    low, high = sorted((abs(axis.start), abs(axis.end)))
    power = math.floor(math.log10(low if axis.log else high))
    if -4 < power < 6 or (axis.log and high > 1000 * low):
        power = 0
    else:
        factor = number_text(10.0**power).removeprefix("1×")
        unit = f"{factor} {unit}" if unit else f"× {factor}"
    texts = [number_text(x / 10.0**power, 11).removeprefix("1×") for x in values]
    return _title(axis.label, unit), values, [text.replace("-", "−") for text in texts]


def _size(title: str, room: float) -> float:
    return TYPE * min(1, room / max(text_width(title), 1))


@dataclass(frozen=True)
class Chart:
    """Lines, points, spans and notes on one pair of axes, on graph paper.

    `x` and `y` are each an `Axis`, or just a label for an axis that fits the marks' bare numbers.
    `alt` says in words what it shows. Without `fine`, only the numbered lines are ruled.
    `height` is that of the plot, in a picture 360 wide.
    """

    x: Axis | str
    y: Axis | str
    marks: Sequence[Mark]
    _: KW_ONLY
    alt: str
    fine: bool = True
    height: float = 250

    def _axis(self, which: str) -> Axis:
        axis = getattr(self, which)
        if isinstance(axis, Axis):
            return axis
        values = [getattr(mark, which) for mark in self.marks if not isinstance(mark, Span)]
        readings = [read(x) for x in values]
        if any(unit for _, unit in readings):
            raise InputError(f"The values of {axis!r} have a unit, so it needs an `Axis` with one.")
        return axis_over(axis, np.concatenate([[], *(np.ravel(x) for x, _ in readings)]))

    def _drawing(self) -> Drawing:
        x, y = self._axis("x"), self._axis("y")
        (x_title, x_values, x_texts), (y_title, y_values, y_texts) = _numbering(x), _numbering(y)
        left = round(26 + max(map(text_width, y_texts), default=0))
        widest = max(map(text_width, x_texts), default=0)
        right, bottom = round(WIDTH - max(8, widest / 2 + 2)), _TOP + self.height
        drawing = Drawing(0, self.alt)
        sheet = Sheet(drawing, x, y, left, _TOP, right, bottom)
        styled = list(zip(self.marks, looks(self.marks), strict=True))

        def paint(kind: type) -> int:
            return sum(mark._draw(sheet, look) for mark, look in styled if isinstance(mark, kind))

        paint(Span)
        for level, colour, width in [(1, _FINE, 0.6), (0, _NUMBERED, 0.8)][not self.fine :]:
            rules = [[(at, _TOP), (at, bottom)] for at in sheet.across(grid(x)[level])]
            rules += [[(left, at), (right, at)] for at in sheet.down(grid(y)[level])]
            drawing._strokes(rules, colour if self.fine else _FINE, width)
        paint(Line)
        # White margins hide whatever leaves the plot.
        frame = [(left, _TOP), (right, _TOP), (right, bottom), (left, bottom), (left, _TOP)]
        outside = [(0, 0), (0, 9999), (WIDTH, 9999), (WIDTH, 0), (0, 0)]
        drawing._strokes([outside, frame], "none", fill="white")
        drawing._strokes([frame], style.GREY, 1)
        lost = paint(Points)
        paint(Note)
        last = -math.inf
        for at, text in zip(sheet.across(x_values), x_texts, strict=True):
            if abs(at - last) > widest + 3:
                drawing.text((last := at, bottom + 12), text)
        for at, text in zip(sheet.down(y_values), y_texts, strict=True):
            drawing.text((left - 4, at), text, align="right")
        drawing.text(((left + right) / 2, bottom + 32), x_title, size=_size(x_title, right - left))
        size = _size(y_title, self.height + 2 * _TOP)
        drawing.text((10, _TOP + self.height / 2), y_title, size=size, upright=True)
        drawing.height = round(_legend(drawing, styled, lost, bottom + _BELOW))
        return drawing

    def _tables(self) -> Iterator[tuple[str, list[str], list[tuple[str, str]]]]:
        """The label, headings and rows of each series. Of a long one, evenly spaced rows."""
        axes = self._axis("x"), self._axis("y")
        listed: dict[str, set[tuple[str, str]]] = {}
        for mark in self.marks:
            if isinstance(mark, Line | Points):
                x, y = np.ravel(axes[0].numbers(mark.x)), np.ravel(axes[1].numbers(mark.y))
                known = np.flatnonzero(np.isfinite(x + y))
                shown = np.linspace(0, len(known) - 1, min(len(known), _MOST_ROWS)).round()
                rows = [(number_text(x[i]), number_text(y[i])) for i in known[shown.astype(int)]]
                # Markers on the corners of a line say nothing new.
                if not listed.setdefault(mark.label, set()).issuperset(rows):
                    listed[mark.label].update(rows)
                    yield mark.label, [_title(a.label, raised_digits(a.unit)) for a in axes], rows

    def svg(self) -> Markup:
        """For a page or a file. It needs no matplotlib."""
        return self._drawing().svg()

    def png(self) -> bytes:
        """The same picture, 900 pixels wide."""
        return self._drawing().png()

    def _repr_html_(self) -> str:
        return self._drawing()._repr_html_()


def _legend(drawing: Drawing, styled: list[tuple[Mark, Any]], lost: int, top: float) -> float:
    """Rows of keys under the plot. Returns where they end."""
    labels = dict.fromkeys(mark.label for mark, _ in styled if not isinstance(mark, Note))
    x, y = float(WIDTH), top - _ROW / 2
    for label in filter(str.strip, [*labels, f"Points off the scale: {lost}" if lost else ""]):
        width = 30 + text_width(label)
        if x + width > WIDTH:
            x, y = 10, y + _ROW
        for mark, look in styled:
            if mark.label == label and not isinstance(mark, Note):
                mark._key(drawing, (x + 12, y), look)
        for row, words in enumerate(textwrap.wrap(label, 42)):
            y += _ROW * bool(row)
            drawing.text((x + 30, y), words, align="left")
        x += width + 12
    return y + _ROW / 2 + 2
