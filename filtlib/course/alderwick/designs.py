"""The town's filters as the lessons design them."""

import functools
from typing import Any

from filtlib import granular
from filtlib.course.alderwick import town


@functools.cache
def unsimulated_filters() -> granular.RapidDesign:
    """The town's rapid filters without their run, which needs scipy and is slow for a slider."""
    return granular.design_rapid_filters(
        population=town.value("population"),
        demand=town.value("demand on the peak day"),
        bed=town.bed(),
        coldest=town.value("coldest water"),
        warmest=town.value("warmest water"),
        velocity=town.value("usual filtration rate"),
        highest_velocity=town.value("highest filtration rate with one bed out"),
        wash_fraction=town.value("wash allowance"),
        terminal_head=town.value("terminal head loss"),
    )


def floc() -> dict[str, Any]:
    """The town's solids and its limit on the filtrate, as a design takes them."""
    return {
        "concentration": town.value("solids in the settled water"),
        "particle_diameter": town.value("floc size"),
        "particle_density": town.value("floc density"),
        "attachment": town.value("attachment efficiency"),
        "deposit_density": town.value("deposit density"),
        "fill_limit": town.value("fill limit"),
        "filtrate_limit": town.value("filtrate limit"),
    }


@functools.cache
def rapid_filters() -> granular.RapidDesign:
    """The town's rapid filters, as lesson 12 ends with them."""
    return unsimulated_filters().but(floc=floc())


def slow_sand() -> granular.Layer:
    """The sand of lesson 13."""
    grading = granular.Grading.from_effective_size(effective_size="0.25 mm", uniformity=2.5)
    return granular.Layer(
        depth="1.2 m", porosity=0.38, sphericity=0.8, grading=grading, stratified=False
    )
