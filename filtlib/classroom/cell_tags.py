"""What a lesson's cell is for, as its tags say."""

import re
from typing import Any

from nbformat import v4

FIGURE = "figure"
EXPLORER = "explorer"
EXERCISE = "exercise"
# A call with empty answers, for the student to fill in.
ANSWER_CELL = "answer-cell"
# Words that make sense only beside a kernel.
JUPYTER_ONLY = "jupyter-only"
# A question for a lecturer to put to the class.
ASK_THE_ROOM = "ask-the-room"
# A box on a lecture's slip, which an instructor's course may hide.
LECTURE_SLIP = "lecture-slip"
# True of the shipped course alone, so an instructor's course leaves it out.
WHOLE_COURSE = "whole-course"
# The table of lessons.
COURSE_MAP = "course-map"
# Code whose result depends on the lessons taught, or words that name their formulas in bold.
FOLLOWS_THE_COURSE = "follows-the-course"
# Put there by a merge, for its owner to settle and delete.
CONFLICT = "update-conflict"
KNOWN = {FIGURE, EXPLORER, EXERCISE, ANSWER_CELL, JUPYTER_ONLY, LECTURE_SLIP, ASK_THE_ROOM}

_RUN_ALL = "Choose **Run ▸ Run All Cells** now, then read on."
_AS_FIRST_RELEASED = {
    FIGURE: re.compile(r"show\.figure\([^()]*\)"),
    EXPLORER: re.compile(r"explore\.explorer\([^()]*\)"),
    EXERCISE: re.compile(r".*practice\.problem\(.*", re.DOTALL),
    ANSWER_CELL: re.compile(r'\w+\.check\(\s*(\w+="",?\s*)+\)'),
}


def has_tag(cell: Any, *tags: str) -> bool:
    return any(tag in cell.metadata.get("tags", []) for tag in tags)


def tags_in(notebook: Any) -> set[str]:
    return {tag for cell in notebook.cells for tag in cell.metadata.get("tags", [])}


def shows_code(cell: Any) -> bool:
    """Code that just calls up a picture or an exercise teaches a reader nothing."""
    return not has_tag(cell, FIGURE, EXPLORER, EXERCISE)


def slide_type(cell: Any) -> str:
    return cell.metadata.get("slideshow", {}).get("slide_type", "-")


def tag_if_untagged(notebook: Any) -> None:
    """Bring a copy of a lesson from the first release, which had none of these tags, up to date."""
    if any(has_tag(cell, *_AS_FIRST_RELEASED, JUPYTER_ONLY) for cell in notebook.cells):
        return
    for place, cell in reversed(list(enumerate(notebook.cells))):
        if cell.cell_type == "code":
            for tag, form in _AS_FIRST_RELEASED.items():
                if form.fullmatch(cell.source):
                    cell.metadata.setdefault("tags", []).append(tag)
        elif cell.source.endswith(_RUN_ALL):
            cell.source = cell.source.removesuffix(_RUN_ALL).rstrip()
            about = {"tags": [JUPYTER_ONLY], "slideshow": {"slide_type": "skip"}}
            notebook.cells.insert(place + 1, v4.new_markdown_cell(_RUN_ALL, metadata=about))
