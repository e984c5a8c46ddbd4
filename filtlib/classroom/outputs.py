"""Stored outputs that read well without a kernel."""

import re
from contextlib import suppress
from pathlib import Path
from textwrap import indent
from typing import Any

from filtlib import limits
from filtlib.files import write_whole
from filtlib.own_course import PUBLIC
from filtlib.show.live import strip_widgets
from filtlib.units import InputError

__all__ = ["before_save"]

KERNEL = {"display_name": "Python 3 (ipykernel)", "language": "python", "name": "python3"}


def before_save(model: dict[str, Any], **_: Any) -> None:
    """Jupyter's pre-save hook, so that a student's saved lesson reopens with its pictures."""
    if model.get("type") == "notebook" and model.get("content"):
        strip_widgets(model["content"])


def parse_notebook(content: bytes, path: Path) -> Any:
    from nbformat import ValidationError, reads

    try:
        return reads(content.decode("utf-8-sig"), as_version=4)
    except (ValueError, RecursionError, AttributeError, TypeError, ValidationError) as error:
        raise InputError(f"{path} is not a notebook: {error}") from None


def read_notebook(path: Path) -> Any:
    return parse_notebook(limits.LESSON.read(path), path)


def notebook_bytes(notebook: Any) -> bytes:
    import nbformat

    return (nbformat.writes(notebook) + "\n").encode()


def code_cells(notebook: Any) -> list[Any]:
    return [cell for cell in notebook.cells if cell.cell_type == "code"]


def _failure(error: Any) -> str:
    """The cell, the lines of an instructor's files that it reached, and the error."""
    report = re.sub(r"\x1b\[[\d;]*m", "", str(error))
    cell = report.partition("\n-----")[2].lstrip("-").partition("\n-----")[0]
    places = re.findall(rf"(?m)^File .*[/\\]({PUBLIC}[/\\].*\.py):(\d+)", report)
    lines = [f"In this cell:{indent(cell, '    ')}", *(f"{x}, line {n}:" for x, n in places[-1:])]
    return "\n".join([*lines, f"{error.ename}: {error.evalue}"])


def run_notebook(notebook: Any, path: Path, outcome: str) -> None:
    """Run its cells in the folder of `path`. `outcome` ends the message if one fails."""
    from nbclient import NotebookClient
    from nbclient.exceptions import CellExecutionError
    from traitlets import TraitError

    client = NotebookClient(
        notebook,
        kernel_name="python3",
        record_timing=False,
        store_widget_state=False,
        coalesce_streams=True,
        resources={"metadata": {"path": str(path.parent)}},
    )
    # Unless it is encrypted, a recent kernel prints a warning for each lesson.
    with suppress(TraitError):  # this build of ZeroMQ cannot encrypt
        client.create_kernel_manager().transport_encryption = "auto"
    try:
        client.execute()
    except CellExecutionError as error:
        raise InputError(f"{path} failed, {outcome}.\n{_failure(error)}") from None


def run_afresh(notebook: Any, path: Path, outcome: str) -> None:
    """Give it outputs that are fit to store."""
    run_notebook(notebook, path, outcome)
    strip_widgets(notebook)
    notebook.metadata.pop("widgets", None)
    notebook.metadata.update(kernelspec=KERNEL, language_info={"name": "python"})


def refresh(path: str | Path) -> None:
    """Run a lesson and store its outputs. If a cell fails, the file is left as it was."""
    path = Path(path)
    notebook = read_notebook(path)
    run_afresh(notebook, path, "and was left as it was")
    write_whole(path, notebook_bytes(notebook))
