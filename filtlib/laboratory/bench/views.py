"""What the workbench shows. Boxes are in the page, and all that typing changes is in regions."""

from typing import Any

from filtlib.laboratory.bench.choices import SAMPLE, Choices
from filtlib.laboratory.bench.lab_tests import LabTest
from filtlib.laboratory.bench.reading import digest_of
from filtlib.laboratory.bench.sitting import EVERYTHING, Sitting
from filtlib.laboratory.reports.report import charts_of, without_python
from filtlib.practice.forms.form import View
from filtlib.readings.log import series_of
from filtlib.show.webpage import page_piece
from filtlib.units import InputError


def piece(macro: str, *values: Any, **named: Any) -> str:
    return page_piece("workbench.html", macro, *values, **named)


def sheet_name(choices: Choices) -> str:
    """A page sends this back, so that one drawn for another file or other answers is known."""
    work = choices.works.get(choices.file)
    return digest_of(repr((choices.file, choices.turn, work and work.digest)))


def lender(choices: Choices) -> str:
    """The latest other upload with conditions that could be copied."""
    others = [
        name
        for name, work in choices.works.items()
        if name not in (SAMPLE, choices.file) and any(work.conditions.values())
    ]
    return others[-1] if others and choices.file != SAMPLE else ""


def _condition_regions(sitting: Sitting) -> dict[str, str]:
    """A folded group says that it is filled in, since it changes the results unseen."""
    boxes, remarks = sitting.work.conditions, sitting.typed.remarks
    filled = [x for x in sitting.conditions if boxes.get(x.name) or boxes.get(x.doubt_box)]
    marks = {x.group: "(filled in)" for x in filled if x.group}
    return marks | {f"about-{name}": piece("remark", words) for name, words in remarks.items()}


def _window_regions(sitting: Sitting) -> dict[str, str]:
    if sitting.window is None:
        return {}
    try:
        part = sitting.window.part()
        has_start = sitting.window.first == 0 and bool(part.time.magnitude[0])
        words = f"Using {'the start of the test, and ' * has_start}{series_of(part).extent}."
    except InputError as error:
        words = f"⚠ {without_python(error)}"
    return {
        "plots": piece("plots", sitting.window.charts()),
        "extent": piece("remark", words),
        "advice": piece("notes", sitting.reading.on_the_test),
    }


def _result_regions(sitting: Sitting) -> dict[str, str]:
    try:
        report = sitting.report
    except InputError as error:
        return {"state": piece("remark", f"No results yet. {without_python(error)}")}
    notes = [without_python(note) for note in report.notes]
    charts = charts_of(report)
    return {
        "state": piece("heading", report.title),
        "results": piece("results", report, notes, charts.values()),
        "downloads": piece("downloads", list(charts), EVERYTHING),
    }


def view_of(test: LabTest, choices: Choices, sitting: Sitting | None, has_template: bool) -> View:
    earlier = [name for name in choices.works if name not in (SAMPLE, choices.file)]
    page = piece(
        "page",
        test,
        sheet_name(choices),
        choices.step,
        earlier[::-1],
        sitting,
        lender(choices),
        has_template,
    )
    if sitting is None:
        return View(page)
    view = View(page, {"reading": piece("reading", sitting.reading, sitting.work.answers)})
    if sitting.log is not None:
        for regions in (_condition_regions, _window_regions, _result_regions):
            view.regions.update(regions(sitting))
        view.values.update(
            sitting.work.conditions | (sitting.window.boxes if sitting.window else {})
        )
    return view
