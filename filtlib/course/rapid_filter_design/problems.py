"""Calculations for lesson 12."""

import math
from typing import Any

from filtlib import granular
from filtlib.course.shared import mistakes
from filtlib.course.shared.standby import NO_STANDBY, clear_of_whole, units_with_standby
from filtlib.practice.bank import add
from filtlib.practice.givens import Between, Fixed
from filtlib.practice.mistakes import Mistake
from filtlib.practice.template import Numeric, Template

_NO_ALLOWANCE = Mistake(
    "wash water left out",
    "with no allowance for wash water",
    swap=lambda n: {"wash_fraction": 0},
)


def _gross_flow(n: Any) -> Any:
    return granular.gross_flow(flow=n.population * n.demand, wash_fraction=n.wash_fraction)


add(
    Template(
        name="beds-for-a-town",
        title="Beds for a town",
        lesson=12,
        equation="the gross flow $Q_g = Q(1 + w)$, and $v = Q/A$",
        statement=(
            "A town of [[population]] people uses [[demand]] per person. Washing takes a "
            "further [[wash_fraction]] of that demand. Each bed has an area of [[area]], and must "
            "never run faster than [[velocity]], even with one bed out of service."
        ),
        given={
            "population": Between(120000, 260000, 10000, symbol="n_p"),
            "demand": Between(140, 220, 10, "L/day", symbol="q_p"),
            "wash_fraction": Between(3, 5, 0.5, "%", symbol="w"),
            "area": Between(25, 45, 5, "m2"),
            "velocity": Between(8, 12, 1, "m/h"),
        },
        require=lambda n: clear_of_whole(_gross_flow(n) / (n.velocity * n.area)),
        parts=[
            Numeric(
                "gross_flow",
                "What flow must be filtered?",
                "m3/h",
                _gross_flow,
                hints=["Find the town's demand first. There are 1000 L in 1 m³."],
                why="The demand is the population $n_p$ times one person's use, $q_p$.",
                mistakes=[
                    _NO_ALLOWANCE,
                    Mistake(
                        "wash water subtracted",
                        "by subtracting the wash water",
                        advice="The filters must make the wash water as well as the town's.",
                        factor=lambda n: (1 - n.wash_fraction) / (1 + n.wash_fraction),
                    ),
                ],
                tolerance=0.01,
                symbol="Q_g",
            ),
            Numeric(
                "duty_area",
                "What area must be on duty?",
                "m2",
                lambda n: n.gross_flow / n.velocity,
                hints=["A flow in m³/h over a rate in m/h is an area in m²."],
                symbol="A_d",
                marks=1,
            ),
            units_with_standby(
                "How many beds must be built?", "bed", lambda n: n.duty_area / n.area
            ),
            Numeric(
                "duty_velocity",
                "How fast do your beds run with one out?",
                "m/h",
                lambda n: n.gross_flow / ((n.filters - 1) * n.area),
                hints=["Divide the gross flow among all the beds but one."],
                why="This puts the whole number back in, and must come out below the limit.",
                mistakes=[NO_STANDBY],
                symbol="v_d",
                marks=1,
            ),
        ],
    )
)

add(
    Template(
        name="what-a-bed-delivers",
        title="What a bed delivers",
        lesson=12,
        level=2,
        equation="a water balance over one cycle",
        statement=(
            "A bed of [[area]] filters at [[velocity]] for [[run_time]]. It then stops for "
            "[[downtime]] in all. For [[wash_time]] of that stop it is washed with filtered water "
            "at [[wash_velocity]]."
        ),
        given={
            "area": Between(20, 48, 2, "m2"),
            "velocity": Between(6, 10, 0.5, "m/h"),
            "run_time": Between(10, 18, 1, "h", symbol="t_r"),
            "downtime": Between(30, 45, 5, "min"),
            "wash_time": Between(8, 14, 1, "min"),
            "wash_velocity": Between(40, 55, 5, "m/h"),
        },
        parts=[
            Numeric(
                "wash_volume",
                "How much water does one wash use?",
                "m3",
                lambda n: n.wash_velocity * n.area * n.wash_time,
                hints=["The wash rate is a flow per area of bed. Put the time in hours."],
                mistakes=[
                    mistakes.unconverted("wash_time", "min", "h"),
                    Mistake(
                        "whole stop for wash time",
                        "by washing for the whole stop",
                        swap=lambda n: {"wash_time": n.downtime},
                    ),
                ],
                marks=1,
            ),
            Numeric(
                "net_velocity",
                "What is the net rate: the water delivered per area, averaged over a whole cycle?",
                "m/h",
                lambda n: granular.net_velocity(
                    velocity=n.velocity,
                    run_time=n.run_time,
                    wash_velocity=n.wash_velocity,
                    wash_time=n.wash_time,
                    downtime=n.downtime,
                ),
                hints=[
                    "Take 1 m² of bed. What does a run make, and what does the wash take back?",
                    "Divide what is left by the run time plus the whole stop.",
                ],
                mistakes=[
                    Mistake(
                        "wash water left out",
                        "with the wash water left out",
                        swap=lambda n: {"wash_velocity": 0},
                    ),
                    Mistake(
                        "downtime left out",
                        "by dividing by the run time alone",
                        factor=lambda n: 1 + n.downtime / n.run_time,
                    ),
                ],
                tolerance=0.01,
                symbol="v_n",
            ),
            Numeric(
                "delivered",
                "What does the bed deliver in an average day?",
                "m3/day",
                lambda n: n.net_velocity * n.area,
                hints=["The net rate already allows for the stops, so it holds for all 24 hours."],
                mistakes=[
                    Mistake(
                        "filtration rate for net rate",
                        "with the filtration rate in place of the net rate",
                        swap=lambda n: {"net_velocity": n.velocity},
                    )
                ],
                symbol="Q",
                marks=1,
            ),
        ],
    )
)

