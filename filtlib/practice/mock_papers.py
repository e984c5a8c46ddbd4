"""Setting and marking a mock exam."""

import itertools
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from filtlib.practice.choices import numeric_options
from filtlib.practice.givens import lottery
from filtlib.practice.plans import Plan
from filtlib.practice.problems import Problem
from filtlib.practice.progress import Question, Sitting
from filtlib.practice.redrawing import Own, digest_of, redrawn
from filtlib.practice.template import Template
from filtlib.practice.topics import checked_marks, templates_in
from filtlib.practice.verdicts import Verdict
from filtlib.practice.wording import marks_of
from filtlib.units import InputError

MINUTES_PER_MARK = 2
_LARGEST_SHARE = 0.45
# Each turn's kind of problem, and whether its numeric parts become multiple choice.
_TURNS = (("calculation", False), ("concept", False), ("calculation", True), ("concept", False))


def _has_choices(template: Template, seed: str) -> bool:
    problem = Problem(template, seed)
    return any(numeric_options(problem, index) for index in range(len(problem.parts)))


def _question(template: Template, seed: str, as_choices: bool) -> Question:
    return Question(template.name, template.version, as_choices, digest_of(Problem(template, seed)))


def set_paper(topic: str, minutes: float, seed: str, show_equations: bool = True) -> Sitting:
    """A paper that spreads over the topic's lessons. A small topic gives a shorter one."""
    budget = minutes / MINUTES_PER_MARK
    pool = [t for t in templates_in(topic) if marks_of(t) <= _LARGEST_SHARE * budget]
    asked: Counter[int | None] = Counter()
    questions, total, out_of = [], 0.0, 0.0
    for kind, as_choices in itertools.cycle(_TURNS):
        pool = [template for template in pool if total + marks_of(template) <= budget]
        if not pool:
            break
        pool.sort(key=lambda template: (asked[template.lesson], lottery(seed, template.name)))
        fitting = (t for t in pool if t.kind == kind and (not as_choices or _has_choices(t, seed)))
        if chosen := next(fitting, None):
            pool.remove(chosen)
            questions.append(_question(chosen, seed, as_choices))
            asked[chosen.lesson] += 1
            total += marks_of(chosen)
            out_of += checked_marks(chosen)
    if not questions:
        raise InputError(f"{topic} has no problems for a paper of {minutes:g} minutes.")
    minutes = MINUTES_PER_MARK * total
    return Sitting(topic, seed, questions, minutes, out_of, show_equations=show_equations)


def minutes_for(plan: Plan) -> float:
    return plan.minutes or MINUTES_PER_MARK * sum(map(marks_of, plan.templates))


def paper_from(plan: Plan, source: str, seed: str) -> Sitting:
    """The plan's problems in its order, under its rules. `source` is its name or file."""
    return Sitting(
        plan.title,
        seed,
        [_question(t, seed, t.name in plan.multiple_choice) for t in plan.templates],
        minutes_for(plan),
        sum(map(checked_marks, plan.templates)),
        plan=source,
        show_equations=plan.show_equations,
        require_units=plan.require_units,
    )


def problems_of(sitting: Sitting, own: Own | None = None) -> list[Problem]:
    rules = {"show_equations": sitting.show_equations, "require_units": sitting.require_units}
    return [redrawn(question, sitting.seed, own, **rules) for question in sitting.questions]


def choices_in(question: Question, problem: Problem) -> dict[str, dict[str, Any]]:
    """The values to choose from, by part and then by letter."""
    if not question.multiple_choice:
        return {}
    return {part.label: numeric_options(problem, i) for i, part in enumerate(problem.parts)}


@dataclass(frozen=True)
class Marked:
    """One question of a paper that was handed in."""

    number: int
    problem: Problem
    answers: Mapping[str, str]
    verdicts: Mapping[str, Verdict]

    @property
    def earned(self) -> float:
        return sum(p.marks for p in self.problem.parts if self.verdicts[p.label].earns_marks)

    @property
    def out_of(self) -> float:
        return checked_marks(self.problem.template)


def mark(sitting: Sitting, own: Own | None = None) -> list[Marked]:
    marked = []
    for number, problem in enumerate(problems_of(sitting, own), 1):
        answers = {p.label: sitting.answers.get(f"{number}{p.label}", "") for p in problem.parts}
        marked.append(Marked(number, problem, answers, problem.check(**answers)))
    return marked
