"""`filtlib build`: the site and the slides, in one folder."""

import shutil
import sys
import tempfile
from contextlib import suppress
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from filtlib import own_course, stored, syllabus
from filtlib.classroom.adoption.packing import COURSE_FILE, read_source, zipped
from filtlib.classroom.cell_tags import JUPYTER_ONLY, has_tag, slide_type, tag_if_untagged
from filtlib.classroom.outputs import read_notebook
from filtlib.classroom.publishing import downloads, web_libraries
from filtlib.classroom.publishing.assets import FOLDER, Assets
from filtlib.classroom.publishing.browser_python import fetch_python, write_python
from filtlib.classroom.publishing.live_cells import LIVE, bring_to_life
from filtlib.classroom.publishing.own_problems import check_own_problems
from filtlib.classroom.publishing.reading_site import make_site
from filtlib.classroom.publishing.scripts import write_scripts
from filtlib.classroom.publishing.slides import slide_page
from filtlib.files import shipped, write_together, write_whole
from filtlib.show.live import strip_widgets
from filtlib.units import InputError

MARKER = ".filtlib-site.json"
_FORMAT = "filtlib-site"


def _title(notebook: Any, otherwise: str) -> str:
    first = notebook.cells[0].source.partition("\n")[0] if notebook.cells else ""
    return first.removeprefix("# ") if first.startswith("# ") else otherwise


def _folder_of(course: str | Path | None, scratch: Path) -> Path | None:
    """Where the lessons lie as students get them. None stands for the shipped course."""
    if course is None:
        active = own_course.active()
        return _folder_of(active.folder, scratch) if active else None
    source = Path(course).expanduser().resolve()
    if source.is_dir() and not own_course.holds_a_course(source):
        return source
    _, files = read_source(source)
    write_together({scratch / "course" / name: content for name, content in files.items()})
    write_whole(scratch / "extras" / COURSE_FILE, zipped(files))
    return scratch / "course"


def _notebooks(folder: Path | None) -> list[Path]:
    if folder is None or own_course.active():
        return [(folder or shipped("notebooks")) / x.file for x in syllabus.lessons().values()]
    found = sorted(folder.glob("[0-9][0-9]_*.ipynb"))
    if not found:
        raise InputError(f"{folder} holds no lesson, such as 01_kozeny.ipynb.")
    return found


def _for_the_web(path: Path) -> Any:
    notebook = read_notebook(path)
    strip_widgets(notebook)
    tag_if_untagged(notebook)
    for cell in notebook.cells:
        cell.metadata.pop(LIVE, None)
        cell.source = cell.source.replace("](docs/", "](../docs/")  # as a copy has them
        for name, pictures in cell.pop("attachments", {}).items():
            for kind, content in pictures.items():
                address = f"data:{kind};base64,{''.join(content.split())}"
                cell.source = cell.source.replace(f"(attachment:{name})", f"({address})")
    return notebook


def _make(paths: list[Path], scratch: Path, offline: bool) -> Path:
    lessons = {path: _for_the_web(path) for path in paths}
    extras, assets = scratch / "extras", Assets(scratch / "extras" / FOLDER)
    # Downloads come first, so that a missing network is reported at once.
    has_code = any(cell.get("outputs") for x in lessons.values() for cell in x.cells)
    fetched = fetch_python(scratch / "python") if has_code else None
    if offline:
        web_libraries.fetch(extras / "_static", scratch)
    check_own_problems(scratch)
    modules = bring_to_life(lessons, assets, scratch)
    write_scripts(extras, write_python(fetched, assets, modules) if fetched else {})
    if course := own_course.active():
        for name, content in course.public().items():
            write_whole(extras / "notebooks" / name, content)
    titles = {}
    for path, notebook in lessons.items():
        write_whole(extras / "notebooks" / path.name, path.read_bytes())
        notebook.cells = [cell for cell in notebook.cells if not has_tag(cell, JUPYTER_ONLY)]
        if "slide" in map(slide_type, notebook.cells):
            title = titles[path.stem] = _title(notebook, path.stem)
            write_whole(extras / f"slides/{path.stem}.html", slide_page(notebook, title, offline))
    site = make_site({path.stem: x for path, x in lessons.items()}, titles, scratch, offline)
    return shutil.copytree(extras, site, dirs_exist_ok=True)


def _built_before(out: Path) -> set[str]:
    with suppress(InputError, OSError, KeyError, TypeError):
        return set(stored.load(out / MARKER, _FORMAT, 1)["files"])
    # A site that lists no files had every lesson.
    stems = [Path(lesson.file).stem for lesson in syllabus.outlined().values()]
    kinds = ("notebooks/{}.html", "notebooks/{}.ipynb", "slides/{}.html")
    return {kind.format(stem) for stem in stems for kind in kinds}


def _replace(out: Path, site: Path) -> None:
    """The new site's files take the old ones' places, all or none, and what it lacks goes offline.

    Files there that no build wrote stay.
    """
    names = sorted(x.relative_to(site).as_posix() for x in site.rglob("*") if x.is_file())
    new, old = {out / name: (site / name).read_bytes() for name in names}, _built_before(out)
    stored.save(out / MARKER, _FORMAT, 1, {"files": sorted({*names, *old})})
    write_together(
        {path: x for path, x in new.items() if not path.is_file() or path.read_bytes() != x}
    )
    for path in set(filter(Path.is_file, out.rglob("*"))) - new.keys():
        if path.relative_to(out).as_posix() in old or path.is_relative_to(out / FOLDER):
            path.unlink()
    stored.save(out / MARKER, _FORMAT, 1, {"files": names})


def build(out: str | Path, *, offline: bool = False, course: str | Path | None = None) -> Path:
    """Write the site and the slides into `out`, and return its first page.

    The lessons have live explorers and forms. `course` is your own course or copy, to publish in
    place of the original. With `offline`, viewing needs no other host.
    """
    out = Path(out).expanduser().resolve()
    if out.exists() and not (out / MARKER).exists() and (out.is_file() or any(out.iterdir())):
        raise InputError(f"{out} holds something else. Name a new or an empty folder.")
    if not (find_spec("myst_nb") and find_spec("sphinx_book_theme")):
        raise InputError("The site needs two more packages: pip install myst-nb sphinx-book-theme")
    if offline and not downloads.has_npm():
        raise InputError(
            "--offline needs npm, which comes with Node.js, to download Pyodide, MathJax and "
            "reveal.js. Install it, or leave --offline out."
        )
    with tempfile.TemporaryDirectory() as scratch:
        folder = _folder_of(course, Path(scratch))
        with own_course.using(folder if folder and own_course.holds_a_course(folder) else None):
            _replace(out, _make(_notebooks(folder), Path(scratch), offline))
    if not downloads.has_npm():
        print("Install Node.js and build again, and each page will start sooner.", file=sys.stderr)
    return out / "index.html"
