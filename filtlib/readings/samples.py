"""The sample files and blank templates that ship in `data/lab/`."""

from pathlib import Path

from filtlib.files import shipped
from filtlib.units.errors import pick


def sample(test: str) -> Path:
    """The path of the sample file for a test such as "cake" or "sieve", from any folder."""
    paths = sorted((shipped("data") / "lab").glob("*-sample.*"))
    return pick({path.stem.removesuffix("-sample"): path for path in paths}, test, "test")


def blank_template(test: str) -> Path | None:
    path = shipped("data") / "lab" / f"{test}-template.xlsx"
    return path if path.exists() else None
