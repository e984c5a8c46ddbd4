"""Calculation problems for lesson 04."""

from typing import Any

from filtlib import cake
from filtlib.course.shared.cakes import (
    QUARTER_RULE_MISSED,
    area_not_squared,
    final_flow_part,
    line,
    mean_for_final,
    time_part,
)
from filtlib.practice.bank import add, revise
from filtlib.practice.givens import Between, Fixed, OneOf
from filtlib.practice.mistakes import Mistake
from filtlib.practice.template import Numeric, Template
from filtlib.units import Q
from filtlib.units.functions import log, round_up
from filtlib.units.registry import as_latex


def _ratios(n: Any) -> dict[str, Any]:
    return {"area_ratio": n.area / n.test_area, "pressure_ratio": n.pressure / n.test_pressure}


def _cycle(n: Any) -> dict[str, Any]:
    return n.arguments("slope", "downtime", "wash_per_filtrate", "rate_fraction")


def _presses(n: Any) -> float:
    """The presses needed, before rounding."""
    best = cake.cycle_output(
        volume=cake.best_batch(**_cycle(n)), intercept=n.intercept, **_cycle(n)
    )
    return float(n.demand / best)


def _cycle_working(n: Any) -> str:
    batch = {"volume": n.volume, **line(n)}
    filtering, rate = cake.filtration_time(**batch), cake.final_flow(**batch)
    washing = cake.wash_time(
        wash_volume=n.wash_per_filtrate * n.volume, flow=rate, rate_fraction=n.rate_fraction
    )
    return (
        f"Filtering takes $t = aV^2 + bV$ = {filtering}, and ends at $Q = 1/(2aV + b)$ = {rate}. "
        f"So the wash takes $t_w = wV/(f_w Q)$ = {washing}.\n\n"
        r"$$Q_\mathrm{mean} = \frac{V}{t + t_w + t_d} = \frac{[[volume]]}"
        f"{{{as_latex(filtering)} + {as_latex(washing)} + [[downtime:s]]}}$$"
    )


def _wash_at_another_pressure(
    question: str, rate_fraction: float, *more: Mistake, working: str | None = None
) -> Numeric:
    return Numeric(
        "wash_time",
        question,
        "min",
        lambda n: cake.wash_time(
            wash_volume=n.wash_volume,
            flow=n.flow,
            pressure_ratio=n.wash_pressure / n.pressure,
            rate_fraction=rate_fraction,
        ),
        hints=[
            "The cake has stopped growing, so the wash flows at a steady rate.",
            "Start from the final rate of filtration. Flow is in proportion to pressure.",
            r"$t_w = V_w\,\Delta P/(f_w Q\,\Delta P_w)$. The wash's path decides $f_w$.",
        ],
        working=working,
        mistakes=[
            Mistake(
                "wash pressure not rescaled",
                "with the wash at the filtering pressure",
                advice="Multiply the final rate by the washing pressure over the filtering one.",
                swap=lambda n: {"wash_pressure": n.pressure},
            ),
            mean_for_final(swap=lambda n: {"flow": 1 / (n.slope * n.volume + n.intercept)}),
            *more,
        ],
    )


_WASH_LEFT_OUT = Mistake(
    "wash left out of the cycle",
    "with the wash left out",
    swap=lambda n: {"wash_per_filtrate": 0.0},
)
_FULL_RATE_WASH = Mistake(
    QUARTER_RULE_MISSED.name,
    QUARTER_RULE_MISSED.phrase,
    advice=QUARTER_RULE_MISSED.advice,
    swap=lambda n: {"rate_fraction": 1.0},
)
_PRESSURE_NOT_SCALED = Mistake(
    "filtering pressure not rescaled",
    "with the pressure left as it was in the test",
    swap=lambda n: {"pressure": n.test_pressure},
)

add(
    Template(
        name="through-wash-a-press",
        title="Through-washing a press",
        lesson=4,
        equation="the filtration equation with no cloth, $t = aV^2$, and the quarter rule",
        statement=(
            "At constant pressure, a plate-and-frame press gives [[volume]] of filtrate in "
            "[[time]], and its frames are then full. The cloth's resistance is negligible. The "
            "cake is through-washed with [[wash_volume]] of water at the same pressure. The water "
            "is as viscous as the filtrate."
        ),
        given={
            "volume": Between(8, 20, 0.5, "m3"),
            "time": Between(40, 90, 5, "min"),
            "wash_volume": Between(1, 2.5, 0.1, "m3"),
        },
        parts=[
            Numeric(
                "flow",
                "What is the flow of filtrate at the end of the filtration?",
                "m3/min",
                lambda n: n.volume / (2 * n.time),
                hints=[
                    "Differentiate $t = aV^2$, and take the reciprocal.",
                    "$dV/dt = 1/(2aV)$, and $a = t/V^2$.",
                ],
                why="With no cloth, the final rate is half of the mean rate.",
                mistakes=[mean_for_final(factor=2)],
            ),
            Numeric(
                "wash_time",
                "How long does the wash take?",
                "min",
                lambda n: cake.wash_time(
                    wash_volume=n.wash_volume, flow=n.flow, rate_fraction=0.25
                ),
                hints=["The wash crosses twice the thickness of cake, through half of the area."],
                why="Through-washing runs at a quarter of the final rate.",
                mistakes=[QUARTER_RULE_MISSED, mean_for_final(factor=0.5)],
            ),
        ],
    )
)

