"""The text's words that the thesaurus has no relations for."""

from via_tui.engine.matching.vocabulary import Vocabulary
from via_tui.engine.roots.labels import parts
from via_tui.engine.roots.listing import Root

SHORTEST_STEM = 4
LONGEST_STEM = 30


def unmatched(vocabulary: Vocabulary, roots: list[Root]) -> list[Root]:
    return [root for root in roots if not vocabulary.term_entries.sizes[root.group]]


def coverage(vocabulary: Vocabulary, roots: list[Root]) -> float:
    """The share of these words' occurrences that the thesaurus knows."""
    lacking = sum(root.count for root in unmatched(vocabulary, roots))
    return 1 - lacking / max(sum(root.count for root in roots), 1)


def nearest_stem(vocabulary: Vocabulary, word: str) -> str:
    """The longest thesaurus word that this one is built on: a part of a compound, a base, or its beginning."""
    known = vocabulary.thesaurus.word_numbers
    split = vocabulary.groups.labeller.prefixes.split(word)
    for piece in filter(None, [split and split.base, *reversed(parts(word))]):
        found = vocabulary.find(piece)
        if found and not found.is_function and vocabulary.term_entries.sizes[found.term]:
            return found.name
    beginnings = (word[:length] for length in range(min(len(word) - 1, LONGEST_STEM), SHORTEST_STEM - 1, -1))
    return next((stem + end for stem in beginnings for end in ("", "e", "y") if stem + end in known), "")
