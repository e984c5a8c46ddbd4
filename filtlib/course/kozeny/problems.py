"""Calculations for lesson 01."""

import math
from typing import Any

from filtlib import granular
from filtlib.course.shared import mistakes
from filtlib.course.shared.beds import KOZENY_SLIPS, bed
from filtlib.course.shared.givens import water_between
from filtlib.practice.bank import add
from filtlib.practice.givens import Between, Derived, Fixed, OneOf
from filtlib.practice.mistakes import Mistake
from filtlib.practice.template import Numeric, Template


def _finest_size(n: Any) -> Any:
    trial_loss = granular.carman_kozeny(depth=n.depth, **bed(n.but(diameter=n.trial_size)))
    return n.trial_size * (trial_loss / n.head_loss) ** 0.5


add(
    Template(
        name="clean-bed",
        title="Head loss in a clean bed",
        lesson=1,
        level=2,
        equation="the Blake-Kozeny equation, with the constant 150",
        keep_equation=True,
        statement=(
            "A filter holds [[depth]] of sand with a grain size of [[diameter]], a sphericity of "
            "[[sphericity]] and a porosity of [[porosity]]. It runs at [[velocity]]. The water is "
            "at [[temperature]]: its density is [[density]] and its viscosity [[viscosity]]."
        ),
        given={
            "depth": Between(0.6, 0.9, 0.05, "m"),
            "diameter": Between(0.5, 0.9, 0.05, "mm"),
            "sphericity": Between(0.75, 0.9, 0.05),
            "porosity": Between(0.38, 0.46, 0.01),
            "velocity": Between(5, 12, 0.5, "m/h"),
            **water_between(5, 15),
        },
        parts=[
            Numeric(
                "head_loss",
                "What is the head loss?",
                "m",
                lambda n: granular.blake_kozeny(depth=n.depth, **bed(n)),
                hints=[
                    "Convert to SI first: the grain size to m, the rate to m/s and the viscosity "
                    "to Pa·s.",
                    r"Work out $(1-\varepsilon)^2/\varepsilon^3$ on its own. For a sand it is "
                    "roughly 3 to 7.",
                ],
                why="The filtration rate is the superficial velocity, so it goes in as it is.",
                mistakes=[
                    *KOZENY_SLIPS,
                    mistakes.ROOM_VISCOSITY,
                    Mistake("180 for 150", "with 180 in place of 150", factor=180 / 150),
                ],
            ),
            Numeric(
                "pressure",
                "What pressure drop is equal to that head loss?",
                "kPa",
                lambda n: granular.pressure_drop(head_loss=n.head_loss, fluid=n.fluid),
                hints=[r"A column of water of height $h$ presses with $\rho g h$."],
                mistakes=[Mistake("g left out", "with g left out", factor=1 / 9.80665)],
                marks=1,
            ),
            Numeric(
                "bed_reynolds",
                "Check that the flow is laminar: what is the bed Reynolds number, "
                r"$\mathrm{Re}_b = \rho v \psi d/(\mu(1-\varepsilon))$?",
                "",
                lambda n: granular.bed_reynolds(**bed(n)),
                hints=["Use the superficial velocity, and put every value in SI units."],
                why="The equation holds if this is below 10.",
                mistakes=[
                    mistakes.DIAMETER_IN_MM,
                    mistakes.VELOCITY_IN_M_PER_H,
                    mistakes.PORE_VELOCITY,
                    mistakes.SPHERICITY_LEFT_OUT,
                    mistakes.SOLIDS_DROPPED,
                ],
                marks=1,
            ),
        ],
    )
)

