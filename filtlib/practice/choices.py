"""A numeric part as a multiple-choice question whose wrong options come from real mistakes."""

import string
from collections.abc import Mapping
from typing import Any

from filtlib.practice import marking
from filtlib.practice.givens import lottery
from filtlib.practice.mistakes import Mistake
from filtlib.practice.problems import Problem
from filtlib.practice.template import Numeric
from filtlib.units import Q
from filtlib.units.formatting import round_to_figures

_MOST_WRONG = 3
_FEWEST_WRONG = 2
# A value further out than this gives itself away.
_PLAUSIBLE_FACTOR = 100


def _first_name(mistake: Mistake) -> str:
    """The order of a released problem's options follows from its mistakes' names as released."""
    return mistake.name.replace("left in inches", "left in in")


def numeric_options(problem: Problem, index: int) -> dict[str, Any]:
    """Each letter and its value, in rising order. Empty if too few mistakes give plausible values.

    `part.check(options[letter])` marks a choice, and names the mistake behind a wrong one.
    """
    part, tolerance = problem.parts[index].definition, problem.parts[index].tolerance
    if not isinstance(part, Numeric) or not 0.005 <= tolerance <= 0.05:
        return {}
    right = Q(problem.parts[index].answer).magnitude
    values = [right]
    offered = (mistake for mistake in part.mistakes if mistake.offered)
    for mistake in sorted(offered, key=lambda m: lottery(*problem.key, part.name, _first_name(m))):
        wrong = marking.wrong_result(mistake, part, problem.numbers)
        plausible = 1 / _PLAUSIBLE_FACTOR < wrong / right < _PLAUSIBLE_FACTOR
        if plausible and all(abs(wrong / other - 1) > 3 * tolerance for other in values):
            values.append(wrong)
    if len(values) <= _FEWEST_WRONG:
        return {}
    shown = sorted(round_to_figures(value, 3) for value in values[: _MOST_WRONG + 1])
    return {
        letter: Q(value, part.unit)
        for letter, value in zip(string.ascii_uppercase, shown, strict=False)
    }


def options_markdown(values: Mapping[str, Any]) -> str:
    """The list that goes beneath the question."""
    return "\n" + "".join(f"\n- **{letter}.** {value}" for letter, value in values.items())
