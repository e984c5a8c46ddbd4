"""Calculations for lesson 19."""

from typing import Any

from filtlib import membrane
from filtlib.course.shared import mistakes
from filtlib.course.shared.membranes import TO_SI_FLUX
from filtlib.practice.bank import add
from filtlib.practice.givens import Between, Fixed, Given, OneOf
from filtlib.practice.mistakes import Mistake
from filtlib.practice.template import Choice, Numeric, Template
from filtlib.units.registry import as_latex

_KWH = "A pressure is an energy per volume: 36 bar is 1 kWh/m³."
_GOOD, _USABLE, _UNFIT = "Good: below 3.", "Usable, but not good: 3 to 5.", "Unfit: above 5."
_PERMEANCE: dict[str, Given] = {"water_permeance": Between(0.9, 1.5, 0.1, "L/m2/h/bar")}
_OSMOSIS_LEFT_OUT = Mistake(
    "osmotic pressure left out",
    "with the whole pressure driving the flux",
    advice="Only the pressure above the osmotic difference drives water.",
    swap=lambda n: {"osmotic_difference": 0 * n.osmotic_difference},
)
_RECOVERY_SWAPPED = Mistake(
    "Y and 1−Y swapped", "with Y and 1−Y swapped", swap=lambda n: {"recovery": 1 - n.recovery}
)


def _salt(name: str, formula: str, given: str, grams_a_mole: float, ions: int) -> Numeric:
    return Numeric(
        name,
        f"What osmotic pressure does the {formula} give?",
        "bar",
        lambda n: membrane.osmotic_pressure(
            concentration=getattr(n, given),
            molar_mass=grams_a_mole / 1000,
            ions=ions,
            temperature=n.temperature,
        ),
        hints=[
            f"Count the ions that one unit of {formula} gives.",
            "Use mol/m³ and kelvin to get Pa. 1 g/L is 1 kg/m³, and 1 bar is 10⁵ Pa.",
        ],
        working=(
            rf"$$\Pi = \frac{{n_i C R_g T}}{{M_w}} = \frac{{{ions}\,([[{given}:kg/m3]])"
            r"(8.314\ \mathrm{J/(mol\,K)})([[temperature:K]])}"
            rf"{{{grams_a_mole / 1000:g}\ \mathrm{{kg/mol}}}}$$"
        ),
        mistakes=[
            Mistake(
                "ions not counted",
                "with one particle for each formula unit",
                advice="Every ion counts.",
                factor=1 / ions,
            ),
            Mistake(
                "temperature left in °C",
                "with the temperature in °C",
                advice="Use kelvin.",
                factor=lambda n: n.temperature.m_as("degC") / n.temperature.m_as("K"),
            ),
        ],
    )


def _silt(n: Any) -> Any:
    return membrane.silt_density_index(**n.arguments("first_time", "last_time", "duration"))


def _water(n: Any, pressure: Any) -> Any:
    sea = n.arguments("osmotic_difference", "water_permeance")
    return membrane.water_flux(pressure=pressure, **sea)


def _permeate(n: Any, flux: Any) -> Any:
    return n.feed * (1 - membrane.salt_rejection(flux=flux, salt_permeance=n.salt_permeance))


def _passage(flux: str) -> str:
    """Worked from the passage, because 1 − X loses its figures on a calculator."""
    return (
        r"$$\begin{aligned} C_p &= C_f\,\frac{B_s}{J + B_s} \\[6pt] &= [[feed]] \times "
        rf"\frac{{[[salt_permeance]]}}{{{flux} + [[salt_permeance]]}} \end{{aligned}}$$"
    )


def _brine(n: Any) -> Any:
    return membrane.single_stage_energy(**n.arguments("osmotic_pressure", "recovery"))


add(
    Template(
        name="two-salts-in-a-well",
        title="Two salts in a well",
        lesson=19,
        equation="van 't Hoff's law, with $R_g$ = 8.314 J/(mol·K)",
        keep_equation=True,
        statement=(
            "A well's water, at [[temperature]], holds [[sodium]] of NaCl (58.44 g/mol) and "
            "[[calcium]] of CaCl₂ (111.0 g/mol). Both salts split fully into ions."
        ),
        given={
            "temperature": Between(12, 28, 2, "degC"),
            "sodium": Between(2, 8, 0.5, "g/L"),
            "calcium": Between(0.8, 2.4, 0.2, "g/L"),
        },
        parts=[
            _salt("of_sodium", "NaCl", "sodium", 58.44, 2),
            _salt("of_calcium", "CaCl₂", "calcium", 111.0, 3),
        ],
    )
)

