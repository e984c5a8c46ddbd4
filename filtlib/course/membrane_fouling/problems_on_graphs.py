"""Problems for lesson 15 that are read from a graph."""

from typing import Any

import numpy as np

from filtlib.course.shared import mistakes
from filtlib.course.shared.graphs import add_read
from filtlib.practice.given_figures import Figure
from filtlib.practice.givens import Between, Derived
from filtlib.practice.mistakes import Mistake
from filtlib.practice.template import Numeric, Template
from filtlib.show.chart import Chart
from filtlib.show.chart_axes import Axis
from filtlib.show.chart_marks import Line
from filtlib.units import Q

_TIME, _PRESSURE = Axis("Time", 0, 150, "min"), Axis("Transmembrane pressure", 20, 70, "kPa")
_CYCLES, _MINUTES = 5, 30


def _sawtooth(n: Any) -> Chart:
    starts = np.linspace(n.first_start.m_as("kPa"), n.last_start.m_as("kPa"), _CYCLES)
    pressures = np.add.outer(starts, [0, (n.first_peak - n.first_start).m_as("kPa")])
    times = _MINUTES * np.add.outer(range(_CYCLES), [0, 1])
    alt = (
        "Pressure against time over five cycles. It rises in each, and drops at each backwash, "
        "but never quite to where that cycle began."
    )
    return Chart(_TIME, _PRESSURE, [Line(times, pressures)], alt=alt)


def _resistance(n: Any, pressure: Any) -> Any:
    return pressure / (n.viscosity * n.flux)


add_read(
    Template(
        name="five-cycles-of-fouling",
        title="Five cycles of fouling",
        lesson=15,
        level=2,
        equation=r"resistances in series, $\Delta P = \mu J R$",
        statement="A membrane starts clean, and filters at a constant [[flux]]. The water's "
        "viscosity is [[viscosity]]. There is a short backwash every 30 minutes. The record is "
        "synthetic. [[graph]]",
        given={
            "flux": Between(50, 110, 5, "L/(m2 h)"),
            "viscosity": Between(0.9, 1.4, 0.05, "mPa s"),
            "first_start": Between(22, 30, 0.5, "kPa", symbol="dP_0"),
            "rise_drawn": Between(13, 24, 0.5, "kPa"),
            "creep_drawn": Between(12, 22, 0.5, "kPa"),
            "first_peak": Derived(lambda n: n.first_start + n.rise_drawn, "kPa", symbol="dP_1"),
            "last_start": Derived(lambda n: n.first_start + n.creep_drawn, "kPa", symbol="dP_4"),
            "graph": Figure(_sawtooth, values=True),
        },
        require=lambda n: n.last_start + n.rise_drawn < Q("69 kPa"),
        parts=[
            Numeric(
                "medium_resistance",
                "What is the resistance of the clean membrane?",
                "1/m",
                lambda n: _resistance(n, n.first_start),
                hints=[
                    "It is clean only at the very start. The pressure axis does not start at zero."
                ],
                why="The record starts at [[first_start]].",
                mistakes=[
                    mistakes.unconverted("first_start", "kPa", "Pa", "pressure"),
                    Mistake(
                        "fouled for clean",
                        "with the pressure just before the first backwash",
                        swap=lambda n: {"first_start": n.first_peak},
                    ),
                ],
            ),
            Numeric(
                "gained",
                "How much resistance is gained in the first 30 minutes, before the backwash?",
                "1/m",
                lambda n: _resistance(n, n.first_peak - n.first_start),
                symbol="R_1",
                hints=["Resistances in series add, and so do their pressures."],
                why="The pressure rises from [[first_start]] to [[first_peak]].",
                mistakes=[
                    Mistake(
                        "total for fouling resistance",
                        "with the membrane's own resistance left in",
                        answer=lambda n: _resistance(n, n.first_peak),
                    )
                ],
            ),
            Numeric(
                "irreversible",
                "How much resistance does each cycle add that a backwash does not remove?",
                "1/m",
                lambda n: _resistance(n, n.last_start - n.first_start) / (_CYCLES - 1),
                symbol="R_i",
                hints=[
                    "Compare the pressures just after backwashes.",
                    "One step is too small to read well. Take the starts of the first and the "
                    "last cycle.",
                ],
                why="The first cycle starts at [[first_start]]. Four cycles later, the fifth "
                "starts at [[last_start]].",
                mistakes=[
                    Mistake("all the cycles for one", "for four cycles together", factor=4),
                    Mistake(
                        "one cycle too many",
                        "by dividing by five cycles",
                        advice="Only four lie between the first start and the fifth.",
                        factor=4 / 5,
                    ),
                ],
            ),
        ],
    ),
    first_start=_PRESSURE,
    first_peak=_PRESSURE,
    last_start=_PRESSURE,
)
