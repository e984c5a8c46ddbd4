"""Calculation problems for lesson 15."""

from typing import Any

from filtlib import membrane
from filtlib.course.shared import mistakes
from filtlib.course.shared.givens import water_between
from filtlib.course.shared.membranes import BACKWASH_SLIPS, TO_SI_FLUX, cycle, lmh_as_si
from filtlib.practice.bank import add
from filtlib.practice.givens import Between, Derived, Fixed, OneOf
from filtlib.practice.mistakes import Mistake
from filtlib.practice.template import Choice, Numeric, Template
from filtlib.units import Q
from filtlib.units.functions import log

_TIME_IN_MIN = mistakes.unconverted("filtration_time", "min", "s", "time")
_SOLIDS_IN_MG_PER_L = mistakes.unconverted("solids_per_filtrate", "mg/L", "kg/m3", "solids")


def _cycle_pressure(n: Any, time: Any) -> Any:
    names = ("flux", "medium_resistance", "resistance_per_mass", "solids_per_filtrate", "fluid")
    return membrane.cycle_pressure(time=time, **n.arguments(*names))


def _resistance_at(n: Any, pressure: Any) -> Any:
    return membrane.resistance(pressure=pressure, flux=n.flux, fluid=n.fluid)


def _added_resistance(
    name: str, question: str, high: str, low: str, symbol: str, event: str
) -> Numeric:
    return Numeric(
        name,
        question,
        "1/m",
        lambda n: _resistance_at(n, getattr(n, high) - getattr(n, low)),
        hints=[
            "Resistances add, and so do their pressure drops. Which two readings do you need?",
            f"Take the difference between the pressures {event}.",
        ],
        why=f"This layer's pressure drop is the difference between the pressures {event}.",
        mistakes=[
            lmh_as_si(-1),
            Mistake(
                "total for added resistance",
                "with the whole pressure",
                advice="That includes the resistances beneath: take a difference.",
                answer=lambda n: _resistance_at(n, getattr(n, high)),
            ),
        ],
        symbol=symbol,
    )


add(
    Template(
        name="fouling-layer-by-layer",
        title="Fouling, layer by layer",
        lesson=15,
        equation="resistances in series, $\\Delta P = \\mu J (R_m + R_i + R_a + R_c)$",
        statement=(
            "A membrane runs at [[flux]]. When new it needed [[new]]. Now it needs [[fouled]] "
            "just before a backwash, [[washed]] just after one, and [[cleaned]] after a chemical "
            "clean. The water's density is [[density]] and its viscosity [[viscosity]] throughout."
        ),
        given={
            "flux": Between(50, 80, 5, "L/m2/h"),
            "new": Between(16, 24, 1, "kPa", symbol="dP_0"),
            "cleaned": Between(28, 34, 1, "kPa", symbol="dP_1"),
            "washed": Between(46, 60, 2, "kPa", symbol="dP_2"),
            "fouled": Between(68, 84, 2, "kPa", symbol="dP_3"),
            "density": Fixed(999, "kg/m3"),
            "viscosity": Fixed(1.14, "mPa s"),
        },
        parts=[
            Numeric(
                "medium_resistance",
                "What is the resistance of the new membrane?",
                "1/m",
                lambda n: _resistance_at(n, n.new),
                hints=["A new membrane has no other resistance.", TO_SI_FLUX],
                mistakes=[lmh_as_si(-1), mistakes.unconverted("new", "kPa", "Pa", "pressure")],
            ),
            _added_resistance(
                "cake",
                "What resistance does a backwash remove?",
                "fouled",
                "washed",
                "R_c",
                "before and after a backwash",
            ),
            _added_resistance(
                "irreversible",
                "How much of the fouling's resistance survives a chemical clean?",
                "cleaned",
                "new",
                "R_i",
                "after a clean and when new",
            ),
        ],
    )
)

