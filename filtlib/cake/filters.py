"""`Filter`: one slurry on one cloth, at one area and one pressure."""

from dataclasses import dataclass
from typing import Any

from filtlib.cake import constant_pressure as laws
from filtlib.cake import scaling, washing
from filtlib.cake.kinds import (
    CAKE_SHARE,
    COMPRESSIBILITY,
    INTERCEPT,
    PER_VOLUME,
    SLOPE,
)
from filtlib.cake.resistances import Resistances
from filtlib.units import InputError, Quantity
from filtlib.units.kinds import AREA, PRESSURE


@dataclass(frozen=True, kw_only=True)
class Filter(Resistances):
    """A filter at constant pressure, which obeys t/V = slope·V + intercept.

    `area` and `pressure` are needed only to scale it, or to find its resistances.

    >>> test = Filter(slope="4000 s/m6", intercept="1000 s/m3", area="0.5 m2", pressure="500 kPa")
    >>> test.at(pressure="700 kPa").time(volume="0.8 m3")
    2400 s
    """

    slope: Any
    intercept: Any
    area: Any = None
    pressure: Any = None
    compressibility: float = 0

    def __post_init__(self) -> None:
        self._convert(slope=SLOPE, intercept=INTERCEPT, compressibility=COMPRESSIBILITY)
        self._convert_setting()

    def _convert(self, **kinds: Any) -> None:
        for name, kind in kinds.items():
            object.__setattr__(self, name, kind.wrap(kind.scalar(getattr(self, name), name)))

    def _convert_setting(self) -> None:
        for name, kind in (("area", AREA), ("pressure", PRESSURE)):
            if getattr(self, name) is not None:
                self._convert(**{name: kind})

    @staticmethod
    def from_resistances(
        *,
        area: Any,
        pressure: Any,
        medium_resistance: Any,
        resistance_per_mass: Any = None,
        solids_per_filtrate: Any = None,
        resistance_per_volume: Any = None,
        cake_per_filtrate: Any = None,
        compressibility: float = 0,
        fluid: Any = None,
    ) -> "Filter":
        """A filter from its cake's resistance at `pressure`: α with c, or r_c with φ."""
        by_mass = [x is not None for x in (resistance_per_mass, solids_per_filtrate)]
        by_volume = [x is not None for x in (resistance_per_volume, cake_per_filtrate)]
        setting = {"area": area, "pressure": pressure, "fluid": fluid}
        if all(by_volume) and not any(by_mass):
            # Only the product counts, and r_c φ = αc.
            resistance_per_mass = PER_VOLUME.scalar(resistance_per_volume, "resistance_per_volume")
            solids_per_filtrate = CAKE_SHARE.scalar(cake_per_filtrate, "cake_per_filtrate")
        elif any(by_volume) or not all(by_mass):
            raise InputError(
                "Give resistance_per_mass with solids_per_filtrate, or resistance_per_volume "
                "with cake_per_filtrate: one pair, not both."
            )
        return Filter(
            slope=laws.slope(
                resistance_per_mass=resistance_per_mass,
                solids_per_filtrate=solids_per_filtrate,
                **setting,
            ),
            intercept=laws.intercept(medium_resistance=medium_resistance, **setting),
            area=area,
            pressure=pressure,
            compressibility=compressibility,
        )

    def at(
        self, *, area: Any = None, pressure: Any = None, compressibility: Any = None
    ) -> "Filter":
        """The same slurry and cloth on another area, or at another pressure."""
        squash = self.compressibility
        if compressibility is not None:
            squash = COMPRESSIBILITY.scalar(compressibility, "compressibility")
        ratios = {
            "area_ratio": self._ratio("area", AREA, area),
            "pressure_ratio": self._ratio("pressure", PRESSURE, pressure),
        }
        line = self._line()
        return Filter(
            slope=scaling.scaled_slope.formula(
                slope=line["slope"], compressibility=squash, **ratios
            ),
            intercept=scaling.scaled_intercept.formula(intercept=line["intercept"], **ratios),
            area=self.area if area is None else area,
            pressure=self.pressure if pressure is None else pressure,
            compressibility=squash,
        )

    def time(self, *, volume: Any) -> Quantity:
        """The time to filter `volume`, from a clean cloth."""
        return laws.filtration_time(volume=volume, **self._line())

    def volume(self, *, time: Any) -> Quantity:
        """The volume filtered in `time`, from a clean cloth."""
        return laws.filtrate_volume(time=time, **self._line())

    def flow(self, *, volume: Any) -> Quantity:
        """The flow once `volume` has been filtered."""
        return laws.final_flow(volume=volume, **self._line())

    def wash_time(
        self,
        *,
        volume: Any,
        wash_volume: Any,
        pressure: Any = None,
        rate_fraction: Any = 1,
        viscosity_ratio: Any = 1,
    ) -> Quantity:
        """The time to wash the cake left by `volume`, at the filtering pressure or at `pressure`.

        `rate_fraction` is 0.25 for through-washing in a press, and `viscosity_ratio` is the wash's
        viscosity over the filtrate's. A compressible cake tightens if it is washed at a higher
        pressure, and is taken not to expand again at a lower one.
        """
        ratio = self._ratio("pressure", PRESSURE, pressure)
        tightest = self.at(pressure=pressure) if ratio > 1 else self
        return washing.wash_time(
            wash_volume=wash_volume,
            flow=tightest.flow(volume=volume),
            pressure_ratio=min(ratio, 1),
            rate_fraction=rate_fraction,
            viscosity_ratio=viscosity_ratio,
        )

    @property
    def equivalent_volume(self) -> Quantity:
        """The filtrate whose cake would resist as much as the cloth."""
        return laws.equivalent_volume(**self._line())

    def _line(self) -> dict[str, float]:
        """The two constants in SI, for a prediction."""
        return {"slope": self.slope.magnitude, "intercept": self.intercept.magnitude}

    def _at_one_pressure(self) -> tuple[float, float, float]:
        return self.slope.magnitude, self.intercept.magnitude, self._known("pressure")

    def _ratio(self, name: str, kind: Any, new: Any) -> float:
        return 1.0 if new is None else kind.scalar(new, name) / self._known(name)

    def _rows(self) -> list[tuple[str, Any]]:
        return [
            ("slope a", self.slope),
            ("intercept b", self.intercept),
            ("area", self.area),
            ("pressure", None if self.pressure is None else self.pressure.to("kPa")),
            ("compressibility", self.compressibility or None),
        ]
