"""Two filters at constant pressure, whose filtrate is read against a stopwatch."""

import math
from typing import Any

import numpy as np

from filtlib import cake, membrane
from filtlib.laboratory.rigs.apparatus import (
    SETTLED,
    Constant,
    Instrument,
    Rig,
    Run,
    Slip,
    Valve,
    times,
    wrong_water,
)
from filtlib.membrane.blocking import LAWS
from filtlib.units import InputError, Q

_STOPWATCH = Instrument("Time", "s", 86400, 1)
# k_f t, when each law's flux is down to a third.
_AT_A_THIRD = {"complete": math.log(3), "standard": 3**0.5 - 1, "intermediate": 2, "cake": 8}


class Filter(Rig):
    """The flow is in proportion to the pressure, so the filtrate depends on ∫ΔP dt alone.

    That lets a constant-pressure law serve while the pressure builds, or after it is changed.
    """

    lag = 10
    area: float

    def filtrate(self, seconds: float, pressure: float) -> float:
        """In m³, after so long at a steady pressure."""
        raise NotImplementedError

    def collected(self, run: Run) -> float:
        return self.filtrate(run.driven, 1000)

    def pressure(self, run: Run) -> float:
        """In kPa: the setting when the tap was opened."""
        return run.pressure or run.setting

    def conditions(self, run: Run) -> list[tuple[str, float, str]]:
        return [*super().conditions(run), ("Pressure difference", self.pressure(run), "kPa")]

    def settled(self, setting: float) -> dict[str, float]:
        return {"pressure": setting}

    def start(self, run: Run) -> None:
        if run.started is not None:
            raise InputError("The tap is open already.")
        if not run.setting:
            raise InputError(f"Nothing would flow. Set the {self.valve.name.lower()} first.")
        run.started, run.pressure = run.clock, run.setting
        self.read(run)

    def wait(self, run: Run, seconds: float) -> None:
        before = run.levels["pressure"]
        super().wait(run, seconds)
        if run.started is not None:
            run.driven += run.setting * seconds - self.lag * (run.levels["pressure"] - before)
            if run.setting != run.pressure and run.changed is None:
                run.changed = run.clock - seconds

    def elapsed(self, run: Run) -> float:
        return 0 if run.started is None else run.clock - run.started

    def read(self, run: Run) -> None:
        if run.started is None:
            raise InputError("Open the tap first. That starts the stopwatch.")
        if any(reading.clock == run.clock for reading in run.readings):
            raise InputError("You have that reading already. Let some time pass first.")
        super().read(run)

    def flow_left(self, run: Run, seconds: float) -> float:
        """The flow after so long at the test's pressure, as a fraction of the first flow."""
        pressure = 1000 * self.pressure(run)
        first, later = (
            self.filtrate(t + 1e-3, pressure) - self.filtrate(t, pressure) for t in (0, seconds)
        )
        return later / first

    def faults(self, run: Run) -> list[str]:
        found = super().faults(run)
        if run.readings[0].lag > SETTLED:
            found.append(
                "**Not settled.** You opened the tap while the gauge was still moving, so the "
                "first filtrate came at another pressure. Wait until the needle stands still."
            )
        if run.changed is not None and run.changed < run.readings[-1].clock:
            found.append(
                f"**The pressure was changed** during the run. The file says "
                f"{self.pressure(run):g} kPa, and the method needs one steady pressure."
            )
        moments = [reading.row[0] for reading in run.readings if reading.row[0]]
        if moments and (left := self.flow_left(run, moments[-1])) > 0.6:
            found.append(
                f"**Too narrow a range.** At your last reading the flow was still {left:.0%} of "
                "what it was at first. Go on until it is down to about a third."
            )
        if moments and (left := self.flow_left(run, moments[0])) < 0.6:
            found.append(
                f"**The start was missed.** At your first reading the flow was already down to "
                f"{left:.0%}. The clean filter shows best in the early readings."
            )
        return found

    def _read_file(self, run: Run, source: Any) -> tuple[Any, dict[str, Any]]:
        """With the readings that the workbench would choose."""
        from filtlib import readings
        from filtlib.laboratory.bench.fitted_range import Window

        log = readings.filtrate_log(source, fluid=self.water)
        test = {"area": self.area, "pressure": Q(self.pressure(run), "kPa"), "fluid": self.water}
        return Window(log, self.test == "cake", {}).part(), test


