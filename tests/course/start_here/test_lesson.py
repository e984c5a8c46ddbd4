"""Lesson 00's map against the lessons, and the times of the lessons that are not lectures."""

import re

import pytest

from filtlib.syllabus import lessons
from tests.course import lengths
from tests.places import lectures, notebook_of


def linked(text):
    return {int(number) for number in re.findall(r"\]\((\d\d)_\w+\.ipynb\)", text)}


def prose_of(lesson):
    return "\n\n".join(x.source for x in notebook_of(lesson).cells if x.cell_type == "markdown")


def test_the_map_leads_through_all_that_a_lesson_says_it_needs():
    rows = re.findall(r"(?m)^\|.*\| \[(\d\d) · .*\|(.*)\|$", prose_of(lessons()[0]))
    first = {int(number): linked(before) for number, before in rows}
    assert set(first) == set(lessons()) - {0}

    def read_by(number):
        return {0, number}.union(*map(read_by, first[number]))

    for lesson in lectures():
        needs = re.search(r"\*\*You need\*\*(.*?)\*\*Allow", prose_of(lesson), re.DOTALL)[1]
        assert linked(needs) <= read_by(lesson.number), lesson.file


@pytest.mark.parametrize("number", [0, 17, 22])
def test_the_time_for_the_first_sections_follows_from_their_length(number):
    lesson = lessons()[number]
    stated = re.search(r"Allow\*\* (\d+) minutes for sections 1 \w+ (\d)", prose_of(lesson))
    cells = notebook_of(lesson).cells
    after = (f"## {int(stated[2]) + 1}.", "## Exercises")
    end = next(i for i, x in enumerate(cells) if x.source.startswith(after))
    assert int(stated[1]) == pytest.approx(sum(map(lengths._minutes, cells[:end])), abs=4)
