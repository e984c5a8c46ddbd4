"""What awkward files give unasked, and what very odd ones cost."""

import io
import tracemalloc
import zipfile

import pytest
from openpyxl.xml.constants import SHARED_STRINGS, SHEET_MAIN_NS

from filtlib import InputError, readings
from filtlib.readings.preview import preview
from filtlib.readings.questions import Option, Question
from filtlib.readings.table import read_sheets
from tests.readings.awkward import CASES, FIRST, LITRES, PASSING, TIMES, changed, text
from tests.readings.files import ODD_FILES, READINGS, beside_large_sheets, rewritten, workbook
from tests.readings.test_filtrate import assert_reads, told
from tests.readings.test_log import constants


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("first tick", "1500 g, was taken off every reading as a tare"),
        ("day fraction", "from the first reading"),
        ("spreadsheet's days", "from the first reading"),
        ("code", "Skipped row 6: an instrument's code"),
        ("typeset code", "Skipped row 6: an instrument's code"),
        ("overload", "Skipped row 10: an instrument's code"),
    ],
)
def test_a_cake_test_reads_unasked_and_says_how(name, words):
    log = readings.filtrate_log(CASES[name].source)
    assert constants(log.cake_fit()) == pytest.approx(FIRST, rel=1e-4) and words in str(log)


@pytest.mark.parametrize("name", ["with the sieves", "size and number"])
def test_a_sieving_reads_unasked(name):
    assert readings.sieve_analysis(CASES[name].source).passing == pytest.approx(PASSING)


def test_a_runs_time_brings_its_own_filtrate():
    source = CASES["runs side by side"].source
    for choice in ({"time_column": "D"}, {"filtrate_column": "E"}):
        log = readings.filtrate_log(source, **choice)
        assert constants(log.cake_fit()) == pytest.approx((0.5e6, 2.5e3))
    mixed = readings.filtrate_log(source, time_column="D", filtrate_column="B")
    assert "different runs" in told(mixed)


def test_a_column_that_was_forced_is_told_of():
    log = readings.filtrate_log(CASES["flux"].source, filtrate_column="B", filtrate_unit="mL")
    assert "does not look like the filtrate" in told(log)


def test_a_true_reading_of_nines_is_kept():
    assert_reads("t (s),V (mL)\n30,500\n90,999\n180,1500", litres=[0.5, 0.999, 1.5])


def test_a_lag_of_a_few_seconds_is_seen_beside_long_intervals():
    seconds = 3.3 * LITRES**2 + 3 * LITRES + 4 * (LITRES > 0)
    assert ".window(first=1)" in told(readings.filtrate_log(text("t (s),V (L)", seconds, LITRES)))


def test_a_sieve_with_no_empty_mass_is_not_dropped():
    source = CASES["with the sieves"].source.replace("380,", ",")
    with pytest.raises(Question, match="row 4, column B: '' is not a number"):
        readings.sieve_analysis(source)


def test_a_sieve_that_is_left_out_takes_its_grains_with_it():
    sand = readings.sieve_analysis(CASES["odd sieve"].source, skip_rows=[4])
    assert "missing from the sample" in told(sand)


def test_another_sheet_starts_afresh():
    earlier = {"sheet": "one", "skip_rows": [4]}
    assert Option("", {"sheet": "two"}).added_to(earlier) == {"sheet": "two"}
    assert Option("", {"time_unit": "s"}).added_to(earlier) == earlier | {"time_unit": "s"}


def test_a_hidden_row_is_told_of():
    [note, *_] = readings.filtrate_log(CASES["hidden row"].source).notes
    assert "hides row 6" in note and note.options[0].arguments == {"skip_rows": [6]}


def test_rows_that_were_left_out_stay_out():
    source = text("t (s),V (L)", changed(TIMES, 2, "?"), changed(LITRES, 5, "?"))
    with pytest.raises(Question, match=r"skip_rows=\[4, 7\]"):
        readings.filtrate_log(source, skip_rows=[4])
    assert Option("", {"without": [5]}).added_to({"without": [2]}) == {"without": [2, 5]}


@pytest.mark.parametrize("typed", ["5", "5 kg", "five", ""])
def test_a_typed_answer_that_will_not_do_is_asked_for_again(typed):
    with pytest.raises(Question, match="as in 5 cm") as asked:
        readings.filtrate_log(CASES["level"].source, tank_area="1 L/cm", tare=typed)
    assert [option.typed for option in asked.value.options] == ["tare"]


