"""A column of amounts as the share passing each sieve."""

from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from filtlib.readings.column_units import (
    column_unit,
    given_unit,
    to_type,
    typed_value,
    unit_options,
)
from filtlib.readings.decimals import read_numbers
from filtlib.readings.lab_units import Unit
from filtlib.readings.layout import Column
from filtlib.readings.questions import Note, Option, Question
from filtlib.readings.selection import UNWANTED, Selection
from filtlib.readings.sheet import Formatted
from filtlib.readings.vocabulary import (
    AMOUNT,
    CUMULATIVE,
    EMPTY_SIEVE,
    FULL_SIEVE,
    PASSING,
    RETAINED,
)
from filtlib.units.checking import Kind
from filtlib.units.formatting import number_text
from filtlib.units.kinds import FRACTION
from filtlib.units.registry import read

MEANINGS = {
    "retained": "what lay on each sieve",
    "passing": "what passed each sieve",
    "cumulative retained": "a running total of what was held",
}
SIEVED_MASS = Kind("a mass", "kg", "2.5 g", at_least=0)
# Shares rounded to whole per cents can miss 100 by this much.
_ROUNDING = 0.015
_NO_PAN = Option("Do without the amount for the pan", {"pan": None})


def _meanings(*meanings: str) -> list[Option]:
    return [Option(MEANINGS[meaning], {"amount": meaning}) for meaning in meanings]


def _running_totals(downwards: np.ndarray) -> list[Option]:
    """The meanings that suit amounts which only fall, or only grow, down the stack."""
    steps = np.diff(downwards)
    suits = {"passing": all(steps <= 0), "cumulative retained": all(steps >= 0)}
    return _meanings(*(meaning for meaning in suits if suits[meaning]))


def _pan_option(unit: Unit | None) -> Option:
    example = "2.5" if unit is None else "2.5 g" if unit.kind == "mass" else "0.5 %"
    return to_type("Set what the pan held", "pan", example)


class Amounts(NamedTuple):
    """`passing` has a value for each row but the pan's. `mass` is the sample's, in kg."""

    passing: np.ndarray
    mass: float | None
    how: str


def meaning_of(column: Column) -> str | None:
    names = " ".join(column.names)
    if PASSING.search(names):
        return "passing"
    if "total" in names.split():
        # Down the stack, or with the sieve's own mass.
        return None
    if CUMULATIVE.search(names):
        return "cumulative retained" if RETAINED.search(names) or column.kind == "mass" else None
    return "retained" if column.kind == "mass" or AMOUNT.names.search(names) else None


def _values(
    selection: Selection, column: Column, given: Unit | None
) -> tuple[np.ndarray, Unit | None, str]:
    """The numbers, all in the unit of the first."""
    numbers, own, how = read_numbers(selection, column)
    default = column_unit(selection, column, given)
    main = default or next(iter(own.values()), None)
    if main and main.kind not in AMOUNT.kinds:
        raise selection.refuse_column(column, f"cannot be in {main.text}.", unit_options(AMOUNT))
    if np.any(numbers < 0):
        raise selection.refuse(int(np.argmax(numbers < 0)), column, "is negative")
    bare = [position for position, number in enumerate(numbers) if number and position not in own]
    if bare and default is None and len(set(own.values())) > 1:
        raise selection.refuse(bare[0], column, "has no unit", unit_options(AMOUNT))
    for position, unit in own.items():
        if main and unit.kind != main.kind:
            raise selection.refuse(position, column, f"is not a {main.kind}, as the others are")
        numbers[position] *= unit.factor / (main or unit).factor
    return numbers, main, how


