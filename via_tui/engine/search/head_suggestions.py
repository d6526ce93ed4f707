"""Where a word that the thesaurus lacks probably belongs."""

import numpy as np

from via_tui.engine.base.arrays import Floats, Ints, flags
from via_tui.engine.evidence.profiles import content_terms, profiles_of
from via_tui.engine.matching.phrases import SHORTEST_PART
from via_tui.engine.matching.unmatched import LONGEST_STEM, SHORTEST_STEM, nearest_stem
from via_tui.engine.matching.vocabulary import Vocabulary, Word
from via_tui.engine.roots.labels import parts
from via_tui.engine.search.fit import Fit
from via_tui.engine.thesaurus import Head

REACH = 12
"""How many words to each side are a word's neighbours."""
ALIKE = 40
"""How many of the words with the most similar neighbours vote for their own heads."""
STEM, PART, GUESSED_PART = 1.2, 0.9, 0.45
"""The score of the best head of a word's stem, part or guessed part. The neighbours' best head scores 1."""
AGREEMENT = 0.8
"""The bonus for a head that both the word's parts and its neighbours point to."""


def likely_heads(fit: Fit, word: Word, most: int = 8) -> list[Head]:
    """The heads of a word's parts and of its neighbours, best first, without those that already list it."""
    vocabulary, thesaurus = fit.counts.vocabulary, fit.counts.vocabulary.thesaurus
    built, nearby = _by_pieces(fit, word), _scaled(_by_neighbours(fit, word) + _by_likeness(fit, word))
    scores = built + nearby + AGREEMENT * np.sqrt(built * nearby)
    scores[thesaurus.categories().of_entry[vocabulary.term_entries[word.term]]] = 0
    return [thesaurus.heads[at] for at in np.argsort(-scores, kind="stable")[:most].tolist() if scores[at] > 0]


def _by_pieces(fit: Fit, word: Word) -> Floats:
    vocabulary = fit.counts.vocabulary
    heads = vocabulary.thesaurus.categories()
    scores = np.zeros(len(heads))
    for term, weight in _pieces(vocabulary, word.name).items():
        entries, of_piece = vocabulary.term_entries[term], np.zeros(len(heads))
        of_piece[heads.of_entry[entries]] = fit.of_entries(heads)[entries] ** 2
        scores += weight * of_piece
    return scores


def _pieces(vocabulary: Vocabulary, name: str) -> dict[int, float]:
    """The terms that a word is built on, each with its weight. The more of the word a stem is, the more it says."""
    stem, known = nearest_stem(vocabulary, name), vocabulary.thesaurus.word_numbers
    cuts = range(SHORTEST_STEM, min(len(name) - SHORTEST_PART, LONGEST_STEM) + 1)
    halves = [half for at in cuts if name[:at] in known and name[at:] in known for half in (name[:at], name[at:])]
    weighted = [
        *((half, GUESSED_PART) for half in halves),
        *((part, PART) for part in parts(name) if part != name),
        (stem, STEM * min(len(stem) / len(name), 1) ** 2),
    ]
    terms: dict[int, float] = {}
    for piece, weight in weighted:
        if (found := vocabulary.find(piece)) and not found.is_function:
            terms[found.term] = max(weight, terms.get(found.term, 0))
    return terms


def _by_neighbours(fit: Fit, word: Word) -> Floats:
    """For each head, from 0 to 1, how much more the words near this one point to it than the whole text does."""
    counts = fit.counts
    (term_at, totals), (terms, heads, shares) = content_terms(counts), fit.shares()
    around: Ints = np.unique(counts.word_hits(word).starts[:, None] + np.arange(-REACH, REACH + 1))
    near = term_at[around[(around >= 0) & (around < len(term_at))]]
    near = near[(near >= 0) & (near != word.term)]
    met = np.bincount(near, minlength=len(totals))
    expected = totals * (len(near) / max(totals.sum(), 1))
    # The logarithm lets many different neighbours outweigh one frequent neighbour.
    surprise = np.log((met + 1) / (expected + 1)).clip(0)
    size = len(counts.vocabulary.thesaurus.heads)
    votes = np.bincount(heads, surprise[terms] * shares, size)
    usual = np.bincount(heads, np.sqrt(expected[terms]) * shares, size)
    return _scaled(votes / np.sqrt(usual + 1))


def _by_likeness(fit: Fit, word: Word) -> Floats:
    """For each head, from 0 to 1, how strongly it is a sense of words with similar neighbours."""
    vocabulary, profiles, (terms, heads, shares) = fit.counts.vocabulary, profiles_of(fit.counts), fit.shares()
    itself = flags(len(vocabulary), [word.term])
    likeness = np.where(itself, 0, profiles.likeness(profiles.profile(itself.astype(float))).clip(0))
    likeness[np.argsort(-likeness, kind="stable")[ALIKE:]] = 0
    votes = np.bincount(heads, likeness[terms] * shares, len(vocabulary.thesaurus.heads))
    return _scaled(votes.astype(float))


def _scaled(scores: Floats) -> Floats:
    return scores / (scores.max(initial=0) or 1)
