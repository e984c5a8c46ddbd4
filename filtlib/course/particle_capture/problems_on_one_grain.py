"""Calculations for lesson 09: one grain."""

from typing import Any

from filtlib import granular
from filtlib.course.shared import mistakes
from filtlib.course.shared.givens import water_between
from filtlib.practice.bank import add
from filtlib.practice.givens import Between, Fixed, OneOf
from filtlib.practice.mistakes import Mistake
from filtlib.practice.template import Choice, Numeric, Template
from filtlib.units import Q

PARTICLE_RADIUS = Mistake(
    "radius for diameter",
    "with the particle's radius in place of its diameter",
    swap=lambda n: {"particle_diameter": n.particle_diameter / 2},
)


def _yao_total(n: Any) -> Any:
    return n.by_diffusion + n.by_interception + n.by_settling


def _leading_mechanism(n: Any) -> str:
    efficiencies = {
        "Diffusion.": n.by_diffusion,
        "Interception.": n.by_interception,
        "Settling.": n.by_settling,
    }
    return max(efficiencies, key=efficiencies.__getitem__)


add(
    Template(
        name="three-ways-to-a-grain",
        title="Three ways to reach a grain",
        lesson=9,
        level=2,
        equation=(
            r"Yao's model: $\eta_I = 1.5\,(d_p/d)^2$, $\eta_G = g(\rho_p-\rho)d_p^2/(18\mu v)$ "
            r"and $\eta_D = 4.04\,(D_B/(vd))^{2/3}$, with $D_B = k_BT/(3\pi\mu d_p)$"
        ),
        keep_equation=True,
        statement=(
            "Particles of [[particle_diameter]] with a density of [[particle_density]] flow at "
            "[[velocity]] through [[diameter]] sand. The water is at [[temperature]], with a "
            "density of [[density]] and a viscosity of [[viscosity]]. Boltzmann's constant is "
            "[[boltzmann]]."
        ),
        given={
            "particle_diameter": OneOf([0.3, 0.5, 0.8, 3, 4, 6, 8], "um"),
            "particle_density": OneOf([1010, 1050, 1200, 1500], "kg/m3"),
            "velocity": Between(5, 12, 0.5, "m/h"),
            "diameter": Between(0.45, 0.8, 0.05, "mm"),
            **water_between(5, 15),
            "boltzmann": Fixed(1.381e-23, "J/K", symbol="k_B"),
        },
        parts=[
            Numeric(
                "by_interception",
                "What is the efficiency by interception?",
                "",
                lambda n: granular.interception_efficiency(
                    particle_diameter=n.particle_diameter, diameter=n.diameter
                ),
                hints=["Put both sizes in the same unit: 1 mm is 1000 µm."],
                mistakes=[mistakes.DIAMETER_IN_MM, PARTICLE_RADIUS],
                symbol="eta_I",
                marks=1,
            ),
            Numeric(
                "by_settling",
                "What is the efficiency by settling?",
                "",
                lambda n: granular.settling_efficiency(
                    particle_diameter=n.particle_diameter,
                    particle_density=n.particle_density,
                    velocity=n.velocity,
                    fluid=n.fluid,
                ),
                hints=["It is Stokes' settling velocity over the filtration rate, both in m/s."],
                mistakes=[
                    mistakes.VELOCITY_IN_M_PER_H,
                    mistakes.VISCOSITY_IN_MPA_S,
                    PARTICLE_RADIUS,
                    Mistake(
                        "buoyancy forgotten",
                        "with ρ_p in place of ρ_p − ρ",
                        factor=lambda n: n.particle_density / (n.particle_density - n.density),
                    ),
                ],
                symbol="eta_G",
            ),
            Numeric(
                "diffusivity",
                "What is the particles' diffusivity?",
                "m2/s",
                lambda n: granular.particle_diffusivity(
                    particle_diameter=n.particle_diameter,
                    temperature=n.temperature,
                    viscosity=n.viscosity,
                    boltzmann=n.boltzmann,
                ),
                hints=["The temperature must be in kelvin: add 273.15."],
                mistakes=[
                    Mistake(
                        "temperature left in °C",
                        "with the temperature in °C",
                        advice="Use kelvin.",
                        swap=lambda n: {"temperature": Q(n.temperature.magnitude, "K")},
                    ),
                    mistakes.VISCOSITY_IN_MPA_S,
                    mistakes.ROOM_VISCOSITY,
                    PARTICLE_RADIUS,
                ],
                symbol="D_B",
                marks=1,
            ),
            Numeric(
                "by_diffusion",
                "What is the efficiency by diffusion?",
                "",
                lambda n: granular.diffusion_efficiency(
                    diffusivity=n.diffusivity, diameter=n.diameter, velocity=n.velocity
                ),
                hints=["Here $d$ is the grain's size, in metres, and $v$ is in m/s."],
                mistakes=[mistakes.VELOCITY_IN_M_PER_H, mistakes.DIAMETER_IN_MM],
                symbol="eta_D",
            ),
            Choice(
                "leader",
                "Which brings the most particles to the grains?",
                {
                    "Diffusion.": "It brings most of the smallest particles: up to 1 µm, or a few "
                    "µm if they are light.",
                    "Interception.": "It brings most of the large particles that are only a little "
                    "denser than water.",
                    "Settling.": "It brings most of the large particles that are much denser than "
                    "water.",
                },
                answer=_leading_mechanism,
                hints=["The three efficiencies add up. Which is the largest?"],
            ),
        ],
    )
)

