"""What goes wrong in a real test, found in linear time. Times and volumes are SI arrays."""

from typing import NamedTuple

import numpy as np

from filtlib.cake.lines import least_squares, running_median, student_t

# With fewer readings than this, each was written down by hand, and none is a passing knock.
LOGGED_FROM = 60
MOST_INTERVALS = 40
_LASTING_SHARE = 0.02
_SETTLING_READINGS = 30
_TOUCH_READINGS = 3


class Upset(NamedTuple):
    """The readings between `before` and `after` are disturbed.

    `kind` is "fall" or "jump" if the change lasts, "knock" if it passes, and "slip" for one
    written reading that is out of line. `step` is the largest change, from reading `at`.
    """

    kind: str
    before: int
    after: int
    at: int
    step: float


def _written_upsets(volume: np.ndarray) -> list[Upset]:
    steps, found = np.diff(volume), []
    padded = np.r_[np.inf, volume, -np.inf]
    for i in map(int, np.flatnonzero(steps < -_LASTING_SHARE * np.ptp(volume))):
        earlier, high, low, later = padded[i : i + 4]
        if low >= earlier:
            found.append(Upset("slip", i - 1, i + 1, i, steps[i]))
        elif later >= high:
            found.append(Upset("slip", i, i + 2, i + 1, steps[i]))
        else:
            found.append(Upset("fall", i, i + 1, i, steps[i]))
    return found


def _usual_steps(time: np.ndarray, steps: np.ndarray) -> np.ndarray:
    # Mirrored, so that an upset at either end of a window is not its own measure.
    gaps = np.diff(time)
    usual_gaps = running_median(gaps, 7, "reflect")
    longer = np.divide(gaps, usual_gaps, out=np.ones_like(gaps), where=usual_gaps > 0)
    return running_median(steps, 7, "reflect") * longer


