"""The design project: every brief can be met, and only a design for that brief earns its marks."""

import itertools
import re
import statistics
from dataclasses import replace
from functools import cache
from pathlib import Path

import nbformat
import pytest

from filtlib import InputError, Q, classroom, granular, practice, tables
from filtlib.course.alderwick import designs
from filtlib.course.rapid_filter_design import problems_briefs as briefs
from filtlib.course.rapid_filter_design.problems_project import RUBRIC
from filtlib.practice import bank
from filtlib.practice.template import Dimension, Requirement
from filtlib.practice.topics import EVERYTHING, templates_in
from tests.classroom.assessment.own_parts import save_form
from tests.classroom.assessment.students import assign, filled_in, handout_of, write_class
from tests.places import ROOT

pytestmark = pytest.mark.slow
NAME = "filter-project"
LESSON = nbformat.read(ROOT / "notebooks/12_rapid_filter_design.ipynb", 4).cells
MEDIA = {"anthracite_depth": "0.5 m", "sand_depth": "0.3 m"}
MEDIA |= {"anthracite_size": "1 mm", "sand_size": "0.55 mm"}


@cache
def brief(seed):
    return practice.problem(NAME, seed)


def model(problem):
    return {part.name: part.answer_text for part in problem.parts if part.is_typed}


def verdicts(problem, design):
    return problem.check(**{p.label: design[p.name] for p in problem.parts if p.name in design})


def earned(problem, design):
    found = verdicts(problem, design)
    return sum(part.marks for part in problem.parts if found[part.label].earns_marks)


def in_the_lesson(pasted=None):
    """The names after the project's four cells, with other code in place of the first."""
    first, *rest = [cell.source for cell in LESSON if cell.cell_type == "code"][-4:]
    names = {"granular": granular, "floc": designs.floc()}
    exec("\n".join([pasted or first, *rest]), names)
    return names


def test_every_brief_has_a_design_that_passes():
    """A draw is kept only if its model passes all that needs no simulation. The simulated runs
    depend on the givens below, and on a rate that is at most 2% under the one drawn."""
    template = bank.find(NAME)
    names = ("coldest", "solids", "terminal_head", "rate_drawn")
    for values in itertools.product(*(briefs.GIVEN[name].options for name in names)):
        given = dict(template.given)
        given |= {x: practice.Fixed(y, given[x].unit) for x, y in zip(names, values, strict=True)}
        problem = practice.problem(replace(template, given=given), str(values))
        checks = {c.name: c for x in briefs.REVIEWS for c in briefs.checks(problem.numbers, x)}
        assert all(check.passed for check in checks.values()), values
        run, filtrate = checks["longest run in winter"], checks["filtrate at terminal head"]
        assert 1.03 < run.value / run.least < 1.3 and filtrate.value < 0.8 * filtrate.most, values
        assert checks["lowest pressure head in the bed"].value >= Q("5 cm")


def test_a_brief_by_hand():
    n = brief(0).numbers
    area = n.filters * n.cells * n.width.m * n.length.m
    gross = n.population * n.demand.m / 24_000 * (1 + n.wash_fraction.m / 100)
    assert 1.03 < n.site_area.m / area < 1.05
    assert gross / (area * (n.filters - n.standby) / n.filters) < n.highest_velocity.m
    assert n.wash_velocity.m * area / n.filters < n.pump_flow.m
    below_the_water = 0.45 + n.sand_depth.m + n.anthracite_depth.m + n.manifold_diameter.m / 1000
    assert 0 < n.site_depth.m - (below_the_water + n.water_depth.m + 0.3) < 0.2


def test_each_rule_counts_once_and_as_in_the_whole_design():
    """Every dimension is off the model's, so none that matters can be left to be chosen."""
    rules = [row[1] for row in tables.load("design-rules").rows if row[0] == "rapid"]
    n = brief(0).numbers
    counts = {"filters": 15, "standby": 2, "cells": 2, "troughs": 9}
    sizes = {x: getattr(n, x) * 1.17 for x in model(brief(0)).keys() - counts.keys()}
    for water_depth in (n.water_depth, Q("0.2 m")):  # under the lips, the troughs set the box
        own = counts | sizes | {"water_depth": water_depth}
        mine = n.but(**own)
        whole = briefs.model(n).but(
            bed=briefs._bed(mine),
            floc=designs.floc() | {"concentration": n.solids},
            **n.arguments(*briefs._SITE),
            **{name: value for name, value in own.items() if name not in MEDIA},
        )
        found = [check for name in briefs.REVIEWS for check in briefs.checks(mine, name)]
        assert sorted(check.name for check in found) == sorted(rules)
        assert {check.name: check.fault for check in found} == {
            name: check.fault for name, check in whole.checks.items()
        }


def lazy_designs(seed):
    own = model(brief(seed))
    parts = [part.definition for part in brief(seed).parts if part.is_typed]

    def scaled(factor):
        return own | {name: str(Q(own[name]) * factor) for name in ("width", "length")}

    return {
        "all the largest": {part.name: part.within[1] for part in parts},
        "all the smallest": {part.name: part.within[0] for part in parts},
        "huge beds": scaled(2),
        "tiny beds": scaled(0.5),
        "the lesson's": alderwick(),
        "a classmate's": model(brief(seed + 1)),
    }


@cache
def alderwick():
    return in_the_lesson()["dimensions"] | MEDIA


def lazy_marks(seeds):
    marks = {}
    for seed in range(seeds):
        for kind, design in lazy_designs(seed).items():
            marks.setdefault(kind, []).append(earned(brief(seed), design))
    return marks


