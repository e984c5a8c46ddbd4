"""`fit`: a filter's two constants from a test at constant pressure."""

from dataclasses import dataclass, field
from numbers import Integral
from typing import Any

import numpy as np

from filtlib.cake import constant_pressure as laws
from filtlib.cake import lines
from filtlib.cake.evidence import ROUNDING, paired, with_error, without_round_off
from filtlib.cake.filters import Filter
from filtlib.cake.kinds import INTERCEPT, SLOPE
from filtlib.results import Result
from filtlib.units import InputError, Quantity
from filtlib.units.errors import pick, warn
from filtlib.units.formatting import number_text
from filtlib.units.kinds import TIME, VOLUME

_WEIGHT_POWERS = {"equal": 0, "volume": 2}
# A balance jitters. A fall by more than this fraction of the whole rise is something else.
_LARGEST_JITTER = 0.05
_NEGLIGIBLE_CLOTH = 0.1


@dataclass(frozen=True, eq=False)
class FittedReadings(Result):
    """The readings that a fit used: their places in the input, and the points (x, y) of its plot.

    x is V and y is t/V. From a starting reading, x is V + V₁ and y is (t − t₁)/(V − V₁).
    """

    index: Any
    time: Quantity
    volume: Quantity
    x: Quantity
    y: Quantity


@dataclass(frozen=True, kw_only=True, eq=False)
class Fit(Filter):
    """A `Filter` fitted to a test, with the evidence.

    The standard errors are approximate: cumulative readings are not independent. They are None
    if the readings are too few. `residuals` are `readings.y` less the line.
    """

    slope_error: Quantity | None
    intercept_error: Quantity | None
    residuals: Quantity = field(repr=False)
    readings: FittedReadings = field(repr=False)
    start: int | None
    weighting: str
    notes: tuple[str, ...]

    def __post_init__(self) -> None:
        # A fitted constant may be negative: it is flagged, so that it can be seen.
        self._convert_setting()

    def _line(self) -> dict[str, float]:
        line = super()._line()
        if line["slope"] <= 0:
            raise InputError("The fitted slope is not above zero, so this test predicts nothing.")
        if line["intercept"] < 0:
            warn(
                "The fitted intercept is negative, so this prediction takes it as zero. "
                "To refit the slope without it, give neglect_medium=True."
            )
        return line | {"intercept": max(line["intercept"], 0.0)}

    def _rows(self) -> list[tuple[str, Any]]:
        return [
            ("slope a", with_error(self.slope, self.slope_error)),
            ("intercept b", with_error(self.intercept, self.intercept_error)),
            *super()._rows()[2:],
            ("readings used", len(self.readings.index)),
            ("measured from", None if self.start is None else f"reading {self.start + 1}"),
            ("weighting", None if self.weighting == "equal" else f"by {self.weighting}"),
        ]


