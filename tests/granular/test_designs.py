"""Whole designs: their figures by hand, and a design that fails each check."""

import random
from dataclasses import replace
from math import pi, sqrt

import numpy as np
import pytest
from fluids.packed_bed import Ergun
from pytest import approx
from scipy.integrate import solve_ivp

from filtlib import InputError, Q, RangeWarning, explore, granular, show, tables
from filtlib.course.alderwick import town, town_run
from filtlib.course.alderwick.designs import rapid_filters, slow_sand

G = 9.80665


def sand(size="0.7 mm", depth="1 m"):
    return granular.Layer(depth=depth, porosity=0.42, sphericity=0.8, diameter=size)


def rapid(**changes):
    return rapid_filters().but(**changes)


def unsimulated(**changes):
    return rapid(floc=None, **changes)


def slow(**changes):
    village = {"population": 1200, "demand": "100 L/day", "coldest": "5 degC", "sand": slow_sand()}
    return granular.design_slow_sand(**village | {"turbidity": "10 NTU"} | changes)


def pressure(**changes):
    well = {"flow": "100 m3/h", "coldest": "10 degC", "warmest": "12 degC", "delivery_head": "40 m"}
    return granular.design_pressure_filters(**well | {"bed": sand()} | changes)


def pool(**changes):
    hall = {"flow": "150 m3/h", "velocity": "25 m/h", "delivery_head": "8 m", "use": "pool"}
    warm = {"coldest": "28 degC", "warmest": "28 degC", "largest_diameter": "2 m", "standby": 0}
    return pressure(**hall | warm | changes)


BUILT = {"filters": 4, "width": "3 m", "length": "6 m"}
UNEVEN = granular.Grading.from_effective_size(effective_size="0.5 mm", uniformity=2)
# It fills less of the pores, so it uses the head slowly and passes through early.
WEAK_FLOC = rapid_filters()._inputs["floc"] | {"fill_limit": 0.8}
# For each check: a change that is too low, and one that is too high.
FAILING = {
    "rapid": {
        "area of all the beds": (None, {"site_area": "71 m2"}),
        "overall depth": (None, {"site_depth": "320 cm"}),
        "full wash flow to a bed": (None, {"pump_flow": "250 L/s"}),
        "wash head": (None, {"tank_height": "4 m"}),
        "usual rate": ({"velocity": "3 m/h"}, BUILT | {"population": 130_000, "floc": None}),
        "rate with the standby out": (None, BUILT | {"filters": 3}),
        "standby beds": ({"standby": 0}, None),
        "area of a bed": ({"population": 1000}, {"population": 500_000, "filters": 4}),
        "width of a cell": (None, {"population": 250_000, "cells": 1}),
        "length ÷ width": ({"width": "4 m"}, {"width": "2 m"}),
        "depth ÷ effective size": ({"bed": sand(depth="0.6 m")}, None),
        "uniformity": (None, {"bed": replace(town.layer("sand"), grading=UNEVEN)}),
        "clean ÷ terminal head loss": (None, {"terminal_head": "0.2 m"}),
        "longest run in winter": ({"run_time": "36 h"}, None),
        "filtrate at terminal head": (None, {"floc": WEAK_FLOC}),
        "lowest pressure head in the bed": ({"water_depth": "1.1 m"}, None),
        "full wash rate": ({"wash_velocity": "30 m/h"}, {"wash_velocity": "65 m/h"}),
        "wash rate ÷ fluidization velocity": ({"wash_velocity": "45 m/h"}, None),
        "wash rate ÷ settling velocity": (
            None,
            {"bed": sand("0.15 mm"), "wash_velocity": "50 m/h", "floc": None},
        ),
        "greatest expansion": ({"wash_velocity": "15 m/h"}, {"wash_velocity": "59 m/h"}),
        "time at the full wash rate": ({"wash_time": "2 min"}, None),
        "wash water ÷ demand": (None, {"wash_time": "10 min"}),
        "travel to a trough": (None, {"troughs": 2}),
        "water over the lips": ({"water_depth": "0.7 m"}, None),
        "holes ÷ bed area": ({"orifice_share": 0.001}, {"orifice_share": 0.007}),
        "lateral ÷ its holes": ({"lateral_diameter": "40 mm"}, {"lateral_diameter": "80 mm"}),
        "manifold ÷ its laterals": ({"manifold_diameter": 0.4}, {"manifold_diameter": 0.7}),
        "spacing of laterals": ({"lateral_spacing": "6 cm"}, {"lateral_spacing": "40 cm"}),
    },
    "slow": {
        "rate with the standby out": ({"velocity": "0.05 m/h"}, {"velocity": "0.5 m/h"}),
        "standby beds": ({"standby": 0}, None),
        "area of a bed": (None, {"population": 200_000, "filters": 3}),
        "raw turbidity": (None, {"turbidity": "80 NTU"}),
        "effective size": ({"sand": sand("0.08 mm")}, {"sand": sand("0.6 mm")}),
        "new sand depth": ({"sand": sand("0.3 mm", "0.7 m")}, {"sand": sand("0.3 mm", "2 m")}),
        "least sand depth": ({"least_depth": "0.3 m"}, {"least_depth": "1 m"}),
        "clean ÷ terminal head loss": (None, {"terminal_head": "0.12 m"}),
    },
    "pressure": {
        "rate with the standby out": ({"velocity": "4 m/h"}, {"velocity": "20 m/h"}),
        "pool filtration rate": (None, {"use": "pool", "velocity": "40 m/h"}),
        "standby vessels": ({"standby": 0}, None),
        "number of vessels": (None, {"flow": "2000 m3/h"}),
        "bed depth": ({"bed": sand(depth="0.5 m")}, {"bed": sand(depth="3.5 m")}),
        "clean ÷ terminal head loss": (None, {"terminal_head": "1 m"}),
        "greatest pump head": (None, {"delivery_head": "68 m"}),
    },
}
MAKERS = {"rapid": rapid, "slow": slow, "pressure": pressure}
RULES = tables.load("design-rules").rows