def test_a_lazy_design_earns_little():
    for kind, marks in lazy_marks(5).items():
        assert statistics.mean(marks) < 15, kind
        assert max(marks) < 20 or kind == "a classmate's", kind


@pytest.mark.parametrize(
    ("change", "words", "kept"),
    [
        ({"filters": "5.5"}, "a whole number from 1 to 200", {"pipes"}),
        ({"width": "3 kg"}, "wrong kind of unit", set()),
        ({"orifice_share": "0.003"}, "from 0.05 to 5 %", {"beds", "run", "wash"}),
        ({"water_depth": "0 m"}, "cannot be built", {"beds", "wash"}),
        ({"sand_size": ""}, "depends on (i)", {"beds"}),
        ({"standby": "99"}, "none is left on duty", {"wash", "pipes"}),
        ({"troughs": "20", "length": "1 m"}, "would cover a cell", {"wash"}),
    ],
)
def test_what_makes_no_design_is_named_and_costs_only_what_depends_on_it(change, words, kept):
    found = verdicts(brief(0), model(brief(0)) | change)
    assert words in repr(found).replace("\xa0", " ") and "could not be checked" in repr(found)
    assert {part.name for part in brief(0).parts if found[part.label].earns_marks} == kept


def test_the_lesson_judges_a_pasted_brief_as_the_marker_does():
    problem = brief(1)
    mine = in_the_lesson(re.search("(?s)```python\n(.*)```", problem.statement)[1])["mine"]
    told = re.findall("^- (.*)", repr(verdicts(problem, alderwick())), re.MULTILINE)
    assert told and sorted(told) == sorted(f"{c.fault}. {c.advice}" for c in mine.failures)


def test_brackenford_can_be_met():
    names = in_the_lesson()
    bed = granular.Bed([replace(names["anthracite"], depth="0.6 m"), names["sand"]])
    beds = {"filters": 6, "width": "4.3 m", "length": "8.9 m", "troughs": 5, "run_time": "26 h"}
    pipes = {"lateral_diameter": "65 mm", "manifold_diameter": "800 mm"}
    assert not names["mine"].passed
    assert names["mine"].but(bed=bed, wash_velocity="48.5 m/h", **beds, **pipes).passed


def test_the_lesson_and_the_manual_give_the_projects_own_marks():
    *requirements, report = [part.marks for part in bank.find(NAME).parts if part.marks]
    assert sum(map(int, re.findall(r"(\d+) marks", RUBRIC))) == report == 100 - sum(requirements)
    rubric = next(cell.source for cell in LESSON if cell.source.startswith("### Marking rubric"))
    for page in (rubric, (ROOT / "docs/projects.md").read_text("utf-8")):
        assert RUBRIC in page
        assert list(map(int, re.findall(r"\| (\d+) \|\n", page)))[:4] == requirements


def test_a_project_is_only_for_homework(tmp_path):
    assert practice.catalog(kind="project") == [NAME]
    assert NAME not in practice.catalog() + [t.name for t in templates_in(EVERYTHING)]
    with pytest.raises(InputError, match="only for homework"):
        practice.exercise(NAME, file=tmp_path / "progress.json")
    size, rule = Dimension("x", "?", "m", float, (0, 1)), Requirement("r", "?", list)
    for parts in ([size], [rule], [rule, size], [size, practice.Choice("c", "?", {}), rule]):
        with pytest.raises(InputError, match="Dimensions and then its Requirements"):
            practice.Template(name="x", title="X", parts=parts)


def test_a_model_solution_that_fails_is_refused():
    size = Dimension("size", "?", "m", lambda n: Q("2 m"), (1, 3))
    rule = Requirement("fits", "?", lambda n: ["Too long."] * int(n.size > Q("1.5 m")))
    problem = practice.problem(practice.Template(name="x", title="X", parts=[size, rule]))
    assert [problem.check(a=x).correct for x in ("150 cm", "151 cm", "")] == [True, False, False]
    with pytest.raises(InputError, match="does not meet it: Too long"):
        _ = problem.solution


def test_a_class_is_marked_in_a_batch(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write_class(tmp_path, 3)
    Path("in").mkdir()
    key = assign("project")
    good, deep, careless = key.students

    def answers(student, **changes):
        [problem] = key.problems(student.id)
        design = model(problem) | changes
        return {f"1{p.label}": design[p.name] for p in problem.parts if p.is_typed}

    Path("in/a.ipynb").write_text(filled_in(handout_of(key, good), answers(good)), "utf-8")
    save_form(key, deep, answers(deep, water_depth="300 cm"))
    save_form(key, careless, answers(careless, troughs=""))
    Path("hw1/overrides.csv").write_text("id,part,marks\n000,1v,45", "utf-8")
    result = classroom.grade("hw1", "in")
    assert [(x.so_far, x.total) for x in result.grades.values()] == [
        (85, 85),
        (30, None),
        (25, None),
    ]
    [report] = result.reports
    assert report.kind == "no design" and "depends on (m)" in report.detail
    told = Path(f"hw1/grades/feedback/{deep.stem}.html").read_text("utf-8")
    assert re.findall("<li>([^<]*?) is ", told) == ["overall depth"]
    solution = Path(f"hw1/private/solutions/{deep.stem}.html").read_text("utf-8")
    assert solution.count("The model solution meets this.") == 4


if __name__ == "__main__":  # the figures in docs/projects.md
    for kind, marks in lazy_marks(200).items():
        over_half = sum(x > 20 for x in marks) / len(marks)
        print(
            f"{kind}: mean {statistics.mean(marks):.1f}, most {max(marks)}, {over_half:.1%} over 20"
        )
