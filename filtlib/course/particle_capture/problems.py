"""Calculations for lesson 09: the whole bed."""

import math
from typing import Any

from filtlib import granular
from filtlib.course.shared import mistakes
from filtlib.course.shared.mistakes import BASE_TEN
from filtlib.practice.bank import add
from filtlib.practice.givens import Between, OneOf
from filtlib.practice.mistakes import Mistake
from filtlib.practice.template import Numeric, Template
from filtlib.units.functions import log

_COEFFICIENT = r"$\lambda = 3(1-\varepsilon)\,\alpha_a\eta/(2d)$"


def _passing(coefficient: Any, depth: Any) -> Any:
    return granular.penetration(filter_coefficient=coefficient, depth=depth)


add(
    Template(
        name="depth-for-removal",
        title="How deep must the bed be?",
        lesson=9,
        equation=r"$C/C_0 = \exp(-\lambda L)$",
        statement=(
            "Water with [[feed]] of solids reaches a clean bed [[depth]] deep. Its filter "
            "coefficient is [[filter_coefficient]]."
        ),
        given={
            "feed": Between(4, 12, 1, "mg/L", symbol="C_0"),
            "depth": Between(0.5, 0.7, 0.05, "m"),
            "filter_coefficient": Between(2.5, 4, 0.1, "1/m"),
            "limit": OneOf([0.1, 0.15, 0.2], "mg/L", symbol="C_2"),
        },
        parts=[
            Numeric(
                "concentration",
                "What concentration leaves the bed?",
                "mg/L",
                lambda n: n.feed * _passing(n.filter_coefficient, n.depth),
                hints=[r"Work out $\lambda L$ first. It has no unit."],
                mistakes=[
                    Mistake(
                        "removed for remaining",
                        "for the solids removed, not those that pass",
                        answer=lambda n: n.feed * (1 - _passing(n.filter_coefficient, n.depth)),
                    ),
                    Mistake(
                        "10 for e",
                        "with a power of 10 in place of exp",
                        swap=lambda n: {"depth": n.depth * math.log(10)},
                    ),
                ],
            ),
            Numeric(
                "depth_needed",
                "What depth would bring it down to [[limit]]?",
                "m",
                lambda n: log(n.feed / n.limit) / n.filter_coefficient,
                hints=["Take the natural logarithm of both sides, and solve for $L$."],
                why="Take the natural logarithm of both sides, and solve for the depth.",
                mistakes=[
                    BASE_TEN,
                    Mistake(
                        "removal in proportion to depth",
                        "if each metre removes the same mass",
                        advice="Each metre removes the same fraction of what is left.",
                        answer=lambda n: n.depth * (n.feed - n.limit) / (n.feed - n.concentration),
                    ),
                ],
                symbol="L_2",
            ),
        ],
    )
)

