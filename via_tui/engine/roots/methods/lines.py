"""Splits a method's table into lines that keep their numbers for error messages."""

from collections.abc import Iterator
from typing import NamedTuple

from via_tui.engine.base.errors import ViaError
from via_tui.engine.roots.rule_file import RuleFile
from via_tui.engine.text import as_form

NOTHING = "-"


class Line(NamedTuple):
    table: RuleFile
    number: int
    text: str
    """As written, without its comment."""

    @property
    def fields(self) -> list[str]:
        return as_form(self.text).split()

    def error(self, cause: str) -> ViaError:
        return self.table.error(self.number, cause)

    def ending(self, field: str) -> str:
        """The letters of an ending, which may be written `-ing`. A dash alone is no ending at all."""
        letters = field.removeprefix(NOTHING)
        if field != NOTHING and not letters.replace("'", "").isalpha():
            raise self.error(f"“{field[:40]}” is not an ending. Write it in letters only.")
        return letters

    def suffix(self, field: str) -> str:
        if field == NOTHING:
            raise self.error("the line must start with a suffix.")
        return self.ending(field)


def lines(table: RuleFile, last: str = "") -> Iterator[Line]:
    """The lines that say something, up to the card `last`. A table without any is a mistake."""
    empty = True
    for number, written in enumerate(table.content.removeprefix("\ufeff").splitlines(), 1):
        line = Line(table, number, written.partition("#")[0])
        if line.fields == [last]:
            break
        if line.fields:
            empty = False
            yield line
    if empty:
        raise ViaError(f"{table.name}: the table has no suffixes.")
