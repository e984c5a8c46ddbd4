"""What a student has chosen at one test's workbench, as it is kept between sittings."""

from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

from filtlib import stored
from filtlib.units import InputError

_KIND, _VERSION = "filtlib-workbench", 1
# No upload can have this name.
SAMPLE = "*sample"


@dataclass
class Work:
    """The choices for one file, which hold only while its content has this `digest`.

    `answers` are the options taken, in order. `window` and `conditions` are the text in boxes.
    """

    digest: str
    answers: list[dict[str, Any]] = field(default_factory=list)
    window: dict[str, str] = field(default_factory=dict)
    conditions: dict[str, str] = field(default_factory=dict)


@dataclass
class Choices:
    """`file` is the one in use. `turn` counts the times that the boxes were filled afresh."""

    file: str = ""
    works: dict[str, Work] = field(default_factory=dict)
    turn: int = 0
    step: int = 1

    def moved_on(self, step: int) -> None:
        """The page is drawn again, with the keyboard's focus at that step."""
        self.turn, self.step = self.turn + 1, step


def _is_sound(name: str, work: Work) -> bool:
    texts = [work.digest, *work.window.values(), *work.conditions.values()]
    texts += [answer[key] for answer in work.answers for key in ("label", "call")]
    return (
        Path(name).name == name
        and all(isinstance(text, str) for text in texts)
        and all(isinstance(answer["arguments"], dict) for answer in work.answers)
    )


def load(path: Path) -> Choices:
    if not path.exists():
        return Choices()
    record = stored.load(path, _KIND, _VERSION)
    try:
        works = {name: Work(**work) for name, work in record["works"].items()}
        choices = Choices(record["file"], works, int(record["turn"]), int(record["step"]))
        if choices.file in ("", *works) and all(map(_is_sound, works, works.values())):
            return choices
    except (AttributeError, KeyError, TypeError, ValueError):
        pass
    raise InputError(f"{path} is damaged. It was left as it is.")


def save(path: Path, choices: Choices) -> None:
    stored.save(path, _KIND, _VERSION, asdict(choices))
