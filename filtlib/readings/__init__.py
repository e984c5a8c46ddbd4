"""Cake, membrane, column and sieve tests, read from files as laboratories save them."""

from typing import TYPE_CHECKING

from filtlib.lazy import lazy_names

if TYPE_CHECKING:
    from filtlib.readings.filtrate import filtrate_log
    from filtlib.readings.gauge_logs import ColumnTest, FluxLog, PilotLog, PressureLog
    from filtlib.readings.gauges import column_test, flux_log, pilot_log, pressure_log
    from filtlib.readings.log import FiltrateLog
    from filtlib.readings.samples import sample
    from filtlib.readings.sieves import SieveAnalysis, sieve_analysis

__all__ = [
    "ColumnTest",
    "FiltrateLog",
    "FluxLog",
    "PilotLog",
    "PressureLog",
    "SieveAnalysis",
    "column_test",
    "filtrate_log",
    "flux_log",
    "pilot_log",
    "pressure_log",
    "sample",
    "sieve_analysis",
]

__getattr__, __dir__ = lazy_names(
    __name__,
    ColumnTest="gauge_logs",
    FiltrateLog="log",
    FluxLog="gauge_logs",
    PilotLog="gauge_logs",
    PressureLog="gauge_logs",
    SieveAnalysis="sieves",
    column_test="gauges",
    filtrate_log="filtrate",
    flux_log="gauges",
    pilot_log="gauges",
    pressure_log="gauges",
    sample="samples",
    sieve_analysis="sieves",
)
