"""What the reports on a series of readings share."""

from typing import Any

import numpy as np

from filtlib.laboratory.reports.inputs import Inputs
from filtlib.readings.log import account_of, series_of
from filtlib.results import Table
from filtlib.show import style
from filtlib.show.chart import Chart
from filtlib.show.chart_axes import Axis, axis_over
from filtlib.show.chart_marks import Line, Mark, Points
from filtlib.units import InputError

_MOST_POINTS = 80
KOZENY_CONSTANT = "The grain size takes Kozeny's constant as 150. With 180 it would be 10% larger."
KOZENY_NOTE = f"{KOZENY_CONSTANT} It is that of spheres with the same surface per volume."


def require(log: Any, kinds: Any, reader: str) -> None:
    if not isinstance(log, kinds):
        raise InputError(
            f"{log!r:.60} is not a log of this test. Read the file with readings.{reader} first. "
            "For a window with sliders, give its .log."
        )


def summary(log: Any) -> str:
    return f"{log.source.file}, {series_of(log).extent}."


def method(log: Any, fit: str, inputs: Inputs) -> Table:
    rows = [*account_of(log), ("fit", fit), *inputs.lines()]
    return Table((), [row for row in rows if row[1] is not None])


def thinned(*columns: np.ndarray) -> tuple[list[list[float]], str]:
    """Rows for a table, thinned evenly if there are very many, and a caption that says so."""
    step = -(-len(columns[0]) // _MOST_POINTS)
    words = f"One point in {step} is listed and plotted. All were fitted."
    return np.column_stack(columns)[step - 1 :: step].tolist(), words * (step > 1)


def fit_charts(
    labels: tuple[str, str],
    points: tuple[np.ndarray, np.ndarray],
    lines: list[Line],
    per_cent: np.ndarray,
    alt: str,
) -> dict[str, Chart]:
    """The points with the fitted `lines`, and each point's distance from the fit."""
    x, y = points
    across = axis_over(labels[0], x, zero=True)
    up = axis_over(labels[1], np.r_[y, lines[0].y], zero=True)
    marks: list[Mark] = [Points(x, y, "readings"), *lines]
    reach = axis_over("", [max(1.2 * np.abs(per_cent).max(), 0.1)], zero=True).end
    level = Line([across.start, across.end], [0, 0], colour=style.RED)
    return {
        "plot": Chart(across, up, marks, alt=alt, fine=False, height=220),
        "residuals": Chart(
            across,
            Axis("Point − fit", -reach, reach, "%"),
            [Points(x, per_cent), level],
            alt="The residuals: each point's distance from the fit.",
            fine=False,
            height=220,
        ),
    }
