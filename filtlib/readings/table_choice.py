"""Which sheet and which rows. Where two would do, the user chooses."""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from filtlib.readings.column_choice import candidates
from filtlib.readings.delimited import ENCODINGS, GUESSED
from filtlib.readings.layout import Block, find_blocks, header_above
from filtlib.readings.questions import Note, Option, Question, listed, rows_option, whole_numbers
from filtlib.readings.sheet import Sheet
from filtlib.readings.table import read_sheets
from filtlib.readings.vocabulary import Role
from filtlib.units import InputError

_MOST_BLOCKS = 200


def _sheet_options(sheets: Sequence[Sheet]) -> list[Option]:
    return [Option(sheet.name, {"sheet": sheet.name}) for sheet in sheets if sheet.name]


def _named_sheet(sheets: list[Sheet], choice: Any) -> Sheet:
    for matches in (str, str.casefold):
        for sheet in sheets:
            if matches(sheet.name.strip()) == matches(str(choice).strip()):
                return sheet
    names = [repr(sheet.name) for sheet in sheets if sheet.name]
    fix = f"Its filled sheets are {listed(names)}." if names else "It is not a workbook."
    raise Question(f"{sheets[0].file} has no sheet {choice!r}. {fix}", _sheet_options(sheets))


def _within(block_list: list[Block], rows: Any) -> Block:
    """The user's own range of rows, under the header that belongs to it."""
    sheet, ends = block_list[0].sheet, whole_numbers(rows, "rows", "(5, 20)")
    if isinstance(rows, range) and rows:
        ends = [ends[0], ends[-1]]
    if len(ends) != 2 or not 1 <= ends[0] <= min(ends[1], len(sheet.rows)):
        raise InputError(
            f"rows = {rows!r:.60} must be the first and the last row to read, as in rows=(5, 20). "
            f"{sheet.place()} has {len(sheet.rows)} rows."
        )
    first, end = ends[0] - 1, min(ends[1], len(sheet.rows))
    block = next((block for block in block_list if block.body.stop > first), block_list[-1])
    header = block.header or header_above(sheet, first)
    return replace(block, header=header, body=range(max(first, block.body.start), end))


def _score(block: Block, roles: Sequence[Role]) -> int:
    return sum(bool(candidates(block.columns, role)) for role in roles)


def _likely(blocks: list[Block], roles: Sequence[Role]) -> list[Block]:
    """The blocks that have most of the wanted columns, or failing that the longest."""
    if len(blocks) == 1:
        return blocks
    blocks = blocks[:_MOST_BLOCKS]
    scores = [_score(block, roles) for block in blocks]
    best = [block for block, score in zip(blocks, scores, strict=True) if score == max(scores)]
    if max(scores) == len(roles):
        return best
    longest = max(len(block.body) for block in best)
    return [block for block in best if len(block.body) > longest / 3]


def _why_no_readings(sheets: list[Sheet]) -> str:
    rows = [row for sheet in sheets for row in sheet.rows[:_MOST_BLOCKS]]
    if any(str(cell).startswith("=") for row in rows for cell in row):
        return " Its formulas have no results yet: open it in Excel and save it again."
    if any(len(row) == 1 and re.search(r"\d[,;\t] ?\d", str(row[0])) for row in rows[1:]):
        return " If each row is all in one cell, split it with Excel's Data ▸ Text to Columns."
    return ""


def _likely_sheets(sheets: list[Sheet], roles: Sequence[Role]) -> list[Sheet]:
    """A large sheet is read through only if no sheet has the wanted columns at its head."""
    if len(sheets) > 1:
        for parts in ([sheet.head() for sheet in sheets], sheets):
            blocks = [block for part in parts for block in find_blocks(part)[:_MOST_BLOCKS]]
            likely = _likely(blocks, roles) if blocks else []
            if likely and (parts is sheets or _score(likely[0], roles) == len(roles)):
                names = {block.sheet.name for block in likely}
                return [sheet for sheet in sheets if sheet.name in names]
    return sheets[:1]


def choose_block(source: Any, roles: Sequence[Role], sheet: Any, rows: Any, encoding: Any) -> Block:
    """The table that holds a reader's two main columns."""
    sheets = read_sheets(source, encoding=encoding)
    in_view = [one for one in sheets if not one.hidden] or sheets
    home, *rivals = (
        _likely_sheets(in_view, roles) if sheet is None else [_named_sheet(sheets, sheet)]
    )
    if rivals:
        names = listed([repr(one.name) for one in (home, *rivals)])
        ask = f"{home.file} has readings in several sheets: {names}."
        raise Question(ask, _sheet_options([home, *rivals]))
    if not (blocks := find_blocks(home)):
        searched = in_view if sheet is None else [home]
        raise InputError(
            f"{home.place() if len(searched) == 1 else home.file} has no readings: no row holds "
            f"two numbers. It needs a column for the {roles[0].noun} and one for the "
            f"{roles[1].noun}, with a row for each reading.{_why_no_readings(searched)}"
        )
    block, *below = _likely(blocks, roles) if rows is None else [_within(blocks, rows)]
    if below:
        ways = [rows_option(one.body.start + 1, one.body.stop) for one in (block, *below)]
        raise Question(f"{home.place()} holds several tables, one under another.", ways)
    menus = [Note(f"Sheet {home.name!r} was read.", _sheet_options(sheets))] * (len(sheets) > 1)
    if GUESSED in home.how:
        menus.append(Note("The file does not say which alphabet its letters are in.", ENCODINGS))
    others = tuple(one.name for one in sheets if one is not home)
    return replace(block, other_sheets=others, menus=tuple(menus))
