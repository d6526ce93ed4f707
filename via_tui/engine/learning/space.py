"""Passages as vectors: those of their sentences, and those of their terms."""

from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import cached_property
from typing import NamedTuple

import numpy as np

from via_tui.engine.base.arrays import Flags, Floats, Ints, flags, ranges, unit
from via_tui.engine.base.progress import Progress, quietly
from via_tui.engine.encoder.model import THREADS
from via_tui.engine.encoder.sentences import Encoder
from via_tui.engine.learning.sparse import Sparse
from via_tui.engine.learning.spread import Spread
from via_tui.engine.learning.terms import terms_of
from via_tui.engine.text.passages import Passages

NEIGHBOURS, FADING = 6, 0.7
"""How many passages on each side are a passage's context, and how much less each counts than the one before."""
BLOCK = 16_384
"""Rows that one thread takes at a time. The size is fixed, since it may sway a result's last digits."""
ORDINARY_WORDS = (
    "thing people time place work problem water family money idea house system story body music country school game"
    " food animal"
)
"""All short phrases have something in common, which draws them to short passages. The mean of these stands for it."""


class Encoded:
    """Some passages. `vectors` has a row for each sentence, and no columns where there is no model."""

    def __init__(self, vectors: Floats, firsts: Ints, terms: Sparse, documents: Ints) -> None:
        """`firsts` has each passage's first sentence, and `documents` is the same for passages that are neighbours."""
        self.vectors, self.firsts, self.terms, self._documents = vectors, firsts, terms, documents
        self.sizes: Ints = np.diff(firsts, append=len(vectors))
        self.passage_of: Ints = np.repeat(np.arange(len(firsts)), self.sizes)

    def __len__(self) -> int:
        return len(self.firsts)

    def along(self, direction: Floats) -> Floats:
        """How far each sentence lies in a direction. It is most of the wait after an answer, so threads share it."""
        direction = direction.astype(np.float32)
        blocks = np.split(self.vectors, range(BLOCK, len(self.vectors), BLOCK))
        with ThreadPoolExecutor(min(len(blocks), THREADS)) as threads:
            return np.concatenate(list(threads.map(lambda block: block @ direction, blocks)))

    def total(self, of_sentences: Floats) -> Floats:
        """The sum for each passage."""
        return np.bincount(self.passage_of, of_sentences, len(self)).astype(float, copy=False)

    def highest(self, of_sentences: Floats) -> Floats:
        highest: Floats = np.maximum.reduceat(of_sentences, self.firsts)
        return highest

    def attention(self, scores: Floats, softness: float) -> Floats:
        """Each sentence's share in its passage. The best ones get most, so that a long passage drowns no remark."""
        weights = np.exp((scores - self.highest(scores)[self.passage_of]) / softness)
        shares: Floats = (weights / self.total(weights)[self.passage_of]).astype(np.float32)
        return shares

    def pooled(self, passages: Ints, attention: Floats) -> Floats:
        """A vector for each of these passages."""
        sizes = self.sizes[passages]
        sentences = ranges(self.firsts[passages], sizes)
        weighted = self.vectors[sentences] * attention[sentences, None]
        pooled: Floats = np.add.reduceat(weighted, np.cumsum(sizes) - sizes)
        return pooled

    @cached_property
    def _links(self) -> list[tuple[int, Floats]]:
        """For each step forward or back, the weight for each passage of the neighbour there. They sum to 1 or 0."""
        links, places = [], np.arange(len(self))
        for step in (sign * distance for distance in range(1, NEIGHBOURS + 1) for sign in (-1, 1)):
            is_inside = (places + step >= 0) & (places + step < len(self))
            if (is_linked := is_inside & (np.roll(self._documents, -step) == self._documents)).any():
                links.append((step, np.where(is_linked, FADING ** abs(step), 0)))
        totals = np.maximum(sum((weights for _, weights in links), np.zeros(len(self))), 1e-9)
        return [(step, (weights / totals).astype(np.float32)) for step, weights in links]

    @cached_property
    def has_neighbours(self) -> Floats:
        """1 or 0 for each passage."""
        return self.around(np.ones(len(self))).round()

    def around(self, values: Floats) -> Floats:
        """For each passage, the mean value of its neighbours, or 0 if it has none."""
        return sum((weights * np.roll(values, -step) for step, weights in self._links), np.zeros(len(self)))

    def neighbours(self, passages: Ints) -> Iterator[tuple[Ints, Floats]]:
        """For each step, the neighbour of each of these passages and its weight."""
        for step, weights in self._links:
            yield (passages + step) % len(self), weights[passages]


