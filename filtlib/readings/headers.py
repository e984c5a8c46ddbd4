"""A header's name and unit: `t (min)`, `V [mL]`, `t/s`, `volume_L`, or a stack of such cells."""

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from filtlib.readings.lab_units import Unit, any_unit, lab_unit
from filtlib.readings.vocabulary import ROLES

_LONGEST = 120
_BRACKETS = re.compile(r"[(\[{]((?:[^()\[\]{}]|\([^()]*\))*)[)\]}]")
_WIDE = str.maketrans("（）［］【】／％，∆", "()[][]/%,Δ")
_PER_CENT = re.compile(r"%|\b(?:per ?cent\w*|pct|prozent\w*)", re.IGNORECASE)
# "V × 10³" means thousandths to some authors and thousands to others.
SCALED = re.compile(r"[x×*·] ?10|\b10(?:\^|[⁻²³⁴-⁹])")


class Header(NamedTuple):
    """`name` is in lower case, without accents or the unit. `bare` marks a unit on its own."""

    name: str
    unit: Unit | None
    bare: bool = False


def plain(text: str) -> str:
    letters = unicodedata.normalize("NFD", re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", text).casefold())
    unaccented = unicodedata.normalize("NFC", re.sub("[\u0300-\u036f]", "", letters))
    return " ".join(re.sub(r"[^\w/+^*√]|_", " ", unaccented).split())


def is_known(name: str) -> bool:
    return any(role.names.search(name) for role in ROLES)


def _trailing_unit(text: str) -> tuple[str, Unit | None]:
    for mark in re.finditer(r"\s+in\s+|\s*[/,_]\s*|\s+|(?<=[a-z]{2})(?=[A-Z])", text):
        name, rest = text[: mark.start()], text[mark.end() :]
        unit = lab_unit(rest)
        if unit and unit.kind != "share" and (mark[0].strip() or is_known(plain(name))):
            # In "Q mL/min" the minutes are only the end of a unit.
            above = lab_unit(name.split()[-1]) if "/" in mark[0] and " " in name else None
            is_rate = above is not None and above.kind in ("volume", "mass")
            return name, Unit("other", rest) if is_rate and unit.kind == "time" else unit
    return text, None


@lru_cache(maxsize=4096)
def read_header(text: str) -> Header:
    text = " ".join(text[:_LONGEST].translate(_WIDE).split())
    # pandas names an empty header "Unnamed: 3", and adds ".1" to one that it has seen before.
    text = re.sub(r"^Unnamed: \d+\w*$|(?<=[^\d\s])\.\d$|^# (?=\w)|:$", "", text)
    text = re.sub(
        r"(?i)\b(?:day fraction|fraction of (?:a |the )?day)\b(?!.*[(\[])", "time of day (d)", text
    )
    if alone := lab_unit(text):
        return Header(plain(text), alone, bare=True)
    inside = [(found, any_unit(found[1].removeprefix("in "))) for found in _BRACKETS.finditer(text)]
    units = [(found, unit) for found, unit in inside if unit]
    if units:
        found, unit = min(reversed(units), key=lambda pair: pair[1].kind == "other")
        name = text.replace(found[0], " ").rstrip("/ ")
        return Header(plain(name), None if SCALED.search(name) else unit)
    if _PER_CENT.search(text):
        return Header(plain(_PER_CENT.sub(" ", text).strip("/ ")), lab_unit("%"))
    name, trailing = _trailing_unit(_BRACKETS.sub(" ", text).strip())
    # Brackets may hold "cumulative", or an instrument's serial number.
    asides = [found[1] for found, _ in inside if found[1].replace(" ", "").isalpha()]
    return Header(plain(" ".join([name, *asides])), None if SCALED.search(name) else trailing)


def read_stack(texts: Sequence[str]) -> tuple[tuple[str, ...], Unit | None]:
    """The names in a column's header cells, lowest first, and the unit."""
    headers = [read_header(text) for text in reversed(texts)]
    names, units = [], []
    for place, header in enumerate(headers):
        # Alone, "m" and "h" are a mass and a height. Under a name they are metres and hours.
        named_above = any(is_known(upper.name) for upper in headers[place + 1 :])
        is_symbol = len(header.name) == 1 and is_known(header.name) and not named_above
        is_unit = header.bare and not is_symbol
        if header.name and (not is_unit or "mesh" in header.name):
            names.append(header.name)
        if header.unit and (is_unit or not header.bare):
            units.append(header.unit)
    return tuple(names), units[0] if units else None
