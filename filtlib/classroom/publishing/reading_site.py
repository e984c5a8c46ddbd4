"""The site's pages: the lessons, the manual and the API, through Sphinx and myst-nb."""

import html
import os
import re
import shutil
import subprocess
import sys
from collections.abc import Mapping
from copy import deepcopy
from pathlib import Path
from typing import Any

import nbformat

import filtlib
from filtlib import own_course, practice, show, syllabus
from filtlib.classroom.adoption.adapting import left_out, without_links_to
from filtlib.classroom.adoption.packing import COURSE_FILE
from filtlib.classroom.cell_tags import ANSWER_CELL, has_tag, shows_code, slide_type
from filtlib.classroom.publishing import web_libraries
from filtlib.classroom.publishing.live_cells import LIVE
from filtlib.files import shipped, write_together, write_whole
from filtlib.markup import macros, render, source
from filtlib.practice.topics import EVERYTHING
from filtlib.practice.wording import markdown_text
from filtlib.units import InputError

_PARTS = [name for name in filtlib.__all__ if name.islower() and name != "water"]
_BESIDE = ["notation", "docs/glossary", "formula-sheet", "docs/lectures", "docs/errata", "slides"]
_ABOUT = "A course on packed beds, filter cakes, sand filters and membranes."
_WELCOME = """\
Everything here runs in your browser, with nothing to install: move the sliders, have your answers
checked, and sit a mock exam.

Your work is kept in this browser, and is sent nowhere. A lesson that you have opened once works
without the network. Each lesson is also a Jupyter notebook, in which you can change the code.
"""
_SETTINGS = {
    "project": "filtlib",
    "author": "the filtlib authors",
    "extensions": ["myst_nb", "sphinx.ext.autodoc", "sphinx.ext.napoleon"],
    "napoleon_use_param": False,
    "default_role": "code",
    "autodoc_typehints": "none",
    "myst_enable_extensions": ["dollarmath"],
    "myst_dmath_double_inline": True,
    "myst_heading_anchors": 3,
    "nb_execution_mode": "off",
    "nb_render_markdown_format": "myst",
    "html_theme": "sphinx_book_theme",
    "html_static_path": ["_static"],
    "html_css_files": ["book.css", "live/page.css"],
    "html_js_files": ["live/page.js"],
    "html_copy_source": False,
    "html_show_copyright": False,
    "html_context": {"default_mode": "auto"},
    "html_theme_options": {"use_download_button": False, "navbar_persistent": []},
    "mathjax3_config": {"options": {"enableMenu": False}},
}


def _as_a_slug(anchor: re.Match[str]) -> str:
    """Jupyter names a heading "8.-One-notation", and MyST "8-one-notation"."""
    return re.sub(r"[^\w-]", "", anchor[0].lower())


def _for_reading(name: str, notebook: Any, has_slides: bool) -> Any:
    """A lesson without the lecturer's notes, the answer boxes and the calls that only draw."""
    notebook = deepcopy(notebook)
    notebook.cells = [
        cell
        for cell in notebook.cells
        if slide_type(cell) != "notes" and not has_tag(cell, ANSWER_CELL)
    ]
    for cell in notebook.cells:
        cell.source = re.sub(r"(?<=\.ipynb#)[^)\s]+", _as_a_slug, cell.source)
        if not shows_code(cell):
            cell.metadata["tags"] = ["remove-input"]
        for output in cell.get("outputs", []):
            about = output.get("metadata", {}).get("image/png", {})
            if "alt" in about:
                output.data.pop("text/html", None)
                cell.metadata["mystnb"] = {"image": {"alt": about["alt"]}}
        if LIVE in cell.metadata:
            live = {"text/html": cell.metadata.pop(LIVE)}
            cell.outputs.insert(0, nbformat.v4.new_output("display_data", live))
    bar = macros("site/live.html").lesson_bar(
        f"{name}.ipynb", has_slides and f"../slides/{name}.html"
    )
    _put_under_the_title(notebook, " ".join(bar.split()))
    return notebook


def _put_under_the_title(notebook: Any, html: str) -> None:
    first = notebook.cells[0] if notebook.cells else None
    if first and first.cell_type == "markdown" and first.source.startswith("# "):
        title, _, rest = first.source.partition("\n")
        first.source = f"{title}\n\n{html}\n\n{rest}"
    else:
        notebook.cells.insert(0, nbformat.v4.new_markdown_cell(html))


