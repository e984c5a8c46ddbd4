"""Problems as an instructor with little Python writes them."""

import math
import random
import re
from dataclasses import replace

import numpy as np
import pytest
from sympy.core.relational import Relational

from filtlib import Q, practice
from filtlib.practice import Column, Derived, Fixed, Mistake, Numeric, Readings, Template, bank
from filtlib.show.webpage import from_markdown
from filtlib.units import InputError

WATER = Q(1000, "kg/m3")


def part(formula, unit, plain=False, mistakes=(), **given):
    given = {name: x if hasattr(x, "draw") else Fixed(*x) for name, x in given.items()}
    numeric = Numeric("x", "Find it.", unit, formula, hints=["Look it up."], mistakes=mistakes)
    statement = " ".join(f"[[{name}]]" for name in given)
    template = Template(
        name="mine", title="Mine", statement=statement, given=given, parts=[numeric],
        plain_numbers=plain,
    )  # fmt: skip
    return practice.problem(template).parts[0]


def bare(solution):
    return re.sub(r"\\(left|right|mathrm|text|,| )|[{}$&]", "", solution)


def drag(n):
    if n.reynolds < 1:
        return 24 / n.reynolds
    return 24 / n.reynolds + 3 / math.sqrt(n.reynolds) + 0.34


def sauter(n):
    total = 0
    for share, size in zip(n.shares, n.sizes, strict=True):
        total += share / size
    return 1 / total


def root_of(n):
    guess = 1.0
    while abs(guess * guess - n.square) > 1e-12:
        guess = (guess + n.square / guess) / 2
    return guess


def root_by_counting(n):
    guess = 1.0
    for _ in range(50):
        guess = (guess + n.square / guess) / 2
    return guess


ENDS = {"c_in": (10, "mg/L"), "c_out": (0.1, "mg/L")}
BED = {"flow": (1500, "gpm"), "area": (300, "ft2")}
TIMES = {"t1": (30, "h"), "t2": (1, "day")}
FORMULAS = [
    (lambda n: math.log(n.c_in / n.c_out), "", ENDS, 4.60517, ["\\ln", "10mg/L"]),
    (lambda n: np.log10(n.c_in / n.c_out), "", ENDS, 2, ["\\log_10"]),
    (drag, "", {"reynolds": (4,)}, 7.84, ["Here Re \\geq 1", "\\sqrt4"]),
    (drag, "", {"reynolds": (0.5,)}, 48, ["Here Re < 1"]),
    (lambda n: min(n.t1, n.t2), "h", TIMES, 24, ["Here t_2 < t_1", "1day"]),
    (sauter, "mm", {"shares": ([0.5, 0.5],), "sizes": ([0.5, 1], "mm")}, 2 / 3, ["0.5mm"]),
    (lambda n: n.flow / n.area, "gpm/ft2", BED, 5, ["(1500gpm)(300ft^2) = 5gpm/ft^2"]),
    (lambda n: n.flow / n.area, "ft/s", BED, 5 / 448.831, ["(3.342ft^3/s)(300ft^2)"]),
    (
        lambda n: n.a * (n.pressure - n.osmotic),
        "L/m2/h",
        {"a": (1.5, "L/m2/h/bar"), "pressure": (55, "bar"), "osmotic": (25, "bar")},
        45,
        ["(55bar) - (25bar)"],
    ),
    (lambda n: WATER * n.gravity * n.h, "kPa", {"h": (2, "m")}, 19.6133, ["1000kg/m^3"]),
    (lambda n: n.t.to("K") / Q(300, "K"), "", {"t": (26.85, "degC")}, 1, ["(300K)(300K)"]),
    # The course's symbol for a depth is L too.
    (lambda n: n.L / n.depth, "", {"L": (3, "m"), "depth": (2, "m")}, 1.5, ["(3m)(2m)"]),
    # Millimetres over mPa·s come out right by chance, and would teach that they need no care.
    (
        lambda n: WATER * n.v * n.d / n.mu,
        "",
        {"v": (1, "m/s"), "d": (2, "mm"), "mu": (1, "mPa s")},
        2000,
        ["0.002m"],
    ),
]


@pytest.mark.parametrize(("formula", "unit", "given", "answer", "shown"), FORMULAS)
def test_ordinary_python_is_worked_in_the_problems_own_units(formula, unit, given, answer, shown):
    refusal = Relational.__bool__
    found = part(formula, unit, **given)
    assert Q(found.answer).magnitude == pytest.approx(answer, rel=1e-5)
    assert [x for x in shown if x not in bare(found.solution)] == [], bare(found.solution)
    assert "\\" not in from_markdown(found.solution) and Relational.__bool__ is refusal


def test_the_numbers_shown_give_the_result_shown_on_a_calculator():
    chance = random.Random(1)
    for _ in range(25):
        flow = (chance.randint(2, 90), chance.choice(["gpm", "MGD", "m3/h", "L/s", "m3/day"]))
        area = (chance.randint(2, 90), chance.choice(["ft2", "m2", "cm2"]))
        unit = chance.choice(["gpm/ft2", "ft/s", "in/min", "m/h", "L/m2/h", "mm/s"])
        solution = part(lambda n: n.flow / n.area, unit, flow=flow, area=area).solution
        solution = re.sub(r" \\times 10\^\{(-?\d+)\}", r"e\1", solution)
        top, bottom, result, *_ = map(float, re.findall(r"([\d.e-]+)\\ \\mathrm", solution))
        assert top / bottom == pytest.approx(result, rel=2e-3), solution


