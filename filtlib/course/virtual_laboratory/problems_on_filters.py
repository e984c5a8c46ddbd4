"""The leaf filter and the membrane cell as homework. See `problems.py` for how they are marked."""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from filtlib import membrane
from filtlib.cake.lines import Line, least_squares
from filtlib.course.shared.cakes import resistance_from_intercept, resistance_from_slope
from filtlib.course.shared.mistakes import PRESSURE_IN_KPA
from filtlib.course.virtual_laboratory.problems import SIMULATED, Homework, allowed
from filtlib.laboratory.rigs.filters import LeafFilter, MembraneCell
from filtlib.practice.bank import add
from filtlib.practice.givens import Derived, Given
from filtlib.practice.template import Choice, Numeric, Template
from filtlib.units import Q
from filtlib.units.registry import quantity


def _filter_givens(rig: Homework, **others: Given) -> dict[str, Given]:
    pressure = Derived(lambda n: Q(rig.of(n)[1].pressure, "kPa"), "kPa")
    return rig.givens(area=rig.told("area", "m2", "cm2"), pressure=pressure, **others)


LEAF = Homework(LeafFilter)


def _cake_line(n: Any) -> Line:
    time, volume = LEAF.columns(n)[:, 1:]
    return least_squares(volume / 1e6, time / (volume / 1e6))


def _cake_tolerance(floor: float, of: str) -> Callable[[Any], float]:
    """Lesson 16's plot of Δt/ΔV is sound too, though it feels the scatter more."""

    def tolerance(n: Any) -> float:
        (time, volume), line = LEAF.columns(n) / [[1], [1e6]], _cake_line(n)
        other = least_squares(volume[1:] + volume[:-1], np.diff(time) / np.diff(volume))
        value, error = getattr(line, of), getattr(line, f"{of}_error")
        return allowed(floor, value, error, getattr(other, of))

    return tolerance


add(
    Template(
        name="leaf-filter-test",
        title="Laboratory: a leaf filter",
        lesson=22,
        level=2,
        equation="the law of a cake at constant pressure, $t/V = aV + b$",
        statement="A leaf of [[area]] drew filtrate from a slurry, under a vacuum of [[pressure]]. "
        f"The filtrate left [[solids_per_filtrate]] of dry cake. {SIMULATED}",
        given=_filter_givens(LEAF, solids_per_filtrate=LEAF.told("solids", "kg/m3")),
        parts=[
            Numeric(
                "slope",
                "What is the slope $a$ of $t/V$ against $V$?",
                "s/m6",
                lambda n: quantity(_cake_line(n).slope, "s/m6"),
                hints=["Put $V$ in m³. Leave out the row of zeros, where $t/V$ has no value."],
                working="Fit a straight line to $t/V$ against $V$, in seconds and m³.",
                tolerance=_cake_tolerance(0.03, "slope"),
            ),
            Numeric(
                "intercept",
                "What is its intercept $b$?",
                "s/m3",
                lambda n: quantity(_cake_line(n).intercept, "s/m3"),
                hints=["It is the value of the same line at $V$ = 0."],
                working="The same line gives it, at $V$ = 0.",
                tolerance=_cake_tolerance(0.04, "intercept"),
            ),
            Numeric(
                "resistance_per_mass",
                "What is the specific cake resistance?",
                "m/kg",
                resistance_from_slope,
                hints=[r"The slope is $a = \mu\alpha c/(2A^2\Delta P)$."],
                mistakes=[*LEAF.mistakes("cake_resistance"), PRESSURE_IN_KPA],
                tolerance=_cake_tolerance(0.03, "slope"),
            ),
            Numeric(
                "medium_resistance",
                "What is the resistance of the cloth?",
                "1/m",
                resistance_from_intercept,
                hints=[r"The intercept is $b = \mu R_m/(A\Delta P)$."],
                mistakes=[*LEAF.mistakes("medium_resistance"), PRESSURE_IN_KPA],
                tolerance=_cake_tolerance(0.04, "intercept"),
            ),
        ],
    )
)

CELL = Homework(MembraneCell)


class Plot(NamedTuple):
    """A law is a straight line when J to this `power` is plotted against t. For 0, plot ln J."""

    law: str
    power: float
    axis: str
    rate: str


