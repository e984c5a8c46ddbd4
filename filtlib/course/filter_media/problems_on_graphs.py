"""Problems for lesson 06 that are read from a graph."""

import math
from statistics import NormalDist
from typing import Any

import numpy as np

from filtlib import granular
from filtlib.course.shared.graphs import add_read
from filtlib.practice.given_figures import Figure
from filtlib.practice.given_tables import Column, Readings
from filtlib.practice.givens import Between, Derived, OneOf
from filtlib.practice.mistakes import Mistake
from filtlib.practice.template import Numeric, Template
from filtlib.show.chart import Chart
from filtlib.show.chart_axes import Axis
from filtlib.show.chart_marks import Line, Points
from filtlib.units import Q

_SIZE = Axis("Sieve opening", 0.2, 2, "mm", log=True)
_PASSING = Axis("Mass passing", 0, 100, "%")
_SIEVES = [0.212, 0.3, 0.425, 0.6, 0.85, 1.18, 1.7]


def _passing(n: Any) -> Any:
    sizes = NormalDist(math.log(n.median_drawn * n.wanted_d10.m_as("mm")), n.spread_drawn)
    return [sizes.cdf(math.log(size)) for size in _SIEVES]


def _size_at(n: Any, per_cent: float) -> Any:
    return Q(math.exp(np.interp(per_cent, n.sieves.passing.m_as("%"), np.log(_SIEVES))), "mm")


def _passing_at(n: Any, size: Any) -> Any:
    passing = n.sieves.passing.m_as("%")
    return Q(np.interp(math.log(size.m_as("mm")), np.log(_SIEVES), passing), "%")


def _curve(n: Any) -> Chart:
    sieves = n.sieves.opening, n.sieves.passing
    alt = "A sieve curve: the per cent of the mass that passes, against the opening on a log scale."
    return Chart(_SIZE, _PASSING, [Line(*sieves), Points(*sieves)], alt=alt)


def _stock(n: Any) -> Any:
    return n.mass / granular.usable_share(finer_than_d10=n.finer, finer_than_d60=n.coarser)


def _suits(n: Any) -> bool:
    """The stock has sand to spare at both ends."""
    finer, coarser = n.finer.m_as(""), n.coarser.m_as("")
    spare = 0.2 * (coarser - finer) < finer - 0.02 and coarser + 0.8 * (coarser - finer) < 0.96
    return spare and coarser - finer > 0.19 and n.sieves.passing[0] < Q(8, "%")


add_read(
    Template(
        name="sieve-curve",
        title="A sieve curve",
        lesson=6,
        level=2,
        equation="the definitions of the effective size and the uniformity coefficient, and a "
        "mass balance on the stock",
        statement="This is the sieve curve of a stock sand. The data are synthetic. [[graph]]",
        given={
            "mass": Between(20, 90, 5, "tonne", symbol="M_f"),
            "wanted_d10": OneOf([0.4, 0.5, 0.6], "mm"),
            "gap_drawn": OneOf([0.2, 0.3], "mm"),
            "wanted_d60": Derived(lambda n: n.wanted_d10 + n.gap_drawn, "mm"),
            "median_drawn": Between(1.15, 1.7, 0.01),
            "spread_drawn": Between(0.26, 0.84, 0.02),
            "sieves": Readings(
                opening=Column("Sieve opening", _SIEVES, "mm"),
                passing=Column("Mass passing", _passing, "%", step=0.1),
            ),
            "d10_drawn": Derived(lambda n: _size_at(n, 10), "mm"),
            "d60": Derived(lambda n: _size_at(n, 60), "mm"),
            "finer": Derived(lambda n: _passing_at(n, n.wanted_d10), "%", symbol="P_10"),
            "coarser": Derived(lambda n: _passing_at(n, n.wanted_d60), "%", symbol="P_60"),
            "graph": Figure(_curve, values=True),
        },
        require=_suits,
        parts=[
            Numeric(
                "d10",
                "What is its effective size?",
                "mm",
                lambda n: n.d10_drawn,
                hints=[
                    "It is the opening that 10% of the mass passes.",
                    "Go across at 10%, then down.",
                ],
                working="The curve crosses 10% at [[d10]].",
                mistakes=[
                    Mistake(
                        "median for effective size",
                        "at 50% passing",
                        answer=lambda n: _size_at(n, 50),
                    ),
                    Mistake("d60 for d10", "at 60% passing", answer=lambda n: n.d60),
                ],
                marks=1,
            ),
            Numeric(
                "uniformity",
                "What is its uniformity coefficient?",
                "",
                lambda n: n.d60 / n.d10,
                hints=["It is $d_{60}/d_{10}$, so read the curve at 60% too."],
                why="The curve crosses 60% at [[d60]].",
                mistakes=[
                    Mistake(
                        "uniformity upside down", "from d₁₀/d₆₀", answer=lambda n: n.d10 / n.d60
                    ),
                    Mistake(
                        "retained for passing",
                        "with the size that retains 60%",
                        swap=lambda n: {"d60": _size_at(n, 40)},
                    ),
                ],
                marks=1,
            ),
            Numeric(
                "stock",
                "A filter needs [[mass]] of sand with $d_{10} = [[wanted_d10]]$ and "
                "$d_{60} = [[wanted_d60]]$. It is made by taking the finest and the coarsest "
                "grains out of the stock. How much stock is needed?",
                "tonne",
                _stock,
                symbol="M_s",
                hints=[
                    "Read how much of the stock passes each of those two sizes.",
                    "What lies between them is half of the filter sand.",
                ],
                why="The curve reads [[finer]] at [[wanted_d10]], and [[coarser]] at "
                "[[wanted_d60]].",
                mistakes=[
                    Mistake(
                        "usable fraction not doubled",
                        "if only the sand between the two sizes is used",
                        advice="From 10% to 60% is only half of the filter sand.",
                        factor=2,
                    )
                ],
            ),
        ],
    ),
    d10_drawn=_SIZE,
    d60=_SIZE,
    finer=_PASSING,
    coarser=_PASSING,
)
