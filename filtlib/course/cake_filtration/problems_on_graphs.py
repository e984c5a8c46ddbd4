"""Problems for lesson 03 that are read from a graph."""

from typing import Any

from filtlib.course.shared import mistakes
from filtlib.course.shared.cakes import resistance_from_intercept, resistance_from_slope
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

_VOLUME, _PACE = Axis("Filtrate volume V", 0, 5, "L"), Axis("t/V", 0, 50, "s/L")


def _slope(n: Any) -> Any:
    return (n.at_the_end - n.intercept) / n.volume


def _graph(n: Any) -> Chart:
    marks: list[Mark] = [
        Line([0 * n.volume, n.volume], [n.intercept, n.at_the_end], "Best line", colour=style.RED),
        Points(n.test.filtrate, n.test.pace, "Readings", colour=style.BLUE),
    ]
    alt = "Time over volume against filtrate volume: readings along a rising straight line."
    return Chart(_VOLUME, _PACE, marks, alt=alt)


add_read(
    Template(
        name="line-of-a-cake-test",
        title="The line of a cake test",
        lesson=3,
        level=2,
        equation="the filtration equation at constant pressure, $t/V = aV + b$",
        statement="A slurry is filtered on [[area]] of cloth, at a constant [[pressure]]. It "
        "leaves [[solids_per_filtrate]] of dry solids per volume of filtrate, whose viscosity is "
        "[[viscosity]]. The graph shows synthetic readings. Work from its line. [[graph]]",
        given={
            "area": Between(0.03, 0.06, 0.005, "m2"),
            "pressure": Between(100, 300, 25, "kPa"),
            "solids_per_filtrate": Between(15, 40, 5, "kg/m3"),
            "viscosity": Between(0.9, 1.3, 0.1, "mPa s"),
            "volume": Fixed(5, "L"),
            "intercept": Between(8, 17, 0.5, "s/L"),
            "at_the_end": Between(32, 49, 0.5, "s/L", symbol="y"),
            "test": Readings(
                filtrate=Column("V", [x / 2 for x in range(1, 10)], "L"),
                pace=Column(
                    "t/V", lambda n: n.intercept + _slope(n) * n.filtrate, "s/L", scatter=0.012
                ),
            ),
            "graph": Figure(_graph, values=True),
        },
        parts=[
            Numeric(
                "slope",
                "What is the slope $a$ of the line?",
                "s/m6",
                _slope,
                hints=[
                    "Read the line at its two ends. Close points give a poor slope.",
                    "1 s/L² is 10⁶ s/m⁶.",
                ],
                why="The line reads [[intercept]] at $V = 0$, and $y = [[at_the_end]]$ at "
                "[[volume]].",
                mistakes=[
                    Mistake(
                        "line taken through the origin",
                        "by dividing the last reading by its volume",
                        advice="The line does not start at zero. Take off its intercept first.",
                        answer=lambda n: n.at_the_end / n.volume,
                    ),
                    Mistake(
                        "litres converted once",
                        "with the litres converted only once",
                        advice="The slope is in s/L², and 1 L² is 10⁻⁶ m⁶.",
                        factor=1e-3,
                    ),
                ],
            ),
            Numeric(
                "resistance_per_mass",
                "What is the specific cake resistance?",
                "m/kg",
                resistance_from_slope,
                hints=[r"The slope is $a = \mu\alpha c/(2A^2\Delta P)$."],
                mistakes=[
                    Mistake("2 lost from the t/V slope", "without the 2 in the slope", factor=0.5),
                    mistakes.PRESSURE_IN_KPA,
                ],
            ),
            Numeric(
                "medium_resistance",
                "What is the resistance of the cloth?",
                "1/m",
                resistance_from_intercept,
                hints=[r"The line meets the axis at $b = \mu R_m/(A\Delta P)$."],
                why="The line meets the axis at [[intercept]].",
                mistakes=[
                    mistakes.unconverted("intercept", "s/L", "s/m3"),
                    Mistake("2 in the intercept", "with a 2 that only the slope has", factor=2),
                ],
            ),
        ],
    ),
    intercept=_PACE,
    at_the_end=_PACE,
)
