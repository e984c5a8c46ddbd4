"""A quiz's variants, in pools. The platform deals each student one variant from each pool."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from filtlib.classroom.assessment.key import Key, fingerprint
from filtlib.classroom.assessment.quiz_questions import (
    Question,
    lead_in,
    question_for,
    right_band,
    whole_project,
)
from filtlib.practice import Numeric, Problem, Template, Written, marking, problem_text
from filtlib.practice.choices import numeric_options
from filtlib.practice.wording import counted_noun, marks_text

# The draws to try in a row before taking it that no better or other one will come.
_PATIENCE = 60
# An earlier answer is withheld if copying it would pass for a larger share of the students.
_MOST_GIVEN_AWAY = 0.1


@dataclass(frozen=True)
class Variant:
    problem: Problem
    setting: str
    questions: list[Question]


@dataclass(frozen=True)
class Pool:
    """`label` is "2" for a whole problem, or "2b" for one part."""

    label: str
    title: str
    variants: list[Variant]

    @property
    def marks(self) -> float:
        return sum(question.marks for question in self.variants[0].questions)

    def __str__(self) -> str:
        return f"{self.label}. {self.title} ({marks_text(self.marks)})"


def _passing(problem: Problem, places: Sequence[int]) -> list[str]:
    return [
        mistake.name
        for part in (problem.template.parts[place] for place in places)
        if isinstance(part, Numeric)
        for mistake in part.mistakes
        if marking.nearly_passes(mistake, part, problem.numbers)
    ]


class Dealer:
    """Makes the pools, and keeps `notes` on what is not as the plan asks.

    `links_parts` says whether the platform can keep several marked parts in one question.
    """

    def __init__(self, key: Key, count: int, as_choices: Sequence[str], links_parts: bool) -> None:
        self._key, self._count = key, count
        self._as_choices, self._links_parts = as_choices, links_parts
        self.notes: list[str] = []

    def _draws(self, template: Template, label: str, places: Sequence[int]) -> list[Problem]:
        """Different draws, on which as few named mistakes as can be would pass for right."""
        best: dict[str, Problem] = {}
        fewest, attempt, last_gain = float("inf"), 0, 0
        while attempt - last_gain < (_PATIENCE if template.given else 1):
            attempt += 1
            seed = self._key.seed(f"{label}:{attempt}")
            problem = Problem(template, seed, show_equations=self._key.show_equations)
            passing = len(_passing(problem, places))
            if passing < fewest:
                best, fewest = {}, passing
            is_wanted = passing == fewest and len(best) < self._count
            if is_wanted and best.setdefault(fingerprint([problem]), problem) is problem:
                last_gain = attempt
            if len(best) == self._count and not fewest:
                break
        draws = list(best.values())
        if template.given and len(draws) < self._count:
            self.notes.append(f"{label} has only {counted_noun(len(draws), 'variant')}.")
        if names := sorted({name for problem in draws for name in _passing(problem, places)}):
            self.notes.append(
                f"In {label}, these mistakes can come near enough to earn the marks, as they do "
                f"with grade: {'; '.join(names)}."
            )
        return draws

    def _questions(self, draws: list[Problem], label: str, place: int) -> list[Question]:
        """A part is multiple choice in every variant or in none."""
        values: list[dict] = [{}] * len(draws)
        part = draws[0].parts[place]
        if draws[0].name in self._as_choices and isinstance(part.definition, Numeric):
            if all(found := [numeric_options(problem, place) for problem in draws]):
                values = found
            else:
                self.notes.append(f"{label} stays numeric: too few mistakes give wrong options.")
        elif part.is_written:
            self.notes.append(f"{label} is an essay question, which you mark.")
        return [question_for(x, x.parts[place], y) for x, y in zip(draws, values, strict=True)]

    def pools(self, number: int, template: Template) -> Iterator[Pool]:
        title = f"**{template.title}**"
        if template.kind == "project":
            self.notes.append(
                f"{template.name!r} is one essay question, as no platform can check a design. To "
                "have its dimensions marked for you, set it with assign."
            )
            variants = [
                Variant(x, f"{title}\n\n{problem_text.setting(x)}", [whole_project(x)])
                for x in self._draws(template, str(number), [])
            ]
            yield Pool(str(number), template.title, variants)
            return
        places = range(len(template.parts))
        marked = [i for i in places if not isinstance(template.parts[i], Written)]
        linked = marked if self._links_parts else []
        dealt: dict[int, list[Problem]] = {}
        for group in sorted(filter(None, [linked, *([i] for i in places if i not in linked)])):
            letters = [chr(ord("a") + place) for place in group]
            label = f"{number}{''.join(letters) * (len(group) < len(places))}"
            # Each pool has draws of its own, or one part would state the answer to another.
            draws = self._draws(template, label, group)
            dealt |= dict.fromkeys(group, draws)
            columns = [
                self._questions(draws, f"{number}{letter}", place)
                for letter, place in zip(letters, group, strict=True)
            ]
            variants = []
            given = [i for i in range(group[0]) if _is_safe_to_give(i, draws, dealt[i])]
            for problem, *questions in zip(draws, *columns, strict=True):
                before = lead_in(problem, group, [problem.parts[i] for i in given])
                setting = "\n\n".join([title, problem_text.setting(problem), before])
                variants.append(Variant(problem, setting, questions))
            yield Pool(label, template.title, variants)


def _is_safe_to_give(place: int, stating: list[Problem], asking: list[Problem]) -> bool:
    """Whether one pool can state a part's answers without giving away those that another asks for.

    It holds for all of a pool's variants or for none, so that every student gets the same help.
    """
    if not isinstance(asking[0].parts[place].definition, Numeric):
        return False
    stated, asked = ([right_band(x.parts[place]) for x in pool] for pool in (stating, asking))
    passes = sum(band.holds(other.value) for band in asked for other in stated)
    return passes <= _MOST_GIVEN_AWAY * len(stated) * len(asked)
