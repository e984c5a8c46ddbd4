"""What a saved notebook gives as each part's answer. Its code is parsed, and never run."""

import ast
import re
import warnings
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

from filtlib.practice.answer_sheet import RECORD

# Under a written part's question, every cell is the answer. Editors may drop metadata.
WRITTEN_SIGN = "<!-- marked by the instructor -->"
WRITE_HERE = (
    "*Double-click here, and type your answer or paste a picture of it. If it is on paper or in "
    "another file, say so. Your instructor marks this part.*"
)
PICTURE = re.compile(r"data:image/(?:png|jpeg|gif);base64,[A-Za-z0-9+/=]+")
_LONGEST_CELL = 50_000
_CALL = re.compile(
    r"""^[ \t`]*\w+\.record\(\s*["'“‘]?(?P<part>[^,"'“”‘’\n]{1,12})["'”’]?\s*,(?P<rest>.*)""",
    re.MULTILINE,
)
_BLANK_CALL = re.compile(r"""\w+\.record\(\s*["']\w+["'],\s*["']\s*["']\s*\)""")
_QUESTION = re.compile(r"\*\*\((\d+[a-z])\)\*\*")
_COMPUTED = re.compile(r"-?\d\.\d{12}e[-+]\d+")


@dataclass(frozen=True)
class Entry:
    """One answer to one part. `time` is when its cell last ran, or is empty."""

    part: str
    text: str
    time: str = ""
    is_as_run: bool = False


@dataclass
class Written:
    """`doubts` holds a part, and words on anything that was written for it and not marked."""

    answers: dict[str, str] = field(default_factory=dict)
    doubts: list[tuple[str, str]] = field(default_factory=list)
    records: list[Any] = field(default_factory=list)


def _label(text: object) -> str:
    return re.sub(r"[\s().]", "", str(text)).casefold()


def _literal(node: ast.expr) -> str | None:
    """An answer that stands in the code as text, as a number, or as `Q` of those."""
    if isinstance(node, ast.Call) and ast.unparse(node.func).rpartition(".")[2] == "Q":
        pieces = [_literal(argument) for argument in node.args]
        is_plain = pieces and None not in pieces and not node.keywords
        # Given two units, Q converts the first to the second.
        has_unit = is_plain and re.search(r"\d\s*[^\d\s.,eE+-]", str(pieces[0]))
        return " ".join(map(str, pieces[:1] if has_unit else pieces)) if is_plain else None
    with suppress(ValueError, TypeError):
        value = ast.literal_eval(node)
        if value is None or value is ...:
            return ""
        if isinstance(value, str | int | float):
            return str(value).strip()
    return None


def _parsed_calls(source: str) -> Iterator[tuple[str | None, str | None, str]]:
    """Each call's part and answer, None where it is computed, and the answer's code."""
    with warnings.catch_warnings(action="ignore"):
        tree = ast.parse(source)
    nodes = [node for node in ast.walk(tree) if isinstance(node, ast.Call)]
    for node in sorted(nodes, key=lambda node: (node.lineno, node.col_offset)):
        if isinstance(node.func, ast.Attribute) and node.func.attr == "record":
            given = dict(zip(("part", "answer"), node.args, strict=False))
            given |= {str(keyword.arg): keyword.value for keyword in node.keywords}
            if len(node.args) > 2:  # a decimal comma without quotes, or a unit after the quotes
                given["answer"] = ast.Constant(",".join(map(ast.unparse, node.args[1:])))
            if given.keys() == {"part", "answer"}:
                part = _literal(given["part"])
                yield part and _label(part), _literal(given["answer"]), ast.unparse(given["answer"])


def _calls(source: str) -> list[tuple[str | None, str | None, str]]:
    if ".record" not in source:
        return []
    with suppress(SyntaxError, ValueError, RecursionError, MemoryError):
        return list(_parsed_calls(source[:_LONGEST_CELL]))
    # What Python cannot parse, such as an answer with no quotes, a teacher can still read.
    calls: list[tuple[str | None, str | None, str]] = []
    for found in _CALL.finditer(source[:_LONGEST_CELL]):
        code = re.sub(r"\)[;`\s]*$", "", found["rest"].partition("#")[0].rstrip()).strip()
        is_typed = re.match(r"""["'“‘]|-?[\d.]|[A-Ha-h]$""", code)
        text = " ".join(re.sub(r"""^['‘]|['’]$|["“”]""", " ", code).split())
        calls.append((_label(found["part"]), text if is_typed else None, code))
    return calls


