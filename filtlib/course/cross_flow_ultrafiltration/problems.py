"""Calculations for lesson 18."""

from typing import Any

from filtlib import membrane
from filtlib.course.shared import mistakes
from filtlib.course.shared.givens import water_between
from filtlib.course.shared.membranes import TO_SI_FLUX, lmh_as_si
from filtlib.membrane.transfer import sherwood
from filtlib.practice.bank import add
from filtlib.practice.givens import Between, Derived, OneOf
from filtlib.practice.mistakes import Mistake
from filtlib.practice.template import Numeric, Template
from filtlib.units.functions import exp, log

_SIGN_OF_THE_FILM = Mistake(
    "sign of J/k reversed",
    "with exp(−J/k) in place of exp(J/k)",
    advice="The wall is more concentrated than the bulk.",
    swap=lambda n: {"flux": -n.flux},
)
_LIMITING_FLUX = Numeric(
    "limit",
    "What is the limiting flux?",
    "L/m2/h",
    lambda n: membrane.gel_flux(**n.arguments("bulk", "gel", "mass_transfer")),
    hints=[r"Put the wall at the gel concentration: $J = k_m \ln(C_g/C_B)$.", TO_SI_FLUX],
    why="The flux stops rising when the wall reaches the gel concentration.",
    mistakes=[mistakes.BASE_TEN, lmh_as_si(-1)],
    symbol="J_lim",
)


def _stage(n: Any, flow: Any, feed: Any, product: Any) -> Any:
    film = n.arguments("gel", "mass_transfer")
    return membrane.stage_area(flow=flow, feed=feed, product=product, **film)


def _flux_at_the_inlet(inlet: str, outlet: str) -> Mistake:
    return Mistake(
        "flux at the inlet's concentration",
        "with the flux at the concentration that enters the stage",
        advice="A well-mixed stage works at the concentration that leaves it.",
        factor=lambda n: log(n.gel / getattr(n, outlet)) / log(n.gel / getattr(n, inlet)),
    )


def _plateau_at(n: Any, bulk: Any) -> Any:
    return membrane.gel_flux(bulk=bulk, gel=n.gel_drawn, mass_transfer=n.transfer_drawn)


add(
    Template(
        name="protein-at-the-wall",
        title="Protein at the wall",
        lesson=18,
        equation="the film model, and the gel model",
        statement=(
            "A membrane fully retains a protein, whose bulk concentration is [[bulk]]. The flux is "
            "[[flux]] and the mass-transfer coefficient is [[mass_transfer]]. The protein forms a "
            "gel at [[gel]]."
        ),
        given={
            "bulk": Between(4, 15, 1, "g/L"),
            "flux": Between(22, 40, 2, "L/m2/h"),
            "mass_transfer": Between(5e-6, 8e-6, 5e-7, "m/s"),
            "gel": Between(200, 300, 20, "g/L"),
        },
        parts=[
            Numeric(
                "wall",
                "What is the concentration at the membrane's wall?",
                "g/L",
                lambda n: membrane.wall_concentration(
                    **n.arguments("bulk", "flux", "mass_transfer")
                ),
                hints=[r"With $C_p = 0$, the film model is $C_m = C_B \exp(J/k_m)$.", TO_SI_FLUX],
                mistakes=[
                    _SIGN_OF_THE_FILM,
                    Mistake(
                        "straight profile in the film",
                        "with 1 + J/k in place of exp(J/k)",
                        advice="That holds only when J is far below k.",
                        answer=lambda n: n.bulk * (1 + n.flux / n.mass_transfer),
                    ),
                ],
            ),
            _LIMITING_FLUX,
        ],
    )
)

