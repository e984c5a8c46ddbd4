"""Widgets with a script of their own, from `templates/`."""

from collections.abc import Callable
from typing import Any

import anywidget
import ipywidgets
import traitlets

from filtlib.markup import source


class Names(anywidget.AnyWidget):
    """Put in a `VBox`, it names the sliders and the picture, and has the words announced."""

    _esm = source("names_view.js")
    alt = traitlets.Unicode().tag(sync=True)

    def __init__(self, alt: str = "") -> None:
        super().__init__(alt=alt, layout={"display": "none"})


class FormView(anywidget.AnyWidget):
    """It sends each action to `answer`, and shows what that returns."""

    _esm = source("form_view.js") + source("form_widget.js")
    _css = source("forms.css")
    wire = traitlets.Unicode().tag(sync=True)

    def __init__(self, answer: Callable[[dict[str, Any], list[Any]], dict[str, Any]]) -> None:
        # anywidget stops taking messages if a busy page needs two seconds to load its script.
        # A plain widget has no such limit, so one carries them.
        wire = ipywidgets.Label()
        wire.on_msg(lambda _, message, files: wire.send(answer(message, files)))
        super().__init__(wire=wire.model_id)
