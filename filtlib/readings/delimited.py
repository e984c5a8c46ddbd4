"""Tables in text: the encoding, the separator and the rows."""

import codecs
import csv
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from functools import partial
from itertools import islice

from filtlib import limits
from filtlib.readings.questions import Option, Question
from filtlib.readings.sheet import Cell, Row, Rows, Sheet, check_size, trimmed
from filtlib.units import InputError

# A rarer mark comes first: a file with semicolons may well hold decimal commas too.
_SEPARATORS = {"\t": "tabs", ";": "semicolons", "|": "bars", ",": "commas"}
_MARKS = (
    (codecs.BOM_UTF32_LE, "UTF-32"),
    (codecs.BOM_UTF32_BE, "UTF-32"),
    (codecs.BOM_UTF16_LE, "UTF-16"),
    (codecs.BOM_UTF16_BE, "UTF-16"),
)
_SCRIPTS = {
    "cp1252": "Western European",
    "cp1250": "Central European",
    "cp1251": "Cyrillic",
    "cp1253": "Greek",
    "cp1254": "Turkish",
    "cp932": "Japanese",
    "gb18030": "simplified Chinese",
    "cp949": "Korean",
    "cp950": "traditional Chinese",
}
ENCODINGS = [Option(f"{script} letters", {"encoding": name}) for name, script in _SCRIPTS.items()]
GUESSED = "(a guess)"
_NOT_IN_TEXT = [*map(chr, [*range(9), *range(14, 27)])]
_SAMPLE_LINES = 300
_LINES_AT_ONCE = 2000
_FIGURE = r"[-+]?(?:\d+(?:[.,]\d+)?(?:[eE][-+]?\d+)?|\d+(?::\d\d)+(?:\.\d+)?)"
_SPACED_FIGURES = re.compile(rf"{_FIGURE}(?: +{_FIGURE})+")
_WORD_AND_UNIT = re.compile(r'"([^"]*)"|(\S+(?: ?[(\[][^()\[\]]{0,40}[)\]]| / \S+)?)')


def decode(content: bytes, file: str, encoding: str | None) -> tuple[str, str]:
    """The text, and words that say how it was decoded."""
    name = encoding or _unicode_form(content)
    try:
        return content.decode(name), name
    except LookupError:
        raise InputError(f"There is no encoding {name!r}. Try one like 'cp1250'.") from None
    except ValueError:
        if name != "UTF-8" or encoding or content.startswith(codecs.BOM_UTF8):
            ask = f"{file} is not valid {name} text. Save it again as 'CSV UTF-8' if you can."
            marked = _unicode_form(content) != "UTF-8"
            raise Question(ask, [] if marked else ENCODINGS) from None
    name = _code_page(content)
    return content.decode(name, "replace"), f"{name} {GUESSED}"


def _unicode_form(content: bytes) -> str:
    for mark, name in _MARKS:
        if content.startswith(mark):
            return name
    start = content[:2000]
    for zeros, name in ((start[1::2], "UTF-16-LE"), (start[::2], "UTF-16-BE")):
        if zeros.count(0) > len(zeros) / 2:
            return name
    return "UTF-8"


def _code_page(content: bytes) -> str:
    # Western text has an accent here and there. Other scripts fill whole words with high bytes.
    if not re.search(rb"[\x80-\xff]{4}|[\x81\x8d\x8f\x90\x9d]", content):
        return "cp1252"
    try:
        from charset_normalizer import from_bytes
    except ImportError:  # a browser's Python does without it
        return "cp1252"
    lines = islice(re.finditer(rb"[\x80-\xff][^\r\n]{0,200}", content), _SAMPLE_LINES)
    best = from_bytes(b"\n".join(line[0] for line in lines), cp_isolation=[*_SCRIPTS][1:]).best()
    return best.encoding if best else "cp1252"


def _check_lines(text: str, file: str) -> None:
    """By leaps, and before any copy is made."""
    start, most = 0, limits.LINE.most
    while start + most < len(text):
        end = max(text.rfind(mark, start, start + most + 1) for mark in "\r\n")
        limits.LINE.check(most + (end < 0), file, "Is it a table, one row to a line?")
        start = end + 1


