"""A homework goes out and comes back through Moodle or Canvas, and each file finds its student."""

import hashlib
import io
import json
import re
import unicodedata
import zipfile
from pathlib import Path

import nbformat
import pytest

from filtlib import InputError, classroom
from filtlib.classroom.assessment import web_forms
from filtlib.classroom.assessment.plain_text import plain_text
from filtlib.classroom.assessment.uploads import zipped
from filtlib.cli import main
from filtlib.show.webpage import from_markdown
from tests.classroom.assessment import canvas, moodle
from tests.classroom.assessment.students import contents, filled_in, handout_of, open_key

PLAN = 'title = "HW1"\nproblem_files = ["mine.py"]\nproblems = ["rate"]\n'
# It is quick to solve and to mark, as the marking is not what is tested here.
OWN = """
from filtlib.practice import Between, Numeric, Template, Written

rate = Template(
    name="rate", title="Rate", statement="It has an area of [[area]] and a flow of [[flow]].",
    given={"area": Between(20, 90, 1), "flow": Between(100, 900, 1)},
    parts=[
        Numeric("v", "Rate?", "", lambda n: n.flow / n.area, working="Q/A"),
        Numeric("one", "Give one.", "", lambda n: 1, working="1", marks=1),
    ],
)
why = Template(name="why", title="Why", parts=[Written("why", "Why?", "Because.")])
"""
NAMES = ["Student A", "Student A", "Étudiante Ø'Ü", "Student B_7_x", "学生 丙", "Anon Link"]
GRADES, BACK = Path("hw1/grades/gradebook.csv"), Path("hw1/grades/feedback.zip")


def people(count):
    names = [*NAMES, *(f"Student {number}" for number in range(len(NAMES), count))]
    return [(name, f"s{number}@example.edu") for number, name in enumerate(names[:count])]