def _less_sieves(
    selection: Selection, gross: np.ndarray, unit: Unit | None, given: Unit | None
) -> np.ndarray:
    """The grains alone. The third of the chosen columns has the empty sieves."""
    _, full, empty = selection.columns
    sieves, own, _ = _values(selection, empty, given)
    grains = np.round(gross - sieves * (own.factor / unit.factor if own and unit else 1), 9)
    # Two weighings of a sieve that held nothing differ a little, either way.
    if (light := grains < -0.002 * abs(grains.sum())).any():
        raise selection.refuse(int(light.argmax()), full, "is less than the empty sieve", ())
    selection.notes.append(
        f"Each sieve's own mass, in column {empty.letter}, was taken off column {full.letter}."
        + " A difference just below zero was taken as zero." * bool(grains.min() < 0)
    )
    return np.maximum(grains, 0)


def _as_shares(
    selection: Selection, column: Column, numbers: np.ndarray, unit: Unit | None, whole: float
) -> tuple[np.ndarray, str]:
    """`whole` is the number that should be near 1 or near 100."""
    if unit and unit.text == "fraction":
        return numbers, "as fractions"
    if whole > 1 + 2 * _ROUNDING:
        return numbers / 100, "in %"
    if unit:
        shown = any("%" in c.format for c in selection.cells(column) if isinstance(c, Formatted))
        selection.notes.append(
            f"Column {column.letter} says %, but its cells hold fractions of 1"
            f"{', which the spreadsheet shows as per cents' * shown}. They were read as fractions."
        )
    return numbers, "as fractions"


def _pan(pan: Any, unit: Unit | None) -> float:
    """The pan's amount: a share, or else in the column's own unit."""
    option = _pan_option(unit)
    if unit and unit.kind == "share":
        return typed_value(FRACTION, pan, option)
    mass = typed_value(SIEVED_MASS, pan, option, needs_unit=unit is not None)
    if mass and unit is None and read(pan)[1]:
        ask = "The pan's amount has a unit, so the column needs one too."
        raise Question(ask, [*unit_options(AMOUNT, ["g", "kg"]), option])
    return mass / (unit.factor if unit else 1)


def _from_retained(
    selection: Selection,
    column: Column,
    sizes: np.ndarray,
    held: np.ndarray,
    unit: Unit | None,
    pan: Any,
) -> tuple[np.ndarray, float]:
    """The shares passing, and the total."""
    has_pan = bool(np.any(sizes == 0))
    if has_pan and pan is not None:
        raise selection.refuse_column(column, "has a row for the pan already.", [_NO_PAN])
    in_pan = held[sizes == 0].sum() if pan is None else _pan(pan, unit)
    sizes, held = sizes[sizes > 0], held[sizes > 0]
    total = held.sum() + in_pan
    if not total:
        raise selection.refuse_column(column, "is zero on every sieve, so there is no sample.")
    if unit and unit.kind == "share":
        adds = f"adds up to {number_text(100 * total)}%"
        if not has_pan and pan is None and total < 1 - _ROUNDING:
            rest = Option("Put the rest in the pan", {"pan": f"{100 * (1 - total):.3g} %"})
            ways = [rest, Option("Scale it up to 100%", {"pan": 0})]
            raise selection.refuse_column(column, f"{adds}.", ways)
        if total > 1.1:
            ways = _running_totals(held[np.argsort(-sizes)])
            raise selection.refuse_column(column, f"{adds}.", ways)
        if abs(total - 1) > 0.001:
            selection.notes.append(f"Column {column.letter} {adds}, and was scaled to 100%.")
    elif not has_pan and pan is None:
        ask = "There is no amount for the pan, so it was taken as empty."
        selection.notes.append(Note(ask, [_pan_option(unit)]))
    order = np.argsort(sizes)
    finer = np.empty_like(held)
    finer[order] = np.r_[0, np.cumsum(held[order])[:-1]] + in_pan
    return finer / total, float(total)


def _check_rising(
    selection: Selection, column: Column, order: np.ndarray, shares: Any, meaning: str
) -> None:
    """`shares` must not fall along that `order` of the rows, from the finest sieve up."""
    for finer, coarser in pairwise(order):
        if shares[coarser] < shares[finer] - 1e-9:
            raise selection.refuse(
                coarser,
                column,
                "would have this sieve pass less than a finer one",
                _meanings(*(x for x in MEANINGS if x != meaning)),
            )


