"""Reports recover the constants that the samples were made from, and own up to their errors."""

import csv
from statistics import NormalDist

import numpy as np
import pytest

from filtlib import Fluid, InputError, Q, explore, granular, readings, show, water
from filtlib.laboratory.reports.estimates import Estimate
from tests.readings.files import log_of

PRESS = {"area": "0.05 m2", "pressure": "200 kPa", "solids_per_filtrate": "25 kg/m3"}
VOLUMES = np.arange(11) * 5e-4
TIMES = 4e6 * VOLUMES**2 + 8e3 * VOLUMES


def errors_off(estimate, truth):
    return abs(Q(estimate.value).magnitude - truth) / Q(estimate.uncertainty).magnitude


def relative(estimate):
    return float(estimate.uncertainty / estimate.value)


def sample(test, **options):
    return readings.filtrate_log(readings.sample(test), **options)


def test_the_cake_sample_gives_back_its_constants():
    window = explore.fit_window(sample("cake"))
    assert window.log.number[[0, -1]].tolist() == [2, 12]
    report = show.cake_report(window.log, **PRESS)
    assert errors_off(report["cake resistance"], 1.5e11) < 2
    assert errors_off(report["medium resistance"], 8e10) < 2
    assert relative(report["cake resistance"]) < 0.03


@pytest.mark.parametrize(("first", "last"), [(0, 14), (0, 12), (2, 12)])
def test_the_window_agrees_with_numpy(first, last):
    log = sample("cake")
    t, v = (x.magnitude[first : last + 1] for x in (log.time, log.volume))
    line = np.polyfit(v[1:] + v[0], (t[1:] - t[0]) / (v[1:] - v[0]), 1)
    shown = explore.fit_window(log, first=first, last=last).readings
    assert [shown["Slope a"].magnitude, shown["Intercept b"].magnitude] == pytest.approx(line)


def test_a_window_that_cannot_be_fitted_says_why():
    window = explore.fit_window(sample("membrane"), test="membrane", last=660)
    assert "no fit can cross" in window.notes[0] and "Mean flow" not in window.readings
    assert "three readings" in window.set(first=9, last=3).notes[0]


def test_the_membrane_sample_gives_back_its_law():
    fluid = water("22 degC")
    log = explore.fit_window(sample("membrane", fluid=fluid), test="membrane").log
    report = show.membrane_report(log, area="13.4 cm2", pressure="50 kPa", fluid=fluid)
    assert report.fit.plausible == ("intermediate",) and log.number[-1] == 540
    # The flow began at 150 s. Counted from a later time, both constants are smaller alike.
    slowed = 1 + 4 * (log.time.magnitude[0] - 150) / 3600
    assert errors_off(report["initial flux"], 600 / slowed) < 2
    assert errors_off(report["fouling rate"], 4 / slowed) < 2
    clean = 50e3 / (0.9544e-3 * 600 / 3.6e6)
    assert errors_off(report["final resistance"], clean * (1 + 4 * 2550 / 3600)) < 2


def test_clean_water_has_a_flux_and_no_law():
    seconds = np.arange(20) * 30.0
    log = log_of(seconds, 1e-7 * seconds + np.random.default_rng(2).normal(0, 1e-7, 20))
    cold = Fluid(density="1000 kg/m3", viscosity="2 mPa s")
    report = show.membrane_report(log, area="10 cm2", pressure="1 bar", fluid=cold)
    assert list(report.results) == ["flux", "flux at 20 °C", "resistance"]
    assert errors_off(report["flux"], 360) < 2 and errors_off(report["resistance"], 5e11) < 2
    assert errors_off(report["flux at 20 °C"], 360 * 2 / 1.0016) < 2


def test_the_sieve_sample_gives_back_its_sand():
    report = show.sieve_report(readings.sieve_analysis(readings.sample("sieve")))
    assert errors_off(report["d10"], 0.55) < 2 and errors_off(report["uniformity"], 1.5) < 2


def test_interpolation_error_is_exact_for_a_log_normal_sand():
    openings = 0.3 * 2 ** (np.arange(6) / 2)
    passing = [NormalDist(np.log(0.75), 0.35).cdf(size) for size in np.log(openings)]
    report = show.sieve_report(granular.Grading(openings=Q(openings, "mm"), passing=passing))
    assert errors_off(report["d10"], 0.75 * np.exp(-1.28155 * 0.35)) == pytest.approx(1, rel=0.05)


def test_weighing_and_opening_errors_agree_with_a_simulation():
    sand = readings.sieve_analysis("d (mm),m (g)\n2,4\n1,20\n0.5,120\n0.25,46\npan,10")
    given = {"retained": "0.5 g", "openings": "1 %"}
    result = show.sieve_report(sand, uncertainty=given)["uniformity"]
    random = np.random.default_rng(0)
    trials = []
    for _ in range(3000):
        finer = np.cumsum(random.normal([10, 46, 120, 20, 4], 0.5))
        sizes = np.log([0.25, 0.5, 1, 2] * random.normal(1, 0.01, 4))
        trials.append(np.exp(np.diff(np.interp([0.1, 0.6], finer[:-1] / finer[-1], sizes))))
    inputs = (result.uncertainty**2 - result.scatter**2) ** 0.5
    assert inputs == pytest.approx(np.std(trials), rel=0.06)


