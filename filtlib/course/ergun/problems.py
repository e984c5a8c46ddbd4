"""Calculations for lesson 02."""

from typing import Any

from filtlib import granular
from filtlib.course.shared import mistakes
from filtlib.course.shared.beds import KOZENY_SLIPS, bed
from filtlib.course.shared.givens import water_between
from filtlib.fluid import fluid_of
from filtlib.practice.bank import add
from filtlib.practice.givens import Between, Derived, Fixed, OneOf
from filtlib.practice.mistakes import Mistake
from filtlib.practice.template import Numeric, Template

_REYNOLDS_SLIPS = [
    mistakes.DIAMETER_IN_MM,
    mistakes.VELOCITY_IN_M_PER_DAY,
    mistakes.VISCOSITY_IN_MPA_S,
    mistakes.KINEMATIC_FOR_DYNAMIC,
    mistakes.PORE_VELOCITY,
    mistakes.SPHERICITY_LEFT_OUT,
    mistakes.RADIUS_FOR_DIAMETER,
]
_INERTIAL_SLIPS = [
    mistakes.POROSITY_SWAPPED,
    mistakes.SPHERICITY_LEFT_OUT,
    Mistake(
        "1−ε squared",
        "with 1−ε squared",
        advice="Only the viscous term has the square.",
        factor=lambda n: 1 - n.porosity,
    ),
    Mistake(
        "2g for g",
        "with 2g in the denominator",
        advice="The pipe formula has v²/2g. In a bed the 2 is inside the friction factor.",
        factor=1 / 2,
    ),
]


def _inertial_loss(n: Any) -> Any:
    return granular.ergun(depth=n.depth, viscous_coefficient=0, **bed(n))


def _viscous_loss(n: Any) -> Any:
    return granular.ergun(depth=n.depth, inertial_coefficient=0, **bed(n))


def _from_kinematic(n: Any) -> Any:
    """The same numbers with a fluid. A head loss does not depend on the density taken for it."""
    return n.but(fluid=fluid_of(n.density, n.density * n.kinematic_viscosity, n.gravity))


add(
    Template(
        name="is-it-laminar",
        title="Is it laminar?",
        lesson=2,
        equation="the two Reynolds numbers of a bed, and Ergun's friction factor",
        statement=(
            "A coarse filter runs at [[velocity]]. Its grains have a size of [[diameter]] and a "
            "sphericity of [[sphericity]], and its porosity is [[porosity]]. The water has a "
            "density of [[density]] and a viscosity of [[viscosity]]."
        ),
        given={
            "velocity": Between(300, 600, 20, "m/day"),
            "diameter": Between(1.2, 3, 0.1, "mm"),
            "sphericity": Between(0.7, 0.9, 0.05),
            "porosity": Between(0.4, 0.46, 0.01),
            **water_between(10, 25),
        },
        parts=[
            Numeric(
                "reynolds",
                r"What is the grain Reynolds number, $\mathrm{Re} = \rho v \psi d/\mu$?",
                "",
                lambda n: granular.reynolds(
                    velocity=n.velocity, diameter=n.diameter, sphericity=n.sphericity, fluid=n.fluid
                ),
                hints=["Convert to SI first. A day has 86,400 seconds."],
                mistakes=_REYNOLDS_SLIPS,
            ),
            Numeric(
                "bed_reynolds",
                r"What is the bed Reynolds number, $\mathrm{Re}_b = \mathrm{Re}/(1-\varepsilon)$?",
                "",
                lambda n: n.reynolds / (1 - n.porosity),
                hints=[r"Use your answer to (a). $1-\varepsilon$ is the fraction that is solid."],
                why="By the usual rule the flow is laminar if this is below 10.",
                mistakes=[
                    mistakes.POROSITY_SWAPPED,
                    Mistake(
                        "multiplied by 1−ε",
                        "by multiplying by 1−ε",
                        advice="Divide by it.",
                        factor=lambda n: (1 - n.porosity) ** 2,
                    ),
                ],
                marks=1,
            ),
            Numeric(
                "share",
                "What fraction of Ergun's head loss would the Blake-Kozeny equation miss?",
                "",
                lambda n: granular.inertial_share(bed_reynolds=n.bed_reynolds),
                hints=[r"It keeps the $150/\mathrm{Re}_b$ in $f_b$, and misses the 1.75."],
                why=r"It misses the 1.75 in $f_b = 150/\mathrm{Re}_b + 1.75$.",
                mistakes=[
                    Mistake(
                        "grain for bed Reynolds number",
                        "with Re in place of Re_b",
                        swap=lambda n: {"bed_reynolds": n.reynolds},
                    ),
                    Mistake(
                        "share of the viscous loss",
                        "by dividing by the viscous loss alone",
                        advice="Divide by the whole loss.",
                        answer=lambda n: 1.75 * n.bed_reynolds / 150,
                    ),
                ],
                working=(
                    r"$$\text{fraction missed} = \frac{1.75}{150/\mathrm{Re}_b + 1.75} = "
                    r"\frac{1.75}{150/[[bed_reynolds]] + 1.75}$$"
                ),
            ),
        ],
    )
)

