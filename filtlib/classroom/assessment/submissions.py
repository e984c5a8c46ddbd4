"""Reading what students hand in. A notebook is only ever parsed as data, never run."""

import io
import itertools
import json
import re
import time
import zipfile
import zlib
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path, PurePosixPath
from typing import IO, Any

from filtlib import limits
from filtlib.classroom.assessment.handouts import HANDOUT_VERSION
from filtlib.classroom.assessment.progress_line import counted
from filtlib.classroom.assessment.web_forms import ANSWERS_FORMAT, ANSWERS_VERSION
from filtlib.classroom.assessment.written_answers import written_in
from filtlib.practice.answer_sheet import RECORD_VERSION
from filtlib.units import InputError

LARGEST_FILE = limits.SUBMISSION.most
_SHEET = re.compile(r'assignment="(?P<assignment>\w+)",\s*student="(?P<student>\w+)"')
# In a notebook, or in a page that was exported from one.
_TOKEN = re.compile(rb'student(?:=\\?"|": ?"|</span>.{0,99}?(?:"|&quot;|&#34;))([0-9a-f]{16})\b')
_JUNK = re.compile(r"\..*|__MACOSX|Thumbs\.db|desktop\.ini")
_NOT_NOTEBOOKS = {
    rb"%PDF": "a PDF, not the notebook itself",
    rb"(?i)(\xef\xbb\xbf)?\s*<(!doctype html|html)": "a web page (HTML), not the saved answers",
    rb"\x89PNG|\xff\xd8\xff": "a picture, not the notebook itself",
    rb"(?s)(?!\s*\{).*\nhomework = practice": "a Python script, not the notebook itself",
}

_MOST_IN_OWN_ZIP = 50
_SINGLE = (".ipynb", ".txt")

Opener = Callable[[], IO[bytes]]
# A name, a way to open it, and when it was saved.
File = tuple[str, Opener, float]


@dataclass(frozen=True)
class Submission:
    """One file. `fault` says why it could not be read, and `doubts` what in it was not marked.

    `time` is when an answer was last run, and `saved` when the file was, as far as is known.
    `writer` is the name that was typed into the class's form, and `downloaded_as` the file's
    name within its download. `beside` names the other files in a student's own zip.
    """

    file: str
    assignment: str = ""
    token: str = ""
    answers: dict[str, str] = field(default_factory=dict)
    doubts: Sequence[tuple[str, str]] = ()
    time: str = ""
    fault: str = ""
    saved: float = 0
    writer: str = ""
    downloaded_as: str = ""
    beside: tuple[str, ...] = ()

    @property
    def filled(self) -> set[tuple[str, str]]:
        return {pair for pair in self.answers.items() if pair[1]}


def opener_of(path: Path) -> Opener:
    return lambda: path.open("rb")


def _wanted(name: str) -> bool:
    return not any(_JUNK.fullmatch(part) and part != ".." for part in PurePosixPath(name).parts)


def _members(archive: zipfile.ZipFile, name: object) -> list[File]:
    members = sorted(archive.infolist(), key=lambda member: member.filename)
    limits.SUBMISSIONS.check(len(members), name)
    limits.UNPACKED.check(sum(member.file_size for member in members), name)
    return [
        (member.filename, partial(archive.open, member), time.mktime((*member.date_time, 0, 0, -1)))
        for member in members
        if not member.is_dir() and _wanted(member.filename)
    ]


@contextmanager
def submitted_files(source: Path) -> Iterator[list[File]]:
    """Each file in a folder or a zip. Nothing is unpacked to disk."""

    def on_disk(name: str, path: Path) -> File:
        return name, opener_of(path), path.stat().st_mtime

    if source.is_dir():
        found = (path for path in source.rglob("*") if path.is_file())
        paths = list(itertools.islice(found, limits.SUBMISSIONS.most + 1))
        limits.SUBMISSIONS.check(len(paths), source)
        named = sorted((path.relative_to(source).as_posix(), path) for path in paths)
        yield [on_disk(name, path) for name, path in named if _wanted(name)]
    elif source.suffix.casefold() in _SINGLE and source.is_file():
        yield [on_disk(source.name, source)]
    elif zipfile.is_zipfile(source):
        try:
            archive = zipfile.ZipFile(source)
        except (zipfile.BadZipFile, NotImplementedError) as error:
            raise InputError(f"{source} is a damaged zip ({error}). Download it again.") from None
        with archive:
            yield _members(archive, source)
    elif source.exists():
        raise InputError(f"{source} is not a folder, a notebook or a whole zip file.")
    else:
        raise InputError(f"There is no folder or zip file {source}.")


