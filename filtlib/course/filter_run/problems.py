"""Calculations for lesson 10."""

from typing import Any

from filtlib import granular
from filtlib.course.shared import mistakes
from filtlib.course.shared.mistakes import BASE_TEN
from filtlib.practice.bank import add
from filtlib.practice.givens import Between, Fixed, OneOf
from filtlib.practice.mistakes import Mistake
from filtlib.practice.template import Choice, Numeric, Template
from filtlib.units import Q
from filtlib.units.functions import exp, log

_BREAKTHROUGH = r"$t_b = \dfrac{\sigma_u}{vC_0\lambda_0}\,\ln\dfrac{e^{\lambda_0L}-1}{C_0/C_b-1}$"
# Written out flat: the automatic working stacks these fractions too small to read.
_FEED_RATE = r"([[velocity]])([[feed:kg/m3]])([[clean_coefficient]])"
_FEED_OVER_LIMIT = r"([[feed]])/([[limit]])"
_LOGARITHM = (
    r"\ln\dfrac{\exp\big(([[clean_coefficient]])([[depth]])\big) - 1}{" + _FEED_OVER_LIMIT + " - 1}"
)
_GRAMS = "1 mg/L is 1 g/m³, or 0.001 kg/m³."


def _breakthrough(n: Any) -> Any:
    return granular.breakthrough_time(
        filtrate_limit=n.limit,
        depth=n.depth,
        velocity=n.velocity,
        concentration=n.feed,
        filter_coefficient=n.clean_coefficient,
        capacity=n.capacity,
    )


def _capacity(n: Any) -> Any:
    return granular.deposit_capacity(
        porosity=n.porosity, deposit_density=n.deposit_density, fill_limit=n.fill_limit
    )


def _gradient(n: Any, dirty_depth: Any) -> Any:
    return granular.clogged_gradient(
        clean_gradient=n.clean_gradient,
        deposit=n.load / dirty_depth,
        porosity=n.porosity,
        deposit_density=n.deposit_density,
    )


def _terminal_time(n: Any) -> Any:
    return (n.terminal_head - n.clean_loss) / n.rise


def _limits_are_apart(n: Any) -> bool:
    ratio = float(_breakthrough(n.but(capacity=_capacity(n))) / _terminal_time(n))
    return 0.4 < ratio < 0.88 or 1.12 < ratio < 2.5


def _suction(n: Any) -> Any:
    return -granular.pressure_head(
        water_depth=n.water_depth, position=n.position, head_loss=n.head_loss
    )


def _capacity_from_the_pilot(n: Any) -> Any:
    return n.trial_capacity * n.time / _breakthrough(n.but(capacity=n.trial_capacity))


def _depth_for_the_run(n: Any) -> Any:
    age = n.velocity * n.feed * n.clean_coefficient * n.wanted_time / n.capacity
    return log(1 + (n.feed / n.limit - 1) * exp(age)) / n.clean_coefficient


add(
    Template(
        name="solids-held-in-a-run",
        title="What a bed holds after a run",
        lesson=10,
        equation="a balance on the solids",
        statement=(
            "A filter runs at [[velocity]] for [[time]]. It is fed [[feed]] of solids, and its "
            "filtrate averages [[concentration]]. The bed is [[depth]] deep, with a porosity of "
            "[[porosity]]. The deposit density, or dry solids per volume of wet deposit, is "
            "[[deposit_density]]."
        ),
        given={
            "velocity": Between(6, 9, 0.5, "m/h"),
            "time": Between(20, 30, 2, "h"),
            "feed": Between(4, 8, 1, "mg/L", symbol="C_0"),
            "concentration": Between(0.3, 0.5, 0.1, "mg/L"),
            "depth": Between(0.7, 0.9, 0.05, "m"),
            "porosity": Between(0.39, 0.45, 0.01),
            "deposit_density": OneOf([15, 20, 25, 30], "kg/m3", symbol="rho_d"),
        },
        parts=[
            Numeric(
                "deposit",
                "What is the mean specific deposit, as dry solids per volume of bed?",
                "kg/m3",
                lambda n: n.velocity * n.time * (n.feed - n.concentration) / n.depth,
                hints=[
                    "Take 1 m² of filter. How many m³ of water pass, and what does each leave?",
                    f"{_GRAMS} Divide the mass by the volume of bed under that 1 m².",
                ],
                why="Each m² passes a volume $vt$, which leaves its solids in a volume $L$ of bed.",
                mistakes=[
                    Mistake(
                        "concentration left in mg/L",
                        "with mg/L taken as kg/m³",
                        advice=_GRAMS,
                        factor=1000,
                    ),
                    Mistake(
                        "filtrate's solids forgotten",
                        "if the filtrate carries nothing away",
                        factor=lambda n: n.feed / (n.feed - n.concentration),
                    ),
                    mistakes.PORE_VELOCITY,
                ],
            ),
            Numeric(
                "filled",
                "What fraction of the pores does that deposit fill?",
                "",
                lambda n: n.deposit / (n.deposit_density * n.porosity),
                hints=[r"$\sigma/\rho_d$ is the deposit's volume in 1 m³ of bed."],
                why=r"In 1 m³ of bed the deposit takes up $\sigma/\rho_d$, and the pores "
                r"$\varepsilon$.",
                mistakes=[
                    mistakes.POROSITY_SWAPPED,
                    Mistake(
                        "share of the bed",
                        "as a fraction of the whole bed",
                        factor=lambda n: n.porosity,
                    ),
                ],
                symbol="n_d",
            ),
        ],
    )
)