add(
    Template(
        name="three-steps-to-a-head-loss",
        title="Three steps to a head loss",
        lesson=2,
        level=2,
        equation=r"Ergun's friction factor, $f_b = 150/\mathrm{Re}_b + 1.75$",
        keep_equation=True,
        statement=(
            "A high-rate wastewater filter holds [[depth]] of coarse sand with a grain size of "
            "[[diameter]], a sphericity of [[sphericity]] and a porosity of [[porosity]]. It runs "
            "at [[velocity]]. The water is at [[temperature]]: its density is [[density]] and its "
            "viscosity [[viscosity]]."
        ),
        given={
            "depth": Between(1.2, 2, 0.1, "m"),
            "diameter": Between(2, 3.5, 0.1, "mm"),
            "sphericity": Between(0.75, 0.9, 0.05),
            "porosity": Between(0.38, 0.44, 0.01),
            "velocity": Between(500, 800, 25, "m/day"),
            **water_between(12, 25),
        },
        parts=[
            Numeric(
                "bed_reynolds",
                "What is the bed Reynolds number, "
                r"$\mathrm{Re}_b = \rho v \psi d/(\mu(1-\varepsilon))$?",
                "",
                lambda n: granular.bed_reynolds(**bed(n)),
                hints=[
                    "Convert to SI first. A day has 86,400 seconds.",
                    "The filtration rate is the superficial velocity, so it goes in as it is.",
                ],
                mistakes=[*_REYNOLDS_SLIPS, mistakes.SOLIDS_DROPPED],
            ),
            Numeric(
                "friction_factor",
                "What is the bed friction factor?",
                "",
                lambda n: granular.friction_factor(bed_reynolds=n.bed_reynolds),
                hints=[r"With $\mathrm{Re}_b$ above 10, you need both terms."],
                mistakes=[
                    Mistake(
                        "inertia left out",
                        "with the viscous term alone",
                        advice="Add the 1.75.",
                        answer=lambda n: 150 / n.bed_reynolds,
                    ),
                    Mistake(
                        "1−ε used twice",
                        "with 150(1−ε)/Re_b",
                        advice="Re_b already contains the 1−ε. Books that write it use Re.",
                        swap=lambda n: {"bed_reynolds": n.bed_reynolds / (1 - n.porosity)},
                    ),
                ],
                marks=1,
            ),
            Numeric(
                "head_loss",
                "What is the head loss?",
                "m",
                lambda n: granular.friction_head_loss(
                    friction_factor=n.friction_factor, depth=n.depth, **bed(n)
                ),
                hints=[r"$h = f_b\,v^2 L (1-\varepsilon)/(g\,\varepsilon^3\,\psi d)$."],
                mistakes=[
                    *_INERTIAL_SLIPS,
                    mistakes.VELOCITY_IN_M_PER_DAY,
                    mistakes.DIAMETER_IN_MM,
                    mistakes.PORE_VELOCITY,
                ],
            ),
        ],
    )
)

