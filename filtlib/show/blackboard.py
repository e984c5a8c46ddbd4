"""sympy expressions as a lecturer would write them: (1 − ε)², never (ε − 1)²."""

import math
import re
from collections.abc import Mapping
from fractions import Fraction
from typing import Any

import sympy as sp
from sympy.printing.latex import LatexPrinter

from filtlib.show import notation
from filtlib.units.formatting import number_latex
from filtlib.units.registry import Quantity, as_latex

# Factors are written in this order; other symbols follow alphabetically, then brackets.
_ORDER = (  # noqa: SIM905
    "k_B f_b k_2 B_0 B_1 B_2 B_c beta C_d k a b alpha r_c c phi mu nu rho g eps psi d S K R_m "
    "v u A dP lam lam_0 L"
).split()
_BELOW_ONE = re.compile(r"(eps|Y|x|s)(_.*)?")


def tidy(expression: Any) -> Any:
    """Undo floating point: 149.99999999999997 is 150, and a power of 0.333… is 1/3."""

    def exact(number: Any, largest_denominator: int) -> Any:
        for unit, symbol in ((1, 1), (math.pi, sp.pi), (1 / math.pi, 1 / sp.pi)):
            near = Fraction(float(number) / unit).limit_denominator(largest_denominator)
            if abs(number) < 1e6 and math.isclose(near * unit, number, rel_tol=1e-13):
                is_decimal = unit == 1 and near.denominator in (4, 5, 8, 10, 16, 20)
                return number if is_decimal else sp.Rational(near) * symbol
        return number

    expression = sp.sympify(expression, strict=True)
    expression = expression.xreplace({x: exact(x, 18) for x in expression.atoms(sp.Float)})
    # sympy cannot know that a porosity is below 1, and leaves |ε − 1|.
    known = [x for x in expression.atoms(sp.Abs) if _reads_backwards(x.args[0])]
    return expression.xreplace({x: -x.args[0] for x in known})


def _reads_backwards(total: Any) -> bool:
    """Whether a sum is negative as sympy writes it, like ε − 1, ρ − ρₛ or −a − b."""
    if not total.is_Add:
        return False
    if all(term.could_extract_minus_sign() for term in total.args):
        return True
    names = sorted(symbol.name for symbol in total.free_symbols)
    if total.as_coeff_Add()[0] == -1 and len(names) == 1 and _BELOW_ONE.fullmatch(names[0]):
        return bool(total.subs(dict.fromkeys(total.free_symbols, sp.Rational(1, 2))).is_negative)
    if len(total.args) == 2 and len(names) == 2 and names[0] == "rho" and "rho_" in names[1]:
        return any(term.is_Symbol and term.name == "rho" for term in total.args)
    return False


def ordered_terms(total: Any) -> list[Any]:
    """The terms of a sum: a 1 first, other constants late, and what is subtracted last."""
    terms = total.as_ordered_terms()
    if len({re.sub(r"_\d", "", str(term)) for term in terms}) == 1:
        terms = sorted(terms, key=str)  # alike but for their numbers: x₁/d₁ + x₂/d₂
    return sorted(terms, key=lambda x: (x != 1, x.could_extract_minus_sign(), x.is_Number))


def _is_a_root(factor: Any) -> bool:
    return factor.is_Pow and factor.exp.is_Rational and factor.exp.q == 2


def _rank(factor: Any) -> tuple[int, int, str]:
    base = factor.as_base_exp()[0]
    if factor.is_number:
        return 0, not factor.is_Number, str(base)
    if base.is_Symbol:
        return 1, _ORDER.index(base.name) if base.name in _ORDER else len(_ORDER), base.name
    return 2 if base.is_Add else 3, 0, str(base)


