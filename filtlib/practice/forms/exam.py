"""A mock exam: choosing a paper, sitting it, and its review."""

import math
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

from filtlib.practice import invigilation, mock_papers, problem_text, reading
from filtlib.practice.forms.boxes import box_for
from filtlib.practice.forms.form import Form, Values, View, part_of
from filtlib.practice.plans import Plan, plan_to_revise
from filtlib.practice.problems import Part, Problem
from filtlib.practice.progress import Progress, Sitting
from filtlib.practice.reviews import exam_review
from filtlib.practice.template import Template
from filtlib.practice.topics import topic_named, topics
from filtlib.practice.verdicts import Verdict
from filtlib.practice.wording import counted_noun, heading, markdown_text, marks_text
from filtlib.show.webpage import from_markdown
from filtlib.units import InputError
from filtlib.units.errors import pick

_LENGTHS = {f"{minutes} minutes": minutes for minutes in (30, 60, 90, 120)}
_EQUATIONS = {"named for you": True, "left to you": False}
_LAST_SECONDS = 300
_AT_THE_PAPER = {"tick", "type", "turn", "pause", "hand-in", "not-yet", "yes-hand-in"}


def _as_read(answer: str, part: Part, needs_unit: bool) -> str:
    """How a typed answer reads, with no word on whether it is right."""
    value = reading.read_number(answer, part.unit)
    if isinstance(value, Verdict):
        return f"⚠ {value.message}" if answer.strip() else ""
    if needs_unit and reading.lacks_unit(answer, part.unit):
        return "⚠ This exam asks for a unit with each number."
    return f"Read as {value}"


def _is_answered(answer: str, part: Part) -> bool:
    if part.options:
        return bool(answer)
    return not isinstance(reading.read_number(answer, part.unit), Verdict)


def _terms(sitting: Sitting) -> tuple[object, ...]:
    return sitting.questions, sitting.minutes, sitting.show_equations, sitting.require_units


def _cover(plan: Plan) -> str:
    questions = counted_noun(len(plan.templates), "question")
    minutes = counted_noun(mock_papers.minutes_for(plan), "minute")
    blocks = [f"**{markdown_text(plan.title)}**: {questions} in {minutes}.", plan.instructions]
    blocks += ["Give a unit with each number."] * plan.require_units
    return from_markdown("\n\n".join(blocks))


