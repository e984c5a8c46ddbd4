"""Marking a class: against nbgrader, and against a class a tenth of the size."""

import contextlib
import io
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

from benchmarks.timing import Comparison, milliseconds, side_by_side
from filtlib import Q, classroom
from filtlib.classroom.assessment.handouts import handout
from filtlib.classroom.assessment.key import key_for
from filtlib.classroom.assessment.rosters import Student
from filtlib.practice.plans import read_plan
from tests.classroom.assessment import nbgrader_course
from tests.classroom.assessment.students import filled_in, right_answers, write_class


def handed_in(folder: Path, size: int) -> Path:
    """A key and a submission for each student; a third of them make a named mistake."""
    folder.mkdir()
    write_class(folder, 0)
    key = key_for(read_plan(folder / "homework.toml"), folder / "hw1", "homework")
    (folder / "in").mkdir()
    for number in range(size):
        student = Student(f"{number:04}", f"Student {number}", stem=f"student_{number:04}")
        key.students.append(student)
        problems, answers = key.problems(student.id), right_answers(key, student)
        if number % 3 == 0:
            answers["1a"] = f"{Q(answers['1a']) / problems[0].given['porosity']:.4g}"
        blank = handout(key, student, "", problems)
        (folder / "in" / f"{number}.ipynb").write_text(filled_in(blank, answers), encoding="utf-8")
    key.save(())
    return folder


def grade_here(folder: Path) -> None:
    shutil.rmtree(folder / "hw1/grades", ignore_errors=True)
    with contextlib.redirect_stderr(io.StringIO()):
        classroom.grade(folder / "hw1", folder / "in")


def against_nbgrader(small: Path, course: Path) -> Comparison:
    """Both as whole commands, start-up included, on the same homework."""
    course.mkdir()
    write_class(course, 0)
    right = nbgrader_course.release(course)
    for student in "abc":
        nbgrader_course.submit(course, student, right)

    def ours() -> None:
        shutil.rmtree(small / "hw1/grades", ignore_errors=True)
        command = [sys.executable, "-m", "filtlib", "grade", str(small / "hw1"), str(small / "in")]
        subprocess.run(command, check=True, capture_output=True)

    def theirs() -> None:
        nbgrader_course.nbgrader(course, "autograde", "hw1", "--force")

    times = side_by_side(ours, theirs, rounds=3, clock=time.perf_counter)
    return Comparison("Grading 120 submissions, against nbgrader on 3", *times, limit=1)


def against_a_tenth(small: Path, large: Path) -> Comparison:
    """Without start-up, which would flatter the ratio. The small class goes before and after."""
    grade_here(small)
    before, whole, after = (
        milliseconds(lambda folder=folder: grade_here(folder), time.process_time)
        for folder in (small, large, small)
    )
    return Comparison("Grading 1,200 submissions, against 120", whole, (before + after) / 2, 12)


def run() -> Iterator[Comparison]:
    with tempfile.TemporaryDirectory() as scratch:
        small = handed_in(Path(scratch, "small"), 120)
        yield against_nbgrader(small, Path(scratch, "nbgrader"))
        yield against_a_tenth(small, handed_in(Path(scratch, "large"), 1200))
