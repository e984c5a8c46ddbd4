"""Which columns to read. Only those that could be right are offered."""

import re
from collections.abc import Sequence
from itertools import chain, pairwise
from numbers import Integral
from typing import Any

from filtlib.readings.cells import is_date
from filtlib.readings.headers import is_known, plain
from filtlib.readings.lab_units import PLAIN_KINDS
from filtlib.readings.layout import Block, Column
from filtlib.readings.questions import Note, Option, Question, listed
from filtlib.readings.vocabulary import INCREMENT, READERS, REPEAT, ROLES, TIME, Role

Choices = dict[Role, Any]
_FORMULA = re.compile(r"[/*√²]|(?<!10)\^")


def is_increment(column: Column) -> bool:
    return bool(INCREMENT.search(column.name))


def _is_something_else(column: Column, role: Role) -> bool:
    derived = _FORMULA.search(column.name) and not re.search("date|sieve", column.name)
    foreign = column.kind and column.kind not in (*role.kinds, *PLAIN_KINDS)
    dates = role is TIME and all(map(is_date, column.samples))
    return bool(not column.samples or derived or foreign or dates)


def candidates(columns: Sequence[Column], role: Role) -> list[Column]:
    """The columns that could play a role: by name if any has such a name, or else by unit."""
    named, by_unit = [], []
    for column in columns:
        own = column.name
        if _is_something_else(column, role) or role.not_names.search(own):
            continue
        fits = column.kind in role.kinds
        has_name = any(map(role.names.search, [own] if is_known(own) else column.names))
        has_name = has_name or (fits and bool(REPEAT.search(own)))
        # Without a unit, a capital T is as likely to be the temperature.
        if has_name and (fits or (not column.kind and column.titles[-1] != "T")):
            named.append(column)
        elif has_name or (fits and not role.needs_name):
            by_unit.append(column)
    found = named or by_unit
    # Δt is a step in time, but Δp is the pressure itself.
    totals = [column for column in found if role.adds_up and not is_increment(column)]
    return totals or found


def _could_be(column: Column, role: Role) -> bool:
    """Whether nothing in its header speaks against it."""
    if candidates([column], role):
        return True
    if _is_something_else(column, role) or role.not_names.search(column.name):
        return False
    named_otherwise = any(other.names.search(column.name) for other in ROLES)
    return column.kind in role.kinds or not (column.kind or named_otherwise)


def _runs(columns: list[Column], roles: Sequence[Role]) -> list[list[Column]]:
    """The columns of each run, where several stand side by side."""
    leaders, partners = (candidates(columns, role) for role in roles[:2])
    if len(leaders) < 2 or len(partners) < 2:
        # Without names, only an empty column between groups of one width tells.
        filled = [column for column in columns if column.samples]
        cuts = [n for n, (a, b) in enumerate(pairwise(filled), 1) if b.index > a.index + 1]
        runs = [filled[a:b] for a, b in pairwise([0, *cuts, len(filled)])]
        alike = len({len(run) for run in runs}) == 1 and len(runs[0]) > 1
        return runs if cuts and alike and not (leaders and partners) else []
    ahead = leaders[0].index < partners[0].index
    order = columns if ahead else columns[::-1]
    # A run begins at its first leader. It may have more, such as a clock beside a stopwatch.
    marked = [column for column in order if column in leaders or column in partners]
    turns = [b for a, b in pairwise(marked) if a not in leaders and b in leaders]
    cuts = [0, *map(order.index, turns), len(order)]
    if turns and marked[-1] not in leaders:
        return [order[a:b] for a, b in pairwise(cuts)]
    alike = all(len({column.kind for column in part}) == 1 for part in (leaders, partners))
    pairs = zip(leaders, partners, strict=False)
    return [list(pair) for pair in pairs] if alike and len(leaders) == len(partners) else []


def named_column(block: Block, role: Role, choice: Any) -> Column:
    text, columns = str(choice).strip(), block.columns
    if isinstance(choice, Integral):
        found = [column for column in columns if column.index + 1 == choice]
    else:
        exact = [c for c in columns if text in (c.letter, " ".join(c.titles), *c.titles)]
        loose = [c for c in columns if plain(text) in (*c.names, *map(plain, c.titles))]
        found = exact or loose or [c for c in columns if c.letter == text.upper()]
    if len(found) == 1:
        return found[0]
    fault = f"fits {listed(found)}" if found else "is not one of its columns"
    raise Question(
        f"{block.sheet.place()}: the choice of {choice!r} for the {role.noun} {fault}. "
        f"The columns are: {listed(columns, '; ')}.",
        [column_option({role: c}) for c in found or columns if _could_be(c, role)],
    )


