"""The commands that copy, run and publish a course."""

from collections.abc import Sequence
from pathlib import Path

from filtlib import classroom
from filtlib.cli.commands import Command, printing, writes


def open_course(folder: Path, copy_only: bool, jupyter: Sequence[str] = ()) -> int:
    print(classroom.copy_course(folder), flush=True)
    return 0 if copy_only else classroom.open_lab(folder, jupyter)


def _refresh(notebooks: list[Path]) -> int:
    for path in notebooks:
        classroom.refresh(path)
        print(f"Ran {path}", flush=True)
    return 0


def _preview(site: Path, port: int, no_browser: bool) -> int:
    from filtlib.classroom.publishing.previewing import preview

    preview(site, port, not no_browser)
    return 0


def add_to(command: Command) -> None:
    lab = command("lab", open_course, "open your own copy of the course in JupyterLab")
    lab.epilog = "Other options go to JupyterLab: for instance --no-browser or --port=8890."
    lab.add_argument("folder", nargs="?", type=Path, default=Path("my-course"), metavar="DIR")
    lab.add_argument("--copy-only", action="store_true", help="make or update the copy, and stop")

    build = command("build", printing("build"), "make the site and the slides")
    build.add_argument("--offline", action="store_true", help="need no other host for viewing")
    build.add_argument(
        "--course",
        type=Path,
        metavar="DIR",
        help="your own copy of the course, to publish in place of the original",
    )
    writes(build)

    preview = command("preview", _preview, "serve a built site on this computer, and open it")
    preview.add_argument("site", nargs="?", type=Path, default=Path("site"), metavar="DIR")
    preview.add_argument("--port", type=int, default=8765, help="(default 8765)")
    preview.add_argument("--no-browser", action="store_true", help="only print its address")

    refresh = command("refresh", _refresh, "run lessons again and store their outputs")
    refresh.add_argument("notebooks", nargs="+", type=Path, metavar="NOTEBOOK")
