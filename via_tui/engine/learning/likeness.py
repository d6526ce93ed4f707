"""How like a description, or like one another, passages are."""

import math

import numpy as np

from via_tui.engine.base.arrays import Floats, Ints, unit
from via_tui.engine.language import Language
from via_tui.engine.learning.space import PassageSpace
from via_tui.engine.learning.sparse import Sparse
from via_tui.engine.learning.terms import forms_in
from via_tui.engine.text.known_words import commonness

SOFTNESS = 0.05
"""A search judges a passage almost by its best sentence alone."""
RARE = 3
"""The Zipf frequency below which all words weigh the same."""
BY_TERMS = 0.05
"""The share of a score that shared words make, where there is a model."""


def about(space: PassageSpace, description: str) -> Floats:
    """For each passage, how near it comes to a description, from -1 to 1."""
    direction = direction_of(space, description)
    return _scores(space, space.own.along(direction) + space.centre @ direction, space.terms.of([description]))


def direction_of(space: PassageSpace, description: str) -> Floats:
    direction: Floats = space.vectors([description])[0]
    if space.encoder and (words := forms_in(description)):
        return unit(direction + space.direction(words, _rarities(words, space.passages.text.language)))
    return direction


def _rarities(words: list[str], language: Language) -> Floats:
    """A weight for each word, so that “feeling lonely” is about being lonely, and not about any feeling."""
    from wordfreq import zipf_frequency

    zipfs = [zipf_frequency(word, "en") for word in words]
    if not language.is_english:  # The description may be in English, or in the text's language.
        zipfs = [max(zipf, commonness(word, language)) for word, zipf in zip(words, zipfs, strict=True)]
    return np.array([math.exp(-2 * max(zipf, RARE)) for zipf in zipfs])


def like(space: PassageSpace, passage: int) -> Floats:
    """For each passage, how like this one it is."""
    own, one, shift = space.own, np.array([passage]), _shift(space)
    [direction], squares = meanings(space, one), np.einsum("ij,ij->i", own.vectors, own.vectors)
    lengths = np.sqrt((squares + 2 * own.along(shift) + shift @ shift).clip(1e-9))
    return _scores(space, (own.along(direction) + shift @ direction) / lengths, own.terms.take(one))


def _shift(space: PassageSpace) -> Floats:
    """How much of their mean the vectors get back. In a short text the mean is itself a subject, and must count."""
    return (1 - space.spread.belief) * space.centre


def _scores(space: PassageSpace, of_sentences: Floats, terms: Sparse) -> Floats:
    own = space.own
    by_terms = own.terms.times(terms.summed(np.ones(1)))
    if not space.encoder:
        return by_terms
    return (1 - BY_TERMS) * own.total(own.attention(of_sentences, SOFTNESS) * of_sentences) + BY_TERMS * by_terms


def meanings(space: PassageSpace, passages: Ints) -> Floats:
    """A vector of length 1 for each of these passages, in which all its sentences have a like share."""
    means = space.own.pooled(passages, 1 / space.own.sizes[space.own.passage_of].astype(np.float32))
    return unit(means + _shift(space))


def most_like(space: PassageSpace, passages: Ints, others: Ints) -> Ints:
    """For each of the passages, that of the others which is most like it."""
    if space.encoder:
        of_others = meanings(space, others).T
        parts = np.array_split(passages, len(passages) // 1000 + 1)
        best: Ints = np.concatenate([(meanings(space, part) @ of_others).argmax(axis=1) for part in parts])
        return others[best]
    terms, of_rows = space.own.terms, space.own.terms.take(others)
    likenesses = (of_rows.times(terms.take(one).summed(np.ones(1))) for one in passages[:, None])
    return others[[likeness.argmax() for likeness in likenesses]]
