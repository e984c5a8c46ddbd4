"""A log's readings as plain SI arrays, and words for one of them."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from filtlib.readings.clocks import DAY
from filtlib.readings.disturbances import Upset, find_upsets, without_upsets
from filtlib.readings.lab_units import Unit
from filtlib.units.formatting import number_text


@dataclass(frozen=True, eq=False)
class Series:
    """`values` has a row for each quantity. `unit` is the file's own for the first.

    `clock` is the file's at zero, and `pair` the seconds in the second figure of a time like 1:30.
    A window keeps the `number` of each reading in its `whole` log, and counts from the same zero
    unless it is `rezeroed`. `from_start` says that the test's beginning is included.
    """

    time: np.ndarray
    number: np.ndarray
    values: np.ndarray
    unit: Unit
    clock: float | None = None
    pair: int | None = None
    timed: bool = True
    from_start: bool = True
    whole: "Series | None" = None
    rezeroed: bool = False

    def __len__(self) -> int:
        return len(self.time)

    @property
    def volume(self) -> np.ndarray:
        return self.values[0]

    @cached_property
    def upsets(self) -> list[Upset]:
        return find_upsets(self.time, self.volume)

    def upsets_of(self, *kinds: str) -> list[Upset]:
        return [upset for upset in self.upsets if upset.kind in kinds]

    @property
    def breaks(self) -> list[Upset]:
        """The upsets that last."""
        return self.upsets_of("fall", "jump")

    @cached_property
    def bridged(self) -> np.ndarray:
        return without_upsets(self.time, self.volume, self.upsets)

    def part(self, places: Any, from_start: bool) -> "Series":
        time, number, values = self.time[places], self.number[places], self.values[:, places]
        window = replace(self, whole=self, from_start=from_start, rezeroed=False)
        return replace(window, time=time, number=number, values=values)

    def restarted(self) -> "Series":
        """With time counted from the first reading."""
        clock = None if self.clock is None else self.clock + self.time[0]
        time = self.time - self.time[0]
        return replace(self, time=time, clock=clock, from_start=True, rezeroed=True)

    def without_knocks(self) -> tuple[np.ndarray, np.ndarray]:
        """The times and volumes to fit."""
        keep = np.ones(len(self), dtype=bool)
        for knock in self.upsets:
            keep[knock.before + 1 : knock.after] = False
        return self.time[keep], self.volume[keep]

    def moment(self, place: int) -> str:
        """Words such as "reading 9 (14:14:41)"."""
        seconds = self.time[place]
        if not self.timed:
            return f"reading {self.number[place]}"
        if self.clock is None:
            return f"reading {self.number[place]} ({number_text(seconds)} s)"
        minutes, second = divmod(int(self.clock + seconds + 1e-4) % DAY, 60)
        return f"reading {self.number[place]} ({minutes // 60:02}:{minutes % 60:02}:{second:02})"

    def amount(self, volume: float) -> str:
        return f"{number_text(volume / self.unit.factor)} {self.unit.text}"

    @property
    def extent(self) -> str:
        read = self
        while read.whole is not None:
            read = read.whole
        some = f": {len(self)} of the {len(read)} read" * (len(self) < len(read))
        return f"{self.moment(0)} to {self.moment(-1)}{some}"
