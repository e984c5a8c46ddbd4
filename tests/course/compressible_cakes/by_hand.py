from math import exp, log, log10

import numpy as np
from scipy.integrate import quad

from tests.course.shared.by_hand import pace, scaled, solids_per_filtrate


def two_tests(n):
    line = np.polyfit(
        np.log([n.reference_pressure, n.high_pressure]),
        np.log([n.reference_resistance, n.high_resistance]),
        1,
    )
    return line[0], exp(np.polyval(line, log(n.pressure)))


def constant_rate(n):
    cake = n.resistance_per_mass * n.solids_per_filtrate * n.flow * n.time / n.area
    return [n.viscosity * n.flow / n.area * (n.medium_resistance + r) for r in (0, cake)]


def rate_then_pressure(n):
    at_limit = np.poly1d([2 * n.slope, n.intercept])
    (switch,) = (at_limit - 1 / n.flow).roots
    return switch, switch / n.flow, quad(lambda v: max(at_limit(v), 1 / n.flow), 0, n.volume)[0]


def fill_the_frames(n):
    solids, packed = solids_per_filtrate(n), n.grain_density * (1 - n.porosity)
    return solids, solids / packed, n.area / 2 * n.frame_thickness * packed / solids


def drum(n):
    solids = solids_per_filtrate(n)
    alpha = n.reference_resistance * (n.pressure / n.reference_pressure) ** n.compressibility
    time = np.poly1d([n.viscosity * alpha * solids / n.pressure, 0]).integ()
    each_turn = max((time - n.submergence * n.turn_time).roots)
    area = n.solids_rate * n.turn_time / (solids * each_turn)
    return solids, alpha, each_turn / n.turn_time, area


def solids_in_a_slurry(n):
    liquid_per_solid = (1 - n.slurry_fraction) / n.slurry_fraction
    solid, liquid = np.linalg.solve(
        [[1 / n.grain_density, 1 / n.density], [liquid_per_solid, -1]], [n.slurry_flow * n.time, 0]
    )
    return solid, (liquid - (n.wet_to_dry - 1) * solid) / n.density


def drum_with_a_cloth(n):
    time = pace(n, 1, n.resistance_per_mass * n.solids_per_filtrate).integ()
    each_turn = max((time - n.submergence * n.turn_time).roots)
    return each_turn / n.turn_time, n.solids_rate * n.turn_time / (
        n.solids_per_filtrate * each_turn
    )


def log_plot_of_a_cake(n):
    graph = n.graph.in_units("kPa", "10¹¹ m/kg")
    s = log10(graph.y_at(500) / graph.y_at(50))
    return s, n.ratio / n.ratio**s


def press_on_a_pump_curve(n):
    pressure = 1000 * n.graph.in_units("m³/h", "kPa").y_at(3600 * n.flow)
    resistance = pressure / n.viscosity / (n.flow / n.area)
    dry_cake = (resistance - n.medium_resistance) / n.resistance_per_mass * n.area
    return resistance, dry_cake / n.solids_per_filtrate


BY_HAND = {
    "solids-in-a-slurry": solids_in_a_slurry,
    "drum-with-a-cloth": drum_with_a_cloth,
    "compressibility-from-two-tests": two_tests,
    "cake-at-constant-rate": constant_rate,
    "more-pressure-on-a-sludge": lambda n: scaled(n, n.compressibility)[:3],
    "rate-then-pressure": rate_then_pressure,
    "fill-the-frames-us": fill_the_frames,
    "size-a-rotary-drum": drum,
    "log-plot-of-a-cake": log_plot_of_a_cake,
    "press-on-a-pump-curve": press_on_a_pump_curve,
}
