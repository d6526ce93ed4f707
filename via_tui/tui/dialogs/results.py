"""Tables of results, to read and close."""

from collections.abc import Iterator, Sequence

from textual.app import ComposeResult

from via_tui.engine.base.table import Table
from via_tui.tui.widgets.dialog import CLOSE, Dialog
from via_tui.tui.widgets.scroll_text import ScrollText
from via_tui.tui.widgets.styled_text import Spans
from via_tui.tui.widgets.table_lines import table_lines


class Results(Dialog):
    def __init__(self, title: str, tables: Sequence[Table]) -> None:
        super().__init__(title, [("↑↓←→", "scroll", ""), CLOSE])
        self._tables = tables

    def body(self) -> ComposeResult:
        yield ScrollText(self._lines)

    def _lines(self, width: int) -> Iterator[Spans]:
        for table in self._tables:
            yield from table_lines(table, width)
            yield []
