"""The three ways in which a word of the text can match the thesaurus, as the report of 1972 marks them."""

from collections.abc import Collection
from typing import Literal

from via_tui.engine.matching.vocabulary import Vocabulary

MatchKind = Literal["exact", "root", "both"]
MATCH_LABELS: dict[MatchKind, str] = {"exact": "exact", "root": "root", "both": "exact+root"}


def match_kind(vocabulary: Vocabulary, forms: Collection[int], entries: Collection[int]) -> MatchKind | None:
    """Whether these forms are spelled like these entries, only share their root, or are some of each."""
    if not forms or not entries:
        return None
    spellings = set(map(vocabulary.thesaurus.entry_words.item, entries))
    used = set(map(vocabulary.form_words.item, forms))
    return "exact" if used <= spellings else "root" if used.isdisjoint(spellings) else "both"