add(
    Template(
        name="support-gravel-in-a-wash",
        title="The support gravel during a wash",
        lesson=2,
        level=2,
        equation="Ergun's equation, with the constants 150 and 1.75",
        keep_equation=True,
        statement=(
            "Wash water rises at [[velocity]] through [[depth]] of support gravel, which does not "
            "move. The stones have a size of [[diameter]] and a sphericity of [[sphericity]], and "
            "the porosity is [[porosity]]. The kinematic viscosity is [[kinematic_viscosity]]. "
            "Take g = 32.17 ft/s², and 1 ft³/s = 448.8 gpm."
        ),
        given={
            "velocity": Between(15, 23, 0.5, "gpm/ft2"),
            "depth": Between(8, 16, 1, "inch"),
            "diameter": OneOf([0.125, 0.1875, 0.25, 0.375], "inch"),
            "sphericity": Between(0.75, 0.9, 0.05),
            "porosity": Between(0.36, 0.42, 0.01),
            "kinematic_viscosity": OneOf([1.06e-5, 1.21e-5, 1.41e-5], "ft2/s"),
            "density": Fixed(1000, "kg/m3"),
        },
        parts=[
            Numeric(
                "viscous_loss",
                "How much head does the viscous term give?",
                "ft",
                lambda n: _viscous_loss(_from_kinematic(n)),
                hints=[
                    "The constants have no unit, so feet and seconds work as well as SI. Put the "
                    "rate in ft/s, and both lengths in ft.",
                    r"Write $\nu$ for $\mu/\rho$ in the Blake-Kozeny term.",
                ],
                mistakes=[
                    mistakes.unconverted("diameter", "inch", "ft"),
                    mistakes.unconverted("depth", "inch", "ft"),
                    mistakes.unconverted("velocity", "gpm/ft2", "ft/s"),
                    mistakes.SPHERICITY_LEFT_OUT,
                    mistakes.PORE_VELOCITY,
                ],
                working=(
                    r"In feet and seconds, $v = [[velocity:ft/s]]$, $L = [[depth:ft]]$ and "
                    "$d = [[diameter:ft]]$.\n\n"
                    r"$$\begin{aligned} h_V &= \frac{150\,\nu\,v\,L\,(1-\varepsilon)^2}"
                    r"{g\,\varepsilon^3\,(\psi d)^2} \\[6pt] &= \frac{150\,"
                    r"([[kinematic_viscosity]])([[velocity:ft/s]])([[depth:ft]])"
                    r"(1 - [[porosity]])^2}{([[gravity:ft/s2]])([[porosity]])^3"
                    r"([[sphericity]] \times [[diameter:ft]])^2} \end{aligned}$$"
                ),
            ),
            Numeric(
                "inertial_loss",
                "How much does the inertial term give?",
                "ft",
                lambda n: _inertial_loss(_from_kinematic(n)),
                hints=[
                    r"It has $v^2$, first powers of $1-\varepsilon$ and $\psi d$, and no $\nu$."
                ],
                mistakes=[*_INERTIAL_SLIPS, mistakes.PORE_VELOCITY],
                working=(
                    r"$$h_I = \frac{1.75\,v^2 L\,(1-\varepsilon)}{g\,\varepsilon^3\,\psi d} = "
                    r"\frac{1.75\,([[velocity:ft/s]])^2([[depth:ft]])(1 - [[porosity]])}"
                    r"{([[gravity:ft/s2]])([[porosity]])^3([[sphericity]] \times "
                    r"[[diameter:ft]])}$$"
                ),
            ),
            Numeric(
                "doubled_loss",
                "What would the whole loss be at twice the wash rate?",
                "ft",
                lambda n: 2 * n.viscous_loss + 4 * n.inertial_loss,
                hints=["Scale each term by its own power of the velocity."],
                why="The viscous term doubles, and the inertial term grows four times.",
                mistakes=[
                    Mistake(
                        "loss taken as linear",
                        "by doubling both terms",
                        answer=lambda n: 2 * (n.viscous_loss + n.inertial_loss),
                    ),
                    Mistake(
                        "loss taken as quadratic",
                        "by taking four times both terms",
                        answer=lambda n: 4 * (n.viscous_loss + n.inertial_loss),
                    ),
                ],
                working=(
                    r"$$2 h_V + 4 h_I = 2 \times [[viscous_loss]] + 4 \times [[inertial_loss]]$$"
                ),
                marks=1,
            ),
        ],
    )
)

