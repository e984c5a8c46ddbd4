from math import exp, log, sqrt

import numpy as np
from scipy.optimize import brentq

from tests.course.shared.by_hand import G


def weight_of_the_bed(n):
    solids = n.depth * (1 - n.porosity)
    return solids * (n.grain_density / n.density - 1), solids / (1 - n.expanded_porosity)


def size_the_wash_pump(n):
    nu = n.viscosity / n.density
    galileo = G * n.d90**3 * (n.grain_density / n.density - 1) / nu**2
    reynolds = max(np.roots([1, 2 * 33.7, -0.0408 * galileo]))
    return galileo, reynolds * nu / n.d90, 1.3 * reynolds * nu / n.d90 * n.area


def rise_in_inches(n):
    porosity = exp(0.22 * log(n.wash_velocity / n.settling_velocity))
    return porosity, n.depth * (1 - n.porosity) / (1 - porosity), 60 * n.wash_velocity


def wash_for_an_expansion(n):
    speed = sqrt(4 / 3 * G * n.diameter * (n.grain_density / n.density - 1) / n.drag_coefficient)
    exponent = 0.2247 * (speed * n.diameter * n.density / n.viscosity) ** 0.1
    porosity = (n.porosity + n.expansion) / (1 + n.expansion)
    wash = brentq(lambda v: (v / speed) ** exponent - porosity, 0, speed)
    return speed, exponent, porosity, wash


def half_lifted_bed(n):
    fine = (n.wash_velocity / n.fine_speed) ** n.fine_exponent
    coarse = max(n.porosity, (n.wash_velocity / n.coarse_speed) ** n.coarse_exponent)
    depth = n.depth * (1 - n.porosity) * (n.fraction / (1 - fine) + (1 - n.fraction) / (1 - coarse))
    return fine, depth, n.coarse_speed * exp(log(n.porosity) / n.coarse_exponent)


def curve_of_a_lifting_bed(n):
    graph = n.graph.in_units("m/h", "m")
    weight = n.density * graph.y_at(50)
    return graph.x.read(graph.lines[0][1, 0]) / 3600, n.density + weight / n.depth / (
        1 - n.porosity
    )


def wash_in_two_seasons(n):
    graph = n.graph.in_units("m/h", "%")
    assert n.graph.figures("# °C") == [5, 25]
    flow = graph.x_at(100 * n.target, line=1) / 3600 * n.area
    return flow, n.depth + n.depth * graph.y_at(3600 * n.winter_wash) / 100


BY_HAND = {
    "weight-of-the-bed": weight_of_the_bed,
    "size-the-wash-pump": size_the_wash_pump,
    "rise-in-inches": rise_in_inches,
    "wash-for-an-expansion": wash_for_an_expansion,
    "half-lifted-bed": half_lifted_bed,
    "curve-of-a-lifting-bed": curve_of_a_lifting_bed,
    "wash-in-two-seasons": wash_in_two_seasons,
}
