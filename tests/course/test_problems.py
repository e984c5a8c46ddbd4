"""What must hold for every problem in the bank."""

import base64
import itertools
import math
import re
from collections import Counter
from functools import cache, lru_cache, partial
from importlib import import_module
from types import SimpleNamespace

import numpy as np
import pytest

from filtlib import Q, practice
from filtlib.practice import marking
from filtlib.practice.bank import templates
from filtlib.practice.given_figures import DrawnFigure
from filtlib.practice.given_tables import DrawnFile, DrawnTable
from filtlib.practice.givens import Shown, as_drawn
from filtlib.practice.placeholders import shown_in
from filtlib.units.registry import conversion, pint_spelling
from tests.course.shared.by_eye import Picture
from tests.places import ROOT

SEEDS = range(200)
CALCULATIONS = practice.catalog(kind="calculation")
# Each lesson's `by_hand.py` solves its calculations again, without filtlib. A solution gets the
# givens as plain SI numbers, and returns the answers to the numeric parts in SI, in order.
# A file comes as its text. With a figure come only the givens that the student is shown.
BY_HAND = {
    name: solve
    for path in ROOT.glob("tests/course/*/by_hand.py")
    if path.parent.name != "shared"
    for name, solve in import_module(f"tests.course.{path.parent.name}.by_hand").BY_HAND.items()
}
US_UNITS = {"meter": "ft", "kilogram": "lb", "second": "min", "kelvin": "K", "NTU": "NTU"}
US_UNITS["count"] = "count"  # turns, in a speed of rotation


def has_a_figure(name):
    return any(isinstance(x, practice.Figure) for x in templates()[name].given.values())


def each(names):
    """A problem's tests run together and in one process, so that they can share its draws."""
    marked = [pytest.param(name, marks=pytest.mark.xdist_group(name)) for name in names]
    return pytest.mark.parametrize("name", marked, scope="module")


@lru_cache(maxsize=len(SEEDS))
def drawn(name, seed):
    return practice.problem(name, seed)


def numeric(problem):
    return [part for part in problem.parts if isinstance(part.definition, practice.Numeric)]


@cache
def bases(unit):
    """A unit's kind in SI, and in US units."""
    base = Q(1, unit).to_base_units()
    us = " ".join(f"{US_UNITS.get(name, name)}^{power:g}" for name, power in base.unit_items())
    return pint_spelling(base), us


def in_base(value, system):
    """Its number and its unit, in system 0 or 1 of `bases`."""
    value = Q(value)
    unit = pint_spelling(value)
    factor, offset = conversion(unit, bases(unit)[system])
    return factor * value.magnitude + offset, bases(unit)[system]


def si(value):
    return value if isinstance(value, str | tuple) else in_base(value, 0)[0]


def in_us_units(answer):
    return "{:.6g} {}".format(*in_base(answer, 1)).strip()


def seen(problem):
    """The givens that the statement and the questions show."""
    texts = [problem.template.statement, *(part.question for part in problem.template.parts)]
    return {x: problem.given[x] for x in shown_in(" ".join(texts)) if x in problem.given}


def by_hand(problem, errors=()):
    """`errors` are those of each reading from a picture in turn, in divisions."""
    errors = itertools.chain(errors, itertools.repeat(0))

    def plain(value):
        if isinstance(value, DrawnFigure):
            return Picture(base64.b64decode(value.address.partition(",")[2]), errors)
        if isinstance(value, DrawnTable):
            return SimpleNamespace(**{name: si(x) for name, x in value._values.items()})
        return value.content.decode("utf-8-sig") if isinstance(value, DrawnFile) else si(value)

    givens = seen(problem) if has_a_figure(problem.name) else problem.given
    return list(BY_HAND[problem.name](SimpleNamespace(**{k: plain(x) for k, x in givens.items()})))


@each(CALCULATIONS)
def test_answers_match_a_separate_calculation(name):
    # A picture is drawn to a tenth of a pixel, and its curves are short straight lines.
    within = 5e-3 if has_a_figure(name) else 1e-3
    for problem in map(partial(drawn, name), range(3)):
        answers = [si(part.answer) for part in numeric(problem)]
        assert answers == pytest.approx(by_hand(problem), rel=within, abs=0)


