"""Calculation problems for lesson 03."""

from typing import Any

from filtlib import cake
from filtlib.course.shared import mistakes
from filtlib.course.shared.cakes import (
    CLOTH_LEFT_OUT,
    PACKING_SLIPS,
    SI_SLIPS,
    area_not_squared,
    filtrate,
    final_flow_part,
    line,
    resistance_from_intercept,
    resistance_from_slope,
    time_part,
    two_lost,
)
from filtlib.practice.bank import add
from filtlib.practice.givens import Between, Derived, Fixed, OneOf
from filtlib.practice.mistakes import Mistake
from filtlib.practice.template import Numeric, Template
from filtlib.units import Q


def _setting(n: Any) -> dict[str, Any]:
    return {"area": n.area, "pressure": n.pressure, "fluid": n.fluid}


def _slope(n: Any) -> Any:
    return cake.slope(
        resistance_per_mass=n.resistance_per_mass,
        solids_per_filtrate=n.solids_per_filtrate,
        **_setting(n),
    )


def _intercept(n: Any) -> Any:
    return cake.intercept(medium_resistance=n.medium_resistance, **_setting(n))


def _test_time(n: Any, volume: Any) -> Any:
    """A reading from a test on a slurry and a cloth of realistic resistance."""
    drawn = n.but(resistance_per_mass=n.cake_drawn, medium_resistance=n.cloth_drawn)
    return cake.filtration_time(volume=volume, slope=_slope(drawn), intercept=_intercept(drawn))


add(
    Template(
        name="cake-batch-time",
        title="The time for one batch",
        lesson=3,
        equation="the filtration equation at constant pressure, $t/V = aV + b$",
        statement=(
            "A filter runs at constant pressure. Its plot of $t/V$ against $V$ has a slope of "
            "[[slope]] and an intercept of [[intercept]]. A batch gives [[volume]] of filtrate."
        ),
        given={
            "slope": Between(1500, 4000, 100, "s/m6"),
            "intercept": Between(600, 1500, 50, "s/m3"),
            "volume": Between(0.6, 1.2, 0.05, "m3"),
        },
        parts=[
            time_part("How long does the batch take?", "s"),
            final_flow_part("L/s"),
            Numeric(
                "equivalent_volume",
                "After how much filtrate does the cake resist as much as the cloth?",
                "m3",
                lambda n: cake.equivalent_volume(**line(n)),
                hints=[
                    "In $dt/dV = 2aV + b$, the first term is the cake's and $b$ is the cloth's."
                ],
                why="The cake's term $2aV$ then equals the cloth's term $b$.",
                mistakes=[two_lost(factor=2)],
                marks=1,
            ),
        ],
    )
)

add(
    Template(
        name="cake-from-its-particles",
        title="A cake's resistance from its particles",
        lesson=3,
        equation=r"Kozeny's resistance, $r_c = 150(1-\varepsilon)^2/(\varepsilon^3 d^2)$",
        keep_equation=True,
        statement=(
            "Rigid spheres with a diameter of [[diameter]] and a density of [[grain_density]] "
            "form a cake with a porosity of [[porosity]]. The filtrate's viscosity is "
            "[[viscosity]]."
        ),
        given={
            "diameter": Between(3, 8, 0.5, "um"),
            "grain_density": Between(2200, 2900, 50, "kg/m3"),
            "porosity": Between(0.38, 0.46, 0.01),
            **filtrate(),
            "depth": Between(10, 25, 1, "mm"),
            "velocity": Between(0.5, 1.5, 0.1, "m/h"),
        },
        parts=[
            Numeric(
                "resistance_per_volume",
                "What is the cake resistance per volume, $r_c$?",
                "1/m2",
                lambda n: cake.kozeny_resistance(diameter=n.diameter, porosity=n.porosity),
                hints=["1 µm is $10^{-6}$ m. Expect an answer of about $10^{13}$ per m²."],
                mistakes=[
                    mistakes.unconverted("diameter", "um", "m"),
                    mistakes.POROSITY_SWAPPED,
                    mistakes.RADIUS_FOR_DIAMETER,
                ],
            ),
            Numeric(
                "resistance_per_mass",
                r"What is the specific cake resistance, $\alpha$?",
                "m/kg",
                lambda n: cake.resistance_per_mass(
                    resistance_per_volume=n.resistance_per_volume,
                    porosity=n.porosity,
                    grain_density=n.grain_density,
                ),
                hints=[r"Each m³ of cake holds $(1-\varepsilon)\rho_s$ of dry solid."],
                mistakes=PACKING_SLIPS,
            ),
            Numeric(
                "pressure",
                "What pressure drop gives a filtration rate of [[velocity]] through [[depth]] "
                "of this cake?",
                "kPa",
                lambda n: n.viscosity * n.resistance_per_volume * n.depth * n.velocity,
                hints=[r"Darcy's law for a cake is $\Delta P = \mu r_c L v$, all in SI."],
                mistakes=[
                    mistakes.VELOCITY_IN_M_PER_H,
                    mistakes.PORE_VELOCITY,
                    mistakes.unconverted("depth", "mm", "m", "thickness"),
                ],
            ),
        ],
    )
)

