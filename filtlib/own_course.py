"""An instructor's own course, and which one is in use.

Using a course runs its Python. So it is looked for in the current folder alone, never above it.
"""

import json
import re
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from datetime import UTC, datetime
from functools import lru_cache
from pathlib import Path
from typing import Any, TypeVar
from unicodedata import normalize

from filtlib import limits, stored
from filtlib.settings import about_file, read_settings
from filtlib.units import InputError

__all__: list[str] = []

T = TypeVar("T")

FILE = "course.toml"
# What students get in its place: no comments, and no need to open a notebook for its title.
POSTED = "posted-course.json"
# The one folder that goes to students.
PUBLIC = "public"
# Where the site puts the course, beside the packages.
IN_A_BROWSER = "own-course"
# The numbers that no shipped lesson will ever take.
OWN_NUMBERS = range(50, 100)
NOTEBOOK = re.compile(r"(\d\d)_([\w-]+)\.ipynb")
_LEFT_OVER = re.compile(r"/(\.|~\$|#|__pycache__/)|(~|\.bak)$")
_FORMAT = "filtlib-posted-course"
_SETTINGS = {
    "version": (int, "a whole number"),
    "title": (str, "text in quotes"),
    "lessons": (list[int], "a list of numbers, as in [0, 1, 2, 14]"),
    "hide": (list[str], 'a list of tags, as in ["lecture-slip"]'),
}


@dataclass(frozen=True)
class Course:
    """`own` gives the file and title of each new lesson. `posted` is when it was packed, if so."""

    folder: Path
    title: str
    numbers: tuple[int, ...]
    own: dict[int, tuple[str, str]]
    hide: tuple[str, ...] = ()
    posted: datetime | None = None

    def public(self) -> dict[str, bytes]:
        """Without what an editor or Python leaves there, which may hold text that was taken out."""
        paths = sorted((self.folder / PUBLIC).rglob("*"))
        names = {path.relative_to(self.folder).as_posix(): path for path in paths if path.is_file()}
        return {name: x.read_bytes() for name, x in names.items() if not _LEFT_OVER.search(name)}

    def as_posted(self) -> str:
        time = datetime.now(UTC).isoformat()
        own = [{"file": file, "title": title} for file, title in self.own.values()]
        record = {"title": self.title, "posted": time, "lessons": self.numbers, "own": own}
        return stored.as_json(_FORMAT, 1, record)


def read_again_if_changed(read: Callable[[Path], T]) -> Callable[[Path], T]:
    """So that a kernel follows a file that is being edited."""
    cached = lru_cache(64)(lambda path, *_: read(path))
    return lambda path: cached(path, (about := path.stat()).st_mtime_ns, about.st_size)


@read_again_if_changed
def _title_of(path: Path) -> str:
    with suppress(ValueError, LookupError, TypeError, RecursionError):
        first = json.loads(limits.LESSON.read(path))["cells"][0]
        heading = re.match(r"# +(?:\d\d\s*[·.:–-]?\s+)?(\S.*)", "".join(first["source"]).lstrip())
        if heading and first["cell_type"] == "markdown":
            return heading[1].strip()
    raise InputError(f"{path.name} must be a notebook that starts with a title: # Screens")


def _own_lesson(folder: Path, number: int) -> tuple[str, str]:
    found = sorted(x for x in folder.glob(f"{number}_*.ipynb") if NOTEBOOK.fullmatch(x.name))
    if not found:
        raise InputError(
            f"Lesson {number} needs a notebook beside this file, with a name such as "
            f"{number}_screens.ipynb, without spaces."
        )
    if len(found) > 1:
        names = " and ".join(path.name for path in found)
        raise InputError(f"{names} have the same number. Rename or move all but one.")
    return found[0].name, _title_of(found[0])


