"""Our HTML as plain text, for where a platform shows nothing else."""

import re
from html.parser import HTMLParser

_UNSEEN = {"head", "style", "script", "svg"}
_BLOCKS = {"p", "div", "section", "table", "ul", "ol", "details", "summary", "h1", "h2", "h3", "h4"}
_LINES = {"li", "tr", "br", "mtr"}
_EMPTY = {"br", "img", "meta", "link", "input", "hr"}
# What stands between the pieces of each element of MathML.
_JOINS = {"mfrac": "/", "msub": "_", "msup": "^", "msubsup": "_^", "mroot": "√"}
_SPACED = set("=≈<>≤≥×")


def _grouped(piece: str) -> str:
    piece = piece.strip()
    return piece if re.fullmatch(r"[\d.]*|.|\([^()]*\)", piece) else f"({piece})"


def _element(tag: str, pieces: list[str]) -> str:
    if tag in _JOINS:
        first, *rest = map(_grouped, pieces[::-1] if tag == "mroot" else pieces)
        if tag.startswith("msu"):
            first = pieces[0]  # it may be only the last bracket of a group
        text = first + "".join(map(str.__add__, _JOINS[tag], rest))
        return f"({text})" if tag == "mfrac" else text
    text = "".join(pieces)
    if tag == "msqrt":
        return f"√{_grouped(text)}"
    if tag == "mspace" or tag in ("td", "th") or (tag in ("mo", "mi") and text in _SPACED):
        return f" {text} "
    if tag in _UNSEEN:
        return ""
    return f"\n\n{text}\n\n" if tag in _BLOCKS else f"\n{text}" if tag in _LINES else text


class _Reader(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.open: list[tuple[str, list[str]]] = [("", [])]

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self.open.append((tag, [f"[{dict(attrs).get('alt')}]"] if tag == "img" else []))
        if tag in _EMPTY:
            self._close()

    def handle_endtag(self, tag: str) -> None:
        while any(tag == name for name, _ in self.open) and self._close() != tag:
            pass

    def handle_data(self, data: str) -> None:
        self.open[-1][1].append(re.sub(r"[ \t\n]+", " ", data))

    def _close(self) -> str:
        tag, pieces = self.open.pop()
        self.open[-1][1].append(_element(tag, pieces))
        return tag


def plain_text(html: str) -> str:
    """A formula reads as it would be typed, and a figure as its description."""
    reader = _Reader()
    reader.feed(str(html))
    reader.close()
    text = "".join(piece for _, pieces in reader.open for piece in pieces)
    lines = (re.sub(" +", " ", line).strip() for line in text.split("\n"))
    return re.sub(r"\n{3,}", "\n\n", "\n".join(lines)).strip()
