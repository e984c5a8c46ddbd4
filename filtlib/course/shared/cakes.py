"""The givens and the wrong methods that the problems of lessons 03 to 05 share."""

from collections.abc import Callable
from typing import Any

from filtlib import cake
from filtlib.course.shared import mistakes
from filtlib.practice.givens import Between, Fixed, Given
from filtlib.practice.mistakes import Mistake
from filtlib.practice.template import Numeric


def line(n: Any) -> dict[str, Any]:
    """The two constants of t/V against V."""
    return {"slope": n.slope, "intercept": n.intercept}


def slurry(n: Any) -> dict[str, Any]:
    """The arguments that describe a problem's slurry."""
    return n.arguments("resistance_per_mass", "solids_per_filtrate", "fluid")


def resistance_from_slope(n: Any) -> Any:
    return 2 * n.slope * n.area**2 * n.pressure / (n.viscosity * n.solids_per_filtrate)


def resistance_from_intercept(n: Any) -> Any:
    return n.intercept * n.area * n.pressure / n.viscosity


def filtrate(unit: str = "mPa s") -> dict[str, Given]:
    """A watery filtrate. Its density completes `n.fluid`, and no cake's resistance needs it."""
    return {"viscosity": Between(0.8, 1.4, 0.05, unit), "density": Fixed(1000, "kg/m3")}


def two_lost(**how: Any) -> Mistake:
    return Mistake(
        "2 lost from the t/V slope",
        "with the factor 2 lost",
        advice="The slope of t/V is a = μαc/(2A²ΔP), and dt/dV = 2aV + b has twice that slope.",
        **how,
    )


def mean_for_final(**how: Any) -> Mistake:
    return Mistake(
        "mean for final rate",
        "with the mean rate V/t in place of the final rate",
        advice="The flow falls all through the run. At its end it is 1/(2aV + b).",
        **how,
    )


def area_not_squared(factor: Callable[[Any], Any]) -> Mistake:
    return Mistake(
        "area not squared",
        "with the area not squared",
        advice="More area gives more paths and a thinner cake, so it counts twice in the slope.",
        factor=factor,
    )


CLOTH_LEFT_OUT = Mistake(
    "cloth left out",
    "with the cloth's term b left out",
    swap=lambda n: {"intercept": 0 * n.intercept},
)
QUARTER_RULE_MISSED = Mistake(
    "quarter rule missed",
    "with the wash flowing at the full final rate",
    advice="Through-washing crosses twice the cake on half the area, at a quarter of that rate.",
    factor=0.25,
)
WHOLE_DRUM_SUBMERGED = Mistake(
    "whole drum submerged",
    "with the whole drum filtering all the time",
    swap=lambda n: {"submergence": 1.0},
)
PACKING_SLIPS = [
    mistakes.POROSITY_SWAPPED,
    mistakes.SOLIDS_DROPPED,
]
SI_SLIPS = [mistakes.PRESSURE_IN_KPA, mistakes.VISCOSITY_IN_MPA_S]


def time_part(question: str, unit: str) -> Numeric:
    """The time to filter `volume`, from `slope` and `intercept`."""
    return Numeric(
        "time",
        question,
        unit,
        lambda n: cake.filtration_time(volume=n.volume, **line(n)),
        hints=["The line gives $t/V$, so multiply it by $V$: $t = aV^2 + bV$."],
        mistakes=[CLOTH_LEFT_OUT, two_lost(swap=lambda n: {"slope": 2 * n.slope})],
    )


def final_flow_part(unit: str, working: str | None = None) -> Numeric:
    """The flow after `volume`, from `slope` and `intercept`."""
    return Numeric(
        "flow",
        "What is the flow of filtrate at the end of the filtration?",
        unit,
        lambda n: cake.final_flow(volume=n.volume, **line(n)),
        hints=[
            "Differentiate $t = aV^2 + bV$ with respect to $V$.",
            "That gives $dt/dV = 2aV + b$, and the flow is its reciprocal.",
        ],
        working=working,
        mistakes=[
            mean_for_final(swap=lambda n: {"slope": n.slope / 2}),
            two_lost(swap=lambda n: {"slope": n.slope / 2}),
            CLOTH_LEFT_OUT,
        ],
    )


def drum_area_part() -> Numeric:
    """The area that recovers `solids_rate`, from the drum's `flux`."""
    return Numeric(
        "area",
        "What area must the drum have?",
        "m2",
        lambda n: n.solids_rate / (n.solids_per_filtrate * n.flux),
        hints=["Each m³ of filtrate leaves $c$ of solids, so the filtrate's flow follows."],
        why="The flow of filtrate is the rate of solids divided by $c$.",
        mistakes=[
            Mistake(
                "submergence counted twice",
                "by dividing by the submerged fraction again",
                advice="The drum equation is already per area of the whole drum.",
                factor=lambda n: 1 / n.submergence,
            )
        ],
    )
