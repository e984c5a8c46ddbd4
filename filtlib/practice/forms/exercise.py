"""A lesson's exercise."""

from pathlib import Path

from filtlib.practice import bank
from filtlib.practice.forms.form import Form, Values, View, part_of
from filtlib.practice.forms.working import STALE, sheet_name, work_on, work_view
from filtlib.practice.own_problems import course_problems
from filtlib.practice.problems import Problem
from filtlib.practice.progress import Progress, Work
from filtlib.practice.template import LEVELS, Template
from filtlib.units import InputError


class ExerciseForm(Form):
    def __init__(self, path: Path, problem: str | Template, seed: int | str) -> None:
        super().__init__(path)
        self._is_own = isinstance(problem, Template) or problem in course_problems()
        self.first = bank.problem(problem, seed)
        if self.first.template.kind == "project":
            raise InputError(f"{self.first.name!r} is a project, which is only for homework.")
        self._slot = f"{self.first.name} {seed}"
        self._last = self.first

    def _work(self, saved: Progress) -> tuple[Work, Problem]:
        first = self.first
        work = saved.work.get(self._slot)
        if work is None or (self._is_own and work.version != first.version):
            return Work(first.name, first.version, str(first.seed)), first
        # A problem remembers the slips that it has worked out, so it is not drawn afresh.
        if self._last.key != (work.problem, work.version, work.seed):
            template = first.template if self._is_own else bank.find(work.problem, work.version)
            self._last = Problem(template, work.seed)
        return work, self._last

    def apply(self, saved: Progress, verb: str, target: str, values: Values) -> str | None:
        work, problem = self._work(saved)
        if values.get("sheet") != sheet_name(work):
            return STALE
        if verb == "onward":
            count = int(work.seed.rpartition("+")[2]) if work.seed != str(self.first.seed) else 0
            work = Work(work.problem, self.first.version, f"{self.first.seed}+{count + 1}")
        else:
            work_on(saved, work, problem, verb, target, values)
        saved.work[self._slot] = work
        return None

    def view(self, saved: Progress) -> View:
        work, problem = self._work(saved)
        top = f"**{problem.title}** ({LEVELS[problem.template.level]})"
        onward = "New numbers" if problem.template.given else "Start again"
        view = work_view(work, problem, top=top, onward=onward)
        view.regions["outcome"] = part_of(
            "outcome", work.outcome, "It will come back in the drills."
        )
        return view
