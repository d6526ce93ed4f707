"""The data files of this package, and those that replace them."""

from pathlib import Path
from typing import NamedTuple


class Table(NamedTuple):
    """A list or table of the analyst's own, to use in place of one in data/."""

    name: str
    """Its file, for messages."""
    content: str


def read_table(name: str) -> list[list[str]]:
    """The fields of each line of a file in data/, without comments and empty lines."""
    lines = (Path(__file__).parent / "data" / name).read_text(encoding="utf-8").splitlines()
    return [fields for line in lines if (fields := line.partition("#")[0].split())]