add(
    Template(
        name="plateau-in-a-tube",
        title="The plateau in a tube",
        lesson=18,
        level=2,
        equation=r"$\mathrm{Sh} = k_m d_h/D = 0.023\,\mathrm{Re}_c^{0.8}\,\mathrm{Sc}^{0.33}$, "
        "and the gel model",
        keep_equation=True,
        statement=(
            "A solution with [[bulk]] of protein flows at [[cross_velocity]] along membrane tubes "
            "with a bore of [[channel_diameter]]. The protein is fully retained, has a diffusivity "
            "of [[diffusivity]], and forms a gel at [[gel]]. The liquid is at [[temperature]]: "
            "take its density as [[density]] and its viscosity as [[viscosity]]."
        ),
        given={
            "bulk": Between(10, 40, 5, "g/L"),
            "cross_velocity": Between(1.5, 3.5, 0.1, "m/s"),
            "channel_diameter": OneOf([10, 12, 15, 20, 25], "mm"),
            "diffusivity": Between(4e-11, 9e-11, 5e-12, "m2/s", symbol="D"),
            "gel": Between(200, 300, 20, "g/L"),
            **water_between(12, 30),
        },
        parts=[
            Numeric(
                "channel_reynolds",
                r"What is the tube's Reynolds number, $\rho u_c d_h/\mu$?",
                "",
                lambda n: membrane.channel_reynolds(
                    **n.arguments("cross_velocity", "channel_diameter", "fluid")
                ),
                hints=["Put the bore in m and the viscosity in Pa·s."],
                why="Above 4000 the flow is turbulent, as the correlation needs.",
                mistakes=[
                    mistakes.unconverted("channel_diameter", "mm", "m", "bore"),
                    mistakes.VISCOSITY_IN_MPA_S,
                    Mistake("radius for diameter", "with the tube's radius", factor=0.5),
                ],
                marks=1,
            ),
            Numeric(
                "schmidt",
                "What is the Schmidt number?",
                "",
                lambda n: membrane.schmidt(**n.arguments("diffusivity", "fluid")),
                hints=[r"$\mathrm{Sc} = \mu/(\rho D)$. For a protein it is many thousands."],
                mistakes=[mistakes.KINEMATIC_FOR_DYNAMIC],
                marks=1,
            ),
            Numeric(
                "mass_transfer",
                "What is the mass-transfer coefficient?",
                "m/s",
                lambda n: (
                    sherwood("turbulent", n.channel_reynolds, n.schmidt)
                    * n.diffusivity
                    / n.channel_diameter
                ),
                hints=[r"Find Sh from (a) and (b). Then $k_m = \mathrm{Sh}\,D/d_h$."],
                mistakes=[mistakes.unconverted("channel_diameter", "mm", "m", "bore")],
                # A power of 1/3 for 0.33, as many books print it, adds about 3%.
                tolerance=0.04,
            ),
            _LIMITING_FLUX,
        ],
    )
)

add(
    Template(
        name="gel-from-two-plateaus",
        title="The gel concentration from two tests",
        lesson=18,
        level=3,
        equation=r"the gel model, $J = k_m \ln(C_g/C_B)$",
        statement=(
            "A fully retained enzyme is tested twice at the same cross-flow velocity. At [[weak]] "
            "the limiting flux is [[weak_flux]]. At [[strong]] it is [[strong_flux]]. Assume that "
            "the mass-transfer coefficient does not depend on the concentration."
        ),
        given={
            "transfer_drawn": Between(15, 35, 1, "L/m2/h"),
            "gel_drawn": Between(180, 320, 10, "g/L"),
            "weak": Between(5, 12, 1, "g/L", symbol="C_1"),
            "strong": Between(45, 70, 5, "g/L", symbol="C_2"),
            "weak_flux": Derived(lambda n: _plateau_at(n, n.weak), "L/m2/h", symbol="J_1"),
            "strong_flux": Derived(lambda n: _plateau_at(n, n.strong), "L/m2/h", symbol="J_2"),
            "least_flux": Between(8, 12, 1, "L/m2/h", symbol="J_3"),
        },
        parts=[
            Numeric(
                "mass_transfer",
                "What is the mass-transfer coefficient?",
                "L/m2/h",
                lambda n: (n.weak_flux - n.strong_flux) / log(n.strong / n.weak),
                hints=["Write the gel model for each test, and subtract one from the other."],
                why=r"$C_g$ cancels in the difference: $J_1 - J_2 = k_m \ln(C_2/C_1)$.",
                mistakes=[
                    Mistake(
                        "log₁₀ for ln",
                        "with log₁₀ in place of ln",
                        advice="The gel model has the natural logarithm.",
                        factor=log(10),
                    )
                ],
            ),
            Numeric(
                "gel",
                "What is the gel concentration?",
                "g/L",
                lambda n: membrane.wall_concentration(
                    bulk=n.strong, flux=n.strong_flux, mass_transfer=n.mass_transfer
                ),
                hints=["On the plateau, the wall is at the gel concentration. Use either test."],
                mistakes=[
                    Mistake(
                        "two tests mixed",
                        "with the flux of one test and the concentration of the other",
                        swap=lambda n: {"strong": n.weak},
                    )
                ],
                tolerance=0.03,
            ),
            Numeric(
                "product",
                "The plant needs a flux of at least [[least_flux]]. What is the highest bulk "
                "concentration that it can reach?",
                "g/L",
                lambda n: n.gel * exp(-n.least_flux / n.mass_transfer),
                hints=["Solve the gel model for the bulk concentration."],
                mistakes=[
                    Mistake(
                        "sign of J/k reversed",
                        "with exp(J/k) in place of exp(−J/k)",
                        advice="The bulk must stay below the gel concentration.",
                        swap=lambda n: {"least_flux": -n.least_flux},
                    )
                ],
                tolerance=0.03,
            ),
        ],
    )
)

