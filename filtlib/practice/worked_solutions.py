"""Worked solutions, made by running a part's own method on symbols."""

import math
import re
import string
from typing import Any

import numpy as np
from sympy.printing.latex import greek_letters_set

from filtlib.practice import tracing
from filtlib.practice.givens import Numbers, Shown
from filtlib.practice.instructor_code import Watched
from filtlib.practice.own_units import Values, worked_in
from filtlib.practice.placeholders import fill
from filtlib.practice.plain_numbers import OnPlainNumbers
from filtlib.practice.template import Numeric, Template
from filtlib.show import blackboard, notation, steps
from filtlib.units import Q
from filtlib.units.errors import collect_warnings


def _as_a_word(name: str) -> str:
    return rf"\text{{{name.replace('_', ' ')}}}"


def _spelt(name: str) -> str:
    """A symbol for a name that has none: c_in is c with a subscript, and a word is that word."""
    found = re.fullmatch(r"([a-zA-Z]+)(\d+|_[a-zA-Z0-9]+)?", name)
    is_a_letter = found and (len(found[1]) == 1 or found[1] in greek_letters_set)
    return name if is_a_letter else _as_a_word(name)


class _Lettering:
    """A symbol for each number of a problem, and the value of each symbol. No two share one."""

    def __init__(self, template: Template, numbers: Numbers) -> None:
        self.values: dict[Any, Any] = {}
        named = {**template.given, **{part.name: part for part in template.parts}}
        wanted = {name: getattr(item, "symbol", None) for name, item in named.items()}
        # The symbols that the author chose come first.
        order = sorted({"gravity": None, **wanted}, key=lambda name: not wanted.get(name))
        self.numbers = Numbers(
            {name: self._letter(name, getattr(numbers, name), wanted.get(name)) for name in order}
        )

    def _letter(self, name: str, value: Any, wanted: str | None = None) -> Any:
        if isinstance(value, Numbers):
            return Numbers({x: self._letter(x, column) for x, column in value._values.items()})
        if isinstance(value, str | Shown | tuple) or np.size(value) > tracing.MOST_TURNS:
            return None if np.ndim(value) else value
        letters = [wanted or notation.symbol_for(name), _spelt(name), _as_a_word(name)]
        if np.ndim(value):
            stem = next(letter for letter in letters if letter and "_" not in letter)
            return np.array([self._letter(name, x, f"{stem}_{i}") for i, x in enumerate(value, 1)])
        letters.append(f"{_as_a_word(name)}_{len(self.values)}")  # which none can have taken
        taken = {symbol.name for symbol in self.values}
        free = next(letter for letter in letters if letter and letter not in taken)
        symbol = tracing.Measured(free, positive=True)
        self.values[symbol] = value
        return symbol


def _in_symbols(part: Numeric, template: Template, numbers: Numbers) -> str | None:
    lettering, answer = _Lettering(template, numbers), Q(getattr(numbers, part.name))
    is_plain = isinstance(part.answer, OnPlainNumbers)
    known: Values = {
        symbol: Q(value).magnitude if is_plain else steps.in_si(value)
        for symbol, value in lettering.values.items()
    }
    with tracing.deciding({symbol: Q(x).magnitude for symbol, x in known.items()}) as decisions:
        formula = tracing.for_symbols(part.answer)(lettering.numbers)
    formula = blackboard.tidy(formula)
    if not formula.free_symbols:
        return None
    given = lettering.values | {x: x.value for x in formula.atoms(tracing.Constant)}
    values = {symbol: given[symbol] for symbol in sorted(formula.free_symbols, key=str)}
    if is_plain:
        found = steps.evaluate(formula, known)
        written, result = known, answer
    else:
        found = Q(steps.worked(formula, values)[1]).to(part.unit).magnitude
        written, result = worked_in(formula, values, answer)
    if not math.isclose(found, answer.magnitude, rel_tol=1e-9):
        return None
    name = getattr(lettering.numbers, part.name)
    working = f"$${steps.laid_out(name, formula, written, [result, answer])}$$"
    reasons = " and ".join(f"${blackboard.latex(x)}$" for x in dict.fromkeys(decisions))
    return f"Here {reasons}, so\n\n{working}" if reasons else working


def in_symbols(part: Numeric, template: Template, numbers: Numbers) -> str | None:
    """The formula, its numbers and the result. None unless they give the part's own answer."""
    try:
        with collect_warnings():
            return _in_symbols(part, template, numbers)
    except Exception:  # a method that needs numbers can fail in any way
        return None


def _in_words(part: Numeric, template: Template, numbers: Numbers) -> str:
    """What can be said of a method that has no formula: its hints, and what it starts from."""
    with collect_warnings():
        part.answer(watched := Watched(numbers))
    letters = dict(zip((x.name for x in template.parts), string.ascii_lowercase, strict=False))
    inputs = []
    for name in dict.fromkeys(watched.asked):
        if name in letters:
            inputs.append(f"the answer to ({letters[name]})")
        elif isinstance(getattr(numbers, name), Shown):
            inputs.append("the table")
        elif name in template.given:
            inputs.append(f"{name.replace('_', ' ')} = [[{name}]]")
    start = [f"This is computed from {'; '.join(dict.fromkeys(inputs))}."] * bool(inputs)
    return "\n\n".join([*(() if part.why else part.hints), *start])


def work_out(part: Numeric, template: Template, numbers: Numbers) -> str:
    """A part's working and its result, as Markdown."""
    if part.working is not None:
        text = part.working(numbers) if callable(part.working) else part.working
    elif worked := in_symbols(part, template, numbers):
        return worked
    else:
        text = _in_words(part, template, numbers)
    return f"{fill(text, numbers)}\n\nAnswer: **{Q(getattr(numbers, part.name))}**.".lstrip()
