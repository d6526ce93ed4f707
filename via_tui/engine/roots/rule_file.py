"""Reads the word lists and rule tables in data/, and the files that an analyst gives in their place."""

from pathlib import Path
from typing import NamedTuple

from via_tui.engine.base.errors import ViaError


class RuleFile(NamedTuple):
    """The text of a word list or rule table, either built in or the analyst's own."""

    name: str
    """The name of its file, for error messages."""
    content: str

    def rows(self) -> list[tuple[int, list[str]]]:
        """The number and the fields of each line, without comments and empty lines."""
        lines = enumerate(self.content.splitlines(), 1)
        return [(number, fields) for number, line in lines if (fields := line.partition("#")[0].split())]

    def error(self, line: int, cause: str) -> ViaError:
        return ViaError(f"{self.name}, line {line}: {cause}")


def built_in(name: str) -> RuleFile:
    return RuleFile(name, (Path(__file__).parent / "data" / name).read_text(encoding="utf-8"))


def read_table(name: str) -> list[list[str]]:
    """The fields of each line of a file in data/."""
    return [fields for _, fields in built_in(name).rows()]
