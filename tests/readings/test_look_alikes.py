"""Files that read smoothly as the wrong thing, unless the reader looks twice."""

import datetime as dt

import pytest

from filtlib import InputError, readings
from tests.readings.files import workbook
from tests.readings.test_filtrate import assert_reads, told

SECONDS, LITRES = [0, 12, 32, 60, 96, 140], [0, 1, 2, 3, 4, 5]
PLAIN = "t (s),V (L)\n0,0\n12,1\n32,2\n60,3\n96,4\n140,5\n"


def timed(header, write):
    return "\n".join([f"{header},V (L)", *(f"{write(t)},{v}" for v, t in enumerate(SECONDS))])


@pytest.mark.parametrize(
    "text",
    ["t (s);V (mL)\n12;1.000\n32;2.000", "t (s)\tV (mL)\n0\t0\n12\t1.000\n32\t2.000"],
)
def test_a_point_that_may_mark_thousands_is_asked_about(text):
    with pytest.raises(InputError, match='decimal="," for 1000, or decimal="." for 1'):
        readings.filtrate_log(text)
    assert readings.filtrate_log(text, decimal=",").volume[-1].m_as("L") == pytest.approx(2)


def test_a_total_needs_no_label():
    assert assert_reads(PLAIN + "340,15", SECONDS, LITRES).source.skipped == {8: "a total"}
    assert_reads("t (s),V (L)\n10,1\n20,2\n30,3\n60,6", [10, 20, 30, 60], [1, 2, 3, 6])


def test_numbers_set_apart_under_the_table_are_pointed_out():
    assert "skip_rows=[9]" in told(readings.filtrate_log(PLAIN + "\n400,8"))
    assert not assert_reads(PLAIN.replace("\n", "\n\n"), SECONDS, LITRES).notes


@pytest.mark.parametrize("name", ["Time for each litre", "Time since last reading"])
def test_times_for_each_step_are_not_taken_for_totals(name):
    text = f"V (L),{name} (s)\n1,12\n2,20\n3,28"
    with pytest.raises(InputError, match='add_up="time"'):
        readings.filtrate_log(text)
    assert_reads(text, [12, 32, 60], [1, 2, 3], add_up="time")


@pytest.mark.parametrize(("header", "cc"), [("t (min:sec)", 25), ("t", 75), ("t (min)", 0)])
def test_a_stopwatchs_minutes_are_not_taken_for_hours(header, cc):
    text = timed(header, lambda t: f"{t // 60:02}:{t % 60:02}:{cc * bool(t):02}")
    with pytest.raises(InputError, match='time_unit="mm:ss:cc"'):
        readings.filtrate_log(text)
    assert_reads(text, [t + cc / 100 * bool(t) for t in SECONDS], LITRES, time_unit="mm:ss:cc")


def test_minutes_that_excel_took_for_hours_can_be_read_either_way():
    rows = [[dt.time(*divmod(t, 60)), v] for v, t in enumerate(SECONDS)]
    book = workbook(Run=[["Time", "V (L)"], *rows])
    assert "reach 2.3 h" in told(readings.filtrate_log(book))
    assert_reads(book, SECONDS, LITRES, time_unit="mm:ss:cc")
    assert not assert_reads(book, [60 * t for t in SECONDS], LITRES, time_unit="hh:mm:ss").notes


def test_seconds_after_a_point():
    assert_reads(timed("t (min.sec)", lambda t: f"{t // 60}.{t % 60:02}"), SECONDS, LITRES)
    text = "t (min),V (L)\n0.12,1\n0.32,2\n1.00,3\n1.36,4\n2.20,5\n3.14,6"
    with pytest.raises(InputError, match='time_unit="mm.ss"'):
        readings.filtrate_log(text)
    assert "mm.ss" not in told(readings.filtrate_log(text.replace("1.36", "1.66")))
    with pytest.raises(InputError, match="row 5.*more than 59 seconds"):
        readings.filtrate_log(text.replace("1.36", "1.66"), time_unit="mm.ss")


def test_a_balance_pads_its_sign():
    assert_reads("t (s),Filtrate\n12,+     1.00 L\n32,+    12.00 L", [12, 32], [1, 12])


@pytest.mark.parametrize(
    ("source", "advice"),
    [
        ("V (L),Time (s),Repeat (s)\n1,12,13\n2,32,34", "could be column B or C"),
        ("min,sec,V (L)\n0,12,1\n1,32,2", "a column of the whole time"),
        ("t (s),V (m3 x 10^-3)\n12,1\n32,2", "power of ten"),
        ("Date,Time,V (L)\n1/3/24,23:59:00,0\n2/3/24,0:01:00,1", "column A: '2/3/24'"),
        (workbook(Run=[["t (s)", "V (L)"], [12, "=1*1"], [32, "=2*1"]]), "formulas"),
        (workbook(Run=[[line] for line in PLAIN.splitlines()]), "Text to Columns"),
    ],
    ids=["repeat", "two time columns", "power", "date column", "formulas", "one column"],
)
def test_a_refusal_names_the_cause(source, advice):
    with pytest.raises(InputError, match=advice):
        readings.filtrate_log(source)


def test_british_meshes_are_not_us_ones():
    with pytest.raises(InputError, match="BS meshes"):
        readings.sieve_analysis("BS sieve no.,Retained (g)\n10,0\n16,20\n30,50\npan,5")


def test_masses_with_the_sieve_are_pointed_out():
    text = "d (mm),Empty sieve (g),Sieve + sand (g)\n2,400,400\n1,390,450\n0.5,380,420\npan,300,305"
    assert readings.sieve_analysis(text).passing == pytest.approx([5 / 105, 45 / 105, 1])
    for column in "BC":
        assert "sieve's own mass" in told(readings.sieve_analysis(text, amount_column=column))


def test_a_running_total_under_a_plain_header_is_pointed_out():
    text = "d (mm),Retained (g)\n2,0\n1,20\n0.5,140\n0.25,190\npan,200"
    assert "running total" in told(readings.sieve_analysis(text))
    sand = readings.sieve_analysis(text, amount="cumulative retained")
    assert sand.passing == pytest.approx([0.05, 0.3, 0.9, 1])
    assert not sand.notes


def test_a_coarse_gauge_that_rises_is_not_taken_to_fall():
    text = "t (s),level (cm)\n" + "\n".join(f"{t},{5 + t // 20}" for t in range(101))
    log = readings.filtrate_log(text, tank_area="1 L/cm")
    assert log.volume[-1].m_as("L") == pytest.approx(5)


def test_a_feed_on_the_balance_counts_by_its_fall():
    text = "t (s),Feed (L)\n0,10\n12,9\n32,8"
    assert "feed falls" in told(assert_reads(text, [0, 12, 32], [0, 1, 2], filtrate_column="B"))
    with pytest.raises(InputError, match="no reading at time zero"):
        readings.filtrate_log(text, filtrate_column="B", skip_rows=[2])
