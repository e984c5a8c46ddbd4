"""The one file that an instructor posts, and reading a course from wherever it lies."""

import io
import re
import sys
import zipfile
import zlib
from pathlib import Path

from filtlib import limits, own_course, syllabus
from filtlib.classroom.adoption.course_warnings import warnings_about
from filtlib.classroom.adoption.student_files import finished_files
from filtlib.files import write_whole
from filtlib.own_course import NOTEBOOK, POSTED, PUBLIC, Course
from filtlib.units import InputError

COURSE_FILE = "course.zip"
_RECORD = re.compile(rf"(^|/){re.escape(POSTED)}$")
_PART = re.compile(rf"{re.escape(POSTED)}|{NOTEBOOK.pattern}|{PUBLIC}(/[^./\\:][^/\\:]*)+")
_LARGEST = limits.Limit(500_000_000, "500 MB for a course")
_ADVICE = "Get it again from your instructor, who makes it with: filtlib pack"


def zipped(files: dict[str, bytes]) -> bytes:
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name, file in files.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o644 << 16
            archive.writestr(entry, file, zipfile.ZIP_DEFLATED)
    return content.getvalue()


def _unzipped(path: Path) -> dict[str, bytes]:
    """Only what a course has, even if it was unzipped and zipped again inside a folder."""
    try:
        with zipfile.ZipFile(path) as archive:
            _LARGEST.check(sum(entry.file_size for entry in archive.infolist()), path)
            top = [x.removesuffix(POSTED) for x in archive.namelist() if _RECORD.search(x)][0]
            inside = (x.removeprefix(top) for x in archive.namelist() if x.startswith(top))
            return {name: archive.read(top + name) for name in inside if _PART.fullmatch(name)}
    except (zipfile.BadZipFile, zlib.error, EOFError, LookupError, RuntimeError):
        raise InputError(f"{path} is damaged, or is not a course. {_ADVICE}") from None


def read_source(source: Path) -> tuple[Course, dict[str, bytes]]:
    """A course and its files for students: from a posted zip, that unzipped, or its own folder."""
    source = source.expanduser().resolve()
    if not source.exists():
        raise InputError(f"There is no file or folder {source}.")
    if source.name in (own_course.FILE, POSTED):
        source = source.parent
    if source.is_file():
        files = _unzipped(source)
    elif (course := own_course.read_course(source)).posted:
        found = [path for path in source.iterdir() if _PART.fullmatch(path.name)]
        files = {x.name: limits.LESSON.read(x) for x in found} | course.public()
    else:
        files = finished_files(course)
        sys.stderr.writelines(f"{line}\n" for line in warnings_about(course))
    course = own_course.parse_posted(files[POSTED], source / POSTED)
    lessons = [lesson.file for lesson in syllabus.lessons_of(course).values()]
    if missing := [name for name in lessons if name not in files]:
        raise InputError(f"{source} lacks {missing[0]}. {_ADVICE}")
    return course, {k: x for k, x in files.items() if k in lessons or not NOTEBOOK.fullmatch(k)}


def pack(course: Course, out: Path | None) -> str:
    """Write the file to post, and say what is in it and what is not."""
    out = (out or course.folder / COURSE_FILE).expanduser().resolve()
    try:
        if out.exists():
            _unzipped(out)
    except (InputError, OSError):
        raise InputError(f"{out} is something else. Name a new file, such as course.zip.") from None
    files = finished_files(course)
    if odd := [name for name in files if not _PART.fullmatch(name)]:
        raise InputError(f"Rename {odd[0]}: on Windows a file's name cannot have : or \\ in it.")
    _LARGEST.check(sum(map(len, files.values())), course.folder)
    write_whole(out, zipped(files))
    lessons = [
        f"{n:02}" + (" (yours)" if (course.folder / lesson.file).exists() else "")
        for n, lesson in syllabus.lessons_of(course).items()
    ]
    public = [name for name in files if name.startswith(f"{PUBLIC}/")]
    private = [
        path.name + "/" * path.is_dir()
        for path in sorted(course.folder.iterdir())
        if path != out and path.name not in (*files, PUBLIC) and not path.name.startswith(".")
    ]
    return "\n".join(
        [
            f"Post {out}",
            f"Its lessons: {', '.join(lessons)}",
            f"Its other files: {', '.join(public) or 'none'}",
            f"Not in it: {', '.join(private)}",
            *warnings_about(course),
            f'Students open it, and each later one, with: filtlib lab --course "{out.name}"',
        ]
    )
