"""The commands that copy, run and publish a course."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from filtlib import classroom, own_course
from filtlib.cli.commands import Command, writes
from filtlib.units import InputError

_MY_COURSE = Path("my-course")


def open_course(
    folder: Path, copy_only: bool, course: Path | None, jupyter: Sequence[str] = ()
) -> int:
    from filtlib.classroom.student_copy.copying import RECORD

    if folder == _MY_COURSE and Path(RECORD).is_file() and not folder.exists():
        folder = Path()  # JupyterLab's terminal starts inside the copy
    if course is None and (folder.expanduser() / own_course.FILE).is_file():
        print(f"{folder.resolve()} is an instructor's folder, so nothing was copied.", flush=True)
    else:
        here = Path.cwd() if Path(own_course.FILE).is_file() else None
        print(classroom.copy_course(folder, course=course or here), flush=True)
    return 0 if copy_only else classroom.open_lab(folder, jupyter)


def _build(course: Path | None, **options: Any) -> int:
    print(classroom.build(course=course or own_course.folder_here(), **options))
    return 0


def _own() -> own_course.Course:
    course = own_course.active()
    if course is None or course.posted:
        raise InputError(
            f"Run this in the folder that has your {own_course.FILE}. To start one: filtlib "
            "new-course FOLDER. To update a student's copy: filtlib lab"
        )
    return course


def _new_course(folder: Path, title: str) -> int:
    from filtlib.classroom.adoption.editing import new_course

    print(new_course(folder, title))
    return 0


def _edit(lessons: list[int]) -> int:
    from filtlib.classroom.adoption.editing import edit

    print(edit(_own(), lessons))
    return 0


def _update() -> int:
    from filtlib.classroom.adoption.editing import unfinished, update

    print(update(_own()))
    return 1 if unfinished(_own()) else 0


def _pack(out: Path | None) -> int:
    from filtlib.classroom.adoption.packing import pack

    print(pack(_own(), out))
    return 0


def _refresh(notebooks: list[Path]) -> int:
    for path in notebooks:
        classroom.refresh(path)
        print(f"Ran {path}", flush=True)
    return 0


def _preview(site: Path, port: int, no_browser: bool) -> int:
    from filtlib.classroom.publishing.previewing import preview

    preview(site, port, not no_browser)
    return 0


def add_to(command: Command) -> None:
    lab = command("lab", open_course, "open your own copy of the course in JupyterLab")
    lab.epilog = "Other options go to JupyterLab: for instance --no-browser or --port=8890."
    lab.add_argument("folder", nargs="?", type=Path, default=_MY_COURSE, metavar="DIR")
    lab.add_argument("--copy-only", action="store_true", help="make or update the copy, and stop")
    lab.add_argument("--course", type=Path, metavar="FILE", help="what your instructor posted")

    new = command("new-course", _new_course, "start a folder for a course of your own")
    new.add_argument("folder", type=Path, metavar="DIR")
    new.add_argument("--title", default="Filtration", help="(default Filtration)")

    edit = command("edit", _edit, "put lessons in your course's folder, for you to change")
    edit.add_argument("lessons", nargs="+", type=int, metavar="N", help="a lesson's number")

    command("update", _update, "merge filtlib's fixes into the lessons that you have edited")

    pack = command("pack", _pack, "make the one file that students need of your course")
    pack.add_argument("--out", type=Path, metavar="FILE", help="(default course.zip)")

    build = command("build", _build, "make the site and the slides")
    build.add_argument("--offline", action="store_true", help="need no other host for viewing")
    build.add_argument(
        "--course",
        type=Path,
        metavar="DIR",
        help="your own course or copy, to publish in place of the original",
    )
    writes(build)

    preview = command("preview", _preview, "serve a built site on this computer, and open it")
    preview.add_argument("site", nargs="?", type=Path, default=Path("site"), metavar="DIR")
    preview.add_argument("--port", type=int, default=8765, help="(default 8765)")
    preview.add_argument("--no-browser", action="store_true", help="only print its address")

    refresh = command("refresh", _refresh, "run lessons again and store their outputs")
    refresh.add_argument("notebooks", nargs="+", type=Path, metavar="NOTEBOOK")
