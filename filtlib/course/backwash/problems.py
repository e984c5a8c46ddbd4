"""Calculation problems for lesson 08."""

from dataclasses import replace
from typing import Any

from filtlib import granular
from filtlib.course.shared import mistakes
from filtlib.course.shared.givens import water_between
from filtlib.course.shared.mistakes import BUOYANCY_FORGOTTEN
from filtlib.fluid import fluid_of
from filtlib.granular.wash import MARGIN
from filtlib.practice.bank import add, revise
from filtlib.practice.givens import Between, Derived, Fixed
from filtlib.practice.mistakes import Mistake
from filtlib.practice.template import Choice, Numeric, Template

_DEPTH_IN_PROPORTION = Mistake(
    "pores conserved, not solids",
    "with ε in place of 1−ε",
    advice="It is the volume of the grains, (1−ε)L, that stays the same.",
    answer=lambda n: n.depth * n.expanded_porosity / n.porosity,
)


def _expanded_depth(n: Any) -> Any:
    return granular.expanded_depth(
        depth=n.depth, porosity=n.porosity, expanded_porosity=n.expanded_porosity
    )


add(
    Template(
        name="weight-of-the-bed",
        title="The head that lifts a bed",
        lesson=8,
        equation="a force balance on the bed, and a balance on its solids",
        statement=(
            "A bed is [[depth]] deep, with a porosity of [[porosity]]. Its grains have a density "
            "of [[grain_density]], and the water's is [[density]]. A wash lifts it to a porosity "
            "of [[expanded_porosity]]."
        ),
        given={
            "depth": Between(0.6, 0.9, 0.05, "m"),
            "porosity": Between(0.38, 0.45, 0.01),
            "grain_density": Between(2550, 2700, 50, "kg/m3"),
            "density": Fixed(998, "kg/m3"),
            "expanded_porosity": Between(0.5, 0.56, 0.01),
        },
        # A sand's head is often close to its depth, and copying the depth must not earn the marks.
        require=lambda n: (
            n.porosity + n.expanded_porosity < 0.975
            and abs((1 - n.porosity) * (n.grain_density / n.density - 1) - 1) > 0.03
        ),
        parts=[
            Numeric(
                "head_loss",
                "What head is lost across the fluidized bed?",
                "m",
                lambda n: granular.fluidized_head_loss(
                    depth=n.depth,
                    porosity=n.porosity,
                    grain_density=n.grain_density,
                    # The weight has no viscosity in it, so any will do.
                    fluid=fluid_of(n.density, 1e-3, n.gravity),
                ),
                hints=[
                    "The water's push equals the grains' weight in water.",
                    r"Over 1 m², that is $\rho g h = (\rho_s-\rho) g (1-\varepsilon) L$.",
                ],
                mistakes=[
                    Mistake(
                        "ρₛ under the backwash fraction",
                        "with (ρₛ − ρ)/ρₛ",
                        advice="Head is a height of water, so divide by the water's density.",
                        factor=lambda n: n.density / n.grain_density,
                    ),
                    BUOYANCY_FORGOTTEN,
                    mistakes.POROSITY_SWAPPED,
                    Mistake(
                        "resting depth with expanded porosity",
                        "with the resting depth and the expanded porosity",
                        advice="Take both at rest, or both expanded.",
                        swap=lambda n: {"porosity": n.expanded_porosity},
                    ),
                ],
            ),
            Numeric(
                "expanded_depth",
                "How deep is the bed during the wash?",
                "m",
                _expanded_depth,
                hints=[r"No grains are lost, so $(1-\varepsilon)L$ stays the same."],
                mistakes=[
                    _DEPTH_IN_PROPORTION,
                    Mistake(
                        "depth scaled by the porosities",
                        "if the depth is proportional to the porosity",
                        advice="The solids are conserved, so L is proportional to 1/(1−ε).",
                        answer=lambda n: n.depth * n.expanded_porosity / n.porosity,
                        offered=False,
                    ),
                ],
                tolerance=0.005,
            ),
            Choice(
                "faster",
                "The wash is one third faster, and no grains leave. What does the head loss do?",
                {
                    "It stays as it was.": "The same grains weigh the same, however far apart.",
                    "It rises by a third.": "That holds for a fixed bed. This one opens up.",
                    "It falls a little.": "The loss per metre falls, but the bed gets deeper.",
                },
                hints=["Is the wash velocity in your formula for (a)?"],
            ),
        ],
    )
)


