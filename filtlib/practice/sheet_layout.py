"""The formula sheet as Markdown for a screen, and as a page that prints on two sides."""

import re
from collections.abc import Collection
from functools import cached_property
from typing import TYPE_CHECKING

import sympy as sp

from filtlib import syllabus
from filtlib.practice.formulas import Formula, own_formulas, sections
from filtlib.practice.wording import markdown_table
from filtlib.show import blackboard, notation
from filtlib.show.webpage import page
from filtlib.units import Q
from filtlib.units.registry import unit_text

if TYPE_CHECKING:
    from filtlib.practice.in_jupyter import Panel

_CONVERSIONS = (
    "1 m/h = 1/3600 m/s",
    "1 L/(m²·h) = 1 mm/h",
    "1 mPa·s = 0.001 Pa·s",
    "1 mg/L = 0.001 kg/m³",
    "1 bar = 100 kPa",
    "1 psi = 6.895 kPa",
    "1 ft = 0.3048 m",
    "1 in = 25.4 mm",
    "1 gal = 3.785 L",
    "1 gpm/ft² = 2.445 m/h",
)
_UNBROKEN = "; ".join(line.replace(" ", "\N{NO-BREAK SPACE}") for line in _CONVERSIONS)
_UNITS = f"Put every number in SI. Gallons are US gallons. {_UNBROKEN}."
_ADDED = "Added for this course"
_FLAT_BRACKETS = re.compile(r"\\left\(((?:(?!\\frac|\\sqrt|\\left|\\right).)*)\\right\)")


def _with_unit(meaning: str, unit: str) -> str:
    text = unit_text(Q(1, unit)) if unit else ""
    return meaning if not text or meaning.endswith(f" {text}") else f"{meaning} [{text}]"


def _equations(formula: Formula) -> list[str]:
    lines = (
        " = ".join(blackboard.latex(blackboard.tidy(x)) for x in both) for both in formula.sides
    )
    # Brackets that stretch take more room.
    return [_FLAT_BRACKETS.sub(r"(\1)", line) for line in lines]


def _stacked(lines: list[str]) -> str:
    body = r" \\[6pt] ".join(line.replace(" = ", " &= ", 1) for line in lines)
    return rf"$\begin{{aligned}} {body} \end{{aligned}}$"


def _own_symbols(formula: Formula) -> str:
    return "; ".join(
        f"${', '.join(map(blackboard.latex, sp.flatten([group])))}$ {_with_unit(*about)}"
        for group, about in formula.where.items()
    )


def shared_symbols(lessons: Collection[int] | None = None) -> list[notation.Entry]:
    """The course's symbols that the sheet uses and no formula explains: Latin, then Greek."""
    used = set()
    for formulas in sections(lessons).values():
        explained = {symbol for formula in formulas for symbol in formula.own_units}
        used |= {symbol.name for formula in formulas for symbol in formula.symbols - explained}

    def alphabetical(entry: notation.Entry) -> tuple[bool, str]:
        letters = entry.latex.replace(r"\mathrm{", "").replace(r"\var", "\\")
        return letters.startswith("\\"), letters.casefold()

    return sorted((entry for entry in notation.entries() if entry.symbol in used), key=alphabetical)


class FormulaSheet:
    """The formula sheet. In a notebook it shows itself."""

    def __init__(self, lessons: Collection[int] | None = None) -> None:
        self._lessons = lessons

    @cached_property
    def markdown(self) -> str:
        """The sheet without its title, with headings from the second level down."""
        return self._as_markdown("##")

    @cached_property
    def html(self) -> str:
        """A self-contained page to print. Any topic but "Everything" fits two sides of A4."""
        own = own_formulas(self._lessons)
        return page(
            "formula_sheet.html",
            repr(self),
            units=_UNITS,
            sections=sections(self._lessons) | ({_ADDED: own} if own else {}),
            equations=_equations,
            own_symbols=_own_symbols,
            symbols=[
                (e.latex, _with_unit(e.meaning, e.unit)) for e in shared_symbols(self._lessons)
            ],
        )

    def download(self) -> "Panel":
        """A link, in a notebook, that downloads the page to print."""
        from filtlib.practice.in_jupyter import download_link

        return download_link(self.html)

    def _as_markdown(self, level: str) -> str:
        blocks = [_UNITS]
        for title, formulas in sections(self._lessons).items():
            rows = [
                [
                    f"**{formula.name}**",
                    _stacked(_equations(formula)),
                    "<br>".join(filter(None, [formula.note, _own_symbols(formula)])),
                ]
                for formula in formulas
            ]
            blocks += [f"{level} {title}", markdown_table(["Name", "Equation", "Notes"], rows)]
        if own := own_formulas(self._lessons):
            blocks += [f"{level} {_ADDED}", *(f"**{x.name}.** {x.note}" for x in own)]
        symbols = [
            f"${e.latex}$ {_with_unit(e.meaning, e.unit)}" for e in shared_symbols(self._lessons)
        ]
        half = (len(symbols) + 1) // 2
        pairs = zip(symbols[:half], [*symbols[half:], ""], strict=False)
        blocks += [f"{level} Symbols and SI units", markdown_table(["Symbol", "Symbol"], pairs)]
        return "\n\n".join(blocks)

    def __repr__(self) -> str:
        return f"{syllabus.title()}: formula sheet"

    def _repr_markdown_(self) -> str:
        return self._as_markdown("###")
