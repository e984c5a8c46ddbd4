"""A filtrate log reads the same however it was written, and a doubt is put to the user."""

import datetime as dt
import re

import numpy as np
import pandas as pd
import pytest

from filtlib import Fluid, InputError, Q, cake, readings, water
from filtlib.files import shipped
from tests.readings.files import workbook

SECONDS, LITRES = [30, 90, 180], [0.5, 1.0, 1.5]
BODY = "30,0.5\n90,1.0\n180,1.5\n"


def assert_reads(source, seconds=SECONDS, litres=LITRES, **options):
    log = readings.filtrate_log(source, **options)
    assert log.time.to("s").magnitude == pytest.approx(seconds)
    assert log.volume.to("L").magnitude == pytest.approx(litres, abs=1e-9)
    return log


def told(log):
    return " ".join(log.notes)


@pytest.mark.parametrize(
    "header",
    [
        "t (s),V (L)",
        "t[s],V[l]",
        "θ/s,V/dm³",
        "time_s,volume_L",
        "timeSec,volumeLitres",
        "TIME (S),FILTRATE VOLUME (L)",
        "Time in seconds,Permeate in litres",
        '"Time, s","Volume, L"',
        "Zeit [s],Filtratvolumen [L]",
        "时间（s）,滤液体积（L）",
        "aika (s),tilavuus (L)",
        "t / s,V / 10⁻³ m³",
        "t (s),V (×10^-3 m3)",
        "Time,Volume\ns,L",
        "Time,Volume\n(s),[L]",
        "Run 1,\nTime,Volume\nsec,litres",
        "# t (s),V (L)",
        "Cake test\nArea,0.05,Pressure,200\nDate,2025-01-06,Time,10:00\n\nt (s),V (L)",
        "t (s),V (L),,Area,0.05,Pressure,200",
    ],
)
def test_headers(header):
    assert_reads(f"{header}\n{BODY}")


@pytest.mark.parametrize(
    "text",
    [
        "t,V\n30 s,500 mL\n1.5 min,1 L\n0.05 h,1.5 L",
        "t,V\n30.0 s,500.0 mL\n90.0 s,1000.0 mL\n180.0 s,1500.0 mL",
        "t,V (L)\n30 s,0.5\n1 min 30 s,1\n3 min,1.5",
        "t (s),V,\n30,500,mL\n90,1000,mL\n180,1500,mL",
        "t (mm:ss),V (L)\n0:30,0.5\n1:30,1\n03:00,1.5",
        "t (min),V (L)\n0:30,0.5\n1:30,1\n3:00,1.5",
        "t,V (L)\n0:30.0,0.5\n1:30.0,1\n3:00.0,1.5",
        "t,V (L)\n00:00:30,0.5\n00:01:30,1\n00:03:00,1.5",
        "t (s);V (mL)\n30;500\n90;1 000\n180;1\u00a0500,0",
        't (s),V (mL)\n30,500.0\n90,"1,000"\n180,"1,500"',
        "t (s);V (L)\n30;0,500\n90;1,000\n180;1,500",
        "t (s),V (m3)\n３０,5E-04\n90,1×10⁻³\n180,1.5x10^-3",
        "V (L),t (s)\n1.5,180\n1,90\n0.5,30",
        ",t (s),Unnamed: 2,V (L)\n0,30,,0.5\n1,90,,1\n2,180,,1.5" + "\n,,," * 300,
        "t (s),Δt (s),V (L),t/V (s/L),T,Q mL/s\n"
        "30,30,0.5,60,20,9\n90,60,1,90,20,8\n180,90,1.5,120,20,5",
        "t (s),V (L),cake (mm),cake mass (g)\n30,0.5,1,5\n90,1,2,10\n180,1.5,3,15",
        "| t (s) | V (L) |\n|---|---|\n| 30 | 0.5 |\n| 90 | 1 |\n| 180 | 1.5 |",
        "t (s)   V (L)\n30      0.5\n90      1.0\n180     1.5",
    ],
)
def test_ways_of_writing(text):
    assert_reads(text)


