"""What every rig has: a specimen drawn from a seed, a valve, a clock and imperfect instruments."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from statistics import NormalDist
from typing import Any, ClassVar, NamedTuple

import numpy as np

from filtlib.fluid import FLUID, ROOM_WATER, FluidSI, water
from filtlib.practice.givens import lottery
from filtlib.spreadsheets import as_csv
from filtlib.units import InputError, Q
from filtlib.units.formatting import number_text, raised_digits

MOST_READINGS = 200
FEWEST_READINGS = 8
# A gauge counts as settled within this fraction of where it is going.
SETTLED = 0.02
# Far enough from 20 °C for a forgotten thermometer to show.
_TEMPERATURES = (8, 9, 10, 11, 12, 13, 27, 28, 29, 30, 31)
_TICKETS = 2**50


class Instrument(NamedTuple):
    """All in `unit`. A reading's standard deviation is `floor`, plus `share` of its value."""

    name: str
    unit: str
    top: float
    resolution: float
    floor: float = 0
    share: float = 0

    @property
    def header(self) -> str:
        return f"{self.name} ({self.unit})"

    def text(self, value: float) -> str:
        if value > self.top:
            return "off the scale"
        return f"{value:.{max(-math.floor(math.log10(self.resolution)), 0)}f}"


class Valve(NamedTuple):
    name: str
    unit: str
    top: int
    step: int


class Slip(NamedTuple):
    """A wrong analysis. `phrase` ends "This is what you get …"; it multiplies by `factor`.

    One that is not `in_homework` is too mild to be marked wrong, or cannot arise there.
    """

    name: str
    phrase: str
    factor: Callable[[Any, np.ndarray], float]
    in_homework: bool = True


class Constant(NamedTuple):
    """What the student must find. `result` is its name in the workbench's report.

    Sound analyses of the same good readings differ by up to `leeway`.
    """

    name: str
    unit: str
    result: str
    slips: Sequence[Slip] = ()
    leeway: float = 0.03

    @property
    def unit_text(self) -> str:
        return raised_digits(self.unit)


@dataclass
class Reading:
    """`row` goes in the file. `lag` is the fraction by which a gauge had still to move."""

    row: list[float]
    clock: float
    setting: float
    lag: float


@dataclass
class Run:
    """One test. `levels` are the true values, in their gauges' units, of what follows the valve.

    A filter's tap was opened at the time `started`, with the valve at `pressure`. It ran at
    another from `changed`. `driven` is the integral of its pressure over time.
    """

    number: int = 1
    clock: float = 0
    setting: float = 0
    levels: dict[str, float] = field(default_factory=dict)
    started: float | None = None
    pressure: float = 0
    changed: float | None = None
    driven: float = 0
    readings: list[Reading] = field(default_factory=list)

    @property
    def rows(self) -> np.ndarray:
        return np.array([reading.row for reading in self.readings])


def wrong_water(power: int) -> Slip:
    """For a constant that is computed in proportion to this power of the viscosity."""
    return Slip(
        "viscosity at 20 °C",
        "with the viscosity of water at 20 °C, and not at the temperature of the test",
        lambda rig, rows: (ROOM_WATER.viscosity / rig.fluid.viscosity) ** power,
    )


def times(factor: float, name: str, phrase: str, in_homework: bool = True) -> Slip:
    return Slip(name, phrase, lambda rig, rows: factor, in_homework)


