from math import pi

from scipy.integrate import quad
from scipy.optimize import brentq

from tests.course.shared.by_hand import G, laminar_head


def clean_bed(n):
    head = laminar_head(150, n, n.diameter, n.porosity, n.depth)
    reynolds = n.density * n.velocity * n.sphericity * n.diameter / n.viscosity / (1 - n.porosity)
    return head, head * n.density * G, reynolds


def clean_bed_us(n):
    """In feet and pounds-force, with the statement's own constants."""
    foot, gpm, pound_force = 0.3048, 3.785411784e-3 / 60, 4.4482216
    velocity = n.flow / gpm / 448.8 / (n.area / foot**2)
    viscosity = n.viscosity * foot**2 / pound_force
    packing = (1 - n.porosity) ** 2 / n.porosity**3
    per_velocity = 150 * packing * n.depth / foot / (62.4 * (n.sphericity * n.diameter / foot) ** 2)
    head = per_velocity * viscosity * velocity
    in_summer = head / (per_velocity * n.summer_viscosity * foot**2 / pound_force)
    return velocity * foot, head * foot, in_summer * foot * n.area


def inside_the_pores(n):
    grains_per_m3 = (1 - n.porosity) / (pi * n.diameter**3 / 6)
    surface = grains_per_m3 * pi * n.diameter**2 / n.sphericity
    return n.flow / n.area, n.flow / (n.area * n.porosity), n.porosity / surface


def column_test(n):
    velocity = n.flow / (pi * (n.bore / 2) ** 2)
    conductivity = velocity * n.depth / n.head_loss
    permeability = conductivity * n.viscosity / (n.density * G)
    return velocity, permeability, n.full_velocity * n.full_depth / conductivity


def finest_sand(n):
    size = brentq(lambda d: laminar_head(180, n, d, n.porosity, n.depth) - n.head_loss, 1e-5, 1)
    depth = n.depth * (1 - n.porosity) / (1 - n.settled_porosity)
    return size, depth, laminar_head(180, n, size, n.settled_porosity, depth)


def constant_head_test(n):
    conductivity = n.volume / n.time / (pi * (n.bore / 2) ** 2) / (n.head_loss / n.depth)
    permeability = conductivity * n.viscosity / (n.density * G)
    return conductivity, permeability, permeability * n.density * G / n.cold_viscosity


def falling_head_test(n):
    """By adding up the time that each small fall takes."""

    def time_to(head, conductivity):
        return quad(
            lambda h: n.standpipe_bore**2 / (n.bore**2 * conductivity * h / n.depth),
            head,
            n.first_head,
        )[0]

    conductivity = time_to(n.last_head, 1) / n.time
    return conductivity, time_to(n.later_head, conductivity)


def piezometers_on_a_column(n):
    scale = n.drawing.scale(1, "cm")
    _, b, c = (water[:, 1].min() for water in n.drawing.drawn("fill", "#56B4E9"))
    _, length, bore = (x / 100 for x in n.drawing.figures("# cm"))
    head = (scale.read(b) - scale.read(c)) / 100
    return head, n.flow / (pi * bore**2 / 4) / (head / length)


BY_HAND = {
    "constant-head-test": constant_head_test,
    "falling-head-test": falling_head_test,
    "clean-bed": clean_bed,
    "clean-bed-us": clean_bed_us,
    "inside-the-pores": inside_the_pores,
    "column-test": column_test,
    "finest-sand": finest_sand,
    "piezometers-on-a-column": piezometers_on_a_column,
}
