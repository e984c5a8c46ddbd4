"""From an instructor's folder to the files that students get: the lessons, and `public/`."""

import os
import re
import tempfile
from copy import deepcopy
from pathlib import Path
from typing import Any
from urllib.parse import unquote

from filtlib import catalogs, own_course, syllabus
from filtlib.classroom.adoption import editing
from filtlib.classroom.adoption.adapting import adapt, as_shipped, left_out
from filtlib.classroom.cell_tags import FOLLOWS_THE_COURSE, LECTURE_SLIP, has_tag, tags_in
from filtlib.classroom.outputs import (
    code_cells,
    notebook_bytes,
    parse_notebook,
    read_notebook,
    run_afresh,
)
from filtlib.files import write_together
from filtlib.own_course import POSTED, PUBLIC, Course
from filtlib.practice.formulas import own_formulas
from filtlib.practice.own_problems import course_problems
from filtlib.practice.plans import read_plan
from filtlib.units import InputError
from filtlib.units.errors import pick

_TARGET = re.compile(r"""(?:\]\(<?|\b(?:src|href)=["'])([^)>"'#\n]+)""")


def _check_public(course: Course) -> None:
    if key := next((course.folder / PUBLIC).rglob("private/key.json"), None):
        raise InputError(
            f"Students would get the answers in {key.parent}. Move it out of {PUBLIC}/."
        )
    for path in own_course.public_files("*.toml"):
        for file in read_plan(path).problem_files:
            if not file.is_relative_to((course.folder / PUBLIC).resolve()):
                raise InputError(
                    f"{path} goes to students, but needs {file}, which does not. Move that into "
                    f"{PUBLIC}/, or the plan into plans/."
                )


def _check_links(course: Course, name: str, notebook: Any, given: set[str]) -> None:
    prose = "\n".join(cell.source for cell in notebook.cells if cell.cell_type == "markdown")
    for target in (unquote(x).strip().removeprefix("./") for x in _TARGET.findall(prose)):
        if target not in given and os.path.isfile(course.folder / target):  # noqa: PTH113
            raise InputError(
                f"{name} links to {target}, which students do not get. Move it into {PUBLIC}/, "
                "and change the link."
            )


def _check_tags(course: Course, notebooks: list[Any]) -> None:
    """A misspelt tag would hand out what it was meant to hide."""
    tags = {tag for notebook in notebooks for tag in tags_in(notebook)}
    for tag in course.hide:
        pick(dict.fromkeys(sorted({LECTURE_SLIP, *tags})), tag, "cell to hide with the tag")


def _takes_stored_outputs(notebook: Any, as_given: Any, own_names: set[str]) -> bool:
    """Give a lesson the shipped outputs, if nothing in this course can change them."""
    cells = code_cells(notebook)
    given = code_cells(as_given) if as_given else []
    if [cell.source for cell in cells] != [cell.source for cell in given]:
        return False
    for cell, original in zip(cells, given, strict=True):
        if has_tag(cell, FOLLOWS_THE_COURSE) or any(name in cell.source for name in own_names):
            return False
        cell.update(outputs=original.outputs, execution_count=original.execution_count)
    notebook.metadata.pop("widgets", None)
    return True


def _run(course: Course, notebooks: dict[str, Any], files: dict[str, bytes]) -> None:
    """Among the files that students get, so that a lesson which needs another fails here."""
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        write_together({Path(scratch, name): content for name, content in files.items()})
        for name, notebook in notebooks.items():
            try:
                outcome = f"with only the lessons and {PUBLIC}/ beside it. Nothing was written"
                run_afresh(notebook, Path(scratch, name), outcome)
            except InputError as error:
                raise InputError(str(error).replace(scratch, str(course.folder))) from None


def finished_files(course: Course) -> dict[str, bytes]:
    """Each lesson whose outputs might be out of date is run. The instructor's files stay as is."""
    if waiting := editing.unfinished(course):
        raise InputError("\n".join(waiting))
    lessons = syllabus.lessons_of(course)
    with own_course.using(course.folder):
        _check_public(course)
        own_formulas()  # so that a fault in them is found here, and not by a student
        names = {*course_problems(), *catalogs.own("figures"), *catalogs.own("explorers")}
    files = {POSTED: course.as_posted().encode()} | course.public()
    given, notebooks = {}, {}
    for number, lesson in lessons.items():
        name, path = lesson.file, course.folder / lesson.file
        if number not in course.own:
            given[name] = parse_notebook(as_shipped(name), path)
        notebooks[name] = read_notebook(path) if path.exists() else deepcopy(given[name])
    _check_tags(course, list(notebooks.values()))
    absent = left_out(lessons) | {x.name for x in course.folder.glob("*.ipynb")} - notebooks.keys()
    stale = {}
    for lesson, (name, notebook) in zip(lessons.values(), notebooks.items(), strict=True):
        adapt(notebook, lesson, lessons, course.hide, absent)
        _check_links(course, name, notebook, {*files, *notebooks})
        if not _takes_stored_outputs(notebook, given.get(name), names):
            stale[name] = notebook
    _run(course, stale, files)
    return files | {name: notebook_bytes(notebook) for name, notebook in notebooks.items()}
