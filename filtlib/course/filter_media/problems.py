"""Calculation problems for lesson 06."""

from typing import Any

from filtlib import granular
from filtlib.course.shared import mistakes
from filtlib.course.shared.givens import water_between
from filtlib.course.shared.mistakes import BUOYANCY_FORGOTTEN
from filtlib.fluid import fluid_of
from filtlib.practice.bank import add, revise
from filtlib.practice.givens import Between, Derived, Fixed, OneOf
from filtlib.practice.mistakes import Mistake
from filtlib.practice.template import Numeric, Template
from filtlib.units.formatting import number_text

# US numbers of every second sieve, coarsest first. Each stack suits a sand of another size.
_STACKS = [(12, 16, 20, 30), (14, 18, 25, 35), (16, 20, 30, 40), (18, 25, 35, 45), (20, 30, 40, 50)]
# Every third sieve, and every fourth, for sands that are less uniform.
_STACKS += [(8, 14, 25, 40), (10, 18, 30, 50), (12, 20, 35, 60), (6, 12, 20, 40), (8, 16, 30, 50)]


def _sieve(place: int) -> Derived:
    return Derived(lambda n: granular.sieve_opening(number=_STACKS[n.stack_drawn][place]), "mm")


def _sample(n: Any) -> granular.Grading:
    return granular.Grading.from_retained(
        openings=[n.first, n.second, n.third, n.fourth],
        retained=[n.on_first, n.on_second, n.on_third, n.on_fourth],
        pan=n.pan,
    )


def _total(n: Any) -> Any:
    return n.on_first + n.on_second + n.on_third + n.on_fourth + n.pan


def _between_sieves(n: Any) -> bool:
    """Both sizes lie well inside their intervals, so that no sieve's opening passes for one."""
    finest, next_up, third, _ = _sample(n).passing
    return bool(finest < 0.07 and 0.14 < next_up < 0.5 and third > 0.68)


def _interpolation(n: Any, share: float, lower: int) -> str:
    sample, name = _sample(n), f"d_{{{100 * share:g}}}"
    below, above = (number_text(100 * x) for x in sample.passing[lower : lower + 2])
    fine, coarse = (number_text(d) for d in sample.openings.magnitude[lower : lower + 2])
    along = f"({100 * share:g} - {below})/({above} - {below})"
    return (
        f"{below}% passes {fine} mm and {above}% passes {coarse} mm, so ${name}$ lies between "
        rf"them: $${name} = {fine}\,\mathrm{{mm}} \times ({coarse}/{fine})^{{{along}}}$$"
    )


