"""Problems for lesson 12 that are read from a drawing."""

from typing import Any

from filtlib.practice.bank import add
from filtlib.practice.given_figures import Figure
from filtlib.practice.givens import Between, Derived, OneOf
from filtlib.practice.mistakes import Mistake
from filtlib.practice.template import Numeric, Template
from filtlib.show import style
from filtlib.show.chart_drawing import Drawing
from filtlib.units import Q

_LEFT, _WALL, _RIGHT, _FLOOR, _PER_METRE = 14, 62, 214, 262, 74


def _section(n: Any) -> Drawing:
    drawing = Drawing(
        334,
        "A section across a rapid filter, with a gullet beside the bed. Levels above the floor are "
        "marked for the gravel, the sand, the wash trough and the water, and widths are "
        "dimensioned.",
    )

    def height(level: Any) -> float:
        return _FLOOR - _PER_METRE * level.m_as("m")

    drawing.box((_LEFT, height(n.water)), (_RIGHT, _FLOOR), style.WATER)
    for name, top, bottom, fill in (
        ("Sand", n.sand, n.gravel, style.SAND),
        ("Gravel", n.gravel, 0 * n.gravel, style.GRAVEL),
    ):
        drawing.box((_WALL, height(top)), (_RIGHT, height(bottom)), fill)
        drawing.text(((_WALL + _RIGHT) / 2, height((top + bottom) / 2)), name)
    lip, underside = height(n.lip), height(n.underside)
    drawing.shape(
        (_WALL, lip), (_RIGHT, lip), (_RIGHT, underside), (_WALL, underside), fill=style.PALE
    )
    drawing.text(((_WALL + _RIGHT) / 2, (lip + underside) / 2), "Wash trough")
    drawing.text(((_LEFT + _WALL) / 2, height(n.sand)), "Gullet", upright=True)
    drawing.line((_LEFT, 8), (_LEFT, _FLOOR), (_RIGHT, _FLOOR), (_RIGHT, 8), width=2.5)
    drawing.line((_WALL, underside), (_WALL, _FLOOR), width=2.5)
    levels = {
        "water": n.water,
        "lip": n.lip,
        "underside": n.underside,
        "sand": n.sand,
        "gravel": n.gravel,
        "floor": 0 * n.sand,
    }
    for name, level in levels.items():
        drawing.line((_RIGHT, height(level)), (_RIGHT + 10, height(level)), width=1)
        drawing.text((_RIGHT + 13, height(level)), f"{level.m_as('m'):.2f} m {name}", align="left")
    for x, end in ((_LEFT, 314), (_WALL, 286), (_RIGHT, 314)):
        drawing.line((x, _FLOOR + 4), (x, end), colour=style.GREY, width=0.8)
    drawing.dimension((_LEFT, 280), (_WALL, 280), str(n.gullet), (0, 14))
    drawing.dimension((_LEFT, 308), (_RIGHT, 308), str(n.overall), (0, 13))
    return drawing


def _room(n: Any) -> Any:
    return (n.underside - n.margin - n.sand) / (n.sand - n.gravel)


add(
    Template(
        name="section-of-a-filter",
        title="A filter from its section",
        lesson=12,
        level=2,
        equation="$v = Q/A$, and the expansion, $(L_e - L)/L$",
        statement="This rapid filter is [[length]] long, and treats [[flow]]. The section gives "
        "levels above its floor. Its widths are not to scale, and you may neglect the thickness "
        "of its walls. [[drawing]]",
        given={
            "length": Between(5, 8, 0.5, "m", symbol="L_B"),
            "flow": Between(120, 300, 10, "m3/h"),
            "overall": Between(4, 6, 0.2, "m", symbol="B"),
            "gullet": Between(0.6, 0.9, 0.1, "m", symbol="B_g"),
            "gravel": Between(0.35, 0.5, 0.05, "m", symbol="z_1"),
            "sand": Between(1, 1.3, 0.05, "m", symbol="z_2"),
            "underside": Between(1.4, 1.9, 0.05, "m", symbol="z_3"),
            "lip": Derived(lambda n: n.underside + Q("0.4 m"), "m", symbol="z_4"),
            "water": Between(2.7, 3.2, 0.1, "m"),
            "margin": OneOf([0.1, 0.15], "m", symbol="z_m"),
            "drawing": Figure(
                _section,
                values="The box is [[overall]] wide, of which the gullet takes [[gullet]]. The "
                "gravel's top is at [[gravel]], and the sand's at [[sand]]. The trough's underside "
                "is at [[underside]], its lip at [[lip]], and the water at [[water]].",
            ),
        },
        require=lambda n: (
            0.25 < _room(n) < 0.7
            and 0.59 < (n.sand - n.gravel).m_as("m") < 0.91
            and 5 < (n.flow / (n.length * (n.overall - n.gullet))).m_as("m/h") < 12
        ),
        parts=[
            Numeric(
                "velocity",
                "What is the filtration rate?",
                "m/h",
                lambda n: n.flow / (n.length * (n.overall - n.gullet)),
                hints=["Only the sand filters. How wide is it?"],
                why="The drawing gives a width of [[overall]], of which the gullet takes "
                "[[gullet]].",
                mistakes=[
                    Mistake(
                        "gullet counted as bed",
                        "with the gullet counted in the bed's area",
                        swap=lambda n: {"gullet": 0 * n.gullet},
                    )
                ],
            ),
            Numeric(
                "expansion",
                "In a wash, the sand must stay [[margin]] below the trough. By what fraction of "
                "its "
                "depth may it expand?",
                "",
                _room,
                symbol="e",
                hints=[
                    "The figures are levels. A depth is the difference between two of them.",
                    "The gravel does not lift.",
                ],
                why="The sand lies between the levels [[gravel]] and [[sand]]. The trough's "
                "underside is at [[underside]].",
                mistakes=[
                    Mistake(
                        "level for depth",
                        "with the sand's level taken for its depth",
                        advice="The gravel lies under it, and does not expand.",
                        swap=lambda n: {"gravel": 0 * n.gravel},
                    ),
                    Mistake(
                        "lip for underside",
                        "by measuring to the trough's lip",
                        swap=lambda n: {"underside": n.lip},
                    ),
                    Mistake(
                        "margin left out",
                        "with no gap left under the trough",
                        swap=lambda n: {"margin": 0 * n.margin},
                    ),
                ],
            ),
        ],
    )
)
