"""Lessons in real JupyterLab, opened by `filtlib lab`."""

import json

import pytest

from filtlib.syllabus import lessons
from tests.browser.lab import command, nudge, open_notebook, page_of, run_all, switch_to

EXPLORER = ".jp-OutputArea-output .widget-vbox:has(> .widget-image)"
STILL = ".jp-OutputArea-output > img[alt]"


def stored_pictures(path):
    cells = json.loads(path.read_text(encoding="utf-8"))["cells"]
    return sum("image/png" in out.get("data", {}) for c in cells for out in c.get("outputs", []))


def assert_stills_and_no_error(page, count):
    page.wait_for_function(f"document.querySelectorAll('{STILL}').length >= {count}")
    page.locator("mjx-container").first.wait_for(state="attached")
    assert all(page.locator(STILL).evaluate_all("all => all.map(x => x.naturalWidth)"))
    text = page.locator(".jp-NotebookPanel .jp-OutputArea").all_inner_texts()
    assert not [t for t in text if "displaying widget" in t or "Loading widget" in t]
    assert page.locator("mjx-merror").all_inner_texts() == []


def test_the_course_opens_at_lesson_00(lab, page):
    page.goto(lab[1]())
    assert page.locator(".jp-NotebookPanel h1").first.inner_text().startswith("00 · Start here")


def test_a_slider_moves_the_picture_and_a_saved_lesson_reopens_with_stills(lab, page):
    course, address = lab
    mine = course / "mine.ipynb"
    mine.write_bytes((course / "01_kozeny.ipynb").read_bytes())
    open_notebook(page, address, mine.name)
    run_all(page)
    explorer = page.locator(EXPLORER).first
    picture = explorer.locator("img")
    before = picture.screenshot()
    assert nudge(page, explorer, "ArrowLeft") is not None
    assert picture.screenshot() != before
    # 150 μvL(1−ε)²/(ρg ε³d²) for 0.95 mm grains.
    explorer.get_by_text("7.527 cm").wait_for()
    assert picture.evaluate("x => x.naturalWidth / x.width") >= 2, "blurred on a sharp screen"
    command(page, "docmanager:save")
    command(page, "kernelmenu:shutdown")
    assert "widget-view" not in mine.read_text(encoding="utf-8")
    open_notebook(page, address, mine.name)
    assert_stills_and_no_error(page, 5)


@pytest.fixture(scope="module")
def one_page(browser):
    with page_of(browser) as page:
        yield page


@pytest.mark.parametrize("lesson", lessons().values(), ids=lambda lesson: lesson.file)
def test_a_lesson_that_was_not_run_shows_every_figure(lab, one_page, lesson):
    course, address = lab
    switch_to(one_page, address, lesson.file)
    assert_stills_and_no_error(one_page, stored_pictures(course / lesson.file))
    command(one_page, "kernelmenu:shutdown")