add(
    Template(
        name="read-the-sieves",
        title="Reading a stack of sieves",
        lesson=6,
        equation="interpolation between sieves, with the size on a logarithmic scale",
        keep_equation=True,
        statement=(
            "A sample of sand is shaken through four sieves.\n\n"
            "| Opening | [[first]] | [[second]] | [[third]] | [[fourth]] | pan |\n"
            "|:--|:--|:--|:--|:--|:--|\n"
            "| Retained | [[on_first]] | [[on_second]] | [[on_third]] | [[on_fourth]] | [[pan]] |"
        ),
        given={
            "stack_drawn": OneOf(range(5)),
            "first": _sieve(0),
            "second": _sieve(1),
            "third": _sieve(2),
            "fourth": _sieve(3),
            "on_first": Between(4, 24, 1, "g"),
            "on_second": Between(30, 140, 1, "g"),
            "on_third": Between(100, 280, 1, "g"),
            "on_fourth": Between(40, 200, 1, "g"),
            "pan": Between(4, 30, 1, "g"),
        },
        require=_between_sieves,
        parts=[
            Numeric(
                "passing",
                "What fraction of the mass passes the [[third]] sieve?",
                "%",
                lambda n: (n.on_fourth + n.pan) / _total(n),
                hints=["Whatever passed that sieve now lies somewhere below it."],
                working=r"Add what lies below that sieve, and divide by the whole sample: "
                r"$$\frac{[[on_fourth]] + [[pan]]}"
                r"{[[on_first]] + [[on_second]] + [[on_third]] + [[on_fourth]] + [[pan]]}$$",
                mistakes=[
                    Mistake(
                        "retained for passing",
                        "with the mass retained on that sieve",
                        advice="Add up everything below the sieve.",
                        answer=lambda n: n.on_third / _total(n),
                    ),
                    Mistake(
                        "own sieve counted as passing",
                        "by counting the sand on that sieve as having passed it",
                        answer=lambda n: (n.on_third + n.on_fourth + n.pan) / _total(n),
                    ),
                    Mistake(
                        "pan left out",
                        "with the pan left out of what passes",
                        answer=lambda n: n.on_fourth / _total(n),
                    ),
                    Mistake(
                        "all that is retained, for passing",
                        "for all the sand on that sieve and above it",
                        advice="That is the cumulative fraction retained. The rest passes.",
                        answer=lambda n: (n.on_first + n.on_second + n.on_third) / _total(n),
                        offered=False,
                    ),
                ],
                marks=1,
            ),
            Numeric(
                "d10",
                "What is the effective size?",
                "mm",
                lambda n: _sample(n).d10,
                hints=[
                    "Find the percentage that passes each sieve. Which two lie either side of 10%?",
                    r"If they pass $P_1$ and $P_2$ per cent, "
                    r"$d_{10} = d_1 (d_2/d_1)^{(10 - P_1)/(P_2 - P_1)}$.",
                ],
                working=lambda n: _interpolation(n, 0.1, 0),
                mistakes=[
                    Mistake(
                        "d90 for d10",
                        "for the size that retains 10%",
                        advice="The effective size is the one that passes 10%.",
                        answer=lambda n: _sample(n).d90,
                    )
                ],
            ),
            Numeric(
                "d60",
                "What opening would pass 60% of the mass?",
                "mm",
                lambda n: _sample(n).d60,
                hints=["Do as in (b), between the two sieves either side of 60%."],
                working=lambda n: _interpolation(n, 0.6, 1),
                mistakes=[
                    Mistake(
                        "retained for passing",
                        "for the size that retains 60%",
                        answer=lambda n: _sample(n).size(passing=0.4),
                    )
                ],
            ),
            Numeric(
                "uniformity",
                "What is the uniformity coefficient?",
                "",
                lambda n: n.d60 / n.d10,
                hints=["It is a ratio of your last two answers, and never below 1."],
                mistakes=[
                    Mistake("ratio upside down", "with d10/d60", answer=lambda n: n.d10 / n.d60)
                ],
                tolerance=0.03,
                marks=1,
            ),
        ],
    )
)


def _blend(n: Any) -> dict[str, Any]:
    return {"diameter": (n.fine_size, n.coarse_size), "fraction": (n.fraction, 1 - n.fraction)}


add(
    Template(
        name="blend-two-sands",
        title="The mean size of a blend",
        lesson=6,
        equation="the geometric mean of two sieves, and the Sauter mean diameter",
        keep_equation=True,
        statement=(
            "A fine sand passes a [[larger]] sieve and stays on a [[smaller]] sieve. It is blended "
            "with a coarse sand of [[coarse_size]], and makes up [[fraction:%]] of the blend's "
            "mass. Both have the same density, and a sphericity of [[sphericity]]."
        ),
        given={
            "smaller": OneOf([0.21, 0.25, 0.297], "mm", symbol="d_1"),
            "larger": OneOf([0.5, 0.59], "mm", symbol="d_2"),
            "coarse_size": Between(1, 1.6, 0.1, "mm", symbol="d_c"),
            "fraction": Between(0.15, 0.4, 0.05),
            "sphericity": Between(0.75, 0.9, 0.05),
        },
        parts=[
            Numeric(
                "fine_size",
                "What size stands for the fine sand?",
                "mm",
                lambda n: granular.sieve_mean(smaller=n.smaller, larger=n.larger),
                hints=["Take the size that is halfway between the sieves on a logarithmic scale."],
                mistakes=[
                    Mistake(
                        "arithmetic for geometric mean",
                        "with the arithmetic mean",
                        answer=lambda n: (n.smaller + n.larger) / 2,
                    )
                ],
                symbol="d_g",
                marks=1,
            ),
            Numeric(
                "diameter",
                "What single size has as much surface as the blend?",
                "mm",
                lambda n: granular.surface_mean(**_blend(n)),
                hints=[r"Surface is proportional to $1/d$, so average that: $d_S = 1/\sum (x/d)$."],
                mistakes=[
                    Mistake(
                        "sizes averaged by mass",
                        "by averaging the sizes themselves",
                        advice="Average 1/d, since the fine grains hold most of the surface.",
                        answer=lambda n: (
                            n.fraction * n.fine_size + (1 - n.fraction) * n.coarse_size
                        ),
                    ),
                    Mistake(
                        "fractions swapped",
                        "with the two mass fractions swapped",
                        swap=lambda n: {"fraction": 1 - n.fraction},
                    ),
                ],
                symbol="d_S",
            ),
            Numeric(
                "specific_surface",
                "What is the blend's surface per volume of grain?",
                "1/m",
                lambda n: granular.specific_surface(diameter=n.diameter, sphericity=n.sphericity),
                hints=[r"$S = 6/(\psi d)$, with the size from (b) in metres."],
                mistakes=[
                    mistakes.DIAMETER_IN_MM,
                    mistakes.SPHERICITY_LEFT_OUT,
                    mistakes.RADIUS_FOR_DIAMETER,
                ],
                marks=1,
            ),
        ],
    )
)

