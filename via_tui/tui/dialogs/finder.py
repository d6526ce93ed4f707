"""The concordance of any word, phrase or pattern, with its collocates and frames."""

from typing import Any, ClassVar

from textual.app import App, ComposeResult
from textual.binding import BindingType

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.progress import Progress
from via_tui.engine.queries.browsing.passages import Hits, company
from via_tui.tui.widgets.bars import Hints
from via_tui.tui.widgets.dialog import CLOSE, Dialog
from via_tui.tui.widgets.evidence import EvidencePane, company_lines
from via_tui.tui.widgets.field import Field
from via_tui.tui.widgets.rows import priority_binding
from via_tui.tui.widgets.styled_text import Spans
from via_tui.tui.worker import work_on

WHILE_TYPING = [("enter", "find", "find"), CLOSE]
ON_RESULTS = [("↑↓", "passages", ""), ("/", "new query", "ask"), ("s", "sort", "sort"), ("r", "read", "read"), CLOSE]


class Query(Field):
    BINDINGS: ClassVar[list[BindingType]] = [priority_binding("enter,down", "screen.find")]


class Finder(Dialog):
    BINDINGS: ClassVar[list[BindingType]] = [
        priority_binding("s", "sort"),
        priority_binding("r", "read"),
        priority_binding("slash,F", "ask"),
    ]

    def __init__(self, analysis: Analysis, query: str) -> None:
        super().__init__("Find", WHILE_TYPING)
        self._analysis = analysis
        self.field = Query(
            query, placeholder="a word, a phrase, a mark such as ?, or a pattern such as sera* or * of heaven"
        )
        self.evidence = EvidencePane()

    def body(self) -> ComposeResult:
        yield self.field
        yield self.evidence

    def on_mount(self) -> None:
        self.evidence.clear("Type what to find, and press Enter.")

    def on_descendant_focus(self) -> None:
        """The same letters are a query in the field and commands on the results, so the hints say which it is."""
        self.query_one(Hints).show(WHILE_TYPING if self.focused is self.field else ON_RESULTS)

    async def open_in(self, app: App[Any]) -> None:
        await app.push_screen(self)
        await self.action_find()

    async def action_find(self) -> None:
        analysis, query = self._analysis, self.field.value.strip()

        def find(_progress: Progress) -> tuple[Hits, list[Spans]]:
            hits = analysis.hits(query)
            return hits, company_lines(company(analysis.counts, query, hits, 12))

        async def show(found: tuple[Hits, list[Spans]]) -> None:
            self.evidence.show(analysis.text, query, found[1], found[0])
            self.set_focus(self.evidence.passages if len(found[0].starts) else self.field)

        if query and self.app.screen is self:
            await work_on(self.app, find, show)

    def action_ask(self) -> None:
        self.set_focus(self.field)

    async def action_sort(self) -> None:
        await self.evidence.press_sort()

    async def action_read(self) -> None:
        await self.evidence.press_read()
