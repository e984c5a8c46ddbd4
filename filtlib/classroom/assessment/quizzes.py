"""A plan as a quiz that Moodle or Canvas deals out and marks."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from filtlib.classroom.assessment import quiz_canvas, quiz_moodle
from filtlib.classroom.assessment.key import in_sole_use, key_for
from filtlib.classroom.assessment.progress_line import counted
from filtlib.classroom.assessment.quiz_pools import Dealer, Pool
from filtlib.files import write_whole
from filtlib.practice.plans import Plan, read_plan
from filtlib.units import InputError
from filtlib.units.errors import pick

_MOST_VARIANTS = 200


class _Platform(NamedTuple):
    file: str
    write: Callable[[Plan, list[Pool]], bytes]
    advice: str
    links_parts: bool


_PLATFORMS = {
    "moodle": _Platform("moodle.xml", quiz_moodle.write, quiz_moodle.ADVICE, True),
    "canvas": _Platform("canvas.zip", quiz_canvas.write, quiz_canvas.ADVICE, False),
}


@dataclass(frozen=True)
class Exported:
    """The file to import, and what the instructor should know of it."""

    file: Path
    notes: tuple[str, ...]

    def __str__(self) -> str:
        return "\n".join(self.notes)


def _left_to_do(plan: Plan, platform: str) -> Iterator[str]:
    if plan.require_units:
        yield "require_units has no effect in a quiz."
    if platform == "moodle" and plan.instructions:
        yield "Add the question 'Instructions' too. It is in the category above the others."
    if platform == "moodle" and plan.minutes:
        yield f"Set the quiz's time limit to {plan.minutes} minutes."


def quiz(plan: str | Path, *, platform: str, out: str | Path, variants: int = 20) -> Exported:
    """Write a plan as a quiz for "moodle" or "canvas", with so many variants of each question.

    The numbers come from a secret that is kept in `out`. A quiz that is there is never changed.
    """
    if type(variants) is not int or not 1 <= variants <= _MOST_VARIANTS:
        raise InputError(f"variants = {variants!r} must be from 1 to {_MOST_VARIANTS}.")
    target = pick(_PLATFORMS, platform.lower(), "platform for quizzes named")
    work, file = read_plan(plan), Path(out) / target.file
    with in_sole_use(file.parent, may_be_new=True):
        key = key_for(work, file.parent, "quiz")
        dealer = Dealer(key, variants, work.multiple_choice, target.links_parts)
        numbered = counted(list(enumerate(key.templates, 1)), "Drawing")
        pools = [pool for number, template in numbered for pool in dealer.pools(number, template)]
        content = target.write(work, pools)
        if is_there := file.exists():
            if file.read_bytes() != content:
                raise InputError(
                    f"{file} holds another version of this quiz, which may be in use, so it was "
                    "left as it is. For a new quiz, choose another --out. To write this one "
                    "afresh from the same secret, move that file away first."
                )
        else:
            key.save(work.problem_files)
            write_whole(file, content)
    count = sum(len(pool.variants) for pool in pools)
    notes = [
        f"{file} is up to date. Do not import it twice."
        if is_there
        else f"Wrote {file}. Each student gets {len(pools)} of its {count} questions.",
        *dealer.notes,
        target.advice.format(file=file, marks=f"{key.out_of:g}"),
        *_left_to_do(work, platform.lower()),
        f"Keep {file.parent} to yourself: it holds the answers.",
    ]
    return Exported(file, tuple(notes))