add(
    Template(
        name="stock-to-order",
        title="How much stock sand to order",
        lesson=6,
        level=2,
        equation="a mass balance on the stock",
        statement=(
            "A plant in the United States needs [[depth]] of sand over [[area]] of filters. In "
            "place, the sand weighs [[bulk_density]]. It will be cut from a stock, of which "
            "[[finer_than_d10:%]] is finer than the wanted $d_{10}$ and [[finer_than_d60:%]] is "
            "finer than the wanted $d_{60}$."
        ),
        given={
            "depth": Between(24, 30, 2, "in"),
            "area": Between(600, 1200, 50, "ft2"),
            "bulk_density": Between(94, 100, 1, "lb/ft3", symbol="rho_b"),
            "finer_than_d10": Between(0.2, 0.34, 0.01, symbol="P_10"),
            "finer_than_d60": Between(0.42, 0.6, 0.01, symbol="P_60"),
        },
        require=lambda n: 0.15 < n.finer_than_d60 - n.finer_than_d10 < 0.3,
        parts=[
            Numeric(
                "usable",
                "What fraction of the stock is usable?",
                "%",
                lambda n: granular.usable_share(
                    finer_than_d10=n.finer_than_d10, finer_than_d60=n.finer_than_d60
                ),
                hints=["How much of the finished sand lies between its $d_{10}$ and $d_{60}$?"],
                working="Every grain between the two sizes is kept, and they are half of the "
                r"product. $$x_u = 2\,(P_{60} - P_{10}) = "
                r"2\,([[finer_than_d60]] - [[finer_than_d10]])$$",
                mistakes=[
                    Mistake(
                        "usable share not doubled",
                        "for the grains between the two sizes alone",
                        advice="They are only half of the finished sand.",
                        factor=0.5,
                    )
                ],
                symbol="x_u",
            ),
            Numeric(
                "too_fine",
                "What fraction of the stock must be washed out as too fine?",
                "%",
                lambda n: n.finer_than_d10 - n.usable / 10,
                hints=["A tenth of the finished sand is allowed to be finer than its $d_{10}$."],
                mistakes=[
                    Mistake(
                        "all below d10 removed",
                        "by removing everything below the wanted d10",
                        advice="A tenth of the finished sand must be finer than that.",
                        answer=lambda n: n.finer_than_d10,
                    )
                ],
                symbol="x_f",
            ),
            Numeric(
                "stock",
                "What mass of stock must be ordered?",
                "lb",
                lambda n: n.bulk_density * n.area * n.depth / n.usable,
                hints=["Find the mass in the filters first. There are 12 inches in a foot."],
                working=r"Divide the mass in the filters by the usable fraction: $$"
                r"\frac{[[bulk_density]] \times [[area]] \times [[depth:ft]]}{[[usable:]]}$$",
                mistakes=[
                    mistakes.unconverted("depth", "in", "ft"),
                    Mistake(
                        "waste forgotten",
                        "for the finished sand alone",
                        advice="Only the usable fraction of the stock ends up in the filters.",
                        factor=lambda n: n.usable,
                    ),
                ],
            ),
        ],
    )
)


