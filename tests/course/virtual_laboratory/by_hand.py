"""What a student's spreadsheet does with the file."""

from math import pi

import numpy as np

from tests.course.shared.by_hand import G

# Each law's plot, and the flux that a point on it stands for.
PLOTS = {
    "complete": (np.log, np.exp),
    "standard": (lambda j: j**-0.5, lambda y: y**-2),
    "intermediate": (lambda j: 1 / j, lambda y: 1 / y),
    "cake": (lambda j: j**-2, lambda y: y**-0.5),
}


def columns(text):
    table = text.replace("\r", "").split("\n\n")[1]
    return np.loadtxt(table.splitlines()[1:], delimiter=",").T


def velocity_and_head(n):
    flow, head = columns(n.file)[:2]
    return flow / 6e7 / (pi * n.column_diameter**2 / 4), head / 1000


def packed_column(n):
    v, h = velocity_and_head(n)
    conductivity = n.depth / np.polyfit(v, h / v, 1)[1]
    return conductivity, conductivity * n.viscosity / n.density / G


def fluidization_column(n):
    v, h = velocity_and_head(n)
    level = h[6:].mean()
    onset = min(x for x in np.roots([*np.polyfit(v[:6], h[:6] / v[:6], 1), -level]) if x > 0)
    return level, n.density * (1 + level / n.depth / (1 - n.porosity)), onset


def resistances(n, a, b):
    per_pressure = n.area * n.pressure / n.viscosity
    return a, b, 2 * a * n.area * per_pressure / n.solids_per_filtrate, b * per_pressure


def leaf_filter(n):
    t, volume = columns(n.file)[:, 1:]
    return resistances(n, *np.polyfit(volume / 1e6, t / volume * 1e6, 1))


def fouling(n):
    """The law with the straightest plot, and the three numbers."""
    t, grams = columns(n.file)
    middle, flux = (t[1:] + t[:-1]) / 2, np.diff(grams) / 1000 / n.density / np.diff(t) / n.area
    law = max(PLOTS, key=lambda law: np.corrcoef(middle, PLOTS[law][0](flux))[0, 1] ** 2)
    slope, intercept = np.polyfit(middle, PLOTS[law][0](flux), 1)
    first = PLOTS[law][1](intercept)
    rate = -slope if law == "complete" else slope / intercept
    return law, (first, n.pressure / n.viscosity / first, rate)


BY_HAND = {
    "packed-column-test": packed_column,
    "fluidization-column-test": fluidization_column,
    "leaf-filter-test": leaf_filter,
    "membrane-cell-test": lambda n: fouling(n)[1],
}
