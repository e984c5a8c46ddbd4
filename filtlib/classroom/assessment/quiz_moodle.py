"""A quiz as Moodle XML: a category for each pool, and a cloze question for each variant."""

import base64
import html
import math
import re
from dataclasses import replace
from fractions import Fraction
from typing import Any
from urllib.parse import quote

from filtlib.classroom.assessment.plain_text import plain_text
from filtlib.classroom.assessment.quiz_pools import Pool, Variant
from filtlib.classroom.assessment.quiz_questions import Band, Question
from filtlib.classroom.assessment.quiz_text import Writer, digest, xml
from filtlib.markup import macros
from filtlib.practice.plans import Plan
from filtlib.show.webpage import from_markdown

ADVICE = """\
In Moodle, open the question bank, choose Import and 'Moodle XML format', and give it {file}.
Make a quiz, and add one random question from each new category. Set each one's mark to that in
its category's name, and the quiz's maximum grade to {marks}.
Moodle gives no follow-through marks, and ignores a typed unit: each number must be in the unit
that is asked."""
_LONGEST_NAME = 150
# The start of a gap, of a gap's placeholder, and of "(h)", which would turn into a heart.
_ACTED_ON = re.compile(r"\{(?=[0-9]*:|#)|\((?=[hny]\))")


def _place(name: str, content: bytes) -> tuple[str, str]:
    return name, f"@@PLUGINFILE@@/{quote(name)}"


def _inert(text: str) -> str:
    return _ACTED_ON.sub(lambda found: f"&#{ord(found[0])};", text)


def _in_gap(text: str) -> str:
    """Moodle decodes entities once, and then takes the backslash off each \\} and \\#."""
    text = re.sub(r"\\$", "&#92;", _inert(text)).replace("~", "&#126;")
    return text.replace("&", "&amp;").replace("#", r"\#").replace("}", r"\}")


def _feedback(markdown: str) -> str:
    """It shows in a pop-up, where mathematics may not be typeset."""
    return _in_gap(html.escape(" ".join(plain_text(from_markdown(markdown)).split())))


def _band(band: Band) -> str:
    return f"{band.value:.10g}:{band.margin:.10g}"


def _gap(question: Question, weight: int, writer: Writer, variant: Variant) -> str:
    pieces = macros("quiz_moodle.html")
    if question.right:
        ways = [f"={_band(question.right)}#Correct."]
        ways += [f"%0%{_band(slip)}#{_feedback(slip.words)}" for slip in question.slips]
        gap = f"{{{weight}:NUMERICAL:{'~'.join(ways)}~%0%*#That is not right.}}"
        return str(pieces.number(gap, _inert(html.escape(question.unit))))
    texts = [writer.html(option.text, variant.problem) for option in question.options]
    listed, kind = [], "MULTICHOICE_VS"
    # A gap can hold no file, so such options stand above it.
    if any("@@PLUGINFILE@@" in text for text in texts):
        listed, kind = list(map(_inert, texts)), "MULTICHOICE_V"
        texts = [f"Option {number}" for number, _ in enumerate(texts, 1)]
    ways = [
        f"{'=' if option.is_right else '%0%'}{_in_gap(_unwrapped(text))}#{_feedback(option.words)}"
        for option, text in zip(question.options, texts, strict=True)
    ]
    return str(pieces.choice(f"{{{weight}:{kind}:{'~'.join(ways)}}}", listed))


def _unwrapped(text: str) -> str:
    """A paragraph would push an option off the line of its button."""
    return re.sub("</?p>", "", text) if text.count("<p>") == 1 else text


def _weights(questions: list[Question]) -> list[int]:
    """Whole numbers in the ratio of the marks."""
    marks = [Fraction(question.marks).limit_denominator(1000) for question in questions]
    return [int(x * math.lcm(*(y.denominator for y in marks))) for x in marks]


def _field(text: str, writer: Writer) -> dict[str, Any]:
    files = {name: base64.b64encode(content).decode() for name, content in writer.files.items()}
    return {"text": text, "files": files}


def _question(variant: Variant) -> dict[str, Any]:
    asking, solving, problem = Writer(_place), Writer(_place), variant.problem
    text = _inert(asking.html(variant.setting, problem))
    for question, weight in zip(variant.questions, _weights(variant.questions), strict=True):
        text += "\n" + _inert(asking.html(question.text, problem))
        text += "" if question.is_essay else _gap(question, weight, asking, variant)
    solution = "\n\n".join(question.solution for question in variant.questions)
    return {
        "kind": "essay" if variant.questions[0].is_essay else "cloze",
        "asked": _field(text, asking),
        "solution": _field(_inert(solving.html(solution, problem)), solving),
    }


def _name(text: str) -> str:
    """Moodle strips tags from a name, and a slash would begin a category."""
    return html.escape(" ".join(text.split()), quote=False).replace("/", "\N{DIVISION SLASH}")


def write(plan: Plan, pools: list[Pool]) -> bytes:
    categories = [
        {
            "name": _name(str(replace(pool, title=pool.title[:_LONGEST_NAME]))),
            "marks": pool.marks,
            "questions": list(map(_question, pool.variants)),
        }
        for pool in pools
    ]
    instructions = _inert(Writer(_place).html(plan.instructions))
    # Under another name, a changed quiz cannot mix its questions into one that is in use.
    mark = digest(repr(categories), instructions)[:6]
    title = f"{_name(plan.title[:_LONGEST_NAME])} [{mark}]"
    text = xml("quiz_moodle.xml", title=title, instructions=instructions, categories=categories)
    return text.encode()
