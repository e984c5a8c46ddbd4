"""A drill: one problem at a time, coming back to what was missed."""

from datetime import UTC, datetime
from pathlib import Path

from filtlib.practice import drills
from filtlib.practice.forms.form import Form, Values, View, part_of
from filtlib.practice.forms.working import STALE, sheet_name, work_on, work_view
from filtlib.practice.plans import plan_to_revise
from filtlib.practice.problems import Problem
from filtlib.practice.progress import Progress, Work
from filtlib.practice.redrawing import digest_of, redrawn
from filtlib.practice.template import LEVELS
from filtlib.practice.topics import fitting, templates_in, topics
from filtlib.practice.wording import lesson_link
from filtlib.units import InputError
from filtlib.units.errors import pick

_KINDS = {"both": None, "calculations": "calculation", "concepts": "concept"}
_LEVELS = {"any": None} | {name: level for level, name in LEVELS.items()}


class DrillForm(Form):
    """With a `plan`, its problems take the place of the topic's."""

    def __init__(self, path: Path, topic: str, plan: str | None = None) -> None:
        super().__init__(path)
        self._plan = plan
        self._slot = f"drill: {topic.partition(' (')[0]}"
        self._chosen = {"Topic": topic, "Kind": "both", "Level": "any"}
        if plan is not None:
            plan_to_revise(plan)  # so that a wrong name is refused at once
            self._slot = f"drill of a plan: {plan}"
            del self._chosen["Topic"]
        self._skipped: set[str] = set()
        self._outcomes: list[str] = []

    def _reopened(self, saved: Progress) -> tuple[Work, Problem] | str:
        """The problem in hand, or any words on why there is none."""
        plan = None if self._plan is None else plan_to_revise(self._plan)
        work = saved.work.get(self._slot)
        if work is None:
            return ""
        try:
            if plan is None:
                return work, redrawn(work, work.seed, None)
            if work.problem not in plan.by_name:
                raise InputError(f"The problem {work.problem!r} has gone from this plan.")
            rules = {"show_equations": plan.show_equations, "require_units": plan.require_units}
            return work, redrawn(work, work.seed, plan.by_name, **rules)
        except InputError as error:
            return f"{error} Press Start to go on."

    def current(self, saved: Progress) -> tuple[Work, Problem] | None:
        found = self._reopened(saved)
        return None if isinstance(found, str) else found

    def apply(self, saved: Progress, verb: str, target: str, values: Values) -> str | None:
        self._chosen |= {name: values[name] for name in self._chosen if name in values}
        current = self.current(saved)
        if current and values.get("sheet") != sheet_name(current[0]):
            return STALE
        if verb == "onward":
            self._ask_next(saved, current[0] if current else None)
        elif current:
            work_on(saved, *current, verb, target, values)
        return None

    def _ask_next(self, saved: Progress, last: Work | None) -> None:
        templates = fitting(
            templates_in(self._chosen["Topic"])
            if self._plan is None
            else plan_to_revise(self._plan).templates,
            kind=pick(_KINDS, self._chosen["Kind"], "kind"),
            level=pick(_LEVELS, self._chosen["Level"], "level"),
        )
        if last and not last.outcome:
            self._skipped.add(last.problem)
        if all(template.name in self._skipped for template in templates):
            self._skipped.clear()
        open_to_ask = [template for template in templates if template.name not in self._skipped]
        template, reason = drills.choose(open_to_ask, saved.attempts, datetime.now(UTC))
        goes = sum(attempt.problem == template.name for attempt in saved.attempts)
        self._outcomes += [last.outcome] if last and last.outcome else []
        seed = f"drill {goes}"
        digest = digest_of(Problem(template, seed))
        saved.work[self._slot] = Work(
            template.name, template.version, seed, reason=reason, digest=digest
        )

    def view(self, saved: Progress) -> View:
        menus = {"Topic": list(topics()), "Kind": list(_KINDS), "Level": list(_LEVELS)}
        menus = {name: menus[name] for name in self._chosen}
        current = self._reopened(saved)
        if isinstance(current, str):
            page = part_of("notice", current) + part_of("drill_start", menus)
            return View(page, values=dict(self._chosen))
        work, problem = current
        about, lesson = LEVELS[problem.template.level], problem.template.lesson
        about += "" if lesson is None else f"; {lesson_link(lesson)}"
        top = f"**{problem.title}** ({about}). {work.reason}"
        view = work_view(work, problem, top=top, onward="Next problem", menus=menus)
        outcomes = [*self._outcomes, work.outcome]
        tally = f"So far: {outcomes.count('right')} of {len(outcomes)} unaided."
        view.regions["outcome"] = part_of(
            "outcome", work.outcome, "This one will come back.", tally
        )
        view.values.update(self._chosen)
        return view
