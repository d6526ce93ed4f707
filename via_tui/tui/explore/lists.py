"""The left column: root groups or categories, and the themes."""

from collections.abc import Hashable
from typing import NamedTuple

import numpy as np

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.messages import plural
from via_tui.engine.base.results import kept
from via_tui.engine.evidence.keyness import Keyness
from via_tui.engine.matching.counts import Counts
from via_tui.engine.matching.unmatched import unmatched
from via_tui.engine.matching.vocabulary import Word
from via_tui.engine.queries.text import sorted_roots
from via_tui.engine.roots.listing import list_roots
from via_tui.engine.search.key_selection import ResolvedKey
from via_tui.engine.themes.counted import CountedTheme
from via_tui.engine.thesaurus import Categories
from via_tui.tui.widgets.rows import RowList
from via_tui.tui.widgets.styled_text import Spans, spaced, sparkline


class Category(NamedTuple):
    categories: Categories
    number: int

    @property
    def id(self) -> str:
        return self.categories.ids[self.number]


class Item(NamedTuple):
    subject: Word | Category
    label: str
    total: int
    spellings: str
    """What the filter looks in, each word between spaces."""


@kept(4)
def root_items(
    counts: Counts, function_words: bool, only_unmatched: bool, by_alphabet: bool, by_keyness: Keyness | None
) -> list[Item]:
    roots = sorted_roots(list_roots(counts.vocabulary.groups, counts.scope, function_words), by_alphabet, by_keyness)
    return [
        Item(word, word.name, root.count, f" {word.name} {' '.join(root.forms)} ")
        for root in (unmatched(counts.vocabulary, roots) if only_unmatched else roots)
        for word in [Word(root.group, root.root, root.has_function_word, any_spelling=True)]
    ]


@kept(4)
def category_items(counts: Counts, categories: Categories, by_alphabet: bool) -> list[Item]:
    totals, thesaurus = counts.category_totals(categories), counts.vocabulary.thesaurus
    numbers = np.argsort(-totals, kind="stable")[: np.count_nonzero(totals)].tolist()
    if by_alphabet:
        numbers.sort(key=lambda number: thesaurus.head_of(categories, number).title.lower())
    labels = {number: thesaurus.label(categories, number) for number in numbers}
    return [Item(Category(categories, at), text, int(totals[at]), f" {text.lower()} ") for at, text in labels.items()]


def filtered(items: list[Item], letters: str) -> list[Item]:
    """Whole words first, then words that begin so, then the rest."""
    if not letters:
        return items
    matches = [item for item in items if letters in item.spellings]
    whole, beginning = f" {letters} ", f" {letters}"
    return sorted(matches, key=lambda item: (whole not in item.spellings, beginning not in item.spellings))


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
    """The plain keys, and then the drafted themes."""

    _analysis: Analysis

    def show_keys(self, analysis: Analysis, most_in_sight: int) -> None:
        self._analysis = analysis
        rows: list[ResolvedKey | CountedTheme] = [*analysis.keys, *analysis.listed_themes]
        self.border_title = f"Themes · {len(rows):,}" if rows else "Themes"
        self.can_focus = bool(rows)
        self.styles.height = min(max(len(rows), 1), most_in_sight) + 2
        shown = analysis.current or analysis.current_theme
        self.show(rows, next((at for at, row in enumerate(rows) if row is shown), 0))

    def draw(self, row: ResolvedKey | CountedTheme, width: int) -> Spans:
        if isinstance(row, CountedTheme):
            words = plural(sum(word.count > 0 for word in row.words), "word")
            return spaced([(row.name, "strong")], [(f" {words}", "muted")], width)
        size = "no tree" if row.ruled_out else f"tree of {self._analysis.tree_of(row).size:,}"
        name = (f"{row.mark} {row.word.name}".strip(), "absent" if row.ruled_out else "strong")
        return spaced([name], [(f" {size}", "muted")], width)
