"""Problems for lesson 08 that are read from a graph."""

from typing import Any

import numpy as np

from filtlib import granular
from filtlib.course.shared import mistakes
from filtlib.course.shared.graphs import add_read
from filtlib.practice.given_figures import Figure
from filtlib.practice.given_tables import Column, Readings
from filtlib.practice.givens import Between, Derived, Fixed, OneOf
from filtlib.practice.mistakes import Mistake
from filtlib.practice.template import Numeric, Template
from filtlib.show.chart import Chart
from filtlib.show.chart_axes import Axis
from filtlib.show.chart_marks import Line, Mark, Points
from filtlib.units import Q

_UPFLOW, _LOSS = Axis("Upflow velocity", 0, 50, "m/h"), Axis("Head loss", 0, 1, "m")
_WASH, _EXPANSION = Axis("Wash velocity", 0, 100, "m/h"), Axis("Expansion", 0, 50, "%")


def _loss(n: Any) -> Any:
    return n.head_loss * np.minimum(1, (n.upflow / n.knee_drawn).m_as(""))


def _fluidization(n: Any) -> Chart:
    marks: list[Mark] = [
        Line([0, n.knee_drawn, 50], [0, n.head_loss, n.head_loss]),
        Points(n.test.upflow, n.test.loss),
    ]
    alt = "Head loss against upflow velocity. It rises in a straight line, and then stays level."
    return Chart(_UPFLOW, _LOSS, marks, alt=alt)


def _grain_density(n: Any) -> Any:
    return n.density * (1 + n.head_loss / (n.depth * (1 - n.porosity)))


add_read(
    Template(
        name="curve-of-a-lifting-bed",
        title="The curve of a bed that lifts",
        lesson=8,
        equation="a force balance on the bed",
        statement="Water of density [[density]] flows up through a bed of uniform grains. At "
        "rest the bed is [[depth]] deep, with a porosity of [[porosity]]. The graph shows "
        "synthetic readings of the head lost across it. [[graph]]",
        given={
            "density": Fixed(998, "kg/m3"),
            "depth": Between(0.5, 0.9, 0.05, "m"),
            "porosity": Between(0.4, 0.48, 0.01),
            "knee_drawn": Between(16, 38, 0.5, "m/h"),
            "head_loss": Between(0.35, 0.95, 0.01, "m"),
            "test": Readings(
                upflow=Column("Upflow velocity", range(5, 50, 5), "m/h"),
                loss=Column("Head loss", _loss, "m", step=0.001),
            ),
            "graph": Figure(_fluidization, values="[[test]]"),
        },
        require=lambda n: _grain_density(n) < Q("4200 kg/m3"),
        parts=[
            Numeric(
                "fluidization_velocity",
                "What is the minimum fluidization velocity?",
                "mm/s",
                lambda n: n.knee_drawn,
                hints=["Once the water carries the bed's weight, more flow loses no more head."],
                working="The head loss stops rising at [[knee_drawn]]. Divide by 3.6 for mm/s.",
                mistakes=[
                    Mistake("velocity left in m/h", "with the velocity left in m/h", factor=3.6),
                    Mistake(
                        "pore for superficial velocity",
                        "for the velocity in the pores",
                        advice="The graph gives the superficial velocity, and that is what is "
                        "meant.",
                        factor=lambda n: 1 / n.porosity,
                    ),
                ],
                marks=1,
            ),
            Numeric(
                "grain_density",
                "What is the density of the grains?",
                "kg/m3",
                _grain_density,
                hints=[
                    "Where the curve is level, the head loss carries the bed's weight in water.",
                    r"Solve $h = L(1-\varepsilon)(\rho_s-\rho)/\rho$ for $\rho_s$.",
                ],
                why="The level part reads [[head_loss]].",
                mistakes=[
                    Mistake(
                        "buoyancy forgotten",
                        "with ρₛ in place of ρₛ − ρ",
                        advice="The water carries part of each grain's weight.",
                        answer=lambda n: _grain_density(n) - n.density,
                    ),
                    mistakes.POROSITY_SWAPPED,
                ],
            ),
        ],
    ),
    knee_drawn=_UPFLOW,
    head_loss=_LOSS,
)

_EXPONENT, _SLOWER_WHEN_COLD = 0.34, 0.78


