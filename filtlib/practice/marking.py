"""Judging one answer: right, right from earlier answers, a named mistake, or just wrong."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from filtlib.practice import reading
from filtlib.practice.general_slips import general_slips
from filtlib.practice.givens import Numbers, remembered
from filtlib.practice.mistakes import Mistake, attempt
from filtlib.practice.template import Numeric, Template
from filtlib.practice.verdicts import Verdict
from filtlib.units import Q, Quantity
from filtlib.units.errors import collect_warnings
from filtlib.units.formatting import number_text, round_to_figures
from filtlib.units.registry import quantity, unit_text

FOLLOWS = "The method is right: this follows from your earlier answer. Look there first."
# A slip, worked on a calculator and written to three figures, comes this near to ours.
_CALCULATOR = 0.005
# A student who rounded early lands further from a mistake that is known to be common.
ROUNDED_EARLY = 3 * _CALCULATOR
# The most that general slips may cover of the values within `_NEARBY` times a student's.
_BY_CHANCE, _NEARBY = 0.07, 1.5
_MOST_NAMED = 4


def in_unit(value: Any, unit: str) -> Any:
    """A computed answer in its part's unit; a pure number as a float."""
    converted = Q(value).to(unit)
    return converted if unit else float(converted.magnitude)


def attempt_choice(method: Any, *arguments: Any) -> Any:
    """The option that follows from a student's numbers, if any does."""
    try:
        with collect_warnings():
            return method(*arguments)
    except (ArithmeticError, ValueError):
        return None


def margin(target: float, tolerance: float) -> float:
    """How far from `target` a value may lie."""
    return (tolerance + 1e-9) * abs(target)


def _close(value: float, target: float, tolerance: float) -> bool:
    return abs(value - target) <= margin(target, tolerance)


def wrong_result(mistake: Mistake, part: Numeric, numbers: Numbers) -> float:
    """What a mistake gives, in the part's unit. NaN where it gives nothing."""
    result = partial(attempt, mistake.result, part.unit, part.answer, numbers)
    return remembered(numbers, (mistake, part.name), result)


def nearly_passes(mistake: Mistake, part: Numeric, numbers: Numbers) -> bool:
    """Whether a mistake, with a student's rounding, could land within the part's tolerance."""
    right = Q(getattr(numbers, part.name)).magnitude
    window = part.tolerance_for(numbers) + _CALCULATOR
    return _close(wrong_result(mistake, part, numbers), right, window)


def _written(
    part: Numeric, value: float, worlds: Sequence[Numbers], tolerance: float
) -> list[Mistake]:
    return [
        mistake
        for mistake in part.mistakes
        if any(_close(value, wrong_result(mistake, part, n), tolerance) for n in worlds)
    ]


def _general(template: Template, part: Numeric, value: float, numbers: Numbers) -> list[Mistake]:
    """Where many slips lie close together, one must fit more exactly to be believed."""
    slips = remembered(numbers, part.name, partial(general_slips, template, part, numbers))
    results = [(wrong_result(slip.mistake, part, numbers), slip) for slip in slips]
    nearby = {f"{x:.2e}" for x, _ in results if 1 / _NEARBY < x / value < _NEARBY}
    window = min(_CALCULATOR, _BY_CHANCE * math.log(_NEARBY) / max(len(nearby), 1))
    found, concerned = [], set[str]()
    for result, slip in results:
        # Two slips with one input and one result are the same slip in other words.
        if _close(value, result, window) and not concerned & slip.inputs:
            found.append(slip.mistake)
            concerned |= slip.inputs
    return found


def _name(found: Sequence[Mistake]) -> str:
    phrases = list(dict.fromkeys(mistake.phrase for mistake in found))
    words = [f"This is what you get {', or '.join(phrases[:_MOST_NAMED])}."]
    if len(phrases) > 1:
        others = ", and others fit too" * (len(phrases) > _MOST_NAMED)
        words.append(f"The number alone cannot tell these apart{others}.")
    advice = dict.fromkeys(mistake.advice for mistake in found[:_MOST_NAMED] if mistake.advice)
    return " ".join([*words, *advice])


