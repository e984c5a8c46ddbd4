"""Constants from a test: at constant rate, with a known cloth, and a size from a resistance."""

import numpy as np
import pytest
from pytest import approx
from scipy import stats

from filtlib import Fluid, InputError, Q, cake
from filtlib.cake.lines import student_t

THIN = Fluid(density=1000, viscosity=1e-3)


@pytest.mark.parametrize("freedom", [1, 2, 3, 4, 5, 10, 31, 1000, 99_999])
@pytest.mark.parametrize("confidence", [0.95, 0.99])
def test_students_t_is_scipys(freedom, confidence):
    expected = stats.t.ppf((1 + confidence) / 2, freedom)
    assert student_t(freedom, confidence) == approx(expected, rel=1e-9)


def test_a_constant_rate_test_by_hand():
    """At 0.5 mm/s, 50 kPa is μvR_m and 40 Pa/s is μαcv²."""
    test = cake.fit_constant_rate(
        time=[100, 200], pressure=Q([0.54, 0.58], "bar"), flow="1 L/s", area="2 m2"
    )
    assert test.medium_resistance(fluid=THIN).m_as("1/m") == approx(1e11)
    per_mass = test.resistance_per_mass(solids_per_filtrate="16 kg/m3", fluid=THIN)
    per_volume = test.resistance_per_volume(cake_per_filtrate=0.02, fluid=THIN)
    assert (per_mass.m_as("m/kg"), per_volume.m_as("1/m2")) == approx((1e10, 8e12))
    assert test.slope_error is None and "cannot be estimated" in test.notes[0]


def test_its_errors_are_scipys_and_a_soft_cake_is_noticed():
    times = np.arange(30, 630, 30.0)
    pressures = 2e4 + 150 * times + np.random.default_rng(1).normal(0, 500, times.size)
    test = cake.fit_constant_rate(time=times, pressure=pressures, flow="1 L/s")
    line = stats.linregress(times, pressures)
    found = [test.slope, test.intercept, test.slope_error, test.intercept_error]
    expected = [line.slope, line.intercept, line.stderr, line.intercept_stderr]
    assert [x.magnitude for x in found] == approx(expected) and test.notes == ()
    with pytest.raises(InputError, match="needs the test's own area"):
        test.medium_resistance()
    soft = cake.fit_constant_rate(time=times, pressure=times**2, flow="1 L/s")
    assert "curved upwards" in str(soft) and "below zero" in str(soft)


@pytest.mark.parametrize(
    ("time", "cause"), [([2, 1], "must rise"), ([1, 1], "two different"), ([1, 2, 3], "has 2")]
)
def test_readings_that_make_no_line_are_refused(time, cause):
    with pytest.raises(InputError, match=cause):
        cake.fit_constant_rate(time=time, pressure=[1e4, 2e4], flow="1 L/s")


def test_with_a_known_cloth_one_reading_gives_the_cake():
    """b = μR_m/(AΔP) = 1000 s/m³, so 140 s for 0.1 m³ leaves a = 4000 s/m⁶."""
    setting = {"area": "0.5 m2", "pressure": "200 kPa", "fluid": THIN}
    test = cake.fit(time=[140], volume=[0.1], medium_resistance="1e11 1/m", **setting)
    assert (test.slope.magnitude, test.intercept.magnitude) == approx((4000, 1000))
    readings = {"time": [140, 360, 660, 1040], "volume": [0.1, 0.2, 0.3, 0.4]}
    later = cake.fit(**readings, start=0, medium_resistance="1e11 1/m", **setting)
    assert later.slope.magnitude == approx(4000) and later.notes == ()
    other = cake.fit(**readings, medium_resistance="2e10 1/m", **setting)
    assert "do not agree with the known cloth" in other.notes[0]
    with pytest.raises(InputError, match="area and pressure"):
        cake.fit(**readings, medium_resistance="1e11 1/m")


def test_a_size_from_a_resistance_is_carmans():
    """α = 180(1−ε)/(ρₛψ²d²ε³)."""
    alpha = 180 * 0.55 / (2700 * 0.8**2 * 5e-6**2 * 0.45**3)
    size = cake.kozeny_diameter(
        resistance_per_mass=alpha, porosity=0.45, grain_density=2700, sphericity=0.8, k=5
    )
    assert size.m_as("um") == approx(5)
