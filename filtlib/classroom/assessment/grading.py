"""Marking a class's homework."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any

from filtlib.classroom.assessment import feedback, feedback_zip, gradebook, overrides, written_parts
from filtlib.classroom.assessment.file_owners import choose, is_attempted, sort_out
from filtlib.classroom.assessment.key import Key, in_sole_use, load_key
from filtlib.classroom.assessment.marks import (
    AWAITING,
    GRADED,
    MISSING,
    NEVER_RUN,
    UNREADABLE,
    Grade,
    Mark,
    Report,
)
from filtlib.classroom.assessment.overrides import Override
from filtlib.classroom.assessment.progress_line import counted
from filtlib.classroom.assessment.results_folder import ResultsFolder
from filtlib.classroom.assessment.rosters import Student
from filtlib.classroom.assessment.submissions import Submission, read_all
from filtlib.practice.wording import counted_noun
from filtlib.spreadsheets import as_csv


@dataclass(frozen=True)
class Graded:
    """Each student's `Grade` by id, and a `Report` on each file that needs a look."""

    folder: Path
    grades: dict[str, Grade]
    reports: tuple[Report, ...]
    notes: tuple[str, ...]
    how_to_import: tuple[str, ...] = ()
    unfinished: str = ""

    def __str__(self) -> str:
        counts = Counter(grade.status for grade in self.grades.values())
        lines = [", ".join(f"{count} {status}" for status, count in counts.most_common()) + "."]
        lines += [f"  {report.kind}: {report.file!r}: {report.detail}" for report in self.reports]
        lines += self.notes
        if self.unfinished:
            return "\n".join([*lines, f"Open {self.folder / 'summary.html'}.", self.unfinished])
        lines.append(f"Open {self.folder / 'summary.html'}, then import gradebook.csv.")
        return "\n".join([*lines, *self.how_to_import])


def _mark(
    key: Key, student: Student, work: Submission, changes: dict[str, Override]
) -> Iterator[Mark]:
    for number, problem in enumerate(key.problems(student.id), 1):
        typed = {p.label: work.answers.get(f"{number}{p.label}", "") for p in problem.parts}
        verdicts = problem.check(**typed)
        for part in problem.parts:
            label = f"{number}{part.label}"
            answer, pictures = written_parts.split_pictures(typed[part.label])
            doubts = "; ".join(words for about, words in work.doubts if about == label)
            yield Mark(
                label,
                problem,
                part,
                answer,
                verdicts[part.label],
                changes.get(label),
                doubts,
                pictures,
            )


def _worth(key: Key, student: Student, work: Submission) -> str:
    earned = sum(mark.earned or 0 for mark in _mark(key, student, work, {}))
    unmarked = ", before its written parts" * written_parts.are_in(key)
    return f"{earned:g} of {key.out_of:g}{unmarked}"


def _to_look_at(key: Key, grade: Grade, work: Submission) -> Iterator[Report]:
    """All that a student wrote and that could not be marked. An override settles its part."""
    settled = {mark.label for mark in grade.marks if mark.override}
    for part, words in work.doubts:
        if part not in settled:
            kind = "not recorded" if part else "zip"
            yield Report(kind, work.file, f"{grade.student}{f', {part}' * bool(part)}: {words}")
    for part, text in sorted(work.filled):
        if part not in key.part_marks:
            detail = f"{grade.student} gives {text!r} for {part!r}, and there is no such part"
            yield Report("not recorded", work.file, detail)
    for mark in grade.marks:
        if mark.verdict.status == "unreadable" and not mark.override:
            detail = f"{grade.student}, {mark.label}: {mark.typed[:80]!r} earned nothing"
            yield Report("unclear answer", work.file, f"{detail}. {mark.verdict.message}")
    unchecked = [m for m in grade.marks if m.verdict.status == "unchecked" and not m.override]
    for why in dict.fromkeys(mark.verdict.message for mark in unchecked):
        labels = ", ".join(mark.label for mark in unchecked if mark.verdict.message == why)
        yield Report("no design", work.file, f"{grade.student}, {labels} earned nothing. {why}")


def _check_overrides(grade: Grade, seen: dict[str, Any]) -> Iterator[Report]:
    """`seen` remembers, for each override, the answer that it was first applied to."""
    whole = "; ".join(mark.typed for mark in grade.marks)
    cases = [(mark.label, mark.override, mark.typed, mark) for mark in grade.marks]
    for part, override, answer, mark in [*cases, (overrides.TOTAL, grade.override, whole, None)]:
        if override is None:
            continue
        row = f"{grade.student.id}|{part}|{override.marks:g}|{override.comment}"
        if not grade.has_answers:
            seen.setdefault(row, "")
            continue
        about = f"{grade.student}, {part}: your override of {override.marks:g} stands, but"
        if (
            row not in seen
            and mark
            and mark.verdict.earns_marks
            and override.marks < mark.part.marks
        ):
            yield Report("override", override.file, f"{about} {answer!r} would earn full marks")
        if seen.setdefault(row, answer) != answer:
            change = (
                f"{seen[row]!r:.200} is now {answer!r:.200}"
                if mark
                else "their answers have changed"
            )
            fix = "Delete the row, or change its comment to keep it"
            yield Report("override", override.file, f"{about} {change}. {fix}")