add(
    Template(
        name="inside-the-pores",
        title="Inside the pores",
        lesson=1,
        equation="the definitions of the two velocities and of the hydraulic radius",
        statement=(
            "A filter with an area of [[area]] passes [[flow]]. Its sand has a grain size of "
            "[[diameter]], a sphericity of [[sphericity]] and a porosity of [[porosity]]."
        ),
        given={
            "area": Between(20, 32, 1, "m2"),
            "flow": Between(160, 260, 10, "m3/h"),
            "diameter": Between(0.5, 0.9, 0.05, "mm"),
            "sphericity": Between(0.75, 0.9, 0.05),
            "porosity": Between(0.38, 0.46, 0.01),
        },
        parts=[
            Numeric(
                "velocity",
                "What is the superficial velocity?",
                "m/h",
                lambda n: n.flow / n.area,
                hints=["Use the whole area, as if the sand were not there."],
                mistakes=[
                    Mistake(
                        "pore for superficial velocity",
                        "with the pore velocity",
                        advice="Divide the flow by the whole area.",
                        factor=lambda n: 1 / n.porosity,
                    )
                ],
                marks=1,
            ),
            Numeric(
                "pore_velocity",
                "How fast does the water move between the grains, on average?",
                "m/h",
                lambda n: granular.pore_velocity(velocity=n.velocity, porosity=n.porosity),
                hints=[r"The same flow must pass through a fraction $\varepsilon$ of the area."],
                mistakes=[
                    mistakes.POROSITY_SWAPPED,
                    Mistake(
                        "multiplied by ε",
                        "by multiplying by ε",
                        advice="Less open area makes the water faster, so divide.",
                        factor=lambda n: n.porosity**2,
                    ),
                ],
                marks=1,
            ),
            Numeric(
                "hydraulic_radius",
                "What is the hydraulic radius of the pores?",
                "mm",
                lambda n: granular.hydraulic_radius(
                    diameter=n.diameter, porosity=n.porosity, sphericity=n.sphericity
                ),
                hints=[
                    "It is the pore volume over the wetted surface. Take 1 m³ of bed.",
                    r"Its pore volume is $\varepsilon$ and its surface is $(1-\varepsilon)S$, with "
                    r"$S = 6/(\psi d)$.",
                ],
                mistakes=[
                    mistakes.POROSITY_SWAPPED,
                    mistakes.SPHERICITY_LEFT_OUT,
                    mistakes.RADIUS_FOR_DIAMETER,
                    mistakes.SOLIDS_DROPPED,
                ],
            ),
        ],
    )
)

add(
    Template(
        name="column-test",
        title="From a column test to a full-size filter",
        lesson=1,
        level=2,
        equation="Darcy's law",
        statement=(
            "A laboratory column of inner diameter [[bore]] holds [[depth]] of an unknown sand. "
            "A laminar flow of [[flow]] loses [[head_loss]] of head. The water's density is "
            "[[density]] and its viscosity [[viscosity]]."
        ),
        given={
            "bore": OneOf([80, 100, 120], "mm", symbol="D"),
            "depth": Between(0.3, 0.5, 0.05, "m"),
            "velocity_drawn": Between(4, 7, 0.1, "m/h"),
            "flow": Derived(
                lambda n: n.velocity_drawn * math.pi * n.bore**2 / 4, "L/min", figures=2
            ),
            "head_loss": Between(12, 24, 0.5, "cm"),
            "density": Fixed(998, "kg/m3"),
            "viscosity": Fixed(1.0, "mPa s"),
            "full_depth": Between(0.7, 0.9, 0.05, "m", symbol="L_2"),
            "full_velocity": Between(8, 11, 0.5, "m/h", symbol="v_2"),
        },
        parts=[
            Numeric(
                "velocity",
                "What is the superficial velocity in the column?",
                "m/s",
                lambda n: n.flow / (math.pi * n.bore**2 / 4),
                hints=["The column's area is πD²/4. 1 L/min is 1/60,000 m³/s."],
                mistakes=[Mistake("diameter for radius", "with πD² as the area", factor=1 / 4)],
                marks=1,
            ),
            Numeric(
                "permeability",
                "What is the sand's permeability?",
                "m2",
                lambda n: granular.permeability_from_test(
                    velocity=n.velocity, head_loss=n.head_loss, depth=n.depth, fluid=n.fluid
                ),
                hints=[
                    "Darcy's law needs neither the grain size nor the porosity.",
                    r"Solve $h = \mu v L/(\rho g K)$ for $K$.",
                ],
                mistakes=[
                    mistakes.unconverted("head_loss", "cm", "m"),
                    mistakes.VISCOSITY_IN_MPA_S,
                ],
            ),
            Numeric(
                "full_head_loss",
                "What head will [[full_depth]] of this sand lose at [[full_velocity]], with the "
                "same water?",
                "m",
                lambda n: granular.darcy(
                    velocity=n.full_velocity,
                    permeability=n.permeability,
                    depth=n.full_depth,
                    fluid=n.fluid,
                ),
                hints=["The permeability belongs to the sand, so it does not change."],
                why="The permeability is the same; only the depth and the velocity are new.",
                mistakes=[mistakes.unconverted("full_velocity", "m/h", "m/s", "velocity")],
                symbol="h_2",
            ),
        ],
    )
)

