"""A rig as a form. Its state is in a file, so that it outlives the kernel and the page."""

from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

from filtlib import files, stored
from filtlib.laboratory.rigs import drawing
from filtlib.laboratory.rigs.apparatus import Reading, Rig, Run
from filtlib.laboratory.rigs.filters import Filter
from filtlib.laboratory.rigs.procedures import RIGS
from filtlib.laboratory.rigs.verdict import LAW, Judgement, judge
from filtlib.practice.forms.form import Download, Upload, Values, View, in_words, part_of
from filtlib.show.webpage import page_piece
from filtlib.units import InputError
from filtlib.units.errors import pick
from filtlib.units.spelling import LONGEST_TEXT

_KIND, _VERSION = "filtlib-rig", 1
_STALE = "This rig was started afresh in another window. Here it is as it stands."
_AFRESH = ("again", "another")


@dataclass
class Bench:
    """All that a student has done at one rig. `is_judged` while the verdict is up to date."""

    run: Run
    specimen: int = 1
    answers: dict[str, str] = field(default_factory=dict)
    is_judged: bool = False

    @property
    def sheet(self) -> str:
        return f"{self.specimen}-{self.run.number}"


def _piece(macro: str, *values: Any) -> str:
    return page_piece("rigs.html", macro, *values)


class RigForm:
    def __init__(self, folder: Path, name: str, seed: int | str = 1) -> None:
        if isinstance(seed, bool) or not (isinstance(seed, str) or hasattr(seed, "__index__")):
            raise InputError(f"seed = {seed!r} must be a whole number, such as 7.")
        self.kind = pick(RIGS, name, "rig")
        self.seed = str(seed)
        self.path = folder / f"{name}.json"
        self._judged: tuple[Any, Judgement] | None = None

    def rig(self, specimen: int = 1) -> Rig:
        return self.kind(self.seed if specimen == 1 else f"{self.seed}+{specimen - 1}")

    def _load(self) -> tuple[dict[str, Any], Bench]:
        """Every seed's record, and this seed's bench."""
        try:
            records = stored.load(self.path, _KIND, _VERSION)["seeds"] if self.path.exists() else {}
            if (record := records.get(self.seed)) is None:
                return records, Bench(self.rig().new_run())
            readings = [Reading(**reading) for reading in record["run"]["readings"]]
            bench = Bench(**record | {"run": Run(**record["run"] | {"readings": readings})})
            self.rig(bench.specimen).shown(bench.run)
        except InputError:
            raise
        except (KeyError, TypeError, ValueError, AttributeError):
            raise InputError(f"{self.path} is damaged. It was left as it is.") from None
        return records, bench

    def act(
        self, action: str = "show", values: Values | None = None, upload: Upload | None = None
    ) -> View:
        verb, _, target = action.partition(" ")
        notice, done = "", ""
        try:
            if verb != "show":
                self._change(verb, target, values or {})
                done = verb
        except (InputError, OSError) as error:
            notice = in_words(error, "Your readings")
        try:
            view = self._view(self._load()[1], done)
        except (InputError, OSError) as error:
            view, notice = View(part_of("try_again")), in_words(error, "Your readings")
        # Beside the buttons, since the foot of this long form is seldom in sight.
        place = "notice" if "rig" not in view.regions or verb == "check" else "warning"
        view.regions.update({"notice": "", "warning": "", place: part_of("notice", notice)})
        return view

    def _change(self, verb: str, target: str, values: Values) -> None:
        with files.locked(self.path, patience=2):
            records, bench = self._load()
            if values.get("sheet") != bench.sheet:
                raise InputError(_STALE)
            self._take_boxes(bench, values)
            try:
                bench = self._applied(bench, verb, target)
            finally:  # what was typed is kept, even if the action is refused
                seeds = records | {self.seed: asdict(bench)}
                stored.save(self.path, _KIND, _VERSION, {"seeds": seeds})

    def _take_boxes(self, bench: Bench, values: Values) -> None:
        valve = self.kind.valve
        settings = {str(x): x for x in range(0, valve.top + 1, valve.step)}
        bench.run.setting = settings.get(str(values.get("valve")), bench.run.setting)
        for name in (*self.kind.constants, LAW):
            typed = str(values.get(name, bench.answers.get(name, "")))[: LONGEST_TEXT + 1]
            if typed != bench.answers.get(name, ""):
                bench.answers[name], bench.is_judged = typed, False

    def _applied(self, bench: Bench, verb: str, target: str) -> Bench:
        rig, run = self.rig(bench.specimen), bench.run
        count = len(run.readings)
        if verb in _AFRESH and not (count or any(bench.answers.values())):
            verb, target = "yes", verb
        if verb in ("download", "check") and not count:
            raise InputError("You have no readings yet.")
        if verb == "wait":
            rig.wait(run, pick({str(x): x for x in rig.waits}, target, "wait of"))
        elif verb == "start" and isinstance(rig, Filter):
            rig.start(run)
        elif verb == "read":
            rig.read(run)
        elif verb == "cross-out":
            rig.cross_out(run)
        elif verb == "check":
            if not any(text.strip() for text in bench.answers.values()):
                raise InputError("Enter what you found first.")
            bench.is_judged = True
        elif (verb, target) == ("yes", "again"):
            return Bench(rig.new_run(run.number + 1), bench.specimen)
        elif (verb, target) == ("yes", "another"):
            return Bench(self.rig(bench.specimen + 1).new_run(), bench.specimen + 1)
        bench.is_judged &= len(run.readings) == count
        return bench

    def _judgement(self, rig: Rig, bench: Bench) -> Judgement:
        key = (bench.sheet, bench.run.readings, bench.answers)
        if self._judged is None or self._judged[0] != key:
            self._judged = key, judge(rig, bench.run, bench.answers)
        return self._judged[1]

    def _view(self, bench: Bench, done: str) -> View:
        rig, run = self.rig(bench.specimen), bench.run
        is_filter = isinstance(rig, Filter)
        gauges = drawing.gauges(rig, run)
        asked = done if done in _AFRESH and (run.readings or any(bench.answers.values())) else ""
        regions = {
            "rig": drawing.apparatus(rig, run),
            "gauges": _piece("gauges", gauges),
            "setting": _piece("setting", rig.valve, run.setting),
            "actions": _piece("actions", is_filter and run.started is None),
            "count": _piece("count", len(run.readings)),
            "sheet": _piece("sheet", rig.columns, run.readings, drawing.plot(rig, run)),
            "afresh": _piece("afresh", asked, len(run.readings)),
        }
        if bench.is_judged:
            judgement = self._judgement(rig, bench)
            regions["test"] = _piece("on_the_test", judgement)
            for name, finding in judgement.findings.items():
                regions[f"verdict-{name}"] = _piece("finding", finding)
        name = f"simulated-{rig.name}-{files.file_stem(rig.seed)}-run-{run.number}.csv"
        return View(
            _piece("page", rig, bench.sheet, bench.specimen),
            regions,
            {"valve": str(run.setting), **bench.answers},
            download=Download.of(name, rig.file(run)) if done == "download" else None,
        )
