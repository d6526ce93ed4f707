"""The Style view: topics and their settings on the left, plots and tables on the right."""

from collections.abc import Iterator
from functools import partial
from typing import ClassVar

from textual.app import ComposeResult
from textual.containers import Vertical

from via_tui.commands import arguments, style
from via_tui.commands.registry import COMMANDS
from via_tui.engine.analysis import Analysis
from via_tui.engine.base.progress import Progress
from via_tui.engine.base.table import Table
from via_tui.engine.queries.browsing import style as topics
from via_tui.tui.dialogs.menu import Menu, option
from via_tui.tui.dialogs.prompt import Prompt
from via_tui.tui.key_handlers.files import FileHandlers
from via_tui.tui.shortcuts import handles
from via_tui.tui.style.plots import plot_lines
from via_tui.tui.view import View, ViewHost
from via_tui.tui.widgets.rows import SpansList
from via_tui.tui.widgets.scroll_text import ScrollText
from via_tui.tui.widgets.styled_text import Spans
from via_tui.tui.widgets.table_lines import prose, table_lines

QUICK_UP_TO = 30_000
"""Words. In a longer scope a slow topic waits for Enter, so that the cursor can pass over it."""


class StyleView(View):
    HINTS: ClassVar[dict[str, str]] = {
        "next section": "section",
        "section": "scope",
        "export": "export tables",
        "undo": "undo",
        "console": "command",
        "quit": "quit",
    }

    def __init__(self, host: ViewHost) -> None:
        super().__init__(host)
        self.topics, self.settings = SpansList[str](id="topics"), SpansList[str](id="settings", empty="None here.")
        self.topics.rows = [([(topic.title, "")], name) for name, topic in topics.TOPICS.items()]
        self.topics.moved, self.topics.chosen = lambda _: host.refresh_view(), self._work_out
        self.settings.chosen = lambda row: self._ask(row[1])
        self.sheet = ScrollText(id="sheet")
        self._asked_for = self._shown = ""
        for pane, title in ((self.topics, "Style"), (self.settings, "Settings"), (self.sheet, "")):
            pane.add_class("pane")
            pane.border_title = title

    @property
    def topic(self) -> str:
        return self.topics.rows[self.topics.cursor][1]

    def compose(self) -> ComposeResult:
        yield Vertical(self.topics, self.settings, id="left")
        yield self.sheet

    def prepare(self, analysis: Analysis, progress: Progress) -> None:
        name = self.topic
        if not topics.TOPICS[name].is_slow or len(analysis.scope) <= QUICK_UP_TO or name == self._asked_for:
            topics.tables(analysis, name, progress)

    def show(self) -> None:
        topic, choices = topics.TOPICS[self.topic], self.analysis.decisions.style
        self.topics.show(self.topics.rows, self.topics.cursor)
        rows = [([(f"{field} ", "muted"), (style.written(choices, field), "")], field) for field in topic.settings]
        self.settings.show(rows, self.settings.cursor)
        self.settings.border_subtitle = "tab, then enter" if rows else ""
        self.sheet.border_title = topic.title
        self.sheet.lay_out(partial(_lines, self._tables()), from_top=self._shown != self.topic)
        self._shown, self._asked_for = self.topic, self.topic if self._tables() else ""

    def _tables(self) -> list[Table]:
        return topics.tables(self.analysis, self.topic) if topics.is_ready(self.analysis, self.topic) else []

    async def _work_out(self, _row: object) -> None:
        if self._tables():
            self.focus_on(self.sheet)
        else:
            self._asked_for = self.topic
            await self.host.refresh_view()

    async def _ask(self, field: str) -> None:
        command, now = COMMANDS[f"style {field}"], style.written(self.analysis.decisions.style, field)
        then = partial(self.host.perform, command.name)
        if field in style.OPTIONS:
            options = [option(one == now, one, "", one) for one in style.OPTIONS[field]]
            await self.app.push_screen(
                Menu(field.capitalize(), f"{command.help}.", options, lambda chosen: then(*chosen))
            )
        else:
            await self.app.push_screen(Prompt(field.capitalize(), f"{command.help}:", then, now))

    @handles("topic")
    async def press_topic(self, name: str = "") -> None:
        if name:
            self._asked_for = arguments.one_of(name, topics.TOPICS, "topic")
            self.topics.place(list(topics.TOPICS).index(self._asked_for))
            await self.host.refresh_view()

    @handles("export")
    async def press_export(self) -> None:
        await self.press_write_tables()

    @handles("write tables")
    async def press_write_tables(self, file: str = "") -> None:
        if not file:
            question = "The file for this topic's tables, ending in .csv or .json:"
            await FileHandlers(self.app, self.host).ask_file(
                "Export", question, f"-{self.topic}.csv", self.press_write_tables
            )
            return
        await self.host.act(lambda work: style.write_tables(work, self.topic, arguments.path(file)))


def _lines(tables: list[Table], width: int) -> Iterator[Spans]:
    if not tables:
        yield from [[], *prose("This takes a few seconds on a long text. Press Enter to work it out.", width)]
    for table in tables:
        yield from table_lines(table, width, [*plot_lines(table.plot, width), []] if table.plot else [])
        yield []