@pytest.mark.slow
@each(CALCULATIONS)
def test_every_seed_is_sound_and_every_mistake_is_named(name):
    """A RangeWarning is an error here, so a draw outside a model's range fails."""
    hidden, statements = Counter(), set()
    is_read = has_a_figure(name)
    for seed in SEEDS:
        problem = drawn(name, seed)
        # A picture is slow to draw, so the right answers stand for what is read from it.
        read = [part.answer for part in numeric(problem) if is_read]
        statements.add(repr([as_drawn(x) for x in (*seen(problem).values(), *read)]))
        for part in numeric(problem):
            assert 0 < si(part.answer) < math.inf, (seed, part.name)
            assert part.check(in_us_units(part.answer)).correct, (seed, part.name)
            for mistake in part.definition.mistakes:
                wrong = marking.wrong_result(mistake, part.definition, problem.numbers)
                assert math.isfinite(wrong), (seed, part.name, mistake.name)
                verdict = part.check(Q(wrong, part.unit))
                hidden[part.name, mistake.name] += verdict.correct
                assert verdict.correct or mistake.name in verdict.mistakes
    assert len(statements) > 100, "students would often share their numbers"
    assert {key: n for key, n in hidden.items() if n > 0.1 * len(SEEDS)} == {}


@pytest.mark.slow
@each(CALCULATIONS)
def test_copying_a_given_or_a_classmate_seldom_earns_a_part(name):
    problems = [drawn(name, seed) for seed in SEEDS]
    for parts in zip(*map(numeric, problems), strict=True):
        first = parts[0]
        answers = np.array([si(part.answer) for part in parts])
        tolerances = np.array([part.tolerance for part in parts])
        passes = partial(np.isclose, b=answers, rtol=tolerances, atol=0)
        assert passes(answers[:, None]).mean() < 0.24, first.name
        for key, given in problems[0].given.items():
            # A name that ends in _drawn is not shown to the student.
            if key.endswith("_drawn") or isinstance(given, str | Shown) or np.ndim(si(given)):
                continue
            if Q(given).dimensionality == Q(first.answer).dimensionality:
                copied = [si(problem.given[key]) for problem in problems]
                assert passes(copied).mean() <= 0.1, (first.name, key)


@pytest.mark.slow
@each(filter(has_a_figure, CALCULATIONS))
def test_readings_to_half_a_division_earn_each_part_and_no_more_is_allowed(name):
    """Each part is marked alone, as in a quiz, with every reading high or low in every way."""
    alts = set()
    for problem in map(partial(drawn, name), range(8)):
        errors = itertools.count()
        by_hand(problem, (0 * x for x in errors))
        ways = itertools.product((-0.5, 0.5), repeat=next(errors))
        answers = np.array([by_hand(problem, way) for way in ways])
        for part, found in zip(numeric(problem), answers.T, strict=True):
            for value in (found.min(), found.max()):
                assert part.check(f"{value:.4g} {bases(part.unit)[0]}").correct, problem
            worst = abs(found / si(part.answer) - 1).max()
            assert part.tolerance <= max(0.02, 1.4 * worst + 0.012), (problem, part.name)
        figures = [x for x in seen(problem).values() if isinstance(x, DrawnFigure)]
        alts.add(tuple(x.alt for x in figures))
        assert problem.statement.count("<details") == len(figures) > 0
    assert len(alts) == 1, "the alternative text depends on the numbers, and may give one away"


@each(practice.catalog())
def test_page_is_complete(name):
    problem = drawn(name, 3)
    page = problem._repr_markdown_()
    assert "[[" not in page and page.count("$") % 2 == 0
    assert not re.search(r"[\x00-\x09\x0b-\x1f]", page), "a LaTeX string lacks its r prefix"
    assert problem.template.kind == "concept" or problem.template.equation
    for part in problem.parts:
        solution = part.solution
        assert part.hints and solution and "This is computed from" not in solution
        for letter in part.options:
            verdict = part.check(letter)
            assert verdict.correct == (letter == part.answer)
            assert len(verdict.message) > len("Correct. ") + 5, "say why"


def test_titles_are_distinct():
    titles = Counter(template.title for template in templates().values())
    assert [title for title, count in titles.items() if count > 1] == []