add(
    Template(
        name="finest-sand",
        title="The finest sand that you can use",
        lesson=1,
        level=3,
        equation="the Carman-Kozeny equation, with the constant 180",
        keep_equation=True,
        statement=(
            "Finer sand gives cleaner water, but a plant can allow only [[head_loss]] of head for "
            "its clean bed. The bed is [[depth]] deep and runs at [[velocity]]. The sands "
            "have a sphericity of [[sphericity]] and pack to a porosity of [[porosity]]. In winter "
            "the water is at [[temperature]], with a density of [[density]] and a viscosity of "
            "[[viscosity]]."
        ),
        given={
            "head_loss": Between(0.4, 0.6, 0.05, "m"),
            "depth": Between(0.6, 0.8, 0.05, "m"),
            "velocity": Between(5, 9, 0.5, "m/h"),
            "sphericity": Between(0.75, 0.9, 0.05),
            "porosity": Between(0.41, 0.45, 0.01),
            **water_between(3, 10),
            "trial_size": Fixed(1, "mm", symbol="d_1"),
            "settled_porosity": Derived(lambda n: n.porosity - 0.03, symbol="eps_2"),
        },
        parts=[
            Numeric(
                "diameter",
                "What is the smallest grain size that you can specify?",
                "mm",
                _finest_size,
                hints=[
                    "Set the head loss equal to the limit, and solve for $d$.",
                    "Or find the loss for 1 mm grains, and use $h \\propto 1/d^2$.",
                ],
                why="Finer sand loses more, so the finest is the one that just meets the limit.",
                mistakes=[
                    mistakes.VELOCITY_IN_M_PER_H,
                    mistakes.SPHERICITY_LEFT_OUT,
                    mistakes.ROOM_VISCOSITY,
                    mistakes.POROSITY_SWAPPED,
                    Mistake("150 for 180", "with 150 in place of 180", factor=(150 / 180) ** 0.5),
                ],
                marks=3,
            ),
            Numeric(
                "settled_depth",
                "In service the bed settles to a porosity of [[settled_porosity]]. How deep is it "
                "then?",
                "m",
                lambda n: n.depth * (1 - n.porosity) / (1 - n.settled_porosity),
                hints=[r"No sand is lost, so $(1-\varepsilon)L$ stays the same."],
                why=r"The grains alone would fill a depth $(1-\varepsilon)L$, before and after.",
                tolerance=0.01,
                symbol="L_2",
                marks=1,
                mistakes=[
                    Mistake(
                        "depth scaled by the porosities",
                        "if the depth is proportional to the porosity",
                        advice="No sand is lost, so the depth is proportional to 1/(1−ε).",
                        answer=lambda n: n.depth * n.settled_porosity / n.porosity,
                        offered=False,
                    ),
                ],
            ),
            Numeric(
                "settled_head_loss",
                "What head does your sand lose then?",
                "m",
                lambda n: granular.carman_kozeny(
                    depth=n.settled_depth, **bed(n.but(porosity=n.settled_porosity))
                ),
                hints=["Use your grain size from (a), with the new porosity and the new depth."],
                why="This is above the limit, which is why a design needs a margin.",
                mistakes=[
                    Mistake(
                        "depth not updated",
                        "with the depth before settling",
                        swap=lambda n: {"settled_depth": n.depth},
                    )
                ],
                symbol="h_2",
            ),
        ],
    )
)

