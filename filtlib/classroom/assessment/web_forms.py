"""Homework as a page that needs nothing installed. It holds no answer, seed or secret."""

import hashlib
import re
from typing import Any

from filtlib.classroom.assessment.handouts import bare_number_rule
from filtlib.classroom.assessment.key import Key
from filtlib.classroom.assessment.rosters import Student
from filtlib.practice import Problem, problem_text
from filtlib.practice.forms.boxes import box_for
from filtlib.practice.wording import heading, lesson_of, marks_note
from filtlib.show.webpage import page

ANSWERS_FORMAT = "filtlib-answers"
ANSWERS_VERSION = 1
# It slows a search through all ids, and takes a phone a moment.
_ROUNDS = 20_000


def _sheet(problems: list[Problem]) -> list[dict[str, Any]]:
    return [
        {
            "opening": f"## {heading(number, problem)}\n\n{problem_text.setting(problem)}",
            "lesson": lesson_of(problem),
            "boxes": [box_for(p, f"{number}{p.label}", marks_note(p)) for p in problem.parts],
        }
        for number, problem in enumerate(problems, 1)
    ]


def _page(key: Key, instructions: str, sheets: dict[str, Any], who: str, **more: Any) -> str:
    settings = {"format": ANSWERS_FORMAT, "version": ANSWERS_VERSION, "assignment": key.public_id}
    return page(
        "homework_form.html",
        key.title,
        instructions=instructions,
        bare_numbers=bare_number_rule(key.require_units),
        who=who,
        sheets=sheets,
        settings=settings | more,
    )


def _pictures_once(html: str) -> str:
    """A picture that students share is held once. The page's script gives it to the others."""
    numbers: dict[str, int] = {}

    def numbered(found: re.Match[str]) -> str:
        source = "" if found[0] in numbers else found[0]
        return f'{source} data-picture="{numbers.setdefault(found[0], len(numbers))}"'

    # An instruction's picture is outside the sheets, where the script does not look.
    top, start, sheets = html.partition('id="sheet-')
    return top + start + re.sub(r' src="data:image/[^"]+"', numbered, sheets)


def own_form(key: Key, student: Student, instructions: str, problems: list[Problem]) -> str:
    token = key.token(student.id)
    return _page(key, instructions, {token: _sheet(problems)}, str(student), student=token)


def class_form(key: Key, instructions: str, drawn: dict[str, list[Problem]]) -> str:
    """One page for everyone. It knows an id by its digest, and lists the sheets in no order."""
    owners: dict[str, set[str]] = {}
    for student in key.students:
        for known_as in student.known_as:
            typed, salt = known_as.strip().lower().encode(), key.public_id.encode()
            digest = hashlib.pbkdf2_hmac("sha256", typed, salt, _ROUNDS, 16).hex()
            owners.setdefault(digest, set()).add(key.token(student.id))
    # An email that two students share opens neither's sheet.
    tokens = {digest: min(found) for digest, found in sorted(owners.items()) if len(found) == 1}
    sheets = dict(sorted((key.token(who), _sheet(problems)) for who, problems in drawn.items()))
    return _pictures_once(_page(key, instructions, sheets, "", tokens=tokens, rounds=_ROUNDS))
