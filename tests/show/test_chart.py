"""A chart puts each value where its own numbers say, in SVG and PNG alike."""

import io
import itertools
import random
from xml.etree import ElementTree

import numpy as np
import pytest
from PIL import Image

from filtlib import InputError, Q
from filtlib.show import style
from filtlib.show.chart import Chart
from filtlib.show.chart_axes import Axis, axis_over, division, grid
from filtlib.show.chart_marks import Line, Note, Points, Span
from tests.course.shared.by_eye import Picture
from tests.places import python

TIME, HEAD = Axis("Time", 0, 10, "min"), Axis("Head", 2, 0, "m")


def seen(chart, errors=0):
    return Picture(chart.svg(), itertools.repeat(errors))


@pytest.mark.parametrize("log", [False, True])
def test_any_values_can_be_read_back_from_a_grid_that_a_phone_shows(log):
    draw = random.Random(log)
    for _ in range(40):
        low = 10 ** draw.uniform(-2, 1.5) * (1 if log else draw.choice([-1, 1]))
        high = low * 10 ** draw.uniform(0.7, 3) if log else low + 10 ** draw.uniform(-1, 3)
        axis = axis_over("y", [low, np.nan, high], "m", log=log)
        assert axis.start <= low < high <= axis.end
        picture = seen(Chart(TIME, axis, [Line([0, 10], [low, high])], alt="a"))
        picture.in_units("min", "m")
        assert np.diff(picture.y.rules).min() > 3
        for time, value in ((0, low), (10, high)):
            assert abs(picture.y_at(time) - value) < 0.04 * division(axis, value)


def test_half_a_division_is_what_the_picture_shows():
    axis = Axis("Size", 0.2, 2, "mm", log=True)
    assert division(axis, [0.25, 0.5, 1.23]) == pytest.approx([0.02, 0.05, 0.1])
    chart = Chart(axis, HEAD, [Line(Q([610, 610], "um"), [0, 2])], alt="a")
    assert seen(chart, 0.5).in_units("mm", "m").x_at(1) == pytest.approx(0.635, abs=5e-4)


def test_the_png_has_each_mark_where_the_svg_has_it():
    marks = [Line([0, 99], [1, 1.9], "$x_$"), Points([Q("90 s")], [Q("50 cm")])]
    chart = Chart(TIME, HEAD, marks, alt="a")
    picture = seen(chart).in_units("min", "m")
    pixels = np.asarray(Image.open(io.BytesIO(chart.png())).convert("RGB")) / 255
    red, blue = (abs(pixels - style.rgb(x)).max(axis=2) < 0.1 for x in (style.RED, style.BLUE))
    down, across = (np.argwhere(red).mean(axis=0) + 0.5) * 360 / pixels.shape[1]
    assert (picture.x.value(across), picture.y.value(down)) == pytest.approx((1.5, 0.5), abs=0.01)
    assert picture.x.value(np.argwhere(blue)[:, 1].max() / 2.5) == pytest.approx(10, abs=0.05)


def test_a_long_series_is_thinned_and_keeps_its_spike_and_its_gap():
    times, heads = np.linspace(0, 10, 100_000), np.ones(100_000)
    heads[31_234], heads[60_000:70_000] = 1.8, np.nan
    chart = Chart(TIME, HEAD, [Line(times, heads), Points(times, heads)], alt="a")
    picture = seen(chart).in_units("min", "m")
    before, after = picture.lines
    assert picture.y.value(before[:, 1].max()) == pytest.approx(1.8, abs=0.001)
    assert picture.x.value([before[-1, 0], after[0, 0]]) == pytest.approx([6, 7], abs=0.04)
    assert len(chart.svg()) < 20_000


def test_words_stay_text_and_lost_points_are_counted():
    words = '<a href="x">&\x07'
    marks = [Span(1, 2, words), Note(5, 1, words), Points([1, 11, 12], [1, 1, np.nan])]
    root = ElementTree.fromstring(Chart(TIME, HEAD, marks, alt=words).svg())
    texts = [x.text for x in root if x.text]
    assert [x.strip() for x in [*texts, root.get("aria-label")]].count(words[:-1]) == 3
    assert "Points off the scale: 1" in texts


@pytest.mark.parametrize("values", [[], [0, 0], [-3, -3], [np.nan], [1e-12, 3e-12], [1e9, 1e9 + 9]])
def test_odd_values_still_get_a_numbered_axis(values):
    assert 2 <= len(grid(axis_over("y", values))[0]) <= 11
    assert "nan" not in Chart("x", "y", [Points(values, values)], alt="a").svg()


@pytest.mark.parametrize(
    ("x", "mark", "words"),
    [
        (Axis("Size", 0, 1, log=True), Line([1], [1]), "above zero"),
        (TIME, Line([1, 2], [1]), "2 values of x, but 1 of y"),
        ("Time", Line(Q([1], "s"), [1]), "needs an `Axis`"),
        ("Time", Line([Q(1, "s")], [1]), "needs an `Axis`"),
        ("Passing", Line(Q([1], "%"), [1]), "needs an `Axis`"),
        (TIME, Line([1], [1], colour="blurple"), "#0072B2"),
    ],
)
def test_a_faulty_chart_says_why(x, mark, words):
    with pytest.raises(InputError, match=words):
        Chart(x, HEAD, [mark], alt="a").svg()


@pytest.mark.slow
def test_the_banks_figures_need_nothing_that_the_site_lacks():
    code = """import sys
sys.modules.update(dict.fromkeys(["matplotlib", "scipy", "PIL", "numpy.random"]))
from filtlib import practice
from filtlib.practice.bank import templates
for t in templates().values():
    if any(isinstance(x, practice.Figure) for x in t.given.values()):
        print("image/svg" in practice.problem(t).statement)
"""
    run = python("-c", code)
    assert run.stdout.split() == ["True"] * max(len(run.stdout.split()), 15), run.stderr
