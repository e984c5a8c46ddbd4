"""Equations and worked steps: the formula, the numbers with their units, the result."""

import functools
import operator
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import pint
import sympy as sp

from filtlib.fluid import GRAVITY
from filtlib.show import blackboard, notation
from filtlib.units import InputError, Q, Quantity
from filtlib.units.registry import as_latex, quantity

# A fabric's drag, Pa s/m, cannot be here: a flux of salt has the same dimension.
_NAMED_UNITS = ("Pa", "Pa s", "W", "J", "N", "J/K", "Pa s/m2", "Pa s/m3", "Pa/m", "N/m", "Pa/s")
_WIDEST_LINE = 90


@dataclass(frozen=True, repr=False)
class Step:
    """A displayed equation. For a worked step, `.value` is its result."""

    latex: str
    text: str
    value: Any = None

    def __repr__(self) -> str:
        return self.text

    def _repr_latex_(self) -> str:
        return rf"$\displaystyle {self.latex}$"


def _left_side(name: Any) -> str:
    return name if isinstance(name, str) else blackboard.latex(name)


def equation(name: Any, *forms: Any) -> Step:
    """Show `name = form = form …`. The name is a sympy expression, or LaTeX."""
    tidy = [blackboard.tidy(form) for form in forms]
    latex = " = ".join([_left_side(name), *map(blackboard.latex, tidy)])
    return Step(latex, " = ".join(map(str, [name, *tidy])))


def in_si(value: Any) -> Any:
    """A quantity in the SI unit that an engineer would write; a pure number as a float."""
    given = Q(value).to_base_units()
    if given.dimensionless:
        return float(given.magnitude)
    for unit in _NAMED_UNITS:
        if given.dimensionality == quantity(1, unit).dimensionality:
            return given.to(unit)
    return given


def evaluate(expression: Any, values: Mapping[Any, Any]) -> Any:
    if expression.is_Symbol:
        return values[expression]
    if expression.is_number:
        return float(expression)
    parts = [evaluate(part, values) for part in expression.args]
    if expression.is_Add or expression.is_Mul:
        return functools.reduce(operator.add if expression.is_Add else operator.mul, parts)
    if expression.is_Pow:
        return parts[0] ** float(parts[1])
    return float(expression.func(*map(float, parts)))


def _width(latex: str) -> int:
    return len(re.sub(r"\\[a-z]+|[\\{}^, ]", "", latex))


def _with_numbers(formula: Any, values: Mapping[Any, Any]) -> str:
    whole = blackboard.latex(formula, values)
    if not formula.is_Add or _width(whole) < _WIDEST_LINE:
        return whole
    terms = [blackboard.latex(term, values) for term in blackboard.ordered_terms(formula)]
    return r" \\[6pt] &\quad + ".join(terms).replace("+ -", "-")


def laid_out(name: Any, formula: Any, values: Mapping[Any, Any], results: Sequence[Any]) -> str:
    """LaTeX for the formula, the formula with `values` in it, and the result in each unit."""
    symbols, numbers = blackboard.latex(formula), _with_numbers(formula, values)
    answer = " = ".join(dict.fromkeys(map(as_latex, results)))
    # A fraction takes about half the room of its characters.
    if _width(symbols + numbers + answer) < _WIDEST_LINE * (0.7 if "frac" in numbers else 0.55):
        return f"{_left_side(name)} = {symbols} = {numbers} = {answer}"
    lines = r" \\[6pt] &= ".join([symbols, numbers, answer])
    return rf"\begin{{aligned}} {_left_side(name)} &= {lines} \end{{aligned}}"


def worked(formula: Any, given: Mapping[Any, Any]) -> tuple[dict[Any, Any], Any]:
    """The formula's inputs and its result, in SI."""
    values = {}
    for symbol in sorted(formula.free_symbols, key=str):
        if symbol not in given and symbol.name != "g":
            raise InputError(f"The formula needs a value for {symbol}.")
        values[symbol] = in_si(given.get(symbol, quantity(GRAVITY, "m/s2")))
    try:
        result = evaluate(formula, values)
    except pint.DimensionalityError as error:
        raise InputError(f"The units in {formula} do not agree: {error}") from None
    if isinstance(result, Quantity):
        # Powers such as 1/3 + 2/3 leave a unit's exponent a hair off a whole number.
        base: Any = result.to_base_units()
        unit_powers = (f"{name}^{round(float(power), 6):g}" for name, power in base.unit_items())
        result = in_si(quantity(base.magnitude, " ".join(unit_powers)))
    return values, result


def step(name: Any, formula: Any, given: Mapping[Any, Any], unit: str | None = None) -> Step:
    """Work one step as on paper. `given` maps each symbol to a value; `g` may be left out.

    The units are carried through the sum, so a formula with the wrong dimension is refused.
    """
    formula = blackboard.tidy(formula)
    values, result = worked(formula, given)
    results = [result, Q(result).to(unit)] if unit else [result]
    latex, result = laid_out(name, formula, values, results), results[-1]
    return Step(latex, f"{name} = {Q(result)}", result)


def course_symbol(argument: str, symbol: str | None = None) -> Any:
    """The positive sympy symbol that stands for an argument of an equation."""
    name = symbol or notation.symbol_for(argument)
    if name is None:
        raise InputError(f"The course's notation has no symbol for {argument!r}: give one.")
    return sp.Symbol(name, positive=True)
