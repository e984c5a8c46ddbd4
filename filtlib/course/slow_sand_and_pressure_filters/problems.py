"""Calculations for lesson 13."""

import math
from typing import Any

from filtlib import granular
from filtlib.course.shared import mistakes
from filtlib.course.shared.givens import water_between
from filtlib.course.shared.standby import NO_STANDBY, clear_of_whole, units_with_standby
from filtlib.practice.bank import add, revise
from filtlib.practice.givens import Between, Fixed, OneOf
from filtlib.practice.mistakes import Mistake
from filtlib.practice.template import Numeric, Template

_WATER = {"density": Fixed(1000, "kg/m3"), "viscosity": Fixed(1, "mPa s")}
_POWER_SLIPS = [
    Mistake(
        "pump efficiency left out",
        "with the pump's efficiency left out",
        factor=lambda n: n.pump_efficiency,
    ),
    Mistake(
        "multiplied by the efficiency",
        "by multiplying by the efficiency",
        advice="A pump draws more power than it gives the water, so divide.",
        factor=lambda n: n.pump_efficiency**2,
    ),
]


def _power(n: Any, head: Any) -> Any:
    return granular.pump_power(
        flow=n.flow, head=head, pump_efficiency=n.pump_efficiency, fluid=n.fluid
    )


def _vessel_area(n: Any) -> Any:
    return math.pi * n.bore**2 / 4


add(
    Template(
        name="slow-sand-for-a-village",
        title="Slow sand for a village",
        lesson=13,
        equation="$A = Q/((N-1)v)$",
        statement=(
            "A village of [[population]] people uses [[demand]] a person. It will have [[filters]] "
            "equal slow sand beds, which may run at [[velocity]] while one is out for scraping. "
            "The sand is [[depth]] deep, with a porosity of [[porosity]]. Ignore wash water."
        ),
        given={
            "population": Between(800, 4000, 100, symbol="n_p"),
            "demand": Between(60, 140, 10, "L/day", symbol="q_p"),
            "filters": Between(3, 4, 1),
            "velocity": Between(0.1, 0.25, 0.05, "m/h"),
            "depth": Between(0.9, 1.3, 0.1, "m"),
            "porosity": Between(0.36, 0.4, 0.01),
        },
        parts=[
            Numeric(
                "flow",
                "What flow must be filtered?",
                "m3/h",
                lambda n: n.population * n.demand,
                hints=["A slow filter runs day and night. There are 1000 L in 1 m³."],
                why="The demand is the population $n_p$ times one person's use, $q_p$.",
                marks=1,
            ),
            Numeric(
                "area",
                "What area does each bed need?",
                "m2",
                lambda n: granular.bed_area(flow=n.flow, velocity=n.velocity, filters=n.filters),
                hints=["Divide the flow among all the beds but one."],
                mistakes=[
                    NO_STANDBY,
                    Mistake(
                        "one bed for the whole flow",
                        "for all the duty beds together",
                        factor=lambda n: n.filters - 1,
                    ),
                ],
            ),
            Numeric(
                "time",
                "At that rate, how long does the water spend in the sand?",
                "h",
                lambda n: (
                    n.depth / granular.pore_velocity(velocity=n.velocity, porosity=n.porosity)
                ),
                hints=[r"Between the grains the water moves at $v/\varepsilon$."],
                why=r"The water crosses the depth $L$ at the pore velocity, $v/\varepsilon$.",
                mistakes=[
                    mistakes.POROSITY_SWAPPED,
                    Mistake(
                        "superficial for pore velocity",
                        "with the superficial velocity",
                        factor=lambda n: 1 / n.porosity,
                    ),
                ],
            ),
        ],
    )
)