add(
    Template(
        name="one-tooth-us",
        title="One backwash cycle, in US units",
        lesson=15,
        level=2,
        equation="a cake at constant flux, $\\Delta P = \\mu J (R_m + \\alpha c J t)$",
        statement=(
            "A membrane runs at [[flux]] (US gallons per square foot a day). Just after a backwash "
            "it needs [[start]], and [[time]] later it needs [[later]]. The cake is "
            "incompressible, and each backwash removes it all."
        ),
        given={
            "flux": Between(28, 36, 2, "gfd"),
            "start": Between(3, 4.5, 0.1, "psi"),
            "time": Between(20, 30, 5, "min"),
            "later": Between(5.2, 6.4, 0.1, "psi"),
            "limit": Between(10, 13, 1, "psi"),
            "new_flux": Between(44, 52, 2, "gfd"),
        },
        parts=[
            Numeric(
                "time_to_limit",
                "How long after a backwash would the pressure reach [[limit]]?",
                "min",
                lambda n: n.time * (n.limit - n.start) / (n.later - n.start),
                hints=["The pressure rises along a straight line. No unit needs converting."],
                mistakes=[
                    Mistake(
                        "membrane's share forgotten",
                        "if the pressure starts from zero",
                        advice="Only the cake's pressure drop grows with time.",
                        swap=lambda n: {"start": 0 * n.start},
                    )
                ],
                working=(
                    "The rise is in proportion to the time.\n\n"
                    r"$$[[time]] \times \frac{[[limit]] - [[start]]}{[[later]] - [[start]]}$$"
                ),
            ),
            Numeric(
                "new_start",
                "The flux is raised to [[new_flux]]. What pressure is needed just after a "
                "backwash?",
                "psi",
                lambda n: n.start * n.new_flux / n.flux,
                hints=["With no cake, pressure is in proportion to flux."],
                working=r"$$[[start]] \times \frac{[[new_flux]]}{[[flux]]}$$",
                marks=1,
            ),
            Numeric(
                "new_later",
                "And what pressure [[time]] later?",
                "psi",
                lambda n: n.new_start + (n.later - n.start) * (n.new_flux / n.flux) ** 2,
                hints=[
                    "Scale the pressure drops of the membrane and of the cake separately.",
                    "The cake's pressure drop is $\\mu \\alpha c J^2 t$.",
                ],
                working=(
                    "More flux brings more cake, and pushes more water through it. So the cake's "
                    "pressure drop grows as $J^2$. Add it to the membrane's, from (b).\n\n"
                    r"$$[[new_start]] + ([[later]] - [[start]])"
                    r"\left(\frac{[[new_flux]]}{[[flux]]}\right)^2$$"
                ),
                mistakes=[
                    Mistake(
                        "flux not squared",
                        "if the cake's pressure drop grows only in proportion to the flux",
                        advice="A higher flux also lays down more cake.",
                        answer=lambda n: n.later * n.new_flux / n.flux,
                    )
                ],
            ),
        ],
    )
)


def _forecast(n: Any, law: str, rate: Any, time: Any) -> Any:
    return membrane.hermia_flux(law=law, initial_flux=n.initial_flux, fouling_rate=rate, time=time)


def _sealing_rate(n: Any) -> Any:
    return log(n.initial_flux / n.flux) / n.time


def _cake_rate(n: Any) -> Any:
    return ((n.initial_flux / n.flux) ** 2 - 1) / n.time


def _late_reading(n: Any) -> Any:
    rate = _cake_rate(n) if n.law_drawn == "cake" else _sealing_rate(n)
    return n.scatter_drawn * _forecast(n, n.law_drawn, rate, n.late_time)


def _nearer_law(n: Any) -> str:
    misses = [abs(forecast - n.late_flux) for forecast in (n.by_cake, n.by_sealing)]
    return "A cake." if misses[0] < misses[1] else "Complete blocking."


