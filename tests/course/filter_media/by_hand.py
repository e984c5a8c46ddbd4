from math import exp, log

import numpy as np
from fluids import v_terminal
from scipy.optimize import brentq

from tests.course.shared.by_hand import drag


def read_the_sieves(n):
    finer = np.cumsum([n.pan, n.on_fourth, n.on_third, n.on_second, n.on_first])
    passing, sizes = finer[:-1] / finer[-1], np.log([n.fourth, n.third, n.second, n.first])
    d10, d60 = np.exp(np.interp([0.1, 0.6], passing, sizes))
    return passing[1], d10, d60, d60 / d10


def blend_two_sands(n):
    fine = exp((log(n.smaller) + log(n.larger)) / 2)
    surface = 6 * (n.fraction / fine + (1 - n.fraction) / n.coarse_size)
    return fine, 6 / surface, surface / n.sphericity


def stock_to_order(n):
    too_fine, usable = np.linalg.solve([[1, 0.1], [1, 0.6]], [n.finer_than_d10, n.finer_than_d60])
    return usable, too_fine, n.depth * n.area * n.bulk_density / usable


def grain_in_a_jar(n):
    reynolds = n.density * n.first_guess * n.diameter / n.viscosity
    speed = v_terminal(n.diameter, n.grain_density, n.density, n.viscosity, Method="Rouse")
    return reynolds, drag(reynolds), speed


def three_media(n):
    weight = n.d10**1.5 * (n.grain_density - n.density)
    sizes = [(weight / (rho - n.density)) ** (2 / 3) for rho in (n.coal_density, n.garnet_density)]
    return *sizes, brentq(lambda e: e * 998 + (1 - e) * 2650 - n.coal_density, 0, 1)


def sieve_curve(n):
    graph = n.graph.in_units("mm", "%")
    d10, d60 = graph.x_at(10), graph.x_at(60)
    between = graph.y_at(1000 * n.wanted_d60) - graph.y_at(1000 * n.wanted_d10)
    return d10 / 1000, d60 / d10, n.mass / 2 / (between / 100)


BY_HAND = {
    "read-the-sieves": read_the_sieves,
    "blend-two-sands": blend_two_sands,
    "stock-to-order": stock_to_order,
    "grain-in-a-jar": grain_in_a_jar,
    "three-media": three_media,
    "sieve-curve": sieve_curve,
}
