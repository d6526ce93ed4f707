"""How like a description, or like one another, passages are."""

import numpy as np

from via_tui.engine.base.arrays import Floats, Ints, unit
from via_tui.engine.learning.space import PassageSpace
from via_tui.engine.learning.sparse import Sparse

SOFTNESS = 0.05
"""A search judges a passage almost by its best sentence alone."""
BY_TERMS = 0.15
"""The share of a score that shared words make, where there is a model."""


def about(space: PassageSpace, description: str) -> Floats:
    """For each passage, how near it comes to a description, from -1 to 1."""
    [vector] = space.vectors([description])
    direction = unit(vector + space.direction([description]))
    return _scores(space, space.own.along(direction) + space.centre @ direction, space.terms.of([description]))


def like(space: PassageSpace, passage: int) -> Floats:
    """For each passage, how like this one it is."""
    own, one = space.own, np.array([passage])
    lengths = np.sqrt(np.einsum("ij,ij->i", own.vectors, own.vectors)) + 1e-9
    return _scores(space, own.along(meanings(space, one)[0]) / lengths, own.terms.take(one))


def _scores(space: PassageSpace, of_sentences: Floats, terms: Sparse) -> Floats:
    own = space.own
    by_terms = own.terms.times(terms.summed(np.ones(1)))
    if not space.encoder:
        return by_terms
    return (1 - BY_TERMS) * own.total(own.attention(of_sentences, SOFTNESS) * of_sentences) + BY_TERMS * by_terms


def meanings(space: PassageSpace, passages: Ints) -> Floats:
    """A vector of length 1 for each of these passages, in which all its sentences have a like share."""
    return unit(space.own.pooled(passages, np.ones(len(space.own.vectors), np.float32)))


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