def _overrides_stand_alone(
    key: Key, student: Student, status: str, changes: dict[str, Override], reports: list[Report]
) -> bool:
    """Whether a student with no recorded answers is marked from their parts' overrides."""
    parts = changes.keys() - {overrides.TOTAL}
    with_marks = {label for label, marks in key.part_marks.items() if marks}
    if not parts or overrides.TOTAL in changes or parts >= with_marks:
        return bool(parts)
    # A file that was only left out of this run must not shrink a grade to its one changed mark.
    outcome = "no file, and so no grade" if status == MISSING else "0 for the other parts"
    detail = f"{student} has marks for {', '.join(sorted(parts))}, but {outcome}"
    reports.append(Report("overrides only", overrides.NAME, detail))
    return status != MISSING


def _grade(
    key: Key,
    student: Student,
    files: list[Submission],
    changes: dict[str, Override],
    reports: list[Report],
) -> Grade:
    chosen = choose(student, files, reports)
    if chosen is None:
        status = UNREADABLE if files else MISSING
    else:
        status = GRADED if is_attempted(chosen) else NEVER_RUN
    work = chosen or Submission("")
    is_marked = status == GRADED or _overrides_stand_alone(key, student, status, changes, reports)
    marks = tuple(_mark(key, student, work, changes)) if is_marked else ()
    # Beside no answers, a scan may be the whole homework, so its report must stay.
    enclosed = written_parts.enclosed(key, files) if status == GRADED else ()
    reports[:] = [report for report in reports if report.file not in enclosed]
    graded = Grade(student, status, work.file, marks, changes.get(overrides.TOTAL), enclosed)
    if graded.awaiting and status == GRADED:
        graded = replace(graded, status=AWAITING)
    reports += _to_look_at(key, graded, work)
    return graded


def _write(
    key: Key, grades: list[Grade], reports: list[Report], handed: list[Submission]
) -> tuple[ResultsFolder, list[str]]:
    """The results, and the advice on importing them."""
    results = ResultsFolder(key.folder / "grades")
    before = results.memory.get("graded", [])
    seen = dict(results.memory.get("overridden", {}))
    reports += [report for one in grades for report in _check_overrides(one, seen)]
    graded = [one.student.id for one in grades if one.total is not None]
    lost = [str(one.student) for one in grades if one.student.id in before and one.total is None]
    if lost and (results.path / "gradebook.csv").exists():
        copy = results.keep("gradebook.csv", "earlier")
        results.notes.append(
            f"{counted_noun(len(lost), 'student')} had a grade last time and none now: "
            f"{'; '.join(lost)}. That gradebook is kept as {copy}. If their files are not "
            "reported, name the first download too."
        )
    imports = gradebook.for_import(key, grades)
    for place in range(gradebook.MOST_FILES):
        name = gradebook.file_name(place)
        # A further file from an earlier run is emptied, so that no old mark is imported.
        if place < len(imports.files) or (results.path / name).exists():
            results.write(name, as_csv([*imports.files[place:], []][0]))
    results.write("marks.xlsx", gradebook.workbook(key, grades))
    if written_parts.are_in(key):
        results.write(written_parts.PAGE, written_parts.to_mark(key, grades))
    handed_in = set(results.memory.get("handed_in", before))
    pages = {}
    for one in counted(grades, "Writing feedback"):
        name = f"feedback/{one.student.stem}.html"
        is_left_out = one.status == MISSING and one.total is None and one.student.id in handed_in
        if not (is_left_out and (results.path / name).exists()):
            pages[one.student.id] = feedback.for_student(key, one)
            results.write(name, pages[one.student.id])
    advice = imports.advice + feedback_zip.hand_back(key, results, grades, pages, handed)
    results.write("summary.html", feedback.summary(key, grades, reports, advice))
    handed_in |= {one.student.id for one in grades if one.status != MISSING}
    results.memory = {"graded": graded, "handed_in": sorted(handed_in), "overridden": seen}
    results.commit()
    return results, advice


def grade(
    assignment: str | Path,
    submissions: str | Path,
    *more: str | Path,
    platform: str | None = None,
    column: str | None = None,
) -> Graded:
    """Mark folders or zips of notebooks, and write the results into the assignment's `grades`.

    `platform` is "canvas", "moodle", "brightspace" or "blackboard", if not the roster's own.
    `column` is Blackboard's whole header for this work.
    """
    with in_sole_use(Path(assignment)):
        key = load_key(Path(assignment), "homework")
        gradebook.choose_platform(key, platform, column)
        changes = overrides.read(key)
        handed = read_all([submissions, *more])
        owned, reports = sort_out(key, handed, partial(_worth, key))
        grades = {
            student.id: _grade(key, student, owned[student.id], changes.marks[student.id], reports)
            for student in counted(key.students, "Marking")
        }
        in_order = list(grades.values())
        written_parts.list_awaiting(key, in_order, changes.listed)
        results, advice = _write(key, in_order, reports, handed)
    unfinished = written_parts.warning(key, in_order)
    return Graded(
        results.path, grades, tuple(reports), tuple(results.notes), tuple(advice), unfinished
    )
