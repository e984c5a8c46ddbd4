"""Any sound analysis of a student's own file earns the marks, and nothing else does."""

import io
import os
from collections import Counter
from math import pi
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest

from filtlib import Fluid, Q, classroom, practice, readings
from filtlib.laboratory import reports
from filtlib.laboratory.bench.fitted_range import Window
from filtlib.practice.topics import EVERYTHING, templates_in
from tests.classroom.assessment.conftest import repeatable_secrets  # noqa: F401
from tests.classroom.assessment.students import assign, filled_in, handout_of, write_class
from tests.course.virtual_laboratory import by_hand
from tests.places import ROOT

NAMES = practice.catalog(lesson=22)
SEEDS = int(os.environ.get("FILTLIB_SEEDS", 25))


def by_the_workbench(problem):
    """As a student would: from the file and the statement alone."""
    n = problem.numbers
    file = io.BytesIO(n.file.content)
    file.name, fluid = n.file.name, Fluid(density=n.density, viscosity=n.viscosity)
    if "column" in problem.name:
        test = readings.column_test(file, diameter=n.column_diameter, fluid=fluid)
    else:
        test = Window(readings.filtrate_log(file, fluid=fluid), "leaf" in problem.name, {}).part()
        given = n.arguments("area", "pressure") | {"fluid": fluid}
    if problem.name == "packed-column-test":
        report, names = reports.column_report(test, depth=n.depth), ["conductivity", "permeability"]
    elif problem.name == "fluidization-column-test":
        report = reports.fluidization_report(test, depth=n.depth, porosity=n.porosity)
        names = ["fluidized head loss", "grain density", "minimum fluidization velocity"]
    elif problem.name == "leaf-filter-test":
        report = reports.cake_report(test, solids_per_filtrate=n.solids_per_filtrate, **given)
        names = ["slope", "intercept", "cake resistance", "medium resistance"]
    else:
        report = reports.membrane_report(test, **given)
        names = ["initial flux", "initial resistance", "fouling rate"]
    values = [f"{report[name].value:.3g}" for name in names]
    if options := problem.parts[0].options:
        law = report.fit.best.law
        values.insert(0, next(k for k, text in options.items() if text.lower().startswith(law)))
    return values


def in_si(problem):
    given = dict(problem.given)
    text = given.pop("file").content.decode("utf-8-sig")
    return SimpleNamespace(file=text, **{k: Q(x).to_base_units().m for k, x in given.items()})


def by_other_lines(problem):
    """Sound methods that are not the key's. Each gives the numeric parts, in SI."""
    n = in_si(problem)
    if problem.name == "packed-column-test":
        v, h = by_hand.velocity_and_head(n)
        conductivity = n.depth / np.linalg.lstsq(np.c_[v, v**2], h, rcond=None)[0][0]
        yield "parabola", (conductivity, conductivity * n.viscosity / n.density / 9.81)
    elif problem.name == "fluidization-column-test":
        v, h = by_hand.velocity_and_head(n)
        rests, level = h < 0.95 * h.max(), np.median(h[-4:])
        density = 1000 * (1 + level / n.depth / (1 - n.porosity))
        slope, intercept = np.polyfit(v[rests], h[rests], 1)
        yield "straight line", (level, density, (level - intercept) / slope)
        yield "line through zero", (level, density, level * (v @ (v * rests)) / (v @ (h * rests)))
    elif problem.name == "leaf-filter-test":
        t, volume = by_hand.columns(n.file) / [[1], [1e6]]
        line = np.polyfit(volume[1:] + volume[:-1], np.diff(t) / np.diff(volume), 1)
        yield "differences", by_hand.resistances(n, *line)
        line = np.linalg.lstsq(np.c_[volume**2, volume], t, rcond=None)[0]
        yield "parabola", by_hand.resistances(n, *line)
    elif (law := by_hand.fouling(n)[0]) in ("cake", "standard"):
        t, grams = by_hand.columns(n.file)[:, 1:]
        depth = grams / 1e6 / n.area
        slope, intercept = np.polyfit(depth if law == "cake" else t, t / depth, 1)
        rate = 4 * slope / intercept**2 if law == "cake" else slope / intercept
        yield "t/V", (1 / intercept, n.pressure * intercept / n.viscosity, rate)