add(
    Template(
        name="years-between-resandings",
        title="Years between resandings",
        lesson=13,
        level=2,
        equation=r"$t_s = (L - L_\mathrm{min})(t_r + t_d)/L_s$",
        statement=(
            "A slow sand bed of [[area]] starts with [[depth]] of sand, and is resanded when it is "
            "down to [[least_depth]]. Each run lasts [[run_time]]. The bed then stops for "
            "[[downtime]], and [[scrape_depth]] of sand is scraped off."
        ),
        given={
            "area": Between(60, 200, 10, "m2"),
            "depth": Between(1, 1.4, 0.1, "m"),
            "least_depth": Between(0.5, 0.7, 0.1, "m", symbol="L_min"),
            "run_time": Between(30, 70, 5, "day", symbol="t_r"),
            "downtime": Between(3, 5, 1, "day"),
            "scrape_depth": OneOf([20, 25], "mm", symbol="L_s"),
        },
        parts=[
            Numeric(
                "interval",
                "How many years pass between resandings?",
                "year",
                lambda n: granular.resanding_interval(
                    depth=n.depth,
                    least_depth=n.least_depth,
                    scrape_depth=n.scrape_depth,
                    run_time=n.run_time,
                    downtime=n.downtime,
                ),
                hints=["How many scrapings reach the least depth, and how long is each cycle?"],
                working=lambda n: (
                    f"The bed may lose {(n.depth - n.least_depth).to('mm')}, which is "
                    f"{float((n.depth - n.least_depth) / n.scrape_depth):.0f} scrapings. Multiply "
                    f"by one cycle of {n.run_time + n.downtime}, and divide by 365.25 days a year."
                ),
                mistakes=[
                    Mistake(
                        "all the sand scraped",
                        "by scraping down to the gravel",
                        swap=lambda n: {"least_depth": 0},
                    ),
                    Mistake(
                        "downtime left out",
                        "with the downtime left out",
                        swap=lambda n: {"downtime": 0},
                    ),
                    Mistake("cm for mm", "with the scraping in cm", factor=0.1),
                ],
                symbol="t_s",
            ),
            Numeric(
                "volume",
                "What volume of sand is put back at a resanding?",
                "m3",
                lambda n: n.area * (n.depth - n.least_depth),
                hints=["Only what was scraped off needs to be replaced."],
                mistakes=[
                    Mistake(
                        "all the sand scraped",
                        "by replacing the whole bed",
                        swap=lambda n: {"least_depth": 0 * n.least_depth},
                    )
                ],
                marks=1,
            ),
            Numeric(
                "rate_of_digging",
                "What volume of sand must be dug out and washed in an average year?",
                "m3/year",
                lambda n: n.volume / n.interval,
                hints=["All that is put back was dug out since the last resanding."],
                working="Divide [[volume]] by [[interval]].",
                symbol="Q_s",
                marks=1,
            ),
        ],
    )
)

add(
    Template(
        name="vessels-for-a-well",
        title="Pressure filters for a well",
        lesson=13,
        level=2,
        equation=r"$v = Q/A$, and the pump's power $\rho g Q H/\eta_p$",
        statement=(
            "A well gives [[flow]], with a density of [[density]]. It is filtered in upright "
            "vessels with a diameter of [[bore]], at no more than [[velocity]] while one vessel is "
            "out of service. The pump must give a head of [[head]] for the lift and the mains, "
            "and the dirty bed loses [[head_loss]] more. The pump's efficiency is "
            "[[pump_efficiency]]."
        ),
        given={
            "flow": Between(90, 220, 10, "m3/h"),
            "bore": Between(1.8, 2.4, 0.2, "m", symbol="D"),
            "velocity": Between(10, 14, 1, "m/h"),
            "head": Between(30, 55, 5, "m", symbol="H_0"),
            "head_loss": Between(4, 7, 0.5, "m"),
            "pump_efficiency": Between(0.65, 0.8, 0.05, symbol="eta_p"),
            **_WATER,
        },
        require=lambda n: clear_of_whole(n.flow / (n.velocity * _vessel_area(n))),
        parts=[
            Numeric(
                "area",
                "What is the area of the bed in one vessel?",
                "m2",
                _vessel_area,
                hints=["The bed is a horizontal circle."],
                mistakes=[Mistake("diameter for radius", "with πD² as the area", factor=4)],
                marks=1,
            ),
            units_with_standby(
                "How many vessels are needed?", "vessel", lambda n: n.flow / (n.velocity * n.area)
            ),
            Numeric(
                "power",
                "What power does the pump draw when the beds are dirty?",
                "kW",
                lambda n: _power(n, n.head + n.head_loss),
                hints=["Add the two heads, and put the flow in m³/s."],
                why="The pump's head is $H_0$ for the lift and the mains, plus $h$ for the bed.",
                mistakes=[
                    *_POWER_SLIPS,
                    mistakes.unconverted("flow", "m3/h", "m3/s"),
                    Mistake(
                        "bed's loss left out",
                        "with the bed's loss left out",
                        swap=lambda n: {"head_loss": 0 * n.head_loss},
                    ),
                ],
                symbol="W_p",
            ),
        ],
    )
)

add(
    Template(
        name="pool-filters-in-gallons",
        title="A swimming pool in US units",
        lesson=13,
        equation="$Q = V/t$ and $v = Q/A$",
        statement=(
            "A pool holds [[volume]] (US gallons), and that volume must pass through its filters "
            "every [[time]]. It has [[filters]] upright vessels, all on duty, which run at "
            "[[velocity]]. A gpm is a US gallon a minute."
        ),
        given={
            "volume": Between(80000, 160000, 5000, "gallon"),
            "time": Between(3, 6, 0.5, "h"),
            "filters": Between(2, 3, 1),
            "velocity": Between(7, 10, 0.5, "gpm/ft2"),
        },
        parts=[
            Numeric(
                "flow",
                "What flow must be filtered?",
                "gpm",
                lambda n: n.volume / n.time,
                hints=["Put the time in minutes."],
                working=lambda n: f"Divide [[volume]] by {n.time.to('min')}.",
                mistakes=[mistakes.unconverted("time", "h", "min")],
                marks=1,
            ),
            Numeric(
                "area",
                "What area of bed does each vessel need?",
                "ft2",
                lambda n: n.flow / (n.filters * n.velocity),
                hints=["A flow in gpm divided by a rate in gpm/ft² is an area in ft²."],
                working="Divide [[flow]] by [[velocity]], and by the [[filters]] vessels.",
                mistakes=[
                    Mistake(
                        "one bed for the whole flow",
                        "for all the vessels together",
                        factor=lambda n: n.filters,
                    )
                ],
                marks=1,
            ),
            Numeric(
                "bore",
                "What is a vessel's diameter?",
                "ft",
                lambda n: (4 * n.area / math.pi) ** 0.5,
                hints=[r"A circle's area is $\pi D^2/4$."],
                working=r"$D = \sqrt{4A/\pi}$, with $A$ = [[area]].",
                mistakes=[Mistake("radius for diameter", "for the radius", factor=0.5)],
                symbol="D",
                marks=1,
            ),
        ],
    )
)