def _from_notebook(name: str, notebook: Any) -> Submission:
    written = written_in(notebook["cells"])
    records = written.records
    # Some editors drop a notebook's metadata, so each record says whose it is too.
    whose: Any = records[0] if records else notebook.get("metadata", {}).get("filtlib")
    sheets = (_SHEET.search("".join(cell["source"])) for cell in notebook["cells"])
    whose = whose or next((x.groupdict() | {"version": 1} for x in sheets if x), None)
    if not whose:
        return Submission(name, fault="a notebook, but not a filtlib homework")
    assignment, token = str(whose["assignment"]), str(whose["student"])
    if whose["version"] > (RECORD_VERSION if records else HANDOUT_VERSION):
        return Submission(name, token=token, fault="from a newer filtlib")
    if len({(record["assignment"], record["student"]) for record in records}) > 1:
        return Submission(name, fault="a notebook whose answers come from more than one handout")
    last_run = max((str(record["time"]) for record in records), default="")
    return Submission(name, assignment, token, written.answers, written.doubts, last_run)


def _from_form(name: str, saved: Any) -> Submission:
    token = str(saved["student"])
    if saved["version"] > ANSWERS_VERSION:
        return Submission(name, token=token, fault="from a newer filtlib")
    answers = {str(part): str(text).strip() for part, text in saved["answers"].items()}
    when, writer = str(saved["time"]), str(saved["name"])
    return Submission(name, str(saved["assignment"]), token, answers, time=when, writer=writer)


def _from_zip(name: str, content: bytes) -> Submission:
    """A student's own zip serves if it holds one handout."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        members = _members(archive, name)
        notebooks = [file for file in members if file[0].endswith(_SINGLE)]
        if "[Content_Types].xml" in archive.namelist():
            return Submission(name, fault="an Office file, not the notebook itself")
        if len(notebooks) <= _MOST_IN_OWN_ZIP:
            inner = [
                read_submission(f"{name}/{x}", opener, within=True) for x, opener, _ in notebooks
            ]
            if len(handouts := [found for found in inner if not found.fault]) == 1:
                note = ("", "it came in a zip of its own, and was marked from there")
                beside = tuple(f"{name}/{x}" for x, *_ in members if not x.endswith(_SINGLE))
                return replace(handouts[0], doubts=[*handouts[0].doubts, note], beside=beside)
    return Submission(name, fault="a zip that does not hold just one homework: unpack it")


def read_submission(name: str, opener: Opener, within: bool = False) -> Submission:
    """Whatever the file holds, this returns: one bad file must not stop a batch."""
    content = b""
    try:
        with opener() as file:
            content = file.read(LARGEST_FILE + 1)
        if len(content) > LARGEST_FILE:
            fault = f"over the limit of {limits.SUBMISSION.words}"
        elif content.startswith(b"PK") and not within:
            return _from_zip(name, content)
        else:
            parsed = json.loads(content)
            return (_from_form if parsed.get("format") == ANSWERS_FORMAT else _from_notebook)(
                name, parsed
            )
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
        kinds = (kind for start, kind in _NOT_NOTEBOOKS.items() if re.match(start, content))
        fault = next(kinds, "damaged, or not a notebook")
    except (OSError, RuntimeError, EOFError, zipfile.BadZipFile, zlib.error):
        fault = "a file that could not be opened"
    token = _TOKEN.search(content)
    return Submission(name, token=token[1].decode() if token else "", fault=fault)


def read_all(sources: Sequence[str | Path]) -> list[Submission]:
    handed_in = []
    for source in map(Path, sources):
        with submitted_files(source) as files:
            if not files:
                raise InputError(f"{source} holds no files.")
            within = f"{source.name}/" if len(sources) > 1 and source.suffix not in _SINGLE else ""
            handed_in += [
                replace(read_submission(within + name, opener), saved=saved, downloaded_as=name)
                for name, opener, saved in counted(files, "Reading")
            ]
    return handed_in
