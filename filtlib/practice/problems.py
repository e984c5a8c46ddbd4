"""A problem with its numbers drawn."""

import itertools
import string
from collections.abc import Mapping
from typing import Any

from filtlib.practice import marking, problem_text, reading, requirements
from filtlib.practice.givens import Numbers, lottery
from filtlib.practice.instructor_code import blamed
from filtlib.practice.placeholders import fill
from filtlib.practice.template import (
    AnyPart,
    Choice,
    Dimension,
    Numeric,
    Requirement,
    Template,
    Written,
)
from filtlib.practice.verdicts import AWAITING, UNANSWERED, Verdict, Verdicts
from filtlib.show.notation import Text
from filtlib.units import InputError, Q
from filtlib.units.errors import collect_warnings, pick

_MOST_DRAWS = 2000
_MOST_READINGS = 32


def right_answer(part: AnyPart, numbers: Numbers) -> Any:
    if isinstance(part, Written):
        return part.answer(numbers) if callable(part.answer) else part.answer
    if isinstance(part, Requirement):
        return ""
    if isinstance(part, Numeric | Dimension):
        return marking.in_unit(part.answer(numbers), part.unit)
    option = part.answer(numbers) if callable(part.answer) else part.answer
    option = next(iter(part.options)) if option is None else option
    pick(part.options, option, f"option in the part {part.name!r} that reads")
    return option


class Part:
    """One question of a problem. `.answer` is a value, an option's letter or a model answer."""

    def __init__(self, label: str, definition: AnyPart, problem: "Problem") -> None:
        self.label = label
        self.name = definition.name
        self.marks = definition.marks
        self.definition = definition
        self._problem = problem
        self._options: dict[str, str] = {}
        self.answer = getattr(problem.numbers, self.name)
        if isinstance(definition, Choice):
            order = sorted(
                enumerate(definition.options),
                key=lambda option: lottery(*problem.key, self.name, option[0]),
            )
            self._options = dict(zip(string.ascii_uppercase, (o for _, o in order), strict=False))
            self.answer = next(k for k, option in self._options.items() if option == self.answer)
        elif isinstance(definition, Written):
            self.answer = self._fill(self.answer)

    @property
    def question(self) -> str:
        return self._fill(self.definition.question)

    @property
    def options(self) -> dict[str, str]:
        """Each letter and its option. Empty for a numeric part."""
        return {letter: self._fill(option) for letter, option in self._options.items()}

    @property
    def unit(self) -> str:
        return self.definition.unit if isinstance(self.definition, Numeric | Dimension) else ""

    @property
    def tolerance(self) -> float:
        """How far a number may be from the answer, as a fraction of it. Zero for other parts."""
        if isinstance(self.definition, Numeric):
            return self.definition.tolerance_for(self._problem.numbers)
        return 0.0

    @property
    def is_written(self) -> bool:
        """Whether the instructor marks it."""
        return isinstance(self.definition, Written)

    @property
    def is_typed(self) -> bool:
        """Whether it takes a short answer: a number or a letter."""
        return not isinstance(self.definition, Written | Requirement)

    @property
    def answer_text(self) -> str:
        """The right short answer, as a student could type it."""
        return self.answer if isinstance(self.answer, str) else f"{Q(self.answer):.6g}"

    @property
    def hints(self) -> list[str]:
        return [*self._hidden_line(), *map(self._fill, self.definition.hints)]

    @property
    def solution(self) -> str:
        """The worked solution, as Markdown."""
        if isinstance(self.definition, Written):
            guide = self._fill(self.definition.guide)
            return self.answer + f"\n\n*Marking guide.*\n\n{guide}" * bool(guide)
        if isinstance(self.definition, Dimension):
            return f"In the model solution: **{Q(self.answer)}**."
        if isinstance(self.definition, Requirement):
            requirements.check_model(self.definition, self._problem.numbers)
            return "The model solution meets this."
        why = self._fill(self.definition.why)
        if isinstance(self.definition, Choice):
            reason = self._fill(self.definition.options[self._options[self.answer]])
            return f"**{self.answer}:** {self.options[self.answer]}\n\n{reason} {why}".strip()
        from filtlib.practice.worked_solutions import work_out

        working = work_out(self.definition, self._problem.template, self._problem.numbers)
        first = next(part for part in self._problem.parts if isinstance(part.definition, Numeric))
        return "\n\n".join(filter(None, [*self._hidden_line() * (self is first), why, working]))

    def hint(self, stage: int = 1) -> Text:
        """The hints up to `stage`; each gives away more than the one before."""
        return Text("\n\n".join(self.hints[: max(stage, 1)]))

    def check(self, answer: Any) -> Verdict:
        """Judge a number with any equivalent unit, or an option's letter."""
        return self._judge(answer, [])

    def _hidden_line(self) -> list[str]:
        """The line "Use …", if the question went without it. Hints and solutions rely on it."""
        equation = self._problem.template.equation
        is_hidden = equation and not self._problem.equation and isinstance(self.definition, Numeric)
        return [f"Use {equation}."] if is_hidden else []

    def _fill(self, text: str) -> str:
        return fill(text, self._problem.numbers)

    def _judge(self, answer: Any, own: list[Numbers]) -> Verdict:
        problem = self._problem
        if isinstance(self.definition, Written):
            return AWAITING
        if isinstance(self.definition, Dimension):
            return requirements.read_dimension(self.definition, answer, problem._needs_units)
        if isinstance(self.definition, Requirement):
            raise InputError(f"({self.label}) takes no answer. Check the whole problem.")
        if isinstance(self.definition, Numeric):
            return marking.judge(
                problem.template,
                self.definition,
                answer,
                problem.numbers,
                own,
                problem._needs_units,
            )
        letter = reading.read_letter(answer, self.options)
        if isinstance(letter, Verdict):
            return letter
        option = self._options[letter]
        reason = self._fill(self.definition.options[option])
        if letter == self.answer:
            return Verdict("correct", f"Correct. {reason}".strip(), option)
        if option in (marking.attempt_choice(right_answer, self.definition, n) for n in own):
            return Verdict("follow-through", marking.FOLLOWS, option)
        return Verdict("wrong", f"Not {letter}. {reason}".strip(), option)

    def _carried(self, answer: Any, verdict: Verdict) -> list[Any]:
        """The values with which the student may have gone on to the later parts."""
        if not isinstance(self.definition, Numeric):
            return [verdict.value] if verdict.value else []
        meant = reading.numbers_meant(answer, self.unit)
        numbers = [verdict.value.magnitude] if verdict.earns_marks else dict.fromkeys(meant)
        return [marking.in_unit(Q(number, self.unit), self.unit) for number in numbers]

    def __repr__(self) -> str:
        return problem_text.question(self)

    def _repr_markdown_(self) -> str:
        return problem_text.question(self)


