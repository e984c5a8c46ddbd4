"""Reading logs against pandas and against shorter ones, and odd files against a plain one."""

import datetime as dt
import io
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial

import pandas as pd

from benchmarks.timing import Comparison, peak_megabytes, side_by_side
from filtlib import InputError, readings
from tests.readings.files import ODD_FILES, READINGS, beside_large_sheets, workbook

SHORT, LONG = 10_000, 100_000
# Ten times the rows, and a fifth more for caches and the garbage collector.
IN_PROPORTION = 12
START = dt.datetime(2025, 1, 6, 9)
TIMES: dict[str, Callable[[int], object]] = {
    "Time (s)": lambda i: i,
    "Date": lambda i: START + dt.timedelta(seconds=i),
}


def balance_rows(count: int, header: str = "Date") -> list[tuple[object, object]]:
    rows = [(TIMES[header](i), round(3 * i**0.5, 2)) for i in range(count)]
    return [(header, "Weight (g)"), *rows]


def as_csv(count: int, header: str = "Date") -> bytes:
    return "".join(f"{time},{mass}\n" for time, mass in balance_rows(count, header)).encode()


def as_workbook(count: int) -> bytes:
    return workbook(log=balance_rows(count))


def read_and_describe(content: bytes) -> str:
    return str(readings.filtrate_log(content))


def read_or_refuse(content: bytes) -> None:
    with suppress(InputError):
        readings.filtrate_log(content)


def by_pandas(content: bytes) -> None:
    pd.read_csv(io.BytesIO(content))


def against_pandas() -> Iterator[Comparison]:
    for header, kind in zip(TIMES, ("seconds", "date stamps"), strict=True):
        content = as_csv(LONG, header)
        times = side_by_side(partial(readings.filtrate_log, content), partial(by_pandas, content))
        yield Comparison(f"Reading {LONG:,} rows of CSV with {kind} / pandas", *times, limit=20)


def one_sheet() -> Iterator[Comparison]:
    alone, book = partial(readings.filtrate_log, workbook(run=READINGS)), beside_large_sheets()
    for how, sheet in (("named", "run"), ("found", None)):
        times = side_by_side(partial(readings.filtrate_log, book, sheet=sheet), alone, rounds=25)
        yield Comparison(f"A small sheet, {how} among three large ones / alone", *times, limit=3)


def odd_files() -> Iterator[Comparison]:
    plain = partial(readings.filtrate_log, as_workbook(SHORT))
    for name, (make, _) in ODD_FILES.items():
        odd = partial(read_or_refuse, make())
        what = f"A file with {name} / a workbook of {SHORT:,} rows"
        yield Comparison(what, *side_by_side(odd, plain, rounds=3), limit=3)
        yield Comparison(f"A file with {name}: peak memory", peak_megabytes(odd), 100, 1, "MB")


def in_proportion() -> Iterator[Comparison]:
    for kind, write in (("CSV", as_csv), ("XLSX", as_workbook)):
        long, short = (partial(read_and_describe, write(count)) for count in (LONG, SHORT))
        what = f"Reading {LONG:,} rows of {kind} / {SHORT:,} rows"
        yield Comparison(f"{what}: time", *side_by_side(long, short, rounds=3), IN_PROPORTION)
        sizes = peak_megabytes(long), peak_megabytes(short)
        yield Comparison(f"{what}: peak memory", *sizes, IN_PROPORTION, unit="MB")


def run() -> Iterator[Comparison]:
    for part in (against_pandas, one_sheet, odd_files, in_proportion):
        yield from part()
