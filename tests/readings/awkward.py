"""Awkward files, each with the results that would be right. All are synthetic."""

import datetime as dt
from typing import Any, NamedTuple

import numpy as np

from tests.readings.files import rewritten, workbook

# Two cake tests, t = slope V² + intercept V, in which a litre is 1e-3 m³.
FIRST, SECOND = (4e6, 8e3), (2e6, 5e3)
LITRES = np.arange(9)
TIMES, OTHER_TIMES = 4 * LITRES**2 + 8 * LITRES, 2 * LITRES**2 + 5 * LITRES
GRAMS = 998.2 * LITRES
SIZES, HELD = [2, 1, 0.5, 0.25, 0.125, "Pan"], np.array([0, 20, 100, 50, 20, 10])
PASSING = [0.05, 0.15, 0.4, 0.9, 1]
PER_CENT = [100, 90, 40, 15, 5, 0]
EMPTY = np.array([410, 395, 380, 371, 355, 290])
FLUX = np.array([360, 180, 120, 90, 72, 60])
MINUTES = 10 * np.arange(6)


class Case(NamedTuple):
    """`facts` are what only the file's author knows. With several runs, several are `right`."""

    reader: str
    source: Any
    right: list[Any]
    facts: dict[str, Any]


def text(header, *columns, mark=","):
    rows = (mark.join(map(str, row)) for row in zip(*columns, strict=True))
    return "\n".join([header, *rows, ""])


def cake(source, *right, **facts):
    return Case("filtrate_log", source, list(right or [FIRST]), facts)


def sand(source, *right, **facts):
    return Case("sieve_analysis", source, list(right or [PASSING]), facts)


def changed(values, place, value):
    return [value if index == place else old for index, old in enumerate(values)]


PLAIN, GAP = "t (s),V (L)", [""] * 9
ONE, TWO = text(PLAIN, TIMES, LITRES), text(PLAIN, OTHER_TIMES, LITRES)
ROWS = [["t (s)", "V (L)"], *zip(TIMES.tolist(), LITRES.tolist(), strict=True)]
STAMPS = [dt.datetime(2025, 3, 4, 23, 59) + dt.timedelta(seconds=int(t)) for t in TIMES]
LATER = [dt.datetime(2025, 3, 5, 9) + dt.timedelta(seconds=int(t)) for t in OTHER_TIMES]
SIEVES = "Opening (mm),Retained (g)"

