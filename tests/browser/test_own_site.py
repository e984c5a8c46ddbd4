"""An instructor's course of ten lessons, from its folder to a student's copy, a drill, a homework
and the site. That is built on a computer that has no Node.js."""

import base64
import json
import os
import re
import shutil

import nbformat
import pytest
from nbformat import v4

from filtlib import Q, classroom, own_course, practice
from filtlib.classroom.outputs import KERNEL
from filtlib.classroom.publishing import downloads
from tests.browser.lab import PATIENCE_MS
from tests.browser.site import form_of, served, settings, visitor
from tests.classroom.adoption.courses import (
    choose,
    filtlib,
    later_release,
    lessons_in,
    reword,
    start,
    words_of,
)
from tests.classroom.assessment.students import filled_in, handout_of, open_key, right_answers
from tests.places import ROOT, python
from tests.test_docs import dead_links

TITLE = "Water <b>301</b> & $5"
ORDER = [0, 1, 2, 14, 3, 50, 6, 7, 13, 17]
EDITED, OWN = "03_cake_filtration.ipynb", "column-from-a-graph"
MY_WORDS = "## Exercises for Tuesday"
CELLS = [
    "from scipy.optimize import brentq\nfrom filtlib.explore import *\npower = 3",
    """def draw(plot, number):
    root = brentq(lambda x: x**power - number, 0, 10)
    plot.points(number, root, color="tab:red", marker="*")
    plot.text(number, root, "<b>here")
    return {"<i>Root": root}

axes = Panel(Axis("Number", 0, 30), Axis("Root", 0, 4))
Explorer(draw, sliders={"number": Slider("Number", 1, 27, 8)}, panels=axes, alt="A cube root.")""",
    'from filtlib import practice\n\npractice.exercise("first-filter", seed=5)',
    "from filtlib import practice\n\npractice.drill(plan='revision')",
]
DRILL = """
import json
from pathlib import Path
from filtlib.practice import mock_papers, topics
from filtlib.practice.forms.drill import DrillForm

drill, seen = DrillForm(Path("my-progress.json"), topics.topic_named(1)), {}
view = drill.act()
for _ in topics.templates_in(1):
    sheet = view.page.partition('name="sheet" value="')[2].partition('"')[0]
    view = drill.act("onward", {"sheet": sheet})
    seen[view.page.partition('name="sheet" value="')[2].split()[0]] = view.page
pool = {x.name: x.lesson for x in topics.templates_in("Everything")}
paper = [pool[x.problem] for x in mock_papers.set_paper("Everything", 120, "1").questions]
print(json.dumps({"seen": seen, "lessons": sorted(set(pool.values())), "paper": paper}))
"""


@pytest.fixture(scope="module")
def course(tmp_path_factory):
    folder = start(tmp_path_factory.mktemp("own") / "mine", ORDER, ["lecture-slip"], TITLE)
    assert filtlib("edit", 3, "--course", folder) == 0
    reword(folder / EDITED, "## Exercises", MY_WORDS)
    (folder / "public/revision.toml").write_text(f'title = "R"\nproblems = ["{OWN}"]', "utf-8")
    lesson = nbformat.read(folder / "50_column_test.ipynb", 4)
    picture = (ROOT / "docs/lesson.png").read_bytes()
    (folder / "public/rig.png").write_bytes(picture)
    lesson.cells[0].source += "\n\n![My rig](public/rig.png) ![My paste](attachment:a.png)"
    lesson.cells[0].attachments = {"a.png": {"image/png": base64.b64encode(picture).decode()}}
    lesson.cells += map(v4.new_code_cell, CELLS)
    lesson.cells[1].outputs = [v4.new_output("stream", text="an old result")]
    lesson.metadata.kernelspec = KERNEL
    nbformat.write(lesson, folder / "50_column_test.ipynb")
    assert filtlib("pack", "--course", folder) == 0
    return folder


@pytest.fixture(scope="module")
def copy(course):
    return classroom.copy_course(course.parent / "student", course=course / "course.zip").folder