@pytest.fixture(autouse=True)
def place(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(web_forms, "_ROUNDS", 1)
    Path("plan.toml").write_text(PLAN, "utf-8")
    Path("mine.py").write_text(OWN, "utf-8")


def assign(roster):
    Path("roster.csv").write_bytes(roster)
    return classroom.assign("plan.toml", roster="roster.csv", out="hw1")


def grade(platform, *more):
    platform.download(Path("download.zip"))
    return classroom.grade("hw1", "download.zip", *more)


def answers(sheet, who):
    """Worked from the sheet itself. One in three leaves 1a blank, and each signs in 1b."""
    area, flow = map(float, re.search(r"area of (\d+).*?flow of (\d+)", sheet).groups())
    return {"1a": f"{flow / area:.4g}" if who % 3 else "", "1b": f"1.000{who:03}"}


def earned(who):
    return 3 if who % 3 else 1


def saved_from(page, who, known_as="", name=""):
    """The file that a form saves. The class's form finds a sheet by the digest of an id."""
    settings = json.loads(re.search("const settings = (.*)", page)[1])
    if not (token := settings.get("student")):
        salt, rounds = settings["assignment"].encode(), settings["rounds"]
        digest = hashlib.pbkdf2_hmac("sha256", known_as.lower().encode(), salt, rounds, 16)
        token = settings["tokens"][digest.hex()]
    sheet = page[page.index(f'id="sheet-{token}"') :][:5000]
    own = {"student": token, "name": name, "time": "2026", "answers": answers(sheet, who)}
    return json.dumps({x: settings[x] for x in ("format", "version", "assignment")} | own)


def work_of(who):
    key = open_key(Path("hw1"))
    handout = handout_of(key, key.students[who])
    return filled_in(handout, answers(handout, who), run=False)


def signatures(files):
    """Whose answers are quoted in the feedback among these files."""
    texts = (x.decode("utf-8") for name, x in files.items() if not name.startswith("questions"))
    return [int(found) for text in texts for found in re.findall(r"\b1\.000(\d{3})\b", text)[:1]]


def run(capsys, *command):
    assert main(command) == 0
    return capsys.readouterr().out


@pytest.mark.slow
def test_150_on_moodle_take_two_commands_and_three_uploads(capsys):
    site, missing, copier = moodle.Assignment(people(150), maximum=3), 20, 22
    Path("worksheet.csv").write_bytes(site.worksheet())
    said = run(capsys, "assign", "plan.toml", "--roster=worksheet.csv", "--out=hw1")
    assert "reach 150 students" in said and "maximum grade to 3" in said
    site.upload_zip(Path("hw1/handouts.zip"))
    for who, files in enumerate(site.received):
        page, notebook = (files[f"questions.{x}"].decode() for x in ("html", "ipynb"))
        assert f"({site.people[who][1]})" in page
        if who % 5:
            site.submit(who, "answers_1_2.txt", saved_from(page, who))
        elif who != missing:
            site.submit(who, "hw.ipynb", filled_in(notebook, answers(notebook, who), run=False))
    site.handed_in[copier] = {"hw.txt": saved_from(site.received[1]["questions.html"].decode(), 9)}
    site.download(Path("download.zip"))
    said = run(capsys, "grade", "hw1", "download.zip")
    site.upload_worksheet(GRADES, allow_updating="Allow updating records" in said)
    site.upload_zip(BACK)
    graded = [who for who in range(150) if who not in (missing, copier)]
    assert site.uploads == 3 and site.grades == {who: earned(who) for who in graded}
    assert [signatures(x) for x in site.received] == [[x] * (x in graded) for x in range(150)]
    assert b"No notebook or answer file" in site.received[missing]["feedback.html"]
    assert "Student 22 (s22@example.edu) handed in the sheet of Student A (s1@" in said


@pytest.mark.slow
def test_150_on_canvas_take_two_commands_and_three_uploads(capsys):
    site, missing, copier, printer = canvas.Assignment(people(150)), 20, 22, 23
    Path("roster.csv").write_bytes(site.gradebook())
    assert "class-form" in run(capsys, "assign", "plan.toml", "--roster=roster.csv", "--out=hw1")
    page = Path("hw1/class-form.html").read_text("utf-8")
    site.uploads += 1
    site.late = set(range(0, 150, 4))
    for who in set(range(150)) - {missing, copier, printer}:
        known_as = site.login(who) if who % 2 else f"S{who:04}"
        site.submit(who, "104_9002_link.txt", saved_from(page, who, known_as, site.people[who][0]))
    site.submit(copier, "hw.txt", saved_from(page, 9, "s1", "Student A"))
    site.submit(printer, "hw.pdf", "%PDF-1.7")
    site.download(Path("download.zip"))
    said = run(capsys, "grade", "hw1", "download.zip")
    site.import_grades(GRADES)
    site.upload_zip(BACK)
    graded = [who for who in range(150) if who not in (missing, copier, printer)]
    assert site.uploads == 3 and site.grades == {who: earned(who) for who in graded}
    assert [signatures(x) for x in site.received] == [[x] * (x in graded) for x in range(150)]
    assert [who for who, files in enumerate(site.received) if not files] == [missing, printer]
    assert "reach 148 students" in said and "handed nothing in: Student 20 (161)." in said
    assert "or other file: Student 23 (170)." in said


def test_canvas_gets_feedback_of_the_kind_that_was_handed_in_last():
    site = canvas.Assignment(people(3))
    assign(site.gradebook())
    with zipfile.ZipFile(packed := io.BytesIO(), "w") as archive:
        archive.writestr("hw.ipynb", work_of(1))
    site.submit(0, "hw.ipynb", work_of(0))
    site.submit(0, "sketch.png", b"\x89PNG")
    site.submit(1, "hw.zip", packed.getvalue())
    site.submit(2, "draft.ipynb", work_of(2))
    site.download(Path("hw_107_9001_first.zip"))
    site.handed_in[2].clear()
    site.submit(2, "again.TXT", work_of(2))
    grade(site, "hw_107_9001_first.zip")
    site.upload_zip(BACK)
    notebook = nbformat.reads(site.received[0]["hw.ipynb"].decode(), 4)
    nbformat.validate(notebook)
    assert "Total: 1 of 3" in notebook.cells[0].source and "1.000000" in notebook.cells[0].source
    with zipfile.ZipFile(io.BytesIO(site.received[1]["hw.zip"])) as archive:
        assert b"1.000001" in archive.read("feedback.html")
    text = site.received[2]["again.TXT"].decode("utf-8-sig")
    assert "Feedback for Étudiante Ø'Ü" in text and "Total: 3 of 3" in text and "<" not in text


@pytest.mark.parametrize("prefix", ["Participant ", "Participant"])
def test_anonymous_marking_on_moodle_needs_no_names(prefix):
    site = moodle.Assignment(people(4), maximum=3, anonymous=True, prefix=prefix)
    assign(site.worksheet())
    site.upload_zip(Path("hw1/handouts.zip"))
    for who in (0, 1, 3):
        site.submit(who, "a.txt", saved_from(site.received[who]["questions.html"].decode(), who))
    grade(site)
    site.upload_worksheet(GRADES, allow_updating=True)
    site.upload_zip(BACK)
    assert site.grades == {0: 1, 1: 3, 3: 1}
    assert list(map(signatures, site.received)) == [[0], [1], [], [3]]
    site.anonymous = False
    assert len(assign(site.worksheet()).kept) == 4


def test_a_classmates_sheet_is_settled_either_way_as_its_report_says():
    site = canvas.Assignment(people(4))
    assign(site.gradebook())
    key, page = open_key(Path("hw1")), Path("hw1/class-form.html").read_text("utf-8")
    site.submit(2, "hw.ipynb", work_of(1))
    site.submit(3, "hw.txt", saved_from(page, 3, site.login(3), "A nickname"))
    Path("first.ipynb").write_text(work_of(1), "utf-8")
    classroom.grade("hw1", "first.ipynb")
    result = grade(site)
    [report], [note] = result.reports, result.notes
    assert [x.total for x in result.grades.values()] == [None, None, None, 1]
    assert "gives it 3 of 3" in report.detail and f"none now: {key.students[1]}." in note
    copy = re.search(r"download as (\S+),", report.detail)[1]
    Path(copy).write_text(work_of(1), "utf-8")
    Path("hw1/overrides.csv").write_text(f"id,part,marks\n{key.students[2].id},total,2", "utf-8")
    assert [x.total for x in grade(site, copy).grades.values()] == [None, 3, 2, 1]


def test_no_report_or_scan_goes_unnamed():
    Path("plan.toml").write_text(PLAN.replace('"rate"', '"rate", "why"'), "utf-8")
    site = moodle.Assignment(people(2), maximum=7)
    assign(site.worksheet())
    site.submit(0, "all.zip", zipped({"hw.ipynb": work_of(0), "My report.pdf": "%PDF"}))
    key = open_key(Path("hw1"))
    site.submit(1, "untouched.ipynb", handout_of(key, key.students[1]))
    site.submit(1, "scan.pdf", "%PDF")
    assert "scan.pdf" in str(grade(site))
    assert "all.zip/My report.pdf" in Path("hw1/grades/to-mark.html").read_text("utf-8")


def by_email(count):
    return "\n".join(["Name,Email", *map(",".join, people(count))]).encode()


@pytest.mark.parametrize("platform", ["moodle", "canvas"])
def test_an_anonymous_download_is_answered_only_where_the_work_shows_whose_it_is(platform):
    if platform == "moodle":
        site = moodle.Assignment(people(6), maximum=3, anonymous=True)
    else:
        site = canvas.Assignment(people(6), anonymous=True)
        site.late = {1}
    assign(by_email(6) if platform == "moodle" else site.gradebook())
    for who, whose in [(0, 0), (1, 1), (2, 2), (3, 2), (4, 4), (4, 5)]:
        site.submit(who, f"hw{whose}.ipynb", work_of(whose))
    said = str(grade(site))
    site.upload_zip(BACK)
    assert list(map(signatures, site.received)) == [[0], [1], [], [], [], []]
    assert re.search("for certain who they are: Étudiante.*; 学生.*; Anon Link", said)


def test_without_a_worksheet_moodles_names_serve_unless_two_share_one():
    site = moodle.Assignment(people(6), maximum=3)
    assert not assign(by_email(6)).in_zip
    site.people[2] = unicodedata.normalize("NFD", NAMES[2]), ""
    for who in range(5):
        site.submit(who, "hw.ipynb", work_of(who))
    said = str(grade(site))
    site.upload_zip(BACK)
    assert list(map(signatures, site.received)) == [[], [], [2], [3], [4], []]
    assert "who they are: Student A (s0@example.edu); Student A (s1@example.edu)." in said
    assert "handed nothing in: Anon Link" in said and "assign with the grading worksheet" in said
    assert not assign(site.worksheet().replace(b",,No", b",s2@example.edu,No")).added
    grade(site)
    site.upload_zip(BACK)
    assert list(map(signatures, site.received)) == [[0], [1], [2], [3], [4], []]


def test_another_assignments_worksheet_is_found_out_and_mended():
    assign(moodle.Assignment(people(3), maximum=3, first=100).worksheet())
    site = moodle.Assignment(people(3), maximum=3)
    site.submit(1, "hw.ipynb", work_of(1))
    with pytest.raises(InputError, match="not from the same Moodle assignment"):
        grade(site)
    assert len(assign(site.worksheet()).kept) == 3
    grade(site)
    site.upload_zip(BACK)
    assert list(map(signatures, site.received)) == [[], [1], []]


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda site: site.numbers.reverse(), "Participant 4714 was .* would get their files"),
        (lambda site: site.numbers.__setitem__(1, 4700), "row 3: 'Participant 4700' is repeated"),
        (lambda site: setattr(site, "prefix", "No. "), "not Moodle's identifier"),
        (lambda site: vars(site).update(anonymous=True, numbers=[1, 2, 3]), "no ids or emails"),
    ],
)
def test_a_worksheet_that_would_misdirect_files_is_refused(change, words):
    site = moodle.Assignment(people(3), maximum=3)
    assign(site.worksheet())
    before = contents("hw1")
    change(site)
    with pytest.raises(InputError, match=words):
        assign(site.worksheet())
    assert contents("hw1") == before


