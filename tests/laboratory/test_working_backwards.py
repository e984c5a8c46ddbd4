"""The reports on columns, a constant rate and a known cloth, against closed forms."""

import numpy as np
import pytest
from scipy.optimize import brentq

from filtlib import InputError, Q, readings, show, water
from filtlib.laboratory import reports
from filtlib.laboratory.reports.estimates import Estimate
from tests.readings.files import log_of

MU, RHO, G = 1.0016e-3, 998.21, 9.80665
BED = {"depth": "0.3 m", "porosity": 0.42}
SPEEDS = np.array([1, 2, 3, 4, 5, 5.5, 7, 9, 12, 15, 19, 24]) / 1000
PERMEABILITY = 0.42**3 * 7e-4**2 / (150 * 0.58**2)
PLATEAU = 0.3 * 0.58 * (2650 / RHO - 1)
VOLUMES = np.arange(11) * 5e-4
PRESS = {"area": "0.05 m2", "pressure": "200 kPa", "solids_per_filtrate": "25 kg/m3"}


def ergun(v):
    return 0.3 / G * (MU / RHO * v / PERMEABILITY + 1.75 * 0.58 / 0.42**3 / 7e-4 * v**2)


ONSET = brentq(lambda v: ergun(v) - PLATEAU, 0, 1)
HEADS = np.minimum(ergun(SPEEDS), PLATEAU)
HEIGHTS = 0.3 * 0.58 / (1 - 0.42 * np.maximum(SPEEDS / ONSET, 1) ** 0.3)


def table(header, *columns):
    return "\n".join(
        [header, *(",".join(f"{x:e}" for x in row) for row in zip(*columns, strict=True))]
    )


def column(*columns, **options):
    names = ["velocity (m/s)", "head loss (m)", "bed height (m)"][: len(columns)]
    return readings.column_test(table(",".join(names), *columns), **options)


def size(value):
    return Q(value).to_base_units().magnitude


def rate_log(time, pressure):
    return readings.pressure_log(table("t (s),pressure (Pa)", time, pressure))


def test_a_column_with_inertia_gives_its_laminar_constants():
    test = column(SPEEDS, ergun(SPEEDS))
    report = reports.column_report(test, **BED, sphericity=0.7, uncertainty={"porosity": 0.01})
    assert size(report["permeability"].value) == pytest.approx(PERMEABILITY, rel=1e-4)
    assert size(report["conductivity"].value) == pytest.approx(
        PERMEABILITY * RHO * G / MU, rel=1e-4
    )
    grains = report["grain size"]
    assert size(grains.value) == pytest.approx(1e-3, rel=1e-4) and "Inertia" in report.notes[0]
    # d ∝ (1 − ε)/ε^1.5
    assert size(grains.uncertainty) == pytest.approx(1e-5 * (1 / 0.58 + 1.5 / 0.42), rel=1e-3)


def test_cold_water_changes_the_conductivity_at_20():
    test = column(SPEEDS, ergun(SPEEDS), fluid=water("10 degC"))
    report = reports.column_report(test, depth="0.3 m")
    ratio = report["conductivity at 20 °C"].value / report["conductivity"].value
    assert size(ratio) == pytest.approx(1.306 / 999.7 / (1.0016 / RHO), rel=1e-3)


@pytest.mark.parametrize(
    ("speeds", "heads", "words"),
    [
        (SPEEDS, HEADS, "curves downwards"),
        (SPEEDS, ergun(SPEEDS) + 0.02, "zero head loss at zero flow"),
        (np.r_[0, SPEEDS[:3]], np.r_[0, ergun(SPEEDS[:3])] + 0.02, "reads 20 mm"),
        (SPEEDS[:2], HEADS[:2], "So few readings"),
    ],
)
def test_a_doubtful_column_is_said_to_be(speeds, heads, words):
    assert words in " ".join(reports.column_report(column(speeds, heads), **BED).notes)


def test_a_fluidized_bed_gives_its_constants_in_any_order():
    test = column(SPEEDS[::-1], HEADS[::-1], HEIGHTS[::-1])
    report = reports.fluidization_report(test, porosity=0.42)
    truths = [ONSET, PLATEAU, 2650, 0.3, ONSET / 0.42 ** (1 / 0.3)]
    assert [size(x.value) for x in report.results.values()] == pytest.approx(truths, rel=1e-4)


