"""How near a student came, and why: the errors of the test apart from those of the analysis.

The workbench's result for the same readings lies between the two. Its gap from the truth is
due to the test, and its gap from the student's value is due to the analysis.
"""

import io
import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from filtlib.laboratory.rigs.apparatus import Constant, Rig, Run
from filtlib.practice.reading import from_si, read_number
from filtlib.practice.verdicts import UNANSWERED, Verdict
from filtlib.units import InputError, Q
from filtlib.units.errors import collect_warnings
from filtlib.units.formatting import number_text

LAW = "law"
_MATCH = 0.03
_UNIT_FACTORS = (60, 3600, 3.6, *(10.0**power for power in range(1, 13)))
_AGREES = "Sound. Your value is what your readings give."
_BETTER = (
    "You came nearer than a fit of these readings does. That is sound if you left out bad "
    "readings for a reason, and luck if you did not."
)


@dataclass(frozen=True)
class Finding:
    """On one constant. `values` are the student's, the readings' and the true one, as text."""

    headline: str
    analysis: str = ""
    test: str = ""
    values: Mapping[str, str] = field(default_factory=dict)
    is_sound: bool = False


@dataclass(frozen=True)
class Judgement:
    findings: dict[str, Finding]
    faults: list[str]
    refusal: str = ""


def report_on(rig: Rig, run: Run) -> Any:
    """What the workbench makes of the file that the student downloads."""
    source = io.BytesIO(rig.file(run))
    source.name = f"{rig.name}.csv"
    with collect_warnings():
        return rig.report(run, source)


def _against(value: float, other: float) -> str:
    ratio = value / other
    if ratio >= 1.95 or ratio <= 0.1:
        return f"{number_text(ratio, 2)} times"
    gap = abs(ratio - 1)
    if gap < 0.001:
        return "within 0.1% of"
    return f"{number_text(100 * gap, 2)}% {'above' if ratio > 1 else 'below'}"


def _analysis(rig: Rig, run: Run, constant: Constant, ratio: float, reach: float) -> str:
    """`ratio` is the student's value over the readings', whose interval has this half-width."""
    if abs(ratio - 1) <= max(constant.leeway, min(reach, 2 * constant.leeway)):
        return _AGREES
    # Two slips can give the same value, and only the student knows which it was.
    causes = [
        f"this is what you get {slip.phrase}."
        for slip in constant.slips
        if math.isclose(ratio, slip.factor(rig, run.rows), rel_tol=_MATCH)
    ]
    causes += [
        f"it is {number_text(x)} times too {'large' if ratio > 1 else 'small'}: check each unit."
        for x in _UNIT_FACTORS
        if ratio > 0 and math.isclose(max(ratio, 1 / ratio), x, rel_tol=_MATCH)
    ]
    if causes:
        return f"A slip: {' Or '.join(causes)}"
    gap = f"Your value is {_against(ratio, 1)} what your readings give"
    if abs(ratio - 1) <= reach:
        return f"{gap}, but they are too rough to rule it out."
    return f"{gap}. Check which readings you used, the slope of your line, and the units."


def _on_constant(rig: Rig, run: Run, name: str, yours: float, report: Any) -> Finding:
    constant = rig.constants[name]
    if constant.result not in report.results:
        return Finding("Your readings cannot give this value. See the remarks on your test.")
    estimate, unit = report[constant.result], constant.unit
    found, true = Q(estimate.value).m_as(unit), from_si(rig.truth(run)[name], unit)

    def text(value: float) -> str:
        return f"{number_text(value, 3)} {constant.unit_text}"

    values = {"Yours": text(yours), "From your readings": text(found)}
    test, reach = f"Your readings give a value {_against(found, true)} the truth", 0.0
    if estimate.interval is None:
        test += ". They are too few to show their own scatter."
    else:
        low, high = (Q(end).m_as(unit) for end in estimate.interval)
        values["Their 95% interval"] = f"{number_text(low, 3)} to {text(high)}"
        reach = (high - low) / 2 / abs(found) if found else 0
        test += f", and their interval {'holds' if low <= true <= high else 'misses'} it."
    analysis = _analysis(rig, run, constant, yours / found, reach) if found else ""
    if analysis != _AGREES and abs(yours / true - 1) <= constant.leeway:
        analysis = _BETTER
    headline = f"Your value is {_against(yours, true)} the true one."
    is_sound = analysis == _AGREES and abs(yours / true - 1) <= 2 * constant.leeway
    return Finding(headline, analysis, test, values | {"True": text(true)}, is_sound)


def _on_law(rig: Rig, yours: str, report: Any) -> Finding:
    if "fouling rate" not in report.results:
        return Finding("Your readings point to no law. See the remarks on your test.")
    possible = report.fit.plausible
    if len(possible) > 1:
        test = "Your readings cannot tell these laws apart. The further the flux falls, the better."
    elif rig.law in possible:
        test = "Your readings rule out the other laws."
    else:
        test = "Your readings point to the wrong law."
    analysis = "Sound. Your readings allow that law."
    if yours not in possible:
        analysis = "Your readings rule out that law. Plot each law's line, and look for a bend."
    values = {"Yours": yours, "From your readings": ", or ".join(possible), "True": rig.law}
    headline = "That is the true law." if yours == rig.law else "That is not the true law."
    return Finding(headline, analysis, test, values, yours == rig.law and yours in possible)


def judge(rig: Rig, run: Run, answers: Mapping[str, str]) -> Judgement:
    """A true value is told only beside an answer, and only if the readings can give one."""
    from filtlib.laboratory.reports.report import without_python

    try:
        report = report_on(rig, run)
    except InputError as error:
        return Judgement({}, rig.faults(run), without_python(error))
    findings = {}
    if law := answers.get(LAW, ""):
        findings[LAW] = _on_law(rig, law, report)
    for name, constant in rig.constants.items():
        yours = read_number(answers.get(name), constant.unit)
        if yours is UNANSWERED:
            continue
        if isinstance(yours, Verdict):
            findings[name] = Finding(yours.message)
        elif name == "fouling_rate" and report.fit and not law == rig.law == report.fit.best.law:
            findings[name] = Finding(
                "Each law has its own fouling constant. Yours can be judged once your choice and "
                "your readings both give the true law."
            )
        else:
            findings[name] = _on_constant(rig, run, name, float(yours.magnitude), report)
    return Judgement(findings, rig.faults(run))
