"""The TOML file that describes a homework or an exam."""

import tomllib
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from filtlib import limits
from filtlib.files import shipped
from filtlib.practice import bank
from filtlib.practice.own_problems import load_problems
from filtlib.practice.template import Template
from filtlib.practice.wording import marks_of
from filtlib.results import Table
from filtlib.show.webpage import from_markdown
from filtlib.units import InputError
from filtlib.units.errors import pick

_VERSION = 1
_SETTINGS: dict[str, tuple[type, str]] = {
    "version": (int, "a whole number"),
    "title": (str, "text in quotes"),
    "instructions": (str, "text in quotes"),
    "problems": (list, 'a list of names, as in ["clean-bed"]'),
    "problem_files": (list, 'a list of files, as in ["mine.py"]'),
    "multiple_choice": (list, 'a list of names, as in ["clean-bed"]'),
    "minutes": (int, "a whole number"),
    "formula_sheet": (bool, "true or false"),
    "require_units": (bool, "true or false"),
    "show_equations": (bool, "true or false"),
}


@dataclass(frozen=True)
class Plan:
    title: str
    instructions: str
    templates: tuple[Template, ...]
    problem_files: tuple[Path, ...]
    multiple_choice: tuple[str, ...]
    minutes: int | None
    formula_sheet: bool
    require_units: bool
    show_equations: bool = True


def find_template(name: str, own: dict[str, Template], version: int | None = None) -> Template:
    """An instructor's problem goes before the bank's, so a growing bank never displaces it."""
    pick(bank.templates() | own, name, "problem")
    return own[name] if name in own else bank.find(name, version)


def own_templates(files: tuple[Path, ...]) -> dict[str, Template]:
    return {name: template for file in files for name, template in load_problems(file).items()}


def bank_table(lesson: int | None = None) -> Table:
    """The bank's problems, for an instructor who is writing a plan."""
    templates = [bank.find(name) for name in bank.catalog(lesson=lesson)]
    if not templates:
        others = ", ".join(map(str, sorted({t.lesson for t in bank.templates().values()})))
        raise InputError(f"Lesson {lesson} has no problems. These have: {others}.")
    rows = [[t.name, f"{t.lesson:02}", t.level, t.kind, marks_of(t), t.title] for t in templates]
    return Table(["name", "lesson", "level", "kind", "marks", "title"], rows)


def _locate(source: str | Path) -> Path:
    if Path(source).is_file():
        return Path(source)
    ready = {path.stem: path for path in sorted((shipped("data") / "assignments").glob("*.toml"))}
    if str(source) in ready:
        return ready[str(source)]
    raise InputError(f"There is no file {source}. The ready plans are {', '.join(ready)}.")


def _settings(path: Path) -> dict[str, Any]:
    content = limits.PLAN.read(path)
    try:
        is_utf16 = content[:2] in (b"\xff\xfe", b"\xfe\xff")
        settings = limits.parsed(
            tomllib.loads, content.decode("utf-16" if is_utf16 else "utf-8-sig"), "It"
        )
    except UnicodeDecodeError:
        raise InputError("It is not UTF-8. Save it again with that encoding.") from None
    except tomllib.TOMLDecodeError as error:
        raise InputError(f"It is not valid TOML: {error}") from None
    if isinstance(settings.get("version"), int) and settings["version"] > _VERSION:
        raise InputError("It was written for a newer filtlib. Update filtlib to use it.")
    for name, value in settings.items():
        kind, wanted = pick(_SETTINGS, name, "setting")
        items = value if isinstance(value, list) else []
        if type(value) is not kind or any(type(item) is not str for item in items):
            raise InputError(f"{name} must be {wanted}.")
    for name in ("title", "problems"):
        if not settings.get(name):
            raise InputError(f"It needs a line that starts with: {name} =")
    if settings.get("minutes", 1) < 1:
        raise InputError("minutes must be 1 or more.")
    for name in settings.get("multiple_choice", []):
        if name not in settings["problems"]:
            raise InputError(f"{name!r} is in multiple_choice, but not in problems.")
    for name in settings["problems"]:
        if settings["problems"].count(name) > 1:
            raise InputError(f"{name!r} is in problems twice.")
    from_markdown(settings.get("instructions", ""))  # so that bad mathematics names the plan
    return settings


def read_plan(source: str | Path) -> Plan:
    """A plan from a file, or one of the ready plans by name."""
    path = _locate(source)
    try:
        settings = _settings(path)
        files = tuple((path.parent / name).resolve() for name in settings.get("problem_files", []))
        own = own_templates(files)
        return Plan(
            settings["title"],
            settings.get("instructions", ""),
            tuple(find_template(name, own) for name in settings["problems"]),
            files,
            tuple(settings.get("multiple_choice", [])),
            settings.get("minutes"),
            settings.get("formula_sheet", True),
            settings.get("require_units", False),
            settings.get("show_equations", True),
        )
    except InputError as error:
        raise InputError(f"{path}: {error}".replace(f"{path}: {path} ", f"{path} ")) from None
