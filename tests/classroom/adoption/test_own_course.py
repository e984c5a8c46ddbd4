"""An instructor's folder, the posted file and students' copies. tests/browser/test_own_site.py
takes a whole course through."""

import os
import random
import shutil
import subprocess
import sys
import zipfile

import nbformat
import pytest
from nbformat import v4

from filtlib import InputError, classroom, explore, own_course, practice, show, syllabus
from filtlib.classroom.adoption.adapting import adapt, as_shipped, left_out
from filtlib.classroom.cell_tags import slide_type
from filtlib.classroom.publishing.own_problems import check_own_problems
from filtlib.practice.topics import topics
from tests.classroom.adoption.courses import (
    choose,
    filtlib,
    later_release,
    lessons_in,
    reword,
    start,
    words_of,
)
from tests.places import ROOT

KOZENY, ERGUN = "01_kozeny.ipynb", "02_ergun.ipynb"


@pytest.fixture
def course(tmp_path, monkeypatch):
    monkeypatch.chdir(start(tmp_path / "my course é", [2, 1]))
    return tmp_path / "my course é"


@pytest.fixture
def refusal(capsys):
    def of(*words):
        capsys.readouterr()
        assert filtlib(*words) == 1
        return capsys.readouterr().err

    return of


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("lessons = [1, 01]", "1, not 01"),
        ("lessons = [1, 2, 1]", "1 is in lessons twice"),
        ("lessons = [\n1 # a\n2, # b\n]", "2, # b\nA list needs a comma"),
        ("lessons = [1]\nhide = [“a”]", "straight quotes"),
        ("lessons = [1]\nlessons = [2]", "in the file twice"),
        ("lessons =\N{NO-BREAK SPACE}[1]", "no-break space"),
        ('lessons = ["1"]', "a list of numbers"),
        ("lessons = [true]", "a list of numbers"),
        ("lessons = []", "needs a line that starts with: lessons"),
        ("lessons = [49]", "There is no lesson 49"),
        ("lessons = [51]", "51_screens.ipynb"),
        ("lessons = [1]\nlesons = [2]", "no setting 'lesons'"),
        ("lessons = [1]\nversion = 2", "newer filtlib"),
        ("lessons = [1]\nhide = ['solutoin']", "no cell to hide with the tag 'solutoin'"),
    ],
)
def test_a_fault_in_the_course_file_is_named(course, refusal, line, message):
    (course / "course.toml").write_text(f'title = "Mine"\n{line}', "utf-8")
    assert message in refusal("pack") and not (course / "course.zip").exists()


def test_a_course_is_found_in_the_current_folder_and_never_above_it(course, monkeypatch, capsys):
    def listed(*words):
        assert filtlib("problems", *words) == 0
        return "column-from-a-graph" in capsys.readouterr().out

    assert listed()
    monkeypatch.chdir(course / "plans")
    assert not listed() and listed("--course", course)
    assert own_course.active() is None and len(syllabus.lessons()) > 20


@pytest.mark.slow
def test_its_figures_explorers_topics_and_sheet_follow_its_files(course):
    with own_course.using(course):
        assert show.figure("column-readings").png.startswith(b"\x89PNG")
        assert "column-depth" in explore.catalog()
        assert topics()["Everything"] == [2, 1] and "Cakes" not in str(topics())
        sheet = practice.formula_sheet()
        assert "**Ergun**" in sheet.markdown and "**Washing**" not in sheet.markdown
        assert "Water 301: formula sheet" in sheet.html
        (course / "public/figures.py").write_text("\n1 / 0", "utf-8")
        with pytest.raises(InputError, match="figures.py, line 2: ZeroDivisionError"):
            show.catalog()
    assert "column-readings" not in show.catalog()


