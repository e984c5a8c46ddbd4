"""The entries of the formula sheet. Each right-hand side is a tested equation, run on symbols."""

from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from types import ModuleType
from typing import Any

import sympy as sp

from filtlib import own_course, syllabus
from filtlib.catalogs import modules_of
from filtlib.practice.wording import markdown_text
from filtlib.settings import about_file, read_text
from filtlib.show.proof import in_symbols
from filtlib.show.webpage import from_markdown


@dataclass(frozen=True)
class Formula:
    """`equations` pairs each left side with its right, and `note` says when they hold.

    `where` gives the meaning and SI unit of a symbol, or a tuple of them, that belongs to this
    section of the sheet alone. `after` names a formula of an earlier lesson that this one follows.
    """

    name: str
    equations: Mapping[Any, Any] | Sequence[tuple[Any, Any]]
    note: str = ""
    where: Mapping[Any, tuple[str, str]] = field(default_factory=dict)
    after: str = ""

    @property
    def sides(self) -> list[tuple[Any, Any]]:
        return list(
            self.equations.items() if isinstance(self.equations, Mapping) else self.equations
        )

    @property
    def symbols(self) -> set[Any]:
        return {symbol for both in self.sides for side in both for symbol in side.free_symbols}

    @property
    def own_units(self) -> dict[Any, str]:
        return {x: unit for group, (_, unit) in self.where.items() for x in sp.flatten([group])}


class Total(sp.Function):
    """A sum over a bed's fractions, of which one term is shown."""

    def _latex(self, printer: Any) -> str:
        return rf"\sum {printer._print(self.args[0])}"


class _Symbols:
    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        return sp.Symbol(name, positive=True)


s = _Symbols()


def of(equation: Any, **arguments: Any) -> Any:
    """An equation in the course's symbols, with its sphericity if it takes one."""
    return in_symbols(equation, ["psi"], **arguments)


def in_terms_of(expression: Any, group: Any, definition: Any, instead_of: Any) -> Any:
    """Write an expression with a group such as Ga, whose definition is linear in `instead_of`."""
    return expression.subs(instead_of, group * instead_of / definition)


@cache
def _formulas_in(module: ModuleType) -> list[Formula]:
    return list(module.formulas())


def _span(numbers: list[int]) -> str:
    runs = ([f"{number:02}" for number in run] for run in syllabus.runs(numbers))
    return ", ".join(f"{run[0]} to {run[-1]}" if len(run) > 2 else ", ".join(run) for run in runs)


def sections(lessons: Collection[int] | None = None) -> dict[str, list[Formula]]:
    """Each heading of the sheet and its formulas: of these lessons, or of all that are taught."""
    listed: dict[str, list[Formula]] = defaultdict(list)
    numbers: dict[str, set[int]] = defaultdict(set)
    taught = list(syllabus.lessons())
    lessons = taught if lessons is None else lessons
    wanted = [found for found in modules_of("formulas") if found[0].number in lessons]
    order = [*taught, *syllabus.outlined()]
    for lesson, module in sorted(wanted, key=lambda found: order.index(found[0].number)):
        heading = lesson.section or lesson.topic or lesson.title
        numbers[heading].add(lesson.number)
        for formula in _formulas_in(module):
            names = [other.name for other in listed[heading]]
            place = names.index(formula.after) + 1 if formula.after in names else len(names)
            listed[heading].insert(place, formula)
    # The first heading says what the numbers are.
    word = "lesson " if len(next(iter(numbers.values()), ())) == 1 else "lessons "
    return {
        f"{heading} ({'' if place else word}{_span(list(numbers[heading]))})": formulas
        for place, (heading, formulas) in enumerate(listed.items())
    }


def own_formulas(lessons: Collection[int] | None = None) -> list[Formula]:
    """What an instructor adds for each lesson: Markdown, in a file such as formulas_50.md."""
    found = []
    for number, lesson in syllabus.lessons().items():
        is_wanted = lessons is None or number in lessons
        for path in own_course.public_files(f"formulas_{number:02}.md") if is_wanted else ():
            with about_file(path):
                from_markdown(text := read_text(path))  # so that bad mathematics names the file
            found.append(Formula(markdown_text(lesson.title), {}, f"\n\n{text}"))
    return found