add(
    Template(
        name="scale-up-a-cake-test",
        title="From a cake test to the plant",
        lesson=4,
        level=2,
        equation=r"$t/V = aV + b$, with $a \propto 1/(A^2\Delta P)$ and $b \propto 1/(A\Delta P)$",
        statement=(
            "A test on [[test_area]] at [[test_pressure]] gives a plot of $t/V$ against $V$ with "
            "a slope of [[test_slope]] and an intercept of [[test_intercept]]. The cake is rigid. "
            "A plant filter of [[area]], with the same cloth, is to collect [[volume]] of "
            "filtrate at [[pressure]]."
        ),
        given={
            "test_area": OneOf([0.08, 0.1, 0.12], "m2", symbol="A_1"),
            "test_pressure": Between(150, 250, 25, "kPa", symbol="dP_1"),
            "test_slope": Between(3e5, 6e5, 0.2e5, "s/m6", symbol="a_1"),
            "test_intercept": Between(15000, 30000, 1000, "s/m3", symbol="b_1"),
            "area": Between(3, 5, 0.5, "m2"),
            "pressure": Between(350, 500, 25, "kPa"),
            "volume": Between(2.5, 4, 0.1, "m3"),
            "wash_volume": Between(0.3, 0.8, 0.05, "m3"),
            "wash_pressure": Between(175, 300, 25, "kPa", symbol="dP_w"),
        },
        parts=[
            Numeric(
                "slope",
                "What is the plant filter's slope?",
                "s/m6",
                lambda n: cake.scaled_slope(slope=n.test_slope, **_ratios(n)),
                hints=[
                    "Divide by the square of the ratio of areas, and by the ratio of pressures."
                ],
                mistakes=[area_not_squared(lambda n: n.area / n.test_area), _PRESSURE_NOT_SCALED],
            ),
            Numeric(
                "intercept",
                "What is its intercept?",
                "s/m3",
                lambda n: cake.scaled_intercept(intercept=n.test_intercept, **_ratios(n)),
                hints=[r"$R_m$ is the same as in the test, and $b = \mu R_m/(A\Delta P)$."],
                mistakes=[
                    Mistake(
                        "V_eq not scaled with area",
                        "with the test's equivalent volume kept for the larger filter",
                        advice="The cloth equals a fixed thickness of cake, so its equivalent "
                        "volume grows with the area.",
                        factor=lambda n: n.test_area / n.area,
                    ),
                    _PRESSURE_NOT_SCALED,
                ],
            ),
            time_part("How long does the filtration take?", "min"),
            final_flow_part("L/s"),
            _wash_at_another_pressure(
                "The cake is washed with [[wash_volume]] at [[wash_pressure]]. The wash follows "
                "the filtrate's path, and is as viscous. How long does it take?",
                1,
                Mistake(
                    "quarter rule misapplied",
                    "with a quarter of the final rate",
                    advice="That rule is only for through-washing in a press.",
                    factor=4,
                ),
            ),
        ],
    )
)

add(
    Template(
        name="gentle-wash-us",
        title="A gentler wash, in US units",
        lesson=4,
        level=2,
        equation="the final rate of filtration, $1/(2aV + b)$, and the quarter rule",
        statement=(
            "At [[pressure]], a plate-and-frame press obeys $t/V = aV + b$, with $a$ = [[slope]] "
            "and $b$ = [[intercept]]. Its frames are full of rigid cake after [[volume]] of "
            "filtrate. A US gallon is 3.785 L, but you can work in gallons throughout."
        ),
        given={
            "pressure": Between(55, 80, 5, "psi"),
            "slope": Between(0.002, 0.004, 0.0001, "s/gal2"),
            "intercept": Between(0.5, 1.2, 0.05, "s/gal"),
            "volume": Between(700, 1100, 50, "gal"),
            "wash_volume": Between(60, 120, 10, "gal"),
            "wash_pressure": Between(30, 45, 5, "psi", symbol="dP_w"),
        },
        parts=[
            final_flow_part(
                "gal/min",
                r"$$Q = \frac{1}{2aV + b} = \frac{1}{2\,([[slope]])\,([[volume]]) + [[intercept]]}"
                r" = [[flow:gal/s]]$$",
            ),
            _wash_at_another_pressure(
                "How long does it take to through-wash the cake with [[wash_volume]] at "
                "[[wash_pressure]]? The wash is as viscous as the filtrate.",
                0.25,
                QUARTER_RULE_MISSED,
                working="Through-washing runs at a quarter of the final rate, scaled by its "
                r"pressure. $$t_w = \frac{4V_w}{Q}\,\frac{\Delta P}{\Delta P_w} = "
                r"\frac{4 \times [[wash_volume]]}{[[flow]]} \times "
                r"\frac{[[pressure]]}{[[wash_pressure]]}$$",
            ),
        ],
    )
)

