"""Figures for lesson 17."""

from filtlib import syllabus
from filtlib.show import style
from filtlib.show.figures import FIGURES
from filtlib.show.pictures import Picture
from filtlib.show.sketch import Sketch

_ROUTES = {
    ("a bed of\ngrains", style.SAND): [
        ("clean, of known permeability", "Darcy", "01"),
        (r"clean, with $\mathrm{Re}_b$ below 10", "Kozeny", "01"),
        ("clean, in slow or fast flow", "Ergun", "02"),
        ("clogging", "Dirty bed", "10"),
        ("lifted by a backwash", "Fluidized bed", "08"),
    ],
    ("a cake", style.GRAVEL): [
        ("growing, at a fixed pressure", "Constant pressure", "03"),
        ("growing, at a fixed flow", "Filtration equation", "05"),
        ("finished, and being washed", "Washing", "04"),
    ],
    ("a membrane", style.WATER): [
        ("of known resistance", "Flux", "14"),
        ("fouling, at a fixed flux", "Backwash cycle", "15"),
        ("fouling, at a fixed pressure", "Hermia", "15"),
    ],
}
_ROW, _GAP = 3.4, 1.4


@FIGURES.add("choosing-the-equation")
def choosing_the_equation() -> Picture:
    taught = {
        medium: kept
        for medium, routes in _ROUTES.items()
        if (kept := [route for route in routes if int(route[2]) in syllabus.lessons()])
    }
    top = round(sum(_ROW * len(routes) + _GAP for routes in taught.values()) - 0.6, 1)
    sheet = Sketch(height=top + 4)
    for x, words in ((1, "Water passes…"), (17, "which is…"), (51, "So use"), (67.5, "Lesson")):
        sheet.text((x, top + 2), words, ha="left", color=style.GREY)
    for (medium, fill), routes in taught.items():
        height = _ROW * len(routes)
        sheet.box(0.5, top - height, 73, height, fill, alpha=0.45)
        sheet.box(0.5, top - height, 15, height, fill)
        sheet.text((8, top - height / 2), medium, weight="bold")
        for place, (state, formula, lesson) in enumerate(routes):
            y = top - _ROW * (place + 0.5)
            sheet.text((17, y), state, ha="left")
            sheet.arrow((46, y), (50, y), lw=1.4)
            sheet.text((51, y), formula, ha="left", weight="bold")
            sheet.text((70.5, y), lesson)
        top -= height + _GAP
    return sheet.picture(
        "A chart for choosing the equation that links flow and head. "
        + " ".join(
            f"For {' '.join(medium.split())}: {', '.join(formula for _, formula, _ in routes)}."
            for (medium, _), routes in taught.items()
        )
    )