def test_a_latecomer_whom_no_worksheet_lists_is_named_and_still_graded():
    site = moodle.Assignment(people(3), maximum=3)
    assign(site.worksheet())
    assert "no grading worksheet lists them: Student B_7_x" in str(assign(by_email(4)))
    site.submit(1, "hw.ipynb", work_of(1))
    Path("late.ipynb").write_text(work_of(3), "utf-8")
    assert "for certain who they are: Student B_7_x" in str(grade(site, "late.ipynb"))
    assert "s3@example.edu,1.00" in GRADES.with_stem("gradebook-2").read_text("utf-8")


def test_feedback_that_is_unfinished_or_of_an_earlier_run_is_not_sent():
    Path("plan.toml").write_text(PLAN.replace('"rate"', '"rate", "why"'), "utf-8")
    site = moodle.Assignment(people(3), maximum=7)
    assign(site.worksheet())
    Path("hw1/overrides.csv").write_text("id,part,marks\ns1@example.edu,2a,3\n", "utf-8")
    for who in range(3):
        site.submit(who, "hw.ipynb", work_of(who))
    assert "await your marks: Student A (s0@" in "".join(grade(site).how_to_import)
    site.upload_zip(BACK)
    assert list(map(signatures, site.received)) == [[], [1], []]
    del site.handed_in[1]
    assert "not in this run: Student A (s1@" in "".join(grade(site).how_to_import)
    with zipfile.ZipFile(BACK) as archive:
        assert archive.namelist() == []


@pytest.mark.parametrize(
    ("markdown", "text"),
    [
        (r"$\frac{a+b}{c}d$", "((a+b)/c)d"),
        (r"$(1-\varepsilon)^2 \times 10^{-3}$", "(1−ε)^2 × 10^(−3)"),
        (r"$\sqrt{2gh} = d_{10}^2$", "√(2gh) = d_10^2"),
        (r"$\frac{1}{2 a}$", "(1/(2a))"),
        ("a < b\n\n- c\n- d", "a < b\n\nc\nd"),
        ("| a | b |\n|--|--|\n| 1 | 2 |", "a b\n1 2"),
    ],
)
def test_plain_text_keeps_a_formulas_meaning(markdown, text):
    assert plain_text(from_markdown(markdown)) == text