@pytest.mark.parametrize("make", [rapid, unsimulated, slow, pressure, pool])
def test_the_lessons_designs_pass_every_check(make):
    assert make().failures == () and make().passed


def test_the_town_is_held_to_every_rapid_rule():
    # Four beds of 18 m², washed at 50.6 m/h, in a box of 2.75 m over a manifold of 0.5 m.
    site = {"site_area": "72 m2", "site_depth": "3.25 m", "pump_flow": "912 m3/h"}
    design = rapid(**site, tank_height="5 m")
    assert set(design.checks) == {row[1] for row in RULES if row[0] == "rapid"}
    assert design.passed and len(rapid().checks) == len(design.checks) - 4


@pytest.mark.filterwarnings("ignore::filtlib.RangeWarning")
@pytest.mark.parametrize("rule", RULES, ids=lambda row: f"{row[0]}: {row[1]}")
def test_each_end_of_each_check_can_fail_and_says_what_to_change(rule):
    kind, name, *_, source, if_low, if_high = rule
    assert source and (if_low or if_high)
    for change, advice in zip(FAILING[kind][name], (if_low, if_high), strict=True):
        assert bool(change) == bool(advice)
        if change:
            design = MAKERS[kind](**change)
            assert not design.passed and design.checks[name].advice == advice
            assert advice in str(design) and source in str(design)