add(
    Template(
        name="cake-test-resistances",
        title="Two resistances from two readings",
        lesson=3,
        level=2,
        equation="the filtration equation at constant pressure, $t/V = aV + b$",
        statement=(
            "A test filter of [[area]] runs at a constant [[pressure]]. It gives [[first_volume]] "
            "of filtrate in the first [[first_time]], and [[volume]] in all after [[time]]. The "
            "slurry leaves [[solids_per_filtrate]] of dry solids per volume of filtrate, and the "
            "filtrate's viscosity is [[viscosity]]."
        ),
        given={
            "area": OneOf([0.04, 0.05, 0.06], "m2"),
            "pressure": Between(150, 350, 10, "kPa"),
            "solids_per_filtrate": Between(15, 30, 1, "kg/m3"),
            **filtrate(),
            "cake_drawn": Between(0.8e11, 2e11, 0.1e11, "m/kg"),
            "cloth_drawn": Between(0.8e11, 2e11, 0.1e11, "1/m"),
            "first_volume": OneOf([1.5, 2, 2.5], "L", symbol="V_1"),
            "volume": OneOf([5, 6, 7], "L", symbol="V_2"),
            "first_time": Derived(lambda n: _test_time(n, n.first_volume), "s", symbol="t_1"),
            "time": Derived(lambda n: _test_time(n, n.volume), "s", symbol="t_2"),
        },
        parts=[
            Numeric(
                "slope",
                "What is the slope of $t/V$ against $V$?",
                "s/m6",
                lambda n: (
                    (n.time / n.volume - n.first_time / n.first_volume)
                    / (n.volume - n.first_volume)
                ),
                hints=[
                    "Convert the litres to m³, and work out $t/V$ for each reading.",
                    "The slope is the rise in $t/V$ over the rise in $V$.",
                ],
            ),
            Numeric(
                "intercept",
                "What is the intercept?",
                "s/m3",
                lambda n: n.first_time / n.first_volume - n.slope * n.first_volume,
                hints=["Put either reading into $t/V = aV + b$."],
                marks=1,
            ),
            Numeric(
                "resistance_per_mass",
                r"What is the specific cake resistance, $\alpha$?",
                "m/kg",
                resistance_from_slope,
                hints=[r"Solve $a = \mu\alpha c/(2A^2\Delta P)$ for $\alpha$."],
                mistakes=[
                    two_lost(factor=0.5),
                    area_not_squared(lambda n: 1 / n.area.m_as("m**2")),
                    *SI_SLIPS,
                ],
            ),
            Numeric(
                "medium_resistance",
                "What is the cloth's resistance?",
                "1/m",
                resistance_from_intercept,
                hints=[r"Solve $b = \mu R_m/(A\Delta P)$ for $R_m$."],
                mistakes=SI_SLIPS,
            ),
        ],
    )
)

