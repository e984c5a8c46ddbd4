"""Which student in a key each row of a roster is. A doubt stops the command."""

import re
import unicodedata
from collections.abc import Collection
from dataclasses import replace

from filtlib.classroom.assessment.key import Key
from filtlib.classroom.assessment.rosters import Student
from filtlib.files import file_stem
from filtlib.units import InputError


def _words(name: str) -> frozenset[str]:
    return frozenset(re.findall(r"\w+", unicodedata.normalize("NFKC", name).casefold()))


def _same_name(one: str, other: str) -> bool:
    """Alike but for the order of the words, or for letters that an encoding has garbled."""
    skeleton, other_skeleton = (re.sub(r"[^\x00-\x7f]", "?", name) for name in (one, other))
    has_letters = any(map(str.isalpha, skeleton))
    return _words(one) == _words(other) or (skeleton == other_skeleton and has_letters)


def _marks(student: Student) -> set[tuple[str, str]]:
    """What else, beside an id, belongs to one person."""
    email = student.email.casefold() if "@" in student.email else ""
    # The first release took Brightspace's "#username" for the id.
    username = student.username or (student.id[1:] if student.id.startswith("#") else "")
    marks = {"email": email, "canvas": student.canvas.get("id", ""), "username": username}
    return {pair for pair in (*marks.items(), ("moodle", student.moodle_number)) if pair[1]}


def _is_someone_else(known: Student, listed: Student) -> bool:
    """Whether nothing but the id says that these two are one person."""
    if _marks(known) & _marks(listed):
        return False
    if not (known.name and listed.name):
        return bool(dict(_marks(known)).keys() & dict(_marks(listed)).keys())
    return not _same_name(known.name, listed.name)


def _updated(known: Student, listed: Student) -> Student:
    """A roster that says less about a student erases nothing."""
    current = known.current_id if listed.id in (listed.email, listed.participant) else listed.id
    return replace(
        known,
        name=listed.name or known.name,
        email=listed.email or known.email,
        canvas=listed.canvas or known.canvas,
        username=listed.username or known.username,
        participant=listed.participant or known.participant,
        new_id="" if current == known.id else current,
    )


def _check_anonymous(key: Key, roster: list[Student]) -> None:
    """A worksheet of bare participant numbers can be matched only with one like it."""
    listed = {student.moodle_number for student in roster}
    is_bare = all(student.id == student.participant for student in roster)
    if is_bare and key.students and not any(s.moodle_number in listed for s in key.students):
        raise InputError(
            f"This worksheet has no ids or emails, so it cannot be matched with the students in "
            f"{key.folder}. Use one that shows them. Or else choose another --out, for new numbers."
        )


def enrol(key: Key, roster: list[Student], same: Collection[str]) -> tuple[list[str], list[str]]:
    """Put a roster into the key, and return the ids added and kept.

    The instructor vouches that the ids in `same` are the same people, whatever else has changed.
    """
    by_id = {student.id: i for i, student in enumerate(key.students)}
    by_id |= {student.current_id: i for i, student in enumerate(key.students)}
    owners = {mark: i for i, student in enumerate(key.students) for mark in _marks(student)}
    # An email finds a student whose id has changed, but never one who is still listed by id.
    taken = {by_id.get(student.id) for student in roster}
    by_bare_id = {(s.id.lstrip("0"), s.name): i for i, s in enumerate(key.students)}
    stems = {student.stem.casefold() for student in key.students}
    _check_anonymous(key, roster)
    added, kept = [], []
    for student in roster:
        index = by_id.get(student.id)
        matches = {owners[mark] for mark in _marks(student) if mark in owners}
        if index is None and (student.id.lstrip("0"), student.name) in by_bare_id:
            raise InputError(
                f"The id of {student.name} is now {student.id}, which differs only in its leading "
                "zeros. A spreadsheet may have dropped them: export the roster again."
            )
        if index is None:
            index = min(matches - taken, default=None)
            taken.add(index)
        elif student.id not in same:
            known = key.students[index]
            if _is_someone_else(known, student) or (matches and index not in matches):
                was, now = (f"{x.name} {x.email}".strip() for x in (known, student))
                raise InputError(
                    f"The id {student.id} was {was}, and is now {now}. If the rows were numbered "
                    "again, give each student their old id back, and latecomers new ones. If this "
                    f"is one person, add --same-student {student.id}. Nothing was changed."
                )
        holder = owners.get(("moodle", student.moodle_number))
        if holder is not None and holder != index:
            raise InputError(
                f"{student.participant} was {key.students[holder]}, and is now {student}, who "
                "would get their files. Download the grading worksheet again, and use it as it is."
            )
        if index is not None:
            key.students[index] = _updated(key.students[index], student)
            kept.append(key.students[index].id)
            continue
        stem = f"{file_stem(student.name) or 'student'}_{file_stem(student.id)}"
        if stem.casefold() in stems:  # Windows ignores case
            stem += f"-{key.token(student.id)[:6]}"
        stems.add(stem.casefold())
        key.students.append(replace(student, stem=stem))
        added.append(student.id)
    return added, kept