def column_option(picks: dict[Role, Column]) -> Option:
    label = " with ".join(f"column {column}" for column in picks.values())
    return Option(label, {role.argument: column.letter for role, column in picks.items()})


def _fits(column: Column, role: Role) -> bool:
    return bool(column.samples) and column.kind in ("", *role.kinds)


def _other_readers(columns: list[Column], roles: Sequence[Role]) -> list[Option]:
    options = []
    for call, (noun, needed) in READERS.items():
        firsts, *seconds = ([c for c in candidates(columns, x) if _fits(c, x)] for x in needed)
        suits = any(a != b for a in firsts for b in chain(*seconds))
        if suits and needed[:2] != tuple(roles[:2]):
            options.append(Option(f"Read it as {noun}", call=call))
    return options


def _advice(block: Block, role: Role) -> str:
    """For layouts in which no choice of one column would be right."""
    units = [column.unit.text if column.unit else "" for column in block.columns]
    if role is TIME and ("min", "s") in pairwise(units):
        return " If minutes and seconds make up one time, first add a column of the whole time."
    return " The readings must run down the columns, not along the rows." * (not block.header)


class ColumnChoice:
    """The columns that the user `chosen`, each by a letter, a header or a number from 1."""

    def __init__(self, block: Block, choices: Choices) -> None:
        self.block, self.roles = block, list(choices)
        self.runs = _runs(block.columns, self.roles)
        self.chosen = {
            role: named_column(block, role, choice)
            for role, choice in choices.items()
            if choice is not None
        }
        self.by_user = dict(self.chosen)
        if len(set(self.chosen.values())) < len(self.chosen):
            nouns = " and the ".join(role.noun for role in self.chosen)
            raise Question(
                f"{block.sheet.place()}: the {nouns} cannot be in the same column.",
                self.options(self.roles[1], {self.roles[0]: self.chosen.get(self.roles[0])}),
            )

    def free(self, taken: dict[Role, Any] | None = None) -> list[Column]:
        """The columns that are left, in the run of those that are taken."""
        used = list((self.chosen if taken is None else taken).values())
        run = next((run for column in used for run in self.runs if column in run), None)
        return [column for column in run or self.block.columns if column not in used]

    def options(self, role: Role, taken: dict[Role, Any]) -> list[Option]:
        """A menu for one role. Among runs, the first role's column brings its partner."""
        free, options = self.free(taken), []
        for column in candidates(free, role) or [c for c in free if _could_be(c, role)]:
            picks = {role: column}
            if self.runs and role is self.roles[0]:
                partners = candidates(self.free(picks), self.roles[1])
                picks |= {self.roles[1]: partners[0]} if len(partners) == 1 else {}
            options.append(column_option(picks))
        return options

    def settle(self, role: Role, more: Sequence[Option] = ()) -> Column:
        """Take the one column that fits, or ask. `more` are options beside the columns."""
        if role in self.chosen:
            return self.chosen[role]
        found = candidates(self.free(), role)
        block, plain_fit = self.block, len(found) == 1 and _fits(found[0], role)
        others = [] if plain_fit else _other_readers(block.columns, self.roles)
        if len(found) == 1 and not others:
            return self.chosen.setdefault(role, found[0])
        options = [*more, *self.options(role, self.chosen)]
        fault = f"the {role.noun} could be column {listed([c.letter for c in found], ' or ')}"
        if len(found) < 2:
            fault, options = f"no column is plainly the {role.noun}", others + options * (not found)
        # A header may mislead. These are a last resort, and `doubts` tells of the choice.
        options = options or [column_option({role: c}) for c in self.free() if _fits(c, role)]
        advice = _advice(block, role)
        raise Question(
            f"{block.sheet.place(block.header[0] if block.header else block.body[0])}: {fault}. "
            f"The columns are: {listed(block.columns, '; ')}.{advice}",
            [] if "whole time" in advice else options,
        )

    def doubts(self) -> list[str]:
        """What is odd about the user's own choice."""
        notes: list[str] = [
            f"Column {column} does not look like the {role.noun}, but was read so, as you asked."
            for role, column in self.by_user.items()
            if not _could_be(column, role)
        ]
        (lead, leader), (second, partner) = ((role, self.chosen[role]) for role in self.roles[:2])
        if partner not in self.free({lead: leader}):
            ask = f"Columns {leader.letter} and {partner.letter} seem to belong to different runs."
            notes.append(Note(ask, self.options(second, {lead: leader})))
        return notes

    def menus(self) -> list[Note]:
        """The other columns that could have been read."""
        lead, menus = self.roles[0], []
        for role, column in self.chosen.items():
            options = self.options(role, {} if role is lead else {lead: self.chosen[lead]})
            if len(options) > 1:
                menus.append(Note(f"The {role.noun} is in column {column}.", options))
        return menus
