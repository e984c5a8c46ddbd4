"""Tables, figures and files as givens."""

import base64
import io
import re
import shutil
from statistics import mean, stdev

import numpy as np
import pytest
from PIL import Image

from filtlib import InputError, practice
from filtlib.practice.given_figures import Figure, keep_pictures
from filtlib.practice.given_tables import Column, DataFile, Readings
from filtlib.practice.givens import as_drawn
from filtlib.show.chart import Axis, Chart, Line, Points
from filtlib.show.webpage import from_markdown

TEST = Readings(
    volume=Column("Volume | $V$", [1, 2, 4], "L"),
    time=Column("Time", lambda n: n.volume / n.flow, "s", scatter=0.02, step=0.1),
)
AWKWARD = 'Costs $5 or $x$, <b>"a"</b> [1] & \\ *so*\n\non'


def drawn(statement="Look: [[it]] and so on.", seed=1, **given):
    given = {"flow": practice.Fixed(6, "L/min"), **given}
    part = practice.Numeric("twice", "Twice it?", "L/min", lambda n: 2 * n.flow)
    template = practice.Template(
        name="x", title="X", statement=statement, given=given, parts=[part]
    )
    return practice.problem(template, seed)


def graph(n):
    marks = [kind(n.test.volume, n.test.time, "Run 1") for kind in (Line, Points)]
    return Chart(Axis("V", 0, 5000, "mL"), Axis("t", 0, 50, "s"), marks, alt=AWKWARD)


def embedded_in(page):
    return base64.b64decode(re.search(r'base64,([^"]+)"', page)[1])


def test_a_formula_gets_just_what_the_table_shows():
    problem = drawn(it=TEST)
    cells = re.findall(r"<td[^>]*>(.*?)</td>", from_markdown(problem.statement))
    assert cells[::2] == ["1", "2", "4"] and all(re.fullmatch(r"\d+\.\d", x) for x in cells[1::2])
    assert [float(x) for x in cells[1::2]] == list(problem.numbers.it.time.m_as("s"))
    assert "Volume | <math" in from_markdown(problem.statement)


def test_scatter_is_seeded_unbiased_and_of_the_stated_size():
    table = Readings(x=Column("x", [50] * 2000, scatter=0.02, figures=6))
    one, same, other = (drawn(seed=seed, it=table).numbers.it.x for seed in (1, 1, 2))
    assert list(one) == list(same) and abs(np.corrcoef(one, other)[0, 1]) < 0.1
    assert mean(one) == pytest.approx(50, abs=0.07) and stdev(one) == pytest.approx(1, rel=0.06)


def test_a_file_holds_the_table_with_its_signs_and_no_formula():
    table = Readings(a=Column("Tap", ["=A", "B"]), b=Column("Head", [-0.25, 1e-5], "m"))
    page = from_markdown(drawn(test=table, it=DataFile("my taps.csv", lambda n: n.test)).statement)
    assert '<a download="my taps.csv"' in page
    assert embedded_in(page).decode("utf-8-sig").split() == [
        "Tap,Head",
        "(m)",
        "'=A,-0.25",
        "B,0.00001",
    ]


def test_a_chart_keeps_its_words_as_text_and_folds_its_values():
    page = from_markdown(drawn(test=TEST, it=Figure(graph, values=True)).statement)
    alt = re.search(r' alt="([^"]*)"', page)[1]
    assert type(page)(alt).unescape() == " ".join(AWKWARD.split()) and "<b>" not in page
    assert embedded_in(page).startswith(b"<svg") and "<p><details" not in page
    assert page.count("<table") == 1
    assert re.search(r"<details.*V \(mL\).*>4000<.*</details>\s*<p>and so on", page, re.S)


@pytest.mark.parametrize(
    "text",
    [
        '<img src="a.png" alt="" width="1" style="max-width:100%;height:auto">',
        '<a download="a.html" href="data:text/csv;base64,AA">a</a>',
        '<details class="values"><summary>a</summary>\n<zz>\n</details>',
    ],
)
def test_other_html_stays_text(text):
    assert not re.search("<(img|a|zz)", from_markdown(text))