def test_alderwick_by_hand():
    design = rapid()
    beds, wash, drain = design.beds, design.wash, design.underdrain
    assert (beds.duty, beds.total, beds.width.m, beds.length.m) == (3, 4, 3, 6)
    assert beds.gross_flow.m_as("m3/h") == approx(520)
    assert beds.velocity.m_as("m/h") == approx(520 / 72 * 24.5 / 24)
    assert beds.duty_velocity.m_as("m/h") == approx(520 / 54)

    def wen_yu(size, grains, rho, mu):
        galileo = size**3 * rho * (grains - rho) * G / mu**2
        return 3600 * mu / rho / size * (sqrt(33.7**2 + 0.0408 * galileo) - 33.7)

    coarse = 1.5**1.67
    summer = 1.3 * wen_yu(0.55e-3 * coarse, 2650, 997.048, 0.8900e-3)
    winter = 1.3 * wen_yu(1e-3 * coarse, 1550, 999.967, 1.5182e-3)
    assert wash.warm_velocity.m_as("m/h") == approx(summer, rel=3e-3)
    assert wash.cold_velocity.m_as("m/h") == approx(winter, rel=3e-3)
    assert wash.tank.m_as("m3") == approx(2 * summer * 18 * 8 / 60, rel=3e-3)
    each_trough = summer / 3600 * 18 / 4
    assert design.troughs.water_depth.m == approx((each_trough / 1.374 / 0.3) ** (2 / 3), rel=3e-3)
    jet = summer / 3600 * 18 / (60 * 8 * pi * 0.006**2) / 0.62
    assert (drain.laterals, drain.holes) == (60, 8)
    gravel = Ergun(0.004, 0.4, summer / 3600, 1000, 1.5182e-3, 0.45) / 1000 / G
    media = 0.5 * 0.5 * 0.55 + 0.3 * 0.58 * 1.65
    assert drain.wash_head.m == approx(jet**2 / 2 / G + gravel + media + 1, rel=5e-3)
    assert design.box.depth.m == approx(0.45 + 0.8 + 1.2 + 0.3)
    assert design.box.overall_depth.m == approx(0.5 + 0.45 + 0.8 + 1.2 + 0.3)
    assert design.box.wall_margin.m == design.box.freeboard.m == 0.3


def test_the_project_of_lesson_12_fails_at_first_and_can_be_solved():
    floc = rapid_filters()._inputs["floc"] | {"concentration": "7 mg/L"}
    brief = {"population": 190_000, "demand": "180 L/day", "coldest": "2 C", "warmest": "22 C"}
    first = rapid(**brief, floc=floc)
    assert [check.name for check in first.failures] == ["longest run in winter"]
    deeper = granular.Bed([replace(town.layer("anthracite"), depth="0.7 m"), town.layer("sand")])
    solved = first.but(bed=deeper)
    assert solved.passed and solved.box.overall_depth.m <= 3.7 and solved.beds.area.m * 4 <= 230
    built = {"filters": 4, "cells": 2, "width": 3.6, "length": 7.2}
    assert solved.but(population=150_000, run_time="32 h", **built).passed


@pytest.mark.parametrize(
    ("passing", "failing", "check"),
    [
        ({"population": 62}, {"population": 63}, "rate with the standby out"),
        ({"population": 83, "filters": 5}, {"population": 84}, "rate with the standby out"),
        ({"wash_velocity": 51}, {"wash_velocity": 50}, "wash rate ÷ fluidization velocity"),
        ({"wash_velocity": 57}, {"wash_velocity": 58}, "greatest expansion"),
    ],
)
def test_the_gauges_turn_where_lesson_12_says(passing, failing, check):
    gauges = explore.explorer("design-checks", **passing)
    assert gauges.readings == {"Checks": "all pass"}
    assert list(gauges.set(**failing).readings) == [f"✗ {check}"]


def test_davis_plan():
    book = {"population": 92_000, "wash_fraction": 0, "velocity": "9 m/h", "filters": 4}
    beds = unsimulated(**book, highest_velocity="9 m/h", cells=2, width="2.6 m").beds
    assert beds.gross_flow.m_as("m3/day") == approx(18400)
    assert beds.length.m == approx(5.5) and all(check.passed for check in beds.checks)


def test_clean_losses_match_the_fluids_package():
    def head(rate, rho, mu):
        return Ergun(0.8 * 0.7e-3, 0.42, rate / 3600, rho, mu, 1) / rho / G

    dirty = unsimulated(bed=sand()).head.clean_on_duty
    assert dirty.m == approx(head(520 / 54, 999.967, 1.5182e-3), rel=3e-3)
    rate = 100 / (2 * pi * 1.2**2)
    assert pressure().pumping.clean_head_loss.m == approx(head(rate, 999.7, 1.3059e-3), rel=3e-3)
    village = slow(sand=sand()).beds.clean_head_loss
    assert village.m == approx(head(5 / 26, 999.967, 1.5182e-3), rel=3e-3)


