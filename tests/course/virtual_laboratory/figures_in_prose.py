"""The figures in lesson 22's prose that its cells do not show: see `prose.py`."""

import math

from filtlib import Q, water
from filtlib.laboratory.rigs.columns import PackedColumn

POSITIONS = {
    "hasty-readings": [
        {"wait": wait, "order": order} for wait in (5, 60) for order in ("rising", "falling")
    ]
}
GIVEN = ["a head loss of 1 m per metre", "95% interval", "19 well-run tests out of 20"]


def worked():
    manometer, lag = PackedColumn.columns[1], PackedColumn.lag
    thinning = 1 - (water("20.5 degC").viscosity / water("19.5 degC").viscosity).magnitude
    return {
        "about 2.4% for each degree": [thinning],
        "read to 1 mm, and its scale ends at 1000 mm": [
            Q(manometer.resolution, "mm"),
            Q(manometer.top, "mm"),
        ],
        r"$\tau$ is 15 s": [Q(lag, "s")],
        "60 s, which is four time constants, 2% of each": [Q(4 * lag, "s"), math.exp(-60 / lag)],
    }
