"""Calculations for lesson 21."""

import math
from typing import Any

from filtlib import membrane
from filtlib.course.shared import mistakes
from filtlib.course.shared.givens import water_between
from filtlib.practice.bank import add
from filtlib.practice.givens import Between, Derived, Fixed, OneOf
from filtlib.practice.mistakes import Mistake
from filtlib.practice.template import Choice, Numeric, Template

_NATURAL_LOG = Mistake(
    "ln for log₁₀",
    "with ln in place of log₁₀",
    advice="A log removal counts powers of ten.",
    factor=math.log(10),
)
_PASSES, _TOO_OFTEN, _TOO_HIGH = (
    "Yes.",
    "No: too many readings are over the limit.",
    "No: a reading is over the maximum.",
)
_DECAY = ("decay_rate", "air_volume", "atmosphere")


def _verdict(n: Any) -> str:
    if n.over / (n.days * n.per_day) > 0.05:
        return _TOO_OFTEN
    return _TOO_HIGH if n.highest.magnitude > 1 else _PASSES


def _is_a_fair_test(n: Any) -> bool:
    """The unit passes with some margin, and the fall that it may show is a modest one."""
    removal = membrane.pressure_decay_removal(
        **n.arguments(*_DECAY, "permeate_flow", "air_to_water")
    )
    margin = 10 ** (removal - n.target)
    return bool(margin > 1.5 and margin * n.decay_rate * n.duration < 0.3 * n.atmosphere)


def _shown_removal(n: Any) -> Any:
    # The decay that a student's own air flow stands for, so that it carries through.
    rate = n.air_flow * n.atmosphere / n.air_volume
    return membrane.pressure_decay_removal(
        **n.but(decay_rate=rate).arguments(*_DECAY, "permeate_flow", "air_to_water")
    )


add(
    Template(
        name="add-the-barriers",
        title="Adding up the barriers",
        lesson=21,
        equation="the log removal of barriers in series",
        statement="A plant has three independent barriers. Its settling tank gives a log removal "
        "of [[settling]]. Its filter removes [[removed]]% of the oocysts that reach it. Its UV "
        "lamps give a log inactivation of [[lamps]].",
        given={
            "settling": Between(0.4, 0.9, 0.1),
            "removed": OneOf([95, 96, 97, 98, 98.5, 99.2, 99.5, 99.6, 99.7, 99.8]),
            "lamps": Between(1, 3, 0.25),
        },
        parts=[
            Numeric(
                "filter_logs",
                "What is the filter's log removal?",
                "",
                lambda n: -math.log10(1 - n.removed / 100),
                hints=["Find the fraction that passes, and take its logarithm to base 10."],
                working=r"$$\mathrm{LRV} = -\log_{10}\left(1 - \frac{[[removed]]}{100}\right)$$",
                mistakes=[_NATURAL_LOG],
                marks=1,
            ),
            Numeric(
                "total",
                "How many logs does the plant give in all?",
                "",
                lambda n: membrane.barriers_in_series(
                    log_removals=[n.settling, n.filter_logs, n.lamps]
                ),
                hints=["Each barrier gets only what the one before it has passed."],
                working=r"Logs in series add: $[[settling]] + [[filter_logs]] + [[lamps]]$.",
                mistakes=[
                    Mistake(
                        "logs averaged",
                        "by taking the mean of the logs",
                        advice="All the water passes every barrier, so they add.",
                        factor=1 / 3,
                    )
                ],
                marks=1,
            ),
            Numeric(
                "survivors",
                "Of each million live oocysts, how many pass alive, on average?",
                "",
                lambda n: 1e6 * membrane.fraction_passing(log_removal=n.total),
                hints=[r"The fraction is $10^{-\mathrm{LRV}}$. Keep two decimals in the logs."],
                working=r"$$10^6 \times 10^{-[[total]]}$$",
                mistakes=[
                    Mistake(
                        "e for 10",
                        "with a power of e in place of a power of 10",
                        answer=lambda n: 1e6 * math.exp(-n.total),
                    )
                ],
            ),
        ],
    )
)

