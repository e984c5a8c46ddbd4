"""A file's cells as they stand, for someone who must answer a question about them."""

from typing import Any

from filtlib.readings.sheet import cell_text, letter
from filtlib.readings.table import read_sheets
from filtlib.results import Table

_FIRST, _LAST, _WIDEST, _LONGEST = 22, 3, 16, 40


def preview(source: Any, *, sheet: str | None = None, encoding: str | None = None) -> Table:
    """The first and last filled rows of a sheet, under the file's own letters and numbers."""
    sheets = read_sheets(source, encoding=encoding)
    shown = min(sheets, key=lambda one: (one.name != sheet, one.hidden))
    filled = shown.rows.filled.tolist()
    some = filled[:_FIRST] + filled[_FIRST:][-_LAST:]
    width = min(max(len(shown.rows[r]) for r in some), _WIDEST)
    rows = [
        [str(r + 1), *(cell_text(shown.cell(r, c))[:_LONGEST] for c in range(width))] for r in some
    ]
    part = f": {len(some)} of its {len(filled)} filled rows" * (len(some) < len(filled))
    return Table(["row", *map(letter, range(width))], rows, f"{shown.place()}{part}.")
