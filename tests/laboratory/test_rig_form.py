"""A rig as a student works it, without a browser."""

import base64
import json
import random
import re

import pytest

from filtlib import InputError, laboratory
from filtlib.laboratory.rigs.form import RIGS, RigForm
from tests.places import python


class Student:
    """Sends what the page's boxes hold with each action, as a browser does."""

    def __init__(self, folder, name="packed-column", seed=1):
        self.form, self.view, self.boxes = RigForm(folder, name, seed), None, {}
        self.do("show")

    def do(self, *actions, **boxes):
        self.boxes |= {name: str(text) for name, text in boxes.items()}
        for action in actions:
            before, self.view = self.view, self.form.act(action, self.boxes)
            if before is None or before.page != self.view.page:
                sheet = re.findall(r'name="sheet" value="(.*?)"', self.view.page)
                self.boxes = self.view.values | {"sheet": "".join(sheet)}
        return " ".join(self.view.regions.values())

    def measure(self, *settings):
        for setting in settings:
            self.do("wait 120", "read", valve=setting)

    def file(self):
        self.do("download")
        return base64.b64decode(self.view.download.content).decode("utf-8-sig")


def test_readings_answers_and_verdict_survive_a_restart(tmp_path):
    student = Student(tmp_path)
    assert not list(tmp_path.iterdir())
    student.measure(*range(30, 101, 10))
    assert "well run" in student.do("check", conductivity="15.3 mm/s")
    later = Student(tmp_path)
    assert later.view == student.view and later.boxes["valve"] == "100"
    assert later.file() == student.file() and "SIMULATED" in later.file()
    assert "No readings" in Student(tmp_path, seed=2).do("wait 10")
    assert Student(tmp_path).file() == student.file()


def test_the_truth_is_told_only_beside_an_answer_and_a_stale_verdict_goes(tmp_path):
    student = Student(tmp_path)
    assert "no readings yet" in student.do("check", conductivity="15")
    student.measure(*range(30, 101, 10))
    told = student.do("check", permeability="3 kg")
    assert told.count(">True<") == 1 and "wrong kind of unit" in told
    assert ">True<" in student.do("wait 10")
    assert ">True<" not in student.do("read")
    assert ">True<" in student.do("check") and ">True<" not in student.do("type", conductivity=1)


@pytest.mark.parametrize("verb", ["again", "another"])
def test_nothing_is_cleared_without_asking(tmp_path, verb):
    student, other_window = Student(tmp_path), Student(tmp_path)
    student.measure(40, 60)
    before = student.file()
    assert "clears your answers and 2 readings" in student.do(verb)
    assert "clears" not in student.do("keep") and student.file() == before
    assert "No readings" in student.do(verb, f"yes {verb}")
    student.measure(40, 60)
    after = student.file()
    assert after != before
    assert (after.split("Flow")[0] == before.split("Flow")[0]) == (verb == "again")
    assert "another window" in other_window.do(f"yes {verb}") and student.file() == after


def test_a_refused_reading_says_why(tmp_path):
    leaf = Student(tmp_path, "leaf-filter")
    assert "Open the tap first" in leaf.do("read")
    assert "Set the vacuum first" in leaf.do("start")
    assert "that reading already" in leaf.do("wait 120", "start", "read", valve=80)
    assert "no reading to cross out" in leaf.do("cross-out")
    assert "1 reading" in leaf.do("wait 10", "read", "cross-out")
    assert "off the scale, so it was not noted" in leaf.do(*["wait 120"] * 10, "read")
    assert "give no result yet" in leaf.do("check", cake_resistance=1)
    assert "Pressure difference (kPa),80" in leaf.file()


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("{", "damaged"),
        ('{"format": "filtlib-rig", "version": 1, "seeds": []}', "damaged"),
        ('{"format": "filtlib-rig", "version": 1, "seeds": {"1": {"run": {}}}}', "damaged"),
        ('{"format": "filtlib-rig", "version": 2}', "newer"),
    ],
)
def test_a_file_that_cannot_be_read_is_left_alone(tmp_path, content, words):
    path = tmp_path / "packed-column.json"
    path.write_text(content, "utf-8")
    assert words in Student(tmp_path).do("wait 10") and path.read_text("utf-8") == content


def test_a_file_of_version_1_opens(tmp_path):
    reading = {"row": [0, 0], "clock": 120, "setting": 50, "lag": 0}
    run = {"number": 2, "clock": 130, "setting": 50, "levels": {"pressure": 50.0}, "started": 120}
    run |= {"pressure": 50, "changed": None, "driven": 500.0, "readings": [reading]}
    bench = {"run": run, "specimen": 3, "answers": {"cake_resistance": "1e11"}, "is_judged": False}
    record = {"format": "filtlib-rig", "version": 1, "seeds": {"1": bench}}
    (tmp_path / "leaf-filter.json").write_text(json.dumps(record), "utf-8")
    student = Student(tmp_path, "leaf-filter")
    assert "specimen 3" in student.view.page and student.boxes["cake_resistance"] == "1e11"
    assert "2 readings" in student.do("read") and "\n0,0\r\n10," in student.file()


@pytest.mark.slow
@pytest.mark.parametrize("name", RIGS)
def test_no_careless_sequence_breaks_a_rig_and_typing_stays_text(tmp_path, name):
    draw, student, kind = random.Random(name), Student(tmp_path, name, "<i>/.."), RIGS[name]
    actions = [f"wait {x}" for x in kind.waits] + ["read", "read", "read", "start", "check"]
    actions += ["check", "cross-out", "download", "wait 1e9", "yes"]
    for step in range(90):
        boxes = {key: draw.choice(["0", "1e300", "-2", "<i>", "5"]) for key in kind.constants}
        boxes["law"] = draw.choice(["<i>", "cake"])
        if draw.random() < 0.4:
            boxes["valve"] = draw.choice([*range(0, 81, 10), "nan"])
        told = student.do(draw.choice(actions) if step % 30 else "yes another", **boxes)
        assert not re.search(r"<i>(?!The )|\bnan\b|NaN", told + student.view.page)
        assert not student.view.download or re.fullmatch(r"[\w-]+\.csv", student.view.download.name)


def test_a_wrong_name_or_seed_is_refused():
    with pytest.raises(InputError, match="'leaf-filter'"):
        laboratory.rig("leaf")
    with pytest.raises(InputError, match="whole number"):
        laboratory.rig("leaf-filter", seed=1.5)


@pytest.mark.slow
def test_a_rig_needs_nothing_that_the_site_lacks(tmp_path):
    script = """
import sys
sys.modules.update(dict.fromkeys(["scipy", "matplotlib", "pandas", "ipywidgets", "numpy.random"]))
from filtlib.laboratory.rigs import drawing, form, procedures, verdict
for kind in form.RIGS.values():
    rig = kind(1)
    run = procedures.careful_run(rig)
    assert drawing.apparatus(rig, run) and drawing.plot(rig, run)
    assert verdict.judge(rig, run, dict.fromkeys(rig.constants, "1")).findings
"""
    run = python("-c", script)
    assert run.returncode == 0, run.stderr
