"""A student's own copy of the course."""

import hashlib
import os
import subprocess
import sys
from collections import defaultdict
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import quote

from filtlib import own_course, stored, syllabus
from filtlib.classroom.merging import Merged, original_of, take_update
from filtlib.classroom.student_copy.contents import contents_of
from filtlib.files import shipped, write_together, write_whole
from filtlib.practice import progress
from filtlib.units import InputError

RECORD = ".filtlib-course.json"
_FORMAT = "filtlib-course"


@dataclass(frozen=True)
class CourseCopy:
    """What `copy_course` did.

    Of the edited files that have a newer version, those `merged` took it and those `kept` did not.
    Of the files that have left the course, those `left` were edited and those `removed` were not.
    """

    folder: Path
    added: tuple[str, ...]
    updated: tuple[str, ...]
    kept: tuple[str, ...]
    merged: tuple[Merged, ...] = ()
    removed: tuple[str, ...] = ()
    left: tuple[str, ...] = ()
    about: str = ""

    def __str__(self) -> str:
        lines = [f"Your copy of the course is in {self.folder}", self.about]
        if self.added:
            lines.append(f"Added {len(self.added)} file{'s' * (len(self.added) > 1)}.")
        for words, names in (
            ("Updated, as you had not changed them", self.updated),
            ("Removed, as they are not in the course and you had not changed them", self.removed),
            ("These are not in the course, and yours were kept", self.left),
            ("These have newer versions, and yours were kept", self.kept),
        ):
            if listed := [name for name in names if name != own_course.POSTED]:
                lines.append(f"{words}: {', '.join(listed)}")
        if self.kept:
            lines.append("To get a newer version too, rename your file and start again.")
        return "\n".join(filter(None, [*lines, *map(str, self.merged)]))


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def _bring(target: Path, content: bytes, as_copied: str | None) -> str | Merged | None:
    """Bring one file up to date, and say what became of it."""
    newest, original = _digest(content), original_of(target)
    mine = _digest(target.read_bytes()) if target.exists() else None
    originals = {original: content} if target.suffix == ".ipynb" else {}
    if mine is not None and newest in (mine, as_copied):
        if originals and not (original.exists() and newest == as_copied):
            write_whole(original, content)
        return None
    if mine in (None, as_copied):
        write_together({**originals, target: content})
        return "added" if mine is None else "updated"
    if originals and original.exists():
        with suppress(InputError):  # it is not a notebook any more
            return take_update(target, content)
    return "kept"


def copy_course(
    folder: str | Path = "my-course", *, course: str | Path | None = None
) -> CourseCopy:
    """Make or update a copy of the course. An edited lesson takes an update, and keeps its edits.

    `course` is the file that an instructor posted, or a course's folder. A copy remembers it.
    """
    folder = Path(folder).expanduser().resolve()
    if folder.exists() and not folder.is_dir():
        raise InputError(f"{folder} is a file. Name a folder for your copy of the course.")
    source = None if course is None else Path(course).expanduser().resolve()
    is_a_source = folder in (source, shipped("notebooks"), shipped("notebooks").parent)
    if is_a_source or (folder / own_course.FILE).exists():
        raise InputError(f"{folder} holds the course's originals. Name another folder.")
    record = folder / RECORD
    try:
        as_copied = stored.load(record, _FORMAT, 1)["files"] if record.exists() else {}
    except InputError as error:
        raise InputError(f"{error} Deleting it loses none of your work.") from None
    files, about = contents_of(folder, source)
    done: dict[str, list[str]] = defaultdict(list)
    merged = []
    try:
        for name, content in files.items():
            outcome = _bring(folder / name, content, as_copied.get(name))
            if isinstance(outcome, Merged):
                merged.append(outcome)
            elif outcome:
                done[outcome].append(name)
            if outcome != "kept":
                as_copied[name] = _digest(content)
        for name in sorted(as_copied.keys() - files.keys()):
            path, digest = folder / name, as_copied.pop(name)
            if path.is_file() and path.resolve().is_relative_to(folder):
                is_theirs = _digest(path.read_bytes()) != digest
                done["left" if is_theirs else "removed"].append(name)
                if not is_theirs:
                    path.unlink()
    finally:
        stored.save(record, _FORMAT, 1, {"files": as_copied})
    lists = {x: tuple(done[x]) for x in ("added", "updated", "kept", "removed", "left")}
    return CourseCopy(folder, **lists, merged=tuple(merged), about=about)


def last_lesson(folder: Path) -> str:
    """The lesson that was last saved or answered in, or else the first."""
    with own_course.using(folder if own_course.holds_a_course(folder) else None):
        there = (x.file for x in syllabus.lessons().values() if (folder / x.file).exists())
        first = next(there, "")
    times: dict[str, float] = {}
    with suppress(InputError, OSError, KeyError):
        for name, digest in stored.load(folder / RECORD, _FORMAT, 1)["files"].items():
            path = folder / name
            if path.suffix == ".ipynb" and path.exists() and _digest(path.read_bytes()) != digest:
                times[name] = path.stat().st_mtime
    with suppress(InputError, OSError):
        place = progress.read(folder / progress.FILE).place
        if (folder / place).is_file():
            times[place] = max(times.get(place, 0), (folder / progress.FILE).stat().st_mtime)
    return max(times, key=times.__getitem__, default=first)


def open_lab(folder: str | Path = "my-course", options: Sequence[str] = ()) -> int:
    """Run JupyterLab in a copy of the course, where the student last worked, until it stops."""
    command = [
        sys.executable,
        "-m",
        "jupyterlab",
        f"--LabApp.default_url=/lab/tree/{quote(last_lesson(Path(folder).expanduser()))}",
        "--FileContentsManager.pre_save_hook=filtlib.classroom.outputs.before_save",
        *options,
    ]
    # Without this, a kernel left by another installation can take the place of ours.
    environment = os.environ | {"JUPYTER_PREFER_ENV_PATH": "1"}
    with subprocess.Popen(command, cwd=Path(folder).expanduser(), env=environment) as lab:
        while True:
            try:
                return lab.wait()
            except KeyboardInterrupt:
                continue  # JupyterLab gets Ctrl+C too, and asks before it stops
