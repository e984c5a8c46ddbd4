"""A site's own limits, as further checks on a design."""

from dataclasses import replace
from typing import Any, TypeVar

from filtlib.granular.design.review import Stage, judge
from filtlib.units import Quantity
from filtlib.units.kinds import AREA, FLOW, LENGTH

S = TypeVar("S", bound=Stage)

# Each limit's kind, and its row of `design-rules`.
_LIMITS = {
    "site_area": (AREA, "area of all the beds"),
    "site_depth": (LENGTH, "overall depth"),
    "pump_flow": (FLOW, "full wash flow to a bed"),
    "tank_height": (LENGTH, "wash head"),
}


def limited(stage: S, need: Quantity, **limit: Any) -> S:
    """The stage, with what it needs held against one of the site's limits, if that is given."""
    [(name, most)] = limit.items()
    if most is None:
        return stage
    kind, rule = _LIMITS[name]
    check = judge("rapid", rule, kind.scalar(need, rule), most=kind.scalar(most, name))
    return replace(stage, checks=(*stage.checks, check))
