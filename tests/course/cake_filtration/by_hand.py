import numpy as np
from scipy.optimize import brentq

from tests.course.shared.by_hand import pace, time_and_last_flow


def batch_time(n):
    first = 1 / n.intercept
    halved = brentq(lambda v: time_and_last_flow(n.slope, n.intercept, v)[1] - first / 2, 0, 9)
    return *time_and_last_flow(n.slope, n.intercept, n.volume), halved


def from_its_particles(n):
    resistance = 25 / 6 * (6 / n.diameter * (1 - n.porosity)) ** 2 / n.porosity**3
    mass_per_area = n.depth * (1 - n.porosity) * n.grain_density
    alpha = resistance * n.depth / mass_per_area
    return resistance, alpha, n.viscosity * alpha * mass_per_area * n.velocity


def resistances(n):
    volumes = np.array([n.first_volume, n.volume])
    a, b = np.linalg.solve(np.column_stack([volumes**2, volumes]), [n.first_time, n.time])
    push = n.area * n.pressure / n.viscosity
    return a, b, 2 * a * push * n.area / n.solids_per_filtrate, b * push


def pigment(n):
    time = pace(n, n.area, n.resistance_per_mass * n.solids_per_filtrate).integ()
    return time[2], time[1], time(n.volume)


def deadline(n):
    def time(area):
        return pace(n, area, n.resistance_per_volume * n.cake_per_filtrate).integ()

    area = brentq(lambda area: time(area)(n.batch) - n.time, 0.1, 1000)
    volume = max((time(1) - n.time).roots)
    return time(1)[2], time(1)[1], volume, area, n.cake_per_filtrate * volume


def cloth_as_cake(n):
    def of_cake(volume):
        return n.resistance_per_volume * n.cake_per_filtrate * volume / n.area

    volume = brentq(lambda volume: of_cake(volume) - n.medium_resistance, 0, 100)
    total = n.medium_resistance + n.resistance_per_volume * n.depth
    return n.cake_per_filtrate * volume / n.area, volume, n.medium_resistance / total


def line_of_a_cake_test(n):
    graph = n.graph.in_units("L", "s/L")
    b = 1000 * graph.y_at(0)
    a = (1000 * graph.y_at(5) - b) / 0.005
    per_pace = n.area * n.pressure / n.viscosity
    return a, 2 * a * n.area * per_pace / n.solids_per_filtrate, b * per_pace


BY_HAND = {
    "cloth-as-a-layer-of-cake": cloth_as_cake,
    "cake-batch-time": batch_time,
    "cake-from-its-particles": from_its_particles,
    "cake-test-resistances": resistances,
    "pigment-filter-us": pigment,
    "area-for-a-deadline": deadline,
    "line-of-a-cake-test": line_of_a_cake_test,
}