add(
    Template(
        name="silt-test",
        title="Is the feed clean enough?",
        lesson=19,
        equation=r"$\mathrm{SDI} = 100\,(1 - t_A/t_B)/t_T$, with $t_T$ in minutes",
        statement=(
            "In a silt density test, the first 500 mL take [[first_time]]. A second sample starts "
            "[[duration]] after the first did, and takes [[last_time]]."
        ),
        given={
            "first_time": Between(20, 34, 1, "s"),
            "last_time": Between(42, 76, 1, "s"),
            "duration": Fixed(15, "min"),
        },
        require=lambda n: abs(_silt(n) - 3) > 0.15,
        parts=[
            Numeric(
                "index",
                "What is the silt density index?",
                "",
                _silt,
                hints=["Find the per cent of the flow that was lost. Divide it by the minutes."],
                working=(
                    r"$$\mathrm{SDI} = \frac{100}{15}\left(1 - "
                    r"\frac{[[first_time]]}{[[last_time]]}\right)$$"
                ),
                mistakes=[
                    Mistake("duration in seconds", "with the duration in seconds", factor=1 / 60),
                    Mistake(
                        "gain in time for loss of flow",
                        "by dividing the extra time by the first time",
                        advice="The flow is proportional to 1/t, so divide by the last time.",
                        factor=lambda n: n.last_time / n.first_time,
                    ),
                ],
            ),
            Choice(
                "verdict",
                "How fit is this feed for reverse osmosis?",
                {
                    _GOOD: "That is a feed which loses under 3% of the disc's flow each minute.",
                    _USABLE: "That is a feed which loses 3 to 5% of the disc's flow each minute.",
                    _UNFIT: "That is a feed which loses over 5% of the disc's flow each minute.",
                },
                answer=lambda n: _GOOD if n.index < 3 else _USABLE,
                hints=["Compare your index with the two limits."],
                why="A feed should be below 5, and is better below 3.",
            ),
        ],
    )
)

add(
    Template(
        name="more-pressure-less-salt",
        title="More pressure, less salt",
        lesson=19,
        level=2,
        equation="the solution-diffusion model, without polarization",
        statement=(
            "A membrane has a water permeance of [[water_permeance]] and a salt permeance of "
            "[[salt_permeance]]. The feed beside it holds [[feed]] of salt, and is at "
            "[[pressure]] above the permeate. Take the difference in osmotic pressure as "
            "[[osmotic_difference]] throughout."
        ),
        given={
            **_PERMEANCE,
            "salt_permeance": Between(0.06, 0.16, 0.02, "L/m2/h"),
            "feed": Fixed(35, "g/L", symbol="C_f"),
            "pressure": Between(40, 48, 1, "bar"),
            "osmotic_difference": Fixed(29, "bar"),
            "higher": Between(56, 66, 2, "bar", symbol="dP_2"),
        },
        parts=[
            Numeric(
                "flux",
                "What is the flux of water?",
                "L/m2/h",
                lambda n: _water(n, n.pressure),
                hints=["Subtract the osmotic difference first. You can stay in bar and L/(m²·h)."],
                mistakes=[_OSMOSIS_LEFT_OUT],
            ),
            Numeric(
                "permeate",
                "How much salt is in the permeate?",
                "mg/L",
                lambda n: _permeate(n, n.flux),
                hints=["The salt passage is $1 - X = B_s/(J + B_s)$. Do not round $X$."],
                mistakes=[
                    Mistake(
                        "rejection for passage",
                        "with the rejection in place of the salt passage",
                        factor=lambda n: n.flux / n.salt_permeance,
                    )
                ],
                working=_passage("[[flux]]"),
            ),
            Numeric(
                "purer",
                "How much salt is in the permeate at [[higher]]?",
                "mg/L",
                lambda n: _permeate(n, _water(n, n.higher)),
                hints=["Find the new flux. The salt permeance does not change."],
                mistakes=[
                    Mistake(
                        "scaled by the whole pressure",
                        "by scaling with the ratio of the two pressures",
                        advice="The flux follows the net pressure, ΔP − ΔΠ.",
                        answer=lambda n: n.permeate * n.pressure / n.higher,
                    )
                ],
                working=lambda n: (
                    r"First find the new flux, $J = A_w(\Delta P - \Delta\Pi)$."
                    "\n\n" + _passage(as_latex(_water(n, n.higher).to("L/m2/h")))
                ),
            ),
        ],
    )
)

