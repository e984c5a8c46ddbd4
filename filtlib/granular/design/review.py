"""A design as a reviewer reads it: stages of figures, each with its checks."""

import dataclasses
import functools
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, Self

from filtlib import tables
from filtlib.markup import piece
from filtlib.results import Result, Table
from filtlib.units import Quantity
from filtlib.units.errors import pick
from filtlib.units.formatting import as_text
from filtlib.units.functions import round_up
from filtlib.units.registry import quantity

# A limit that is met exactly must not fail on the last digit.
_SLACK = 1e-9


def rounded_up(size: float, step: float) -> float:
    """The next size that a builder would set out."""
    return round(round_up(size / step) * step, 9)


@dataclass(frozen=True)
class Check(Result):
    """One figure against its range. `advice` says what to change, and is empty if it passed."""

    name: str
    value: Quantity
    least: Quantity | None
    most: Quantity | None
    source: str
    passed: bool
    advice: str

    @property
    def range(self) -> str:
        if self.least is None or self.most is None:
            return f"at most {self.most}" if self.least is None else f"at least {self.least}"
        return f"{as_text(self.least.magnitude)} to {self.most}"

    @property
    def fault(self) -> str:
        return f"{self.name} is {self.value}; it should be {self.range}"


@functools.cache
def _rules() -> dict[tuple[str, str], list[str]]:
    return {(row[0], row[1]): list(row[2:]) for row in tables.load("design-rules").rows}


@functools.cache
def _size_in_si(unit: str) -> float:
    return quantity(1.0, unit).to_base_units().magnitude


def limits(kind: str, name: str) -> tuple[Any, Any]:
    """A rule's least and most in SI. An open end is None."""
    least, most, unit, *_ = _rules()[kind, name]
    low, high = (float(end) * _size_in_si(unit) if end else None for end in (least, most))
    return low, high


def judge(kind: str, name: str, value: float, *, least: Any = None, most: Any = None) -> Check:
    """Hold an SI value against a row of `design-rules`. A design's own limits fill its blanks."""
    _, _, unit, source, if_low, if_high = _rules()[kind, name]
    listed = limits(kind, name)
    low, high = listed[0] if least is None else least, listed[1] if most is None else most
    too_low = low is not None and value < low - _SLACK * (abs(low) or 1)
    too_high = high is not None and value > high * (1 + _SLACK)

    def shown(number: Any) -> Any:
        return None if number is None else quantity(round(number / _size_in_si(unit), 12), unit)

    advice = if_low if too_low else if_high if too_high else ""
    return Check(name, shown(value), shown(low), shown(high), source, not advice, advice)


@dataclass(frozen=True, kw_only=True)
class Stage(Result):
    """The figures from one step of a design, and the checks on them."""

    checks: tuple[Check, ...] = field(repr=False)

    @property
    def notes(self) -> list[str]:
        return [f"✗ {c.name}. {c.advice}" for c in self.checks if not c.passed]

    def _tables(self) -> list[Table]:
        rows = [("✓" if c.passed else "✗", c.name, c.value, c.range, c.source) for c in self.checks]
        checks = [Table(("", "check", "value", "range", "source"), rows)] if rows else []
        return [*super()._tables(), *checks]


@dataclass(frozen=True, repr=False)
class Verdict(Result):
    """Whether a design passes, and what to change if it does not."""

    headline: str
    failures: tuple[Check, ...]

    def _tables(self) -> list[Table]:
        rows = [(f"✗ {c.fault}", c.advice) for c in self.failures]
        return [Table(("failed check", "what to change"), rows)] if rows else []

    def __str__(self) -> str:
        return f"{self.headline}\n{super().__str__()}".rstrip()

    __repr__ = __str__

    def _repr_html_(self) -> str:
        return "\n".join([piece("headline", self.headline), super()._repr_html_()])


@dataclass(frozen=True, kw_only=True, repr=False)
class Design(Result):
    """A whole design. It shows as a report: the verdict, then each stage with its checks."""

    title: str
    _maker: Callable[..., Any] = field(compare=False)
    _inputs: Mapping[str, Any] = field(compare=False)

    def _stages(self) -> Iterator[tuple[str, Stage]]:
        for item in dataclasses.fields(self):
            if isinstance(stage := getattr(self, item.name), Stage):
                yield item.name.capitalize(), stage

    @property
    def checks(self) -> dict[str, Check]:
        """Every check, by name."""
        return {check.name: check for _, stage in self._stages() for check in stage.checks}

    @property
    def failures(self) -> tuple[Check, ...]:
        return tuple(check for check in self.checks.values() if not check.passed)

    @property
    def passed(self) -> bool:
        return not self.failures

    @property
    def verdict(self) -> Verdict:
        """One line, and what to change for each check that failed."""
        failed, total = len(self.failures), len(self.checks)
        fail = "fails" if failed == 1 else "fail"
        outcome = f"✗ {failed} of {total} checks {fail}" if failed else f"✓ All {total} checks pass"
        return Verdict(f"{self.title}. {outcome}.", self.failures)

    def but(self, **changes: Any) -> Self:
        """The design made again with some inputs changed."""
        for name in changes:
            pick(self._inputs, name, "input")
        return self._maker(**{**self._inputs, **changes})

    def __repr__(self) -> str:
        return f"<{self.verdict.headline}>"

    def __str__(self) -> str:
        return "\n\n".join([str(self.verdict), *(f"{n}\n{stage}" for n, stage in self._stages())])

    def _repr_html_(self) -> str:
        stages = (f"{piece('headline', n)}\n{stage._repr_html_()}" for n, stage in self._stages())
        return "\n".join([self.verdict._repr_html_(), *stages])
