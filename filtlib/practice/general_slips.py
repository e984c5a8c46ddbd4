"""The slips that anyone can make in any formula, derived from a part's own method and inputs."""

import itertools
import linecache
import math
import string
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from filtlib.practice.givens import Numbers, Shown
from filtlib.practice.instructor_code import code_of
from filtlib.practice.mistakes import Mistake, Slip, attempt, unit_in_words
from filtlib.practice.placeholders import fill, shown_in
from filtlib.practice.template import Numeric, Template
from filtlib.show.notation import symbol_for
from filtlib.units import Q, Quantity
from filtlib.units.registry import pint_spelling, quantity

TIMES = {"minute": "min", "gpm": "min", "hour": "h", "day": "day", "gfd": "day", "MGD": "day"}
US_UNITS = {"foot", "inch", "gallon", "gpm", "gfd", "MGD", "pound", "pound_force_per_square_inch"}
_SHORTER = {"hour": ("an hour", "a minute", 60), "day": ("a day", "an hour", 24)}
_WIDTHS = ("diameter", "bore", "size", "orifice")

# A set of units that agree: of length, of mass and of time.
System = tuple[str, str, str]


@dataclass(frozen=True)
class Known:
    """A number that the student has: `value` as they see it, and `words` to point to it."""

    name: str
    value: Quantity
    words: str
    is_an_answer: bool = False

    @property
    def noun(self) -> str:
        return self.name.replace("_", " ")


def _known(template: Template, part: Numeric, numbers: Numbers) -> Iterator[Known]:
    place = [other.name for other in template.parts].index(part.name)
    text = " ".join([template.statement, *(p.question for p in template.parts[: place + 1])])
    for name, unit in shown_in(text).items():
        value = getattr(numbers, name)
        if name in template.given and not isinstance(value, str | Shown) and not np.ndim(value):
            shown = fill(f"[[{name}{'' if unit is None else f':{unit}'}]]", numbers)
            noun = name.replace("_", " ") if symbol_for(name) else "value"
            yield Known(name, Q(value, unit), f"the {noun} {shown}")
    for letter, earlier in zip(string.ascii_lowercase, template.parts[:place], strict=False):
        if isinstance(earlier, Numeric):
            yield Known(
                earlier.name, Q(getattr(numbers, earlier.name)), f"the answer to ({letter})", True
            )
    yield Known("gravity", numbers.gravity, "g")


def _systems(values: list[Quantity]) -> list[System]:
    """SI, and the other sets of units in which a student might work this problem."""
    names = {name for value in values for name, _ in value.unit_items()}
    times = ["s", *sorted({TIMES[name] for name in names & TIMES.keys()})]
    bases = [("m", "kg"), *[("ft", "lb")] * bool(names & US_UNITS)]
    return [(*base, time) for base in bases for time in times]


def _unit_in(system: System, value: Any) -> str | None:
    bases = dict(zip(("[length]", "[mass]", "[time]"), system, strict=True))
    if value.dimensionality.keys() <= bases.keys():
        return " ".join(f"{bases[x]}^{float(power):g}" for x, power in value.dimensionality.items())
    return None


def _scales(value: Quantity, systems: list[System], others: list[Quantity]) -> list[float]:
    """The factors by which a number changes when it is converted to a unit that is in use."""
    units = [_unit_in(system, value) for system in systems]
    units += [pint_spelling(x) for x in others if x.dimensionality == value.dimensionality]
    one = quantity(1.0, pint_spelling(value))
    scales = [one.m_as(unit) for unit in units if unit is not None and units[0] is not None]
    # A unit of two parts may be converted in one of them alone.
    for name, power in value.unit_items() if units[0] is not None else ():
        piece = quantity(1.0, f"{name}^{power:g}")
        scales += [piece.m_as(_unit_in(system, piece) or "") for system in systems]
    return sorted({float(f"{scale:.9g}") for scale in scales} - {1.0})


