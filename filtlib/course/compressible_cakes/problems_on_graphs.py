"""Problems for lesson 05 that are read from a graph."""

import math
from typing import Any

import numpy as np

from filtlib import cake
from filtlib.course.shared import mistakes
from filtlib.course.shared.graphs import add_read
from filtlib.practice.given_figures import Figure
from filtlib.practice.given_tables import Column, Readings
from filtlib.practice.givens import Between, Derived, Fixed, OneOf
from filtlib.practice.mistakes import Mistake
from filtlib.practice.template import Numeric, Template
from filtlib.show import style
from filtlib.show.chart import Chart
from filtlib.show.chart_axes import Axis
from filtlib.show.chart_marks import Line, Mark, Points
from filtlib.units import Q
from filtlib.units.functions import log

_TESTED = Axis("Pressure drop", 50, 500, "kPa", log=True)
_RESISTANCE = Axis("Specific cake resistance", 1e11, 1e12, "m/kg", log=True)
_FLOW, _DELIVERED = Axis("Flow", 0, 20, "m3/h"), Axis("Pressure", 0, 500, "kPa")


def _compressibility(n: Any) -> Any:
    return log(n.last / n.first) / log(n.high / n.low)


def _tests(n: Any) -> Any:
    return cake.compressed_resistance(
        pressure=n.pressure,
        reference_resistance=n.first,
        reference_pressure=n.low,
        compressibility=_compressibility(n),
    )


def _log_plot(n: Any) -> Chart:
    marks: list[Mark] = [
        Line([n.low, n.high], [n.first, n.last], "Best line", colour=style.RED),
        Points(n.tests.pressure, n.tests.resistance, "Tests", colour=style.BLUE),
    ]
    alt = "Specific cake resistance against pressure drop, both on log scales: a rising line."
    return Chart(_TESTED, _RESISTANCE, marks, alt=alt)


add_read(
    Template(
        name="log-plot-of-a-cake",
        title="Compressibility from a log plot",
        lesson=5,
        level=2,
        equation=r"the power law, $\alpha = \alpha_0(\Delta P/\Delta P_0)^s$",
        statement="One slurry was tested at five pressures. The graph shows the synthetic "
        "results, on logarithmic axes. Work from its line. [[graph]]",
        given={
            "low": Fixed(50, "kPa", symbol="dP_A"),
            "high": Fixed(500, "kPa", symbol="dP_B"),
            "first": Between(1.1e11, 1.9e11, 5e9, "m/kg", symbol="alpha_A"),
            "power_drawn": Between(0.28, 0.8, 0.01),
            "last": Derived(lambda n: n.first * 10**n.power_drawn, "m/kg", symbol="alpha_B"),
            "ratio": OneOf([2, 2.5, 3, 4, 5, 6], symbol="n_P"),
            "tests": Readings(
                pressure=Column("Pressure drop", [70, 100, 150, 250, 400], "kPa"),
                resistance=Column("Specific cake resistance", _tests, "m/kg", scatter=0.015),
            ),
            "graph": Figure(_log_plot, values=True),
        },
        require=lambda n: n.last < Q("9.7e11 m/kg") and abs(n.power_drawn - 0.5) > 0.035,
        parts=[
            Numeric(
                "compressibility",
                "What is the cake's compressibility, $s$?",
                "",
                _compressibility,
                hints=[
                    "It is the slope on these axes. Read the line at its two ends.",
                    "Divide the logarithm of the ratio of resistances by that of the pressures.",
                ],
                why="The line reads [[first]] at [[low]], and [[last]] at [[high]].",
                mistakes=[
                    Mistake(
                        "logarithms mixed",
                        "with ln for the resistances and log₁₀ for the pressures",
                        factor=math.log(10),
                    ),
                    Mistake(
                        "slope upside down",
                        "with the pressures over the resistances",
                        answer=lambda n: 1 / _compressibility(n),
                    ),
                ],
            ),
            Numeric(
                "gain",
                "The pressure is made [[ratio]] times as large, within the range tested. By what "
                "factor does the flow rise, for the same mass of cake? Neglect the cloth.",
                "",
                lambda n: n.ratio ** (1 - n.compressibility),
                symbol="n_Q",
                hints=[r"The flow is in proportion to $\Delta P/\alpha$, and $\alpha$ rises too."],
                mistakes=[
                    Mistake("cake taken as rigid", "for a rigid cake", answer=lambda n: n.ratio),
                    Mistake(
                        "s for 1−s",
                        "with the power s in place of 1−s",
                        advice="That is the factor by which the resistance rises.",
                        answer=lambda n: n.ratio**n.compressibility,
                    ),
                ],
            ),
        ],
        avoid=["s for 1−s"],
    ),
    first=_RESISTANCE,
    last=_RESISTANCE,
)


