"""The tests that the workbench knows: how each is read, what it asks for, and its report."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from filtlib.cake.kinds import FEED, SOLIDS
from filtlib.laboratory import reports
from filtlib.laboratory.bench.conditions import DENSITY, TEMPERATURE, VISCOSITY, Condition
from filtlib.readings import FiltrateLog
from filtlib.units import kinds


@dataclass(frozen=True)
class LabTest:
    """`readers` are names in `readings`. The first is tried first."""

    title: str
    table: str
    readers: tuple[str, ...]
    report: Callable[..., reports.Report]
    conditions: tuple[Condition, ...]


_FLUID = (TEMPERATURE, VISCOSITY, DENSITY)
_SIZE, _CLOTH, _GAUGES = "For a grain size", "A known cloth", "The instruments' calibration"
_AREA = Condition("area", "Filter area, or diameter", kinds.AREA, "0.05 m2", "2 %", needed=True)
_PRESSURE = Condition("pressure", "Pressure drop", kinds.PRESSURE, "200 kPa", "5 kPa", needed=True)
_SOLIDS = Condition("solids_per_filtrate", "Solids per filtrate", SOLIDS, "25 kg/m3", "1 kg/m3")
_GRAINS = (
    Condition("porosity", "Cake porosity", kinds.POROSITY, "0.5", "0.02", group=_SIZE),
    Condition("grain_density", "Grain density", kinds.GRAIN_DENSITY, "2710 kg/m3", group=_SIZE),
)
_COLUMN = (
    Condition("diameter", "Column diameter", doubt="0.2 mm", applies=lambda x: bool(x.diameter)),
    *_FLUID,
    Condition("flow", "Flowmeter", group=_GAUGES),
    Condition("head_loss", "Manometer", group=_GAUGES),
)

TESTS = {
    "cake": LabTest(
        "cake test at constant pressure",
        "the filtrate against time",
        ("filtrate_log",),
        reports.cake_report,
        (
            _AREA,
            _PRESSURE,
            _SOLIDS,
            *_FLUID,
            Condition(
                "medium_resistance", "Medium resistance", kinds.RESISTANCE, "8e10 1/m", group=_CLOTH
            ),
            *_GRAINS,
        ),
    ),
    "constant-rate": LabTest(
        "cake test at constant rate",
        "the pressure against time",
        ("pressure_log",),
        reports.constant_rate_report,
        (
            _AREA,
            Condition("flow", "Flow", FEED, "1.2 L/min", "1 %", needed=True),
            _SOLIDS,
            *_FLUID,
            Condition("pressure", "Pressure gauge", group=_GAUGES),
            *_GRAINS,
        ),
    ),
    "membrane": LabTest(
        "membrane test",
        "the permeate or the flux against time",
        ("filtrate_log", "flux_log"),
        reports.membrane_report,
        (
            replace(_AREA, example="13.4 cm2", applies=lambda x: isinstance(x, FiltrateLog)),
            Condition("flux", "Flux", applies=lambda x: not isinstance(x, FiltrateLog)),
            replace(_PRESSURE, example="50 kPa", doubt="1 kPa", needed=False),
            replace(TEMPERATURE, example="22 °C"),
            VISCOSITY,
            DENSITY,
        ),
    ),
    "sieve": LabTest(
        "sieve analysis",
        "the mass on each sieve, or the per cent passing",
        ("sieve_analysis",),
        reports.sieve_report,
        (
            Condition("retained", "Each weighing", doubt="0.1 g", applies=lambda x: bool(x.mass)),
            Condition("openings", "Each sieve's opening", doubt="2 %"),
        ),
    ),
    "packed-column": LabTest(
        "packed column",
        "the head loss against the flow",
        ("column_test",),
        reports.column_report,
        (
            Condition("depth", "Depth between tappings", kinds.LENGTH, "400 mm", "2 mm", True),
            Condition("porosity", "Porosity", kinds.POROSITY, "0.40", "0.01"),
            *_COLUMN,
            Condition("sphericity", "Sphericity", kinds.SPHERICITY, "0.8", "0.05", group=_SIZE),
        ),
    ),
    "fluidization": LabTest(
        "fluidization column",
        "the head loss and the bed's height against the upward flow",
        ("column_test",),
        reports.fluidization_report,
        (
            Condition("depth", "Bed depth at rest", kinds.LENGTH, "300 mm", "2 mm"),
            Condition("porosity", "Porosity at rest", kinds.POROSITY, "0.42", "0.01"),
            *_COLUMN,
        ),
    ),
}
