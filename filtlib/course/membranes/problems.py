"""Calculation problems for lesson 14."""

from dataclasses import replace
from typing import Any

import numpy as np

from filtlib import membrane
from filtlib.course.shared import mistakes
from filtlib.course.shared.givens import water_between
from filtlib.course.shared.membranes import (
    BACKWASH_SLIPS,
    TO_SI_FLUX,
    cycle,
    lmh_as_si,
)
from filtlib.practice.bank import add
from filtlib.practice.givens import Between, Derived, Fixed, Given, OneOf
from filtlib.practice.mistakes import Mistake
from filtlib.practice.template import Choice, Numeric, Template
from filtlib.units import Q
from filtlib.units.functions import round_up

_RECOVERY_SWAPPED = Mistake(
    "Y and 1−Y swapped",
    "with Y and 1−Y swapped",
    swap=lambda n: {"recovery": 1 - n.recovery},
)


_BACKWASH: dict[str, Given] = {
    "filtration_time": Between(20, 35, 5, "min", symbol="t_f"),
    "backwash_time": OneOf([1.5, 2, 2.5], "min", symbol="t_w"),
}
_NET_FLUX = Numeric(
    "net_flux",
    "What is the net flux over a whole cycle?",
    "L/m2/h",
    lambda n: membrane.net_flux(flux=n.flux, **cycle(n)),
    hints=[
        "Follow one unit of area through one cycle. What does it make, and what does it give back?",
        "$J_\\mathrm{net} = (J t_f - J_w t_w)/(t_f + t_w)$. Any one unit of flux will do.",
    ],
    mistakes=BACKWASH_SLIPS,
    tolerance=0.01,
    working=(
        r"$$\begin{aligned} J_\mathrm{net} &= \frac{J t_f - J_w t_w}{t_f + t_w} \\[6pt] &= "
        r"\frac{([[flux]])([[filtration_time]]) - ([[backwash_flux]])([[backwash_time]])}"
        r"{[[filtration_time]] + [[backwash_time]]} \end{aligned}$$"
    ),
)


def _modules(n: Any) -> Any:
    return Q(n.area / n.module_area).to("").magnitude


def _clear_of_a_whole_number(n: Any, flux: Any) -> bool:
    """Whether the count of modules survives a student's rounding of earlier answers."""
    area = n.flow / membrane.net_flux(flux=flux, **cycle(n))
    return bool(0.25 < _modules(n.but(area=area)) % 1 < 0.75)


_MODULES = Numeric(
    "modules",
    "How many modules are needed, without spares?",
    "",
    lambda n: membrane.modules_needed(area=n.area, module_area=n.module_area),
    hints=["Divide by the area of one module. Would the whole number below that be enough?"],
    working=(
        r"Round $[[area]] \div [[module_area]]$ up, since one module fewer would not meet the "
        "demand."
    ),
    mistakes=[
        Mistake(
            "modules rounded down",
            "by rounding down",
            advice="That many modules hold too little membrane. Always round up.",
            answer=lambda n: np.floor(_modules(n)),
        )
    ],
    tolerance=0.001,
    marks=1,
)


def _area(unit: str, flow_unit: str, *slips: Mistake) -> Numeric:
    return Numeric(
        "area",
        "What area of membrane is needed?",
        unit,
        lambda n: n.flow / n.net_flux,
        hints=["Divide the demand by the net flux, with the same volume and time units in both."],
        working=r"$$A = \frac{Q}{J_\mathrm{net}} = \frac{[[flow:"
        + flow_unit
        + "]]}{[[net_flux]]}$$",
        mistakes=[
            Mistake(
                "gross for net flux",
                "with the flux while filtering",
                advice="Use the net flux.",
                swap=lambda n: {"net_flux": n.flux},
            ),
            *slips,
        ],
    )


