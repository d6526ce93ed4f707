"""The left column: root groups or categories, and the themes."""

from collections.abc import Hashable

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.messages import plural
from via_tui.engine.base.results import kept
from via_tui.engine.decisions import Key
from via_tui.engine.queries.browsing.passages import Counts, Word
from via_tui.engine.queries.browsing.roots import Category, Item, Keyness
from via_tui.engine.queries.browsing.themes import CountedTheme, nested
from via_tui.engine.queries.browsing.trees import ResolvedKey
from via_tui.tui.widgets.rows import RowList
from via_tui.tui.widgets.styled_text import Spans, spaced, sparkline


@kept(200)
def _spread(counts: Counts, word: Word, parts: int) -> str:
    return sparkline(counts.scope.spread(counts.word_hits(word).starts, parts))


class ItemList(RowList[Item]):
    counts: Counts
    key_terms: frozenset[int] = frozenset()
    keyness: Keyness | None = None
    """Shown in place of count and spread."""

    def name_of(self, row: Item) -> Hashable:
        return row.label

    def draw(self, row: Item, width: int) -> Spans:
        figure = (f" {row.total:,}", "figure")
        if isinstance(row.subject, Category):
            return spaced([(row.label, "")], [figure], width)
        is_key = row.subject.term in self.key_terms
        name = [("● ", "figure"), (row.label, "strong")] if is_key else [(f"  {row.label}", "")]
        if self.keyness:
            likelihood, ratio = (one[row.subject.term] for one in (self.keyness.log_likelihood, self.keyness.log_ratio))
            return spaced(name, [(f" {likelihood:,.0f}", "figure"), (f" {ratio:+5.1f}", "chart")], width)
        spread = _spread(self.counts, row.subject, max(5, min(width - 19, 12)))
        return spaced(name, [figure, (f" {spread}", "chart")], width)


class KeyList(RowList[ResolvedKey | CountedTheme]):
    """The plain keys, and then the other themes, each parent before those under it."""

    _analysis: Analysis
    _depths: dict[Key, int]

    def show_keys(self, analysis: Analysis, most_in_sight: int) -> None:
        themes = nested(analysis.listed_themes)
        self._analysis, self._depths = analysis, {theme.key: depth for depth, theme in themes}
        rows: list[ResolvedKey | CountedTheme] = [*analysis.keys, *(theme for _, theme in themes)]
        self.border_title = f"Themes · {len(rows):,}" if rows else "Themes"
        self.can_focus = bool(rows)
        self.styles.height = min(max(len(rows), 1), most_in_sight) + 2
        shown = analysis.current or analysis.current_theme
        self.show(rows, next((at for at, row in enumerate(rows) if row is shown), 0))

    def draw(self, row: ResolvedKey | CountedTheme, width: int) -> Spans:
        if isinstance(row, CountedTheme):
            words = plural(row.size, "word")
            return spaced([(" " * self._depths[row.key] + row.name, "strong")], [(f" {words}", "muted")], width)
        size = "no tree" if row.ruled_out else f"tree of {self._analysis.tree_of(row).size:,}"
        name = (f"{row.mark} {row.word.name}".strip(), "absent" if row.ruled_out else "strong")
        return spaced([name], [(f" {size}", "muted")], width)