class Problem:
    """A template with the numbers of one seed. In a notebook, its hints and solution are folded."""

    parts: list[Part]

    def __init__(
        self,
        template: Template,
        seed: int | str = 1,
        *,
        require_units: bool = False,
        show_equations: bool = True,
    ) -> None:
        if isinstance(seed, bool) or not hasattr(seed, "__index__") and not isinstance(seed, str):
            raise InputError(f"seed = {seed!r} must be a whole number, such as 7.")
        self.template = template
        self.name, self.version, self.title = template.name, template.version, template.title
        self.seed = seed
        self._needs_units = require_units
        self.equation = template.equation if show_equations or template.keep_equation else ""
        self.key = (template.name, template.version, str(seed))
        self.given = self._draw()
        self.numbers = self._solved(self.given)
        labelled = zip(string.ascii_lowercase, template.parts, strict=False)
        self.parts = [Part(label, part, self) for label, part in labelled]

    def _solved(self, given: Mapping[str, Any]) -> Numbers:
        numbers = Numbers(given)
        for part in self.template.parts:
            with blamed(part, f"the part {part.name!r}"):
                numbers = numbers.but(**{part.name: right_answer(part, numbers)})
        return numbers

    def _hides_a_mistake(self, given: Mapping[str, Any]) -> bool:
        numbers = self._solved(given)
        return any(
            marking.nearly_passes(mistake, part, numbers)
            for part in self.template.parts
            if isinstance(part, Numeric)
            for mistake in part.mistakes
            if mistake.name in self.template.avoid
        )

    def _draw(self) -> dict[str, Any]:
        for attempt in range(_MOST_DRAWS):
            values: dict[str, Any] = {}
            with collect_warnings():
                for name, given in self.template.given.items():
                    ticket = lottery(*self.key, attempt, name)
                    with blamed(given, f"the given {name!r}"):
                        values[name] = given.draw(ticket, Numbers(values))
                with blamed(require := self.template.require, "require"):
                    is_sound = require is None or bool(require(Numbers(values)))
                if is_sound and not (self.template.avoid and self._hides_a_mistake(values)):
                    return values
        raise InputError(f"No numbers meet the requirement of {self.name!r}. Widen its ranges.")

    @property
    def statement(self) -> str:
        return fill(self.template.statement, self.numbers)

    @property
    def solution(self) -> str:
        return "\n\n".join(f"**({part.label})** {part.solution}" for part in self.parts)

    def check(self, **answers: Any) -> Verdicts:
        """Judge answers by label, as in `check(a="0.27 m", b="C")`, with follow-through credit."""
        for label in answers:
            pick({part.label: part for part in self.parts}, label, "part")
        verdicts: dict[str, Verdict] = {}
        own: list[Numbers] = []
        for part in self.parts:
            if isinstance(part.definition, Requirement):
                verdicts[part.label] = requirements.judge(part.definition, *self._design(verdicts))
                continue
            answer = answers.get(part.label)
            verdict = part._judge(answer, own)
            earlier = (v for v in verdicts.values() if v.is_judged and v is not UNANSWERED)
            if verdict.status == "follow-through" and all(v.correct for v in earlier):
                verdict = Verdict("correct", "Correct, from your rounded answers.", verdict.value)
            verdicts[part.label] = verdict
            if carried := part._carried(answer, verdict):
                ways = itertools.product(own or [self.numbers], carried)
                own = [n.but(**{part.name: value}) for n, value in ways][:_MOST_READINGS]
        return Verdicts(verdicts)

    def _design(self, verdicts: Mapping[str, Verdict]) -> tuple[Numbers, dict[str, str]]:
        """The numbers with the student's dimensions, and none of the model solution's."""
        values, lacking = dict(self.given), {}
        for part in self.parts:
            if not isinstance(part.definition, Dimension):
                values |= self.numbers.arguments(part.name)
            elif verdicts[part.label].status == "noted":
                values[part.name] = verdicts[part.label].value
            else:
                lacking[part.name] = part.label
        return Numbers(values), lacking

    def __repr__(self) -> str:
        return f"{self.title} ({self.name}, seed {self.seed})"

    def _repr_markdown_(self) -> str:
        return problem_text.exercise(self)
