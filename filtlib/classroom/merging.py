"""An edited lesson takes an update, cell by cell.

nbdime pairs the cells and merges their lines. Its own merge of whole notebooks would put markers
in the user's cell, trust ids that an update may renumber, and keep outputs that are out of date.
"""

import difflib
import re
from collections import Counter
from copy import deepcopy
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import nbformat
from nbformat import v4

from filtlib.classroom.cell_tags import CONFLICT, has_tag
from filtlib.classroom.outputs import code_cells, notebook_bytes, parse_notebook, read_notebook
from filtlib.files import write_together

KEPT = ".filtlib"
_BOTH = "You changed the cell above, and so did the update. Yours was kept."
_THEY_DELETED = "You changed the cell above, and the update deletes it. Yours was kept."
_YOU_DELETED = "You deleted a cell here, and the update changes it. It stays deleted."


def original_of(lesson: Path) -> Path:
    """The lesson as it was given, which tells its owner's changes from an update's."""
    return lesson.parent / KEPT / "originals" / lesson.name


def _text(cell: Any) -> tuple[str, str]:
    return cell.cell_type, cell.source


def _alike(old: dict[int, Any], new: dict[int, Any]) -> dict[int, int]:
    from nbdime import diff_notebooks

    def bare(cells: dict[int, Any]) -> dict[str, Any]:
        texts = map(_text, cells.values())
        return {"cells": [{"cell_type": kind, "source": x, "outputs": []} for kind, x in texts]}

    sources, targets = list(old), list(new)
    changes = [step for part in diff_notebooks(bare(old), bare(new)) for step in part.diff]
    gone = {x.key + i for x in changes if x.op == "removerange" for i in range(x.length)}
    added = {x.key: len(x.valuelist) for x in changes if x.op == "addrange"}
    pairs, place = {}, 0
    for index, source in enumerate(sources):
        place += added.get(index, 0)
        if index not in gone:
            pairs[source] = targets[place]
            place += 1
    return pairs


def _origins(base: list[Any], cells: list[Any]) -> dict[int, int]:
    """For each cell that came from one of `base`, that one's place."""
    old, new = dict(enumerate(base)), dict(enumerate(cells))
    origins: dict[int, int] = {}

    def pair(key: Any) -> None:
        waiting: dict[Any, list[int]] = {}
        for place, cell in old.items():
            waiting.setdefault(key(cell), []).append(place)
        for place, cell in list(new.items()):
            if waiting.get(key(cell)):
                origins[place] = waiting[key(cell)].pop(0)
                del new[place], old[origins[place]]

    ids = {_text(cell): cell.get("id") for cell in base}
    counts = Counter(map(_text, base)) + Counter(map(_text, cells))
    once = [x for x in cells if _text(x) in ids and counts[_text(x)] == 2]
    ids_hold = all("id" in x for x in [*base, *cells]) and all(ids[_text(x)] == x.id for x in once)
    if ids_hold:
        pair(lambda cell: (cell.id, _text(cell)))
    pair(_text)
    if ids_hold:
        pair(lambda cell: (cell.id, cell.cell_type))
    return origins | ({b: a for a, b in _alike(old, new).items()} if old and new else {})


def _merged_source(base: str, mine: str, theirs: str) -> str | None:
    """None if both changed the same lines."""
    if mine in (base, theirs) or theirs == base:
        return theirs if mine == base else mine
    from nbdime import apply_decisions, decide_merge

    texts = [{"source": f"{text}\n"} for text in (base, mine, theirs)]
    decisions = decide_merge(*texts)
    if any(decision.conflict for decision in decisions):
        return None
    return apply_decisions(texts[0], decisions)["source"].removesuffix("\n")


def _merged_settings(base: Any, mine: Any, theirs: Any) -> Any:
    """A cell's metadata or its pictures. Where both changed one, the user's holds."""
    merged = {}
    for key in {**theirs, **mine}:
        was, ours, new = (side.get(key) for side in (base, mine, theirs))
        if key == "tags":
            was, ours, new = was or [], ours or [], new or []
            tags = dict.fromkeys([*ours, *new])
            merged[key] = [x for x in tags if x not in was or (x in ours and x in new)] or None
        else:
            merged[key] = new if ours == was else ours
    return nbformat.from_dict({key: value for key, value in merged.items() if value is not None})


def _conflict(words: str, was: str = "", new: str = "") -> Any:
    lines = [x for x in difflib.ndiff(was.splitlines(), new.splitlines()) if x[0] in "+-"]
    fence = "`" * max(3, 1 + max(map(len, re.findall("`+", was + new)), default=0))
    text = f"⚠ **A conflict with an update.** {words}"
    if lines:
        text += " The update takes out the lines marked −, and puts in those marked +."
        text += "\n".join(["", "", f"{fence}diff", *lines, fence])
    text += "\n\nMake the change by hand if you want it. Then delete this cell."
    about = {"tags": [CONFLICT], "slideshow": {"slide_type": "skip"}}
    return v4.new_markdown_cell(text, metadata=about)