_PLOTS = {
    "Complete blocking": Plot("complete", 0, r"\ln J", "minus its slope"),
    "Standard blocking": Plot("standard", -0.5, r"1/\sqrt{J}", "its slope over its intercept"),
    "Intermediate blocking": Plot("intermediate", -1, "1/J", "its slope over its intercept"),
    "Cake filtration": Plot("cake", -2, "1/J^2", "its slope over its intercept"),
}


class Decline(NamedTuple):
    """The first flow in g/s and k_f in 1/s, each with its standard error, and 1 − R²."""

    flow: tuple[float, float]
    rate: tuple[float, float]
    unexplained: float


def _decline(n: Any, option: str) -> Decline:
    time, mass = CELL.columns(n)
    flow, power = np.diff(mass) / np.diff(time), _PLOTS[option].power
    y = flow**power if power else np.log(flow)
    line = least_squares((time[1:] + time[:-1]) / 2, y)
    slope, intercept, slope_error, intercept_error = (x or 0.0 for x in line[:4])
    unexplained = float(line.residuals.var() / y.var())
    if not power:
        first = float(np.exp(intercept))
        return Decline((first, first * intercept_error), (-slope, slope_error), unexplained)
    share = intercept_error / intercept
    first, rate = abs(intercept) ** (1 / power), slope / intercept
    errors = first * share / power, rate * (share + slope_error / slope)
    return Decline((first, errors[0]), (rate, errors[1]), unexplained)


def _straightest(n: Any) -> str:
    return min(_PLOTS, key=lambda option: _decline(n, option).unexplained)


def _law_is_clear(n: Any) -> bool:
    best, next_best, *_ = sorted(_decline(n, option).unexplained for option in _PLOTS)
    return _PLOTS[_straightest(n)].law == CELL.of(n)[0].law and next_best > 4 * best


def _tolerance(floor: float, of: str) -> Callable[[Any], float]:
    return lambda n: allowed(floor, *getattr(_decline(n, n.law), of))


add(
    Template(
        name="membrane-cell-test",
        title="Laboratory: a membrane cell",
        lesson=22,
        level=3,
        equation="Hermia's four laws of fouling",
        statement="A feed was filtered through [[area]] of new membrane, at [[pressure]], with no "
        f"stirring. A balance weighed the permeate. {SIMULATED}",
        given=_filter_givens(CELL),
        require=_law_is_clear,
        parts=[
            Choice(
                "law",
                "Which law of fouling do the readings follow?",
                {
                    option: f"That law makes ${plot.axis}$ against $t$ a straight line."
                    for option, plot in _PLOTS.items()
                },
                answer=_straightest,
                hints=[
                    "Find the flux $J$ in each interval, and put it at the interval's middle.",
                    r"Plot $\ln J$, $1/\sqrt{J}$, $1/J$ and $1/J^2$ against $t$. One is straight.",
                ],
                why="Of the four plots, that one is the straightest.",
                marks=2,
            ),
            Numeric(
                "initial_flux",
                "What was the flux at the start?",
                "L/m2/h",
                lambda n: quantity(_decline(n, n.law).flow[0], "g/s") / (n.density * n.area),
                hints=["The first interval's flux is already lower. Follow your line to $t$ = 0."],
                working=lambda n: f"The line of ${_PLOTS[n.law].axis}$ gives it, at $t$ = 0.",
                tolerance=_tolerance(0.03, "flow"),
                symbol="J_0",
            ),
            Numeric(
                "medium_resistance",
                "What is the resistance of the clean membrane?",
                "1/m",
                lambda n: membrane.resistance.formula(
                    pressure=n.pressure, flux=n.initial_flux, fluid=n.fluid, osmotic_pressure=0
                ),
                hints=[r"At the start nothing else resists: $J_0 = \Delta P/(\mu R_m)$."],
                mistakes=[*CELL.mistakes("resistance"), PRESSURE_IN_KPA],
                tolerance=_tolerance(0.03, "flow"),
            ),
            Numeric(
                "fouling_rate",
                "What is that law's fouling constant $k_f$? $J/J_0$ is $e^{-k_f t}$ for complete "
                "blocking. For the others it is $1 + k_f t$ to the power −2 (standard), "
                "−1 (intermediate) or −½ (cake).",
                "1/h",
                lambda n: quantity(_decline(n, n.law).rate[0], "1/s"),
                hints=["Write that law in the form of your straight line, and compare the slopes."],
                working=lambda n: f"For the same line, $k_f$ is {_PLOTS[n.law].rate}.",
                tolerance=_tolerance(0.05, "rate"),
            ),
        ],
    )
)