add(
    Template(
        name="cake-or-sealed-pores",
        title="A cake, or sealed pores?",
        lesson=15,
        level=2,
        equation=(
            "Hermia's cake law, $J = J_0/\\sqrt{1 + k_f t}$, and his complete blocking law, "
            "$J = J_0 e^{-k_f t}$"
        ),
        keep_equation=True,
        statement=(
            "In a dead-end test at constant pressure, the flux starts at [[initial_flux]]. After "
            "[[time]] it is [[flux]]."
        ),
        given={
            "initial_flux": Between(140, 180, 5, "L/m2/h", symbol="J_0"),
            "time": Between(15, 24, 3, "min"),
            "flux": Between(90, 110, 2, "L/m2/h"),
            "late_time": Between(60, 90, 10, "min", symbol="t_2"),
            "law_drawn": OneOf(["cake", "complete"]),
            "scatter_drawn": OneOf([0.94, 1.06]),
            "late_flux": Derived(_late_reading, "L/m2/h", figures=2),
        },
        parts=[
            Numeric(
                "cake_rate",
                "If a cake is the cause, what is $k_f$?",
                "1/h",
                _cake_rate,
                hints=["Square both sides: $(J_0/J)^2 = 1 + k_f t$."],
                mistakes=[
                    Mistake(
                        "flux ratio not squared",
                        "without squaring J₀/J",
                        advice="That is the intermediate law.",
                        answer=lambda n: (n.initial_flux / n.flux - 1) / n.time,
                    )
                ],
                symbol="k_f",
            ),
            Numeric(
                "by_cake",
                "What flux does the cake law forecast at [[late_time]] from the start?",
                "L/m2/h",
                lambda n: _forecast(n, "cake", n.cake_rate, n.late_time),
                hints=["Put the time in hours, so that $k_f t$ has no unit."],
                mistakes=[
                    Mistake(
                        "square root left out",
                        "without the square root",
                        answer=lambda n: _forecast(n, "intermediate", n.cake_rate, n.late_time),
                    )
                ],
                symbol="J_cake",
            ),
            Numeric(
                "by_sealing",
                "What does complete blocking forecast for that time?",
                "L/m2/h",
                lambda n: _forecast(n, "complete", _sealing_rate(n), n.late_time),
                hints=["This law has its own $k_f$, which is $\\ln(J_0/J)/t$."],
                working=(
                    r"This law has its own $k_f = \ln(J_0/J)/t$, from the same two readings."
                    "\n\n"
                    r"$$J_0 e^{-k_f t_2} = [[initial_flux]] \times \exp\left(-\frac{[[late_time]]}"
                    r"{[[time]]} \ln\frac{[[initial_flux]]}{[[flux]]}\right)$$"
                ),
                mistakes=[
                    Mistake(
                        "one k_f for two laws",
                        "with the cake law's constant",
                        advice="Fit each law to the readings separately.",
                        answer=lambda n: _forecast(n, "complete", n.cake_rate, n.late_time),
                    )
                ],
            ),
            Choice(
                "law",
                "The flux measured at that time is [[late_flux]]. Which law does it support?",
                {
                    "A cake.": "The cake law forecasts [[by_cake]].",
                    "Complete blocking.": "That law forecasts [[by_sealing]].",
                    "Both, equally.": "Both fit the first two readings, but not the third.",
                },
                answer=_nearer_law,
                hints=["No measurement is exact. Which of your forecasts is nearer?"],
            ),
        ],
    )
)


def _cycles_to_limit(n: Any) -> Any:
    return (n.limit - n.pressure) / ((1 - n.removed) * (n.pressure - n.start))


