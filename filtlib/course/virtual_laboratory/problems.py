"""Laboratories as homework: each student analyses a file from a specimen of their own.

The key is what a spreadsheet's straight line gives for that file, not the hidden truth. The
tolerance grows with that line's standard error, so that any sound analysis passes.
"""

from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from filtlib import granular
from filtlib.cake.lines import Line, least_squares
from filtlib.course.shared.givens import water_between
from filtlib.course.shared.mistakes import KINEMATIC_FOR_DYNAMIC, ROOM_VISCOSITY
from filtlib.laboratory.rigs.apparatus import Rig, Run
from filtlib.laboratory.rigs.columns import BORE, FluidizationColumn, PackedColumn
from filtlib.laboratory.rigs.procedures import RIGS, careful_run
from filtlib.practice.bank import add
from filtlib.practice.given_tables import DataFile
from filtlib.practice.givens import Between, Derived, Fixed, Given
from filtlib.practice.mistakes import Mistake
from filtlib.practice.template import Numeric, Template
from filtlib.units import Q
from filtlib.units.registry import quantity

_STANDARD_ERRORS = 3
SIMULATED = (
    "This file of simulated readings is your own: [[file]]. The water was at [[temperature]], with "
    "a density of [[density]] and a viscosity of [[viscosity]]."
)


@lru_cache(maxsize=64)
def _tested(name: str, specimen: float) -> tuple[Rig, Run]:
    rig = RIGS[name](f"homework {specimen:.0f}")
    return rig, careful_run(rig)


class Homework(NamedTuple):
    """A kind of rig, as a problem sees it."""

    kind: type[Rig]

    def of(self, n: Any) -> tuple[Any, Run]:
        return _tested(self.kind.name, n.specimen_drawn)

    def columns(self, n: Any) -> np.ndarray:
        return self.of(n)[1].rows.T

    def told(self, name: str, si_unit: str = "", unit: str = "", symbol: Any = None) -> Derived:
        """One of the rig's own conditions."""
        return Derived(
            lambda n: Q(getattr(self.of(n)[0], name), si_unit), unit or si_unit, symbol=symbol
        )

    def givens(self, **others: Given) -> dict[str, Given]:
        return {
            "specimen_drawn": Between(1, 10**9, 1),
            **water_between(0, 0),
            "temperature": self.told("temperature", "degC", symbol="T"),
            **others,
            "file": DataFile(f"{self.kind.name}.csv", lambda n: Rig.file(*self.of(n))),
        }

    def mistakes(self, constant: str) -> list[Mistake]:
        """The slips that the rig itself names."""
        return [
            Mistake(
                slip.name,
                slip.phrase,
                factor=lambda n, slip=slip: slip.factor(self.of(n)[0], self.columns(n).T),  # type: ignore[misc]
            )
            for slip in self.kind.constants[constant].slips
            if slip.in_homework
        ]


def allowed(floor: float, value: float, error: float | None, *others: float) -> float:
    """A tolerance: `floor`, plus what the scatter allows or what `others` sound methods give."""
    gaps = [_STANDARD_ERRORS * (error or 0), *(other - value for other in others)]
    return floor + max(abs(gap / value) for gap in gaps)


def _bend(flow: np.ndarray, head: np.ndarray) -> Line:
    """h/Q against Q, in SI. It needs no area, so a slip in the diameter can be followed."""
    flow = Q(flow, "mL/min").m_as("m3/s")
    return least_squares(flow, head / 1000 / flow)


def _coefficients(line: Line, n: Any) -> dict[str, Any]:
    area = np.pi * n.column_diameter**2 / 4
    return {
        "linear": (quantity(line.intercept, "s/m2") * area).to("s"),
        "quadratic": (quantity(line.slope, "s2/m5") * area**2).to("s2/m"),
    }


def _bend_text(line: Line, n: Any) -> str:
    linear, quadratic = _coefficients(line, n).values()
    return (
        f"The line of $h/v$ against $v$ has the intercept $B_1$ = {linear} and the slope "
        f"$B_2$ = {quadratic}."
    )


def _column_givens(rig: Homework, **others: Given) -> dict[str, Given]:
    bore = Fixed(1000 * BORE, "mm", symbol="D")
    return rig.givens(column_diameter=bore, depth=rig.told("depth", "m", "mm"), **others)


PACKED = Homework(PackedColumn)


def _packed_line(n: Any) -> Line:
    return _bend(*PACKED.columns(n))


def _packed_tolerance(n: Any) -> float:
    line = _packed_line(n)
    return allowed(0.03, line.intercept, line.intercept_error)


def _inertia_shows(n: Any) -> bool:
    """So that the mean of vL/h, the mildest way to ignore inertia, cannot pass."""
    flow, head = PACKED.columns(n)
    mean = np.mean(Q(flow, "mL/min").m_as("m3/s") / (head / 1000))
    return bool(1 - mean * _packed_line(n).intercept > _packed_tolerance(n) + 0.01)