CASES = {
    "no units": cake(text("t,Weight", TIMES, GRAMS), time_unit="s", filtrate_unit="g"),
    "no header": cake(
        text("", TIMES, LITRES),
        time_column="A",
        filtrate_column="B",
        time_unit="s",
        filtrate_unit="L",
    ),
    "runs side by side": cake(
        text(
            "Run 1;;;Run 2\nt (s);V (L);;t (s);V (L)",
            TIMES,
            LITRES,
            GAP,
            OTHER_TIMES,
            2 * LITRES,
            mark=";",
        ),
        FIRST,
        (0.5e6, 2.5e3),
    ),
    "runs with no units": cake(
        text("V,t,V,t", LITRES, TIMES, 2 * LITRES, OTHER_TIMES),
        FIRST,
        (0.5e6, 2.5e3),
        time_unit="s",
        filtrate_unit="L",
    ),
    "runs with clocks": cake(
        text(
            "Clock,t (s),V (L),Clock,t (s),V (L)",
            STAMPS,
            TIMES,
            LITRES,
            LATER,
            OTHER_TIMES,
            2 * LITRES,
        ),
        FIRST,
        (0.5e6, 2.5e3),
    ),
    "runs as two tables": cake(f"{ONE}\n{TWO}", FIRST, SECOND),
    "runs in one table": cake(ONE + TWO.partition("\n")[2], FIRST, SECOND),
    "runs on two sheets": cake(
        workbook(one=ROWS, two=[ROWS[0], *zip(OTHER_TIMES.tolist(), range(9), strict=True)]),
        FIRST,
        SECOND,
    ),
    "mm.ss": cake(
        text("Time (min),V (L)", [f"{t // 60}.{t % 60:02}" for t in TIMES], LITRES),
        time_unit="mm.ss",
    ),
    "mm:ss": cake(
        text("t,V (L)", [f"{t // 60}:{t % 60:02}" for t in TIMES], LITRES), time_unit="mm:ss"
    ),
    "day or month": cake(
        text("Date,V (L)", [f"{x:%d/%m/%Y %H:%M:%S}" for x in STAMPS], LITRES),
        time_unit="day/month",
    ),
    "thousands": cake(
        text("t (s);V (mL)", TIMES, [f"{v}.000" if v else 0 for v in LITRES], mark=";"), decimal=","
    ),
    "first tick": cake(text("Time (s),Mass (g)", TIMES + 0.012, GRAMS + 1500)),
    "day fraction": cake(text("Day fraction,Scale (g)", 0.4 + TIMES / 86400, GRAMS)),
    "spreadsheet's days": cake(text("Time (d),V (L)", 45000.4 + TIMES / 86400, LITRES)),
    "late clock": cake(text(PLAIN, TIMES + 5000, LITRES)),
    "hidden tare": cake(text(PLAIN, TIMES[1:], LITRES[1:] + 5), tare="5 L"),
    "code": cake(text("t (s),Scale (g)", TIMES, changed(GRAMS, 4, -999999))),
    "typeset code": cake(text("t (s),Scale (g)", TIMES, changed(GRAMS, 4, "−9 999.9"))),
    "points for colons": cake(
        text("t (mm:ss),V (L)", [f"{t // 60}.{t % 60:02}" for t in TIMES], LITRES),
        time_unit="mm.ss",
    ),
    "overload": cake(text("t (s),Scale (g)", TIMES, changed(GRAMS, 8, "9.9E+37"))),
    "word": cake(text(PLAIN, TIMES, changed(LITRES, 3, "n/a"))),
    "slip in filtrate": cake(text(PLAIN, TIMES, changed(LITRES, 4, 40))),
    "slip in time": cake(text(PLAIN, changed(TIMES, 4, 960), LITRES)),
    "steps of time": cake(text("Δt (s),V (L)", np.diff(TIMES), LITRES[1:]), add_up="time"),
    "level": cake(text("t (s),h (cm)", TIMES[1:], LITRES[1:] + 5), tank_area="1 L/cm", tare="5 cm"),
    "brine": cake(text("t (s),m (kg)", TIMES, 1.2 * LITRES), density="1200 kg/m3"),
    "lag": cake(text(PLAIN, TIMES + 4 * (LITRES > 0), LITRES)),
    "collapse": cake(text(PLAIN, changed(TIMES, 8, 700), LITRES)),
    "emptied": cake(text(PLAIN, TIMES, [0, 1, 2, 3, 4, 5, 6, 0.5, 1.5])),
    "hidden row": cake(
        rewritten(
            workbook(run=changed(ROWS, 5, [120, 4])),
            "worksheets/",
            lambda xml: xml.replace(b'<row r="6"', b'<row hidden="1" r="6"'),
        )
    ),
    "straggler": cake(f"{ONE}\n400,8.5"),
    "code page": cake(f"Kreide, 20 °C\n{ONE}".encode("cp1252")),
    "flux": Case("flux_log", text("time (min),flux (L/m2/h)", MINUTES, FLUX), [FLUX], {}),
    "flux with no unit": Case(
        "flux_log", text("time (min),Flux", MINUTES, FLUX), [FLUX], {"flux_unit": "L/m2/h"}
    ),
    "flow": Case(
        "flux_log", text("t (min),Q mL/min", MINUTES, FLUX / 60), [FLUX], {"area": "10 cm2"}
    ),
    "pressure": Case(
        "pressure_log",
        text("t [s]\tdP [bar]", [100, 200, 300], ["0,54", "0,58", "0,62"], mark="\t").encode(
            "utf-16"
        ),
        [[54, 58, 62]],
        {},
    ),
    "column": Case(
        "column_test",
        text("Flow (L/min),Head loss (mm)", 0.15 * np.pi * np.arange(1, 4), [40, 85, 135]),
        [[1, 2, 3, 40, 85, 135]],
        {"diameter": "100 mm"},
    ),
    "pilot filter": Case(
        "pilot_log",
        text("t (h),Effluent (mg/L),Head loss (cm)", [0, 4, 8], [0.2, 0.5, 1.1], [30, 55, 82]),
        [[0.2, 0.5, 1.1, 30, 55, 82]],
        {},
    ),
    "with the sieves": sand(
        text("Opening (mm),Empty sieve (g),Sieve + sand (g)", SIZES, EMPTY, EMPTY + HELD)
    ),
    "with the sieves, unnamed": sand(text("d (mm),m1 (g),m2 (g)", SIZES, EMPTY, EMPTY + HELD)),
    "size and number": sand(
        text(
            "Sieve,Retained (g)",
            [
                "2 mm (No. 10)",
                "No. 18 (1 mm)",
                "#35 / 500 µm",
                "250 µm (60 mesh)",
                "0.125 mm",
                "Pan",
            ],
            HELD,
        )
    ),
    "sieves with no units": sand(text("Sieve,Retained", SIZES, HELD), size_unit="mm"),
    "per cent of what": sand(text("d (mm),%", SIZES, PER_CENT), amount="passing"),
    "misnamed passing": sand(text("d (mm),% retained", SIZES, PER_CENT), amount="passing"),
    "running total": sand(text(SIEVES, SIZES, np.cumsum(HELD)), amount="cumulative retained"),
    "no pan": sand(text(SIEVES, SIZES[:-1], HELD[:-1]), pan="10 g"),
    "odd sieve": sand(text(SIEVES, changed(SIZES, 2, "half"), HELD)),
    "two sievings": sand(text(SIEVES, SIZES * 2, [*HELD, *HELD * 2])),
    "sievings side by side": sand(
        text(f"{SIEVES},{SIEVES}", SIZES, HELD, SIZES[::-1], 2 * HELD[::-1])
    ),
}