class LeafFilter(Filter):
    name, title, test = "leaf-filter", "Leaf filter", "cake"
    task = "A vacuum draws slurry onto a cloth. Find the resistances of the cake and the cloth."
    valve = Valve("Vacuum", "kPa", 80, 5)
    columns = (_STOPWATCH, Instrument("Filtrate", "mL", 1000, 2, floor=0.8))
    waits = (10, 30, 120)
    area = 50e-4
    constants = {
        "cake_resistance": Constant(
            "specific cake resistance",
            "m/kg",
            "cake resistance",
            (
                wrong_water(-1),
                times(1 / 2, "2 lost from the t/V slope", "without the 2 in the slope of t/V"),
                times(1 / area, "area not squared", "if the area is not squared"),
                times(
                    2,
                    "slope of Δt/ΔV taken as a",
                    "if you take the slope of Δt/ΔV as a. That slope is 2a",
                    in_homework=False,
                ),
            ),
        ),
        "medium_resistance": Constant(
            "medium resistance", "1/m", "medium resistance", (wrong_water(-1),)
        ),
    }

    def __init__(self, seed: int | str) -> None:
        super().__init__(seed)
        self.solids = self.one_of("solids", range(20, 41, 2))
        self.cake_resistance = self.between("cake", 4e10, 2e11)
        # A cloth that resists as much as the cake from a small part of the receiver does.
        equivalent = self.between("cloth", 120e-6, 300e-6)
        self.medium_resistance = self.cake_resistance * self.solids * equivalent / self.area

    def facts(self) -> list[tuple[str, float, str]]:
        return [("Area", 1e4 * self.area, "cm²"), ("Solids per filtrate", self.solids, "kg/m³")]

    def truth(self, run: Run) -> dict[str, float]:
        return {
            "cake_resistance": self.cake_resistance,
            "medium_resistance": self.medium_resistance,
        }

    def filtrate(self, seconds: float, pressure: float) -> float:
        test = {"area": self.area, "pressure": pressure, "fluid": self.fluid}
        slope = cake.slope.formula(
            resistance_per_mass=self.cake_resistance, solids_per_filtrate=self.solids, **test
        )
        intercept = cake.intercept.formula(medium_resistance=self.medium_resistance, **test)
        return float(cake.filtrate_volume.formula(time=seconds, slope=slope, intercept=intercept))

    def exact(self, run: Run) -> list[float]:
        return [self.elapsed(run), 1e6 * self.collected(run)]

    def report(self, run: Run, source: Any) -> Any:
        from filtlib.laboratory.reports import cake_report

        log, test = self._read_file(run, source)
        return cake_report(log, solids_per_filtrate=self.solids, **test)


def _mean_for_first(rig: Any, rows: np.ndarray) -> float:
    """The first flow, as the first interval shows it, over the mean flow."""
    time, mass = rows[rows[:, 0] > 0].T
    return float(mass[0] / time[0] / (mass[-1] / time[-1]))


class MembraneCell(Filter):
    name, title, test = "membrane-cell", "Membrane cell", "membrane"
    task = "Gas pushes a feed through a new membrane. Find its resistance, and how it fouls."
    valve = Valve("Regulator", "kPa", 200, 10)
    columns = (_STOPWATCH, Instrument("Permeate", "g", 800, 0.01, floor=0.03))
    waits = (10, 60, 300)
    area = 40e-4
    laws = tuple(LAWS)
    constants = {
        "resistance": Constant(
            "resistance of the clean membrane",
            "1/m",
            "initial resistance",
            (
                wrong_water(-1),
                Slip(
                    "mean for initial flux",
                    "with the mean flux of the whole run, and not the flux at its start",
                    _mean_for_first,
                ),
            ),
        ),
        "fouling_rate": Constant(
            "fouling constant of that law, as in lesson 15", "1/h", "fouling rate"
        ),
    }

    def __init__(self, seed: int | str) -> None:
        super().__init__(seed)
        self.law = self.one_of("law", self.laws)
        self.resistance = self.between("resistance", 0.8e12, 3.2e12)
        # Fouling follows the volume filtered, so k_f is the first flow over a fixed volume.
        until_a_third = self.between("capacity", 150e-6, 300e-6)
        self._capacity = until_a_third / LAWS[self.law].integral(_AT_A_THIRD[self.law])

    def facts(self) -> list[tuple[str, float, str]]:
        return [("Area", 1e4 * self.area, "cm²")]

    def _decline(self, pressure: float) -> dict[str, float]:
        flux = membrane.flux.formula(
            pressure=pressure, resistance=self.resistance, fluid=self.fluid
        )
        return {"initial_flux": flux, "fouling_rate": flux * self.area / self._capacity}

    def truth(self, run: Run) -> dict[str, float]:
        rate = self._decline(1000 * self.pressure(run))["fouling_rate"]
        return {"resistance": self.resistance, "fouling_rate": rate}

    def filtrate(self, seconds: float, pressure: float) -> float:
        return float(
            membrane.hermia_volume.formula(
                law=self.law, time=seconds, area=self.area, **self._decline(pressure)
            )
        )

    def exact(self, run: Run) -> list[float]:
        return [self.elapsed(run), 1000 * float(self.fluid.density) * self.collected(run)]

    def report(self, run: Run, source: Any) -> Any:
        from filtlib.laboratory.reports import membrane_report

        log, test = self._read_file(run, source)
        return membrane_report(log, **test)
