"""A quiz as a QTI 1.2 package for Canvas: a group for each pool, of questions with one answer."""

import math
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from typing import Any
from urllib.parse import quote

from filtlib.classroom.assessment.quiz_pools import Pool, Variant
from filtlib.classroom.assessment.quiz_questions import Band, Question
from filtlib.classroom.assessment.quiz_text import Writer, digest, xml
from filtlib.classroom.assessment.uploads import zipped
from filtlib.practice.plans import Plan
from filtlib.units.formatting import number_text

ADVICE = """\
In Canvas, open Settings, choose 'Import Course Content' and 'QTI .zip file', and give it {file}.
That makes an unpublished Classic Quiz of {marks} points. Preview it, then publish it.
Canvas takes no units, and cannot link parts, so gives no follow-through marks. Each part has
numbers of its own, and states what it needs from the parts before it. Canvas cannot tell one wrong
number from another, so a wrong answer is shown all the named mistakes."""
# Canvas rounds what is typed to this.
_STEP = Decimal("0.0001")
_SMALLEST, _LARGEST = 0.01, 1e6


def _place(name: str, content: bytes) -> tuple[str, str]:
    path = f"files/{digest(content)[:16]}/{name}"
    return path, f"%24IMS-CC-FILEBASE%24/{quote(path)}"


def _power(bands: list[Band]) -> int:
    """The power of ten, a multiple of three, in which every variant's answer can be typed."""
    sizes = [abs(band.value) for band in bands if band.value] or [1]
    is_awkward = min(sizes) < _SMALLEST or max(sizes) >= _LARGEST
    power = 3 * math.floor(math.log10(min(sizes)) / 3) if is_awkward else 0

    def is_blurred(band: Band) -> bool:
        value = band.value / 10.0**power
        return abs(round(value, 4) - value) > band.margin / 10.0**power / 2

    while any(map(is_blurred, bands)):
        power -= 3
    return power


def _limits(band: Band, power: int) -> list[str]:
    """The first and the last number in the band that can be typed."""
    ends = (band.value - band.margin, ROUND_CEILING), (band.value + band.margin, ROUND_FLOOR)
    steps = ((Decimal(end).scaleb(-power) / _STEP).to_integral(way) for end, way in ends)
    return [f"{count * _STEP:f}" for count in steps]


def _how_to_type(question: Question, power: int) -> str:
    unit = question.unit
    if not power:
        return f"Type only the number, in **{unit}**." if unit else "Type only the number."
    find, way = f"Find the answer in {unit}" if unit else "Find the answer", abs(power)
    return (
        f"{find}, then **{'multiply' if power < 0 else 'divide'} it by** $10^{{{way}}}$, and "
        "type only that number."
    )


def _if_wrong(question: Question, power: int) -> str:
    slips = {slip.words: number_text(slip.value / 10.0**power) for slip in question.slips}
    return "\n\n".join(f"**If you typed about {value}:** {words}" for words, value in slips.items())


def _item(variant: Variant, power: int, writer: Writer) -> dict[str, Any]:
    [question] = variant.questions

    def html(*blocks: str) -> str:
        return writer.html("\n\n".join(blocks), variant.problem)

    how = _how_to_type(question, power) if question.right else ""
    kind = "numerical" if question.right else "multiple_choice" if question.options else "essay"
    return {
        "kind": f"{kind}_question",
        "text": html(variant.setting, question.text, how),
        # Canvas gives full marks for every band that it finds, so only the right one is written.
        "limits": _limits(question.right, power) if question.right else None,
        "if_wrong": html(_if_wrong(question, power)),
        "options": [(html(x.text), html(x.words), x.is_right) for x in question.options],
        "solution": html(question.solution),
    }


def write(plan: Plan, pools: list[Pool]) -> bytes:
    writer, groups = Writer(_place), []
    for pool in pools:
        power = _power([x.right for variant in pool.variants for x in variant.questions if x.right])
        items = [_item(variant, power, writer) for variant in pool.variants]
        groups.append({"name": f"{pool.label}. {pool.title}", "marks": pool.marks, "items": items})
    about = {"title": plan.title, "minutes": plan.minutes, "text": writer.html(plan.instructions)}
    # Canvas overwrites a quiz that has the same identifier, so a changed quiz gets another.
    name = f"q{digest(repr(about), repr(groups))[:24]}"
    values = {"name": name, "about": about, "groups": groups, "files": list(writer.files)}
    paths = {
        "manifest": "imsmanifest.xml",
        "settings": f"{name}/assessment_meta.xml",
        "questions": f"{name}/{name}.xml",
    }
    texts = {path: xml(f"quiz_canvas_{x}.xml", **values) for x, path in paths.items()}
    return zipped({**texts, **writer.files})
