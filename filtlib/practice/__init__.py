"""Problems with their own numbers, a checker that names mistakes, and the parts to write more."""

from typing import TYPE_CHECKING

from filtlib.lazy import lazy_names
from filtlib.practice.answer_sheet import AnswerSheet
from filtlib.practice.bank import catalog, problem
from filtlib.practice.givens import Between, Derived, Fixed, OneOf
from filtlib.practice.mistakes import Mistake
from filtlib.practice.own_problems import load_problems
from filtlib.practice.problems import Part, Problem
from filtlib.practice.revision import drill, exercise, formula_sheet, mock_exam, progress_report
from filtlib.practice.template import Choice, Dimension, Numeric, Requirement, Template, Written
from filtlib.practice.verdicts import Verdict

if TYPE_CHECKING:
    from filtlib.practice.given_figures import Figure
    from filtlib.practice.given_tables import Column, DataFile, Readings
    from filtlib.show.chart import Chart
    from filtlib.show.chart_axes import Axis
    from filtlib.show.chart_drawing import Drawing
    from filtlib.show.chart_marks import Line, Note, Points, Span

__all__ = [
    "AnswerSheet",
    "Axis",
    "Between",
    "Chart",
    "Choice",
    "Column",
    "DataFile",
    "Derived",
    "Dimension",
    "Drawing",
    "Figure",
    "Fixed",
    "Line",
    "Mistake",
    "Note",
    "Numeric",
    "OneOf",
    "Part",
    "Points",
    "Problem",
    "Readings",
    "Requirement",
    "Span",
    "Template",
    "Verdict",
    "Written",
    "catalog",
    "drill",
    "exercise",
    "formula_sheet",
    "load_problems",
    "mock_exam",
    "problem",
    "progress_report",
]

__getattr__, __dir__ = lazy_names(
    __name__,
    Axis="filtlib.show.chart_axes",
    Chart="filtlib.show.chart",
    Column="given_tables",
    DataFile="given_tables",
    Drawing="filtlib.show.chart_drawing",
    Figure="given_figures",
    Line="filtlib.show.chart_marks",
    Note="filtlib.show.chart_marks",
    Points="filtlib.show.chart_marks",
    Readings="given_tables",
    Span="filtlib.show.chart_marks",
)
