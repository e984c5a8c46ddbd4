"""A lesson as reveal.js slides, cut where its cells' slide metadata says."""

import re
from typing import Any

from markupsafe import Markup
from mistune.plugins import import_plugin
from mistune.plugins.table import table_in_quote
from nbconvert.filters.markdown_mistune import IPythonRenderer, MarkdownWithMath
from pygments import highlight
from pygments.formatters import HtmlFormatter
from pygments.lexers import PythonLexer

from filtlib.classroom.cell_tags import shows_code, slide_type
from filtlib.classroom.publishing import web_libraries
from filtlib.markup import render
from filtlib.own_course import PUBLIC

_PLUGINS = [*map(import_plugin, MarkdownWithMath.DEFAULT_PLUGINS), table_in_quote]


def _prose(markdown: str, unfolded: bool = False) -> Markup:
    body = MarkdownWithMath(IPythonRenderer(escape=False), plugins=_PLUGINS).render(markdown)
    body = re.sub(r'href="(\d\d_[\w-]+)\.ipynb', r'href="../notebooks/\1.html', body)
    body = re.sub(r'href="(\.\./docs/[\w-]+)\.md', r'href="\1.html', body)
    body = re.sub(rf'\b(src|href)="(?:\./)?{PUBLIC}/', rf'\1="../notebooks/{PUBLIC}/', body)
    return Markup(body.replace("<details>", "<details open>") if unfolded else body)


def _code(cell: Any) -> Markup:
    return Markup(highlight(cell.source, PythonLexer(), HtmlFormatter()) * shows_code(cell))


def _slides(notebook: Any) -> list[list[Any]]:
    slides: list[list[Any]] = [[]]
    for cell in notebook.cells:
        if slides[-1] and slide_type(cell) in ("slide", "subslide"):
            slides.append([])
        if slide_type(cell) != "skip":
            slides[-1].append(cell)
    return slides


def slide_page(notebook: Any, title: str, offline: bool) -> str:
    """The HTML of one lesson's slides, for the site's `slides` folder."""
    libraries = {
        name.lower(): web_libraries.address(getattr(web_libraries, name), offline, "../_static/")
        for name in ("MATHJAX", "REVEAL", "REVEAL_STYLE", "REVEAL_NOTES")
    }
    return render(
        "slides.html",
        title=title,
        slides=_slides(notebook),
        code_style=Markup(HtmlFormatter().get_style_defs(".highlight")),
        slide_type=slide_type,
        prose=_prose,
        code=_code,
        **libraries,
    )
