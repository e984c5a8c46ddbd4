"""Problems for lesson 10 that are read from a graph."""

from typing import Any

import numpy as np

from filtlib import granular
from filtlib.course.shared.graphs import add_read
from filtlib.practice.given_figures import Figure
from filtlib.practice.givens import Between, Derived, Fixed, OneOf
from filtlib.practice.mistakes import Mistake
from filtlib.practice.template import Choice, Numeric, Template
from filtlib.show import style
from filtlib.show.chart import Chart
from filtlib.show.chart_axes import Axis
from filtlib.show.chart_marks import Line, Mark, Points, Span
from filtlib.units import Q

_TIME = Axis("Time since the wash", 0, 50, "h")
_FILTRATE, _LOSS = Axis("Solids in the filtrate", 0, 1, "mg/L"), Axis("Head loss", 0, 2.5, "m")
_PRESSURE, _DEPTH = Axis("Pressure head", -1, 1.5, "m"), Axis("Depth in the bed", 0.8, 0, "m")
_HOURS = Q(np.arange(0, 51, 2.5), "h")
_ENDS = {
    "The filtrate's quality.": "The run ends at whichever limit is reached first.",
    "The head loss.": "The run ends at whichever limit is reached first.",
}


def _bed(n: Any) -> dict[str, Any]:
    return {
        "depth": Q("0.7 m"),
        "filter_coefficient": Q("7 1/m"),
        "concentration": Q("10 mg/L"),
        "velocity": n.velocity,
        "capacity": n.capacity_drawn,
    }


def _filtrate(n: Any) -> Chart:
    solids = granular.blocking_penetration(time=_HOURS, **_bed(n)) * _bed(n)["concentration"]
    alt = "Solids in the filtrate against time. They start low, and rise ever faster."
    return Chart(_TIME, _FILTRATE, [Line(_HOURS, solids)], alt=alt, height=200)


def _head_loss(n: Any) -> Chart:
    loss = n.clean_drawn + (n.terminal_head - n.clean_drawn) * _HOURS[::4] / n.terminal_drawn
    alt = "Head loss against time. It rises in a straight line from that of the clean bed."
    return Chart(_TIME, _LOSS, [Line(_HOURS[::4], loss, colour=style.RED)], alt=alt, height=200)


def _limits_are_apart(n: Any) -> bool:
    hours = n.breakthrough_drawn.m_as("h")
    return 16 < hours < 46 and abs(hours - n.terminal_drawn.m_as("h")) > 5


add_read(
    Template(
        name="record-of-a-run",
        title="The record of a run",
        lesson=10,
        equation="$V/A = vt$, for a run that lasts a time $t$",
        statement="A pilot filter ran at [[velocity]], and gave these synthetic records. At the "
        "plant, the filtrate may hold up to [[limit]] of solids, and the head loss may reach "
        "[[terminal_head]]. [[quality]] [[losses]]",
        given={
            "velocity": Between(5, 9, 0.5, "m/h"),
            "limit": OneOf([0.4, 0.5, 0.6], "mg/L"),
            "terminal_head": OneOf([1.5, 2], "m"),
            "capacity_drawn": Between(3, 12, 0.1, "kg/m3"),
            "clean_drawn": Between(0.3, 0.5, 0.05, "m"),
            "terminal_drawn": Between(18, 46, 0.5, "h"),
            "breakthrough_drawn": Derived(
                lambda n: granular.breakthrough_time(filtrate_limit=n.limit, **_bed(n)), "h"
            ),
            "quality": Figure(_filtrate, values=True),
            "losses": Figure(_head_loss, values=True),
        },
        require=_limits_are_apart,
        parts=[
            Numeric(
                "breakthrough",
                "When does breakthrough come?",
                "h",
                lambda n: n.breakthrough_drawn,
                symbol="t_b",
                hints=["It is the time at which the filtrate reaches its limit."],
                working="The first graph crosses [[limit]] at [[breakthrough]].",
                mistakes=[
                    Mistake(
                        "the other limit",
                        "from the graph of head loss",
                        answer=lambda n: n.terminal_drawn,
                    )
                ],
                marks=1,
            ),
            Choice(
                "end",
                "What ends the run?",
                _ENDS,
                answer=lambda n: list(_ENDS)[bool(n.terminal_drawn < n.breakthrough)],
                hints=["Find when the head loss reaches its limit too."],
                why="The second graph crosses [[terminal_head]] at [[terminal_drawn]].",
            ),
            Numeric(
                "filtered",
                "How much water does a run give, in m³ per m² of bed?",
                "m",
                lambda n: n.velocity * min(n.breakthrough, n.terminal_drawn),
                hints=["Multiply the rate by the length of the run."],
                working="The graphs reach their limits at [[breakthrough]] and [[terminal_drawn]]. "
                "Multiply the earlier time by [[velocity]].",
                mistakes=[
                    Mistake(
                        "the later limit",
                        "by running on to the later limit",
                        advice="The filter must be washed when either limit is reached.",
                        answer=lambda n: n.velocity * max(n.breakthrough, n.terminal_drawn),
                    )
                ],
            ),
        ],
    ),
    breakthrough_drawn=_TIME,
    terminal_drawn=_TIME,
)

