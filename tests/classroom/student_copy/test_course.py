import os
import shutil

import pytest

from filtlib import InputError, classroom
from filtlib.classroom.adoption import adapting
from filtlib.classroom.student_copy import contents, copying
from filtlib.cli import main
from filtlib.practice.forms.exercise import ExerciseForm
from tests.classroom.adoption.courses import later_release, reword, words_of
from tests.places import ROOT
from tests.practice.studying import Student


@pytest.fixture
def originals(tmp_path, monkeypatch):
    for folder, name in [("notebooks", "00.ipynb"), ("notebooks", "01.ipynb"), ("data", "a.csv")]:
        (tmp_path / "source" / folder).mkdir(parents=True, exist_ok=True)
        (tmp_path / "source" / folder / name).write_bytes(b"first")
    for module in (adapting, contents, copying):
        monkeypatch.setattr(module, "shipped", lambda folder: tmp_path / "source" / folder)
    return tmp_path / "source/notebooks"


def test_an_edited_lesson_is_kept_and_named_and_an_untouched_one_is_updated(originals, tmp_path):
    mine = tmp_path / "my course é"
    assert classroom.copy_course(mine).added == ("00.ipynb", "01.ipynb", "data/a.csv")
    (mine / "01.ipynb").write_bytes(b"my work")
    assert classroom.copy_course(mine).kept == ()
    for lesson in originals.iterdir():
        lesson.write_bytes(b"second")
    for updated in [("00.ipynb",), ()]:
        result = classroom.copy_course(mine)
        assert (result.updated, result.kept) == (updated, ("01.ipynb",))
    assert "newer versions, and yours were kept: 01.ipynb" in str(result)
    assert (mine / "01.ipynb").read_bytes() == b"my work"
    assert (mine / "00.ipynb").read_bytes() == b"second"
    shutil.move(mine / "01.ipynb", mine / "old.ipynb")
    assert classroom.copy_course(mine).added == ("01.ipynb",)


def test_files_that_were_there_before_are_never_replaced(originals, tmp_path):
    (tmp_path / "00.ipynb").write_bytes(b"someone's")
    assert classroom.copy_course(tmp_path).kept == ("00.ipynb",)
    assert (tmp_path / "00.ipynb").read_bytes() == b"someone's"


def test_unsuitable_folders_are_refused(originals):
    with pytest.raises(InputError, match="originals"):
        classroom.copy_course(originals)
    with pytest.raises(InputError, match="is a file"):
        classroom.copy_course(originals / "00.ipynb")


def test_the_command_copies_the_real_course_and_not_into_itself(tmp_path, monkeypatch):
    assert main(["lab", str(tmp_path), "--copy-only"]) == 0
    monkeypatch.chdir(tmp_path)
    assert main(["lab", "--copy-only"]) == 0 and not (tmp_path / "my-course").exists()
    assert (tmp_path / "01_kozeny.ipynb").exists() and (tmp_path / "data/notation.csv").exists()


def test_the_course_opens_where_the_student_last_worked(tmp_path, monkeypatch):
    mine = classroom.copy_course(tmp_path).folder
    assert copying.last_lesson(mine) == "00_start_here.ipynb"
    saved = mine / "03_cake_filtration.ipynb"
    saved.write_bytes(saved.read_bytes() + b" ")
    os.utime(saved, (1, 1))
    assert copying.last_lesson(mine) == saved.name
    monkeypatch.setenv("JPY_SESSION_NAME", str(mine / "01_kozeny.ipynb"))
    Student(ExerciseForm(mine / "my-progress.json", "clean-bed", 1)).press("Hint")
    assert copying.last_lesson(mine) == "01_kozeny.ipynb"


def test_each_table_in_a_copy_says_that_it_is_not_the_one_that_is_read(tmp_path):
    tables = list((classroom.copy_course(tmp_path).folder / "data").glob("*.csv"))
    assert len(tables) > 20
    for path in tables:
        note, _, table = path.read_bytes().partition(b"\n")
        assert (
            b"filtlib reads its own" in note and table == (ROOT / "data" / path.name).read_bytes()
        )


@pytest.mark.slow
def test_a_copy_from_before_merging_keeps_an_edit_and_merges_from_then_on(tmp_path, monkeypatch):
    mine = classroom.copy_course(tmp_path / "mine").folder
    first, second = "01_kozeny.ipynb", "02_ergun.ipynb"
    shutil.rmtree(mine / ".filtlib")
    for name in (first, second):
        reword(mine / name, "## Exercises", "## Mine")
    release = later_release(tmp_path, monkeypatch)
    reword(release / first, "## Sources", "## Fixed")
    assert classroom.copy_course(mine).kept == (first,)
    reword(release / second, "## Sources", "## Fixed")
    assert f"{second} has the update, and your changes.\n" in f"{classroom.copy_course(mine)}\n"
    assert all(words in words_of(mine / second) for words in ("## Mine", "## Fixed"))