add(
    Template(
        name="suction-in-the-sand",
        title="Negative head in the sand, in US units",
        lesson=10,
        level=2,
        equation="the pressure head in a bed, $h_p = H_w + z - h$",
        statement=(
            "A filter has [[water_depth]] of water above its bed. Late in a run the pressure is "
            "lowest [[position]] below the top of the bed, and [[head_loss]] of head is lost on "
            "the way there. That loss has been growing steadily by [[rise]]. "
            "One foot of water is 0.433 psi."
        ),
        given={
            "water_depth": Between(3, 4.5, 0.5, "ft"),
            "position": Between(6, 15, 3, "in"),
            "head_loss": Between(6, 8, 0.2, "ft"),
            "rise": Between(3, 6, 0.5, "in/h"),
            "weight": Fixed(0.433, "psi/ft"),
        },
        require=lambda n: _suction(n) > Q(0.7, "ft"),
        parts=[
            Numeric(
                "suction",
                "The pressure there is below the atmosphere's. How large is this suction, as a "
                "head?",
                "ft",
                _suction,
                hints=["Put all three in feet. $h_p$ comes out negative: give its size."],
                why="The pressure head is negative, and the suction is its size.",
                mistakes=[
                    Mistake(
                        "depth in the bed forgotten",
                        "without the depth z",
                        advice="The water gains pressure as it descends through the bed, too.",
                        swap=lambda n: {"position": 0 * n.position},
                    )
                ],
                working=("$$h - H_w - z = [[head_loss]] - [[water_depth]] - [[position:ft]]$$"),
            ),
            Numeric(
                "pressure",
                "What is that suction as a pressure?",
                "psi",
                lambda n: n.weight * n.suction,
                hints=["Each foot of water stands for 0.433 psi."],
                working=r"$$[[weight]] \times [[suction]]$$",
                marks=1,
            ),
            Numeric(
                "time",
                "How much sooner should the filter have been washed, to keep that pressure "
                "positive?",
                "h",
                lambda n: n.suction / n.rise,
                hints=["The pressure head falls just as fast as the loss grows."],
                why="The pressure head falls just as fast as the loss grows.",
                working=r"$$\frac{[[suction]]}{[[rise:ft/h]]}$$",
                mistakes=[mistakes.unconverted("rise", "in/h", "ft/h", "rate of rise")],
                marks=1,
            ),
        ],
    )
)