add(
    Template(
        name="pigment-filter-us",
        title="A pigment filter, in US units",
        lesson=3,
        level=2,
        equation="the filtration equation at constant pressure, $t/V = aV + b$",
        statement=(
            "A pigment is filtered on [[area]] at a constant [[pressure]]. The specific cake "
            "resistance is [[resistance_per_mass]], and the cloth's resistance is "
            "[[medium_resistance]]. The slurry "
            "leaves [[solids_per_filtrate]] of dry solids per volume of filtrate, whose viscosity "
            "is [[viscosity]]. Take 1 ft = 0.3048 m, 1 lb = 0.4536 kg, 1 psi = 6895 Pa, "
            "1 gal = 3.785 L and 1 cP = 0.001 Pa·s."
        ),
        given={
            "area": Between(60, 100, 5, "ft2"),
            "pressure": Between(30, 60, 5, "psi"),
            "resistance_per_mass": Between(1e11, 2e11, 0.1e11, "ft/lb"),
            "medium_resistance": Between(4e10, 8e10, 0.5e10, "1/ft"),
            "solids_per_filtrate": Between(1, 2, 0.1, "lb/ft3"),
            **filtrate("cP"),
            "volume": Between(500, 900, 50, "gal"),
        },
        parts=[
            Numeric(
                "slope",
                "What is the slope of $t/V$ against $V$?",
                "s/m6",
                _slope,
                hints=[
                    "Convert everything to SI. That keeps pounds of force and of mass apart.",
                    r"$a = \mu\alpha c/(2A^2\Delta P)$. The pounds cancel in $\alpha c$.",
                ],
                mistakes=[
                    two_lost(factor=2),
                    area_not_squared(lambda n: n.area.m_as("m**2")),
                    mistakes.unconverted("pressure", "psi", "Pa"),
                    mistakes.unconverted("area", "ft2", "m2"),
                ],
            ),
            Numeric(
                "intercept",
                "What is the intercept?",
                "s/m3",
                _intercept,
                hints=[r"$b = \mu R_m/(A\Delta P)$. From 1/ft to 1/m, *divide* by 0.3048."],
                mistakes=[
                    mistakes.unconverted("pressure", "psi", "Pa"),
                    mistakes.unconverted("medium_resistance", "1/ft", "1/m"),
                ],
            ),
            time_part("How long does it take to collect [[volume]] of filtrate?", "min"),
        ],
    )
)

add(
    Template(
        name="area-for-a-deadline",
        title="Enough cloth to finish on time",
        lesson=3,
        level=3,
        equation="the filtration equation at constant pressure, solved for the volume",
        statement=(
            "A plant must collect [[batch]] of filtrate in [[time]], at a constant [[pressure]]. "
            "The rigid cake has a resistance per volume of [[resistance_per_volume]], and its "
            "volume is [[cake_per_filtrate]] times the filtrate's. The cloth's resistance is "
            "[[medium_resistance]], and the filtrate's viscosity is [[viscosity]]. Start by "
            "working with [[area]] of cloth."
        ),
        given={
            "batch": Between(4, 12, 0.5, "m3", symbol="V_2"),
            "time": Between(30, 60, 5, "min"),
            "pressure": Between(250, 500, 25, "kPa"),
            "resistance_per_volume": Between(6e13, 12e13, 0.5e13, "1/m2"),
            "cake_per_filtrate": Between(0.02, 0.04, 0.005),
            "medium_resistance": Between(2e11, 5e11, 0.5e11, "1/m"),
            **filtrate(),
            "area": Fixed(1, "m2"),
        },
        parts=[
            Numeric(
                "slope",
                "What is the slope of $t/V$ against $V$ for that much cloth?",
                "s/m6",
                # Only the product counts, and αc = r_c φ.
                lambda n: cake.slope.formula(
                    resistance_per_mass=n.resistance_per_volume,
                    solids_per_filtrate=n.cake_per_filtrate,
                    **_setting(n),
                ),
                hints=[r"Per volume of cake, the slope is $a = \mu r_c \phi/(2A^2\Delta P)$."],
                mistakes=[two_lost(factor=2), *SI_SLIPS],
            ),
            Numeric(
                "intercept",
                "What is the intercept?",
                "s/m3",
                _intercept,
                hints=[r"$b = \mu R_m/(A\Delta P)$."],
                mistakes=SI_SLIPS,
                marks=1,
            ),
            Numeric(
                "volume",
                "How much filtrate does that cloth give in the time allowed?",
                "m3",
                lambda n: cake.filtrate_volume(time=n.time, **line(n)),
                hints=["$aV^2 + bV - t = 0$ is a quadratic in $V$. Take its positive root."],
                mistakes=[CLOTH_LEFT_OUT, mistakes.unconverted("time", "min", "s")],
            ),
            Numeric(
                "full_area",
                "What area does the plant need?",
                "m2",
                lambda n: n.area * n.batch / n.volume,
                hints=["In the same time, every square metre gives the same filtrate."],
                why="In the same time, every square metre gives the same filtrate.",
                mistakes=[
                    Mistake(
                        "root of the volume ratio",
                        "with the square root of the ratio of the volumes",
                        advice="In a given time, the filtrate is in proportion to the area.",
                        answer=lambda n: n.area * Q(n.batch / n.volume) ** 0.5,
                    )
                ],
                symbol="A_2",
                marks=1,
            ),
            Numeric(
                "depth",
                "How thick will its cake be?",
                "mm",
                lambda n: cake.thickness(
                    volume=n.batch, area=n.full_area, cake_per_filtrate=n.cake_per_filtrate
                ),
                hints=[r"The cake's volume is $\phi$ times the filtrate's, spread over the area."],
                marks=1,
            ),
        ],
    )
)

