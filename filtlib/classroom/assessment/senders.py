"""Who handed a file in, as the name that Moodle or Canvas gave it shows."""

import re
import unicodedata
from collections import defaultdict
from dataclasses import dataclass
from pathlib import PurePosixPath

from filtlib.classroom.assessment.rosters import Student, plain

# The student chose the end of each name, so the first match counts.
_MOODLE = re.compile(r"([^/]*?)_([0-9]+)_assignsubmission_")
_CANVAS = re.compile(r"(?:LATE_)?anon_([^\W_]+)_([0-9]+)_.+|.*?_([0-9]+)_([0-9]+)_.+")


@dataclass(frozen=True)
class Sender:
    """`id` is the platform's for them, and `attachment` is Canvas's for the file.

    `students` are the ids in the key that they could be: none, one, or several of one name.
    """

    platform: str
    id: str
    students: tuple[str, ...]
    is_anonymous: bool
    attachment: int = 0


def _name_key(name: str) -> str:
    """Moodle drops punctuation from a file's name, and a zip may spell an accent either way."""
    return plain(unicodedata.normalize("NFKC", name))


class Senders:
    """The class, by each thing that a download calls a student."""

    def __init__(self, students: list[Student]) -> None:
        self._on_canvas = {s.canvas["id"]: (s.id,) for s in students if s.canvas.get("id")}
        self._on_moodle = {s.moodle_number: (s.id,) for s in students if s.participant}
        self._by_name: dict[str, tuple[str, ...]] = defaultdict(tuple)
        for student in students:
            if student.name and not student.participant:
                self._by_name[_name_key(student.name)] += (student.id,)

    def of(self, file: str) -> Sender | None:
        """None for a file that has not come from a platform's download."""
        if found := _MOODLE.search(file):
            number, name = found[2], _name_key(found[1])
            students = self._on_moodle.get(number) or self._by_name[name]
            is_anonymous = not students and name == "participant"
            return Sender("moodle", number, students, is_anonymous)
        if self._on_canvas and (found := _CANVAS.fullmatch(PurePosixPath(file).name)):
            if found[1]:
                return Sender("canvas", found[1], (), True, int(found[2]))
            if found[3] in self._on_canvas:
                return Sender("canvas", found[3], self._on_canvas[found[3]], False, int(found[4]))
        return None
