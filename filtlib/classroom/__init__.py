"""A personal copy of the course, and the instructor's tools."""

from typing import TYPE_CHECKING

from filtlib.lazy import lazy_names

if TYPE_CHECKING:
    from filtlib.classroom import outputs
    from filtlib.classroom.assessment.assigning import assign
    from filtlib.classroom.assessment.exams import exam
    from filtlib.classroom.assessment.grading import grade
    from filtlib.classroom.assessment.nbgrader_export import export_nbgrader
    from filtlib.classroom.assessment.quizzes import quiz
    from filtlib.classroom.assessment.rosters import read_roster
    from filtlib.classroom.outputs import refresh
    from filtlib.classroom.publishing.building import build
    from filtlib.classroom.student_copy.copying import copy_course, open_lab

__all__ = [
    "assign",
    "build",
    "copy_course",
    "exam",
    "export_nbgrader",
    "grade",
    "open_lab",
    "outputs",
    "quiz",
    "read_roster",
    "refresh",
]

__getattr__, __dir__ = lazy_names(
    __name__,
    assign="assessment.assigning",
    build="publishing.building",
    copy_course="student_copy.copying",
    exam="assessment.exams",
    export_nbgrader="assessment.nbgrader_export",
    grade="assessment.grading",
    open_lab="student_copy.copying",
    quiz="assessment.quizzes",
    read_roster="assessment.rosters",
    refresh="outputs",
)
