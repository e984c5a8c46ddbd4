"""Flux, pressure, a pilot filter's record and a column test."""

import numpy as np
import pytest

from filtlib import Fluid, InputError, readings
from filtlib.readings.questions import Question
from tests.readings.awkward import text
from tests.readings.test_filtrate import told

PER_HOUR = 1e-3 / 3600


@pytest.mark.parametrize(
    ("header", "metres_a_second"),
    [
        ("flux (L/m2/h)", PER_HOUR),
        ("J [L/(m²·h)]", PER_HOUR),
        ("Permeate flux (LMH)", PER_HOUR),
        ("J / L m⁻² h⁻¹", PER_HOUR),
        ("Flux (l/m2h)", PER_HOUR),
        ("flux (L/h/m^2)", PER_HOUR),
        ("flux_lmh", PER_HOUR),
        ("vuo (µm/s)", 1e-6),
        ("J (m3/m2/d)", 1 / 86400),
        ("J (mL/cm2/min)", 1e-2 / 60),
        ("Flux (gfd)", 4.716e-7),
    ],
)
def test_units_of_flux(header, metres_a_second):
    log = readings.flux_log(f"t (min),{header}\n0,3\n10,2")
    assert log.flux.m_as("m/s") / metres_a_second == pytest.approx([3, 2], rel=1e-4)


@pytest.mark.parametrize("header", ["flux (L/m2/h/bar)", "J/J0", "flux (kg/m2/h)", "V (mL)"])
def test_what_only_looks_like_a_flux_is_refused(header):
    with pytest.raises(Question, match="no column is plainly the flux"):
        readings.flux_log(f"t (min),{header}\n0,3\n10,2")


def test_a_flux_log_finds_its_law_once_the_start_is_left_out():
    minutes = np.arange(0, 65, 5)
    flux = np.r_[50, 300 / np.sqrt(1 + (minutes[1:] - 5) / 10)]
    log = readings.flux_log(text("time (min),flux (L/m2/h)", minutes, flux))
    [option] = log.notes[0].options
    best = log.window(**option.arguments).fouling_fit().best
    assert best.law == "cake" and best.initial_flux.m_as("m/s") == pytest.approx(300 * PER_HOUR)
    assert log.window(start="30 min", count=2).time.m_as("min") == pytest.approx([30, 35])


@pytest.mark.parametrize(
    ("header", "pascals"),
    [("dP [bar]", 1e5), ("Δp/kPa", 1e3), ("TMP (psi)", 6894.76), ("Druck [mbar]", 100)]
    + [("p (MPa)", 1e6), ("Pressure (mm H2O)", 9.80665), ("p (mmHg)", 133.322)],
)
def test_units_of_pressure(header, pascals):
    log = readings.pressure_log(f"t (s),{header},V (L)\n200,3,2\n100,2,1")
    assert log.time.magnitude == pytest.approx([100, 200])
    assert log.pressure.magnitude == pytest.approx([2 * pascals, 3 * pascals], rel=1e-5)


def test_pressures_are_readings_in_a_column_and_names_in_a_row():
    log = readings.pressure_log("t,p\n10 s,0.5 bar\n20 s,60 kPa")
    assert log.pressure.m_as("kPa") == pytest.approx([50, 60])
    runs = ",1 bar,2 bar\nt (s),V (L),V (L)\n30,1,2\n90,2,4"
    assert readings.filtrate_log(runs, filtrate_column="2 bar").volume[-1].m_as(
        "L"
    ) == pytest.approx(4)


def test_a_pump_at_its_limit_and_a_constant_pressure_are_told_of():
    seconds = np.arange(1, 11)
    log = readings.pressure_log(text("t (s),p (bar)", seconds, np.minimum(seconds, 6.5)))
    assert ".window(last=6)" in told(log) and not log.window(last=6).notes
    assert "does not rise" in told(readings.pressure_log(text("t (s),p (bar)", seconds, [2] * 10)))


def test_a_rising_pressure_beside_the_filtrate_is_told_of():
    rising = "t (s),V (L),p (bar)\n100,1,0.5\n200,2,0.6\n300,3,0.7\n400,4,0.8"
    assert "readings.pressure_log" in told(readings.filtrate_log(rising))
    steady = "t (s),V (L),p (bar)\n12,1,1.98\n32,2,2.01\n60,3,2\n96,4,2.02"
    assert not readings.filtrate_log(steady).notes


def test_a_column_keeps_its_order_and_turns_pressure_into_head():
    oil = Fluid(density="800 kg/m3", viscosity="5 cP")
    source = "Δp (kPa),u (mm/s),Bed height (cm)\n1,2,20\n2,6,25\n1.5,4,21"
    test = readings.column_test(source, fluid=oil)
    assert test.velocity.m_as("mm/s") == pytest.approx([2, 6, 4]) and test.diameter is None
    assert test.head_loss.magnitude == pytest.approx(np.array([1, 2, 1.5]) / 0.8 / 9.81, rel=1e-3)
    assert test.pressure_drop.m_as("kPa") == pytest.approx([1, 2, 1.5])
    assert test.window(without=[2]).height.m_as("cm") == pytest.approx([20, 21])
    with pytest.raises(InputError, match="no times"):
        test.window(start="2 s")


def test_heights_with_gaps_cost_no_rows_unasked():
    source = "v (m/h),head loss (m),height (m)\n5,0.1,\n10,0.2,\n40,0.5,0.6\n50,0.5,0.7"
    test = readings.column_test(source)
    assert len(test) == 4 and test.height is None
    asked = readings.column_test(source, **test.notes[0].options[0].arguments)
    assert asked.height.magnitude == pytest.approx([0.6, 0.7])


@pytest.mark.parametrize("above", ["Column diameter (mm),100", "# column diameter: 10 cm"])
def test_a_diameter_above_the_table_is_used_unless_one_is_given(above):
    source = f"{above}\nGrain diameter (mm),1\nQ (L/s),h (mm)\n{np.pi},5\n{2 * np.pi},9"
    assert readings.column_test(source).velocity.magnitude == pytest.approx([0.4, 0.8])
    assert readings.column_test(source, diameter="0.2 m").velocity[0].magnitude == pytest.approx(
        0.1
    )


def test_a_pilot_filters_influent_is_not_its_effluent():
    log = readings.pilot_log("t (h),Inlet turbidity (NTU),Outlet turbidity (NTU)\n0,9,0.1\n2,8,0.3")
    assert log.effluent == pytest.approx([0.1, 0.3]) and log.head_loss is None


COLUMN = "v (m/h),head loss (cm)\n5,10\n10,22\n20,50\n30,84\n"


def test_a_result_under_a_column_test_is_not_a_reading_in_silence():
    [note] = readings.column_test(f"{COLUMN}\n16.25,41.5").notes
    assert "row 7 stand apart" in note and note.options[0].arguments == {"skip_rows": [7]}


def test_a_row_of_sums_is_no_reading_of_a_column_test():
    test = readings.column_test(f"{COLUMN}65,166")
    assert test.head_loss.m_as("cm") == pytest.approx([10, 22, 50, 84])
    assert test.source.skipped == {6: "a total"}
