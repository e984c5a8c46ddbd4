"""The figures in lesson 16's prose that its cells do not show: see `prose.py`."""

import math
import tempfile
from pathlib import Path

from filtlib import Q, cake, explore, granular, membrane, readings, show, water
from tests.laboratory.student import Student

PRESS = {"area": "0.05 m2", "pressure": "200 kPa"}
SOLIDS = {"solids_per_filtrate": "25 kg/m3"}
POSITIONS = {"fit-window": [{"last": 12}, {"first": 2, "last": 12}]}
GIVEN = [
    # The constants that the samples were made from, as their files state.
    r"$\alpha = 1.5 \times 10^{11}$ m/kg and $R_m = 8 \times 10^{10}$",
    "$d_{10}$ = 0.55 mm and a uniformity coefficient of 1.5",
    "with 600 L/(m²·h)",
    r"40-hour run, made with $\lambda_0$ = 7 per metre, $\rho_d$ = 20 kg/m³ and $n_u$ = 0.75",
    "0:30 | 210,5",
    "1:00 | 340,0",
    "is 0:30 half a minute",
    r"$\varepsilon$ = 0.40",
    "a porosity of 0.5 and a grain density of 2710 kg/m³",
    "from 4 to 7 cm, and the first 4 cm",
    "an error of 0.01",
    "0.20 L/min through a column of 50 mm diameter. It loses 150 mm of head over 300 mm of sand",
    "whose porosity is 0.42",
    "reads 3% high",
    "the area to 2%, the pressure to 2.5% and $c$ to 4%",
    "gains 0.5 L",
    "20 s at 1 L, 47 s at 2 L and 125 s at 4 L",
    "the slope to 3%",
    "50 ± 1 mm, and the pressure is 100 ± 4 kPa",
    "At ± 0.2 mm",
]


def _cake():
    log = readings.filtrate_log(readings.sample("cake"))
    every, early, right, *narrower = (
        show.cake_report(log.window(first=first, last=last), **PRESS, **SOLIDS)
        for first, last in [(0, 14), (0, 12), (2, 12), (3, 12), (2, 11), (3, 11)]
    )
    unit = cake.Filter(slope=1, intercept=1, **PRESS)
    a = Q("1.5e11 m/kg") / unit.resistance_per_mass(**SOLIDS) * unit.slope
    b = Q("8e10 1/m") / unit.medium_resistance() * unit.intercept
    slope = right["slope"].value
    return {
        r"as $1.8 \times 10^{11}$": every["cake resistance"].value,
        r"finds $1.1 \times 10^{11}$": early["cake resistance"].value,
        r"third $1.5 \times 10^{11}$": right["cake resistance"].value,
        r"$a = 3.76 \times 10^6$ s/m⁶ and $b$ = 8010": [a, b],
        "17% too high": every["slope"].value / a - 1,
        "29% too low": 1 - early["slope"].value / a,
        "by 3% at most": max(abs(x["slope"].value / slope - 1) for x in narrower),
        "stopped at reading 12": explore.fit_window(log).log.number[-1],
    }


def _membrane():
    log = readings.filtrate_log(readings.sample("membrane"), fluid=water("22 degC"))
    fits = {
        Q(minutes, "min"): log.window(first=31, last=31 + 12 * minutes).fouling_fit(area="13.4 cm2")
        for minutes in range(5, 35, 5)
    }
    enough = next(time for time, fit in fits.items() if fit.decisive)
    law = log.window(first=31, last=540).fouling_fit(area="13.4 cm2").best
    start, rate = law.initial_flux, law.fouling_rate
    left = membrane.hermia_flux(
        law="intermediate", initial_flux=start, fouling_rate=rate, time=enough
    )
    return {
        "**30 minutes**": enough,
        "3.9 per hour, $J/J_0$ is then 0.34": [rate.to("1/h"), (left / start).to("")],
        "at 10 minutes": next(time for time, x in fits.items() if x.best.law != "intermediate"),
    }