def _round_factor(value: float, right: float, tolerance: float) -> str:
    """Words for a value that is out by a power of ten, or by a factor between units of time."""
    if value * right <= 0 or not 1e-30 < value / right < 1e30:
        return ""
    factor, side = (value / right, "large") if abs(value) > abs(right) else (right / value, "small")
    for whole in (10.0 ** round(math.log10(factor)), 24, 60, 1440, 3600, 86400):
        if whole > 1 and _close(factor, whole, min(tolerance, _CALCULATOR)):
            return f"That is {number_text(whole)} times too {side}."
    return ""


def _describe_size(value: float, right: float, tolerance: float) -> str:
    """What the number shows. It claims no cause that it does not show."""
    if _close(-value, right, tolerance):
        return "The size is right but the sign is not."
    if value * right <= 0:
        return "The sign or the size is wrong. Open a hint."
    if factor := _round_factor(value, right, tolerance):
        return f"{factor} Check how you converted each unit."
    side = "large" if abs(value) > abs(right) else "small"
    return f"The value is {'a little ' * _close(value, right, 0.1)}too {side}. Open a hint."


def _explain(
    template: Template, part: Numeric, value: Quantity, right: Numbers, own: Numbers
) -> Verdict:
    given, exact = value.magnitude, Q(getattr(right, part.name)).magnitude
    worlds, lead, tolerance = [right, own], "", part.tolerance_for(right)
    found = _written(part, given, worlds, min(tolerance, _CALCULATOR))
    is_rounded = given in (round_to_figures(exact, figures) for figures in (1, 2))
    if not found and is_rounded and tolerance >= _CALCULATOR:
        return Verdict("wrong", "That is rounded too far. Give three or four figures.", value)
    if not found and given:
        found = _written(part, given, worlds, min(tolerance, ROUNDED_EARLY))
        found += _general(template, part, given, own)
        lead = _round_factor(given, exact, tolerance)
    if not found:
        return Verdict("wrong", _describe_size(given, exact, tolerance), value)
    names = tuple(dict.fromkeys(mistake.name for mistake in found))
    return Verdict("wrong", f"{lead} {_name(found)}".strip(), value, names)


def _credit(
    part: Numeric, values: Sequence[float], right: Numbers, own: Sequence[Numbers]
) -> Verdict | None:
    target, tolerance = Q(getattr(right, part.name)), part.tolerance_for(right)
    for value in values:
        if _close(value, target.magnitude, tolerance):
            return Verdict("correct", f"Correct: {target}.", quantity(value, part.unit))
    for numbers in own:
        follows = attempt(part.answer, part.unit, numbers)
        # Zero follows from zero by any method, and so shows none.
        for value in filter(None, values):
            if _close(value, follows, tolerance):
                return Verdict("follow-through", FOLLOWS, quantity(value, part.unit))
    return None


def unit_missing(value: Quantity) -> Verdict:
    words = f"This work asks for a unit with each number, such as {unit_text(value)}."
    return Verdict("wrong-unit", f"The unit is missing. {words}", value)


def judge(
    template: Template,
    part: Numeric,
    answer: Any,
    right: Numbers,
    own: Sequence[Numbers] = (),
    require_units: bool = False,
) -> Verdict:
    """`own` holds the student's earlier answers: each way to read them, the likeliest first."""
    is_bare = reading.lacks_unit(answer, part.unit)
    as_typed = reading.read_number(answer, part.unit, trusting=True)
    if isinstance(as_typed, Verdict):
        return as_typed
    if is_bare and require_units:
        return unit_missing(as_typed)
    values = reading.numbers_meant(answer, part.unit) if is_bare else [as_typed.magnitude]
    if earned := _credit(part, values, right, own):
        return earned
    value = reading.read_number(answer, part.unit)
    if isinstance(value, Verdict):
        return value
    verdict = _explain(template, part, value, right, own[0] if own else right)
    how = f"With no unit, that was read as {value}. " * is_bare
    return replace(verdict, message=how + verdict.message)