def test_a_price_does_not_make_mathematics_of_what_follows():
    page = from_markdown(drawn("For $5, [[flow]]: [[it]] So $Q = [[flow]]$.", it=TEST).statement)
    assert "For $5, 6\N{NO-BREAK SPACE}L/min" in page and "<table" in page and "\\" not in page
    for text, words in (("$[[it]]$", "outside any"), ("[[ti]]", "names no given")):
        with pytest.raises(InputError, match=words):
            from_markdown(drawn(text, it=TEST).statement)


def test_a_digest_follows_the_readings_and_not_the_picture():
    def digest(seed=1, heading="t", draw=graph):
        file = DataFile("a.csv", lambda n: f"{heading}\n{n.test.time[0].magnitude}")
        given = drawn(seed=seed, test=TEST, file=file, it=Figure(draw)).given
        return [as_drawn(given[name]) for name in ("test", "file", "it")]

    assert digest() == digest(heading="time (s)", draw=lambda n: 1 / 0)
    assert [a == b for a, b in zip(digest(), digest(2), strict=True)] == [False, False, True]


def test_a_matplotlib_figure_is_embedded_and_closed():
    from matplotlib import pyplot

    def plot(n):
        return pyplot.subplots(figsize=(2, 1))[1]

    before = pyplot.get_fignums()
    figure = drawn(it=Figure(plot, alt="At [[flow]]")).given["it"]
    assert figure.alt == "At 6 L/min" and figure.png().startswith(b"\x89PNG")
    assert figure.address.startswith("data:image/png") and pyplot.get_fignums() == before


OWN = """from filtlib import practice
from filtlib.practice.given_figures import Figure
mine = practice.Template(name="mine", title="Mine", statement="[[bed]]",
    given={"bed": Figure("art/bed.png", alt="A bed")},
    parts=[practice.Numeric("x", "How many?", "", lambda n: 2)])
"""


def test_a_picture_file_goes_with_a_copy_of_its_problem(tmp_path):
    (tmp_path / "own/art").mkdir(parents=True)
    Image.new("RGBA", (3000, 1500)).save(tmp_path / "own/art/bed.png")
    file, copy = tmp_path / "own/mine.py", tmp_path / "mine-1.py"
    for path in (file, copy):
        path.write_text(OWN, "utf-8")
    alone = practice.problem(practice.load_problems(copy)["mine"])
    assert alone.check(a=2).correct
    with pytest.raises(InputError, match="no picture .*bed.png"):
        from_markdown(alone.statement)
    keep_pictures([practice.load_problems(file)["mine"].given], file, copy)
    shutil.rmtree(tmp_path / "own")
    shown = Image.open(io.BytesIO(embedded_in(alone.statement)))
    assert shown.size == (1200, 600) and shown.convert("RGB").getpixel((5, 5)) == (255, 255, 255)


def test_a_photograph_is_turned_upright_and_a_damaged_one_is_refused(tmp_path):
    turned = Image.Exif()
    turned[0x0112] = 6
    Image.new("RGB", (40, 20)).save(path := tmp_path / "a.jpg", exif=turned)
    figure = drawn(it=Figure(path, alt="A")).given["it"]
    assert figure.address.startswith("data:image/jpeg")
    assert Image.open(io.BytesIO(figure.png()), formats=["PNG"]).size == (20, 40)
    for content in (path.read_bytes()[:200], b"<svg/>", b""):
        path.write_bytes(content)
        with pytest.raises(InputError, match="not a whole PNG or JPEG"):
            from_markdown(drawn(it=Figure(path, alt="A")).statement)


@pytest.mark.parametrize(
    ("make", "words"),
    [
        (lambda: Readings(a=Column("a", [1]), b=Column("b", [1, 2])), "a has 1, b has 2"),
        (lambda: Readings(a=Column("a", lambda n: n.flow, "L/s")), "needs a list"),
        (lambda: Readings(a=Column("a", [1], scatter=2)), "For 2%, write 0.02"),
        (lambda: Readings(a=[1, 2]), "Write Readings"),
        (lambda: DataFile("../a.csv", str), "no folder"),
        (lambda: DataFile("a.csv", lambda n: 3), "text or bytes"),
        (lambda: Figure(lambda n: None, alt="A"), "must return a Chart"),
        (lambda: Figure(lambda n: Chart("x", "y", [], alt=" ")), "needs alt"),
    ],
)
def test_a_faulty_given_says_what_to_write(make, words):
    with pytest.raises(InputError, match=words):
        from_markdown(drawn(it=make()).statement)
