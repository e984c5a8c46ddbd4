"""Calculation problems for lesson 07."""

from typing import Any

from filtlib import granular
from filtlib.course.shared import mistakes
from filtlib.course.shared.givens import water_between
from filtlib.practice.bank import add, revise
from filtlib.practice.givens import Between, Derived, Fixed, Given
from filtlib.practice.mistakes import Mistake
from filtlib.practice.template import Choice, Numeric, Template

_BED = {
    "depth": Between(0.6, 0.8, 0.05, "m"),
    "sphericity": Between(0.75, 0.9, 0.05),
    "porosity": Between(0.39, 0.45, 0.01),
    "velocity": Between(5, 9, 0.5, "m/h"),
    **water_between(4, 12),
}
_BED_IN_WORDS = (
    "The bed is [[depth]] deep, with a sphericity of [[sphericity]] and a porosity of "
    "[[porosity]] throughout. It runs at [[velocity]]. The water is at [[temperature]]: its "
    "density is [[density]] and its viscosity [[viscosity]]."
)
_THREE_FRACTIONS: dict[str, Given] = {
    "fine": Between(0.4, 0.5, 0.02, "mm", symbol="d_1"),
    "middle": Between(0.7, 0.8, 0.02, "mm", symbol="d_2"),
    "coarse": Between(1.1, 1.3, 0.05, "mm", symbol="d_3"),
    "fine_share": Between(0.15, 0.3, 0.05, symbol="x_1"),
    "middle_share": Between(0.35, 0.5, 0.05, symbol="x_2"),
    "coarse_share": Derived(lambda n: 1 - n.fine_share - n.middle_share, symbol="x_3"),
}
_THREE_IN_WORDS = (
    "By mass, a sand is [[fine_share:%]] grains of [[fine]], [[middle_share:%]] of [[middle]] and "
    "[[coarse_share:%]] of [[coarse]]."
)
_FLOW_SLIPS = [
    mistakes.VELOCITY_IN_M_PER_H,
    mistakes.ROOM_VISCOSITY,
    mistakes.PORE_VELOCITY,
    mistakes.SPHERICITY_LEFT_OUT,
    mistakes.POROSITY_SWAPPED,
]
_BLAKE = Mistake("150 for 180", "with 150 in place of 180", factor=150 / 180)


def _fractions(n: Any) -> dict[str, Any]:
    return {
        "diameter": (n.fine, n.middle, n.coarse),
        "fraction": (n.fine_share, n.middle_share, n.coarse_share),
    }


def _mass_mean(n: Any) -> Any:
    return n.fine_share * n.fine + n.middle_share * n.middle + n.coarse_share * n.coarse


def _loss(n: Any, diameter: Any, law: Any = granular.carman_kozeny) -> Any:
    names = ("velocity", "depth", "porosity", "sphericity", "fluid")
    return law(diameter=diameter, **n.arguments(*names))


def _layer_table(n: Any) -> str:
    rows = [
        f"| {size} | {share:.2f} | {share / size.m_as('mm') ** 2:.4g} | "
        f"{_loss(n.but(depth=share * n.depth), size)} |"
        for size, share in zip(*_fractions(n).values(), strict=True)
    ]
    return "\n".join(
        [
            "Each layer's loss is in proportion to its $x/d^2$. Scale the first, and add.\n",
            "| $d$ | $x$ | $x/d^2$ (1/mm²) | Head loss |",
            "|:--|:--|:--|:--|",
            *rows,
        ]
    )


def _one_size(which: str, answer: Any) -> Mistake:
    return Mistake(
        "one size for a graded bed",
        f"with {which} for the whole bed",
        advice="Take each fraction as a layer of its own: the fine ones count for most.",
        answer=answer,
    )