add(
    Template(
        name="grain-to-bed",
        title="From one grain to the whole bed",
        lesson=9,
        level=2,
        equation=rf"{_COEFFICIENT} and $C/C_0 = \exp(-\lambda L)$",
        keep_equation=True,
        statement=(
            "A clean bed holds [[depth]] of [[diameter]] sand with a porosity of [[porosity]]. "
            "For the particles in its water, the single-collector efficiency is [[efficiency]]. "
            "With coagulant, every contact sticks."
        ),
        given={
            "depth": Between(0.6, 0.8, 0.05, "m"),
            "diameter": Between(0.55, 0.8, 0.05, "mm"),
            "porosity": Between(0.38, 0.45, 0.01),
            "efficiency": Between(0.0025, 0.004, 0.0001),
            "attachment": Between(0.08, 0.15, 0.01),
        },
        parts=[
            Numeric(
                "filter_coefficient",
                "What is the filter coefficient?",
                "1/m",
                lambda n: granular.filter_coefficient(
                    efficiency=n.efficiency, diameter=n.diameter, porosity=n.porosity
                ),
                hints=[r"If every contact sticks, $\alpha_a = 1$. Put the grain size in metres."],
                why=r"Every contact sticks, so $\alpha_a = 1$.",
                mistakes=[
                    mistakes.DIAMETER_IN_MM,
                    mistakes.POROSITY_SWAPPED,
                    mistakes.RADIUS_FOR_DIAMETER,
                    Mistake(
                        "1−ε dropped", "with 1−ε left out", factor=lambda n: 1 / (1 - n.porosity)
                    ),
                ],
            ),
            Numeric(
                "log_removal",
                r"What is the log removal, $\log_{10}(C_0/C)$?",
                "",
                lambda n: n.filter_coefficient * n.depth / log(10),
                hints=[r"$\ln(C_0/C) = \lambda L$, and $\log_{10}$ is $\ln$ divided by 2.303."],
                why=r"$\ln(C_0/C) = \lambda L$. Divide by $\ln 10 = 2.303$ to change the base.",
                mistakes=[
                    Mistake("ln for log₁₀", "with ln in place of log₁₀", factor=math.log(10))
                ],
                working=(
                    r"$$\log_{10}(C_0/C) = \frac{\lambda L}{2.303} = "
                    r"\frac{([[filter_coefficient]])([[depth]])}{2.303}$$"
                ),
                symbol="N_log",
                marks=1,
            ),
            Numeric(
                "passing",
                "The coagulant pump fails, and the attachment efficiency falls to [[attachment]]. "
                "What fraction of the particles now passes?",
                "",
                lambda n: _passing(n.attachment * n.filter_coefficient, n.depth),
                hints=[r"$\lambda$ is in proportion to $\alpha_a$, and it is in the exponent."],
                why="The attachment efficiency scales the filter coefficient from (a).",
                working=(
                    r"$$C/C_0 = \exp(-\alpha_a\lambda L) = \exp(-[[attachment]] \times "
                    r"([[filter_coefficient]]) \times ([[depth]]))$$"
                ),
                mistakes=[
                    Mistake(
                        "attachment outside the exponent",
                        "by scaling the removal with α_a",
                        advice="α_a scales λ, inside the exponent.",
                        answer=lambda n: (
                            1 - n.attachment * (1 - _passing(n.filter_coefficient, n.depth))
                        ),
                    )
                ],
            ),
        ],
    )
)

add(
    Template(
        name="two-media-in-series",
        title="Anthracite over sand, in US units",
        lesson=9,
        level=2,
        equation=rf"{_COEFFICIENT} and $C/C_0 = \exp(-\lambda L)$ for each layer",
        keep_equation=True,
        statement=(
            "A clean filter has [[depth]] of [[diameter]] anthracite, with a porosity of "
            "[[porosity]], over [[sand_depth]] of sand. The anthracite's single-collector "
            "efficiency is [[efficiency]], and its attachment efficiency is [[attachment]]. The "
            "sand's filter coefficient is [[sand_coefficient]]. The settled water carries "
            "[[feed]]. One foot is 12 in, or 304.8 mm."
        ),
        given={
            "depth": Between(18, 24, 2, "in"),
            "diameter": Between(0.95, 1.2, 0.05, "mm"),
            "porosity": Between(0.54, 0.58, 0.01),
            "efficiency": Between(0.004, 0.006, 0.0002),
            "attachment": Between(0.7, 0.9, 0.05),
            "sand_depth": Between(9, 12, 1, "in", symbol="L_2"),
            "sand_coefficient": Between(2, 3.2, 0.1, "1/ft", symbol="lam_2"),
            "feed": Between(4, 10, 1, "mg/L", symbol="C_0"),
        },
        parts=[
            Numeric(
                "filter_coefficient",
                "What is the anthracite's filter coefficient?",
                "1/ft",
                lambda n: granular.filter_coefficient(
                    efficiency=n.efficiency,
                    diameter=n.diameter,
                    porosity=n.porosity,
                    attachment=n.attachment,
                ),
                hints=[r"With $d$ in feet, $\lambda$ comes out per foot."],
                mistakes=[
                    mistakes.POROSITY_SWAPPED,
                    mistakes.unconverted("diameter", "mm", "ft"),
                    Mistake(
                        "attachment left out",
                        "with α_a left out",
                        swap=lambda n: {"attachment": 1.0},
                    ),
                ],
            ),
            Numeric(
                "between",
                "What concentration reaches the sand?",
                "mg/L",
                lambda n: n.feed * _passing(n.filter_coefficient, n.depth),
                hints=[r"Convert the depth to feet, so that $\lambda L$ has no unit."],
                mistakes=[mistakes.unconverted("depth", "in", "ft")],
                symbol="C_1",
            ),
            Numeric(
                "filtrate",
                "What concentration leaves the filter?",
                "mg/L",
                lambda n: n.between * _passing(n.sand_coefficient, n.sand_depth),
                hints=["The sand is fed what the anthracite lets through."],
                why="The sand is fed what the anthracite lets through.",
                mistakes=[
                    Mistake(
                        "upper layer ignored",
                        "with the sand fed the settled water",
                        swap=lambda n: {"between": n.feed},
                    )
                ],
                symbol="C_2",
            ),
        ],
    )
)

