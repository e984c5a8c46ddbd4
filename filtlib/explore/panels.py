"""Fixed axes: the curve moves, and the scale does not."""

from collections.abc import Callable
from dataclasses import KW_ONLY, dataclass
from typing import TYPE_CHECKING, Any

from filtlib.explore.controls import with_unit
from filtlib.show.chart_axes import Axis as Axis
from filtlib.units.formatting import number_text

if TYPE_CHECKING:
    from matplotlib.axes import Axes


@dataclass(frozen=True)
class Panel:
    """One pair of axes. An axis with an empty label is hidden, for a drawing.

    `background` draws what never moves, once, on the matplotlib axes. `legend` is a matplotlib
    location, or "below" for a row under the whole figure. `width` is relative to the others.
    """

    x: Axis
    y: Axis
    _: KW_ONLY
    title: str = ""
    background: Callable[["Axes"], Any] | None = None
    legend: str = "below"
    width: float = 1

    def prepare(self, axes: "Axes") -> None:
        from matplotlib.ticker import FuncFormatter, NullFormatter

        for axis, drawn, spine in ((self.x, axes.xaxis, "bottom"), (self.y, axes.yaxis, "left")):
            if axis.log:
                axes.set(**{f"{drawn.axis_name}scale": "log"})
                drawn.set_major_formatter(FuncFormatter(lambda value, _: number_text(value)))
                drawn.set_minor_formatter(NullFormatter())
            drawn.set_label_text(with_unit(axis.label, axis.unit))
            if not axis.label:
                drawn.set_visible(False)
                axes.spines[spine].set_visible(False)
        axes.set(xlim=(self.x.start, self.x.end), ylim=(self.y.start, self.y.end), title=self.title)
        if self.background:
            self.background(axes)