add(
    Template(
        name="dirty-top-layer",
        title="Where the deposit lies matters",
        lesson=10,
        level=2,
        equation=r"the gradient of a dirty bed, $I = I_0\,(\varepsilon/(\varepsilon - "
        r"\sigma/\rho_d))^2$",
        keep_equation=True,
        statement=(
            "A bed is [[depth]] deep, with a porosity of [[porosity]]. When clean it loses "
            "[[clean_gradient]] m of head per metre. It now holds [[load]] of solids. The "
            "deposit density, or dry solids per volume of wet deposit, is [[deposit_density]]. "
            "The filtration rate does not change."
        ),
        given={
            "depth": Between(0.6, 0.8, 0.05, "m"),
            "porosity": Between(0.4, 0.44, 0.01),
            "clean_gradient": Between(0.4, 0.7, 0.05, symbol="I_0"),
            "load": Between(0.7, 1.2, 0.05, "kg/m2", symbol="M"),
            "deposit_density": OneOf([15, 20, 25], "kg/m3", symbol="rho_d"),
            "top": OneOf([0.15, 0.2], "m", symbol="L_1"),
        },
        require=lambda n: 0.6 < float(n.load / (n.top * n.deposit_density * n.porosity)) < 0.75,
        parts=[
            Numeric(
                "head_loss",
                "What is the head loss if the solids are spread evenly through the bed?",
                "m",
                lambda n: n.depth * _gradient(n, n.depth),
                hints=[
                    r"The deposit $\sigma$ is the solids per m² over the depth that holds them."
                ],
                why=r"The deposit is $\sigma = M/L$ everywhere, and $h = IL$.",
                mistakes=[
                    Mistake(
                        "gradient not squared",
                        "with the bracket not squared",
                        factor=lambda n: (n.clean_gradient / _gradient(n, n.depth)) ** 0.5,
                    )
                ],
            ),
            Numeric(
                "crowded_loss",
                "What is the bed's head loss if they all lie evenly in the top [[top]]?",
                "m",
                lambda n: n.top * _gradient(n, n.top) + n.clean_gradient * (n.depth - n.top),
                hints=["Treat the bed as two layers, a dirty one and a clean one, and add them."],
                why="Add the dirty layer's loss to that of the clean bed beneath it.",
                mistakes=[
                    Mistake(
                        "clean layer forgotten",
                        "for the dirty layer alone",
                        answer=lambda n: n.top * _gradient(n, n.top),
                    )
                ],
                symbol="h_2",
                marks=3,
            ),
        ],
    )
)

add(
    Template(
        name="which-limit-first",
        title="Which limit comes first?",
        lesson=10,
        level=2,
        equation=rf"linear blocking: $\sigma_u = n_u\varepsilon\rho_d$ and {_BREAKTHROUGH}",
        keep_equation=True,
        statement=(
            "A uniform bed, [[depth]] deep with a porosity of [[porosity]], runs at [[velocity]]. "
            "It is fed [[feed]], and the filtrate's limit is [[limit]]. "
            "A pilot test gave a clean filter "
            "coefficient of [[clean_coefficient]], a deposit density of [[deposit_density]] and a "
            "fill limit of [[fill_limit]]. The head loss starts at [[clean_loss]] and rises "
            "steadily by [[rise]]. The terminal head is [[terminal_head]]."
        ),
        given={
            "depth": Between(0.7, 0.9, 0.05, "m"),
            "porosity": Between(0.39, 0.45, 0.01),
            "velocity": Between(6, 10, 0.5, "m/h"),
            "feed": Between(6, 10, 1, "mg/L", symbol="C_0"),
            "limit": OneOf([0.3, 0.4, 0.5], "mg/L", symbol="C_b"),
            "clean_coefficient": Between(6, 9, 0.5, "1/m", symbol="lam_0"),
            "deposit_density": OneOf([15, 20, 25], "kg/m3", symbol="rho_d"),
            "fill_limit": OneOf([0.7, 0.75, 0.8], symbol="n_u"),
            "clean_loss": Between(0.3, 0.5, 0.05, "m", symbol="h_0"),
            "rise": Between(3, 7, 0.5, "cm/h", symbol="r_t"),
            "terminal_head": OneOf([1.8, 2, 2.2], "m", symbol="h_t"),
        },
        require=_limits_are_apart,
        parts=[
            Numeric(
                "capacity",
                "What is the bed's capacity: the greatest specific deposit that it can hold?",
                "kg/m3",
                _capacity,
                hints=["The fill limit $n_u$ is the fraction of the pores that can fill."],
                mistakes=[mistakes.POROSITY_SWAPPED, mistakes.POROSITY_IN_PER_CENT],
                symbol="sigma_u",
                marks=1,
            ),
            Numeric(
                "breakthrough",
                "When does the filtrate break through?",
                "h",
                _breakthrough,
                hints=[
                    f"{_GRAMS} With the rate in m/h, the time comes out in hours.",
                    "Work out the logarithm on its own. It is between 0.5 and 6.",
                ],
                mistakes=[
                    BASE_TEN,
                    mistakes.PORE_VELOCITY,
                    Mistake(
                        "concentration left in mg/L",
                        "with mg/L taken as kg/m³",
                        advice=_GRAMS,
                        factor=0.001,
                    ),
                    Mistake(
                        "whole bed taken as full",
                        "if the whole bed fills before any solids escape",
                        advice="The front is spread out, so its leading edge arrives much sooner.",
                        answer=lambda n: n.capacity * n.depth / (n.velocity * n.feed),
                    ),
                ],
                working=r"$$t_b = \frac{[[capacity]]}{" + _FEED_RATE + r"}\," + _LOGARITHM + "$$",
                symbol="t_b",
                marks=3,
            ),
            Numeric(
                "terminal",
                "When does the head loss reach the terminal head?",
                "h",
                _terminal_time,
                hints=["The clean bed has used some of the head already."],
                mistakes=[
                    Mistake(
                        "clean loss forgotten",
                        "with the head loss starting from zero",
                        answer=lambda n: n.terminal_head / n.rise,
                    )
                ],
                why="Divide the head that is left to use by the rate at which it is used.",
                working=r"$$\frac{[[terminal_head]] - [[clean_loss]]}{[[rise:m/h]]}$$",
                symbol="t_h",
                marks=1,
            ),
            Choice(
                "change",
                "Which change would lengthen the run?",
                {
                    "A deeper bed.": "Depth delays breakthrough but costs head, so it helps only "
                    "if breakthrough comes first.",
                    "A higher terminal head.": "More head helps only if the terminal head comes "
                    "first.",
                },
                answer=lambda n: (
                    "A deeper bed." if n.breakthrough < n.terminal else "A higher terminal head."
                ),
                hints=["The run ends at the earlier of your two times. Only that one matters."],
            ),
        ],
    )
)

