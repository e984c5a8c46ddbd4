"""`sieve_analysis`: a grading from the laboratory's file."""

from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import pairwise, permutations
from typing import Any

import numpy as np

from filtlib.granular import Grading
from filtlib.readings.cells import is_value
from filtlib.readings.column_choice import ColumnChoice, candidates, column_option
from filtlib.readings.decimals import read_numbers
from filtlib.readings.layout import Column
from filtlib.readings.questions import Option, check_among
from filtlib.readings.selection import EMPTY_CELL, Selection, select
from filtlib.readings.sieve_amounts import MEANINGS, Amounts, meaning_of, read_amounts
from filtlib.readings.sieve_sizes import names_the_pan, read_sizes
from filtlib.readings.source import Source
from filtlib.readings.table_choice import choose_block
from filtlib.readings.vocabulary import AMOUNT, EMPTY_SIEVE, FULL_SIEVE, SIZE
from filtlib.units import InputError, Quantity
from filtlib.units.errors import collect_warnings
from filtlib.units.registry import quantity

_MOST_SIEVES = 500
# Columns worked out from one another differ by their rounding.
_AGREEMENT = 0.011


@dataclass(frozen=True, init=False, repr=False, eq=False)
class SieveAnalysis(Grading):
    """A `Grading` that knows its `source`, and the sample's `mass` if it was weighed."""

    source: Source
    mass: Quantity | None

    def __init__(self, grading: Grading, source: Source, mass: Quantity | None) -> None:
        vars(self).update(vars(grading), source=source, mass=mass)

    @property
    def notes(self) -> tuple[str, ...]:
        return self.source.notes

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Grading):
            return NotImplemented
        return (self._openings, self._passing) == (other._openings, other._passing)

    __hash__ = Grading.__hash__

    def _rows(self) -> list[tuple[str, Any]]:
        return [*self.source.lines(), ("sample", self.mass), *super()._rows()]


def _settle_size(choice: ColumnChoice) -> None:
    """A stated opening is better than the nominal one of the sieve's number beside it."""
    openings = [column for column in candidates(choice.free(), SIZE) if column.kind == "length"]
    if len(openings) == 1:
        choice.chosen.setdefault(SIZE, openings[0])
    choice.settle(SIZE)


def _settle_weighings(choice: ColumnChoice) -> None:
    """Sieves that were weighed empty and with their grains, where the headers say so."""
    columns = choice.free({SIZE: choice.chosen[SIZE]})
    full = candidates(columns, FULL_SIEVE)
    empty = [column for column in candidates(columns, EMPTY_SIEVE) if column not in full]
    others = [column for column in candidates(columns, AMOUNT) if column not in full + empty]
    if len(empty) == len(full) == 1 and not any(column.kind == "mass" for column in others):
        choice.chosen.setdefault(AMOUNT, full[0])
    if len(empty) == 1 and choice.chosen.get(AMOUNT) in full:
        choice.chosen.setdefault(EMPTY_SIEVE, empty[0])
    if EMPTY_SIEVE in choice.chosen:
        # The difference vouches for both: it is refused if it is negative.
        choice.by_user.pop(AMOUNT, None)
        choice.by_user.pop(EMPTY_SIEVE, None)


def _differences(choice: ColumnChoice) -> list[Option]:
    """Each pair of columns that could be a sieve with its grains, and the sieve alone."""
    masses = {}
    for column in choice.free():
        if column.kind in ("", "mass") and column.samples:
            with suppress(ValueError):
                masses[column] = np.array([str(x).replace(",", ".") for x in column.samples], float)
    return [
        Option(
            f"column {full} less the empty sieves in column {empty}",
            {"amount_column": full.letter, "empty_column": empty.letter},
        )
        for (full, gross), (empty, tare) in permutations(list(masses.items())[:8], 2)
        if len(gross) == len(tare) and gross.sum() > tare.sum() and all(gross > 0.99 * tare)
        if tare.min() > 0.3 * tare.max()
    ]


def _forms_of_one_sieving(choice: ColumnChoice) -> list[Column]:
    """Columns that may be one sieving in several forms, such as grams and per cent, best first."""
    found = candidates(choice.free(), AMOUNT)
    forms = {(meaning_of(column), column.kind == "mass") for column in found}
    if len(forms) < len(found) or any(meaning is None for meaning, _ in forms):
        return []
    return sorted(found, key=lambda c: (c.kind != "mass", [*MEANINGS].index(meaning_of(c) or "")))


def _restore_pan(selection: Selection) -> None:
    """A row with an amount and no size is the pan if it says so, or else must be the total."""
    sheet, (size, amount, *_) = selection.sheet, selection.columns
    for number, reason in list(selection.skipped.items()):
        row = number - 1
        if reason != EMPTY_CELL or not is_value(sheet.cell(row, amount.index)):
            continue
        # A sieve that lacks only its empty mass is read, so that its gap is refused.
        if names_the_pan(sheet.rows[row], size) or sheet.cell(row, size.index) != "":
            selection.rows = sorted([*selection.rows, row])
            del selection.skipped[number]
            continue
        trial = replace(selection, rows=[*selection.rows, row])
        *parts, whole = read_numbers(trial, amount)[0]
        if abs(sum(parts) - whole) > 0.005 * whole:
            fault = f"has no sieve beside it: column {size.letter} needs its size, or 'pan'"
            raise trial.refuse(-1, amount, fault)
        selection.skipped[number] = "a total"


