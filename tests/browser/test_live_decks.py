"""The lessons as decks in JupyterLab."""

import nbformat
import pytest

from filtlib.classroom.cell_tags import EXPLORER, has_tag, slide_type
from tests.browser import slides
from tests.browser.lab import command, nudge, page_of, running_lab
from tests.places import lectures

# In two halves, so that no process is left with all of them at the end of a run.
each_lecture = pytest.mark.parametrize(
    "lesson",
    [
        pytest.param(x, id=x.file, marks=pytest.mark.xdist_group(f"decks-{x.number % 2}"))
        for x in lectures()
    ],
)


@pytest.fixture(scope="module")
def lecture_hall(chromium, tmp_path_factory):
    pytest.importorskip("jupyterlab_deck", reason="needs the slides extra")
    with running_lab(tmp_path_factory.mktemp("hall"), draw_every_cell=False) as running:
        yield running


@pytest.fixture(scope="module")
def projector(browser):
    with page_of(browser, slides.WIDTH, slides.HEIGHT) as page:
        yield page


@each_lecture
def test_no_live_slide_overflows_and_the_sliders_work(lecture_hall, projector, lesson):
    course, address = lecture_hall
    cells = nbformat.read(course / lesson.file, 4).cells
    slides.start_deck(projector, address, lesson.file)
    starts = [index for index, cell in enumerate(cells) if slide_type(cell) == "slide"]
    assert len(starts) > 10
    assert [i for i in starts if slides.overflows(slides.deck_cells(projector, i))] == []
    first = next(i for i, cell in enumerate(cells) if has_tag(cell, EXPLORER))
    slides.deck_cells(projector, first)
    explorer = projector.locator(".jp-mod-active .widget-vbox")
    keys = ("ArrowRight", "ArrowLeft")
    assert any(nudge(projector, explorer, key) for key in keys)
    projector.keyboard.press("Space")
    projector.wait_for_function(f"jupyterapp.shell.currentWidget.content.activeCellIndex > {first}")
    command(projector, "kernelmenu:shutdown")


@pytest.mark.xdist_group("decks-0")
def test_a_live_deck_goes_by_page_down_alone_after_a_slider_has_moved(lecture_hall, projector):
    course, address = lecture_hall
    cells = nbformat.read(course / "01_kozeny.ipynb", 4).cells
    slides.start_deck(projector, address, "01_kozeny.ipynb")
    first = next(i for i, cell in enumerate(cells) if has_tag(cell, EXPLORER))
    slides.deck_cells(projector, first)
    explorer = projector.locator(".jp-mod-active .widget-vbox")
    assert nudge(projector, explorer, "ArrowLeft")
    label, words = explorer.locator(".widget-label").first, explorer.locator("[role=status]")
    assert label.evaluate("x => parseFloat(getComputedStyle(x).fontSize)") >= 18
    box = words.bounding_box()
    assert box["x"] + box["width"] > 0.9 * slides.WIDTH
    projector.evaluate("document.querySelectorAll('details').forEach(fold => fold.open = false)")
    position, opened = explorer.locator(".widget-readout").first.inner_text(), 0
    handle = explorer.locator(".widget-readout").first.element_handle()
    for _ in range(8):
        projector.keyboard.press("PageDown")
        projector.wait_for_timeout(400)
        opened += projector.locator(".jp-deck-mod-visible details[open]").count()
    assert opened and handle.text_content() == position
    assert projector.evaluate("jupyterapp.shell.currentWidget.content.activeCellIndex") > first + 3
    command(projector, "kernelmenu:shutdown")
