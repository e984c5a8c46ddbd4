"""Problems for lesson 14 that are read from a graph."""

from typing import Any

from filtlib.course.shared import mistakes
from filtlib.course.shared.graphs import add_read
from filtlib.practice.given_figures import Figure
from filtlib.practice.given_tables import Column, Readings
from filtlib.practice.givens import Between, Fixed, OneOf
from filtlib.practice.mistakes import Mistake
from filtlib.practice.template import Numeric, Template
from filtlib.show.chart import Chart
from filtlib.show.chart_axes import Axis
from filtlib.show.chart_marks import Line, Mark, Points

_PRESSURE = Axis("Transmembrane pressure", 0, 25, "bar")
_FLUX = Axis("Flux", 0, 50, "L/(m2 h)")


def _salty_flux(n: Any, pressure: Any) -> Any:
    return n.flux * (pressure - n.osmotic_drawn) / n.pressure


def _lines(n: Any) -> Chart:
    marks: list[Mark] = [
        Line([0, n.pressure], [0, n.flux], "Pure water"),
        Line([n.osmotic_drawn, n.pressure], [0, _salty_flux(n, n.pressure)], "Brackish water"),
        Points(n.test.applied, n.test.pure, "Pure water"),
        Points(n.test.applied, n.test.salty, "Brackish water"),
    ]
    alt = (
        "Flux against pressure: two parallel straight lines. That for pure water starts at the "
        "origin, and that for brackish water starts further along the pressure axis."
    )
    return Chart(_PRESSURE, _FLUX, marks, alt=alt)


add_read(
    Template(
        name="two-lines-of-flux",
        title="Two lines of flux",
        lesson=14,
        level=2,
        equation=r"the flux law, $J = (\Delta P - \Delta\Pi)/(\mu R_m)$",
        statement="A clean membrane that holds back all salt is tested with pure water, and then "
        "with brackish water. Both have a viscosity of [[viscosity]]. The readings are "
        "synthetic, and no salt gathers at the membrane. [[graph]]",
        given={
            "viscosity": Between(0.9, 1.3, 0.05, "mPa s"),
            "pressure": Fixed(25, "bar"),
            "flux": Between(30, 49, 0.5, "L/(m2 h)"),
            "osmotic_drawn": Between(5, 13, 0.1, "bar"),
            "wanted": Between(12, 24, 1, "L/(m2 h)", symbol="J_2"),
            "ratio": OneOf([1.5, 2, 2.5], symbol="n_C"),
            "test": Readings(
                applied=Column("Pressure", [15, 17.5, 20, 22.5], "bar"),
                pure=Column("Pure water", lambda n: n.flux * n.applied / n.pressure, "L/(m2 h)"),
                salty=Column("Brackish water", lambda n: _salty_flux(n, n.applied), "L/(m2 h)"),
            ),
            "graph": Figure(_lines, values="[[test]]"),
        },
        parts=[
            Numeric(
                "medium_resistance",
                "What is the membrane's resistance?",
                "1/m",
                lambda n: n.pressure / (n.viscosity * n.flux),
                hints=[
                    "Read the line for pure water at its far end.",
                    "1 L/(m²·h) is 1/3 600 000 m/s, and 1 bar is 10⁵ Pa.",
                ],
                why="At [[pressure]], the line for pure water reads [[flux]].",
                mistakes=[
                    mistakes.unconverted("pressure", "bar", "Pa"),
                    Mistake(
                        "osmotic pressure left out",
                        "from the flux of brackish water at the full pressure",
                        advice="Part of that pressure only balances the osmotic pressure.",
                        swap=lambda n: {"flux": _salty_flux(n, n.pressure)},
                    ),
                ],
            ),
            Numeric(
                "osmotic_pressure",
                "What is the osmotic pressure of the brackish water?",
                "bar",
                lambda n: n.osmotic_drawn,
                symbol="Pi",
                hints=["At what pressure does that water just fail to pass?"],
                working="The line for brackish water meets the axis, at no flux, at "
                "[[osmotic_pressure]].",
                mistakes=[
                    Mistake(
                        "net for osmotic pressure",
                        "for the net pressure at the end of the line",
                        answer=lambda n: n.pressure - n.osmotic_drawn,
                    )
                ],
                marks=1,
            ),
            Numeric(
                "needed",
                "What pressure gives [[wanted]] from a water with [[ratio]] times as much salt?",
                "bar",
                lambda n: (
                    n.viscosity * n.medium_resistance * n.wanted + n.ratio * n.osmotic_pressure
                ),
                symbol="dP_2",
                hints=[
                    "The osmotic pressure is in proportion to the salt. The slope stays the same."
                ],
                mistakes=[
                    Mistake(
                        "osmotic pressure not scaled",
                        "with the osmotic pressure of the test",
                        swap=lambda n: {"ratio": 1},
                    ),
                    Mistake(
                        "osmotic pressure left out", "for pure water", swap=lambda n: {"ratio": 0}
                    ),
                ],
            ),
        ],
        avoid=["net for osmotic pressure"],
    ),
    flux=_FLUX,
    osmotic_drawn=_PRESSURE,
)