@pytest.mark.parametrize(
    ("times", "how"),
    [
        (["23:59:30", "00:00:30", "00:02:00"], "across midnight"),
        (["11:59:30 PM", "12:00:30 AM", "12:02:00 am"], "across midnight"),
        (["12:59:30", "1:00:30", "1:02:00"], "12-hour clock"),
        (["2024-02-29 23:59:30.25", "2024-03-01 00:00:30.25", "2024-03-01T00:02:00.25"], "date"),
        (["31/01/2024 23:59:30", "01/02/2024 00:00:30", "01/02/2024 00:02:00"], "date"),
        (["1/31/24 11:59:30 PM", "2/1/24 12:00:30 AM", "2/1/24 12:02:00 AM"], "date"),
        (["03.06.2024 23:59:30", "04.06.2024 00:00:30", "04.06.2024 00:02:00"], "date"),
        (["30-Jun-2024 23:59:30", "Jul 1, 2024 00:00:30", "1 July 2024 00:02:00"], "date"),
        (
            ["2024-03-31T01:59:30+01:00", "2024-03-31T03:00:30+02:00", "2024-03-31T01:02:00Z"],
            "date",
        ),
    ],
)
def test_clocks_count_from_the_first_reading(times, how):
    text = "Time;V (L)\n" + "\n".join(f"{time};{i}" for i, time in enumerate(times))
    assert how in assert_reads(text, [0, 60, 150], [0, 1, 2]).source.details["time"]


def test_dates_in_their_own_column():
    text = "Date,Time,V (L)\n2025-01-06,09:00,0\n2025-01-07,10:00,1\n2025-01-09,09:00,2"
    assert_reads(text, [0, 25 * 3600, 72 * 3600], [0, 1, 2], time_unit="hh:mm")


def test_times_in_a_workbook():
    def book(header, times, style):
        rows = [[header, "V (L)"], *zip(times, LITRES, strict=True)]
        return workbook({f"A{row}": style for row in (2, 3, 4)}, run=rows)

    assert_reads(book("t", [dt.time(0, 0, 30), dt.time(0, 1, 30), dt.time(0, 3)], "mm:ss"))
    assert_reads(book("t", [dt.timedelta(seconds=s) for s in SECONDS], "[h]:mm:ss"))
    # Typed as 0:30, 1:30 and 3:00, which Excel takes for hours and minutes.
    typed = [dt.time(0, 30), dt.time(1, 30), dt.time(3)]
    assert_reads(book("t (mm:ss)", typed, "h:mm"))
    with pytest.raises(InputError, match="minutes and seconds, or hours and minutes"):
        readings.filtrate_log(book("t", typed, "h:mm"))
    assert_reads("t (mm:ss),V (L)\n23:00,1\n24:30:00,2\n1:00:00,3", [1380, 1470, 3600], [1, 2, 3])


def test_frames():
    frame = pd.DataFrame({"t (s)": SECONDS, "Unnamed: 1": np.nan, "V (L)": LITRES})
    assert_reads(frame)
    assert_reads(frame.set_index("t (s)"))
    assert_reads(pd.DataFrame({"t": pd.to_timedelta(SECONDS, unit="s"), "V_L": LITRES}))
    stamps = pd.date_range("2025-01-06 23:59", periods=3, freq="min")
    assert_reads(pd.DataFrame({"V_L": [0, 1, 2]}, index=stamps), [0, 60, 120], [0, 1, 2])


def test_mass_level_and_tare():
    text = "t (s),m (g)\n0,-2\n30,548\n90,1098"
    brine = Fluid(density="1100 kg/m3", viscosity="1 cP")
    assert "-2 g" in told(assert_reads(text, [0, 30, 90], [0, 0.5, 1], fluid=brine))
    assert "water at 20 °C" in str(readings.filtrate_log(text))
    assert_reads("t (s),m (kg)\n30,0.8\n90,1.35\n180,1.9", fluid=brine, tare="250 g")
    assert_reads("t (s),h (cm)\n30,6\n90,7\n180,8", tank_area="0.5 L/cm", tare="5 cm")
    assert_reads("t (s),level (mm)\n30,90\n90,80\n180,70", tank_area="0.05 m2", tare="10 cm")
    assert_reads("t (s),V (L)\n0,1\n30,2", [0, 30], [1, 2], tare=0)


