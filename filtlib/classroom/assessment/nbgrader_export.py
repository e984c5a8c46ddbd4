"""A homework as an nbgrader source notebook."""

import secrets
import textwrap
import tokenize
from pathlib import Path
from typing import Any

from nbformat import v4

from filtlib.classroom.assessment import handouts
from filtlib.classroom.assessment.written_answers import WRITE_HERE
from filtlib.files import write_whole
from filtlib.practice import Part, Problem, load_problems
from filtlib.practice.plans import read_plan
from filtlib.practice.wording import markdown_text
from filtlib.show.webpage import for_jupyter
from filtlib.units import InputError

_ASSIGNMENT, _STUDENT = "nbgrader", "anyone"
_MARK_SCHEME = "\n\n=== BEGIN MARK SCHEME ===\n\n{}\n\n=== END MARK SCHEME ==="
_HOW_TO_ANSWER = (
    "In each answer cell, replace the `raise` line by your answer with its unit, as in "
    '`answers["1a"] = "0.35 m"`. For multiple choice give the letter. The cell after it checks '
    "the unit, which is not a mark. "
)


def _role(
    name: str, *, solution: bool = False, task: bool = False, points: float | None = None
) -> dict[str, Any]:
    role = {
        "schema_version": 3,
        "grade_id": name,
        "grade": points is not None and not task,
        "solution": solution,
        "locked": not solution,
        "task": task,
    }
    return {"nbgrader": role if points is None else role | {"points": points}}


def _solution(label: str, part: Part) -> str:
    return f'### BEGIN SOLUTION\nanswers["{label}"] = "{part.answer_text}"\n### END SOLUTION'


def _rebuilding(problem: Problem, home: Path | None, require_units: bool) -> str:
    """Code that draws the problem again. `home` is its file, if it is the instructor's own."""
    drawn = f'"{problem.seed}", version={problem.version}' + ", require_units=True" * require_units
    if home is None:
        return f"problem = practice.problem({problem.name!r}, {drawn})"
    # The source goes inside the hidden test: a file beside the notebook would reach the students.
    with tokenize.open(home) as file:
        source = file.read()
    return (
        f"own = {{}}\nexec({source!r}, own)\n"
        "own = {x.name: x for x in own.values() if isinstance(x, practice.Template)}\n"
        f"problem = practice.problem(own[{problem.name!r}], {drawn})"
    )


def _test(number: int, part: Part, problem: Problem, rebuilding: str) -> str:
    label = f"{number}{part.label}"
    earlier = ", ".join(f'{p.label}=answers.get("{number}{p.label}")' for p in problem.parts)
    record = f'homework.record("{label}", answers.get("{label}"))\n' * part.is_typed
    return (
        f"{record}### BEGIN HIDDEN TESTS\n"
        "import warnings\n\n"
        "# nbgrader gives no marks to a test that writes a warning.\n"
        'with warnings.catch_warnings(action="ignore"):\n'
        f"{textwrap.indent(rebuilding, '    ')}\n"
        f'    verdict = problem.check({earlier})["{part.label}"]\n'
        "assert verdict.earns_marks or not verdict.is_judged, verdict.message\n"
        "### END HIDDEN TESTS"
    )


def export_nbgrader(plan: str | Path, *, out: str | Path) -> Path:
    """Write `homework.ipynb` into `out`. nbgrader gives a whole class the same numbers."""
    homework, path = read_plan(plan), Path(out) / "homework.ipynb"
    if path.exists():
        raise InputError(f"{path} exists already. Choose another --out.")
    seed = secrets.token_hex(16)
    problems = [
        Problem(t, seed, show_equations=homework.show_equations) for t in homework.templates
    ]
    homes = {name: file for file in homework.problem_files for name in load_problems(file)}
    top = [f"# {markdown_text(homework.title)}", for_jupyter(homework.instructions)]
    top.append(_HOW_TO_ANSWER + handouts.bare_number_rule(homework.require_units))
    sheet = handouts.answer_sheet(_ASSIGNMENT, _STUDENT, problems, homework.require_units)
    sheet += "\nanswers = {}"
    cells = [
        v4.new_markdown_cell("\n\n".join(filter(None, top))),
        v4.new_code_cell(sheet, metadata=_role("sheet")),
    ]
    for number, problem in enumerate(problems, 1):
        rebuilding = _rebuilding(problem, homes.get(problem.name), homework.require_units)
        cells.append(v4.new_markdown_cell(handouts.statement(number, problem)))
        cells += handouts.data_cells(problem)
        for part in problem.parts:
            label = f"{number}{part.label}"
            cells.append(asked := v4.new_markdown_cell(handouts.question(label, part)))
            if part.is_written:
                # Unless it is a task, nbgrader gives a blank 0 without asking the instructor.
                asked.metadata.update(_role(f"task-{label}", task=True, points=part.marks))
                asked.source += _MARK_SCHEME.format(part.solution)
                cells.append(v4.new_markdown_cell(WRITE_HERE))
                continue
            if part.is_typed:
                role = _role(f"answer-{label}", solution=True)
                cells.append(v4.new_code_cell(_solution(label, part), metadata=role))
            role = _role(f"test-{label}", points=part.marks)
            cells.append(v4.new_code_cell(_test(number, part, problem, rebuilding), metadata=role))
    write_whole(path, handouts.as_text(cells, _ASSIGNMENT, _STUDENT))
    return path
