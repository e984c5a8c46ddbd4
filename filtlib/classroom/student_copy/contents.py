"""What a student's copy should hold: the lessons of its course, the data and the manual."""

from pathlib import Path

from filtlib import own_course, syllabus
from filtlib.classroom.adoption.adapting import as_shipped, left_out, without_links_to
from filtlib.classroom.adoption.editing import STARTER
from filtlib.classroom.adoption.packing import COURSE_FILE, read_source, zipped
from filtlib.classroom.merging import KEPT
from filtlib.files import shipped, write_whole
from filtlib.own_course import POSTED, Course
from filtlib.units import InputError

_NOT_READ = {
    "*.csv": "This is a copy to look at. filtlib reads its own: a change here alters no lesson.",
    "assignments/*.toml": "This is a copy. To use it in place of the ready plan, give its path.",
}


def _beside_the_lessons(absent: set[str]) -> dict[str, bytes]:
    files, data = {}, shipped("data")
    notes = {path: words for kind, words in _NOT_READ.items() for path in data.glob(kind)}
    for path in sorted(data.rglob("*")):
        inside = path.relative_to(data)
        if path.is_file() and not {"__pycache__", STARTER} & set(inside.parts):
            note = f"# {notes[path]}\n" if path in notes else ""
            files[f"data/{inside.as_posix()}"] = note.encode() + path.read_bytes()
    for path in sorted(shipped("docs").glob("*.md")):
        page = without_links_to(absent, path.read_bytes().decode())
        files[f"docs/{path.name}"] = page.replace("](../notebooks/", "](../").encode()
    return files


def _described(course: Course) -> str:
    return f"{course.title}, as posted on {course.posted:%d %b %Y at %H:%M}"


def _newest(folder: Path, source: Path | None) -> tuple[Course, dict[str, bytes], str]:
    """The course that is given, unless the copy has a later one. It is kept for the next start."""
    kept = folder / KEPT / COURSE_FILE
    if source is None:
        if not kept.exists():
            raise InputError(f"{folder} has lost its course. Add --course and the posted file.")
        course, files = read_source(kept)
        return course, files, ""
    course, files = read_source(source)
    if kept.exists() and (folder / POSTED).exists():
        had = own_course.read_course(folder)
        if had.title != course.title:
            raise InputError(
                f"{folder} is a copy of {had.title}. Name another folder for {course.title}. If "
                f"that is the same course with a new title, delete {POSTED} there, and try again."
            )
        if had.posted and course.posted and had.posted > course.posted:
            return *read_source(kept), f" {source.name} is older, and was not used."
    write_whole(kept, zipped(files))
    is_a_preview = (source / own_course.FILE).is_file()
    return course, files, " What you edit in this copy is no part of your course." * is_a_preview


def contents_of(folder: Path, source: Path | None) -> tuple[dict[str, bytes], str]:
    """Each file by its name in `folder`, and a line that says which course this is."""
    if source is None and not any((folder / x).exists() for x in (POSTED, f"{KEPT}/{COURSE_FILE}")):
        names = sorted(path.name for path in shipped("notebooks").glob("*.ipynb"))
        return {name: as_shipped(name) for name in names} | _beside_the_lessons(set()), ""
    course, files, remark = _newest(folder, source)
    absent = left_out(syllabus.lessons_of(course))
    return files | _beside_the_lessons(absent), f"It is {_described(course)}.{remark}"