@pytest.mark.slow
def test_any_choice_of_lessons_is_chained_in_order_and_links_to_no_other():
    every, draw = syllabus.outlined(), random.Random(1)
    shipped = {n: nbformat.reads(as_shipped(x.file).decode(), 4) for n, x in every.items()}
    for size in (1, 4, 9, len(every)):
        order = [every[n] for n in draw.sample(list(every), size)]
        lessons = {lesson.number: lesson for lesson in order}
        for place, lesson in enumerate(order):
            notebook = nbformat.from_dict(shipped[lesson.number])
            adapt(notebook, lesson, lessons, ["lecture-slip"], left_out(lessons))
            words = "\n".join(cell.source for cell in notebook.cells)
            assert [name for name in left_out(lessons) if name in words] == []
            assert "Where the lecture" not in words
            before = [x.file for x in order if f"← [{x}]({x.file})" in words]
            after = [x.file for x in order if f"]({x.file}) →" in words]
            assert before == [x.file for x in order[max(place - 1, 0) : place]]
            assert after == [x.file for x in order[place + 1 : place + 2]]


def test_what_followed_a_hidden_box_starts_its_slide():
    lesson = syllabus.outlined()[4]
    notebook = nbformat.reads(as_shipped(lesson.file).decode(), 4)
    (cell,) = (cell for cell in notebook.cells if "Each batch takes 43% longer" in cell.source)
    assert slide_type(cell) == "fragment"
    adapt(notebook, lesson, {4: lesson}, ["lecture-slip"], [])
    assert slide_type(cell) == "slide"


def test_only_the_lessons_and_public_are_posted(course, capsys):
    with (course / "course.toml").open("a", encoding="utf-8") as file:
        file.write("# SECRET\n")
    hidden = ["problems.py", "plans/final.toml", "hw/private/key.json", "public/problems.py~"]
    for name in [*hidden, "public/.ipynb_checkpoints/problems-checkpoint.py", "51_exam.ipynb"]:
        (course / name).parent.mkdir(exist_ok=True, parents=True)
        (course / name).write_bytes(b"SECRET")
    assert filtlib("edit", 1) == 0
    notebook = nbformat.read(course / KOZENY, 4)
    notebook.cells.append(v4.new_code_cell("'SECRET'", metadata={"tags": ["solution"]}))
    nbformat.write(notebook, course / KOZENY)
    choose(course, [2, 1], ["solution"])
    assert filtlib("pack") == 0
    with zipfile.ZipFile("course.zip") as posted:
        public = [f"public/{name}.py" for name in ("explorers", "figures", "problems")]
        assert posted.namelist() == ["posted-course.json", *public, ERGUN, KOZENY]
        assert not any(b"SECRET" in posted.read(name) for name in posted.namelist())
    assert "Not in it: 50_column_test.ipynb, 51_exam.ipynb, course.toml" in capsys.readouterr().out


def test_what_would_fail_for_students_is_refused(course, refusal):
    assert "is something else" in refusal("pack", "--out", "course.toml")
    assert filtlib("edit", 1) == 0
    (course / "rig.png").touch()
    reword(course / KOZENY, "## Exercises", "![The rig](rig.png)")
    assert "links to rig.png, which students do not get" in refusal("pack")
    shutil.copy(ROOT / "data/assignments/own_problem.py", course / "plans")
    plan = 'title = "A"\nproblems = ["pump-power"]\nproblem_files = ["../plans/own_problem.py"]'
    (course / "public/revision.toml").write_text(plan, "utf-8")
    assert "goes to students, but needs" in refusal("pack")


@pytest.mark.slow
def test_a_problem_that_a_browser_cannot_run_stops_the_site(course, tmp_path):
    with (course / "public/problems.py").open("a", encoding="utf-8") as file:
        file.write("import scipy\n")
    with own_course.using(course), pytest.raises(InputError, match=r"(?s)in a browser.*line \d+"):
        check_own_problems(tmp_path)


def test_nothing_of_an_instructors_is_overwritten(course, refusal):
    assert "holds something else" in refusal("new-course", course)
    assert "no lesson in course.toml numbered 3" in refusal("edit", 3)
    (course / KOZENY).write_bytes(b"mine")
    assert filtlib("edit", 1) == filtlib("lab", course, "--copy-only") == 0
    with pytest.raises(InputError, match="originals"):
        classroom.copy_course(course)
    assert (course / KOZENY).read_bytes() == b"mine" and lessons_in(course) == [1, 50]