add(
    Template(
        name="rapid-filters-in-gallons",
        title="Rapid filters in US units",
        lesson=12,
        level=2,
        equation="$A = Q/((N-1)v)$",
        statement=(
            "A plant must filter [[flow]] (million US gallons a day) on [[filters]] equal beds. "
            "With one out of service the rate may not exceed [[velocity]]. A wash lasts "
            "[[wash_time]] at [[wash_velocity]]. A gpm is a US gallon a minute."
        ),
        given={
            "flow": Between(5, 12, 0.5, "MGD"),
            "filters": Between(4, 6, 2),
            "velocity": Between(3.5, 5, 0.5, "gpm/ft2"),
            "wash_time": Between(10, 15, 1, "min"),
            "wash_velocity": Between(15, 20, 1, "gpm/ft2"),
        },
        parts=[
            Numeric(
                "area",
                "What area does each bed need?",
                "ft2",
                lambda n: granular.bed_area(flow=n.flow, velocity=n.velocity, filters=n.filters),
                hints=[
                    "Stay in US units. A day has 1440 minutes, so 1 MGD is 694.4 gpm.",
                    "Divide the flow among all the beds but one.",
                ],
                working=lambda n: (
                    f"The flow is {n.flow.to('gpm')}. Divide it by [[velocity]], and by the "
                    f"{n.filters - 1:g} beds on duty."
                ),
                mistakes=[NO_STANDBY],
            ),
            Numeric(
                "width",
                "Each bed is twice as long as it is wide. How wide is it?",
                "ft",
                lambda n: (n.area / 2) ** 0.5,
                hints=["The area is the width times twice the width."],
                working="The width is the square root of half of [[area]].",
                mistakes=[
                    Mistake("square bed", "for a square bed", factor=math.sqrt(2)),
                    Mistake("length for width", "for the length", factor=2),
                ],
                symbol="B",
                marks=1,
            ),
            Numeric(
                "tank",
                "How many gallons must a tank hold, to store two washes?",
                "gallon",
                lambda n: 2 * n.wash_velocity * n.area * n.wash_time,
                hints=["Only one bed is washed at a time. gpm/ft² × ft² × min gives gallons."],
                working="2 × [[wash_velocity]] × [[area]] × [[wash_time]].",
                mistakes=[
                    Mistake("one wash stored", "for one wash", factor=0.5),
                    Mistake("all beds washed", "by washing every bed", factor=lambda n: n.filters),
                ],
                symbol="V",
            ),
        ],
    )
)

