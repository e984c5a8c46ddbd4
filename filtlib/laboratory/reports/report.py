"""`Report`: what a student hands in."""

import io
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import count
from pathlib import Path
from typing import TYPE_CHECKING, Any

import filtlib
from filtlib.files import write_whole
from filtlib.laboratory.reports.estimates import Estimate
from filtlib.readings.questions import in_words
from filtlib.readings.selection import Source
from filtlib.results import Result, Table
from filtlib.show import style
from filtlib.show.chart import Chart
from filtlib.show.webpage import page
from filtlib.spreadsheets import as_csv
from filtlib.units import InputError, Q
from filtlib.units.errors import pick

if TYPE_CHECKING:
    from filtlib.show.pictures import Picture

_EXAMPLE = re.compile(r"Write it like [^=.]+='?(.+?)'?\.$")
# It needs the verb, since a file's own headings may hold an equals sign too.
_ADVICE = re.compile(r"(?<=\.) (?:To [^.]+, give|Give) \w+=[^.]+\.")


def without_python(doubt: str | Exception) -> str:
    """A note or an error, less the advice to give an argument, with which the fits' notes end."""
    return _ADVICE.sub("", _EXAMPLE.sub(r"Write it like \1.", in_words(doubt)))


def _new_folder(wanted: Path) -> Path:
    names = (wanted.with_name(f"{wanted.name} ({n})") if n > 1 else wanted for n in count(1))
    folder = next(name for name in names if not name.exists())
    folder.mkdir(parents=True)
    return folder


def marks_of(source: Source | None) -> tuple[str, str]:
    """The separator and the decimal mark for tables that go back to where `source` came from."""
    if source is None:
        return ",", "."
    usual = ";" if source.decimal == "," else ","
    return source.separator if source.separator in (",", ";", "\t") else usual, source.decimal


@dataclass(frozen=True, eq=False, repr=False)
class Report(Result):
    """A test's results. `report["d10"]` is one, with a `value`, an `uncertainty` and an `interval`.

    `method` records the file, the readings used and the inputs. `points` are those plotted, and
    `fit` is the fit or the grading behind them.
    """

    title: str
    results: Mapping[str, Estimate]
    method: Table
    points: Table
    notes: tuple[str, ...]
    fit: Any
    _draw: Callable[[], dict[str, Chart]]
    _summary: str
    _source: Source | None

    def __getitem__(self, name: str) -> Estimate:
        return pick(self.results, name, "result")

    @cached_property
    def _charts(self) -> dict[str, Chart]:
        return self._draw()

    @cached_property
    def plot(self) -> "Picture":
        from PIL import Image

        from filtlib.show.pictures import Picture, as_png

        charts = self._charts.values()
        parts = [Image.open(io.BytesIO(chart.png())) for chart in charts]
        width = parts[0].width
        whole = Image.new("RGB", (width * len(parts), max(x.height for x in parts)), "white")
        for place, part in enumerate(parts):
            whole.paste(part, (place * width, 0))
        shown = min(whole.width // 2, round(100 * style.WIDTH))
        return Picture(as_png(whole), " ".join(chart.alt for chart in charts), shown)

    @property
    def table(self) -> Table:
        rows = [
            (name, repr(result), result.share(result.uncertainty), result.share(result.scatter))
            for name, result in self.results.items()
        ]
        headers = ("Result", "Value ± standard uncertainty", "Relative", "From the readings alone")
        return Table(headers, rows, self._summary)

    def save(self, folder: str | Path) -> str:
        """Write the report into a new folder, and say which. An existing one is left alone."""
        files = files_of(self, *marks_of(self._source)) | {"plot.png": self.plot.png}
        try:
            target = _new_folder(Path(folder).expanduser().resolve())
            for name, content in files.items():
                write_whole(target / name, content)
        except (OSError, ValueError) as error:
            cause = getattr(error, "strerror", None) or "That cannot be a folder's name"
            raise InputError(f"Cannot write to {str(folder)!r}. {cause}.") from None
        return f"{self._summary} Saved its report, plots and tables in {target.name}"

    def _tables(self) -> list[Table]:
        return [self.table]

    def __repr__(self) -> str:
        return str(self)


def _result_rows(report: Report) -> list[Sequence[Any]]:
    headers = ("value", "standard uncertainty", "from the readings alone")
    rows: list[Sequence[Any]] = [("result", *headers, "unit", "95% from", "95% to", "readings")]

    def plain(*numbers: Any) -> list[Any]:
        return ["" if x is None else float(Q(x).magnitude) for x in numbers]

    for name, x in report.results.items():
        ends = plain(*x.interval or (None, None))
        rows.append(
            (name, *plain(x.value, x.uncertainty, x.scatter), x.unit, *ends, report._summary)
        )
    return rows


def charts_of(report: Report) -> dict[str, Chart]:
    return report._charts


def files_of(report: Report, separator: str, decimal: str) -> dict[str, bytes]:
    """A page to print, the plots and the tables. None needs matplotlib."""
    plots = {f"{name}.svg": chart.svg() for name, chart in report._charts.items()}
    notes = [without_python(note) for note in report.notes]
    shown = {"plots": plots.values(), "notes": notes, "version": filtlib.__version__}
    whole = page("report.html", report.title, report=report, **shown)
    return {
        "report.html": whole.encode("utf-8", "replace"),
        **{name: plot.encode() for name, plot in plots.items()},
        "results.csv": as_csv(_result_rows(report), separator, decimal),
        "points.csv": as_csv([report.points.headers, *report.points.rows], separator, decimal),
    }
