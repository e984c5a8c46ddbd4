"""A log's disturbances in words, each with the argument that deals with it."""

from typing import Any

import numpy as np

from filtlib.cake.lines import running_median
from filtlib.readings import disturbances
from filtlib.readings.column_units import to_type
from filtlib.readings.disturbances import Upset
from filtlib.readings.questions import Note, Option, listed, spans
from filtlib.readings.series import Series

_MOST_TOLD = 3
_FROM_ZERO = Option("Count from the first reading", {"from_zero": True}, call="window")


def _window(label: str, **ends: Any) -> Option:
    return Option(label, ends, call="window")


def _from(log: Series, place: int) -> list[Option]:
    return [_window(f"Fit from reading {log.number[place]}", first=int(log.number[place]))]


def _until(log: Series, place: int) -> list[Option]:
    return [_window(f"Stop at reading {log.number[place]}", last=int(log.number[place]))]


def _longest_stretch(log: Series, breaks: list[Upset]) -> tuple[int, int]:
    firsts = np.array([0, *(upset.after for upset in breaks)])
    lasts = np.array([*(upset.before for upset in breaks), len(log) - 1])
    volume = log.volume
    best = int(np.argmax(volume[lasts] - volume[firsts]))
    return int(log.number[firsts[best]]), int(log.number[lasts[best]])


def on_breaks(log: Series) -> list[Note]:
    """The upsets that no fit may cross."""
    notes, steps = [], []
    if (
        log.upsets
        and np.mean(np.diff(log.volume) > 0) < 0.7
        and len(log) < disturbances.LOGGED_FROM
    ):
        steps = [Option("Add up the filtrate, if each row is one step", {"add_up": "filtrate"})]
    if slips := [int(log.number[upset.at]) for upset in log.upsets if upset.kind == "slip"]:
        readings = spans(slips, "reading")
        ask = f"The filtrate is out of line at {readings}. Look for a typing slip."
        notes.append(Note(ask, [_window(f"Leave out {readings}", without=slips), *steps]))
    breaks, told = [upset for upset in log.upsets if upset.lasts], []
    for kind, cause in (("fall", "the vessel emptied"), ("jump", "something put on the balance")):
        events = [
            f"by {log.amount(abs(upset.step))} after {log.moment(upset.at)}"
            for upset in breaks
            if upset.kind == kind
        ]
        more = f", and {len(events) - _MOST_TOLD} more" * (len(events) > _MOST_TOLD)
        if events:
            told.append(f"The filtrate {kind}s {listed(events[:_MOST_TOLD])}{more}. Was {cause}?")
    if breaks:
        first, last = _longest_stretch(log, breaks)
        label = f"Fit the largest unbroken part, readings {first} to {last}"
        ways = [_window(label, first=first, last=last)] * (first < last) + steps * (not slips)
        notes.append(Note(" ".join([*told, "No fit can cross that."]), ways))
    return notes


def _unread_zero(log: Series) -> Note | None:
    """A doubt whether time and filtrate began from zero together, where no reading shows it."""
    time, volume = log.time, log.volume
    if not (log.from_start and time[0] > 0):
        return None
    if time[0] > 3 * (time[-1] - time[0]):
        ask = f"The log begins with {log.moment(0)}, long after zero."
        return Note(f"{ask} Did the test begin only then?", [_FROM_ZERO])
    if not disturbances.hides_tare(time, disturbances.without_upsets(time, volume, log.upsets)):
        return None
    return Note(
        f"The first reading, {log.amount(volume[0])}, does not fit the flow after it. "
        "It may include a tare, or the clock may have started late.",
        [to_type("Take off a tare", "tare", f"250 {log.unit.text}"), *_from(log, 0)],
    )


def on_intercept(log: Series) -> list[Note]:
    """A late window's intercept rests on the filtrate that came before it."""
    while log.whole is not None and not log.rezeroed:
        first, log = log.number[0], log.whole
        if any(upset.lasts and log.number[upset.before] < first for upset in log.upsets):
            ask = "The filtrate fell or jumped before this window, so the intercept is not the "
            return [Note(f"{ask}cloth's, unless the test began with the window.", [_FROM_ZERO])]
        if _unread_zero(log):
            return [Note("If the readings include a tare, the intercept is not the cloth's.")]
    return []