def _entries(source: str, records: list[Any], all_code: str, found: Written) -> Iterator[Entry]:
    """What one cell says now. Its records serve for what is computed."""
    recorded = {
        str(r["part"]): Entry(str(r["part"]), str(r["answer"]), str(r["time"]), True)
        for r in records
    }
    calls = _calls(source)
    for part, text, code in calls:
        ran = recorded.get(part or "")
        if part and text is not None:
            yield ran if ran and ran.text == text else Entry(part, text, ran.time if ran else "")
            if not text and ran and ran.text:
                found.doubts.append((part, f"{ran.text!r} was run, and then deleted from its cell"))
        elif ran:
            yield ran
            could_give_it = _COMPUTED.match(ran.text) or ran.text in all_code or "{" in code
            if not could_give_it:
                found.doubts.append(
                    (ran.part, f"{ran.text!r} was marked, but its cell now says {code!r}")
                )
        elif part and re.fullmatch("[A-Ha-h]", code) and not re.search(rf"\b{code} *=", all_code):
            # A letter without its quotes, and not the name of a value.
            yield Entry(part, code)
        elif part:
            found.doubts.append(
                (part, f"{code!r} is to be computed, but its cell was not run or failed")
            )
    if not calls or any(part is None for part, _, _ in calls):
        named = {part for part, _, _ in calls}
        yield from (entry for part, entry in recorded.items() if part not in named)


def _with_pictures(cell: Any, source: str) -> list[str]:
    """A cell's text, and each picture that was pasted into it or that it drew, as an address."""
    outputs = (output.get("data", {}) for output in cell.get("outputs", []))
    pictures = [
        f"data:{kind};base64,{''.join(''.join(content).split())}"
        for bundle in [*(cell.get("attachments") or {}).values(), *outputs]
        for kind, content in bundle.items()
        if kind.startswith("image/")
    ]
    shown = [x if PICTURE.fullmatch(x) else "[a picture: see the notebook]" for x in pictures]
    return [source.replace(WRITE_HERE, "").strip(), *shown]


def written_in(cells: list[Any]) -> Written:
    found = Written()
    sources = ["".join(cell["source"]) for cell in cells]
    all_code = "\n".join(sources)
    entries: dict[str, list[Entry]] = {}
    under: dict[str, list[str]] = {}
    long_answers: dict[str, list[str]] = {}
    asked = ""
    for cell, source in zip(cells, sources, strict=True):
        is_code = cell.get("cell_type") == "code"
        question = None if is_code else _QUESTION.match(source)
        # A student may begin a long answer as its question begins.
        if question and question[1] == asked and asked in long_answers:
            question = None
        # The handout's own words may show a call, as an example.
        if question or (not is_code and cell.get("metadata", {}).get("editable") is False):
            asked = question[1] if question else ""
            if question and WRITTEN_SIGN in source:
                long_answers.setdefault(asked, [])
            continue
        bundles = (output.get("data", {}) for output in cell.get("outputs", []))
        records = [bundle[RECORD] for bundle in bundles if RECORD in bundle]
        found.records += records
        for entry in _entries(source, records, all_code, found):
            entries.setdefault(entry.part, []).append(entry)
        if asked in long_answers:
            long_answers[asked] += _with_pictures(cell, source)
        else:
            under.setdefault(asked, []).append(_BLANK_CALL.sub("", source).strip())
    for part, tries in entries.items():
        # A blank never displaces an answer. Of several, the last to be run counts.
        *others, last = sorted(
            tries, key=lambda entry: (bool(entry.text), entry.time, entry.is_as_run)
        )
        found.answers[part] = last.text
        for text in dict.fromkeys(x.text for x in others if x.text not in ("", last.text)):
            found.doubts.append((part, f"{last.text!r} was marked, but {text!r} is given too"))
    for part, pieces in long_answers.items():
        found.answers[part] = "\n\n".join(filter(None, pieces)) or found.answers.get(part, "")
    doubted = {part for part, _ in found.doubts}
    for part, texts in under.items():
        if part and any(texts) and not found.answers.get(part) and part not in doubted:
            text = " ".join(" ".join(texts).split())[:120]
            found.doubts.append((part, f"it has no answer, but under its question stands {text!r}"))
    return found