class ExamForm(Form):
    """With a `plan`, a new paper is that plan's."""

    def __init__(
        self,
        path: Path,
        topic: str,
        clock: Callable[[], float] = time.time,
        plan: str | None = None,
    ) -> None:
        super().__init__(path)
        if plan is not None:
            plan_to_revise(plan)  # so that a wrong name is refused at once
        self._topic, self._clock, self._plan = topic, clock, plan
        self._equations = next(iter(_EQUATIONS))
        self._holder = ""
        self._problems: list[Problem] = []
        self._number = 1
        # What is on show in place of the usual: a question to confirm, or a review.
        self._showing = ""

    def _held(self, saved: Progress) -> Sitting | None:
        sitting = saved.unfinished
        return sitting if sitting and self._holder and sitting.holder == self._holder else None

    def _parts(self) -> dict[str, Part]:
        return {
            f"{number}{part.label}": part
            for number, problem in enumerate(self._problems, 1)
            for part in problem.parts
            if part.is_typed
        }

    @property
    def _own(self) -> dict[str, Template]:
        """The problems as they were opened, so that an edit cannot spoil a paper in hand."""
        return {problem.name: problem.template for problem in self._problems}

    def _open(self, sitting: Sitting) -> None:
        # A plan's Python runs only when a cell names that plan, never because a progress file does.
        own = None if self._plan is None else plan_to_revise(self._plan).by_name
        try:
            self._problems, self._number = mock_papers.problems_of(sitting, own), 1
        except InputError as error:
            if sitting.plan and sitting.plan != self._plan:
                call = f'practice.mock_exam(plan="{sitting.plan}")'
                raise InputError(f"This exam is from a plan. Open it with {call}.") from None
            raise InputError(f"{error} So this exam cannot be opened. It is still saved.") from None

    def _setter(self, values: Values) -> Callable[[str], Sitting]:
        if self._plan is not None:
            return partial(mock_papers.paper_from, plan_to_revise(self._plan), self._plan)
        self._topic = topic_named(values.get("Topic", self._topic))
        self._equations = values.get("Equations", self._equations)
        return partial(
            mock_papers.set_paper,
            self._topic,
            pick(_LENGTHS, values.get("Length"), "length"),
            show_equations=pick(_EQUATIONS, self._equations, "choice of equations"),
        )

    def apply(self, saved: Progress, verb: str, target: str, values: Values) -> str | None:
        if sitting := self._held(saved):
            return self._at_the_paper(saved, sitting, verb, target, values)
        if self._holder:
            self._holder = self._showing = ""
            return "This exam was carried on, or ended, somewhere else."
        if verb in _AT_THE_PAPER:  # sent before the page heard that the paper had gone
            return None
        was_asked, self._showing = self._showing, verb if verb == "discard" else ""
        if verb == "yes-discard" and was_asked == "discard":
            saved.exams = [exam for exam in saved.exams if exam is not saved.unfinished]
        elif verb == "start":
            invigilation.begin(saved, self._setter(values))
        elif verb == "review" and saved.finished:
            self._open(saved.finished[-1])
            self._showing = verb
        if verb in ("start", "carry-on") and saved.unfinished:
            self._open(saved.unfinished)
            self._holder = invigilation.take_up(saved.unfinished, self._clock())
        return None

    def _at_the_paper(
        self, saved: Progress, sitting: Sitting, verb: str, target: str, values: Values
    ) -> str | None:
        if sitting.seconds_left:
            sitting.answers |= {label: values[label] for label in self._parts() if label in values}
        invigilation.charge(sitting, self._clock())
        if not sitting.seconds_left or (verb == "yes-hand-in" and self._showing == "hand-in"):
            invigilation.hand_in(saved, sitting, self._own)
            self._holder, self._showing = "", "review"
        elif verb == "pause":
            self._holder = self._showing = ""
        elif verb == "turn" and target.isdecimal():
            self._number = min(max(int(target), 1), len(self._problems))
        elif verb in ("hand-in", "not-yet"):
            self._showing = verb
        return None

    def view(self, saved: Progress) -> View:
        if sitting := self._held(saved):
            return self._paper(sitting)
        if self._showing == "review" and saved.finished:
            return View(part_of("reviewed", exam_review(saved.finished[-1], self._own)))
        if waiting := saved.unfinished:
            left = counted_noun(math.ceil(waiting.seconds_left / 60), "minute")
            page = part_of("unfinished", waiting.topic, left, self._showing == "discard")
            return View(page + part_of("notice", self._plan_changed(waiting)))
        if self._plan is not None:
            page = part_of("exam_start", {}, bool(saved.finished))
            return View(_cover(plan_to_revise(self._plan)) + page)
        menus = {"Topic": list(topics()), "Length": list(_LENGTHS), "Equations": list(_EQUATIONS)}
        values = {"Topic": self._topic, "Equations": self._equations}
        return View(part_of("exam_start", menus, bool(saved.finished)), values=values)

    def _plan_changed(self, sitting: Sitting) -> str:
        if self._plan is None or sitting.plan != self._plan:
            return ""
        if _terms(mock_papers.paper_from(plan_to_revise(self._plan), "", sitting.seed)) == _terms(
            sitting
        ):
            return ""
        return "The plan has changed since this paper was set. Discard it to sit the new one."

    def _paper(self, sitting: Sitting) -> View:
        number, problem, parts = self._number, self._problems[self._number - 1], self._parts()
        choices = mock_papers.choices_in(sitting.questions[number - 1], problem)
        boxes = [
            box_for(part, f"{number}{part.label}", marks_text(part.marks), choices.get(part.label))
            for part in problem.parts
        ]
        answers = {label: sitting.answers.get(label, "") for label in parts}
        blanks = [label for label, part in parts.items() if not _is_answered(answers[label], part)]
        left = math.ceil(sitting.seconds_left)
        marks = marks_text(sitting.out_of)
        if on_paper := sum(x.marks for p in self._problems for x in p.parts if not x.is_typed):
            marks += f", and {on_paper:g} on paper"
        regions = {
            "clock": part_of("clock", left, left <= _LAST_SECONDS),
            "count": part_of("count", marks, len(parts) - len(blanks), len(parts)),
            "ending": part_of("ending", self._showing == "hand-in", blanks),
        }
        for box in boxes:
            words = ""
            if box.name in parts and not box.options:
                words = _as_read(answers[box.name], parts[box.name], sitting.require_units)
            regions[f"verdict-{box.name}"] = part_of("plain", words)
        opening = f"**{heading(number, problem)}**\n\n{problem_text.setting(problem)}"
        page = part_of("paper", opening, boxes, number, len(self._problems))
        return View(page, regions, answers, ticks=True)
