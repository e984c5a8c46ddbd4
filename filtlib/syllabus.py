"""The lessons that are taught: those of the outlines, or an instructor's choice and their own.

The engines reach what is taught through this module alone, and by name: they import no lesson.
"""

from collections.abc import Iterator
from dataclasses import KW_ONLY, dataclass, replace
from importlib import import_module

from filtlib import own_course
from filtlib.units import InputError
from filtlib.units.errors import pick

__all__: list[str] = []

# Each has an `outline` module with its `LESSONS`, and a folder for each of those.
PACKAGES = ["filtlib.course"]
# Whether a lesson of each kind is examined: drilled, set in mock exams, and on the formula sheet.
_KINDS = {"lecture": True, "introduction": False, "workshop": False, "revision": False}


@dataclass(frozen=True)
class Lesson:
    """`folder` names the notebook too. `topic` groups lessons for revision.

    `section` is the lesson's heading on the formula sheet, where that is not its topic. `beyond`
    marks one that is no part of the lectures' sequence, which can be taught without it.
    """

    number: int
    folder: str
    title: str
    topic: str = ""
    section: str = ""
    _: KW_ONLY
    kind: str = "lecture"
    beyond: bool = False

    def __post_init__(self) -> None:
        pick(_KINDS, self.kind, "kind of lesson")

    @property
    def file(self) -> str:
        return f"{self.number:02}_{self.folder}.ipynb"

    @property
    def is_examined(self) -> bool:
        return _KINDS[self.kind]

    def __str__(self) -> str:
        return f"{self.number:02} · {self.title}"


def homes() -> Iterator[tuple[Lesson, str]]:
    """Each lesson, and the name of the package that holds its content."""
    for package in PACKAGES:
        for lesson in import_module(f"{package}.outline").LESSONS:
            yield lesson, f"{package}.{lesson.folder}"


def outlined() -> dict[int, Lesson]:
    """Every shipped lesson, whichever course is in use."""
    return {lesson.number: lesson for lesson, _ in homes()}


def lessons_of(course: own_course.Course) -> dict[int, Lesson]:
    known = outlined()
    for number in course.numbers:
        if number in course.own:
            file, title = course.own[number]
            known[number] = Lesson(number, file[3:].removesuffix(".ipynb"), title)
        elif number not in known and course.posted:
            raise InputError(f"{course.title} has a lesson {number}, which needs a newer filtlib.")
        elif number not in known:
            raise InputError(
                f"{course.folder / own_course.FILE}: There is no lesson {number}. filtlib's are 0 "
                f"to {max(outlined())}, and yours take a number from 50 to 99."
            )
    # An instructor's course is one whole, with no part that lies beyond the rest.
    return {number: replace(known[number], beyond=False) for number in course.numbers}


def lessons() -> dict[int, Lesson]:
    """By number, in the order in which they are taught."""
    course = own_course.active()
    return lessons_of(course) if course else outlined()


def title() -> str:
    course = own_course.active()
    return course.title if course else "Filtration"


def examined() -> dict[int, Lesson]:
    return {number: lesson for number, lesson in lessons().items() if lesson.is_examined}


def lesson_reference(number: int) -> str:
    """A lesson's name for use in a sentence. One that is in no outline has only its number."""
    return f"lesson {lessons().get(number, number)}"


def runs(numbers: list[int]) -> list[list[int]]:
    """Lesson numbers, in groups that have no gap."""
    groups: list[list[int]] = []
    for number in sorted(numbers):
        if not groups or groups[-1][-1] != number - 1:
            groups.append([])
        groups[-1].append(number)
    return groups