add(
    Template(
        name="three-fractions",
        title="A bed of three fractions",
        lesson=7,
        equation="the Carman-Kozeny equation, with the constant 180, layer by layer",
        keep_equation=True,
        statement=f"{_THREE_IN_WORDS} A wash has sorted it into layers. {_BED_IN_WORDS}",
        given=_THREE_FRACTIONS | _BED,
        parts=[
            Numeric(
                "top_loss",
                "What head is lost in the top layer?",
                "m",
                lambda n: _loss(n.but(depth=n.fine_share * n.depth), n.fine),
                hints=[
                    "Which grains are on top after a wash?",
                    "A layer's fraction of the depth is its fraction of the mass.",
                ],
                why="The finest grains are on top, in a layer $x_1 L$ thick.",
                mistakes=[
                    *_FLOW_SLIPS,
                    _BLAKE,
                    mistakes.unconverted("fine", "mm", "m", "diameter"),
                    Mistake(
                        "whole depth for a layer",
                        "with the depth of the whole bed",
                        factor=lambda n: 1 / n.fine_share,
                    ),
                    Mistake(
                        "coarsest on top",
                        "for the coarsest layer",
                        advice="Fine grains settle last, so they end up on top.",
                        swap=lambda n: {"fine": n.coarse, "fine_share": n.coarse_share},
                    ),
                ],
                symbol="h_1",
            ),
            Numeric(
                "head_loss",
                "What head is lost in the whole bed?",
                "m",
                lambda n: (
                    n.top_loss
                    * n.fine**2
                    / (n.fine_share * granular.stratified_mean(**_fractions(n)) ** 2)
                ),
                hints=[
                    "Add the losses of the three layers.",
                    "Only $x/d^2$ differs between them, so you can scale your answer to (a).",
                ],
                working=_layer_table,
                mistakes=[
                    _one_size("the mean size by mass", lambda n: _loss(n, _mass_mean(n))),
                    Mistake(
                        "mixed for stratified",
                        "for a mixed bed, with (Σx/d)² in place of Σx/d²",
                        answer=lambda n: _loss(n, granular.surface_mean(**_fractions(n))),
                    ),
                ],
                marks=3,
            ),
        ],
    )
)

add(
    Template(
        name="first-wash",
        title="Before and after the first wash",
        lesson=7,
        level=2,
        equation="the Carman-Kozeny equation, with the constant 180",
        keep_equation=True,
        statement=f"{_THREE_IN_WORDS} It is put into a new filter, well mixed. {_BED_IN_WORDS}",
        given=_THREE_FRACTIONS | _BED,
        # Picking the middle size must not earn the marks for the mean.
        require=lambda n: abs(granular.surface_mean(**_fractions(n)) / n.middle - 1) > 0.03,
        parts=[
            Numeric(
                "diameter",
                "What single size stands for the mixed bed?",
                "mm",
                lambda n: granular.surface_mean(**_fractions(n)),
                hints=[r"Kozeny's model needs the right surface: $d_S = 1/\sum (x/d)$."],
                mistakes=[
                    Mistake("sizes averaged by mass", "by averaging the sizes", answer=_mass_mean),
                    Mistake(
                        "stratified for mixed",
                        "for a stratified bed",
                        answer=lambda n: granular.stratified_mean(**_fractions(n)),
                    ),
                ],
                symbol="d_S",
            ),
            Numeric(
                "head_loss",
                "What head does the mixed bed lose?",
                "m",
                lambda n: _loss(n, n.diameter),
                hints=["Treat it as a bed of the one size from (a)."],
                mistakes=[*_FLOW_SLIPS, _BLAKE, mistakes.DIAMETER_IN_MM],
            ),
            Numeric(
                "washed_loss",
                "A wash sorts it into three layers, with the same porosity. What does it lose now?",
                "m",
                lambda n: (
                    n.head_loss * (n.diameter / granular.stratified_mean(**_fractions(n))) ** 2
                ),
                hints=[r"Replace $1/d_S^2$ by $\sum (x/d^2)$. Nothing else changes."],
                why=r"$\sum (x/d^2)$ takes the place of $1/d_S^2$, and is always the larger.",
                mistakes=[
                    _one_size("the Sauter mean diameter", lambda n: n.head_loss),
                    Mistake(
                        "mass fractions left out",
                        "by giving every fraction the whole depth",
                        answer=lambda n: sum(_loss(n, d) for d in (n.fine, n.middle, n.coarse)),
                    ),
                    Mistake(
                        "layers taken as equal",
                        "with three layers of equal depth",
                        answer=lambda n: sum(_loss(n, d) for d in (n.fine, n.middle, n.coarse)) / 3,
                        offered=False,
                    ),
                ],
                symbol="h_2",
            ),
        ],
    )
)


def _fair_hatch(n: Any) -> Any:
    return granular.fair_hatch(
        velocity=n.loading,
        diameter=n.diameter,
        porosity=n.porosity,
        depth=n.depth,
        sphericity=6 / n.shape_factor,
        fluid=n.but(viscosity=n.kinematic_viscosity * n.density).fluid,
        k=6,
    )


