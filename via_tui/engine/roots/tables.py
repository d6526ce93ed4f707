"""The data files of this package."""

from pathlib import Path


def read_table(name: str) -> list[list[str]]:
    """The fields of each line of a file in data/, without comments and empty lines."""
    lines = (Path(__file__).parent / "data" / name).read_text(encoding="utf-8").splitlines()
    return [fields for line in lines if (fields := line.partition("#")[0].split())]
