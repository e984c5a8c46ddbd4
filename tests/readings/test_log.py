"""Windows of a log, and the troubles that it points out."""

import numpy as np
import pytest

from filtlib import InputError, readings
from tests.readings.files import balance_log, log_of

SLOPE, INTERCEPT = 4e6, 8e3
VOLUMES = np.arange(13) * 5e-4
TIMES = SLOPE * VOLUMES**2 + INTERCEPT * VOLUMES


def told(log):
    return " ".join(log.notes)


def constants(fit):
    return fit.slope.magnitude, fit.intercept.magnitude


def test_windows_by_number_and_by_time():
    log = log_of(TIMES, VOLUMES)
    assert log.window(first=2, last=5).number.tolist() == [2, 3, 4, 5]
    assert log.window(count=3).number.tolist() == [0, 1, 2, 3]
    assert log.window(start="12 s", end="1 min").number.tolist() == [2, 3, 4, 5, 6]
    assert log.window(start="0:00:12", count=2).number.tolist() == [2, 3]
    fewer = log.window(last=4, without=[2])
    assert fewer.number.tolist() == [0, 1, 3, 4] and "Left out reading 2" in told(fewer)
    assert "4 of the 13 read" in str(fewer)
    restarted = log.window(first=2, last=3, from_zero=True)
    assert restarted.time.magnitude == pytest.approx([0, 9])
    assert restarted.volume.magnitude == pytest.approx([0, 5e-4])


def test_windows_on_a_clock_across_midnight():
    log = balance_log(np.arange(600) * 0.5, start="2025-01-06 23:55:00.75")
    assert log.window(start="23:59", end="00:01").number[[0, -1]].tolist() == [240, 360]
    assert log.window(start="23:00").number[0] == 0
    assert log.window(start="2025-01-07 00:02:00", count=60).number[[0, -1]].tolist() == [420, 479]


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"first": 9, "last": 3}, r"fewer than two.*reading 12 \(192 s\)"),
        ({"first": 1.5}, "whole numbers"),
        ({"last": -1}, "negative"),
        ({"without": [40]}, "no reading 40"),
        ({"start": "1:30"}, "not a clear time"),
        ({"end": "5 kg"}, "wrong unit"),
    ],
)
def test_bad_windows(options, words):
    with pytest.raises(InputError, match=words):
        log_of(TIMES, VOLUMES).window(**options)


def test_a_lag_and_a_collapse_are_found_and_their_window_gives_the_true_line():
    late = TIMES + np.minimum(np.arange(13), 2) * 3.5
    late[-2:] += [25, 300]
    log = log_of(late, VOLUMES)
    assert "start-up lag" in told(log) and ".window(first=2)" in told(log)
    assert "collapses after reading 10" in told(log) and ".window(last=10)" in told(log)
    window = log.window(first=2, last=10)
    assert window.notes == ()
    assert constants(window.cake_fit()) == pytest.approx((SLOPE, INTERCEPT))


def test_a_collapse_left_in_gives_a_negative_intercept_that_is_flagged():
    fit = log_of(np.r_[TIMES[:-1], 1500], VOLUMES).cake_fit()
    assert fit.intercept.magnitude < 0 and any("negative" in note for note in fit.notes)


def test_a_lag_in_a_logged_cake_test():
    seconds = np.arange(600.0)
    late = np.maximum(seconds - 12, 0)
    volumes = (np.sqrt(INTERCEPT**2 + 4 * SLOPE * late) - INTERCEPT) / (2 * SLOPE)
    log = log_of(seconds, volumes + np.r_[0, np.random.default_rng(0).normal(0, 2e-7, 599)])
    assert ".window(first=13)" in told(log)
    assert constants(log.window(first=13).cake_fit()) == pytest.approx((SLOPE, INTERCEPT), rel=2e-3)


def test_a_late_first_reading_is_a_lag_without_a_zero_row():
    log = log_of(TIMES[1:] + 8, VOLUMES[1:])
    assert ".window(first=1)" in told(log)
    assert constants(log.window(first=1).cake_fit()) == pytest.approx((SLOPE, INTERCEPT))


def test_sound_tests_raise_no_false_alarm():
    random = np.random.default_rng(3)
    for _ in range(60):
        volumes = np.linspace(0, 6e-3, random.choice([6, 12, 30, 400]))
        steps = np.diff(SLOPE * volumes**2 + random.uniform(0, 3e4) * volumes)
        times = np.r_[0, np.cumsum(steps * random.normal(1, 0.02, len(steps)))]
        assert log_of(times, volumes).notes == ()


