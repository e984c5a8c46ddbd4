"""Class lists, as learning platforms and Excel save them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from filtlib import limits
from filtlib.readings.questions import spans
from filtlib.readings.table import Sheet, cell_text, read_sheets
from filtlib.units import InputError
from filtlib.units.errors import warn

# For each role, its headers in order of preference, without case, spaces or punctuation.
_HEADERS = {
    "id": "orgdefinedid idnumber idnummer númerodeid numérodidentification studentid studentnumber "
    "studentno id matriculationnumber rollnumber rollno registrationnumber matrikelnummer userid "
    "username anmeldename",
    "email": "emailaddress email mail emailadresse direccióndecorreo adressedecourriel",
    "name": "student studentname fullname name",
    "first": "firstname givenname forename vorname prénom nombre",
    "last": "lastname surname familyname nachname nomdefamille apellidos",
    "username": "username anmeldename",
    "role": "role roles rolle rollen rôles",
    "login": "sisloginid",
    "section": "section",
    "canvas_id": "id",
    "sis": "sisuserid",
    "participant": "identifier",
}
# The header of the identifier that every student has on that platform.
_OWN_ID = {"canvas": "id", "brightspace": "username", "blackboard": "username"}
_NOT_STUDENTS = {"pointspossible", "manualposting"}
_TEST_STUDENT = {"studenttest", "teststudent"}
_LEARNER = re.compile(r"stud|learner|teilnehm|participant|tudiant|alumn", re.IGNORECASE)
_STAFF = re.compile(
    r"teach|instruct|train|tutor|manager|dozent|lehr|enseign|profes|assistant|grader|^ta$|"
    r"designer|observer",
    re.IGNORECASE,
)
_WORKSHEET = {"identifier", "grade", "lastmodifiedgrade"}
_HEADER_WITHIN = 20


@dataclass(frozen=True)
class Student:
    """`canvas` holds what Canvas wants back. `stem` names the student's files.

    Their numbers stay with their first `id`. If a later roster gives another, that is `new_id`.
    `participant` is their row in a Moodle assignment's grading worksheet: "Participant 4711".
    """

    id: str
    name: str
    email: str = ""
    canvas: dict[str, str] = field(default_factory=dict)
    stem: str = ""
    new_id: str = ""
    username: str = ""
    participant: str = ""

    @property
    def current_id(self) -> str:
        return self.new_id or self.id

    @property
    def moodle_number(self) -> str:
        return self.participant.removeprefix("Participant").strip()

    @property
    def known_as(self) -> set[str]:
        """All that they might give for their id. Few know the one that Canvas gives them."""
        on_canvas = (self.canvas.get(role, "") for role in ("login", "sis"))
        return {self.id, self.current_id, self.email, self.username, *on_canvas} - {""}

    def __str__(self) -> str:
        return f"{self.name} ({self.current_id})" if self.name else self.current_id


@dataclass(frozen=True)
class Roster:
    """`platform` is empty unless the headers show it. `notes` are for the instructor to read."""

    students: list[Student]
    platform: str
    headers: list[str]
    notes: list[str]


def plain(header: str) -> str:
    return re.sub(r"[\W_]+", "", header).casefold()


def texts(row: Any) -> list[str]:
    return [" ".join(cell_text(cell).split()) for cell in row]


def _columns(row: list[str], chosen: dict[str, str]) -> dict[str, int]:
    headers = [plain(text) for text in row]
    columns = {}
    for role, names in _HEADERS.items():
        wanted = [plain(chosen[role])] if role in chosen else names.split()
        found = [headers.index(name) for name in wanted if name in headers]
        if found:
            columns[role] = found[0]
    if "name" in chosen:
        columns = {role: place for role, place in columns.items() if role not in ("first", "last")}
    # Beside a surname, "Name" is the first name; beside a first name, it is the surname.
    elif "name" in columns and len(absent := {"first", "last"} - columns.keys()) == 1:
        if headers[columns["name"]] == "name":
            columns[absent.pop()] = columns.pop("name")
        else:
            columns = {role: x for role, x in columns.items() if role not in ("first", "last")}
    if not _WORKSHEET.issubset(headers):
        columns.pop("participant", None)
    is_header = columns.keys() & {"id", "email", "participant"} and chosen.keys() <= columns.keys()
    return columns if is_header else {}


def _find_header(sheets: list[Sheet], chosen: dict[str, str]) -> tuple[Sheet, int, dict[str, int]]:
    found = []
    for sheet in (sheet for sheet in sheets if not sheet.hidden):
        rows = [_columns(texts(row), chosen) for row in sheet.rows[:_HEADER_WITHIN]]
        if any(rows):
            best = max(range(len(rows)), key=lambda i: len(rows[i]))
            found.append((sheet, best, rows[best]))
    if len(found) > 1:
        names = ", ".join(repr(sheet.name) for sheet, _, _ in found)
        raise InputError(f"{sheets[0].file} has a class list in each of {names}. Save one as CSV.")
    if not found:
        top = max((texts(row) for row in sheets[0].rows[:_HEADER_WITHIN]), key=len)
        raise InputError(
            f"{sheets[0].file} has no column that identifies the students, such as 'ID' or "
            f"'Email'. Its columns seem to be {top[:12]}. Name them with --id-column and "
            "--name-column."
        )
    return found[0]


def _platform(headers: list[str]) -> str:
    names = set(map(plain, headers))
    if {"id", "section"} <= names and names & {"student", "sisloginid"}:
        return "canvas"
    if names >= _WORKSHEET:
        return "moodle"
    if names & {"orgdefinedid", "endoflineindicator"}:
        return "brightspace"
    is_graded = any("[Total Pts" in header for header in headers)
    return "blackboard" if "username" in names and (is_graded or "availability" in names) else ""


def _student(cells: dict[str, str], platform: str) -> Student:
    name = f"{cells['first']} {cells['last']}".strip() or cells["name"]
    if platform != "canvas":
        email, username, participant = (cells[x] for x in ("email", "username", "participant"))
        known_as = cells["id"] or email or username or participant
        return Student(known_as, name, email, username=username, participant=participant)
    listed = cells["name"] or ", ".join(filter(None, [cells["last"], cells["first"]]))
    canvas = {"name": listed, "id": cells["canvas_id"]}
    canvas |= {role: cells[role] for role in ("login", "section")}
    canvas |= {"sis": cells["sis"]} if cells["sis"] else {}
    return Student(cells["id"], " ".join(reversed(listed.split(", ", 1))), cells["email"], canvas)


def _has_a_name(student: Student) -> bool:
    return any(map(str.isalpha, student.name)) and not student.name[0].isdigit()


def _faults(students: dict[int, Student]) -> Iterator[tuple[int, str]]:
    named = sum(map(_has_a_name, students.values()))
    rows_by_id: dict[str, int] = {}
    rows_by_participant: dict[str, int] = {}
    for number, student in students.items():
        if not student.id:
            yield number, f"{student.name!r} has no id or email. Add one, or delete the row."
        if re.fullmatch(r"\d[.,]\d+E\+\d+|\d\.\d+e\+\d+", student.id):
            yield (
                number,
                f"a spreadsheet has rounded the id to {student.id}. Export the roster again.",
            )
        if re.fullmatch(r"=.*|#(N/A|[A-Z/0]+[!?])", student.id):
            yield (
                number,
                f"the id {student.id} is a formula, or its error. Put the id in its place.",
            )
        if student.email and "@" not in student.email and any(map(str.isalnum, student.email)):
            fix = "If a name holds a comma, put it in quotation marks."
            yield number, f"{student.email!r} is not an email address. {fix}"
        is_a_label = not (_has_a_name(student) or student.id.isdigit() or student.email)
        if is_a_label and named and (named >= len(students) / 3 or " " in student.id):
            fix = "Delete the row, or give it a name."
            yield number, f"{student.id!r} does not look like a student. {fix}"
        if rows_by_id.setdefault(student.id, number) != number:
            first = rows_by_id[student.id]
            yield number, f"rows {first} and {number} have the same id, {student.id!r}."
        if participant := student.participant:
            is_new = rows_by_participant.setdefault(participant, number) == number
            if not (is_new and re.fullmatch("Participant ?[0-9]+", participant)):
                fix = "Download the grading worksheet again, and use it as it is."
                yield number, f"{participant!r} is repeated, or is not Moodle's identifier. {fix}"


def _notes(sheet: Sheet, students: dict[int, Student]) -> Iterator[str]:
    if hidden := sorted(sheet.hidden_rows & students.keys()):
        yield (
            f"{sheet.file} hides {spans(hidden, 'row')}, and those students were enrolled too. "
            "To leave them out, delete the rows."
        )
    accented = [student.name for student in students.values() if not student.name.isascii()]
    if "a guess" in sheet.how and accented:
        yield (
            f"{sheet.file} is not UTF-8, so it was read as {sheet.how.split()[0]}, a guess. "
            f"If {accented[0]!r} is garbled, save it as 'CSV UTF-8', or give --encoding: cp1250 "
            "(Central European), cp1251 (Cyrillic), cp1254 (Turkish), cp1255 (Hebrew), cp1256 "
            "(Arabic) or mac_roman."
        )


def load_roster(
    source: Any, id_column: str | None, name_column: str | None, encoding: str | None
) -> Roster:
    chosen = {role: text for role, text in (("id", id_column), ("name", name_column)) if text}
    sheet, top, columns = _find_header(read_sheets(source, encoding=encoding), chosen)
    limits.ROSTER.check(len(sheet.rows), sheet.file)
    headers = texts(sheet.rows[top])
    names, platform = list(map(plain, headers)), _platform(headers)
    if names.count(names[key_column := columns.get("id", columns.get("email", 0))]) > 1:
        raise InputError(
            f"{sheet.file}, row {top + 1}: {headers[key_column]!r} heads two columns. If two lists "
            "stand side by side, put one under the other."
        )
    listed: dict[int, tuple[dict[str, str], list[str]]] = {}
    notes = []
    for number, row in enumerate(map(texts, sheet.rows[top + 1 :]), top + 2):
        row = [x.removeprefix("#") for x in row] if platform == "brightspace" else row
        cells = dict.fromkeys(_HEADERS, "") | {
            role: row[column] for role, column in columns.items() if column < len(row)
        }
        name = plain(cells["name"] or cells["last"] + cells["first"])
        is_test_student = platform == "canvas" and name in _TEST_STUDENT
        # Two lists that were pasted together repeat the header.
        is_header = _columns(row, chosen) == columns
        if not any(cells.values()) or name in _NOT_STUDENTS or is_test_student or is_header:
            continue
        if len(row) > len(headers) and "commas" in sheet.how and any(row[len(headers) :]):
            raise InputError(
                f"{sheet.file}, row {number}: it has more cells than the header. If a name holds "
                "a comma, put it in quotation marks. Or else give the last column a header."
            )
        if _STAFF.search(cells["role"]) and not _LEARNER.search(cells["role"]):
            who = _student(cells, platform)
            notes.append(
                f"{who}, in row {number}, has the role {cells['role']!r}, so was left out."
            )
        else:
            listed[number] = cells, row
    own_id = _OWN_ID.get(platform)
    if own_id in names and not id_column and not all(cells["id"] for cells, _ in listed.values()):
        for cells, row in listed.values():
            cells["id"] = "".join(row[names.index(own_id) :][:1])
    students = {number: _student(cells, platform) for number, (cells, _) in listed.items()}
    for number, fault in _faults(students):
        raise InputError(f"{sheet.file}, row {number}: {fault}")
    if not students:
        raise InputError(f"{sheet.file} lists no students.")
    return Roster(list(students.values()), platform, headers, [*notes, *_notes(sheet, students)])


def read_roster(
    source: Any,
    *,
    id_column: str | None = None,
    name_column: str | None = None,
    encoding: str | None = None,
) -> list[Student]:
    """The students in a CSV file or a workbook. One who has no id is known by their email.

    Hidden rows, staff who were left out, and a guessed encoding each give a warning.
    """
    roster = load_roster(source, id_column, name_column, encoding)
    for note in roster.notes:
        warn(note)
    return roster.students