def test_the_chosen_water_depth_keeps_the_pressure_positive_to_terminal_head():
    def turns_negative(depth):
        run = town_run.run(velocity=rapid().beds.velocity, water_depth=depth)
        return run.at(run.terminal_time).lowest_pressure.m < 0

    chosen = rapid().head.water_depth.m
    assert not turns_negative(chosen) and turns_negative(chosen - 0.1)
    # With no floc, all but the 0.15 m of clean summer loss may fall at the surface.
    assert unsimulated().head.water_depth.m == approx(1.8)


def test_trough_matches_the_integrated_water_surface():
    flow, width = 0.06, 0.3

    def slope(x, y):
        passing = flow * x
        return -2 * passing * flow / (G * width**2 * y**2 - passing**2 / y)

    start = granular.trough_depth(flow=flow, width=width).m
    outlet = solve_ivp(slope, (0, 1 - 1e-7), [start], rtol=1e-11, atol=1e-12).y[0, -1]
    assert flow / (width * outlet) / sqrt(G * outlet) == approx(1, abs=2e-3)
    assert flow / (width * start**1.5) == approx(1.37, abs=0.005)


def test_any_town_gets_sound_beds_or_a_reason():
    draw = random.Random(5)
    for population in [1000, 5_000_000, *(round(1000 * 5000 ** draw.random()) for _ in range(150))]:
        design = unsimulated(population=population, wash_fraction=0.07)
        beds = design.beds
        gross, area = population * 0.2 / 24 * 1.07, beds.cells * beds.width.m * beds.length.m
        assert gross / (beds.duty * area) <= 10 + 1e-9 and gross / (beds.total * area) <= 7.5
        assert beds.standby >= beds.total * 0.5 / 24.5
        if population > 12_000:
            assert design.passed, (population, design.verdict)
        elif population < 10_000:
            assert "use slow sand or pressure filters" in str(design.verdict)
        assert slow(population=population).passed


def test_beds_of_a_given_size_are_the_fewest_that_will_do():
    exact = {"wash_fraction": 0, "velocity": "10 m/h", "width": "3 m", "length": "6 m"}
    assert unsimulated(population=64_800, **exact).beds.total == 4
    assert unsimulated(population=64_801, **exact).beds.total == 5
    assert unsimulated(population=64_800, **exact).checks["rate with the standby out"].passed


def test_slow_sand_by_hand():
    village = slow()
    assert (village.beds.total, village.beds.area.m, village.cleaning.scrapings) == (3, 13, 30)
    assert village.cleaning.resanding_interval.m_as("day") == approx(30 * 63)
    assert village.cleaning.sand_per_year.m == approx(39 * 0.02 * 365.25 / 63)
    assert slow(population=60_000, demand="200 L/day").beds.total_area.m == 3750


def test_scrapings_never_go_below_the_least_depth_and_an_exact_fit_counts():
    for spare_mm in range(100, 700, 50):
        for scrape_mm in (15, 20, 25, 35):
            design = slow(least_depth=Q(1200 - spare_mm, "mm"), scrape_depth=Q(scrape_mm, "mm"))
            assert design.cleaning.scrapings == spare_mm // scrape_mm


def test_pressure_filters_by_hand():
    well = pressure()
    assert (well.vessels.duty, well.vessels.total, well.vessels.diameter.m) == (2, 3, 2.4)
    assert well.pumping.power.m_as("W") == approx(999.7 * G * 45 * 100 / 3600 / 0.7, rel=1e-3)
    mean_loss = (well.pumping.clean_head_loss.m + 5) / 2
    assert well.pumping.energy.m_as("Pa") == approx(999.7 * G * (40 + mean_loss) / 0.7, rel=1e-3)
    assert (pool().vessels.total, pool().vessels.diameter.m) == (2, 2)


