"""A file as read with the answers given so far, and the doubts that are left."""

import hashlib
import inspect
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from filtlib import readings
from filtlib.laboratory.bench.conditions import with_unit
from filtlib.laboratory.bench.lab_tests import TESTS, LabTest
from filtlib.laboratory.kept_files import named
from filtlib.laboratory.reports.report import without_python
from filtlib.readings.preview import preview
from filtlib.readings.questions import Option, options_of
from filtlib.results import Table
from filtlib.units import InputError
from filtlib.units.errors import collect_warnings

_OF_THE_FILE = ("sheet", "encoding")


def digest_of(content: bytes | str) -> str:
    data = content if isinstance(content, bytes) else content.encode("utf-8", "replace")
    return hashlib.sha256(data).hexdigest()[:16]


@dataclass(frozen=True)
class Doubt:
    """A question or a note as a menu. `elsewhere` names other tests that would read the file."""

    words: str
    options: tuple[Option, ...]
    elsewhere: tuple[str, ...]

    @classmethod
    def of(cls, found: str | Exception, test: LabTest) -> "Doubt":
        here = ("", "window", *test.readers)
        others = {option.call for option in options_of(found)} - set(here)
        return cls(
            without_python(found),
            tuple(option for option in options_of(found) if option.call in here),
            tuple(other.title for other in TESTS.values() if others & set(other.readers)),
        )

    @property
    def key(self) -> str:
        return digest_of(repr((self.words, self.options)))

    def chosen(self, values: Mapping[str, str]) -> Option:
        """The option that is ticked, or else the one whose box is filled."""
        texts = {
            str(n): values.get(f"{self.key}-{n}", "").strip() for n in range(len(self.options))
        }
        filled = [number for number, text in texts.items() if text]
        number = values.get(self.key, filled[0] if len(filled) == 1 else "")
        if number not in texts:
            raise InputError("Choose one of the answers first.")
        option, text = self.options[int(number)], texts[number]
        if not option.typed:
            return option
        example = str(option.arguments[option.typed])
        if not text:
            raise InputError(f"Type the value in the box, as in {example}.")
        arguments = option.arguments | {option.typed: with_unit(text, example)}
        return replace(option, label=f"{option.label}: {text}", arguments=arguments)


class Reading:
    """Either the `log` that the reader gave, or the `question` that stopped it."""

    def __init__(
        self, test: LabTest, name: str, content: bytes, answers: Sequence[Any], fluid: Any
    ) -> None:
        self._test, self._file = test, (name, content)
        reader, self._arguments = test.readers[0], {}
        for answer in answers:
            if answer["call"] in test.readers:
                reader = answer["call"]
                self._arguments = self._of_the_file()
            self._arguments = Option("", answer["arguments"]).added_to(self._arguments)
        read = getattr(readings, reader)
        known = inspect.signature(read).parameters
        self.log: Any = None
        self.question: Doubt | None = None
        with collect_warnings() as self.warnings:
            try:
                if not set(self._arguments) <= set(known):
                    raise InputError("An earlier answer no longer fits this file. Take it back.")
                liquid = {"fluid": fluid} if "fluid" in known else {}
                self.log = read(named(*self._file), **liquid | self._arguments)
            except InputError as error:
                self.question = Doubt.of(error, test)

    def _of_the_file(self) -> dict[str, Any]:
        return {name: x for name, x in self._arguments.items() if name in _OF_THE_FILE}

    @cached_property
    def cells(self) -> Table | None:
        """The file as it stands."""
        sheet = {"sheet": self.log.source.sheet} if self.log is not None else {}
        try:
            return preview(named(*self._file), **self._of_the_file() | sheet)
        except InputError:
            return None

    @cached_property
    def table(self) -> Table:
        """What was made of the file, with the numbers by which a window knows the readings."""
        table = self.log.source.table
        if not hasattr(self.log, "number"):
            return table
        numbers = dict(zip(self.log.source.rows, self.log.number.tolist(), strict=True))
        rows = [[str(numbers[int(row[0])]), *row] for row in table.rows]
        return Table(["reading", *table.headers], rows, table.caption)

    def _doubts(self, notes: Sequence[str]) -> list[Doubt]:
        return [Doubt.of(note, self._test) for note in notes]

    @cached_property
    def on_the_file(self) -> list[Doubt]:
        return [] if self.log is None else self._doubts([*self.warnings, *self.log.source.notes])

    @cached_property
    def menus(self) -> list[Doubt]:
        return [] if self.log is None else self._doubts(self.log.source.menus)

    @cached_property
    def on_the_test(self) -> list[Doubt]:
        if self.log is None:
            return []
        return self._doubts([x for x in self.log.notes if x not in self.log.source.notes])

    def doubt(self, key: str) -> Doubt | None:
        every = [self.question, *self.on_the_file, *self.menus, *self.on_the_test]
        return next((doubt for doubt in every if doubt and doubt.key == key), None)
