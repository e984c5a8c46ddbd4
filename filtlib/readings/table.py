"""The one table reader: any source in, sheets of cells out."""

import difflib
import os
import re
from pathlib import Path
from typing import Any

from filtlib import limits
from filtlib.readings.delimited import decode, read_text
from filtlib.readings.sheet import Cell, Formatted, Sheet, as_cell, cell_text, check_size, trimmed
from filtlib.units import InputError

__all__ = ["Cell", "Formatted", "Sheet", "cell_text", "read_sheets"]

_OTHER_FORMATS = {
    b"\xd0\xcf\x11\xe0": "an old Excel file (.xls), or has a password",
    b"%PDF": "a PDF",
    b"\x89PNG": "a picture",
    b"\xff\xd8\xff": "a picture",
}


def read_sheets(source: Any, *, encoding: str | None = None) -> list[Sheet]:
    r"""The sheets of a table that hold anything: at least one, or an `InputError`.

    `source` is a path, bytes, an open file, pasted text (with a line break in it) or a pandas
    DataFrame. The kind of file is told from its content, not from its name.

    >>> [sheet] = read_sheets("id;mark\n007;1,5")
    >>> sheet.rows, sheet.how
    ([('id', 'mark'), ('007', '1,5')], 'text, separated by semicolons')
    """
    if hasattr(source, "columns") and hasattr(source, "itertuples"):
        file, sheets = "the DataFrame", [_read_frame(source)]
    elif isinstance(source, str) and _is_pasted(source):
        file = "the pasted text"
        check_size(file, len(source))
        sheets = [read_text(source, file)]
    else:
        file, content = _content(source)
        check_size(file, len(content))
        sheets = _read_content(content, file, encoding)
    filled = [sheet for sheet in sheets if any(sheet.read())]
    if not filled:
        raise InputError(f"There is nothing in {file}.")
    return filled


def _is_pasted(text: str) -> bool:
    # In "C:\new\run.csv", Python has already turned \n and \r into line breaks.
    return bool(re.search("[\r\n]", text)) and not re.fullmatch(r"[A-Z]:[^,;]{,250}\.\w+", text)


def _content(source: Any) -> tuple[str, bytes | str]:
    if isinstance(source, bytes | bytearray | memoryview):
        return "the file", bytes(source)
    if isinstance(source, str | os.PathLike):
        # Windows' "Copy as path" adds the quotation marks.
        return _read_path(os.fsdecode(source).strip('"'))
    if hasattr(source, "read"):
        try:
            content = source.read(limits.TABLE.most + 1)
        except UnicodeError:
            raise InputError("The open file cannot be decoded. Give its path instead.") from None
        return Path(str(getattr(source, "name", "the file"))).name, content
    raise InputError(
        f"{source!r:.60} is not a table. Give a file's name, pasted text or a DataFrame."
    )


def _read_path(name: str) -> tuple[str, bytes]:
    path = Path(os.path.expanduser(name))  # noqa: PTH111 (pathlib's raises on "~$run.xlsx")
    try:
        with path.open("rb") as file:
            size = os.fstat(file.fileno()).st_size
            check_size(path.name, size)
            return path.name, file.read(size or limits.TABLE.most + 1)
    except InputError:
        raise
    except (OSError, ValueError) as error:
        raise InputError(f"Cannot open {name!r:.200}. {_likely_cause(path, error)}") from None


def _likely_cause(path: Path, error: Exception) -> str:
    if re.search(r"[\x00-\x1f]", str(path)):
        return 'Put an r before a path with backslashes, as in r"C:\\lab\\run.xlsx".'
    try:
        if path.is_dir():
            return "It is a folder: name a file in it."
        names = [other.name for other in path.parent.iterdir()]
    except OSError:
        names = []
    if isinstance(error, PermissionError):
        return "If it is open in Excel, close it there."
    near = difflib.get_close_matches(path.name, names, n=1)
    fix = f"Did you mean {near[0]!r}?" if near else "Give its full path, or move it to this folder."
    return f"There is no such file. {fix}"


def _read_content(content: bytes | str, file: str, encoding: str | None) -> list[Sheet]:
    if isinstance(content, str):
        return [read_text(content, file)]
    if content.startswith((b"PK\x03\x04", b"PK\x05\x06")):
        from filtlib.readings.workbook import read_workbook

        return read_workbook(content, file)
    for start, kind in _OTHER_FORMATS.items():
        if content.startswith(start):
            raise InputError(f"{file} is {kind}. Save the table as .xlsx or CSV.")
    text, how = decode(content, file, encoding)
    return [read_text(text, file, how)]


def _read_frame(frame: Any) -> Sheet:
    check_size("the DataFrame", rows=len(frame))
    if any(frame.index.names) or frame.index.dtype.kind not in "iu":
        frame = frame.reset_index(allow_duplicates=True)
    levels = range(frame.columns.nlevels) if frame.columns.dtype.kind != "i" else ()
    headers = [frame.columns.get_level_values(level) for level in levels]
    body = frame.astype(object).where(frame.notna(), None).itertuples(index=False, name=None)
    rows = [trimmed(map(as_cell, row)) for part in (headers, body) for row in part]
    return Sheet("the DataFrame", "", "pandas DataFrame", lambda: rows)
