import csv
import json
import re
import shutil
from pathlib import Path

import nbformat
import openpyxl
import pytest
from nbclient import NotebookClient

from filtlib import InputError, Q, classroom, files, practice
from filtlib.cli import main
from tests.classroom.assessment.students import (
    assign,
    contents,
    filled_in,
    hand_in,
    handout_of,
    open_key,
    right_answers,
    write_class,
)
from tests.places import ROOT


def test_a_handout_holds_no_answer_seed_or_secret(folder):
    key = assign()
    for student in key.students:
        text = handout_of(key, student)
        nbformat.validate(nbformat.reads(text, 4))
        assert key.secret not in text and key.seed(student.id)[:10] not in text
        assert "seed" not in text and "Solution" not in text and '"outputs": [\n' not in text
        for label, answer in right_answers(key, student).items():
            assert label == "2a" or f"{Q(answer).magnitude:.4e}" not in text and answer not in text
    assert len({key.problems(student.id)[0].statement for student in key.students}) == 3
    classroom.assign("homework.toml", roster="roster.csv", out="hw2")
    assert open_key(Path("hw2")).numbers["000"] != key.numbers["000"]


def test_running_again_keeps_numbers_and_adds_latecomers(folder):
    assign()
    before = contents("hw1/handouts")
    Path("roster.csv").write_text("id,name\n900,Student L\n002,Student 2\n", encoding="utf-8")
    result = classroom.assign("homework.toml", roster="roster.csv", out="hw1")
    assert (result.added, result.kept, result.absent) == (("900",), ("002",), ("000", "001"))
    after = contents("hw1/handouts")
    assert len(after) == 4 and before.items() <= after.items()


def test_changes_that_would_orphan_handouts_are_refused(folder):
    assign()
    Path("roster.csv").write_text("id,name\n2,Student 2\n", encoding="utf-8")
    with pytest.raises(InputError, match="leading zeros"):
        classroom.assign("homework.toml", roster="roster.csv", out="hw1")
    Path("other.toml").write_text('title = "x"\nproblems = ["clean-bed"]', encoding="utf-8")
    with pytest.raises(InputError, match="other problems"):
        classroom.assign("other.toml", roster="roster.csv", out="hw1")
    Path("hw1/private/key.json").unlink()
    with pytest.raises(InputError, match="Put the key back"):
        classroom.assign("homework.toml", roster="roster.csv", out="hw1")


def test_a_real_kernel_records_typed_and_computed_answers(folder):
    key = assign()
    student = key.students[0]
    answers = right_answers(key, student)
    notebook = nbformat.reads(filled_in(handout_of(key, student), answers, run=False), 4)
    head = next(cell for cell in notebook.cells if '"1a", ' in cell.source)
    head.source = f'from filtlib import Q\nhomework.record("1a", Q("{answers["1a"]}").to("ft"));'
    head.source += "\nprint('done')"
    NotebookClient(notebook).execute()
    assert "right dimension. This is not a mark." in head.outputs[0].data["text/plain"]
    notebook.metadata.clear()
    nbformat.write(notebook, "in/renamed.txt")
    assert classroom.grade("hw1", "in").grades[student.id].total == 10


def test_zeros_earn_no_follow_through(folder):
    key = assign()
    zeros = {"1a": "0 m", "1b": "0 kPa", "3a": "0 m/s", "3b": "0 m2", "3c": "0 m"}
    Path("in/a.ipynb").write_text(filled_in(handout_of(key, key.students[0]), zeros), "utf-8")
    assert classroom.grade("hw1", "in").grades["000"].total == 0


def test_late_work_is_added_and_marking_it_alone_loses_no_grade(folder, capsys):
    hand_in(assign())
    Path("in/Student-2_002.ipynb").rename("late.ipynb")
    classroom.grade("hw1", "in")
    first = Path("hw1/grades/gradebook.csv").read_bytes()
    [note] = classroom.grade("hw1", "late.ipynb").notes
    assert "2 students" in note and "gradebook-earlier-1.csv" in note
    assert Path("hw1/grades/gradebook-earlier-1.csv").read_bytes() == first
    assert main(["grade", "hw1", "in", "late.ipynb"]) == 0
    printed = capsys.readouterr()
    assert "\n3 graded.\nOpen" in printed.out and "Marking 3/3" in printed.err


