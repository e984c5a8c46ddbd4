"""Quizzes, read back and marked as Moodle and Canvas would."""

import html
import json
import math
import re
import zipfile
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from filtlib import InputError, Q, classroom, practice
from filtlib.classroom.assessment import quiz_canvas, quiz_moodle
from filtlib.classroom.assessment.quiz_pools import Dealer
from filtlib.classroom.assessment.quiz_questions import Band
from filtlib.cli import main
from filtlib.practice import Part, bank, marking
from filtlib.practice.given_figures import DrawnFigure
from tests.classroom.assessment import canvas, moodle
from tests.classroom.assessment.students import contents

PLATFORMS = ["moodle", "canvas"]
AWKWARD = """a } b # c ~ d < e & f "g" 'h' {1:NUMERICAL:=5} {#1} (h) \\"""
FORMULA = r"\frac{a}{b} < \{c\} ~ \# d"
AS_MARKDOWN = AWKWARD.replace("\\", "\\\\")
OWN = f"""
from filtlib.practice import *
from filtlib.show.chart import Chart
from filtlib.show.chart_marks import Line

WORDS, FORMULA = {AS_MARKDOWN!r}, {f"${FORMULA}$"!r}
doubled = Mistake("doubled", f"with {{FORMULA}} and {{WORDS}}", advice=WORDS, factor=2)
line = Figure(lambda n: Chart("x", "y", [Line([0, 1], [0, 2])], alt="A line"))
awkward = Template(
    name="awkward", title="A/B <b> & }}", statement=f"{{FORMULA}} {{WORDS}}",
    parts=[
        Numeric("one", WORDS, "", lambda n: 3, mistakes=[doubled], working=WORDS, marks=1.5),
        Choice("two", "Which?", {{WORDS: WORDS, FORMULA: "~", "=5": "", "%100% &": "}}"}}),
    ],
)
square = Template(
    name="square", title="A square", statement="A square has a side of [[side]].",
    equation="its definition", given={{"side": Between(11, 99, 1, "um", symbol="s")}},
    parts=[
        Numeric("area", "What is its area?", "m2", lambda n: n.side**2),
        Numeric("count", "How many in 7 m²?", "", lambda n: 7 / n.area.m_as("m2"), working="7/A"),
        Numeric("corners", "How many corners has it?", "", lambda n: 4, tolerance=0, working="4"),
        Written("sketch", "Sketch it.", "Four equal sides.", guide="One mark a side."),
    ],
)
shown = Template(
    name="shown", title="Shown", statement="[[test]] [[line]] [[file]]",
    given={{
        "test": Readings(time=Column("Time", [1, 2], "h")),
        "line": line,
        "file": DataFile("my test.csv", lambda n: n.test),
    }},
    parts=[Choice("which", "Which?", {{"This: [[line]]": "", "None": ""}})],
)
few = Template(
    name="few", title="Few", statement="Take [[x]].", given={{"x": OneOf([1, 2, 3, 4, 5])}},
    parts=[
        Numeric("y", "Double it.", "", lambda n: 2 * n.x, working="2x"),
        Numeric("z", "Add one.", "", lambda n: n.y + 1, working="y + 1"),
    ],
)
near = Template(
    name="near", title="Near", statement="Take [[x]].", given={{"x": OneOf([1, 1.01, 2, 3])}},
    parts=[
        Numeric("y", "Square it.", "", lambda n: n.x**2, working="x²", mistakes=[
            Mistake("not squared", "without squaring", answer=lambda n: n.x),
            Mistake("a hair", "with a hair more", factor=1.001),
        ]),
    ],
)
"""


def write_plan(folder, problems, more=""):
    (folder / "mine.py").write_text(OWN, "utf-8")
    own = 'problem_files = ["mine.py"]' * (not set(problems) <= bank.templates().keys())
    lines = ['title = "Quiz 1/2 <i>"', f"problems = {json.dumps(problems)}", own, more]
    (folder / "plan.toml").write_text("\n".join(lines), "utf-8")
    return folder / "plan.toml"


