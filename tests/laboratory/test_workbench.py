"""The workbench as a student uses it, without a browser."""

import base64
import hashlib
import io
import json
import math
import random
import re
import zipfile
from xml.etree import ElementTree

import pytest

from filtlib import InputError, laboratory
from filtlib.files import write_whole
from filtlib.laboratory.bench.lab_tests import TESTS
from filtlib.laboratory.reports.report import without_python
from tests.laboratory.student import PRESS, TWO_RUNS, Student, words_in
from tests.places import python
from tests.readings.files import workbook

MU = 1.0016e-3
# t = aV² + bV with a = 5×10⁶ s/m⁶ and b = 12 000 s/m³. Under PRESS, α = 2aA²ΔP/(μc).
RUN = "t (s),V (L)\n" + "".join(f"{5 * v * v + 12 * v},{v}\n" for v in range(1, 9))
ALPHA = 2 * 5e6 * 0.05**2 * 2e5 / (MU * 25)
PYTHON = re.compile(r"\w=[\w\"'\[(]|\.window\(|readings\.\w|encoding=|fluid=")
# What each sample says that it was made from, in the report's units.
MADE_FROM = {
    "cake": {"cake resistance": 1.5e11, "medium resistance": 8e10},
    "constant-rate": {"cake resistance": 1.5e11, "medium resistance": 8e10},
    "membrane": {"initial flux": 600, "fouling rate": 4},
    "sieve": {"d10": 0.55, "uniformity": 1.5},
    "packed-column": {"grain size": 0.8, "permeability": 0.4**3 * 8e-4**2 / 150 / 0.6**2},
    "fluidization": {"grain density": 2650, "expansion exponent": 0.3},
}


@pytest.fixture
def student(tmp_path):
    return Student(tmp_path, "cake")


@pytest.fixture
def ready(student):
    return student.upload("run.csv", RUN).type(**PRESS)


@pytest.mark.parametrize("test", TESTS)
def test_a_blank_template_is_offered_where_there_is_one(tmp_path, test):
    student = Student(tmp_path, test)
    assert ("Get a blank template" in student.sees()) == (test in ("cake", "membrane", "sieve"))
    if "Get a blank template" in student.sees():
        file = student.press("template").view.download
        assert file.name == f"{test}-template.xlsx"
        student.upload(file.name, base64.b64decode(file.content))
        assert "has no readings" in student.sees()


def test_getting_a_template_leaves_the_work_as_it_was(ready):
    before = ready.results()
    assert ready.press("template").results() == before


@pytest.mark.parametrize("test", TESTS)
def test_each_sample_gives_its_constants_and_is_called_the_sample(tmp_path, test):
    student = Student(tmp_path, test).press("sample")
    results = student.results()
    for name, truth in MADE_FROM[test].items():
        assert abs(results[name][0] - truth) < 2 * results[name][1] < 0.15 * truth
    name, content = student.download("everything.zip")
    archive = zipfile.ZipFile(io.BytesIO(content))
    assert all("-sample-" in x for x in [name, *archive.namelist()])
    page = archive.read(f"{test}-sample-report.html").decode()
    assert "the sample" in re.search("<title>(.*)</title>", page)[1]
    assert ElementTree.fromstring(archive.read(f"{test}-sample-plot.svg")).tag.endswith("svg")
    assert not PYTHON.search(student.sees() + words_in(page))


def test_looking_writes_nothing_and_an_unknown_test_is_named(tmp_path):
    assert "Use the sample" in Student(tmp_path, "sieve").sees() and not list(tmp_path.iterdir())
    with pytest.raises(InputError, match="'packed-column'"):
        laboratory.workbench("column")


