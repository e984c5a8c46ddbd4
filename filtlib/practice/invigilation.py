"""A mock exam's clock and hand-in. The clock is arithmetic on the times in the progress file."""

import secrets
from collections.abc import Callable

from filtlib.practice import mock_papers, progress
from filtlib.practice.drills import attempt_at
from filtlib.practice.progress import Progress, Sitting
from filtlib.practice.redrawing import Own
from filtlib.units import InputError

# A paper that is in view reports each second. A longer silence means that it was not in view.
LONGEST_SILENCE = 5


def begin(saved: Progress, set_paper: Callable[[str], Sitting]) -> None:
    """Set a new paper from a new seed, with its clock not yet running."""
    if saved.unfinished:
        raise InputError("An exam is unfinished. Carry on with it, or discard it.")
    saved.exams.append(set_paper(secrets.token_hex(4)))


def take_up(sitting: Sitting, now: float) -> str:
    """Start the clock where it stopped, and take the paper from any other form."""
    sitting.holder, sitting.last_seen = secrets.token_hex(4), now
    return sitting.holder


def charge(sitting: Sitting, now: float) -> None:
    """The paper is in front of the student now."""
    if 0 <= now - sitting.last_seen <= LONGEST_SILENCE:
        used = sitting.seconds_used + now - sitting.last_seen
        sitting.seconds_used = round(min(used, 60 * sitting.minutes), 3)
    sitting.last_seen = now


def hand_in(saved: Progress, sitting: Sitting, own: Own | None = None) -> None:
    """Mark the paper. What was missed goes on to the drills."""
    marked = mock_papers.mark(sitting, own)
    sitting.earned = sum(question.earned for question in marked)
    sitting.handed_in = progress.timestamp()
    saved.attempts += [attempt_at(q.problem, q.verdicts) for q in marked if q.out_of]
