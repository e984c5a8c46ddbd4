"""Every lesson has the same shape, and reads well without a kernel."""

import re

import pytest
from markupsafe import escape

from filtlib.classroom.cell_tags import EXERCISE, EXPLORER, FIGURE, has_tag, slide_type
from filtlib.syllabus import lessons
from tests.course import lengths
from tests.places import ROOT, lectures, notebook_of

each_lesson = pytest.mark.parametrize("lesson", lessons().values(), ids=lambda lesson: lesson.file)
each_lecture = pytest.mark.parametrize("lesson", lectures(), ids=lambda lesson: lesson.file)


def cells(lesson, kind):
    return [cell for cell in notebook_of(lesson).cells if cell.cell_type == kind]


@each_lesson
def test_stored_outputs_need_no_kernel(lesson):
    assert "widgets" not in notebook_of(lesson).metadata
    code = cells(lesson, "code")
    # nbval silently skips a cell that has no execution count.
    assert [cell.execution_count for cell in code] == list(range(1, len(code) + 1))
    for cell in code:
        assert not re.search("nbval[-_]", cell.source + str(cell.metadata), re.IGNORECASE)
        for output in cell.outputs:
            assert output.output_type != "error" or "raises-exception" in cell.metadata.tags
            data = output.get("data", {})
            assert not any("widget" in kind for kind in data)
            if "image/png" in data:
                alt = output.metadata["image/png"]["alt"]
                assert alt and f'alt="{escape(alt)}"' in data["text/html"]
            text = output.get("text", "") + data.get("text/plain", "")
            assert not re.search(r"\.py:\d|0x[0-9a-f]{8}|np\.float|Box\(children|\.\d{10}", text)
        if re.search(r"^(explore\.explorer|show\.figure)\(", cell.source, re.MULTILINE):
            assert any("image/png" in output.get("data", {}) for output in cell.outputs)


@each_lecture
def test_lesson_has_every_part(lesson):
    prose = "\n".join(cell.source for cell in cells(lesson, "markdown"))
    code = "\n".join(cell.source for cell in cells(lesson, "code"))
    assert prose.startswith(f"# {lesson}\n")
    for words in [
        "**After this lesson you can**",
        "**You need**",
        "Worked example",
        "**Predict.**",
    ]:
        assert words in prose
    for words in ["## Exercises", "## Recap", "**An exam would ask you**", "## Sources", "← ["]:
        assert words in prose
    for call in ["show.figure(", "show.prove(", "show.step(", "explore.explorer("]:
        assert call in code
    assert code.count("from filtlib import practice\n\npractice.exercise(") >= 4
    assert "[the notation](00_start_here.ipynb" in prose and "between the quotes" not in prose


@each_lecture
def test_lesson_fills_one_lecture_hour(lesson):
    prose = cells(lesson, "markdown")
    notes = [
        c for part, c in lengths.parts(lesson) if part != "further" and slide_type(c) == "notes"
    ]
    minutes = [int(re.search(r"For the lecturer \((\d+) min\)", c.source)[1]) for c in notes]
    assert len(minutes) >= 4 and 45 <= sum(minutes) <= 55
    assert any(part == "core" and has_tag(c, EXPLORER) for part, c in lengths.parts(lesson))
    # A cell with no slide type would join the slide before it, unplanned.
    assert all("slideshow" in cell.metadata for cell in prose + cells(lesson, "code"))
    assert sum("ask-the-room" in cell.metadata.get("tags", []) for cell in prose) == 2


def test_the_notebooks_and_the_folders_are_those_of_the_outline():
    outline = lessons().values()
    assert {path.name for path in ROOT.glob("notebooks/*.ipynb")} == {x.file for x in outline}
    folders = {path.parent.name for path in ROOT.glob("filtlib/course/*/__init__.py")}
    assert folders == {"alderwick", "shared", *(lesson.folder for lesson in outline)}


@each_lesson
def test_every_file_of_a_lesson_is_of_a_kind_that_is_loaded(lesson):
    folder = ROOT / "filtlib/course" / lesson.folder
    kinds = {path.stem.partition("_")[0] for path in folder.glob("[a-z]*.py")}
    assert kinds <= {"figures", "explorers", "problems", "concepts", "formulas"}
    for path in folder.glob("*.py"):
        assert set(re.findall(r"\blesson=(\d+)", path.read_text("utf-8"))) <= {str(lesson.number)}


@each_lesson
def test_a_cell_that_only_calls_up_a_picture_or_an_exercise_has_its_tag(lesson):
    calls = {
        r"show\.figure": FIGURE,
        r"explore\.explorer": EXPLORER,
        r"(practice\.exercise|laboratory\.(rig|workbench))": EXERCISE,
    }
    for cell in cells(lesson, "code"):
        for call, tag in calls.items():
            only_calls = re.fullmatch(rf"(from .*\n\n)?{call}\([^()]*\)", cell.source)
            assert has_tag(cell, tag) == bool(only_calls), cell.source