add(
    Template(
        name="flow-under-a-fixed-head",
        title="How much will the gravel pass?",
        lesson=2,
        level=3,
        equation="Ergun's equation, written as $h = B_1 v + B_2 v^2$",
        keep_equation=True,
        statement=(
            "Storm water drains through [[depth]] of gravel under a head of [[head_loss]]. The "
            "stones have a size of [[diameter]] and a sphericity of [[sphericity]], and the "
            "porosity is [[porosity]]. The water has a density of [[density]] and a viscosity of "
            "[[viscosity]]."
        ),
        given={
            "depth": Between(0.5, 0.9, 0.05, "m"),
            "head_loss": Between(0.15, 0.4, 0.05, "m"),
            "diameter": Between(4, 8, 0.5, "mm"),
            "sphericity": Between(0.7, 0.9, 0.05),
            "porosity": Between(0.36, 0.43, 0.01),
            **water_between(5, 20),
            "trial_velocity": Fixed(0.01, "m/s", symbol="v_1"),
            "storm": Between(400, 900, 50, "m3/h", symbol="Q"),
        },
        parts=[
            Numeric(
                "linear",
                "What is $B_1$?",
                "s",
                lambda n: _viscous_loss(n.but(velocity=n.trial_velocity)) / n.trial_velocity,
                hints=["It is the Blake-Kozeny equation with the velocity left out."],
                mistakes=[
                    slip
                    for slip in KOZENY_SLIPS
                    if slip not in (mistakes.VELOCITY_IN_M_PER_H, mistakes.PORE_VELOCITY)
                ],
                symbol="B_1",
            ),
            Numeric(
                "quadratic",
                "What is $B_2$?",
                "s2/m",
                lambda n: _inertial_loss(n.but(velocity=n.trial_velocity)) / n.trial_velocity**2,
                hints=["It is the inertial term with the $v^2$ left out."],
                mistakes=[*_INERTIAL_SLIPS, mistakes.DIAMETER_IN_MM],
                symbol="B_2",
            ),
            Numeric(
                "velocity",
                "What superficial velocity does the head drive?",
                "m/h",
                lambda n: granular.forchheimer_velocity(
                    head_loss=n.head_loss, linear=n.linear, quadratic=n.quadratic
                ),
                hints=["Solve $B_2 v^2 + B_1 v - h = 0$, and keep the positive root."],
                working=(
                    r"$$\begin{aligned} v &= \frac{\sqrt{B_1^2 + 4 B_2 h} - B_1}{2 B_2} \\[6pt] "
                    r"&= \frac{\sqrt{([[linear]])^2 + 4\,([[quadratic]])([[head_loss]])} - "
                    r"[[linear]]}{2\,([[quadratic]])} = [[velocity:m/s]] \end{aligned}$$"
                ),
                mistakes=[
                    Mistake(
                        "inertia left out",
                        "with the viscous term alone",
                        advice="Check the Reynolds number of that answer: it is far above 10.",
                        answer=lambda n: n.head_loss / n.linear,
                    ),
                    Mistake(
                        "viscosity left out",
                        "with the inertial term alone",
                        answer=lambda n: (n.head_loss / n.quadratic) ** 0.5,
                    ),
                ],
            ),
            Numeric(
                "area",
                "What area of gravel will pass a storm flow of [[storm]]?",
                "m2",
                lambda n: n.storm / n.velocity,
                hints=["The superficial velocity is the flow per area of the whole bed."],
                mistakes=[mistakes.PORE_VELOCITY],
                marks=1,
            ),
        ],
    )
)

