"""Canvas's importers, from its rules and stricter than it is. Nothing here uses filtlib.

The rules are those of gems/plugins/qti_exporter, Classic Quizzes' numerical questions,
content_zipper.rb, abstract_assignment.rb and gradebook_importer.rb.
"""

import csv
import io
import re
import zipfile
from dataclasses import dataclass
from decimal import Decimal
from urllib.parse import unquote
from xml.etree import ElementTree

from tests.classroom.assessment.moodle import require


@dataclass
class Question:
    """`options` maps each option to whether it is right, and its feedback."""

    kind: str
    text: str
    bands: list
    options: dict
    if_wrong: str
    solution: str
    files: dict

    def mark(self, typed):
        if self.options:
            return self.options[typed]
        # The box rounds what is typed, and every band is right whatever score it set.
        number = Decimal(f"{float(typed):.4f}")
        is_right = any(low <= number <= high for low, high in self.bands)
        return int(is_right), "" if is_right else self.if_wrong


def _question(item, archive, listed):
    fields = {
        x.findtext("{*}fieldlabel"): x.findtext("{*}fieldentry")
        for x in item.iterfind(".//{*}qtimetadatafield")
    }
    require(not any(map(len, item.iterfind(".//{*}mattext"))), "HTML that is not escaped")
    own, words = {}, {}
    for feedback in item.iterfind("{*}itemfeedback"):
        ident, text = feedback.get("ident"), feedback.findtext(".//{*}mattext")
        roles = ("wrong|incorrect|_ic$", "correct|_c$|solution", "general|all")
        role = next((x for x in roles if re.search(x, ident, re.IGNORECASE)), None)
        require(role not in own, "feedback that replaces another")
        (own if role else words)[role or ident] = text
    labels = item.iterfind(".//{*}render_choice/{*}response_label")
    texts = {x.get("ident"): x.findtext(".//{*}mattext") for x in labels}
    bands, right, told = [], set(), {}
    for condition in item.iterfind(".//{*}respcondition"):
        ends = [condition.findtext(f".//{{*}}{x}") for x in ("vargte", "varlte")]
        chosen, shown = condition.findtext(".//{*}varequal"), condition.find("{*}displayfeedback")
        if any(ends):
            require(all(re.fullmatch(r"-?\d+\.\d{4}", x) for x in ends), "an end beyond typing")
            bands.append(tuple(map(Decimal, ends)))
        elif chosen and float(condition.findtext("{*}setvar", 0)) > 0:
            right.add(chosen)
        elif chosen:
            told[chosen] = words[shown.get("linkrefid")]
    kind = fields["question_type"].removesuffix("_question")
    counts = {"numerical": (1, 0), "multiple_choice": (0, 1), "essay": (0, 0)}
    require((len(bands), len(right)) == counts[kind], "not just one right answer")
    everything = "".join(x.text or "" for x in item.iterfind(".//{*}mattext"))
    links = map(unquote, re.findall(r'(?:src|href)="(?!http)([^"]*)"', everything))
    paths = [link.removeprefix("$IMS-CC-FILEBASE$/") for link in links]
    require(listed.issuperset(paths), "a link to a file that the manifest lacks")
    return Question(
        kind,
        item.findtext("{*}presentation/{*}material/{*}mattext"),
        bands,
        {text: (int(ident in right), told[ident]) for ident, text in texts.items()},
        own.get("wrong|incorrect|_ic$", ""),
        own.get("general|all", ""),
        {path.rpartition("/")[2]: archive.read(path) for path in paths},
    )


