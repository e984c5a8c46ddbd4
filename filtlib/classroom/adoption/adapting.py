"""A lesson as it stands in an instructor's course: what it shows, and where its links lead."""

import re
from collections.abc import Collection, Mapping
from typing import Any

from nbformat import v4

from filtlib import syllabus
from filtlib.classroom.cell_tags import (
    COURSE_MAP,
    FOLLOWS_THE_COURSE,
    WHOLE_COURSE,
    has_tag,
    slide_type,
)
from filtlib.files import shipped
from filtlib.practice.wording import markdown_text
from filtlib.syllabus import Lesson

_LINK = re.compile(r"\[([^\[\]]*)\]\((?:\.\./|\./)?(?:notebooks/)?([\w-]+\.ipynb)(?:#[^)]*)?\)")
_BETWEEN = " &emsp; | &emsp; "
_NEIGHBOURS = re.compile(r"(?m)^(← \[.*\.ipynb\)( →)?|\[\d\d · [^\]]*\]\(\S*\.ipynb\) →)$")


def as_shipped(name: str) -> bytes:
    """In a course's folder the lessons lie at the top, beside `docs`, so their links change."""
    return (shipped("notebooks") / name).read_bytes().replace(b"](../docs/", b"](docs/")


def left_out(lessons: Mapping[int, Lesson]) -> set[str]:
    """The files of the shipped lessons that are not among these."""
    return {lesson.file for n, lesson in syllabus.outlined().items() if n not in lessons}


def without_links_to(files: Collection[str], text: str) -> str:
    def unlinked(link: re.Match[str]) -> str:
        is_in_brackets = text[link.end() :].startswith(")")
        note = ", not in this course" if is_in_brackets else " (not in this course)"
        return link[1] + note if link[2] in files else link[0]

    return _LINK.sub(unlinked, text)


def _link(lesson: Lesson) -> str:
    return f"[{markdown_text(str(lesson))}]({lesson.file})"


def _link_neighbours(notebook: Any, lesson: Lesson, order: list[Lesson]) -> None:
    place = order.index(lesson)
    before = [f"← {_link(other)}" for other in order[:place][-1:]]
    line = _BETWEEN.join([*before, *(f"{_link(other)} →" for other in order[place + 1 :][:1])])
    for cell in reversed(notebook.cells):
        if cell.cell_type == "markdown" and _NEIGHBOURS.search(cell.source):
            cell.source = _NEIGHBOURS.sub(lambda _: line, cell.source)
            return
    last = v4.new_markdown_cell(line, metadata={"slideshow": {"slide_type": "skip"}})
    del last["id"]  # a random one would make each packing look like an update
    if notebook.nbformat_minor >= 5:
        last.id = "neighbours"
    notebook.cells.append(last)


def _table_in(text: str) -> tuple[list[str], list[str], list[str]]:
    """The lines down to a table's heading, its rows, and the lines after."""
    lines = text.split("\n")
    rows = [place for place, line in enumerate(lines) if line.startswith("|")][2:]
    start, end = (rows[0], rows[-1] + 1) if rows else (len(lines), len(lines))
    return lines[:start], lines[start:end], lines[end:]


def _map(text: str, order: list[Lesson]) -> str:
    """The rows of the lessons that are taught, in their order. A part is named where it starts."""
    head, rows, tail = _table_in(text)
    known, part = {}, ""
    for row in rows:
        first, _, rest = row.removeprefix("|").partition("|")
        part = first.strip() or part
        if link := _LINK.search(rest):
            known[link[2]] = part, rest
    rows, above = [], ""
    for lesson in order:
        if lesson.kind != "introduction":
            part, rest = known.get(lesson.file, ("**More**", f" {_link(lesson)} | |"))
            rows.append(f"| {part if part != above else ''} |{rest}")
            above = part
    return "\n".join([*head, *rows, *tail])


def _with_taught_formulas(text: str, lessons: Collection[int]) -> str:
    """Without each row that names a formula of another lesson. With no table, all or nothing."""
    from filtlib.practice.formulas import sections

    every, taught = (
        {formula.name for section in sections(numbers).values() for formula in section}
        for numbers in (syllabus.outlined(), lessons)
    )

    def is_taught(words: str) -> bool:
        return not any(f"**{name}**" in words for name in every - taught)

    head, rows, tail = _table_in(text)
    kept = list(filter(is_taught, rows))
    return "\n".join([*head, *kept, *tail]) if kept or is_taught(text) else ""


def _hide(notebook: Any, tags: Collection[str]) -> None:
    """What followed a hidden cell on its slide must not spill onto the slide before."""
    kept, lost_its_start = [], False
    for cell in notebook.cells:
        if has_tag(cell, *tags):
            lost_its_start = lost_its_start or slide_type(cell) in ("slide", "subslide")
            continue
        if lost_its_start and slide_type(cell) not in ("notes", "skip"):
            cell.metadata.setdefault("slideshow", {})["slide_type"] = "slide"
            lost_its_start = False
        kept.append(cell)
    notebook.cells = kept


def adapt(
    notebook: Any,
    lesson: Lesson,
    lessons: Mapping[int, Lesson],
    hide: Collection[str],
    absent: Collection[str],
) -> None:
    """`hide` has the tags of the cells to leave out, and `absent` the notebooks that are."""
    order = list(lessons.values())
    _hide(notebook, [*hide, WHOLE_COURSE])
    _link_neighbours(notebook, lesson, order)
    for cell in notebook.cells:
        if cell.cell_type == "markdown":
            if has_tag(cell, COURSE_MAP):
                cell.source = _map(cell.source, order)
            if has_tag(cell, FOLLOWS_THE_COURSE):
                cell.source = _with_taught_formulas(cell.source, lessons)
            cell.source = without_links_to(absent, cell.source)
    notebook.cells = [x for x in notebook.cells if x.source or not has_tag(x, FOLLOWS_THE_COURSE)]
