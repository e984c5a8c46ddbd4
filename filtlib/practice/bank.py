"""The problem bank, which the lessons' folders fill."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from filtlib.catalogs import Catalog
from filtlib.practice.givens import Given
from filtlib.practice.own_problems import course_problems
from filtlib.practice.problems import Problem
from filtlib.practice.template import Choice, Template
from filtlib.units.errors import pick

BANK: Catalog[Template] = Catalog("problems", "concepts")


def add(template: Template) -> None:
    """Put a template in the bank. Old versions stay, for the homework that was set with them."""
    BANK.add(f"{template.name}@{template.version:03}")(template)


def revise(name: str, *, given: Mapping[str, Given] | None = None, **changes: Any) -> None:
    """Add the next version of a problem, with some of its givens or other fields changed."""
    *_, old = (template for template in BANK.added().values() if template.name == name)
    add(replace(old, version=old.version + 1, given={**old.given, **(given or {})}, **changes))


def ask(
    name: str,
    title: str,
    *,
    lesson: int,
    level: int,
    question: str,
    hint: str,
    options: dict[str, str],
    part: str = "answer",
) -> None:
    """Add a one-part concept question. The first option is the right one, and each maps to what
    its chooser is told.

    `part` names the one part, and so seeds the order of its options.
    """
    choice = Choice(part, question, options, hints=[hint])
    add(Template(name=name, title=title, lesson=lesson, level=level, parts=[choice]))


def templates() -> dict[str, Template]:
    """The newest version of each problem, by name."""
    return {template.name: template for template in BANK.entries().values()}


def find(name: str, version: int | None = None) -> Template:
    newest = pick(templates(), name, "problem")
    versions = {t.version: t for t in BANK.entries().values() if t.name == name}
    return newest if version is None else pick(versions, version, f"version of {name!r} numbered")


def catalog(
    *, lesson: int | None = None, level: int | None = None, kind: str | None = None
) -> list[str]:
    """The problems' names, by lesson and level. `kind` is "calculation" or "concept".

    Projects are only for homework, and are listed only for the kind "project".
    """
    if kind is not None:
        pick(dict.fromkeys(["calculation", "concept", "project"]), kind, "kind of problem")
    kinds = [kind] if kind else ["calculation", "concept"]
    return [
        t.name
        for t in sorted(templates().values(), key=lambda t: (t.lesson or 0, t.level))
        if lesson in (None, t.lesson) and level in (None, t.level) and t.kind in kinds
    ]


def problem(
    name: str | Template,
    seed: int | str = 1,
    *,
    version: int | None = None,
    require_units: bool = False,
    show_equations: bool = True,
) -> Problem:
    """A problem from the bank, or from your own template. Another seed gives other numbers.

    With `require_units`, a bare number earns nothing where the question names a unit.
    Without `show_equations`, the line "Use …" is left out where the statement can do without it.
    """
    own = name if isinstance(name, Template) else course_problems().get(name)
    template = own or find(str(name), version)
    return Problem(template, seed, require_units=require_units, show_equations=show_equations)