add(
    Template(
        name="one-stage-or-two",
        title="One stage or two?",
        lesson=18,
        level=3,
        equation="a balance on each well-mixed stage, and the gel model",
        statement=(
            "A feed-and-bleed plant must take [[flow]] of a solution from [[feed]] to [[product]] "
            "of protein. The protein is fully retained and forms a gel at [[gel]]. Each stage "
            "works at its limiting flux, with a mass-transfer coefficient of [[mass_transfer]]."
        ),
        given={
            "flow": Between(2, 8, 0.5, "m3/h"),
            "feed": Between(6, 12, 1, "g/L", symbol="C_f"),
            "product": Between(90, 130, 10, "g/L"),
            "gel": Between(220, 300, 20, "g/L"),
            "mass_transfer": Between(20, 34, 2, "L/m2/h"),
            "between": Between(30, 45, 5, "g/L", symbol="C_1"),
        },
        parts=[
            Numeric(
                "area",
                "What area does a single stage need?",
                "m2",
                lambda n: _stage(n, n.flow, n.feed, n.product),
                hints=[
                    "All the protein leaves in the bleed. That gives the bleed, and so the "
                    "permeate flow.",
                    "The whole stage is at the product's concentration.",
                ],
                mistakes=[
                    _flux_at_the_inlet("feed", "product"),
                    Mistake(
                        "feed for permeate flow",
                        "with the feed flow in place of the permeate flow",
                        advice="The bleed does not pass through the membrane.",
                        factor=lambda n: 1 / (1 - n.feed / n.product),
                    ),
                ],
            ),
            Numeric(
                "first_area",
                "Two stages in series are used instead, with [[between]] between them. What area "
                "does the first need?",
                "m2",
                lambda n: _stage(n, n.flow, n.feed, n.between),
                hints=["Repeat (a), with the first stage's own outlet."],
                mistakes=[_flux_at_the_inlet("feed", "between")],
                symbol="A_1",
            ),
            Numeric(
                "second_area",
                "What area does the second need?",
                "m2",
                lambda n: _stage(n, n.flow * n.feed / n.between, n.between, n.product),
                hints=["Its feed is the first stage's bleed, $Q C_f/C_1$."],
                why="Only the first stage's bleed, $Q C_f/C_1$, enters the second.",
                mistakes=[
                    _flux_at_the_inlet("between", "product"),
                    Mistake(
                        "whole feed to the second stage",
                        "with the plant's whole feed entering the second stage",
                        advice="The first stage has removed most of the water.",
                        factor=lambda n: n.between / n.feed,
                    ),
                ],
                symbol="A_2",
            ),
        ],
    )
)

add(
    Template(
        name="concentrate-a-batch",
        title="Concentrating a batch",
        lesson=18,
        equation="the batch balance, $C_c = C_B (V_0/V_f)^X$",
        statement=(
            "A well-mixed tank holds [[volume]] of a solution with [[bulk]] of an enzyme. "
            "Ultrafiltration reduces it to [[final_volume]]. The enzyme's rejection stays at "
            "[[rejection]]."
        ),
        given={
            "volume": Between(800, 2000, 100, "L", symbol="V_0"),
            "bulk": Between(2, 8, 0.5, "g/L"),
            "final_volume": Between(100, 200, 20, "L"),
            "rejection": Between(0.8, 0.93, 0.01, symbol="X"),
        },
        parts=[
            Numeric(
                "product",
                "What is the final concentration?",
                "g/L",
                lambda n: membrane.batch_concentration(
                    **n.arguments("bulk", "volume", "final_volume", "rejection")
                ),
                hints=["Raise the ratio of the volumes to the power $X$."],
                mistakes=[
                    Mistake(
                        "full rejection assumed",
                        "if no enzyme passes the membrane",
                        swap=lambda n: {"rejection": 1.0},
                    ),
                    Mistake(
                        "X and 1−X swapped",
                        "with 1−X as the power",
                        swap=lambda n: {"rejection": 1 - n.rejection},
                    ),
                ],
            ),
            Numeric(
                "lost",
                "What mass of enzyme is lost in the permeate?",
                "kg",
                lambda n: n.bulk * n.volume - n.product * n.final_volume,
                hints=["Compare the mass in the tank before and after. Keep four figures in (a)."],
                mistakes=[
                    Mistake(
                        "permeate at its first concentration",
                        "if the permeate keeps its first concentration",
                        advice="The permeate grows stronger as the tank does.",
                        answer=lambda n: (1 - n.rejection) * n.bulk * (n.volume - n.final_volume),
                    ),
                    Mistake(
                        "kept for lost",
                        "for the mass that stays in the tank",
                        answer=lambda n: n.product * n.final_volume,
                    ),
                ],
                symbol="m",
                tolerance=0.03,
            ),
        ],
    )
)