def pools_in(file):
    """The variants of each pool by its label, and each pool's marks."""
    if file.suffix == ".xml":
        named = {path[1]: x for path, x in moodle.read_quiz(file.read_bytes()).items() if path[1:]}
        marks = [float(re.search(r"\(([\d.]+) marks?\)$", name)[1]) for name in named]
    else:
        groups = canvas.read_quiz(file.read_bytes())[1]
        named, marks = {k: x[1] for k, x in groups.items()}, [x[0] for x in groups.values()]
    labels = [name.partition(".")[0] for name in named]
    return dict(zip(labels, named.values(), strict=True)), dict(zip(labels, marks, strict=True))


def export(folder, platform, problems, variants=1, more=""):
    plan = write_plan(folder, problems, more)
    made = classroom.quiz(plan, platform=platform, out=folder / "quiz", variants=variants)
    return *pools_in(made.file), str(made)


def seen(text):
    return " ".join(html.unescape(re.sub("<[^>]*>", "", text)).split())


def boxes(question):
    return getattr(question, "gaps", [question] * (question.kind != "essay"))


def options(box):
    return [way[0] for way in box.ways] if hasattr(box, "ways") else list(box.options)


def typed(question, value, figures=4):
    """A value as a student types it who does what the question says."""
    found = re.search(r"(multiply|divide) it by \\\(10\^\{(\d+)\}", seen(question.text))
    power = int(found[2]) * (1 if found[1] == "multiply" else -1) if found else 0
    return f"{value * 10.0**power:.{figures}g}"


def letters(markdown):
    return re.sub(r"[\W_]", "", markdown)


@pytest.fixture(scope="module")
def once():
    """Pictures and solutions are dear, so here each is made for one draw, and serves for all."""
    made = {}

    def only_once(make, definition):
        def remembered(item):
            if (known_by := id(getattr(item, definition))) not in made:
                made[known_by] = make(item)
            return made[known_by]

        return remembered

    return only_once


@pytest.fixture(scope="module", params=PLATFORMS)
def whole_bank(request, tmp_path_factory, once):
    """Each question as it was read back, with the problem and the parts that it was made from."""
    folder, drawn, deal = tmp_path_factory.mktemp("quiz é"), {}, Dealer.pools

    def watched(*arguments):
        for pool in deal(*arguments):
            drawn[pool.label] = pool.variants[0].problem
            yield pool

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Dealer, "pools", watched)
        patch.setattr(DrawnFigure, "png", once(DrawnFigure.png, "_figure"))
        patch.setattr(Part, "solution", property(once(Part.solution.fget, "definition")))
        pools, marks, notes = export(folder, request.param, list(bank.templates()))
    cases = []
    for label, [question] in pools.items():
        wanted = label.lstrip("0123456789")
        parts = [part for part in drawn[label].parts if part.label in wanted or not wanted]
        cases.append((question, drawn[label], parts, marks[label]))
    return cases, notes


def marked_boxes(whole_bank):
    for question, problem, parts, _ in whole_bank[0]:
        if question.kind != "essay":
            for box, part in zip(boxes(question), parts, strict=True):
                yield question, box, problem, part


