"""Laboratory reports: constants with their uncertainty, a plot, and files to hand in."""

from filtlib.laboratory.reports.cakes import cake_report, constant_rate_report
from filtlib.laboratory.reports.columns import column_report
from filtlib.laboratory.reports.fluidization import fluidization_report
from filtlib.laboratory.reports.membranes import membrane_report
from filtlib.laboratory.reports.report import Report
from filtlib.laboratory.reports.sieves import sieve_report

__all__ = [
    "Report",
    "cake_report",
    "column_report",
    "constant_rate_report",
    "fluidization_report",
    "membrane_report",
    "sieve_report",
]
