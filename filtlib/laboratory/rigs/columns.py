"""Two columns of grains, each read at one steady flow after another."""

import math
from typing import Any

import numpy as np

from filtlib import granular
from filtlib.cake.lines import least_squares
from filtlib.fluid import GRAVITY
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
from filtlib.units import Q

BORE = 0.05
AREA = math.pi * BORE**2 / 4
ML_PER_MIN = 1e-6 / 60
_SPHERICITY = 0.8
_TO_WRITE_DOWN = 5  # seconds
_LOOSEST = 0.95
_FLOW = Instrument("Flow", "mL/min", 4200, 1, floor=0.7, share=0.004)
_HEAD = Instrument("Head loss", "mm", 1000, 1, floor=0.5, share=0.005)
_HEIGHT = Instrument("Bed height", "mm", 700, 1, floor=0.4, share=0.002)

_RADIUS = times(1 / 4, "radius for diameter", "with the column's diameter taken for its radius")
_IN_THE_PORES = Slip(
    "pore for superficial velocity",
    "with the velocity in the pores, and not the flow over the column's whole area",
    lambda rig, rows: 1 / rig.porosity,
)


def _inertia_ignored(rig: Any, rows: np.ndarray, up_to: float = 1) -> float:
    """Darcy's law, fitted to the flows up to this quantile, against the limit of slow flow."""
    flow, head = rows[rows[:, 0] > 0].T
    if len(set(flow)) < 2:
        return 1
    used = flow * (flow <= np.quantile(flow, up_to))
    return float(least_squares(flow, head / flow).intercept * (used @ used) / (used @ head))


_ONE_LINE = Slip(
    "Darcy's law beyond laminar flow",
    "from one straight line of h against v, through readings beyond the laminar range",
    _inertia_ignored,
)
_SLOW_FLOWS = Slip(
    "Darcy's law for the slowest flows",
    "from Darcy's law at your slowest flows. Even those have inertial loss: plot h/v against v",
    lambda rig, rows: _inertia_ignored(rig, rows, 1 / 3),
    in_homework=False,
)
_AT_20 = wrong_water(-1)._replace(
    phrase="for water at 20 °C. Give the conductivity at the temperature of the test",
    in_homework=False,
)
_NO_GRAVITY = times(GRAVITY, "g dropped", "if you leave g out of ρg", in_homework=False)


class Column(Rig):
    valve = Valve("Valve", "% open", 100, 2)
    lag = 15
    waits = (10, 30, 120)
    greatest_flow: float  # mL/min
    depth: float
    porosity: float
    diameter: float

    def flow(self, setting: float) -> float:
        """A needle valve, which gives fine control of the small flows."""
        return self.greatest_flow * (setting / self.valve.top) ** 2

    def velocity(self, setting: float) -> float:
        return self.flow(setting) * ML_PER_MIN / AREA

    @property
    def grains(self) -> dict[str, Any]:
        return {
            "diameter": self.diameter,
            "porosity": self.porosity,
            "sphericity": _SPHERICITY,
            "fluid": self.fluid,
        }

    def fixed_head(self, velocity: float) -> float:
        return float(granular.ergun.formula(velocity=velocity, depth=self.depth, **self.grains))

    def exact(self, run: Run) -> list[float]:
        return [self.flow(run.setting), *run.levels.values()]

    def read(self, run: Run) -> None:
        super().read(run)
        self.wait(run, _TO_WRITE_DOWN)

    def faults(self, run: Run) -> list[str]:
        hasty = [str(i) for i, reading in enumerate(run.readings, 1) if reading.lag > SETTLED]
        found = super().faults(run)
        if hasty:
            found.append(
                f"**Not settled.** The levels were still moving at reading{'s' * (len(hasty) > 1)} "
                f"{', '.join(hasty)}. After you turn the valve, wait until they stand still."
            )
        return found

    def _read_file(self, source: Any) -> tuple[Any, dict[str, Any]]:
        from filtlib import readings

        test = readings.column_test(source, diameter=Q(BORE, "m"), fluid=self.water)
        return test, {"depth": self.depth, "porosity": self.porosity}