@pytest.mark.parametrize("seed", range(6))
def test_a_bed_seen_on_one_side_of_lifting_has_no_onset(seed):
    noise = np.random.default_rng(seed).normal(1, 0.02, len(SPEEDS))
    for heads in (ergun(SPEEDS), np.full(len(SPEEDS), PLATEAU)):
        with pytest.raises(InputError, match="needs five readings"):
            reports.fluidization_report(column(SPEEDS, heads * noise))


def test_a_constant_rate_gives_both_resistances_and_a_grain_size():
    time, v = np.arange(1, 9) * 60.0, 4e-4
    log = rate_log(time, MU * v * (6e10 * 25 * v * time + 8e10))
    report = reports.constant_rate_report(
        log,
        flow="1.2 L/min",
        area="0.05 m2",
        solids_per_filtrate="25 kg/m3",
        porosity=0.5,
        grain_density="2500 kg/m3",
        uncertainty={"flow": "2 %", "pressure": "3 %"},
    )
    found = [report[name] for name in ("cake resistance", "medium resistance", "grain size")]
    assert [size(x.value) for x in found] == pytest.approx([6e10, 8e10, 2e-6], rel=1e-4)
    # α ∝ ΔP/Q², R_m ∝ ΔP/Q and d ∝ 1/√α.
    shares = [size(x.uncertainty / x.value) for x in found]
    assert shares == pytest.approx([0.05, 0.0013**0.5, 0.025], rel=1e-4)


def test_a_known_cloths_uncertainty_goes_into_the_cake():
    log = log_of(4e6 * VOLUMES**2 + 8e3 * VOLUMES, VOLUMES)
    cloth = 8e3 * 0.05 * 2e5 / MU
    doubt = {"medium_resistance": "10 %"}
    report = show.cake_report(log, **PRESS, medium_resistance=cloth, uncertainty=doubt)
    slope, volumes = report["slope"], VOLUMES[1:]
    assert size(slope.value) == pytest.approx(4e6, rel=1e-4)
    assert size(slope.uncertainty) == pytest.approx(
        800 * volumes.sum() / (volumes @ volumes), rel=1e-3
    )
    assert "medium resistance" not in report.results


def test_an_interval_is_students_for_few_readings_and_normal_for_the_inputs():
    assert Estimate.of(10.0, 1.0, freedom=3).interval == pytest.approx((6.818, 13.182), abs=1e-3)
    assert Estimate.of(10.0, 0.0, 0.1).interval == pytest.approx((8.04, 11.96), abs=3e-3)
    assert Estimate.of(10.0, None).interval is None


def _gauge(random, values):
    return values * random.normal(1, 0.01, len(values)) + random.normal(0, 1e-3, len(values))


def _packed(random):
    depth = {"depth": 0.3 * random.normal(1, 0.005), "uncertainty": {"depth": "0.5 %"}}
    report = reports.column_report(column(SPEEDS, _gauge(random, ergun(SPEEDS))), **depth)
    return report, {"permeability": PERMEABILITY}


def _fluidized(random):
    test = column(SPEEDS, _gauge(random, HEADS), HEIGHTS + random.normal(0, 1e-3, len(SPEEDS)))
    truths = {"minimum fluidization velocity": ONSET, "expansion exponent": 0.3}
    return reports.fluidization_report(test, **BED), truths | {"grain density": 2650}


def _rate(random):
    time = np.arange(1, 13) * 30.0
    log = rate_log(time, (600 * time + 3e4) * random.normal(1, 0.01, 12))
    return reports.constant_rate_report(log, flow=2e-5, area=0.05), {"slope": 600}


@pytest.mark.slow
@pytest.mark.parametrize("test", [_packed, _fluidized, _rate])
def test_the_intervals_hold_the_truth_and_are_not_idly_wide(test):
    random, misses = np.random.default_rng(0), []
    for _ in range(120):
        report, truths = test(random)
        ends = np.array([list(map(size, report[name].interval)) for name in truths])
        misses.append(
            np.abs(ends.mean(axis=1) - list(truths.values())) / (np.ptp(ends, axis=1) / 2)
        )
    assert np.all(np.mean(np.array(misses) < 1, axis=0) >= 0.9)
    assert np.all(np.mean(misses, axis=0) > 0.2)
