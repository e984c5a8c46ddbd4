"""Small files for the tests, made in memory."""

import datetime as dt
import io
import re
import zipfile

import openpyxl

from filtlib import readings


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


def with_rows(xml):
    """A workbook with three readings, and then these rows."""
    small = workbook(run=[["t (s)", "V (L)"], [30, 0.5], [90, 1], [180, 1.5]])
    end = b"</sheetData>"
    return rewritten(small, "worksheets/", lambda sheet: sheet.replace(end, xml + end))


def log_of(seconds, cubic_metres):
    rows = [f"{t:.12e},{v:.12e}" for t, v in zip(seconds, cubic_metres, strict=True)]
    return readings.filtrate_log("\n".join(["t (s),V (m3)", *rows]))


def balance_log(grams, start="2025-01-06 14:00:00"):
    """One reading a second, with date stamps."""
    first = dt.datetime.fromisoformat(start)
    rows = [f"{first + dt.timedelta(seconds=i)},{mass:.4f}" for i, mass in enumerate(grams)]
    return readings.filtrate_log("\n".join(["Date,Weight [Ch:0 S/N:42]", *rows]), filtrate_unit="g")