@pytest.mark.parametrize(
    ("text", "words", "options"),
    [
        (f"t,V (L)\n{BODY}", "row 1: column A 't' has no unit", {"time_unit": "s"}),
        (f"t (m),V (L)\n{BODY}", "cannot be in m", {"time_unit": "s"}),
        (f"t (s),V [S/N:583686]\n{BODY}", "column B.*has no unit", {"filtrate_unit": "L"}),
        (f"t (s),V × 10^3 (m3)\n{BODY}", "", {"filtrate_column": "B", "filtrate_unit": "L"}),
        ("t,V (L)\n0:30,0.5\n1:30,1\n3:00,1.5", "row 2, column A", {"time_unit": "mm:ss"}),
        ("t (s);V (mL)\n30;500\n90;1,000\n180;1,500", "1000 or 1", {"decimal": "."}),
        ("t (s);V (mL)\n30;500\n90;1.000\n180;1.500", "1000 or 1", {"decimal": ","}),
        (f"t (s),V (L)\n10,n/a\n{BODY}", "row 2, column B: 'n/a'", {"skip_rows": [2]}),
        (f"t (s),V (L)\nn/a,n/a\n{BODY}", "row 2, column A: 'n/a'", {"skip_rows": [2]}),
        (f"t (s),V (L)\n{BODY}ca. 200,2", "row 5, column A", {"skip_rows": [5]}),
        (f"t (s),V (L)\n{BODY}\nca. 200,2", "row 6, column A", {"skip_rows": [6]}),
        (f"t (s),V (L)\n{BODY}20,0.5\n70,1", "row 5.*several runs", {"rows": (2, 4)}),
        (f"t (s),V (L)\n5,1\n9,2\n\nt (s),V (L)\n{BODY}", "several tables", {"rows": (6, 8)}),
        (
            "t (s),V1 (L),V2 (L)\n30,0.5,1\n90,1,2\n180,1.5,3",
            "column B or C",
            {"filtrate_column": "B"},
        ),
        ("Δt (s),V (L)\n30,0.5\n60,1\n90,1.5", "since the reading before", {"add_up": "time"}),
        ("t (s),ΔV (L)\n30,0.5\n90,0.5\n180,0.5", "since the reading", {"add_up": "filtrate"}),
        (
            "run,t (s),V (L)\nA,30,0.5\nB,30,1\nA,90,1\nB,90,2\nA,180,1.5\nB,180,3",
            "row 3.*times that repeat",
            {"skip_rows": [3, 5, 7]},
        ),
        ("t (s),h (cm)\n30,1\n90,2\n180,3", "is a level", {"tank_area": "0.5 L/cm", "tare": 0}),
        (
            BODY,
            "A .no header.; B",
            {"time_column": "A", "filtrate_column": 2, "time_unit": "s", "filtrate_unit": "L"},
        ),
    ],
)
def test_a_doubt_is_put_with_the_argument_that_settles_it(text, words, options):
    with pytest.raises(InputError, match=f"^the pasted text.*{words}") as refusal:
        readings.filtrate_log(text)
    assert f"{next(iter(options))}=" in str(refusal.value)
    assert_reads(text, **options)