add(
    Template(
        name="wash-a-cake-clean",
        title="How much wash water?",
        lesson=4,
        level=2,
        equation=(
            r"the two-stage wash curve: after $W$ pore volumes, the fraction of mother liquor "
            r"left is $x_r = (1-W_d)\exp[-(W-W_d)/(1-W_d)]$"
        ),
        keep_equation=True,
        statement=(
            "A cake [[depth]] thick covers [[area]]. Its porosity is [[porosity]], and its pores "
            "are full of mother liquor. A wash displaces a fraction $W_d$ = [[displaced]] of the "
            "liquor before the outflow starts to be diluted."
        ),
        given={
            "depth": Between(15, 40, 1, "mm"),
            "area": Between(10, 30, 1, "m2"),
            "porosity": Between(0.55, 0.7, 0.01),
            "displaced": Between(0.4, 0.7, 0.05, symbol="W_d"),
            "first_ratio": OneOf([1, 1.2, 1.4]),
            "target": OneOf([0.002, 0.005, 0.01], symbol="x_r"),
        },
        parts=[
            Numeric(
                "left",
                "What fraction of the liquor is left after a wash of $W$ = [[first_ratio]]?",
                "",
                lambda n: cake.filtrate_left(wash_ratio=n.first_ratio, displaced=n.displaced),
                hints=["Work out the exponent first. Give a fraction, or a percentage with its %."],
                mistakes=[
                    Mistake(
                        "outflow for what is left",
                        "for the outflow's concentration, not for what is left in the cake",
                        factor=lambda n: 1 / (1 - n.displaced),
                    )
                ],
                working=r"$$x_r = (1 - [[displaced]])\exp\left(-\frac{[[first_ratio]] - "
                r"[[displaced]]}{1 - [[displaced]]}\right)$$",
            ),
            Numeric(
                "wash_ratio",
                "How many pore volumes of wash bring that fraction down to [[target]]?",
                "",
                lambda n: n.displaced + (1 - n.displaced) * log((1 - n.displaced) / n.target),
                hints=[
                    "Set the fraction left equal to the target, and take natural logarithms.",
                    r"With a target $x_r$, that gives $(W - W_d)/(1 - W_d) = \ln((1 - W_d)/x_r)$.",
                ],
                mistakes=[
                    Mistake(
                        "displacement left out",
                        "without the wash that the displacement used",
                        answer=lambda n: (1 - n.displaced) * log((1 - n.displaced) / n.target),
                    )
                ],
                symbol="W",
            ),
            Numeric(
                "wash_volume",
                "What volume of water is that?",
                "m3",
                lambda n: n.wash_ratio * n.porosity * n.area * n.depth,
                hints=[r"One pore volume is $\varepsilon A L$."],
                mistakes=[
                    Mistake(
                        "cake for pore volume",
                        "with the whole cake's volume in place of its pores'",
                        factor=lambda n: 1 / n.porosity,
                    )
                ],
                marks=1,
            ),
        ],
    )
)

