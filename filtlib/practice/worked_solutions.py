"""Worked solutions, made by running a part's own method on symbols."""

import math
from typing import Any

from filtlib.practice.givens import Numbers, Shown
from filtlib.practice.placeholders import fill
from filtlib.practice.template import Numeric, Template
from filtlib.show import notation
from filtlib.show.steps import course_symbol, step
from filtlib.units import InputError, Q


def work_out(part: Numeric, template: Template, numbers: Numbers) -> str:
    """The formula, the numbers with their units and the result, as Markdown."""
    answer = getattr(numbers, part.name)
    if part.working is not None:
        text = part.working(numbers) if callable(part.working) else part.working
        return f"{fill(text, numbers)}\n\nAnswer: **{Q(answer)}**."
    named = {**template.given, **{other.name: other for other in template.parts}}
    symbols: dict[str, Any] = {"gravity": course_symbol("gravity")}
    for name, item in named.items():
        symbol = getattr(item, "symbol", None) or notation.symbol_for(name)
        if symbol and not isinstance(getattr(numbers, name), str | Shown):
            symbols[name] = course_symbol(name, symbol)
    where = f"In {template.name!r}, the part {part.name!r}"
    try:
        formula = part.answer(Numbers(symbols))
        values = {symbol: getattr(numbers, name) for name, symbol in symbols.items()}
        worked = step(symbols[part.name], formula, values, part.unit)
    except (AttributeError, KeyError, TypeError, ValueError) as error:
        raise InputError(
            f"{where} cannot be worked in symbols ({error}). Give it and each of its inputs a "
            "`symbol`, or write its `working`."
        ) from error
    if not math.isclose(Q(worked.value).magnitude, Q(answer).magnitude, rel_tol=1e-9):
        raise InputError(f"{where} gives another value in symbols. Do two names share a symbol?")
    return f"$${worked.latex}$$"