def test_the_table_is_shown_as_it_stands_and_as_it_was_read():
    source = "Run 3\nt (min);m (g)\n0;10,5\n0,5;110,5\n1;160,5"
    assert preview(source).rows[3] == ["4", "0,5", "110,5"]
    read = readings.filtrate_log(source).source
    assert read.table.headers == ["row", "time (s)", "filtrate (g)"]
    assert read.table.rows == [["3", "0", "0"], ["4", "30", "100"], ["5", "60", "150"]]
    assert (read.separator, read.decimal, read.columns) == (";", ",", ("A", "B"))


def test_a_long_file_reads_as_a_short_one_does():
    lines = [f"{t};{t / 8:.3f}".replace(".", ",") for t in range(5000)]
    lines[2500], lines[4200] = '2500; "312,5" ;shaken', "4200;"
    log = readings.filtrate_log("\n".join(["t (s);V (L)", *lines]))
    assert log.source.skipped == {4202: "an empty cell"} and len(log) == 4999
    assert log.volume.m_as("L") == pytest.approx(log.time.magnitude / 8)


def test_large_sheets_are_not_read_through_for_a_small_one():
    torn = rewritten(beside_large_sheets(5000), "sheet1.xml", lambda xml: xml[:-5000])
    assert "sheet 'one'" in assert_reads(torn).source.details["not used"]
    with pytest.raises(InputError, match="damaged"):
        readings.filtrate_log(torn, sheet="one")


def test_a_workbook_from_another_program():
    def prefixed(xml):
        xml = xml.replace(b"<", b"<x:").replace(b"<x:/", b"</x:").replace(b"xmlns=", b"xmlns:x=")
        return xml.replace(b' r="B3"', b"").replace(b' r="3"', b"")

    [sheet] = read_sheets(rewritten(workbook(run=READINGS), "worksheets/", prefixed))
    assert sheet.rows == list(map(tuple, READINGS))


@pytest.mark.slow
@pytest.mark.parametrize("name", ODD_FILES)
def test_an_odd_file_is_read_or_refused_within_100_megabytes(name):
    make, refusal = ODD_FILES[name]
    content = make()
    tracemalloc.start()
    try:
        if refusal:
            with pytest.raises(InputError, match=refusal):
                readings.filtrate_log(content)
        else:
            assert_reads(content)
        assert tracemalloc.get_traced_memory()[1] < 100e6
    finally:
        tracemalloc.stop()


def test_steps_are_added_up_from_the_oldest_reading():
    source = "t (s),ΔV (L)\n300,0.2\n180,0.3\n90,0.4\n30,0.5"
    assert_reads(source, [30, 90, 180, 300], [0.5, 0.9, 1.2, 1.4], add_up="filtrate")
    with pytest.raises(Question, match="row 3 has an empty cell, so the rows above") as asked:
        readings.filtrate_log(source.replace("0.3", ""), add_up="filtrate")
    assert [option.arguments for option in asked.value.options] == [{"rows": (4, 5)}]


def test_a_bare_amount_among_several_units_is_asked_about():
    source = "opening (mm),retained\n1.2,0\n0.6,0.045 kg\n0.3,50 g\npan,5"
    with pytest.raises(Question, match="row 5, column B: '5' has no unit"):
        readings.sieve_analysis(source)
    assert readings.sieve_analysis(source, amount_unit="g").passing == pytest.approx(
        [0.05, 0.55, 1]
    )


def test_text_that_is_kept_apart_from_its_sheet_as_excel_keeps_it():
    def pointing(xml):
        xml = xml.replace(b'"inlineStr"><is><t>t (s)</t></is>', b'"s"><v>2</v>')
        return xml.replace(b'"inlineStr"><is><t>V (L)</t></is>', b'"s"><v>0</v>')

    entry = f'<Override PartName="/xl/sharedStrings.xml" ContentType="{SHARED_STRINGS}"/></Types>'
    book = rewritten(workbook(run=READINGS), "worksheets/", pointing)
    book = rewritten(book, "Content_Types", lambda xml: xml.replace(b"</Types>", entry.encode()))
    items = (
        "<si><r><t>V</t></r><r><t> (mL)</t></r></si><si><t>other</t></si><si><t>t (min)</t></si>"
    )
    with zipfile.ZipFile(file := io.BytesIO(book), "a") as archive:
        archive.writestr("xl/sharedStrings.xml", f'<sst xmlns="{SHEET_MAIN_NS}">{items}</sst>')
    assert read_sheets(file.getvalue())[0].rows[0] == ("t (min)", "V (mL)")