def _grain(n: Any) -> dict[str, Any]:
    return {"diameter": n.diameter, "grain_density": n.grain_density, "fluid": n.fluid}


def _rounds(n: Any) -> str:
    rows, speed = [], n.first_guess
    for _ in range(7):
        number = granular.reynolds(velocity=speed, diameter=n.diameter, fluid=n.fluid)
        drag = granular.drag_coefficient(reynolds=number)
        speed = granular.settling_velocity(**_grain(n), drag_coefficient=drag).to("mm/s")
        rows.append(f"| {number_text(number)} | {number_text(drag)} | {speed} |")
    return "\n".join(
        [
            r"Start from the guess, with $v_s = \sqrt{4 g d (\rho_s-\rho)/(3 \rho C_D)}$, "
            "and repeat until it stops changing.\n",
            r"| $\mathrm{Re}_s$ | $C_D$ | Next $v_s$ |",
            "|:--|:--|:--|",
            *rows,
        ]
    )


add(
    Template(
        name="grain-in-a-jar",
        title="A grain in a jar",
        lesson=6,
        level=2,
        equation=r"a force balance, with $C_D = 24/\mathrm{Re}_s + 3/\sqrt{\mathrm{Re}_s} + 0.34$ "
        r"and $\mathrm{Re}_s = \rho v_s \psi d/\mu$",
        keep_equation=True,
        statement=(
            "A spherical grain of [[diameter]], with a density of [[grain_density]], sinks through "
            "water at [[temperature]]. The water's density is [[density]] and its viscosity "
            "[[viscosity]]. As a first guess, suppose that it sinks at [[first_guess]]."
        ),
        given={
            "diameter": Between(0.4, 0.8, 0.05, "mm"),
            "grain_density": Between(2550, 2700, 50, "kg/m3"),
            **water_between(3, 10),
            "first_guess": OneOf([30, 35, 40], "mm/s", symbol="v_s"),
        },
        parts=[
            Numeric(
                "settling_reynolds",
                "What Reynolds number $\\mathrm{Re}_s$ does the guess give?",
                "",
                lambda n: granular.reynolds(
                    velocity=n.first_guess, diameter=n.diameter, fluid=n.fluid
                ),
                hints=[r"A sphere has $\psi$ = 1. Put everything in SI."],
                why="This is well above 1, so Stokes' law does not apply.",
                mistakes=[
                    mistakes.DIAMETER_IN_MM,
                    mistakes.VISCOSITY_IN_MPA_S,
                    mistakes.ROOM_VISCOSITY,
                    mistakes.RADIUS_FOR_DIAMETER,
                ],
                marks=1,
            ),
            Numeric(
                "drag_coefficient",
                "What drag coefficient goes with that?",
                "",
                lambda n: granular.drag_coefficient(reynolds=n.settling_reynolds),
                hints=["Use all three terms of the drag curve."],
                mistakes=[
                    Mistake(
                        "Stokes' law for sand",
                        "with Stokes' term alone",
                        answer=lambda n: 24 / n.settling_reynolds,
                    )
                ],
                marks=1,
            ),
            Numeric(
                "speed",
                "Improve the guess until it stops changing. How fast does the grain sink?",
                "mm/s",
                lambda n: granular.settling_velocity(**_grain(n)),
                hints=[
                    r"Drag equals the weight in water when "
                    r"$v_s = \sqrt{4 g d (\rho_s-\rho)/(3 \rho C_D)}$.",
                    r"Each new $v_s$ gives a new $\mathrm{Re}_s$ and $C_D$. Repeat five times.",
                ],
                working=_rounds,
                mistakes=[
                    Mistake(
                        "Stokes' law for sand",
                        "with Stokes' law",
                        advice="That holds only below a Reynolds number of 1.",
                        answer=lambda n: granular.stokes_velocity(**_grain(n)),
                    ),
                    BUOYANCY_FORGOTTEN,
                    mistakes.ROOM_VISCOSITY,
                    mistakes.RADIUS_FOR_DIAMETER,
                ],
                tolerance=0.03,
                marks=3,
            ),
        ],
    )
)