def _misconversions(value: Any) -> Iterator[tuple[float, str]]:
    """The factor by which a value is out when it is converted, but with the wrong number."""
    for name, power in value.unit_items():
        if name in _SHORTER:
            whole, shorter, factor = _SHORTER[name]
            yield factor**-power, f"as if {whole} were {shorter}"
        piece = quantity(1.0, name)
        if _measures(piece, "m") and abs(power) > 1 and name != "meter":
            left_over = power - math.copysign(1, power)
            yield (
                piece.m_as("m") ** -left_over,
                "with the factor for a length, not raised to a power",
            )
        if name == "percent":
            yield from ((10, "by dividing by 10"), (0.1, "by dividing by 1000"))


def _with(name: str, phrase: str, **changes: Quantity) -> Slip:
    def as_given(old: Any, new: Quantity) -> Any:
        # A method may rely on an input's own unit, or on its being a plain number.
        return new.to(old.units) if isinstance(old, Quantity) else new.m_as("")

    def swap(n: Numbers) -> dict[str, Any]:
        return {key: as_given(getattr(n, key), new) for key, new in changes.items()}

    return Slip(Mistake(name, phrase, swap=swap), frozenset(changes))


def _of_one_input(used: Known, known: list[Known], systems: list[System]) -> Iterator[Slip]:
    value, words, noun = used.value, used.words, used.noun

    def slip(name: str, phrase: str, wrong: Quantity) -> Slip:
        return _with(name, phrase, **{used.name: wrong})

    unit = unit_in_words(pint_spelling(value))
    for scale in _scales(value, systems, [other.value for other in known]):
        phrase = f"with {words} not converted from {unit}"
        yield slip(f"{noun} left in {unit}", phrase, value / scale)
        phrase = f"with {words} converted the wrong way"
        yield slip(f"{noun} converted the wrong way", phrase, value / scale**2)
    for factor, how in _misconversions(value):
        yield slip(f"{noun} wrongly converted", f"with {words} converted {how}", value * factor)
    if (si_unit := _unit_in(systems[0], value)) is None:
        kelvin = quantity(value.magnitude, "K") if _measures(value, "K") else value
        yield slip(f"{noun} left in {unit}", f"with {words} not converted to kelvin", kelvin)
        return
    units = {pint_spelling(value), *(_unit_in(system, value) or "" for system in systems)}
    for one in (quantity(1.0, x) for x in sorted(units)):
        yield slip(f"{noun} left out", f"with {words} left out", one)
        phrase = f"by mixing up multiplying and dividing by {words}"
        if value.magnitude:
            yield slip(f"{noun} inverted", phrase, one / value.m_as(one.units))
    yield slip(f"{noun} left out", f"with {words} left out", 0 * value)
    if not si_unit and 0 < value.m_as("") < 1:
        yield slip(f"{noun} for its complement", f"with 1 minus {words} in its place", 1 - value)
        yield slip(f"{noun} in per cent", f"with {words} taken in per cent", 100 * value)
    if _measures(value, "m") and used.name.endswith(_WIDTHS):
        yield slip("radius for diameter", f"with half of {words}, as for a radius", value / 2)
        yield slip("diameter for radius", f"with {words} taken for a radius", value * 2)
    for other in known:
        phrase = f"with {other.words} in place of {words}"
        if other is not used and other.value.dimensionality == value.dimensionality:
            yield slip(f"{other.noun} for {noun}", phrase, other.value)
        elif other is not used and other.is_an_answer and used.is_an_answer:
            number = other.value.to_base_units().magnitude
            yield slip(f"{other.noun} for {noun}", phrase, quantity(number, si_unit))


def _of_several_inputs(used: list[Known], systems: list[System]) -> Iterator[Slip]:
    alike: dict[str, list[Known]] = {}
    for one in used:
        alike.setdefault(pint_spelling(one.value), []).append(one)
    for unit, group in alike.items():
        for scale in _scales(group[0].value, systems, []) if len(group) > 1 else ():
            changes, text = {one.name: one.value / scale for one in group}, unit_in_words(unit)
            yield _with(f"values left in {text}", f"with every value left in {text}", **changes)
    for a, b in itertools.combinations(used, 2):
        if a.value.dimensionality == b.value.dimensionality:
            phrase, changes = (
                f"with {a.words} and {b.words} swapped",
                {a.name: b.value, b.name: a.value},
            )
            yield _with(f"{a.noun} and {b.noun} swapped", phrase, **changes)