add(
    Template(
        name="judge-a-month",
        title="A month against its limit",
        lesson=21,
        equation="the fraction of the readings that exceed a limit",
        statement="A rule asks for 0.3 NTU or less in at least 95% of a month's readings, and "
        "for none above 1 NTU (United States, 40 CFR 141.551, text of 11 June 2026). This "
        "exercise is not a guide to compliance. In a synthetic month of [[days]] days, a plant "
        "takes [[per_day]] readings a day. Of these readings, [[over]] are above 0.3 NTU in the "
        "whole month. The mean is [[mean]], and the highest is [[highest]].",
        given={
            "days": OneOf([28, 30, 31], symbol="N_1"),
            "per_day": OneOf([6, 8, 12, 24], symbol="N_2"),
            "fraction_drawn": Between(0.02, 0.075, 0.005),
            "over": Derived(lambda n: round(n.fraction_drawn * n.days * n.per_day), symbol="N_3"),
            "mean": Between(0.12, 0.2, 0.01, "NTU"),
            "highest": OneOf([0.6, 0.7, 0.8, 0.9, 1.2, 1.4], "NTU"),
        },
        # A month fails for one reason at most, so that one option is right.
        require=lambda n: n.over / (n.days * n.per_day) < 0.05 or n.highest.magnitude < 1,
        parts=[
            Numeric(
                "fraction",
                "What fraction of the readings is above 0.3 NTU?",
                "",
                lambda n: n.over / (n.days * n.per_day),
                hints=["First count all the readings in the month."],
                mistakes=[
                    Mistake(
                        "days for readings",
                        "by dividing by the number of days",
                        factor=lambda n: n.per_day,
                    ),
                    Mistake(
                        "fraction within for fraction over",
                        "for the readings that are within the limit",
                        answer=lambda n: 1 - n.over / (n.days * n.per_day),
                    ),
                ],
                symbol="x",
            ),
            Choice(
                "verdict",
                "Does the month meet the rule?",
                {
                    _PASSES: "That needs 5% or less over 0.3 NTU, and none over 1 NTU.",
                    _TOO_OFTEN: "That is so when more than 5% are over 0.3 NTU.",
                    _TOO_HIGH: "That is so when the highest reading is over 1 NTU.",
                },
                answer=_verdict,
                hints=["There are two tests, and the mean is in neither."],
            ),
        ],
    )
)

add(
    Template(
        name="cut-fibres",
        title="A unit with cut fibres",
        lesson=21,
        level=2,
        equation="the Hagen-Poiseuille equation, and the log removal with a breach",
        statement="A membrane unit makes [[permeate_flow]] in all, at a pressure difference of "
        "[[pressure]]. Intact, its log removal is [[intact_removal]]. Then [[broken]] fibres are "
        "cut. Each leaves two open tubes, with a bore of [[fibre_diameter]] and a length of "
        "[[fibre_length]]. The flow in them is laminar. The water is at [[temperature]], with a "
        "density of [[density]] and a viscosity of [[viscosity]].",
        given={
            "permeate_flow": Between(30, 120, 10, "m3/h", symbol="Q_p"),
            "pressure": Between(30, 70, 5, "kPa"),
            "intact_removal": Between(5.5, 7, 0.5),
            "broken": Between(2, 8, 1, symbol="N"),
            "fibre_diameter": Between(0.5, 0.8, 0.05, "mm"),
            "fibre_length": Between(0.7, 0.95, 0.05, "m"),
            **water_between(5, 15),
        },
        parts=[
            Numeric(
                "leak",
                "What is the total flow through the cut fibres?",
                "L/h",
                lambda n: (
                    2
                    * n.broken
                    * membrane.broken_fibre_flow(
                        **n.arguments("pressure", "fibre_diameter", "fibre_length", "fluid")
                    )
                ),
                hints=[r"Each open tube passes $\pi d_F^4\,\Delta P/(128\mu L_F)$."],
                mistakes=[
                    Mistake("one end of a cut fibre", "with one tube for each fibre", factor=0.5),
                    Mistake("radius for bore", "with the radius for the bore", factor=1 / 16),
                    mistakes.PRESSURE_IN_KPA,
                ],
                symbol="Q_B",
            ),
            Numeric(
                "breach_fraction",
                "What fraction of the permeate has come through them?",
                "",
                lambda n: n.leak / n.permeate_flow,
                hints=["Put both flows in the same unit."],
                mistakes=[Mistake("litres over m³", "with L/h divided by m³/h", factor=1000)],
                marks=1,
            ),
            Numeric(
                "removal",
                "What is the unit's log removal, to two decimals?",
                "",
                lambda n: membrane.breached_removal(
                    **n.arguments("intact_removal", "breach_fraction")
                ),
                hints=["Add the fractions of the oocysts that pass by the two paths."],
                working="With $f_B = [[breach_fraction]]$:\n\n"
                r"$$\mathrm{LRV} = -\log_{10}"
                r"\left(f_B + (1 - f_B)\,10^{-[[intact_removal]]}\right)$$",
                mistakes=[
                    _NATURAL_LOG,
                    Mistake(
                        "logs weighted by flow",
                        "by averaging the logs of the two paths",
                        advice="Average the fractions that pass, and then take the logarithm.",
                        answer=lambda n: n.intact_removal * (1 - n.breach_fraction),
                    ),
                ],
                tolerance=0.01,
            ),
        ],
    )
)

