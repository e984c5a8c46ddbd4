"""Over the whole bank: right answers earn their marks, wrong ones do not, and slips are named."""

import json
import random
import re
from functools import cache
from pathlib import Path

import pytest

from filtlib import Q, granular, practice

CALCULATIONS = practice.catalog(kind="calculation")
FOOT, GALLON, POUND = 0.3048, 3.785411784e-3, 0.45359237
# For each SI unit, ways to write its kind, and the size of each in SI: from the definitions.
SPELLINGS = {
    "m": {"Meters": 1, "CM": 0.01, "MM": 1e-3, "ft": FOOT, "inches": 0.0254, "m of water": 1},
    "m2": {"sq ft": FOOT**2, "M2": 1, "square metres": 1, "cm²": 1e-4},
    "m3": {"cu m": 1, "Litres": 1e-3, "L/cycle": 1e-3, "US gallons": GALLON, "cubic feet": FOOT**3},
    "s": {"secs": 1, "Mins": 60, "HRS": 3600, "Days": 86400},
    "m/s": {"ms-1": 1, "Lm-2h-1": 1 / 3.6e6, "M/HR": 1 / 3600, "gpm/sq ft": GALLON / 60 / FOOT**2},
    "m3/s": {"m3s-1": 1, "lps": 1e-3, "M3/Hr": 1 / 3600, "GPM": GALLON / 60, "cfs": FOOT**3},
    "Pa": {"KPA": 1e3, "Mpa": 1e6, "psig": 6894.757, "mm Hg": 133.3224, "kg/cm2": 98066.5},
    "Pa/s": {"KPA/min": 1e3 / 60, "psi/min": 6894.757 / 60, "mbar per min": 100 / 60},
    "1/m": {"m-¹": 1, "/M": 1, "per metre": 1, "ft-1": 1 / FOOT},
    "1/m2": {"m-²": 1, "/m^2": 1},
    "m/kg": {"mkg-1": 1, "M/KG": 1, "ft/lb": FOOT / POUND},
    "kg/m3": {"ppm": 1e-3, "MG/L": 1e-3, "kgm-3": 1, "lb/cu ft": POUND / FOOT**3},
    "s/m6": {"sm-6": 1, "S/M6": 1},
    "s/m3": {"sm-3": 1, "sec/L": 1e3},
    "s2/m": {"s²m⁻¹": 1},
    "m2/s": {"m2s-1": 1, "CST": 1e-6},
    "1/s": {"hr-1": 1 / 3600, "per min": 1 / 60},
    "kg": {"Kgs": 1, "LBS": POUND, "tonnes": 1e3},
    "W": {"KW": 1e3, "Watts": 1},
    "": {"": 1, "(-)": 1, "units": 1, "log": 1, "Percent": 0.01},
}
NUMBERS = [
    lambda x: f"{x:.5g}",
    lambda x: f"{x:.5e}".replace(".", ","),
    lambda x: f"{x:.4E}".replace("E", " E"),
    lambda x: re.sub(r"e(.*)", r" x 10^\1", f"{x:.4e}"),
]
WORDS = ["{}", "h = {}", "approx {}", "~{}", "Answer: {}.", "the result is {} (approx)"]


@cache
def numeric_parts(name):
    """The tests share one draw, which remembers the slips that it has worked out."""
    parts = practice.problem(name, 1).parts
    return [part for part in parts if isinstance(part.definition, practice.Numeric)]


@cache
def spellings(unit):
    """Each way to write a part's unit, with the number of them in one of that unit."""
    one = Q(1, unit)
    [si] = (x for x in SPELLINGS if Q(1, x).dimensionality == one.dimensionality)
    return [*((x, one.m_as(si) / size) for x, size in SPELLINGS[si].items()), ("", 1)]


def written(draw, part, factor):
    unit, size = draw.choice(spellings(part.unit))
    number = Q(part.answer).magnitude * factor * size
    text = draw.choice(NUMBERS)(number) + draw.choice([" ", "  "]) + unit
    return draw.choice(WORDS).format(text.strip())


@pytest.mark.slow
@pytest.mark.parametrize("name", CALCULATIONS)
def test_a_right_answer_in_any_style_earns_its_marks_and_a_wrong_one_does_not(name):
    draw = random.Random(name)
    for part in numeric_parts(name):
        # Both ends of each range, and thirteen values between.
        for way in (0, 1, *(draw.random() for _ in range(13))):
            right = written(draw, part, 1 + (1.8 * way - 0.9) * part.tolerance)
            assert part.check(right).correct, right
            least = 1.002 / (1 - part.tolerance)
            wrong = written(draw, part, (least + way * (2.5 - least)) ** draw.choice([-1, 1]))
            assert part.check(wrong).status == "wrong", wrong


@pytest.mark.slow
@pytest.mark.parametrize("within", [2, 10])
def test_a_random_wrong_answer_is_seldom_given_a_name(within):
    draw, verdicts = random.Random(within), []
    for part in (part for name in CALCULATIONS for part in numeric_parts(name)):
        guesses = (Q(part.answer) * within ** draw.uniform(-1, 1) for _ in range(20))
        verdicts += [v for v in (part.check(f"{x:.4g}") for x in guesses) if not v.correct]
    named = sum(bool(verdict.mistakes) for verdict in verdicts) / len(verdicts)
    print(f"Within a factor of {within}: {named:.1%} of {len(verdicts)} are named")
    assert len(verdicts) > 4000 and named < 0.1


@pytest.mark.slow
@pytest.mark.parametrize("reader", ["first", "second"])
def test_nine_in_ten_invented_slips_are_named(reader):
    invented = json.loads((Path(__file__).parent / "invented-slips.json").read_text("utf-8"))[
        reader
    ]
    verdicts = []
    for name, label, _, answer in invented["slips"]:
        verdicts.append(
            practice.problem(name, invented["seed"], version=1).check(**{label: answer})[label]
        )
    wrong = [verdict for verdict in verdicts if not verdict.correct]
    named = sum(bool(verdict.mistakes) for verdict in wrong)
    print(f"{named} of {len(wrong)} are named; {len(verdicts) - len(wrong)} pass for right")
    assert len(wrong) > 220 and named >= 0.9 * len(wrong)


def upside_down(n):
    return n.test_slope * (n.test_area / n.area) ** 2 * n.pressure / n.test_pressure


@pytest.mark.parametrize(
    ("name", "label", "method", "words"),
    [
        ("wash-for-an-expansion", "c", lambda n: n.porosity * (1 + n.expansion), "same fraction"),
        ("read-the-sieves", "a", lambda n: 1 - n.passing, "cumulative fraction retained"),
        ("scale-up-a-cake-test", "a", upside_down, "swapped"),
        ("first-filter", "a", lambda n: 1 / n.velocity.magnitude, "upside down"),
    ],
)
def test_a_common_slip_is_always_named_and_never_right(name, label, method, words):
    for seed in range(20):
        problem = practice.problem(name, seed)
        verdict = problem.check(**{label: method(problem.numbers)})[label]
        assert words in verdict.message and not verdict.earns_marks, (seed, verdict)


def test_the_whole_depth_for_each_layer_is_named():
    problem = practice.problem("rose-two-layers", 4)
    n = problem.numbers
    bed = n.arguments("velocity", "porosity", "depth", "sphericity", "fluid")
    both = granular.rose(diameter=n.diameter, **bed) + granular.rose(diameter=n.coarse, **bed)
    assert "each layer the whole depth" in problem.parts[2].check(both).message
