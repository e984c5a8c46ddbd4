"""Marking a design: its dimensions are only read, and its requirements earn the marks."""

from collections.abc import Mapping
from typing import Any

from filtlib.practice import marking, reading
from filtlib.practice.givens import Numbers
from filtlib.practice.instructor_code import blamed
from filtlib.practice.template import Dimension, Requirement
from filtlib.practice.verdicts import Verdict
from filtlib.units import InputError, Q
from filtlib.units.errors import collect_warnings
from filtlib.units.formatting import number_text


def _range_text(part: Dimension) -> str:
    low, high = part.within
    return f"{'a whole number ' * part.whole}from {number_text(low)} to {Q(high, part.unit)}"


def read_dimension(part: Dimension, answer: Any, require_units: bool) -> Verdict:
    value = reading.read_number(answer, part.unit)
    if isinstance(value, Verdict):
        return value
    if require_units and reading.lacks_unit(answer, part.unit):
        return marking.unit_missing(value)
    # A conversion must not carry a value at the end of its range over it.
    number, (low, high) = float(f"{value.magnitude:.12g}"), part.within
    if not low <= number <= high or (part.whole and not number.is_integer()):
        return Verdict("unreadable", f"{value} cannot be built. It must be {_range_text(part)}.")
    exact = marking.in_unit(Q(number, part.unit), part.unit)
    return Verdict("noted", f"Read as {value}.", exact)


def judge(part: Requirement, design: Numbers, lacking: Mapping[str, str]) -> Verdict:
    """`design` has the student's usable dimensions, and `lacking` the labels of the others.

    A dimension that is lacking costs only the requirements that read it.
    """
    try:
        with collect_warnings():
            failures = list(part.failures(design))
    except AttributeError as error:
        if error.name is None or error.name not in lacking:
            raise
        why = f"It depends on ({lacking[error.name]}), which has no usable value."
        return Verdict("unchecked", f"This could not be checked. {why}")
    except (ValueError, ArithmeticError) as error:
        return Verdict("unchecked", f"This could not be checked. {error}")
    if failures:
        return Verdict("wrong", "Not met.\n" + "".join(f"\n- {words}" for words in failures))
    return Verdict("correct", "Met.")


def check_model(part: Requirement, numbers: Numbers) -> None:
    """No student may be set a brief that its own model solution does not meet."""
    with blamed(part, f"the part {part.name!r}"), collect_warnings():
        if failures := "; ".join(part.failures(numbers)):
            raise InputError(f"The model solution does not meet it: {failures}")