def _merged_cell(base: Any, mine: Any, theirs: Any) -> list[Any]:
    """Any of the three may be None, for a cell that was added or deleted."""
    if base is None:
        return [theirs if mine is None else mine]
    if mine is None:
        is_changed = theirs is not None and theirs.source != base.source
        return [_conflict(_YOU_DELETED, base.source, theirs.source)] if is_changed else []
    if theirs is None:
        return [] if mine.source == base.source else [mine, _conflict(_THEY_DELETED)]
    for part in ("metadata", "attachments"):
        if merged := _merged_settings(*(cell.get(part, {}) for cell in (base, mine, theirs))):
            mine[part] = merged
        elif part in mine:
            mine[part] = {}
    mine["id"] = theirs.get("id")
    source = _merged_source(base.source, mine.source, theirs.source)
    if source is None:
        return [mine, _conflict(_BOTH, base.source, theirs.source)]
    mine.source = source
    return [mine]


def _keyed(base: list[Any], cells: list[Any]) -> dict[Any, Any]:
    """By their place in `base`. A new cell goes by its text, so one that both add comes once."""
    origins, seen, keyed = _origins(base, cells), Counter[Any](), {}
    for place, cell in enumerate(cells):
        seen[_text(cell)] += place not in origins
        keyed[origins.get(place, (_text(cell), seen[_text(cell)]))] = cell
    return keyed


def _order(mine: list[Any], theirs: list[Any]) -> list[Any]:
    """The update's order, unless the user has moved cells. An added cell follows its neighbour."""
    old = [key for key in mine if isinstance(key, int)]
    order, others = (list(theirs), mine) if old == sorted(old) else (list(mine), theirs)
    place = 0
    for key in others:
        if key not in order:
            order.insert(place, key)
        place = order.index(key) + 1
    return order


def _results(notebook: Any) -> list[Any]:
    return [(cell.source, cell.outputs) for cell in code_cells(notebook)]


def _renew_outputs(merged: Any, theirs: Any) -> None:
    """The update's outputs hold as far as the code is the update's. Past that, none is known."""
    fresh, is_same = iter(code_cells(theirs)), True
    for cell in code_cells(merged):
        other = next(fresh, None)
        is_same = is_same and other is not None and other.source == cell.source
        known: Any = other if is_same else v4.new_code_cell()
        cell.update(outputs=known.outputs, execution_count=known.execution_count)


def merge(base: Any, mine: Any, theirs: Any) -> Any:
    """`mine` with the changes from `base` to `theirs`, and a cell that explains each conflict."""
    merged = deepcopy(mine)
    was = dict(enumerate(base.cells))
    ours, new = _keyed(base.cells, merged.cells), _keyed(base.cells, deepcopy(theirs.cells))
    merged.cells = [
        cell
        for key in _order(list(ours), list(new))
        for cell in _merged_cell(was.get(key), ours.get(key), new.get(key))
    ]
    if _results(base) != _results(theirs):
        _renew_outputs(merged, theirs)
    merged.nbformat_minor = max(merged.nbformat_minor, 5)
    taken = {None}
    for cell in merged.cells:
        if cell.get("id") in taken:
            cell.id = v4.new_raw_cell().id
        taken.add(cell.id)
    return merged


def conflicts_in(notebook: Any) -> int:
    return sum(has_tag(cell, CONFLICT) for cell in notebook.cells)


@dataclass(frozen=True)
class Merged:
    name: str
    conflicts: int
    needs_a_run: bool

    def __str__(self) -> str:
        words = f"{self.name} has the update, and your changes."
        if self.conflicts:
            places = "one place" if self.conflicts == 1 else f"{self.conflicts} places"
            words += f' They clash in {places}: search it for "A conflict".'
        return words + " Run it again to see its results." * self.needs_a_run


def take_update(lesson: Path, newest: bytes) -> Merged:
    """Merge `newest` into a file that has an original. The file as it was is kept too."""
    before = lesson.read_bytes()
    base, theirs = read_notebook(original_of(lesson)), parse_notebook(newest, lesson)
    merged = merge(base, parse_notebook(before, lesson), theirs)
    write_together(
        {
            lesson.parent / KEPT / "before-update" / lesson.name: before,
            lesson: notebook_bytes(merged),
            original_of(lesson): newest,
        }
    )
    needs_a_run = any(x.execution_count is None and x.source.strip() for x in code_cells(merged))
    return Merged(lesson.name, conflicts_in(merged), needs_a_run)
