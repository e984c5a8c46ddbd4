"""The resistances of a cake and its cloth, from the straight line of any test."""

from typing import Any

from filtlib.cake import constant_pressure as laws
from filtlib.cake.kinds import CAKE_SHARE, PER_MASS, PER_VOLUME, SOLIDS
from filtlib.fluid import FLUID
from filtlib.results import Result
from filtlib.units import InputError, Quantity
from filtlib.units.errors import warn
from filtlib.units.kinds import RESISTANCE


class Resistances(Result):
    def resistance_per_mass(self, *, solids_per_filtrate: Any, fluid: Any = None) -> Quantity:
        """The specific cake resistance α, in m/kg."""
        solids = SOLIDS.to_si(solids_per_filtrate, "solids_per_filtrate")
        return PER_MASS.wrap(self._cake_resistance(solids, fluid))

    def resistance_per_volume(self, *, cake_per_filtrate: Any, fluid: Any = None) -> Quantity:
        """The cake resistance per volume r_c, in 1/m²."""
        share = CAKE_SHARE.to_si(cake_per_filtrate, "cake_per_filtrate")
        return PER_VOLUME.wrap(self._cake_resistance(share, fluid))

    def medium_resistance(self, *, fluid: Any = None) -> Quantity:
        """The cloth's resistance R_m, in 1/m."""
        _, intercept, setting = self._test(fluid)
        if intercept < 0:
            warn("The intercept is negative, and so is this resistance. No cloth can have it.")
        return RESISTANCE.wrap(intercept / laws.intercept.formula(medium_resistance=1, **setting))

    def _cake_resistance(self, amount: Any, fluid: Any) -> Any:
        slope, _, setting = self._test(fluid)
        if slope < 0:
            warn("The slope is negative, and so is this resistance. No cake can have it.")
        return slope / laws.slope.formula(
            resistance_per_mass=1, solids_per_filtrate=amount, **setting
        )

    def _at_one_pressure(self) -> tuple[float, float, float]:
        """The a and b of t/V = aV + b, and the pressure at which they hold, all in SI."""
        raise NotImplementedError

    def _test(self, fluid: Any) -> tuple[float, float, dict[str, Any]]:
        area = self._known("area")
        slope, intercept, pressure = self._at_one_pressure()
        return slope, intercept, {"area": area, "pressure": pressure, "fluid": FLUID.to_si(fluid)}

    def _known(self, name: str) -> float:
        if getattr(self, name) is None:
            raise InputError(f"That needs the test's own {name}. Give {name}=... with its data.")
        return getattr(self, name).magnitude
