"""A town's rapid gravity filters, from its population to the depth of the box."""

from dataclasses import dataclass, replace
from typing import Any

from filtlib.fluid import Fluid
from filtlib.granular.bed import Bed, Layer, as_bed
from filtlib.granular.clean_bed import one_fluid
from filtlib.granular.design import production
from filtlib.granular.design.brief import (
    SIZE,
    TERMINAL_HEAD,
    optional_count,
    read_cycle,
    town_demand,
    water_range,
)
from filtlib.granular.design.headroom import RapidHead, budget_head
from filtlib.granular.design.layout import Duty, RapidBeds, lay_out, stopped_at_once
from filtlib.granular.design.production import RATE, RUN_TIME, hourly_flow, per_hour
from filtlib.granular.design.review import Design, Stage, judge
from filtlib.granular.design.site import limited
from filtlib.granular.design.troughs import Troughs, size_troughs
from filtlib.granular.design.underdrain import ORIFICE_SHARE, Underdrain, size_underdrain
from filtlib.granular.inertia import ergun
from filtlib.granular.wash import MARGIN, Backwash, backwash, wash_rate
from filtlib.units import InputError, Quantity
from filtlib.units.errors import collect_warnings
from filtlib.units.kinds import HEAD
from filtlib.units.registry import quantity

_WASH_TIME = replace(RUN_TIME, noun="a wash", example="10 min", usual=(60, 4 * 3600))
# One size stands for the graded gravel, whose loss is small and mostly in its finest layer.
_GRAVEL = {"depth": 0.45, "diameter": 0.005, "porosity": 0.4, "sphericity": 0.8}
_WALL_MARGIN = 0.3
_WASHES_STORED = 2


@dataclass(frozen=True, kw_only=True)
class RapidWash(Stage):
    """The rates that the bed needs, and `fullest`: the pump's full rate in the coldest water."""

    cold_velocity: Quantity
    warm_velocity: Quantity
    fullest: Backwash
    flow: Quantity
    volume: Quantity
    tank: Quantity

    def _rows(self) -> list[tuple[str, Any]]:
        return [
            ("rate needed", f"{self.cold_velocity} coldest, {self.warm_velocity} warmest"),
            ("full wash flow to a bed", self.flow),
            ("water for one wash", self.volume),
            ("wash tank", self.tank),
        ]


@dataclass(frozen=True, kw_only=True)
class FilterBox(Stage):
    """Inside depths. `depth` is from the floor up; `overall_depth` adds the manifold under it."""

    gravel: Quantity
    media: Quantity
    water: Quantity
    wall_margin: Quantity
    depth: Quantity
    manifold: Quantity
    overall_depth: Quantity

    @property
    def freeboard(self) -> Quantity:
        """Another name for `wall_margin`. The course's freeboard is `troughs.lip_height`."""
        return self.wall_margin

    def _rows(self) -> list[tuple[str, Any]]:
        return [
            ("gravel", self.gravel),
            ("media", self.media),
            ("water", self.water),
            ("wall margin", self.wall_margin),
            ("depth above the floor", self.depth),
            ("manifold under the floor", self.manifold),
            ("overall depth", self.overall_depth),
        ]


@dataclass(frozen=True, kw_only=True, repr=False)
class RapidDesign(Design):
    """Rapid gravity filters. Each stage shows its own figures and checks."""

    bed: Bed
    beds: RapidBeds
    head: RapidHead
    wash: RapidWash
    troughs: Troughs
    underdrain: Underdrain
    box: FilterBox


def _wash(
    bed: Bed,
    beds: RapidBeds,
    duty: Duty,
    waters: tuple[Fluid, Fluid],
    velocity: float | None,
    wash_time: float,
    cycle: float,
) -> RapidWash:
    # Grains that wash out fail a check, which says more than the warning would.
    with collect_warnings():
        cold, warm = (wash_rate(bed=bed, fluid=fluid).wash_velocity.magnitude for fluid in waters)
        full = velocity or warm
        fullest = backwash(bed=bed, wash_velocity=full, fluid=waters[0])
    flow = full * beds.area.magnitude
    volume = flow * wash_time
    stored = _WASHES_STORED * stopped_at_once(beds.total, duty.offline) * volume
    slowest = fullest.settling_velocity.magnitude.min()
    used = beds.total * volume / cycle / duty.net
    return RapidWash(
        cold_velocity=per_hour(cold),
        warm_velocity=per_hour(warm),
        fullest=fullest,
        flow=hourly_flow(flow),
        volume=quantity(volume, "m3"),
        tank=quantity(stored, "m3"),
        checks=(
            judge("rapid", "full wash rate", full),
            judge("rapid", "wash rate ÷ fluidization velocity", MARGIN * full / warm),
            judge("rapid", "wash rate ÷ settling velocity", full / slowest),
            judge("rapid", "greatest expansion", fullest.expansion),
            judge("rapid", "time at the full wash rate", wash_time),
            judge("rapid", "wash water ÷ demand", used, most=duty.gross / duty.net - 1),
        ),
    )


def _box(bed: Bed, water_depth: float, manifold: float) -> FilterBox:
    parts = {
        "gravel": _GRAVEL["depth"],
        "media": bed.depth.magnitude,
        "water": water_depth,
        "wall_margin": _WALL_MARGIN,
    }
    total = sum(parts.values())
    parts |= {"depth": total, "manifold": manifold, "overall_depth": total + manifold}
    depths = {name: quantity(depth, "m") for name, depth in parts.items()}
    return FilterBox(**depths, checks=())


