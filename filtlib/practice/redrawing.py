"""A stored question drawn again. The bank keeps its old versions, but an instructor's file
does not, so a digest shows whether it still asks what the student answered."""

import hashlib
from collections.abc import Mapping

from filtlib.practice import bank
from filtlib.practice.givens import as_drawn
from filtlib.practice.own_problems import course_problems
from filtlib.practice.problems import Problem
from filtlib.practice.progress import Question, Work
from filtlib.practice.template import Template
from filtlib.units import InputError

Own = Mapping[str, Template]


def digest_of(problem: Problem) -> str:
    """Empty for a problem of the bank. A corrected answer or a reworded question leaves it."""
    if bank.templates().get(problem.name) is problem.template:
        return ""
    givens = [(as_drawn(x), str(getattr(x, "units", ""))) for x in problem.given.values()]
    parts = [(part.name, part.unit, part.options) for part in problem.parts]
    return hashlib.sha256(repr((givens, parts)).encode()).hexdigest()[:16]


def redrawn(stored: Question | Work, seed: str, own: Own | None, **rules: bool) -> Problem:
    """`own` holds the problems of a plan, if there is one."""
    if not stored.digest:
        return Problem(bank.find(stored.problem, stored.version), seed, **rules)
    template = (own or {}).get(stored.problem) or course_problems().get(stored.problem)
    if template is None:
        raise InputError(f"The problem {stored.problem!r} has gone from its plan or its course.")
    problem = Problem(template, seed, **rules)
    if digest_of(problem) != stored.digest:
        raise InputError(f"The problem {stored.problem!r} has been changed since it was set.")
    return problem
