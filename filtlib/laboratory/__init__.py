"""The laboratory: a workbench and reports for a test's own file, and simulated rigs."""

from typing import TYPE_CHECKING

from filtlib.lazy import lazy_names

if TYPE_CHECKING:
    from filtlib.laboratory.bench import workbench
    from filtlib.laboratory.rigs import rig

__all__ = ["rig", "workbench"]

__getattr__, __dir__ = lazy_names(__name__, rig="rigs", workbench="bench")