add(
    Template(
        name="presses-for-a-duty",
        title="The best cycle, and how many presses",
        lesson=4,
        level=3,
        equation=(
            r"the best batch, $V = \sqrt{t_d/(a(1 + 2w/f_w))}$, where $f_w$ is the wash rate over "
            "the final rate"
        ),
        statement=(
            "A press obeys $t/V = aV + b$, with $a$ = [[slope]] and $b$ = [[intercept]]. Its "
            "frames can be chosen to suit the batch. The wash volume is $w$ = "
            "[[wash_per_filtrate]] times the filtrate's, and the cake is through-washed at the "
            "filtering pressure. The wash is as viscous as the filtrate. Emptying and closing "
            "the press take $t_d$ = [[downtime]]."
        ),
        given={
            "slope": Between(15, 40, 1, "s/m6"),
            "intercept": Between(15, 40, 1, "s/m3"),
            "wash_per_filtrate": Between(0.1, 0.2, 0.01, symbol="w"),
            "downtime": Between(20, 45, 5, "min"),
            "rate_fraction": Fixed(0.25, symbol="f_w"),
            "demand": Between(12, 24, 1, "m3/h", symbol="Q_total"),
        },
        require=lambda n: 0.15 < _presses(n) % 1 < 0.85,
        parts=[
            Numeric(
                "volume",
                "What batch of filtrate gives the greatest output?",
                "m3",
                lambda n: cake.best_batch(**_cycle(n)),
                hints=["For through-washing, $f_w$ is a quarter. Put the downtime in seconds."],
                mistakes=[_FULL_RATE_WASH, _WASH_LEFT_OUT],
            ),
            Numeric(
                "output",
                "What is one press's mean output of filtrate, over the whole cycle?",
                "m3/h",
                lambda n: cake.cycle_output(volume=n.volume, intercept=n.intercept, **_cycle(n)),
                hints=[
                    "Divide the batch by the sum of three times: filtering, washing and downtime.",
                    "Filtering takes $aV^2 + bV$, and washing takes $wV(2aV + b)/f_w$.",
                ],
                working=_cycle_working,
                mistakes=[
                    _FULL_RATE_WASH,
                    _WASH_LEFT_OUT,
                    Mistake(
                        "downtime left out",
                        "with the downtime left out",
                        swap=lambda n: {"downtime": Q(0, "s")},
                    ),
                ],
                symbol="Q_mean",
                marks=3,
            ),
            Numeric(
                "filters",
                "How many presses in parallel give a mean of at least [[demand]], with no spare?",
                "",
                lambda n: round_up(n.demand / n.output),
                hints=["Divide the duty by one press's mean output, and round up."],
                working=lambda n: (
                    f"[[demand]] ÷ [[output]] = {float(n.demand / n.output):.2f}, rounded up."
                ),
                mistakes=[
                    Mistake(
                        "presses rounded down",
                        "by rounding down",
                        advice="That many would give less than the duty.",
                        answer=lambda n: round_up(n.demand / n.output) - 1,
                    )
                ],
                tolerance=0,
                marks=1,
            ),
        ],
    )
)

revise("presses-for-a-duty", given={"demand": Between(12, 48, 1, "m3/h", symbol="Q_total")})

add(
    Template(
        name="wash-of-another-viscosity",
        title="Washing a syrup out with water",
        lesson=4,
        level=2,
        equation="the final rate of filtration, $1/(2aV + b)$, and Darcy's law for the wash",
        statement=(
            "At constant pressure, a filter obeys $t/V = aV + b$, with $a$ = [[slope]] and $b$ = "
            "[[intercept]]. It collects [[volume]] of a syrup whose viscosity is [[viscosity]]. "
            "The rigid cake is then washed along the filtrate's path, at the same pressure, with "
            "[[wash_volume]] of water whose viscosity is [[wash_viscosity]]. Take the pores to "
            "be full of water for the whole wash."
        ),
        given={
            "slope": Between(300, 700, 20, "s/m6"),
            "intercept": Between(250, 500, 25, "s/m3"),
            "volume": Between(1.5, 2.5, 0.1, "m3"),
            "viscosity": Between(2.4, 3.4, 0.1, "mPa s"),
            "wash_volume": Between(0.6, 1.2, 0.05, "m3"),
            "wash_viscosity": Between(0.9, 1.1, 0.05, "mPa s", symbol="mu_w"),
        },
        parts=[
            final_flow_part("L/s"),
            Numeric(
                "wash_time",
                "How long does the wash take?",
                "min",
                lambda n: cake.wash_time(
                    wash_volume=n.wash_volume,
                    flow=n.flow,
                    viscosity_ratio=n.wash_viscosity / n.viscosity,
                ),
                hints=[
                    "The cake and the pressure are the same. Only the viscosity has changed.",
                    r"Flow is proportional to $1/\mu$, so $t_w = n_\mu V_w/Q$, where $n_\mu$ is "
                    "the wash's viscosity over the filtrate's.",
                ],
                mistakes=[
                    Mistake(
                        "wash viscosity ignored",
                        "with the wash as viscous as the filtrate",
                        advice="Multiply the time by the wash's viscosity over the filtrate's.",
                        swap=lambda n: {"wash_viscosity": n.viscosity},
                    ),
                    Mistake(
                        "viscosity ratio inverted",
                        "with the two viscosities swapped",
                        advice="A less viscous wash flows faster, and takes less time.",
                        factor=lambda n: (n.viscosity / n.wash_viscosity) ** 2,
                    ),
                    mean_for_final(swap=lambda n: {"flow": 1 / (n.slope * n.volume + n.intercept)}),
                ],
            ),
        ],
    )
)