add(
    Template(
        name="pilot-to-full-depth",
        title="From a pilot run to a bed's depth",
        lesson=10,
        level=3,
        equation=rf"linear blocking: at first $C/C_0 = \exp(-\lambda_0L)$, and {_BREAKTHROUGH}",
        keep_equation=True,
        statement=(
            "A pilot column holds [[depth]] of uniform sand, and is fed [[feed]] at [[velocity]]. "
            "Its first filtrate carries [[concentration]]. After [[time]] the filtrate reaches "
            "the limit of [[limit]]. There is no ripening."
        ),
        given={
            "depth": Between(0.5, 0.6, 0.05, "m"),
            "feed": Between(6, 10, 1, "mg/L", symbol="C_0"),
            "velocity": Between(7, 10, 0.5, "m/h"),
            "concentration": Between(0.08, 0.16, 0.01, "mg/L"),
            "limit": Fixed(0.5, "mg/L", symbol="C_b"),
            "time": Between(10, 16, 1, "h", symbol="t_b"),
            "wanted_time": OneOf([24, 30, 36], "h", symbol="t_2"),
            "trial_capacity": Fixed(1, "kg/m3", symbol="sigma_1"),
        },
        parts=[
            Numeric(
                "clean_coefficient",
                "What is the clean filter coefficient?",
                "1/m",
                lambda n: log(n.feed / n.concentration) / n.depth,
                hints=["At the start the bed is clean, and the exponential law holds."],
                mistakes=[BASE_TEN],
                symbol="lam_0",
                tolerance=0.01,
            ),
            Numeric(
                "capacity",
                "What is the sand's capacity: the greatest specific deposit that it can hold?",
                "kg/m3",
                _capacity_from_the_pilot,
                hints=[rf"Rearrange the equation for $t_b$ to give $\sigma_u$. {_GRAMS}"],
                why=r"Rearrange the equation for $t_b$ to give $\sigma_u$.",
                working=r"$$\sigma_u = \frac{" + _FEED_RATE + "([[time]])}{" + _LOGARITHM + "}$$",
                mistakes=[
                    Mistake(
                        "mean deposit for capacity",
                        "as the mean deposit at breakthrough",
                        advice="The lower part of the bed is still nearly clean then.",
                        answer=lambda n: n.velocity * n.feed * n.time / n.depth,
                    )
                ],
                symbol="sigma_u",
            ),
            Numeric(
                "full_depth",
                "What depth of this sand lasts [[wanted_time]], with the same water and rate?",
                "m",
                _depth_for_the_run,
                hints=[
                    r"Work out $E = \exp(vC_0\lambda_0t/\sigma_u)$ for the new time.",
                    r"Then $e^{\lambda_0L} = 1 + E\,(C_0/C_b - 1)$.",
                ],
                why="Find $E$ for the new time, then solve the same equation for the depth.",
                working=(
                    r"$$\ln E = \frac{" + _FEED_RATE + "([[wanted_time]])}{[[capacity]]}$$\n\n"
                    r"$$L_2 = \frac{\ln\big(1 + E\,[" + _FEED_OVER_LIMIT + r" - 1]\big)}"
                    "{[[clean_coefficient]]}$$"
                ),
                mistakes=[
                    Mistake(
                        "depth in proportion to time",
                        "by scaling the depth with the time",
                        advice="Part of the depth is needed even at the start, and does not grow.",
                        answer=lambda n: n.depth * n.wanted_time / n.time,
                    )
                ],
                symbol="L_2",
                marks=3,
            ),
        ],
    )
)