add(
    Template(
        name="pushing-a-slow-filter",
        title="Running a slow filter faster",
        lesson=13,
        level=3,
        equation=(
            "the Blake-Kozeny equation for the sand, and a loss in the skin that is proportional "
            "to $v^2 t$"
        ),
        keep_equation=True,
        statement=(
            "A slow filter holds [[depth]] of sand with a Sauter mean diameter of [[diameter]], a "
            "sphericity of [[sphericity]] and a porosity of [[porosity]]. The water is at "
            "[[temperature]], with a density of [[density]] and a viscosity of [[viscosity]]. At "
            "[[velocity]], a run lasts [[run_time]]. It ends when the sand and its skin together "
            "lose a head of [[head]]. The owner wants to run the filter at [[new_velocity]], to "
            "the same terminal head loss. Take the flow as laminar, and the skin as an "
            "incompressible cake."
        ),
        given={
            "depth": Between(1, 1.3, 0.1, "m"),
            "diameter": Between(0.28, 0.36, 0.02, "mm"),
            "sphericity": Between(0.75, 0.85, 0.05),
            "porosity": Between(0.36, 0.39, 0.01),
            **water_between(4, 12),
            "velocity": Between(0.12, 0.18, 0.02, "m/h"),
            "head": Between(0.9, 1.2, 0.1, "m"),
            "run_time": Between(70, 110, 5, "day", symbol="t_r"),
            "new_velocity": Between(0.25, 0.35, 0.05, "m/h", symbol="v_2"),
        },
        parts=[
            Numeric(
                "head_loss",
                "What is the head loss in the clean sand at the present rate?",
                "m",
                lambda n: granular.blake_kozeny(
                    velocity=n.velocity,
                    diameter=n.diameter,
                    porosity=n.porosity,
                    sphericity=n.sphericity,
                    depth=n.depth,
                    fluid=n.fluid,
                ),
                hints=["Use the constant 150, with everything in SI."],
                mistakes=[
                    mistakes.VELOCITY_IN_M_PER_H,
                    mistakes.DIAMETER_IN_MM,
                    mistakes.SPHERICITY_LEFT_OUT,
                    mistakes.ROOM_VISCOSITY,
                ],
            ),
            Numeric(
                "spare_head",
                "At the new rate, what head is left for the skin?",
                "m",
                lambda n: n.head - n.head_loss * n.new_velocity / n.velocity,
                hints=["The sand's loss is proportional to the rate."],
                why="Scale the sand's loss to the new rate $v_2$, and subtract it from $H$.",
                mistakes=[
                    Mistake(
                        "sand's loss not rescaled",
                        "with the sand's loss at the old rate",
                        swap=lambda n: {"new_velocity": n.velocity},
                    )
                ],
                symbol="h_2",
                marks=1,
            ),
            Numeric(
                "new_run_time",
                "How long will a run last at the new rate?",
                "day",
                lambda n: (
                    n.run_time
                    * (n.velocity / n.new_velocity) ** 2
                    * n.spare_head
                    / (n.head - n.head_loss)
                ),
                hints=[
                    "At the old rate, what was the head loss in the skin at the end of a run?",
                    "The skin's loss divided by $v^2 t$ is the same at both rates.",
                ],
                why="The skin's loss divided by $v^2 t$ is the same at both rates.",
                mistakes=[
                    Mistake(
                        "rate not squared",
                        "with the ratio of the rates not squared",
                        advice="The skin grows faster, and each millimetre of it loses more head.",
                        factor=lambda n: n.new_velocity / n.velocity,
                    ),
                    Mistake(
                        "sand's loss not rescaled",
                        "with the same head for the skin at both rates",
                        swap=lambda n: {"spare_head": n.head - n.head_loss},
                    ),
                ],
                symbol="t_2",
                marks=3,
            ),
        ],
    )
)

revise("vessels-for-a-well", given={"bore": Between(1.6, 2.6, 0.1, "m", symbol="D")})