def _exercises():
    time, volume = Q([20, 47, 125], "s"), Q([1, 2, 4], "L")
    y, x = (time[1:] - time[0]) / (volume[1:] - volume[0]), volume[1:] + volume[0]
    a = (y[1] - y[0]) / (x[1] - x[0])
    b = y[0] - a * x[0]
    unlagged = a * volume[0] ** 2 + b * volume[0]
    return {
        "a factor of 60": (Q("1 h") / Q("1 min")).to(""),
        "collected 1.5 L": (Q("7 cm") - Q("4 cm")) * Q("0.5 L/cm"),
        "27 s/L, at $V + V_1$ = 3 L": [y[0], x[0]],
        "35 s/L, at 5 L": [y[1], x[1]],
        "**4 s/L²**": a,
        "**15 s/L**": b,
        r"$4 \times 10^6$ s/m⁶ and 15 000 s/m³": [a, b],
        "= 19 s. So the lag was **1 s**": [unlagged, time[0] - unlagged],
        "diameter's 2%": 1 / 50,
        "uncertainty of 9.4%": math.hypot(0.03, 4 / 50, 0.04),
        "falls to 5.2%": math.hypot(0.03, 4 * 0.2 / 50, 0.04),
        "bring it to 8.9%": math.hypot(4 / 50, 0.04),
    }


def _at_the_bench(test, **boxes):
    """Each result's value and uncertainty for a sample, in the report's own units."""
    with tempfile.TemporaryDirectory() as folder:
        return Student(Path(folder), test).press("sample").type(**boxes).results()


def _backwards():
    alpha, doubt = _at_the_bench("cake")["cake resistance"]
    chalk = _at_the_bench("cake", porosity="0.5", grain_density="2710 kg/m3")["grain size"][0]
    window = readings.filtrate_log(readings.sample("cake")).window(first=2, last=12)
    free, held = (
        show.cake_report(window, **PRESS, **SOLIDS, medium_resistance=cloth)["cake resistance"]
        for cloth in (None, "8e10 1/m")
    )
    rate, bed, lifted = map(_at_the_bench, ["constant-rate", "packed-column", "fluidization"])
    column = readings.column_test(readings.sample("packed-column"))
    each = granular.conductivity_from_test(
        velocity=column.velocity, head_loss=column.head_loss, depth="400 mm"
    )
    loose, tight = (granular.permeability(diameter="1 mm", porosity=x) for x in (0.41, 0.4))
    return {
        "uncertain by 6.5%": doubt / alpha,
        "$v$ = 0.4 mm/s and a slope of 598 Pa/s": [
            Q("1.2 L/min") / Q("0.05 m2"),
            Q(rate["slope"][0], "Pa/s"),
        ],
        r"$\alpha = 1.49 \times 10^{11}$ m/kg. It": Q(rate["cake resistance"][0], "m/kg"),
        "loses 55 mm at 1 mm/s": [column.head_loss[1], column.velocity[1]],
        "gives 7.3 mm/s": each[1],
        "only 6.4 mm/s": each[-1],
        r"$K = 7.5 \times 10^{-10}$": Q(bed["permeability"][0], "m2"),
        "$d$ = 0.79 mm": Q(bed["grain size"][0], "mm"),
        "changes $d$ by 5%": 1 - (tight / loose) ** 0.5,
        "come out at 1.2 µm": Q(chalk, "um"),
        "from 1.6% to 0.6%": [x.scatter / x.value for x in (free, held)],
        "lifts at 6.3 mm/s, with a head loss of 289 mm": [
            Q(lifted["minimum fluidization velocity"][0], "mm/s"),
            Q(lifted["fluidized head loss"][0], "mm"),
        ],
        "density of 2660 kg/m³": Q(lifted["grain density"][0], "kg/m3"),
        "$m$ = 0.30": lifted["expansion exponent"][0],
    }


def _column_exercise():
    velocity = Q("0.20 L/min") / (math.pi * Q("25 mm") ** 2)
    test = {"velocity": velocity, "head_loss": "150 mm", "depth": "300 mm"}
    openness = granular.permeability_from_test(**test)
    return {
        "= 1.70 mm/s": velocity,
        "**3.40 mm/s**": granular.conductivity_from_test(**test),
        r"$3.47 \times 10^{-10}$": openness,
        "**0.49 mm**": (1 - 0.42) * (150 * openness / 0.42**3) ** 0.5,
    }


def worked():
    figures = {"about 95% of the time": math.erf(2 / 2**0.5)}
    for part in (_cake, _membrane, _backwards, _exercises, _column_exercise):
        figures |= part()
    return figures
