"""Whose each submitted file is, and which of a student's files is marked."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Callable
from pathlib import PurePosixPath

from filtlib.classroom.assessment.key import Key
from filtlib.classroom.assessment.marks import (
    NEVER_RUN,
    UNREADABLE,
    Report,
)
from filtlib.classroom.assessment.rosters import Student
from filtlib.classroom.assessment.senders import Sender, Senders
from filtlib.classroom.assessment.submissions import Submission
from filtlib.units import InputError


def _named_in(file: str, students: list[Student]) -> Student | None:
    """The student whose handout has a file's name."""
    by_stem = [student for student in students if student.stem.casefold() in file.casefold()]
    return max(by_stem, key=lambda student: len(student.stem), default=None)


def _check_worksheet(key: Key, senders: list[Sender | None]) -> None:
    """Moodle numbers the participants afresh in each assignment, and skips a stranger's number."""
    listed = {student.moodle_number for student in key.students} - {""}
    found = {sender.id for sender in senders if sender and sender.platform == "moodle"}
    if listed and found and not listed & found:
        raise InputError(
            "This download and the grading worksheet that assign read are not from the same "
            "Moodle assignment. If the download is the right one, run assign again with its "
            "assignment's worksheet: everyone keeps their numbers."
        )


def _could_be(writer: str, student: Student) -> bool:
    """A mistyped id opens a classmate's sheet. People shorten their names, and drop accents."""

    def words(name: str) -> set[str]:
        letters = unicodedata.normalize("NFKD", name).casefold()
        return set(re.findall(r"\w+", "".join(x for x in letters if not unicodedata.combining(x))))

    typed, listed = words(writer), words(student.name)
    return typed <= listed or listed <= typed or len(typed & listed) > 1


def sort_out(
    key: Key, submissions: list[Submission], worth: Callable[[Student, Submission], str]
) -> tuple[dict[str, list[Submission]], list[Report]]:
    """Give each file to its student, and report those that cannot be marked.

    `worth` says what a file earns on a student's sheet.
    """
    by_token = {key.token(student.id): student for student in key.students}
    owned: dict[str, list[Submission]] = defaultdict(list)
    reports = []
    by_id = {student.id: student for student in key.students}
    senders = list(map(Senders(key.students).of, (x.downloaded_as for x in submissions)))
    _check_worksheet(key, senders)
    for submission, sender in zip(submissions, senders, strict=True):
        student = by_token.get(submission.token)
        could_be = [by_id[x] for x in sender.students] if sender else []
        if submission.fault or submission.assignment != key.public_id:
            student = could_be[0] if len(could_be) == 1 else student
            student = student or _named_in(submission.file, key.students)
        whose = f"; it seems to be from {student}" if student else ""
        if submission.fault:
            reports.append(Report(UNREADABLE, submission.file, submission.fault + whose))
        elif submission.assignment != key.public_id:
            detail = f"it is a handout of another assignment{whose}"
            reports.append(Report("other assignment", submission.file, detail))
            continue
        elif student is None:
            reports.append(Report("stranger", submission.file, "its student is not in the key"))
        elif could_be and student not in could_be:
            detail = (
                f"{' or '.join(map(str, could_be))} handed in the sheet of {student}, so it "
                f"counts for neither. The checker gives it {worth(student, submission)}. "
                "To credit whoever handed it in, set their total in overrides.csv. "
                f"To credit {student}, copy the file out of the download as "
                f"{student.stem}{PurePosixPath(submission.file).suffix}, and give grade that too"
            )
            reports.append(Report("classmate's file", submission.file, detail))
            continue
        # Where the platform shows that the sheet's own student sent it, a nickname does no harm.
        elif could_be != [student] and not _could_be(submission.writer, student):
            detail = (
                f"{submission.writer!r} wrote it under the id of {student}, so it was not marked. "
                "If it is theirs, correct the name in the file"
            )
            reports.append(Report("other name", submission.file, detail))
            continue
        if student:
            owned[student.id].append(submission)
    return owned, reports


def choose(student: Student, files: list[Submission], reports: list[Report]) -> Submission | None:
    readable = [file for file in files if not file.fault]
    # A file that only adds to another's answers is the later, whatever their clocks say.
    fullest = [x for x in readable if not any(x.filled < other.filled for other in readable)]
    chosen = max(fullest, key=lambda x: (x.time, x.saved, len(x.filled), x.file), default=None)
    if chosen is None:
        return None
    for other in readable:
        if other is not chosen:
            alike = "the same" if other.filled == chosen.filled else "different"
            detail = (
                f"{student} also has {chosen.file!r}, with {alike} answers; that one was marked"
            )
            reports.append(Report("duplicate", other.file, detail))
    if not is_attempted(chosen):
        reports.append(
            Report(NEVER_RUN, chosen.file, f"{student} typed no answer, and ran no cell")
        )
    return chosen


def is_attempted(work: Submission) -> bool:
    return bool(work.filled or work.time)