def _galileo(n: Any) -> Any:
    return granular.galileo(diameter=n.d90, grain_density=n.grain_density, fluid=n.fluid)


def _onset(n: Any) -> Any:
    """From the student's own Galileo number, through the grain density that it stands for."""
    excess = (n.grain_density - n.density) * n.galileo / _galileo(n)
    return granular.wen_yu(diameter=n.d90, grain_density=n.density + excess, fluid=n.fluid)


def _carried_into_onset(slip: Mistake) -> Mistake:
    def from_the_start(n: Any) -> Any:
        return _onset(n.but(galileo=_galileo(n)))

    return replace(slip, swap=None, answer=lambda n: slip.result(from_the_start, n))


_ONSET_SLIPS = [
    Mistake(
        "d10 for d90",
        "with d10 in place of d90",
        advice="The wash must lift the coarse grains too.",
        swap=lambda n: {"d90": n.d10},
    ),
    BUOYANCY_FORGOTTEN,
    mistakes.ROOM_VISCOSITY,
    mistakes.unconverted("d90", "mm", "m", "diameter"),
]

add(
    Template(
        name="size-the-wash-pump",
        title="The flow for a wash",
        lesson=8,
        level=2,
        equation=r"Wen and Yu's $\mathrm{Re}_\mathrm{mf} = \sqrt{33.7^2 + 0.0408\,\mathrm{Ga}} - "
        r"33.7$, where $\mathrm{Re}_\mathrm{mf} = \rho v_\mathrm{mf} d/\mu$, "
        r"and a wash of $1.3\,v_\mathrm{mf}$",
        keep_equation=True,
        statement=(
            "A filter of [[area]] holds sand with $d_{10}$ = [[d10]], $d_{90}$ = [[d90]] and a "
            "density of [[grain_density]]. It is washed with water at [[temperature]], whose "
            "density is [[density]] and viscosity [[viscosity]]."
        ),
        given={
            "area": Between(16, 40, 2, "m2"),
            "d10": Between(0.5, 0.62, 0.01, "mm"),
            "d90": Between(1, 1.25, 0.05, "mm"),
            "grain_density": Fixed(2650, "kg/m3"),
            **water_between(5, 13),
        },
        parts=[
            Numeric(
                "galileo",
                "What is the Galileo number of the grains that set the wash rate?",
                "",
                _galileo,
                hints=[
                    "Which grains are the last to lift?",
                    r"$\mathrm{Ga} = d^3 \rho (\rho_s-\rho) g/\mu^2$, all in SI.",
                ],
                mistakes=[*_ONSET_SLIPS, mistakes.VISCOSITY_IN_MPA_S],
            ),
            Numeric(
                "fluidization_velocity",
                "At what velocity do they lift?",
                "m/h",
                _onset,
                hints=[
                    r"$\mathrm{Re}_\mathrm{mf} = \rho v_\mathrm{mf} d/\mu$, with no sphericity."
                ],
                working=r"$$v_\mathrm{mf} = \frac{\mu}{\rho d_{90}}\,\mathrm{Re}_\mathrm{mf} = "
                r"\frac{[[viscosity:Pa s]]}{[[density]] \times [[d90:m]]} \times "
                r"\left(\sqrt{33.7^2 + 0.0408 \times [[galileo]]} - 33.7\right)$$",
                mistakes=[_carried_into_onset(slip) for slip in _ONSET_SLIPS],
            ),
            Numeric(
                "flow",
                "What flow must the wash pump deliver?",
                "m3/h",
                lambda n: MARGIN * n.fluidization_velocity * n.area,
                hints=["A flow is the wash velocity times the area."],
                mistakes=[
                    Mistake("margin left out", "without the margin of 1.3", factor=1 / MARGIN)
                ],
                marks=1,
            ),
        ],
    )
)