class PartlyRead(NamedTuple):
    """How far the model has come with a text."""

    is_read: Flags
    """For each passage."""
    sample: Ints
    """Passages that were read in a random order. The others were picked as likely, and would skew any average."""


class PassageSpace:
    """The passages of one text. Vectors are measured from their mean, so that what all share counts for nothing."""

    def __init__(
        self, passages: Passages, encoder: Encoder | None, progress: Progress = quietly, part: PartlyRead | None = None
    ) -> None:
        """With a `part`, the passages that are not read yet have vectors of zeros."""
        self.passages, self.encoder, self.terms, self.part = passages, encoder, terms_of(passages), part
        self.is_read: Flags = part.is_read if part else np.full(len(passages), bool(encoder))
        self.sample: Ints | slice = part.sample if part else slice(None)
        """The passages that stand for all."""
        sentences = np.arange(len(passages.sentence_starts))
        self._sampled: Flags | slice = slice(None)
        if encoder and part:
            owners = passages.at(passages.sentence_starts)
            self._sampled, read = flags(len(passages), part.sample)[owners], sentences[part.is_read[owners]]
            of_read = encoder.of_text(read, progress)
            vectors = np.zeros((len(sentences), of_read.shape[1]), np.float32)
            vectors[read] = of_read
        elif encoder:
            vectors = encoder.of_text(sentences, progress)
        else:
            vectors = np.zeros((len(sentences), 0), np.float32)
        self.centre: Floats = vectors[self._sampled].mean(axis=0, dtype=float).astype(np.float32)
        vectors -= self.centre
        self.own = Encoded(vectors, passages.first_sentences, self.terms.of_passages, passages.sections)
        vectors[~self.is_read[self.own.passage_of]] = 0

    @cached_property
    def spread(self) -> Spread:
        if self.part or not self.encoder:
            return Spread(self.own.vectors[self._sampled])
        slot = self.passages.text.slot.under("spread", self.passages.unit, self.centre.tolist())
        return Spread(self.own.vectors, slot)

    def vectors(self, phrases: Sequence[str], progress: Progress = quietly) -> Floats:
        """The model's own vectors, of length 1."""
        if not (self.encoder and phrases):
            return np.zeros((len(phrases), len(self.centre)), np.float32)
        return self.encoder.of_phrases(phrases, progress)

    def direction(self, phrases: Sequence[str], weights: Floats | None = None) -> Floats:
        """What these keys or descriptions say, apart from being short phrases."""
        if not (phrases and self.encoder):
            return np.zeros_like(self.centre)
        ordinary = ORDINARY_WORDS.split()
        vectors = self.vectors([*ordinary, *phrases])
        return unit(np.average(vectors[len(ordinary) :], 0, weights) - vectors[: len(ordinary)].mean(axis=0))

    def of_others(self, passages: Sequence[Sequence[str]], progress: Progress = quietly) -> Encoded:
        """Passages of another text, each given as its sentences."""
        vectors = self.vectors([sentence for passage in passages for sentence in passage], progress) - self.centre
        firsts = np.cumsum([0, *map(len, passages[:-1])])
        return Encoded(vectors, firsts, self.terms.of([" ".join(one) for one in passages]), np.arange(len(passages)))
