"""The site's Python gives what a kernel gives: every reading, picture and verdict."""

import io
import json
from importlib import import_module

import numpy as np
import pytest
from PIL import Image, ImageFilter

from filtlib import Q, explore, practice
from filtlib.practice.forms.exercise import ExerciseForm
from filtlib.practice.marking import wrong_result
from filtlib.syllabus import lessons
from filtlib.units.formatting import as_text
from tests.browser.site import explorers_page, served, settings, visitor

MOVE = """async (el, [control, place]) => {
    const input = el.querySelectorAll('input, select')[control]
    input.value = place
    input.dispatchEvent(new Event('input'))
    while (el.getAttribute('aria-busy') === 'true') await new Promise(done => setTimeout(done, 5))
    return [...el.querySelectorAll('.readings > div > *')].map(x => x.textContent)
}"""


@pytest.fixture(scope="module")
def explorers(site, browser):
    with served(site) as server, explorers_page(browser, server, site) as page:
        yield page
        assert page.faults == []


def blurred(png):
    picture = Image.open(io.BytesIO(png)).convert("RGB")
    picture = picture.reduce(picture.width // 370)
    return np.asarray(picture.filter(ImageFilter.GaussianBlur(1.5)), dtype=int)


@pytest.mark.parametrize("name", explore.catalog())
def test_readings_and_picture_are_the_kernels_at_the_start_and_at_each_end(explorers, name):
    box, kernel = explorers.locator(f"#{name} .live"), explore.explorer(name)
    for index, (key, control) in enumerate(kernel.controls.items()):
        handle = box.locator("input, select").nth(index)
        start, stops = handle.input_value(), control.stops()
        last = handle.get_attribute("max") or len(stops) - 1
        for place, position in ((0, stops[0]), (last, stops[-1]), (start, control.first())):
            kernel.set(**{key: position})
            readings = [f"{label}: {as_text(value)}" for label, value in kernel.readings.items()]
            assert box.evaluate(MOVE, [index, place]) == readings + [f"⚠ {x}" for x in kernel.notes]
    on_whole_pixels = f"#{name} .live-picture {{ position: fixed; top: 0; left: 0; z-index: 1 }}"
    picture = box.locator(".live-picture")
    lifted = explorers.add_style_tag(content=on_whole_pixels)
    drawn = blurred(picture.screenshot())
    lifted.evaluate("style => style.remove()")
    assert np.abs(drawn - blurred(kernel.image.value)).max() < 45


def test_most_explorers_are_drawn_in_the_browser_and_the_site_is_small(explorers, site):
    kinds = explorers.eval_on_selector_all(
        ".live", "all => all.map(x => JSON.parse(x.dataset.live))"
    )
    assert sum("call" in live for live in kinds) > 0.75 * len(explore.catalog())
    assert sum(path.stat().st_size for path in site.rglob("*") if path.is_file()) < 150e6


@pytest.mark.parametrize("lesson", lessons().values(), ids=lambda lesson: lesson.file)
def test_each_setting_that_the_prose_quotes_can_be_reached(explorers, lesson):
    listed = import_module(f"tests.course.{lesson.folder}.figures_in_prose")
    missing = []
    for name, quoted in getattr(listed, "POSITIONS", {}).items():
        stops = json.loads(explorers.get_attribute(f"#{name} .live", "data-live"))["stops"]
        controls = explore.explorer(name).controls
        for key, value in (pair for setting in quoted for pair in setting.items()):
            exact = controls[key].position(value, key)
            position = exact if isinstance(exact, str) else pytest.approx(exact, rel=0.01)
            if position in controls[key].stops() and position not in stops[key]:
                missing.append((name, key, value))
    assert missing == []


def sets_of_answers(problem):
    """All right; each part's first named mistake or a wrong option; and some that are neither."""
    right, wrong, odd = {}, {}, {}
    for count, part in enumerate(problem.parts):
        if part.options:
            right[part.label] = odd[part.label] = part.answer
            wrong[part.label] = next(letter for letter in part.options if letter != part.answer)
            continue
        exact, mistakes = Q(part.answer).magnitude, part.definition.mistakes
        slip = (
            wrong_result(mistakes[0], part.definition, problem.numbers) if mistakes else 2 * exact
        )
        right[part.label], wrong[part.label] = f"{exact:.5g} {part.unit}", f"{slip:.4g}"
        odd[part.label] = [f"{1000 * exact:.4g}".replace(".", ","), "3 mol", "dunno"][count % 3]
    return right, wrong, odd


def test_every_problem_has_the_kernels_question_verdicts_and_solution(site, browser, tmp_path):
    requests, expected = [], []
    for name in practice.catalog():
        form = ExerciseForm(tmp_path / "progress.json", name, 7)
        sheet = {"sheet": f"{name} {form.first.version} 7"}
        actions = [("check", answers) for answers in sets_of_answers(form.first)]
        for action, answers in [*actions, ("solution", {})]:
            form.path.unlink(missing_ok=True)
            view = form.act(action, sheet | answers)
            expected.append({"page": view.page, "regions": view.regions})
            call = {"call": "exercise", "arguments": {"name": name, "seed": 7}, "form": name}
            asked = {"ask": "act", "action": action, "values": sheet | answers, "progress": None}
            requests.append(json.dumps(call | asked))
    assert sum("This is what you get" in str(view) for view in expected) > 80
    with served(site) as server, visitor(browser, server, service_workers="block") as page:
        page.goto(f"{server.address}genindex.html")
        replies = page.evaluate(
            """async ([{python, abi}, requests]) => {
                const here = path => new URL('_static/live/' + path, location).href
                const files = {}
                for (const name in python) files[name] = here(python[name])
                const worker = new Worker(here('worker.js'), {type: 'module'}), replies = []
                for (const request of requests) {
                    worker.postMessage({files, abi, request})
                    replies.push(await new Promise(done => worker.onmessage = x => done(x.data)))
                }
                return replies
            }""",
            [settings(site), requests],
        )
    assert [reply["error"] for reply in replies if "error" in reply] == []
    for request, reply, view in zip(requests, replies, expected, strict=True):
        shown = json.loads(reply["reply"])["result"]
        assert {key: shown[key] for key in view} == view, request
