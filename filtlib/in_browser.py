"""What the site's pages ask of Python, which runs in a worker of the reader's own browser."""

import base64
import json
import os
from dataclasses import asdict
from functools import cache
from importlib import import_module, invalidate_caches
from pathlib import Path
from typing import Any

from filtlib import syllabus
from filtlib.practice import progress
from filtlib.practice.forms.form import Acts, Upload
from filtlib.practice.topics import topic_named
from filtlib.units import InputError

__all__: list[str] = []

# The page keeps the progress, and lends it with each request.
_PROGRESS = Path(progress.FILE)
# The browser keeps this folder for the workbench and the rigs.
_LABORATORY = Path("/kept")
_forms: dict[str, Acts] = {}


def form_for(call: str, arguments: dict[str, Any], path: Path, kept: Path = _LABORATORY) -> Acts:
    """The form behind a call such as `practice.drill(topic=8)`. `path` has the progress."""
    if call == "workbench":
        from filtlib.laboratory.bench.form import WorkbenchForm

        return WorkbenchForm(kept / "workbench", arguments["test"])
    if call == "rig":
        from filtlib.laboratory.rigs.form import RigForm

        return RigForm(kept / "rigs", arguments["name"], arguments["seed"])
    if call == "exercise":
        from filtlib.practice.forms.exercise import ExerciseForm

        return ExerciseForm(path, arguments["name"], arguments["seed"])
    from filtlib.practice.forms.drill import DrillForm
    from filtlib.practice.forms.exam import ExamForm
    from filtlib.practice.forms.report import ReportForm

    if call == "progress_report":
        return ReportForm(path)
    form = DrillForm if call == "drill" else ExamForm
    return form(path, topic_named(arguments["topic"]), plan=arguments.get("plan"))


@cache
def _explorer(module: str, name: str) -> Any:
    from filtlib.explore.gallery import EXPLORERS

    import_module(module)  # another lesson's explorers may need what a browser has not got
    return EXPLORERS.added()[name]()


def _frame(module: str, name: str, boxes: list[Any], positions: dict[str, Any]) -> Any:
    from filtlib.explore.paths import Box, drawn

    explorer = _explorer(module, name)
    # JavaScript writes 1.0 as 1.
    floats = {key: x if isinstance(x, str) else float(x) for key, x in positions.items()}
    return drawn(explorer, [Box(*box) for box in boxes], floats)


def _act(
    form: str, call: str, arguments: dict[str, Any], action: str, values: Any, file: Any = None
) -> Any:
    if form not in _forms:
        _forms[form] = form_for(call, arguments, _PROGRESS)
    upload = Upload(file[0], base64.b64decode(file[1])) if file else None
    return asdict(_forms[form].act(action, values, upload))


def _load(name: str, content: str) -> str:
    """Add a file's progress to the browser's, and say how that went."""
    from filtlib.files import file_stem
    from filtlib.practice.merging import merge

    loaded = Path("loaded") / f"{file_stem(Path(name).stem)}.json"
    loaded.parent.mkdir(exist_ok=True)
    loaded.write_text(content, "utf-8")
    try:
        other = progress.parsed(loaded)
        with progress.changing(_PROGRESS) as saved:
            merge(saved, other)
    except InputError as error:
        return f"⚠ {str(error).replace(str(loaded), name)} Nothing was loaded."
    return f"{name} was added to the progress in this browser."


def warm_up() -> None:
    """A wrong answer and a solution need sympy, which takes seconds to load."""
    from filtlib.practice import bank

    import_module("sympy.tensor.tensor")  # sympy loads it for the first sum that it meets
    problem = bank.problem(bank.catalog(kind="calculation")[0])
    problem.check(a="1.234")
    _ = problem.solution


def open_laboratory() -> str:
    """Called once the laboratory's packages have come. Returns the folder to keep."""
    import encodings

    encodings.__path__.append(str(Path(__file__).parents[1] / "encodings"))
    invalidate_caches()
    _LABORATORY.mkdir(exist_ok=True)
    return str(_LABORATORY)


def _start(packages: list[str], notebook: str) -> None:
    syllabus.PACKAGES[:] = packages
    os.environ["JPY_SESSION_NAME"] = notebook


def answer(text: str) -> str:
    """One request from the page, and its reply, both as JSON."""
    request = json.loads(text)
    asks: dict[str, Any] = {"start": _start, "frame": _frame, "act": _act, "load": _load}
    ask = (asks | {"warm": warm_up})[request.pop("ask")]
    if "progress" not in request:
        return json.dumps({"result": ask(**request)})
    _PROGRESS.unlink(missing_ok=True)
    if lent := request.pop("progress"):
        _PROGRESS.write_text(lent, "utf-8")
    result = ask(**request)
    kept = _PROGRESS.read_text("utf-8") if _PROGRESS.exists() else None
    return json.dumps({"result": result, "progress": kept})