class Rig:
    """One specimen in its apparatus. The same seed gives the same specimen everywhere."""

    name: ClassVar[str]
    title: ClassVar[str]
    task: ClassVar[str]
    test: ClassVar[str]  # the workbench's name for it
    valve: ClassVar[Valve]
    columns: ClassVar[Sequence[Instrument]]
    constants: ClassVar[Mapping[str, Constant]]
    lag: ClassVar[float]  # the time constant of `levels`, in seconds
    waits: ClassVar[Sequence[int]]
    laws: ClassVar[Sequence[str]] = ()
    law = ""

    def __init__(self, seed: int | str) -> None:
        self.seed = str(seed)
        self.temperature = self.one_of("temperature", _TEMPERATURES)

    @cached_property
    def water(self) -> Any:
        return water(Q(self.temperature, "degC"))

    @cached_property
    def fluid(self) -> FluidSI:
        return FLUID.to_si(self.water)

    def _chance(self, *key: Any) -> float:
        return (lottery(self.name, self.seed, *key) % _TICKETS + 0.5) / _TICKETS

    def one_of(self, name: str, options: Sequence[Any]) -> Any:
        return options[int(self._chance(name) * len(options))]

    def between(self, name: str, low: float, high: float) -> float:
        """Evenly spread on a logarithmic scale, so that classmates differ by the most."""
        return float(low * (high / low) ** self._chance(name))

    def facts(self) -> list[tuple[str, float, str]]:
        """What the student is told: a name, a number and its unit."""
        raise NotImplementedError

    def truth(self, run: Run) -> dict[str, float]:
        """Each of `constants`, in SI."""
        raise NotImplementedError

    def settled(self, setting: float) -> dict[str, float]:
        """The `levels` that this setting of the valve leads to."""
        raise NotImplementedError

    def exact(self, run: Run) -> list[float]:
        """What perfect instruments would show in each of `columns`."""
        raise NotImplementedError

    def report(self, run: Run, source: Any) -> Any:
        """The workbench's report on the run's file."""
        raise NotImplementedError

    def faults(self, run: Run) -> list[str]:
        """What a demonstrator would say of the way in which this test was run."""
        count = sum(any(reading.row) for reading in run.readings)
        few = (
            f"**Too few readings.** With {count}, a little scatter moves the result a long way. "
            "Take a dozen or more."
        )
        return [few] * (count < FEWEST_READINGS)

    def conditions(self, run: Run) -> list[tuple[str, float, str]]:
        return [*self.facts(), ("Water temperature", self.temperature, "°C")]

    def new_run(self, number: int = 1) -> Run:
        return Run(number, levels=self.settled(0))

    def wait(self, run: Run, seconds: float) -> None:
        left = math.exp(-seconds / self.lag)
        for name, end in self.settled(run.setting).items():
            run.levels[name] = end + (run.levels[name] - end) * left
        run.clock += seconds

    def unsettled(self, run: Run) -> float:
        """How far the levels have still to move, as a fraction. A hair's breadth does not count."""
        return max(
            abs(run.levels[name] - end) / max(end, 10)
            for name, end in self.settled(run.setting).items()
        )

    def shown(self, run: Run) -> list[float]:
        """What the instruments show. To look again at the same moment changes nothing."""
        row = []
        for gauge, value in zip(self.columns, self.exact(run), strict=True):
            error = NormalDist().inv_cdf(self._chance(gauge.name, run.number, round(run.clock)))
            value += error * (gauge.floor + gauge.share * value) * (value >= gauge.resolution)
            row.append(round(max(round(value / gauge.resolution), 0) * gauge.resolution, 6))
        return row

    def read(self, run: Run) -> None:
        row = self.shown(run)
        for gauge, value in zip(self.columns, row, strict=True):
            if value > gauge.top:
                raise InputError(f"The {gauge.name.lower()} is off the scale, so it was not noted.")
        if len(run.readings) >= MOST_READINGS:
            raise InputError(f"The sheet is full: it holds {MOST_READINGS} readings.")
        run.readings.append(Reading(row, run.clock, run.setting, self.unsettled(run)))

    def cross_out(self, run: Run) -> None:
        # A filter's first row is the start of its stopwatch.
        if len(run.readings) <= (run.started is not None):
            raise InputError("There is no reading to cross out.")
        run.readings.pop()

    def file(self, run: Run) -> bytes:
        """The run as CSV, under its conditions."""
        return as_csv(
            [
                [f"{self.title}: SIMULATED by filtlib. These are not measurements."],
                *(
                    [f"{name} ({unit})" if unit else name, number_text(value)]
                    for name, value, unit in self.conditions(run)
                ),
                [],
                [gauge.header for gauge in self.columns],
                *(reading.row for reading in run.readings),
            ]
        )
