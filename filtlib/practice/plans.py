"""The TOML file that describes a homework or an exam."""

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from filtlib import own_course, syllabus
from filtlib.files import shipped
from filtlib.practice import bank
from filtlib.practice.own_problems import course_files, course_problems, own_templates
from filtlib.practice.template import Template
from filtlib.practice.wording import marks_of
from filtlib.results import Table
from filtlib.settings import about_file, read_settings
from filtlib.show.webpage import from_markdown
from filtlib.units import InputError
from filtlib.units.errors import pick

_VERSION = 1
_SETTINGS: dict[str, tuple[Any, str]] = {
    "version": (int, "a whole number"),
    "title": (str, "text in quotes"),
    "instructions": (str, "text in quotes"),
    "problems": (list[str], 'a list of names, as in ["clean-bed"]'),
    "problem_files": (list[str], 'a list of files, as in ["mine.py"]'),
    "multiple_choice": (list[str], 'a list of names, as in ["clean-bed"]'),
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

    @property
    def by_name(self) -> dict[str, Template]:
        return {template.name: template for template in self.templates}


def find_template(name: str, own: dict[str, Template], version: int | None = None) -> Template:
    """An instructor's problem goes before the bank's, so a growing bank never displaces it."""
    pick(bank.templates() | own, name, "problem")
    return own[name] if name in own else bank.find(name, version)


def _is_taught(template: Template) -> bool:
    return template.lesson is None or template.lesson in syllabus.lessons()


def bank_table(lesson: int | None = None) -> Table:
    """The problems of the lessons that are taught, for an instructor who is writing a plan."""
    taught = list(filter(_is_taught, (bank.templates() | course_problems()).values()))
    taught.sort(key=lambda t: (t.lesson is None, t.lesson, t.level))
    templates = [template for template in taught if lesson in (None, template.lesson)]
    if not templates:
        others = ", ".join(dict.fromkeys(str(t.lesson) for t in taught if t.lesson is not None))
        raise InputError(f"Lesson {lesson} has no problems. These have: {others}.")
    rows = [
        [
            t.name,
            "" if t.lesson is None else f"{t.lesson:02}",
            t.level,
            t.kind,
            marks_of(t),
            t.title,
        ]
        for t in templates
    ]
    return Table(["name", "lesson", "level", "kind", "marks", "title"], rows)


def _ready_plans() -> list[Path]:
    return sorted((shipped("data") / "assignments").glob("*.toml"))


def _locate(source: str | Path) -> Path:
    """A name is looked for in the course's private plans, its public ones, then the ready ones."""
    if Path(source).is_file():
        return Path(source)
    course = own_course.active()
    private = sorted((course.folder / "plans").glob("*.toml")) if course else []
    own = [*private, *own_course.public_files("*.toml")]
    # A missing week1.toml is the instructor's own file, and never the ready plan of that name.
    for path in [*own, *_ready_plans()]:
        if str(source) == path.stem or (str(source) == path.name and path in own):
            return path
    names = ", ".join(dict.fromkeys(path.stem for path in [*own, *_ready_plans()]))
    raise InputError(f"There is no file {source}. The ready plans are {names}.")


def _settings(path: Path) -> dict[str, Any]:
    settings = read_settings(path, _SETTINGS, _VERSION, ("title", "problems"))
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
    with about_file(path):
        settings = _settings(path)
        named = [(path.parent / name).resolve() for name in settings.get("problem_files", [])]
        homes = course_files()
        # The key copies these, so that grading needs no course.
        used = [homes[name].resolve() for name in settings["problems"] if name in homes]
        files = tuple(dict.fromkeys([*(file for file in used if file not in named), *named]))
        own = course_problems() | own_templates(files)
        templates = tuple(find_template(name, own) for name in settings["problems"])
        untaught = [template.name for template in templates if not _is_taught(template)]
        if untaught and path in _ready_plans():
            raise InputError(
                "It has problems of lessons that this course does not teach. Copy it to plans/, "
                f"and take these out: {', '.join(untaught)}."
            )
        return Plan(
            settings["title"],
            settings.get("instructions", ""),
            templates,
            files,
            tuple(settings.get("multiple_choice", [])),
            settings.get("minutes"),
            settings.get("formula_sheet", True),
            settings.get("require_units", False),
            settings.get("show_equations", True),
        )


def plan_to_revise(source: str | Path) -> Plan:
    """A plan without its design projects, which take days and not minutes."""
    plan = read_plan(source)
    templates = tuple(template for template in plan.templates if template.kind != "project")
    if not templates:
        raise InputError(f"{source} holds only a project, which is not for a drill or an exam.")
    return replace(plan, templates=templates)
