"""A student's progress file. Each change is written at once and whole, so a crash loses none."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import asdict, dataclass, field, fields
from datetime import UTC, datetime
from pathlib import Path
from typing import Any, TypeVar, get_origin

from filtlib import stored
from filtlib.files import locked
from filtlib.units import InputError

_FORMAT = "filtlib-progress"
_VERSION = 3
_PATIENCE = 30
FILE = "my-progress.json"

T = TypeVar("T")


def timestamp() -> str:
    return datetime.now(UTC).isoformat(timespec="seconds")


@dataclass(frozen=True)
class Attempt:
    """One go at a problem. `right` means every part, first time and without help."""

    problem: str
    right: bool
    time: str
    mistakes: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class Question:
    """A problem on a mock exam. An instructor's own has the `digest` of what it asked."""

    problem: str
    version: int
    multiple_choice: bool
    digest: str = ""


@dataclass
class Sitting:
    """A mock exam. It is unfinished until it has a `handed_in` time.

    `holder` names the form that is running its clock, as a notebook may be open twice. `last_seen`
    is when that form last had the paper in front of the student, in seconds since 1970. A paper
    from a plan has that plan's title as its `topic`, and its name or file as `plan`.
    """

    topic: str
    seed: str
    questions: list[Question]
    minutes: float
    out_of: float
    answers: dict[str, str] = field(default_factory=dict)
    seconds_used: float = 0
    holder: str = ""
    handed_in: str = ""
    earned: float = 0
    last_seen: float = 0
    plan: str = ""
    show_equations: bool = True
    require_units: bool = False

    @property
    def seconds_left(self) -> float:
        return max(0.0, 60 * self.minutes - self.seconds_used)


@dataclass
class Work:
    """One problem in an exercise or a drill, as the student left it.

    `checked` holds the answers as they last were checked, and `hints` the number open in each
    part. `outcome` is "right" or "missed" once it has been recorded. `reason` is a drill's,
    and so is `digest`, which is as in a `Question`.
    """

    problem: str
    version: int
    seed: str
    answers: dict[str, str] = field(default_factory=dict)
    checked: dict[str, str] = field(default_factory=dict)
    hints: dict[str, int] = field(default_factory=dict)
    solved: bool = False
    outcome: str = ""
    reason: str = ""
    digest: str = ""


@dataclass
class Progress:
    """`place` is the notebook in which the student last answered."""

    attempts: list[Attempt] = field(default_factory=list)
    exams: list[Sitting] = field(default_factory=list)
    work: dict[str, Work] = field(default_factory=dict)
    place: str = ""

    @property
    def unfinished(self) -> Sitting | None:
        return next((exam for exam in self.exams if not exam.handed_in), None)

    @property
    def finished(self) -> list[Sitting]:
        return [exam for exam in self.exams if exam.handed_in]


def _built(kind: type[T], values: dict[str, Any]) -> T:
    made = kind(**values)
    for item in fields(kind):  # type: ignore[arg-type]
        wanted: Any = int | float if item.type is float else get_origin(item.type) or item.type
        if not isinstance(getattr(made, item.name), wanted):
            raise TypeError(item.name)
    return made


def _parse(record: dict[str, Any]) -> Progress:
    progress = Progress([_built(Attempt, attempt) for attempt in record["attempts"]])
    for exam in record["exams"]:
        questions = [_built(Question, question) for question in exam["questions"]]
        progress.exams.append(_built(Sitting, exam | {"questions": questions}))
    progress.work = {name: _built(Work, work) for name, work in record.get("work", {}).items()}
    progress.place = str(record.get("place", ""))
    for time in [a.time for a in progress.attempts] + [e.handed_in for e in progress.finished]:
        if datetime.fromisoformat(time).tzinfo is None:
            raise ValueError(time)
    return progress


def parsed(path: Path) -> Progress:
    """The progress in a file that exists."""
    try:
        return _parse(stored.load(path, _FORMAT, _VERSION))
    except InputError:
        raise
    except (AttributeError, KeyError, TypeError, ValueError):
        raise InputError(f"{path} is damaged. It was left as it is.") from None


def read(path: Path) -> Progress:
    """The progress so far. Reading never makes or changes the file."""
    try:
        return parsed(path) if path.exists() else Progress()
    except InputError as error:
        raise InputError(f"{error} To begin afresh, give that file another name.") from None


@contextmanager
def changing(path: Path) -> Iterator[Progress]:
    """Read, change and write, so that any number of notebooks can share the file."""
    with locked(path, _PATIENCE):
        progress = read(path)
        yield progress
        stored.save(path, _FORMAT, _VERSION, asdict(progress))
