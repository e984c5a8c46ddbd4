"""A column's unit, from an argument, its header or its cells, and its numbers in SI."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from filtlib.readings.decimals import read_numbers
from filtlib.readings.headers import SCALED
from filtlib.readings.lab_units import PLAIN_KINDS, Unit, lab_unit
from filtlib.readings.layout import Column
from filtlib.readings.questions import Note, Option, Question
from filtlib.readings.selection import Selection
from filtlib.readings.vocabulary import Role
from filtlib.units import InputError
from filtlib.units.checking import Kind
from filtlib.units.registry import read

_IN_WORDS = {
    "s": "seconds",
    "min": "decimal minutes (1.5 is 90 s)",
    "h": "decimal hours (1.5 is 90 min)",
    "day": "days",
    "mm.ss": "minutes and seconds (1.30 is 90 s)",
    "hh.mm": "hours and minutes (1.30 is 90 min)",
    "mm:ss": "minutes and seconds",
    "hh:mm": "hours and minutes",
    "hh:mm:ss": "hours, minutes and seconds",
    "mm:ss:cc": "minutes, seconds and hundredths",
    "day/month": "the day first",
    "month/day": "the month first",
    "clock": "the time of day",
    "elapsed": "the time since the start",
    "US": "US sieve numbers",
    "fraction": "fractions of 1",
}


@dataclass
class Measured:
    """A column's `values` in SI, its own `unit`, and words on `how` it was read."""

    column: Column
    values: np.ndarray
    unit: Unit
    how: str

    def scale(self, factor: float, words: str) -> None:
        """Turn it into another quantity. The unit follows, and still gives the file's numbers."""
        self.values = self.values * factor
        self.unit = self.unit._replace(factor=self.unit.factor * factor)
        self.how += f", {words}"


def unit_options(role: Role, units: Sequence[str] = ()) -> list[Option]:
    return [Option(_IN_WORDS.get(x, x), {role.unit_argument: x}) for x in units or role.units]


def given_unit(role: Role, value: object) -> Unit | None:
    if value is None or isinstance(value, Unit):
        return value
    unit = lab_unit(str(value))
    if unit is None or unit.kind not in role.kinds:
        raise InputError(
            f"{role.unit_argument} = {value!r} is not a unit for that column. "
            f'Try one like "{role.units[0]}".'
        )
    return unit


def column_unit(selection: Selection, column: Column, given: Unit | None) -> Unit | None:
    """The argument's unit, or else the header's."""
    stated = column.unit
    if given and stated and given.text != stated.text and given.kind != "clock":
        selection.notes.append(f"Column {column} was read in {given.text}, as you asked.")
    return given or stated


def in_si(
    selection: Selection, column: Column, role: Role, given: Any, offered: Sequence[str] = ()
) -> Measured:
    """`given` is the unit's argument. The `offered` units replace the role's usual ones."""
    numbers, own, how = read_numbers(selection, column)
    default = column_unit(selection, column, given_unit(role, given))
    options = unit_options(role, offered or role.units_for(column.name))
    units = [own.get(place, default) for place in range(len(numbers) if own else 1)]
    main = units[0]
    if main is None or None in units:
        if own:
            raise selection.refuse(units.index(None), column, "has no unit", options)
        fault = "has no unit."
        if any(map(SCALED.search, column.titles)):
            fault = (
                "has a power of ten, which could multiply or divide. "
                "Which unit are its numbers really in? (10⁻³ m³ is L.)"
            )
        raise selection.refuse_column(column, fault, options)
    if main.kind not in role.kinds:
        # "t (m)" may mean minutes, but no choice of unit turns a flux into a volume.
        misspelt = main.kind in PLAIN_KINDS and role.names.search(column.name) and not own
        fault = f"cannot be in {main.text}, if it is the {role.noun}."
        raise selection.refuse_column(column, fault, options if misspelt else ())
    for position, unit in enumerate(units):
        if unit and unit.kind != main.kind:
            raise selection.refuse(position, column, f"is not a {main.kind}, as those above it are")
    names = " and ".join(dict.fromkeys(unit.text for unit in units if unit))
    if not own:
        selection.menus.append(Note(f"Column {column} is in {names}.", options))
    values = numbers * [unit.factor for unit in units if unit]
    return Measured(column, values, main, f"in {names}{how}")


def to_type(label: str, name: str, example: str) -> Option:
    return Option(label, {name: example}, typed=name)


def typed_value(kind: Kind, value: Any, option: Option, needs_unit: bool = False) -> float:
    """What was typed for that option, in SI. If it will not do, the same is asked again."""
    try:
        number = kind.scalar(value, option.typed)
        if not (needs_unit and number and read(value)[1] is None):
            return number
    except InputError:
        pass
    ask = f"{str(value)[:60]!r} cannot be {kind.noun}: it needs its unit, and a possible size"
    raise Question(f"{ask}, as in {option.arguments[option.typed]}.", [option])
