"""Lesson 22's simulated rigs. They need neither scipy nor matplotlib, so they run on the site."""

from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from filtlib.practice.in_jupyter import Panel

__all__: list[str] = []


def rig(name: str, seed: int | str = 1, *, folder: str | Path = "rigs") -> "Panel":
    """A simulated test to run, whose specimen has hidden constants that depend on `seed`.

    `name` is "packed-column", "fluidization-column", "leaf-filter" or "membrane-cell". The
    readings are kept in `folder`.
    """
    from filtlib.laboratory.rigs.form import RigForm
    from filtlib.practice.in_jupyter import panel_for

    form = RigForm(Path(folder).expanduser().resolve(), name, seed)
    return panel_for(form, f"A simulated {form.kind.title.lower()}. {form.kind.task}")
