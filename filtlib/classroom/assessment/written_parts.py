"""The parts that the instructor marks: what each student wrote, and where the marks go."""

import hashlib
from collections.abc import Sequence
from pathlib import PurePosixPath

from filtlib.classroom.assessment import overrides
from filtlib.classroom.assessment.key import Key
from filtlib.classroom.assessment.marks import Grade
from filtlib.classroom.assessment.submissions import Submission
from filtlib.classroom.assessment.written_answers import PICTURE
from filtlib.practice import problem_text
from filtlib.practice.template import Written
from filtlib.practice.wording import counted_noun
from filtlib.show.webpage import page

PAGE = "to-mark.html"
_DOCUMENTS = {".pdf", ".doc", ".docx", ".odt", ".pages", ".png", ".jpg", ".jpeg", ".heic"}
# One page holds the whole class's pictures.
_LARGEST_PICTURES = 700_000


def are_in(key: Key) -> bool:
    return any(isinstance(part, Written) for t in key.templates for part in t.parts)


def enclosed(key: Key, files: list[Submission]) -> tuple[str, ...]:
    """A report or a scan that came beside a student's answers."""
    if not are_in(key):
        return ()
    others = (name for file in files for name in ([file.file] if file.fault else file.beside))
    return tuple(name for name in others if PurePosixPath(name).suffix.casefold() in _DOCUMENTS)


def split_pictures(answer: str) -> tuple[str, tuple[str, ...]]:
    """The words, and the pictures to show. A picture leaves a digest, so that a change is seen."""
    pictures = tuple(PICTURE.findall(answer))
    fit = sum(map(len, pictures)) <= _LARGEST_PICTURES

    def mention(picture: str) -> str:
        digest = hashlib.sha256(picture.encode()).hexdigest()[:6]
        return f"[picture {digest}{': too large, so see the notebook' * (not fit)}]"

    return PICTURE.sub(lambda found: mention(found[0]), answer), pictures * fit


def to_mark(key: Key, grades: Sequence[Grade]) -> str:
    """A page of every written answer: part by part, and those that await a mark first."""
    parts: dict[str, list[dict[str, object]]] = {}
    for grade in grades:
        for mark in grade.marks:
            if mark.part.is_written:
                parts.setdefault(mark.label, []).append(
                    {
                        "grade": grade,
                        "mark": mark,
                        "awaits": mark in grade.awaiting,
                        "question": problem_text.question(mark.part, mark.label),
                    }
                )
    return page("to_mark.html", f"{key.title}: written answers", parts=parts)


def list_awaiting(key: Key, grades: Sequence[Grade], listed: set[tuple[str, str]]) -> None:
    """Give each answer that awaits a mark a row for it, in the order of the page."""
    rows = [
        [grade.student.current_id, grade.student.name, label, mark.part.marks]
        for label in key.part_marks
        for grade in grades
        for mark in grade.awaiting
        if mark.label == label and (grade.student.id, label) not in listed
    ]
    if rows:
        overrides.add_sheet(key.folder, rows)


def warning(key: Key, grades: Sequence[Grade]) -> str:
    counts = [len(grade.awaiting) for grade in grades if grade.awaiting]
    if not counts:
        return ""
    sheets = " and ".join(map(str, overrides.mark_sheets(key.folder)))
    return (
        f"NOT FINISHED: {counted_noun(sum(counts), 'written answer')} to mark. The gradebook "
        f"leaves out {counted_noun(len(counts), 'student')} until then. Read "
        f"{key.folder / 'grades' / PAGE}, type the marks into {sheets}, and grade again."
    )
