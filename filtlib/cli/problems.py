"""The commands for choosing and writing problems."""

from filtlib.cli.commands import Command


def _problems(lesson: int | None) -> int:
    from filtlib.practice.plans import bank_table

    print(bank_table(lesson))
    return 0


def add_to(command: Command) -> None:
    problems = command("problems", _problems, "list the problems that a plan can name")
    problems.add_argument("--lesson", type=int, metavar="N", help="only those of one lesson")