add(
    Template(
        name="attachment-from-a-column",
        title="Measuring the attachment efficiency",
        lesson=9,
        level=3,
        equation=rf"$C/C_0 = \exp(-\lambda L)$ and {_COEFFICIENT}",
        keep_equation=True,
        statement=(
            "A clean pilot column holds [[depth]] of [[diameter]] sand with a porosity of "
            "[[porosity]]. It is fed [[feed]], and passes [[concentration]]. A model gives a "
            "single-collector efficiency of [[efficiency]]."
        ),
        given={
            "depth": Between(0.35, 0.45, 0.05, "m"),
            "diameter": Between(0.55, 0.65, 0.05, "mm"),
            "porosity": Between(0.39, 0.44, 0.01),
            "feed": Between(8, 12, 1, "mg/L", symbol="C_0"),
            "concentration": Between(0.8, 1.6, 0.1, "mg/L"),
            "efficiency": Between(0.0065, 0.009, 0.0005),
            "coarse_diameter": Between(0.7, 0.8, 0.05, "mm", symbol="d_2"),
            "log_target": OneOf([1.5, 2], symbol="N_log"),
        },
        parts=[
            Numeric(
                "filter_coefficient",
                "What is the column's filter coefficient?",
                "1/m",
                lambda n: log(n.feed / n.concentration) / n.depth,
                hints=[r"Solve the exponential law for $\lambda$."],
                mistakes=[BASE_TEN],
            ),
            Numeric(
                "attachment",
                "What is the attachment efficiency?",
                "",
                lambda n: (
                    n.filter_coefficient
                    / granular.filter_coefficient(
                        efficiency=n.efficiency, diameter=n.diameter, porosity=n.porosity
                    )
                ),
                hints=[r"Compare the measured $\lambda$ with what $\alpha_a = 1$ would give."],
                why="Divide the measured coefficient by the one for perfect sticking.",
                mistakes=[mistakes.POROSITY_SWAPPED, mistakes.DIAMETER_IN_MM],
            ),
            Numeric(
                "coarse_depth",
                "The plant will use [[coarse_diameter]] sand, of the same porosity and at the same "
                r"rate. Assume the same $\alpha_a$, and $\eta \propto 1/d^2$. What depth gives a "
                r"log removal, $\log_{10}(C_0/C)$, of [[log_target]]?",
                "m",
                lambda n: (
                    n.log_target
                    * log(10)
                    / n.filter_coefficient
                    * (n.coarse_diameter / n.diameter) ** 3
                ),
                hints=[
                    r"$d$ appears in $\lambda$ twice: once in $\eta$, and once on its own.",
                    r"So $\lambda \propto 1/d^3$, and you need $\lambda L = 2.303 \times "
                    "[[log_target]]$.",
                ],
                why=r"With $\eta \propto 1/d^2$, we get $\lambda \propto 1/d^3$.",
                mistakes=[
                    Mistake(
                        "fewer grains forgotten",
                        "with λ proportional to 1/d²",
                        advice="A coarser bed also has fewer grains in the water's way.",
                        factor=lambda n: n.diameter / n.coarse_diameter,
                    ),
                    BASE_TEN,
                ],
                symbol="L_2",
                marks=3,
            ),
        ],
    )
)
