"""Drills that come back to what was missed."""

from collections.abc import Mapping, Sequence
from datetime import datetime, timedelta

from filtlib.practice import progress
from filtlib.practice.givens import lottery
from filtlib.practice.problems import Problem
from filtlib.practice.progress import Attempt
from filtlib.practice.template import Template
from filtlib.practice.verdicts import Verdict
from filtlib.practice.wording import slip_named
from filtlib.units import InputError

# Straight after a miss, a student remembers the solution and not the method.
QUESTIONS_BETWEEN = 2
OVERNIGHT = timedelta(hours=12)

MISSED = "You missed this one before."
RECHECK = "You got this right after a miss. Has it stuck?"
NEW = "New to you."
OLDEST = "You have not seen this one for the longest."


def choose(
    templates: Sequence[Template], attempts: Sequence[Attempt], now: datetime
) -> tuple[Template, str]:
    """The problem to ask next, and why."""
    if not templates:
        raise InputError("No problem fits these choices. Widen the topic, kind or level.")
    places: dict[str, list[int]] = {template.name: [] for template in templates}
    for place, attempt in enumerate(attempts):
        places.get(attempt.problem, []).append(place)

    def urgency(template: Template) -> tuple[int, int, int, str]:
        own = places[template.name]
        if not own:
            # The easy ones first, in an order that mixes the lessons.
            return 2, template.level, lottery("drill", template.name), NEW
        last = attempts[own[-1]]
        if not last.right:
            is_due = len(attempts) - 1 - own[-1] >= QUESTIONS_BETWEEN
            is_due |= now - datetime.fromisoformat(last.time) >= OVERNIGHT
            return 0 if is_due else 4, own[-1], 0, MISSED
        was_missed = len(own) > 1 and not attempts[own[-2]].right
        if was_missed and now - datetime.fromisoformat(last.time) >= OVERNIGHT:
            return 1, own[-1], 0, RECHECK
        return 3, own[-1], 0, OLDEST

    chosen = min(templates, key=urgency)
    return chosen, urgency(chosen)[-1]


def attempt_at(problem: Problem, verdicts: Mapping[str, Verdict]) -> Attempt:
    judged = [verdicts.get(part.label) for part in problem.parts if not part.is_written]
    right = bool(judged) and all(verdict is not None and verdict.correct for verdict in judged)
    mistakes = dict.fromkeys(name for verdict in verdicts.values() for name in slip_named(verdict))
    return Attempt(problem.name, right, progress.timestamp(), list(mistakes))
