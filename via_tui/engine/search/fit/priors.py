"""What a thesaurus says of its words' senses before any text is read."""

import re
from collections.abc import Iterable
from itertools import groupby

import numpy as np

from via_tui.engine.base.arrays import Floats, Ints
from via_tui.engine.base.results import kept
from via_tui.engine.io.cache import Slot
from via_tui.engine.matching.vocabulary import Vocabulary
from via_tui.engine.roots.labels import WORTH_CACHING
from via_tui.engine.roots.lexicon import lexicon_of, lexicon_stamp
from via_tui.engine.search.fit.grammar import OTHER, PARTS
from via_tui.engine.search.fit.links import greatest, links_of
from via_tui.engine.thesaurus import Categories, Head, Thesaurus

WIDEST_FAMILY = 16


class Priors:
    """The signals that depend on the thesaurus alone, and so are shared by all scopes."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self.vocabulary, thesaurus = vocabulary, vocabulary.thesaurus
        self.heads, heads = thesaurus.categories(), thesaurus.heads
        self.links = links_of(vocabulary, self.heads)

        paragraphs = [paragraph for head in heads for paragraph in head.paragraphs]
        sizes = [sum(map(len, paragraph.groups)) for paragraph in paragraphs]
        self.parts: Ints = np.repeat(np.array([PARTS.get(one.part, OTHER) for one in paragraphs], np.int8), sizes)
        """The part of speech of each entry."""
        # A plain list is as likely to be in the order of the alphabet as of importance.
        is_ordered = np.repeat(np.array([bool(one.part) for one in paragraphs], bool), sizes)
        firsts = np.cumsum(self.heads.sizes) - self.heads.sizes
        self.lateness: Floats = np.log1p(np.arange(len(is_ordered)) - firsts[self.heads.of_entry]) * is_ordered
        """How far down its head each entry stands."""

        titled = ((word, at) for at, head in enumerate(heads) for word in re.findall(r"\w+", head.title))
        self.in_title = self._tally(titled) > 0
        numbers = self.heads.numbers
        referred = ((word, numbers[id_]) for head in heads for word, id_ in head.references if id_ in numbers)
        self.referrals = self._tally(referred)
        """For each link, how many other heads send the reader to this one for the word."""

        language, slot = vocabulary.text.language, Slot()
        if len(thesaurus.words) > WORTH_CACHING:
            slot = Slot(f"commonness-{language.code}", thesaurus.stamp + lexicon_stamp())
        zipf = slot.keep(lambda: np.array(list(map(lexicon_of(language).commonness, thesaurus.words)), np.float64))
        self.normal_rates: Floats = 10 ** (greatest(vocabulary.word_terms, zipf, len(vocabulary)) - 9)
        """Each term's share of normal usage."""

    def _tally(self, pairs: Iterable[tuple[str, int]]) -> Ints:
        """For each link, how often it is among these pairs of a word and a head's number."""
        numbers = self.vocabulary.thesaurus.word_numbers
        known = [(numbers[word.lower()], head) for word, head in pairs if word.lower() in numbers]
        words, heads = np.array(known, dtype=np.int64).reshape(-1, 2).T
        found = self.links.find(self.vocabulary.word_terms[words], heads)
        return np.bincount(found[found >= 0], minlength=len(self.links))


@kept()
def families_of(thesaurus: Thesaurus) -> Categories | None:
    """The runs of heads under one heading of the hierarchy, if there is one. Long runs are cut evenly."""
    if not any(head.above for head in thesaurus.heads):
        return None
    firsts, at, heads = list[int](), 0, thesaurus.categories()
    for _, run in groupby(thesaurus.heads, _heading):
        size = len(list(run))
        pieces = -(-size // WIDEST_FAMILY)
        firsts += [at + size * piece // pieces for piece in range(pieces)]
        at += size
    ids = [heads.ids[first] for first in firsts]
    return Categories("head", ids, np.array(firsts), np.add.reduceat(heads.sizes, firsts))


def _heading(head: Head) -> tuple[str, ...]:
    return tuple(head.above) or (head.id,)
