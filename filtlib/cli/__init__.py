"""The `filtlib` command."""

import argparse
import io
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import filtlib
from filtlib import own_course
from filtlib.cli import assessment, course, problems
from filtlib.cli.commands import Run
from filtlib.units import InputError

__all__ = ["main"]

# A key stands alone, and `grade` may be run among files that students sent.
_WITHOUT_A_COURSE = ("grade", "new-course", "preview", "refresh")


def _in_a_course(run: Run) -> Run:
    def in_it(course: Path | None, **options: Any) -> int:
        with own_course.using(course or own_course.folder_here()):
            if found := own_course.active():
                print(f"Course: {found.title}, in {found.folder}", file=sys.stderr)
            elif warning := own_course.passed_over():
                print(warning, file=sys.stderr)
            return run(**options)

    return in_it


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="filtlib", description=filtlib.__doc__)
    parser.add_argument("--version", action="version", version=filtlib.__version__)
    commands = parser.add_subparsers(title="commands", required=True, metavar="COMMAND")

    def command(name: str, run: Run, summary: str) -> argparse.ArgumentParser:
        added = commands.add_parser(name, help=summary, description=summary, allow_abbrev=False)
        added.set_defaults(run=run)
        if name not in (*_WITHOUT_A_COURSE, "build", "lab"):  # those two take a posted file too
            about = "your own course's folder, if it is not the current one"
            added.add_argument("--course", type=Path, metavar="DIR", help=about)
            added.set_defaults(run=_in_a_course(run))
        return added

    for group in (course, problems, assessment):
        group.add_to(command)
    return parser


def main(arguments: Sequence[str] | None = None) -> int:
    """Run one command, and return its exit code."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    parser = _parser()
    known, others = parser.parse_known_args(arguments)
    options = vars(known)
    run = options.pop("run")
    if others and run is not course.open_course:
        parser.error(f"unrecognized arguments: {' '.join(others)}")
    try:
        if out := options.get("out"):
            own_course.check_private(out)
        with own_course.using(None):
            return run(**options, jupyter=others) if others else run(**options)
    except (InputError, OSError) as error:
        path = getattr(error, "filename", None)
        cause = f"{path}: {getattr(error, 'strerror', error)}." if path else error
        print(f"filtlib: {cause}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return 130
