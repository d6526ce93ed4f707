"""Words to add to a tree, because they have the same neighbours in the text as its words."""

from typing import NamedTuple

import numpy as np

from via_tui.engine.base.arrays import best_first
from via_tui.engine.evidence.profiles import profiles_of
from via_tui.engine.matching.vocabulary import Word
from via_tui.engine.search.nodes import Tree

KEY_WEIGHT = 0.6
"""The key's share in the profile of a tree. The other words share the rest."""


class Suggestion(NamedTuple):
    word: Word
    score: float
    because: list[str]
    """The neighbours that it shares with the tree's words, the strongest first."""


def suggestions(tree: Tree, most: int = 30) -> list[Suggestion]:
    """Content words of the scope with the same neighbours as the tree's words, and are neither in it nor pruned."""
    key = tree.root.term
    if key < 0:
        return []
    profiles, vocabulary = profiles_of(tree.counts), tree.counts.vocabulary
    weights = np.zeros(len(vocabulary))
    weights[key] = 1
    profile = profiles.profile(weights)
    if len(tree.terms):
        # Each word is weighted by its likeness to the key, so that words in a wrong sense count for little.
        weights[tree.terms] = profiles.likeness(profile)[tree.terms].clip(0) ** 2 + 1e-6
        weights[key] = 0
        profile = KEY_WEIGHT * profile + (1 - KEY_WEIGHT) * profiles.profile(weights)
    scores = profiles.likeness(profile)
    scores[[key, *tree.terms.tolist(), *tree.pruned_terms]] = 0
    return [
        Suggestion(vocabulary.word(term), float(scores[term]), profiles.shared(term, profile))
        for term in best_first(scores, most).tolist()
        if scores[term] > 0
    ]
