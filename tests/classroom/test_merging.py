"""An edited lesson and an update, cell by cell."""

import random
from copy import deepcopy

import nbformat
import pytest
from nbformat import v4

from filtlib.classroom.merging import conflicts_in, merge
from tests.places import ROOT, python

SAND = "Sand is 0.8 m deep.\n\nIt is washed each day.\n\nGravel lies under it."


def lesson(*cells):
    """A cell is Markdown, or a pair of code and its output. Ids go by place, as a script's do."""
    made = [v4.new_markdown_cell(x) if isinstance(x, str) else code(*x) for x in cells]
    for place, cell in enumerate(made):
        cell.id = f"cell-{place}"
    return v4.new_notebook(cells=made)


def code(source, text):
    return v4.new_code_cell(source, execution_count=1, outputs=[v4.new_output("stream", text=text)])


def sources(notebook):
    nbformat.validate(notebook)
    assert len({cell.id for cell in notebook.cells}) == len(notebook.cells)
    return [cell.source for cell in notebook.cells]


def outputs(notebook):
    return ["".join(x.text for x in c.outputs) for c in notebook.cells if c.cell_type == "code"]


def test_changes_to_different_lines_of_a_cell_both_hold_though_the_ids_have_shifted():
    mine = lesson("# Title", SAND.replace("0.8", "0.7"), "The end.")
    theirs = lesson("# Title", "A new opening.", SAND.replace("Gravel", "A nozzle"), "The end.")
    both = "Sand is 0.7 m deep.\n\nIt is washed each day.\n\nA nozzle lies under it."
    merged = merge(lesson("# Title", SAND, "The end."), mine, theirs)
    assert sources(merged) == ["# Title", "A new opening.", both, "The end."]


@pytest.mark.parametrize(
    ("mine", "theirs", "said"),
    [
        ([SAND.replace("0.8", "0.7")], [SAND.replace("0.8", "0.9")], "+ Sand is 0.9 m deep."),
        (["All my own words."], ["Quite another ```text```."], "````diff"),
        ([f"{SAND}\nMine."], [f"{SAND}\nTheirs."], "+ Theirs."),
        ([SAND.replace("0.8", "0.7")], [], "the update deletes it"),
        ([], [SAND.replace("0.8", "0.9")], "It stays deleted"),
    ],
)
def test_a_true_conflict_keeps_my_cell_as_it_is_and_shows_the_other(mine, theirs, said):
    merged = merge(*(lesson("# Title", *cells, "The end.") for cells in ([SAND], mine, theirs)))
    *before, note, last = sources(merged)
    assert (before, last, conflicts_in(merged)) == (["# Title", *mine], "The end.", 1)
    assert said in note


def test_tags_and_slide_types_merge_beside_the_words():
    base, mine, theirs = (lesson(SAND) for _ in range(3))
    base.cells[0].metadata.tags = ["old"]
    mine.cells[0].metadata.update(tags=["old", "mine"], slideshow={"slide_type": "skip"})
    theirs.cells[0].metadata.tags = ["lecture-slip"]
    merged = merge(base, mine, theirs).cells[0].metadata
    assert merged == {"tags": ["mine", "lecture-slip"], "slideshow": {"slide_type": "skip"}}


def test_no_output_stays_that_an_update_may_have_changed():
    base = lesson(SAND, ("g = 9.8; g", "9.8"), ("depth = 1", ""), ("g * depth", "9.8"))
    mine = lesson(SAND, ("g = 9.8; g", "9.8"), ("depth = 2", ""), ("g * depth", "19.6"))
    fixed = lesson(SAND, ("g = 9.81; g", "9.81"), ("depth = 1", ""), ("g * depth", "9.81"))
    merged = merge(base, mine, fixed)
    assert sources(merged)[1:3] == ["g = 9.81; g", "depth = 2"]
    assert outputs(merged) == ["9.81", "", ""] and merged.cells[3].execution_count is None
    # A fix in the package changes an output and no cell.
    recalculated, reworded = deepcopy(base), deepcopy(base)
    recalculated.cells[3].outputs[0].text = "9.9"
    assert outputs(merge(base, mine, recalculated)) == ["9.8", "", ""]
    reworded.cells[0].source += " More."
    assert outputs(merge(base, mine, reworded)) == ["9.8", "", "19.6"]


