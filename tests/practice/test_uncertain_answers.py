"""A result is marked by its value, when it comes with an uncertainty as a laboratory gives it."""

import pytest

from filtlib import Q
from filtlib.laboratory.reports.estimates import Estimate
from filtlib.practice import reading


@pytest.mark.parametrize(
    ("typed", "unit", "value"),
    [
        ("12.8 ± 0.3 mm/s", "mm/s", 12.8),
        ("12,8 +/- 0,3 cm", "mm", 128),
        ("12.8+-0.3", "mm", 12.8),
        ("12.8 mm/s ± 5%", "mm/s", 12.8),
        ("1.28 cm ± 0.3 mm", "mm", 12.8),
        ("(2.62 ± 0.05)×10¹¹ 1/m", "1/m", 2.62e11),
        ("R = (2.62 ± 0.05)e11 1/m", "1/m", 2.62e11),
        ("2.62e11 ± 5e9 1/m", "1/m", 2.62e11),
        ("(40 ± 2) %", "", 0.4),
    ],
)
def test_the_value_is_read(typed, unit, value):
    assert reading.read_number(typed, unit).magnitude == pytest.approx(value)
    assert reading.numbers_meant(typed, unit)[0] == pytest.approx(value)


@pytest.mark.parametrize(
    "typed", ["2.6 ± 0.1e11", "2.6 ± 0.1 × 10^11", "2.6 ± 0.1 x10^11", "40 ± 2 %", "± 2", "3 ±"]
)
def test_what_could_mean_two_things_is_left_to_the_instructor(typed):
    assert reading.read_number(typed, "").status == "unreadable"


@pytest.mark.parametrize("text", ["2e11 m/kg", "1.14e-9 m2", "166 L/m2/h", "3.7 1/h", "-0.02 m"])
def test_what_the_workbench_prints_can_be_pasted(text):
    printed = repr(Estimate(Q(text), abs(Q(text)) / 50, None))
    number, unit = text.split()
    assert "±" in printed
    assert reading.read_number(printed, unit).magnitude == pytest.approx(float(number), abs=0)
