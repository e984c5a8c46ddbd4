from scipy.integrate import quad
from scipy.optimize import brentq


def layer_by_layer(n):
    new, cleaned, washed, fouled = (
        pressure / n.viscosity / n.flux for pressure in (n.new, n.cleaned, n.washed, n.fouled)
    )
    return new, fouled - washed, cleaned - new


def one_tooth(n):
    # μR_m and μαc, from the two readings.
    clean, growth = n.start / n.flux, (n.later - n.start) / (n.flux**2 * n.time)

    def pressure(flux, time):
        return flux * (clean + growth * flux * time)

    to_limit = brentq(lambda time: pressure(n.flux, time) - n.limit, 0, 1e6)
    return to_limit, pressure(n.new_flux, 0), pressure(n.new_flux, n.time)


def cake_or_sealed_pores(n):
    rate = brentq(lambda k: n.initial_flux / (1 + k * n.time) ** 0.5 - n.flux, 0, 1)
    by_sealing = n.initial_flux * (n.flux / n.initial_flux) ** (n.late_time / n.time)
    return rate, n.initial_flux / (1 + rate * n.late_time) ** 0.5, by_sealing


def days_to_a_clean(n):
    push = n.viscosity * n.flux
    cake = n.resistance_per_mass * n.solids_per_filtrate * n.flux * n.filtration_time
    room = n.limit / push - n.medium_resistance - cake
    cycles = room / (cake - n.removed * cake)
    first, last = push * n.medium_resistance, push * (n.medium_resistance + cake)
    return first, last, cycles * (n.filtration_time + n.backwash_time)


def sooner_or_later(n):
    def flux(time):
        return n.initial_flux / (1 + n.fouling_rate * time) ** 0.5

    made = quad(flux, 0, n.filtration_time)[0]
    net = (made - n.backwash_flux * n.backwash_time) / (n.filtration_time + n.backwash_time)
    return flux(n.filtration_time), made * n.area, net


def five_cycles_of_fouling(n):
    graph = n.graph.in_units("min", "kPa")
    clean, peak, fifth = (
        1000 * graph.y.read(y) / n.viscosity / n.flux for y in graph.lines[0][[0, 1, 8], 1]
    )
    return clean, peak - clean, (fifth - clean) / 4


BY_HAND = {
    "fouling-layer-by-layer": layer_by_layer,
    "one-tooth-us": one_tooth,
    "cake-or-sealed-pores": cake_or_sealed_pores,
    "days-to-a-chemical-clean": days_to_a_clean,
    "backwash-sooner-or-later": sooner_or_later,
    "five-cycles-of-fouling": five_cycles_of_fouling,
}
