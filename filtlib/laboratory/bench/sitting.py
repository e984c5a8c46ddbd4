"""One file on the workbench, with all that follows from the choices made for it."""

import io
import zipfile
from collections.abc import Callable
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import Any

from filtlib.files import file_stem
from filtlib.laboratory.bench.choices import Work
from filtlib.laboratory.bench.conditions import read_boxes
from filtlib.laboratory.bench.fitted_range import Window
from filtlib.laboratory.bench.lab_tests import TESTS, LabTest
from filtlib.laboratory.bench.reading import Reading
from filtlib.laboratory.reports import Report
from filtlib.laboratory.reports.report import files_of, marks_of
from filtlib.practice.forms.form import Download
from filtlib.units import InputError
from filtlib.units.errors import collect_warnings, pick

MARKS = {"commas": (",", "."), "semicolons": (";", ",")}
EVERYTHING = "everything.zip"


class Sitting:
    """`read` gives the file's `Reading` for a fluid, which turns a mass into a volume."""

    def __init__(
        self, test: LabTest, name: str, is_sample: bool, work: Work, read: Callable[[Any], Reading]
    ) -> None:
        self.test, self.name, self.is_sample, self.work = test, name, is_sample, work
        self.reading = read(read_boxes(test.conditions, work.conditions).fluid)
        log = self.log = self.reading.log
        self.conditions = [x for x in test.conditions if log is not None and x.applies(log)]
        self.typed = read_boxes(self.conditions, work.conditions)
        is_cake = test is TESTS["cake"]
        self.window = Window(log, is_cake, work.window) if hasattr(log, "window") else None

    @cached_property
    def report(self) -> Report:
        typed = self.typed
        if self.log is None:
            raise InputError("The file has not been read yet.")
        part = self.window.part() if self.window else self.log
        for words, conditions in (("See the ⚠ at", typed.faults), ("Still needed", typed.missing)):
            if conditions:
                raise InputError(f"{words}: {'; '.join(x.label.lower() for x in conditions)}.")
        # A column's test carries the fluid that it was read with.
        fluid = {"fluid": typed.fluid} if typed.fluid and not hasattr(part, "fluid") else {}
        with collect_warnings() as doubts:
            report = self.test.report(part, **typed.values, **fluid, uncertainty=typed.uncertainty)
        whose = "the sample (synthetic readings)" if self.is_sample else self.name
        notes = tuple(dict.fromkeys((*self.reading.warnings, *doubts, *report.notes)))
        return replace(report, title=f"{report.title}: {whose}", notes=notes)

    def download(self, wanted: str) -> Download:
        """One of the report's files, or all in a zip, named after the file that was read."""
        report = self.report
        marks = MARKS.get(self.work.conditions.get("marks", "")) or marks_of(self.log.source)
        stem = file_stem(Path(self.name).stem, 60) or "upload"
        files = {f"{stem}-{name}": x for name, x in files_of(report, *marks).items()}
        if wanted != EVERYTHING:
            return Download.of(f"{stem}-{wanted}", pick(files, f"{stem}-{wanted}", "file"))
        packed = io.BytesIO()
        with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
            for name, content in files.items():
                archive.writestr(name, content)
        return Download.of(f"{stem}-{wanted}", packed.getvalue())
