"""Themes by groups, with the passages behind each figure."""

from contextlib import suppress
from functools import partial

from textual.app import ComposeResult

from via_tui.commands import comparing, session
from via_tui.commands.preferences import how_to, shortcut_for
from via_tui.engine.analysis import Analysis
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.messages import plural
from via_tui.engine.base.progress import Progress
from via_tui.engine.decisions import Key
from via_tui.engine.queries.browsing.coding import coded_themes, counted_spans
from via_tui.engine.queries.browsing.comparison import (
    ThemeComparison,
    as_drawn,
    comparison_notes,
    counted_uses,
    difference_text,
    in_groups,
    is_line,
    telling_words,
    trend_text,
    with_interval,
)
from via_tui.engine.queries.browsing.documents import usual_grouping
from via_tui.engine.queries.browsing.filters import in_group
from via_tui.engine.queries.browsing.passages import Hits
from via_tui.engine.session.transaction import Transaction
from via_tui.tui.compare.rows import BARS, Cells, Row
from via_tui.tui.counting_view import CountingView
from via_tui.tui.key_handlers.files import Export, FileHandlers, Writer, table_writer
from via_tui.tui.shortcuts import handles
from via_tui.tui.view import ViewHost
from via_tui.tui.widgets.evidence import EvidencePane
from via_tui.tui.widgets.styled_text import Spans, content, joined

NAMED_WORDS = 30