add(
    Template(
        name="pressure-decay",
        title="A pressure-decay test",
        lesson=21,
        level=3,
        equation="the bubble point, and the log removal that a pressure-decay test shows",
        statement="A dead-end membrane unit makes [[permeate_flow]]. In a test it holds "
        "[[air_volume]] of air, whose pressure falls by [[decay_rate]] more than in an intact "
        "unit. The atmosphere is at [[atmosphere]]. The air-liquid conversion ratio is "
        "[[air_to_water]], and VCF is 1. Water wets the membrane fully, with a surface tension of "
        "[[surface_tension]]. This exercise is not a guide to compliance.",
        given={
            "permeate_flow": Between(50, 190, 10, "m3/h", symbol="Q_p"),
            "air_volume": Between(0.15, 0.4, 0.05, "m3"),
            "decay_rate": Between(0.2, 0.9, 0.1, "kPa/min"),
            "atmosphere": Fixed(101.3, "kPa"),
            "air_to_water": Between(20, 40, 2),
            "surface_tension": Between(72, 75, 1, "mN/m"),
            "hole": OneOf([1.5, 1.8, 2, 2.2, 2.4, 2.6, 3.2], "um", symbol="d_m"),
            "target": Fixed(4),
            "duration": OneOf([3, 5], "min"),
        },
        parts=[
            Numeric(
                "entry_pressure",
                "What pressure difference is needed to open a round hole of [[hole]]?",
                "kPa",
                lambda n: membrane.bubble_point(
                    pore_diameter=n.hole, surface_tension=n.surface_tension
                ),
                hints=["Balance the pressure on the hole's area against the tension on its rim."],
                mistakes=[
                    Mistake("2γ over the diameter", "with 2γ/d, where 2γ/r is meant", factor=0.5),
                    mistakes.unconverted("surface_tension", "mN/m", "N/m"),
                ],
                marks=1,
            ),
            Numeric(
                "air_flow",
                "What flow of air leaks, measured at atmospheric pressure?",
                "L/min",
                lambda n: membrane.decay_air_flow(**n.arguments(*_DECAY)),
                hints=["At a constant temperature, pressure times volume is conserved."],
                mistakes=[mistakes.unconverted("decay_rate", "kPa/min", "kPa/s")],
                symbol="Q_air",
                marks=1,
            ),
            Numeric(
                "removal",
                "What log removal does the test show, to two decimals?",
                "",
                _shown_removal,
                hints=[
                    "Divide the air flow by the conversion ratio to get the leak of water.",
                    "Compare that with the unit's flow, in the same unit.",
                ],
                working=r"$$\begin{aligned} \mathrm{LRV} &= \log_{10}\frac{Q_p\,\mathrm{ALCR}}"
                r"{Q_\mathrm{air}} \\[6pt] &= \log_{10}\frac{([[permeate_flow:L/min]])"
                r"([[air_to_water]])}{[[air_flow]]} \end{aligned}$$",
                mistakes=[
                    _NATURAL_LOG,
                    Mistake(
                        "air taken for water",
                        "with the conversion ratio left out",
                        advice="The hole passes much less water than air.",
                        swap=lambda n: {"air_to_water": 1},
                    ),
                ],
                tolerance=0.01,
            ),
            Numeric(
                "largest_fall",
                "The plant needs [[target]] logs. What is the largest fall in pressure, beyond "
                "an intact unit's, that it can accept in a test of [[duration]]?",
                "kPa",
                lambda n: n.decay_rate * n.duration * 10 ** (n.removal - n.target),
                hints=["Ten times the decay gives one log less. Keep three decimals in the logs."],
                working="The leak is in proportion to the decay, so each spare log allows ten "
                "times as much.\n\n"
                r"$$([[decay_rate]])([[duration]]) \times 10^{[[removal]] - [[target]]}$$",
                mistakes=[
                    Mistake(
                        "decay in proportion to the logs",
                        "by scaling the decay with the ratio of the logs",
                        advice="Use the ratio of the fractions that pass.",
                        answer=lambda n: n.decay_rate * n.duration * n.removal / n.target,
                    )
                ],
            ),
        ],
        require=_is_a_fair_test,
    )
)