def test_an_override_does_not_become_the_grade_of_a_file_that_was_left_out(folder):
    hand_in(assign())
    Path("in/Student-2_002.ipynb").unlink()
    Path("in/Student-1_001.ipynb").rename("late.ipynb")
    with Path("hw1/overrides.csv").open("a", encoding="utf-8") as file:
        file.write("000,1a,1,One slip\n")
        file.writelines(f"002,{part},1,On paper\n" for part in open_key(Path("hw1")).part_marks)
    assert classroom.grade("hw1", "in").grades["000"].total == 9
    result = classroom.grade("hw1", "late.ipynb")
    assert [grade.total for grade in result.grades.values()] == [None, 10, 7]
    assert [report.kind for report in result.reports] == ["overrides only"]
    assert "1 student had a grade" in result.notes[0]
    Path("in/Student-0_000.ipynb").write_text("damaged", encoding="utf-8")
    result = classroom.grade("hw1", "in")
    assert result.grades["000"].total == 1 and "0 for the other" in result.reports[-1].detail


def test_overrides_carry_their_version(folder):
    hand_in(assign())
    file = Path("hw1/overrides.csv")
    version, header = file.read_text(encoding="utf-8").splitlines()
    assert version == "format,filtlib-overrides,version,1"
    for rows in ([version, header, "0;1a;1,5;"], [header, "0;1a;1,5;", version]):
        text = "\r\n".join(row if ";" in row else row.replace(",", ";") for row in rows)
        file.write_text(text, encoding="utf-8-sig")
        assert classroom.grade("hw1", "in").grades["000"].total == 9.5
    file.write_text(f"{version[:-1]}2\nother,columns\n", encoding="utf-8")
    with pytest.raises(InputError, match="newer filtlib"):
        classroom.grade("hw1", "in")


OWN_CHOICE = """from filtlib.practice import Choice, Template
mine = Template(name="mine", title="Mine", lesson=1, parts=[
    Choice("way", "Which way?", {"Up": "", "Down": "", "Acros": ""}, hints=[]),
])
"""


@pytest.mark.parametrize(
    ("old", "new", "total"),
    [
        ("Acros", "Across", 1),
        ("hints=[]", 'hints=[], answer="Down"', 0),
        ('"Up": "", "Down": ""', '"Down": "", "Up": ""', None),
        (', "Acros": ""', "", None),
        ("lesson=1", "lesson=1, version=2", None),
        ("parts=[", 'parts=[Choice("new", "Is it?", {"Yes": "", "No": ""}, hints=[]),', None),
    ],
)
def test_a_correction_may_not_move_a_part_or_a_letter(folder, old, new, total):
    write_class(folder, 3, 'title = "Own"\nproblem_files = ["mine.py"]\nproblems = ["mine"]')
    Path("mine.py").write_text(OWN_CHOICE, encoding="utf-8")
    hand_in(assign())
    Path("mine.py").write_text(OWN_CHOICE.replace(old, new), encoding="utf-8")
    if total is None:
        with pytest.raises(InputError, match="no longer matches what was handed out"):
            classroom.assign("homework.toml", roster="roster.csv", out="hw1")
    else:
        assign()
    totals = [grade.total for grade in classroom.grade("hw1", "in").grades.values()]
    assert totals == [1 if total is None else total] * 3


def test_a_corrected_id_keeps_its_numbers_and_reaches_the_gradebook(folder):
    top = "First name,Last name,ID number,Email address\n"
    Path("roster.csv").write_text(f"{top}S,A,,a@example.edu\nS,B,21,b@example.edu\n", "utf-8")
    hand_in(assign())
    rows = "S,A,11,A@example.edu\nS,B,22,b@example.edu\n"
    Path("roster.csv").write_text(top + rows, encoding="utf-8")
    assert len(assign().students) == 2
    Path("roster.csv").write_text("id\n11\n22\n", encoding="utf-8")
    assert len(assign().students) == 2
    classroom.grade("hw1", "in")
    assert Path("hw1/grades/gradebook.csv").read_text(encoding="utf-8-sig").splitlines()[1:] == [
        "S A,11,A@example.edu,10.00",
        "S B,22,b@example.edu,10.00",
    ]


def test_a_latecomer_who_shares_an_email_is_another_student(folder):
    first = "id,name,email\n1,Student A,office@example.edu\n"
    Path("roster.csv").write_text(first, encoding="utf-8")
    assign()
    Path("roster.csv").write_text(f"{first}2,Student B,office@example.edu\n", encoding="utf-8")
    assert [student.name for student in assign().students] == ["Student A", "Student B"]


def test_the_bank_can_be_listed(capsys):
    assert main(["problems", "--lesson", "1"]) == 0
    rows = [line.split()[:5] for line in capsys.readouterr().out.splitlines()]
    assert ["clean-bed", "01", "2", "calculation", "4"] in rows
    assert main(["problems", "--lesson", "17"]) == 1


