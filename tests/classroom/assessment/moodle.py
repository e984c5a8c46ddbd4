"""Moodle's importers, from its rules and stricter than it is. Nothing here uses filtlib.

The rules are those of question/format/xml, question/type/multianswer and numerical, and
mod/assign/feedback/file and offline.
"""

import base64
import csv
import html
import io
import re
import zipfile
from dataclasses import dataclass, field
from urllib.parse import unquote
from xml.etree import ElementTree

NUMBER = r"-?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?"


class Malformed(Exception):
    pass


def require(condition, fault):
    if not condition:
        raise Malformed(fault)


@dataclass
class Gap:
    """Each of its `ways` is an answer, the fraction that it earns, and its feedback."""

    weight: int
    kind: str
    ways: list

    def mark(self, typed):
        """A number ignores what follows it, and the first way that fits is taken."""
        if self.kind != "NUMERICAL":
            [found] = [way[1:] for way in self.ways if way[0] == typed]
            return found
        number = re.match(NUMBER, typed.replace(" ", "").lower())
        for answer, *outcome in self.ways:
            centre, _, margin = answer.partition(":")
            if answer == "*" or (number and abs(float(number[0]) - float(centre)) <= float(margin)):
                return tuple(outcome)
        return 0, ""


def _read_until(text, place, stops, shields):
    start = place
    while place < len(text):
        if text[place] in stops and not text[start:place].endswith(shields):
            piece = html.unescape(text[start:place])
            return piece.replace(r"\}", "}").replace(r"\#", "#"), place
        place += 1
    raise Malformed("a gap is never closed")


def _read_gap(text, opening):
    require(opening[2] in ("NUMERICAL", "MULTICHOICE_V", "MULTICHOICE_VS"), "an unknown kind")
    require(re.fullmatch(r"\d+", opening[1]), "a weight that is not whole")
    gap, place = Gap(int(opening[1]), opening[2], []), opening.end() - 1
    while text[place] != "}":
        credit = re.compile(r"=|%(\d+)%").match(text, place + 1)
        require(credit, "an answer that does not say what it earns")
        answer, place = _read_until(text, credit.end(), "~#}", ("\\", "&", "&amp;"))
        feedback = ""
        if text[place] == "#":
            feedback, place = _read_until(text, place + 1, "~}", "\\")
        require(answer.strip(), "an empty answer")
        if gap.kind == "NUMERICAL":
            require(re.fullmatch(rf"\*|{NUMBER}:{NUMBER}", answer), "not a number")
        gap.ways.append((answer, int(credit[1] or 100) / 100, feedback))
    require([way[1] for way in gap.ways].count(1) == 1, "not just one right answer")
    require(gap.kind == "NUMERICAL" or len(gap.ways) > 1, "a choice of one")
    return gap, place + 1


def read_cloze(text):
    """The text as a student sees it, with a box for each gap, and the gaps."""
    gaps = []
    while opening := re.search(r"\{([\d.]*):([A-Za-z_]+):", text):
        gap, end = _read_gap(text, opening)
        # Moodle would show the rest of a gap that ended early, answers and all.
        require(re.match(r"\s|<|$", text[end:]), "a gap that ends early")
        gaps.append(gap)
        text = f"{text[: opening.start()]}☐{text[end:]}"
    require(not re.search(r"~(=|%\d+%)", text), "answers outside a gap")
    require("{#" not in text, "a placeholder that no gap made")
    return text, gaps


@dataclass
class Question:
    kind: str
    text: str
    gaps: list
    solution: str
    marks: float
    files: dict = field(default_factory=dict)


def _with_files(element, files):
    if element is None:
        return ""
    require(element.get("format") == "html" and not len(element.find("text")), "not HTML as text")
    text = element.findtext("text")
    beside = {x.get("name"): base64.b64decode(x.text, validate=True) for x in element.iter("file")}
    links = re.findall(r'(?:src|href)="([^"]*)"', text)
    wanted = {unquote(x.removeprefix("@@PLUGINFILE@@/")) for x in links if x[:4] != "http"}
    require(wanted == beside.keys(), "a link without its file")
    files |= beside
    return text


