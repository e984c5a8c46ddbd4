"""A course on filtration: packed beds, filter cakes, sand filters and membranes."""

from typing import TYPE_CHECKING

from filtlib.lazy import lazy_names

if TYPE_CHECKING:
    from filtlib import (
        cake,
        classroom,
        explore,
        granular,
        laboratory,
        membrane,
        practice,
        readings,
        show,
        tables,
    )
    from filtlib.fluid import Fluid, water
    from filtlib.units import InputError, Q, RangeWarning

__version__ = "0.1.0"
__all__ = [
    "Fluid",
    "InputError",
    "Q",
    "RangeWarning",
    "cake",
    "classroom",
    "explore",
    "granular",
    "laboratory",
    "membrane",
    "practice",
    "readings",
    "show",
    "tables",
    "water",
]

__getattr__, __dir__ = lazy_names(
    __name__, Fluid="fluid", water="fluid", InputError="units", Q="units", RangeWarning="units"
)
