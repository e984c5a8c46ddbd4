"""How a problem is defined: once, for practice, homework and exams alike."""

import itertools
import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import Any

from filtlib.practice.givens import Given
from filtlib.practice.mistakes import Mistake
from filtlib.practice.plain_numbers import in_plain_numbers
from filtlib.units import InputError, Q
from filtlib.units.errors import pick

LEVELS = {1: "basic", 2: "standard", 3: "demanding"}


@dataclass(frozen=True)
class Numeric:
    """A part whose answer is a number. Later parts reach that answer as `n.<name>`.

    `answer` computes it from the givens and earlier answers. For the worked solution it is
    called again on symbols, and `why` goes before the formula. Where it cannot take symbols (a
    fit, a sum over a table), `working` writes that part of the solution instead.
    `tolerance` is a fraction of the right answer, or a function of the numbers that returns one.
    """

    name: str
    question: str
    unit: str
    answer: Callable[[Any], Any]
    _: KW_ONLY
    hints: Sequence[str] = ()
    why: str = ""
    working: str | Callable[[Any], str] | None = None
    mistakes: Sequence[Mistake] = ()
    tolerance: float | Callable[[Any], Any] = 0.02
    marks: float = 2
    symbol: str | None = None

    def tolerance_for(self, numbers: Any) -> float:
        """`numbers` are the problem's own, with the right answers: never a student's."""
        value = Q(self.tolerance(numbers) if callable(self.tolerance) else self.tolerance)
        if not (value.dimensionless and 0 <= value.m_as("") < math.inf):
            raise InputError(
                f"The tolerance of the part {self.name!r} is {value}. It must be a fraction of "
                "the answer, such as 0.02."
            )
        return float(value.m_as(""))


@dataclass(frozen=True)
class Choice:
    """A multiple-choice part. `options` maps each option to what its chooser should be told.

    `answer` is the right option, or a function of the numbers that returns it. Left out, it is
    the first. The student sees the options shuffled.
    """

    name: str
    question: str
    options: Mapping[str, str]
    _: KW_ONLY
    hints: Sequence[str] = ()
    answer: str | Callable[[Any], str] | None = None
    why: str = ""
    marks: float = 1


@dataclass(frozen=True)
class Written:
    """A derivation, a sketch or a report, which the instructor marks.

    `answer` is the model answer in Markdown, or a function of the numbers that returns it.
    `guide` says what earns the marks.
    """

    name: str
    question: str
    answer: str | Callable[[Any], str]
    _: KW_ONLY
    guide: str = ""
    hints: Sequence[str] = ()
    marks: float = 4


@dataclass(frozen=True)
class Dimension:
    """A value that the student chooses for a design. It is only read, and carries no marks.

    `answer` gives the model solution's. A value outside `within`, in `unit`, cannot be built.
    """

    name: str
    question: str
    unit: str
    answer: Callable[[Any], Any]
    within: tuple[float, float]
    _: KW_ONLY
    whole: bool = False
    hints: Sequence[str] = ()
    marks: float = field(default=0, init=False)


@dataclass(frozen=True)
class Requirement:
    """Marks for a design that keeps some rules. It has no answer of its own.

    `failures` gets the numbers with the student's dimensions, and returns words on each rule
    that they break. It earns nothing if it reads a dimension that has no usable value.
    """

    name: str
    question: str
    failures: Callable[[Any], Iterable[str]]
    _: KW_ONLY
    hints: Sequence[str] = ()
    marks: float = 2


AnyPart = Numeric | Choice | Written | Dimension | Requirement


@dataclass(frozen=True, kw_only=True)
class Template:
    """A problem before its numbers are drawn. In any text, `[[depth]]` shows that given.

    `require` rejects a draw that is not physically sound. `avoid` names mistakes, and rejects a
    draw on which one of them would pass for right. Changing `given`, `require` or `avoid` changes
    the numbers, and so needs a new `version`. A plan may hide the line "Use `equation`", unless
    `keep_equation` says that the statement does not fix one answer without it.
    With `plain_numbers`, each function sees the numbers without their units, and returns one in
    its own unit.
    """

    name: str
    title: str
    lesson: int | None = None
    parts: Sequence[AnyPart]
    statement: str = ""
    equation: str = ""
    keep_equation: bool = False
    given: Mapping[str, Given] = field(default_factory=dict)
    require: Callable[[Any], Any] | None = None
    avoid: Sequence[str] = ()
    level: int = 1
    version: int = 1
    plain_numbers: bool = False

    def __post_init__(self) -> None:
        names = [*self.given, *(part.name for part in self.parts)]
        if not 1 <= len(self.parts) <= 26:
            raise InputError(f"The problem {self.name!r} needs from 1 to 26 parts.")
        if len(set(names)) < len(names):
            raise InputError(f"In {self.name!r}, each given and part needs a name of its own.")
        mistakes = {m.name: m for part in self.parts for m in getattr(part, "mistakes", ())}
        for name in self.avoid:
            pick(mistakes, name, f"mistake in {self.name!r} named")
        if self.level not in LEVELS:
            raise InputError(f"The level of {self.name!r} must be 1, 2 or 3.")
        design = [type(part) for part in self.parts if not isinstance(part, Written)]
        design = list(itertools.dropwhile(lambda kind: kind in (Numeric, Choice), design))
        if [kind for kind, _ in itertools.groupby(design)] not in ([], [Dimension, Requirement]):
            raise InputError(
                f"In {self.name!r}, a design needs its Dimensions and then its Requirements, "
                "after any Numeric or Choice."
            )
        if self.plain_numbers:
            object.__setattr__(self, "given", in_plain_numbers(dict(self.given)))
            for name in ("parts", "require"):
                object.__setattr__(self, name, in_plain_numbers(getattr(self, name)))

    @property
    def kind(self) -> str:
        """One of "calculation", "concept" and "project". A project is only for homework."""
        if any(isinstance(part, Requirement) for part in self.parts):
            return "project"
        return "calculation" if any(isinstance(p, Numeric) for p in self.parts) else "concept"
