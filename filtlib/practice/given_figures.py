"""Givens that are pictures. None is drawn or read until it is shown, so marking needs none."""

import io
import sys
from collections.abc import Callable, Iterable, Mapping
from functools import cached_property, lru_cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any
from urllib.parse import quote

from filtlib import limits
from filtlib.files import write_whole
from filtlib.practice.given_tables import markdown_table
from filtlib.practice.givens import Numbers, Shown
from filtlib.practice.placeholders import fill
from filtlib.show.chart import Chart
from filtlib.show.chart_drawing import SHOWN_WIDTH, Drawing, data_address, embedded
from filtlib.units import InputError

_PICTURE = limits.Limit(20_000_000, "20 MB for a picture")
_KINDS = {b"\x89PN": "image/png", b"\xff\xd8\xff": "image/jpeg"}
_MOST_PIXELS, _WIDEST = 1200, 600


@lru_cache(maxsize=8)
def _prepared(content: bytes, as_png: bool = False) -> tuple[bytes, int]:
    """A picture that is upright, on white and no larger than a page needs, and its width."""
    if not find_spec("PIL"):  # as on the site
        return content, _WIDEST
    from PIL import Image, ImageOps

    from filtlib.show import pictures

    image: Any = Image.open(io.BytesIO(content))
    is_a_photograph = image.format != "PNG"
    image = ImageOps.exif_transpose(image).convert("RGBA")
    image.thumbnail((_MOST_PIXELS, _MOST_PIXELS))
    image = Image.alpha_composite(Image.new("RGBA", image.size, "white"), image).convert("RGB")
    width = min(image.width, _WIDEST, _WIDEST * image.width // image.height)
    if as_png or not is_a_photograph:
        return pictures.as_png(image), width
    image.save(file := io.BytesIO(), "JPEG")
    return file.getvalue(), width


def _from_file(path: Path) -> bytes:
    if not path.is_file():
        raise InputError(f"There is no picture {path}. Keep it beside its problem file.")
    content = _PICTURE.read(path)
    try:
        if content[:3] in _KINDS and _prepared(content):
            return content
    except Exception:  # Pillow has an error for each way in which a file can be damaged
        pass
    raise InputError(f"{path} is not a whole PNG or JPEG picture. Save it as one of those.")


def _from_matplotlib(made: Any) -> bytes:
    from filtlib.show.pictures import Picture

    if isinstance(made, Picture):
        return made.png
    figure: Any = getattr(made, "figure", made)
    if not hasattr(figure, "savefig"):
        raise InputError(
            f"A figure's function must return a Chart, a Drawing or a matplotlib figure: {made!r}."
        )
    figure.savefig(file := io.BytesIO(), format="png", dpi=200, bbox_inches="tight")
    # Left open, it would show again under the cell, and pile up over a class.
    if pyplot := sys.modules.get("matplotlib.pyplot"):
        pyplot.close(figure)
    return file.getvalue()


class DrawnFigure(Shown):
    """`address` is what a page shows, and `png()` is the same picture for a quiz."""

    def __init__(self, figure: "Figure", numbers: Numbers) -> None:
        self._figure, self._numbers = figure, numbers

    @cached_property
    def _made(self) -> Any:
        source = self._figure.source
        return source(self._numbers) if callable(source) else _from_file(self._figure._path())

    @cached_property
    def _picture(self) -> Chart | Drawing | bytes:
        made = self._made
        return made if isinstance(made, Chart | Drawing | bytes) else _from_matplotlib(made)

    @cached_property
    def address(self) -> str:
        if not isinstance(self._picture, bytes):
            return data_address("image/svg+xml", self._picture.svg().encode())
        content = _prepared(self._picture)[0]
        return data_address(_KINDS[content[:3]], content)

    @property
    def alt(self) -> str:
        words = fill(self._figure.alt, self._numbers) or getattr(self._made, "alt", "")
        if not words.strip():
            raise InputError('A figure needs alt="…": what it shows, for those who cannot see it.')
        return " ".join(words.split())

    def png(self) -> bytes:
        picture = self._picture
        return _prepared(picture, True)[0] if isinstance(picture, bytes) else picture.png()

    def _values(self) -> str:
        if isinstance(self._figure.values, str):
            return fill(self._figure.values, self._numbers)
        if not isinstance(self._picture, Chart):
            raise InputError('Only a Chart has values=True. Put the words in values="…".')
        tables = self._picture._tables()
        return "\n\n".join(f"{label}\n\n{markdown_table(top, rows)}" for label, top, rows in tables)

    def _markdown(self) -> str:
        width = _prepared(self._picture)[1] if isinstance(self._picture, bytes) else SHOWN_WIDTH
        blocks = [embedded("image", self.address, self.alt, width)]
        if self._figure.values:
            blocks.append(embedded("fold", "The figure in words and numbers", self._values()))
        return "".join(f"\n\n{block}" for block in blocks) + "\n\n"

    def _recorded(self) -> str:
        return "figure"


class Figure:
    """A picture: the name of a PNG or JPEG file beside the problem file, or a function of the
    earlier givens that returns a `Chart`, a `Drawing` or a matplotlib figure.

    `alt` says what it shows, and must give no answer away. A `Chart` or a `Drawing` has its own.
    For students who cannot see it, `values` is folded under it: any text, or True for a table of
    what a `Chart` plots.
    """

    def __init__(
        self, source: str | Path | Callable[[Any], Any], *, alt: str = "", values: bool | str = ""
    ) -> None:
        if not (callable(source) or isinstance(source, str | Path)):
            raise InputError("A Figure takes a file's name, or a function: lambda n: Chart(...).")
        self.source, self.alt, self.values = source, alt, values
        # In a notebook there is no file, and the picture is in the working folder.
        self._home = Path(sys._getframe(1).f_globals.get("__file__", "notebook")).absolute()

    def _kept_beside(self, problem_file: Path) -> Path:
        return problem_file.with_suffix(".pictures") / quote(str(self.source), safe="")

    def _path(self) -> Path:
        kept = self._kept_beside(self._home)
        return kept if kept.is_file() else self._home.parent / str(self.source)

    def draw(self, ticket: int, earlier: Numbers) -> DrawnFigure:
        return DrawnFigure(self, earlier)


def keep_pictures(givens: Iterable[Mapping[str, Any]], problem_file: Path, copy: Path) -> None:
    """Put the picture files that `problem_file` names where its `copy` will find them."""
    for figure in (x for given in givens for x in given.values() if isinstance(x, Figure)):
        if not callable(figure.source) and figure._home.resolve() == problem_file.resolve():
            write_whole(figure._kept_beside(copy), _from_file(figure._path()))
