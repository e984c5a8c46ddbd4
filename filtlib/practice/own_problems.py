"""An instructor's own problems: those of any file, and those of the course in use."""

from pathlib import Path

from filtlib import own_course
from filtlib.catalogs import names_in
from filtlib.practice import instructor_code
from filtlib.practice.template import Template
from filtlib.units import InputError


def load_problems(path: str | Path) -> dict[str, Template]:
    """Run a Python file, and return each `Template` that it gives a name to."""
    path = Path(path)
    if not path.is_file():
        raise InputError(f"There is no problem file {path}.")
    names = names_in(path, instructor_code.in_words)
    found = {value.name: value for value in names.values() if isinstance(value, Template)}
    if not found:
        raise InputError(f"{path} defines no problem. Write: mine = practice.Template(...)")
    return found


_remembered = own_course.read_again_if_changed(load_problems)


def own_templates(files: tuple[Path, ...]) -> dict[str, Template]:
    """A file is run again only when it has changed, as a form asks for these at each action."""
    loaded = (_remembered(file) if file.is_file() else load_problems(file) for file in files)
    return {name: template for templates in loaded for name, template in templates.items()}


def course_files() -> dict[str, Path]:
    """The file of each problem that the course in use adds to the bank."""
    homes: dict[str, Path] = {}
    for file in own_course.public_files("problems*.py"):
        for name, template in _remembered(file).items():
            if not isinstance(template.lesson, int | None):
                raise InputError(f"{file}: In {name!r}, lesson is a bare number, as in lesson=3.")
            if homes.setdefault(name, file) != file:
                raise InputError(f"{homes[name]} and {file.name} both have a problem {name!r}.")
    return homes


def course_problems() -> dict[str, Template]:
    """These go before the bank's of the same name."""
    return own_templates(tuple(dict.fromkeys(course_files().values())))
