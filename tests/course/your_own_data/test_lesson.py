"""Lesson 16's workbenches stand alone, and its first exercise can be done at one."""

import re

import pytest

from filtlib.classroom.cell_tags import EXERCISE, has_tag
from filtlib.laboratory.bench.lab_tests import TESTS
from filtlib.syllabus import lessons
from tests.laboratory.student import PRESS, Student
from tests.places import notebook_of

CELLS = notebook_of(lessons()[16]).cells


def test_the_classmates_sheet_needs_just_three_answers(tmp_path):
    [sheet] = re.findall("```text\n(.*?)```", "".join(x.source for x in CELLS), re.DOTALL)
    student = Student(tmp_path, "cake").upload("sheet.txt", sheet)
    student.answer("(?i)leave").answer("^seconds").answer("", "0.5 L/cm").type(**PRESS)
    last = student.download("points.csv")[1].decode().splitlines()[-1]
    assert [float(x) for x in last.split(",")[:2]] == pytest.approx([57, 1.5])


def test_each_workbench_has_a_cell_above_any_that_a_student_would_edit():
    code = [cell for cell in CELLS if cell.cell_type == "code"]
    first_file = next(n for n, cell in enumerate(code) if "readings.sample" in cell.source)
    benches = {cell.source for cell in code[:first_file] if has_tag(cell, EXERCISE)}
    assert benches == {
        f'from filtlib import laboratory\n\nlaboratory.workbench("{x}")' for x in TESTS
    }