@pytest.mark.slow
class TestTheWholeBank:
    def test_every_part_is_there_once_with_its_marks_figures_and_solution(self, whole_bank):
        cases, notes = whole_bank
        found = [(problem.name, part.name) for _, problem, parts, _ in cases for part in parts]
        templates = bank.templates().values()
        assert sorted(found) == sorted((t.name, part.name) for t in templates for part in t.parts)
        for question, problem, parts, marks in cases:
            assert marks == sum(part.marks for part in parts) and seen(question.solution)
            assert "$" not in question.text + question.solution and "[[" not in question.text
            if weights := [gap.weight for gap in getattr(question, "gaps", [])]:
                shares = [marks * weight / sum(weights) for weight in weights]
                assert shares == pytest.approx([part.marks for part in parts])
            if question.kind == "essay":
                assert parts[-1].is_written and "essay question" in notes
            figures = [x for x in problem.given.values() if isinstance(x, DrawnFigure)]
            pictures = [x for x in question.files.values() if x.startswith(b"\x89PNG")]
            assert len(pictures) >= sum(x.address in problem.statement for x in figures)
        assert sum(bool(case[0].files) for case in cases) >= 10

    def test_the_right_number_earns_its_marks_and_the_band_is_that_of_grade(self, whole_bank):
        for question, box, problem, part in marked_boxes(whole_bank):
            if not part.options:
                right = Q(part.answer).magnitude
                assert box.mark(typed(question, right))[0] == 1, (problem.name, part.name)
                for side in (-1.02, -0.9, 0.9, 1.02):
                    text = typed(question, right * (1 + side * part.tolerance), 9)
                    # Canvas marks what its box has rounded.
                    held = round(float(text), 4) if box is question else float(text)
                    error = abs(held / float(typed(question, right, 15)) - 1)
                    is_right = error <= part.tolerance + 1e-9
                    assert box.mark(text)[0] == is_right, (problem.name, part.name, side)

    def test_no_named_mistake_earns_any_and_each_is_named(self, whole_bank):
        count = 0
        for question, box, problem, part in marked_boxes(whole_bank):
            for mistake in getattr(part.definition, "mistakes", ()):
                wrong = marking.wrong_result(mistake, part.definition, problem.numbers)
                if math.isfinite(wrong):
                    count += 1
                    assert box.mark(typed(question, wrong))[0] == 0, (problem.name, mistake.name)
                    words = seen(box.mark(typed(question, wrong, 12))[1])
                    opening = letters(re.split(r"[$\[]", mistake.phrase)[0])
                    assert opening in letters(words) or "others fit too" in words, problem.name
        assert count > 600

    def test_only_the_right_option_earns_its_marks(self, whole_bank):
        for _, box, problem, part in marked_boxes(whole_bank):
            if part.options:
                listed = dict(zip(part.options, options(box), strict=True))
                assert [x for x, text in listed.items() if box.mark(text)[0]] == [part.answer]
                for letter, text in listed.items():
                    assert letters(seen(text)) == letters(part.options[letter]), problem.name
                    assert not seen(box.mark(text)[1]).startswith(f"Not {letter}.")


@pytest.mark.parametrize("platform", PLATFORMS)
def test_latex_and_awkward_characters_survive_everywhere(tmp_path, platform):
    pools, marks, _ = export(tmp_path, platform, ["awkward"])
    questions = [question for [question] in pools.values()]
    number, choice = (box for question in questions for box in boxes(question))
    formula = rf"\({FORMULA}\)"
    assert seen(questions[0].text).startswith(f"A/B <b> & }} {formula} {AWKWARD} (a)")
    assert AWKWARD in seen(questions[0].solution) and sum(marks.values()) == 2.5
    earned, words = number.mark("6")
    assert earned == 0 and seen(words).endswith(f"and {AWKWARD}. {AWKWARD}")
    assert (formula if platform == "canvas" else "(a/b) < {c}") in seen(words)
    outcomes = {seen(x): (choice.mark(x)[0], seen(choice.mark(x)[1])) for x in options(choice)}
    assert outcomes == {
        AWKWARD: (1, f"Correct. {AWKWARD}"),
        formula: (0, "No. ~"),
        "=5": (0, "No."),
        "%100% &": (0, "No. }"),
    }


@settings(max_examples=80, derandomize=True, deadline=None)
@given(st.lists(st.sampled_from([*"{}#~&\\<=%:1a;", "&amp;", "MC"]), min_size=1).map("".join))
def test_any_text_comes_back_from_a_gap(text):
    inside = quiz_moodle._in_gap(html.escape(text))
    _, [gap] = moodle.read_cloze(f"{{1:MULTICHOICE_V:={inside}#{inside}~%0%other}}")
    assert [seen(gap.ways[0][0]), seen(gap.ways[0][2])] == [text, text]


@pytest.mark.parametrize(
    "gap",
    [
        "{1:NUMERICAL:=5:0.1#Right",
        "{1:NUMERICAL:=5:0.1#Ends on \\}",
        "{1:NUMERICAL:=5:0.1#A bare } here~%0%*#No}",
        "{1:NUMERICAL:=5:0.1#About ~5}",
        "{1:NUMERICAL:=5 m:0.1}",
        "{1:NUMERICAL:%0%5:0.1}",
        "{1.5:NUMERICAL:=5:0.1}",
        "{1:NUMERIC:=5:0.1}",
        "{1:MULTICHOICE_V:=Alone}",
        "{1:MULTICHOICE_V:=A~=B}",
    ],
)
def test_the_parser_rejects_a_malformed_gap(gap):
    with pytest.raises(moodle.Malformed):
        moodle.read_cloze(gap)