add(
    Template(
        name="days-to-a-chemical-clean",
        title="How long until a chemical clean?",
        lesson=15,
        level=3,
        equation="a cake at constant flux, $\\Delta P = \\mu J (R_m + \\alpha c J t)$",
        statement=(
            "A new membrane with a resistance of [[medium_resistance]] runs at [[flux]]. The feed "
            "carries [[solids_per_filtrate]] of solids, whose cake is incompressible, with a "
            "specific cake resistance of [[resistance_per_mass]]. The water is at [[temperature]] "
            "(density [[density]], viscosity [[viscosity]]). Each cycle filters for "
            "[[filtration_time]]. A backwash then takes [[backwash_time]], and removes "
            "[[removed:%]] of that cycle's cake. The rest stays."
        ),
        given={
            "medium_resistance": Between(8e11, 12e11, 1e11, "1/m"),
            "flux": Between(55, 70, 5, "L/m2/h"),
            "solids_per_filtrate": Between(5, 8, 1, "mg/L"),
            "resistance_per_mass": Between(1.5e15, 2.5e15, 5e14, "m/kg"),
            **water_between(6, 14),
            "filtration_time": Between(30, 45, 5, "min", symbol="t_f"),
            "backwash_time": OneOf([2, 2.5], "min", symbol="t_w"),
            "removed": OneOf([0.98, 0.985, 0.99], symbol="E_w"),
            "limit": Between(90, 110, 10, "kPa", symbol="dP_max"),
        },
        parts=[
            Numeric(
                "start",
                "What pressure does the first cycle start at?",
                "kPa",
                lambda n: membrane.transmembrane_pressure(
                    flux=n.flux, resistance=n.medium_resistance, fluid=n.fluid
                ),
                hints=["There is no cake yet.", TO_SI_FLUX],
                mistakes=[lmh_as_si(1), mistakes.ROOM_VISCOSITY],
                symbol="dP_0",
                marks=1,
            ),
            Numeric(
                "pressure",
                "What pressure does it end at?",
                "kPa",
                lambda n: _cycle_pressure(n, n.filtration_time),
                hints=["Find the cake's resistance, $\\alpha c J t$. 1 mg/L is 0.001 kg/m³."],
                working=(
                    r"Add the cake's pressure drop, $\mu J R_c$, to (a). Its resistance is"
                    "\n\n"
                    r"$$R_c = \alpha c J t_f = ([[resistance_per_mass]])"
                    r"([[solids_per_filtrate:kg/m3]])([[flux:m/s]])([[filtration_time:s]])$$"
                    "\n\n"
                    r"$$\Delta P_1 = [[start:Pa]] + ([[viscosity:Pa s]])([[flux:m/s]])\,R_c$$"
                ),
                mistakes=[
                    _TIME_IN_MIN,
                    _SOLIDS_IN_MG_PER_L,
                    mistakes.ROOM_VISCOSITY,
                    Mistake(
                        "membrane's share forgotten",
                        "for the cake alone",
                        advice="Add the membrane's pressure drop.",
                        answer=lambda n: _cycle_pressure(n, n.filtration_time) - n.start,
                    ),
                ],
                symbol="dP_1",
            ),
            Numeric(
                "days",
                "A chemical clean is due when a cycle ends at [[limit]]. How long does the "
                "membrane run until then?",
                "day",
                lambda n: _cycles_to_limit(n) * (n.filtration_time + n.backwash_time),
                hints=[
                    "Each cycle ends higher than the last, by the part of its rise that stays.",
                    "Count the cycles that take the peak from (b) to the limit. Each lasts "
                    "$t_f + t_w$.",
                ],
                why="A backwash removes a fraction $E_w$. So each peak is above the last by "
                "$(1 - E_w)$ times the rise in one cycle. Among hundreds of cycles, one more "
                "or less does not matter.",
                mistakes=[
                    Mistake(
                        "downtime forgotten",
                        "without the time that the backwashes take",
                        swap=lambda n: {"backwash_time": 0 * n.backwash_time},
                    ),
                    Mistake(
                        "trough for peak",
                        "if a cycle's start must reach the limit",
                        advice="The end of the cycle gets there first.",
                        factor=lambda n: (n.limit - n.start) / (n.limit - n.pressure),
                    ),
                ],
                symbol="t",
                marks=3,
            ),
        ],
    )
)


def _cake_volume(n: Any) -> Any:
    run = n.arguments("initial_flux", "fouling_rate", "area")
    return membrane.hermia_volume(law="cake", time=n.filtration_time, **run)


