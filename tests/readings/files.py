"""Small files for the tests, made in memory."""

import datetime as dt
import io
import re
import zipfile

import openpyxl

from filtlib import readings

READINGS = [["t (s)", "V (L)"], [30, 0.5], [90, 1], [180, 1.5]]


def workbook(formats=None, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
        for cell, style in (formats or {}).items():
            sheet[cell].number_format = style
    file = io.BytesIO()
    book.save(file)
    return undated(file)


def undated(saved):
    """The same bytes whenever it was saved, so that a seeded test draws the same cases."""
    file = io.BytesIO()
    with zipfile.ZipFile(saved) as source, zipfile.ZipFile(file, "w") as copy:
        for name in source.namelist():
            content = source.read(name)
            if name == "docProps/core.xml":
                content = re.sub(rb"\d{4}-\d\d-\d\dT[\d:]{8}", b"2025-01-06T10:00:00", content)
            copy.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return file.getvalue()


def rewritten(content, part, change):
    file = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(file, "w") as copy:
        for name in source.namelist():
            xml = change(source.read(name)) if part in name else source.read(name)
            copy.writestr(name, xml, zipfile.ZIP_DEFLATED, 1)
    return file.getvalue()


def with_rows(xml, book=None, part="worksheets/"):
    """A workbook with these rows added. By default they come under three readings."""
    end = b"</sheetData>"
    book = book or workbook(run=READINGS)
    return rewritten(book, part, lambda sheet: sheet.replace(end, xml + end))


def numbered(row, last, first=5):
    return b"".join([row % number for number in range(first, last + 1)])


def beside_large_sheets(rows=50_000):
    other = [["Wavelength (nm)", "Absorbance"]]
    book = workbook(one=other, two=other, three=other, run=READINGS)
    xml = numbered(b'<row r="%d"><c><v>254</v></c><c><v>0.125</v></c></row>', rows, first=2)
    for number in (1, 2, 3):
        book = with_rows(xml, book, f"sheet{number}.xml")
    return book


FAR_RIGHT = b'<row r="%d"><c r="XFD1"><v>1</v></c></row>'
# How to make each, and the words of its refusal, if it is refused.
ODD_FILES = {
    "row heights set to the last row": (
        lambda: with_rows(numbered(b'<row r="%d" ht="20" customHeight="1"/>', 2**20)),
        None,
    ),
    "a cell in column XFD": (lambda: with_rows(numbered(FAR_RIGHT, 5)), None),
    "column XFD filled down": (lambda: with_rows(numbered(FAR_RIGHT, 5000)), "ten million cells"),
    "40 MB on one line": (lambda: b"1,2;" * 10_000_000, "characters on a line"),
    "1,000,001 rows": (lambda: b"1000,2000\n" * 1_000_001, "million rows"),
}


def log_of(seconds, cubic_metres):
    rows = [f"{t:.12e},{v:.12e}" for t, v in zip(seconds, cubic_metres, strict=True)]
    return readings.filtrate_log("\n".join(["t (s),V (m3)", *rows]))


def balance_log(grams, start="2025-01-06 14:00:00"):
    """One reading a second, with date stamps."""
    first = dt.datetime.fromisoformat(start)
    rows = [f"{first + dt.timedelta(seconds=i)},{mass:.4f}" for i, mass in enumerate(grams)]
    return readings.filtrate_log("\n".join(["Date,Weight [Ch:0 S/N:42]", *rows]), filtrate_unit="g")
