"""A test's conditions with their uncertainties, and how those reach the results."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from types import SimpleNamespace
from typing import Any

import numpy as np

from filtlib.fluid import FLUID
from filtlib.laboratory.reports.estimates import Estimate
from filtlib.laboratory.reports.scatter import Constants
from filtlib.units import InputError, Q
from filtlib.units.checking import Kind
from filtlib.units.errors import collect_warnings, pick, warn
from filtlib.units.formatting import number_text
from filtlib.units.kinds import VISCOSITY
from filtlib.units.registry import quantity, read

_STEP = 1e-6
# An instrument's calibration: a factor of 1 on all its readings, uncertain by some per cent.
GAUGE = (Kind("a calibration", "", "1"), 1.0)
# Wide, in each result's own unit. Inputs that each look right can still give an absurd result.
_USUAL = {
    "cake resistance": (1e8, 1e16),
    "permeability": (1e-17, 1e-7),
    "grain density": (500, 12000),
    "resistance": (1e9, 1e16),
    "initial resistance": (1e9, 1e16),
    "flux": (0, 1e5),
    "initial flux": (0, 1e5),
}


def fraction_of(amount: Any, kind: Kind, value: float | None, name: str) -> float:
    """An uncertainty such as "2 %" or "5 kPa", as a fraction of the SI `value`."""
    label, (number, unit) = f"The uncertainty of {name}", read(amount)
    is_gauge = kind is GAUGE[0]
    is_ratio = not kind.unit and not is_gauge
    if is_ratio and unit is not None:
        # "40 % ± 2 %" is read in two ways.
        raise InputError(f"{label} must be a plain number, as in 0.01.")
    if unit is None and np.any(number) and not is_ratio:
        raise InputError(f'{label} needs a unit, or a per cent sign, as in "2 %".')
    if Q(amount).dimensionless and not is_ratio:
        share = Kind("this fraction", "", "0.02", at_least=0).scalar(amount, label)
    elif is_gauge:
        raise InputError(f'{label} must be in per cent, as in "2 %".')
    elif not value:
        raise InputError(f"{label} must be in per cent, since {name} itself is not known.")
    else:
        share = replace(kind, above=None, at_least=0, usual=None).scalar(amount, label) / value
    if share >= 1:
        raise InputError(f"{label}, {amount!r}, is as large as {name} itself. Check its unit.")
    return share


def relative_uncertainties(
    given: Mapping[str, Any] | None, inputs: Mapping[str, tuple[Kind, float | None]]
) -> dict[str, float]:
    """Each input's uncertainty as a fraction of its SI value."""
    if not isinstance(given, Mapping | None):
        raise InputError(f'uncertainty must be like {{"{next(iter(inputs))}": "2 %"}}.')
    shares = dict.fromkeys(inputs, 0.0)
    for name, amount in (given or {}).items():
        kind, value = pick(inputs, name, "input with an uncertainty, named")
        shares[name] = fraction_of(amount, kind, value, name)
    return shares


def uncertainty_line(shares: Mapping[str, float]) -> tuple[str, str]:
    stated = [f"{name} {number_text(100 * x, 2)}%" for name, x in shares.items() if x]
    exact = [name for name, share in shares.items() if not share]
    words = [", ".join(stated), f"taken as exact: {', '.join(exact)}" * bool(exact)]
    return "uncertainty of inputs", "; ".join(filter(None, words)).replace("_", " ")


class Inputs:
    """Each named input is its kind and its value, which is None if it was not given."""

    def __init__(
        self, uncertainty: Mapping[str, Any] | None, fluid: Any, **named: tuple[Kind, Any]
    ) -> None:
        self._fluid, self._is_assumed = FLUID.to_si(fluid), fluid is None
        named["viscosity"] = VISCOSITY, self._fluid.viscosity
        self._kinds = {name: kind for name, (kind, _) in named.items()}
        self.values: dict[str, Any] = {
            name: None if value is None else kind.scalar(value, name)
            for name, (kind, value) in named.items()
        }
        checked = {name: (self._kinds[name], x) for name, x in self.values.items()}
        shares = relative_uncertainties(uncertainty, checked)
        self._shares = {name: x for name, x in shares.items() if self.values[name] is not None}

    def lines(self) -> list[tuple[str, Any]]:
        """For a report's method."""
        lines = []
        for name in self._shares:
            kind, value = self._kinds[name], self.values[name]
            shown = quantity(value, kind.unit).to(read(kind.example)[1]) if kind.unit else value
            if name == "viscosity" and self._is_assumed:
                shown = f"{shown}, for water at 20 °C, since no fluid was given"
            lines += [(name.replace("_", " "), shown)] * (kind is not GAUGE[0])
        return [*lines, uncertainty_line(self._shares)]

    def results(
        self, calculate: Callable[[Any], Mapping[str, Any]], fit: Constants
    ) -> dict[str, Estimate]:
        """What `calculate` returns, each with the uncertainty that it inherits, by linearising.

        Its argument has each input in SI, the `fluid`, and the `fit`'s constants.
        """
        given = self.values | {"fit": fit.values}

        def trial(**changed: Any) -> Mapping[str, Any]:
            values = given | changed
            fluid = self._fluid._replace(viscosity=values["viscosity"])
            return calculate(SimpleNamespace(**values, fluid=fluid))

        with collect_warnings():  # each input has had its own, in the words that it was given in
            results = trial()
        _doubt_unusual(results)
        if fit.spread is None:
            return {name: Estimate.of(value, None) for name, value in results.items()}
        sizes = np.array([getattr(x, "magnitude", x) for x in results.values()])

        def moved(name: str, change: Any) -> np.ndarray:
            with collect_warnings():
                # Downwards, since a sphericity of 1 can go no higher.
                others = trial(**{name: given[name] - _STEP * change})
            return (sizes - [getattr(others[x], "magnitude", others[x]) for x in results]) / _STEP

        scatter = np.linalg.norm([moved("fit", step) for step in _errors(fit.spread)], axis=0)
        shares = [moved(x, given[x] * share) for x, share in self._shares.items() if share]
        return {
            name: Estimate.of(
                value, scatter[at], *(x[at] / (sizes[at] or 1) for x in shares), freedom=fit.freedom
            )
            for at, (name, value) in enumerate(results.items())
        }


def _doubt_unusual(results: Mapping[str, Any]) -> None:
    for name, (low, high) in _USUAL.items():
        size = results[name].magnitude if name in results else 0
        # A fit's own notes tell of a negative constant.
        if size > 0 and not low <= size <= high:
            warn(
                f"The {name}, {results[name]}, is unusually {'small' if size < low else 'large'}. "
                "Check the unit of each condition, and of each column in the file."
            )


def _errors(spread: np.ndarray) -> np.ndarray:
    """Rows of independent changes to the constants, which together have that covariance."""
    sizes = np.maximum(np.sqrt(np.diag(spread)), 1e-150)
    variances, directions = np.linalg.eigh(spread / np.outer(sizes, sizes))
    return (sizes[:, None] * directions * np.sqrt(np.abs(variances))).T