def _delivered(n: Any, flow: Any) -> Any:
    return cake.pump_pressure(flow=flow, shutoff_pressure=n.shutoff, free_flow=n.free_flow)


def _pump_curve(n: Any) -> Chart:
    flows = Q(np.arange(n.free_flow.m_as("m3/h") + 0.5), "m3/h")
    alt = "A pump's pressure against its flow. The curve falls ever more steeply, to zero."
    return Chart(_FLOW, _DELIVERED, [Line(flows, _delivered(n, flows))], alt=alt)


def _total_resistance(n: Any) -> Any:
    return n.area * n.pressure / (n.viscosity * n.flow)


add_read(
    Template(
        name="press-on-a-pump-curve",
        title="A press on a pump's curve",
        lesson=5,
        level=3,
        equation=r"the filtration equation, $Q = A\Delta P/(\mu(\alpha cV/A + R_m))$",
        statement="A centrifugal pump with this curve feeds a press of [[area]]. All of its "
        "pressure is spent in the cake and the cloth. [[graph]] The cake is rigid, with a "
        "specific resistance of [[resistance_per_mass]], and the cloth's resistance is "
        "[[medium_resistance]]. There are [[solids_per_filtrate]] of dry solids per volume of "
        "filtrate. The filtrate has a viscosity of [[viscosity]]. The run ends when the flow has "
        "fallen to [[flow]].",
        given={
            "area": Between(10, 24, 2, "m2"),
            "resistance_per_mass": Between(1e11, 3e11, 2e10, "m/kg"),
            "medium_resistance": Between(2e11, 4e11, 5e10, "1/m"),
            "solids_per_filtrate": Between(20, 50, 5, "kg/m3"),
            "viscosity": Between(0.9, 1.3, 0.1, "mPa s"),
            "shutoff": Between(320, 490, 10, "kPa"),
            "free_flow": Between(14, 19, 1, "m3/h"),
            "flow": Between(6, 10, 1, "m3/h"),
            "pressure": Derived(lambda n: _delivered(n, n.flow), "kPa", figures=4),
            "graph": Figure(_pump_curve, values=True),
        },
        require=lambda n: 2.5 < _total_resistance(n) / n.medium_resistance < 9,
        parts=[
            Numeric(
                "resistance",
                "What is the resistance of the cake and the cloth together, at the end?",
                "1/m",
                _total_resistance,
                hints=[
                    "The pump always works on its curve. Read its pressure at that flow.",
                    r"By Darcy's law, $R = A\Delta P/(\mu Q)$.",
                ],
                why="At [[flow]], the curve reads [[pressure]].",
                mistakes=[
                    Mistake(
                        "shut-off pressure used",
                        "with the pump's pressure at no flow",
                        advice="The pump gives less than that while it delivers a flow.",
                        swap=lambda n: {"pressure": n.shutoff},
                    ),
                    mistakes.unconverted("flow", "m3/h", "m3/s"),
                ],
            ),
            Numeric(
                "volume",
                "How much filtrate has been collected by then?",
                "m3",
                lambda n: (
                    (n.resistance - n.medium_resistance)
                    * n.area
                    / (n.resistance_per_mass * n.solids_per_filtrate)
                ),
                hints=[r"Take off the cloth's resistance. The rest is the cake's, $\alpha cV/A$."],
                mistakes=[
                    Mistake(
                        "cloth left out",
                        "with all the resistance in the cake",
                        swap=lambda n: {"medium_resistance": 0 * n.medium_resistance},
                    ),
                    Mistake(
                        "2 from constant pressure",
                        "with the 2 that belongs to the slope of t/V",
                        factor=2,
                    ),
                ],
            ),
        ],
    ),
    pressure=_DELIVERED,
)
