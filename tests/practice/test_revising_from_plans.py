"""Drills and mock exams from a plan, and from a course's own problems."""

from pathlib import Path

import pytest

from filtlib import own_course, practice, syllabus
from filtlib.practice import bank, mock_papers, progress
from filtlib.practice.forms.drill import DrillForm
from filtlib.practice.forms.exam import ExamForm
from filtlib.practice.forms.report import ReportForm
from filtlib.practice.plans import bank_table, read_plan
from filtlib.practice.topics import EVERYTHING, LECTURES, templates_in, topic_named, topics
from filtlib.units import InputError
from tests.practice.studying import Student, right_answers

PROBLEMS = """\
from filtlib.practice import *
mine = Template(
    name="mine", title="My filter", equation="my own rule",
    statement="A flow of [[flow]] crosses [[area]].",
    given={"flow": Fixed(120, "m3/h"), "area": Fixed(20, "m2")},
    parts=[
        Numeric("velocity", "What is the rate?", "m/h", lambda n: n.flow / n.area),
        Written("sketch", "Sketch it.", "A box of sand."),
    ],
)
essay = Template(name="essay", title="Essay", parts=[Written("why", "Why?", "Because of Darcy.")])
"""
PLAN = """\
title = "My exam"
minutes = 25
show_equations = false
problem_files = ["mine.py"]
problems = ["mine", "clean-bed", "essay"]
"""
SAVED = Path("progress.json")


@pytest.fixture(autouse=True)
def _folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("mine.py").write_text(PROBLEMS, "utf-8")
    Path("my-exam.toml").write_text(PLAN, "utf-8")


def edit(file, old, new):
    Path(file).write_text(Path(file).read_text("utf-8").replace(old, new), "utf-8")


def candidate(plan="my-exam.toml"):
    return Student(ExamForm(SAVED, EVERYTHING, lambda: 0, plan))


def driller(plan="my-exam.toml"):
    return Student(DrillForm(SAVED, EVERYTHING, plan))


def begun():
    student = candidate()
    student.press("Start the clock")
    student.enter({"1a": "6 m/h"})
    return student


def hand_in(student):
    student.press("Hand in")
    student.press("Yes, hand in and mark")


def test_an_exam_keeps_its_plans_rules_and_comes_back_after_a_restart():
    assert "My exam: 3 questions in 25 minutes" in candidate().sees
    student = begun()
    assert "25:00 left" in student.sees and "my own rule" not in student.sees
    assert "6 marks, and 8 on paper" in student.sees
    again = candidate()
    again.press("Carry on")
    assert again.values["1a"] == "6 m/h" and "1 of 4 parts answered" in again.sees
    again.press("2")
    assert "with the constant 150" in again.sees
    hand_in(again)
    # Two marks of mine and four of clean-bed. The written parts' eight are in neither figure.
    assert "You scored 2 of 6" in again.sees
    assert "A box of sand." in again.sees and "Because of Darcy." in again.sees
    attempts = [(x.problem, x.right) for x in progress.read(SAVED).attempts]
    assert attempts == [("mine", True), ("clean-bed", False)]
    assert "My exam" in Student(ReportForm(SAVED)).sees


def test_an_exam_of_written_parts_alone_can_be_reviewed():
    edit("my-exam.toml", '"mine", "clean-bed", ', "")
    student = candidate()
    student.press("Start the clock")
    hand_in(student)
    assert "Because of Darcy." in student.sees and progress.read(SAVED).attempts == []


def test_an_exam_that_asks_for_units_says_so_before_it_is_too_late():
    edit("my-exam.toml", "minutes", "require_units = true\nminutes")
    student = begun()
    student.enter({"1a": "6"})
    assert "asks for a unit" in student.sees
    hand_in(student)
    assert "You scored 0 of 6" in student.sees


@pytest.mark.parametrize(
    ("file", "old", "new", "words"),
    [
        ("mine.py", "120", "1200", "'mine' has been changed since it was set"),
        ("mine.py", '"m3/h"', '"m3/day"', "'mine' has been changed since it was set"),
        ("my-exam.toml", '"mine", ', "", "'mine' has gone"),
    ],
)
def test_answers_are_never_marked_against_a_changed_problem(file, old, new, words):
    begun()
    before = Path(file).read_text("utf-8")
    edit(file, old, new)
    student = candidate()
    student.press("Carry on")
    assert words in student.sees and "Discard it" in student.sees
    Path(file).write_text(before, "utf-8")
    student.press("Carry on")
    assert student.values["1a"] == "6 m/h"


