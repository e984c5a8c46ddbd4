"""Explorers for lesson 22."""

from typing import Any

import numpy as np

from filtlib.cake.lines import least_squares
from filtlib.explore import Axis, Explorer, Menu, Panel, Plot, Slider
from filtlib.explore.gallery import EXPLORERS
from filtlib.laboratory.rigs.columns import AREA, ML_PER_MIN, PackedColumn
from filtlib.laboratory.rigs.procedures import flows_for, run_column
from filtlib.show import style
from filtlib.units import Q, Quantity


@EXPLORERS.add("hasty-readings")
def hasty_readings() -> Explorer:
    rig = PackedColumn("lesson 22")
    settings, truth = flows_for(rig), rig.truth(rig.new_run())["conductivity"]
    along = np.linspace(1e-6, rig.velocity(settings[-1]), 30)
    settled = np.array([rig.fixed_head(velocity) for velocity in along])

    def draw(raw: Plot, straight: Plot, wait: Quantity, order: int) -> dict[str, Any]:
        run = rig.new_run()
        # The first flow has had time to settle, while the student got ready.
        run.levels = rig.settled(settings[::order][0])
        flow, head = run_column(rig, settings[::order], wait.m_as("s"), run).rows.T
        velocity, head = flow * ML_PER_MIN / AREA, head / 1000
        line = least_squares(velocity, head / velocity)
        raw.line(1000 * along, 1000 * settled, color=style.GREY, linestyle="--", label="settled")
        raw.points(1000 * velocity, 1000 * head, color=style.BLUE, label="readings")
        straight.line(1000 * along, settled / along, color=style.GREY, linestyle="--")
        fitted = line.intercept + line.slope * along
        straight.line(1000 * along, fitted, color=style.RED, label="fitted line")
        straight.points(1000 * velocity, head / velocity, color=style.BLUE)
        found = rig.depth / line.intercept
        return {
            "Conductivity": Q(round(1000 * found, 1), "mm/s"),
            "True value": Q(round(1000 * truth, 1), "mm/s"),
            "The test takes": Q(round(run.clock / 60), "min"),
        }

    speed = Axis("Velocity v", 0, 22, "mm/s")
    return Explorer(
        draw,
        sliders={
            "wait": Slider("Wait at each flow", 5, 90, 5, "s", step=5),
            "order": Menu("Order of the flows", {"rising": 1, "falling": -1}),
        },
        panels=[
            Panel(speed, Axis("Head loss h", 0, 600, "mm"), legend="upper left"),
            Panel(speed, Axis("h/v", 0, 40, "s"), legend="lower right"),
        ],
        alt="Twelve readings of head loss against velocity, and the same as h/v against v. Hasty "
        "readings lie on a smooth curve, but beside the curve of settled readings.",
    )
