from itertools import count
from math import log10

from scipy.optimize import brentq


def plant(n, flux):
    """Net flux, area and modules, from what one m² does in a day."""
    cycles = 86400 / (n.filtration_time + n.backwash_time)
    daily = cycles * flux * n.filtration_time - cycles * n.backwash_flux * n.backwash_time
    area = 86400 * n.flow / daily
    return daily / 86400, area, next(k for k in count() if k * n.module_area >= area)


def flux_through_a_module(n):
    flow = n.pressure * n.area / n.viscosity / n.medium_resistance
    return flow / n.area, flow


def three_streams(n):
    solids_left = n.feed_flow * n.feed - n.permeate_flow * n.permeate
    return (
        n.permeate_flow / n.feed_flow,
        (n.feed - n.permeate) / n.feed,
        log10(n.feed) - log10(n.permeate),
        solids_left / (n.feed_flow - n.permeate_flow),
    )


def two_seasons(n):
    resistance = n.pressure / n.viscosity / n.flux
    return resistance, n.pressure / n.viscosity_at_20 / resistance


def plant_for_winter(n):
    flux = n.pressure / n.viscosity / n.resistance
    net, area, modules = plant(n, flux)
    racks = next(k for k in count() if (k - 1) * n.per_rack >= modules)
    return flux, net, area, modules, racks * n.rack_footprint


def desalination(n):
    brine = n.feed_osmotic / (1 - n.recovery)
    highest = brentq(lambda y: n.feed_osmotic / (1 - y) - n.pressure, 0, 0.99)
    return brine, (n.pressure - brine) / n.viscosity / n.medium_resistance, highest


def salty_well(n):
    """One mole of ideal gas in 22.414 L at 273.15 K has a pressure of one atmosphere."""
    osmotic = 101325 * 0.022414 * (2000 * n.concentration / 58.44) * n.temperature / 273.15
    return osmotic, (n.pressure - osmotic) / n.viscosity / n.medium_resistance


def two_lines_of_flux(n):
    graph = n.graph.in_units("bar", "L/(m² h)")
    per_flux = 25e5 / (graph.y_at(25) / 3.6e6)
    osmotic = 1e5 * graph.x_at(0, line=1)
    return per_flux / n.viscosity, osmotic, n.ratio * osmotic + per_flux * n.wanted


BY_HAND = {
    "osmosis-at-a-salty-well": salty_well,
    "flux-through-a-module": flux_through_a_module,
    "three-membrane-streams": three_streams,
    "membrane-in-two-seasons": two_seasons,
    "membrane-modules-us": lambda n: plant(n, n.flux),
    "membrane-plant-for-winter": plant_for_winter,
    "last-metre-of-desalination": desalination,
    "two-lines-of-flux": two_lines_of_flux,
}
