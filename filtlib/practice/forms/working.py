"""One problem being worked, in an exercise or a drill: its boxes, verdicts, hints and solution."""

from typing import Any

from filtlib.practice import problem_text
from filtlib.practice.drills import attempt_at
from filtlib.practice.forms.boxes import box_for
from filtlib.practice.forms.form import Values, View, part_of
from filtlib.practice.problems import Problem
from filtlib.practice.progress import Progress, Work
from filtlib.practice.wording import may_quote_student

STALE = "This problem was changed in another tab. Here it is as it now stands."


def sheet_name(work: Work) -> str:
    """A page sends this back, so that what it holds never goes under another's numbers."""
    return f"{work.problem} {work.version} {work.seed}"


def work_on(
    saved: Progress, work: Work, problem: Problem, verb: str, target: str, values: Values
) -> None:
    """Only the first outcome is recorded: right, wrong, or helped."""
    parts = {part.label: part for part in problem.parts}
    work.answers |= {label: values[label] for label in parts if label in values}
    verdicts: Any = None
    if verb == "check":
        work.checked = {label: work.answers.get(label, "") for label in parts}
        found = problem.check(**work.checked)
        # A part left blank, a wrong kind of unit or a slip of the keyboard settles nothing yet.
        if found.correct or any(verdict.status == "wrong" for verdict in found.values()):
            verdicts = found
    elif verb == "hint" and target in parts:
        work.hints[target] = min(work.hints.get(target, 0) + 1, len(parts[target].hints))
        verdicts = {} if parts[target].is_typed else None
    elif verb == "solution":
        work.solved, verdicts = True, {}
    # A written part can only be checked against its solution, so reading that is no miss.
    is_markable = any(part.is_typed for part in problem.parts)
    if verdicts is not None and is_markable and not work.outcome:
        saved.attempts.append(attempt_at(problem, verdicts))
        work.outcome = "right" if saved.attempts[-1].right else "missed"


def work_view(work: Work, problem: Problem, *, top: str, onward: str, menus: Any = ()) -> View:
    """`top` is Markdown for the first line, and `onward` the words on the last button."""
    verdicts = problem.check(**work.checked) if work.checked else {}
    regions = {"solution": part_of("solution", problem.solution) if work.solved else ""}
    is_as_checked = bool(verdicts)
    for part in problem.parts:
        label = part.label
        # A verdict stands only while its own answer, and those that it may follow from, stand.
        is_as_checked &= work.answers.get(label, "") == work.checked.get(label, "")
        regions[f"verdict-{label}"] = ""
        if is_as_checked:
            words, is_plain = repr(verdicts[label]), may_quote_student(verdicts[label])
            regions[f"verdict-{label}"] = part_of("verdict", verdicts[label], words, is_plain)
        regions[f"hints-{label}"] = part_of("hints", part.hints, work.hints.get(label, 0))
    page = part_of(
        "work",
        sheet=sheet_name(work),
        opening=f"{top}\n\n{problem_text.setting(problem)}",
        parts=[box_for(part, part.label) for part in problem.parts],
        onward=onward,
        menus=menus,
    )
    return View(page, regions, dict(work.answers))