def test_the_canvas_parser_rejects_a_band_for_a_mistake(tmp_path):
    export(tmp_path, "canvas", ["first-filter"])
    band = b"<respcondition><vargte>1.0000</vargte><varlte>2.0000</varlte></respcondition>"
    with (
        zipfile.ZipFile(tmp_path / "quiz/canvas.zip") as sound,
        zipfile.ZipFile(tmp_path / "bad.zip", "w") as bad,
    ):
        for name in sound.namelist():
            bad.writestr(name, sound.read(name).replace(b"</outcomes>", b"</outcomes>" + band))
    with pytest.raises(moodle.Malformed, match="just one right answer"):
        canvas.read_quiz((tmp_path / "bad.zip").read_bytes())


@settings(max_examples=80, derandomize=True, deadline=None)
@given(
    st.floats(1, 10), st.integers(-20, 20), st.sampled_from([-1, 1]), st.sampled_from([1e-5, 0.02])
)
def test_any_answer_can_be_typed_in_four_decimals(digits, exponent, sign, tolerance):
    value = sign * digits * 10.0**exponent
    band = Band(value, tolerance * abs(value))
    power = quiz_canvas._power([band])
    low, high = map(float, quiz_canvas._limits(band, power))
    scaled = value / 10.0**power
    assert low <= round(scaled, 4) <= high and 0.01 <= abs(scaled) < 1e6
    assert high - low == pytest.approx(2 * tolerance * abs(scaled), abs=2.1e-4)


def side_of(question):
    return float(re.search(r"side of (\d+)", question.text)[1]) * 1e-6


@pytest.mark.parametrize("platform", PLATFORMS)
def test_each_variant_is_marked_on_the_numbers_that_it_shows(tmp_path, platform):
    pools, marks, notes = export(tmp_path, platform, ["square"], 6, "show_equations = false")
    assert marks == {"1d": 4} | (
        {"1abc": 6} if platform == "moodle" else {"1a": 2, "1b": 2, "1c": 2}
    )
    for label, questions in pools.items():
        assert len({side_of(question) for question in questions}) == 6
        for question in questions:
            area = side_of(question) ** 2
            right = [{"a": area, "b": 7 / area, "c": 4}[x] for x in label[1:] if x != "d"]
            for box, value in zip(boxes(question), right, strict=True):
                earned = [box.mark(typed(question, x * value))[0] for x in (1, 0, 1.03)]
                assert earned == [1, 0, 0]
            assert "Use " not in question.text
    essay = pools["1d"][0]
    assert essay.kind == "essay" and "One mark a side" in essay.solution
    assert "1d is an essay question" in notes


def test_a_part_that_stands_alone_states_earlier_answers_but_gives_none_away(tmp_path):
    pools, *_ = export(tmp_path, "canvas", ["square"], 8)
    raised = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
    for question in pools["1b"]:
        stated = re.search(r"its area\? Take the answer as (\S+) m²", seen(question.text))[1]
        area = float(stated.replace("×10", "e").translate(raised))
        assert area == pytest.approx(side_of(question) ** 2, rel=1e-3, abs=0)
        assert "Use its definition" in question.text
    assert [side_of(x) for x in pools["1a"]] != [side_of(x) for x in pools["1b"]]
    # Every square has four corners.
    assert "corners has it? This part is not marked here" in seen(pools["1d"][0].text)


def test_an_earlier_answer_with_few_values_is_stated_to_nobody(tmp_path):
    """One student in five would be dealt the same number twice."""
    pools, *_ = export(tmp_path, "canvas", ["few"], 5)
    assert [seen(x.text).count("not marked here") for x in pools["1b"]] == [1] * 5


