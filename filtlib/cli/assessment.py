"""The commands that set and mark work."""

from pathlib import Path
from typing import Any

from filtlib import classroom
from filtlib.cli.commands import Command, printing, takes_plan, writes


def _grade(assignment: Path, submissions: list[Path], **options: Any) -> int:
    print(classroom.grade(assignment, *submissions, **options))
    return 0


def add_to(command: Command) -> None:
    assign = command("assign", printing("assign"), "write a homework for each student")
    assign.add_argument(
        "--roster",
        required=True,
        type=Path,
        help="the class list (CSV or XLSX), or Moodle's grading worksheet",
    )
    assign.add_argument("--id-column", metavar="HEADER", help="if the roster's is not recognised")
    assign.add_argument("--name-column", metavar="HEADER", help="likewise")
    assign.add_argument("--encoding", help="the roster's, such as cp1250, if its names are garbled")
    assign.add_argument(
        "--same-student",
        nargs="+",
        default=(),
        metavar="ID",
        help="ids whose name and email have changed, but who are the same people",
    )

    grade = command("grade", _grade, "mark what was handed in, and write the feedback")
    grade.add_argument("assignment", type=Path, help="the folder that assign made")
    grade.add_argument("submissions", nargs="+", type=Path, help="folders, zips or notebooks")
    grade.add_argument(
        "--for",
        dest="platform",
        metavar="PLATFORM",
        help="canvas, moodle, brightspace or blackboard, if not the roster's own",
    )
    grade.add_argument("--column", metavar="HEADER", help="Blackboard's header for this work")

    exam = command("exam", printing("exam"), "print versions of an exam paper, with keys")
    exam.add_argument("--versions", type=int, default=2, help="how many (default 2)")

    quiz = command("quiz", printing("quiz"), "write a plan as a quiz for Moodle or Canvas")
    quiz.add_argument(
        "--for", dest="platform", required=True, metavar="PLATFORM", help="moodle or canvas"
    )
    quiz.add_argument("--variants", type=int, default=20, help="of each question (default 20)")

    export = command("nbgrader", printing("export_nbgrader"), "export a homework for nbgrader")

    for planned in (assign, exam, quiz, export):
        takes_plan(planned)
        writes(planned)
