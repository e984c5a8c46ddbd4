"""The course's explorers, which the lessons' folders add."""

from collections.abc import Callable
from typing import Any

from filtlib.catalogs import Catalog, own
from filtlib.explore.engine import Explorer
from filtlib.units.errors import pick

EXPLORERS: Catalog[Callable[[], Explorer]] = Catalog("explorers")


def catalog() -> dict[str, Callable[[], Explorer]]:
    """Each explorer's name, and the function that builds it."""
    return EXPLORERS.entries() | own("explorers")


def explorer(name: str, **settings: Any) -> Explorer:
    """Build one of the course's explorers, with its sliders at `settings` if given."""
    built = pick(catalog(), name, "explorer")()
    return built.set(**settings) if settings else built