def _best_time(n: Any) -> Any:
    names = ("initial_flux", "fouling_rate", "backwash_time", "backwash_flux")
    return membrane.best_filtration_time(**n.arguments(*names))


def _last_flux(n: Any) -> Any:
    return _forecast(n, "cake", n.fouling_rate, n.filtration_time)


def _interval_advice(n: Any) -> str:
    return "Less often." if n.last_flux > n.net_flux else "More often."


add(
    Template(
        name="backwash-sooner-or-later",
        title="Backwash sooner, or later?",
        lesson=15,
        level=3,
        equation=(
            "the cake law, $J = J_0/\\sqrt{1 + k_f t}$, its integral, "
            "$V = 2AJ_0(\\sqrt{1 + k_f t} - 1)/k_f$, and the net flux"
        ),
        keep_equation=True,
        statement=(
            "A module of [[area]] runs at constant pressure. Its flux starts at [[initial_flux]] "
            "and follows the cake law, with $k_f$ = [[fouling_rate]]. After [[filtration_time]] "
            "it is backwashed with permeate for [[backwash_time]] at [[backwash_flux]], which "
            "restores it fully."
        ),
        given={
            "area": Between(40, 60, 10, "m2"),
            "initial_flux": Between(80, 120, 10, "L/m2/h", symbol="J_0"),
            "fouling_rate": Between(2, 5, 0.5, "1/h", symbol="k_f"),
            "filtration_time": OneOf([12, 15, 18, 54, 60], "min", symbol="t_f"),
            "backwash_time": OneOf([1.5, 2], "min", symbol="t_w"),
            "backwash_flux": Between(120, 180, 20, "L/m2/h", symbol="J_w"),
        },
        require=lambda n: not 0.7 < Q(n.filtration_time / _best_time(n)).m_as("") < 1.4,
        parts=[
            Numeric(
                "last_flux",
                "What is the flux just before the backwash?",
                "L/m2/h",
                _last_flux,
                hints=["Put the time in hours, so that $k_f t$ has no unit."],
                symbol="J",
                marks=1,
            ),
            Numeric(
                "volume",
                "How much permeate does the module make in one cycle?",
                "L",
                _cake_volume,
                hints=["With m², L/(m²·h) and 1/h, the integral gives litres."],
                working=(
                    r"$$V = \frac{2\,([[area]])([[initial_flux]])}{[[fouling_rate]]}\left("
                    r"\sqrt{1 + ([[fouling_rate]])([[filtration_time:h]])} - 1\right)$$"
                ),
                mistakes=[
                    Mistake(
                        "final for mean rate",
                        "with the last flux for the whole cycle",
                        answer=lambda n: _last_flux(n) * n.area * n.filtration_time,
                    ),
                    Mistake(
                        "initial for mean rate",
                        "with the first flux for the whole cycle",
                        answer=lambda n: n.initial_flux * n.area * n.filtration_time,
                    ),
                ],
            ),
            Numeric(
                "net_flux",
                "What is the net flux?",
                "L/m2/h",
                lambda n: membrane.net_flux(
                    flux=n.volume / (n.area * n.filtration_time), **cycle(n)
                ),
                hints=["Subtract $J_w t_w$ from $V/A$, and divide by the time of a whole cycle."],
                mistakes=BACKWASH_SLIPS,
                tolerance=0.01,
                symbol="J_net",
            ),
            Choice(
                "advice",
                "For more water in a day, how should the module be backwashed?",
                {
                    "Less often.": "That is better if the last flux is still above the net flux.",
                    "More often.": "That is better if the last flux has fallen below the net flux.",
                    "Just as it is.": "That is best only if the last flux equals the net flux.",
                },
                answer=_interval_advice,
                hints=[
                    "Would one more minute of filtering raise the cycle's average, or lower it?"
                ],
                why="Here the last flux is [[last_flux]], and the net flux [[net_flux]].",
            ),
        ],
    )
)