def fit(
    *,
    time: Any,
    volume: Any,
    area: Any = None,
    pressure: Any = None,
    skip: int = 0,
    start: int | None = None,
    weighting: str = "equal",
    neglect_medium: bool = False,
    medium_resistance: Any = None,
    fluid: Any = None,
) -> Fit:
    """Fit t/V = aV + b by least squares to cumulative readings at constant pressure.

    `skip` leaves out that many readings at the beginning, not counting a (0, 0) row. A lag
    stays in the later readings: `start` removes it.

    `start` is the index of a reading (t₁, V₁) to measure from, 0 being the first. The later ones
    are fitted by (t − t₁)/(V − V₁) = a(V + V₁) + b, whatever the clock and the pressure did
    before. V must still count all the filtrate, or b includes the cake that was there already.

    `weighting="volume"` weights each point by (V − V₁)², which minimizes the errors in t. It
    suits a long log, whose first points are mostly noise. `neglect_medium` holds b at zero.
    A known `medium_resistance` holds it at that cloth's, with the `area`, `pressure` and `fluid`.

    >>> fit(time=[140, 360, 660], volume=[0.1, 0.2, 0.3]).slope
    4000 s/m⁶
    """
    power = pick(_WEIGHT_POWERS, weighting, "weighting")
    held = _held_intercept(neglect_medium, medium_resistance, area, pressure, fluid)
    times, volumes = paired(time, VOLUME.to_si(volume, "volume"), "volume")
    _require_count(skip, "skip", len(times))
    if start is not None:
        _require_count(start, "start", len(times))
    notes = _check_order(times, volumes, start or 0)
    index, skipped = _usable(times, volumes, start)
    index = index[skip:]
    if len(np.unique(volumes[index])) < (2 if held is None else 1):
        raise InputError(
            "Too few readings are left to fit: a line needs two with different volumes, besides "
            "the one that it is measured from."
        )
    first_time, first_volume = (0, 0) if start is None else (times[start], volumes[start])
    gained = volumes[index] - first_volume
    x, y = volumes[index] + first_volume, (times[index] - first_time) / gained
    weights = (gained / gained.max()) ** power
    line = lines.least_squares(x, y - (held or 0), weights, through_zero=held is not None)
    line = without_round_off(line, x, y)
    slope, intercept = line.slope, line.intercept if held is None else held
    notes += skipped + _sign_notes(slope, intercept) + _shape_notes(x, y, weights)
    if neglect_medium:
        notes += _neglect_notes(x, y, weights)
    elif held is not None:
        notes += _known_cloth_notes(x, y, weights, held)
    if line.slope_error is None:
        notes.append("The line passes through every reading, so its errors cannot be estimated.")
    elif not power and held is None:
        notes += _noise_notes(x, y, gained, slope)
    return Fit(
        slope=SLOPE.wrap(slope),
        intercept=INTERCEPT.wrap(intercept),
        area=area,
        pressure=pressure,
        slope_error=None if line.slope_error is None else SLOPE.wrap(line.slope_error),
        intercept_error=(
            None if line.intercept_error is None else INTERCEPT.wrap(line.intercept_error)
        ),
        residuals=INTERCEPT.wrap(line.residuals),
        readings=FittedReadings(
            index,
            TIME.wrap(times[index]),
            VOLUME.wrap(volumes[index]),
            VOLUME.wrap(x),
            INTERCEPT.wrap(y),
        ),
        start=start,
        weighting=weighting,
        notes=tuple(notes),
    )


def _held_intercept(
    neglect_medium: bool, medium_resistance: Any, area: Any, pressure: Any, fluid: Any
) -> float | None:
    if medium_resistance is None:
        if fluid is not None:
            raise InputError("fit uses a fluid only with a known medium_resistance. Leave it out.")
        return 0.0 if neglect_medium else None
    if neglect_medium:
        raise InputError("Give neglect_medium or medium_resistance, not both.")
    if area is None or pressure is None:
        raise InputError("A known medium_resistance needs the test's area and pressure too.")
    setting = {"area": area, "pressure": pressure, "fluid": fluid}
    return INTERCEPT.scalar(laws.intercept(medium_resistance=medium_resistance, **setting), "b")


def _require_count(value: Any, name: str, readings: int) -> None:
    if isinstance(value, bool) or not isinstance(value, Integral) or not 0 <= int(value) < readings:
        raise InputError(f"{name} = {value!r} must be a whole number from 0 to {readings - 1}.")


def _check_order(times: Any, volumes: Any, first: int) -> list[str]:
    times, volumes = times[first:], volumes[first:]
    backwards = np.flatnonzero(np.diff(times) < 0)
    if backwards.size or (len(times) > 1 and not np.ptp(times)):
        place = first + 2 + (backwards[0] if backwards.size else 0)
        raise InputError(
            f"time does not rise at reading {place}. Give the time since the start, in order, "
            "not the time between readings."
        )
    fallen = np.maximum.accumulate(volumes) - volumes
    drops = np.flatnonzero(fallen > _LARGEST_JITTER * np.ptp(volumes))
    if drops.size:
        raise InputError(
            f"volume falls at reading {first + drops[0] + 1}. Give the total collected so far. "
            "If the vessel was emptied or knocked, fit the readings on one side of that."
        )
    dips = np.count_nonzero(np.diff(volumes) < 0)
    return [f"The volume dips slightly at {dips} of the readings, which were kept."] if dips else []