add(
    Template(
        name="water-from-a-run",
        title="The unit filter run volume",
        lesson=21,
        equation="the unit filter run volume",
        statement="A filter of [[area]] passes [[flow]] for [[run_time]]. Its backwash then uses "
        "[[wash_volume]] of filtered water.",
        given={
            "area": Between(24, 36, 2, "m2"),
            "flow": Between(240, 360, 20, "m3/h"),
            "run_time": Between(18, 40, 2, "h", symbol="t_r"),
            "wash_volume": Between(200, 320, 20, "m3"),
        },
        parts=[
            Numeric(
                "run_volume",
                "What is the unit filter run volume, in m³ per m² (which is m)?",
                "m",
                lambda n: membrane.unit_filter_run_volume(
                    velocity=n.flow / n.area, run_time=n.run_time
                ),
                hints=["It is the filtration rate times the length of the run."],
                mistakes=[
                    Mistake(
                        "run volume not per area",
                        "for the whole filter",
                        advice="Divide by the area.",
                        factor=lambda n: n.area.magnitude,
                    )
                ],
                symbol="UFRV",
            ),
            Numeric(
                "wash_fraction",
                "What fraction of the filtered water does the backwash use?",
                "",
                lambda n: n.wash_volume / (n.area * n.run_volume),
                hints=["Compare the two volumes for the same area of bed."],
                mistakes=[
                    Mistake(
                        "wash not per area",
                        "with the whole wash over one m²'s filtrate",
                        factor=lambda n: n.area.magnitude,
                    )
                ],
                symbol="x",
            ),
        ],
    )
)

add(
    Template(
        name="cold-or-fouled",
        title="Cold, or fouled?",
        lesson=21,
        level=2,
        equation="the specific flux, corrected by the ratio of the viscosities",
        keep_equation=True,
        statement="When clean, a membrane gave [[clean_flux]] at [[clean_pressure]], in water at "
        "20 °C with a viscosity of [[viscosity_at_20]]. In winter it gives [[flux]] at "
        "[[pressure]]. The water is then at [[temperature]], with a density of [[density]] and a "
        "viscosity of [[viscosity]].",
        given={
            "clean_flux": Between(70, 85, 5, "LMH", symbol="J_0"),
            "clean_pressure": Between(30, 40, 2, "kPa", symbol="dP_0"),
            "viscosity_at_20": Fixed(1.002, "mPa s", symbol="mu_20"),
            "flux": Between(36, 64, 2, "LMH"),
            "pressure": Between(65, 110, 5, "kPa"),
            **water_between(3, 11),
        },
        parts=[
            Numeric(
                "corrected",
                "What is the winter flux, corrected to 20 °C?",
                "LMH",
                lambda n: membrane.flux_at_20(**n.arguments("flux", "fluid", "viscosity_at_20")),
                hints=["At a given pressure, the flux goes as one over the viscosity."],
                mistakes=[
                    Mistake(
                        "viscosity ratio inverted",
                        "with the ratio of viscosities upside down",
                        advice="Warmer water passes faster.",
                        factor=lambda n: (n.viscosity_at_20 / n.viscosity) ** 2,
                    )
                ],
                symbol="J_20",
                marks=1,
            ),
            Numeric(
                "remaining",
                "What fraction of its clean specific flux does the membrane still have?",
                "",
                lambda n: (n.corrected / n.pressure) / (n.clean_flux / n.clean_pressure),
                hints=["The specific flux is the flux at 20 °C, divided by the pressure."],
                why="The cold has been allowed for, so the rest of the loss is fouling.",
                mistakes=[
                    Mistake(
                        "cold taken for fouling",
                        "with the flux not corrected to 20 °C",
                        swap=lambda n: {"corrected": n.flux},
                    ),
                    Mistake(
                        "fluxes compared without their pressures",
                        "by comparing the fluxes alone",
                        factor=lambda n: n.pressure / n.clean_pressure,
                    ),
                ],
                symbol="x",
            ),
        ],
    )
)