def test_two_runs_with_no_units_are_settled_from_menus_and_outlast_a_restart(student, tmp_path):
    student.upload("two runs.csv", TWO_RUNS)
    assert "Run 2" in student.sees("reading") and not student.download("report.html")
    student.answer(r"\bD\b")
    while "Read from" not in student.sees("reading"):
        assert not PYTHON.search(student.sees())
        student.answer(r"^seconds|^mL|\bE\b")
    student.type(**PRESS, last="7")
    again = Student(tmp_path, "cake")
    assert again.boxes["last"] == "7" and again.sees("results") == student.sees("results")
    assert again.results()["cake resistance"][0] == pytest.approx(ALPHA, rel=1e-4)
    assert "Read from" not in again.press("undo").sees("reading")


def test_a_new_upload_inherits_nothing_and_the_old_one_keeps_all(student):
    bare = RUN.replace("t (s)", "t")
    student.upload("run.csv", bare).answer("^seconds").type(**PRESS, first="2")
    student.upload("run.csv", bare + "513,9\n")
    assert "run (2).csv" in student.sees() and "Your answers" not in student.sees()
    student.answer("^seconds")
    assert (student.boxes["first"], student.boxes["area"]) == ("0", "")
    assert not student.download("report.html") and "Still needed" in student.sees("notice")
    assert student.press("copy").download("report.html")[0] == "run-2-report.html"
    assert student.press("open run.csv").boxes["first"] == "2"


def test_the_samples_conditions_are_not_lent_to_an_upload(student):
    student.press("sample").upload("run.csv", RUN).press("copy")
    assert student.boxes["area"] == "" and "Copy them" not in student.sees()


def test_after_a_refused_upload_nothing_can_be_saved(student):
    sheet = student.press("sample").boxes["sheet"]
    student.upload("scan.pdf", b"%PDF-1.7")
    assert "scan.pdf is a PDF" in student.sees("notice") and "Download" not in student.sees()
    assert student.press("download report.html", sheet=sheet).view.download is None


def test_a_second_tab_saves_only_the_file_and_the_window_that_it_shows(ready, tmp_path):
    other = Student(tmp_path, "cake")
    ready.type(first="3")
    assert "reading 1 (17 s) to reading 8" in other.download("report.html")[1].decode()
    ready.upload("later.csv", RUN).type(**PRESS)
    assert other.download("report.html") is None and "another tab" in other.sees("notice")


def test_a_file_changed_on_disk_loses_its_answers(student, tmp_path):
    student.upload("run.csv", RUN.replace("t (s)", "t")).answer("^seconds").type(**PRESS)
    kept = tmp_path / "cake" / "files" / "run.csv"
    kept.write_text(RUN.replace("t (s)", "time"), encoding="utf-8")
    assert student.download("report.html") is None and "Your answers" not in student.sees()
    kept.unlink()
    assert "could not be read" in student.press("show").sees("notice")
    assert student.press("sample").download("report.html")


@pytest.mark.parametrize(
    "boxes",
    [
        {"area": "500 cm²", "pressure": "2 bar", "solids_per_filtrate": "25 g/L"},
        {"area": "0,05 m^2", "pressure": " 2×10^5 Pa", "temperature": "68 °F"},
        {"area": f"{math.sqrt(0.2 / math.pi) * 1000:.3f} mm"},
        {"temperature": "", "viscosity": "1.0016 cP", "density": "1 g/mL"},
        {"without": "2, 4 to 5"},
    ],
)
def test_conditions_as_people_type_them(ready, boxes):
    assert ready.type(**boxes).results()["cake resistance"][0] == pytest.approx(ALPHA, rel=2e-4)


@pytest.mark.parametrize(
    ("boxes", "share"),
    [
        ({"area": "250 mm", "area-doubt": "± 2.5 mm"}, 0.04),
        ({"pressure-doubt": "0,1 bar"}, 0.05),
        # Water's viscosity falls from 1.0016 to 0.9775 mPa s between 20 and 21 °C.
        ({"temperature-doubt": "1 °C"}, 0.0244),
    ],
)
def test_uncertainties_as_people_type_them(ready, boxes, share):
    value, error = ready.type(**boxes).results()["cake resistance"]
    assert error / value == pytest.approx(share, rel=0.01)