def _usable(times: Any, volumes: Any, start: int | None) -> tuple[Any, list[str]]:
    """The places of the readings that give a point, and a note on the others."""
    notes = []
    if start is None:
        if np.any((times == 0) & (volumes > 0)):
            raise InputError(
                "There is filtrate already at time = 0. To measure from that reading, give start=0."
            )
        candidates = np.flatnonzero(times > 0)
        usable = candidates[volumes[candidates] > 0]
        if len(candidates) < len(times):
            notes.append("The (0, 0) row was skipped: t/V has no value there.")
    else:
        candidates = np.arange(start + 1, len(times))
        usable = candidates[
            (volumes[start + 1 :] > volumes[start]) & (times[start + 1 :] > times[start])
        ]
    if len(usable) < len(candidates):
        notes.append(
            f"Skipped {len(candidates) - len(usable)} of the readings, at which the volume or "
            "the time had not yet risen."
        )
    return usable, notes


def _neglect_notes(x: Any, y: Any, weights: Any) -> list[str]:
    share = lines.least_squares(x, y, weights).intercept / y[-1] if np.ptp(x) else 0
    if share < _NEGLIGIBLE_CLOTH:
        return []
    return [
        f"The cloth is not negligible: with a free intercept it takes {share:.0%} of the time. "
        "Holding b at zero makes the slope too steep."
    ]


def _known_cloth_notes(x: Any, y: Any, weights: Any, held: float) -> list[str]:
    free = lines.least_squares(x, y, weights).intercept if np.ptp(x) else held
    if abs(free - held) < _NEGLIGIBLE_CLOTH * y[-1]:
        return []
    return [
        f"The readings do not agree with the known cloth: alone they give an intercept of "
        f"{INTERCEPT.wrap(free)}, not {INTERCEPT.wrap(held)}. A used cloth resists more than a "
        "clean one. The difference has gone into the slope."
    ]


def _sign_notes(slope: float, intercept: float) -> list[str]:
    notes = []
    if slope <= 0:
        notes.append(
            "The slope is not above zero, which would mean no cake resistance, or a negative "
            "one. The flow did not fall: look for a rising pressure, a leak or a clock "
            "started early."
        )
    if intercept < 0:
        notes.append(
            "The intercept is negative, which would mean a negative medium resistance. Either the "
            "cloth's resistance is too small to measure, or the clock started late, or the plot is "
            "not straight."
        )
    return notes


def _shape_notes(x: Any, y: Any, weights: Any) -> list[str]:
    notes = []
    misses = {"first": lines.stray(x, y, weights, 0), "last": lines.stray(x, y, weights, -1)}
    # One bad first reading is common, and is not a curve.
    rest = slice(1 if misses["first"] else 0, None)
    direction = lines.bend(x[rest], y[rest], weights[rest])
    if direction:
        way, causes = {
            1: ("upwards", "a slow start, a cloth or cake that clogs, a full chamber or a falling"),
            -1: ("downwards", "solids that settle out, a cracked cake or a rising"),
        }[direction]
        notes.append(
            f"The plot is curved {way}, so one line does not describe it. "
            f"Look for {causes} pressure."
        )
    for which, miss in misses.items():
        if miss:
            notes.append(
                f"The {which} point lies {number_text(100 * abs(miss), 2)}% "
                f"{'above' if miss > 0 else 'below'} the line through the others."
            )
    return notes


def _noise_notes(x: Any, y: Any, gained: Any, slope: float) -> list[str]:
    if gained.min() > 0.02 * gained.max():
        return []
    steadier = lines.least_squares(x, y, (gained / gained.max()) ** 2).slope
    if abs(steadier - slope) * x.max() <= max(0.05 * abs(steadier) * x.max(), ROUNDING * y.max()):
        return []
    return [
        "The earliest points rest on very little filtrate, and they change the slope. "
        'Give weighting="volume" to trust them less.'
    ]
