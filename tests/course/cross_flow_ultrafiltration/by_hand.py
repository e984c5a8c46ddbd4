from math import log

import numpy as np
from scipy.integrate import solve_ivp
from scipy.optimize import brentq


def follow(slope, start, end, first):
    return solve_ivp(slope, (start, end), [first], rtol=1e-9, atol=1e-12).y[0, -1]


def wall(n, permeate=0):
    """The film's balance, stepped from the bulk to the membrane."""
    return follow(lambda _, c: n.flux / n.mass_transfer * (c - permeate), 0, 1, n.bulk)


def protein_at_the_wall(n):
    return wall(n), n.mass_transfer * (log(n.gel) - log(n.bulk))


def plateau_in_a_tube(n):
    kinematic = n.viscosity / n.density
    reynolds, schmidt = n.cross_velocity * n.channel_diameter / kinematic, kinematic / n.diffusivity
    transfer = 0.023 * n.cross_velocity * reynolds**-0.2 * schmidt**-0.67
    return reynolds, schmidt, transfer, transfer * log(n.gel / n.bulk)


def gel_from_two_plateaus(n):
    slope, intercept = np.polyfit(np.log([n.weak, n.strong]), [n.weak_flux, n.strong_flux], 1)
    return -slope, np.exp(-intercept / slope), np.exp((n.least_flux - intercept) / slope)


def one_stage_or_two(n):
    def area(inlet, outlet):
        protein = n.flow * n.feed
        return (protein / inlet - protein / outlet) / (n.mass_transfer * log(n.gel / outlet))

    return area(n.feed, n.product), area(n.feed, n.between), area(n.between, n.product)


def concentrate_a_batch(n):
    first = n.bulk * n.volume
    last = follow(lambda v, mass: (1 - n.rejection) * mass / v, n.volume, n.final_volume, first)
    return last / n.final_volume, first - last


def wash_out_the_salt(n):
    def left(water, rejection):
        return follow(lambda _, c: -(1 - rejection) * c / n.volume, 0, water, 1)

    water = brentq(lambda v: n.salt * left(v, n.rejection) - n.target, n.volume, 10 * n.volume)
    return water / n.volume, water, 1 - left(water, n.protein_rejection)


def observed_and_true_rejection(n):
    at_wall = wall(n, n.permeate)
    return at_wall, (at_wall - n.permeate) / at_wall


def plateaus_on_a_log_scale(n):
    graph = n.graph.in_units("g/L", "L/(m² h)")
    gel = graph.x_at(0)
    return gel, graph.y_at(50) / 3.6e6 / log(gel / 50)


BY_HAND = {
    "protein-at-the-wall": protein_at_the_wall,
    "plateau-in-a-tube": plateau_in_a_tube,
    "gel-from-two-plateaus": gel_from_two_plateaus,
    "one-stage-or-two": one_stage_or_two,
    "concentrate-a-batch": concentrate_a_batch,
    "wash-out-the-salt": wash_out_the_salt,
    "observed-and-true-rejection": observed_and_true_rejection,
    "plateaus-on-a-log-scale": plateaus_on_a_log_scale,
}
