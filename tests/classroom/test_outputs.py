import nbformat
import pytest
from nbformat import v4

from filtlib.cli import main


@pytest.mark.slow
def test_refreshing_stores_the_outputs_and_passes_on_no_warning_of_the_kernels(tmp_path, capfd):
    lesson = tmp_path / "lesson.ipynb"
    nbformat.write(v4.new_notebook(cells=[v4.new_code_cell("6 * 7")]), lesson)
    assert main(["refresh", str(lesson)]) == 0
    assert nbformat.read(lesson, 4).cells[0].outputs[0].data["text/plain"] == "42"
    assert "WARNING" not in capfd.readouterr().err
