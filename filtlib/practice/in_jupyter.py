"""The forms, and the formula sheet's link, as a notebook shows them."""

import base64
from dataclasses import asdict
from typing import Any

import ipywidgets

from filtlib.markup import piece
from filtlib.practice.forms.form import Acts, Upload
from filtlib.show.front_end import FormView
from filtlib.show.live import Bundle, Live

NEEDS_A_KERNEL = "Run this cell in JupyterLab to use it."


class Panel(Live):
    """Its stand-in is all that a notebook stores, so it never depends on saved progress."""

    def __init__(self, widget: Any, words: str, markdown: str = "") -> None:
        self.widget, self.stand_in = widget, words
        self._markdown = markdown or f"> {words} *{NEEDS_A_KERNEL}*"

    def __repr__(self) -> str:
        return self.stand_in

    def _stand_in(self) -> Bundle:
        return {"text/markdown": self._markdown}, {}


def panel_for(form: Acts, words: str, markdown: str = "") -> Panel:
    def answer(message: dict[str, Any], files: list[Any]) -> dict[str, Any]:
        upload = Upload(message["file"], bytes(files[0])) if files else None
        view = form.act(message["action"], message["values"], upload)
        return {"to": message["from"], "action": message["action"], "view": asdict(view)}

    return Panel(FormView(answer), words, markdown)


def download_link(page: str) -> Panel:
    address = f"data:text/html;base64,{base64.b64encode(page.encode()).decode()}"
    words = "A link that downloads the formula sheet, laid out to print on two pages."
    return Panel(ipywidgets.HTML(piece("sheet_link", address)), words)