def find_upsets(time: np.ndarray, volume: np.ndarray) -> list[Upset]:
    if len(volume) < LOGGED_FROM:
        return _written_upsets(volume)
    steps, span = np.diff(volume), np.ptp(volume)
    usual = _usual_steps(time, steps)
    excess = steps - usual
    resolution = np.abs(steps[steps != 0]).min(initial=span)
    noise = max(5 * np.quantile(np.abs(excess), 0.8), min(2.5 * resolution, span / 5))
    floor = max(0.01 * span, noise)
    odd = np.flatnonzero((steps < -floor) | (steps > 10 * np.maximum(usual, 0) + floor))
    apart = max(min(_SETTLING_READINGS, len(volume) // 20), 2 * _TOUCH_READINGS)
    found = []
    for group in np.split(odd, np.flatnonzero(np.diff(odd) > apart) + 1) if odd.size else []:
        before, after = int(group[0]), int(group[-1]) + 1
        # A hand on the beaker shows a moment before the beaker moves, and a moment after.
        near = np.arange(max(before - _TOUCH_READINGS, 0), min(after + _TOUCH_READINGS, len(steps)))
        touched = near[np.abs(excess[near]) > noise]
        before, after = int(touched.min(initial=before)), int(touched.max(initial=after - 1)) + 1
        net = excess[before:after].sum()
        lasts = abs(net) > max(_LASTING_SHARE * span, 2 * floor)
        at = int(group[np.argmax(steps[group] * np.sign(net))])
        kind = "knock" if not lasts else "fall" if net < 0 else "jump"
        found.append(Upset(kind, before, after, at, steps[at]))
    return found


def without_upsets(time: np.ndarray, volume: np.ndarray, upsets: list[Upset]) -> np.ndarray:
    """The volumes with each upset bridged at the rate around it. For diagnosis, never for a fit."""
    steps, disturbed = np.diff(volume), np.zeros(len(volume) - 1, dtype=bool)
    for upset in upsets:
        disturbed[upset.before : upset.after] = True
    if disturbed.any() and not disturbed.all():
        steps = np.where(disturbed, _usual_steps(time, np.where(disturbed, 0, steps)), steps)
    return volume[0] + np.r_[0, np.cumsum(steps)]


def interval_edges(time: np.ndarray, most: int = MOST_INTERVALS) -> np.ndarray:
    """The readings that cut a log into at most that many intervals, each of some length."""
    edges = np.linspace(0, len(time) - 1, min(len(time), most + 1)).round().astype(int)
    return edges[np.unique(time[edges], return_index=True)[1]]


def _flows(time: np.ndarray, volume: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The intervals' edges, the volumes in their middles, and their flows."""
    # Over a step or two, a logger's flow is mostly noise.
    most = MOST_INTERVALS if len(time) < LOGGED_FROM else min(MOST_INTERVALS, len(time) // 6)
    edges = interval_edges(time, most)
    middles = (volume[edges][1:] + volume[edges][:-1]) / 2
    return edges, middles, np.diff(volume[edges]) / np.diff(time[edges])


def _rising_flow_ends(time: np.ndarray, volume: np.ndarray) -> int:
    """At constant pressure the flow starts highest, so a clear rise is a lag."""
    edges, _, flows = _flows(time, volume)
    scatter = 0.6 * np.median(np.abs(np.diff(flows, 2))) if len(flows) > 5 else 0.0
    early = flows[: max(2, np.count_nonzero(volume[edges] < (volume[0] + volume[-1]) / 2))]
    peak = early.max()
    if flows[0] > 0.8 * peak or peak - flows[0] < 5 * scatter or peak <= 0:
        return 0
    end = int(np.argmax(early >= 0.9 * peak))
    if len(time) < LOGGED_FROM:
        return int(edges[end])
    # Within an interval of a long log, the lag ends where the filtrate stops falling behind.
    within = slice(edges[end + 1] + 1)
    return min(int(np.argmax(0.9 * peak * time[within] - volume[within])) + 1, len(time) - 2)


def _slow_intervals_end(time: np.ndarray, volume: np.ndarray) -> int:
    """A new cake slows the flow so fast that it hides a rise. Δt/ΔV still stands above its line."""
    edges, middles, flows = _flows(time, volume)
    for slow in range(min(3, len(flows) - 5), 0, -1):
        after = slice(slow, min(slow + 6, max(slow + 4, len(flows) - 2)))
        if np.any(flows[: after.stop] <= 0):
            continue
        x, y = middles[after], 1 / flows[after]
        line = least_squares(x, y)
        # Blocking pores bend that line with no lag. Their flow, or its root, is straight instead.
        shapes = [(flows[: after.stop] ** power, power) for power in (1, 0.5)]
        misses = (least_squares(middles[: after.stop], z).residuals / z / k for z, k in shapes)
        if min(map(np.std, misses)) < np.std(line.residuals / y):
            continue
        excess = 1 / flows[:slow] - line.slope * middles[:slow] - line.intercept
        reach = (x.mean() - middles[:slow]) * (line.slope_error or 0)
        error = np.hypot(np.std(line.residuals, ddof=2), reach)
        # The first interval must prove the lag. For the next ones it is enough to be suspect.
        proof = max(student_t(len(x) - 2, 0.98) * error[0], 0.15 / flows[0], 0.05 * y.mean())
        if excess[0] > proof and np.all(excess > np.maximum(2 * error, 0.04 * y.mean())):
            return int(edges[slow])
    return 0


def lag_end(time: np.ndarray, volume: np.ndarray) -> int | None:
    """The reading by which a slow start is over."""
    if len(interval_edges(time)) < 5 or volume[-1] <= volume[0]:
        return None
    end = _rising_flow_ends(time, volume)
    if len(time) < LOGGED_FROM:
        return max(end, _slow_intervals_end(time, volume)) or None
    if end := end or _slow_intervals_end(time, volume):
        # The filtrate that the lag cost must stand out from the balance's own noise.
        later = min(2 * end + 5, len(time) - 1)
        flow = (volume[later] - volume[end]) / max(time[later] - time[end], 1e-9)
        lost = abs(flow * (time[end] - time[0]) - (volume[end] - volume[0]))
        if lost > 6 * np.median(np.abs(np.diff(volume, 2))):
            return end
    return None


def collapse_start(time: np.ndarray, volume: np.ndarray) -> int | None:
    """The last reading before the flow falls far below what a growing cake explains."""
    edges, middles, flows = _flows(time, volume)
    before = middles < volume[0] + 0.75 * (volume[-1] - volume[0])
    early = before & (flows > 0)
    if early.sum() < 4 or not np.ptp(middles[early]):
        return None
    line = least_squares(middles[early], 1 / flows[early])
    expected = line.slope * middles + line.intercept
    share = flows * expected
    scatter = float(np.std(share[before]))
    if expected[-1] <= 0 or share[-1] > min(0.6, 1 - 4 * scatter):
        return None
    sound = np.flatnonzero(share > min(0.85, 1 - 2 * scatter))
    return int(edges[sound[-1] + 1]) if sound.size else None


def hides_tare(time: np.ndarray, volume: np.ndarray) -> bool:
    """Whether a first reading is more than even a cake with no cloth, V ∝ √t, would have passed."""
    later = max(min(2, len(time) - 1), len(time) // MOST_INTERVALS)
    gain = (volume[later] ** 2 - volume[0] ** 2) * time[0]
    return bool(volume[0] < 0 or volume[0] ** 2 * (time[later] - time[0]) > 1.5 * gain > 0)
