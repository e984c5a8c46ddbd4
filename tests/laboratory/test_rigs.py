"""The rigs' physics, and what the course's own method recovers from their files."""

import math

import numpy as np
import pytest
from scipy.integrate import solve_ivp

from filtlib import Q
from filtlib.laboratory.rigs.columns import FluidizationColumn, PackedColumn
from filtlib.laboratory.rigs.filters import LeafFilter, MembraneCell
from filtlib.laboratory.rigs.form import RIGS
from filtlib.laboratory.rigs.procedures import careful_run, flows_for, run_column
from filtlib.laboratory.rigs.verdict import judge, report_on
from filtlib.practice.reading import from_si
from tests.laboratory.student import Student

SEEDS = 200
G, AREA = 9.80665, math.pi * 0.05**2 / 4


def si(value):
    return Q(value).to_base_units().magnitude


@pytest.mark.slow
@pytest.mark.parametrize("name", RIGS)
def test_the_workbench_recovers_the_constants_and_its_interval_holds_them(name):
    errors, held, laws = [], [], []
    for seed in range(SEEDS):
        rig = RIGS[name](seed)
        run = careful_run(rig)
        report = report_on(rig, run)
        assert rig.faults(run) == [], seed
        pairs = [(report[rig.constants[key].result], x) for key, x in rig.truth(run).items()]
        errors.append([si(found.value) / true - 1 for found, true in pairs])
        held.append([si(x.interval[0]) <= true <= si(x.interval[1]) for x, true in pairs])
        laws.append(not rig.law or report.fit.best.law == rig.law)
    spread, worst = np.sqrt(np.mean(np.square(errors), axis=0)), np.abs(errors).max(axis=0)
    print(name, "rms", spread.round(4), "worst", worst.round(3), "held", np.mean(held, axis=0))
    assert all(laws) and spread.max() < 0.025 and worst.max() < 0.1
    assert np.mean(held, axis=0).min() >= 0.9


def test_the_packed_column_follows_ergun_and_its_manometer_lags():
    rig = PackedColumn(3)
    (density, viscosity, _), e, size = rig.fluid, rig.porosity, 0.8 * rig.diameter
    v = 2500 * 0.4**2 / 6e7 / AREA
    gradient = 150 * viscosity * v * (1 - e) / (density * size) + 1.75 * v**2
    head = 1000 * rig.depth * gradient * (1 - e) / (G * e**3 * size)
    run = rig.new_run()
    run.setting = 40
    for seconds, risen in [(15, 1 - 1 / math.e), (600, 1)]:
        rig.wait(run, seconds)
        assert rig.exact(run) == pytest.approx([400, head * risen])


@pytest.mark.parametrize("seed", range(5))
def test_a_bed_rises_only_once_the_head_carries_its_weight(seed):
    rig = FluidizationColumn(seed)
    weight = 1000 * rig.depth * (1 - rig.porosity) * (rig.grain_density / rig.fluid.density - 1)
    lifts = 100 * math.sqrt(rig.onset * AREA * 6e7 / 4000)
    below, just, above = (rig.settled(x * lifts) for x in (0.9, 1.0001, 1.3))
    assert below["head"] < 0.9 * weight and below["height"] == pytest.approx(1000 * rig.depth)
    assert just == pytest.approx({"head": weight, "height": 1000 * rig.depth}, rel=1e-3)
    assert above["head"] == pytest.approx(weight) and above["height"] > 1050 * rig.depth


def test_a_cake_grows_by_darcys_law_while_the_vacuum_builds_and_after_it_is_changed():
    rig = LeafFilter(2)
    run = rig.new_run()
    run.setting = 60
    rig.start(run)
    rig.wait(run, 30)
    run.setting = 20
    rig.wait(run, 40)

    def change(t, state):
        pressure, volume = state
        resistance = rig.medium_resistance + rig.cake_resistance * rig.solids * volume / 5e-3
        flow = 5e-3 * pressure / (rig.fluid.viscosity * resistance)
        return ((60e3 if t < 30 else 20e3) - pressure) / 10, flow

    volume = solve_ivp(change, (0, 70), [0, 0], rtol=1e-8, atol=1e-12).y[1, -1]
    assert rig.exact(run) == pytest.approx([70, 1e6 * volume], rel=1e-5)


