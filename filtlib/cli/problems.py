"""The commands for choosing and writing problems."""

from pathlib import Path

from filtlib.cli.commands import Command


def _problems(lesson: int | None) -> int:
    from filtlib.practice.plans import bank_table

    print(bank_table(lesson))
    return 0


def _try(source: str, seeds: int, seed: int, out: Path | None) -> int:
    from filtlib.practice.previews import try_problems

    report = try_problems(source, seeds=seeds, seed=seed, out=out)
    print(report)
    return int(report.faults > 0)


def add_to(command: Command) -> None:
    problems = command("problems", _problems, "list the problems that a plan can name")
    problems.add_argument("--lesson", type=int, metavar="N", help="only those of one lesson")
    trying = command("try", _try, "check your own problems on many seeds, and preview them")
    trying.add_argument("source", help="a Python file of problems, a plan, or a problem's name")
    trying.add_argument("--seeds", type=int, default=200, metavar="N", help="how many to try (200)")
    trying.add_argument("--seed", type=int, default=1, metavar="N", help="the one to preview (1)")
    trying.add_argument("--out", type=Path, metavar="FILE", help="the page (NAME-preview.html)")