def test_a_changed_plan_leaves_the_paper_as_it_was_set():
    student = begun()
    assert "has changed" not in candidate().sees
    edit("my-exam.toml", "25", "100")
    assert "The plan has changed" in candidate().sees
    Path("mine.py").unlink()
    hand_in(student)
    assert "You scored 2 of 6" in student.sees and "of 25 minutes" in student.sees


def test_a_progress_file_alone_never_runs_a_plans_python():
    begun()
    edit("mine.py", "mine = ", "open('ran', 'w').close()\nmine = ")
    student = candidate(None)
    student.press("Carry on")
    assert 'practice.mock_exam(plan="my-exam.toml")' in student.sees and not Path("ran").exists()
    student.press("Discard it")
    student.press("Yes, discard it")
    assert progress.read(SAVED).exams == []


def test_a_paper_by_topic_can_hide_its_equations():
    student = candidate(None)
    student.values |= {"Topic": topic_named(3), "Equations": "left to you"}
    student.press("Start the clock")
    problems = mock_papers.problems_of(progress.read(SAVED).unfinished)
    assert any(problem.template.equation and not problem.equation for problem in problems)


def test_a_drill_asks_just_the_plans_problems():
    student, asked = driller("week2"), []
    student.press("Start")
    for _ in range(8):
        _, problem = student.form.current(progress.read(SAVED))
        asked.append(problem.name)
        student.values |= right_answers(problem)
        student.press("Check")
        student.press("Next problem")
    assert sorted(asked) == sorted(read_plan("week2").by_name) and "Topic" not in student.sees


def test_a_drill_keeps_an_own_problem_until_it_changes():
    edit("my-exam.toml", ', "clean-bed", "essay"', "")
    student = driller()
    student.press("Start")
    student.enter({"a": "6"})
    student = driller()
    assert student.values["a"] == "6" and "my own rule" not in student.sees
    student.press("Check")
    student.press("Show the solution")
    assert "Right first time" in student.sees and "A box of sand." in student.sees
    edit("mine.py", "120", "1200")
    student = driller()
    assert "has been changed since it was set" in student.sees
    student.press("Start")
    assert "1200" in student.sees and not student.values.get("a")


@pytest.mark.parametrize("call", [practice.drill, practice.mock_exam])
def test_a_plan_that_cannot_be_used_is_refused_at_once(call):
    assert "my-exam" in repr(call(plan=Path("my-exam.toml")))
    for arguments, words in (
        ({"plan": "week1.toml"}, "There is no file week1.toml"),
        ({"plan": "project"}, "only a project"),
        ({"plan": "week2", "topic": 3}, "not both"),
    ):
        with pytest.raises(InputError, match=words):
            call(**arguments)


def test_no_topic_holds_a_laboratory_or_a_project():
    left_out = set(bank.templates()) - {t.name for x in topics() for t in templates_in(x)}
    for template in bank.templates().values():
        is_examined = template.lesson in syllabus.examined() and template.kind != "project"
        assert (template.name in left_out) != is_examined
    assert {"filter-project", "first-filter"} <= left_out and 22 not in syllabus.examined()


def test_a_course_brings_its_lessons_problems_and_plans(tmp_path):
    Path("course.toml").write_text('title = "Mine"\nlessons = [3, 1]', "utf-8")
    Path("public").mkdir()
    Path("mine.py").rename("public/problems.py")
    Path("public/quiz.toml").write_text('title = "Quiz"\nproblems = ["mine"]', "utf-8")
    with own_course.using(tmp_path):
        assert topic_named(LECTURES) == EVERYTHING
        assert {t.lesson for t in templates_in(EVERYTHING)} == {None, 1, 3}
        assert "My filter" in str(bank_table()) and "Fair" not in str(bank_table())
        assert practice.problem("mine").check(a="6").correct
        assert read_plan("quiz").problem_files == (Path("public/problems.py").resolve(),)
        with pytest.raises(InputError, match="does not teach.*read-the-sieves"):
            read_plan("week2")
        Path("public/problems_2.py").write_text(PROBLEMS, "utf-8")
        with pytest.raises(InputError, match="both have a problem 'mine'"):
            templates_in(EVERYTHING)