def _porosity_at(n: Any) -> Any:
    return granular.expanded_porosity(
        wash_velocity=n.wash_velocity, settling_velocity=n.settling_velocity
    )


add(
    Template(
        name="rise-in-inches",
        title="Will the sand reach the troughs?",
        lesson=8,
        equation=r"the expansion law $\varepsilon_e = (v_b/v_s)^{0.22}$",
        keep_equation=True,
        statement=(
            "A filter in the United States holds [[depth]] of sand with a porosity of "
            "[[porosity]]. The grains settle at [[settling_velocity]]. The wash rate is "
            "[[wash_velocity]] (gpm is gallons per minute), and there are 7.481 gallons in a "
            "cubic foot."
        ),
        given={
            "depth": Between(24, 30, 1, "in"),
            "porosity": Between(0.4, 0.44, 0.01),
            "settling_velocity": Between(0.36, 0.48, 0.01, "ft/s"),
            "wash_velocity": Between(15, 20, 1, "gpm/ft2"),
        },
        require=lambda n: (
            abs(granular.freeboard(wash_velocity=n.wash_velocity) / n.depth - 1) > 0.03
        ),
        parts=[
            Numeric(
                "expanded_porosity",
                "What is the porosity during the wash?",
                "",
                _porosity_at,
                hints=["Put both velocities in ft/s: divide gpm/ft² by 7.481 and by 60."],
                working=r"In the same unit as $v_s$, the wash rate is [[wash_velocity:ft/s]]. "
                r"$$\varepsilon_e = \left(\frac{[[wash_velocity:ft/s]]}{[[settling_velocity]]}"
                r"\right)^{0.22}$$",
                mistakes=[
                    Mistake("minutes for seconds", "with the wash in ft/min", factor=60**0.22),
                    Mistake(
                        "velocities swapped",
                        "with the two velocities swapped",
                        advice="A porosity is below 1.",
                        answer=lambda n: 1 / _porosity_at(n),
                    ),
                ],
                tolerance=0.01,
            ),
            Numeric(
                "expanded_depth",
                "How deep is the bed then?",
                "in",
                _expanded_depth,
                hints=[r"No sand is lost, so $(1-\varepsilon)L$ stays the same."],
                working=r"No sand is lost, so $$L_e = L\,\frac{1-\varepsilon}{1-\varepsilon_e} = "
                r"[[depth]] \times \frac{1-[[porosity]]}{1-[[expanded_porosity]]}$$",
                mistakes=[
                    Mistake(
                        "resting solids left out",
                        "with 1−ε left out",
                        factor=lambda n: 1 / (1 - n.porosity),
                    ),
                    Mistake(
                        "rise for depth",
                        "for the rise alone",
                        answer=lambda n: _expanded_depth(n) - n.depth,
                    ),
                    Mistake(
                        "depth scaled by the porosities",
                        "if the depth is proportional to the porosity",
                        advice="The solids are conserved, so L is proportional to 1/(1−ε).",
                        answer=lambda n: n.depth * n.expanded_porosity / n.porosity,
                        offered=False,
                    ),
                ],
            ),
            Numeric(
                "freeboard",
                "The freeboard is the height of the trough lips above the bed at rest. By a rough "
                "rule, it is at least the distance that the wash water rises in a minute. How far "
                "is that?",
                "in",
                lambda n: granular.freeboard(wash_velocity=n.wash_velocity),
                hints=["Put the wash rate in inches per minute."],
                working="The water rises at [[wash_velocity:in/min]]. The sand rises only from "
                "[[depth]] to [[expanded_depth]], so it stays below the trough lips.",
                mistakes=[Mistake("feet for inches", "for the rise in feet", factor=1 / 12)],
                marks=1,
            ),
        ],
    )
)