@pytest.mark.parametrize(
    ("boxes", "words"),
    [
        ({"pressure": "200"}, "Add the unit"),
        ({"temperature": "20"}, "Add the unit"),
        ({"pressure": "1,500 kPa"}, "ambiguous"),
        ({"pressure": "2 kg"}, "wrong unit"),
        ({"pressure": "200 ± 5 kPa"}, "value alone"),
        ({"pressure-doubt": "5"}, "needs a unit"),
        ({"porosity": "40 %", "porosity-doubt": "2 %"}, "plain number"),
        ({"porosity": "0.4"}, "needs both"),
        ({"viscosity": "2 cP"}, "Still needed: density"),
        ({"first": "6", "last": "2"}, "before the last"),
        ({"without": "70"}, "no reading 70"),
        ({"without": "2.5"}, "by their numbers"),
    ],
)
def test_what_cannot_be_used_says_why_and_saves_nothing(ready, boxes, words):
    page = ready.view.page
    assert words in ready.type(**boxes).sees() and not PYTHON.search(ready.sees())
    assert ready.view.page == page, "typing must not redraw the boxes"
    assert ready.download("report.html") is None


def test_what_changes_the_fit_unseen_is_said(ready):
    assert "the start of the test" in ready.sees("extent") and "filled in" not in ready.sees()
    ready.type(first="1", medium_resistance="1.2e11 1/m")
    assert "the start" not in ready.sees("extent") and ready.sees("A known cloth") == "(filled in)"


def test_a_typed_answer_needs_its_unit(student):
    student.upload("level.csv", "t (s),level (cm)\n0,4\n17,6\n44,8\n81,10\n128,12")
    assert "Add the unit" in student.answer("", "0.5").sees("notice")
    student.answer("", "0,5 L/cm").type(**PRESS)
    assert student.results()["slope"][0] == pytest.approx(5e6)


def test_a_notes_advice_moves_the_window(student):
    student.upload("slip.csv", RUN.replace("128,4", "128,0.4")).type(**PRESS)
    assert student.download("report.html") is None
    assert student.answer("(?i)leave").boxes["without"] == "4"
    assert student.results()["slope"][0] == pytest.approx(5e6)


def test_a_flux_log_needs_no_area_and_is_sent_away_from_the_cake(student, tmp_path):
    rows = "".join(f"{t},{300 / (1 + t / 10) ** 0.5:.4f}\n" for t in range(0, 70, 10))
    text = "time (min),flux (L/m2/h)\n" + rows
    assert "workbench for a membrane test" in student.upload("flux.csv", text).sees("reading")
    member = Student(tmp_path, "membrane").upload("flux.csv", text).answer("(?i)flux")
    results = member.type(pressure="1 bar", temperature="20 °C").results()
    assert "area" not in member.boxes and results["fouling rate"][0] == pytest.approx(6, rel=1e-3)
    assert results["initial resistance"][0] == pytest.approx(1e5 / MU / (300 / 3.6e6), rel=1e-3)


def test_a_pressure_log_stops_at_the_pumps_limit_and_can_be_timed_afresh(tmp_path):
    rows = "".join(f"{t + 60},{min(30 + t / 2, 130)}\n" for t in range(0, 320, 20))
    student = Student(tmp_path, "constant-rate").upload("p.csv", "t (s),dP (kPa)\n" + rows)
    student.type(area="1 m2", flow="1 L/s", temperature="20 C", from_zero="True")
    results = student.results()
    assert (results["slope"][0], results["intercept"][0]) == pytest.approx((500, 30))