add(
    Template(
        name="area-for-desalting",
        title="The area for a desalting plant",
        lesson=19,
        level=2,
        equation=r"$J = A_w(\Delta P - \Delta\Pi)$, at the mean of the feed's and the brine's "
        "osmotic pressures",
        keep_equation=True,
        statement=(
            "A plant makes [[permeate_flow]] of permeate at a recovery of [[recovery]] and a "
            "pressure of [[pressure]]. The feed's osmotic pressure is [[osmotic_pressure]], and "
            "the water permeance is [[water_permeance]]. Assume full rejection, no polarization, "
            "and an osmotic pressure in proportion to the concentration."
        ),
        given={
            "permeate_flow": Between(2000, 9000, 500, "m3/day", symbol="Q_p"),
            "recovery": Between(0.35, 0.45, 0.01),
            "pressure": Between(58, 63, 1, "bar"),
            "osmotic_pressure": Between(24, 31, 0.5, "bar", symbol="Pi_f"),
            **_PERMEANCE,
        },
        parts=[
            Numeric(
                "brine",
                "What is the osmotic pressure of the brine?",
                "bar",
                _brine,
                hints=["All the salt leaves in a fraction $1 - Y$ of the water."],
                why="It is below the pressure, so water passes even at the outlet.",
                mistakes=[_RECOVERY_SWAPPED],
                symbol="Pi_c",
                marks=1,
            ),
            Numeric(
                "flux",
                "What is the mean flux?",
                "L/m2/h",
                lambda n: _water(
                    n.but(osmotic_difference=(n.osmotic_pressure + n.brine) / 2), n.pressure
                ),
                hints=["Take the arithmetic mean of the osmotic pressures at inlet and outlet."],
                mistakes=[
                    Mistake(
                        "osmotic pressure of the inlet",
                        "with the feed's osmotic pressure all along the modules",
                        advice="The feed grows saltier as it loses water.",
                        swap=lambda n: {"brine": n.osmotic_pressure},
                    ),
                    Mistake(
                        "osmotic pressure left out",
                        "with the whole pressure driving the flux",
                        answer=lambda n: n.water_permeance * n.pressure,
                    ),
                ],
            ),
            Numeric(
                "area",
                "What area of membrane is needed?",
                "m2",
                lambda n: n.permeate_flow / n.flux,
                hints=["Put the permeate flow in L/h."],
                mistakes=[
                    Mistake(
                        "feed for permeate flow",
                        "with the feed flow in place of the permeate flow",
                        advice="The brine does not pass through the membrane.",
                        factor=lambda n: 1 / n.recovery,
                    ),
                    Mistake("days taken as hours", "with the flow left per day", factor=24),
                ],
            ),
        ],
    )
)