@pytest.fixture(scope="module")
def real():
    notebook = nbformat.read(ROOT / "notebooks/03_cake_filtration.ipynb", 4)
    for cell in notebook.cells:
        cell.update({"outputs": []} if cell.cell_type == "code" else {})
    return notebook


def changed(notebook, steps):
    """`steps` maps a cell's id to what is done to it, and the words to use."""
    notebook, cells = deepcopy(notebook), []
    for cell in notebook.cells:
        step, words = steps.get(cell.id, ("", ""))
        cell.source += f"\n{words}" * (step == "edit")
        cells += [cell] * (step != "delete") + [v4.new_markdown_cell(words)] * (step == "add")
    notebook.cells = cells
    return notebook


@pytest.mark.parametrize("seed", range(10))
def test_changes_to_different_cells_give_what_making_both_by_hand_gives(real, seed):
    draw = random.Random(seed)
    # Of two cells with the same words, it cannot be known which was changed.
    once = [cell.id for cell in real.cells if sources_of(real).count(cell.source) == 1]
    steps = [
        (name, (draw.choice(["edit", "delete", "add"]), f"# {draw.random():.4f}"))
        for name in draw.sample(once, 12)
    ]
    mine, theirs = changed(real, dict(steps[:6])), changed(real, dict(steps[6:]))
    if seed % 2:
        for place, cell in enumerate(theirs.cells):
            cell.id = f"03-{place:03}"
    assert sources(merge(real, mine, theirs)) == sources_of(changed(real, dict(steps)))


def sources_of(notebook):
    return [cell.source for cell in notebook.cells]


@pytest.mark.parametrize("seed", range(20))
def test_whatever_both_do_every_word_of_mine_stays_and_no_fix_vanishes(seed):
    draw = random.Random(seed)
    base = lesson(*(f"Cell {n} opens.\n\n{SAND}\n\nCell {n} ends." for n in range(4)))
    sides = {}
    for who in ("mine", "theirs"):
        notebook = deepcopy(base)
        for turn in range(5):
            cell = draw.choice(notebook.cells)
            lines, at = cell.source.split("\n"), draw.randrange(9)
            lines[at : at + draw.randrange(2)] = [f"{who} {turn}"]
            cell.source = "\n".join(lines)
        draw.shuffle(notebook.cells) if draw.random() < 0.3 else None
        del notebook.cells[4 - draw.randrange(2) :]
        sides[who] = notebook, [x for c in notebook.cells for x in c.source.split("\n") if who in x]
    merged = merge(base, sides["mine"][0], sides["theirs"][0])
    mine = {x for c in merged.cells if not c.metadata.get("tags") for x in c.source.split("\n")}
    assert set(sides["mine"][1]) <= mine
    assert [x for x in sides["theirs"][1] if x not in "\n".join(sources(merged))] == []


def test_a_cell_that_i_moved_takes_its_fix_where_it_now_is():
    base = lesson("# Title", SAND, "One thing.", "Another.")
    mine = deepcopy(base)
    mine.cells.append(mine.cells.pop(1))
    merged = merge(base, mine, lesson("# Title", f"{SAND} Fixed.", "One thing.", "Another."))
    assert sources(merged) == ["# Title", "One thing.", "Another.", f"{SAND} Fixed."]


@pytest.mark.slow
def test_it_needs_neither_git_nor_diff3(monkeypatch, tmp_path):
    monkeypatch.setenv("PATH", str(tmp_path))
    run = python(
        "-c",
        "from nbformat import v4; from filtlib.classroom.merging import merge; "
        "sides = [v4.new_notebook(cells=[v4.new_markdown_cell(f'{a}\\nthe same long line\\n{b}')])"
        " for a, b in ('ab', 'Ab', 'aB')]; print(merge(*sides).cells[0].source.split()[::5])",
    )
    assert run.stdout.strip() == "['A', 'B']", run.stderr