def read_quiz(content):
    """Its settings, and the points and questions of each group by its title."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        manifest = ElementTree.fromstring(archive.read("imsmanifest.xml"))
        listed = {file.get("href") for file in manifest.iterfind(".//{*}file")}
        require(listed == set(archive.namelist()) - {"imsmanifest.xml"}, "a wrong manifest")
        path = manifest.find(".//{*}resource[@type='imsqti_xmlv1p2']/{*}file").get("href")
        quiz = ElementTree.fromstring(archive.read(path)).find("{*}assessment")
        about = ElementTree.fromstring(archive.read(f"{quiz.get('ident')}/assessment_meta.xml"))
        idents = [
            x.get("ident") for tag in ("item", "section") for x in quiz.iterfind(f".//{{*}}{tag}")
        ]
        require(len(set(idents)) == len(idents), "an identifier that is used twice")
        groups = {}
        for group in quiz.iterfind("{*}section/{*}section"):
            require(group.findtext(".//{*}selection_number") == "1", "not one from each group")
            questions = [_question(item, archive, listed) for item in group.iterfind("{*}item")]
            groups[group.get("title")] = float(group.findtext(".//{*}points_per_item")), questions
    settings = {x.tag.partition("}")[2]: x.text for x in about}
    return settings | {"ident": quiz.get("ident")}, groups


class Assignment:
    """`people` are (name, email). A student knows their login, but not Canvas's id for them."""

    def __init__(self, people, anonymous=False):
        self.people, self.anonymous = people, anonymous
        self.ids = [str(101 + 3 * place) for place in range(len(people))]
        self.masks = [
            f"k{place:03}Z" if place % 2 else f"{place:05}" for place in range(len(people))
        ]
        self.received = [{} for _ in people]
        self.handed_in, self.late, self.grades, self.uploads = {}, set(), {}, 0
        self._files = 9000

    def login(self, who):
        return self.people[who][1].partition("@")[0]

    def _sortable(self, who):
        return ", ".join(reversed(self.people[who][0].rsplit(" ", 1)))

    def gradebook(self):
        rows = [["Student", "ID", "SIS User ID", "SIS Login ID", "Section", "HW1 (501)"]]
        rows.append(["    Points Possible", "", "", "", "", "100.00"])
        for who, number in enumerate(self.ids):
            rows.append([self._sortable(who), number, f"S{who:04}", self.login(who), "S1", ""])
        csv.writer(file := io.StringIO()).writerows(rows)
        return file.getvalue().encode()

    def submit(self, who, name, content):
        self._files += 1
        self.handed_in.setdefault(who, {})[str(self._files)] = name, content

    def download(self, path):
        with zipfile.ZipFile(path, "w") as archive:
            for who, files in self.handed_in.items():
                shown = [] if self.anonymous else [re.sub(r"\W", "", self._sortable(who).lower())]
                number = f"anon_{self.masks[who]}" if self.anonymous else self.ids[who]
                start = "_".join([*shown, *["LATE"] * (who in self.late), number])
                for attachment, (name, content) in files.items():
                    archive.writestr(f"{start}_{attachment}_{name}", content)

    def upload_zip(self, path):
        """A file arrives under the name of the one that it answers."""
        self.uploads += 1
        with zipfile.ZipFile(path) as archive:
            for name in archive.namelist():
                pieces = [piece for piece in name.split("_") if piece != "LATE"]
                if pieces[0] == "anon":
                    who, attachment = self.masks.index(pieces[1]), pieces[2]
                else:
                    number, attachment, *_ = filter(str.isdigit, pieces)
                    who = self.ids.index(number)
                is_theirs = attachment in self.handed_in.get(who, {})
                require(is_theirs and not pieces[-1].startswith("link"), f"{name} is ignored")
                self.received[who][self.handed_in[who][attachment][0]] = archive.read(name)

    def import_grades(self, path):
        self.uploads += 1
        with path.open(encoding="utf-8-sig", newline="") as file:
            headers, possible, *rows = csv.reader(file)
        require(headers[:2] == ["Student", "ID"] and headers[-2] == "Section", "unknown headers")
        require(possible[0].strip() == "Points Possible", "no maximum")
        for row in rows:
            self.grades[self.ids.index(row[1])] = float(row[-1])
