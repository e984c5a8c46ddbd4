"""Cake filtration: tests, scale-up, washing and compressible cakes."""

from filtlib.cake.bags import bag_cleaning_time, bag_pressure
from filtlib.cake.centrifuge import cake_radius, centrifuge_flow, centrifuge_pressure, g_factor
from filtlib.cake.constant_pressure import (
    equivalent_volume,
    filtrate_flow,
    filtrate_volume,
    filtration_time,
    final_flow,
    intercept,
    slope,
)
from filtlib.cake.cycles import best_batch, cycle_output
from filtlib.cake.deliquoring import (
    consolidation,
    entry_pressure,
    expression_time,
    liquid_removed,
    moisture,
)
from filtlib.cake.drum import drum_flux
from filtlib.cake.feeding import constant_rate_pressure, rate_then_pressure_time, switch_volume
from filtlib.cake.filter_aid import (
    best_body_feed,
    body_feed_resistance,
    precoat_resistance,
    precoat_thickness,
)
from filtlib.cake.filters import Filter
from filtlib.cake.fitting import Fit, fit
from filtlib.cake.makeup import (
    cake_per_filtrate,
    equivalent_thickness,
    full_frame_volume,
    kozeny_diameter,
    kozeny_resistance,
    porosity,
    resistance_per_mass,
    solids_flow,
    solids_per_filtrate,
    thickness,
)
from filtlib.cake.power_law import PowerLaw, fit_compressibility
from filtlib.cake.pumping import PumpedRun, pump_pressure, pumped_run
from filtlib.cake.rate_fitting import RateFit, fit_constant_rate
from filtlib.cake.runs import Runs, fit_runs
from filtlib.cake.scaling import compressed_resistance, scaled_intercept, scaled_slope
from filtlib.cake.washing import filtrate_left, wash_concentration, wash_time

__all__ = [
    "Filter",
    "Fit",
    "PowerLaw",
    "PumpedRun",
    "RateFit",
    "Runs",
    "bag_cleaning_time",
    "bag_pressure",
    "best_batch",
    "best_body_feed",
    "body_feed_resistance",
    "cake_per_filtrate",
    "cake_radius",
    "centrifuge_flow",
    "centrifuge_pressure",
    "compressed_resistance",
    "consolidation",
    "constant_rate_pressure",
    "cycle_output",
    "drum_flux",
    "entry_pressure",
    "equivalent_thickness",
    "equivalent_volume",
    "expression_time",
    "filtrate_flow",
    "filtrate_left",
    "filtrate_volume",
    "filtration_time",
    "final_flow",
    "fit",
    "fit_compressibility",
    "fit_constant_rate",
    "fit_runs",
    "full_frame_volume",
    "g_factor",
    "intercept",
    "kozeny_diameter",
    "kozeny_resistance",
    "liquid_removed",
    "moisture",
    "porosity",
    "precoat_resistance",
    "precoat_thickness",
    "pump_pressure",
    "pumped_run",
    "rate_then_pressure_time",
    "resistance_per_mass",
    "scaled_intercept",
    "scaled_slope",
    "slope",
    "solids_flow",
    "solids_per_filtrate",
    "switch_volume",
    "thickness",
    "wash_concentration",
    "wash_time",
]