class PackedColumn(Column):
    name, title, test = "packed-column", "Packed column", "packed-column"
    task = "Water flows down through sand. Find the bed's permeability and its conductivity."
    columns = (_FLOW, _HEAD)
    greatest_flow = 2500
    constants = {
        "conductivity": Constant(
            "hydraulic conductivity at this temperature",
            "mm/s",
            "conductivity",
            (_ONE_LINE, _SLOW_FLOWS, _RADIUS, _IN_THE_PORES, _AT_20),
        ),
        "permeability": Constant(
            "permeability",
            "m2",
            "permeability",
            (wrong_water(1), _ONE_LINE, _SLOW_FLOWS, _RADIUS, _IN_THE_PORES, _NO_GRAVITY),
        ),
    }

    def __init__(self, seed: int | str) -> None:
        super().__init__(seed)
        self.depth = self.one_of("depth", range(300, 501, 50)) / 1000
        self.porosity = self.one_of("porosity", range(39, 46)) / 100
        self.diameter = self.between("diameter", 0.85e-3, 1.6e-3)

    def facts(self) -> list[tuple[str, float, str]]:
        return [
            ("Column diameter", 1000 * BORE, "mm"),
            ("Depth between the tappings", 1000 * self.depth, "mm"),
            ("Porosity", self.porosity, ""),
        ]

    def truth(self, run: Run) -> dict[str, float]:
        permeability = granular.permeability.formula(
            diameter=self.diameter, porosity=self.porosity, sphericity=_SPHERICITY
        )
        conductivity = granular.hydraulic_conductivity.formula(
            permeability=permeability, fluid=self.fluid
        )
        return {"conductivity": conductivity, "permeability": permeability}

    def settled(self, setting: float) -> dict[str, float]:
        return {"head": 1000 * self.fixed_head(self.velocity(setting))}

    def report(self, run: Run, source: Any) -> Any:
        from filtlib.laboratory.reports import column_report

        test, bed = self._read_file(source)
        return column_report(test, **bed)

    def faults(self, run: Run) -> list[str]:
        found = super().faults(run)
        speeds = [self.velocity(reading.setting) for reading in run.readings if reading.setting]
        if not speeds:
            return found
        if max(speeds) < 3 * min(speeds):
            found.append(
                "**Too narrow a range.** Your greatest flow is less than three times your least, "
                "so the readings cannot show whether the line bends."
            )
        reynolds = granular.bed_reynolds.formula(velocity=min(speeds), **self.grains)
        if reynolds > 10:
            found.append(
                f"**Beyond the laminar range.** Even your least flow has a bed Reynolds number of "
                f"{reynolds:.0f}, and Darcy's law holds up to 10. Take some slower flows."
            )
        if run.rows[:, 1].max() < 50:
            found.append(
                "**Too small a head.** Every head loss is under 50 mm, on a scale that is read to "
                "1 mm. Take some faster flows."
            )
        return found


class FluidizationColumn(Column):
    name, title, test = "fluidization-column", "Fluidization column", "fluidization"
    task = "Water flows up through a filter medium. Find when the bed lifts, and how dense it is."
    columns = (_FLOW, _HEAD, _HEIGHT)
    greatest_flow = 4000
    constants = {
        "onset": Constant(
            "minimum fluidization velocity",
            "m/h",
            "minimum fluidization velocity",
            (_RADIUS, _IN_THE_PORES),
        ),
        "grain_density": Constant(
            "grain density",
            "kg/m3",
            "grain density",
            (
                Slip(
                    "buoyancy forgotten",
                    "if you forget that the water carries part of the grains' weight",
                    lambda rig, rows: 1 - rig.fluid.density / rig.grain_density,
                ),
                Slip(
                    "ε and 1−ε swapped",
                    "with ε in place of 1 − ε",
                    lambda rig, rows: rig.density_from(rig.porosity) / rig.grain_density,
                ),
                Slip(
                    "1−ε dropped",
                    "if you take the bed to be solid, with no pores",
                    lambda rig, rows: rig.density_from(1) / rig.grain_density,
                ),
            ),
        ),
    }

    def __init__(self, seed: int | str) -> None:
        super().__init__(seed)
        self.depth = self.one_of("depth", range(200, 301, 20)) / 1000
        self.porosity = self.one_of("porosity", range(40, 45)) / 100
        self.diameter = self.between("diameter", 0.65e-3, 0.95e-3)
        self.grain_density = self.between("grain density", 1600, 4200)
        solid = {"grain_density": self.grain_density, "fluid": self.fluid}
        self.onset = granular.fluidization_velocity.formula(**self.grains | solid)
        self.plateau = granular.fluidized_head_loss.formula(
            depth=self.depth, porosity=self.porosity, **solid
        )
        self.settling = float(
            granular.settling_velocity.formula(
                diameter=self.diameter, sphericity=_SPHERICITY, **solid
            )
        )
        # The exponent with which the bed starts to rise just as it lifts.
        self.exponent = math.log(self.porosity) / math.log(self.onset / self.settling)

    def density_from(self, solid_fraction: float) -> float:
        """The grain density that the plateau gives, if so much of the bed is taken to be solid."""
        return float(self.fluid.density * (1 + self.plateau / (self.depth * solid_fraction)))

    def facts(self) -> list[tuple[str, float, str]]:
        return [
            ("Column diameter", 1000 * BORE, "mm"),
            ("Depth at rest", 1000 * self.depth, "mm"),
            ("Porosity at rest", self.porosity, ""),
        ]

    def truth(self, run: Run) -> dict[str, float]:
        return {"onset": self.onset, "grain_density": self.grain_density}

    def settled(self, setting: float) -> dict[str, float]:
        velocity = self.velocity(setting)
        loose = granular.expanded_porosity.formula(
            wash_velocity=velocity, settling_velocity=self.settling, exponent=self.exponent
        )
        height = granular.expanded_depth.formula(
            depth=self.depth,
            porosity=self.porosity,
            expanded_porosity=min(max(loose, self.porosity), _LOOSEST),
        )
        head = min(self.fixed_head(velocity), self.plateau)
        return {"head": 1000 * float(head), "height": 1000 * float(height)}

    def report(self, run: Run, source: Any) -> Any:
        from filtlib.laboratory.reports import fluidization_report

        test, bed = self._read_file(source)
        return fluidization_report(test, **bed)

    def faults(self, run: Run) -> list[str]:
        found = super().faults(run)
        speeds = {self.velocity(reading.setting) for reading in run.readings if reading.setting}
        lifted = sum(speed > self.onset for speed in speeds)
        for count, state in [(len(speeds) - lifted, "at rest"), (lifted, "fluidized")]:
            if count < 3:
                found.append(
                    f"**Too narrow a range.** The bed was {state} at {count or 'none'} of your "
                    "flows. Each of the two lines needs three flows or more."
                )
        return found
