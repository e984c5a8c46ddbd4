"""Written parts, tolerances that follow the numbers, hidden equations, and embedded givens."""

import base64
import csv
import json
import re
from pathlib import Path

import nbformat
import openpyxl
import pytest

from filtlib import InputError, classroom, practice
from filtlib.classroom.assessment.key import load_key
from filtlib.classroom.assessment.written_answers import WRITE_HERE, written_in
from filtlib.practice import progress
from filtlib.practice.forms.exercise import ExerciseForm
from tests.classroom.assessment.own_parts import save_form, write_own
from tests.classroom.assessment.students import assign, filled_in, handout_of

pytestmark = pytest.mark.slow


def read(path):
    return Path(path).read_text("utf-8-sig")


def rows(path):
    return list(csv.reader(read(path).splitlines()))


def rate_by_hand(problem):
    return problem.given["test"].flow.magnitude[1] / problem.given["area"].magnitude


def answers(key, student, words):
    return {"1a": f"{rate_by_hand(key.problems(student.id)[0])} m/h", "1b": words}


def test_a_written_part_keeps_a_total_out_of_the_gradebook_until_it_is_marked(folder):
    write_own(folder)
    key = assign()
    typist, silent, late = key.students
    save_form(key, typist, answers(key, typist, "Q = vA\n<b>so</b>"))
    save_form(key, silent, answers(key, silent, ""))
    Path(f"in/{silent.stem}.pdf").write_bytes(b"%PDF-1.4")

    first = classroom.grade("hw1", "in")
    assert [grade.total for grade in first.grades.values()] == [None] * 3
    assert first.reports == () and "2 awaiting your marks" in str(first)
    assert "NOT FINISHED: 2 written answers" in str(first).splitlines()[-1]
    assert "NOT FINISHED" in read("hw1/grades/summary.html")
    assert len(rows("hw1/grades/gradebook.csv")) == 1
    marks = list(openpyxl.load_workbook("hw1/grades/marks.xlsx")["Marks"].values)
    assert marks[1][2:6] == ("awaiting your marks", None, 2, None)
    page = read("hw1/grades/to-mark.html")
    assert "Q = vA\n&lt;b&gt;so" in page and f"{silent.stem}.pdf" in page
    assert "Two for units." in page
    told = read(f"hw1/grades/feedback/{typist.stem}.html")
    assert "no total yet" in told and "Total:" not in told and "Share the flow" not in told

    sheet = rows("hw1/written-marks.csv")
    assert sheet[2:] == [[s.id, s.name, "1b", "4", "", ""] for s in (typist, silent)]
    # As a spreadsheet in a country with decimal commas saves it, without the id's zeros.
    sheet[2][0], sheet[2][4:] = "0", ["2,5", "No units"]
    typed = "\n".join(map(";".join, sheet))
    Path("hw1/written-marks.csv").write_text(typed, "utf-8")
    save_form(key, late, answers(key, late, "Late"))
    second = classroom.grade("hw1", "in")
    assert [grade.total for grade in second.grades.values()] == [4.5, None, None]
    assert [row[-1] for row in rows("hw1/grades/gradebook.csv")[1:]] == ["4.50"]
    assert read("hw1/written-marks.csv") == typed
    assert [row[0] for row in rows("hw1/written-marks-2.csv")[2:]] == [late.id]
    told = read(f"hw1/grades/feedback/{typist.stem}.html")
    assert all(words in told for words in ("4.5 of 6", "No units", "Share the flow"))

    save_form(key, typist, answers(key, typist, "A better one"))
    Path("hw1/overrides.csv").write_text("id,part,marks\n001,1b,0\n002,total,3", "utf-8")
    third = classroom.grade("hw1", "in")
    assert [grade.total for grade in third.grades.values()] == [4.5, 2, 3]
    assert [(x.kind, x.file) for x in third.reports] == [("override", "written-marks.csv")]
    assert "NOT FINISHED" not in str(third) and not Path("hw1/written-marks-3.csv").exists()

    for row, fault in [("000,1b,1", "already, in overrides.csv"), ("001,1b,5", "from 0 to 4")]:
        Path("hw1/overrides.csv").write_text(f"id,part,marks\n{row}", "utf-8")
        with pytest.raises(InputError, match=fault):
            classroom.grade("hw1", "in")


def test_a_handout_gives_its_data_and_takes_words_and_pictures(folder, capsys):
    write_own(folder, 2, ["filed", "kept"], "show_equations = false")
    key = assign()
    student = key.students[0]
    notebook = json.loads(filled_in(handout_of(key, student), answers(key, student, "")))
    assert written_in(notebook["cells"]).answers["1b"] == ""
    sources = ["".join(cell["source"]) for cell in notebook["cells"]]

    Path("flows.csv").write_text("mine", "utf-8")
    for _ in range(2):
        exec("\n".join(x for x in sources if x.startswith(("from filtlib", "# Run this"))), {})
    assert read("flows.csv") == "mine" and not Path("flows-3.csv").exists()
    flows = key.problems(student.id)[0].given["test"].flow.magnitude
    assert [float(flow) for [flow] in rows("flows-2.csv")[1:]] == list(flows)
    assert "Your data are in flows-2.csv" in capsys.readouterr().out

    place = sources.index(WRITE_HERE)
    picture = base64.b64encode(Path("photo.png").read_bytes()).decode()
    notebook["cells"][place] |= {
        "source": "**(1b)** My sketch",
        "attachments": {"a.png": {"image/png": picture}, "b.svg": {"image/svg+xml": "<svg/>"}},
    }
    notebook["cells"].insert(place + 1, {"cell_type": "code", "source": "v = Q / A", "outputs": []})
    Path("in/a.ipynb").write_text(json.dumps(notebook), "utf-8")
    # The key holds all that it needs.
    Path("photo.png").unlink()
    Path("mine.py").unlink()
    result = classroom.grade("hw1", "in")
    _, written, other = result.grades[student.id].marks
    words = r"\*\*\(1b\)\*\* My sketch\s+\[picture \w+\]\s+\[a picture: see.*\s+v = Q / A"
    assert re.fullmatch(words, written.typed) and other.typed == "" and result.reports == ()
    assert f'src="data:image/png;base64,{picture}"' in read("hw1/grades/to-mark.html")

    stem = student.stem
    for name in [
        f"forms/{stem}.html",
        "class-form.html",
        f"private/solutions/{stem}.html",
        f"grades/feedback/{stem}.html",
        f"handouts/{stem}.ipynb",
    ]:
        page = read(f"hw1/{name}")
        assert ("rule of thumb" in page) == ("solutions" in name) and "Use Darcy" in page, name
        assert page.count("data:image/png") == 1 and f"{flows[1]:g}" in page, name
        assert ("Share the flow" in page) == ("solutions" in name)