@pytest.mark.parametrize("rig", {MembraneCell(x).law: MembraneCell(x) for x in range(30)}.values())
def test_a_membrane_starts_at_its_clean_flux_and_fouls_by_hermias_equation(rig):
    time = np.linspace(0, 600, 601)
    volume = np.array([rig.filtrate(t, 1e5) for t in time])
    slowness = np.gradient(time, volume, edge_order=2)
    assert 1 / slowness[0] == pytest.approx(
        4e-3 * 1e5 / (rig.fluid.viscosity * rig.resistance), rel=1e-3
    )
    bend = np.gradient(slowness, volume)
    power = np.polyfit(np.log(slowness[5:-5]), np.log(bend[5:-5]), 1)[0]
    hermia = {"complete": 2, "standard": 1.5, "intermediate": 1, "cake": 0}
    assert power == pytest.approx(hermia[rig.law], abs=0.01)


def test_a_seed_gives_the_same_file_on_every_platform_and_in_every_release():
    rig = PackedColumn("lesson 22")
    lines = rig.file(careful_run(rig)).decode("utf-8-sig").splitlines()
    assert "SIMULATED" in lines[0] and lines[4] == "Water temperature (°C),28"
    assert (lines[7], lines[-1]) == ("222,35", "2475,539")


def filtered(rig, moments, wait_first=120, changed_to=None):
    run = rig.new_run()
    run.setting = 50
    rig.wait(run, wait_first)
    rig.start(run)
    for step in np.diff([0, *moments]):
        rig.wait(run, float(step))
        rig.read(run)
        run.setting = changed_to or run.setting
    return run


PACKED, LIFTED, LEAF, CELL = PackedColumn(1), FluidizationColumn(1), LeafFilter(1), MembraneCell(1)
EVERY_30 = range(30, 500, 30)


@pytest.mark.parametrize(
    ("rig", "run", "faults"),
    [
        (PACKED, run_column(PACKED, [30, 50, 70, 100]), ["Too few"]),
        (PACKED, run_column(PACKED, flows_for(PACKED), wait=10), ["Not settled"]),
        (PACKED, run_column(PACKED, range(82, 101, 2)), ["Too narrow", "Beyond the laminar"]),
        (PACKED, run_column(PACKED, range(6, 25, 2)), ["Too small a head"]),
        (LIFTED, run_column(LIFTED, range(20, 58, 4)), ["Too narrow"]),
        (LIFTED, run_column(LIFTED, range(70, 101, 4)), ["Too narrow"]),
        (LEAF, filtered(LEAF, EVERY_30, wait_first=0), ["Not settled"]),
        (LEAF, filtered(LEAF, EVERY_30, changed_to=70), ["The pressure was changed"]),
        (LEAF, filtered(LEAF, range(5, 55, 5)), ["Too narrow"]),
        (CELL, filtered(CELL, range(1000, 3000, 200)), ["The start was missed"]),
    ],
)
def test_each_way_to_run_a_test_badly_is_named(rig, run, faults):
    told = judge(rig, run, dict.fromkeys(rig.constants, "1")).faults
    assert len(told) == len(faults) and all(map(str.__contains__, told, faults)), told


def finding(rig, run, name, value, **others):
    return judge(rig, run, {name: f"{value:.4g}", **others}).findings[name]


def test_a_hasty_test_is_blamed_on_the_test_and_not_on_its_sound_analysis():
    run = run_column(PACKED, flows_for(PACKED), wait=5)
    found = report_on(PACKED, run)["conductivity"].value.m_as("mm/s")
    assert found > 1.15 * 1000 * PACKED.truth(run)["conductivity"]
    told = finding(PACKED, run, "conductivity", found)
    assert told.analysis.startswith("Sound") and "above the truth" in told.test
    assert not told.is_sound