def test_a_size_outside_the_sieves_is_left_out_with_its_reason():
    report = show.sieve_report(readings.sieve_analysis("d (mm),% passing\n1,95\n0.5,30"))
    assert list(report.results) == ["d60", "d90"] and "Add a finer sieve" in report.notes[0]
    assert "d60" in report.plot.alt


def test_inputs_add_in_quadrature_with_their_powers():
    given = {"area": "10 cm2", "pressure": "6 kPa", "solids_per_filtrate": "12 %"}
    report = show.cake_report(log_of(TIMES, VOLUMES), **PRESS, uncertainty=given)
    # α ∝ A²ΔP/c gives 4, 3 and 12 per cent. R_m ∝ AΔP gives 2 and 3.
    assert relative(report["cake resistance"]) == pytest.approx(0.13)
    assert relative(report["medium resistance"]) == pytest.approx(0.0013**0.5)
    assert report["cake resistance"].value.magnitude == pytest.approx(1.6e8 / 1.0016e-3, rel=1e-4)


@pytest.mark.parametrize("count", [10, 200])
def test_two_uncertainties_cover_the_truth_when_the_pressure_wobbles(count):
    random, volumes = np.random.default_rng(count), np.linspace(0, 6e-3, count + 1)
    steps = np.diff(4e6 * volumes**2 + 8e3 * volumes)
    misses = []
    for _ in range(80):
        times = np.r_[0, np.cumsum(steps * random.normal(1, 0.03, count))]
        misses.append(errors_off(show.cake_report(log_of(times, volumes), **PRESS)["slope"], 4e6))
    assert np.mean(np.array(misses) < 2) >= 0.88 and np.mean(misses) > 0.4


@pytest.mark.parametrize(
    ("value", "error", "text"),
    [
        (Q(1.7923e11, "m/kg"), 8.16e9, "(1.792 ± 0.082)×10¹¹ m/kg"),
        (Q(0.54112, "mm"), 0.00996, "0.541 ± 0.010 mm"),
        (Q(-42810, "s/m3"), 60400, "(-4.3 ± 6.0)×10⁴ s/m³"),
        (Q(3312, "1/h"), 114, "3310 ± 110 1/h"),
        (1.527, 1e-14, "1.527"),
        (1.527, None, "1.527"),
    ],
)
def test_rounding(value, error, text):
    assert repr(Estimate.of(value, error)) == text


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({"presure": "2 %"}, "Choose from: 'area'"),
        ({"pressure": 5}, "needs a unit"),
        ({"pressure": "5 kg"}, "wrong unit"),
        ({"pressure": "5 bar"}, "as large as"),
        ("2 %", "must be like"),
    ],
)
def test_bad_uncertainties(given, words):
    with pytest.raises(InputError, match=words):
        show.cake_report(log_of(TIMES, VOLUMES), **PRESS, uncertainty=given)


def test_saving_overwrites_nothing_and_keeps_text_as_text(tmp_path):
    rows = "\n".join(f"{t:e},{v:e}" for t, v in zip(TIMES, VOLUMES, strict=True))
    log = readings.filtrate_log(f"t <script> (s),V (m3)\n{rows}", time_column="A")
    report = show.cake_report(log, **PRESS)
    (tmp_path / "rün").mkdir()
    (tmp_path / "rün" / "plot.png").write_text("mine")
    assert report.save(tmp_path / "rün").endswith("rün (2)")
    assert (tmp_path / "rün" / "plot.png").read_text() == "mine"
    folder = tmp_path / "rün (2)"
    page = (folder / "report.html").read_text(encoding="utf-8")
    assert "&lt;script&gt;" in page and "<script" not in page and "<svg" in page
    with (folder / "results.csv").open(encoding="utf-8-sig", newline="") as file:
        slope = next(csv.DictReader(file))
    assert (float(slope["value"]), slope["unit"]) == (pytest.approx(4e6), "s/m⁶")
    assert (folder / "plot.png").read_bytes().startswith(b"\x89PNG")
    with pytest.raises(InputError, match="Cannot write"):
        report.save(folder / "plot.png" / "inside")


def test_the_exercises_of_lesson_16():
    sheet = "t,level (cm)\n0,4\n12,5\nmissed,6\n57,7"
    log = readings.filtrate_log(sheet, skip_rows=[4], time_unit="s", tank_area="0.5 L/cm")
    assert log.volume.magnitude[-1] == pytest.approx(1.5e-3)
    fit = log_of([20, 47, 125], [1e-3, 2e-3, 4e-3]).window(first=1).cake_fit()
    assert (fit.slope.magnitude, fit.intercept.magnitude) == pytest.approx((4e6, 15e3))
    log = sample("membrane", fluid=water("22 degC"))
    fits = [log.window(first=31, last=n).fouling_fit(area="13.4 cm2") for n in range(91, 392, 60)]
    assert [len(fit.plausible) for fit in fits] == [4, 4, 2, 2, 2, 1]
    assert (fits[1].best.law, fits[-1].best.law) == ("standard", "intermediate")


def test_the_method_gives_a_weighings_uncertainty_in_grams():
    sand = readings.sieve_analysis(readings.sample("sieve"))
    assert "± 0.1 g" in str(show.sieve_report(sand, uncertainty={"retained": "0.1 g"}).method)
