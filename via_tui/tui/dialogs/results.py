"""Tables of results, to read and close."""

from collections.abc import Iterator, Sequence

from textual.app import ComposeResult

from via_tui.engine.tables import Table
from via_tui.tui.dialogs.base import CLOSE, Dialog
from via_tui.tui.widgets.ink import Ink
from via_tui.tui.widgets.sheet import Sheet
from via_tui.tui.widgets.tables import table_lines


class Results(Dialog):
    def __init__(self, title: str, tables: Sequence[Table]) -> None:
        super().__init__(title, [("↑↓←→", "scroll", ""), CLOSE])
        self._tables = tables

    def body(self) -> ComposeResult:
        yield Sheet(self._lines)

    def _lines(self, width: int) -> Iterator[Ink]:
        for table in self._tables:
            yield from table_lines(table, width)
            yield []