add(
    Template(
        name="packed-column-test",
        title="Laboratory: a packed column",
        lesson=22,
        level=2,
        equation="Forchheimer's equation, $h = B_1 v + B_2 v^2$",
        statement="Water flowed through sand in a column of [[column_diameter]] diameter. The head "
        f"loss was read across [[depth]] of the bed. {SIMULATED} Even the slowest flow has some "
        "inertial loss, which you must take out.",
        given=_column_givens(PACKED),
        require=_inertia_shows,
        parts=[
            Numeric(
                "conductivity",
                "What is the hydraulic conductivity, in water at this temperature?",
                "mm/s",
                lambda n: n.depth / _coefficients(_packed_line(n), n)["linear"],
                hints=[
                    "Turn each flow into a velocity $v$, and plot $h/v$ against $v$.",
                    "The intercept is $B_1$: what $h/v$ would be with no inertia. $K_h = L/B_1$.",
                ],
                working=lambda n: f"{_bend_text(_packed_line(n), n)} Then $K_h = L/B_1$.",
                mistakes=PACKED.mistakes("conductivity"),
                tolerance=_packed_tolerance,
                marks=4,
            ),
            Numeric(
                "permeability",
                "What is the permeability?",
                "m2",
                lambda n: n.conductivity * n.viscosity / (n.density * n.gravity),
                hints=[r"Take the fluid out of the conductivity: $K_h = K\rho g/\mu$."],
                mistakes=[ROOM_VISCOSITY, KINEMATIC_FOR_DYNAMIC],
                tolerance=_packed_tolerance,
            ),
        ],
    )
)

LIFTED = Homework(FluidizationColumn)
# The procedure takes as many flows at rest, and then fluidized.
_AT_REST = 6


def _rest_line(n: Any) -> Line:
    return _bend(*LIFTED.columns(n)[:2, :_AT_REST])


def _plateau_tolerance(n: Any) -> float:
    heads = LIFTED.columns(n)[1, _AT_REST:]
    return allowed(0.02, heads.mean(), heads.std(ddof=1) / len(heads) ** 0.5)


def _onset_tolerance(n: Any) -> float:
    """A straight line through the bed at rest is sound too, though it misses a little bend."""
    line, (flow, head, _) = _rest_line(n), LIFTED.columns(n)[:, :_AT_REST]
    straight = least_squares(flow, head, through_zero=True)
    onset = n.fluidization_velocity * np.pi * n.column_diameter**2 / 4
    ratio = n.head_loss.m_as("mm") / straight.slope / onset.m_as("mL/min")
    return allowed(0.05, line.intercept, line.intercept_error, line.intercept * ratio)


add(
    Template(
        name="fluidization-column-test",
        title="Laboratory: a fluidization column",
        lesson=22,
        level=2,
        equation=r"the weight of a fluidized bed, $h = L(1-\varepsilon)(\rho_s-\rho)/\rho$",
        statement="Water flowed up through a filter medium in a column of [[column_diameter]] "
        "diameter. At rest the bed is [[depth]] deep, with a porosity of [[porosity]]. "
        + SIMULATED,
        given=_column_givens(LIFTED, porosity=LIFTED.told("porosity")),
        parts=[
            Numeric(
                "head_loss",
                "What is the head loss across the fluidized bed?",
                "mm",
                lambda n: Q(LIFTED.columns(n)[1, _AT_REST:].mean(), "mm"),
                hints=["Plot the head loss against the flow. Where does it stop rising?"],
                working="In the last six readings the bed has risen, and the head loss is level. "
                "Take their mean.",
                tolerance=_plateau_tolerance,
            ),
            Numeric(
                "grain_density",
                "What is the density of the grains?",
                "kg/m3",
                lambda n: n.density * (1 + n.head_loss / (n.depth * (1 - n.porosity))),
                hints=["That head carries the grains' weight in water. Use the depth at rest."],
                mistakes=LIFTED.mistakes("grain_density"),
                tolerance=_plateau_tolerance,
            ),
            Numeric(
                "fluidization_velocity",
                "What is the minimum fluidization velocity?",
                "m/h",
                lambda n: granular.forchheimer_velocity.formula(
                    head_loss=n.head_loss, **_coefficients(_rest_line(n), n)
                ),
                hints=[
                    "It is where the rising line of the bed at rest meets the level line.",
                    "Divide the flow there by the area of the column.",
                ],
                working=lambda n: (
                    f"Take the first six readings, with the bed at rest. "
                    f"{_bend_text(_rest_line(n), n)} Solve $B_1 v + B_2 v^2 = h$, with $h$ from "
                    "(a). A straight line of $h$ against $v$ gives nearly the same."
                ),
                mistakes=LIFTED.mistakes("onset"),
                tolerance=_onset_tolerance,
                marks=3,
            ),
        ],
    )
)
