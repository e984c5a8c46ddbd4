"""`filtlib try`: a report on an instructor's problems, and a page that shows them."""

import ast
import re
import tokenize
import warnings
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from filtlib import own_course
from filtlib.files import file_stem, write_whole
from filtlib.practice import bank, problem_text
from filtlib.practice.own_problems import course_files, course_problems, load_problems
from filtlib.practice.plans import read_plan
from filtlib.practice.problems import Problem
from filtlib.practice.proofreading import Finding
from filtlib.practice.template import Template
from filtlib.practice.trials import try_out
from filtlib.practice.wording import counted_noun, heading, markdown_text, marks_text
from filtlib.show.webpage import from_markdown, page
from filtlib.units import InputError

_TITLE = "Preview, with solutions"
_MOST_SEEDS = 10_000


@dataclass(frozen=True)
class Report:
    lines: list[str]
    faults: int

    def __str__(self) -> str:
        return "\n".join(self.lines)


def _source_of(file: Path) -> str:
    with tokenize.open(file) as text:
        return text.read()


def _placed(finding: Finding, file: Path, name: str) -> str:
    """A finding's words, after its file and line."""
    words = finding.words
    if found := re.match(rf".*{re.escape(file.name)}, line (\d+): (.*)", words, re.DOTALL):
        return f"{file.name}, line {found[1]}: {found[2]}"
    named = re.match(r"In the (?:given|part) ('\w+')", words)
    source = _source_of(file).replace("'", '"')
    start = max(source.find(f'"{name}"'), 0)
    near = (named[1] if named else finding.near).replace("'", '"')
    places = (source.find(near, start), source.find(near), start)
    place = next(place for place in places if place >= 0)
    return f"{file.name}, line {source.count(chr(10), 0, place) + 1}: {words}"


def lost_problems(file: Path, count: int) -> Iterator[str]:
    with warnings.catch_warnings(action="ignore"):
        statements = ast.parse(_source_of(file)).body
    calls = [x.value for x in statements if isinstance(x, ast.Assign | ast.Expr)]
    made = [
        x for x in calls if isinstance(x, ast.Call) and ast.unparse(x.func).endswith("Template")
    ]
    if len(made) > count:
        yield (
            f"✗ {file.name}, lines {', '.join(str(x.lineno) for x in made)}: These make "
            f"{counted_noun(len(made), 'problem')}, but the file gives {count}. Each needs a "
            'variable of its own and a name of its own, as in: second = Template(name="second", …).'
        )


def _chosen(source: str) -> tuple[list[Template], tuple[Path, ...], bool]:
    """The problems, the files that hold the instructor's own, and whether equations are shown."""
    if source.lower().endswith(".py"):
        return list(load_problems(source).values()), (Path(source),), True
    if source in course_files():
        return [course_problems()[source]], (course_files()[source],), True
    if source in bank.templates():
        return [bank.find(source)], (), True
    plan = read_plan(source)
    return list(plan.templates), plan.problem_files, plan.show_equations


def _shown(number: int, problem: Problem) -> str:
    blocks = [f"## {heading(number, problem)}", problem_text.setting(problem)]
    blocks += [problem_text.question(x, note=marks_text(x.marks)) for x in problem.parts]
    for part in problem.parts:
        blocks.append(f"### Hints and solution for ({part.label})")
        blocks += [f"*Hint {stage}.* {hint}" for stage, hint in enumerate(part.hints, 1)]
        blocks.append(part.solution)
    from_markdown(text := "\n\n".join(blocks))  # so that one bad problem does not spoil the page
    return text


def _place_for(source: str, out: Path | None) -> Path:
    path = out or Path(f"{file_stem(Path(source).stem)}-preview.html")
    own_course.check_private(path)
    if path.exists() and f"{_TITLE}: ".encode() not in path.read_bytes()[:1000]:
        raise InputError(f"{path} is not a preview, and was left as it is. Choose another --out.")
    return path


def try_problems(
    source: str, *, seeds: int = 200, seed: int = 1, out: Path | None = None
) -> Report:
    """`source` is a problem file, a plan or a problem's name. The page shows `seed`."""
    if not 1 <= seeds <= _MOST_SEEDS:
        raise InputError(f"--seeds must be from 1 to {_MOST_SEEDS:,}.")
    templates, files, show_equations = _chosen(source)
    path, loaded = _place_for(source, out), {file: load_problems(file) for file in files}
    homes = {name: file for file, names in loaded.items() for name in names}
    lines = [line for file, names in loaded.items() for line in lost_problems(file, len(names))]
    blocks = []
    for number, template in enumerate(templates, 1):
        trial, file = try_out(template, seeds), homes.get(template.name)
        lines.append(
            f"{template.name}, on {counted_noun(seeds, 'seed')}" + " (the bank's)" * (not file)
        )
        lines += [f"  {line}" for line in trial.ranges]
        # The bank's problems have tests of their own, and the instructor cannot edit them.
        for finding, on in trial.findings.items() if file else ():
            often = f" [{counted_noun(len(on), 'seed')}, such as {on[0]}]" if on else ""
            words = _placed(finding, homes[template.name], template.name)
            lines.append(f"{'✗' if finding.is_a_fault else '?'} {words}{often * (len(on) < seeds)}")
        try:
            with warnings.catch_warnings(action="ignore"):
                blocks.append(
                    _shown(number, Problem(template, seed, show_equations=show_equations))
                )
        except Exception as error:  # the instructor's own code can fail in any way
            words = f"{template.name} cannot be shown with seed {seed}"
            blocks.append(f"## {number}. {markdown_text(words)}\n\n{markdown_text(str(error))}")
            if not any(finding.is_a_fault for finding in trial.findings):
                lines.append(f"✗ {words}: {error}")
    title = f"{_TITLE}: {Path(source).name}, seed {seed}"
    write_whole(path, page("solutions.html", title, solutions="\n\n".join(blocks)))
    faults, notes = (sum(line.startswith(sign) for line in lines) for sign in "✗?")
    tally = f"{counted_noun(faults, 'fault')} (✗) and {counted_noun(notes, 'doubt')} (?)."
    return Report([*lines, "", f"{tally} Open {path} to see the questions and solutions."], faults)
