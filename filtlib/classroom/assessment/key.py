"""The private key of a homework or an exam: its secret, its problems and who has which numbers."""

import hashlib
import hmac
import secrets
import string
from contextlib import AbstractContextManager
from dataclasses import asdict, dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

from filtlib import stored
from filtlib.classroom.assessment.rosters import Student
from filtlib.files import locked, write_whole
from filtlib.practice import Choice, Problem, Template
from filtlib.practice.given_figures import keep_pictures
from filtlib.practice.givens import as_drawn
from filtlib.practice.own_problems import own_templates
from filtlib.practice.plans import Plan, find_template
from filtlib.units import InputError

_FORMAT = "filtlib-key"
_VERSION = 3
# What a key of an earlier version may lack.
_OPTIONAL = ("require_units", "platform", "column", "show_equations")


def fingerprint(problems: list[Problem]) -> str:
    """A digest of the givens, which shows if a problem's numbers were changed after setting it."""
    givens = [as_drawn(value) for problem in problems for value in problem.given.values()]
    return hashlib.sha256(repr(givens).encode()).hexdigest()[:16]


@dataclass
class Key:
    """`numbers` holds the fingerprint of each student's or paper's numbers, by id.

    `platform` is the learning platform that the roster came from, if it shows, and `column` that
    platform's own header for this work.
    """

    folder: Path
    kind: str
    title: str
    templates: tuple[Template, ...]
    secret: str = field(default_factory=lambda: secrets.token_hex(16), repr=False)
    students: list[Student] = field(default_factory=list)
    numbers: dict[str, str] = field(default_factory=dict)
    require_units: bool = False
    platform: str = ""
    column: str = ""
    show_equations: bool = True

    @cached_property
    def public_id(self) -> str:
        return self._derive("assignment", "")[:12]

    @property
    def part_marks(self) -> dict[str, float]:
        """The marks for each part, by its label, such as "2b"."""
        return {
            f"{number}{letter}": part.marks
            for number, template in enumerate(self.templates, 1)
            for letter, part in zip(string.ascii_lowercase, template.parts, strict=False)
        }

    @property
    def out_of(self) -> float:
        return sum(self.part_marks.values())

    def token(self, holder: str) -> str:
        """What a handout carries to say whose it is. It reveals neither seed nor secret."""
        return self._derive("student", holder)[:16]

    def seed(self, holder: str) -> str:
        return self._derive("seed", holder)

    def problems(self, holder: str) -> list[Problem]:
        seed = self.seed(holder)
        problems = [
            Problem(t, seed, require_units=self.require_units, show_equations=self.show_equations)
            for t in self.templates
        ]
        if self.numbers.setdefault(holder, fingerprint(problems)) != fingerprint(problems):
            raise InputError(
                f"A problem no longer gives the numbers that were handed out from {self.folder}. "
                "Undo the change to its `given`, `require` or `version`."
            )
        return problems

    def _derive(self, purpose: str, holder: str) -> str:
        return hmac.new(self.secret.encode(), f"{purpose}:{holder}".encode(), "sha256").hexdigest()

    def save(self, problem_files: tuple[Path, ...]) -> None:
        """Write the key, with a copy of the instructor's problem files so that it stands alone."""
        private = self.folder / "private"
        private.mkdir(parents=True, exist_ok=True, mode=0o700)
        copies = []
        for file in problem_files:
            content = file.read_bytes()
            copies.append(f"problems/{file.stem}-{hashlib.sha256(content).hexdigest()[:8]}.py")
            write_whole(private / copies[-1], content)
            keep_pictures((t.given for t in self.templates), file, private / copies[-1])
        record: dict[str, Any] = {
            "kind": self.kind,
            "title": self.title,
            "secret": self.secret,
            "problems": [{"name": t.name, "version": t.version} for t in self.templates],
            "problem_files": copies,
            "students": [asdict(student) for student in self.students],
            "numbers": self.numbers,
            **{name: getattr(self, name) for name in _OPTIONAL},
        }
        stored.save(_path(self.folder), _FORMAT, _VERSION, record)


def _path(folder: Path) -> Path:
    return folder / "private" / "key.json"