def read_quiz(content):
    """Each category's path, and its questions."""
    categories, current = {}, None
    for element in ElementTree.fromstring(content).findall("question"):
        kind, files = element.get("type"), {}
        if kind == "category":
            path = element.findtext("category/text").split("/")
            require(path[:2] == ["$course$", "top"] and "<" not in "".join(path), "a bad path")
            current = categories.setdefault(tuple(map(html.unescape, path[2:])), [])
            continue
        require(0 < len(element.findtext("name/text")) <= 255, "a name that does not fit")
        text, gaps = read_cloze(_with_files(element.find("questiontext"), files))
        require(bool(gaps) == (kind == "cloze"), "gaps in the wrong kind of question")
        require(not re.search(r"\([hny]\)", text), "an emoticon")
        notes = element.find("generalfeedback" if gaps else "graderinfo")
        marks = sum(x.weight for x in gaps) or float(element.findtext("defaultgrade", 0))
        current.append(Question(kind, text, gaps, _with_files(notes, {}), marks, files))
    return categories


class Assignment:
    """`people` are (name, email). Each has a number that belongs to this assignment alone."""

    def __init__(self, people, maximum, first=4700, anonymous=False, prefix="Participant "):
        self.people, self.maximum, self.anonymous = people, maximum, anonymous
        self.prefix = prefix
        self.numbers = [first + 7 * place for place in range(len(people))]
        self.received = [{} for _ in people]
        self.handed_in, self.grades, self.touched, self.uploads = {}, {}, set(), 0

    def worksheet(self):
        headers = ["Identifier", "Full name", "Email address", "Status", "Grade", "Maximum Grade"]
        rows = [
            [*headers, "Last modified (submission)", "Last modified (grade)", "Feedback comments"]
        ]
        for number, person in zip(self.numbers, self.people, strict=True):
            state = ["No submission", "", f"{self.maximum:.2f}", "-", "-", ""]
            rows.append([f"{self.prefix}{number}", *person, *state])
        csv.writer(file := io.StringIO()).writerows(
            [row[0], *row[3:]] if self.anonymous else row for row in rows
        )
        return file.getvalue().encode("utf-8-sig")

    def submit(self, who, name, content):
        self.handed_in.setdefault(who, {})[name] = content

    def download(self, path):
        with zipfile.ZipFile(path, "w") as archive:
            for who, files in self.handed_in.items():
                shown = re.sub("['&]", "", self.people[who][0].replace("_", " "))
                start = f"{'Participant' if self.anonymous else shown}_{self.numbers[who]}"
                for name, content in files.items():
                    joint = "/" if who % 2 else "_"  # in folders, or flat
                    archive.writestr(f"{start}_assignsubmission_file{joint}{name}", content)

    def upload_zip(self, path):
        self.uploads += 1
        with zipfile.ZipFile(path) as archive:
            for name in archive.namelist():
                pieces = name.split("_", 4)
                require(name[0] not in ".~" and "/" not in name, f"{name} is hidden")
                require(pieces[2:4] == ["assignsubmission", "file"], f"{name} would be skipped")
                require(int(pieces[1]) in self.numbers, f"{name} is for nobody")
                who = self.numbers.index(int(pieces[1]))
                self.received[who][pieces[4]] = archive.read(name)
                self.touched.add(who)

    def upload_worksheet(self, path, allow_updating):
        self.uploads += 1
        with path.open(encoding="utf-8-sig", newline="") as file:
            for row in csv.DictReader(file):
                require("Feedback comments" not in row, "it would erase the comments")
                who = self.numbers.index(int(row["Identifier"][len(self.prefix) :]))
                require(0 <= float(row["Grade"]) <= self.maximum, "it would be skipped")
                is_stale = who in self.touched and not row["Last modified (grade)"].strip("-")
                require(allow_updating or not is_stale, "it would be skipped as stale")
                self.grades[who] = float(row["Grade"])