def test_a_students_copy_is_just_that_course(copy):
    assert lessons_in(copy) == sorted(ORDER)
    pages = [*copy.glob("*.ipynb"), *copy.rglob("*.md")]
    dead = [link for path in pages for link in dead_links(path)]
    assert dead == [("50_column_test.ipynb", "attachment:a.png")]  # which is inside its notebook
    words = {int(path.name[:2]): words_of(path) for path in copy.glob("*.ipynb")}
    assert MY_WORDS in words[3] and not any("Where the lecture" in x for x in words.values())
    assert re.search(r"← \[14 · Membranes.*\[50 · A column test.* →$", words[3])
    on_the_map = re.findall(r"^\|[^|]*\| \[(\d\d) · ", words[0], re.MULTILINE)
    assert list(map(int, on_the_map)) == ORDER[1:] and "18 to 21" not in words[0] + words[17]
    revision = (copy / "17_exam_prep.ipynb").read_text("utf-8")
    assert "**Sieves**" in revision and "Hermia" not in revision and "**Wen-Yu**" not in revision
    assert "an old result" not in (copy / "50_column_test.ipynb").read_text("utf-8")
    assert not list(copy.rglob("homework1*"))


def test_its_drills_and_mock_exams_have_the_own_problem_and_no_other_lesson(copy):
    run = python("-c", f"import os; os.chdir({str(copy)!r})\n{DRILL}")
    assert run.returncode == 0, run.stderr
    found = json.loads(run.stdout)
    assert found["lessons"] == sorted(set(found["paper"])) == [1, 2, 3, 6, 7, 13, 14]
    assert "data:image/svg+xml" in found["seen"][OWN]


def test_a_homework_has_the_own_problem_and_is_marked_without_the_course(course, tmp_path):
    (tmp_path / "roster.csv").write_text("id,name\n1,Student 1\n", "utf-8")
    places = ["--roster", tmp_path / "roster.csv", "--out", tmp_path / "hw", "--course", course]
    assert filtlib("assign", "week2", *places) == 1  # its lessons are not all taught
    assert filtlib("assign", "homework1", *places) == 0
    key = open_key(tmp_path / "hw")
    (student,) = key.students
    handout, given = handout_of(key, student), key.problems(student.id)[2].given
    assert [x.name for x in key.templates] == ["halve-the-grains", "clean-bed", OWN]
    assert "a straight line through the origin" in handout and "image/" in handout
    by_hand = 10 * Q(given["depth"]).m_as("m") / Q(given["loss_drawn"]).m_as("m")
    answers = right_answers(key, student) | {"3a": f"{by_hand:.3g} m/h"}
    (tmp_path / "work.ipynb").write_text(filled_in(handout, answers), "utf-8")
    assert filtlib("grade", tmp_path / "hw", tmp_path / "work.ipynb") == 0
    (feedback,) = (tmp_path / "hw").rglob(f"feedback/{student.stem}*.html")
    assert f"{key.out_of:g} of {key.out_of:g}" in feedback.read_text("utf-8")


