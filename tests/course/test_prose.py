"""The prose agrees with the cells, is plain, and states its times honestly."""

import re
import shutil

import pytest

from filtlib.syllabus import lessons
from tests.course import lengths, prose
from tests.places import ROOT, lectures, notebook_of, python

each_lesson = pytest.mark.parametrize("lesson", lessons().values(), ids=lambda lesson: lesson.file)


def prose_of(lesson):
    return "\n".join(x.source for x in notebook_of(lesson).cells if x.cell_type == "markdown")


@pytest.mark.slow
@each_lesson
def test_every_figure_in_the_prose_is_held(lesson):
    assert prose.faults(lesson) == []


@pytest.mark.parametrize(
    ("text", "number", "step", "unit"),
    [
        ("loses 0.28 m, at", 0.28, 0.01, "m"),
        ("12,000 m³ a day", 12000, 1000, "m³"),
        ("(2.8 × 10⁻¹⁰ m²)", 2.8e-10, 1e-11, "m²"),
        ("by 69%.", 69, 1, "%"),
        ("gives 3.32 in all", 3.32, 0.01, ""),
    ],
)
def test_a_figure_is_read_with_its_rounding_and_its_unit(text, number, step, unit):
    (figure,) = prose.figures_in(text)
    assert (figure.number, figure.step) == pytest.approx((number, step), abs=0)
    assert figure.unit == unit


@pytest.mark.slow
@pytest.mark.parametrize("number", [8, 12])
def test_a_deeper_bed_for_the_town_fails_the_prose_once_the_outputs_are_refreshed(tmp_path, number):
    for folder in ("filtlib", "data", "notebooks", "tests"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    town = tmp_path / "data/town.csv"
    deeper, changes = re.subn(r"(?m)^(sand depth,)[\d.]+", r"\g<1>0.42", town.read_text("utf-8"))
    assert changes == 1
    town.write_text(deeper, "utf-8")
    refreshed = python(
        "-m", "filtlib", "refresh", f"notebooks/{lessons()[number].file}", folder=tmp_path
    )
    assert refreshed.returncode == 0, refreshed.stderr
    report = python("-m", "tests.course.prose", str(number), folder=tmp_path)
    assert report.stdout.count("nothing holds") >= 3, report.stdout + report.stderr


@each_lesson
def test_a_lesson_links_to_the_glossary_and_uses_the_fields_words(lesson):
    text = prose_of(lesson)
    assert "(../docs/glossary.md)" in text
    idiom = (
        r"\b(?:[Aa] works|[Tt]he works|[Aa] share|[Tt]he share|resistance per mass|as much again)\b"
    )
    assert re.findall(idiom, text) == []


@pytest.mark.parametrize("lesson", [*lectures(), lessons()[16]], ids=lambda lesson: lesson.file)
def test_the_core_fits_an_hour_and_the_stated_times_follow_from_the_length(lesson):
    stated = re.search(
        r"\*\*Allow\*\* (\d+) minutes for the core(?:, (\d+) for the parts marked)?",
        prose_of(lesson),
    )
    assert int(stated[1]) <= 60
    assert int(stated[1]) == pytest.approx(lengths.minutes(lesson, "core"), abs=4)
    assert int(stated[2] or 0) == pytest.approx(lengths.minutes(lesson, "further"), abs=4)
