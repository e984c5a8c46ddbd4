from math import exp, log

from scipy.optimize import brentq

FOOT, PSI = 0.3048, 6894.757


def above_limit(n, lam, capacity, depth, time):
    growth = exp(n.velocity * n.feed * lam * time / capacity)
    return n.feed * growth / (exp(lam * depth) + growth - 1) - n.limit


def solids_held(n):
    mass = n.velocity * n.time * (n.feed - n.concentration)
    return mass / n.depth, mass / n.deposit_density / (n.porosity * n.depth)


def suction(n):
    standpipe_level = n.water_depth - n.head_loss
    head = -n.position - standpipe_level
    return head, head / FOOT * 0.433 * PSI, head / n.rise


def dirty_top_layer(n):
    def loss(dirty):
        open_share = 1 - n.load / n.deposit_density / (n.porosity * dirty)
        return n.clean_gradient * (dirty / open_share**2 + n.depth - dirty)

    return loss(n.depth), loss(n.top)


def which_limit_first(n):
    capacity = n.fill_limit * n.porosity * n.deposit_density
    time = brentq(lambda t: above_limit(n, n.clean_coefficient, capacity, n.depth, t), 0, 1e6)
    return capacity, time, (n.terminal_head - n.clean_loss) / n.rise


def pilot_to_full_depth(n):
    lam = -log(n.concentration / n.feed) / n.depth
    capacity = brentq(lambda most: above_limit(n, lam, most, n.depth, n.time), 0.5, 100)
    return lam, capacity, brentq(lambda z: above_limit(n, lam, capacity, z, n.wanted_time), 0, 5)


def record_of_a_run(n):
    cloudy = 3600 * n.quality.in_units("h", "mg/L").x_at(1000 * n.limit)
    clogged = 3600 * n.losses.in_units("h", "m").x_at(n.terminal_head)
    return cloudy, n.velocity * min(cloudy, clogged)


def pressure_down_a_dirty_bed(n):
    graph = n.graph.in_units("m", "m")
    top, bottom = graph.x_at(0), graph.x_at(0.8)
    return top - (bottom - 0.8), top - graph.x.read(graph.lines[0][:, 0].min())


BY_HAND = {
    "solids-held-in-a-run": solids_held,
    "suction-in-the-sand": suction,
    "dirty-top-layer": dirty_top_layer,
    "which-limit-first": which_limit_first,
    "pilot-to-full-depth": pilot_to_full_depth,
    "record-of-a-run": record_of_a_run,
    "pressure-down-a-dirty-bed": pressure_down_a_dirty_bed,
}
