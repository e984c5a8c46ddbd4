"""A problem tried on many seeds, as a class would meet it."""

import math
import re
import warnings
from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from filtlib.practice import instructor_code, marking
from filtlib.practice.givens import Numbers
from filtlib.practice.mistakes import attempt
from filtlib.practice.plain_numbers import OnPlainNumbers
from filtlib.practice.problems import Part, Problem
from filtlib.practice.proofreading import Finding, in_the_words, unseen_givens
from filtlib.practice.template import Numeric, Template
from filtlib.practice.worked_solutions import in_symbols
from filtlib.units import InputError, Q, Quantity
from filtlib.units.errors import collect_warnings
from filtlib.units.formatting import number_text, round_to_figures

# Figures and solutions are slow, and seldom fail on one seed alone.
_SHOWN_SEEDS = 5
_MOST_SHARED = 0.25
_ROUNDING = {"round", "around", "rint", "ceil", "floor", "trunc"}


@dataclass
class Trial:
    """`findings` gives the seeds on which each came up: none, if it does not depend on them."""

    findings: dict[Finding, list[int]] = field(default_factory=dict)
    ranges: list[str] = field(default_factory=list)

    def add(self, finding: Finding, seed: int | None = None) -> None:
        """Messages that differ only in their numbers are one finding."""
        alike = (x for x in self.findings if _kind_of(x) == _kind_of(finding))
        seeds = self.findings.setdefault(next(alike, finding), [])
        seeds += [seed] * (seed is not None and seed not in seeds)  # type: ignore[list-item]


def _kind_of(finding: Finding) -> tuple[str, str]:
    return finding.near, re.sub(r"(?<!line )(?<!\S)\S*\d\S*", "", finding.words)


def _about(part: Part, words: str, is_a_fault: bool = True) -> Finding:
    return Finding(f"({part.label}) {words}", f'"{part.name}"', is_a_fault)


def _numeric(problem: Problem) -> Iterator[tuple[Part, Numeric]]:
    return ((x, x.definition) for x in problem.parts if isinstance(x.definition, Numeric))


def _rounds_in_mixed_units(definition: Numeric, numbers: Numbers, value: float) -> bool:
    """np.ceil of m³/h over L/s rounds before the units are cancelled."""
    code = instructor_code.code_of(definition.answer)
    if not code or not _ROUNDING & set(code.co_names) or "magnitude" in code.co_names:
        return False
    in_si = {k: x.to_base_units() for k, x in numbers._values.items() if isinstance(x, Quantity)}
    again = attempt(definition.answer, definition.unit, numbers.but(**in_si))
    return not definition.unit and not math.isclose(again, value, rel_tol=1e-9)


def _in_one_draw(problem: Problem) -> Iterator[Finding]:
    for part, definition in _numeric(problem):
        value = Q(part.answer).magnitude
        if np.ndim(value) or not math.isfinite(value):
            yield _about(part, f"The answer is {Q(part.answer)}. It must be one finite number.")
            continue
        if part.tolerance >= 1:
            yield _about(part, "The tolerance is a fraction of the answer. For 2%, write 0.02.")
            continue
        if value == 0:
            yield _about(part, "The answer is zero, so no tolerance applies to it.", False)
        elif abs(round_to_figures(value, 4) / value - 1) > part.tolerance + 1e-9:
            yield _about(part, "The right answer, to four figures, is outside the tolerance.")
        has_units = not isinstance(definition.answer, OnPlainNumbers)
        if has_units and definition.unit == "%" and value > 100:
            words = "The answer is over 100%. Return the fraction: it is turned into per cent."
            yield _about(part, words, False)
        if has_units and _rounds_in_mixed_units(definition, problem.numbers, value):
            words = "It rounds before its units have cancelled. Round float(…) of that ratio."
            yield _about(part, words)
        for mistake in definition.mistakes:
            wrong = marking.wrong_result(mistake, definition, problem.numbers)
            near = f'"{mistake.name}"'
            if abs(wrong - value) <= part.tolerance * abs(value):
                words = f"({part.label}) The mistake {mistake.name!r} earns the marks."
                yield Finding(f"{words} Add avoid=[{near}] to the Template.", near)