def test_the_site_is_that_course_and_pyodide_comes_from_the_web(
    browser, course, tmp_path, monkeypatch
):
    pytest.importorskip("myst_nb", reason="needs the site extra")
    expect = pytest.importorskip("playwright.sync_api").expect
    expect.set_options(timeout=PATIENCE_MS)
    if not downloads.has_npm():
        pytest.skip("needs npm, to stand in for the web")
    site = tmp_path / "site"
    (site / "notebooks").mkdir(parents=True)
    for name in (".filtlib-site.json", "notebooks/05_compressible_cakes.html", "notebooks/05.pdf"):
        (site / name).write_text("from an earlier build", "utf-8")
    with monkeypatch.context() as patch:
        patch.setenv("PATH", os.fspath(tmp_path))
        run = python("-m", "filtlib", "build", "--course", course / "course.zip", "--out", site)
    assert run.returncode == 0 and "Install Node.js" in run.stderr, run.stderr
    assert sorted(int(x.name[:2]) for x in site.glob("notebooks/*.html")) == sorted(ORDER)
    assert (site / "notebooks/05.pdf").exists()
    assert {int(x.name[:2]) for x in site.glob("slides/*.html")} == set(ORDER) - {0, 17}
    assert "Exercises for Tuesday" in (site / "notebooks/03_cake_filtration.html").read_text(
        "utf-8"
    )
    assert "Where the lecture" not in (site / "slides/14_membranes.html").read_text("utf-8")
    sheet = (site / "formula-sheet.html").read_text("utf-8")
    assert "Sieves" in sheet and "Hermia" not in sheet
    assert "<b>301" not in sheet and not list(site.rglob("homework1*"))
    package = settings(site)["python"]["wasm"].split("/")[-2]
    web = downloads.npm_package(package, tmp_path)

    def from_the_web(route):
        file = web / route.request.url.rpartition("/")[2]
        route.fulfill(path=file, headers={"Access-Control-Allow-Origin": "*"})

    with served(site) as server, visitor(browser, server, service_workers="block") as page:
        page.context.route(f"**/{package}/*", from_the_web)
        page.goto(f"{server.address}index.html")
        expect(page.locator("article h1")).to_contain_text(TITLE)
        listed = page.locator("article .toctree-wrapper").first.get_by_role("link")
        assert [int(text[:2]) for text in listed.all_inner_texts()] == ORDER
        for kind in ("slides", "notebooks"):
            page.goto(f"{server.address}{kind}/50_column_test.html")
            for words in ("My rig", "My paste"):
                expect(page.get_by_alt_text(words)).not_to_have_js_property("naturalWidth", 0)
        named, explorer = page.locator(".live-explorer").all()
        named.get_by_role("slider").press("End")
        # Ergun's equation by hand, for 1.6 m of 0.5 mm sand at 10 m/h.
        expect(named.get_by_role("status")).to_contain_text(re.compile(r"0\.932|93\.2"))
        explorer.get_by_role("slider").press("End")
        expect(explorer.get_by_role("status")).to_have_text("<i>Root: 3")
        expect(explorer.locator("svg text")).to_have_text("<b>here")
        expect(explorer.locator("path")).to_have_attribute("fill", "#d62728ff")
        form = form_of(page, "first-filter")
        form.get_by_label("Answer (a)").fill("3 kg")
        form.get_by_role("button", name="Check").click()
        expect(form.locator(".verdict.wrong-unit")).to_be_visible()
        with own_course.using(course):
            (part,) = practice.problem(OWN).parts
        form = form_of(page, OWN).first
        form.get_by_role("textbox").fill(f"{part.answer:.3g}")
        form.get_by_role("button", name="Check").click()
        expect(form.locator(".verdict.earned")).to_be_visible()
        drill = page.locator("[data-kind=form]").last
        drill.get_by_role("button", name="Start").click()
        expect(drill.get_by_alt_text("a straight line through the origin")).to_be_visible()


def test_a_later_fix_merges_with_the_edit_and_reaches_the_student(
    course, copy, tmp_path, monkeypatch
):
    course, copy = (shutil.copytree(x, tmp_path / x.name) for x in (course, copy))
    reword(copy / EDITED, "## Recap", "## Recap, with my notes")
    release = later_release(tmp_path, monkeypatch)
    for name in (EDITED, "02_ergun.ipynb", "05_compressible_cakes.ipynb"):
        reword(release / name, "## Sources", "## Sources, corrected")
    choose(course, [1, 2, 3])
    monkeypatch.chdir(course)
    assert filtlib("update") == filtlib("pack") == 0
    assert filtlib("lab", copy, "--course", "course.zip", "--copy-only") == 0
    assert lessons_in(copy) == [1, 2, 3] and "corrected" in words_of(copy / "02_ergun.ipynb")
    merged = words_of(copy / EDITED)
    assert all(x in merged for x in (MY_WORDS, "with my notes", "## Sources, corrected"))
    assert "conflict" not in merged
