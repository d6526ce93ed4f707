"""The lists of root groups and of categories, with their counts."""

from typing import NamedTuple

import numpy as np

from via_tui.engine.base.results import kept
from via_tui.engine.evidence.keyness import Keyness
from via_tui.engine.matching.counts import Counts
from via_tui.engine.matching.unmatched import unmatched
from via_tui.engine.matching.vocabulary import Word
from via_tui.engine.queries.text import sorted_roots
from via_tui.engine.roots.listing import list_roots
from via_tui.engine.roots.methods import METHODS
from via_tui.engine.text import as_form
from via_tui.engine.thesaurus import Categories

__all__ = ["METHODS", "Category", "Item", "Keyness", "category_items", "filtered", "root_items"]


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


def filtered(items: list[Item], typed: str) -> list[Item]:
    """Whole words first, then words that begin so, then the rest."""
    if not (letters := as_form(typed)):
        return items
    matches = [item for item in items if letters in item.spellings]
    whole, beginning = f" {letters} ", f" {letters}"
    return sorted(matches, key=lambda item: (whole not in item.spellings, beginning not in item.spellings))