@pytest.mark.slow
@pytest.mark.parametrize("platform", PLATFORMS)
def test_tables_figures_and_data_files_go_with_the_question(tmp_path, platform):
    pools, *_ = export(tmp_path, platform, ["shown"])
    [question] = pools["1"]
    assert question.files["my test.csv"].decode("utf-8-sig").split() == ["Time", "(h)", "1", "2"]
    assert question.files["figure-1.png"].startswith(b"\x89PNG")
    assert "Time (h) 1 2" in seen(question.text) and 'alt="A line"' in question.text
    if platform == "moodle":
        [right] = [way[0] for way in question.gaps[0].ways if way[1]]
        assert f"{right}This:" in seen(question.text)


def test_a_mistake_that_would_pass_is_drawn_around_or_else_named(tmp_path):
    pools, _, notes = export(tmp_path, "moodle", ["near"], 5)
    assert sorted(re.search(r"Take (\S+)\.<", x.text)[1] for x in pools["1"]) == ["2", "3"]
    assert "1 has only 2 variants" in notes and "with grade: a hair." in notes


@pytest.mark.parametrize("platform", PLATFORMS)
def test_an_exams_settings_are_kept_or_spoken_of(tmp_path, platform):
    more = 'multiple_choice = ["clean-bed"]\nminutes = 40\nrequire_units = true\n'
    pools, _, notes = export(tmp_path, platform, ["clean-bed"], 2, more + 'instructions = "$x$"')
    box = boxes(next(iter(pools.values()))[0])[0]
    outcomes = sorted(box.mark(option) for option in options(box))
    assert [earned for earned, _ in outcomes] == [0, 0, 0, 1]
    assert "This is what you get" in outcomes[0][1] and "require_units has no effect" in notes
    if platform == "canvas":
        about, _ = canvas.read_quiz((tmp_path / "quiz/canvas.zip").read_bytes())
        assert (about["title"], about["time_limit"]) == ("Quiz 1/2 <i>", "40")
        assert (seen(about["description"]), float(about["points_possible"])) == (r"\(x\)", 4)
    else:
        top, *_ = moodle.read_quiz((tmp_path / "quiz/moodle.xml").read_bytes()).items()
        assert top[0][0].startswith("Quiz 1∕2 <i>") and seen(top[1][0].text) == r"\(x\)"
        assert "40 minutes" in notes


def identity(file):
    if file.suffix == ".xml":
        return next(iter(moodle.read_quiz(file.read_bytes())))
    return canvas.read_quiz(file.read_bytes())[0]["ident"]


@pytest.mark.parametrize(("platform", "name"), [("moodle", "moodle.xml"), ("canvas", "canvas.zip")])
def test_a_quiz_in_use_is_never_changed_and_its_numbers_are_secret(folder, capsys, platform, name):
    write_plan(folder, ["first-filter"])
    command, file = ["quiz", "plan.toml", "--for", platform, "--out"], Path("quiz", name)

    def texts(path):
        return [question.text for question in next(iter(pools_in(path)[0].values()))]

    assert main([*command, "quiz", "--variants=3"]) == 0
    assert "follow-through" in capsys.readouterr().out
    before, first, known_by = contents("quiz"), texts(file), identity(file)
    assert main([*command, "quiz", "--variants=3"]) == 0
    assert main([*command, "quiz", "--variants=4"]) == 1
    said = capsys.readouterr()
    assert "is up to date" in said.out and "may be in use" in said.err
    assert contents("quiz") == before
    file.unlink()
    assert main([*command, "quiz", "--variants=4"]) == 0
    assert texts(file)[:3] == first and identity(file) != known_by
    assert main([*command, "other", "--variants=3"]) == 0
    assert texts(Path("other", name)) != first
    statements = [practice.problem("first-filter", seed).statement for seed in range(1, 4)]
    assert not all(seen(x) in seen(y) for x, y in zip(statements, first, strict=True))


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"platform": "blackboard"}, "'moodle', 'canvas'"),
        ({"platform": "moodle", "variants": 0}, "from 1 to 200"),
        ({"platform": "moodle", "variants": 2.5}, "from 1 to 200"),
    ],
)
def test_a_bad_request_is_refused_and_writes_nothing(tmp_path, options, words):
    with pytest.raises(InputError, match=words):
        classroom.quiz("week1", out=tmp_path / "quiz", **options)
    assert not (tmp_path / "quiz").exists()
