"""The sheets of an XLSX workbook, each read only when it is wanted.

openpyxl finds the sheets and knows the formats. Its own reader of cells keeps every empty row,
hides which rows are hidden, and loads all the text of all the sheets first.
"""

import datetime as dt
import io
import re
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from itertools import islice, repeat
from typing import Any
from xml.etree.ElementTree import Element, XMLPullParser, fromstring

from openpyxl.reader.excel import ExcelReader
from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format, is_timedelta_format
from openpyxl.utils import column_index_from_string
from openpyxl.utils.datetime import from_excel, from_ISO8601
from openpyxl.xml.constants import ARC_STYLE, SHARED_STRINGS, SHEET_MAIN_NS

from filtlib.readings.sheet import Cell, Formatted, Row, Sheet, as_cell, check_size
from filtlib.units import InputError

_ROW, _VALUE, _FORMULA, _INLINE, _ITEM, _TEXT, _RUN = (
    f"{{{SHEET_MAIN_NS}}}{tag}" for tag in ("row", "v", "f", "is", "si", "t", "r")
)
_WITHOUT_SECONDS = {"h:mm", "hh:mm", "[h]:mm", "[hh]:mm", "h:mm;@", "hh:mm;@"}
_NOT_EMPTY_ROWS = re.compile(rb"<(?:v|f|is|/sheetData)")
_LARGE = 100_000
_LONGEST_ELEMENT = 5_000_000


@contextmanager
def _as_damage(file: str) -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except Exception:  # a damaged archive fails in many ways, and all mean the same to the reader
        raise InputError(
            f"{file} is damaged, or is not an Excel workbook. "
            "Open it in your spreadsheet program and save it as .xlsx or CSV."
        ) from None


def _elements(archive: Any, path: str, tag: str) -> Iterator[Element]:
    parser: Any = XMLPullParser()
    size, held, rest = 1024, 0, b""
    with archive.open(path) as part:
        while (more := part.read(size := min(2 * size, 65536))) or rest:
            piece, start, rest = (rest + more).rpartition(b'<row r="')
            piece, rest = (piece, start + rest) if piece else (start + rest, b"")
            # Heights or colours set down to the last row make a million rows with nothing in them.
            if rest and piece.startswith(start) and not _NOT_EMPTY_ROWS.search(piece):
                continue
            parser.feed(piece)
            held += len(piece)
            for _, element in parser.read_events():
                if element.tag == tag:
                    yield element
                    element.clear()
                    held = 0
                elif element.tag.endswith("}sheetData"):
                    return
            if held > _LONGEST_ELEMENT:
                raise ValueError(path)
    parser.close()


def _text(element: Element) -> str:
    runs = [element, *element.findall(_RUN)]
    return "".join(run.findtext(_TEXT, "") for run in runs).replace("x005F_", "").strip()


def _as_typed(value: Any) -> Any:
    """Excel takes a typed 1:30 for an hour and a half. As text, the header can still say mm:ss."""
    if isinstance(value, dt.time) and not (value.second or value.microsecond):
        return f"{value.hour}:{value.minute:02}"
    if isinstance(value, dt.timedelta) and not value.total_seconds() % 60:
        return "{:.0f}:{:02.0f}".format(*divmod(value.total_seconds() / 60, 60))
    return value


class _Book:
    def __init__(self, content: bytes, file: str) -> None:
        reader: Any = ExcelReader(io.BytesIO(content), read_only=True, keep_links=False)
        self.file, self.archive = file, reader.archive
        unpacked = sum(part.file_size for part in self.archive.infolist())
        check_size(file, unpacked, state=" once unpacked")
        reader.read_manifest()
        reader.read_workbook()
        self.epoch, self.parts = reader.wb.epoch, list(reader.parser.find_sheets())
        shared = reader.package.find(SHARED_STRINGS)
        self.unread = _elements(self.archive, shared.PartName[1:], _ITEM) if shared else iter(())
        self.strings: list[str] = []
        styled = ARC_STYLE in reader.valid_files
        styles = fromstring(self.archive.read(ARC_STYLE) if styled else "<none/>")
        codes = {str(number): code for number, code in BUILTIN_FORMATS.items()}
        for own in styles.findall("{*}numFmts/*"):
            codes[own.attrib["numFmtId"]] = own.attrib["formatCode"]
        self.formats = {
            str(number): codes.get(style.get("numFmtId", "0"), "General")
            for number, style in enumerate(styles.findall("{*}cellXfs/*"))
        }
        self.dates = set(filter(is_date_format, set(self.formats.values())))

    def sheets(self) -> Iterator[Sheet]:
        for entry, link in self.parts:
            if link.Type.endswith("/worksheet"):
                unseen: set[int] = set()
                yield Sheet(
                    self.file,
                    entry.name,
                    "Excel workbook",
                    partial(self.rows, link.target, entry.name, unseen),
                    hidden=entry.state != "visible",
                    large=self.archive.getinfo(link.target).file_size > _LARGE,
                    unseen=unseen,
                )

    def rows(self, path: str, name: str, unseen: set[int]) -> Iterator[Row]:
        number = given = extent = 0
        place = f"{self.file}, sheet {name!r}"
        with _as_damage(self.file):
            for element in _elements(self.archive, path, _ROW):
                number = int(float(element.get("r", number + 1)))
                if not (row := self.row(element)):
                    continue
                if number <= given:
                    raise ValueError(number)
                # A stray cell far to the right or far down costs little in the file, and much here.
                check_size(place, rows=number, cells=(extent := extent + len(row)))
                if element.get("hidden") in ("1", "true"):
                    unseen.add(number)
                yield from repeat((), number - given - 1)
                yield row
                given = number

    def row(self, element: Element) -> Row:
        row: list[Cell] = []
        column = 0
        for cell in element:
            letters = cell.get("r", "").rstrip("0123456789")
            column = column_index_from_string(letters) if letters else column + 1
            if (value := self.cell(cell)) != "":
                row += [""] * (column - len(row))
                row[column - 1] = value
        return tuple(row)

    def cell(self, cell: Element) -> Cell:
        kind, text = cell.get("t", "n"), cell.findtext(_VALUE)
        if kind == "inlineStr":
            return "".join(map(_text, cell.findall(_INLINE)))
        if not text:
            # A formula that was never calculated must not pass for an empty cell.
            formula = cell.findtext(_FORMULA)
            return "" if formula is None or kind != "n" else f"={formula}"
        if kind == "n":
            return self.number(text, self.formats.get(cell.get("s", "0"), "General"))
        if kind == "s":
            wanted = max(int(text) + 1 - len(self.strings), 0)
            self.strings += map(_text, islice(self.unread, wanted))
            return self.strings[int(text)]
        return as_cell(from_ISO8601(text) if kind == "d" else text == "1" if kind == "b" else text)

    def number(self, text: str, style: str) -> Cell:
        value = as_cell(int(text) if text.isdigit() else float(text))
        if style == "General" or not isinstance(value, float):
            return value
        if style not in self.dates:
            return Formatted.of(value, style)
        try:
            moment = from_excel(value, self.epoch, timedelta=is_timedelta_format(style))
        except (OverflowError, ValueError):
            return "#VALUE!"
        return as_cell(_as_typed(moment) if style in _WITHOUT_SECONDS else moment)


def read_workbook(content: bytes, file: str) -> list[Sheet]:
    with _as_damage(file), warnings.catch_warnings():
        # openpyxl warns of extensions that it drops, which do not touch the values.
        warnings.simplefilter("ignore")
        return list(_Book(content, file).sheets())
