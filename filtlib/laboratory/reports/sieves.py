"""The report on a sieve analysis."""

from collections.abc import Mapping
from statistics import NormalDist
from typing import Any

import numpy as np

from filtlib.granular import Grading
from filtlib.laboratory.reports.estimates import Estimate
from filtlib.laboratory.reports.inputs import relative_uncertainties, uncertainty_line
from filtlib.laboratory.reports.report import Report
from filtlib.readings import SieveAnalysis
from filtlib.readings.sieve_amounts import SIEVED_MASS
from filtlib.results import Table
from filtlib.show import style
from filtlib.show.chart import Chart
from filtlib.show.chart_axes import Axis, axis_over
from filtlib.show.chart_marks import Line, Mark, Note, Points
from filtlib.units import InputError
from filtlib.units.formatting import number_text
from filtlib.units.kinds import LENGTH

_SHARES = {"d10": 0.1, "d60": 0.6, "d90": 0.9}
# The weights that turn the logarithms of d10, d60 and d90 into the logarithm of each result.
_RESULTS = {"d10": (1, 0, 0), "d60": (0, 1, 0), "d90": (0, 0, 1), "uniformity": (-1, 1, 0)}
# A sieve that passes nothing, or everything, still needs a place on probability paper.
_ALMOST_NONE = 0.002


def _logs(log_sizes: np.ndarray, passing: np.ndarray, scale: Any = np.asarray) -> np.ndarray:
    """ln d10, ln d60 and ln d90, on straight lines between sieves, with fractions on `scale`."""
    return np.interp(scale(list(_SHARES.values())), scale(passing), log_sizes)


def _changes(sand: Grading, shares: Mapping[str, float]) -> tuple[np.ndarray, np.ndarray]:
    """How ln d10, ln d60 and ln d90 move: for another interpolation, and for each input."""
    log_sizes, passing = np.log(sand.openings.magnitude), sand.passing
    plain, step = _logs(log_sizes, passing), 1e-6

    def probability(share: Any) -> np.ndarray:
        return np.vectorize(NormalDist().inv_cdf)(np.clip(share, _ALMOST_NONE, 1 - _ALMOST_NONE))

    moves = [
        (_logs(log_sizes + step * one, passing) - plain) / step * shares["openings"]
        for one in np.eye(len(passing))
    ]
    for tray in range(len(passing) + 1):
        heavier = (passing + step * (np.arange(len(passing)) >= tray)) / (1 + step)
        moves.append((_logs(log_sizes, heavier) - plain) / step * shares["retained"])
    return _logs(log_sizes, passing, probability) - plain, np.array(moves)


def _charts(sand: Grading, results: Mapping[str, Estimate]) -> dict[str, Chart]:
    sizes, passing = sand.openings.m_as("mm"), 100 * sand.passing
    across = axis_over("Sieve opening", sizes, "mm", log=True)
    marks: list[Mark] = [Points(sizes, passing), Line(sizes, passing)]
    for name, share in _SHARES.items():
        if name in results:
            size, level = results[name].value.m_as("mm"), 100 * share
            corner = [across.start, size, size], [level, level, 0]
            words = f"{name} = {number_text(size, 3)} mm"
            marks.append(Line(*corner, colour=style.RED, dashed=True))
            marks.append(Note(across.start, level + 5, words, colour=style.RED))
    alt = "The per cent passing against the sieve opening, with d10, d60 and d90 marked."
    return {"plot": Chart(across, Axis("Mass passing", 0, 100, "%"), marks, alt=alt, fine=False)}


def sieve_report(sand: Grading, *, uncertainty: Mapping[str, Any] | None = None) -> Report:
    """d10, d60, d90 and the uniformity coefficient, from a sieve analysis.

    The curve between two sieves is unknown. That uncertainty is taken as the difference between
    straight lines on ordinary and on probability paper. `uncertainty` adds that of each weighing,
    "retained" (a mass, or per cent of the sample), and of the "openings" (in per cent).
    """
    if not isinstance(sand, Grading):
        raise InputError(
            f"{sand!r:.60} is not a grading. Read the file with readings.sieve_analysis."
        )
    read = sand if isinstance(sand, SieveAnalysis) else None
    mass = read.mass if read else None
    weight = None if mass is None else SIEVED_MASS.scalar(mass, "mass")
    shares = relative_uncertainties(
        uncertainty, {"retained": (SIEVED_MASS, weight), "openings": (LENGTH, None)}
    )
    between, moves = _changes(sand, shares)
    results, notes = {}, list(read.notes if read else ())
    for name, weights in _RESULTS.items():
        try:
            value = getattr(sand, name)
        except InputError as error:
            notes += [str(error)] * (name != "uniformity")
            continue
        scatter = abs(between @ weights) * getattr(value, "magnitude", value)
        results[name] = Estimate.of(value, scatter, *(moves @ weights))
    method = [
        *(read.source.lines() if read else ()),
        *([("sample", mass)] if mass else ()),
        ("interpolation", "the logarithm of size is linear in the fraction passing"),
        uncertainty_line(shares),
        *(
            [("one weighing", f"± {shares['retained'] * mass}")]
            if mass and shares["retained"]
            else ()
        ),
    ]
    retained = np.diff([*sand.passing, 1])
    columns = [sand.openings.to("mm").magnitude, 100 * retained, 100 * sand.passing]
    return Report(
        "Sieve analysis",
        results,
        Table((), method),
        Table(
            ("opening (mm)", "retained (%)", "passing (%)"), np.column_stack(columns)[::-1].tolist()
        ),
        tuple(notes),
        sand,
        lambda: _charts(sand, results),
        f"{read.source.file + ', ' if read else ''}{len(retained)} sieves.",
        read.source if read else None,
    )
