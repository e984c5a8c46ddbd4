"""A form takes an action and returns what to show. Its state is in the progress file."""

import base64
import os
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path, PureWindowsPath
from typing import Any, NamedTuple, Protocol

from filtlib.practice import progress
from filtlib.practice.progress import Progress
from filtlib.show.webpage import page_piece
from filtlib.units import InputError
from filtlib.units.spelling import LONGEST_TEXT

Values = Mapping[str, str]


class Upload(NamedTuple):
    name: str
    content: bytes


@dataclass(frozen=True)
class Download:
    """A file for the browser to save. Its content is in base64, as a view travels as JSON."""

    name: str
    content: str

    @classmethod
    def of(cls, name: str, content: bytes) -> "Download":
        return cls(name, base64.b64encode(content).decode())


@dataclass(frozen=True)
class View:
    """`page` is HTML that changes seldom, so that typing is not disturbed.

    `regions` fill its places that change often, and `values` fill its boxes when it is new.
    With `ticks`, the view must send the action "tick" each second that it is in sight.
    """

    page: str
    regions: dict[str, str] = field(default_factory=dict)
    values: dict[str, str] = field(default_factory=dict)
    ticks: bool = False
    download: Download | None = None


class Acts(Protocol):
    """What JupyterLab and the site can show. A file chooser named x sends "upload x"."""

    def act(
        self, action: str = "show", values: Values | None = None, upload: Upload | None = None
    ) -> View: ...


def part_of(macro: str, *values: Any, **named: Any) -> str:
    return page_piece("forms.html", macro, *values, **named)


class Form:
    def __init__(self, path: Path) -> None:
        self.path = path

    def apply(self, saved: Progress, verb: str, target: str, values: Values) -> str | None:
        """Change `saved`, and return anything that the student must be told."""
        raise NotImplementedError

    def view(self, saved: Progress) -> View:
        raise NotImplementedError

    def act(
        self, action: str = "show", values: Values | None = None, upload: Upload | None = None
    ) -> View:
        """`action` is a verb, and perhaps a target, as in "hint b". `values` are the boxes'."""
        verb, _, target = action.partition(" ")
        typed = as_typed(values)
        notice = ""
        try:
            if verb != "show":
                notice = self._change(verb, target, typed) or ""
        except (InputError, OSError) as error:
            notice = in_words(error)
        try:
            view = self.view(progress.read(self.path))
        except (InputError, OSError) as error:
            view, notice = View(part_of("try_again")), in_words(error)
        view.regions["notice"] = part_of("notice", notice)
        return view

    def _change(self, verb: str, target: str, values: Values) -> str | None:
        with progress.changing(self.path) as saved:
            # Jupyter tells a kernel its notebook's path.
            saved.place = PureWindowsPath(os.environ.get("JPY_SESSION_NAME", saved.place)).name
            return self.apply(saved, verb, target, values)


def as_typed(values: Values | None) -> dict[str, str]:
    """Text that is too long keeps just enough to be refused as such."""
    return {name: str(text)[: LONGEST_TEXT + 1] for name, text in (values or {}).items()}


def in_words(error: Exception, work: str = "Your progress") -> str:
    if isinstance(error, OSError):
        return f"{work} could not be saved or read: {error}"
    return str(error)
