"""A quiz's text as the platforms take it: HTML with LaTeX, and its pictures and files apart."""

import hashlib
import html
import re
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from filtlib.markup import render
from filtlib.practice import Problem
from filtlib.practice.given_figures import DrawnFigure
from filtlib.practice.given_tables import DrawnFile
from filtlib.show.webpage import from_markdown, mathml

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def _latex(formula: str, block: bool) -> str:
    mathml(formula, block)  # so that a faulty formula is refused, as it is on a page
    return r"\(" + r"\displaystyle " * block + html.escape(formula, quote=False) + r"\)"


@dataclass
class Writer:
    """Keeps the `files` that its HTML shows. `place` gives one its path, and the link to it."""

    place: Callable[[str, bytes], tuple[str, str]]
    files: dict[str, bytes] = field(default_factory=dict)

    def html(self, markdown: str, problem: Problem | None = None) -> str:
        text = str(from_markdown(markdown, _latex)).strip()
        shown = problem.given.values() if problem and '="data:' in text else ()
        for number, given in enumerate(shown):
            if isinstance(given, DrawnFigure | DrawnFile) and f'"{given.address}"' in text:
                # A given's name could give an answer away.
                name = given.name if isinstance(given, DrawnFile) else f"figure-{number}.png"
                content = given.content if isinstance(given, DrawnFile) else given.png()
                path, link = self.place(name, content)
                self.files[path] = content
                text = text.replace(f'"{given.address}"', f'"{link}"')
        return text.replace("<table>", '<table border="1" cellpadding="4">')


def digest(*contents: str | bytes) -> str:
    return hashlib.sha256(repr(contents).encode()).hexdigest()


def xml(template: str, **values: Any) -> str:
    return _NOT_IN_XML.sub("", render(template, **values))
