"""A doubt about a file, with the ways to settle it: as a menu, and as Python.

`str()` of a `Question` or a `Note` tells a Python caller the arguments. Its `ask` has no Python.
"""

import json
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from numbers import Integral
from typing import Any

from filtlib.units import InputError

_MOST_LISTED = 16
_GATHERED = ("skip_rows", "without")


def listed(items: Sequence[Any], separator: str = ", ") -> str:
    more = f" and {len(items) - _MOST_LISTED} more" if len(items) > _MOST_LISTED else ""
    return separator.join(map(str, items[:_MOST_LISTED])) + more


def spans(numbers: Sequence[int], noun: str) -> str:
    """Words such as "rows 3, 7 to 9"."""
    runs: list[list[int]] = []
    for number in numbers:
        if runs and number == runs[-1][1] + 1:
            runs[-1][1] = number
        else:
            runs.append([number, number])
    words = [str(first) if first == last else f"{first} to {last}" for first, last in runs]
    return f"{noun}{'s' * (len(numbers) > 1)} {listed(words)}"


def whole_numbers(value: Any, name: str, example: str) -> list[int]:
    items = list(value) if hasattr(value, "__iter__") else [value]
    if not all(isinstance(item, Integral) and not isinstance(item, bool) for item in items):
        raise InputError(f"{name} = {value!r:.60} must be whole numbers, as in {name}={example}.")
    return [int(item) for item in items]


def check_among(value: Any, name: str, choices: Iterable[str]) -> None:
    if value not in (None, *choices):
        raise InputError(f"{name} = {value!r} must be one of {listed([*map(repr, choices)])}.")


def _literal(value: Any) -> str:
    return json.dumps(value, ensure_ascii=False) if isinstance(value, str) else repr(value)


@dataclass(frozen=True)
class Option:
    """One way to settle a doubt. A `label` that is a command starts with a capital.

    The `arguments` are plain data. They are for the same reader, unless `call` is "window" or
    another reader's name. `typed` names the one that the user must type: its value is an example.
    """

    label: str
    arguments: dict[str, Any] = field(default_factory=dict)
    typed: str = ""
    call: str = ""

    def added_to(self, earlier: Mapping[str, Any]) -> dict[str, Any]:
        """These arguments with the earlier ones. What was left out stays out."""
        if self.arguments.get("sheet", earlier.get("sheet")) != earlier.get("sheet"):
            # What was said of one sheet's rows and columns says nothing of another's.
            return dict(self.arguments)
        both = {**earlier, **self.arguments}
        for name in _GATHERED:
            if name in earlier and name in self.arguments:
                both[name] = sorted({*earlier[name], *self.arguments[name]})
        return both

    def __str__(self) -> str:
        code = ", ".join(f"{name}={_literal(value)}" for name, value in self.arguments.items())
        if self.call:
            code = f".window({code})" if self.call == "window" else f"readings.{self.call}"
        code = f"something like {code}" if self.typed else code
        columns = self.arguments and all(name.endswith("_column") for name in self.arguments)
        if columns or self.label in self.arguments.values():
            return code
        if self.label[0].isupper():
            return f"{code} to {self.label[0].lower()}{self.label[1:]}"
        return f"{code} for {self.label}"


def rows_option(top: int, end: int) -> Option:
    return Option(f"Read rows {top} to {end}", {"rows": (top, end)})


def _with_python(ask: str, options: Sequence[Option]) -> str:
    if not options:
        return ask
    return f"{ask} {'Use' if options[0].call else 'Give'} {listed(options, ', or ')}."


class Question(InputError):
    """The file cannot be read until one of the `options` is chosen."""

    def __init__(self, ask: str, options: Iterable[Option] = ()) -> None:
        self.ask, self.options = ask, tuple(options)
        super().__init__(_with_python(ask, self.options))


class Note(str):
    """A remark on a result, whose `options` would change that result."""

    ask: str
    options: tuple[Option, ...]

    def __new__(cls, ask: str, options: Iterable[Option] = ()) -> "Note":
        options = tuple(options)
        note = super().__new__(cls, _with_python(ask, options))
        note.ask, note.options = ask, options
        return note


def in_words(doubt: str | Exception) -> str:
    """Any note or error, without the Python that a `Note` or a `Question` adds."""
    return doubt.ask if isinstance(doubt, Note | Question) else str(doubt)


def options_of(doubt: str | Exception) -> tuple[Option, ...]:
    return doubt.options if isinstance(doubt, Note | Question) else ()
