"""The one CSV writer."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from typing import Any

__all__: list[str] = []


def _cell(value: Any, decimal: str) -> Any:
    if isinstance(value, float):
        return f"{value:.8g}".replace(".", decimal)
    return f"'{value}" if isinstance(value, str) and re.match(r"\s*[=+\-@]", value) else value


def as_csv(rows: Iterable[Sequence[Any]], separator: str = ",", decimal: str = ".") -> bytes:
    """CSV in which no text is a formula."""
    file = io.StringIO()
    cells = ([_cell(value, decimal) for value in row] for row in rows)
    csv.writer(file, delimiter=separator).writerows(cells)
    # Without the byte-order mark, Excel takes é and µ for other letters.
    return file.getvalue().encode("utf-8-sig", "replace")
