"""`filtlib build` on an instructor's own copy. The whole course is built in the browser tests."""

import re
import subprocess
import sys
from urllib.request import ProxyHandler, build_opener

import nbformat
import pytest

from filtlib import InputError, classroom
from tests.places import ROOT, python, shorten_lessons

pytest.importorskip("myst_nb", reason="needs the site extra")


def test_a_folder_that_holds_other_work_is_refused(tmp_path):
    (tmp_path / "index.html").write_bytes(b"mine")
    with pytest.raises(InputError, match="holds something else"):
        classroom.build(tmp_path)
    assert (tmp_path / "index.html").read_bytes() == b"mine"


def test_offline_without_npm_says_what_is_needed(tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(InputError, match="needs npm"):
        classroom.build(tmp_path / "site", offline=True)


@pytest.mark.slow
def test_a_dead_link_in_an_edited_copy_fails_the_build_and_writes_nothing(tmp_path):
    course = classroom.copy_course(tmp_path / "mine").folder
    shorten_lessons(course)
    lesson = nbformat.read(course / "01_kozeny.ipynb", 4)
    lesson.cells[0].source += "\n\nSee [my notes](99_notes.ipynb)."
    nbformat.write(lesson, course / "01_kozeny.ipynb")
    with pytest.raises(InputError, match="01_kozeny.*99_notes") as refusal:
        classroom.build(tmp_path / "site", course=course)
    assert str(refusal.value).count("WARNING") == 1
    assert not (tmp_path / "site").exists()


def test_a_failed_download_is_named_and_leaves_the_last_site_whole(tmp_path, monkeypatch):
    last = {".filtlib-site.json": b"{}", "index.html": b"the last site"}
    for name, content in last.items():
        (tmp_path / name).write_bytes(content)
    monkeypatch.setenv("PIP_NO_INDEX", "1")
    with pytest.raises(InputError, match=r"pip could not download numpy==.* Nothing was written"):
        classroom.build(tmp_path)
    assert {path.name: path.read_bytes() for path in tmp_path.iterdir()} == last


@pytest.mark.slow
def test_a_preview_serves_a_site_and_nothing_else(tmp_path):
    command = [sys.executable, "-m", "filtlib", "preview", tmp_path, "--port=0", "--no-browser"]
    assert "holds no site" in python(*command[1:]).stderr
    (tmp_path / ".filtlib-site.json").write_bytes(b"{}")
    (tmp_path / "page.js").write_bytes(b"1")
    with subprocess.Popen(command, cwd=ROOT, stdout=subprocess.PIPE, text=True) as server:
        try:
            address = re.search(r"http://127\.0\.0\.1:\d+/", server.stdout.readline())[0]
            with build_opener(ProxyHandler({})).open(f"{address}page.js") as reply:
                assert (reply.read(), reply.headers["Content-Type"]) == (b"1", "text/javascript")
        finally:
            server.kill()
