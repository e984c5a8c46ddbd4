"""What a release has promised: its public names, and the numbers of its problems."""

import hashlib
import inspect
from pathlib import Path

from filtlib import explore, practice, tables
from filtlib.practice.bank import BANK
from filtlib.practice.choices import numeric_options
from filtlib.practice.givens import as_drawn
from filtlib.show.figures import FIGURES
from tests.places import ROOT
from tests.released.surface import Surface, commands

FOLDER = Path(__file__).parent


def recorded(file):
    return set((FOLDER / file).read_text(encoding="utf-8").splitlines())


def _catalogues():
    for name, draw in FIGURES.entries().items():
        yield f"figure {name}"
        yield from (f"figure {name}({option})" for option in inspect.signature(draw).parameters)
    yield from (f"explorer {name}" for name in explore.catalog())
    yield from (f"table {name}" for name in tables.catalog())
    yield from (f"plan {path.stem}" for path in ROOT.glob("data/assignments/*.toml"))


def names(taught_only=True):
    """What is promised. Without `taught_only`, all that could be."""
    return {*Surface(taught_only).lines(), *commands(), *_catalogues()}


def sliders_of(name, explorer):
    return {f"{name}({slider})" for slider in explorer.sliders}


def sliders():
    return set().union(*(sliders_of(name, build()) for name, build in explore.catalog().items()))


def _tolerance(part):
    """None for one that follows the numbers."""
    return None if callable(tolerance := getattr(part, "tolerance", 0)) else tolerance


def numbers():
    """A digest of each problem's parts, and of its givens and right letters over twenty seeds."""
    lines = set()
    for key, template in BANK.entries().items():
        drawn = [(part.name, part.marks, _tolerance(part)) for part in template.parts]
        for seed in range(20):
            problem = practice.problem(template, seed)
            drawn += map(as_drawn, problem.given.values())
            drawn += [part.answer for part in problem.parts if part.options]
            drawn += [
                f"{x.tolerance:.6g}" for x in problem.parts if _tolerance(x.definition) is None
            ]
        lines.add(f"{key} {hashlib.sha256(repr(drawn).encode()).hexdigest()[:12]}")
    return lines


def options():
    """A digest of each problem's multiple-choice values: a reprinted exam keeps its letters."""
    lines = set()
    for key, template in BANK.entries().items():
        problems = [practice.problem(template, seed) for seed in range(3)]
        shown = [str(numeric_options(p, i)) for p in problems for i in range(len(p.parts))]
        if template.kind == "calculation":
            lines.add(f"{key} {hashlib.sha256(repr(shown).encode()).hexdigest()[:12]}")
    return lines


RECORDS = {"names": names, "sliders": sliders, "numbers": numbers, "options": options}