@pytest.mark.parametrize("method", [root_of, root_by_counting])
def test_a_method_with_no_formula_says_what_it_starts_from(method):
    found = part(method, "", square=(2,), unused=(5,))
    assert (
        found.solution == "Look it up.\n\nThis is computed from square = 2.\n\nAnswer: **1.414**."
    )


def test_a_formula_that_takes_another_path_on_symbols_is_not_shown():
    found = part(lambda n: 2 * n.level if n.level > 0 else -n.level, "", level=(-3,))
    assert found.answer == 3 and "$" not in found.solution


def test_slips_are_found_in_a_formula_that_uses_math():
    # Not written in this file, whose loop would put every formula out of the slips' reach.
    found = part(eval("lambda n: math.log(n.c_in / n.c_out)"), "", **ENDS)
    assert "log₁₀ for ln" in found.check("2.000").mistakes


def test_plain_numbers_are_those_that_the_student_sees():
    table = [5, 10, 15], [1.52, 1.31, 1.14]
    found = part(lambda n: np.interp(n.t, *table), "mPa s", plain=True, t=(7.5, "degC"))
    assert found.check("0.001415 Pa s").correct
    share = part(lambda n: 100 * n.a / n.b, "%", plain=True, a=(1, "m"), b=(4, "m"))
    assert str(share.answer) == "25 %" and "100 \\times 14 = 25" in bare(share.solution)
    test = Readings(v=Column("V", [1, 2, 3], "L"), t=Column("t", lambda n: n.k * n.v**2, "s"))
    fit = part(
        lambda n: np.polyfit(n.test.v, n.test.t / n.test.v, 1)[0],
        "s/L2",
        plain=True,
        mistakes=[Mistake("doubled", "doubled", answer=lambda n: 2 * n.k)],
        half=(3,),
        k=Derived(lambda n: 2 * n.half, "s/L2"),
        test=test,
    )
    assert fit.check("6e6 s/m6").correct and "doubled" in fit.check("12").mistakes


def test_a_plain_answer_is_plain_in_later_parts_and_in_follow_through():
    parts = [
        Numeric("v", "?", "m/h", lambda n: n.q / n.a),
        Numeric("w", "?", "mm/s", lambda n: n.v / 3.6),
    ]
    given = {"q": Fixed(180), "a": Fixed(25)}
    template = Template(name="p", title="P", given=given, parts=parts, plain_numbers=True)
    problem = practice.problem(replace(template, title="Again"))
    assert problem.check(a="7.2 m/h", b="2 mm/s").correct
    assert problem.check(a="0.01 m/s", b="10")["b"].status == "follow-through"


@pytest.mark.parametrize(
    ("formula", "unit", "given", "words"),
    [
        (lambda n: n.q / n.a, "m/h", {"q": (180,), "a": (25,)}, "each given has its unit.*plain_n"),
        (lambda n: n.flow * n.area, "m/h", BED, r"Check the formula and the unit\.$"),
        (lambda n: math.sqrt(n.area), "ft", BED, r"\*\* 0.5"),
        (lambda n: n.t / n.t, "", {"t": (10, "degC")}, r'\.to\("K"\)'),
        (lambda n: np.polyfit(n.v, n.v, 1), "", {"v": ([1, 2], "L")}, "polyfit cannot take"),
        (lambda n: n.flw, "gpm", BED, "no 'flw' here. It has flow, area"),
    ],
)
def test_an_error_names_its_line_and_its_cure(formula, unit, given, words):
    line = formula.__code__.co_firstlineno
    with pytest.raises(InputError, match=rf"test_own_problems.py, line {line}: .*'x'.*{words}"):
        part(formula, unit, **given)


def test_the_line_stays_where_another_books_method_would_be_marked_wrong():
    rivals = {"180 for 150", "150 for 180", "k = 5 for 6", "0.22 for m"}
    rivals |= {"arithmetic for geometric mean"}
    named = [
        template
        for template in bank.templates().values()
        if rivals & {m.name for one in template.parts for m in getattr(one, "mistakes", ())}
    ]
    assert len(named) >= 8 and [t.name for t in named if not t.keep_equation] == []
    for name, index in (("membrane-in-two-seasons", 1), ("cold-or-fouled", 0)):
        problem = practice.problem(name, show_equations=False)
        by_rule = problem.given["flux"] * 1.03 ** (20 - problem.given["temperature"].magnitude)
        assert not problem.parts[index].check(by_rule).correct and problem.equation


def test_a_hidden_line_is_the_first_hint_and_opens_the_solution():
    problem = practice.problem("falling-head-test", show_equations=False)
    assert "falling-head equation" not in problem.statement + problem.equation
    assert all("falling-head equation" in one.hints[0] for one in problem.parts)
    assert "falling-head equation" in problem.parts[0].solution


def test_a_column_whose_letters_are_taken_does_not_cost_the_formula():
    ends = {name: Fixed(x, "kPa", symbol=f"dP_{x}") for x, name in ((1, "low"), (2, "high"))}
    table = Readings(pressure=Column("Pressure", [5, 6], "kPa"))
    solution = part(lambda n: n.high - n.low, "kPa", test=table, **ends).solution
    assert "(2kPa) - (1kPa) = 1kPa" in bare(solution)