def _wash_velocity(n: Any) -> Any:
    return granular.wash_velocity(
        expanded_porosity=n.expanded_porosity,
        settling_velocity=n.settling_velocity,
        exponent=n.exponent,
    )


add(
    Template(
        name="wash-for-an-expansion",
        title="The wash for a wanted expansion",
        lesson=8,
        level=2,
        equation=r"Richardson and Zaki's $\varepsilon_e = (v_b/v_s)^m$, with "
        r"$m = 0.2247\,\mathrm{Re}_s^{0.1}$ and $\mathrm{Re}_s = \rho v_s \psi d/\mu$",
        keep_equation=True,
        statement=(
            "A bed of [[diameter]] spheres is [[depth]] deep, with a porosity of "
            "[[porosity]]. It is to expand by [[expansion:%]]. The grains have a density of "
            "[[grain_density]], and settle with a drag coefficient of [[drag_coefficient]]. The "
            "water's density is [[density]] and its viscosity [[viscosity]]."
        ),
        given={
            "diameter": Between(0.45, 0.6, 0.01, "mm"),
            "depth": Between(0.6, 0.8, 0.05, "m"),
            "porosity": Between(0.39, 0.44, 0.01),
            "expansion": Between(0.2, 0.35, 0.05),
            "grain_density": Fixed(2650, "kg/m3"),
            "density": Fixed(999, "kg/m3"),
            "viscosity": Fixed(1.14, "mPa s"),
            # A power law through the drag curve, for these grains in this water.
            "drag_coefficient": Derived(
                lambda n: 1.45 * (0.5 / n.diameter.m_as("mm")) ** 1.14, figures=2
            ),
        },
        parts=[
            Numeric(
                "settling_velocity",
                "How fast does one grain settle?",
                "mm/s",
                lambda n: granular.settling_velocity(
                    diameter=n.diameter,
                    grain_density=n.grain_density,
                    drag_coefficient=n.drag_coefficient,
                    fluid=n.fluid,
                ),
                hints=[
                    r"Drag equals weight in water: $v_s = \sqrt{4gd(\rho_s-\rho)/(3\rho C_D)}$."
                ],
                mistakes=[
                    BUOYANCY_FORGOTTEN,
                    mistakes.DIAMETER_IN_MM,
                    Mistake(
                        "Stokes' law for sand",
                        "with Stokes' law",
                        advice="Use the drag coefficient that you were given.",
                        answer=lambda n: granular.stokes_velocity(
                            diameter=n.diameter, grain_density=n.grain_density, fluid=n.fluid
                        ),
                    ),
                ],
            ),
            Numeric(
                "exponent",
                "What is the exponent $m$?",
                "",
                lambda n: granular.expansion_exponent(
                    settling_reynolds=granular.reynolds(
                        velocity=n.settling_velocity, diameter=n.diameter, fluid=n.fluid
                    )
                ),
                hints=[r"Find $\mathrm{Re}_s$ first, with the settling velocity and $\psi$ = 1."],
                working=r"$$m = 0.2247 \left(\frac{\rho v_s d}{\mu}\right)^{0.1} = 0.2247 \left("
                r"\frac{[[density]] \times [[settling_velocity:m/s]] \times [[diameter:m]]}"
                r"{[[viscosity:Pa s]]}\right)^{0.1}$$",
                mistakes=[mistakes.DIAMETER_IN_MM, mistakes.VISCOSITY_IN_MPA_S],
                tolerance=0.01,
                symbol="m",
                marks=1,
            ),
            Numeric(
                "expanded_porosity",
                "What porosity must the bed reach?",
                "",
                lambda n: 1 - (1 - n.porosity) / (1 + n.expansion),
                hints=[r"The same solids, $(1-\varepsilon)L$, are spread over a greater depth."],
                working=r"The solids are conserved, so $$\varepsilon_e = 1 - (1-\varepsilon)"
                r"\frac{L}{L_e} = 1 - \frac{1-[[porosity]]}{1+[[expansion]]}$$",
                mistakes=[
                    Mistake(
                        "ε and 1−ε swapped",
                        "for the fraction that is solid",
                        answer=lambda n: (1 - n.porosity) / (1 + n.expansion),
                    ),
                    Mistake(
                        "porosity grown like the depth",
                        "if the porosity grows by the same fraction as the depth",
                        advice="The solids are conserved: (1−ε)L stays the same.",
                        answer=lambda n: n.porosity * (1 + n.expansion),
                        offered=False,
                    ),
                ],
                tolerance=0.01,
                marks=1,
            ),
            Numeric(
                "wash_velocity",
                "What wash velocity does that take?",
                "m/h",
                _wash_velocity,
                hints=[
                    "Solve the law for $v_b$: raise both sides to the power $1/m$.",
                    "The answer must be well below the settling velocity.",
                ],
                working=r"$$v_b = v_s\,\varepsilon_e^{1/m} = [[settling_velocity:m/h]] \times "
                r"[[expanded_porosity]]^{1/[[exponent]]}$$",
                mistakes=[
                    Mistake(
                        "expansion exponent not inverted",
                        "with the power m in place of 1/m",
                        advice="To undo a power of m, raise to 1/m.",
                        swap=lambda n: {"exponent": 1 / n.exponent},
                    ),
                    Mistake("0.22 for m", "with m = 0.22", swap=lambda n: {"exponent": 0.22}),
                    Mistake(
                        "resting for expanded porosity",
                        "with the resting porosity",
                        swap=lambda n: {"expanded_porosity": n.porosity},
                    ),
                ],
                tolerance=0.03,
            ),
        ],
    )
)


