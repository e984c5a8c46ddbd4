"""The laboratory: a workbench and reports for a test's own file, and simulated rigs."""

from typing import TYPE_CHECKING

from filtlib.lazy import lazy_names

if TYPE_CHECKING:
    from filtlib.laboratory.bench import workbench
    from filtlib.laboratory.reports import column_report, constant_rate_report, fluidization_report
    from filtlib.laboratory.rigs import rig

__all__ = ["column_report", "constant_rate_report", "fluidization_report", "rig", "workbench"]

__getattr__, __dir__ = lazy_names(
    __name__,
    column_report="reports",
    constant_rate_report="reports",
    fluidization_report="reports",
    rig="rigs",
    workbench="bench",
)
