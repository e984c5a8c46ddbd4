"""The workbench as a form: it takes an action, keeps the choices, and returns what to show."""

import json
from copy import deepcopy
from dataclasses import asdict, replace
from itertools import count
from pathlib import Path
from typing import Any

from filtlib import limits, readings
from filtlib.files import locked
from filtlib.laboratory.bench import choices as kept
from filtlib.laboratory.bench import fitted_range, views
from filtlib.laboratory.bench.choices import SAMPLE, Choices, Work
from filtlib.laboratory.bench.lab_tests import TESTS
from filtlib.laboratory.bench.reading import Reading, digest_of
from filtlib.laboratory.bench.sitting import Sitting
from filtlib.laboratory.kept_files import keep
from filtlib.laboratory.reports.report import without_python
from filtlib.practice.forms.form import Download, Upload, Values, View, as_typed, part_of
from filtlib.readings.samples import blank_template
from filtlib.units import InputError
from filtlib.units.errors import pick

_STALE = (
    "The file or its answers had changed, perhaps in another tab, so that was not done. "
    "Here is the workbench as it stands."
)


def _in_words(error: Exception) -> str:
    if isinstance(error, OSError):
        return f"A file could not be read or kept: {error}"
    return without_python(error)


class WorkbenchForm:
    def __init__(self, folder: Path, test: str) -> None:
        self.test = pick(TESTS, test, "test")
        self._sample, self._template = readings.sample(test), blank_template(test)
        self._path, self._files = folder / test / "choices.json", folder / test / "files"
        # The latest of each, with all that it depends on. Most actions change neither.
        self._read: tuple[Any, Reading] | None = None
        self._sat: tuple[Any, Sitting] | None = None

    def act(
        self, action: str = "show", values: Values | None = None, upload: Upload | None = None
    ) -> View:
        verb, _, target = action.partition(" ")
        typed = as_typed(values)
        notices, download = [], None
        try:
            if verb == "set-aside":
                self._set_aside()
            elif verb == "template" and self._template:
                download = Download.of(self._template.name, self._template.read_bytes())
            elif verb != "show":
                download = self._change(verb, target, typed, upload)
        except (InputError, OSError) as error:
            notices.append(_in_words(error))
        choices = None
        try:
            choices = kept.load(self._path)
            view = self._view(choices, self._sitting(choices))
        except (InputError, OSError) as error:
            notices.append(_in_words(error))
            view = self._view(choices, None) if choices else View(views.piece("stuck"))
        view.regions["notice"] = part_of("notice", " ".join(dict.fromkeys(notices)))
        return replace(view, download=download)

    def _view(self, choices: Choices, sitting: Sitting | None) -> View:
        return views.view_of(self.test, choices, sitting, has_template=bool(self._template))

    def _set_aside(self) -> None:
        try:
            kept.load(self._path)
        except InputError:
            names = (self._path.with_stem(f"choices set aside {n}") for n in count(1))
            self._path.rename(next(name for name in names if not name.exists()))

    def _change(self, verb: str, target: str, values: Values, upload: Any) -> Download | None:
        with locked(self._path, patience=5):
            choices = kept.load(self._path)
            before = asdict(choices)
            try:
                if verb in ("upload", "sample", "open"):
                    self._choose_file(choices, verb, target, upload)
                    return None
                return self._work(choices, verb, target, values)
            finally:
                if asdict(choices) != before:
                    kept.save(self._path, choices)

    def _choose_file(self, choices: Choices, verb: str, name: str, upload: Upload | None) -> None:
        # After a refusal no file is in use, so that no other's results can pass for this one's.
        choices.file = ""
        choices.moved_on(1)
        if upload:
            name = keep(self._files, *upload).name
            choices.works[name] = choices.works.pop(name, Work(""))
        elif verb == "sample":
            name = SAMPLE
            choices.works.setdefault(name, Work("", conditions=self._sample_conditions()))
        pick(choices.works, name, "upload named")
        choices.file = name
        choices.moved_on(2)
        self._sitting(choices)

    def _sample_conditions(self) -> dict[str, str]:
        shown = [x for x in self.test.conditions if not x.group]
        return {x.name: x.example for x in shown} | {x.doubt_box: x.doubt for x in shown}

    def _sitting(self, choices: Choices) -> Sitting | None:
        """It also forgets the answers and the window of a file that has changed since."""
        if not choices.file:
            return None
        is_sample, work = choices.file == SAMPLE, choices.works[choices.file]
        path = self._sample if is_sample else self._files / choices.file
        content = limits.TABLE.read(path)
        if (digest := digest_of(content)) != work.digest:
            work.digest, work.answers, work.window = digest, [], {}

        def read(fluid: Any) -> Reading:
            liquid = fluid and (fluid.density.magnitude, fluid.viscosity.magnitude)
            key = (path, digest, json.dumps(work.answers), liquid)
            if self._read is None or self._read[0] != key:
                self._read = key, Reading(self.test, path.name, content, work.answers, fluid)
            return self._read[1]

        if self._sat is None or self._sat[0] != (path, work):
            copy = deepcopy(work)
            self._sat = (path, copy), Sitting(self.test, path.name, is_sample, copy, read)
        return self._sat[1]

    def _work(self, choices: Choices, verb: str, target: str, values: Values) -> Download | None:
        sitting = self._sitting(choices)
        if sitting is None or values.get("sheet") != views.sheet_name(choices):
            raise InputError(_STALE)
        # Every action brings the boxes with it, so what is used is always what was on the screen.
        work = choices.works[choices.file]
        names = ["marks", *(name for x in sitting.conditions for name in (x.name, x.doubt_box))]
        work.conditions |= {name: values[name] for name in names if name in values}
        if sitting.window:
            work.window = {name: values.get(name, "") for name in fitted_range.BOXES}
        if verb == "type":
            return None
        sitting = self._sitting(choices) or sitting
        if verb == "download":
            return sitting.download(target)
        if verb == "answer":
            self._answer(choices, sitting, target, values)
        elif verb == "undo":
            work.answers, work.window = work.answers[:-1], {}
            choices.moved_on(2)
        elif verb == "advised":
            work.window = {}
            choices.moved_on(3)
        elif verb == "copy" and (name := views.lender(choices)):
            work.conditions = dict(choices.works[name].conditions)
            choices.moved_on(4)
        return None

    def _answer(self, choices: Choices, sitting: Sitting, key: str, values: Values) -> None:
        doubt, work = sitting.reading.doubt(key), choices.works[choices.file]
        if doubt is None:
            raise InputError(_STALE)
        option = doubt.chosen(values)
        if option.call == "window" and sitting.window:
            work.window = sitting.window.changed_by(option)
            choices.moved_on(3)
        else:
            answer = {"label": option.label, "call": option.call, "arguments": option.arguments}
            # Other readings may be in the window's place.
            work.answers, work.window = [*work.answers, answer], {}
            choices.moved_on(2)
