"""The workbench. It needs neither scipy nor matplotlib, so it runs on the site."""

from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from filtlib.practice.in_jupyter import Panel

__all__: list[str] = []


def workbench(test: str, *, folder: str | Path = "workbench") -> "Panel":
    """A form that takes a test's file to a report, with no Python.

    `test` is "cake", "constant-rate", "membrane", "sieve", "packed-column" or "fluidization".
    The uploads, and the choices made for each, are kept in `folder`.
    """
    from filtlib.laboratory.bench.form import WorkbenchForm
    from filtlib.practice.in_jupyter import panel_for

    form = WorkbenchForm(Path(folder).expanduser().resolve(), test)
    return panel_for(form, f"The workbench for a {form.test.title}: {form.test.table}.")
