"""The TOML and text files that instructors write."""

import re
import tomllib
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any, get_args, get_origin

from filtlib import limits
from filtlib.units import InputError
from filtlib.units.errors import pick

__all__: list[str] = []

# The start of tomllib's message, and the slip that usually lies behind it.
_SLIPS = {
    "Unclosed array": "A list needs a comma after each item, and ] at its end. Look above too.",
    "Cannot overwrite": "That setting is in the file twice. Keep one.",
    "Invalid value": 'Text needs straight quotes, as in "this", and true and false are lower case.',
    "Unescaped": "Put text that has a backslash in single quotes, as in '$\\rho$'.",
}


@contextmanager
def about_file(path: Path) -> Iterator[None]:
    """Put a file's path in front of any error."""
    try:
        yield
    except InputError as error:
        raise InputError(f"{path}: {error}".replace(f"{path}: {path} ", f"{path} ")) from None


def read_text(path: Path) -> str:
    content = limits.PLAN.read(path)
    is_utf16 = content[:2] in (b"\xff\xfe", b"\xfe\xff")
    try:
        return content.decode("utf-16" if is_utf16 else "utf-8-sig")
    except UnicodeDecodeError:
        raise InputError("It is not UTF-8. Save it again with that encoding.") from None


def _not_toml(error: Exception, text: str) -> str:
    place = re.search(r"at line (\d+)", str(error))
    line = text.split("\n")[int(place[1]) - 1][:200] if place else ""
    advice = [words for start, words in _SLIPS.items() if str(error).startswith(start)]
    if "\N{NO-BREAK SPACE}" in line:
        advice.insert(0, "That line has a no-break space, as pasted text may. Type it again.")
    return "\n".join(filter(None, [f"It is not valid TOML: {error}", line.rstrip(), *advice]))


def read_settings(
    path: Path, known: Mapping[str, tuple[Any, str]], newest: int, needed: tuple[str, ...]
) -> dict[str, Any]:
    """`known` gives each setting's type, such as `list[str]`, and that type in words.

    A message calls the file "It", for `about_file` to put its path in front.
    """
    text = read_text(path)
    try:
        settings = limits.parsed(tomllib.loads, text, "It")
    except tomllib.TOMLDecodeError as error:
        raise InputError(_not_toml(error, text)) from None
    if isinstance(settings.get("version"), int) and settings["version"] > newest:
        raise InputError("It was written for a newer filtlib. Update filtlib to use it.")
    for name, value in settings.items():
        kind, wanted = pick(known, name, "setting")
        items = value if isinstance(value, list) else []
        is_right = type(value) is (get_origin(kind) or kind)
        if not is_right or any(type(item) not in get_args(kind) for item in items):
            raise InputError(f"{name} must be {wanted}.")
    for name in needed:
        if not settings.get(name):
            raise InputError(f"It needs a line that starts with: {name} =")
    return settings
