"""What the checker says of an answer."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from filtlib.markup import piece

_SIGNS = {"correct": "✓", "follow-through": "✓", "unanswered": "○", "awaiting": "✎", "noted": "•"}


@dataclass(frozen=True, repr=False)
class Verdict:
    """`status` is correct, follow-through, wrong, wrong-unit, unreadable or unanswered.
    A written part is awaiting a person. A design's dimension is noted, and its requirement is
    unchecked if the dimensions that it reads make no design.

    `value` is the answer as it was read, and `mistakes` names the wrong methods that give it.
    """

    status: str
    message: str
    value: Any = None
    mistakes: tuple[str, ...] = ()

    @property
    def correct(self) -> bool:
        return self.status == "correct"

    @property
    def earns_marks(self) -> bool:
        return self.status in ("correct", "follow-through")

    @property
    def is_judged(self) -> bool:
        return self.status not in ("awaiting", "noted")

    def __repr__(self) -> str:
        return f"{_SIGNS.get(self.status, '✗')} {self.message}"


UNANSWERED = Verdict("unanswered", "Not answered yet.")
AWAITING = Verdict("awaiting", "Only a person can mark this. Compare yours with the solution.")


@dataclass(frozen=True, repr=False)
class Verdicts(Mapping[str, Verdict]):
    """The verdict on each part, by its label."""

    _verdicts: dict[str, Verdict]

    def __getitem__(self, label: str) -> Verdict:
        return self._verdicts[label]

    def __iter__(self) -> Iterator[str]:
        return iter(self._verdicts)

    def __len__(self) -> int:
        return len(self._verdicts)

    @property
    def correct(self) -> bool:
        """Whether all that the checker can judge is right, and there is some."""
        judged = [verdict for verdict in self.values() if verdict.is_judged]
        return bool(judged) and all(verdict.correct for verdict in judged)

    def __repr__(self) -> str:
        if all(verdict.status == "unanswered" for verdict in self.values()):
            return "Type your answers between the quotes, then run this cell again."
        return "\n".join(f"({label}) {verdict!r}" for label, verdict in self.items())

    def _repr_html_(self) -> str:
        return piece("lines", repr(self).splitlines())