def _contents(caption: str, pages: list[str]) -> str:
    return "\n".join(["```{toctree}", f":caption: {caption}", ":maxdepth: 1", "", *pages, "```\n"])


def _api_page(module: str, *options: str) -> str:
    lines = "".join(f"   :{x}\n" for x in (*options, "imported-members:", "inherited-members:"))
    return f"{module}\n{'=' * len(module)}\n\n.. automodule:: {module}\n{lines}"


def _api_pages() -> dict[str, str]:
    """A class that two parts export is described by the first, as Sphinx allows it only once."""
    members = ", ".join(name for name in filtlib.__all__ if name not in _PARTS)
    pages = {"api/filtlib.rst": _api_page("filtlib", f"members: {members}")}
    homes: dict[type, str] = {}
    for part in _PARTS:
        module, again = getattr(filtlib, part), {}
        for name in module.__all__:
            value = getattr(module, name)
            if isinstance(value, type) and homes.setdefault(value, part) != part:
                again[name] = f"\n`{name}` is :py:class:`filtlib.{homes[value]}.{name}`.\n"
        options = ["members:", *[f"exclude-members: {', '.join(again)}"] * bool(again)]
        pages[f"api/{part}.rst"] = _api_page(module.__name__, *options) + "".join(again.values())
    return pages


def _pages(lessons: Mapping[str, Any], slides: Mapping[str, str]) -> dict[str, str]:
    pages = {
        f"notebooks/{name}.ipynb": nbformat.writes(_for_reading(name, notebook, name in slides))
        for name, notebook in lessons.items()
    }
    pages["notation.md"] = f"# Notation\n\n{show.notation_table()}\n"
    pages["formula-sheet.md"] = (
        f"# Formula sheet\n\n{practice.formula_sheet(EVERYTHING).markdown}\n"
    )
    pages["slides.md"] = render("slide_list.md", slides=slides)
    pages |= _api_pages()
    manual = sorted(f"docs/{path.stem}" for path in shipped("docs").glob("*.md"))
    welcome = f"{_ABOUT} {_WELCOME}"
    if own_course.active():
        welcome = f"{_WELCOME}\n{render('own_course.md', file=COURSE_FILE)}\n"
    pages["index.md"] = "\n".join(
        [
            f"# {markdown_text(syllabus.title())}\n",
            welcome,
            _contents("Lessons", [f"notebooks/{name}" for name in lessons]),
            _contents("Beside the lessons", _BESIDE),
            _contents("Manual", [name for name in manual if name not in _BESIDE]),
            _contents("API reference", [f"api/{part}" for part in ["filtlib", *_PARTS]]),
        ]
    )
    return pages


def make_site(
    lessons: Mapping[str, Any], slides: Mapping[str, str], scratch: Path, offline: bool
) -> Path:
    """Build in `scratch`, and return the folder of HTML. `slides` maps a lesson to its title."""
    pages, built = scratch / "source", scratch / "html"
    for folder in ("docs", "data"):
        shutil.copytree(shipped(folder), pages / folder)
    absent = left_out(syllabus.lessons())
    for page in (pages / "docs").glob("*.md"):
        page.write_text(without_links_to(absent, page.read_text("utf-8")), "utf-8")
    if course := own_course.active():
        write_together({pages / "notebooks" / name: x for name, x in course.public().items()})
    for name, text in _pages(lessons, slides).items():
        write_whole(pages / name, text)
    write_whole(pages / "_static/book.css", source("site/book.css"))
    settings = _SETTINGS | {
        "mathjax_path": web_libraries.address(web_libraries.MATHJAX, offline),
        # A page opened from a disk may not fetch the excerpts that go under search results.
        "html_show_search_summary": not offline,
        "exclude_patterns": ["data", f"notebooks/{own_course.PUBLIC}"],
        # The theme puts it in the page as it is.
        "html_title": html.escape(syllabus.title(), quote=False),
    }
    write_whole(pages / "conf.py", "".join(f"{k} = {v!r}\n" for k, v in settings.items()))
    command = [sys.executable, "-m", "sphinx", "-M", "html", pages, scratch]
    run = subprocess.run(
        [*map(str, command), "-q", "-W", "--keep-going", "--no-color"],
        capture_output=True,
        encoding="utf-8",
        env=os.environ | {"PYTHONUTF8": "1"},
    )
    if run.returncode:
        report = run.stderr.replace(f"{pages}{os.sep}", "").strip()
        raise InputError(f"The site has faults, so nothing was written:\n{report}")
    return built
