"""Setting a homework: one notebook for each student, and a private key."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from filtlib.classroom.assessment import overrides
from filtlib.classroom.assessment.enrolment import enrol
from filtlib.classroom.assessment.gradebook import own_column
from filtlib.classroom.assessment.handouts import handout
from filtlib.classroom.assessment.key import Key, in_sole_use, key_for
from filtlib.classroom.assessment.progress_line import counted
from filtlib.classroom.assessment.rosters import Student, load_roster
from filtlib.classroom.assessment.solutions import worked_solutions
from filtlib.classroom.assessment.submissions import opener_of, read_submission
from filtlib.classroom.assessment.uploads import moodle_name, zipped
from filtlib.classroom.assessment.web_forms import class_form, own_form
from filtlib.files import write_whole
from filtlib.practice.plans import Plan, read_plan
from filtlib.practice.wording import counted_noun
from filtlib.show.webpage import from_markdown, page
from filtlib.units import InputError

_CLASS_FORM = "class-form.html"
_FOR_MOODLE = "handouts.zip"


@dataclass(frozen=True)
class Assigned:
    """The ids of the students who were added, kept, and no longer on the roster.

    `in_zip` counts those whom the zip for Moodle reaches.
    """

    folder: Path
    added: tuple[str, ...]
    kept: tuple[str, ...]
    absent: tuple[str, ...]
    notes: tuple[str, ...] = ()
    in_zip: int = 0

    def __str__(self) -> str:
        lines = [f"Students: {len(self.added)} added, {len(self.kept)} kept with their numbers."]
        lines += self.notes
        if self.absent:
            lines.append(f"Not on this roster, but still in the key: {', '.join(self.absent)}")
        if self.in_zip:
            lines.append(
                "In the Moodle assignment, choose 'Upload multiple feedback files in a zip', and "
                f"give it {self.folder / _FOR_MOODLE}. It should reach "
                f"{counted_noun(self.in_zip, 'student')}."
            )
        else:
            lines.append(
                f"Post {self.folder / _CLASS_FORM} for the whole class, or give each student\n"
                f"their own page from {self.folder / 'forms'}, or notebook from 'handouts'."
            )
        lines.append(f"Keep {self.folder / 'private'} to yourself, and back it up.")
        return "\n".join(lines)


def _check_handouts(key: Key) -> None:
    """A handout that this key did not make could never be marked, or would be another's."""
    tokens = {student.stem: key.token(student.id) for student in key.students}
    for path in sorted(key.folder.glob("handouts/*.ipynb")):
        found = read_submission(path.name, opener_of(path))
        if found.fault and path.stem in tokens:
            raise InputError(f"{path} is {found.fault}. Delete it, and it is written again.")
        is_known = (
            found.token == tokens.get(path.stem, found.token) and found.token in tokens.values()
        )
        if not found.fault and not (found.assignment == key.public_id and is_known):
            raise InputError(
                f"{path} does not match private/key.json, so it could not be marked. Put back the "
                "key that it was made with, or add its student to the roster. Nothing was changed."
            )


def _write(key: Key, homework: Plan) -> None:
    drawn = {student.id: key.problems(student.id) for student in key.students}
    # A faulty problem should fail before anything is written.
    from_markdown(worked_solutions(drawn[key.students[0].id]))
    # The key goes first: a handout without it could never be marked.
    key.save(homework.problem_files)
    overrides.create(key.folder)
    for student in counted(key.students, "Writing"):
        notebook = key.folder / "handouts" / f"{student.stem}.ipynb"
        if not notebook.exists():
            write_whole(notebook, handout(key, student, homework.instructions, drawn[student.id]))
        form = key.folder / "forms" / f"{student.stem}.html"
        if not form.exists():
            write_whole(form, own_form(key, student, homework.instructions, drawn[student.id]))
        solutions = key.folder / "private" / "solutions" / f"{student.stem}.html"
        if homework.problem_files or not solutions.exists():
            title = f"{key.title}: solutions for {student}"
            worked = worked_solutions(drawn[student.id])
            write_whole(solutions, page("solutions.html", title, solutions=worked))
    write_whole(key.folder / _CLASS_FORM, class_form(key, homework.instructions, drawn))


def _zip_for_moodle(key: Key, students: list[Student]) -> None:
    """From the files as they stand, so that one which the instructor has edited goes out."""
    files = {
        moodle_name(student, student.moodle_number, f"questions.{kind}"): (
            key.folder / folder / f"{student.stem}.{kind}"
        ).read_bytes()
        for student in students
        for folder, kind in (("forms", "html"), ("handouts", "ipynb"))
    }
    write_whole(key.folder / _FOR_MOODLE, zipped(files))


def _advice(key: Key, present: list[Student], in_zip: list[Student]) -> Iterator[str]:
    if in_zip:
        yield f"Set the assignment's maximum grade to {key.out_of:g}."
        if others := [str(student) for student in present if not student.participant]:
            yield f"Not in {_FOR_MOODLE}, as no grading worksheet lists them: {'; '.join(others)}."
    elif key.platform == "canvas":
        yield (
            "Canvas cannot hand each student a file, so link the class form from the assignment. "
            "A student opens it with their Canvas login or their student number."
        )


def assign(
    plan: str | Path,
    *,
    roster: str | Path,
    out: str | Path,
    id_column: str | None = None,
    name_column: str | None = None,
    encoding: str | None = None,
    same_student: Sequence[str] = (),
) -> Assigned:
    """Write the handouts and the key. Run again, it keeps all numbers and adds latecomers.

    `same_student` lists ids whose name and email have changed, but who are the same people.
    """
    homework, folder = read_plan(plan), Path(out)
    if homework.multiple_choice:
        raise InputError(f"{plan}: multiple_choice is for printed exams. Take it out for homework.")
    listed = load_roster(roster, id_column, name_column, encoding)
    with in_sole_use(folder, may_be_new=True):
        key = key_for(homework, folder, "homework")
        same = [same_student] if isinstance(same_student, str) else same_student
        added, kept = enrol(key, listed.students, same)
        _check_handouts(key)
        key.platform = listed.platform or key.platform
        key.column = own_column(key.title, listed.headers) or key.column
        _write(key, homework)
        ids = {*added, *kept}
        present = [student for student in key.students if student.id in ids]
        if in_zip := [student for student in present if student.participant]:
            _zip_for_moodle(key, in_zip)
    absent = tuple(student.id for student in key.students if student.id not in ids)
    notes = (*listed.notes, *_advice(key, present, in_zip))
    return Assigned(folder, tuple(added), tuple(kept), absent, notes, len(in_zip))
