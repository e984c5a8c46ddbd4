"""A column of sieves as openings: lengths, US numbers, or both, and the pan."""

import re
from typing import Any

import numpy as np

from filtlib.granular import sieve_opening
from filtlib.readings.cells import is_value, opening_in, tidy
from filtlib.readings.column_units import column_unit, given_unit, unit_options
from filtlib.readings.decimals import read_numbers
from filtlib.readings.lab_units import lab_unit
from filtlib.readings.layout import Column
from filtlib.readings.questions import Note
from filtlib.readings.selection import Selection
from filtlib.readings.sheet import Cell, Row, cell_in
from filtlib.readings.vocabulary import PAN, SIEVE_NUMBER, SIZE
from filtlib.units import InputError

_OTHER_SERIES = re.compile(r"(?i:tyler|british|\bB\.?S\.?S?\b)|\b(?:IS|DIN|AFNOR)\b")


def names_the_pan(row: Row, column: Column) -> bool:
    """Whether the sieve's own cell says so, or, where that holds no size, one beside it."""
    own = cell_in(row, column.index)
    cells = row if str(own) in ("", "-", "–", "—") else [own]
    return any(isinstance(cell, str) and PAN.match(cell) for cell in cells)


def _as_number(cell: Cell, numbered: bool) -> Cell:
    if not isinstance(cell, str):
        return cell
    if found := SIEVE_NUMBER.fullmatch(tidy(cell)):
        return f"{found[1]} mesh"
    # The coarse sieves of the US series go by their opening in inches.
    return f"{cell} in" if numbered and re.fullmatch(r"\d/\d+", cell) else opening_in(cell)


def read_sizes(selection: Selection, column: Column, size_unit: Any) -> tuple[np.ndarray, str]:
    """The openings in metres, with zero for the pan, and words on how they were read."""
    given = given_unit(SIZE, size_unit)
    default = column_unit(selection, column, given)
    if default is None and "mesh" in " ".join(column.names).split():
        default = lab_unit("US")
    numbered = default is not None and default.kind == "sieve number"
    series = _OTHER_SERIES.search(" ".join(column.titles))
    if series and not given and (numbered or column.kind == "sieve number"):
        raise selection.refuse_column(
            column,
            f"has {series[0]} meshes, which are not US ones. Add a column of their openings.",
        )
    cells = [
        0.0 if names_the_pan(selection.sheet.rows[row], column) else _as_number(cell, numbered)
        for row, cell in zip(selection.rows, selection.cells(column), strict=True)
    ]
    for position, cell in enumerate(cells):
        if not is_value(cell):
            fault = "is not a sieve's size. If it is the pan, write 'pan'"
            raise selection.refuse(position, column, fault)
    sizes, own, how = read_numbers(selection, column, cells)
    options = unit_options(SIZE, [*SIZE.units, *["US"] * (not np.any(sizes % 1))])
    names = {}
    for position in map(int, np.flatnonzero(sizes)):
        unit = own.get(position, default)
        if unit is None and not own:
            raise selection.refuse_column(column, "has no unit.", options)
        if unit is None or unit.kind not in SIZE.kinds or sizes[position] < 0:
            ways = None if position in own or sizes[position] < 0 else options
            raise selection.refuse(position, column, "is not a sieve's size", ways)
        if unit.kind == "length":
            sizes[position] *= unit.factor
        else:
            try:
                sizes[position] = sieve_opening(number=sizes[position]).to("m").magnitude
            except InputError:
                fault = "is not a listed US sieve. Write its opening instead, as in 0.045 mm"
                raise selection.refuse(position, column, fault, options[:3] * (not own)) from None
        length = "inches" if unit.text == "in" else unit.text
        names["US sieve numbers" if unit.kind != "length" else f"openings in {length}"] = True
    if not own:
        selection.menus.append(Note(f"Column {column} holds {' and '.join(names)}.", options))
    return sizes, " and ".join(names) + how