add(
    Template(
        name="cloth-as-a-layer-of-cake",
        title="The cloth as a layer of cake",
        lesson=3,
        equation=r"resistances in series, $\Delta P = \mu v\,(r_c L + R_m)$",
        statement=(
            "A filter of [[area]] has a cloth with a resistance of [[medium_resistance]]. Its "
            "rigid cake has a resistance per volume of [[resistance_per_volume]]. The cake's "
            "volume is [[cake_per_filtrate]] times the filtrate's."
        ),
        given={
            "area": Between(4, 12, 1, "m2"),
            "medium_resistance": Between(1.5e11, 4e11, 0.1e11, "1/m"),
            "resistance_per_volume": Between(4e13, 9e13, 0.5e13, "1/m2"),
            "cake_per_filtrate": Between(0.02, 0.06, 0.005),
            "depth": Between(12, 25, 1, "mm"),
        },
        parts=[
            Numeric(
                "equivalent_thickness",
                "What thickness of cake resists as much as the cloth?",
                "mm",
                lambda n: cake.equivalent_thickness(
                    **n.arguments("medium_resistance", "resistance_per_volume")
                ),
                hints=["A layer of thickness $L$ has a resistance $r_c L$. Set that to $R_m$."],
                mistakes=[
                    Mistake(
                        "V_eq per area for L_eq",
                        "for the filtrate per area, not for the cake that it leaves",
                        advice="The thickness is Rₘ over the resistance per volume, with no φ.",
                        factor=lambda n: 1 / n.cake_per_filtrate,
                    )
                ],
            ),
            Numeric(
                "equivalent_volume",
                "What volume of filtrate would leave that layer on this filter?",
                "m3",
                lambda n: n.area * n.equivalent_thickness / n.cake_per_filtrate,
                hints=[r"The layer's volume $A L_\mathrm{eq}$ is $\phi$ times that filtrate's."],
                mistakes=[
                    Mistake(
                        "cake for filtrate volume",
                        "for the volume of the layer, not of the filtrate that leaves it",
                        factor=lambda n: n.cake_per_filtrate,
                    )
                ],
            ),
            Numeric(
                "on_cloth",
                "When the cake is [[depth]] thick, what fraction of the whole pressure drop is "
                "across the cloth?",
                "",
                lambda n: n.equivalent_thickness / (n.depth + n.equivalent_thickness),
                hints=["The same flow crosses both layers. Each drop is proportional to its $L$."],
                mistakes=[
                    Mistake(
                        "cloth over cake alone",
                        "by dividing by the cake's thickness alone",
                        advice="The whole pressure drop is across the cake and the cloth together.",
                        answer=lambda n: n.equivalent_thickness / n.depth,
                    )
                ],
                symbol="f",
            ),
        ],
    )
)
