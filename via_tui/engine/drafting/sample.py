"""A sample of a text's sentences, for finding themes: its groups of like sentences, and how much a theme explains."""

import warnings
import zlib
from collections.abc import Iterator

import numpy as np
from scipy.cluster.vq import kmeans2
from scipy.sparse import csr_array

from via_tui.engine.base.arrays import Flags, Floats, Ints, unit
from via_tui.engine.base.progress import Progress
from via_tui.engine.drafting.drafter import Drafter
from via_tui.engine.encoder.model import Model
from via_tui.engine.encoder.sentences import encoder_of
from via_tui.engine.learning.spread import Spread
from via_tui.engine.text.passages import Passages

MOST_WORDS = 50_000
"""The model reads no more than this for finding themes, however long the text is."""
FEWEST_WORDS = 2
"""A sentence with fewer content words says nothing of a subject."""
FEWEST_SENTENCES = 100
FULL_SENTENCE = 12
"""In words."""
GROUPS = (40, 100)
"""The sentences are grouped twice, so as to find both wide and narrow subjects."""
SMALLEST_GROUP = 10
"""On average."""


class Sample:
    """The arrays have a row for each sentence of the sample."""

    def __init__(self, drafter: Drafter, passages: Passages, is_searched: Flags) -> None:
        """`is_searched` has an entry for each word of the text."""
        self._tuning, self._passages, starts = drafter.tuning, passages, passages.sentence_starts
        sizes, candidates = np.diff(starts, append=len(is_searched)), drafter.candidates.at_each_position()
        is_used = is_searched & (candidates >= 0)
        cells = np.repeat(np.arange(len(starts)), sizes)[is_used], candidates[is_used]
        words = csr_array((np.ones(is_used.sum()), cells), shape=(len(starts), len(drafter.candidates))).sign()
        wordy = np.flatnonzero(words.sum(axis=1) >= FEWEST_WORDS).tolist()
        # The order is as good as random, and does not depend on that of the documents.
        shuffled = np.array(sorted(wordy, key=lambda at: zlib.crc32(passages.sentences[at].encode())), dtype=int)
        self._sentences = shuffled[np.cumsum(sizes[shuffled]) <= MOST_WORDS]
        self._sizes = sizes[self._sentences]
        self.words = words[self._sentences]
        """1 for each candidate that a sentence has."""
        self._vectors: Floats = np.zeros((0, 0))

    @property
    def is_large_enough(self) -> bool:
        return len(self._sentences) >= FEWEST_SENTENCES

    def encode(self, model: Model, progress: Progress) -> None:
        vectors = encoder_of(self._passages, model.edition, lambda _: model).of_text(self._sentences, progress)
        vectors -= vectors.mean(axis=0)
        self._vectors = unit(Spread(vectors).damped(vectors, self._tuning.found_ridge, power=0.5)).astype(np.float32)

    def groups(self) -> Iterator[Ints]:
        """The rows of each group of like sentences, by k-means."""
        for size in dict.fromkeys(min(size, len(self._sentences) // SMALLEST_GROUP) for size in GROUPS):
            with warnings.catch_warnings(action="ignore"):  # A group may end up empty.
                _, labels = kmeans2(self._vectors, self._vectors[:size].copy(), iter=15, minit="matrix")
            yield from (np.flatnonzero(labels == label) for label in np.unique(labels))

    def explained(self, fits: Floats) -> Floats:
        """For each theme and sentence, how much nearer it is to the sentences with the theme's words than most are.

        `fits` has a row for each theme, and a column for each candidate.
        """
        marks = (self.words @ fits.T**4).clip(0, 1).astype(np.float32)
        centres = self._vectors.T @ marks
        nearness = (self._vectors @ centres - marks) / (np.linalg.norm(centres, axis=0) + 1e-9)  # Not by itself.
        explained: Floats = (nearness.T - self._tuning.found_nearness).clip(0)
        return explained

    def typical(self, explained: Floats) -> str:
        """The id of a passage that shows a theme well: one with a full sentence about it, and little else."""
        passages = self._passages
        numbers = passages.at(passages.sentence_starts[self._sentences])
        shares = self._sizes / (passages.stops - passages.starts)[numbers]
        merits = explained * shares**0.25 * (self._sizes / FULL_SENTENCE).clip(max=1)
        return passages.ids[numbers[merits.argmax()]] if merits.any() else ""