def test_a_change_to_a_table_or_to_the_hidden_equations_is_refused(folder):
    write_own(folder, 1)
    key = assign()
    assert "Use the rule of thumb" in handout_of(key, key.students[0])
    write_own(folder, 1, more="show_equations = false")
    with pytest.raises(InputError, match="made with show_equations = true"):
        classroom.assign("homework.toml", roster="roster.csv", out="hw1")
    write_own(folder, 1)
    Path("mine.py").write_text(read("mine.py").replace("100, 200", "100, 300"), "utf-8")
    with pytest.raises(InputError, match="no longer gives the numbers"):
        classroom.assign("homework.toml", roster="roster.csv", out="hw1")


def test_an_exam_and_its_key(folder):
    settings = "show_equations = false\nformula_sheet = false\nmultiple_choice = ['paper']"
    write_own(folder, 0, ["paper"], settings)
    printed = classroom.exam("homework.toml", out="exam", versions=1)
    paper, scheme = read(printed.papers[0]), read(printed.keys[0])
    assert printed.notes[0].endswith(": 1a.")
    assert "Derive it" in paper and "data:image/png" in paper and "rule of thumb" not in paper
    for words in ("Share the flow", "Two for units."):
        assert words in scheme and words not in paper
    [problem] = load_key(Path("exam"), "exam").problems("A")
    rate, margin = rate_by_hand(problem), problem.given["area"].magnitude / 1000
    accepted = re.search(r"([\d.]+) to ([\d.]+).m/h", scheme).groups()
    expected = [rate * (1 - margin), rate * (1 + margin)]
    assert list(map(float, accepted)) == pytest.approx(expected, rel=1e-3)
    write_own(folder, 0)
    for plan, fault in [("homework.toml", "paper cannot hold"), ("project", "only for homework")]:
        with pytest.raises(InputError, match=fault):
            classroom.exam(plan, out="other")


def test_nbgrader_leaves_a_written_part_to_the_instructor(folder):
    write_own(folder, 0, ["filed", "filter-project"], "show_equations = false")
    cells = nbformat.read(classroom.export_nbgrader("homework.toml", out="source"), 4).cells
    graded = [cell for cell in cells if cell.metadata.get("nbgrader", {}).get("grade")]
    by_hand = [cell for cell in cells if cell.metadata.get("nbgrader", {}).get("task")]
    assert [cell.metadata.nbgrader.points for cell in by_hand] == [4, 60]
    assert sum(cell.metadata.nbgrader.points for cell in graded) == 42
    assert not any("rule of thumb" in c.source for c in cells if not c.metadata)
    # The tests of the first part and of the last requirement pass on the solutions.
    chosen = [c for c in cells if c not in graded or c in (graded[0], graded[-1])]
    exec("\n".join(cell.source for cell in chosen if cell.cell_type == "code"), scope := {})
    assert scope["verdict"].correct and Path("flows.csv").exists()


def test_a_tolerance_follows_the_numbers(folder):
    write_own(folder, 0)
    template = practice.load_problems("mine.py")["paper"]
    for seed in range(8):
        problem = practice.problem(template, seed)
        rate, margin = rate_by_hand(problem), problem.given["area"].magnitude / 1000
        verdicts = [problem.check(a=rate * (1 + x * margin)) for x in (-1.02, -0.98, 0.98, 1.02)]
        assert [found.correct for found in verdicts] == [False, True, True, False]
    for faulty in (-0.1, float("nan"), "2 m"):
        part = practice.Numeric("x", "?", "", lambda n: 1, tolerance=lambda n, x=faulty: x)
        with pytest.raises(InputError, match="must be a fraction"):
            practice.problem(practice.Template(name="x", title="X", parts=[part])).check(a=1)


@pytest.mark.parametrize(("name", "recorded"), [("paper", [True]), ("kept", [])])
def test_an_exercise_counts_only_what_it_can_check(folder, name, recorded):
    write_own(folder, 0)
    form = ExerciseForm(folder / "progress.json", practice.load_problems("mine.py")[name], 1)
    values = {"sheet": f"{name} 1 1", "a": str(rate_by_hand(form.first)) if recorded else ""}
    view = form.act("check", values)
    assert "Answer this on paper" in view.page and view.page.count('type="text"') == len(recorded)
    assert "Only a person can mark" in "".join(view.regions.values())
    solution = form.act("solution", values).regions["solution"]
    assert "Share the flow" in solution or "Because." in solution
    assert [attempt.right for attempt in progress.read(form.path).attempts] == recorded
