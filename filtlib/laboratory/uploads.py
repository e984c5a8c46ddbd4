"""An upload button, whose file outlasts the kernel."""

from pathlib import Path
from typing import Any

import ipywidgets

from filtlib import readings
from filtlib.files import write_whole
from filtlib.laboratory.kept_files import file_name, keep
from filtlib.markup import piece
from filtlib.show.front_end import Names
from filtlib.show.live import Bundle, Live

_FOLDER = "uploads"
_CHOICE = ".in-use"


class Upload(Live):
    """Stands for a file wherever a path does: the last one uploaded, or else the sample."""

    def __init__(self, test: str) -> None:
        self._sample = readings.sample(test)
        self._folder = Path.cwd() / _FOLDER / test
        self.button = ipywidgets.FileUpload(description="Upload a file", layout={"width": "180px"})
        self._back = ipywidgets.Button(description="Use the sample")
        self._status = ipywidgets.HTML()
        self.widget = ipywidgets.VBox(
            [Names(), ipywidgets.HBox([self.button, self._back]), self._status]
        )
        self.button.observe(self._receive, "value")
        self._back.on_click(self._use_sample)
        self._say(repr(self))

    @property
    def path(self) -> Path:
        try:
            name = (self._folder / _CHOICE).read_text(encoding="utf-8")
        except (OSError, UnicodeError):
            return self._sample
        return self._folder / file_name(name)

    def __fspath__(self) -> str:
        return str(self.path)

    def _keep(self, name: str, content: bytes) -> None:
        write_whole(self._folder / _CHOICE, keep(self._folder, name, content).name)

    def _receive(self, change: Any) -> None:
        for file in change["new"]:
            with self._acting():
                self._keep(file["name"], bytes(file["content"]))
                self._say(f"{self!r} Now run the cells below.")
            self.button.value = ()

    def _refused(self, error: Exception) -> None:
        self._say(f"⚠ {error} {self!r}")

    def _use_sample(self, _: Any) -> None:
        (self._folder / _CHOICE).unlink(missing_ok=True)
        self._say(repr(self))

    def _say(self, words: str) -> None:
        self._status.value = piece("status", words)
        self._back.disabled = self.path == self._sample

    def __repr__(self) -> str:
        if self.path == self._sample:
            return f"Using the sample, {self._sample.name}, until you upload a file (up to 10 MB)."
        return f"Using your file, kept as {_FOLDER}/{self._folder.name}/{self.path.name}."

    def _stand_in(self) -> Bundle:
        return {"text/html": piece("upload_still", repr(self))}, {}


def upload(test: str) -> Upload:
    """An upload button for a "cake", "sieve" or "membrane" test. Give it to a reader as the file.

    An upload is kept in `uploads/` beside the notebook, so it is still there after a restart.
    """
    return Upload(test)
