"""Problems for lesson 01 that are read from a drawing."""

import math
from typing import Any

import numpy as np

from filtlib import granular
from filtlib.course.shared.graphs import add_read
from filtlib.practice.given_figures import Figure
from filtlib.practice.givens import Between, Derived, OneOf
from filtlib.practice.mistakes import Mistake
from filtlib.practice.template import Choice, Numeric, Template
from filtlib.show import style
from filtlib.show.chart_axes import Axis, grid
from filtlib.show.chart_drawing import Drawing
from filtlib.units import Q

_LEVEL = Axis("Level", 0, 100, "cm")
_TOP, _BOTTOM, _COLUMN = 14, 264, (282, 322)


def _column(n: Any) -> Drawing:
    drawing = Drawing(
        384,
        "Water flows along a level column, through sand 1 and then sand 2. Piezometers A, B and C "
        "stand before, between and after the sands, in front of a scale in centimetres.",
    )

    def height(level: Any) -> float:
        return float(_BOTTOM - (_BOTTOM - _TOP) * _LEVEL.fraction(_LEVEL.numbers(level)))

    numbered, every = grid(_LEVEL)
    for levels, colour, width in ((every, "#D9D9D9", 0.6), (numbered, "#969696", 0.8)):
        for level in levels:
            drawing.line((52, height(level)), (300, height(level)), colour=colour, width=width)
    for level in numbered:
        drawing.text((48, height(level)), f"{level:g}", align="right")
    drawing.text((10, (_TOP + _BOTTOM) / 2), "Level (cm)", upright=True)
    taps = [76, 76 + 200 * float(n.first_depth / (n.first_depth + n.depth)), 276]
    top, bottom = _COLUMN
    drawing.box((44, top), (296, bottom), style.WATER)
    for i, (fill, depth) in enumerate(((style.GRAVEL, n.first_depth), (style.SAND, n.depth))):
        drawing.box((taps[i], top), (taps[i + 1], bottom), fill)
        drawing.text(((taps[i] + taps[i + 1]) / 2, (top + bottom) / 2), f"Sand {i + 1}")
        drawing.dimension((taps[i], 356), (taps[i + 1], 356), str(depth), (0, 13))
    for y in _COLUMN:
        drawing.line((44, y), (296, y))
    for x, name, level in zip(taps, "ABC", (n.level_a, n.level_b, n.level_c), strict=True):
        drawing.box((x - 4, height(level)), (x + 4, top + 1), style.SKY)
        for side in (-4, 4):
            drawing.line((x + side, _TOP - 6), (x + side, top), width=1)
        drawing.line((x, bottom), (x, 362), colour=style.GREY, width=0.8)
        drawing.text((x - 14, top - 9), name)
    drawing.arrow((12, (top + bottom) / 2), (62, (top + bottom) / 2))
    drawing.dimension((303, top), (303, bottom), str(n.bore))
    drawing.text((309, bottom - 4), "bore", align="left")
    return drawing


def _velocity(n: Any) -> Any:
    return 4 * n.flow / (math.pi * n.bore**2)


def _gradients(n: Any) -> tuple[Any, Any]:
    return (n.level_a - n.level_b) / n.first_depth, (n.level_b - n.level_c) / n.depth


def _are_apart(n: Any) -> bool:
    first, second = _gradients(n)
    return n.level_c > Q("4 cm") and not 0.7 < first / second < 1.4


_GENTLER = "One flow passes both, so the better conductor loses less head per length."
_SANDS = {
    "Sand 1.": _GENTLER,
    "Sand 2.": _GENTLER,
    "They are equal, as one flow passes both.": "One flow needs a different gradient in each.",
}

add_read(
    Template(
        name="piezometers-on-a-column",
        title="Piezometers on a column",
        lesson=1,
        level=2,
        equation="Darcy's law, $v = K_h h/L$, where $K_h$ is the hydraulic conductivity",
        statement="A steady flow of [[flow]] passes through two sands in a round column. The flow "
        "is laminar. The water in each piezometer stands as drawn. [[drawing]]",
        given={
            "flow": Between(120, 300, 10, "mL/min"),
            "bore": OneOf([8, 9, 10, 12], "cm", symbol="D"),
            "first_depth": Between(25, 60, 5, "cm", symbol="L_1"),
            "depth": Between(25, 60, 5, "cm", symbol="L_2"),
            "level_a": Between(88, 98, 0.5, "cm", symbol="H_A"),
            "level_b": Between(52, 76, 0.5, "cm", symbol="H_B"),
            "loss_drawn": Between(26, 66, 0.5, "cm"),
            "level_c": Derived(lambda n: n.level_b - n.loss_drawn, "cm", symbol="H_C"),
            "drawing": Figure(
                _column,
                values="The bore is [[bore]]. Sand 1 is [[first_depth]] long, and sand 2 is "
                "[[depth]]. The levels are [[level_a]] in A, [[level_b]] in B and [[level_c]] in "
                "C.",
            ),
        },
        require=_are_apart,
        avoid=["loss of both sands", "level for loss"],
        parts=[
            Numeric(
                "head_loss",
                "How much head is lost in sand 2?",
                "cm",
                lambda n: n.level_b - n.level_c,
                hints=["Compare the piezometers at its two ends.", "Each fine line is 2 cm."],
                why="The scale reads [[level_b]] at B and [[level_c]] at C.",
                mistakes=[
                    Mistake(
                        "loss of both sands",
                        "from A to C, through both sands",
                        swap=lambda n: {"level_b": n.level_a},
                    ),
                    Mistake(
                        "level for loss",
                        "from the level in C alone",
                        advice="A head loss is the difference between two levels.",
                        answer=lambda n: n.level_c,
                    ),
                ],
                marks=1,
            ),
            Numeric(
                "conductivity",
                "What is the hydraulic conductivity of sand 2?",
                "mm/s",
                lambda n: granular.conductivity_from_test(
                    velocity=_velocity(n), head_loss=n.head_loss, depth=n.depth
                ),
                hints=["The drawing gives the bore, and the length of that sand."],
                why="The drawing gives a bore of [[bore]], and a length of [[depth]].",
                mistakes=[
                    Mistake(
                        "diameter for radius", "with the bore taken for a radius", factor=1 / 4
                    ),
                    Mistake(
                        "length of both sands",
                        "with the length of both sands",
                        swap=lambda n: {"depth": n.depth + n.first_depth},
                    ),
                ],
            ),
            Choice(
                "better",
                "Which sand has the higher conductivity?",
                _SANDS,
                answer=lambda n: "Sand 1." if np.less(*_gradients(n)) else "Sand 2.",
                hints=["Divide the head that each loses by its length."],
                why="The levels are [[level_a]], [[level_b]] and [[level_c]], and the lengths are "
                "[[first_depth]] and [[depth]].",
            ),
        ],
    ),
    level_b=_LEVEL,
    level_c=_LEVEL,
)
