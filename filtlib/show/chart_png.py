"""A drawing's strokes and words, painted by matplotlib."""

from collections.abc import Sequence
from typing import Any

import matplotlib.style
from matplotlib.figure import Figure
from matplotlib.patches import PathPatch
from matplotlib.path import Path

from filtlib.show.pictures import Picture


def painted(items: Sequence[Any], width: float, height: float, zoom: float) -> bytes:
    inch = zoom / 100
    point = 72 * inch
    with matplotlib.style.context("default"):
        figure = Figure(figsize=(width * inch, height * inch), layout="none")
        axes = figure.add_axes((0, 0, 1, 1), xlim=(0, width), ylim=(height, 0))
        axes.set_axis_off()
        for order, item in enumerate(items):
            if hasattr(item, "text"):
                look = {"ha": item.align, "size": item.size * point, "color": item.colour}
                turn = {"rotation": 90 * item.upright, "rotation_mode": "anchor"}
                axes.text(item.x, item.y, item.text, zorder=order, parse_math=False, **look | turn)
                continue
            # A stroke of no length is not painted, so a dot is given a little.
            runs = [x if len(x) > 1 else x + [[-0.01, 0], [0.01, 0]] for x in item.runs]
            dashes = [length / item.width for length in item.dashes]
            patch = PathPatch(
                Path.make_compound_path(*map(Path, runs)),
                facecolor=item.fill,
                edgecolor=item.colour,
                linewidth=item.width * point,
                linestyle=(0, dashes) if dashes else "-",
                capstyle="round",
                joinstyle="round",
                snap=False,
                zorder=order,
            )
            axes.add_artist(patch)
        return Picture.of(figure, "").png
