"""The feedback as one zip for Moodle or Canvas. Whoever cannot be reached for certain is named."""

import json
from collections import defaultdict
from collections.abc import Callable, Mapping
from pathlib import PurePosixPath

from filtlib.classroom.assessment.key import Key
from filtlib.classroom.assessment.marks import MISSING, Grade
from filtlib.classroom.assessment.plain_text import plain_text
from filtlib.classroom.assessment.results_folder import ResultsFolder
from filtlib.classroom.assessment.rosters import Student
from filtlib.classroom.assessment.senders import Sender, Senders
from filtlib.classroom.assessment.submissions import Submission
from filtlib.classroom.assessment.uploads import canvas_name, moodle_name, zipped
from filtlib.practice.wording import counted_noun, markdown_text

_NAME = "feedback.zip"
_HOW = {
    "moodle": "In the Moodle assignment, choose 'Upload multiple feedback files in a zip'",
    "canvas": "On the Canvas assignment's page, choose 'Re-Upload Submissions'",
}
_UNSURE = "the download does not show for certain who they are"
# Each sender of a student's files, and the ending of that file's name.
Sent = list[tuple[Sender, str]]


class _Unreachable(Exception):
    """Why a student's feedback is not in the zip."""


def _as_notebook(page: str) -> str:
    text = "  \n".join(map(markdown_text, plain_text(page).split("\n")))
    cell = {"cell_type": "markdown", "metadata": {}, "source": text}
    return json.dumps({"cells": [cell], "metadata": {}, "nbformat": 4, "nbformat_minor": 4})


# Canvas delivers a file under the name of the one that was handed in, so it must be of that kind.
_KINDS: dict[str, Callable[[str], str | bytes]] = {
    ".txt": lambda page: plain_text(page).encode("utf-8-sig"),
    ".ipynb": _as_notebook,
    ".html": lambda page: page,
    ".zip": lambda page: zipped({"feedback.html": page}),
}


def _sent_by(key: Key, submissions: list[Submission]) -> dict[str, Sent]:
    """An anonymous sender is known by their work, if they and it pair with nothing else."""
    senders, owners = Senders(key.students), {key.token(s.id): s.id for s in key.students}
    sent: dict[str, Sent] = defaultdict(list)
    anonymous: dict[str, Sent] = defaultdict(list)
    work_of: dict[str, set[str]] = defaultdict(set)
    for submission in submissions:
        sender = senders.of(submission.downloaded_as)
        if sender and sender.platform == key.platform:
            file = sender, PurePosixPath(submission.downloaded_as).suffix.casefold()
            if len(sender.students) == 1:
                sent[sender.students[0]].append(file)
            elif sender.is_anonymous:
                anonymous[sender.id].append(file)
                if submission.token in owners:
                    work_of[sender.id].add(owners[submission.token])
    for sender_id, whose in work_of.items():
        is_shared = sum(bool(whose & others) for others in work_of.values()) > 1
        if len(whose) == 1 and not is_shared:
            sent[min(whose)] += anonymous[sender_id]
    return sent


def _file(key: Key, grade: Grade, page: str, sent: Sent) -> tuple[str, str | bytes]:
    student = grade.student
    if key.platform == "moodle" and student.participant:
        return moodle_name(student, student.moodle_number, "feedback.html"), page
    if not sent:
        raise _Unreachable("they handed nothing in" if grade.status == MISSING else _UNSURE)
    if key.platform == "moodle":
        if len({sender.id for sender, _ in sent}) > 1:
            raise _Unreachable(_UNSURE)
        return moodle_name(student, sent[0][0].id, "feedback.html"), page
    if not (usable := [file for file in sent if file[1] in _KINDS]):
        raise _Unreachable("Canvas would give it the name of their PDF, picture or other file")
    # Canvas knows only the files of the latest attempt.
    sender, ending = max(usable, key=lambda file: file[0].attachment)
    return canvas_name(sender, f"feedback{ending}"), _KINDS[ending](page)


def hand_back(
    key: Key,
    results: ResultsFolder,
    grades: list[Grade],
    pages: Mapping[str, str],
    submissions: list[Submission],
) -> list[str]:
    """Write the zip, and return the advice on it. `pages` are this run's, by student's id."""
    sent = _sent_by(key, submissions)
    files: dict[str, str | bytes] = {}
    left_out: dict[str, list[Student]] = defaultdict(list)
    for grade in grades if key.platform in _HOW else ():
        try:
            if grade.student.id not in pages:
                raise _Unreachable("their file was not in this run")
            if grade.marks and grade.total is None:
                raise _Unreachable("they await your marks")
            name, content = _file(key, grade, pages[grade.student.id], sent[grade.student.id])
            files[name] = content
        except _Unreachable as why:
            left_out[str(why)].append(grade.student)
    # An earlier run's zip is emptied, so that no old feedback is sent.
    if files or (results.path / _NAME).exists():
        results.write(_NAME, zipped(files))
    senders = Senders(key.students)
    if not files and not any(senders.of(file.downloaded_as) for file in submissions):
        return []
    advice = []
    if files:
        count = counted_noun(len(files), "student")
        advice.append(f"{_HOW[key.platform]}, and give it {_NAME}. It should reach {count}.")
    for reason, students in left_out.items():
        advice.append(f"Not in {_NAME}, as {reason}: {'; '.join(map(str, students))}.")
    if _UNSURE in left_out and key.platform == "moodle":
        advice.append("To reach them, run assign with the grading worksheet, and grade again.")
    return advice
