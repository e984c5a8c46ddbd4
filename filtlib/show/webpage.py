"""Self-contained HTML pages: no script, no network, and mathematics as MathML."""

import html
import re
from collections.abc import Callable
from functools import cache, lru_cache
from typing import Any
from xml.etree.ElementTree import tostring

import mistune
from latex2mathml.converter import convert_to_element
from markupsafe import Markup

from filtlib.markup import as_html, macros, render
from filtlib.show.chart_drawing import embedded
from filtlib.show.dollars import MATHEMATICS
from filtlib.units import InputError

# The only HTML that passes: a picture, a file and a fold, just as `chart.html` writes them.
_EMBEDDED = re.compile(
    r'<img\ssrc="data:image/(?:svg\+xml|png|jpeg);base64,[\w+/=]+" alt="[^"<>]*"'
    r' width="\d+" style="max-width:100%;height:auto">'
    r'|<a\sdownload="[\w .-]+\.csv" href="data:text/csv;base64,[\w+/=]*">[^<>]+</[a]>'
)
_FOLD = re.compile(r"<(details) class=\"values\"><(summary)>([^<>]+)</\2>\n(.*?)\n</\1>", re.DOTALL)
_SLOT = re.compile("\ue000([0-9]+)\ue001")
_ALONE = re.compile(rf"<(p)>({_SLOT.pattern})</\1>")
_MARKDOWN = mistune.create_markdown(escape=True, plugins=["table"])


@lru_cache(maxsize=4096)
def mathml(latex: str, block: bool = False) -> Markup:
    """LaTeX as MathML. An `aligned` block becomes one line under another."""
    if latex.startswith(r"\begin{aligned}"):
        lines = re.sub(r"\\(begin|end)\{aligned\}|&", "", latex).split(r"\\[6pt]")
        return Markup().join(mathml(line.strip(), block) for line in lines)
    # The converter sets a lone upright letter in italics, which would turn metres into a mass.
    latex = re.sub(r"\\mathrm\{(\w)\}", r"\\text{\1}", latex)
    try:
        tree = convert_to_element(latex, display="block" if block else "inline")
    except Exception:  # the converter has an error for each fault, and no words for any
        raise InputError(
            f"${latex[:80]}$ is not mathematics that can be typeset. Check its braces, subscripts "
            "and powers. For a dollar sign, write \\$."
        ) from None
    for element in tree.iter():
        # The converter writes its symbols as entities. All else in the text stays text.
        element.text = element.text and html.unescape(element.text)
        element.attrib = {k: html.unescape(x) for k, x in element.items() if k != "href"}
    return Markup(tostring(tree, encoding="unicode", short_empty_elements=False))


def for_jupyter(markdown: str) -> str:
    """Markdown in which Jupyter, too, takes only our mathematics for mathematics."""
    pattern = re.compile(rf"{MATHEMATICS.pattern}|\\?\$", re.DOTALL)
    return pattern.sub(lambda x: x[0] if x[1] or x[2] else as_html("$"), markdown)


def from_markdown(text: str, typeset: Callable[[str, bool], str] = mathml) -> Markup:
    """Markdown with $mathematics$ as HTML. HTML shows as text, but for what a given embeds."""
    pieces: list[str] = []

    def slot(piece: str) -> str:
        pieces.append(piece)
        return f"\ue000{len(pieces) - 1}\ue001"

    text = re.sub("[\ue000\ue001]", "", text)
    text = _FOLD.sub(lambda x: slot(embedded("fold", x[3], from_markdown(x[4], typeset))), text)
    folds = len(pieces)
    text = _EMBEDDED.sub(lambda x: slot(x[0]), text)
    text = MATHEMATICS.sub(lambda x: slot(typeset((x[1] or x[2]).strip(), bool(x[1]))), text)
    body = str(_MARKDOWN(text))
    # A fold may not stand in a paragraph.
    body = _ALONE.sub(lambda x: x[2] if int(x[3]) < folds else x[0], body)
    return Markup(_SLOT.sub(lambda x: pieces[int(x[1])], body))


def page(template: str, title: str, **values: Any) -> str:
    """A template that extends `page.html`. It can call `markdown` and `mathml`."""
    return render(
        template, title=title, markdown=from_markdown, mathml=mathml, phrase=_phrase, **values
    )


def _phrase(text: str) -> Markup:
    """Markdown for the inside of a label, where a paragraph may not stand."""
    return Markup(re.sub(r"\s*</?p>\s*", " ", from_markdown(text)).strip())


@cache
def _macros(template: str) -> Any:
    return macros(template, markdown=from_markdown, phrase=_phrase)


def page_piece(template: str, macro: str, /, *values: Any, **named: Any) -> Markup:
    """One macro of a template. It can call `markdown`, and `phrase` for a line of it."""
    return Markup(getattr(_macros(template), macro)(*values, **named)).strip()
