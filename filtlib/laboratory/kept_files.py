"""Uploads, kept under their own names so that they outlast the kernel."""

import io
import re
from contextlib import suppress
from itertools import count
from pathlib import Path

from filtlib.files import write_whole
from filtlib.readings.questions import Question
from filtlib.readings.table import read_sheets

_RESERVED = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\.|$)", re.IGNORECASE)


def file_name(text: str) -> str:
    """A name that is one harmless file on every system."""
    name = re.sub(r'[\x00-\x1f\ud800-\udfff<>:"/\\|?*]', "_", text)[-60:].strip(". ") or "upload"
    return f"_{name}" if _RESERVED.match(name) else name


def named(name: str, content: bytes) -> io.BytesIO:
    """For a reader, whose messages then name the file."""
    file = io.BytesIO(content)
    file.name = name
    return file


def keep(folder: Path, name: str, content: bytes) -> Path:
    """Keep a table, beside any other of that name. What is no table is refused."""
    wanted = folder / file_name(name)
    with suppress(Question):
        read_sheets(named(wanted.name, content))
    names = (wanted.with_stem(f"{wanted.stem} ({n})") if n > 1 else wanted for n in count(1))
    path = next(p for p in names if not p.exists() or p.read_bytes() == content)
    write_whole(path, content)
    return path