def _size(value: Any, name: str) -> float | None:
    return None if value is None else SIZE.scalar(value, name)


def design_rapid_filters(
    *,
    population: Any,
    demand: Any,
    bed: Bed | Layer,
    coldest: Any,
    warmest: Any,
    velocity: Any = "7.5 m/h",
    highest_velocity: Any = "10 m/h",
    wash_fraction: Any = 0.05,
    run_time: Any = "24 h",
    wash_time: Any = "8 min",
    downtime: Any = "30 min",
    terminal_head: Any = "2 m",
    pipework_loss: Any = "1 m",
    floc: Any = None,
    water_depth: Any = None,
    filters: int | None = None,
    standby: int | None = None,
    cells: int | None = None,
    width: Any = None,
    length: Any = None,
    wash_velocity: Any = None,
    troughs: int | None = None,
    orifice_share: Any = 0.003,
    lateral_spacing: Any = "0.2 m",
    lateral_diameter: Any = None,
    manifold_diameter: Any = None,
    site_area: Any = None,
    site_depth: Any = None,
    pump_flow: Any = None,
    tank_height: Any = None,
) -> RapidDesign:
    """Size rapid gravity filters, and check them against the table `design-rules`.

    `demand` is one person's on the peak day. The beds are sized for `velocity` with all in service,
    and for `highest_velocity` with the standby out. `floc` is a dict of `filter_run`'s arguments
    for the solids: with it, `run_time`, the filtrate and the pressure are checked against runs
    simulated in the coldest and the warmest water. `terminal_head` is the bed's loss alone, and
    `pipework_loss` is that of the wash pipes.
    Each of the site's limits adds a check: `site_area` for all the beds, `site_depth` overall,
    `pump_flow` to one bed in a wash, and `tank_height` above the troughs' lips.
    Any other argument left as None is chosen for you; give it to review a design of your own.
    A design that fails a check is still returned.

    >>> sand = Layer(depth="0.75 m", porosity=0.42, sphericity=0.8, diameter="0.7 mm")
    >>> town = {"population": 60000, "demand": "200 L/day", "coldest": "5 C", "warmest": "25 C"}
    >>> design_rapid_filters(bed=sand, **town).beds.area
    18 m²
    """
    inputs = dict(locals())
    bed = as_bed(bed)
    cold, warm = water_range(coldest, warmest)
    running, stopped = read_cycle(run_time, downtime)
    washing = _WASH_TIME.scalar(wash_time, "wash_time")
    production.check_wash_fits(washing, stopped)
    usual, highest = (
        RATE.scalar(velocity, "velocity"),
        RATE.scalar(highest_velocity, "highest_velocity"),
    )
    if highest < usual * (1 - 1e-9):
        raise InputError(
            f"highest_velocity = {per_hour(highest)} is below velocity = {per_hour(usual)}. "
            "The rate rises when a bed is out, so give a highest_velocity at least as large."
        )
    if optional_count(cells, "cells", 1) not in (None, 1, 2):
        raise InputError(f"cells = {cells!r} must be 1 or 2: a gullet has only two sides.")
    net = town_demand(population, demand)
    allowance = production.WASH_FRACTION.scalar(wash_fraction, "wash_fraction")
    gross = production.gross_flow.formula(flow=net, wash_fraction=allowance)
    duty = Duty(net, gross, usual, highest, stopped / (running + stopped))
    beds = lay_out(
        duty,
        filters=optional_count(filters, "filters", 1),
        standby=optional_count(standby, "standby", 0),
        cells=optional_count(cells, "cells", 1),
        width=_size(width, "width"),
        length=_size(length, "length"),
    )
    pumped = None if wash_velocity is None else RATE.scalar(wash_velocity, "wash_velocity")
    wash = _wash(bed, beds, duty, (cold, warm), pumped, washing, running + stopped)
    head = budget_head(
        bed,
        beds,
        (cold, warm),
        terminal=TERMINAL_HEAD.scalar(terminal_head, "terminal_head"),
        water_depth=_size(water_depth, "water_depth"),
        run_time=running,
        floc=floc,
    )
    depth, full_rate = head.water_depth.magnitude, wash.fullest.wash_velocity.magnitude
    channels = size_troughs(beds, wash.fullest, depth, optional_count(troughs, "troughs", 1))
    drain = size_underdrain(
        beds,
        wash_velocity=full_rate,
        other_losses={
            "gravel": ergun.formula(velocity=full_rate, fluid=one_fluid(cold), **_GRAVEL),
            "bed": wash.fullest.head_loss.magnitude,
            "pipework": HEAD.scalar(pipework_loss, "pipework_loss"),
        },
        orifice_share=ORIFICE_SHARE.scalar(orifice_share, "orifice_share"),
        spacing=SIZE.scalar(lateral_spacing, "lateral_spacing"),
        lateral=_size(lateral_diameter, "lateral_diameter"),
        manifold=_size(manifold_diameter, "manifold_diameter"),
    )
    box = _box(bed, max(depth, channels.lip_height.magnitude), drain.manifold_diameter.m_as("m"))
    return RapidDesign(
        title=f"Rapid filters: {beds.total} beds of {beds.area}",
        bed=bed,
        beds=limited(beds, beds.total * beds.area, site_area=site_area),
        head=head,
        wash=limited(wash, wash.flow, pump_flow=pump_flow),
        troughs=channels,
        underdrain=limited(drain, drain.wash_head, tank_height=tank_height),
        box=limited(box, box.overall_depth, site_depth=site_depth),
        _maker=design_rapid_filters,
        _inputs=inputs,
    )