def by_wrong_methods(problem):
    """Each gives one part's letter, and its value in SI."""
    n = in_si(problem)
    if problem.name == "packed-column-test":
        v, h = by_hand.velocity_and_head(n)
        yield "one line", "a", n.depth / np.polyfit(v, h, 1)[0]
        yield "mean of vL/h", "a", np.mean(v * n.depth / h)
        yield "20 °C", "b", by_hand.packed_column(n)[0] * 1.004e-6 / 9.81
    elif problem.name == "fluidization-column-test":
        flow, head, height = by_hand.columns(n.file)
        yield "mean of all", "a", head.mean() / 1000
        yield "expanded depth", "b", 1000 * (1 + head[-1] / height[-1] / (1 - n.porosity))
        yield "fastest flow", "c", flow[-1] / 6e7 / (pi * 0.025**2)
    elif problem.name == "leaf-filter-test":
        t, volume = by_hand.columns(n.file)[:, -1] / [1, 1e6]
        yield "no cloth", "c", by_hand.resistances(n, t / volume**2, 0)[2]
        yield "20 °C", "d", by_hand.leaf_filter(n)[3] * n.viscosity / 1.002e-3
    else:
        t, grams = by_hand.columns(n.file)[:, -1]
        yield "mean flux", "b", grams / 1e6 / t / n.area
        yield "20 °C", "c", by_hand.fouling(n)[1][1] * n.viscosity / 1.002e-3


def passes(part, value):
    return abs(value / Q(part.answer).to_base_units().magnitude - 1) <= part.tolerance


@pytest.mark.slow
@pytest.mark.parametrize("name", NAMES)
def test_sound_analyses_pass_and_wrong_methods_and_copies_do_not(name):
    problems = [practice.problem(name, seed) for seed in range(SEEDS)]
    refused, let_through, copied = Counter(), Counter(), []
    for problem, classmate in zip(problems, np.roll(problems, 1), strict=True):
        parts = {part.label: part for part in problem.parts}
        numeric = [part for part in problem.parts if not part.options]
        answers = zip(problem.parts, by_the_workbench(problem), strict=True)
        refused["workbench"] += not all(part.check(value).correct for part, value in answers)
        for method, values in by_other_lines(problem):
            refused[method] += not all(map(passes, numeric, values))
        for method, label, value in by_wrong_methods(problem):
            let_through[method] += passes(parts[label], value)
        theirs = (Q(x.answer).to_base_units().m for x in classmate.parts if not x.options)
        copied.append(list(map(passes, numeric, theirs)))
    print(name, dict(refused), dict(let_through), np.mean(copied), np.all(copied, axis=1).mean())
    assert len(refused) > 1 and not refused.total()
    assert not let_through.total()
    assert np.mean(copied) < 0.15


def test_drills_and_mock_exams_set_no_laboratory():
    assert len(NAMES) == 4 and not {t.name for t in templates_in(EVERYTHING)} & set(NAMES)


@pytest.mark.slow
def test_the_ready_plan_is_assigned_and_graded(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write_class(tmp_path, 2, (ROOT / "data/assignments/laboratory.toml").read_text("utf-8"))
    key = assign()
    honest, copier = key.students
    own, others = (key.problems(student.id) for student in key.students)
    assert {problem.name for problem in own} == set(NAMES)
    assert len({problem.numbers.file.content for problem in [*own, *others]}) == 8
    answers = {
        f"{number}{part.label}": value
        for number, problem in enumerate(own, 1)
        for part, value in zip(problem.parts, by_the_workbench(problem), strict=True)
    }
    Path("in").mkdir()
    for student in key.students:
        text = filled_in(handout_of(key, student), answers)
        Path(f"in/{student.stem}.ipynb").write_text(text, "utf-8")
    grades = classroom.grade("hw1", "in").grades
    full = sum(part.marks for problem in own for part in problem.parts)
    assert grades[honest.id].total == full and grades[copier.id].total < full / 2