add(
    Template(
        name="fair-hatch-in-feet",
        title="Fair and Hatch in US units",
        lesson=7,
        level=2,
        equation=r"the Fair-Hatch equation, $h = k \nu S_f^2 (1-\varepsilon)^2 L v/"
        r"(g \varepsilon^3 d^2)$, with $k = 6$",
        keep_equation=True,
        statement=(
            "A filter in the United States holds [[depth]] of sand, with a size of separation of "
            "[[diameter]], a shape factor $S_f$ of [[shape_factor]] and a porosity of "
            "[[porosity]]. It runs at [[loading]] (gpm is gallons per minute). "
            "The water's density is [[density]] and its "
            "viscosity [[viscosity]]. There are 7.481 gallons in a cubic foot, and $g$ is "
            "32.17 ft/s²."
        ),
        given={
            "depth": Between(24, 30, 2, "in"),
            "diameter": Between(0.022, 0.032, 0.001, "in"),
            "shape_factor": Between(6.8, 8, 0.2, symbol="S_f"),
            "porosity": Between(0.4, 0.45, 0.01),
            "loading": Between(2, 4, 0.25, "gpm/ft2"),
            "density": Fixed(62.4, "lb/ft3"),
            "viscosity": Between(7.6e-4, 9.6e-4, 0.2e-4, "lb/(ft s)"),
        },
        parts=[
            Numeric(
                "kinematic_viscosity",
                "What is the water's kinematic viscosity?",
                "ft2/s",
                lambda n: n.viscosity / n.density,
                hints=[r"$\nu = \mu/\rho$, and the pounds cancel."],
                working=r"$$\nu = \frac{\mu}{\rho} = \frac{[[viscosity]]}{[[density]]}$$",
                mistakes=[
                    Mistake(
                        "multiplied by the density",
                        "by multiplying the viscosity by the density",
                        advice="Divide by it: ν = μ/ρ.",
                        factor=lambda n: n.density.magnitude**2,
                    )
                ],
                marks=1,
            ),
            Numeric(
                "head_loss",
                "What is the head loss?",
                "ft",
                _fair_hatch,
                hints=[
                    "A flow per area is a velocity. Turn gallons into ft³, and minutes into s.",
                    "Put the depth and the grain size in feet.",
                    r"$S_f$ is $6/\psi$, so it already holds the 6 of the specific surface.",
                ],
                working=r"The loading rate is a velocity: $$v = \frac{[[loading]]}"
                r"{7.481\,\mathrm{gal/ft^3} \times 60\,\mathrm{s/min}} = [[loading:ft/s]]$$ "
                r"With every length in feet, $$h = 6 \times "
                r"[[kinematic_viscosity]] \times [[shape_factor]]^2 \times "
                r"\frac{(1-[[porosity]])^2}{[[porosity]]^3} \times \frac{[[depth:ft]] \times "
                r"[[loading:ft/s]]}{32.17\,\mathrm{ft/s^2} \times ([[diameter:ft]])^2}$$",
                mistakes=[
                    Mistake("minutes for seconds", "with the rate in ft/min", factor=60),
                    mistakes.unconverted("depth", "in", "ft"),
                    mistakes.unconverted("diameter", "in", "ft"),
                    mistakes.POROSITY_SWAPPED,
                    Mistake("k = 5 for 6", "with k = 5", factor=5 / 6),
                    Mistake(
                        "shape factor not squared",
                        "with the shape factor not squared",
                        factor=lambda n: 1 / n.shape_factor,
                    ),
                    Mistake("g in SI", "with g = 9.81 among feet", factor=1 / 0.3048),
                ],
                marks=3,
            ),
            Numeric(
                "sphericity",
                "What sphericity does that shape factor stand for?",
                "",
                lambda n: 6 / n.shape_factor,
                hints=["A sphere's shape factor is 6, and its sphericity is 1."],
                mistakes=[
                    Mistake(
                        "ratio upside down",
                        "with the ratio upside down",
                        advice="No sphericity is above 1.",
                        answer=lambda n: n.shape_factor / 6,
                    )
                ],
                marks=1,
            ),
        ],
    )
)


def _rose(n: Any, diameter: Any, fraction: Any) -> Any:
    return _loss(n.but(depth=fraction * n.depth), diameter, granular.rose)


