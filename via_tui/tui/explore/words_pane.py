"""The list of root groups or categories, with its filter."""

from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import BindingType
from textual.containers import Vertical
from textual.widgets import Input

from via_tui.engine.analysis import Analysis
from via_tui.engine.text import as_form
from via_tui.tui.dialogs.base import caught_up
from via_tui.tui.explore.lists import Item, ItemList, category_items, filtered, root_items
from via_tui.tui.widgets.rows import at_once

ORDERS = ("count", "alphabet")


class Filter(Input):
    BINDINGS: ClassVar[list[BindingType]] = [at_once("enter,down,tab", "leave")]

    async def action_leave(self) -> None:
        await caught_up(self)
        pane = self.query_ancestor(WordsPane)
        await pane.on_input_changed()
        self.screen.set_focus(pane.items)


class WordsPane(Vertical):
    BINDINGS: ClassVar[list[BindingType]] = [at_once("escape", "clear", "Clear the filter")]

    def __init__(self) -> None:
        super().__init__()
        self.filter = Filter(placeholder="/ filter", compact=True)
        self.filter.cursor_blink = False
        self.items = ItemList(id="items")
        self.lists_categories = self.function_words = self.only_unmatched = False
        self.order = ORDERS[0]
        self._unsorted: list[Item] = []
        self._all: list[Item] = []
        self._letters = ""

    def compose(self) -> ComposeResult:
        yield self.filter
        yield self.items

    def listing(self, analysis: Analysis) -> list[Item]:
        if not self.lists_categories:
            return root_items(analysis.counts, self.function_words, self.only_unmatched)
        choices = analysis.current.choices if analysis.current else analysis.decisions.common
        return category_items(analysis.counts, analysis.thesaurus.categories(choices.grain or "head"))

    def show(self, analysis: Analysis) -> None:
        self.items.counts = analysis.counts
        self.items.key_terms = frozenset(start.word.term for start in analysis.starts)
        self.items.refresh()
        if (listing := self.listing(analysis)) is not self._unsorted or not listing:
            self._unsorted = listing
            self._arrange()
            self.items.show_again(filtered(self._all, self._letters), lambda item: item.label)

    async def sort(self) -> None:
        self.order = ORDERS[(ORDERS.index(self.order) + 1) % len(ORDERS)]
        self._arrange()
        await self._filter()

    def _arrange(self) -> None:
        by_alphabet = self.order == "alphabet"
        self._all = sorted(self._unsorted, key=_title) if by_alphabet else self._unsorted
        self.border_title = (
            "Categories" if self.lists_categories else "Not in the thesaurus" if self.only_unmatched else "Root groups"
        )
        self.border_subtitle = f"{len(self._all):,} by {self.order}"
        self.items.empty = "Nothing here. Esc clears the filter, and w makes any word a key."

    async def on_input_changed(self) -> None:
        if as_form(self.filter.value) != self._letters:
            self._letters = as_form(self.filter.value)
            await self._filter()

    async def _filter(self) -> None:
        self.items.show(filtered(self._all, self._letters))
        if self.items.row:
            await self.items.moved(self.items.row)

    async def action_clear(self) -> None:
        await caught_up(self.filter)
        self.filter.value = self._letters = ""
        self.items.show_again(self._all, lambda item: item.label)
        self.screen.set_focus(self.items)


def _title(item: Item) -> str:
    """A word, or a category's title without its number."""
    return item.label.lower().partition(" ")[2] or item.label if item.label[0].isdigit() else item.label.lower()
