"""What the groups of commands share."""

import argparse
from collections.abc import Callable
from pathlib import Path
from typing import Any

from filtlib import classroom

Run = Callable[..., int]
# Adds a command, from its name, its function and its summary.
Command = Callable[[str, Run, str], argparse.ArgumentParser]


def printing(function: str) -> Run:
    """Run a function of `classroom`, and print its result."""

    def run(**options: Any) -> int:
        print(getattr(classroom, function)(**options))
        return 0

    return run


def takes_plan(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("plan", help="a TOML file, or a ready plan's name such as week1")


def writes(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--out", required=True, type=Path, metavar="DIR", help="where to write")
