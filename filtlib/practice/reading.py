"""A student's answer as they meant it, with no word on whether it is right."""

import math
import re
from collections.abc import Mapping
from contextlib import suppress
from functools import lru_cache
from typing import Any

import numpy as np

from filtlib.practice.verdicts import UNANSWERED, Verdict
from filtlib.units import InputError, Quantity, spelling
from filtlib.units.checking import mix_up
from filtlib.units.meaning import read_as
from filtlib.units.registry import conversion, is_angle, pint_spelling, quantity, unit_text
from filtlib.units.spelling import Ambiguous

# Cyrillic and Greek letters that look the same on a keyboard.
_LOOKALIKES = str.maketrans("авсеαβ", "abceab")
_CHOSEN = re.compile(
    r"(?:(?:the |my )?(?:answer|ans|option|choice)(?: is)?[ :=]*)*[(\[]?(?P<letter>[a-z])"
    r"(?:[)\]]?[.!]?|(?P<mark>[)\].:,]+ ?| ?[-–—=] | ?\(| because | )(?P<words>.+))"
)
_PLUS_MINUS = r"(?:±|\+/?-)\s*"
_BRACKETED = re.compile(rf"\( *([-−+\d.,eE]+?)\s*{_PLUS_MINUS}[\d.,]+(?:[eE][-+]?\d+)? *\)")
# A power of ten or a per cent after the uncertainty may or may not be the value's too.
_UNCERTAINTY = re.compile(r"[\d.,]+(?P<power>[eE][-+]?\d+)?(?P<unit>|\s+(?![\s%×xX*·eE]|10).*)")


def _without_uncertainty(answer: str, unit: str) -> str:
    """A laboratory's result, such as "(2.00 ± 0.05)×10¹¹ m/kg", is marked by its value."""
    if len(pieces := re.split(_PLUS_MINUS, answer.strip())) != 2:
        return answer
    if found := _BRACKETED.search(answer):
        return answer.replace(found[0], found[1])
    value, rest = map(str.strip, pieces)
    with suppress(InputError):
        if read_as(value, unit)[1] is not None and rest[:1].isdigit():
            return value
    found = _UNCERTAINTY.fullmatch(rest)
    is_clear = found and (not found["power"] or re.search(r"\d[eE]", value))
    return value + found["unit"] if found and is_clear else answer


def _read(answer: Any, unit: str, trusting: bool = True) -> tuple[Any, str | None]:
    if isinstance(answer, str):
        answer = _without_uncertainty(answer, unit)
    return read_as(answer, unit, trusting=trusting)


def is_blank(answer: Any) -> bool:
    return answer is None or answer is ... or (isinstance(answer, str) and not answer.strip())


def lacks_unit(answer: Any, unit: str) -> bool:
    """Whether this is a bare number, for a question that names a unit."""
    with suppress(InputError):
        return bool(unit) and _read(answer, unit)[1] is None
    return False


@lru_cache(maxsize=256)
def _si_unit(unit: str) -> str:
    return pint_spelling(quantity(1.0, unit).to_base_units())


def from_si(number: float, unit: str) -> float:
    """A number in SI, as a number of `unit`."""
    return quantity(number, _si_unit(unit)).m_as(unit)


def read_number(answer: Any, unit: str, *, trusting: bool = False) -> Quantity | Verdict:
    """An answer in `unit`, or the verdict on why it cannot be one. A bare number is in `unit`."""
    if is_blank(answer):
        return UNANSWERED
    try:
        number, typed = _read(answer, unit, trusting)
        if np.ndim(number) or not math.isfinite(number):
            raise InputError("Give one number and its unit.")
        value = quantity(number, unit if typed is None else typed)
    except Ambiguous as doubt:
        return Verdict("unreadable", f"Which do you mean? {doubt}")
    except InputError as error:
        return Verdict("unreadable", f"That cannot be read. {error}")
    if typed is None or (conversion(typed, unit) and is_angle(typed) == is_angle(unit)):
        return value.to(unit)
    need = f"a unit such as {unit_text(quantity(1.0, unit))}" if unit else "no unit"
    # A velocity may be a grain's, which no area turns into a flow.
    advice = "" if conversion(unit, "m/s") or conversion(typed, "m/s") else mix_up(typed, unit)
    words = f"{value} has the wrong kind of unit: this answer needs {need}. {advice}"
    return Verdict("wrong-unit", words.strip(), value)


def numbers_meant(answer: Any, unit: str) -> list[float]:
    """What a student may have carried into a later part, in `unit`, the likeliest first.

    A unit that is missing, wrong or unclear loses its own part's marks, and no later part's.
    """
    try:
        number, typed = _read(answer, unit, trusting=False)
    except Ambiguous as doubt:
        return [x for text in doubt.spellings for x in numbers_meant(text, unit)]
    except InputError:
        try:
            number, typed = spelling.split(str(answer))[0], None
        except InputError:
            return []
    if np.ndim(number) or not math.isfinite(number):
        return []
    if typed is None:
        return [number, from_si(number, unit)]
    if conversion(typed, unit):
        return [quantity(number, typed).m_as(unit), number]
    with suppress(InputError):
        in_si = quantity(number, typed).to_base_units().magnitude
        return [number, from_si(number, unit), from_si(in_si, unit)]
    return []


def _plain(words: str) -> str:
    return re.sub(r"[\s$\\*{}]", "", words.casefold()).strip("().!\"'")


def read_letter(answer: Any, options: Mapping[str, str]) -> str | Verdict:
    """The letter of the option that a student chose, by its letter, its words or both."""
    if is_blank(answer):
        return UNANSWERED
    typed = " ".join(str(answer)[:1000].replace("**", "").split()).casefold().strip("\"'")
    by_words = {_plain(words): letter for letter, words in options.items()}
    found = _CHOSEN.fullmatch(typed.translate(_LOOKALIKES) if len(typed) < 4 else typed)
    letter = found["letter"].upper() if found and found["letter"].upper() in options else None
    if found and letter and not found["words"]:
        return letter
    if _plain(typed) in by_words:
        return by_words[_plain(typed)]
    if found and letter:
        described = by_words.get(_plain(found["words"]))
        if described not in (None, letter):
            doubt = f"You wrote the letter {letter}, but the words of {described}."
            return Verdict("unreadable", f"Which do you mean? {doubt}")
        others = "".join(options).lower()
        hedges = re.match(rf"(?:(?:or|and|maybe) )*\(?[{others}](?:\W*$|[,)])|or\b", found["words"])
        # "A finer sand" begins with a word, not with a letter.
        if described or (found["mark"] != " " and not hedges):
            return letter
    return Verdict("unreadable", f"Answer with one letter: {', '.join(options)}.")
