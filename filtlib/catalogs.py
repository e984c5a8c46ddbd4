"""Catalogues that fill themselves from the lessons' folders."""

import inspect
import pkgutil
import runpy
import traceback
from collections.abc import Callable, Iterator
from importlib import import_module
from pathlib import Path
from types import ModuleType
from typing import Any, Generic, TypeVar

from filtlib import limits, own_course, syllabus
from filtlib.syllabus import Lesson
from filtlib.units import InputError

__all__: list[str] = []

T = TypeVar("T")

_IMPORTS = {
    "Q": "from filtlib import Q",
    "math": "import math",
    "np": "import numpy as np",
    "plt": "import matplotlib.pyplot as plt",
    "practice": "from filtlib import practice",
}


def modules_of(*kinds: str) -> Iterator[tuple[Lesson, ModuleType]]:
    """Import the lessons' files of these kinds alone, so that problems need no matplotlib.

    A file's kind is the first word of its name, as in `problems.py` or `problems_on_pumps.py`.
    """
    for lesson, home in syllabus.homes():
        for module in pkgutil.iter_modules(import_module(home).__path__):
            if module.name.partition("_")[0] in kinds:
                yield lesson, import_module(f"{home}.{module.name}")


def line_in(error: BaseException, file: str) -> int | None:
    """The last line of `file` that ran before the error."""
    if isinstance(error, SyntaxError) and error.filename == file:
        return error.lineno
    frames = traceback.extract_tb(error.__traceback__)
    return next((frame.lineno for frame in reversed(frames) if frame.filename == file), None)


def not_imported(error: NameError, line: str) -> str:
    return f"NameError: {error}. Add this line at the top of the file: {line}"


def in_plain_words(error: Exception) -> str:
    if isinstance(error, SyntaxError) and error.msg.startswith("leading zeros"):
        return "Write a number with no 0 in front: 3, not 03."  # Python's advice gives octal
    if isinstance(error, SyntaxError):
        return f"Python cannot read this: {error.msg}."
    if isinstance(error, NameError) and error.name in _IMPORTS:
        return not_imported(error, _IMPORTS[error.name])
    return str(error) if isinstance(error, InputError) else f"{type(error).__name__}: {error}"


def names_in(path: Path, in_words: Callable[[Exception], str] = in_plain_words) -> dict[str, Any]:
    """The names that an instructor's Python file defines."""
    limits.PLAN.check(path.stat().st_size, path)
    try:
        return runpy.run_path(str(path))
    except Exception as error:
        line = line_in(error, str(path))
        place = f"{path}, line {line}" if line else path
        raise InputError(f"{place}: {in_words(error)}") from error


@own_course.read_again_if_changed
def _functions_in(path: Path) -> dict[str, Any]:
    return {
        name.replace("_", "-"): value
        for name, value in names_in(path).items()
        if inspect.isfunction(value)
        and value.__code__.co_filename == str(path)
        and value.__code__.co_argcount == len(value.__defaults__ or ())
        and not name.startswith("_")
    }


def own(kind: str) -> dict[str, Any]:
    """The "figures" or "explorers" of the course in use: each function that needs no argument."""
    found: dict[str, Any] = {}
    for path in own_course.public_files(f"{kind}*.py"):
        for name, function in _functions_in(path).items():
            if found.setdefault(name, function) is not function:
                raise InputError(f"{path}: two of your {kind} are named {name!r}.")
    return found


class Catalog(Generic[T]):
    """Names for figures, explorers or problems. Adding one touches only its own module."""

    def __init__(self, *kinds: str) -> None:
        self._kinds = kinds
        self._entries: dict[str, T] = {}
        self._loaded: list[str] = []

    def add(self, name: str) -> Callable[[T], T]:
        def register(entry: T) -> T:
            if name in self._entries:
                raise ValueError(f"Two of the {self._kinds[0]} are named {name!r}.")
            self._entries[name] = entry
            return entry

        return register

    def added(self) -> dict[str, T]:
        """Those so far, for a module that is being loaded."""
        return dict(sorted(self._entries.items()))

    def entries(self) -> dict[str, T]:
        if self._loaded != syllabus.PACKAGES:
            list(modules_of(*self._kinds))
            self._loaded = list(syllabus.PACKAGES)
        return self.added()
