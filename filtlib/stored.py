"""JSON files that carry their format's version."""

import json
from pathlib import Path
from typing import Any

from filtlib import limits
from filtlib.files import write_whole
from filtlib.units import InputError

__all__: list[str] = []


def as_json(kind: str, version: int, content: dict[str, Any]) -> str:
    record = {"format": kind, "version": version, **content}
    # Half of a surrogate pair, typed by a student, has no UTF-8 form.
    return (
        json.dumps(record, indent=1, ensure_ascii=False).encode("utf-8", "replace").decode() + "\n"
    )


def save(path: Path, kind: str, version: int, content: dict[str, Any]) -> None:
    write_whole(path, as_json(kind, version, content))


def load(path: Path, kind: str, newest: int) -> dict[str, Any]:
    return parse(limits.RECORD.read(path), path, kind, newest)


def parse(content: bytes, path: Path, kind: str, newest: int) -> dict[str, Any]:
    try:
        record = limits.parsed(json.loads, content.decode("utf-8-sig"), path)
        version = int(record["version"]) if record["format"] == kind else None
    except InputError:
        raise
    except (ValueError, KeyError, TypeError, OverflowError):
        version = None
    if version is None:
        raise InputError(f"{path} is damaged, or is not a {kind} file. It was left as it is.")
    if version > newest:
        raise InputError(f"{path} was written by a newer filtlib. Update filtlib to open it.")
    return record
