"""A pilot's constants, from records that the step-by-step simulation wrote."""

import numpy as np
import pytest
from pytest import approx

from filtlib import InputError, Q, granular

TRUE = {"filter_coefficient": 7, "deposit_density": 20, "fill_limit": 0.75}
PILOT = {"velocity": "6 m/h", "concentration": "10 mg/L"}
HOURS = np.arange(1.0, 41, 2)


def record(**changes):
    bed = granular.Layer(depth="0.7 m", porosity=0.4, diameter="0.7 mm")
    run = granular.filter_run(bed=bed, duration="40 h", **PILOT, **TRUE, **changes)
    return [
        np.interp(HOURS, run.time.m_as("h"), x.to_base_units().magnitude)
        for x in (run.filtrate, run.head_loss)
    ]


def fitted(filtrate, head_loss=None):
    more = {} if head_loss is None else {"head_loss": head_loss, "porosity": 0.4}
    return granular.fit_pilot(time=Q(HOURS, "h"), filtrate=filtrate, depth=0.7, **PILOT, **more)


def size(value):
    return getattr(value, "magnitude", value)


@pytest.fixture(scope="module")
def exact():
    return record()


def test_an_exact_record_gives_its_constants_back(exact):
    pilot = fitted(*exact)
    assert {name: size(getattr(pilot, name)) for name in TRUE} == approx(TRUE, rel=0.005)
    alone = fitted(exact[0])
    assert alone.capacity.magnitude == approx(6, rel=0.005) and alone.fill_limit is None


@pytest.mark.slow
def test_the_intervals_hold_the_truth_nineteen_times_in_twenty(exact):
    rng, held, noted = np.random.default_rng(7), [], 0
    for _ in range(200):
        pilot = fitted(exact[0] * rng.lognormal(0, 0.08, 20), exact[1] + rng.normal(0, 0.01, 20))
        ends = {name: list(map(size, pilot.interval(name))) for name in TRUE}
        held.append([low < TRUE[name] < high for name, (low, high) in ends.items()])
        noted += bool(pilot.notes)
    assert np.mean(held, axis=0) == approx([0.95] * 3, abs=0.04) and noted < 10


def test_ripening_is_not_passed_off_as_blocking():
    assert "in a pattern" in str(fitted(*record(ripening=3)))
    steady = 1e-4 * np.random.default_rng(1).lognormal(0, 0.05, 20)
    with pytest.raises(InputError, match="does not worsen"):
        fitted(steady)
    with pytest.raises(InputError, match="not below concentration"):
        fitted(1000 * steady)