def _note_doubts(selection: Selection, downwards: np.ndarray, weighed: bool, stated: bool) -> None:
    """`downwards` is what lay on each sieve, from the top of the stack."""
    column, sheet = selection.columns[1], selection.sheet
    named = any(role.names.search(column.name) for role in (EMPTY_SIEVE, FULL_SIEVE))
    # The top sieve or the pan of a good stack holds next to nothing.
    level = len(downwards) > 3 and downwards.min() > 0.3 * downwards.max()
    gross = level or (named and not RETAINED.search(column.name))
    if gross and weighed and len(selection.columns) == 2:
        selection.notes.append(
            f"Column {column} may include the sieve's own mass, which was not taken off. "
            "The grading is right only if it is the grains alone."
        )
    elif np.count_nonzero(downwards) > 3 and not stated and (ways := _running_totals(downwards)):
        trend = "grows" if downwards[-1] > downwards[0] else "falls"
        ask = f"Column {column.letter} {trend} all the way down the stack. Is it a running total?"
        selection.notes.append(Note(ask, ways))
    left_out = (row - 1 for row, reason in selection.skipped.items() if reason == UNWANTED)
    if any(sheet.cell(row, column.index) != "" for row in left_out):
        selection.notes.append(
            "Any grains in a row that was left out are missing from the sample, "
            "which changes every share."
        )


def read_amounts(
    selection: Selection, sizes: np.ndarray, meaning: str | None, amount_unit: Any, pan: Any
) -> Amounts:
    column, given = selection.columns[1], given_unit(AMOUNT, amount_unit)
    with_sieves = len(selection.columns) > 2
    stated, meaning = meaning, meaning or ("retained" if with_sieves else meaning_of(column))
    if meaning is None:
        raise selection.refuse_column(
            column, "does not say what it measures.", _meanings(*MEANINGS)
        )
    numbers, unit, how = _values(selection, column, given)
    if with_sieves:
        numbers = _less_sieves(selection, numbers, unit, given)
    selection.menus += [
        Note(f"Column {column} is {MEANINGS[meaning]}.", _meanings(*MEANINGS)),
        Note(f"Column {column} is in {unit.text if unit else 'no unit'}.", unit_options(AMOUNT)),
    ]
    weighed = unit is not None and unit.kind == "mass"
    scale = f"in {unit.text}" if unit else "in no stated unit, which does not change the shares"
    if unit is None and meaning == "cumulative retained" and pan is None and np.all(sizes):
        raise selection.refuse_column(column, "has no unit.", unit_options(AMOUNT))
    if weighed and meaning == "passing":
        fault = "is a mass passing, which needs the sample's. Write the mass retained instead."
        raise selection.refuse_column(column, fault)
    in_shares = not weighed and (unit is not None or meaning == "passing")
    if in_shares:
        whole = numbers.sum() if meaning == "retained" else numbers.max()
        numbers, scale = _as_shares(selection, column, numbers, unit, whole)
    how, upwards = f"{meaning}, {scale}{how}", np.argsort(sizes)
    if meaning == "retained":
        _note_doubts(selection, numbers[upwards[::-1]], not in_shares, bool(stated))
    elif in_shares:
        if numbers.max() > 1 + _ROUNDING:
            raise selection.refuse(int(numbers.argmax()), column, "is more than 100%")
        if pan is not None:
            raise selection.refuse_column(column, "allows for the pan already.", [_NO_PAN])
        passing = np.clip(numbers if meaning == "passing" else 1 - numbers, 0, 1)
        _check_rising(selection, column, upwards[sizes[upwards] > 0], passing, meaning)
        return Amounts(passing[sizes > 0], None, how)
    else:
        _check_rising(selection, column, upwards, -numbers, meaning)
        numbers[upwards] = np.maximum(-np.diff(numbers[upwards], append=0), 0)
    passing, total = _from_retained(selection, column, sizes, numbers, unit, pan)
    mass = total * unit.factor if unit and weighed else None
    return Amounts(passing, mass, how)