add(
    Template(
        name="clean-bed-us",
        title="Winter and summer, in US units",
        lesson=1,
        level=2,
        equation="the Blake-Kozeny equation, with the constant 150",
        keep_equation=True,
        statement=(
            "A filter of [[area]] passes [[flow]] (US gallons a minute). It holds [[depth]] of "
            "sand with a grain size of [[diameter]], a sphericity of [[sphericity]] and a porosity "
            "of [[porosity]]. In winter the water's viscosity is [[viscosity]]. Take "
            "ρg = 62.4 lbf/ft³, 1 ft³/s = 448.8 gpm and 1 ft = 304.8 mm."
        ),
        given={
            "area": Between(240, 360, 20, "ft2"),
            "flow": Between(800, 1200, 50, "gpm"),
            "depth": Between(24, 30, 2, "inch"),
            "diameter": Between(0.55, 0.8, 0.05, "mm"),
            "sphericity": Between(0.75, 0.9, 0.05),
            "porosity": Between(0.4, 0.46, 0.01),
            "density": Fixed(62.4, "lb/ft3"),
            "viscosity": OneOf([2.73e-5, 2.96e-5, 3.23e-5], "lbf s/ft2"),
            "summer_viscosity": OneOf([1.91e-5, 2.04e-5], "lbf s/ft2"),
        },
        parts=[
            Numeric(
                "velocity",
                "What is the superficial velocity?",
                "ft/s",
                lambda n: n.flow / n.area,
                hints=["Put the flow in ft³/s, and divide it by the whole area."],
                working=r"$$v = \frac{Q}{A} = \frac{[[flow:ft3/s]]}{[[area]]}$$",
                mistakes=[mistakes.unconverted("flow", "gpm", "ft3/s")],
                marks=1,
            ),
            Numeric(
                "head_loss",
                "What is the head loss in winter?",
                "ft",
                lambda n: granular.blake_kozeny(depth=n.depth, **bed(n)),
                hints=[
                    "The 150 has no unit, so feet, seconds and pounds-force work as well as SI.",
                    "Put both the depth and the grain size in ft.",
                ],
                working=(
                    r"In feet, $L = [[depth:ft]]$ and $d = [[diameter:ft]]$."
                    "\n\n"
                    r"$$\begin{aligned} h &= \frac{150\,\mu\,v\,L\,(1-\varepsilon)^2}"
                    r"{\rho g\,\varepsilon^3\,(\psi d)^2} \\[6pt] &= \frac{150\,([[viscosity]])"
                    r"([[velocity]])([[depth:ft]])(1 - [[porosity]])^2}{(62.4\ \mathrm{lbf/ft^3})"
                    r"([[porosity]])^3([[sphericity]] \times [[diameter:ft]])^2} \end{aligned}$$"
                ),
                mistakes=[
                    mistakes.unconverted("depth", "inch", "ft"),
                    mistakes.unconverted("diameter", "mm", "ft"),
                    mistakes.PORE_VELOCITY,
                    mistakes.SPHERICITY_LEFT_OUT,
                    Mistake(
                        "g used twice",
                        "by multiplying 62.4 by g",
                        advice="62.4 lbf/ft³ is a weight, so it is ρg already.",
                        factor=1 / 32.174,
                    ),
                ],
            ),
            Numeric(
                "summer_flow",
                "In summer the viscosity is [[summer_viscosity]]. What flow would the same head "
                "loss drive then?",
                "gpm",
                lambda n: n.flow * n.viscosity / n.summer_viscosity,
                hints=[r"With the same bed and the same head, the product $\mu v$ is fixed."],
                working=(
                    r"The head fixes $\mu v$, so the flow is proportional to $1/\mu$."
                    "\n\n"
                    r"$$Q_2 = Q\,\frac{\mu}{\mu_2} = [[flow]] \times "
                    r"\frac{[[viscosity]]}{[[summer_viscosity]]}$$"
                ),
                mistakes=[
                    Mistake(
                        "viscosity ratio inverted",
                        "with the ratio of viscosities upside down",
                        advice="Warmer water passes faster.",
                        factor=lambda n: (n.summer_viscosity / n.viscosity) ** 2,
                    )
                ],
                marks=1,
            ),
        ],
    )
)
