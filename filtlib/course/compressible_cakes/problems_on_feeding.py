"""Calculation problems for lesson 05: feeding at a constant rate."""

from typing import Any

from filtlib import cake
from filtlib.course.shared import mistakes
from filtlib.course.shared.cakes import CLOTH_LEFT_OUT, filtrate, line, slurry, two_lost
from filtlib.practice.bank import add
from filtlib.practice.givens import Between
from filtlib.practice.mistakes import Mistake
from filtlib.practice.template import Numeric, Template
from filtlib.units.registry import as_latex


def _constant_rate_working(n: Any) -> str:
    volume = (n.flow * n.time).to("m3")
    of_cake = (n.resistance_per_mass * n.solids_per_filtrate * volume / n.area).to("1/m")
    total = as_latex(of_cake + n.medium_resistance)
    return (
        rf"By then $V = Qt$ = {volume}, so the cake's resistance is $\alpha cV/A$ = {of_cake}. "
        "Add the cloth's, for the total $R$.\n\n"
        r"$$\Delta P = \frac{\mu Q R}{A} = \frac{([[viscosity:Pa s]])\,([[flow:m3/s]])"
        rf"\,({total})}}{{[[area]]}}$$"
    )


add(
    Template(
        name="cake-at-constant-rate",
        title="The pressure at a constant rate",
        lesson=5,
        equation=r"the equation for constant rate, $\Delta P = \mu Q(\alpha c Qt/A + R_m)/A$",
        statement=(
            "A piston pump feeds a filter of [[area]], which gives a steady [[flow]] of filtrate "
            "with a viscosity of [[viscosity]]. The slurry leaves [[solids_per_filtrate]] of dry "
            "solids per volume of filtrate. The rigid cake has a specific resistance of "
            "[[resistance_per_mass]], and the cloth has a resistance of [[medium_resistance]]."
        ),
        given={
            "area": Between(8, 12, 1, "m2"),
            "flow": Between(6, 9, 0.5, "m3/h"),
            **filtrate(),
            "solids_per_filtrate": Between(15, 25, 1, "kg/m3"),
            "resistance_per_mass": Between(5e10, 12e10, 0.5e10, "m/kg"),
            "medium_resistance": Between(1e11, 2e11, 0.1e11, "1/m"),
            "time": Between(20, 40, 5, "min"),
        },
        parts=[
            Numeric(
                "first_pressure",
                "What is the pressure drop at the start?",
                "kPa",
                lambda n: n.viscosity * n.medium_resistance * n.flow / n.area,
                hints=["At the start there is no cake. Convert the flow to m³/s."],
                mistakes=[
                    mistakes.unconverted("flow", "m3/h", "m3/s"),
                    mistakes.VISCOSITY_IN_MPA_S,
                ],
                symbol="dP_m",
                marks=1,
            ),
            Numeric(
                "pressure",
                "What is it after [[time]]?",
                "kPa",
                lambda n: cake.constant_rate_pressure(
                    flow=n.flow,
                    time=n.time,
                    area=n.area,
                    medium_resistance=n.medium_resistance,
                    **slurry(n),
                ),
                hints=[r"The cake's resistance is $\alpha cV/A$. Add the cloth's to it."],
                working=_constant_rate_working,
                mistakes=[
                    Mistake(
                        "2 carried into constant rate",
                        "with the cake's term halved",
                        advice="That 2 comes from integrating at constant pressure. There is no "
                        "integral here.",
                        swap=lambda n: {"time": n.time / 2},
                    ),
                    mistakes.unconverted("time", "min", "s"),
                ],
            ),
        ],
    )
)

add(
    Template(
        name="rate-then-pressure",
        title="A gentle start",
        lesson=5,
        level=2,
        equation="$dt/dV = 2aV + b$, which holds once the pressure has reached its limit",
        keep_equation=True,
        statement=(
            "A press is fed so that it gives a steady [[flow]] of filtrate, until the pressure "
            "reaches its limit. It then runs on at that pressure. At the limit, the press has a "
            "slope $a$ = [[slope]] and an intercept $b$ = [[intercept]]."
        ),
        given={
            "flow": Between(9, 13, 0.5, "m3/h"),
            "slope": Between(30, 50, 1, "s/m6"),
            "intercept": Between(25, 60, 5, "s/m3"),
            "volume": Between(7, 10, 0.5, "m3"),
        },
        parts=[
            Numeric(
                "first_volume",
                "How much filtrate has been collected when the pressure reaches its limit?",
                "m3",
                lambda n: cake.switch_volume(flow=n.flow, **line(n)),
                hints=[
                    "At that moment both descriptions are true, so $1/Q = 2aV_1 + b$.",
                    "Put $Q$ in m³/s.",
                ],
                mistakes=[two_lost(factor=2), CLOTH_LEFT_OUT],
                symbol="V_1",
            ),
            Numeric(
                "first_time",
                "When does that happen?",
                "min",
                lambda n: n.first_volume / n.flow,
                hints=["Until then the flow is steady."],
                symbol="t_1",
                marks=1,
            ),
            Numeric(
                "time",
                "How long does it take, from the start, to collect [[volume]]?",
                "min",
                lambda n: (
                    n.first_time
                    + cake.filtration_time(volume=n.volume, **line(n))
                    - cake.filtration_time(volume=n.first_volume, **line(n))
                ),
                hints=[
                    "Integrate $dt/dV$ from $V_1$ to $V$. The first stage's cake is still there.",
                    "The second stage takes $a(V^2 - V_1^2) + b(V - V_1)$.",
                ],
                working="Integrating from $V_1$, the second stage takes $a(V^2 - V_1^2) + "
                "b(V - V_1)$. Add the first stage's $t_1 = V_1(2aV_1 + b)$, and the total is "
                r"$$\begin{aligned} t &= a(V^2 + V_1^2) + bV \\ &= ([[slope]])\left(([[volume]])^2 "
                r"+ ([[first_volume]])^2\right) + ([[intercept]])\,([[volume]]) \end{aligned}$$",
                mistakes=[
                    Mistake(
                        "first stage's cake forgotten",
                        "by starting the second stage on a clean cloth",
                        advice="Integrate from V₁ to V, not from 0 to V − V₁.",
                        answer=lambda n: (
                            n.first_time
                            + cake.filtration_time(volume=n.volume - n.first_volume, **line(n))
                        ),
                    ),
                    Mistake(
                        "first stage ignored",
                        "with full pressure from the start",
                        answer=lambda n: cake.filtration_time(volume=n.volume, **line(n)),
                    ),
                ],
                marks=3,
            ),
        ],
    )
)
