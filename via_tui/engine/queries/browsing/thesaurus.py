"""The thesaurus beside the text: its outline, the wording of a category, and its ranked heads."""

from typing import NamedTuple

import numpy as np

from via_tui.engine.heads import RankedHead, TooShort, levels, ranked_heads
from via_tui.engine.matching.counts import Counts, Hits
from via_tui.engine.matching.thesaurus_outline import Unit
from via_tui.engine.matching.vocabulary import Word
from via_tui.engine.search.fit import Fit
from via_tui.engine.search.head_suggestions import likely_heads
from via_tui.engine.thesaurus import GRAINS, Categories, Head
from via_tui.engine.thesaurus.installed import installed_thesaurus, lacking_note

__all__ = [
    "GRAINS",
    "Categories",
    "Fit",
    "Head",
    "Place",
    "RankedHead",
    "TooShort",
    "Unit",
    "WordedEntry",
    "WordedParagraph",
    "carried_by",
    "installed_thesaurus",
    "lacking_note",
    "levels",
    "likely_heads",
    "places_of",
    "ranked_heads",
    "wording",
]

MOST_WORDING = 600
"""Entries of one category that are given. Only a generated thesaurus has more."""


class WordedEntry(NamedTuple):
    spelling: str
    is_parent: bool
    in_text: bool
    begins_group: bool


class WordedParagraph(NamedTuple):
    part: str
    """Its part of speech, if it has one."""
    entries: list[WordedEntry]


def wording(counts: Counts, categories: Categories, number: int, parent: int) -> list[WordedParagraph]:
    """A category's paragraphs. Those that hold the term `parent` come first."""
    vocabulary, thesaurus = counts.vocabulary, counts.vocabulary.thesaurus
    paragraphs, groups = thesaurus.categories("paragraph"), thesaurus.categories("group")
    span, head = categories.entries(number), thesaurus.head_of(categories, number)
    found: dict[int, WordedParagraph] = {}
    for entry in range(span.start, min(span.stop, span.start + MOST_WORDING)):
        paragraph, term = int(paragraphs.of_entry[entry]), int(vocabulary.entry_terms[entry])
        if paragraph not in found:
            part = paragraphs.ids[paragraph].removeprefix(head.id).removeprefix(".").partition(".")[0]
            found[paragraph] = WordedParagraph("" if part == "X" else part, [])
        begins_group = bool(groups.of_entry[entry] != groups.of_entry[entry - 1])
        worded = WordedEntry(thesaurus.spellings[entry], term == parent, bool(counts.in_text[term]), begins_group)
        found[paragraph].entries.append(worded)
    return sorted(found.values(), key=lambda one: not any(entry.is_parent for entry in one.entries))


class Place(NamedTuple):
    entry: int
    label: str
    """That of its group."""
    beside: list[str]
    """Its own spelling, and then the rest of its group."""


def places_of(counts: Counts, spelling: str) -> list[Place]:
    """Where the thesaurus has a word. Entries that are spelled just so come before the rest of its root group."""
    vocabulary, thesaurus = counts.vocabulary, counts.vocabulary.thesaurus
    word, groups, places = vocabulary.find(spelling), thesaurus.categories("group"), []
    for entry in vocabulary.term_entries.listed(word.term) if word else []:
        group = int(groups.of_entry[entry])
        beside = dict.fromkeys([thesaurus.spellings[entry], *thesaurus.spellings[groups.entries(group)]])
        places.append(Place(entry, thesaurus.label(groups, group), list(beside)))
    return sorted(places, key=lambda place: place.beside[0].lower() != spelling.lower())


def carried_by(counts: Counts, words: list[Word]) -> Hits:
    return counts.hits(np.array([word.term for word in words], dtype=np.int32))
