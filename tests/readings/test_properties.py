"""Any supported style reads back the same, and no bytes raise anything but `InputError`."""

import csv
import io
import re
from contextlib import suppress

import numpy as np
import openpyxl
import pandas as pd
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from filtlib import InputError, readings, water
from filtlib.files import shipped
from filtlib.readings.questions import Question
from tests.readings.files import workbook

pytestmark = pytest.mark.slow

GRAMS_PER_LITRE = water().density.magnitude


def one_of(draw, options):
    return draw(st.sampled_from(options))


def several(draw, options, count):
    return draw(st.lists(st.sampled_from(options), min_size=count, max_size=count))


def column(draw, names, unit, values):
    """A header, a cell for the row of units, and the cells, with the unit in one of its places."""
    name = one_of(draw, [str, str.upper, str.lower])(one_of(draw, names))
    form = one_of(draw, ["{} ({})", "{} [{}]", "{}/{}", "{}_{}", "{} in {}", "row", "cells"])
    if form == "row":
        return name, unit, values
    if form == "cells":
        return name, "", [(value, unit) for value in values]
    return form.format(name, unit), "", values


def written(draw, columns):
    """The table as one of the kinds of source, with clutter around it."""
    count = len(columns[0][2])
    if draw(st.booleans()):
        columns.append(
            ("Remarks", "", [one_of(draw, ["", "trüb", "ok, fine"]) for _ in range(count)])
        )
    if draw(st.booleans()):
        columns.append(("", "", [""] * count))
    columns = draw(st.permutations(columns))
    if draw(st.booleans()):
        columns.insert(0, (one_of(draw, ["", "#", "Index"]), "", list(range(count))))
    names, units, cells = zip(*columns, strict=True)
    body = [list(row) for row in zip(*cells, strict=True)]
    if draw(st.booleans()):
        body.insert(one_of(draw, range(count)), [""] * len(names))
    if draw(st.booleans()):
        body.append(["Total", *[""] * (len(names) - 2), 123.5])
    title = one_of(draw, [[], [["Größe test"], []], [["Operator", "A"], ["Area", 0.05]]])
    rows = [*title, names, *([units] if any(units) else []), *body]
    kind = one_of(draw, ["file", "file", "pasted", "workbook", "frame"])
    separator = one_of(draw, ",;\t")
    mark = one_of(draw, ".,") if kind in ("file", "pasted") else "."

    def cell(value):
        if isinstance(value, tuple):
            return f"{value[0]:.10g}".replace(".", mark) + f" {value[1]}"
        as_text = isinstance(value, float) and kind in ("file", "pasted")
        return f"{value:.10g}".replace(".", mark) if as_text else value

    rows = [[cell(value) for value in row] for row in rows]
    if kind == "workbook":
        return workbook(data=rows)
    if kind == "frame":
        return pd.DataFrame(rows[len(title) + 1 :], columns=names)
    file = io.StringIO()
    csv.writer(
        file, delimiter=separator, lineterminator=one_of(draw, ["\n", "\r\n", "\r"])
    ).writerows(rows)
    encoding = one_of(draw, ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
    return file.getvalue() if kind == "pasted" else file.getvalue().encode(encoding)


def rising(draw, count):
    """Numbers with two decimals, which no style makes ambiguous."""
    steps = st.integers(1, one_of(draw, [9, 900, 90000]))
    return np.cumsum(draw(st.lists(steps, min_size=count, max_size=count))) / 100


@st.composite
def a_log(draw):
    count = draw(st.integers(3, 12))
    times, amounts = rising(draw, count), rising(draw, count)
    time_unit, seconds = one_of(draw, [("s", 1), ("sec", 1), ("min", 60), ("h", 3600)])
    clock = column(draw, ["t", "Time", "Elapsed time", "Zeit"], time_unit, times.tolist())
    if draw(st.booleans()):
        times, seconds = np.ceil(times) + np.arange(count), 1
        clock = ("Time (mm:ss)", "", [f"{t // 60:.0f}:{t % 60:02.0f}" for t in times])
    names, unit, litres = one_of(
        draw,
        [
            (["V", "Volume", "Filtrate"], "mL", 1e-3),
            (["Vol", "Permeate volume"], "L", 1),
            (["Mass", "Weight"], "g", 1 / GRAMS_PER_LITRE),
        ],
    )
    source = written(draw, [clock, column(draw, names, unit, amounts.tolist())])
    return source, times * seconds, amounts * litres


@st.composite
def a_sieving(draw):
    count = draw(st.integers(3, 9))
    sizes, masses = rising(draw, count) / 10, np.diff(np.r_[0, rising(draw, count + 1)]).round(2)
    sizes = np.ceil(sizes) + np.arange(count)
    passing = np.cumsum(masses)[:-1] / masses.sum()
    step = one_of(draw, [1, -1])
    name, unit, cells = column(draw, ["Opening", "Sieve size", "Aperture"], "µm", sizes.tolist())
    if draw(st.booleans()):
        cells = ["pan", *cells]
        amounts = column(draw, ["Retained", "Mass retained"], "g", masses.tolist()[::step])
    else:
        amounts = column(draw, ["Passing", "Finer"], "%", (100 * passing).tolist()[::step])
    return written(draw, [(name, unit, cells[::step]), amounts]), sizes, passing


@settings(max_examples=240)
@given(a_log())
def test_a_log_reads_back(written_and_meant):
    source, seconds, litres = written_and_meant
    try:
        log = readings.filtrate_log(source)
    except Question as doubt:
        assert "no time ends above .59" in doubt.ask
        log = readings.filtrate_log(source, **doubt.options[1].arguments)
    ticked = "taken as time zero" in " ".join(log.notes)
    assert ticked == (seconds[0] < min(1, (seconds[1] - seconds[0]) / 20))
    assert log.time.magnitude == pytest.approx(seconds - ticked * seconds[0])
    assert log.volume.m_as("L") == pytest.approx(litres - ticked * litres[0])


@settings(max_examples=160)
@given(a_sieving())
@example(("d (µm),Passing (%)\n1,3.125\n2,25\n3,71.875", [1, 2, 3], [1 / 32, 1 / 4, 23 / 32]))
def test_a_sieving_reads_back(written_and_meant):
    source, sizes, passing = written_and_meant
    try:
        sand = readings.sieve_analysis(source)
    except Question as doubt:
        # A per cent can have just three decimals, which may be thousands.
        assert re.search(r"'(\d+)[.,](\d{3})( %)?' could be \1\2 or", doubt.ask)
        sand = readings.sieve_analysis(source, **doubt.options[1].arguments)
    assert sand.openings.to("um").magnitude == pytest.approx(sizes)
    assert sand.passing == pytest.approx(passing)


PIECES = [
    *[
        "0",
        "1",
        "-1",
        "2.5",
        "1,500",
        "1.500",
        "1e9",
        "1e-300",
        "1e999",
        "nan",
        "3/8",
        "1/0",
        "0:00",
        "1:30",
        "99:59:59",
        "pan",
        "Total",
        "%",
        '"',
        "#",
        "5%",
    ],
    *["", "", "2025-02-30 10:00", "2025-01-06 10:00", "1/2/25", "1 min 5 s", "No. 20", "5 g", "²"],
]
HEADERS = ["t (s),V (L)", "Time,m (g)", "t (mm:ss),V (L)", "d (mm),m (g)", "mesh,% passing", "d,%"]
GAUGES = {
    "t (s),J (LMH)": readings.flux_log,
    "t (s),p (bar)": readings.pressure_log,
    "t (h),turbidity (NTU)": readings.pilot_log,
    "v (m/h),head loss (m)": readings.column_test,
}
HEADERS += GAUGES


@st.composite
def arbitrary_bytes(draw):
    kind = one_of(draw, range(4))
    if kind == 0:
        return one_of(draw, [b"", b"\xff\xfe", b"PK\x03\x04"]) + draw(st.binary(max_size=200))
    if kind == 1:
        pool = several(draw, PIECES, 3) + ["0", "1", "2"]
        rows = [
            ",".join(one_of(draw, [one_of(draw, pool), str(row), str(row)]) for _ in range(2))
            for row in range(one_of(draw, [2, 3, 6]))
        ]
        return "\n".join([one_of(draw, HEADERS), *rows]).encode()
    if kind == 2:
        pool = several(draw, [0, 0, 1, -1, 5, 1e-9, 1e12], 3)
        times = np.cumsum(several(draw, [0, 1, 1, 50], one_of(draw, [2, 5, 9, 70])))
        amounts = several(draw, pool, len(times))
        amounts = np.cumsum(amounts) if draw(st.booleans()) else amounts
        rows = [f"{t},{v:e}" for t, v in zip(times, amounts, strict=True)]
        return "\n".join([one_of(draw, HEADERS[:2] + HEADERS[-4:]), *rows]).encode()
    source = draw(a_log() | a_sieving())[0]
    content = bytearray(source if isinstance(source, bytes) else str(source).encode())
    for _ in range(draw(st.integers(1, 4))):
        place = one_of(draw, range(len(content)))
        content[place : place + one_of(draw, range(3))] = one_of(
            draw, [*PIECES, "\n", ";"]
        ).encode()
    return bytes(content)


def test_arbitrary_bytes_give_a_result_or_an_input_error():
    results = []

    @settings(max_examples=1200)
    @given(arbitrary_bytes())
    def attempt(content):
        gauges = [read for start, read in GAUGES.items() if content.startswith(start.encode())]
        for read in (readings.filtrate_log, readings.sieve_analysis, *gauges):
            with suppress(InputError):
                results.append(read(content)._repr_html_())
                assert "NaN" not in results[-1]

    attempt()
    assert len(results) > 80


@pytest.mark.parametrize("test", ["cake", "sieve", "membrane"])
def test_a_template_is_blank_and_reads_once_filled(test, tmp_path):
    read = readings.sieve_analysis if test == "sieve" else readings.filtrate_log
    path = shipped("data") / "lab" / f"{test}-template.xlsx"
    with pytest.raises(InputError, match="has no readings"):
        read(path)
    book = openpyxl.load_workbook(path)
    sheet = book.active
    top = next(row[0].row for row in sheet if row[2].value == "Remarks")
    for row in range(5, top - 1):
        sheet.cell(row, 2, 7)
    for row, pair in enumerate([(1, 10), (2, 30), (3, 40)], top + 1):
        sheet.cell(row, 1, pair[0]), sheet.cell(row, 2, pair[1])
    if test == "sieve":
        sheet.cell(sheet.max_row, 2, 20)
    book.save(tmp_path / "mine.xlsx")
    result = read(tmp_path / "mine.xlsx")
    if test == "sieve":
        assert result.passing == pytest.approx([0.2, 0.3, 0.6])
    else:
        litres = 1 if test == "cake" else 1 / GRAMS_PER_LITRE
        assert result.volume.to("L").magnitude == pytest.approx(litres * np.array([10, 30, 40]))