add(
    Template(
        name="flux-through-a-module",
        title="Flux through a clean module",
        lesson=14,
        equation="the flux law, $J = \\Delta P/(\\mu R_m)$",
        statement=(
            "A new module holds [[area]] of membrane with a resistance of [[medium_resistance]]. "
            "The transmembrane pressure is [[pressure]]. The water is at [[temperature]], with a "
            "density of [[density]] and a viscosity of [[viscosity]]."
        ),
        given={
            "area": Between(30, 70, 5, "m2"),
            "medium_resistance": Between(8e11, 16e11, 1e11, "1/m"),
            "pressure": Between(24, 44, 2, "kPa"),
            **water_between(5, 15),
        },
        parts=[
            Numeric(
                "flux",
                "What is the flux?",
                "L/m2/h",
                lambda n: membrane.flux(
                    pressure=n.pressure, resistance=n.medium_resistance, fluid=n.fluid
                ),
                hints=["With Pa, Pa·s and 1/m, the law gives m/s.", TO_SI_FLUX],
                mistakes=[
                    lmh_as_si(-1),
                    mistakes.ROOM_VISCOSITY,
                    mistakes.PRESSURE_IN_KPA,
                    mistakes.VISCOSITY_IN_MPA_S,
                    mistakes.KINEMATIC_FOR_DYNAMIC,
                ],
            ),
            Numeric(
                "flow",
                "What flow does the module give?",
                "m3/h",
                lambda n: n.flux * n.area,
                hints=["Flux is flow per area. L/(m²·h) times m² gives litres an hour."],
                mistakes=[lmh_as_si(1)],
                marks=1,
            ),
        ],
    )
)

add(
    Template(
        name="three-membrane-streams",
        title="Feed, permeate and concentrate",
        lesson=14,
        equation="balances of water and of solids around the membrane",
        statement=(
            "A membrane unit takes [[feed_flow]] of water that carries [[feed]] of colloids. It "
            "gives [[permeate_flow]] of permeate, which carries [[permeate]]. It is at steady "
            "state. Take the rejection relative to the feed."
        ),
        given={
            "feed_flow": Between(120, 300, 20, "m3/h", symbol="Q_f"),
            "share_drawn": Between(0.85, 0.95, 0.01),
            "permeate_flow": Derived(lambda n: n.share_drawn * n.feed_flow, "m3/h", symbol="Q_p"),
            "feed": Between(8, 20, 1, "mg/L", symbol="C_f"),
            "permeate": Between(0.6, 1.2, 0.1, "mg/L", symbol="C_p"),
        },
        parts=[
            Numeric(
                "recovery",
                "What is the recovery, as a fraction?",
                "",
                lambda n: membrane.recovery(permeate_flow=n.permeate_flow, feed_flow=n.feed_flow),
                hints=["Recovery is about the water: what fraction of it becomes product?"],
                mistakes=[
                    Mistake(
                        "waste for recovery",
                        "for the fraction that is thrown away",
                        answer=lambda n: 1 - n.permeate_flow / n.feed_flow,
                    )
                ],
                tolerance=0.006,
                marks=1,
            ),
            Numeric(
                "rejection",
                "What is the rejection, as a fraction?",
                "",
                lambda n: membrane.rejection(feed=n.feed, permeate=n.permeate),
                hints=["Rejection is about the solids: compare the two concentrations."],
                mistakes=[
                    Mistake(
                        "passage for rejection",
                        "for the fraction that gets through",
                        answer=lambda n: n.permeate / n.feed,
                    )
                ],
                tolerance=0.006,
                symbol="X",
                marks=1,
            ),
            Numeric(
                "log_removal",
                "What is the log removal?",
                "",
                lambda n: membrane.log_removal(feed=n.feed, permeate=n.permeate),
                hints=["By how many powers of ten does the concentration fall?"],
                working=r"$$\log_{10}\frac{C_f}{C_p} = \log_{10}\frac{[[feed]]}{[[permeate]]}$$",
                mistakes=[
                    Mistake("ln for log₁₀", "with the natural logarithm", factor=float(np.log(10)))
                ],
                marks=1,
            ),
            Numeric(
                "concentrate",
                "What is the concentration in the concentrate?",
                "mg/L",
                lambda n: membrane.concentrate(
                    feed=n.feed, permeate=n.permeate, recovery=n.recovery
                ),
                hints=[
                    "The solids that do not leave in the permeate leave in the rest of the water.",
                    "$C_f = Y C_p + (1 - Y) C_c$. Keep four figures in $Y$.",
                ],
                mistakes=[
                    Mistake(
                        "permeate's solids forgotten",
                        "if the permeate carries nothing away",
                        swap=lambda n: {"permeate": 0 * n.permeate},
                    ),
                    _RECOVERY_SWAPPED,
                ],
                symbol="C_c",
            ),
        ],
    )
)