add(
    Template(
        name="hardest-size-to-catch",
        title="The hardest size to catch",
        lesson=9,
        level=3,
        equation=(
            r"Yao's model, in which $\eta_D \propto d_p^{-2/3}$, while $\eta_I$ and $\eta_G$ are "
            r"both proportional to $d_p^2$"
        ),
        keep_equation=True,
        statement=(
            "For particles of [[trial_size]] in a certain filter, the single-collector efficiency "
            "is [[by_diffusion]] by diffusion, [[by_interception]] by interception and "
            "[[by_settling]] by settling."
        ),
        given={
            "trial_size": Fixed(1, "um", symbol="d_1"),
            "by_diffusion": Between(1.8e-4, 3e-4, 1e-5, symbol="eta_D"),
            "by_interception": Between(3e-6, 7e-6, 1e-6, symbol="eta_I"),
            "by_settling": Between(8e-6, 2.4e-5, 1e-6, symbol="eta_G"),
        },
        parts=[
            Numeric(
                "particle_diameter",
                "Which size is caught least?",
                "um",
                lambda n: (
                    n.trial_size
                    * (n.by_diffusion / (3 * (n.by_interception + n.by_settling))) ** (3 / 8)
                ),
                hints=[
                    r"With $d_p$ in µm, $\eta = \eta_D\,d_p^{-2/3} + (\eta_I + \eta_G)\,d_p^2$.",
                    r"Its slope is zero where $d_p^{8/3} = \eta_D/(3(\eta_I + \eta_G))$.",
                ],
                why="Scale each efficiency with the size, and set the derivative of the sum to "
                "zero.",
                mistakes=[
                    Mistake(
                        "crossing for minimum",
                        "where the falling and rising terms are equal",
                        advice="At the minimum their slopes cancel, not their values.",
                        factor=3 ** (3 / 8),
                    )
                ],
                marks=3,
            ),
            Numeric(
                "efficiency",
                "What is the total efficiency at that size?",
                "",
                lambda n: (
                    n.by_diffusion * (n.trial_size / n.particle_diameter) ** (2 / 3)
                    + (n.by_interception + n.by_settling)
                    * (n.particle_diameter / n.trial_size) ** 2
                ),
                hints=["Scale each of the three to your size from (a), then add them."],
                mistakes=[Mistake("size not updated", "for 1 µm particles", answer=_yao_total)],
                tolerance=0.01,
            ),
        ],
    )
)
