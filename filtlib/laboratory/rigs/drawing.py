"""A rig's state as its drawing, as the same in words, and as a plot of the readings so far."""

from markupsafe import Markup

from filtlib.laboratory.rigs.apparatus import Rig, Run
from filtlib.laboratory.rigs.filters import Filter
from filtlib.show import style
from filtlib.show.chart import Chart
from filtlib.show.chart_axes import axis_over
from filtlib.show.chart_marks import Points
from filtlib.show.webpage import page_piece


def _texts(rig: Rig, run: Run) -> list[str]:
    return [
        gauge.text(value) + f" {gauge.unit}" * (value <= gauge.top)
        for gauge, value in zip(rig.columns, rig.shown(run), strict=True)
    ]


def gauges(rig: Rig, run: Run) -> dict[str, str]:
    """Each instrument's name, and what it shows."""
    shown = dict(zip((gauge.name for gauge in rig.columns), _texts(rig, run), strict=True))
    if isinstance(rig, Filter):
        return {"Gauge": f"{run.levels['pressure']:.0f} kPa", **shown}
    return {"Time": f"{run.clock:.0f} s", **shown}


def apparatus(rig: Rig, run: Run) -> Markup:
    shown = gauges(rig, run)
    is_open = run.started is not None
    state = [f"{rig.valve.name}: {run.setting:g} {rig.valve.unit}"]
    state += [f"Tap: {'open' if is_open else 'shut'}"] * isinstance(rig, Filter)
    state += [f"{name}: {text}" for name, text in shown.items()]
    # Each as a fraction of its scale.
    full = {
        gauge.name: min(value / gauge.top, 1)
        for gauge, value in zip(rig.columns, rig.exact(run), strict=True)
    }
    full["Valve"] = run.setting / rig.valve.top
    full["Gauge"] = run.levels.get("pressure", 0) / rig.valve.top
    alt = f"A simulated {rig.title.lower()}. {'. '.join(state)}."
    macro = rig.name.replace("-", "_")
    return page_piece("rigs_drawn.html", macro, rig, alt, shown, full, is_open, style)


def plot(rig: Rig, run: Run) -> Markup:
    """The raw readings, as one would sketch them at the bench to see where the gaps are."""
    if len(run.readings) < 2:
        return Markup()
    (across, up), (x, y) = rig.columns[:2], run.rows.T[:2]
    return Chart(
        axis_over(across.name, x, across.unit, zero=True),
        axis_over(up.name, y, up.unit, zero=True),
        [Points(x, y)],
        alt=f"{up.name} against {across.name.lower()}, for the readings in the table.",
        fine=False,
        height=170,
    ).svg()