add(
    Template(
        name="membrane-in-two-seasons",
        title="Fouled, or only cold?",
        lesson=14,
        level=2,
        equation="the flux law, and its correction to 20 °C, $J_{20} = J\\mu/\\mu_{20}$",
        keep_equation=True,
        statement=(
            "At a transmembrane pressure of [[new_pressure]], a new module gave [[new_flux]] with "
            "water at 20 °C, whose viscosity is [[viscosity_at_20]]. In winter it runs at "
            "[[pressure]] and gives [[flux]]. The water is then at [[temperature]], with a density "
            "of [[density]] and a viscosity of [[viscosity]]."
        ),
        given={
            "new_pressure": Between(20, 26, 2, "kPa"),
            "new_flux": Between(50, 70, 5, "L/m2/h", symbol="J_0"),
            "pressure": Between(42, 50, 2, "kPa"),
            "viscosity_at_20": Fixed(1.002, "mPa s", symbol="mu_20"),
            **water_between(3, 10),
            "share_drawn": OneOf([1, 1, 0.7, 0.8]),
            "as_new_drawn": Derived(lambda n: n.new_flux * n.pressure / n.new_pressure, "L/m2/h"),
            "flux": Derived(
                lambda n: n.share_drawn * n.as_new_drawn * n.viscosity_at_20 / n.viscosity, "L/m2/h"
            ),
        },
        parts=[
            Numeric(
                "resistance",
                "What is the total resistance in winter?",
                "1/m",
                lambda n: membrane.resistance(pressure=n.pressure, flux=n.flux, fluid=n.fluid),
                hints=["Solve the flux law for the resistance, in SI units.", TO_SI_FLUX],
                mistakes=[lmh_as_si(-1), mistakes.ROOM_VISCOSITY, mistakes.PRESSURE_IN_KPA],
            ),
            Numeric(
                "corrected",
                "What is the winter flux, corrected to 20 °C?",
                "L/m2/h",
                lambda n: membrane.flux_at_20(
                    flux=n.flux, fluid=n.fluid, viscosity_at_20=n.viscosity_at_20
                ),
                hints=["Would warmer water pass faster or slower? Your answer must agree."],
                mistakes=[
                    Mistake(
                        "viscosity ratio inverted",
                        "with the ratio of viscosities upside down",
                        advice="Warmer water passes faster.",
                        factor=lambda n: (n.viscosity_at_20 / n.viscosity) ** 2,
                    )
                ],
                symbol="J_20",
            ),
            Choice(
                "verdict",
                "The module passes less water for each kPa than when it was new. Why?",
                {
                    "The cold alone.": "The cold alone would leave the corrected flux equal to "
                    "a new module's at the same pressure.",
                    "The cold, and fouling too.": "Fouling shows as a corrected flux below a "
                    "new module's at the same pressure.",
                    "Fouling alone.": "Colder water is more viscous, so it always lowers the flux.",
                },
                answer=lambda n: (
                    "The cold alone."
                    if n.corrected > 0.95 * n.as_new_drawn
                    else "The cold, and fouling too."
                ),
                hints=[
                    "The flux is proportional to the pressure. What would the new module have "
                    "given at [[pressure]]? Compare that with (b)."
                ],
                why="Here the corrected flux is [[corrected]]. The new module's [[new_flux]] at "
                "[[new_pressure]] would be [[as_new_drawn]] at [[pressure]].",
            ),
        ],
    )
)

add(
    Template(
        name="membrane-modules-us",
        title="Counting modules, in US units",
        lesson=14,
        level=2,
        equation="the net flux, $J_\\mathrm{net} = (J t_f - J_w t_w)/(t_f + t_w)$",
        statement=(
            "A plant must deliver [[flow]] (million US gallons a day). Its membranes filter at "
            "[[flux]] (gallons per square foot a day) for [[filtration_time]]. Then they are "
            "backwashed with permeate for [[backwash_time]] at [[backwash_flux]]. A module holds "
            "[[module_area]]."
        ),
        given={
            "flow": Between(0.4, 0.9, 0.05, "MGD"),
            "flux": Between(30, 46, 2, "gfd"),
            **_BACKWASH,
            "backwash_flux": Between(50, 80, 10, "gfd", symbol="J_w"),
            "module_area": OneOf([540, 650, 775], "ft2"),
        },
        require=lambda n: _clear_of_a_whole_number(n, n.flux),
        parts=[replace(_NET_FLUX, unit="gfd"), _area("ft2", "gal/day"), _MODULES],
    )
)


