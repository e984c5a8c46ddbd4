"""What one cell looks like: a number, perhaps with a unit, a time, or words."""

import re
import unicodedata
from functools import lru_cache

from filtlib.readings.lab_units import Unit, lab_unit
from filtlib.readings.sheet import Cell
from filtlib.readings.vocabulary import PAN, SIEVE_NUMBER

PLAIN_NUMBER = re.compile(r"[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]{1,3})?")
_NUMBER = re.compile(
    r"(?P<sign>[-+]?) *(?P<digits>[0-9]{1,3}(?:[ '’][0-9]{3})+(?:[.,][0-9]+)?|[.,]?[0-9][0-9.,]*)"
    r"(?:/(?P<below>[1-9][0-9]?)|(?:[eE]| ?[x×*·] ?10\^)(?P<power>[-+]?[0-9]{1,3}))? ?(?P<unit>.*)"
)
CLOCK = re.compile(
    r"(?:(?P<date>\S.{4,28}?),?[ T])??(?P<first>[0-9]{1,4}):(?P<second>[0-5]?[0-9])"
    r"(?::(?P<third>[0-9]{1,2}))?(?:[.,](?P<fraction>[0-9]+))?"
    r" ?(?:(?P<half>[AaPp])\.?[Mm]\.?)?"
    r" ?(?:Z|UTC|(?P<sign>[-+])(?P<zone>[0-9]{2}):?(?P<zone_minutes>[0-9]{2}))?"
)
SPOKEN_TIME = re.compile(
    r"(?=.*[a-z'] ?\d)(?:(\d{1,4}) ?h(?:rs?)? ?)?(?:(\d{1,4}) ?(?:m|mins?|') ?)?"
    r'(?:(\d{1,2}(?:\.\d+)?) ?(?:s|secs?|"))?'
)
DATE = re.compile(r"\d{1,4}[-/.](?:\d{1,2}|[A-Za-z]{3})[-/.]\d{2,4}")
_MESH = rf"(?:{SIEVE_NUMBER.pattern}|\d{{1,3}} ?mesh)"
_BOTH_SIZES = re.compile(
    rf"{_MESH} ?[-(\[/=,: ] ?(?P<after>.+?)[)\]]?|(?P<before>.+?) ?[-(\[/=, ] ?{_MESH}[)\]]?", re.I
)
_LONGEST = 60


def tidy(text: str) -> str:
    """Full-width digits, odd spaces, raised powers and the true minus sign as plain characters."""
    if text.isascii():
        return text
    text = unicodedata.normalize("NFKC", re.sub("(?<=10)(?=[⁻⁰¹²³⁴-⁹])", "^", text))
    return text.replace("−", "-").replace("–", "-").replace("⁄", "/")


def number_parts(text: str) -> tuple[re.Match[str], Unit | None] | None:
    """The parts of a number and its unit, or None if the text is anything else."""
    found = _NUMBER.fullmatch(tidy(text)) if len(text) <= _LONGEST else None
    if not found:
        return None
    unit = lab_unit(found["unit"]) if found["unit"] else None
    return (found, unit) if unit or not found["unit"] else None


def opening_in(text: str) -> str:
    """The opening alone, where a cell gives the sieve's number too: "850 µm (No. 20)"."""
    found = _BOTH_SIZES.fullmatch(tidy(text)) if len(text) <= _LONGEST else None
    opening = (found["after"] or found["before"]) if found else text
    return opening if number_parts(opening) else text


def is_value(cell: Cell) -> bool:
    """Whether a cell could be a reading."""
    if not isinstance(cell, str):
        return True
    return bool(cell) and bool(PLAIN_NUMBER.fullmatch(cell) or _is_written_value(cell))


@lru_cache(maxsize=1024)
def _is_written_value(text: str) -> bool:
    if len(text) > _LONGEST:
        return False
    text = tidy(text)
    if number_parts(opening_in(text)) or PAN.match(text):
        return True
    if clock := CLOCK.fullmatch(text):
        return not clock["date"] or bool(re.search(r"\d\D+\d", clock["date"]))
    return any(form.fullmatch(text) for form in (SIEVE_NUMBER, SPOKEN_TIME, DATE))


def is_clock(cell: Cell) -> bool:
    """Whether a cell holds a time with colons, or a date with its time."""
    return bool(CLOCK.fullmatch(tidy(str(cell))[:_LONGEST])) and not is_date(cell)


def is_date(cell: Cell) -> bool:
    return bool(DATE.fullmatch(str(cell).removesuffix(" 00:00:00")))


def own_unit(cell: Cell) -> Unit | None:
    """The unit that a cell states for itself."""
    if is_clock(cell):
        return Unit("clock", "")
    if not isinstance(cell, str):
        return None
    if SIEVE_NUMBER.fullmatch(cell):
        return lab_unit("US")
    parts = number_parts(opening_in(cell))
    return parts[1] if parts else None
