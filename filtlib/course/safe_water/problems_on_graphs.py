"""Problems for lesson 21 that are read from a graph."""

from typing import Any

import numpy as np

from filtlib import membrane
from filtlib.course.shared.graphs import add_read
from filtlib.practice.given_figures import Figure
from filtlib.practice.givens import Between, Derived, Fixed
from filtlib.practice.mistakes import Mistake
from filtlib.practice.template import Numeric, Template
from filtlib.show.chart import Chart
from filtlib.show.chart_axes import Axis
from filtlib.show.chart_marks import Line, Mark, Span
from filtlib.units import Q

_TIME, _PRESSURE = Axis("Time", 0, 10, "min"), Axis("Gauge pressure of the air", 95, 100, "kPa")


def _record(n: Any) -> Chart:
    minutes = np.array([0, 0.25, 0.5, 0.75, 1, 1.5, 2, 4, 6, 8, 10])
    steady = n.first + (n.last - n.first) * (minutes - 2) / 8
    settling = (Q("100 kPa") - steady[0]) * np.clip(1 - minutes / 2, 0, 1) ** 3
    marks: list[Mark] = [Span(0, 2, "The air settles"), Line(minutes, steady + settling)]
    alt = (
        "Air pressure against time. It falls fast for two minutes at most, and then in a "
        "straight line."
    )
    return Chart(_TIME, _PRESSURE, marks, alt=alt)


add_read(
    Template(
        name="record-of-a-decay-test",
        title="The record of a pressure-decay test",
        lesson=21,
        level=2,
        equation=r"the leak that a decay shows, $Q_\mathrm{air} = r_P "
        r"V_\mathrm{air}/P_\mathrm{atm}$",
        statement="A membrane unit is filled with [[air_volume]] of air under pressure, and its "
        "valve is shut. At first the pressure also falls because the air cools and settles. "
        "The record is synthetic. [[graph]]",
        given={
            "air_volume": Between(150, 400, 25, "L"),
            "atmosphere": Fixed(101.3, "kPa"),
            "duration": Fixed(8, "min", symbol="t"),
            "fall_drawn": Between(1.3, 3, 0.05, "kPa"),
            "settling_drawn": Between(0.8, 1.1, 0.05, "kPa"),
            "first": Derived(
                lambda n: Q("100 kPa") - n.settling_drawn - n.fall_drawn / 4,
                "kPa",
                figures=4,
                symbol="P_1",
            ),
            "last": Derived(lambda n: n.first - n.fall_drawn, "kPa", figures=4, symbol="P_2"),
            "graph": Figure(_record, values=True),
        },
        parts=[
            Numeric(
                "decay_rate",
                "What rate of decay does the leak cause?",
                "kPa/min",
                lambda n: (n.first - n.last) / n.duration,
                hints=["Use only the straight part, and read it at its two ends."],
                why="The record reads [[first]] at 2 min, and [[last]] at 10 min.",
                mistakes=[
                    Mistake(
                        "settling counted as a leak",
                        "from the whole ten minutes",
                        advice="Leave out the time in which the air settles.",
                        answer=lambda n: (Q("100 kPa") - n.last) / Q("10 min"),
                    ),
                    Mistake(
                        "clock time for duration",
                        "by dividing the straight part's fall by ten minutes",
                        factor=0.8,
                    ),
                ],
            ),
            Numeric(
                "air_flow",
                "What is the leak, as a flow of air at the atmosphere's pressure of "
                "[[atmosphere]]?",
                "L/min",
                lambda n: membrane.decay_air_flow(
                    **n.arguments("decay_rate", "air_volume", "atmosphere")
                ),
                symbol="Q_air",
                hints=["Each fall of one atmosphere lets out the unit's own volume of air."],
                mistakes=[
                    Mistake(
                        "leak at the test pressure",
                        "for air at the test's absolute pressure",
                        swap=lambda n: {"atmosphere": n.atmosphere + Q("100 kPa")},
                    )
                ],
            ),
        ],
    ),
    first=_PRESSURE,
    last=_PRESSURE,
)