@pytest.mark.parametrize(
    ("text", "options", "words"),
    [
        ("t (s),V (L)\n30,0,5\n90,1\n180,1,5", {}, "row 2 has more numbers than the header"),
        ("t (s)\tV (L)\n1\t30\t0.5\n2\t90\t1\n3\t180\t1.5", {}, "more numbers than the header"),
        ("t,V (L)\n3/6/24 23:59,0\n4/6/24 00:01,1", {}, "day first or the month first"),
        ("t (s),V (L)\n30,0.5\n90,5 g", {}, "row 3, column B: '5 g' is not a volume"),
        ("t (s),V (L)\n30,0.5\n90,1e300", {}, "too large"),
        ("t (s),V (L)\n-5,0.5\n90,1", {}, "negative time"),
        ("t (s),flux (L/m2/h)\n0,90\n60,80", {}, "no column is plainly the filtrate"),
        ("t (s),V (L)\n30,1\n60,\n90,1", {"add_up": "filtrate"}, "row 3 has an empty cell"),
        ("t (s),h (cm)\n30,6\n90,7", {"tank_area": "1 m2"}, "no reading at time zero"),
        (f"t (s),V (L)\n{BODY}", {"tank_area": "1 m2"}, "not a level"),
        (f"t (s),V (L)\n{BODY}", {"tare": 250}, "needs its unit"),
        (f"t (s),V (L)\n{BODY}", {"time_unit": "kg"}, "time_unit = 'kg'"),
        (f"t (s),V (L)\n{BODY}", {"time_column": "Q"}, r"The columns are: A 't \(s\)'"),
        (f"t (s),V (L)\n{BODY}", {"time_column": "A", "filtrate_column": "t"}, "same column"),
        (f"t (s),V (L)\n{BODY}", {"rows": (9, 2)}, "first and the last row"),
        (f"t (s),V (L)\n{BODY}", {"skip_rows": "3"}, "whole numbers"),
        (f"t (s),V (L)\n{BODY}", {"sheet": "run"}, "not a workbook"),
    ],
)
def test_refusals(text, options, words):
    with pytest.raises(InputError, match=words):
        readings.filtrate_log(text, **options)


def test_every_row_is_read_or_accounted_for():
    text = (
        "Run 4\nNo.,t (s),V (L)\n1,30,0.5\n2,60,\n,pump restarted\n\n3,90,1\n# checked\n4,180,1.5\n"
        "Total,180,1.5\n,Area (m2),0.05"
    )
    log = assert_reads(text)
    assert log.source.skipped == {
        4: "an empty cell",
        5: "no reading",
        8: "a remark",
        10: "a total",
        11: "words below the table",
    }
    assert log.source.details["not used"] == "row 1; column A"
    assert all(f"Skipped row {row}" in told(log) for row in log.source.skipped)


def test_an_argument_overrules_the_header_and_says_so():
    log = assert_reads(f"t (min),V (L)\n{BODY}", time_unit="s")
    assert "read in s, as you asked" in told(log)


def test_sheets():
    table = [["t (s)", "V (L)"], *zip(SECONDS, LITRES, strict=True)]
    log = assert_reads(workbook(about=[["Area", 0.05, "Pressure", 200]], run=table))
    assert "sheet 'about'" in log.source.details["not used"]
    both = workbook(Monday=table[:3], Tuesday=table)
    with pytest.raises(InputError, match="'Monday', 'Tuesday'.*sheet=.Monday"):
        readings.filtrate_log(both)
    assert_reads(both, sheet="tuesday")


def test_runs_side_by_side_under_merged_headers(tmp_path):
    path = tmp_path / "press.csv"
    rows = [
        ["序号", "液位/cm", "p=0.1MPa", None, "液位/cm", "p=0.2MPa"],
        [None, None, "θ/s", "Δθ/s", None, "θ/s", "Δθ/s"],
        [0, 3, 0, 0, 3, 0, 0],
        *(
            [n, 3 + n, 40 * n * n, 40 * (2 * n - 1), 3 + n, 20 * n * n + 5 * n, 1]
            for n in (1, 2, 3)
        ),
    ]
    path.write_bytes(workbook(runs=rows))
    with pytest.raises(InputError, match=re.escape("F 'p=0.2MPa θ/s'; G 'p=0.2MPa Δθ/s'")):
        readings.filtrate_log(path)
    picks = {"time_column": "p=0.2MPa θ/s", "filtrate_column": "E", "tank_area": "1 L/cm"}
    fit = readings.filtrate_log(path, **picks).cake_fit()
    assert (fit.slope.magnitude, fit.intercept.magnitude) == pytest.approx((20e6, 5e3))


def test_the_book_example_from_its_file():
    log = readings.filtrate_log(shipped("data") / "cake-calcium-carbonate.csv")
    fit = cake.fit(time=log.time, volume=log.volume, area="0.0439 m2", pressure="338 kPa")
    fluid = Fluid(density=water("25 degC").density, viscosity="0.8937 mPa s")
    alpha = fit.resistance_per_mass(solids_per_filtrate=Q(23.47, "kg/m3"), fluid=fluid)
    assert alpha.magnitude == pytest.approx(1.792e11, rel=1e-3)