def test_to_leave_out_a_bad_reading_is_not_called_a_slip():
    run = run_column(PACKED, [30], wait=5, run=careful_run(PACKED))
    assert "for a reason" in finding(PACKED, run, "conductivity", 15.3).analysis


def test_a_narrow_range_widens_the_interval():
    wide, narrow = (run_column(PACKED, x) for x in (flows_for(PACKED), range(78, 101, 2)))
    good, poor = (report_on(PACKED, run)["permeability"].uncertainty for run in (wide, narrow))
    assert poor > 2 * good


@pytest.mark.parametrize("seed", range(3))
def test_a_slip_made_by_hand_is_named(seed):
    rig = PackedColumn(seed)
    run = careful_run(rig)
    v, h = run.rows.T / [[6e7 * AREA], [1000]]
    conductivity = rig.depth / np.polyfit(v, h / v, 1)[1]
    for name, value, words in [
        ("conductivity", 1000 * conductivity, "Sound"),
        ("conductivity", conductivity, "1000 times too small"),
        ("conductivity", 1000 * rig.depth * (v @ v) / (v @ h), "beyond the laminar range"),
        ("conductivity", 250 * conductivity, "radius"),
        ("conductivity", 1700 * conductivity, "Check which readings"),
        ("conductivity", -1, "Check which readings"),
        ("permeability", conductivity * 1.002e-3 / 998.2 / G, "water at 20 °C"),
        ("permeability", conductivity * rig.fluid.viscosity / 998, "leave g out"),
        ("permeability", conductivity * rig.fluid.viscosity / 998 * 1.01, "10 times too large"),
        ("conductivity", conductivity * rig.fluid.viscosity / 1.002e-6, "water at 20 °C"),
    ]:
        assert words in finding(rig, run, name, value).analysis
    rig = FluidizationColumn(seed)
    run = careful_run(rig)
    sunk = 998 * run.rows[-1, 1] / 1000 / rig.depth / (1 - rig.porosity)
    assert "water carries" in finding(rig, run, "grain_density", sunk).analysis
    assert finding(rig, run, "grain_density", sunk + 998).is_sound
    rig = LeafFilter(seed)
    halved = finding(rig, careful_run(rig), "cake_resistance", rig.cake_resistance / 2)
    assert "without the 2" in halved.analysis
    doubled = finding(rig, careful_run(rig), "cake_resistance", rig.cake_resistance * 2)
    assert "That slope is 2a" in doubled.analysis


def test_a_fouling_constant_is_judged_only_with_its_own_law():
    run = careful_run(CELL)
    rate = from_si(CELL.truth(run)["fouling_rate"], "1/h")
    assert finding(CELL, run, "fouling_rate", rate, law=CELL.law).is_sound
    other = next(law for law in CELL.laws if law != CELL.law)
    told = judge(CELL, run, {"law": other, "fouling_rate": str(rate)}).findings
    assert "rule out that law" in told["law"].analysis and not told["fouling_rate"].values


@pytest.mark.slow
@pytest.mark.parametrize("name", RIGS)
def test_the_workbench_takes_the_file_with_no_question_and_agrees_with_the_verdict(tmp_path, name):
    rig = RIGS[name](4)
    run = careful_run(rig)
    student = Student(tmp_path, rig.test).upload("rig.csv", rig.file(run))
    boxes = {"Depth": "depth", "Porosity": "porosity", "Area": "area", "Water": "temperature"}
    boxes |= {"Solids": "solids_per_filtrate", "Pressure": "pressure"}
    told = ((label.split()[0], f"{value:g} {unit}") for label, value, unit in rig.conditions(run))
    student.type(**{boxes[word]: text for word, text in told if word in boxes})
    report = report_on(rig, run)
    for constant in rig.constants.values():
        assert repr(report[constant.result]) in student.sees()