add(
    Template(
        name="energy-for-desalting",
        title="The energy for a desalting plant",
        lesson=19,
        level=3,
        equation="the least energy of desalting, and a balance of work on the plant",
        statement=(
            "A plant desalts a feed with an osmotic pressure of [[osmotic_pressure]], at a "
            "recovery of [[recovery]]. It runs at [[pressure]], with a pump efficiency of "
            "[[pump_efficiency]]. Assume full rejection, no friction, and an osmotic pressure in "
            "proportion to the concentration. Give each energy per m³ of permeate."
        ),
        given={
            "osmotic_pressure": Between(23, 31, 0.5, "bar", symbol="Pi_f"),
            "recovery": Between(0.35, 0.46, 0.01),
            "pressure": Between(60, 72, 1, "bar"),
            "pump_efficiency": Between(0.76, 0.9, 0.02, symbol="eta_p"),
            "exchanger_efficiency": OneOf([0.8, 0.85, 0.9, 0.95]),
        },
        parts=[
            Numeric(
                "least",
                "What is the least energy that any process would need at this recovery?",
                "kWh/m3",
                lambda n: membrane.least_energy(**n.arguments("osmotic_pressure", "recovery")),
                hints=[r"$E_\mathrm{min} = -(\Pi_f/Y)\ln(1 - Y)$.", _KWH],
                mistakes=[
                    mistakes.BASE_TEN,
                    Mistake(
                        "one stage for the least energy",
                        "with the brine's osmotic pressure throughout",
                        advice="That is one perfect stage. A rising pressure needs less.",
                        answer=_brine,
                    ),
                ],
                symbol="E_min",
            ),
            Numeric(
                "plain",
                "What does the plant use with no energy recovery?",
                "kWh/m3",
                lambda n: membrane.specific_energy(
                    **n.arguments("pressure", "recovery", "pump_efficiency")
                ),
                hints=["The pump raises the pressure of the whole feed.", _KWH],
                mistakes=[
                    Mistake(
                        "energy per volume of feed",
                        "per m³ of feed",
                        advice="Only a fraction Y of the feed becomes permeate.",
                        factor=lambda n: n.recovery,
                    ),
                    Mistake(
                        "multiplied by the efficiency",
                        "by multiplying by the pump's efficiency",
                        advice="A real pump needs more energy, so divide.",
                        factor=lambda n: n.pump_efficiency**2,
                    ),
                ],
                symbol="E_1",
            ),
            Numeric(
                "recovered",
                "A device returns a fraction [[exchanger_efficiency]] of the brine's pressure "
                "energy to the feed. What does the plant use then?",
                "kWh/m3",
                lambda n: membrane.specific_energy(
                    **n.arguments("pressure", "recovery", "pump_efficiency", "exchanger_efficiency")
                ),
                hints=["For each m³ of feed, $1 - Y$ m³ of brine leaves at the full pressure."],
                mistakes=[
                    Mistake(
                        "energy recovered from the whole feed",
                        "if the device works on the whole feed",
                        advice="The permeate has lost its pressure. Only the brine returns work.",
                        answer=lambda n: n.plain * (1 - n.exchanger_efficiency),
                    )
                ],
                symbol="E_2",
            ),
        ],
    )
)

add(
    Template(
        name="pressure-against-the-film",
        title="The pressure against a polarized film",
        lesson=19,
        level=3,
        equation="the film model, with the solution-diffusion model",
        statement=(
            "At one place in a module the bulk holds [[bulk]] of salt, and each g/L gives "
            "0.8 bar of osmotic pressure. The flux there must be [[flux]]. The water permeance is "
            "[[water_permeance]] and the mass-transfer coefficient is [[mass_transfer]]. Neglect "
            "the salt in the permeate."
        ),
        given={
            "bulk": Between(30, 44, 1, "g/L"),
            "flux": Between(16, 26, 1, "L/m2/h"),
            "mass_transfer": Between(2e-5, 3.5e-5, 2.5e-6, "m/s"),
            "per_salt": Fixed(0.8, "bar L/g", symbol="b"),
            **_PERMEANCE,
        },
        parts=[
            Numeric(
                "wall",
                "What is the concentration at the membrane's wall?",
                "g/L",
                lambda n: membrane.wall_concentration(
                    **n.arguments("bulk", "flux", "mass_transfer")
                ),
                hints=[r"$C_m = C_B \exp(J/k_m)$.", TO_SI_FLUX],
                mistakes=[
                    Mistake(
                        "sign of J/k reversed",
                        "with exp(−J/k) in place of exp(J/k)",
                        advice="The wall is more concentrated than the bulk.",
                        swap=lambda n: {"flux": -n.flux},
                    )
                ],
            ),
            Numeric(
                "pressure",
                "What transmembrane pressure is needed?",
                "bar",
                lambda n: n.flux / n.water_permeance + n.per_salt * n.wall,
                hints=[r"Solve $J = A_w(\Delta P - \Delta\Pi)$, with $\Delta\Pi$ at the wall."],
                why="Use the osmotic pressure at the wall, which is $b$ for each g/L there.",
                mistakes=[
                    Mistake(
                        "polarization left out",
                        "with the bulk's osmotic pressure",
                        swap=lambda n: {"wall": n.bulk},
                    ),
                    Mistake(
                        "osmotic pressure left out",
                        "with no osmotic pressure",
                        swap=lambda n: {"wall": 0 * n.wall},
                    ),
                ],
            ),
        ],
    )
)
