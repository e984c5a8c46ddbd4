"""The units that a laboratory's table may use, however they are spelt."""

import re
import unicodedata
from functools import cache, lru_cache
from typing import NamedTuple

from filtlib.units import InputError
from filtlib.units.registry import parse_unit, quantity
from filtlib.units.spelling import split


class Unit(NamedTuple):
    """`factor` turns a number in this unit into SI."""

    kind: str
    text: str
    factor: float = 1.0


# A closed list, in any letter case: to pint, "S" is siemens, "ML" a megalitre and "(a)" a year.
_SPELLINGS = {
    ("time", "s"): {
        "ms": "msec millis millisecond milliseconds",
        "s": "sec secs second seconds sek sekunden seg segundos secondes 秒",
        "min": "mins minute minutes minuten minutos 分 分钟",
        "h": "hr hrs hour hours std stunden horas heures 小时",
        "day": "d days",
    },
    ("volume", "m3"): {
        "µL": "ul microlitres microliters",
        "mL": "mls cc ccm cm3 millilitre millilitres milliliter milliliters 毫升",
        "cL": "",
        "dL": "",
        "L": "lt ltr dm3 litre litres liter liters litros 升",
        "m3": "",
        "ft3": "cuft",
        "gal": "usgal gallon gallons",
    },
    ("mass", "kg"): {
        "mg": "",
        "g": "gm gms gr gram grams gramm gramme grammes gramos 克",
        "kg": "kilogram kilograms",
        "lb": "lbs lbm",
        "oz": "",
    },
    ("length", "m"): {
        "µm": "um micron microns micrometre micrometres micrometer micrometers",
        "mm": "millimetre millimetres millimeter millimeters",
        "cm": "centimetre centimetres centimeter centimeters",
        "m": "metre metres meter meters",
        "in": 'inch inches " ” ′′',
        "ft": "feet",
    },
    ("pressure", "Pa"): {
        "Pa": "n/m2",
        "hPa": "",
        "kPa": "kn/m2 kpag",
        "MPa": "",
        "mbar": "",
        "bar": "barg bars",
        "psi": "psig psid",
        "atm": "",
        "mmHg": "",
        "inHg": "",
        "mmH2O": "mmwc mmws mmwg mmwater",
        "cmH2O": "cmwc cmws cmwater",
        "mH2O": "mwc mws mwater",
    },
    ("concentration", "kg/m3"): {"mg/L": "g/m3 mgl-1", "µg/L": "ug/l", "g/L": "kg/m3"},
    ("share", ""): {"%": "percent percentage pct wt% mass% prozent"},
}
_WITHOUT_SIZE = {
    "clock": {
        "mm:ss": "m:ss m:s min:s min:sec min:ss mm:ss.0 mm:ss.s mm:ss.ss",
        "hh:mm": "h:mm h:m h:min hr:min hh:min",
        "hh:mm:ss": "h:mm:ss h:m:s h:min:s hr:min:sec",
        "mm:ss:cc": "min:sec:cs min:s:cs",
        "mm.ss": "m.ss min.s min.ss min.sec",
        "hh.mm": "h.mm h.min",
        "clock": "",
        "elapsed": "",
        "day/month": "dd/mm",
        "month/day": "mm/dd",
    },
    "sieve number": {"US": "# no nr number mesh usmesh usno astm"},
    "share": {"fraction": ""},
    "turbidity": {"NTU": "fnu ftu"},
}
# Their symbols are easily taken for one another, as in "t (m)".
PLAIN_KINDS = ("time", "clock", "volume", "mass", "length", "share", "sieve number")
_AREAS = {"m2": 1.0, "cm2": 1e-4, "ft2": 0.3048**2}
_ABBREVIATED = {"lmh": "l/m2/h", "gfd": "gal/ft2/d", "lpm": "l/min", "lph": "l/h", "gpm": "gal/min"}
_POWER_OF_TEN = re.compile(r"[x×*]? ?(10 ?(?:\^|\*\*|[⁻⁰¹²³⁴-⁹])\S*|1e-?\d+) (.+)")


def _key(text: str) -> str:
    return re.sub(r"[\s^]|\.$", "", unicodedata.normalize("NFKC", text)).casefold()


@cache
def _known() -> dict[str, Unit]:
    known: dict[str, Unit] = {}
    for (kind, si), units in _SPELLINGS.items():
        for name, others in units.items():
            unit = Unit(kind, name, float(quantity(1.0, name).to(si).magnitude))
            known |= dict.fromkeys(map(_key, [name, *others.split()]), unit)
    for kind, units in _WITHOUT_SIZE.items():
        for name, others in units.items():
            known |= dict.fromkeys(map(_key, [name, *others.split()]), Unit(kind, name))
    return known


def _rate(key: str) -> Unit | None:
    """A flow, or a velocity or flux: mL/min, m/h, L/(m²·h) or L m⁻² h⁻¹."""
    key = _ABBREVIATED.get(key, key).replace("−", "-")
    if "/" not in key and "-1" not in key:
        return None
    key, known = re.sub(r"-1|[-()/·⋅*.]", " ", key.replace("-2", "2")), _known()
    area = next((name for name in ("cm2", "ft2", "m2") if name in key), "")
    letters = key.replace(area, " " * bool(area)).split()
    splits = [letters] if len(letters) > 1 else [[x[:n], x[n:]] for x in letters for n in (3, 2, 1)]
    for top, time in (map(known.get, pair) for pair in splits if len(pair) == 2):
        if top and time and time.kind == "time" and top.kind in ("volume", "length" * (not area)):
            kind = "flow" if top.kind == "volume" and not area else "velocity"
            text = "/".join(filter(None, (top.text, area.replace("2", "²"), time.text)))
            return Unit(kind, text, top.factor / time.factor / _AREAS.get(area, 1))
    return None


@lru_cache(maxsize=4096)
def lab_unit(text: str) -> Unit | None:
    """The unit that `text` spells, perhaps after a power of ten, as in "10⁻³ m³"."""
    scaled = _POWER_OF_TEN.fullmatch(text.strip())
    key = _key(scaled[2] if scaled else text)
    unit = _known().get(key) or _rate(key)
    if not (scaled and unit):
        return unit
    try:
        power, rest = split(scaled[1])
    except InputError:
        return None
    usable = not rest and 1e-12 <= power <= 1e12
    return Unit(unit.kind, f"× {power:g} {unit.text}", unit.factor * power) if usable else None


@lru_cache(maxsize=4096)
def any_unit(text: str) -> Unit | None:
    """As `lab_unit`, but a unit of something else, such as °C or s/L, is of the kind "other"."""
    if unit := lab_unit(text):
        return unit
    for spelling in (text, text.lower()):
        try:
            if len(text) < 20 and not parse_unit(spelling).dimensionless:
                return Unit("other", text)
        except InputError:
            continue
    return None
