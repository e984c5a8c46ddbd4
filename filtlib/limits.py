"""How large a file may be. Each limit is far above what users bring, and is in the manual."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from filtlib.units import InputError

__all__: list[str] = []

_MB = 1_000_000


@dataclass(frozen=True)
class Limit:
    most: int
    words: str

    def check(self, size: float, what: object, advice: str = "") -> None:
        if size > self.most:
            raise InputError(f"{what} is over the limit of {self.words}. {advice}".strip())

    def read(self, path: Path) -> bytes:
        """A file's bytes. One that is too large is refused before it is read."""
        self.check(path.stat().st_size, path, "It was left as it is.")
        with path.open("rb") as file:
            return file.read(self.most)


TABLE = Limit(50 * _MB, "50 MB")
ROWS = Limit(1_000_000, "a million rows")
COLUMNS = Limit(16_384, "16,384 columns")
CELLS = Limit(10_000_000, "ten million cells")
LINE = Limit(1_000_000, "a million characters on a line")
ROSTER = Limit(20_000, "20,000 rows for a roster")
OVERRIDES = Limit(100_000, "100,000 rows of overrides")
PLAN = Limit(_MB, "1 MB for a plan or a problem file")
RECORD = Limit(50 * _MB, "50 MB for a key, a progress file or another record")
NESTING = Limit(50, "50 levels of nesting")
LESSON = Limit(100 * _MB, "100 MB for a lesson")
SUBMISSION = Limit(20 * 2**20, "20 MB for a submission")
SUBMISSIONS = Limit(50_000, "50,000 files in a folder or a zip")
UNPACKED = Limit(10_000 * _MB, "10 GB for a zip, once unpacked")


def parsed(parse: Any, text: str, what: object) -> Any:
    """`parse(text)`, for JSON or TOML that is not nested too deeply."""
    try:
        level = [whole := parse(text)]
    except RecursionError:
        NESTING.check(NESTING.most + 1, what)
    for depth in range(NESTING.most + 1):
        level = [x for x in level if isinstance(x, dict | list)]
        NESTING.check(depth + 1 if level else 0, what)
        level = [inner for x in level for inner in (x.values() if isinstance(x, dict) else x)]
    return whole