def test_names_stay_text(folder):
    names = ["=1+1", "<b>", "../x", "$a$ *b*", "CON", "Ünal, Ş."]
    with Path("roster.csv").open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([("Name", "ID"), *((x, f"00{i}") for i, x in enumerate(names))])
    key = assign()
    hand_in(key)
    classroom.grade("hw1", "in")
    assert sorted(path.name for path in folder.iterdir()) == [
        "homework.toml",
        "hw1",
        "in",
        "roster.csv",
    ]
    stems = ["1-1_000", "b_001", "x_002", "a-b_003", "CON_004", "Ünal-Ş_005"]
    assert {path.stem for path in Path("hw1/handouts").iterdir()} == set(stems)
    assert "'=1+1,000," in Path("hw1/grades/gradebook.csv").read_text(encoding="utf-8-sig")
    sheet = openpyxl.load_workbook("hw1/grades/marks.xlsx")["Marks"]
    assert [(cell.value, cell.data_type) for cell in sheet["B"][1:]] == [(x, "s") for x in names]
    for page in ("grades/feedback/b_001.html", "private/solutions/b_001.html"):
        assert "&lt;b&gt; (001)" in Path("hw1", page).read_text(encoding="utf-8")
    assert "For &lt;b&gt; (001)" in handout_of(key, key.students[1])


def test_canvas_gets_its_own_layout_back(folder):
    Path("roster.csv").write_text(
        "Student,ID,SIS Login ID,Section,Quiz (501)\n,,,,Manual Posting\n"
        '    Points Possible,,,,5.00\n"A, Student",101,sa,S1,4.00\n"B, Student",102,sb,S1,\n'
        '"Student, Test",999,abc,S1,\n',
        encoding="utf-8",
    )
    hand_in(assign())
    Path("in/Student-B_102.ipynb").unlink()
    assert main(["grade", "hw1", "in"]) == 0
    assert Path("hw1/grades/gradebook.csv").read_text(encoding="utf-8-sig").splitlines() == [
        "Student,ID,SIS Login ID,Section,HW1",
        "    Points Possible,,,,10.00",
        '"A, Student",101,sa,S1,10.00',
    ]


@pytest.mark.parametrize("writes_before_the_crash", [0, 1, 2])
def test_an_interrupted_write_loses_no_key_or_grade(folder, monkeypatch, writes_before_the_crash):
    hand_in(assign())
    classroom.grade("hw1", "in")
    before, numbers = contents("hw1/grades"), open_key(Path("hw1")).numbers
    write_class(folder, 5)
    Path("hw1/overrides.csv").write_text("id,part,marks\n000,total,3\n", encoding="utf-8")
    for command in (
        ["assign", "homework.toml", "--roster=roster.csv", "--out=hw1"],
        ["grade", "hw1", "in"],
    ):
        left = iter(range(writes_before_the_crash))

        def crash(descriptor, left=left):
            if next(left, None) is None:
                raise KeyboardInterrupt

        with monkeypatch.context() as patch:
            patch.setattr(files.os, "fsync", crash)
            assert main(command) == 130
        assert numbers.items() <= open_key(Path("hw1")).numbers.items()
    assert all(path.read_bytes() == before[path] for path in before if path.name[0] != ".")
    assert not list(Path("hw1").rglob("*.part"))


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("555,1a,1", "no single student"),
        ("000,9z,1", "no part '9z'"),
        ("000,1a,3", "from 0 to 2"),
        ("000,1a,-1", "from 0 to 2"),
        ("000,1a,", "must be a number"),
        ("000,total,+2,bonus", "not a change"),
        ("000,total,12/24,paper", "from 0 to 10"),
        ("000,total,1/2", "from 0 to 10"),
        ("000,total,80 percent", "or a per cent"),
        ("000,total,8 %", "or a per cent"),
        ("000,1a,1,5,Good method", "write 1.5"),
        ("000,1a,1,5", "write 1.5"),
    ],
)
def test_a_bad_override_stops_before_anything_is_written(folder, row, cause):
    hand_in(assign())
    Path("hw1/overrides.csv").write_text(f"id,part,marks,comment\n{row}\n", encoding="utf-8")
    with pytest.raises(InputError, match=f"row 2: .*{cause}"):
        classroom.grade("hw1", "in")
    assert not Path("hw1/grades").exists()


@pytest.mark.parametrize(
    ("plan", "cause"),
    [
        ('title = "x"\nproblems = ["clean-bde"]', "nearest are: 'clean-bed'"),
        ('title = "x"\nproblem = ["clean-bed"]', "no setting 'problem'"),
        ('title = "x"\nproblems = "clean-bed"', "problems must be a list"),
        ('problems = ["clean-bed"]', "title ="),
        ("title = x", "not valid TOML"),
        ("version = 2\nnew = 1", "newer filtlib"),
    ],
)
def test_a_bad_plan_names_its_fault(folder, capsys, plan, cause):
    Path("homework.toml").write_text(plan, encoding="utf-8-sig")
    assert main(["assign", "homework.toml", "--roster", "roster.csv", "--out", "hw1"]) == 1
    assert cause in capsys.readouterr().err
    assert not Path("hw1").exists()


