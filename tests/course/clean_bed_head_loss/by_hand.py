from math import sqrt

from tests.course.shared.by_hand import G, drag, laminar_head


def three_layers(n):
    layers = [(n.fine, n.fine_share), (n.middle, n.middle_share), (n.coarse, n.coarse_share)]
    return [laminar_head(180, n, d, n.porosity, x * n.depth) for d, x in layers]


def three_fractions(n):
    return three_layers(n)[0], sum(three_layers(n))


def first_wash(n):
    size = 1 / (n.fine_share / n.fine + n.middle_share / n.middle + n.coarse_share / n.coarse)
    return size, laminar_head(180, n, size, n.porosity, n.depth), sum(three_layers(n))


def fair_hatch_in_feet(n):
    packing = (1 - n.porosity) ** 2 / n.porosity**3
    gradient = 6 * n.viscosity / n.density / G * packing * (n.shape_factor / n.diameter) ** 2
    return n.viscosity / n.density, gradient * n.loading * n.depth, 6 / n.shape_factor


def rose_two_layers(n):
    per_size = n.density * n.velocity * n.sphericity / n.viscosity
    layers = [(n.diameter, n.fraction), (n.coarse, 1 - n.fraction)]
    total = sum(drag(per_size * d) * x / d for d, x in layers)
    head = 1.067 * n.velocity**2 * n.depth / (n.sphericity * G * n.porosity**4) * total
    return per_size * n.diameter, drag(per_size * n.diameter), head


def cap_with_anthracite(n):
    old = laminar_head(180, n, n.diameter, n.porosity, n.depth)
    sand = laminar_head(180, n, n.diameter, n.porosity, n.depth - n.coal_depth)
    size = n.coal_size * n.coal_sphericity / n.sphericity
    new = sand + laminar_head(180, n, size, n.coal_porosity, n.coal_depth)
    return old, new, n.velocity * old / new


def profile_of_two_media(n):
    graph = n.graph.in_units("cm", "cm")
    _, top, bottom = graph.lines[1]
    loss = graph.x.read(bottom[0]) - graph.x.read(top[0])
    gradient = loss / round(graph.y.value(bottom[1]) - graph.y.value(top[1]))
    return gradient, sqrt(laminar_head(180, n, 1, n.porosity, 1) / gradient)


BY_HAND = {
    "three-fractions": three_fractions,
    "first-wash": first_wash,
    "fair-hatch-in-feet": fair_hatch_in_feet,
    "rose-two-layers": rose_two_layers,
    "cap-with-anthracite": cap_with_anthracite,
    "profile-of-two-media": profile_of_two_media,
}
