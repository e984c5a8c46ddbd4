"""What marking produces."""

from dataclasses import dataclass

from filtlib.classroom.assessment.overrides import Override
from filtlib.classroom.assessment.rosters import Student
from filtlib.practice import Part, Problem, Verdict

GRADED = "graded"
MISSING = "missing"
UNREADABLE = "unreadable"
NEVER_RUN = "never run"
AWAITING = "awaiting your marks"


@dataclass(frozen=True)
class Mark:
    """One part of one student's homework. `unrecorded` tells of what else was written for it.

    `pictures` are the `data:` addresses of those in a written answer.
    """

    label: str
    problem: Problem
    part: Part
    typed: str
    verdict: Verdict
    override: Override | None
    unrecorded: str = ""
    pictures: tuple[str, ...] = ()

    @property
    def earned(self) -> float | None:
        """None for a written part that the instructor has yet to mark."""
        if self.override:
            return self.override.marks
        if self.part.is_written:
            return None
        return self.part.marks if self.verdict.earns_marks else 0


@dataclass(frozen=True)
class Grade:
    """`status` is graded, awaiting your marks, missing, unreadable or never run.

    `total` is None without a whole grade. `enclosed` names files that go with written parts.
    """

    student: Student
    status: str
    file: str
    marks: tuple[Mark, ...]
    override: Override | None
    enclosed: tuple[str, ...] = ()

    @property
    def awaiting(self) -> list[Mark]:
        """The written parts without which there is no total."""
        return [] if self.override else [mark for mark in self.marks if mark.earned is None]

    @property
    def so_far(self) -> float:
        return sum(mark.earned or 0 for mark in self.marks)

    @property
    def has_answers(self) -> bool:
        return self.status in (GRADED, AWAITING)

    @property
    def total(self) -> float | None:
        if self.override:
            return self.override.marks
        return self.so_far if self.marks and not self.awaiting else None


@dataclass(frozen=True)
class Report:
    """A file that the instructor should look at."""

    kind: str
    file: str
    detail: str
