"""The list of root groups or categories, with its filter."""

from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import BindingType
from textual.containers import Vertical

from via_tui.commands.preferences import how_to, shortcut_for
from via_tui.engine.analysis import Analysis
from via_tui.engine.queries.browsing.roots import Item, category_items, filtered, root_items
from via_tui.tui.explore.lists import ItemList
from via_tui.tui.no_thesaurus import advice
from via_tui.tui.widgets.field import Field
from via_tui.tui.widgets.rows import after, priority_binding

ORDERS = ("count", "alphabet", "keyness")


def _is_word_list(analysis: Analysis) -> bool:
    """Whoever opens a text with another tool's dictionary has come for its categories."""
    return analysis.thesaurus.by_spelling


def _categories(analysis: Analysis, by_alphabet: bool) -> list[Item]:
    return category_items(analysis.counts, analysis.thesaurus.categories(analysis.choices.settings.grain), by_alphabet)


class Filter(Field):
    BINDINGS: ClassVar[list[BindingType]] = [priority_binding("enter,down,tab", "leave")]

    async def watch_value(self) -> None:
        """Filter before the letter is drawn, so that both come in one frame."""
        if self.is_mounted:
            await self.query_ancestor(WordsPane).on_input_changed()

    async def action_leave(self) -> None:
        pane = self.query_ancestor(WordsPane)
        await pane.on_input_changed()
        self.screen.set_focus(pane.items)


class WordsPane(Vertical):
    BINDINGS: ClassVar[list[BindingType]] = [priority_binding("escape", "clear", "Clear the filter")]

    def __init__(self, analysis: Analysis) -> None:
        super().__init__()
        self.filter = Filter(placeholder=f"{shortcut_for('filter')} filter")
        self.items = ItemList(id="items")
        self.lists_categories = _is_word_list(analysis)
        self.function_words = self.only_unmatched = False
        self.order = ORDERS[0]
        self._all: list[Item] = []
        self._letters = ""

    def compose(self) -> ComposeResult:
        yield self.filter
        yield self.items

    @staticmethod
    def first_listing(analysis: Analysis) -> list[Item]:
        if _is_word_list(analysis):
            analysis.fit.of_entries(analysis.thesaurus.categories())
            return _categories(analysis, by_alphabet=False)
        return root_items(analysis.counts, False, False, False, None)

    def listing(self, analysis: Analysis) -> list[Item]:
        if self.lists_categories:
            return _categories(analysis, self.order == "alphabet")
        keyness = analysis.keyness if self.order == "keyness" else None
        return root_items(analysis.counts, self.function_words, self.only_unmatched, self.order == "alphabet", keyness)

    def show(self, analysis: Analysis) -> None:
        drafted = analysis.vocabulary.terms(frozenset(key for theme in analysis.decisions.themes for key in theme.keys))
        listing, key_terms = self.listing(analysis), frozenset([*drafted, *(one.word.term for one in analysis.keys)])
        self.items.empty = (advice(analysis) if self.lists_categories else "") or (
            f"Nothing here. Esc clears the filter. To draft a theme from any word, {how_to('ask key')}."
        )
        if listing is self._all and self.items.rows and key_terms == self.items.key_terms:
            return
        self._all, self.items.counts, self.items.key_terms = listing, analysis.counts, key_terms
        self.items.keyness = analysis.keyness if self.order == "keyness" else None
        self.items.show_again(filtered(listing, self._letters), lambda item: item.label)
        words = "Unmatched" if self.only_unmatched else "Root groups"
        self.border_title = f"{'Categories' if self.lists_categories else words} · {len(listing):,}"
        columns = "uses" if self.lists_categories else "uses, and where"
        self.border_subtitle = "keyness, log ratio" if self.items.keyness else columns

    def sort(self) -> None:
        self.order = after(self.order, ORDERS[:2] if self.lists_categories else ORDERS)
        self.items.show([])

    async def on_input_changed(self) -> None:
        if self.filter.value.strip() != self._letters:
            self._letters = self.filter.value.strip()
            await self._filter()

    async def _filter(self) -> None:
        self.items.show(filtered(self._all, self._letters))
        if self.items.row:
            await self.items.moved(self.items.row)

    async def action_clear(self) -> None:
        self.filter.value = self._letters = ""
        self.items.show_again(self._all, lambda item: item.label)
        self.screen.set_focus(self.items)