_DEPTHS = Q(np.linspace(0, 0.8, 21), "m")


def _pressures(n: Any) -> Any:
    """The deposit, and so the loss that it causes, falls off exponentially with depth."""
    clogging = n.clogging_drawn * (1 - np.exp(-(_DEPTHS / n.reach_drawn).m_as("")))
    return granular.pressure_head(
        water_depth=n.water_depth, position=_DEPTHS, head_loss=0.4 * _DEPTHS + clogging
    )


def _pressure_diagram(n: Any) -> Chart:
    marks: list[Mark] = [
        Span(-1, 0, "Below the atmosphere's pressure", colour="#FBE9DD"),
        Line(_pressures(n), _DEPTHS),
        Points([n.water_depth, n.at_the_bottom], [0, n.depth]),
    ]
    alt = (
        "Pressure head against depth in the bed. From the top, it falls below zero, passes its "
        "lowest value, and rises slowly to the bottom."
    )
    return Chart(_PRESSURE, _DEPTH, marks, alt=alt)


add_read(
    Template(
        name="pressure-down-a-dirty-bed",
        title="The pressure down a dirty bed",
        lesson=10,
        level=2,
        equation="the pressure head in a bed, $h_p = H_w + z - h$",
        statement="This synthetic diagram shows the pressure head in a gravity filter at the end "
        "of a run, from the top of the bed to its bottom. [[graph]]",
        given={
            "depth": Fixed(0.8, "m"),
            "water_depth": Between(0.55, 1.45, 0.05, "m", symbol="H_w"),
            "clogging_drawn": Between(1.1, 2.6, 0.02, "m"),
            "reach_drawn": Between(0.06, 0.1, 0.01, "m"),
            "lowest": Derived(lambda n: _pressures(n).min(), "m", symbol="h_min"),
            "at_the_bottom": Derived(lambda n: _pressures(n)[-1], "m", symbol="h_p"),
            "graph": Figure(_pressure_diagram, values=True),
        },
        require=lambda n: -0.96 < n.lowest.m_as("m") < -0.38,
        parts=[
            Numeric(
                "head_loss",
                "How much head is lost across the whole bed?",
                "m",
                lambda n: n.water_depth + n.depth - n.at_the_bottom,
                hints=[
                    "At the top of the bed, the pressure head is the depth of the water above it.",
                    "With no flow, it would gain 1 m for each metre of depth. The loss is what is "
                    "missing at the bottom.",
                ],
                why="The curve reads [[water_depth]] at the top, and [[at_the_bottom]] at the "
                "bottom, [[depth]] lower.",
                mistakes=[
                    Mistake(
                        "fall in pressure for head loss",
                        "from the fall in pressure alone",
                        advice="The water has also come down by the depth of the bed.",
                        answer=lambda n: n.water_depth - n.at_the_bottom,
                    ),
                    Mistake(
                        "lowest pressure for the last",
                        "with the lowest pressure in place of that at the bottom",
                        swap=lambda n: {"at_the_bottom": n.lowest},
                    ),
                ],
            ),
            Numeric(
                "needed",
                "With the same losses, what is the least depth of water above the bed that "
                "leaves no negative head?",
                "m",
                lambda n: n.water_depth - n.lowest,
                symbol="H_min",
                hints=[
                    "Deeper water moves the whole curve to the right, by the depth that is added."
                ],
                why="The lowest pressure head on the curve is [[lowest]].",
                mistakes=[
                    Mistake(
                        "extra depth for the whole",
                        "for the extra depth alone",
                        answer=lambda n: -n.lowest,
                    ),
                    Mistake(
                        "bottom taken as the worst place",
                        "from the pressure at the bottom of the bed",
                        advice="The pressure is lowest just under the clogged layer.",
                        swap=lambda n: {"lowest": n.at_the_bottom},
                    ),
                ],
            ),
        ],
    ),
    water_depth=_PRESSURE,
    lowest=_PRESSURE,
    at_the_bottom=_PRESSURE,
)
