"""The briefs of lesson 12's project, each with a model design, and the review of a student's.

A brief is drawn backwards: the model comes first, and the site's limits are set a little above
what it needs. Only a review simulates a run, so nothing else here needs scipy.
"""

import functools
import math
from collections.abc import Callable
from dataclasses import replace
from typing import Any

from filtlib import granular
from filtlib.course.alderwick import designs, town
from filtlib.fluid import water
from filtlib.granular.design.review import Check
from filtlib.practice.givens import Between, Derived, Given, Numbers, OneOf
from filtlib.units import Q

_TOWN = ("population", "demand", "coldest", "warmest")
_DUTY = (*_TOWN, "terminal_head", "highest_velocity", "wash_fraction")
_SITE = ("site_area", "site_depth", "pump_flow", "tank_height")
_DRAWN = ("rate_drawn", "filters_drawn", "run_drawn", "wash_drawn")
_COUNTS = ("filters", "standby", "cells", "troughs")
MODEL_MEDIA = {
    "anthracite_depth": Q("0.6 m"),
    "anthracite_size": Q("1 mm"),
    "sand_depth": Q("0.35 m"),
    "sand_size": Q("0.55 mm"),
}
_CELL = ("width", "length")
_BEDS = (*_CELL, "filters", "cells", "run_time")
_WASH = (*MODEL_MEDIA, "wash_velocity")
_BOX = ("water_depth", "troughs", "manifold_diameter")
_LATERALS = ("orifice_share", "lateral_spacing", "lateral_diameter")
# Each requirement's stages of a design, and the dimensions on which their checks depend.
REVIEWS = {
    "beds": (("beds",), (*_BEDS, "standby")),
    "run": (("head", "box"), (*_BEDS, "standby", *_WASH, *_BOX)),
    "wash": (("wash",), (*_BEDS, *_WASH)),
    "pipes": (("troughs", "underdrain"), (*_CELL, *_WASH, *_BOX, *_LATERALS)),
}


def _layer(n: Any, name: str) -> granular.Layer:
    grading = granular.Grading.from_effective_size(
        effective_size=getattr(n, f"{name}_size"), uniformity=town.value(f"{name} uniformity")
    )
    return replace(town.layer(name), depth=getattr(n, f"{name}_depth"), grading=grading)


def _bed(n: Any) -> granular.Bed:
    return granular.Bed([_layer(n, "anthracite"), _layer(n, "sand")])


@functools.cache
def _model_bed() -> granular.Bed:
    return _bed(Numbers(MODEL_MEDIA))


def _model_run(n: Any) -> Any:
    """A fit to the model bed's simulated winter runs, about a tenth on the short side."""
    head, rate = n.terminal_head.m_as("m") / 1.6, n.rate_drawn.m_as("m/h") / 6.5
    warmth = 1 + 0.022 * n.coldest.m_as("degC")
    return Q(math.floor(152 * warmth * head**0.55 / rate**1.7 / n.solids.m_as("mg/L")), "h")


def _model_wash(n: Any) -> Any:
    needed = granular.wash_rate(bed=_model_bed(), fluid=water(n.warmest)).wash_velocity
    return Q(math.ceil(needed.m_as("m/h")), "m/h")


def _allowance(n: Any) -> float:
    of_the_filtrate = 1.06 * float(n.wash_drawn * Q("8 min") / (n.rate_drawn * n.run_drawn))
    return of_the_filtrate / (1 - of_the_filtrate)


@functools.lru_cache(maxsize=256)
def _model(
    rate_drawn: Any, filters_drawn: int, run_drawn: Any, wash_drawn: Any, **duty: Any
) -> granular.RapidDesign:
    first = granular.design_rapid_filters(
        bed=_model_bed(),
        velocity=rate_drawn,
        filters=filters_drawn,
        run_time=run_drawn,
        wash_velocity=wash_drawn,
        water_depth=round(max(1.1, duty["terminal_head"].m_as("m") - 0.7), 1),
        **duty,
    )
    # A narrower cell can have its length rounded finely, which keeps the rate near the one drawn.
    return first.but(width=round(first.beds.width.magnitude - 0.2, 1))


def model(n: Any) -> granular.RapidDesign:
    """The design from which a brief was drawn, without its simulated runs."""
    return _model(**n.arguments(*_DUTY, *_DRAWN))


def _limit(need: Callable[[Any], Any], margin: float, unit: str, figures: int = 3) -> Derived:
    return Derived(lambda n: margin * need(model(n)), unit, figures=figures)


GIVEN: dict[str, Given] = {
    # The smallest town needs more than the lesson's own beds can give.
    "population": Between(110_000, 600_000, 1000),
    "demand": Between(140, 220, 10, "L/day"),
    "coldest": OneOf([1, 4, 7, 10], "degC"),
    "warmest": Derived(lambda n: Q(n.coldest.magnitude + 19, "degC"), "degC"),
    "solids": OneOf([5, 6.5, 8], "mg/L"),
    "terminal_head": OneOf([1.6, 1.9, 2.2], "m"),
    "rate_drawn": OneOf([6.5, 8.5], "m/h"),
    "filters_drawn": OneOf([6, 8, 10, 12]),
    "run_drawn": Derived(_model_run, "h"),
    "wash_drawn": Derived(_model_wash, "m/h"),
    "highest_velocity": Derived(
        lambda n: 1.08 * n.rate_drawn * n.filters_drawn / (n.filters_drawn - 1), "m/h", figures=2
    ),
    "wash_fraction": Derived(_allowance, "%", figures=2),
    "site_area": _limit(lambda design: design.beds.total * design.beds.area, 1.04, "m2"),
    "site_depth": _limit(lambda design: design.box.overall_depth, 1.03, "m", figures=2),
    "pump_flow": _limit(lambda design: design.wash.flow, 1.1, "m3/h", figures=2),
    "tank_height": _limit(lambda design: design.underdrain.wash_head, 1.05, "m", figures=2),
}


def is_sound(n: Any) -> bool:
    """The tests simulate the model's runs at the rate drawn, so its own must be near that."""
    design = model(n).but(**n.arguments(*_SITE))
    # Unsimulated, the pressure is judged with all the deposit on top of the bed.
    failed = {check.name for check in design.failures} - {"lowest pressure head in the bed"}
    return not failed and 0.98 < float(design.beds.velocity / n.rate_drawn) < 1.001


def checks(n: Any, requirement: str) -> list[Check]:
    """One requirement's checks. It reads only the dimensions that they depend on."""
    stages, names = REVIEWS[requirement]
    own = n.arguments(*names)
    own |= {name: round(own[name]) for name in _COUNTS if name in own}
    media = {name: own.pop(name, value) for name, value in MODEL_MEDIA.items()}
    design = granular.design_rapid_filters(
        bed=_bed(Numbers(media)),
        floc=designs.floc() | {"concentration": n.solids} if "head" in stages else None,
        **n.arguments(*_DUTY, *_SITE),
        **{"standby": 0} | own,
    )
    return [check for stage in stages for check in getattr(design, stage).checks]