def _check_distinct(selection: Selection, sizes: np.ndarray) -> None:
    for position in range(1, len(sizes)):
        if np.isclose(sizes[:position], sizes[position], rtol=1e-6, atol=0).any():
            # A second sieving starts again from the first sieve.
            starts = [*np.flatnonzero(sizes == sizes[0]), len(sizes)]
            ways = [selection.only(top, end - 1) for top, end in pairwise(starts) if end > top + 1]
            fault = "is listed twice. There may be several sievings, or a slip"
            raise selection.refuse(position, selection.columns[0], fault, ways * (len(ways) > 1))
    if np.count_nonzero(sizes) < 2:
        raise selection.refuse_column(selection.columns[0], "lists fewer than two sieves.")


def sieve_analysis(
    source: Any,
    *,
    size_column: str | int | None = None,
    amount_column: str | int | None = None,
    size_unit: str | None = None,
    amount_unit: str | None = None,
    amount: str | None = None,
    pan: Any = None,
    sheet: str | None = None,
    rows: tuple[int, int] | None = None,
    skip_rows: Any = None,
    decimal: str | None = None,
    encoding: str | None = None,
    empty_column: str | int | None = None,
) -> SieveAnalysis:
    r"""Read a `Grading` from a CSV file, a workbook, pasted text or a DataFrame.

    Sieves may be openings or US numbers. `amount` is "retained", "passing" or "cumulative
    retained", if the header does not say. Start with `source` alone: where the file leaves a
    doubt, the error shows the argument to add.

    Columns go by letter or header. `rows` (the first and the last) and `skip_rows` go by the
    file's own row numbers. `size_unit` is a length or "US", and `amount_unit` a mass, "%" or
    "fraction". `pan` is what the pan held, if it has no row. `decimal` is "." or ",".
    `empty_column` has the empty sieves' masses, where each sieve was weighed with its grains.

    >>> sieve_analysis("opening (mm),retained (g)\n1.2,0\n0.6,45\n0.3,50\npan,5").d10
    0.3215 mm
    """
    check_among(amount, "amount", MEANINGS)
    block = choose_block(source, (SIZE, AMOUNT), sheet, rows, encoding)
    choice = ColumnChoice(
        block, {SIZE: size_column, AMOUNT: amount_column, EMPTY_SIEVE: empty_column}
    )
    _settle_size(choice)
    if len(block.filled) > _MOST_SIEVES:
        fault = f"has over {_MOST_SIEVES} rows, too many for one stack of sieves"
        raise InputError(f"{block.sheet.place()} {fault}. Save one sieving as a new file.")
    _settle_weighings(choice)

    def read_one(column: Column) -> tuple[Selection, np.ndarray, Amounts, str]:
        choice.chosen[AMOUNT] = column
        selection = select(choice, skip_rows, decimal)
        _restore_pan(selection)
        sizes, how = read_sizes(selection, selection.columns[0], size_unit)
        _check_distinct(selection, sizes)
        return selection, sizes, read_amounts(selection, sizes, amount, amount_unit, pan), how

    unasked = AMOUNT not in choice.chosen and all(x is None for x in (amount, amount_unit, pan))
    forms = _forms_of_one_sieving(choice) if unasked else []
    used = forms[0] if forms else choice.settle(AMOUNT, _differences(choice))
    selection, sizes, amounts, how = read_one(used)
    for other in forms[1:]:
        try:
            _, other_sizes, theirs, _ = read_one(other)
            agree = np.array_equal(sizes[sizes > 0], other_sizes[other_sizes > 0])
            agree = agree and np.abs(theirs.passing - amounts.passing).max() <= _AGREEMENT
        except InputError:
            agree = False
        if not agree:
            ways = [column_option({AMOUNT: x}) for x in (used, other)]
            fault = f"and column {other} do not give the same grading."
            raise selection.refuse_column(used, fault, ways)
        selection.notes.append(f"Column {other} agrees with column {used.letter}.")
    passing = np.zeros(len(sizes))
    passing[sizes > 0] = amounts.passing
    shown = {"opening (mm)": 1000 * sizes, "passing (%)": 100 * passing}
    sizes = sizes[sizes > 0]
    try:
        with collect_warnings() as doubts:
            grading = Grading(openings=quantity(1000 * sizes, "mm"), passing=amounts.passing)
    except InputError as error:
        raise InputError(f"{selection.sheet.place()}: {error}") from None
    if doubts:
        extent = f"{quantity(1000 * sizes.min(), 'mm')} to {quantity(1000 * sizes.max(), 'mm')}"
        selection.notes.append(f"The sieves run from {extent}, which is unusual. Check the unit.")
    details = {
        "sieves": f"column {selection.columns[0]}, {how}",
        "amounts": f"column {used}, {amounts.how}",
    }
    mass = None if amounts.mass is None else quantity(1000 * amounts.mass, "g")
    return SieveAnalysis(grading, selection.source(details, shown), mass)