add(
    Template(
        name="troughs-and-underdrain",
        title="Getting the wash water in and out",
        lesson=12,
        level=3,
        equation=(
            r"$y_0 = \sqrt{3}\,(Q^2/(gB^2))^{1/3}$ for a trough of width $B$, and "
            r"$h = (v_b/(C_d \beta))^2/(2g)$ for holes that are a fraction $\beta$ of the bed"
        ),
        keep_equation=True,
        statement=(
            "A bed of [[area]] is washed at [[wash_velocity]]. The water leaves by [[troughs]] "
            "level troughs, each [[width]] wide, with a free fall at one end. It enters through "
            "holes with a discharge coefficient of [[discharge]]."
        ),
        given={
            "area": Between(18, 32, 1, "m2"),
            "wash_velocity": Between(40, 55, 1, "m/h"),
            "troughs": Between(4, 5, 1, symbol="N_t"),
            "width": Between(0.3, 0.45, 0.05, "m", symbol="B"),
            "discharge": Fixed(0.62, symbol="C_d"),
            "orifice_share": Between(0.25, 0.4, 0.05, "%", symbol="beta"),
            "winter_velocity": Between(28, 34, 1, "m/h", symbol="v_2"),
            "density": Fixed(1000, "kg/m3"),
            "viscosity": Fixed(1, "mPa s"),
        },
        parts=[
            Numeric(
                "flow",
                "What flow does each trough carry?",
                "m3/s",
                lambda n: n.wash_velocity * n.area / n.troughs,
                hints=["The troughs share the whole wash flow equally."],
                why="The $N_t$ troughs share the whole wash flow.",
                mistakes=[Mistake("one trough", "with one trough", factor=lambda n: n.troughs)],
                marks=1,
            ),
            Numeric(
                "deepest",
                "How deep is the water at a trough's closed end?",
                "m",
                lambda n: granular.trough_depth(flow=n.flow, width=n.width, fluid=n.fluid),
                hints=[r"Find the depth at the outlet, $(Q^2/(gB^2))^{1/3}$, with $Q$ in m³/s."],
                why=r"The closed end is $\sqrt{3} = 1.7321$ times as deep as the outlet.",
                mistakes=[
                    Mistake(
                        "outlet depth",
                        "for the depth at the outlet",
                        advice="The closed end is √3 times as deep.",
                        factor=3**-0.5,
                    ),
                    mistakes.unconverted("flow", "m3/h", "m3/s"),
                ],
                symbol="y_0",
            ),
            Numeric(
                "head_loss",
                "The holes' area is [[orifice_share]] of the bed's. What head do they take?",
                "m",
                lambda n: granular.underdrain_head_loss(
                    velocity=n.wash_velocity,
                    orifice_share=n.orifice_share,
                    discharge_coefficient=n.discharge,
                    fluid=n.fluid,
                ),
                hints=[r"The jets move at $v_b/(C_d \beta)$. Use m/s, and $\beta$ as a fraction."],
                mistakes=[
                    mistakes.unconverted("wash_velocity", "m/h", "m/s"),
                    Mistake("C_d left out", "with C_d left out", swap=lambda n: {"discharge": 1}),
                    Mistake("share in per cent", "with β in per cent", factor=1e-4),
                ],
            ),
            Numeric(
                "winter_share",
                "To spread the water evenly, the holes should take that same head at the winter "
                "wash rate of [[winter_velocity]]. What must their area be, as a "
                "fraction of the bed's?",
                "%",
                lambda n: n.orifice_share * n.winter_velocity / n.wash_velocity,
                hints=["The same head needs the same speed through the holes."],
                why="The same head needs the same speed through the holes.",
                mistakes=[
                    Mistake(
                        "ratio squared",
                        "with the ratio of the rates squared",
                        advice="The head goes as the square of both, so the squares cancel.",
                        factor=lambda n: n.winter_velocity / n.wash_velocity,
                    )
                ],
                symbol="beta_2",
            ),
        ],
    )
)

add(
    Template(
        name="room-for-a-town-to-grow",
        title="Room to grow",
        lesson=12,
        level=3,
        equation="the gross flow $Q_g = Q(1 + w)$, and a water balance over one cycle",
        statement=(
            "A plant has [[filters]] beds of [[area]]. All normally run, but with one out the "
            "rate may not exceed [[velocity]]. Each person uses [[demand]]. The wash allowance is "
            "[[wash_fraction]] of the town's demand, and one wash of one bed uses [[wash_volume]]."
        ),
        given={
            "filters": Between(4, 8, 2),
            "area": Between(24, 32, 2, "m2"),
            "velocity": Between(9, 12, 0.5, "m/h"),
            "wash_fraction": Between(3, 5, 0.5, "%", symbol="w"),
            "demand": Between(150, 250, 10, "L/day", symbol="q_p"),
            "wash_volume": Between(180, 260, 10, "m3"),
        },
        parts=[
            Numeric(
                "flow",
                "What is the greatest net flow, to the town, that the plant can give with one out?",
                "m3/h",
                lambda n: (n.filters - 1) * n.area * n.velocity / (1 + n.wash_fraction),
                hints=["Find the gross flow with one bed out. Then work back to the net flow."],
                mistakes=[
                    NO_STANDBY,
                    _NO_ALLOWANCE,
                ],
                tolerance=0.01,
            ),
            Numeric(
                "population",
                "How many people can it serve?",
                "",
                lambda n: n.flow / n.demand,
                hints=["Put the flow and one person's use in the same unit."],
                why="The population $n_p$ is the net flow over one person's use, $q_p$.",
                mistakes=[Mistake("hours for days", "with one hour's water", factor=1 / 24)],
                symbol="n_p",
                marks=1,
            ),
            Numeric(
                "cycle",
                "At that flow, what is the shortest time from one wash of a bed to its next that "
                "stays within the allowance?",
                "h",
                lambda n: n.filters * n.wash_volume / (n.wash_fraction * n.flow),
                hints=[
                    "In one cycle every bed is washed once, the standby too.",
                    "The allowance refills the wash tank at $w Q$. How long does that take?",
                ],
                why="In one cycle the allowance must supply one wash for every bed.",
                mistakes=[
                    Mistake("one bed washed", "by washing one bed", swap=lambda n: {"filters": 1}),
                    Mistake(
                        "standby not washed",
                        "by washing all the beds but one",
                        advice="All the beds normally run, so all get dirty.",
                        swap=lambda n: {"filters": n.filters - 1},
                    ),
                ],
                symbol="t",
                marks=3,
            ),
        ],
    )
)