def _existing(folder: Path) -> Path:
    if not _path(folder).is_file():
        raise InputError(f"{folder} has no private/key.json. Name the folder that --out made.")
    return _path(folder)


def in_sole_use(folder: Path, *, may_be_new: bool = False) -> AbstractContextManager[None]:
    """One command at a time may work on an assignment."""
    if may_be_new:
        _path(folder).parent.mkdir(parents=True, exist_ok=True, mode=0o700)
    return locked(_path(folder) if may_be_new else _existing(folder))


def load_key(folder: Path, kind: str) -> Key:
    path = _existing(folder)
    record = stored.load(path, _FORMAT, _VERSION)
    try:
        if record["kind"] != kind:
            raise InputError(f"{folder} holds the key of another kind of work: {record['kind']}.")
        own = own_templates(tuple(path.parent / name for name in record["problem_files"]))
        templates = tuple(find_template(p["name"], own, p["version"]) for p in record["problems"])
        students = [Student(**student) for student in record["students"]]
        title, secret, numbers = record["title"], record["secret"], record["numbers"]
        later = {name: record[name] for name in _OPTIONAL if name in record}
        return Key(folder, kind, title, templates, secret, students, numbers, **later)
    except (KeyError, TypeError) as error:
        raise InputError(f"{path} is damaged ({error}). It was left as it is.") from None


def _units(template: Template) -> dict[str, str]:
    return {name: getattr(given, "unit", "") for name, given in template.given.items()}


def _check_correction(as_set: Template, corrected: Template) -> None:
    """Answers are stored by part and letter, so a correction must leave both where they were."""
    fault = ""
    if as_set.version != corrected.version:
        fault = "its version has changed"
    elif _units(as_set) != _units(corrected):
        fault = "its givens or their units have changed"
    elif [(p.name, type(p)) for p in as_set.parts] != [(p.name, type(p)) for p in corrected.parts]:
        fault = "its parts were added to, removed, renamed or reordered"
    else:
        for old, new in zip(as_set.parts, corrected.parts, strict=True):
            if isinstance(old, Choice) and isinstance(new, Choice):
                pairs = zip(old.options, new.options, strict=False)
                moved = any(now != was and now in old.options for was, now in pairs)
                if moved or len(old.options) != len(new.options):
                    fault = (
                        f"the options of {old.name!r} would get other letters. To make another "
                        'option the right one, keep their order and add answer="its words"'
                    )
    if fault:
        raise InputError(f"{as_set.name!r} no longer matches what was handed out: {fault}.")


def key_for(plan: Plan, folder: Path, kind: str) -> Key:
    """The key that is in `folder` already, or a new one. It is not yet saved."""
    if not _path(folder).exists():
        if any((folder / name).exists() for name in ("handouts", "papers")):
            raise InputError(
                f"{folder} has handouts but no private/key.json. Put the key back: a new one "
                "would not match them. For new numbers, choose another --out."
            )
        return Key(
            folder,
            kind,
            plan.title,
            plan.templates,
            require_units=plan.require_units,
            show_equations=plan.show_equations,
        )
    key = load_key(folder, kind)
    if [t.name for t in key.templates] != [t.name for t in plan.templates]:
        raise InputError(f"{folder} was made with other problems. Choose another --out.")
    # The bank's problems stay at the version that was set; the instructor's may be corrected.
    own = own_templates(plan.problem_files)
    corrected = tuple(find_template(t.name, own, t.version) for t in key.templates)
    for as_set, now in zip(key.templates, corrected, strict=True):
        _check_correction(as_set, now)
    if kind == "homework" and plan.require_units and not key.require_units:
        raise InputError(
            f"The handouts in {folder} say that a number may go without its unit, so it is too "
            "late for require_units. Take it out, or choose another --out."
        )
    # An exam's papers are written afresh, but a handout never is.
    if kind == "homework" and plan.show_equations != key.show_equations:
        raise InputError(
            f"The handouts in {folder} were made with show_equations = "
            f"{str(key.show_equations).lower()}. Put that back, or choose another --out."
        )
    key.require_units, key.show_equations = plan.require_units, plan.show_equations
    key.templates = corrected
    key.title = plan.title
    return key