add(
    Template(
        name="wash-out-the-salt",
        title="Washing out the salt",
        lesson=18,
        level=2,
        equation=r"diafiltration at constant volume, $x_D = \exp(-N_D(1 - X))$",
        statement=(
            "A well-mixed tank holds [[volume]] of protein solution. Diafiltration with pure water "
            "must lower its salt from [[salt]] to [[target]]. The rejection is [[rejection]] for "
            "the salt and [[protein_rejection]] for the protein."
        ),
        given={
            "volume": Between(200, 600, 50, "L"),
            "salt": Between(8, 30, 2, "g/L", symbol="C_1"),
            "target": OneOf([0.1, 0.2, 0.3, 0.5], "g/L", symbol="C_2"),
            "rejection": Between(0.08, 0.2, 0.02, symbol="X"),
            "protein_rejection": Between(0.95, 0.98, 0.005, symbol="X_2"),
        },
        parts=[
            Numeric(
                "diavolumes",
                "How many diavolumes are needed? Do not round to a whole number.",
                "",
                lambda n: membrane.diavolumes(
                    fraction_left=n.target / n.salt, rejection=n.rejection
                ),
                hints=["The fraction left is the ratio of the two concentrations. Take its ln."],
                mistakes=[
                    mistakes.BASE_TEN,
                    Mistake(
                        "rejection of the salt left out",
                        "if the salt passes freely",
                        swap=lambda n: {"rejection": 0.0},
                    ),
                ],
            ),
            Numeric(
                "water",
                "What volume of wash water is that?",
                "L",
                lambda n: n.diavolumes * n.volume,
                hints=["One diavolume is the volume in the tank."],
                mistakes=[
                    Mistake(
                        "tank counted as wash water",
                        "if the liquid in the tank counts as the first diavolume",
                        swap=lambda n: {"diavolumes": n.diavolumes - 1},
                    )
                ],
                symbol="V_w",
                marks=1,
            ),
            Numeric(
                "lost",
                "What fraction of the protein is lost?",
                "",
                lambda n: (
                    1
                    - membrane.diafiltration(diavolumes=n.diavolumes, rejection=n.protein_rejection)
                ),
                hints=["The same law holds for the protein, with its own rejection."],
                mistakes=[
                    Mistake(
                        "kept for lost",
                        "for the fraction that stays in the tank",
                        answer=lambda n: exp(-n.diavolumes * (1 - n.protein_rejection)),
                    ),
                    Mistake(
                        "loss of one pass",
                        "with 1−X as the loss",
                        advice="Every diavolume takes some more.",
                        answer=lambda n: 1 - n.protein_rejection,
                    ),
                ],
                symbol="x",
            ),
        ],
    )
)

add(
    Template(
        name="observed-and-true-rejection",
        title="Observed and true rejection",
        lesson=18,
        level=2,
        equation="the film model",
        statement=(
            "At a flux of [[flux]], samples show [[bulk]] of a polymer in the bulk and "
            "[[permeate]] in the permeate. The mass-transfer coefficient is [[mass_transfer]]."
        ),
        given={
            "flux": Between(24, 40, 2, "L/m2/h"),
            "bulk": Between(6, 10, 0.5, "g/L"),
            "permeate": Between(2, 4, 0.2, "g/L", symbol="C_p"),
            "mass_transfer": Between(6e-6, 9e-6, 5e-7, "m/s"),
        },
        parts=[
            Numeric(
                "wall",
                "What is the concentration at the membrane's wall?",
                "g/L",
                lambda n: membrane.wall_concentration(
                    **n.arguments("bulk", "permeate", "flux", "mass_transfer")
                ),
                hints=[r"$C_m - C_p = (C_B - C_p)\exp(J/k_m)$.", TO_SI_FLUX],
                mistakes=[
                    _SIGN_OF_THE_FILM,
                    Mistake(
                        "permeate left out of the film",
                        "if the polymer is fully retained",
                        swap=lambda n: {"permeate": 0 * n.permeate},
                    ),
                ],
            ),
            Numeric(
                "true_rejection",
                "What is the true rejection, as a fraction?",
                "",
                lambda n: membrane.rejection(feed=n.wall, permeate=n.permeate),
                hints=["Compare the permeate with the liquid that touches the membrane."],
                mistakes=[
                    Mistake(
                        "observed for true rejection",
                        "for the observed rejection",
                        advice="The true rejection uses the wall's concentration.",
                        swap=lambda n: {"wall": n.bulk},
                    )
                ],
                tolerance=0.01,
            ),
        ],
    )
)
