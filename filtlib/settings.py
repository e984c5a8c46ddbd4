"""The TOML files that instructors write."""

import tomllib
from collections.abc import Mapping
from pathlib import Path
from typing import Any, get_args, get_origin

from filtlib import limits
from filtlib.units import InputError
from filtlib.units.errors import pick

__all__: list[str] = []


def read_settings(
    path: Path, known: Mapping[str, tuple[Any, str]], newest: int, needed: tuple[str, ...]
) -> dict[str, Any]:
    """`known` gives each setting's type, such as `list[str]`, and that type in words.

    A message calls the file "It", for the caller to put its path in front.
    """
    content = limits.PLAN.read(path)
    try:
        is_utf16 = content[:2] in (b"\xff\xfe", b"\xfe\xff")
        settings = limits.parsed(
            tomllib.loads, content.decode("utf-16" if is_utf16 else "utf-8-sig"), "It"
        )
    except UnicodeDecodeError:
        raise InputError("It is not UTF-8. Save it again with that encoding.") from None
    except tomllib.TOMLDecodeError as error:
        raise InputError(f"It is not valid TOML: {error}") from None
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
