"""Whichever option is followed, the end is a right result, a further question or a warning.

No reader can know what only the file's author does, such as a missing unit. A false answer to
that must show in the account of what was read.
"""

import json
import re
from typing import Any, NamedTuple

import numpy as np
import pytest

from filtlib import InputError, readings
from filtlib.readings.questions import Question, in_words, options_of
from filtlib.readings.vocabulary import READERS
from tests.readings.awkward import CASES

PYTHON = re.compile(r"\w=|\w_\w|\.window|readings\.\w|\bNone\b|\bTrue\b")
AUTHORS_OWN = re.compile("_unit$|^(amount|decimal|density|tare|pan|tank_area|area|diameter)$")
DEEPEST = 6


class End(NamedTuple):
    call: Any
    right: bool
    told: frozenset
    account: str


def measure(reader, result):
    """The figures that a student would report, and the fit's own notes."""
    if reader == "filtrate_log":
        fit = result.cake_fit()
        return [fit.slope.magnitude, fit.intercept.magnitude], fit.notes
    if reader == "sieve_analysis":
        same_sieves = np.allclose(result.openings.m_as("mm")[[0, -1]], [0.125, 2])
        return result.passing * same_sieves, ()
    columns = {
        "flux_log": [("flux", "L/m**2/h")],
        "pressure_log": [("pressure", "kPa")],
        "column_test": [("velocity", "mm/s"), ("head_loss", "mm")],
        "pilot_log": [("effluent", "mg/L"), ("head_loss", "cm")],
    }[reader]
    found = [(getattr(result, name), unit) for name, unit in columns]
    return np.concatenate([x.m_as(unit) for x, unit in found if hasattr(x, "units")] or [[]]), ()


def follow(case, reader):
    """Every end that options lead to, and every text on the way. Menus are opened only once."""
    waiting, seen, ends, texts = [(reader, {}, {}, 0, True)], set(), [], []
    while waiting:
        reader, arguments, window, depth, may_change = waiting.pop(0)
        call = json.dumps([reader, arguments, window], sort_keys=True)
        if call in seen or depth > DEEPEST:
            continue
        seen.add(call)
        doubts, menus = [], ()
        try:
            result = getattr(readings, reader)(case.source, **json.loads(call)[1])
            result = result.window(**window) if window else result
            doubts = [*result.notes]
            figures, notes = measure(reader, result)
        except InputError as error:
            doubts.append(error)
        else:
            doubts += notes
            right = reader == case.reader and any(
                len(x) == len(figures) and np.allclose(figures, x, rtol=0.005) for x in case.right
            )
            account = str(result.source.lines())
            told = frozenset(re.sub(r"[\d.]+", "", in_words(note)) for note in doubts)
            ends.append(End(json.loads(call), right, told, account))
            only_asked = not any(map(options_of, doubts)) and (right or not arguments)
            menus = result.source.menus * (may_change and only_asked)
            texts.append(account)
        for doubt in (*doubts, *menus):
            texts += [in_words(doubt), *(option.label for option in options_of(doubt))]
            for option in options_of(doubt):
                more = (depth + 1, may_change and doubt not in menus)
                known = {name: case.facts[name] for name in [option.typed] if name in case.facts}
                if option.call == "window":
                    waiting.append((reader, arguments, option.added_to(window), *more))
                elif option.call:
                    waiting.append((option.call, {}, {}, *more))
                else:
                    waiting.append((reader, option.added_to(arguments) | known, {}, *more))
    return ends, texts


def answers_falsely(case, arguments):
    own = [name for name in arguments if AUTHORS_OWN.search(name) or name in case.facts]
    return any(arguments[name] != case.facts.get(name) for name in own)


@pytest.mark.slow
@pytest.mark.parametrize("name", CASES)
def test_no_option_leads_to_a_wrong_result_in_silence(name):
    case = CASES[name]
    ends, texts = follow(case, case.reader)
    right = [end for end in ends if end.right]
    assert right or name == "odd sieve"
    usual = min((end.told for end in right), key=len, default=frozenset())
    for end in (end for end in ends if not end.right):
        warned = end.told - usual
        # A density is not asked for, since most filtrates are water. The account gives it.
        stated = answers_falsely(case, end.call[1]) or "density" in case.facts
        assert warned or (stated and all(end.account != x.account for x in right)), end.call
    assert [text for text in texts if PYTHON.search(text)] == []


@pytest.mark.parametrize(
    "name",
    ["lag", "no units", "flux", "flux with no unit", "flow", "pressure", "column", "pilot filter"]
    + ["with the sieves", "sieves with no units", "per cent of what"],
)
def test_another_readers_file_is_sent_to_that_reader(name):
    case = CASES[name]
    for reader in READERS.keys() - {case.reader}:
        with pytest.raises(Question, match=f"readings.{case.reader}") as asked:
            getattr(readings, reader)(case.source)
        assert [option.call for option in asked.value.options] == [case.reader], reader
