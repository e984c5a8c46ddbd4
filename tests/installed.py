"""`python -m tests.installed WHEEL ADDRESS`: install each in a new environment, and use it.

The wheel gets the lowest versions that the project claims, and runs every lesson and the quick
tests. This takes minutes and the network, so CI calls it and pytest does not.
"""

import os
import subprocess
import sys
import tempfile
import tomllib
from pathlib import Path

from filtlib import syllabus
from tests.browser import lab
from tests.places import ROOT


def run(*command, folder):
    subprocess.run(list(map(str, command)), check=True, cwd=folder)


def try_source(source, lowest):
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    needed = project["dependencies"]
    if lowest:
        needed = [line.replace(">=", "==") for line in needed] + project["optional-dependencies"][
            "test"
        ]
    lessons = list(syllabus.lessons().values())[: None if lowest else 2]
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        programs = scratch / "env" / ("Scripts" if os.name == "nt" else "bin")
        run(sys.executable, "-m", "venv", "env", folder=scratch)
        # uv is many times faster with the dependencies. The course goes in as a user puts it.
        run(
            sys.executable, "-m", "uv", "pip", "install", "-q", "-p", "env", *needed, folder=scratch
        )
        run(programs / "python", "-m", "pip", "install", "-q", source, folder=scratch)
        with (
            lab.running_lab(scratch, installed=programs / "filtlib") as (course, address),
            lab.browser_page() as page,
        ):
            page.goto(address())
            title = page.locator(".jp-NotebookPanel h1").first.inner_text()
            assert title.startswith(str(lessons[0])), title
        run(programs / "filtlib", "refresh", *(course / x.file for x in lessons), folder=scratch)
        if lowest:
            run(programs / "python", "-m", "pytest", "-q", "--quick", folder=ROOT)
    print(f"{Path(source).name}: the course opens, and {len(lessons)} lessons run", flush=True)


if __name__ == "__main__":
    wheel, address = sys.argv[1:]
    try_source(wheel, lowest=True)
    try_source(address, lowest=False)