def _expansion(n: Any, wash: Any, settling: Any) -> Any:
    lifted = granular.expanded_porosity(
        wash_velocity=wash, settling_velocity=settling, exponent=_EXPONENT
    )
    depth = granular.expanded_depth(
        depth=n.depth, porosity=n.porosity_drawn, expanded_porosity=lifted
    )
    return depth / n.depth - 1


def _wash_for(n: Any, expansion: Any, settling: Any) -> Any:
    lifted = (n.porosity_drawn + expansion) / (1 + expansion)
    return granular.wash_velocity(
        expanded_porosity=lifted, settling_velocity=settling, exponent=_EXPONENT
    )


def _expansion_curves(n: Any) -> Chart:
    # None falls on a multiple of 5%, so that the table of values holds no answer.
    steps = np.array([0, *np.arange(0.02, 0.53, 0.05)])
    marks: list[Mark] = [
        Line(_wash_for(n, steps, settling), Q(steps), label)
        for label, settling in (("5 °C", n.cold_drawn), ("25 °C", n.warm_drawn))
    ]
    alt = "A bed's expansion against the wash velocity: one rising curve at 5 °C, and one at 25 °C."
    return Chart(_WASH, _EXPANSION, marks, alt=alt)


def _wash_at(n: Any, settling: Any) -> Any:
    return _wash_for(n, n.target.m_as(""), settling)


add_read(
    Template(
        name="wash-in-two-seasons",
        title="Expansion curves for two seasons",
        lesson=8,
        level=2,
        equation="the expansion, $(L_e - L)/L$, and $Q = v_b A$",
        statement="A bed of sand is [[depth]] deep and has an area of [[area]]. These synthetic "
        "curves show how much deeper it becomes in a wash. [[graph]]",
        given={
            "depth": Between(0.55, 0.95, 0.05, "m"),
            "area": Between(16, 40, 2, "m2"),
            "porosity_drawn": Between(0.41, 0.44, 0.01),
            "warm_drawn": Between(280, 440, 10, "m/h"),
            "cold_drawn": Derived(lambda n: _SLOWER_WHEN_COLD * n.warm_drawn, "m/h"),
            "target": OneOf([20, 25, 30], "%"),
            "wash_velocity": Derived(lambda n: _wash_at(n, n.warm_drawn), "m/h"),
            "winter_wash": OneOf([50, 60, 70], "m/h"),
            "expansion": Derived(
                lambda n: _expansion(n, n.winter_wash, n.cold_drawn), "%", symbol="e"
            ),
            "graph": Figure(_expansion_curves, values=True),
        },
        require=lambda n: 20 < n.expansion.m_as("%") < 48,
        parts=[
            Numeric(
                "flow",
                "What flow of wash water expands it by [[target]] at 25 °C?",
                "m3/s",
                lambda n: n.wash_velocity * n.area,
                hints=["Go across to the curve for 25 °C, and down to the velocity."],
                why="The curve for 25 °C reaches [[target]] at [[wash_velocity]].",
                mistakes=[
                    Mistake(
                        "curve of the other season",
                        "from the curve for 5 °C",
                        advice="Warm water is less viscous, so it must flow faster.",
                        swap=lambda n: {"wash_velocity": _wash_at(n, n.cold_drawn)},
                    ),
                    mistakes.unconverted("wash_velocity", "m/h", "m/s"),
                ],
            ),
            Numeric(
                "expanded_depth",
                "How deep is the bed in a wash of [[winter_wash]] at 5 °C?",
                "m",
                lambda n: n.depth * (1 + n.expansion),
                hints=["The expansion is the gain in depth, as a fraction of the depth at rest."],
                why="At [[winter_wash]], the curve for 5 °C reads [[expansion]].",
                mistakes=[
                    Mistake(
                        "rise for depth",
                        "for the rise alone",
                        answer=lambda n: n.depth * n.expansion,
                    ),
                    Mistake(
                        "curve of the other season",
                        "from the curve for 25 °C",
                        swap=lambda n: {"expansion": _expansion(n, n.winter_wash, n.warm_drawn)},
                    ),
                ],
            ),
        ],
    ),
    wash_velocity=_WASH,
    expansion=_EXPANSION,
)