def test_choices_of_version_1_still_open(tmp_path):
    content = RUN.replace("t (s)", "t").encode()
    answer = {"label": "seconds", "call": "", "arguments": {"time_unit": "s"}}
    window = {"first": "2", "last": "7", "without": "4", "from_zero": ""}
    digest = hashlib.sha256(content).hexdigest()[:16]
    work = {"digest": digest, "answers": [answer], "window": window, "conditions": PRESS}
    record = {"format": "filtlib-workbench", "version": 1, "file": "run.csv", "turn": 3, "step": 2}
    write_whole(tmp_path / "cake/files/run.csv", content)
    write_whole(tmp_path / "cake/choices.json", json.dumps(record | {"works": {"run.csv": work}}))
    student = Student(tmp_path, "cake")
    assert "5 of the 8 read" in student.sees("extent")
    assert student.results()["cake resistance"][0] == pytest.approx(ALPHA, rel=1e-4)


def test_a_column_of_flows_and_sieves_with_no_masses_reach_a_report(tmp_path):
    column = Student(tmp_path, "packed-column")
    column.upload("c.csv", "Flow (L/min),Head loss (mm)\n0.1,75\n0.2,150\n0.3,225\n0.4,300")
    column.answer("(?i)diameter", "50 mm")
    column.type(depth="30 cm", temperature="20 C", **{"diameter-doubt": "0.5 mm"})
    truth = 0.2e-3 / 60 / (math.pi * 0.025**2) * 2 * 1000
    assert column.results()["conductivity"] == pytest.approx((truth, 0.02 * truth), rel=1e-4)
    sieve = Student(tmp_path, "sieve").upload("s.csv", "d (mm),Passing (%)\n2,99\n1,60\n0.5,10")
    assert sieve.results()["uniformity"][0] == pytest.approx(2)


@pytest.mark.parametrize(
    ("content", "cells"),
    [
        (RUN.replace(",", ";").replace("17;1", "17,0;1,0"), "44;2;2;22;0"),
        (RUN.replace(",", "\t"), "44\t2\t2\t22\t0"),
        (workbook(Run=[line.split(",") for line in RUN.splitlines()]), "44,2,2,22,0"),
    ],
    ids=["semicolons", "tabs", "workbook"],
)
def test_tables_go_back_as_they_came(student, content, cells):
    student.upload("run", content).type(**PRESS)
    assert cells in student.download("points.csv")[1].decode()
    mark = "," if ";" in cells else "."
    assert f"1{mark}9968" in student.download("results.csv")[1].decode()
    assert ";1,9968" in student.type(marks="semicolons").download("results.csv")[1].decode()


def test_a_students_text_stays_text(student, tmp_path):
    text = RUN.replace("t (s)", "t <script>é (s)").encode("cp1252")
    student.upload("../=1+1<b>.csv", text).type(**PRESS)
    page = student.download("report.html")[1].decode()
    assert "<script" not in "".join([page, student.view.page, *student.view.regions.values()])
    assert "&lt;script&gt;é" in page and not PYTHON.search(words_in(page).replace("_=1", ""))
    assert [path.parent.name for path in tmp_path.rglob("*.csv")] == ["files"]


@pytest.mark.parametrize("damage", [{"works": 3}, {"file": "gone"}, {"version": 99}])
def test_damaged_choices_are_left_alone_until_set_aside(ready, tmp_path, damage):
    path = tmp_path / "cake" / "choices.json"
    text = json.dumps(json.loads(path.read_text("utf-8")) | damage)
    path.write_text(text, "utf-8")
    assert "choices.json" in ready.press("sample").sees("notice")
    assert ready.press("set-aside").press("sample").download("report.html")
    assert path.with_stem("choices set aside 1").read_text("utf-8") == text