class _Printer(LatexPrinter):
    def __init__(self, values: Mapping[Any, Any]) -> None:
        super().__init__({"ln_notation": True})
        self._values = values
        self._names = {entry.symbol: entry.latex for entry in notation.entries()}

    def _print_Symbol(self, symbol: Any, style: str = "plain") -> str:
        if symbol in self._values:
            value = self._values[symbol]
            text = as_latex(value)
            plain = not isinstance(value, Quantity) and value >= 0 and "times" not in text
            return text if plain else rf"\left({text}\right)"
        if symbol.name in self._names:
            return self._names[symbol.name]
        stem, _, index = symbol.name.partition("_")
        if stem in self._names and "_" not in self._names[stem] and index:
            index = rf"\mathrm{{{index}}}" if len(index) > 1 else index
            return f"{self._names[stem]}_{{{index}}}"
        return super()._print_Symbol(symbol, style)

    def _print_ExpBase(self, power: Any, exp: str | None = None) -> str:
        inside = self._print(power.args[0])
        # A fraction in a superscript is too small to read.
        text = rf"\exp\left({inside}\right)" if "frac" in inside else f"e^{{{inside}}}"
        return self._do_exponent(text, exp)

    def _print_Float(self, number: Any) -> str:
        return number_latex(float(number), 5)

    def _print_Add(self, total: Any, order: Any = None) -> str:
        return " + ".join(map(self._print, ordered_terms(total))).replace("+ -", "-")

    def _print_Pow(self, power: Any) -> str:
        base, exponent = power.args
        if exponent.is_number and exponent.is_negative:
            return self._print_Mul(power)
        if exponent.is_even and _reads_backwards(base):
            base = -base
        if exponent == sp.S.Half:
            return rf"\sqrt{{{self._print(base)}}}"
        bare = base.is_Symbol or base is sp.pi or (base.is_Integer and base > 0)
        inside = self._print(base) if bare else rf"\left({self._print(base)}\right)"
        raised = str(exponent) if exponent.is_Rational else self._print(exponent)
        return f"{{{inside}}}^{{{raised}}}" if "^" in inside and bare else f"{inside}^{{{raised}}}"

    def _print_Mul(self, product: Any) -> str:
        roots = [x for x in sp.Mul.make_args(product) if _is_a_root(x)]
        if len(roots) > 1 and product.as_coeff_Mul()[0] > 0:
            # sympy splits √(ab) into √a √b. A person would not.
            roots += [x for x in product.args if x.is_Float and tidy(x**2).is_Rational]
            inside = self._print(tidy(sp.Mul(*(root**2 for root in roots))))
            rest = sp.Mul(*(x for x in product.args if x not in roots))
            before = "" if rest == 1 else self._print_Mul(rest)
            before = rf"\left({before}\right)" if rest.is_Add else before
            return rf"{before}\sqrt{{{inside}}}"
        sign = 1
        above: list[Any] = []
        below: list[Any] = []
        for factor in sp.Mul.make_args(product):
            if factor.is_Number:
                sign *= -1 if factor < 0 else 1
                top, bottom = abs(factor).as_numer_denom()
                above += [top] * (top != 1)
                below += [bottom] * (bottom != 1)
                continue
            base, exponent = factor.args if factor.is_Pow else (factor, sp.S.One)
            if exponent.is_Integer and _reads_backwards(base):
                base, sign = -base, sign * (-1) ** int(exponent % 2)
            is_below = exponent.is_number and exponent.is_negative
            power = -exponent if is_below else exponent
            (below if is_below else above).append(base if power == 1 else base**power)
        sums = [i for i, factor in enumerate(above) if self._has_a_minus(factor)]
        if sign < 0 and sums:
            above[sums[0]], sign = -above[sums[0]], 1
        text = self._join(above, alone=bool(below) or sign > 0)
        if below:
            text = rf"\frac{{{text}}}{{{self._join(below, alone=True)}}}"
        return text if sign > 0 else f"- {text}"

    @staticmethod
    def _has_a_minus(factor: Any) -> bool:
        return (
            factor.is_Add
            and any(term.could_extract_minus_sign() for term in factor.args)
            and not _reads_backwards(-factor)
        )

    def _join(self, factors: list[Any], alone: bool) -> str:
        if len(factors) == 1 and alone:
            return self._print(factors[0])
        parts = [
            rf"\left({self._print(factor)}\right)" if factor.is_Add else self._print(factor)
            for factor in sorted(factors, key=_rank)
        ]
        text = parts[0] if parts else "1"
        for part in parts[1:]:
            # Side by side, two numbers would read as one, and so would two words.
            runs_on = part.lstrip("{")[0].isdigit() or part.startswith(r"\text{")
            text += (r" \times " if runs_on else r"\,") + part
        return text


def latex(expression: Any, values: Mapping[Any, Any] | None = None) -> str:
    """LaTeX for an expression, with `values` written in place of their symbols."""
    return _Printer(values or {}).doprint(expression)
