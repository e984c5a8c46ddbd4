"""The rigs, and how a careful student runs each. Homework's files depend on it: never alter it."""

from collections.abc import Mapping

import numpy as np

from filtlib.laboratory.rigs.apparatus import Rig, Run
from filtlib.laboratory.rigs.columns import Column, FluidizationColumn, PackedColumn
from filtlib.laboratory.rigs.filters import Filter, LeafFilter, MembraneCell

RIGS: Mapping[str, type[Rig]] = {
    rig.name: rig for rig in (PackedColumn, FluidizationColumn, LeafFilter, MembraneCell)
}
_FLOWS = 12
_INTERVALS = 16
_TO_SETTLE = 120


def flows_for(rig: Column) -> list[int]:
    """Settings of the valve that use most of the gauges' scales, or lie on both sides of a lift."""
    settings: np.ndarray = np.arange(rig.valve.step, rig.valve.top + 1, rig.valve.step)
    if isinstance(rig, FluidizationColumn):
        lifts = next(x for x in settings if rig.velocity(x) > rig.onset)
        at_rest, lifted = settings[settings < lifts], settings[settings > lifts]
        spans = [at_rest[at_rest >= 0.4 * lifts], lifted[lifted <= 1.6 * lifts]]
    else:
        on_scale = [x for x in settings if rig.settled(x)["head"] < 0.95 * rig.columns[1].top]
        spans = [settings[(settings >= 0.3 * on_scale[-1]) & (settings <= on_scale[-1])]]
    count = _FLOWS // len(spans)
    return [int(span[i * (len(span) - 1) // (count - 1)]) for span in spans for i in range(count)]


def run_column(
    rig: Column, settings: list[int], wait: float = _TO_SETTLE, run: Run | None = None
) -> Run:
    run = run or rig.new_run()
    for run.setting in settings:
        rig.wait(run, wait)
        rig.read(run)
    return run


def run_filter(rig: Filter) -> Run:
    """Even intervals of whole tens of seconds, until the flow is down to a third."""
    run = rig.new_run()
    run.setting = rig.valve.top // 2
    rig.wait(run, _TO_SETTLE)
    rig.start(run)
    interval = 10
    while rig.flow_left(run, interval * _INTERVALS) > 1 / 3:
        interval += 10
    while len(run.readings) <= _INTERVALS:
        rig.wait(run, interval)
        rig.read(run)
    return run


def careful_run(rig: Rig) -> Run:
    if isinstance(rig, Column):
        return run_column(rig, flows_for(rig))
    assert isinstance(rig, Filter)
    return run_filter(rig)
