"""A log's disturbances in words, each with the argument that deals with it."""

from typing import Any

import numpy as np

from filtlib.cake.lines import running_median
from filtlib.readings import disturbances
from filtlib.readings.column_units import to_type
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


def _longest_stretch(log: Series) -> tuple[int, int]:
    firsts = np.array([0, *(upset.after for upset in log.breaks)])
    lasts = np.array([*(upset.before for upset in log.breaks), len(log) - 1])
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
    if slips := [int(log.number[upset.at]) for upset in log.upsets_of("slip")]:
        readings = spans(slips, "reading")
        ask = f"The filtrate is out of line at {readings}. Look for a typing slip."
        notes.append(Note(ask, [_window(f"Leave out {readings}", without=slips), *steps]))
    told = []
    for kind, cause in (("fall", "the vessel emptied"), ("jump", "something put on the balance")):
        events = [
            f"by {log.amount(abs(upset.step))} after {log.moment(upset.at)}"
            for upset in log.upsets_of(kind)
        ]
        more = f", and {len(events) - _MOST_TOLD} more" * (len(events) > _MOST_TOLD)
        if events:
            told.append(f"The filtrate {kind}s {listed(events[:_MOST_TOLD])}{more}. Was {cause}?")
    if log.breaks:
        first, last = _longest_stretch(log)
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
    if not disturbances.hides_tare(time, log.bridged):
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
        if any(log.number[upset.before] < first for upset in log.breaks):
            ask = "The filtrate fell or jumped before this window, so the intercept is not the "
            return [Note(f"{ask}cloth's, unless the test began with the window.", [_FROM_ZERO])]
        if _unread_zero(log):
            return [Note("If the readings include a tare, the intercept is not the cloth's.")]
    return []


def _lag_end(log: Series) -> int | None:
    """The first reading that is past a lag. None can be told while the zero is in doubt."""
    if _unread_zero(log):
        return None
    zero = [0.0] if log.from_start and log.time[0] > 0 else []
    end = disturbances.lag_end(np.r_[zero, log.time], np.r_[zero, log.bridged])
    return None if end is None else max(end - len(zero), 0)


def _collapse_start(log: Series, lag: int | None) -> int | None:
    last = disturbances.collapse_start(log.time[lag:], log.bridged[lag:])
    return None if last is None else last + (lag or 0)


def on_shape(log: Series) -> list[str]:
    """Knocks, shared times, a tare, a lag and a collapse."""
    notes: list[str] = []
    if knocks := log.upsets_of("knock"):
        count = sum(upset.after - upset.before - 1 for upset in knocks)
        times = "once, near" if len(knocks) == 1 else f"{len(knocks)} times, first near"
        notes.append(
            f"The balance was knocked {times} {log.moment(knocks[0].at)}."
            + f" Fits leave out {count} disturbed reading{'s' * (count > 1)}." * bool(count)
        )
    if shared := np.count_nonzero(np.diff(log.time) == 0):
        notes.append(
            f"{shared} of the readings repeat the time before them. A fouling fit uses only the "
            "first at each time."
        )
    if log.upsets_of("slip"):
        return notes
    if doubt := _unread_zero(log):
        notes.append(doubt)
    if (lag := _lag_end(log)) is not None:
        ask = f"There is a start-up lag: the flow is too slow until {log.moment(lag)}."
        notes.append(Note(ask, _from(log, lag)))
    if not log.breaks and (last := _collapse_start(log, lag)) is not None:
        ask = (
            f"The rate collapses after {log.moment(last)}, faster than a growing "
            "cake explains: a full chamber, an empty feed or blocked pores."
        )
        notes.append(Note(ask, _until(log, last)))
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
    if log.breaks:
        top, end = _longest_stretch(log)
        if top >= end - 1:
            return first, last
        first, last = top if top > log.number[0] else first, end
        log = log.part((log.number >= first) & (log.number <= last), log.from_start and not first)
    if log.breaks or log.upsets_of("slip"):
        return first, last
    if (lag := _lag_end(log)) is not None:
        first = int(log.number[lag])
    if (collapse := _collapse_start(log, lag)) is not None:
        # Blocking pores slow a membrane gradually, and that is what its test is for.
        gradual = log.time[-1] - log.time[collapse] > np.ptp(log.time) / 8
        last = last if fouling and gradual else int(log.number[collapse])
    return first, last