add(
    Template(
        name="two-readings-of-a-bed",
        title="Two readings, and a prediction",
        lesson=2,
        level=3,
        equation="Forchheimer's equation, $h = B_1 v + B_2 v^2$",
        keep_equation=True,
        statement=(
            "Nobody knows the size or the porosity of a crushed medium. A column of it loses "
            "[[slow_loss]] at [[slow]], and [[fast_loss]] at [[fast]]."
        ),
        given={
            "linear_drawn": Between(8, 16, 0.5, "s"),
            "quadratic_drawn": Between(500, 900, 20, "s2/m"),
            "slow": Between(4, 6, 1, "mm/s", symbol="v_1"),
            "fast": Between(16, 22, 1, "mm/s", symbol="v_2"),
            "slow_loss": Derived(
                lambda n: n.linear_drawn * n.slow + n.quadratic_drawn * n.slow**2, "m", symbol="h_1"
            ),
            "fast_loss": Derived(
                lambda n: n.linear_drawn * n.fast + n.quadratic_drawn * n.fast**2, "m", symbol="h_2"
            ),
            "velocity": Between(28, 36, 1, "mm/s"),
            "thickening": Between(1.3, 1.7, 0.1, symbol="n_nu"),
        },
        parts=[
            Numeric(
                "quadratic",
                "What is $B_2$?",
                "s2/m",
                lambda n: (n.fast_loss / n.fast - n.slow_loss / n.slow) / (n.fast - n.slow),
                hints=[
                    "Divide the equation by $v$. What does $h/v$ against $v$ look like?",
                    "It is a straight line, and $B_2$ is its slope. Use m/s.",
                ],
                why="$h/v = B_1 + B_2 v$ is a straight line with the slope $B_2$.",
                mistakes=[
                    Mistake("velocity left in mm/s", "with the velocities in mm/s", factor=1e-6),
                    Mistake(
                        "viscosity left out",
                        "by taking the faster reading as wholly inertial",
                        answer=lambda n: n.fast_loss / n.fast**2,
                    ),
                ],
                symbol="B_2",
            ),
            Numeric(
                "linear",
                "What is $B_1$?",
                "s",
                lambda n: n.slow_loss / n.slow - n.quadratic * n.slow,
                hints=["Put your $B_2$ back into either reading."],
                mistakes=[
                    Mistake(
                        "inertia left out",
                        "by taking the slower reading as wholly viscous",
                        answer=lambda n: n.slow_loss / n.slow,
                    )
                ],
                symbol="B_1",
            ),
            Numeric(
                "head_loss",
                "In winter the kinematic viscosity is [[thickening]] times that in the test. What "
                "will the column lose then, at [[velocity]]?",
                "m",
                lambda n: n.thickening * n.linear * n.velocity + n.quadratic * n.velocity**2,
                hints=["Which of the two coefficients contains the viscosity?"],
                why="Only $B_1$ contains the viscosity, so only it is multiplied by the ratio of "
                r"the viscosities, $n_\nu$.",
                mistakes=[
                    Mistake(
                        "viscosity scales both terms",
                        "by scaling both terms with the viscosity",
                        swap=lambda n: {"quadratic": n.thickening * n.quadratic},
                    ),
                    Mistake(
                        "viscosity not updated",
                        "with the viscosity of the test",
                        swap=lambda n: {"thickening": 1.0},
                    ),
                ],
            ),
        ],
    )
)