def _winter_flux(n: Any) -> Any:
    return membrane.flux(pressure=n.pressure, resistance=n.resistance, fluid=n.fluid)


add(
    Template(
        name="membrane-plant-for-winter",
        title="A membrane plant for the worst day",
        lesson=14,
        level=3,
        equation="the flux law, $J = \\Delta P/(\\mu R)$, and the net flux over a backwash cycle",
        statement=(
            "A small town needs [[flow]]. The plant must deliver this at no more than "
            "[[pressure]], even when fouling has raised the total resistance to [[resistance]] "
            "and the water is at [[temperature]] (density [[density]], viscosity [[viscosity]]). "
            "It filters for [[filtration_time]], then backwashes with permeate for "
            "[[backwash_time]] at [[backwash_flux]]. A module holds [[module_area]]. A rack takes "
            "[[per_rack]] modules and covers [[rack_footprint]] of floor."
        ),
        given={
            "flow": Between(60, 110, 5, "m3/h"),
            "pressure": Between(80, 100, 5, "kPa"),
            "resistance": Between(3e12, 4e12, 2e11, "1/m"),
            **water_between(4, 10),
            **_BACKWASH,
            "backwash_flux": Between(80, 120, 10, "L/m2/h", symbol="J_w"),
            "module_area": OneOf([50, 60, 70], "m2"),
            "per_rack": OneOf([8, 10, 12]),
            "rack_footprint": OneOf([2, 2.4, 2.8], "m2"),
        },
        require=lambda n: _clear_of_a_whole_number(n, _winter_flux(n)),
        parts=[
            Numeric(
                "flux",
                "What is the highest flux that the plant can always reach?",
                "L/m2/h",
                _winter_flux,
                hints=["Take the highest pressure, with the fouled, cold membrane.", TO_SI_FLUX],
                mistakes=[lmh_as_si(-1), mistakes.ROOM_VISCOSITY],
            ),
            _NET_FLUX,
            _area("m2", "L/h", lmh_as_si(-1)),
            _MODULES,
            Numeric(
                "footprint",
                "What floor area do the racks cover, with one more rack as a standby?",
                "m2",
                lambda n: (round_up(n.modules / n.per_rack) + 1) * n.rack_footprint,
                hints=["Round the racks up too, and then add the standby."],
                mistakes=[
                    Mistake(
                        "no standby",
                        "with no standby, or with the racks rounded down",
                        answer=lambda n: round_up(n.modules / n.per_rack) * n.rack_footprint,
                    )
                ],
                working=(
                    r"Round $[[modules]] \div [[per_rack]]$ up to whole racks, and add one. Each "
                    "covers [[rack_footprint]]."
                ),
                marks=1,
            ),
        ],
    )
)

add(
    Template(
        name="last-metre-of-desalination",
        title="The far end of a desalination plant",
        lesson=14,
        level=3,
        equation=(
            "a salt balance, an osmotic pressure in proportion to the salt, and "
            "$J = (\\Delta P - \\Delta\\Pi)/(\\mu R_m)$"
        ),
        statement=(
            "Seawater with an osmotic pressure of [[feed_osmotic]] runs along a reverse osmosis "
            "membrane at [[pressure]]. The recovery is [[recovery]], and the permeate carries no "
            "salt. The membrane's resistance is [[medium_resistance]]. The permeate's density is "
            "[[density]] and its viscosity [[viscosity]]. Take the osmotic pressure as "
            "proportional to the concentration, and ignore any build-up of salt at the membrane."
        ),
        given={
            "feed_osmotic": Between(24, 29, 1, "bar", symbol="Pi_f"),
            "pressure": Between(60, 70, 1, "bar"),
            "recovery": Between(0.35, 0.45, 0.01),
            "medium_resistance": Between(3e14, 5e14, 5e13, "1/m"),
            "density": Fixed(998, "kg/m3"),
            "viscosity": Fixed(1.0, "mPa s"),
        },
        parts=[
            Numeric(
                "brine_osmotic",
                "What is the osmotic pressure of the concentrate?",
                "bar",
                lambda n: n.feed_osmotic / (1 - n.recovery),
                hints=["All the salt leaves in a fraction $1 - Y$ of the water."],
                mistakes=[_RECOVERY_SWAPPED],
                symbol="Pi_c",
            ),
            Numeric(
                "flux",
                "What is the flux at the far end, where the concentrate leaves?",
                "L/m2/h",
                lambda n: membrane.flux(
                    pressure=n.pressure,
                    osmotic_pressure=n.brine_osmotic,
                    resistance=n.medium_resistance,
                    fluid=n.fluid,
                ),
                hints=["Only the pressure above the osmotic pressure drives water.", TO_SI_FLUX],
                mistakes=[
                    lmh_as_si(-1),
                    Mistake(
                        "osmotic pressure left out",
                        "with no osmotic pressure",
                        swap=lambda n: {"brine_osmotic": 0 * n.pressure},
                    ),
                    Mistake(
                        "feed for concentrate",
                        "with the feed's osmotic pressure",
                        swap=lambda n: {"brine_osmotic": n.feed_osmotic},
                    ),
                ],
            ),
            Numeric(
                "highest_recovery",
                "With unlimited membrane, what is the highest recovery at this pressure?",
                "",
                lambda n: 1 - n.feed_osmotic / n.pressure,
                hints=["The flux stops where the concentrate's osmotic pressure reaches ΔP."],
                why="Set $\\Pi_f/(1 - Y) = \\Delta P$, and solve for $Y$.",
                symbol="Y_max",
            ),
        ],
    )
)

