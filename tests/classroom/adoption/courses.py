"""An instructor at work, for the tests."""

import json
import re
import shutil

import nbformat

from filtlib.classroom.adoption import adapting
from filtlib.cli import main
from tests.places import ROOT


def filtlib(*words):
    return main(list(map(str, words)))


def choose(folder, lessons, hide=()):
    file = folder / "course.toml"
    text = re.sub(r"(?ms)^lessons = \[.*\]", f"lessons = {lessons}", file.read_text("utf-8"))
    file.write_text(re.sub(r"(?m)^hide = .*", f"hide = {json.dumps(hide)}", text), "utf-8")


def start(folder, lessons, hide=(), title="Water 301"):
    assert filtlib("new-course", folder, "--title", title) == 0
    choose(folder, lessons, hide)
    return folder


def words_of(path):
    return "\n".join(cell.source for cell in nbformat.read(path, 4).cells)


def reword(path, old, new):
    notebook = nbformat.read(path, 4)
    cell = next(cell for cell in notebook.cells if old in cell.source)
    cell.source = cell.source.replace(old, new, 1)
    nbformat.write(notebook, path)


def later_release(folder, monkeypatch):
    """The shipped lessons, in a folder where a test may change them."""
    shutil.copytree(ROOT / "notebooks", folder / "notebooks")
    monkeypatch.setattr(adapting, "shipped", lambda name: folder / name)
    return folder / "notebooks"


def lessons_in(folder):
    return sorted(int(path.name[:2]) for path in folder.glob("*.ipynb"))