@pytest.mark.slow
def test_a_conflict_must_be_settled_before_the_course_goes_out(
    course, tmp_path, monkeypatch, refusal
):
    assert filtlib("edit", 1) == 0
    reword(course / KOZENY, "## Exercises", "## Your turn")
    as_edited = (course / KOZENY).read_bytes()
    reword(later_release(tmp_path, monkeypatch) / KOZENY, "## Exercises", "## Problems")
    assert "filtlib update" in refusal("pack")
    assert filtlib("update") == filtlib("update") == 1 and "has a conflict" in refusal("pack")
    assert "## Your turn" in words_of(course / KOZENY)
    assert (course / ".filtlib/before-update" / KOZENY).read_bytes() == as_edited
    notebook = nbformat.read(course / KOZENY, 4)
    (note,) = (cell for cell in notebook.cells if "+ ## Problems" in cell.source)
    notebook.cells.remove(note)
    nbformat.write(notebook, course / KOZENY)
    assert filtlib("update") == filtlib("pack") == 0


@pytest.mark.slow
def test_a_student_moves_from_the_whole_course_through_two_postings(course, tmp_path):
    mine = classroom.copy_course(tmp_path / "student").folder
    reword(mine / "03_cake_filtration.ipynb", "## Exercises", "## My notes")
    assert filtlib("pack", "--out", "first.zip") == 0
    copy = classroom.copy_course(mine, course="first.zip")
    assert lessons_in(mine) == [1, 2, 3] and copy.left == ("03_cake_filtration.ipynb",)
    reword(mine / KOZENY, "## Exercises", "## Exercises, which I have done")
    assert filtlib("edit", 1) == 0
    reword(course / KOZENY, "## Sources", "## Reading")
    (course / "public/problems.py").unlink()
    assert filtlib("pack", "--out", "second.zip") == 0
    shutil.unpack_archive("second.zip", tmp_path / "unzipped/course")
    again = shutil.make_archive(tmp_path / "again", "zip", tmp_path / "unzipped")
    assert classroom.copy_course(mine, course=again).removed == ("public/problems.py",)
    assert "is older, and was not used" in str(classroom.copy_course(mine, course="first.zip"))
    assert classroom.copy_course(mine, course=tmp_path / "unzipped/course").updated == ()
    (mine / ERGUN).unlink()
    assert classroom.copy_course(mine).added == (ERGUN,)
    assert all(x in words_of(mine / KOZENY) for x in ("## Reading", "which I have done"))
    other = start(tmp_path / "other", [1], title="Another")
    with pytest.raises(InputError, match="is a copy of Water 301"):
        classroom.copy_course(mine, course=other)


