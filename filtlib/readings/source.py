"""What a reader read, and how."""

from dataclasses import dataclass, field

import numpy as np

from filtlib.readings.questions import Note
from filtlib.results import Table

_FIRST, _LAST = 17, 3


@dataclass(frozen=True)
class Source:
    """`skipped` maps a row's number to the reason.

    `rows` and `columns` are the file's own numbers and letters, and `values` what was made of
    them. `menus` can change what was settled without a question. A workbook has no `separator`.
    """

    file: str
    place: str
    details: dict[str, str]
    skipped: dict[int, str] = field(repr=False)
    notes: tuple[str, ...]
    sheet: str = field(repr=False)
    rows: list[int] = field(repr=False)
    columns: tuple[str, ...] = field(repr=False)
    values: dict[str, np.ndarray] = field(repr=False, compare=False)
    menus: tuple[Note, ...] = field(repr=False)
    separator: str = field(repr=False)
    decimal: str = field(repr=False)

    @property
    def count(self) -> int:
        """How many rows were read."""
        return len(self.rows)

    def lines(self) -> list[tuple[str, str]]:
        return [("read from", self.place), *self.details.items()]

    @property
    def table(self) -> Table:
        """The first and the last readings, as they were understood."""
        places = range(self.count)
        some = [*places[:_FIRST], *places[_FIRST:][-_LAST:]]
        rows = [[str(self.rows[i]), *(f"{x[i]:.6g}" for x in self.values.values())] for i in some]
        part = f"{len(some)} of the {self.count} rows read from " * (len(some) < self.count)
        return Table(["row", *self.values], rows, f"{part}{self.place}.")