def _rose_table(n: Any) -> str:
    rows = []
    for size, share in ((n.diameter, n.fraction), (n.coarse, 1 - n.fraction)):
        number = granular.reynolds(
            velocity=n.velocity, diameter=size, sphericity=n.sphericity, fluid=n.fluid
        )
        drag = granular.drag_coefficient(reynolds=number)
        rows.append(
            f"| {size} | {share:.2f} | {number:.4g} | {drag:.4g} | {_rose(n, size, share)} |"
        )
    return "\n".join(
        [
            "Each layer has its own drag coefficient, and loses "
            r"$1.067\,C_D\,x L v^2/(\psi g \varepsilon^4 d)$." + "\n",
            r"| $d$ | $x$ | Re | $C_D$ | Head loss |",
            "|:--|:--|:--|:--|:--|",
            *rows,
        ]
    )


add(
    Template(
        name="rose-two-layers",
        title="Two layers by Rose's equation",
        lesson=7,
        level=2,
        equation=r"Rose's equation, with $C_D = 24/\mathrm{Re} + 3/\sqrt{\mathrm{Re}} + 0.34$ and "
        r"$\mathrm{Re} = \rho v \psi d/\mu$",
        keep_equation=True,
        statement=(
            "A stratified sand is [[fraction:%]] grains of [[diameter]], by mass. The rest are "
            f"[[coarse]]. {_BED_IN_WORDS}"
        ),
        given={
            "diameter": Between(0.45, 0.6, 0.05, "mm"),
            "coarse": Between(0.95, 1.2, 0.05, "mm"),
            "fraction": Between(0.25, 0.45, 0.05),
            **_BED,
        },
        parts=[
            Numeric(
                "reynolds",
                "What is the grain Reynolds number, Re, in the fine layer?",
                "",
                lambda n: granular.reynolds(
                    velocity=n.velocity, diameter=n.diameter, sphericity=n.sphericity, fluid=n.fluid
                ),
                hints=[r"Take the filtration rate in m/s. This one has no $1-\varepsilon$."],
                mistakes=[
                    mistakes.DIAMETER_IN_MM,
                    mistakes.VELOCITY_IN_M_PER_H,
                    mistakes.SPHERICITY_LEFT_OUT,
                    mistakes.ROOM_VISCOSITY,
                    Mistake(
                        "bed for grain Reynolds number",
                        "for the bed Reynolds number",
                        factor=lambda n: 1 / (1 - n.porosity),
                    ),
                ],
                marks=1,
            ),
            Numeric(
                "drag_coefficient",
                "What is the drag coefficient there?",
                "",
                lambda n: granular.drag_coefficient(reynolds=n.reynolds),
                hints=["Use all three terms."],
                mistakes=[
                    Mistake(
                        "drag curve cut short", "with 24/Re alone", answer=lambda n: 24 / n.reynolds
                    ),
                    Mistake(
                        "root left out of the drag curve",
                        "with 3/Re in place of 3/√Re",
                        answer=lambda n: 27 / n.reynolds + 0.34,
                        offered=False,
                    ),
                ],
                marks=1,
            ),
            Numeric(
                "head_loss",
                "What head does the whole bed lose?",
                "m",
                lambda n: _rose(n, n.diameter, n.fraction) + _rose(n, n.coarse, 1 - n.fraction),
                hints=[
                    "Repeat (a) and (b) for the coarse layer.",
                    r"Each layer loses $1.067\,C_D\,x L v^2/(\psi g \varepsilon^4 d)$.",
                ],
                working=_rose_table,
                mistakes=[
                    *_FLOW_SLIPS,
                    _one_size(
                        "the mean size by mass",
                        lambda n: _rose(
                            n, n.fraction * n.diameter + (1 - n.fraction) * n.coarse, 1
                        ),
                    ),
                    Mistake(
                        "ε cubed in Rose", "with ε³ in place of ε⁴", factor=lambda n: n.porosity
                    ),
                    Mistake(
                        "mass fractions left out",
                        "by giving each layer the whole depth",
                        answer=lambda n: _rose(n, n.diameter, 1) + _rose(n, n.coarse, 1),
                        offered=False,
                    ),
                    Mistake(
                        "coarse layer left out",
                        "for the fine layer alone",
                        answer=lambda n: _rose(n, n.diameter, n.fraction),
                        offered=False,
                    ),
                ],
                marks=3,
            ),
        ],
    )
)


