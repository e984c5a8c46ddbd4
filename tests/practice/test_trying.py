"""`filtlib try`, on the manual's problems and on each fault that it promises to find."""

import re
from pathlib import Path

import pytest

from filtlib.cli import main
from tests.places import ROOT
from tests.test_docs import examples

GOOD = """\
import math
import numpy as np
from filtlib import granular
from filtlib.practice import *

mine = Template(
    name="mine",
    title="Mine",
    statement="A flow of [[flow]] crosses [[area]].",
    given={
        "flow": Between(100, 200, 1, "m3/h"),
        "area": Between(10, 30, 1, "m2"),
    },
    parts=[
        Numeric(
            "velocity",
            "What is $v$?",
            "m/h",
            lambda n: n.flow / n.area,
            mistakes=[Mistake("twice", "doubled", factor=2)],
        ),
    ],
)
"""
FORMULA = "n.flow / n.area"


@pytest.fixture
def tried(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)

    def run(text, *options, source="mine.py"):
        Path("mine.py").write_text(text, "utf-8")
        code = main(["try", source, "--seeds", "12", *options])
        return code, "".join(capsys.readouterr())

    return run


@pytest.mark.slow
def test_the_manuals_problems_work_at_the_first_attempt(tried):
    manual = ROOT / "docs/own-problems.md"
    code, said = tried("\n".join(examples(manual)))
    assert code == 0 and "0 faults (✗) and 0 doubts" in said, said
    page = Path("mine-preview.html").read_text("utf-8")
    for piece in (
        "<table>",
        "<img",
        'download="leaf-test.csv"',
        "Marking guide",
        "Hint 1",
        "<math",
    ):
        assert piece in page
    plan = re.search("```toml\n(.*?)```", manual.read_text("utf-8"), re.DOTALL)[1]
    Path("plan.toml").write_text(plan + "show_equations = false", "utf-8")
    code, said = tried(examples(manual)[0], source="plan.toml")
    assert code == 0 and "clean-bed, on 12 seeds (the bank's)" in said
    assert "<em>Use <math" not in Path("plan-preview.html").read_text("utf-8")


def test_it_gives_the_range_and_how_often_copying_pays(tried):
    text = GOOD.replace('Between(100, 200, 1, "m3', 'OneOf([100, 200], "m3')
    code, said = tried(text.replace("10, 30, 1", "20, 20, 1"), "--seeds", "200")
    assert code == 0 and "velocity: 5 to 10 m/h; a classmate's answer passes 50% of" in said
    assert "? mine.py, line 16: (a) A classmate's" in said


FAULTS = [
    ('title="Mine",', 'title="Mine" +,', 8, "Python cannot read"),
    ('"m/h"', '"m2"', 19, "cannot be converted to m2"),
    ('1, "m2"', '1, "square"', 12, "not a unit"),
    (FORMULA, f"{FORMULA} / (int(n.flow.magnitude) % 2)", 19, r"ZeroDivision.*\d seeds, such as"),
    ("[[area]]", "[[area]] [[aera]]", 9, r"\[\[aera\]\].*'area'"),
    ("[[area]]", "[[area:kg]]", 7, "cannot be converted to kg"),
    (" crosses [[area]]", "", 12, "an answer needs it"),
    ("[[area]]", "[[area]] at [[velocity]]", 9, "gives that part's answer away"),
    ('"doubled"', '"with [[area]]"', 9, "not filled"),
    ("$v$", r"$\varepsilon$", 17, r"swallowed the backslash of \\varepsilon"),
    ("$v$", r"$\\fraq{a}{b}$", 17, r"\\fraq is not a LaTeX command"),
    ("$v$", "$v^$", 17, "not mathematics"),
    ("$v$", "$v_{1$", 17, "braces"),
    (FORMULA, f"{FORMULA} * math.inf", 16, "one finite number"),
    (FORMULA, f"{FORMULA} * (n.flow.magnitude - 150.5)", 16, r"negative for \d+%"),
    ("factor=2", "factor=1.01", 20, r'earns the marks. Add avoid=\["twice"\]'),
    ("factor=2", "answer=lambda n: n.flw", 20, "no 'flw' here"),
    ("mistakes=", "tolerance=2, mistakes=", 16, "For 2%, write 0.02"),
    ("mistakes=", "tolerance=0, mistakes=", 16, "to four figures"),
    ("mistakes=", 'hints="Divide.", mistakes=', 20, "hints is a list"),
    ('"m2"),', '"m2"),\n"bed": Figure("bed.png", alt="A bed"),', 13, "no picture"),
    (
        f'"m/h",\n            lambda n: {FORMULA}',
        '"",\n lambda n: np.ceil(n.flow / n.area / n.gravity / (n.area / n.gravity**2) ** 0.25)',
        16,
        "rounds before its units",
    ),
]


@pytest.mark.parametrize(("old", "new", "line", "words"), FAULTS, ids=[x[3][:20] for x in FAULTS])
def test_a_fault_is_named_with_its_line(tried, old, new, line, words):
    code, said = tried(GOOD.replace(old, new))
    assert code == 1 and re.search(rf"(✗|filtlib:) mine.py, line {line}: .*{words}", said), said


DARCY = "granular.blake_kozeny(velocity=100 * n.flow / n.area, diameter='2 mm', depth='1 m', "
DOUBTS = [
    (FORMULA, f"-{FORMULA}", "always negative"),
    (FORMULA, f"{FORMULA} * {DARCY}porosity=0.4).magnitude", "Range warning"),
    (FORMULA, f"{FORMULA} * np.interp(n.area.magnitude, [0, 40], [1, 2])", "shows no formula"),
    ('"m2"),', '"m2"), "spare": Fixed(1),', "no answer uses it"),
    ("$v$", "$v", "no partner"),
]


@pytest.mark.parametrize(("old", "new", "words"), DOUBTS, ids=[x[2] for x in DOUBTS])
def test_a_doubt_is_said_once_and_is_no_fault(tried, old, new, words):
    code, said = tried(GOOD.replace(old, new))
    assert code == 0 and len(re.findall(rf"\? mine.py, line \d+: .*{words}", said)) == 1, said


def test_a_copied_problem_that_was_not_renamed_is_missed(tried):
    code, said = tried(GOOD + GOOD[GOOD.index("mine = ") :].replace("mine = ", "second = "))
    assert code == 1 and "lines 6, 24: These make 2 problems, but the file gives 1" in said


def test_the_page_replaces_only_a_preview_and_stays_out_of_what_students_get(tried):
    assert tried(GOOD)[0] == tried(GOOD, "--seed", "2")[0] == 0
    assert "seed 2" in Path("mine-preview.html").read_text("utf-8")
    code, said = tried(GOOD, "--out", "mine.py")
    assert code == 1 and "not a preview" in said and Path("mine.py").read_text("utf-8") == GOOD
    Path("course.toml").write_text('title = "Mine"\nlessons = [1]', "utf-8")
    code, said = tried(GOOD, "--out", "public/page.html")
    assert code == 1 and "Students get all of" in said and not Path("public").exists()
