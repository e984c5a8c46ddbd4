"""The notebook that a student gets. It holds no answer, seed or secret."""

import json
from typing import Any

import nbformat
from nbformat import v4

from filtlib.classroom.assessment.key import Key
from filtlib.classroom.assessment.rosters import Student
from filtlib.classroom.assessment.solutions import numbered_parts
from filtlib.classroom.assessment.written_answers import WRITE_HERE, WRITTEN_SIGN
from filtlib.classroom.outputs import KERNEL
from filtlib.practice import Part, Problem, problem_text
from filtlib.practice.given_tables import DrawnFile
from filtlib.practice.wording import heading, lesson_link, markdown_text, marks_note
from filtlib.show.webpage import for_jupyter

HANDOUT_VERSION = 1
_HOW_TO_ANSWER = """\
Each student has their own numbers. Keep this file in your course folder, beside the lessons.

1. Run the cell below, with **Shift+Enter**.
2. Type each answer between the empty quotes in its cell, with its unit, as in `"0.35 m"` or \
`"2.8e-10 m2"`. {bare} Give four significant figures. For multiple choice, type the letter.
3. Choose **Run ▸ Run All Cells**. Check that each answer says *Recorded*, with the value \
that you meant.
4. **Save**, and hand in this file.

What you typed and saved is marked. An answer that you compute in Python counts once its cell \
has run. If you carry a wrong answer correctly into a later part, that part still earns its \
marks. You may add cells for your working."""


def bare_number_rule(require_units: bool) -> str:
    if require_units:
        return "**A number earns nothing without its unit.**"
    return "A number with no unit is read in the unit that the question names."


def question(label: str, part: Part) -> str:
    return problem_text.question(part, label=label, note=marks_note(part))


def statement(number: int, problem: Problem) -> str:
    title = f"## {heading(number, problem)}"
    taught_in = problem.template.lesson
    lesson = "" if taught_in is None else f"*See {lesson_link(taught_in)}.*"
    return "\n\n".join(filter(None, [title, problem_text.setting(problem), lesson]))


def data_cells(problem: Problem) -> list[Any]:
    """JupyterLab disarms a link that holds a file, so a cell saves each of the student's files."""
    return [
        v4.new_code_cell(
            f"# Run this cell to get {x.name}.\nhomework.save_data({x.name!r}, {x.content!r})",
            metadata={"editable": False, "deletable": False, "jupyter": {"source_hidden": True}},
        )
        for x in problem.given.values()
        if isinstance(x, DrawnFile)
    ]


def answer_sheet(assignment: str, token: str, problems: list[Problem], require_units: bool) -> str:
    """The code that makes `homework`, through which the answers are recorded."""
    parts = {label: part for label, part in numbered_parts(problems) if part.is_typed}
    units = {label: part.unit for label, part in parts.items() if not part.options}
    letters = {label: "".join(part.options) for label, part in parts.items() if part.options}
    options = {label: list(part.options.values()) for label, part in parts.items() if part.options}
    arguments = {"assignment": assignment, "student": token, "units": units, "letters": letters}
    lines = [
        f"    {name}={json.dumps(value, ensure_ascii=False)},\n"
        for name, value in (arguments | {"options": options}).items()
    ]
    lines += ["    require_units=True,\n"] * require_units
    return f"from filtlib import practice\n\nhomework = practice.AnswerSheet(\n{''.join(lines)})"


def as_text(cells: list[Any], assignment: str, token: str) -> str:
    for number, cell in enumerate(cells):
        cell.id = f"cell-{number}"
    whose = {"version": HANDOUT_VERSION, "assignment": assignment, "student": token}
    notebook = v4.new_notebook(cells=cells, metadata={"kernelspec": KERNEL, "filtlib": whose})
    return nbformat.writes(notebook) + "\n"


def handout(key: Key, student: Student, instructions: str, problems: list[Problem]) -> str:
    assignment, token = key.public_id, key.token(student.id)
    fixed = {"editable": False, "deletable": False}
    top = [
        f"# {markdown_text(key.title)}",
        f"For {markdown_text(str(student))}",
        for_jupyter(instructions),
        _HOW_TO_ANSWER.format(bare=bare_number_rule(key.require_units)),
    ]
    sheet = answer_sheet(assignment, token, problems, key.require_units)
    cells = [
        v4.new_markdown_cell("\n\n".join(filter(None, top)), metadata=fixed),
        v4.new_code_cell(sheet, metadata=fixed),
    ]
    for number, problem in enumerate(problems, 1):
        cells.append(v4.new_markdown_cell(statement(number, problem), metadata=fixed))
        cells += data_cells(problem)
        for part in problem.parts:
            label = f"{number}{part.label}"
            asked = question(label, part) + f"\n\n{WRITTEN_SIGN}" * part.is_written
            cells.append(v4.new_markdown_cell(asked, metadata=fixed))
            if part.is_written:
                cells.append(v4.new_markdown_cell(WRITE_HERE, metadata={"deletable": False}))
            elif part.is_typed:
                answer = f'homework.record("{label}", "")'
                cells.append(v4.new_code_cell(answer, metadata={"deletable": False}))
    return as_text(cells, assignment, token)
