from math import log10, pi


def add_the_barriers(n):
    left = 1e6 / 10**n.settling * (100 - n.removed) / 100 / 10**n.lamps
    return log10(100 / (100 - n.removed)), log10(1e6 / left), left


def judge_a_month(n):
    return (n.over / n.days / n.per_day,)


def cut_fibres(n):
    radius = n.fibre_diameter / 2
    velocity = radius**2 * n.pressure / (8 * n.viscosity * n.fibre_length)
    leak = 2 * n.broken * velocity * pi * radius**2
    passing = leak + (n.permeate_flow - leak) / 10**n.intact_removal
    return leak, leak / n.permeate_flow, log10(n.permeate_flow / passing)


def pressure_decay(n):
    molar_energy = 8.314 * 293
    moles_lost = n.decay_rate * n.air_volume / molar_energy
    air = moles_lost * molar_energy / n.atmosphere
    allowed_air = n.permeate_flow / 10**n.target * n.air_to_water
    return (
        2 * n.surface_tension / (n.hole / 2),
        air,
        -log10(air / n.air_to_water / n.permeate_flow),
        allowed_air * n.duration / n.air_volume * n.atmosphere,
    )


def water_from_a_run(n):
    filtered = n.flow * n.run_time
    return filtered / n.area, n.wash_volume / filtered


def cold_or_fouled(n):
    clean = n.clean_pressure / (n.viscosity_at_20 * n.clean_flux)
    fouled = n.pressure / (n.viscosity * n.flux)
    return n.pressure / (n.viscosity_at_20 * fouled), clean / fouled


def record_of_a_decay_test(n):
    graph = n.graph.in_units("min", "kPa")
    rate = 1000 * (graph.y_at(2) - graph.y_at(10)) / 480
    return rate, n.air_volume * rate / n.atmosphere


BY_HAND = {
    "add-the-barriers": add_the_barriers,
    "judge-a-month": judge_a_month,
    "cut-fibres": cut_fibres,
    "pressure-decay": pressure_decay,
    "water-from-a-run": water_from_a_run,
    "cold-or-fouled": cold_or_fouled,
    "record-of-a-decay-test": record_of_a_decay_test,
}
