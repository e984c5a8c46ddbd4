import csv
import json
import shutil
import warnings
from pathlib import Path

import nbformat
import pytest

from filtlib import InputError, Q, classroom
from tests.classroom.assessment.nbgrader_course import nbgrader, release, submit
from tests.classroom.assessment.students import PLAN, write_class
from tests.places import ROOT

pytestmark = pytest.mark.slow
WRITTEN = """from filtlib.practice import Template, Written
why = Template(name="why", title="Why", parts=[Written("why", "Why?", "The pores are small.")])
"""


def test_real_nbgrader_gives_the_right_scores(tmp_path):
    api = pytest.importorskip("nbgrader.api")
    plan = PLAN.replace('"]', '", "pump-power"]') + 'problem_files = ["own_problem.py"]'
    plan = plan.replace('"pump-power"]', '"pump-power", "why"]').replace('.py"]', '.py", "why.py"]')
    (tmp_path / "why.py").write_text(WRITTEN, "utf-8")
    write_class(tmp_path, 0, plan)
    own = shutil.copy(ROOT / "data/assignments/own_problem.py", tmp_path)
    right = release(tmp_path)
    Path(own).unlink()
    source = (tmp_path / "source/hw1/homework.ipynb").read_text(encoding="utf-8")
    assert tmp_path.name not in source and json.loads(source)["metadata"]["filtlib"]["version"] == 1
    released = (tmp_path / "release/hw1/homework.ipynb").read_text(encoding="utf-8")
    assert right["1a"] not in released and "practice.problem" not in released
    assert "n.efficiency" not in released and "The pores" not in released
    submit(tmp_path, "right", right)
    submit(tmp_path, "carried", right | {x: f"{Q(right[x]) * 2:.4g}" for x in ("1a", "1b")})
    submit(tmp_path, "blank", {})
    nbgrader(tmp_path, "autograde", "hw1")
    nbgrader(tmp_path, "export")
    with (tmp_path / "grades.csv").open(encoding="utf-8") as file:
        scores = {row["student_id"]: float(row["score"]) for row in csv.DictReader(file)}
    assert scores == {"right": 12, "carried": 10, "blank": 0}
    # A written part that was left blank may have come on paper.
    with api.Gradebook(f"sqlite:///{tmp_path / 'gradebook.db'}") as book:
        handed_in = book.find_submission("hw1", "right")
        assert handed_in.needs_manual_grade and handed_in.max_score == 16
    write_class(tmp_path, 0)
    with pytest.raises(InputError, match="exists already"):
        classroom.export_nbgrader(tmp_path / "homework.toml", out=tmp_path / "source/hw1")


WARNS = """from filtlib import granular
from filtlib.practice import Fixed, Numeric, Template
mine = Template(name="mine", title="Mine", lesson=1, given={"diameter": Fixed(0.5, "m")}, parts=[
    Numeric("S", "S?", "1/m", lambda n: granular.specific_surface(diameter=n.diameter), hints=[])
])
"""


@pytest.mark.filterwarnings("ignore::filtlib.RangeWarning")
def test_a_model_that_warns_leaves_stderr_clean_for_nbgrader(folder):
    (folder / "mine.py").write_text(WARNS, "utf-8")
    write_class(folder, 0, 'title = "Own"\nproblem_files = ["mine.py"]\nproblems = ["mine"]')
    cells = nbformat.read(classroom.export_nbgrader("homework.toml", out="source"), 4).cells
    with warnings.catch_warnings(record=True, action="always") as given:
        exec("\n".join(cell.source for cell in cells if cell.cell_type == "code"), scope := {})
    assert scope["verdict"].correct and given == []
