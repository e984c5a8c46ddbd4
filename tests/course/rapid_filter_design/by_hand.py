from math import sqrt

from scipy.optimize import brentq

from tests.course.shared.by_hand import G, fewest_with_one_out


def beds_for_a_town(n):
    gross = n.population * n.demand + n.population * n.demand * n.wash_fraction
    beds = fewest_with_one_out(gross, n.area, n.velocity)
    return gross, gross / n.velocity, beds, gross / (beds - 1) / n.area


def what_a_bed_delivers(n):
    made, used = n.velocity * n.area * n.run_time, n.wash_velocity * n.area * n.wash_time
    flow = (made - used) / (n.run_time + n.downtime)
    return used, flow / n.area, flow


def rapid_filters_in_gallons(n):
    area = n.flow / (n.filters - 1) / n.velocity
    return area, sqrt(2 * area) / 2, 2 * area * n.wash_velocity * n.wash_time


def troughs_and_underdrain(n):
    flow = n.area * n.wash_velocity / n.troughs
    outlet = brentq(lambda y: flow / (n.width * y) - sqrt(G * y), 1e-3, 5)
    deepest = sqrt(outlet**2 + 2 * flow**2 / (G * n.width**2 * outlet))
    jet = n.wash_velocity / n.orifice_share / 0.62
    return flow, deepest, jet**2 / 2 / G, n.winter_velocity / (0.62 * jet)


def room_for_a_town_to_grow(n):
    gross = n.velocity * n.area * (n.filters - 1)
    net = brentq(lambda flow: flow + n.wash_fraction * flow - gross, 0, gross)
    return net, net / n.demand, n.filters * n.wash_volume / (gross - net)


def water_in_the_gullet(n):
    flow, outlet = n.area * n.wash_velocity, n.outlet_depth

    def unbalanced(depth, width):
        return G * width * (depth**2 - outlet**2) / 2 - flow * flow / (width * outlet)

    deepest = brentq(unbalanced, outlet, 5, args=n.width)
    return flow, deepest, brentq(lambda width: unbalanced(outlet + n.rise, width), 0.1, 10)


def section_of_a_filter(n):
    gullet, overall = n.drawing.figures("# m")
    [gravel], [sand], [trough] = (
        n.drawing.figures(f"# m {x}") for x in ("gravel", "sand", "underside")
    )
    return n.flow / n.length / (overall - gullet), (trough - n.margin - gravel) / (
        sand - gravel
    ) - 1


BY_HAND = {
    "water-in-the-gullet": water_in_the_gullet,
    "beds-for-a-town": beds_for_a_town,
    "what-a-bed-delivers": what_a_bed_delivers,
    "rapid-filters-in-gallons": rapid_filters_in_gallons,
    "troughs-and-underdrain": troughs_and_underdrain,
    "room-for-a-town-to-grow": room_for_a_town_to_grow,
    "section-of-a-filter": section_of_a_filter,
}