def _gullet_depth(n: Any) -> Any:
    return granular.gullet_depth(
        flow=n.flow, width=n.width, outlet_depth=n.outlet_depth, fluid=n.fluid
    )


def _outlet_froude(n: Any) -> float:
    speed = n.wash_velocity * n.area / (n.width * n.outlet_depth)
    return float(speed**2 / (n.gravity * n.outlet_depth)) ** 0.5


def _gullet_width(n: Any) -> Any:
    # y₀² − y₁² goes as 1/B².
    allowed = (n.outlet_depth + n.rise) ** 2 - n.outlet_depth**2
    return n.width * ((n.deepest**2 - n.outlet_depth**2) / allowed) ** 0.5


add(
    Template(
        name="water-in-the-gullet",
        title="The water in a gullet",
        lesson=12,
        level=2,
        equation="the momentum balance of a channel, $y_0^2 = y_1^2 + 2Q^2/(gB^2y_1)$",
        statement=(
            "A bed of [[area]] is washed at [[wash_velocity]]. Its [[troughs]] troughs all empty "
            "into one level, rectangular gullet, [[width]] wide. The drain holds the water "
            "[[outlet_depth]] deep at the gullet's outlet. Neglect friction."
        ),
        given={
            "area": Between(24, 48, 1, "m2"),
            "wash_velocity": Between(40, 55, 1, "m/h"),
            "troughs": Between(4, 6, 1, symbol="N_t"),
            "width": Between(0.45, 0.7, 0.05, "m", symbol="B"),
            "outlet_depth": Between(0.45, 0.75, 0.02, "m", symbol="y_1"),
            "rise": Between(4, 7, 1, "cm"),
            "density": Fixed(1000, "kg/m3"),
            "viscosity": Fixed(1, "mPa s"),
        },
        require=lambda n: 0.5 < _outlet_froude(n) < 0.85,
        parts=[
            Numeric(
                "flow",
                "What flow leaves the gullet?",
                "m3/s",
                lambda n: n.wash_velocity * n.area,
                hints=["The gullet collects the water of every trough."],
                mistakes=[
                    Mistake(
                        "one trough's flow",
                        "for one trough",
                        advice="All the troughs empty into the one gullet.",
                        factor=lambda n: 1 / n.troughs,
                    )
                ],
                marks=1,
            ),
            Numeric(
                "deepest",
                "How deep is the water at the gullet's closed end?",
                "m",
                _gullet_depth,
                hints=["The outlet's depth is $y_1$. Use $Q$ in m³/s, and take the square root."],
                mistakes=[
                    Mistake(
                        "free fall assumed",
                        "with a trough's formula, for a free fall",
                        advice="The drain holds the outlet above its critical depth.",
                        answer=lambda n: granular.trough_depth(flow=n.flow, width=n.width),
                    ),
                    Mistake(
                        "factor 2 left out",
                        "without the 2 in front of Q²",
                        swap=lambda n: {"flow": n.flow / math.sqrt(2)},
                    ),
                ],
                tolerance=0.01,
                symbol="y_0",
            ),
            Numeric(
                "wider",
                "How wide must the gullet be, if the water at its closed end may stand only "
                "[[rise]] above that at its outlet?",
                "m",
                _gullet_width,
                hints=["Now $y_0$ is known. Solve the same equation for $B$."],
                working=(
                    "The flow and $y_1$ are the same, so $B^2(y_0^2 - y_1^2)$ is too.\n\n"
                    r"$$B_2 = [[width]]\sqrt{\frac{([[deepest]])^2 - ([[outlet_depth]])^2}"
                    r"{([[outlet_depth]] + [[rise:m]])^2 - ([[outlet_depth]])^2}}$$"
                ),
                mistakes=[
                    Mistake(
                        "width not squared",
                        "with B in place of B²",
                        factor=lambda n: _gullet_width(n) / n.width,
                    )
                ],
                symbol="B_2",
            ),
        ],
    )
)