def _on_start(log: Series, time: np.ndarray, volume: np.ndarray) -> tuple[list[str], int | None]:
    """Notes on how the test began, and the first reading that is past any lag."""
    if doubt := _unread_zero(log):
        return [doubt], None
    unread_zero = int(log.from_start and time[0] > 0)
    zero = [0.0] * unread_zero
    end = disturbances.lag_end(np.r_[zero, time], np.r_[zero, volume])
    if end is None:
        return [], None
    end = max(end - unread_zero, 0)
    ask = f"There is a start-up lag: the flow is too slow until {log.moment(end)}."
    return [Note(ask, _from(log, end))], end


def on_shape(log: Series) -> list[str]:
    """Knocks, shared times, a tare, a lag and a collapse."""
    time, volume = log.time, log.volume
    notes: list[str] = []
    if knocks := [upset for upset in log.upsets if upset.kind == "knock"]:
        count = sum(upset.after - upset.before - 1 for upset in knocks)
        times = "once, near" if len(knocks) == 1 else f"{len(knocks)} times, first near"
        notes.append(
            f"The balance was knocked {times} {log.moment(knocks[0].at)}."
            + f" Fits leave out {count} disturbed reading{'s' * (count > 1)}." * bool(count)
        )
    if shared := np.count_nonzero(np.diff(time) == 0):
        notes.append(
            f"{shared} of the readings repeat the time before them. A fouling fit uses only the "
            "first at each time."
        )
    if any(upset.kind == "slip" for upset in log.upsets):
        return notes
    bridged = disturbances.without_upsets(time, volume, log.upsets)
    start_notes, lag = _on_start(log, time, bridged)
    notes, first = notes + start_notes, lag or 0
    if all(upset.kind == "knock" for upset in log.upsets):
        last = disturbances.collapse_start(time[first:], bridged[first:])
        if last is not None:
            ask = (
                f"The rate collapses after {log.moment(first + last)}, faster than a growing "
                "cake explains: a full chamber, an empty feed or blocked pores."
            )
            notes.append(Note(ask, _until(log, first + last)))
    return notes


def on_flux(log: Series) -> list[str]:
    """At a constant pressure the flux starts highest."""
    flux = log.values[0]
    smooth = running_median(flux, len(flux) // 100, "edge")
    peak, scatter = smooth.max(), np.median(np.abs(np.diff(flux)))
    if flux[0] > 0.8 * peak or (len(flux) > 20 and peak - flux[0] < 5 * scatter):
        return []
    end = int(np.argmax(smooth >= 0.95 * peak))
    if end > len(flux) / 2:
        return ["The flux rises through the test. Is this column the filtrate so far?"]
    return [Note(f"The flux is still rising until {log.moment(end)}.", _from(log, end))]


def on_pressure(log: Series) -> list[str]:
    """At a constant rate the pressure rises to the end."""
    pressure = log.values[0]
    rise, smooth = np.ptp(pressure), running_median(pressure, len(log) // 100, "edge")
    if smooth.max() - smooth[0] < 0.02 * abs(smooth[0]) or not rise:
        return ["The pressure does not rise, as it would under a growing cake at a constant rate."]
    top = int(np.argmax(smooth >= smooth.max() - 0.02 * rise))
    stalls = top < min(0.85 * len(log), len(log) - 2) or smooth[-1] < smooth.max() - 0.1 * rise
    if not stalls:
        return []
    ask = f"The pressure stops rising at {log.moment(top)}. The pump may have reached its limit."
    return [Note(ask, _until(log, top - 1) * (top > 2))]


def suggested_ends(log: Series, fouling: bool) -> tuple[int, int]:
    """The first and last readings that the notes advise. Reading 0 is the start of the test."""
    first, last = 0 if log.from_start else int(log.number[0]), int(log.number[-1])
    if breaks := [upset for upset in log.upsets if upset.lasts]:
        top, end = _longest_stretch(log, breaks)
        if top >= end - 1:
            return first, last
        first, last = top if top > log.number[0] else first, end
        log = log.part((log.number >= first) & (log.number <= last), log.from_start and not first)
    if any(upset.kind != "knock" for upset in log.upsets):
        return first, last
    time, volume = log.time, log.volume
    bridged = disturbances.without_upsets(time, volume, log.upsets)
    _, lag = _on_start(log, time, bridged)
    if lag is not None:
        first = int(log.number[lag])
    collapse = disturbances.collapse_start(time[lag:], bridged[lag:])
    # Blocking pores slow a membrane gradually, and that is what its test is for.
    if collapse is not None and not (
        fouling and time[-1] - time[lag:][collapse] > np.ptp(time) / 8
    ):
        last = int(log.number[lag:][collapse])
    return first, last
