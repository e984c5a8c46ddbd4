"""Lesson 12's project as homework: each student designs filters for a brief of their own."""

from collections.abc import Callable
from operator import attrgetter
from typing import Any

from filtlib.course.rapid_filter_design import problems_briefs as briefs
from filtlib.practice.bank import add
from filtlib.practice.template import AnyPart, Dimension, Requirement, Template, Written
from filtlib.units import Q

STATEMENT = """\
Design the rapid filters of an invented town. The beds are of anthracite on sand.

| Your brief | |
|:--|:--|
| Population in twenty years | [[population]] |
| Demand of one person, on the peak day | [[demand]] |
| Coldest and warmest water | [[coldest]] and [[warmest]] |
| Solids in the settled water | [[solids]] |
| Terminal head loss of the bed | [[terminal_head]] |
| Highest rate with the standby out | [[highest_velocity]] |
| Wash allowance, as a fraction of the demand | [[wash_fraction]] |
| Room on the site for all the beds | [[site_area]] |
| Greatest overall depth, with the manifold | [[site_depth]] |
| Greatest wash flow to one bed | [[pump_flow]] |
| Height of the wash tank above the lips | [[tank_height]] |

The floc and the filtrate limit are Alderwick's. So are each medium's density, porosity, \
sphericity and uniformity. A bed stops for 30 min, of which 8 min are at the full wash rate.

Try your design in the project at the end of lesson 12, before you hand it in. Put this brief in \
place of Brackenford's:

```python
brief = {
    "population": [[population]],
    "demand": "[[demand]]",
    "coldest": "[[coldest]]",
    "warmest": "[[warmest]]",
    "terminal_head": "[[terminal_head]]",
    "highest_velocity": "[[highest_velocity]]",
    "wash_fraction": "[[wash_fraction]]",
    "site_area": "[[site_area]]",
    "site_depth": "[[site_depth]]",
    "pump_flow": "[[pump_flow]]",
    "tank_height": "[[tank_height]]",
}
solids = "[[solids]]"
```

There is more than one good design. **Give every dimension:** a requirement that depends on a \
missing one earns nothing. The four requirements that follow the dimensions need no answer. Each \
earns its marks only if all of its checks pass."""

RUBRIC = """\
- **Flows and beds** (10 marks): by hand, with one bed out. Half marks with no check of the \
rate.
- **Media and head** (10 marks): argued from the winter run and the pressure. Half marks for \
trial alone.
- **Wash** (15 marks): both seasons, tank, troughs and holes, by hand. Half marks for one \
season, or for figures only copied.
- **Judgement** (15 marks): an alternative is compared in numbers, and the weakest assumption is \
varied. Half marks for words without numbers.
- **Presentation** (10 marks): a stranger could check it, with units, sources and drawings. Half \
marks if it is complete, but hard to follow."""


def _of_model(path: str) -> Callable[[Any], Any]:
    return lambda n: attrgetter(path)(briefs.model(n))


def _medium(name: str) -> list[Dimension]:
    depth, size = f"{name}_depth", f"{name}_size"
    model = briefs.MODEL_MEDIA
    return [
        Dimension(depth, f"Depth of the {name}", "m", lambda n: model[depth], (0.05, 3)),
        Dimension(size, f"Effective size of the {name}", "mm", lambda n: model[size], (0.2, 3)),
    ]


def _requirement(name: str, question: str, marks: float) -> Requirement:
    """A check belongs to one stage of a design, and so counts once."""

    def failures(n: Any) -> list[str]:
        checks = briefs.checks(n, name)
        return [f"{check.fault}. {check.advice}" for check in checks if not check.passed]

    return Requirement(name, question, failures, marks=marks)


def _outline(n: Any) -> str:
    design = briefs.model(n)
    beds, wash = design.beds, design.wash
    return (
        f"Reports differ with their designs. This brief's gross flow is {beds.gross_flow}. One "
        f"design that passes has {beds.total} beds of {beds.area}, which work at {beds.velocity}, "
        f"or at {beds.duty_velocity} with the standby out. Its clean bed loses "
        f"{design.head.clean} in winter. It needs a wash rate of {wash.cold_velocity} in winter "
        f"and {wash.warm_velocity} in summer, and a tank of {wash.tank}. Its box is "
        f"{design.box.overall_depth} deep overall."
    )


_PARTS: list[AnyPart] = [
    Dimension(
        "filters",
        "Number of beds, with the standby",
        "",
        _of_model("beds.total"),
        (1, 200),
        whole=True,
    ),
    Dimension(
        "standby", "Number of those on standby", "", _of_model("beds.standby"), (0, 100), whole=True
    ),
    Dimension("cells", "Cells in each bed", "", _of_model("beds.cells"), (1, 2), whole=True),
    Dimension("width", "Width of a cell", "m", _of_model("beds.width"), (0.5, 30)),
    Dimension("length", "Length of a cell", "m", _of_model("beds.length"), (0.5, 60)),
    *_medium("anthracite"),
    *_medium("sand"),
    Dimension(
        "water_depth", "Depth of water above the bed", "m", _of_model("head.water_depth"), (0.1, 10)
    ),
    Dimension("run_time", "Length of a run", "h", lambda n: n.run_drawn, (1, 200)),
    Dimension("wash_velocity", "Full wash rate", "m/h", lambda n: n.wash_drawn, (5, 200)),
    Dimension(
        "troughs", "Troughs across each cell", "", _of_model("troughs.number"), (1, 20), whole=True
    ),
    Dimension(
        "orifice_share", "Area of the holes ÷ area of the bed", "%", lambda n: 0.003, (0.05, 5)
    ),
    Dimension("lateral_spacing", "Spacing of the laterals", "m", lambda n: Q("0.2 m"), (0.03, 2)),
    Dimension(
        "lateral_diameter",
        "Diameter of a lateral",
        "mm",
        _of_model("underdrain.lateral_diameter"),
        (10, 500),
    ),
    Dimension(
        "manifold_diameter",
        "Diameter of the manifold",
        "mm",
        _of_model("underdrain.manifold_diameter"),
        (50, 3000),
    ),
    _requirement("beds", "The beds carry the flow, are well proportioned, and fit the site.", 16),
    _requirement(
        "run",
        "The run lasts, with a clear filtrate and no negative head, in a box that fits the site.",
        10,
    ),
    _requirement(
        "wash",
        "The wash lifts the bed in both seasons, within the allowance and the greatest flow.",
        9,
    ),
    _requirement(
        "pipes",
        "The troughs and the underdrain meet their rules, and the tank is high enough.",
        5,
    ),
    Written(
        "report",
        "Hand in a report of at most six pages, as a PDF beside your answers. Give your "
        "assumptions, your hand calculations, a plan and a section, one alternative that you "
        f"rejected, and what you would test in a pilot plant.\n\n{RUBRIC}",
        _outline,
        guide="Mark each section by the rubric in the question. A missing section earns nothing. "
        "A failed check has lost its marks already: give credit here for noticing it.",
        marks=60,
    ),
]

add(
    Template(
        name="filter-project",
        title="Design project: a town's rapid filters",
        lesson=12,
        level=3,
        statement=STATEMENT,
        given=briefs.GIVEN,
        require=briefs.is_sound,
        parts=_PARTS,
    )
)
