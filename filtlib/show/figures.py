"""The course's schematics and still figures, which the lessons' folders add."""

from collections.abc import Callable
from typing import Any

from filtlib.catalogs import Catalog, own
from filtlib.show.pictures import Picture
from filtlib.show.style import course_style
from filtlib.units.errors import pick

FIGURES: Catalog[Callable[..., Picture]] = Catalog("figures")


def _figures() -> dict[str, Callable[..., Picture]]:
    return FIGURES.entries() | own("figures")


def catalog() -> list[str]:
    """The names that `figure` knows."""
    return list(_figures())


def figure(name: str, **options: Any) -> Picture:
    """Draw one of the course's figures."""
    with course_style():
        return pick(_figures(), name, "figure")(**options)
