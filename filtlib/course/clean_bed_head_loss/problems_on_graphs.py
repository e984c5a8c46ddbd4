"""Problems for lesson 07 that are read from a graph."""

from typing import Any

from filtlib import granular
from filtlib.course.shared import mistakes
from filtlib.course.shared.givens import water_between
from filtlib.course.shared.graphs import add_read
from filtlib.practice.given_figures import Figure
from filtlib.practice.givens import Between, Derived, Fixed, OneOf
from filtlib.practice.mistakes import Mistake
from filtlib.practice.template import Numeric, Template
from filtlib.show import style
from filtlib.show.chart import Chart
from filtlib.show.chart_axes import Axis
from filtlib.show.chart_marks import Line, Mark, Points

_LOSS, _DEPTH = Axis("Head lost so far", 0, 50, "cm"), Axis("Depth in the bed", 100, 0, "cm")


def _profile(n: Any) -> Chart:
    losses, depths = [0, n.upper_loss, n.whole_loss], [0, n.upper_depth, n.whole_depth]
    marks: list[Mark] = [
        Line([0, 50], [n.upper_depth] * 2, "Top of the sand", colour=style.GREY, dashed=True),
        Line(losses, depths, "Head lost", colour=style.BLUE, dashed=False),
        Points(losses, depths, "Head lost", colour=style.BLUE),
    ]
    alt = (
        "Head lost against depth: one straight line through the anthracite, and one through "
        "the sand."
    )
    return Chart(_LOSS, _DEPTH, marks, alt=alt)


def _diameter(n: Any) -> Any:
    bed = n.arguments("velocity", "porosity", "sphericity", "fluid")
    trial = granular.carman_kozeny(diameter=n.trial, depth=n.trial, **bed) / n.trial
    return n.trial * (trial / n.gradient) ** 0.5


add_read(
    Template(
        name="profile-of-two-media",
        title="The head loss down two media",
        lesson=7,
        level=3,
        equation="the Carman-Kozeny equation, with the constant 180",
        keep_equation=True,
        statement="A clean bed of anthracite over sand filters water at [[velocity]]. The water "
        "has a density of [[density]] and a viscosity of [[viscosity]]. The sand has a porosity "
        "of [[porosity]] and a sphericity of [[sphericity]]. The synthetic graph shows the head "
        "lost from the top of the bed down to each depth. [[graph]]",
        given={
            "velocity": Between(6, 14, 1, "m/h"),
            **water_between(8, 24),
            "porosity": Between(0.4, 0.44, 0.01),
            "sphericity": Between(0.75, 0.85, 0.05),
            "trial": Fixed(1, "mm", symbol="d_0"),
            "upper_depth": OneOf([40, 50, 60], "cm", symbol="z_1"),
            "sand_drawn": OneOf([20, 30, 40], "cm"),
            "whole_depth": Derived(lambda n: n.upper_depth + n.sand_drawn, "cm", symbol="z_2"),
            "upper_loss": Between(6, 12, 0.5, "cm", symbol="h_1"),
            "whole_loss": Between(29, 48, 0.5, "cm", symbol="h_2"),
            "graph": Figure(
                _profile,
                values="The sand starts at a depth of [[upper_depth]], where [[upper_loss]] has "
                "been lost. It ends at [[whole_depth]], where [[whole_loss]] has been lost.",
            ),
        },
        parts=[
            Numeric(
                "gradient",
                "What is the hydraulic gradient in the sand: the head lost per depth?",
                "",
                lambda n: (n.whole_loss - n.upper_loss) / (n.whole_depth - n.upper_depth),
                symbol="I",
                hints=["Read the head lost, and the depth, at the top and the bottom of the sand."],
                why="The graph reads [[upper_loss]] at a depth of [[upper_depth]], and "
                "[[whole_loss]] at [[whole_depth]].",
                mistakes=[
                    Mistake(
                        "gradient of the whole bed",
                        "for both media together",
                        answer=lambda n: n.whole_loss / n.whole_depth,
                    ),
                    Mistake(
                        "anthracite's loss left in",
                        "with the anthracite's loss counted in the sand",
                        swap=lambda n: {"upper_loss": 0 * n.upper_loss},
                    ),
                ],
            ),
            Numeric(
                "diameter",
                "What is the size of the sand's grains? Take them as all alike.",
                "mm",
                _diameter,
                hints=["Put that gradient in the place of $h/L$, and solve for $d$."],
                mistakes=[
                    mistakes.SPHERICITY_LEFT_OUT,
                    mistakes.VELOCITY_IN_M_PER_H,
                    mistakes.POROSITY_SWAPPED,
                ],
            ),
        ],
    ),
    upper_loss=_LOSS,
    whole_loss=_LOSS,
)
