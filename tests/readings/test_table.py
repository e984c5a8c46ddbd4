"""The table reader gives the cells that the file holds, or says why it cannot."""

import pandas as pd
import pytest

from filtlib import InputError
from filtlib.readings.table import cell_text, read_sheets
from tests.readings.files import with_rows, workbook

ROWS = [("id", "name", "mark"), ("007", "Zoë Größe", "1,5"), ("012", "René", "2,25")]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("separator", [";", "\t", "|"])
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_text_stays_text(encoding, separator, end):
    [sheet] = read_sheets(end.join(map(separator.join, ROWS)).encode(encoding))
    assert sheet.rows == ROWS


@pytest.mark.parametrize(
    ("text", "last"),
    [
        ('id,name\n1,"Lee, A; B"\n', ("1", "Lee, A; B")),
        ("t,V,note\n1,2,a; b\n3,4,c; d\n", ("3", "4", "c; d")),
        ("A, b\nC, d\nE, f\nt;V\n1,5;2\n3;4,5", ("3", "4,5")),
        ("t (s) V (L)\n1,5 2,5\n3,5 4,5\n", ("3,5", "4,5")),
        ("name\nA Lee\nB Roy\n", ("B Roy",)),
        ("sep=;\na;b,c\n", ("a", "b,c")),
        ('size,g\n3/8",5\n1/4",7\n', ('1/4"', "7")),
        ('"time\n(s)",V\n1,2', ("1", "2")),
    ],
)
def test_separator(text, last):
    assert read_sheets(text)[0].rows[-1] == last


def test_code_page_is_said_to_be_a_guess_and_can_be_set():
    content = "имя;группа\nпервый студент;вторая группа\n".encode("cp1251")
    [sheet] = read_sheets(content)
    assert sheet.rows[0] == ("имя", "группа") and "guess" in sheet.how
    assert read_sheets("a\nışğ".encode("cp1254"), encoding="cp1254")[0].rows[1] == ("ışğ",)


def test_workbook_is_told_by_content_and_keeps_formats(tmp_path):
    path = tmp_path / "class é.csv"
    rows = [[], ["id", "id", "id", "sum"], [7, 7, "007", "=A3+B3"]]
    path.write_bytes(workbook({"A3": "000"}, empty=[], marks=rows))
    [sheet] = read_sheets(path)
    assert list(map(cell_text, sheet.rows[2])) == ["007", "7", "007", "=A3+B3"]
    assert sheet.rows[2][:3] == (7, 7, "007")
    assert sheet.place(2, 27) == "class é.csv, sheet 'marks', row 3, column AB"


def test_frame():
    frame = pd.DataFrame({"id": ["007", None], "mark": [None, 2]})
    assert read_sheets(frame)[0].rows == [("id", "mark"), ("007",), ("", 2)]
    assert read_sheets(frame.set_index("id"))[0].rows == read_sheets(frame)[0].rows


@pytest.mark.parametrize(
    ("source", "words"),
    [
        (b"", "nothing in"),
        (b"\xd0\xcf\x11\xe0....", r"\.xls\)"),
        (b"PK\x03\x04 torn", "damaged"),
        (b"\x01\x02\x03", "not a table"),
        ('t,V\n1,"2\n3,4\n', "line 2.*quotation"),
        ('t,V,note\n1,2,"\n3,4,"\n5,6,\n', "line 2.*quotation"),
        ("C:\new\run.csv", "Put an r"),
        (42, "not a table"),
    ],
)
def test_refusals(source, words):
    with pytest.raises(InputError, match=words):
        read_sheets(source)


def test_mistyped_name(tmp_path):
    (tmp_path / "run 1.xlsx").touch()
    with pytest.raises(InputError, match="Did you mean 'run 1.xlsx'"):
        read_sheets(tmp_path / "run1.xlsx")


def test_limits(tmp_path):
    with (tmp_path / "big.csv").open("wb") as file:
        file.truncate(50_000_001)
    with pytest.raises(InputError, match="big.csv.*50 MB"):
        read_sheets(tmp_path / "big.csv")
    with pytest.raises(InputError, match="million rows"):
        read_sheets(b"1\n" * 1_000_001)
    with pytest.raises(InputError, match="ten million cells"):
        read_sheets((b"," * 10_000 + b"\n") * 1001)
    with pytest.raises(InputError, match="unpacked"):
        read_sheets(with_rows(b" " * 50_000_001))
    with pytest.raises(InputError, match="million rows"):
        read_sheets(with_rows(b'<row r="1000001"><c><v>1</v></c></row>'))[0].rows  # noqa: B018
