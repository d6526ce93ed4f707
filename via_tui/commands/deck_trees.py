"""The trees of a request deck, card by card. A session holds one tree for a word, but a deck may ask for several."""

from collections.abc import Hashable
from copy import copy
from typing import NamedTuple

from msgspec.structs import replace

from via_tui.commands.deck import Deck
from via_tui.commands.running import perform
from via_tui.engine.analysis import Analysis
from via_tui.engine.base.errors import ViaError
from via_tui.engine.search.nodes import Tree
from via_tui.engine.session.transaction import Transaction


class DeckTrees(NamedTuple):
    trees: list[Tree]
    numbers: list[int | None]
    """The ANALYSIS number of each tree, or None where a session or an option asked for it."""
    notes: list[str]


def deck_trees(before: Transaction, deck: Deck, after: Analysis) -> DeckTrees:
    """`before` and `after` are the work without the deck and with it. A repeated search stands under its first card."""
    found: dict[Hashable, tuple[int, Tree]] = {}
    notes = after.notes()
    for line, card in deck.cards.items():
        if line == deck.first_line:
            continue
        alone = copy(before)
        alone.decide(replace(alone.decisions, keys=(), themes=(), current=None))
        try:
            for call in [*deck.cards[deck.first_line].calls, *card.calls]:
                perform(alone, *call)
        except ViaError:  # Running the whole deck has named this card's fault.
            continue
        notes += alone.analysis.notes()
        for tree in alone.analysis.microthesaurus():
            key = tree.root.term, tree.root.count  # A function word that is named counts with its root group.
            found.setdefault((key, tree.mode, tree.depth, tree.grain), (card.number, tree))
    trees = [tree for _, tree in found.values()]
    asked = {tree.root.term for tree in trees}
    others = [tree for tree in after.microthesaurus() if tree.theme_name or tree.root.term not in asked]
    numbers = [*(None for _ in others), *(number for number, _ in found.values())]
    if len(asked) < len(trees):
        notes.append("A word that several cards ask for has a tree under each, but a session keeps only one.")
    if not notes and not numbers:
        notes.append("There are no keys.")
    return DeckTrees([*others, *trees], numbers, list(dict.fromkeys(notes)))