def test_the_plans_in_the_manual_work(folder):
    pages = [ROOT / f"docs/{name}.md" for name in ("homework", "exams", "own-problems")]
    manual = "".join(page.read_text(encoding="utf-8") for page in pages)
    first_problem = re.search(r"`mine.py`:\s+```python\n(.*?)```", manual, re.DOTALL)[1]
    Path("mine.py").write_text(first_problem, encoding="utf-8")
    plans = re.findall(r"```toml\n(.*?)```", manual, re.DOTALL)
    assert len(plans) >= 3
    for number, plan in enumerate(plans):
        Path("plan.toml").write_text(plan, encoding="utf-8")
        command = ["exam"] if "minutes" in plan else ["assign", "--roster=roster.csv"]
        assert main([*command, "plan.toml", f"--out=out{number}"]) == 0


def test_an_instructors_own_problem(folder):
    source = Path(shutil.copy(ROOT / "data/assignments/own_problem.py", folder))
    plan = 'title = "Own"\nproblem_files = ["own_problem.py"]\nproblems = ["pump-power"]'
    Path("homework.toml").write_text(plan, encoding="utf-8")
    key = assign()
    for student in key.students:
        [problem] = key.problems(student.id)
        flow, head = (problem.given[name].magnitude for name in ("flow", "head_loss"))
        assert problem.parts[0].check(f"{998 * 9.81 * flow / 3600 * head / 0.7} W").correct
    hand_in(key)
    source.write_text(source.read_text("utf-8").replace("Between(200", "Between(201"), "utf-8")
    with pytest.raises(InputError, match="no longer gives the numbers"):
        classroom.assign("homework.toml", roster="roster.csv", out="hw1")
    text = source.read_text("utf-8").replace("Between(201", "Between(200")
    source.write_text(text.replace('"m3/h"', '"L/s"'), "utf-8")
    with pytest.raises(InputError, match="units have changed"):
        classroom.assign("homework.toml", roster="roster.csv", out="hw1")
    source.unlink()
    assert [grade.total for grade in classroom.grade("hw1", "in").grades.values()] == [2, 2, 2]


@pytest.mark.parametrize(
    ("week", "first", "last"), [(1, 1, 4), (2, 5, 8), (3, 9, 12), (4, 13, 15), (5, 18, 21)]
)
def test_the_ready_assignments(folder, week, first, last):
    write_class(folder, 1)
    key = assign(f"week{week}")
    hand_in(key)
    assert classroom.grade("hw1", "in").grades["000"].total == key.out_of >= 20
    assert {t.lesson for t in key.templates} == set(range(first, last + 1))
    assert sorted(t.kind for t in key.templates) == ["calculation"] * 4 + ["concept"] * 4


def test_files_of_the_first_release_still_open(folder):
    shutil.copytree(Path(__file__).parent / "released/version-1", folder, dirs_exist_ok=True)
    grade = classroom.grade("hw1", "submissions").grades["007"]
    assert [mark.earned for mark in grade.marks] == [0, 1, 1, 1, 0.5, 2, 2]
    Path("roster.csv").write_text("id,name\n007,Student A\n", encoding="utf-8")
    assert "0.8 m of sand with a grain size of 0.8" in " ".join(
        assign().problems("007")[0].statement.split()
    )
    key = json.loads(Path("hw1/private/key.json").read_text(encoding="utf-8"))
    Path("hw1/private/key.json").write_text(json.dumps(key | {"version": 99}), encoding="utf-8")
    with pytest.raises(InputError, match="newer filtlib"):
        classroom.grade("hw1", "submissions")


@pytest.mark.parametrize(
    ("answer", "words"),
    [
        ("", "no answer yet"),
        ("3 kPa", "wrong kind of unit"),
        ("30 cm", "Recorded 1a: 0.3 m. It has the right dimension. This is not a mark."),
        (0.3, "0.3 m, in the unit that the question names"),
        ([1, 2], "cannot be read"),
    ],
)
def test_what_the_student_is_told(answer, words, capsys):
    sheet = practice.AnswerSheet(assignment="a", student="s", units={"1a": "m"}, letters={})
    sheet.record("1a", answer)
    assert words in capsys.readouterr().out


def test_a_homework_of_the_first_release_keeps_every_mark_that_it_earned(folder):
    shutil.copytree(Path(__file__).parent / "released/version-1-week1", folder, dirs_exist_ok=True)
    then = json.loads(Path("marks.json").read_text("utf-8"))
    result = classroom.grade("hw1", "submissions")
    assert result.notes == () and sum(map(sum, then.values())) > 60
    for student, marks in then.items():
        now = [mark.earned for mark in result.grades[student].marks]
        assert all(new >= old for new, old in zip(now, marks, strict=True)), student
    again = classroom.assign("week1", roster="roster.csv", out="hw1")
    assert again.added == () and len(again.kept) == len(then)