def _by_the_law(n: Any, settling_velocity: Any, exponent: float) -> float:
    return granular.expanded_porosity(
        wash_velocity=n.wash_velocity, settling_velocity=settling_velocity, exponent=exponent
    )


def _coarse_porosity(n: Any) -> float:
    return _by_the_law(n, n.coarse_speed, n.coarse_exponent)


def _two_layers(n: Any, coarse_porosity: float) -> Any:
    return sum(
        _expanded_depth(n.but(depth=share * n.depth, expanded_porosity=porosity))
        for share, porosity in ((n.fraction, n.fine_porosity), (1 - n.fraction, coarse_porosity))
    )


add(
    Template(
        name="half-lifted-bed",
        title="A wash that lifts part of the bed",
        lesson=8,
        level=3,
        equation=r"$\varepsilon_e = (v_b/v_s)^m$, layer by layer",
        keep_equation=True,
        statement=(
            "A stratified bed is [[depth]] deep, with a resting porosity of [[porosity]]. Its fine "
            "grains are [[fraction:%]] of the mass; they settle at [[fine_speed]], and have $m$ = "
            "[[fine_exponent]]. The rest settle at [[coarse_speed]], and have $m$ = "
            "[[coarse_exponent]]. They lie below the fine grains. The bed is washed at "
            "[[wash_velocity]]."
        ),
        given={
            "depth": Between(0.6, 0.8, 0.05, "m"),
            "porosity": Between(0.42, 0.45, 0.01),
            "fraction": Between(0.35, 0.55, 0.05),
            "fine_speed": Between(60, 75, 1, "mm/s", symbol="v_s1"),
            "fine_exponent": Between(0.3, 0.32, 0.01, symbol="m_1"),
            "coarse_speed": Between(130, 160, 5, "mm/s", symbol="v_s2"),
            "coarse_exponent": Between(0.35, 0.37, 0.01, symbol="m_2"),
            "wash_velocity": Between(30, 42, 1, "m/h"),
        },
        require=lambda n: _coarse_porosity(n) < n.porosity - 0.04,
        parts=[
            Numeric(
                "fine_porosity",
                "What is the porosity of the fine layer during the wash?",
                "",
                lambda n: _by_the_law(n, n.fine_speed, n.fine_exponent),
                hints=["Put both velocities in the same unit."],
                working=r"$$\varepsilon_e = \left(\frac{[[wash_velocity:mm/s]]}{[[fine_speed]]}"
                r"\right)^{[[fine_exponent]]}$$",
                mistakes=[mistakes.unconverted("wash_velocity", "m/h", "mm/s", "velocity")],
                tolerance=0.01,
                marks=1,
            ),
            Numeric(
                "expanded_depth",
                "How deep is the whole bed during the wash?",
                "m",
                lambda n: _two_layers(n, n.porosity),
                hints=[
                    "Find the coarse layer's porosity too, and ask whether it makes sense.",
                    "An upward flow cannot pack a layer more tightly than it lay at rest.",
                ],
                working=lambda n: (
                    f"For the coarse layer the law gives {_coarse_porosity(n):.3f}, which is below "
                    "the resting porosity. So that layer has not lifted, and keeps its thickness. "
                    r"$$L_e = [[depth]] \times \left([[fraction]] \times "
                    r"\frac{1-[[porosity]]}{1-[[fine_porosity]]} + (1 - [[fraction]])\right)$$"
                ),
                mistakes=[
                    Mistake(
                        "resting layer shrunk",
                        "by letting the coarse layer shrink",
                        advice="A layer that has not lifted keeps its resting porosity.",
                        answer=lambda n: _two_layers(n, _coarse_porosity(n)),
                    ),
                    Mistake(
                        "one size for a graded bed",
                        "with the fine layer's porosity for the whole bed",
                        answer=lambda n: _two_layers(n, n.fine_porosity),
                    ),
                ],
                tolerance=0.01,
                marks=3,
            ),
            Numeric(
                "onset",
                "By this law, what wash velocity would just lift the coarse layer?",
                "m/h",
                lambda n: granular.wash_velocity(
                    expanded_porosity=n.porosity,
                    settling_velocity=n.coarse_speed,
                    exponent=n.coarse_exponent,
                ),
                hints=["It lifts when the law gives just its resting porosity."],
                working=r"Set $\varepsilon_e = \varepsilon$: $$v_b = v_s\,\varepsilon^{1/m} = "
                r"[[coarse_speed:m/h]] \times [[porosity]]^{1/[[coarse_exponent]]}$$",
                mistakes=[
                    Mistake(
                        "expansion exponent not inverted",
                        "with the power m in place of 1/m",
                        swap=lambda n: {"coarse_exponent": 1 / n.coarse_exponent},
                    ),
                    Mistake(
                        "settling for fluidization velocity",
                        "with the settling velocity",
                        advice="That would carry the grains away. A bed lifts far sooner.",
                        answer=lambda n: n.coarse_speed,
                    ),
                ],
            ),
        ],
    )
)


def _drag_of_a_falling_grain(n: Any) -> float:
    grain = n.arguments("diameter", "fluid")
    speed = granular.settling_velocity(grain_density=n.grain_density, **grain)
    return granular.drag_coefficient(reynolds=granular.reynolds(velocity=speed, **grain))


revise(
    "wash-for-an-expansion",
    given={
        "diameter": Between(0.35, 0.7, 0.01, "mm"),
        "porosity": Between(0.37, 0.44, 0.01),
        "drag_coefficient": Derived(_drag_of_a_falling_grain, figures=2),
    },
    avoid=["porosity grown like the depth"],
)
revise(
    "rise-in-inches",
    given={
        "settling_velocity": Between(0.32, 0.52, 0.01, "ft/s"),
        "wash_velocity": Between(12, 20, 1, "gpm/ft2"),
    },
    avoid=["depth scaled by the porosities"],
)