@read_again_if_changed
def _settings(path: Path) -> dict[str, Any]:
    # TOML has no 01, which is how the lessons are named everywhere else.
    if re.search(rb"(?m)^\s*lessons\s*=\s*\[(?:[^\]#]|#.*\n)*?\b0\d", limits.PLAN.read(path)):
        raise InputError("Write a lesson's number with no 0 in front: 1, not 01.")
    return read_settings(path, _SETTINGS, 1, ("title", "lessons"))


def _written(path: Path) -> Course:
    with about_file(path):
        settings = _settings(path)
        numbers = tuple(settings["lessons"])
        for number in numbers:
            if numbers.count(number) > 1:
                raise InputError(f"{number} is in lessons twice.")
        own = {n: _own_lesson(path.parent, n) for n in numbers if n in OWN_NUMBERS}
    title = normalize("NFC", " ".join(settings["title"].split()))  # a copy compares titles
    return Course(path.parent, title, numbers, own, tuple(settings.get("hide", ())))


def parse_posted(content: bytes, path: Path) -> Course:
    record = stored.parse(content, path, _FORMAT, 1)
    with suppress(KeyError, TypeError, ValueError):
        own = {int(x["file"][:2]): (x["file"], str(x["title"])) for x in record["own"]}
        numbers = tuple(map(int, record["lessons"]))
        time = datetime.fromisoformat(record["posted"]).astimezone()
        if numbers and all(NOTEBOOK.fullmatch(file) for file, _ in own.values()):
            return Course(path.parent, str(record["title"]), numbers, own, posted=time)
    raise InputError(f"{path} is damaged. Get the course again from your instructor.")


@read_again_if_changed
def _posted(path: Path) -> Course:
    return parse_posted(limits.PLAN.read(path), path)


def holds_a_course(folder: Path) -> bool:
    return (folder / FILE).is_file() or (folder / POSTED).is_file()


def read_course(folder: Path) -> Course:
    """An instructor's folder, or a student's copy of one."""
    if not holds_a_course(folder):
        raise InputError(f"{folder} has no {FILE}. To start a course: filtlib new-course FOLDER")
    return _written(folder / FILE) if (folder / FILE).is_file() else _posted(folder / POSTED)


def folder_here() -> Path | None:
    with suppress(OSError):
        is_a_browser = sys.platform == "emscripten"
        here = Path(__file__).parents[1] / IN_A_BROWSER if is_a_browser else Path.cwd()
        return here if holds_a_course(here) else None
    return None


def passed_over() -> str:
    """A warning for someone who works in a folder inside a course's, and may expect that course."""
    with suppress(OSError, StopIteration):
        above = next(filter(holds_a_course, Path.cwd().parents))
        return f"The course in {above} is not in use. To use it, work in that folder itself."
    return ""


# A kernel starts in its notebook's folder, and keeps that course if it moves.
_in_use = [folder_here()]
_to_be_said = [] if _in_use[0] else list(filter(None, [passed_over()]))


def _folder_in_use() -> Path | None:
    if len(_in_use) == 1 and _to_be_said:
        print(_to_be_said.pop(), file=sys.stderr)
    return _in_use[-1]


def active() -> Course | None:
    return read_course(folder) if (folder := _folder_in_use()) else None


@contextmanager
def using(folder: Path | None) -> Iterator[None]:
    """With None, the course is the shipped one."""
    _in_use.append(folder and folder.expanduser().resolve())
    try:
        yield
    finally:
        _in_use.pop()


def public_files(pattern: str) -> list[Path]:
    """The files of the course in use that students get too, such as "problems*.py"."""
    found = sorted((folder / PUBLIC).glob(pattern)) if (folder := _folder_in_use()) else []
    return [path for path in found if not _LEFT_OVER.search(f"/{path.name}")]


def check_private(out: Path) -> None:
    """For the place where a command would write keys, solutions or marks."""
    out = out.expanduser().resolve()
    for folder in (out, *out.parents):
        if holds_a_course(folder.parent) and folder.name.casefold() == PUBLIC:
            raise InputError(f"Students get all of {folder}. Write this elsewhere, with --out.")
