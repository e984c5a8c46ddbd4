"""Printed exams: several versions of one paper, each with its key and marking scheme."""

import math
import string
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from filtlib import practice
from filtlib.classroom.assessment.key import Key, in_sole_use, key_for
from filtlib.classroom.assessment.results_folder import ResultsFolder
from filtlib.classroom.assessment.solutions import worked_solutions
from filtlib.practice import Numeric, Problem, marking, problem_text
from filtlib.practice.choices import numeric_options, options_markdown
from filtlib.practice.given_tables import DataFile
from filtlib.practice.givens import lottery
from filtlib.practice.plans import Plan, read_plan
from filtlib.practice.topics import BEYOND, topics
from filtlib.practice.wording import heading, marks_text
from filtlib.results import Table
from filtlib.show.webpage import page
from filtlib.units import InputError, Q

# In centimetres: a space that is taller than a page cannot be printed.
_MOST_ROOM = 20


@dataclass(frozen=True)
class Printed:
    """The papers to hand out, and the keys to keep."""

    papers: tuple[Path, ...]
    keys: tuple[Path, ...]
    notes: tuple[str, ...]

    def __str__(self) -> str:
        lines = [
            f"Print the papers in {self.papers[0].parent} from a browser.",
            f"Keep {self.keys[0].parent} to yourself: it holds the keys and marking schemes.",
        ]
        return "\n".join([*self.notes, *lines])


def _choice_parts(plan: Plan, key: Key) -> tuple[set[str], list[str]]:
    """The numeric parts that become multiple choice, and those that were asked to but cannot.

    A part is multiple choice in every version or in none, even a version that is printed later.
    """
    chosen, refused = set(), []
    for number, template in enumerate(key.templates, 1):
        if template.name in plan.multiple_choice:
            drawn = [Problem(template, key.seed(version)) for version in string.ascii_uppercase]
            for index, part in enumerate(drawn[0].parts):
                if all(numeric_options(problem, index) for problem in drawn):
                    chosen.add(f"{number}{part.label}")
                elif isinstance(part.definition, Numeric):
                    refused.append(f"{number}{part.label}")
    return chosen, refused


def _shuffled_options(problem: Problem, index: int) -> dict[str, Any]:
    """In rising order, the right value would have the same letter in every version."""
    options = numeric_options(problem, index)
    order = sorted(options, key=lambda letter: lottery(*problem.key, "printed", index, letter))
    return {letter: options[source] for letter, source in zip(options, order, strict=True)}


def _printed_part(
    number: int, problem: Problem, index: int, choices: set[str]
) -> tuple[str, float]:
    """A part's Markdown, and the centimetres to leave for the working."""
    part = problem.parts[index]
    options = _shuffled_options(problem, index) if f"{number}{part.label}" in choices else {}
    # With its problem's number, a part can be told at the top of a page.
    text = problem_text.question(part, f"{number}{part.label}", marks_text(part.marks))
    text += options_markdown(options)
    if index == 0:
        text = f"## {heading(number, problem)}\n\n{problem_text.setting(problem)}\n\n{text}"
    return text, 0 if part.options else min(1 + 1.6 * part.marks, _MOST_ROOM)


def _paper(plan: Plan, key: Key, version: str, choices: set[str]) -> str:
    parts = [
        _printed_part(number, problem, index, choices)
        for number, problem in enumerate(key.problems(version), 1)
        for index in range(len(problem.parts))
    ]
    marks = marks_text(key.out_of)
    return page("exam_paper.html", plan.title, plan=plan, version=version, marks=marks, parts=parts)


def _scheme_row(problem: Problem, index: int, is_choice: bool) -> list[str]:
    part = problem.parts[index]
    definition = part.definition
    if not isinstance(definition, Numeric):
        return ["See the solution" if part.is_written else part.answer, "", ""]
    answer = Q(part.answer)
    if is_choice:
        options = _shuffled_options(problem, index)
        verdicts = {letter: part.check(value) for letter, value in options.items()}
        letter = next(letter for letter, verdict in verdicts.items() if verdict.correct)
        slips = [f"{x}: {', '.join(v.mistakes)}" for x, v in verdicts.items() if not v.correct]
        return [f"{letter} ({answer})", "", "\n".join(slips)]
    low, high = (answer * (1 + side * part.tolerance) for side in (-1, 1))
    slips = []
    for mistake in definition.mistakes:
        value = marking.wrong_result(mistake, definition, problem.numbers)
        # A slip that lands within the range counts as right.
        if math.isfinite(value) and not part.check(Q(value, part.unit)).correct:
            slips.append(f"{Q(value, part.unit)}: {mistake.name}")
    accepted = f"{Q(low.magnitude)} to {high}" if part.tolerance else "exactly"
    return [str(answer), accepted, "\n".join(slips)]


def _answers(plan: Plan, key: Key, version: str, choices: set[str]) -> str:
    problems = key.problems(version)
    rows = [
        [f"{number}{part.label}", f"{part.marks:g}"]
        + _scheme_row(problem, index, f"{number}{part.label}" in choices)
        for number, problem in enumerate(problems, 1)
        for index, part in enumerate(problem.parts)
    ]
    return page(
        "exam_key.html",
        f"{plan.title}: key to version {version}",
        version=version,
        marks=marks_text(key.out_of),
        scheme=Table(["Part", "Marks", "Answer", "Accept", "Slips, and what they give"], rows),
        solutions=worked_solutions(problems),
    )


def _check_printable(plan: Plan) -> None:
    for template in plan.templates:
        if template.kind == "project":
            raise InputError(f"{template.name!r} is a project, which is only for homework.")
        if any(isinstance(given, DataFile) for given in template.given.values()):
            raise InputError(
                f"{template.name!r} gives a data file, which paper cannot hold. Set it as "
                "homework, or show its Readings instead."
            )


def exam(plan: str | Path, *, out: str | Path, versions: int = 2) -> Printed:
    """Write versions A, B, … of a paper. Run again, each version keeps its numbers."""
    if not 1 <= versions <= 26:
        raise InputError(f"versions = {versions} must be from 1 to 26.")
    paper, folder = read_plan(plan), Path(out)
    _check_printable(paper)
    letters = string.ascii_uppercase[:versions]
    with in_sole_use(folder, may_be_new=True):
        key = key_for(paper, folder, "exam")
        choices, refused = _choice_parts(paper, key)
        papers = {f"papers/version-{x}.html": _paper(paper, key, x, choices) for x in letters}
        keys = {f"private/key-{x}.html": _answers(paper, key, x, choices) for x in letters}
        key.save(paper.problem_files)
        results = ResultsFolder(folder)
        for name, text in (papers | keys).items():
            results.write(name, text)
        if paper.formula_sheet:
            results.write("papers/formula-sheet.html", practice.formula_sheet().html)
            if {template.lesson for template in paper.templates} & set(topics().get(BEYOND, [])):
                results.write("papers/formula-sheet-2.html", practice.formula_sheet(BEYOND).html)
        results.commit()
    if refused:
        results.notes.append(
            f"These parts stay numeric, as too few real mistakes give plausible wrong choices: "
            f"{', '.join(refused)}."
        )
    return Printed(
        tuple(folder / name for name in papers),
        tuple(folder / name for name in keys),
        tuple(results.notes),
    )
