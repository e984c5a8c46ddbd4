"""What a page needs to show an explorer: its axes, its controls, and a way to get each frame."""

import itertools
import json
import math
import sys
from collections.abc import Iterator
from importlib import import_module
from pathlib import Path
from typing import Any

from filtlib import syllabus
from filtlib.classroom.publishing.assets import Assets
from filtlib.classroom.publishing.browser_python import AsInABrowser
from filtlib.explore.controls import Menu
from filtlib.explore.engine import Explorer
from filtlib.explore.gallery import EXPLORERS
from filtlib.explore.paths import PER_INCH, Box, drawn
from filtlib.units.formatting import as_text

MOST_FRAMES = 2500
_FRAMES_A_FILE = 125


def _boxes(explorer: Explorer) -> Iterator[Box]:
    width, height = PER_INCH * explorer._canvas.figure.get_size_inches()
    for axes in explorer._canvas.row:
        place = axes.get_position()
        edges = (
            place.x0 * width,
            (1 - place.y1) * height,
            place.width * width,
            place.height * height,
        )
        x = (*map(float, axes.get_xlim()), axes.get_xscale() == "log")
        y = (*map(float, axes.get_ylim()), axes.get_yscale() == "log")
        left, top, across, down = map(round, edges)
        yield Box(left, top, across, down, x, y)


def _thinned(explorer: Explorer, stops: dict[str, list[Any]], start: dict[str, Any]) -> None:
    """Halve the stops of the finest slider until there are few enough frames."""
    sliders = [name for name in stops if not isinstance(explorer.controls[name], Menu)]
    while math.prod(map(len, stops.values())) > MOST_FRAMES:
        name = max(sliders, key=lambda name: len(stops[name]), default="")
        if not name or len(stops[name]) <= 4:
            return
        stops[name] = sorted({*stops[name][::2], stops[name][-1], start[name]})


def _frame_files(
    explorer: Explorer, boxes: list[Box], stops: dict[str, list[Any]], assets: Assets
) -> Iterator[str]:
    """The frames in the order of `itertools.product`. Neighbours share most of their elements."""
    settings = itertools.product(*stops.values())
    while batch := list(itertools.islice(settings, _FRAMES_A_FILE)):
        frames = [drawn(explorer, boxes, dict(zip(stops, x, strict=True))) for x in batch]
        known: dict[str, int] = {}
        for frame in frames:
            frame["panels"] = [
                [known.setdefault(json.dumps(element), len(known)) for element in panel]
                for panel in frame["panels"]
            ]
        text = f'{{"elements": [{", ".join(known)}], "frames": {json.dumps(frames)}}}'
        yield assets.add("frames/frames.json", text.encode())


def described(explorer: Explorer, assets: Assets, name: str | None = None) -> dict[str, Any]:
    """With the `name` of one that a browser can draw, it has a `call`. If not, it has `frames`."""
    start = explorer._positions()
    stops = {key: control.stops() for key, control in explorer.controls.items()}
    for key, position in start.items():
        if position not in stops[key]:
            near = [x for x in stops[key] if not math.isclose(x, position)]
            stops[key] = sorted([*near, position])
    background = assets.add("axes/axes.png", explorer._canvas.background())
    boxes = list(_boxes(explorer))
    live: dict[str, Any] = {
        "names": list(stops),
        "stops": stops,
        "first": drawn(explorer, boxes, start),
    }
    if name:
        module = EXPLORERS.entries()[name].__module__
        live["call"] = {"module": module, "name": name, "boxes": boxes}
    else:
        _thinned(explorer, stops, start)
        files = list(_frame_files(explorer, boxes, stops, assets))
        live["frames"] = {"files": files, "each": _FRAMES_A_FILE}
    live["labels"] = {
        key: [as_text(control.shown(position)) for position in stops[key]]
        for key, control in explorer.controls.items()
    }
    controls = [
        {
            "label": control.label,
            "is_menu": isinstance(control, Menu),
            "labels": live["labels"][key],
            "start": stops[key].index(start[key]),
        }
        for key, control in explorer.controls.items()
    ]
    size = [round(PER_INCH * inches) for inches in explorer._canvas.figure.get_size_inches()]
    return {
        "live": live,
        "controls": controls,
        "alt": explorer.alt,
        "background": background,
        "size": size,
        "boxes": boxes,
    }


def record(shown: Any, folder: str, file: str) -> None:
    """Called in a notebook's kernel, with an explorer that one of its cells has just shown."""
    if isinstance(shown, Explorer):
        Path(file).write_text(json.dumps(described(shown, Assets(Path(folder)))), "utf-8")


def _draws_without_them(module: str, name: str) -> bool:
    try:
        import_module(module)
        explorer = EXPLORERS.added()[name]()
        box = Box(0, 0, 1, 1, (0, 1, False), (0, 1, False))
        tried = [
            stops if isinstance(control, Menu) else {stops[0], control.first(), stops[-1]}
            for control in explorer.controls.values()
            for stops in [control.stops()]
        ]
        for setting in itertools.product(*tried):
            positions = dict(zip(explorer.controls, setting, strict=True))
            drawn(explorer, [box] * len(explorer._panels), positions)
    except ImportError:
        return False
    return True


if __name__ == "__main__":
    # A fresh process, in which no cache hides that a result needed scipy.
    syllabus.PACKAGES[:], homes = json.loads(sys.argv[1])
    sys.meta_path.insert(0, AsInABrowser())
    print(json.dumps([name for name, module in homes.items() if _draws_without_them(module, name)]))
