"""An instructor's folder: starting it, taking a lesson to edit, and updating those taken."""

import json
from pathlib import Path

from filtlib import own_course, syllabus
from filtlib.classroom.adoption.adapting import as_shipped
from filtlib.classroom.merging import conflicts_in, original_of, take_update
from filtlib.classroom.outputs import read_notebook
from filtlib.files import shipped, write_together, write_whole
from filtlib.own_course import Course
from filtlib.units import InputError
from filtlib.units.errors import pick

STARTER = "new-course"


def new_course(folder: Path, title: str) -> str:
    """Start with every lesson, and one example of each thing that an instructor can add."""
    folder, starter = folder.expanduser().resolve(), shipped("data") / STARTER
    if folder.is_file() or any(not x.name.startswith(".") for x in folder.glob("*")):
        raise InputError(f"{folder} holds something else. Name a new or an empty folder.")
    if not title.strip():
        raise InputError("The title is empty.")
    files: dict[Path, str | bytes] = {
        folder / path.relative_to(starter): path.read_bytes()
        for path in starter.rglob("*")
        if path.is_file() and "__pycache__" not in path.parts
    }
    listed = "".join(f"    {n},  # {lesson.title}\n" for n, lesson in syllabus.outlined().items())
    files[folder / own_course.FILE] = (
        (starter / own_course.FILE)
        .read_text("utf-8")
        .replace("lessons = [\n", f"lessons = [\n{listed}")
        .replace('"Filtration"', json.dumps(title, ensure_ascii=False))
    )
    write_together(files)
    return f"Your course is in {folder}\nOpen {own_course.FILE} there, and choose its lessons."


def _taken(course: Course) -> list[Path]:
    lessons = syllabus.lessons_of(course)
    paths = [course.folder / lesson.file for n, lesson in lessons.items() if n not in course.own]
    return [path for path in paths if path.exists()]


def edit(course: Course, numbers: list[int]) -> str:
    """Put shipped lessons in the instructor's folder. One that is there already is left alone."""
    lessons, lines = syllabus.lessons_of(course), []
    for lesson in [pick(lessons, n, f"lesson in {own_course.FILE} numbered") for n in numbers]:
        path = course.folder / lesson.file
        if not path.exists():
            write_together(dict.fromkeys([original_of(path), path], as_shipped(lesson.file)))
            lines.append(f"{path.name} is yours to edit.")
        elif lesson.number in course.own or original_of(path).exists():
            lines.append(f"{path.name} is in your folder already.")
        else:
            write_whole(original_of(path), as_shipped(lesson.file))
            lines.append(f"{path.name} was left as it is. It will take updates from today on.")
    return "\n".join([*lines, "To open JupyterLab in your folder: filtlib lab ."])


def _is_behind(path: Path) -> bool:
    return original_of(path).exists() and original_of(path).read_bytes() != as_shipped(path.name)


def unfinished(course: Course) -> list[str]:
    """What must be done before the course is handed out."""
    lines = []
    for path in _taken(course):
        if _is_behind(path):
            lines.append(f"{path.name} has an update. To merge it with your edits: filtlib update")
        elif conflicts_in(read_notebook(path)):
            lines.append(f'{path.name} has a conflict to settle: search it for "A conflict".')
    return lines


def without_an_original(course: Course) -> list[str]:
    return [
        f"{path.name} takes no updates, as filtlib cannot tell your edits from its own. For it to "
        f"take them from today on: filtlib edit {int(path.name[:2])}"
        for path in _taken(course)
        if not original_of(path).exists()
    ]


def update(course: Course) -> str:
    """Merge the installed filtlib's fixes into the lessons that were taken for editing."""
    waiting = unfinished(course)  # also finds a damaged notebook before any is changed
    behind = filter(_is_behind, _taken(course))
    lines = [str(take_update(path, as_shipped(path.name))) for path in behind] or waiting
    return "\n".join(lines + without_an_original(course)) or "Your lessons are up to date."