def _of_the_result(
    part: Numeric, result: Quantity, known: list[Known], used: list[Known], systems: list[System]
) -> Iterator[Slip]:
    def slip(name: str, phrase: str, wrong: Quantity, about: str = "") -> Slip:
        return Slip(Mistake(name, phrase, answer=lambda n: wrong), frozenset([about]))

    for scale in _scales(result, systems, [other.value for other in known]):
        unit = unit_in_words(part.unit)
        yield slip(
            "result not converted", f"if the result is not converted to {unit}", result * scale
        )
        phrase = f"if the result is converted to {unit} the wrong way"
        yield slip("result converted the wrong way", phrase, result * scale**2)
    if (si_unit := _unit_in(systems[0], result)) is None or not result.magnitude:
        return
    for either in (si_unit, part.unit):
        inverse = quantity(1 / result.m_as(either), either)
        yield slip("result upside down", "with the whole fraction upside down", inverse)
    if not si_unit:
        yield slip("complement of the result", "for 1 minus the right value", 1 - result)
    for other in used:
        own_unit = _unit_in(systems[0], other.value)
        if own_unit and (size := other.value.m_as(own_unit)):
            for wrong, how in ((result / size, "divided"), (result * size, "multiplied")):
                phrase = f"if the right value is {how} by {other.words}, in SI"
                yield slip(f"a factor of {other.noun}", phrase, wrong, other.name)
    for other in known:
        if other.value.dimensionality == result.dimensionality:
            yield slip(f"{other.noun} repeated", f"by repeating {other.words}", other.value)
            if other in used:
                yield slip(f"{other.noun} added", f"with {other.words} added", result + other.value)
                phrase = f"with {other.words} taken off"
                yield slip(f"{other.noun} taken off", phrase, result - other.value)
        if other.value.dimensionless and (factor := other.value.m_as("")) and other not in used:
            phrase = f"by {other.words}, which is not needed here"
            yield slip(f"{other.noun} not needed", f"by multiplying {phrase}", result * factor)
            yield slip(f"{other.noun} not needed", f"by dividing {phrase}", result / factor)


def _measures(value: Quantity, unit: str) -> bool:
    return value.dimensionality == quantity(1, unit).dimensionality


def _may_never_end(method: Any) -> bool:
    """A loop in an instructor's own file may not end on a slip's numbers, such as a step of 0."""
    code = code_of(method)
    lines = linecache.getlines(code.co_filename) if code else []
    return any(line.lstrip().startswith("while ") for line in lines)


def general_slips(template: Template, part: Numeric, numbers: Numbers) -> list[Slip]:
    """Wrong methods for these numbers alone, the commonest kinds first."""
    from filtlib.practice.formula_slips import formula_slips  # sympy is slow to import

    if _may_never_end(part.answer):
        return []
    exact = attempt(part.answer, part.unit, numbers)
    # Almost any slip gives some small whole number, so a count supports none of them.
    is_strict = not callable(part.tolerance) and part.tolerance < 0.005
    if math.isnan(exact) or (exact.is_integer() and is_strict):
        return []
    known, result = list(_known(template, part, numbers)), quantity(exact, part.unit)

    def matters(one: Known) -> bool:
        moved = quantity(1.001 * one.value.magnitude + 1e-30, pint_spelling(one.value))
        changed = attempt(
            _with("", "", **{one.name: moved}).mistake.result, part.unit, part.answer, numbers
        )
        return not math.isclose(changed, exact, rel_tol=1e-9)

    used = list(filter(matters, known))
    systems = _systems([result, *(one.value for one in known)])
    slips = [slip for one in used for slip in _of_one_input(one, known, systems)]
    slips += _of_several_inputs(used, systems)
    words = {one.name: one.words for one in known}
    slips += formula_slips(template, part, numbers, words)
    return [*slips, *_of_the_result(part, result, known, used, systems)]