def _match(n: Any, other_density: Any, **more: float) -> Any:
    return granular.matching_diameter(
        diameter=n.d10,
        grain_density=n.grain_density,
        other_density=other_density,
        # The rule has no viscosity in it, so any will do.
        fluid=fluid_of(n.density, 1e-3, n.gravity),
        **more,
    )


def _matching_slips(other: str) -> list[Mistake]:
    return [
        Mistake(
            "buoyancy forgotten",
            "with the dry densities",
            advice="Take the water's density from each.",
            answer=lambda n: n.d10 * (n.grain_density / getattr(n, other)) ** (2 / 3),
        ),
        Mistake(
            "Stokes' law for sand",
            "with the exponent 1/2 of Stokes' law",
            answer=lambda n: _match(n, getattr(n, other), exponent=0.5),
        ),
        Mistake(
            "ratio upside down",
            "with the ratio of densities upside down",
            advice="The less dense medium must be the coarser.",
            answer=lambda n: n.d10**2 / _match(n, getattr(n, other)),
        ),
    ]


add(
    Template(
        name="three-media",
        title="Three media that wash together",
        lesson=6,
        level=3,
        equation=r"equal settling velocities, for which $d \propto (\rho_s-\rho)^{-2/3}$",
        keep_equation=True,
        statement=(
            "A filter's sand has an effective size of [[d10]] and a density of [[grain_density]]. "
            "Anthracite of [[coal_density]] is to lie above it, and garnet of [[garnet_density]] "
            "below it. All three have the same shape and uniformity. The water's density is "
            "[[density]]."
        ),
        given={
            "d10": Between(0.45, 0.6, 0.01, "mm"),
            "grain_density": Fixed(2650, "kg/m3"),
            "coal_density": Between(1450, 1650, 50, "kg/m3", symbol="rho_a"),
            "garnet_density": Between(3900, 4200, 100, "kg/m3", symbol="rho_gar"),
            "density": Fixed(998, "kg/m3"),
        },
        parts=[
            Numeric(
                "coal_size",
                "What effective size should the anthracite have?",
                "mm",
                lambda n: _match(n, n.coal_density),
                hints=["Compare the weights in water: take the water's density from each."],
                mistakes=_matching_slips("coal_density"),
                symbol="d_a",
            ),
            Numeric(
                "garnet_size",
                "And the garnet?",
                "mm",
                lambda n: _match(n, n.garnet_density),
                hints=["It is denser than the sand, so expect it to be finer."],
                mistakes=_matching_slips("garnet_density"),
                symbol="d_gar",
            ),
            Numeric(
                "expanded_porosity",
                "In a wash, the sand and the water between its grains act like one dense liquid. "
                "Up to what porosity is that liquid dense enough to float a grain of anthracite? "
                "Leave out the drag on the grain.",
                "",
                lambda n: (n.grain_density - n.coal_density) / (n.grain_density - n.density),
                hints=[
                    "Find the mass of 1 m³ that is partly sand and partly water.",
                    r"At a porosity $\varepsilon_e$, that is $(1-\varepsilon_e)\rho_s + "
                    r"\varepsilon_e \rho$. Set it equal to the anthracite's density.",
                ],
                why=r"Set $(1-\varepsilon_e)\rho_s + \varepsilon_e \rho = \rho_a$. The top of "
                "the sand expands most, so coarse anthracite sinks in there first.",
                mistakes=[
                    Mistake(
                        "water's mass left out",
                        "with the mass of the water left out",
                        answer=lambda n: 1 - n.coal_density / n.grain_density,
                    ),
                    Mistake(
                        "ε and 1−ε swapped",
                        "for the fraction that is solid",
                        answer=lambda n: (
                            (n.coal_density - n.density) / (n.grain_density - n.density)
                        ),
                    ),
                ],
                marks=3,
            ),
        ],
    )
)

revise("read-the-sieves", given={"stack_drawn": OneOf(range(len(_STACKS)))})
revise(
    "blend-two-sands",
    given={
        "smaller": OneOf([0.177, 0.21, 0.25, 0.297, 0.354], "mm", symbol="d_1"),
        "larger": OneOf([0.42, 0.5, 0.59, 0.707], "mm", symbol="d_2"),
    },
    avoid=["arithmetic for geometric mean"],
)