@pytest.mark.slow
@pytest.mark.parametrize("test", TESTS)
def test_whatever_is_done_a_download_is_what_the_screen_shows(tmp_path, test):
    draw, student = random.Random(test), Student(tmp_path, test).press("sample")
    texts = ["", "0", "1", "3", "-2", "0.99", "1e-30 m", "1e30 Pa", "5 %", "2 cm", "nan", "²"]
    for _ in range(10):
        before = dict(student.boxes)
        changes = {draw.choice(sorted(set(before) - {"sheet", "marks"})): draw.choice(texts)}
        if "last" in before:
            top = draw.randrange(12)
            changes |= {"first": str(top), "last": str(top + draw.choice([1, 2, 3, 5, 600]))}
        shown = student.type(**changes).sees("results")
        file = student.download("report.html")
        assert bool(file) == bool(shown) and not PYTHON.search(student.sees()), changes
        assert not re.search(r"\b(nan|inf)\b", shown), changes
        assert not file or shown.partition("Note:")[0].strip() in words_in(file[1].decode())
        student.boxes = before


@pytest.mark.slow
def test_it_needs_none_of_the_packages_that_a_browser_lacks(tmp_path):
    script = f"""
import pathlib, sys
lacking = "scipy matplotlib pandas PIL ipywidgets IPython numpy.random numpy.fft"
sys.modules.update(dict.fromkeys(lacking.split()))
from tests.laboratory.student import Student
for test in {list(TESTS)}:
    student = Student(pathlib.Path(sys.argv[1]), test).press("sample")
    print(student.download("everything.zip")[0])
"""
    run = python("-c", script, tmp_path)
    assert run.stdout.split() == [f"{test}-sample-everything.zip" for test in TESTS], run.stderr


def test_an_equals_sign_in_a_heading_is_not_taken_for_python(student):
    student.upload("runs.csv", "t (s) p=1bar,V (L),t (s) p=2bar,V (L)\n9,1,5,1\n20,2,12,2\n")
    assert "The columns are: A 't (s) p=1bar'" in student.sees("reading")


def test_a_wrong_kind_of_unit_is_shown_an_example_without_python(ready):
    ready.type(temperature="20°")
    assert "Write it like 20 degC." in ready.sees("about-temperature")
    assert "⚠ at: water temperature" in ready.sees("state")


def test_only_the_advice_is_taken_from_a_fits_note():
    doubt = "The fitted intercept is negative, so 0.5 s is lost."
    for advice in ['Give weighting="volume" to trust them less.', "To refit it, give start=0."]:
        assert without_python(f"{doubt} {advice} Look at the plot.") == f"{doubt} Look at the plot."


@pytest.mark.parametrize(
    ("test", "slip", "words"),
    [
        ("cake", {"area": "500 mm2"}, "m/kg, is unusually small"),
        ("cake", {"area": "500 cm"}, "m/kg, is unusually large"),
        ("packed-column", {"depth": "400 m"}, "m², is unusually large"),
        ("fluidization", {"depth": "30 mm"}, "kg/m³, is unusually large"),
        ("membrane", {"area": "13.4 m2", "pressure": "50 bar"}, "1/m, is unusually large"),
    ],
)
def test_an_absurd_result_is_not_given_in_silence(tmp_path, test, slip, words):
    student = Student(tmp_path, test).press("sample")
    assert "unusual" not in student.sees("results")
    assert words in student.type(**slip).sees("results")


def test_an_unusual_condition_is_not_called_a_bare_number(ready):
    told = ready.type(pressure="200 MPa").sees("results")
    assert "'200 MPa' is unusual" in told and "bare number" not in told


@pytest.mark.parametrize(
    ("gains", "words"),
    [
        ([90, 50, 30], "needs 5 readings or more"),
        ([50] * 6 + [100] * 6, "The flux is not steady"),
        ([50, 51, 49] * 4, "No fall in the flux"),
    ],
)
def test_a_mean_flux_says_why_it_has_no_law(tmp_path, gains, words):
    rows = "".join(f"{60 * n},{sum(gains[:n])}\n" for n in range(len(gains) + 1))
    student = Student(tmp_path, "membrane").upload("cell.csv", f"t (s),V (mL)\n{rows}")
    student.type(area="40 cm2", temperature="20 C", first="0", last=f"{len(gains)}")
    assert words in student.sees("results")