def test_vessels_are_never_too_few_or_too_wide():
    for flow in np.geomspace(5, 5000, 40):
        vessels = pressure(flow=Q(flow, "m3/h"), largest_diameter="2.45 m").vessels
        assert vessels.diameter.m <= 2.45
        assert flow / (vessels.duty * pi * vessels.diameter.m**2 / 4) <= 12
        assert (vessels.duty - 1) * pi * 2.45**2 / 4 * 12 < flow


@pytest.mark.parametrize(
    ("make", "change", "words"),
    [
        (rapid, {"population": 0}, "population"),
        (rapid, {"demand": "200 L"}, "demand"),
        (rapid, {"coldest": "30 degC"}, "warmer than warmest"),
        (rapid, {"coldest": 5}, "coldest"),
        (rapid, {"filters": 1}, "none is left on duty"),
        (rapid, {"filters": 2.5}, "whole number"),
        (rapid, {"cells": 3}, "1 or 2"),
        (rapid, {"velocity": "12 m/h"}, "highest_velocity"),
        (rapid, {"wash_time": "40 min"}, "longer than downtime"),
        (rapid, {"downtime": "30 h"}, "not shorter than run_time"),
        (rapid, {"troughs": 80}, "would cover"),
        (rapid, {"bed": "sand"}, "not a Bed"),
        (rapid, {"floc": {"velocity": "5 m/h"}}, "The design sets"),
        (rapid, {"floc": {"concentration": "5 mg/L"}}, "no deposit_density or filtrate_limit"),
        (rapid, {"floc": {"concentraton": "5 mg/L"}}, "nearest are: 'concentration'"),
        (rapid, {"washtime": "5 min"}, "nearest are: 'wash_time'"),
        (slow, {"least_depth": "1.19 m"}, "below least_depth"),
        (slow, {"sand": town.bed()}, "not a Layer"),
        (slow, {"turbidity": "10 mg/L"}, "turbidity"),
        (pressure, {"use": "spa"}, "'drinking water', 'pool'"),
        (pressure, {"pump_efficiency": 70}, "write 0.7"),
    ],
)
def test_bad_input_is_named(make, change, words):
    with pytest.raises(InputError, match=words):
        make(**change)


@pytest.mark.parametrize(
    ("call", "name"),
    [
        (lambda: slow(downtime=3), "downtime"),
        (lambda: pressure(flow=100), "flow"),
        (lambda: granular.filters_needed(flow=1225, velocity="15 m/h", area=40), "flow"),
        (
            lambda: granular.resanding_interval(
                depth=1.2, least_depth=0.6, scrape_depth=0.02, run_time=60, downtime=3
            ),
            "run_time",
        ),
    ],
)
def test_a_bare_number_in_everyday_units_is_queried(call, name):
    with pytest.warns(RangeWarning, match=f"{name} = .* A bare number means"):
        call()


def test_a_run_that_breaks_through_in_summer_alone_fails_and_the_report_says_so():
    assert str(rapid().head).count("ends by  terminal head") == 2
    weak = rapid(floc=WEAK_FLOC)
    assert [check.name for check in weak.failures] == ["filtrate at terminal head"]
    assert "winter run ends by  terminal head" in str(weak.head)
    assert "summer run ends by  breakthrough" in str(weak.head)
    assert "ends by" not in str(unsimulated().head)


def test_a_short_run_time_does_not_cut_the_simulation_short():
    short = rapid(**BUILT, run_time="5 h", water_depth="1.1 m").checks
    assert short["longest run in winter"].value.m_as("h") > 24
    assert not short["lowest pressure head in the bed"].passed


def test_a_changed_design_leaves_the_first_alone():
    first = unsimulated()
    assert first.but(filters=6).but(standby=2).beds.duty == 4
    assert first.but().beds == first.beds


@pytest.mark.parametrize("population", [1000, 5_000_000])
@pytest.mark.parametrize("name", ["filter-section", "filter-plan"])
def test_drawings_follow_the_design(name, population):
    design = unsimulated(population=population, bed=replace(sand(), name=r"$\bad$ <b>"))
    picture = show.figure(name, design=design)
    assert f"cell {design.beds.width}" in picture.alt
    with pytest.raises(InputError, match="design_rapid_filters"):
        show.figure(name, design=slow())