class Compare(CountingView):
    def __init__(self, host: ViewHost) -> None:
        super().__init__(host)
        self.evidence = EvidencePane()
        self.cells = Cells(self._open)
        self.cells.moved = self._follow

    def compose(self) -> ComposeResult:
        yield from (self.cells.add_class("pane"), self.evidence)

    def hints(self) -> dict[str, str]:
        making = {"themes from": "import themes", "key": "draft"}
        if self.analysis.shown:
            making = {"mode": f"count {self.next_count}"}
        others = {"choose": "read", "export": "export", "section": "scope", "undo": "undo", "list counts": "counts"}
        return {"by": "compare by…"} | making | others

    def prepare(self, analysis: Analysis, progress: Progress) -> None:
        progress("Comparing the groups", 0)
        with suppress(ViaError):  # `show` says why there are none.
            if as_drawn(analysis, self.count):
                comparison_notes(analysis, self.count)
            else:
                telling_words(analysis.counts, analysis.compared_design())

    def show(self) -> None:
        analysis, cells = self.analysis, self.cells
        try:
            groups, themes = analysis.compared_groups(), as_drawn(analysis, self.count)
        except ViaError as error:
            cells.empty, cells.border_title = (
                f"\n{error}\n\nTo choose the groups, {how_to('by')}.",
                "Compare",
            )
            cells.border_subtitle = ""
            cells.show([])
        else:
            if themes:
                cells.count = self.count
                cells.show_themes(groups, themes, comparison_notes(analysis, self.count))
            else:
                cells.show_telling(groups, telling_words(analysis.counts, analysis.compared_design()))
            cells.empty = "\nNo word tells these groups apart."
            cells.border_title = content(
                [(f"{'Themes' if themes else 'Words that tell groups apart,'} by {groups.by}", "")]
            )
            measure = "per 10,000 words" if self.count == "uses" else f"% of {self.count}"
            notes = f" · {plural(len(cells.notes), 'note')} at the end" if themes and cells.notes else ""
            cells.border_subtitle = content(
                [(f"{measure}, ━ 95% interval{notes}" if themes else measure, ""), *self.caution()]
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
        elif row.kind == "notes":
            self.evidence.clear(" ".join(self.cells.notes))
        elif row.telling:
            groups = self.cells.groups
            hits = in_groups(counts.word_hits(row.telling.word), groups, row.at)
            about = [[(f"No theme yet: {shortcut_for('key')} drafts one from this word.", "muted")]]
            self.evidence.show(counts.text, f"{row.word} in {groups.names[row.at]}", about, hits)
        elif row.found:
            self._show_uses(row, row.found)

    def _show_uses(self, row: Row, one: ThemeComparison) -> None:
        theme, groups = one.theme, self.cells.groups
        hits, title = in_groups(self._hits(one), groups), theme.name
        explained = (
            "p: the chance of so great a difference if the groups were alike. q allows for the number of themes."
        )
        unlisted = (difference_text if is_line(groups) else trend_text)(one, groups, self.count != "uses")
        said = [f"{unlisted}.", explained] if unlisted else [explained]
        about: list[Spans] = [[(note, "muted")] for note in said]
        if row.kind in BARS:
            at = row.at
            hits, title = in_groups(hits, groups, at), f"{theme.name} in {groups.names[at]}"
            commonest = sorted(
                ((word, int(counts[at])) for word, counts in one.words.items()), key=lambda pair: -pair[1]
            )
            about = [[(self._figure_in_words(one, at), "muted")], _counted(commonest)]
        elif row.kind == "word":
            hits, title = in_groups(counted_uses(theme, row.word), groups), row.word
            about = [_counted(list(zip(groups.names, one.words[row.word].tolist(), strict=True)))]
        self.evidence.show(theme.scope.text, title, about, hits, count=self.count)

    def _figure_in_words(self, one: ThemeComparison, group: int) -> str:
        groups, figures = self.cells.groups, (one.rates[group], one.lows[group], one.highs[group])
        if self.count == "uses":
            size = f"{plural(int(groups.sizes[group]), 'document')}, {plural(int(groups.words[group]), 'word')}"
            return f"{with_interval(*figures)} in {size}"
        raw = f"{with_interval(*figures, '%')} of {plural(int(one.totals[group]), self.count.removesuffix('s'))}"
        if one.corrected and (corrected := one.corrected[group]):
            return f"{raw}. Corrected by the check: {with_interval(*corrected, '%')}"
        return raw

    def _hits(self, one: ThemeComparison) -> Hits:
        if self.count == "uses":
            return one.theme.hits
        coded = next(theme for theme in coded_themes(self.analysis) if theme.counted.key == one.theme.key)
        return counted_spans(self.analysis, coded.is_coded, self.count)

    def word_at_cursor(self) -> str:
        return self.cells.row.word if self.cells.row else ""

    def theme_at_cursor(self) -> Key | None:
        return self.cells.row.found.theme.key if self.cells.row and self.cells.row.found else self.analysis.shown

    async def _open(self) -> None:
        """A bar opens its passages. Any other row opens the text at its first use."""
        if (row := self.cells.row) and row.found and row.kind in BARS:
            await self.host.open_passages(row.found.theme.key, in_group(self.cells.groups, row.at))
        else:
            await self.evidence.press_read()

    @handles("export")
    async def press_export(self) -> None:
        by = self.analysis.decisions.groups or usual_grouping(self.analysis.scope)

        def grouped(write: Writer, work: Transaction, file: str) -> str:
            if self.cells.rows:
                comparing.groups(work, by)
            return write(work, file)

        rates = "rates per 10,000 words" if self.count == "uses" else "shares"
        choices: list[tuple[str, Writer, str]] = [
            ("Documents by themes, as counts", table_writer("counts"), "-counts.csv"),
            (f"The same as {rates}", table_writer("rates"), "-rates.csv"),
            ("This comparison as a table", table_writer("comparison"), "-comparison.csv"),
            ("This comparison as a figure", comparing.figure, "-comparison.svg"),
            ("The report, with this comparison", session.export, "-themes.html"),
        ]
        exports = [Export(label, partial(grouped, write), ending, self.count) for label, write, ending in choices]
        await FileHandlers(self.app, self.host).choose_export(exports)


def _counted(pairs: list[tuple[str, int]]) -> Spans:
    return joined(([(name, ""), (f" {count:,}", "figure")] for name, count in pairs[:NAMED_WORDS] if count), "  ")
