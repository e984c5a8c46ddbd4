"""The cells that come alive on the site: explorers and forms, found by what they call or show."""

import ast
import inspect
import json
import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import asdict
from pathlib import Path
from typing import Any, NamedTuple

from nbformat import v4

from filtlib import explore, in_browser, laboratory, practice, syllabus
from filtlib.classroom.outputs import run_notebook
from filtlib.classroom.publishing import explorer_files
from filtlib.classroom.publishing.assets import FOLDER, Assets
from filtlib.classroom.publishing.browser_python import run_module
from filtlib.markup import macros
from filtlib.practice.in_jupyter import NEEDS_A_KERNEL
from filtlib.units import InputError

LIVE = "live"
_FORMS = {f"practice.{x}": x for x in ("exercise", "drill", "mock_exam", "progress_report")}
_LABORATORY = {f"laboratory.{x}": x for x in ("workbench", "rig")}
_FORMS |= _LABORATORY
_EXPLORER = "explore.explorer"
_SHEET = re.compile(r"practice\.formula_sheet\((?:'(.+)')?\)\.download")
_NEEDS_PYTHON = "It needs Python, which is not running on this page."


class Call(NamedTuple):
    function: str
    arguments: list[Any]
    keywords: dict[str, Any]


def _only_call(cell: Any) -> Call | None:
    """The one call, with plain values, that a cell makes after its imports."""
    with suppress(SyntaxError, ValueError):
        body = ast.parse(cell.source).body
        match [line for line in body if not isinstance(line, ast.Import | ast.ImportFrom)]:
            case [ast.Expr(ast.Call(function, arguments, keywords))]:
                named = {str(word.arg): ast.literal_eval(word.value) for word in keywords}
                return Call(ast.unparse(function), list(map(ast.literal_eval, arguments)), named)
    return None


def _shows_an_explorer(cell: Any) -> bool:
    """A figure's text is its description. An explorer's goes on to its settings."""
    for output in cell.get("outputs", []):
        alt = output.get("metadata", {}).get("image/png", {}).get("alt")
        if alt and output.data.get("text/plain", "").startswith(f"{alt}\n"):
            return True
    return False


def _drawn_in_a_browser(names: set[str], scratch: Path) -> list[str]:
    homes = {name: build.__module__ for name, build in explore.catalog().items() if name in names}
    if not homes:
        return []
    failure = "An explorer failed at an end of its sliders."
    asked = json.dumps([syllabus.PACKAGES, homes])
    said = run_module(explorer_files.__name__, asked, scratch, failure)
    return json.loads(said.splitlines()[-1])


def _own_explorers(path: Path, notebook: Any, cells: list[Any], assets: Assets) -> list[Any]:
    """Run a notebook as far as the last of `cells`, and describe what each of those shows."""
    files = [assets.folder / f"{number}.json" for number in range(len(cells))]
    steps, waiting = [], list(zip(cells, files, strict=True))
    for cell in notebook.cells:
        if waiting and cell.cell_type == "code":
            steps.append(v4.new_code_cell(cell.source, metadata=cell.metadata))
            if cell is waiting[0][0]:
                places = f"{str(assets.folder)!r}, {str(waiting.pop(0)[1])!r}"
                module = f"__import__('importlib').import_module({explorer_files.__name__!r})"
                shown = "get_ipython().last_execution_result.result"
                steps.append(v4.new_code_cell(f"{module}.record({shown}, {places})"))
    run_notebook(v4.new_notebook(cells=steps), path, "and nothing was written")
    found = [json.loads(file.read_text("utf-8")) if file.exists() else None for file in files]
    for file in files:
        file.unlink(missing_ok=True)
    return found


def _form(call: Call, scratch: Path) -> str:
    name, pieces = _FORMS[call.function], macros("site/live.html")
    keeps_files = call.function in _LABORATORY
    function = getattr(laboratory if keeps_files else practice, name)
    try:
        bound = inspect.signature(function).bind(*call.arguments, **call.keywords)
    except TypeError as error:
        raise InputError(f"{call.function}: {error}.") from None
    bound.apply_defaults()
    arguments = {key: x for key, x in bound.arguments.items() if key not in ("file", "folder")}
    first = in_browser.form_for(name, arguments, scratch / "no-progress.json", scratch).act()
    live = {"call": name, "arguments": arguments, "first": asdict(first)}
    form = pieces.form(live | {"keepsFiles": keeps_files})
    return form + pieces.progress_buttons() if name == "progress_report" else form


def _reword_stand_in(cell: Any) -> None:
    for data in (output.get("data", {}) for output in cell.outputs):
        if "text/markdown" in data:
            data["text/markdown"] = data["text/markdown"].replace(NEEDS_A_KERNEL, _NEEDS_PYTHON)


def bring_to_life(lessons: Mapping[Path, Any], assets: Assets, scratch: Path) -> list[str]:
    """Give each such cell its HTML, as `live` in its metadata.

    Returns the modules of the explorers that the browser draws for itself.
    """
    pieces = macros("site/live.html")
    calls = [
        (path, cell, _only_call(cell) or Call("", [], {}))
        for path, notebook in lessons.items()
        for cell in notebook.cells
        if cell.cell_type == "code" and cell.outputs
    ]
    names = {x for _, _, call in calls if call.function == _EXPLORER for x in call.arguments}
    drawn = _drawn_in_a_browser(names, scratch)
    own: dict[Path, list[Any]] = {path: [] for path in lessons}

    def add(cell: Any, description: dict[str, Any]) -> None:
        cell.metadata[LIVE] = str(pieces.explorer(folder=f"../{FOLDER}", **description))

    for path, cell, call in calls:
        try:
            if call.function in _FORMS:
                cell.metadata[LIVE] = str(_form(call, scratch))
                _reword_stand_in(cell)
            elif sheet := _SHEET.fullmatch(call.function):
                page = practice.formula_sheet(*filter(None, sheet.groups())).html
                address = f"../{FOLDER}/{assets.add('formula-sheet.html', page.encode())}"
                link = {"text/html": str(pieces.sheet_link(address))}
                cell.outputs = [v4.new_output("display_data", link)]
            elif call.function == _EXPLORER and len(call.arguments) == 1:
                (name,) = call.arguments
                explorer = explore.explorer(name, **call.keywords)
                add(
                    cell,
                    explorer_files.described(explorer, assets, name if name in drawn else None),
                )
            elif _shows_an_explorer(cell):
                own[path].append(cell)
        except InputError as error:
            raise InputError(f"{path.name}: {error} Nothing was written.") from None
    for path, cells in own.items():
        found = _own_explorers(path, lessons[path], cells, assets) if cells else []
        for cell, description in zip(cells, found, strict=True):
            if description:
                add(cell, description)
    return sorted({explore.catalog()[name].__module__ for name in drawn})
