"""Givens that are a table of readings, or a file of them."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass
from decimal import ROUND_HALF_UP, Decimal
from functools import cached_property
from statistics import NormalDist
from typing import Any

import numpy as np

from filtlib.practice.givens import Numbers, Shown, as_drawn, lottery
from filtlib.show.chart_drawing import data_address, embedded
from filtlib.spreadsheets import as_csv
from filtlib.units import InputError, Q, Quantity
from filtlib.units.formatting import number_text, round_to_figures
from filtlib.units.registry import quantity, unit_text


def markdown_table(headers: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [headers, ["--:"] * len(headers), *rows]
    cells = ([" ".join(cell.split()).replace("|", r"\|") for cell in line] for line in lines)
    return "\n".join(f"| {' | '.join(line)} |" for line in cells)


def _deviate(*key: Any) -> float:
    """A normal deviate that depends on the key alone. It is never beyond 2.9."""
    return NormalDist().inv_cdf((lottery(*key) % 9961 + 20) / 10_000)


@dataclass(frozen=True)
class Column:
    """A column of `Readings`: a list, or a function of the givens and columns before it.

    `scatter` is the standard deviation of each reading, as a fraction of it. Readings are rounded
    to the instrument's `step` or, if computed or scattered, to so many `figures`.
    """

    label: str
    values: Sequence[Any] | Callable[[Any], Any]
    unit: str = ""
    _: KW_ONLY
    scatter: float = 0
    step: float | None = None
    figures: int = 3

    def __post_init__(self) -> None:
        if not 0 <= self.scatter <= 0.3:
            raise InputError(
                f"The scatter of {self.label!r} is a fraction from 0 to 0.3. For 2%, write 0.02."
            )
        if self.figures < 1 or (self.step is not None and not self.step > 0):
            raise InputError(f"The step and the figures of {self.label!r} must be above zero.")

    def _rounded(self, value: float) -> float:
        if self.step:
            step = Decimal(str(self.step))
            return float((Decimal(f"{value:.12g}") / step).to_integral(ROUND_HALF_UP) * step) + 0
        is_exact = not (callable(self.values) or self.scatter)
        return round_to_figures(value, 10 if is_exact else self.figures)

    def _drawn(self, ticket: int, earlier: Numbers) -> Any:
        values: Any = self.values(earlier) if callable(self.values) else self.values
        if isinstance(values, list | tuple | range):
            if values and all(isinstance(x, str) for x in values):
                return tuple(values)
            exact = np.array([self._number(x) for x in values])
        else:
            exact = np.asarray(self._number(values))
        if exact.ndim != 1 or not exact.size or not np.isfinite(exact).all():
            raise InputError(f"The column {self.label!r} needs a list of finite numbers: {values}.")
        if self.scatter:
            exact = exact * [1 + self.scatter * _deviate(ticket, i) for i in range(len(exact))]
        rounded = np.array([self._rounded(x) for x in exact])
        return quantity(rounded, self.unit) if self.unit else rounded

    def _number(self, value: Any) -> Any:
        # As in `Derived`, a computed value must bring its unit: a bare one might be in SI.
        if callable(self.values) or isinstance(value, Quantity):
            return Q(value).to(self.unit).magnitude
        return np.asarray(value, float)

    def _header(self) -> str:
        return f"{self.label} ({unit_text(quantity(1, self.unit))})" if self.unit else self.label

    def _cells(self, values: Any, plain: Callable[[float], str]) -> list[str]:
        if isinstance(values, tuple):
            return list(values)
        numbers = Q(values).magnitude
        if self.step and 1e-6 <= self.step < 1:
            places = len(np.format_float_positional(self.step).partition(".")[2])
            return [f"{x:.{places}f}" for x in numbers]
        return [plain(x) for x in numbers]


class DrawnTable(Shown, Numbers):
    """Each column by its name, as in `n.test.time`."""

    def __init__(self, columns: Mapping[str, Column], values: Mapping[str, Any]) -> None:
        super().__init__(values)
        self._columns = columns

    def _rows(self, plain: Callable[[float], str]) -> list[Sequence[str]]:
        cells = [column._cells(self._values[x], plain) for x, column in self._columns.items()]
        return [[x._header() for x in self._columns.values()], *zip(*cells, strict=True)]

    def _markdown(self) -> str:
        headers, *rows = self._rows(lambda x: number_text(x, 10))
        return f"\n\n{markdown_table(headers, rows)}\n\n"

    def _csv(self) -> bytes:
        headers, *rows = self._rows(lambda x: f"{x:.10g}")
        # A negative number that went in as text would be guarded like a formula.
        numbers = [not isinstance(x, tuple) for x in self._values.values()]
        typed = ([Decimal(x) if n else x for x, n in zip(r, numbers, strict=True)] for r in rows)
        return as_csv([headers, *typed])

    def _recorded(self) -> Any:
        return [
            list(x) if isinstance(x, tuple) else [*as_drawn(x), column.unit]
            for x, column in zip(self._values.values(), self._columns.values(), strict=True)
        ]


class Readings:
    """A table, given as `Readings(volume=Column(...), time=Column(...))`.

    If the given is named `test`, then `[[test]]` shows the table, and in a formula `n.test.time`
    is a column, rounded just as the student sees it.
    """

    def __init__(self, **columns: Column) -> None:
        if not columns or not all(isinstance(x, Column) for x in columns.values()):
            raise InputError('Write Readings(time=Column("Time", [10, 20, 30], "s"), ...).')
        if taken := [x for x in columns if x.startswith("_") or hasattr(DrawnTable, x)]:
            raise InputError(f"A column cannot be named {taken[0]!r}. Choose another name.")
        self.columns = columns

    def draw(self, ticket: int, earlier: Numbers) -> DrawnTable:
        values: dict[str, Any] = {}
        for name, column in self.columns.items():
            values[name] = column._drawn(lottery(ticket, name), earlier.but(**values))
        if len({len(x) for x in values.values()}) > 1:
            lengths = ", ".join(f"{name} has {len(x)}" for name, x in values.items())
            raise InputError(f"The columns of a table need as many readings each, but {lengths}.")
        return DrawnTable(self.columns, values)


class DrawnFile(Shown):
    """`content` is made when it is first asked for."""

    def __init__(self, name: str, make: Callable[[], Any]) -> None:
        self.name, self._make = name, make

    @cached_property
    def content(self) -> bytes:
        made = self._make()
        if isinstance(made, DrawnTable):
            return made._csv()
        if not isinstance(made, str | bytes):
            raise InputError(f"The file {self.name} needs `Readings`, text or bytes, not {made!r}.")
        return made.encode("utf-8-sig") if isinstance(made, str) else made

    @property
    def address(self) -> str:
        return data_address("text/csv", self.content)

    def _markdown(self) -> str:
        return str(embedded("download", self.address, self.name))

    def _recorded(self) -> Any:
        # Its headings may be reworded.
        return [x.decode() for x in re.findall(rb"(?<![\w.])-?\d[\d.e+-]*", self.content)]


@dataclass(frozen=True)
class DataFile:
    """A CSV file of the student's own, shown as a link that saves it under `name`.

    `content` is a function of the earlier givens. It returns a table, as in `lambda n: n.test`,
    or the file's text.
    """

    name: str
    content: Callable[[Any], Any]

    def __post_init__(self) -> None:
        if not re.fullmatch(r"[^\W_][\w .-]{0,80}\.csv", self.name):
            raise InputError(f"Name the file like leaf-test.csv, with no folder: {self.name!r}.")
        if not callable(self.content):
            raise InputError(f"The content of {self.name} is a function, such as lambda n: n.test.")

    def draw(self, ticket: int, earlier: Numbers) -> DrawnFile:
        return DrawnFile(self.name, lambda: self.content(earlier))