def test_a_minute_of_a_noisy_balance_is_not_taken_for_a_lag():
    random = np.random.default_rng(4)
    logs = [balance_log(np.arange(60) * 0.08 + random.normal(0, 0.06, 60)) for _ in range(60)]
    assert not [note for log in logs for note in log.notes if "tare" not in note]


def test_a_tare_that_no_reading_shows():
    assert "tare=" in told(log_of(TIMES[1:], VOLUMES[1:] + 2e-3))
    assert "tare=" in told(log_of(TIMES[1:], VOLUMES[1:] - 1e-3))
    assert log_of(TIMES[1:], VOLUMES[1:]).notes == ()


def test_decimal_hours_on_a_clock():
    log = readings.filtrate_log("t (h),V (L)\n14.25,0\n14.5,2\n14.75,3")
    assert "from_zero=True" in told(log)
    assert log.window(from_zero=True).time.magnitude == pytest.approx([0, 900, 1800])


@pytest.mark.parametrize("factor", [10, 0.1])
def test_a_typing_slip_is_named_and_not_fitted(factor):
    volumes = VOLUMES.copy()
    volumes[5] *= factor
    log = log_of(TIMES, volumes)
    with pytest.raises(InputError, match=r"without=\[5\]"):
        log.cake_fit()
    assert constants(log.window(without=[5]).cake_fit()) == pytest.approx((SLOPE, INTERCEPT))


def untidy_balance():
    """Idle, a 250 g beaker, 0.25 g/s from 300 s, a knock at 600 s, emptied after 1000 s."""
    seconds = np.arange(1400)
    grams = -0.4 + 250 * (seconds > 50) + 0.25 * np.maximum(seconds - 300, 0)
    grams[1001:] -= 175
    grams[1001:1004] = 0
    grams[600:602] += 60
    return balance_log(grams + np.random.default_rng(1).normal(0, 0.03, 1400))


def test_an_untidy_balance_log():
    log = untidy_balance()
    for words in (
        "as a tare",
        "falls by 424.6 g after reading 1000 (14:16:40)",
        "jumps by 250 g after reading 50",
        "knocked once",
        "leave out 2 disturbed readings",
        ".window(first=51, last=1000)",
        "lag: the flow is too slow until reading 30",
    ):
        assert words in told(log)


def test_no_fit_crosses_an_emptied_beaker():
    log = untidy_balance().window(start="14:06")
    for fit in (log.flow, log.cake_fit, lambda: log.fouling_fit(area="10 cm2")):
        with pytest.raises(InputError, match="falls by.*first=360, last=1000"):
            fit()
    steady = log.window(last=1000)
    # 0.25 g/s of water at 998.2 kg/m³ through 5 cm², and the knock does not sway it.
    assert steady.flux(area="5 cm2").magnitude == pytest.approx(5.009e-4, rel=3e-4)
    assert any("from_zero" in note for note in steady.cake_fit().notes)
    assert not any("from_zero" in n for n in steady.window(from_zero=True).cake_fit().notes)


@pytest.mark.parametrize(("first", "last"), [(700, 1001), (700, 1002), (1000, 1300), (50, 250)])
def test_an_upset_at_the_very_end_of_a_window_is_seen(first, last):
    with pytest.raises(InputError, match="No fit can cross"):
        untidy_balance().window(first=first, last=last).flow()


def test_a_coarse_balance_is_not_taken_for_a_knocked_one():
    assert balance_log(np.floor(np.arange(300) * 0.1)).notes == ()


def test_repeated_times_are_told_of_and_still_fit():
    times = np.arange(0, 1000.0, 10)
    times[40] = times[39]
    log = log_of(times, 1e-3 * np.log1p(times / 300))
    assert "1 of the readings repeat" in told(log)
    fit = log.fouling_fit(area="0.01 m2").best
    assert (fit.law, fit.fouling_rate.magnitude) == ("intermediate", pytest.approx(1 / 300))


def test_blocking_pores_are_not_taken_for_a_lag():
    times = np.linspace(0, 1800, 21)
    for blocked in np.linspace(0.5, 3, 11):
        complete = 1e-3 * (1 - np.exp(-blocked * times / 1800))
        assert "lag" not in told(log_of(times, complete))
