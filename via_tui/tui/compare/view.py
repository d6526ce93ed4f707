"""Themes by groups, with the passages behind each figure."""

from contextlib import suppress
from functools import partial

import numpy as np
from textual.app import ComposeResult

from via_tui.commands.parser import Call
from via_tui.commands.preferences import how_to, shortcut_for
from via_tui.engine.analysis import Analysis
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.messages import plural
from via_tui.engine.base.progress import Progress
from via_tui.engine.decisions import Key
from via_tui.engine.matching.counts import Hits
from via_tui.engine.themes.comparison import ThemeComparison, telling_words
from via_tui.engine.themes.groups import usual_grouping
from via_tui.tui.compare.rows import Cells, Row
from via_tui.tui.dialogs.menu import Menu
from via_tui.tui.key_handlers.files import FileHandlers
from via_tui.tui.shortcuts import handles
from via_tui.tui.view import View, ViewHost
from via_tui.tui.widgets.evidence import EvidencePane
from via_tui.tui.widgets.styled_text import Spans, content, joined

EXPORTS = {
    "Documents by themes, as counts": ("table", "counts ", "-counts.csv"),
    "The same as rates per 10,000 words": ("table", "rates ", "-rates.csv"),
    "This comparison as a table": ("table", "comparison ", "-comparison.csv"),
    "This comparison as a figure": ("plot", "", "-comparison.svg"),
    "The report, with this comparison": ("export", "", "-themes.html"),
}
"""For each choice: its command, what comes before the file's name, and how that name ends."""
NAMED_WORDS = 30


class Compare(View):
    def __init__(self, host: ViewHost) -> None:
        super().__init__(host)
        self.evidence = EvidencePane()
        self.cells = Cells(self.evidence.press_read)
        self.cells.moved = self._follow

    def compose(self) -> ComposeResult:
        yield from (self.cells.add_class("pane"), self.evidence)

    def hints(self) -> dict[str, str]:
        making = {} if self.analysis.shown else {"themes from": "import themes", "key": "draft"}
        others = {"section": "scope", "export": "export", "choose": "read", "undo": "undo", "list counts": "counts"}
        return {"by": "compare by…"} | making | others

    def prepare(self, analysis: Analysis, progress: Progress) -> None:
        progress("Comparing the groups", 0)
        with suppress(ViaError):  # `show` says why there are none.
            if not analysis.comparison():
                telling_words(analysis.counts, analysis.compared_groups())

    def show(self) -> None:
        analysis, cells = self.analysis, self.cells
        try:
            groups, themes = analysis.compared_groups(), analysis.comparison()
        except ViaError as error:
            cells.empty, cells.border_title = (
                f"\n{error}\n\nTo choose the groups, {how_to('by')}.",
                "Compare",
            )
            cells.border_subtitle = ""
            cells.show([])
        else:
            if themes:
                cells.show_themes(groups, themes)
            else:
                cells.show_telling(groups, telling_words(analysis.counts, groups))
            cells.empty = "\nNo word tells these groups apart."
            cells.border_title = content(
                [(f"{'Themes' if themes else 'Words that tell groups apart,'} by {groups.by}", "")]
            )
            legend = "per 10,000 words, ━ 95% interval" if themes else "per 10,000 words"
            cells.border_subtitle = content(
                [(legend, ""), (" · judging uses…" if self.host.background.is_judging else "", "warning")]
            )
        self._show_evidence()

    async def _follow(self, _row: Row) -> None:
        self._show_evidence()

    def _show_evidence(self) -> None:
        row, counts = self.cells.row, self.analysis.counts
        if row and row.kind == "heading" and not self.analysis.shown:
            ways = f"To import those of a dictionary, {how_to('themes from')}. To draft one from a word"
            self.evidence.clear(f"There is no theme to compare yet. {ways}, move to it and {how_to('key')}.")
        elif not row or row.kind == "heading":
            self.evidence.clear("The passages behind the row under the cursor appear here.")
        elif row.telling:
            hits, groups = counts.word_hits(row.telling.word), self.cells.groups
            inside = groups.at[hits.starts] == row.at
            about = [[(f"No theme yet: {shortcut_for('key')} drafts one from this word.", "muted")]]
            self.evidence.show(
                counts.text, f"{row.word} in {groups.names[row.at]}", about, Hits(*(one[inside] for one in hits))
            )
        elif row.found:
            self._show_uses(row, row.found)

    def _show_uses(self, row: Row, one: ThemeComparison) -> None:
        theme, groups = one.theme, self.cells.groups
        group_at, title = groups.at[theme.starts], theme.name
        wanted = theme.is_counted & (group_at >= 0)
        explained = (
            "p: the chance of so great a difference if the groups were alike. q allows for the number of themes."
        )
        about: list[Spans] = [[(note, "muted")] for note in (*groups.notes, explained)]
        if row.kind == "group":
            at = row.at
            wanted, title = wanted & (group_at == at), f"{theme.name} in {groups.names[at]}"
            size = f"{plural(int(groups.sizes[at]), 'document')}, {plural(int(groups.words[at]), 'word')}"
            commonest = sorted(
                ((word, int(counts[at])) for word, counts in one.words.items()), key=lambda pair: -pair[1]
            )
            about = [
                [(f"{one.rates[at]:,.1f} ({one.lows[at]:,.1f} to {one.highs[at]:,.1f}) in {size}", "muted")],
                _counted(commonest),
            ]
        elif row.kind == "word":
            numbers = [at for at, word in enumerate(theme.theme.words) if word.word == row.word]
            wanted, title = wanted & np.isin(theme.word_at, numbers), row.word
            about = [_counted(list(zip(groups.names, one.words[row.word].tolist(), strict=True)))]
        self.evidence.show(theme.scope.text, title, about, Hits(theme.starts[wanted], theme.stops[wanted]))

    def word_at_cursor(self) -> str:
        return self.cells.row.word if self.cells.row else ""

    def theme_at_cursor(self) -> Key | None:
        return self.cells.row.found.theme.key if self.cells.row and self.cells.row.found else self.analysis.shown

    @handles("export")
    async def press_export(self) -> None:
        by = self.analysis.decisions.groups or usual_grouping(self.analysis.scope)

        async def write(name: str, table: str, file: str) -> None:
            grouping = [Call("by", by)] if self.cells.rows else []
            await self.host.perform_all(None, [*grouping, Call(name, table + file)])

        async def ask(label: str) -> None:
            name, table, ending = EXPORTS[label]
            question = f"{label}. A name that ends in .xlsx gives a workbook." if name == "table" else f"{label}."
            await FileHandlers(self.app, self.host).ask_file("Export", question, ending, partial(write, name, table))

        options: list[tuple[Spans, str]] = [([(label, "")], label) for label in EXPORTS]
        await self.app.push_screen(Menu("Export", "What is to go out?", options, ask))


def _counted(pairs: list[tuple[str, int]]) -> Spans:
    return joined(([(name, ""), (f" {count:,}", "figure")] for name, count in pairs[:NAMED_WORDS] if count), "  ")