def _coal(n: Any) -> Any:
    return n.but(depth=n.coal_depth, porosity=n.coal_porosity, sphericity=n.coal_sphericity)


add(
    Template(
        name="cap-with-anthracite",
        title="Trading sand for anthracite",
        lesson=7,
        level=3,
        equation="the Carman-Kozeny equation, with the constant 180",
        keep_equation=True,
        statement=(
            f"A filter's sand acts as one size, [[diameter]]. {_BED_IN_WORDS} To raise its output, "
            "the top [[coal_depth]] of sand will be replaced by anthracite. That acts as grains of "
            "[[coal_size]], with a sphericity of [[coal_sphericity]] and a porosity of "
            "[[coal_porosity]]."
        ),
        given={
            "diameter": Between(0.6, 0.7, 0.02, "mm"),
            **_BED,
            "velocity": Between(4.5, 6, 0.5, "m/h"),
            "coal_depth": Between(0.3, 0.4, 0.05, "m", symbol="L_a"),
            "coal_size": Between(1.1, 1.3, 0.05, "mm", symbol="d_a"),
            "coal_sphericity": Between(0.68, 0.74, 0.02, symbol="psi_a"),
            "coal_porosity": Between(0.47, 0.5, 0.01, symbol="eps_a"),
        },
        parts=[
            Numeric(
                "head_loss",
                "What head does the clean bed lose today?",
                "m",
                lambda n: _loss(n, n.diameter),
                hints=["This is one layer of one size."],
                mistakes=[*_FLOW_SLIPS, _BLAKE, mistakes.DIAMETER_IN_MM],
                marks=1,
            ),
            Numeric(
                "dual_loss",
                "What will it lose after the change, at the same rate?",
                "m",
                lambda n: n.head_loss * (1 - n.coal_depth / n.depth) + _loss(_coal(n), n.coal_size),
                hints=[
                    "Scale your answer to (a) by the depth of sand that stays.",
                    "The anthracite has its own size, sphericity and porosity.",
                ],
                why="The sand's loss is in proportion to its depth. Add the anthracite's.",
                mistakes=[
                    Mistake(
                        "anthracite left out",
                        "with no loss in the anthracite",
                        answer=lambda n: n.head_loss * (1 - n.coal_depth / n.depth),
                    ),
                    Mistake(
                        "sand not removed",
                        "with the anthracite laid on top of all the old sand",
                        answer=lambda n: n.head_loss + _loss(_coal(n), n.coal_size),
                    ),
                    Mistake(
                        "one porosity for two media",
                        "with the sand's porosity for the anthracite",
                        swap=lambda n: {"coal_porosity": n.porosity},
                    ),
                ],
                tolerance=0.015,
                symbol="h_2",
                marks=3,
            ),
            Numeric(
                "new_velocity",
                "At what rate will the new bed lose as much head as the old one did? "
                "Assume that the flow stays laminar.",
                "m/h",
                lambda n: n.velocity * n.head_loss / n.dual_loss,
                hints=["In laminar flow, how does the head loss depend on the rate?"],
                why="In laminar flow the loss is in proportion to the rate.",
                mistakes=[
                    Mistake(
                        "loss taken as v²",
                        "with a loss that grows as v²",
                        advice="That is turbulent flow. Here the loss is in proportion to v.",
                        answer=lambda n: n.velocity * (n.head_loss / n.dual_loss) ** 0.5,
                    )
                ],
                symbol="v_2",
            ),
            Choice(
                "where",
                "Where should you check that the flow is still laminar?",
                {
                    "In the anthracite, in summer.": "The Reynolds number is highest for coarse "
                    "grains, and warm water is the less viscous.",
                    "In the anthracite, in winter.": "Cold water is more viscous, which lowers "
                    "the Reynolds number.",
                    "In the sand, in summer.": "The sand loses more head, but its finer grains "
                    "have the lower Reynolds number.",
                    "In the sand, in winter.": "That is where the loss is highest, and where the "
                    "Reynolds number is lowest.",
                },
                hints=[r"What makes $\rho v \psi d/(\mu(1-\varepsilon))$ large?"],
            ),
        ],
    )
)

revise("first-wash", avoid=["layers taken as equal"])
revise("rose-two-layers", avoid=["root left out of the drag curve"])