def _in_showing(problem: Problem) -> Iterator[Finding]:
    yield from unseen_givens(problem)
    with instructor_code.blamed(None, "the statement"):
        _ = problem.statement
    for part in problem.parts:
        with instructor_code.blamed(
            getattr(part.definition, "working", None), f"the part {part.name!r}"
        ):
            _ = part.question, part.options, part.hints, part.solution
    for part, definition in _numeric(problem):
        is_explained = definition.working is not None or definition.why
        if not is_explained and not in_symbols(definition, problem.template, problem.numbers):
            words = 'The solution shows no formula. Say how it is done, in working="…".'
            yield _about(part, words, False)


def _idle_mistakes(problems: list[Problem]) -> Iterator[Finding]:
    """The checker passes over a wrong method that fails, so nothing else would show it."""
    for part, definition in _numeric(problems[0]):
        for mistake in definition.mistakes:
            results = (marking.wrong_result(mistake, definition, p.numbers) for p in problems)
            if all(map(math.isnan, results)):
                words = f"({part.label}) The mistake {mistake.name!r} never gives a number."
                try:
                    with instructor_code.blamed(mistake, f"the mistake {mistake.name!r}"):
                        wrong = mistake.result(definition.answer, problems[0].numbers)
                        marking.in_unit(wrong, definition.unit)
                except InputError as error:
                    words = str(error)
                yield Finding(words, f'"{mistake.name}"')


def _spread(trial: Trial, parts: list[Part], definition: Numeric) -> None:
    """One part's answers over the class."""
    usable = [x for x in parts if not np.ndim(Q(x.answer)) and np.isfinite(Q(x.answer).magnitude)]
    if not usable:
        return
    part, values = usable[0], np.array([Q(x.answer).magnitude for x in usable])
    ends = f"{number_text(values.min())} to {Q(values.max(), part.unit)}"
    trial.ranges.append(f"({part.label}) {part.name}: {ends}")
    if values.max() < 0:
        trial.add(_about(part, "The answer is always negative. Is its sign right?", False))
    elif values.min() < 0:
        words = f"The answer is negative for {np.mean(values < 0):.0%} of the seeds. Narrow the "
        words += "ranges, or reject those draws with require=."
        trial.add(_about(part, words, not callable(definition.tolerance)))
    if len(values) > 1:
        allowed = np.array([x.tolerance for x in usable]) * abs(values)
        passing = sum(np.sum(abs(values - copied) <= allowed) - 1 for copied in values)
        shared = passing / (len(values) * (len(values) - 1))
        trial.ranges[-1] += f"; a classmate's answer passes {shared:.0%} of the time"
        if shared > _MOST_SHARED:
            words = f"A classmate's answer passes {shared:.0%} of the time. Widen the ranges."
            trial.add(_about(part, words, False))


def try_out(template: Template, seeds: int) -> Trial:
    trial, problems = Trial(), list[Problem]()
    for finding in in_the_words(template):
        trial.add(finding)
    can_be_shown = not any(finding.is_a_fault for finding in trial.findings)
    for seed in range(1, seeds + 1):
        try:
            with collect_warnings() as doubts, warnings.catch_warnings(action="ignore"):
                problem = Problem(template, seed)
                for finding in _in_one_draw(problem):
                    trial.add(finding, seed)
                problems.append(problem)
                for doubt in doubts:
                    trial.add(Finding(f"Range warning: {doubt}", is_a_fault=False), seed)
                if can_be_shown and len(problems) <= _SHOWN_SEEDS:
                    for finding in _in_showing(problem):
                        trial.add(finding)
        except InputError as error:
            is_drawn = problems and problems[-1].seed == seed
            trial.add(Finding(str(error)), None if is_drawn else seed)
            if not problems and "No numbers meet" in str(error):  # each try takes seconds
                break
    for finding in _idle_mistakes(problems) if problems else ():
        trial.add(finding)
    for parts in zip(*(problem.parts for problem in problems), strict=True):
        if isinstance(parts[0].definition, Numeric):
            _spread(trial, list(parts), parts[0].definition)
    return trial
