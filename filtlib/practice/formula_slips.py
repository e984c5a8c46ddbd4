"""Slips in a formula's shape: a term, a factor, a sign or a power. sympy takes it apart."""

import math
from collections.abc import Iterator, Mapping
from contextlib import suppress
from fractions import Fraction
from functools import lru_cache
from typing import Any

import sympy as sp

from filtlib.practice.givens import Numbers
from filtlib.practice.mistakes import Mistake, Slip, attempt
from filtlib.practice.plain_numbers import OnPlainNumbers
from filtlib.practice.reading import from_si
from filtlib.practice.template import Numeric, Template
from filtlib.practice.tracing import Constant, Measured, for_symbols, log10
from filtlib.units import Q
from filtlib.units.formatting import number_text

# A slip's name, its phrase with {} for the inputs concerned, the piece that holds them, and the
# whole formula with the slip in it.
Change = tuple[str, str, Any, Any]
_FUNCTIONS: dict[Any, Any] = {
    sp.Pow: math.pow,
    sp.log: math.log,
    log10: math.log10,
    sp.floor: math.floor,
    sp.exp: math.exp,
    sp.ceiling: math.ceil,
}


def _constant(size: Any) -> str:
    """A formula's constant as a student knows it."""
    if size.is_Rational or size == sp.pi:
        return str(size).replace("pi", "π")
    square = Fraction(float(size) ** 2).limit_denominator(12)
    is_a_root = math.isclose(square, float(size) ** 2) and not (12 * float(size)).is_integer()
    return f"√({square})" if is_a_root else number_text(size)


def _factor_changes(product: Any) -> Iterator[Change]:
    for factor in product.args:
        if factor.is_number and abs(factor) != 1:
            size = abs(factor)
            for number in {size.p, size.q} - {1} if size.is_Rational else ():
                wrong = product * number if number == size.q else product / number
                yield f"factor {number} left out", f"with the factor {number} left out", 1, wrong
            text = _constant(size)
            if not size.is_Rational or 1 not in (size.p, size.q):
                yield (
                    f"factor {text} left out",
                    f"with the factor {text} left out",
                    1,
                    product / size,
                )
            phrase = f"with the factor {text} on the wrong side of the fraction"
            yield f"factor {text} inverted", phrase, 1, product / size**2
        elif factor.free_symbols and not factor.as_base_exp()[0].is_Symbol:
            yield "factor left out", "without the factor that holds {}", factor, product / factor
            phrase = "with the factor that holds {} on the wrong side of the fraction"
            yield "factor inverted", phrase, factor, product / factor**2


def _power_changes(power: Any) -> Iterator[Change]:
    base, exponent = power.args
    what = "{}" if base.is_Symbol else "the bracket that holds {}"
    if not exponent.is_number:
        yield "power left out", f"with no power on {what}", base, base
        yield (
            "power inverted",
            f"with the power on {what} upside down",
            base,
            base ** (1 / exponent),
        )
        yield "power as a factor", f"by multiplying {what} by its power", base, base * exponent
    elif abs(exponent) != 1:
        size, side = abs(exponent), sp.sign(exponent)
        others = {1, size - 1, size + 1} if float(size).is_integer() else {1, 1 / size, sp.S.Half}
        for other in sorted(others - {size}):
            phrase = f"with {what} to the power {number_text(other, 3)}, not {number_text(size, 3)}"
            yield "wrong power", phrase, base, base ** (side * other)


def _changes(piece: Any) -> Iterator[Change]:
    """Each gives what goes in the place of `piece`."""
    if piece.is_Add:
        for term in piece.args:
            what = (
                "the term that holds {}" if term.free_symbols else f"the {number_text(abs(term))}"
            )
            yield "term left out", f"without {what}", term, piece - term
            yield "wrong sign", f"with the wrong sign on {what}", term, piece - 2 * term
            if term.is_Mul and len(piece.args) == 2 and term.as_coeff_Mul()[0] != -1:
                yield "term counted twice", f"with {what} doubled", term, piece + term
    elif piece.is_Mul:
        yield from _factor_changes(piece)
    elif piece.is_Pow and piece.base.free_symbols:
        yield from _power_changes(piece)
    elif isinstance(piece, sp.log):
        yield "log₁₀ for ln", "with log₁₀ in place of ln", 1, piece / math.log(10)
        yield "logarithm not taken", "without the logarithm of {}", piece, piece.args[0]
    elif isinstance(piece, log10):
        yield "ln for log₁₀", "with ln in place of log₁₀", 1, piece * math.log(10)
    elif isinstance(piece, sp.ceiling):
        yield "not rounded up", "without rounding up to a whole number", 1, piece.args[0]
    elif isinstance(piece, sp.exp):
        yield "10 for e", "with a power of 10 in place of a power of e", 1, 10 ** piece.args[0]
        yield "wrong sign", "with the wrong sign in the exponential", 1, 1 / piece


@lru_cache(maxsize=512)
def _changed_formulas(method: Any, names: tuple[str, ...]) -> tuple[Any, list[Change]] | None:
    """The formula and its slips, or None if the method cannot take symbols."""
    symbols = {name: Measured(name, positive=True) for name in names}
    try:
        formula = sp.sympify(for_symbols(method)(Numbers(symbols)))
        pieces = dict.fromkeys(sp.preorder_traversal(formula))
    except Exception:  # a method that needs numbers can fail in any way
        return None
    changes = [
        (name, phrase, about, formula.xreplace({piece: wrong}))
        for piece in pieces
        for name, phrase, about, wrong in _changes(piece)
    ]
    if any(p.exp.is_number and float(abs(p.exp)) == 0.5 for p in formula.atoms(sp.Pow)):
        changes.append(("square root not taken", "without taking the square root", 1, formula**2))
    return formula, changes


def _value(formula: Any, values: Mapping[str, float]) -> Any:
    """In floats, which are many times faster than sympy's own numbers."""
    if isinstance(formula, Constant):
        return formula.value.to_base_units().magnitude
    if formula.is_Symbol:
        return values[formula.name]
    if formula.is_number:
        return float(formula)
    parts = [_value(part, values) for part in formula.args]
    if formula.is_Add or formula.is_Mul:
        return math.fsum(parts) if formula.is_Add else math.prod(parts)
    return _FUNCTIONS[formula.func](*parts)


def formula_slips(
    template: Template, part: Numeric, numbers: Numbers, words: Mapping[str, str]
) -> list[Slip]:
    """`words` point to each input that the student can see."""
    values, is_plain = {}, isinstance(part.answer, OnPlainNumbers)
    for name in ["gravity", *template.given, *(other.name for other in template.parts)]:
        with suppress(TypeError, ValueError):
            value = Q(getattr(numbers, name))
            values[name] = float((value if is_plain else value.to_base_units()).magnitude)

    def result(formula: Any) -> Any:
        if is_plain:
            return lambda n: Q(_value(formula, values), part.unit)
        return lambda n: Q(from_si(_value(formula, values), part.unit), part.unit)

    formula, changes = _changed_formulas(part.answer, tuple(values)) or (None, [])
    if formula is None or not math.isclose(
        attempt(result(formula), part.unit, numbers), attempt(part.answer, part.unit, numbers)
    ):
        return []
    slips = []
    for name, phrase, about, wrong in changes:
        inputs = sorted(symbol.name for symbol in getattr(about, "free_symbols", ()))
        shown = [words[x] for x in inputs if x in words]
        if shown or "{}" not in phrase:
            text = phrase.replace("{}", " and ".join(shown[:2]))
            slips.append(Slip(Mistake(name, text, answer=result(wrong)), frozenset(inputs)))
    return slips
