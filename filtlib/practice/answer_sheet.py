"""The student's side of a homework: answers are recorded in the notebook, not marked."""

import itertools
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

from filtlib.files import write_whole
from filtlib.practice import reading
from filtlib.practice.verdicts import Verdict
from filtlib.units import InputError
from filtlib.units.errors import pick
from filtlib.units.registry import read

RECORD = "application/vnd.filtlib.answer+json"
RECORD_VERSION = 1


@dataclass(frozen=True, repr=False)
class Receipt:
    """What a student is told, and what the grader later reads from the cell's output."""

    message: str
    record: dict[str, Any]

    def __repr__(self) -> str:
        return self.message

    def _repr_mimebundle_(self, **_: Any) -> dict[str, Any]:
        return {"text/plain": self.message, RECORD: self.record}


def _as_typed(answer: Any) -> str:
    """Text as it is; a computed number or quantity as text that reads back in full."""
    if reading.is_blank(answer):
        return ""
    if isinstance(answer, str):
        return answer.strip()
    try:
        number, unit = read(answer)
        return f"{number:.12e} {unit or ''}".strip()
    except (InputError, TypeError):
        return f"{answer!r:.80}"


@dataclass(frozen=True, kw_only=True)
class AnswerSheet:
    """`units` gives each numeric part's unit, and `letters` each multiple-choice part's options.

    `options` gives those options' words, in the same order.
    """

    assignment: str
    student: str
    units: Mapping[str, str]
    letters: Mapping[str, str]
    options: Mapping[str, Sequence[str]] | None = None
    require_units: bool = False

    def record(self, part: str, answer: Any) -> None:
        """Record an answer in the output of the cell that is running."""
        from IPython.display import display

        # A returned value would be lost to a print(), a semicolon or a further line in the cell.
        display(self._receipt(part, answer))

    def save_data(self, name: str, content: bytes) -> None:
        """Save the student's own data file beside the notebook. No other file is replaced."""
        first = path = Path(name)
        copies = (first.with_stem(f"{first.stem}-{count}") for count in itertools.count(2))
        while path.exists() and path.read_bytes() != content:
            path = next(copies)
        if not path.exists():
            write_whole(path, content)
        other = f" The file {name} holds other data, and was left as it is." * (path != first)
        print(f"Your data are in {path}, beside this notebook.{other}")

    def _receipt(self, part: str, answer: Any) -> Receipt:
        pick({**self.units, **self.letters}, part, "part")
        typed = _as_typed(answer)
        record = {
            "version": RECORD_VERSION,
            "assignment": self.assignment,
            "student": self.student,
            "part": part,
            "answer": typed,
            "time": datetime.now(UTC).isoformat(timespec="seconds"),
        }
        return Receipt(self._message(part, typed), record)

    def _message(self, part: str, typed: str) -> str:
        if not typed:
            return f"○ {part} has no answer yet. Type it between the quotes, and run the cell."
        unit = self.units.get(part, "")
        if part in self.letters:
            words = (self.options or {}).get(part, self.letters[part])
            value: Any = reading.read_letter(
                typed, dict(zip(self.letters[part], words, strict=True))
            )
            if isinstance(value, Verdict) and not self.options:
                return f"⚠ {part} counts only if those are an option's own words. {value.message}"
        else:
            value = reading.read_number(typed, unit)
        if isinstance(value, Verdict):
            return f"✗ {part} cannot be marked as it stands. {value.message}"
        if not reading.lacks_unit(typed, unit):
            fit = "" if part in self.letters else "It has the right dimension. "
            return f"Recorded {part}: {value}. {fit}This is not a mark."
        if self.require_units:
            return f"✗ {part} would earn nothing as it stands. This homework asks for its unit."
        return f"Recorded {part}: {value}, in the unit that the question names. This is not a mark."