def read_text(text: str, file: str, encoding: str = "") -> Sheet:
    _check_lines(text, file)
    text = text.lstrip("\ufeff").rstrip("\x1a\0").replace("\r\n", "\n").replace("\r", "\n")
    check_size(file, rows=text.count("\n") + (not text.endswith("\n")))
    if any(mark in text for mark in _NOT_IN_TEXT) or re.match(r"\s*(<[!?a-z]+[ >]|{\\rtf)", text):
        raise InputError(f"{file} is not a table. Save it as CSV or as an Excel workbook (.xlsx).")
    if declared := re.match(r'"?sep=([^\n"])"?\n', text):
        separator, text = declared[1], text[declared.end() - 1 :]
    else:
        separator = _separator(text)
    check_size(file, cells=text.count(separator) - text.count("  ") * 2 * (separator == " "))
    rows = Rows(list(_spaced_rows(text))) if separator == " " else _rows(text, separator, file)
    limits.COLUMNS.check(rows.judged(len, int).max(initial=0), file)
    how = f"separated by {_SEPARATORS.get(separator, 'spaces' if separator == ' ' else separator)}"
    return Sheet(file, "", f"{encoding} text, {how}".lstrip(), lambda: rows, separator)


def _separator(text: str) -> str:
    lines = [line[0][:5000] for line in islice(re.finditer(".+", text), _SAMPLE_LINES)]
    lines = [re.sub(r'(?<![\w"])"[^"]*"', "0", line).strip(" ") for line in lines]
    agreeing = {}
    for mark in _SEPARATORS:
        counts = Counter(line.count(mark) for line in lines if mark in line.strip("\t"))
        agreeing[mark] = max(counts.values(), default=0)
    most = max(agreeing.values())
    spaced = sum(bool(_SPACED_FIGURES.fullmatch(line)) for line in lines)
    for mark, count in agreeing.items():
        between_figures = re.compile(rf"\d *{re.escape(mark)} *[-+]?\d")
        if mark == "," and spaced and spaced >= sum(line[:1].isdigit() for line in lines) * 0.7:
            return " "
        if count == most > 0 or sum(bool(between_figures.search(x)) for x in lines) > most / 3:
            return mark
    return ","


def _spaced_rows(text: str) -> Iterator[Row]:
    for line in text.split("\n"):
        line = line.strip()
        if "  " in line and not _SPACED_FIGURES.fullmatch(line):
            yield tuple(re.split(" {2,}", line))
        else:
            yield tuple(quoted or plain for quoted, plain in _WORD_AND_UNIT.findall(line))


class _Lines(Rows):
    """Text in which each line is a row."""

    def __init__(self, lines: list[str], separator: str) -> None:
        self.separator = separator
        self.split = partial(csv.reader, delimiter=separator, skipinitialspace=True)
        super().__init__(lines)

    def row(self, item: str) -> Row:
        cells = next(self.split([item])) if '"' in item else item.split(self.separator)
        return trimmed(map(str.strip, cells))

    def lines(self) -> list[str]:
        return self.items

    def column(self, index: int, rows: list[int]) -> list[Cell]:
        cells: list[Cell] = []
        for start in range(0, len(rows), _LINES_AT_ONCE):
            lines = [self.items[r] for r in rows[start : start + _LINES_AT_ONCE]]
            cells += self._cells(index, lines)
        return cells

    def _cells(self, index: int, lines: Sequence[str]) -> Iterable[str]:
        mark, width = self.separator, lines[0].count(self.separator) + 1
        # With each line's end as one more cell, lines of one width are a grid in one split.
        text = f"{mark}\n{mark}".join([*lines, ""])
        grid = text.split(mark)
        if '"' in text or index >= width or grid[width :: width + 1] != ["\n"] * len(lines):
            return (
                cells[index].strip() if index < len(cells) else "" for cells in self.split(lines)
            )
        cells = grid[index : -1 : width + 1]
        padded = not text.isascii() or any(space in text for space in " \t" if space != mark)
        return map(str.strip, cells) if padded else cells


def _rows(text: str, separator: str, file: str) -> Rows:
    # An empty last line is added so that a quotation mark left open always swallows a line end.
    with suppress(csv.Error):
        quick = _Lines(text.split("\n"), separator)
        kinds = [*(quick.items[r] for r in quick.shapes[0]), ""]
        if sum(1 for _ in quick.split(kinds)) == len(kinds):
            return quick
    lines = f"{text}\n".split("\n")
    reader = csv.reader((f"{x}\n" for x in lines), delimiter=separator, skipinitialspace=True)
    rows, last_line = [], len(lines)
    done = 0
    try:
        for cells in reader:
            if reader.line_num > done + 1 and (
                reader.line_num == last_line or _swallows_readings(cells, separator)
            ):
                raise csv.Error
            done = reader.line_num
            rows.append(trimmed(map(str.strip, cells)))
    except csv.Error:
        raise InputError(
            f"{file}, line {done + 1}: a cell runs on and on. "
            'Look there for a quotation mark (") that is never closed.'
        ) from None
    return Rows(rows)


def _swallows_readings(cells: list[str], separator: str) -> bool:
    reading = re.compile(rf"\n[-\d.,: ]{{1,40}}{re.escape(separator)} *-?\d")
    return any(map(reading.search, cells))
