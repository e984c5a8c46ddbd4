"""An instructor's problem with each newer kind of given and part, and a student who answers it."""

import json
from pathlib import Path

from PIL import Image

from tests.classroom.assessment.students import write_class

PROBLEMS = r"""
from filtlib.practice import Between, Column, DataFile, Figure, Numeric, Readings, Template, Written

given = {
    "area": Between(20, 90, 1, "m2"),
    "test": Readings(flow=Column("Flow", [100, 200], "m3/h", scatter=0.1)),
    "photo": Figure("photo.png", alt="The filter"),
}
rate = Numeric(
    "velocity", "What is the last rate?", "m/h", lambda n: n.test.flow[1] / n.area,
    working="Divide.", tolerance=lambda n: n.area.m_as("m2") / 1000,
)
sketch = Written(
    "sketch", "Derive it for [[area]].", "Share the flow over [[area]].", guide="Two for units."
)
common = {"equation": "the rule of thumb", "parts": [rate, sketch]}
paper = Template(
    name="paper", title="On paper", statement="[[area]] [[test]] [[photo]]", given=given, **common
)
filed = Template(
    name="filed", title="With a file", statement="[[area]] [[test]] [[photo]] [[file]]",
    given=given | {"file": DataFile("flows.csv", lambda n: n.test)}, **common,
)
kept = Template(
    name="kept", title="Kept", equation="Darcy", keep_equation=True, parts=[
        Written("why", "Why?", "Because.", marks=1)
    ],
)
"""


def write_own(folder, size=3, problems=("filed",), more=""):
    (folder / "mine.py").write_text(PROBLEMS, "utf-8")
    Image.new("RGB", (40, 30), "teal").save(folder / "photo.png")
    plan = f'title = "Own"\nproblem_files = ["mine.py"]\nproblems = {list(problems)}\n{more}'
    write_class(folder, size, plan)


def save_form(key, student, answers, folder="in"):
    saved = {"format": "filtlib-answers", "version": 1, "assignment": key.public_id, "name": ""}
    saved |= {"student": key.token(student.id), "time": "2030-01-01T00:00:00+00:00"}
    text = json.dumps(saved | {"answers": answers})
    Path(folder, f"{student.stem}.txt").write_text(text, "utf-8")
