"""Problems for lesson 18 that are read from a graph."""

import math
from typing import Any

from filtlib import membrane
from filtlib.course.shared.graphs import add_read
from filtlib.practice.given_figures import Figure
from filtlib.practice.given_tables import Column, Readings
from filtlib.practice.givens import Between, Fixed
from filtlib.practice.mistakes import Mistake
from filtlib.practice.template import Numeric, Template
from filtlib.show import style
from filtlib.show.chart import Chart
from filtlib.show.chart_axes import Axis
from filtlib.show.chart_marks import Line, Mark, Points
from filtlib.units.functions import log

_BULK = Axis("Protein in the bulk", 50, 500, "g/L", log=True)
_FLUX = Axis("Limiting flux", 0, 50, "L/(m2 h)")


def _mass_transfer(n: Any, gel: Any) -> Any:
    return n.flux / log(gel / n.bulk)


def _fluxes(n: Any) -> Any:
    return membrane.gel_flux(
        bulk=n.tested, gel=n.gel_drawn, mass_transfer=_mass_transfer(n, n.gel_drawn)
    )


def _graph(n: Any) -> Chart:
    marks: list[Mark] = [
        Line([n.bulk, n.gel_drawn], [n.flux, 0], "Best line", colour=style.RED),
        Points(n.test.tested, n.test.limit, "Tests", colour=style.BLUE),
    ]
    alt = (
        "Limiting flux against concentration on a log scale: a straight line that falls to the "
        "axis."
    )
    return Chart(_BULK, _FLUX, marks, alt=alt)


add_read(
    Template(
        name="plateaus-on-a-log-scale",
        title="Limiting fluxes on a log scale",
        lesson=18,
        level=2,
        equation=r"the gel model, $J = k_m \ln(C_g/C_B)$",
        statement="A membrane holds back all of a protein. Its limiting flux was found at five "
        "concentrations, with the same cross-flow. The readings are synthetic. [[graph]]",
        given={
            "bulk": Fixed(50, "g/L"),
            "flux": Between(26, 48, 0.5, "L/(m2 h)"),
            "gel_drawn": Between(210, 470, 5, "g/L"),
            "test": Readings(
                tested=Column("Protein in the bulk", [60, 80, 100, 130, 170], "g/L"),
                limit=Column("Limiting flux", _fluxes, "L/(m2 h)"),
            ),
            "graph": Figure(_graph, values="[[test]]"),
        },
        parts=[
            Numeric(
                "gel",
                "What is the gel concentration?",
                "g/L",
                lambda n: n.gel_drawn,
                hints=[
                    "When the bulk is as strong as the gel, nothing diffuses back. What is the "
                    "flux then?"
                ],
                working="The line reaches zero flux at [[gel]].",
                mistakes=[
                    Mistake(
                        "last test for the gel",
                        "from the strongest solution that was tested",
                        advice="That one still gave a flux. Follow the line on to the axis.",
                        answer=lambda n: n.test.tested[-1],
                    )
                ],
                marks=1,
            ),
            Numeric(
                "mass_transfer",
                "What is the mass-transfer coefficient?",
                "um/s",
                lambda n: _mass_transfer(n, n.gel),
                hints=[
                    "It is the fall in flux for each unit of the natural logarithm of the "
                    "concentration.",
                    "Use the two ends of the line. 3.6 L/(m²·h) is 1 µm/s.",
                ],
                why="The line reads [[flux]] at [[bulk]].",
                mistakes=[
                    Mistake("log₁₀ for ln", "with log₁₀ in place of ln", factor=math.log(10)),
                    Mistake("flux not converted", "with the flux left in L/(m²·h)", factor=3.6),
                ],
            ),
        ],
    ),
    flux=_FLUX,
    gel_drawn=_BULK,
)
