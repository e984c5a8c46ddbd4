"""Beds of grains: head loss, media, backwash, particle capture and filter design."""

from filtlib.granular.bed import Bed, Layer
from filtlib.granular.capture.clogging import (
    blocked_coefficient,
    blocking_penetration,
    breakthrough_time,
    clogged_gradient,
    deposit_capacity,
    pressure_head,
)
from filtlib.granular.capture.collector import (
    CollectorEfficiency,
    collector_efficiency,
    diffusion_efficiency,
    interception_efficiency,
    particle_diffusivity,
    settling_efficiency,
)
from filtlib.granular.capture.pilot import PilotFit, fit_pilot
from filtlib.granular.capture.removal import (
    CleanRemoval,
    clean_removal,
    filter_coefficient,
    penetration,
)
from filtlib.granular.capture.run import filter_run
from filtlib.granular.capture.run_report import BedProfile, FilterRun
from filtlib.granular.clean_bed import CleanHeadLoss, clean_head_loss, fair_hatch, rose
from filtlib.granular.conductivity import (
    conductivity_from_test,
    falling_head_conductivity,
    hydraulic_conductivity,
    permeability_from_test,
)
from filtlib.granular.control.bank import filter_bank
from filtlib.granular.control.bank_report import FilterBank
from filtlib.granular.control.gravity_filter import GravityFilter
from filtlib.granular.control.rate_laws import (
    bed_resistance,
    constant_head_rate,
    constant_rate_head,
    orifice_diameter,
    orifice_head_loss,
    surge_rate,
)
from filtlib.granular.control.sharing import SharedFlow, share_flow
from filtlib.granular.design.production import (
    FiltersNeeded,
    bed_area,
    filters_needed,
    gross_flow,
    net_velocity,
)
from filtlib.granular.design.rapid import RapidDesign, design_rapid_filters
from filtlib.granular.design.slow_sand import SlowSandDesign, design_slow_sand, resanding_interval
from filtlib.granular.design.troughs import gullet_depth, trough_depth
from filtlib.granular.design.underdrain import underdrain_head_loss
from filtlib.granular.design.vessels import PressureDesign, design_pressure_filters, pump_power
from filtlib.granular.fluidization import (
    expanded_depth,
    expanded_porosity,
    expansion_exponent,
    fluidization_velocity,
    fluidized_head_loss,
    freeboard,
    wash_velocity,
    wen_yu,
)
from filtlib.granular.grading import Grading
from filtlib.granular.inertia import (
    ergun,
    ergun_velocity,
    forchheimer_velocity,
    friction_factor,
    friction_head_loss,
    inertial_share,
)
from filtlib.granular.kozeny import blake_kozeny, carman_kozeny, darcy, permeability, pressure_drop
from filtlib.granular.pores import (
    bed_reynolds,
    hydraulic_radius,
    pore_velocity,
    reynolds,
    specific_surface,
    sphericity,
)
from filtlib.granular.settling import (
    drag_coefficient,
    galileo,
    matching_diameter,
    settling_velocity,
    stokes_velocity,
)
from filtlib.granular.sizes import sieve_mean, sieve_opening, stratified_mean, surface_mean
from filtlib.granular.stock import UsableSand, usable_sand, usable_share
from filtlib.granular.wash import Backwash, backwash, wash_rate

__all__ = [
    "Backwash",
    "Bed",
    "BedProfile",
    "CleanHeadLoss",
    "CleanRemoval",
    "CollectorEfficiency",
    "FilterBank",
    "FilterRun",
    "FiltersNeeded",
    "Grading",
    "GravityFilter",
    "Layer",
    "PilotFit",
    "PressureDesign",
    "RapidDesign",
    "SharedFlow",
    "SlowSandDesign",
    "UsableSand",
    "backwash",
    "bed_area",
    "bed_resistance",
    "bed_reynolds",
    "blake_kozeny",
    "blocked_coefficient",
    "blocking_penetration",
    "breakthrough_time",
    "carman_kozeny",
    "clean_head_loss",
    "clean_removal",
    "clogged_gradient",
    "collector_efficiency",
    "conductivity_from_test",
    "constant_head_rate",
    "constant_rate_head",
    "darcy",
    "deposit_capacity",
    "design_pressure_filters",
    "design_rapid_filters",
    "design_slow_sand",
    "diffusion_efficiency",
    "drag_coefficient",
    "ergun",
    "ergun_velocity",
    "expanded_depth",
    "expanded_porosity",
    "expansion_exponent",
    "fair_hatch",
    "falling_head_conductivity",
    "filter_bank",
    "filter_coefficient",
    "filter_run",
    "filters_needed",
    "fit_pilot",
    "fluidization_velocity",
    "fluidized_head_loss",
    "forchheimer_velocity",
    "freeboard",
    "friction_factor",
    "friction_head_loss",
    "galileo",
    "gross_flow",
    "gullet_depth",
    "hydraulic_conductivity",
    "hydraulic_radius",
    "inertial_share",
    "interception_efficiency",
    "matching_diameter",
    "net_velocity",
    "orifice_diameter",
    "orifice_head_loss",
    "particle_diffusivity",
    "penetration",
    "permeability",
    "permeability_from_test",
    "pore_velocity",
    "pressure_drop",
    "pressure_head",
    "pump_power",
    "resanding_interval",
    "reynolds",
    "rose",
    "settling_efficiency",
    "settling_velocity",
    "share_flow",
    "sieve_mean",
    "sieve_opening",
    "specific_surface",
    "sphericity",
    "stokes_velocity",
    "stratified_mean",
    "surface_mean",
    "surge_rate",
    "trough_depth",
    "underdrain_head_loss",
    "usable_sand",
    "usable_share",
    "wash_rate",
    "wash_velocity",
    "wen_yu",
]
