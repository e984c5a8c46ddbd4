"""A test's conditions, from the text in their boxes."""

import math
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

from filtlib.fluid import Fluid, water
from filtlib.laboratory.reports.inputs import GAUGE, fraction_of
from filtlib.laboratory.reports.report import without_python
from filtlib.units import InputError, kinds
from filtlib.units.checking import Kind
from filtlib.units.errors import collect_warnings
from filtlib.units.registry import conversion, quantity, read

_PLUS_MINUS = r"±|\+/?-"


@dataclass(frozen=True)
class Condition:
    """A box for a report's argument, and one for its uncertainty. The examples are the sample's.

    With no `example`, the value comes from the file, and only its uncertainty is asked for.
    Conditions with one `group` are folded away under that heading.
    """

    name: str
    label: str
    kind: Kind = GAUGE[0]
    example: str = ""
    doubt: str = "1 %"
    needed: bool = False
    group: str = ""
    applies: Callable[[Any], bool] = lambda log: True

    @property
    def doubt_box(self) -> str:
        return f"{self.name}-doubt"


_OTHER = "A fluid other than water"
TEMPERATURE = Condition(
    "temperature", "Water temperature", kinds.WATER_TEMPERATURE, "20 °C", "0.5 °C", needed=True
)
VISCOSITY = Condition("viscosity", "Viscosity", kinds.VISCOSITY, "1.3 mPa s", "2 %", group=_OTHER)
DENSITY = Condition("density", "Density", kinds.FLUID_DENSITY, "1100 kg/m3", "", group=_OTHER)


def with_unit(text: str, example: str) -> str:
    """A bare number would be taken as SI, which nobody at a bench means."""
    if re.search(_PLUS_MINUS, text):
        raise InputError("Give the value alone here, without its uncertainty.")
    if read(text)[1] is None and read(example)[1] is not None:
        raise InputError(f"Add the unit, as in {example}.")
    return text


@dataclass
class Typed:
    """What the boxes say. `remarks` go beside their boxes, and `faults` are those that block."""

    values: dict[str, Any] = field(default_factory=dict)
    uncertainty: dict[str, Any] = field(default_factory=dict)
    fluid: Fluid | None = None
    remarks: dict[str, str] = field(default_factory=dict)
    faults: list[Condition] = field(default_factory=list)
    missing: list[Condition] = field(default_factory=list)

    @contextmanager
    def about(self, condition: Condition) -> Iterator[None]:
        with collect_warnings() as doubts:
            try:
                yield
            except InputError as error:
                self.faults.append(condition)
                doubts[:] = [without_python(error)]
        if doubts:
            self.remarks[condition.name] = f"⚠ {' '.join(doubts)}"

    def take(self, condition: Condition, text: str, doubt: str) -> None:
        name, kind, noun = condition.name, condition.kind, condition.label.partition(",")[0]
        if not condition.example:
            self.uncertainty |= {name: doubt} if doubt else {}
            return
        if not text:
            self.missing += [condition] * condition.needed
            return
        unit = read(with_unit(text, condition.example))[1]
        given: Any = text
        if kind is kinds.AREA and conversion(unit or "", "m"):
            diameter = kinds.LENGTH.scalar(text, noun)
            given = quantity(math.pi / 4 * diameter**2, "m2")
            self.remarks[name] = f"That is a diameter, so the area is {given.to('cm2')}."
            doubt = doubt and f"{200 * fraction_of(doubt, kinds.LENGTH, diameter, noun):.12g} %"
        value = kind.scalar(given, noun)
        self.values[name] = given
        if doubt and kind is kinds.WATER_TEMPERATURE:
            self.uncertainty["viscosity"] = _viscosity_doubt(value, doubt)
        elif doubt:
            fraction_of(doubt, kind, value, f"the {noun.lower()}")
            self.uncertainty[name] = doubt

    def find_fluid(self) -> None:
        names = (x.name for x in (TEMPERATURE, VISCOSITY, DENSITY))
        temperature, viscosity, density = (self.values.pop(name, None) for name in names)
        if viscosity and density:
            with collect_warnings():  # each box has had its own
                self.fluid = Fluid(viscosity=viscosity, density=density)
        elif viscosity or density:
            self.missing.append(DENSITY if viscosity else VISCOSITY)
        elif temperature:
            self.fluid = water(temperature)


def _viscosity_doubt(kelvin: float, doubt: str) -> str:
    """A thermometer's uncertainty matters only through the water's viscosity."""
    number, unit = read(doubt)
    scale = conversion(unit or "", "K")
    if scale is None or not 0 <= number * scale[0] <= 20:
        raise InputError("The temperature's uncertainty must be a few degrees, as in 0.5 °C.")
    other = kelvin + math.copysign(number * scale[0], 323 - kelvin)
    ratio = water(other).viscosity.magnitude / water(kelvin).viscosity.magnitude
    return f"{100 * abs(math.log(ratio)):.12g} %"


def read_boxes(conditions: Sequence[Condition], boxes: Mapping[str, str]) -> Typed:
    typed = Typed()
    is_water = not any(boxes.get(x.name, "").strip() for x in (VISCOSITY, DENSITY))
    for condition in conditions:
        text, doubt = (boxes.get(x, "").strip() for x in (condition.name, condition.doubt_box))
        if condition.name == TEMPERATURE.name and not is_water:
            typed.remarks[condition.name] = "Not used, since another fluid is given below."
            continue
        with typed.about(condition):
            typed.take(condition, text, re.sub(rf"^({_PLUS_MINUS})\s*", "", doubt))
    typed.find_fluid()
    return typed