add(
    Template(
        name="osmosis-at-a-salty-well",
        title="Osmotic pressure at a salty well",
        lesson=14,
        level=2,
        equation=(
            "van 't Hoff's law, $\\Pi = n_i C R_g T/M_w$, and "
            "$J = (\\Delta P - \\Delta\\Pi)/(\\mu R_m)$"
        ),
        statement=(
            "Well water holds [[concentration]] of sodium chloride, which has a molar mass of "
            "58.44 g/mol and dissolves into two ions. The water is at [[temperature]], with a "
            "density of [[density]] and a viscosity of [[viscosity]]. It is fed at [[pressure]] "
            "to a reverse osmosis membrane with a resistance of [[medium_resistance]]. Take the "
            "solution as ideal, and the permeate as free of salt. Ignore any build-up of salt at "
            "the membrane. The gas constant is 8.314 J/(mol·K)."
        ),
        given={
            "concentration": Between(4, 9, 0.5, "g/L"),
            **water_between(10, 16),
            "pressure": Between(13, 19, 1, "bar"),
            "medium_resistance": Between(1e14, 1.6e14, 1e13, "1/m"),
        },
        parts=[
            Numeric(
                "osmotic",
                "What is the osmotic pressure of the well water?",
                "bar",
                lambda n: membrane.osmotic_pressure(**n.arguments("concentration", "temperature")),
                hints=[
                    "Find the moles of ions in 1 m³. 1 g/L is 1 kg/m³.",
                    "Put the temperature in kelvin. The result is in Pa, and 1 bar is 10⁵ Pa.",
                ],
                working=(
                    r"$$\Pi = \frac{2\,([[concentration:kg/m3]])(8.314\ \mathrm{J/(mol{\cdot}K)})"
                    r"([[temperature:K]])}{0.05844\ \mathrm{kg/mol}}$$"
                ),
                mistakes=[
                    Mistake(
                        "ions not counted",
                        "with one particle for each NaCl",
                        advice="Each ion counts, and there are two.",
                        factor=0.5,
                    ),
                    Mistake(
                        "°C for kelvin",
                        "with the temperature in °C",
                        advice="Add 273.15.",
                        factor=lambda n: n.temperature.m_as("degC") / n.temperature.m_as("K"),
                    ),
                ],
                symbol="Pi",
            ),
            Numeric(
                "flux",
                "What is the flux where the feed enters?",
                "L/m2/h",
                lambda n: membrane.flux(
                    pressure=n.pressure,
                    osmotic_pressure=n.osmotic,
                    resistance=n.medium_resistance,
                    fluid=n.fluid,
                ),
                hints=["Only the pressure above the osmotic pressure drives water.", TO_SI_FLUX],
                mistakes=[
                    lmh_as_si(-1),
                    Mistake(
                        "osmotic pressure left out",
                        "with no osmotic pressure",
                        swap=lambda n: {"osmotic": 0 * n.pressure},
                    ),
                ],
            ),
        ],
    )
)
