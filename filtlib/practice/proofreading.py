"""What is wrong with a problem's words, and where in its file they stand."""

import math
import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from filtlib.practice.givens import Shown
from filtlib.practice.instructor_code import Watched, blamed
from filtlib.practice.mistakes import attempt
from filtlib.practice.placeholders import shown_in
from filtlib.practice.problems import Problem, right_answer
from filtlib.practice.template import Numeric, Template
from filtlib.show.webpage import from_markdown, mathml
from filtlib.units import InputError, Q, Quantity
from filtlib.units.errors import pick

# What Python makes of \alpha, \beta, \frac, \rho, \times and \varepsilon in an ordinary string.
_SWALLOWED = {"\a": "a", "\b": "b", "\f": "f", "\r": "r", "\t": "t", "\v": "v"}
_RAW = 'Put an r before the opening quote, as in r"$\\rho$".'


class Finding(NamedTuple):
    """`near` is a piece of the file's text, by which to find the line. A note is no fault."""

    words: str
    near: str = ""
    is_a_fault: bool = True


def _texts(part: Any) -> list[str]:
    """A part's words, in which [[name]] is filled."""
    options = getattr(part, "options", {})
    named = (getattr(part, name, "") for name in ("why", "working", "guide", "answer"))
    texts = [part.question, *part.hints, *options, *options.values(), *named]
    return [text for text in texts if isinstance(text, str)]


def _mathematics(text: str) -> Iterator[Finding]:
    if found := re.search("([\a\b\f\r\t\v])([a-z]+)", text):
        command = f"\\{_SWALLOWED[found[1]]}{found[2]}"
        yield Finding(f"Python has swallowed the backslash of {command}. {_RAW}", command)
        return
    formulas: list[str] = []

    def set_aside(latex: str, block: bool) -> str:
        formulas.append(latex)
        return ""

    if "$" in from_markdown(text.replace(r"\$", ""), set_aside):
        near = text[text.index("$") :][:8].partition("\n")[0]
        words = "A $ has no partner, or has a space just inside it, so it shows as a dollar sign."
        yield Finding(f"{words} If \\nu is in that text: {_RAW}", near, is_a_fault=False)
    for latex in formulas:
        try:
            typeset = mathml(re.sub(r"\[\[.*?\]\]", "1", latex))
        except InputError as error:
            yield Finding(str(error), latex[:20])
            continue
        if unknown := re.search(r"\\[a-zA-Z]+", typeset):
            yield Finding(f"{unknown[0]} is not a LaTeX command that can be typeset.", unknown[0])
        elif len(re.findall(r"(?<!\\)\{", latex)) != len(re.findall(r"(?<!\\)\}", latex)):
            yield Finding(f"The braces of ${latex}$ do not pair up.", latex[:20])


def in_the_words(template: Template) -> Iterator[Finding]:
    """All that can be found with no numbers drawn."""
    names = dict.fromkeys([*template.given, *(x.name for x in template.parts), "gravity"])
    mistakes = [m for part in template.parts for m in getattr(part, "mistakes", ())]
    unfilled = [template.equation, *(text for m in mistakes for text in (m.phrase, m.advice))]
    filled = [template.statement, *(text for part in template.parts for text in _texts(part))]
    for text in filled:
        for name in shown_in(text):
            try:
                pick(names, name, "given or part named")
            except InputError as error:
                yield Finding(f"[[{name}]]: {error}", f"[[{name}")
    for name in (name for text in unfilled for name in shown_in(text)):
        yield Finding(f"[[{name}]] is not filled in an equation or a mistake.", f"[[{name}")
    for part in template.parts:
        if isinstance(part.hints, str):
            yield Finding('hints is a list, as in hints=["…"].', part.hints[:20])
        if part.name in shown_in(f"{template.statement} {part.question}"):
            yield Finding(f"[[{part.name}]] gives that part's answer away.", f"[[{part.name}")
    for text in [*filled, *unfilled]:
        yield from _mathematics(text)


def _cancels(name: str, problem: Problem) -> bool:
    """As a viscosity does that is there only to make `n.fluid`."""
    value = problem.given[name]
    if name not in ("density", "viscosity") or not isinstance(value, Quantity):
        return False
    moved = problem.numbers.but(**{name: 1.1 * value})
    return all(
        math.isclose(attempt(x.definition.answer, x.unit, moved), Q(x.answer).magnitude)
        for x in problem.parts
        if isinstance(x.definition, Numeric)
    )


def unseen_givens(problem: Problem) -> Iterator[Finding]:
    """A given that only makes others, such as the constant behind a table, may well be hidden."""
    template = problem.template
    for_answers, for_givens = Watched(problem.numbers), Watched(problem.numbers)
    for part in template.parts:
        right_answer(part, for_answers)
    for name, given in template.given.items():
        with blamed(given, f"the given {name!r}"):
            if isinstance(drawn := given.draw(0, for_givens), Shown):
                drawn._markdown()
    shown = shown_in(" ".join([template.statement, *(part.question for part in template.parts)]))
    for name in template.given:
        if name in shown or name.endswith("_drawn"):
            continue
        words = f"No statement or question shows [[{name}]]"
        if name not in for_answers.asked:
            if name not in for_givens.asked:
                yield Finding(f"{words}, and no answer uses it.", f'"{name}"', is_a_fault=False)
        elif _cancels(name, problem):
            continue
        elif name not in for_givens.asked:
            fix = "Show it or, if the student is meant to know it, end its name with _drawn."
            yield Finding(f"{words}, but an answer needs it. {fix}", f'"{name}"')
        else:
            words += ", but an answer uses it. See that it can be found from what is shown."
            yield Finding(words, f'"{name}"', is_a_fault=False)