def test_a_bad_zip_writes_nothing_and_no_zip_writes_outside_the_copy(course, tmp_path):
    choose(course, [1])
    assert filtlib("pack") == 0
    whole = (course / "course.zip").read_bytes()
    for content in (b"", b"<html>Log in</html>", whole[: len(whole) // 2]):
        (tmp_path / "bad.zip").write_bytes(content)
        with pytest.raises(InputError, match="is damaged, or is not a course"):
            classroom.copy_course(tmp_path / "student", course=tmp_path / "bad.zip")
    assert not (tmp_path / "student").exists()
    with zipfile.ZipFile("course.zip", "a") as posted:
        for name in ("../stray", "public/../../stray", "my-progress.json"):
            posted.writestr(name, "")
    added = classroom.copy_course(tmp_path / "student", course="course.zip").added
    assert KOZENY in added and not any("stray" in x or "progress" in x for x in added)


def test_a_title_is_the_same_however_its_accents_are_stored(tmp_path):
    assert own_course.read_course(start(tmp_path / "a", [1], title="Cafe\u0301")).title == "Café"


def test_answers_never_go_into_public(course, refusal):
    for words in (["quiz", "homework1", "--for", "moodle"], ["exam", "homework1"], ["pack"]):
        for out in ("public", "plans/../public/week 1"):
            assert "Students get all of" in refusal(*words, "--out", out)
    (course / "public/moved/private").mkdir(parents=True)
    (course / "public/moved/private/key.json").touch()
    assert "Students would get the answers" in refusal("pack")


@pytest.mark.slow
def test_what_is_passed_over_or_not_hidden_is_said(course, tmp_path, capsys):
    assert filtlib("edit", 1, 2) == filtlib("pack") == 0
    assert len(capsys.readouterr().out.partition("Not in it")[2].splitlines()) == 2
    (course / ERGUN).rename(course / "02_mine.ipynb")
    notebook = nbformat.read(course / KOZENY, 4)
    notebook.cells.append(v4.new_markdown_cell("42", metadata={"tags": ["Solution"]}))
    nbformat.write(notebook, course / KOZENY)
    problem = (course / "public/problems.py").read_text("utf-8")
    twice = problem + problem.replace("column-from-a-graph", "cake-batch-time")
    for name, text in {"problems.py": twice, "mine.py": "", "formulas_3.md": ""}.items():
        (course / "public" / name).write_text(text, "utf-8")
    for words in (["pack"], ["lab", tmp_path / "preview", "--course", ".", "--copy-only"]):
        assert filtlib(*words) == 0
        said = "".join(capsys.readouterr())
        assert "02_mine.ipynb is not used" in said and "cells tagged 'Solution'" in said
        assert "make 2 problems, but the file gives 1" in said and "Your 'cake-batch-time'" in said
        assert "mine.py adds no" in said and "formulas_3.md is not on the formula" in said
    assert "What you edit in this copy is no part" in said


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("lesson=1", "lesson=011", "line 18: Write a number with no 0 in front"),
        ("lesson=1", 'lesson="1"', "lesson is a bare number"),
        (", Template\n", "\n", "top of the file: from filtlib.practice import Template"),
    ],
)
def test_a_slip_in_a_problem_file_is_named(course, refusal, old, new, message):
    file = course / "public/problems.py"
    file.write_text(file.read_text("utf-8").replace(old, new), "utf-8")
    assert message in refusal("problems")


@pytest.mark.slow
def test_a_cell_that_fails_is_told_in_a_few_plain_lines(course, refusal):
    choose(course, [50])
    (course / "public/figures.py").write_text("def column_readings():\n    1 / 0", "utf-8")
    lines = refusal("pack").replace("\\", "/").partition("Nothing was written.\n")[2].splitlines()
    assert lines == [
        "In this cell:",
        '    show.figure("column-readings")',
        "public/figures.py, line 2:",
        "ZeroDivisionError: division by zero",
    ]


@pytest.mark.slow
def test_a_lesson_adds_to_its_formula_sheets(course):
    choose(course, [1, 50])
    (course / "public/formulas_50.md").write_text("Écran:\n\n$$h = k v^2$$", "utf-16")
    with own_course.using(course):
        for sheet in map(practice.formula_sheet, ["Everything", 50]):
            assert "$$h = k v^2$$" in sheet.markdown and "A column test" in sheet.html
            assert "<msup>" in sheet.html.partition("Écran")[2].partition("<h2>")[0]
        first = practice.formula_sheet(1).html
        assert "Écran" not in first and "(lesson 01)" in first


@pytest.mark.slow
def test_a_folder_inside_the_course_says_once_that_it_has_none(course, monkeypatch, refusal):
    monkeypatch.chdir(course / "plans")
    assert "is not in use" in refusal("try", "homework1.toml")
    code = "from filtlib import syllabus; print(syllabus.title(), syllabus.title())"
    environment = os.environ | {"PYTHONPATH": str(ROOT)}
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, env=environment)
    assert done.stdout.split() == [b"Filtration"] * 2 and done.stderr.count(b"not in use") == 1
