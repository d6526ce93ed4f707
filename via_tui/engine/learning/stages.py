"""Reading a text's passages in stages, the likely ones first, so that work can begin before the model is done."""

from collections.abc import Callable
from functools import cached_property

import numpy as np

from via_tui.engine.base.arrays import Flags, Floats, Ints, best_first, flags
from via_tui.engine.base.progress import Progress, quietly
from via_tui.engine.base.results import keep
from via_tui.engine.encoder.choice import ModelChoice
from via_tui.engine.encoder.model import Model
from via_tui.engine.encoder.sentences import Encoder, encoder_of
from via_tui.engine.learning.space import PartlyRead, PassageSpace
from via_tui.engine.text.passages import Passages

SAMPLED = 1 / 3
"""This share of each stage is read in a random order, to learn what is usual in the text."""
SMALLEST_SAMPLE = 40


class Stages:
    """The spaces of one text for one model: the final one, and those that stand in for it."""

    def __init__(self, passages: Passages, edition: str, load: Callable[[Progress], Model]) -> None:
        self._passages = passages
        self._encoder = encoder_of(passages, edition, load) if edition else None
        self._latest: PassageSpace | None = None

    @cached_property
    def by_words(self) -> PassageSpace:
        return PassageSpace(self._passages, None)

    def final(self, progress: Progress = quietly) -> PassageSpace:
        """The first call may have to encode every passage."""
        if not self._encoder:
            return self.by_words
        if not (self._latest and self._latest.is_read.all()):
            self._latest = PassageSpace(self._passages, self._encoder, progress)
        return self._latest

    def so_far(self, progress: Progress = quietly) -> PassageSpace:
        """The best space to be had without encoding any passage."""
        if not self._latest:
            is_done = not self._encoder or self._encoder.is_encoded().all()
            self._latest = self.final(progress) if is_done else self.by_words
        return self._latest

    def adopt(self, space: PassageSpace) -> None:
        """From now on `so_far` gives this one, unless another thread has got further."""
        if not self._latest or space.is_read.sum() >= self._latest.is_read.sum():
            self._latest = space

    def further(self, priorities: Floats, words: int, progress: Progress = quietly) -> PassageSpace:
        """A space for which about so many more words have been read: those of the highest priority, and a sample."""
        passages, encoder = self._passages, self._encoder
        if not encoder or self.so_far(progress).is_read.all():
            return self.so_far(progress)
        is_read, sizes = self._is_read(encoder), passages.stops - passages.starts
        sampled = self._next(self._shuffled, is_read, SAMPLED * words)
        likely = self._next(best_first(priorities, len(priorities)), is_read, (1 - SAMPLED) * words)
        is_new = flags(len(passages), np.concatenate([self._shuffled[:SMALLEST_SAMPLE], sampled, likely])) & ~is_read
        done, new = sizes[is_read].sum() / sizes.sum(), sizes[is_new].sum() / sizes.sum()
        sentences = np.flatnonzero(is_new[passages.at(passages.sentence_starts)])
        encoder.of_text(sentences, lambda _, share: progress("Reading the passages", float(done + share * new)))
        if (is_read := self._is_read(encoder)).all():
            return PassageSpace(passages, encoder, progress)
        if not len(sample := self._shuffled[: is_read[self._shuffled].argmin()]):
            return self.by_words  # The cache's vectors came from another processor, and have just been dropped.
        return PassageSpace(passages, encoder, progress, PartlyRead(is_read, sample))

    def _is_read(self, encoder: Encoder) -> Flags:
        is_read: Flags = np.logical_and.reduceat(encoder.is_encoded(), self._passages.first_sentences)
        return is_read

    @cached_property
    def _shuffled(self) -> Ints:
        return np.random.default_rng(0).permutation(len(self._passages))

    def _next(self, order: Ints, is_read: Flags, words: float) -> Ints:
        """The first unread passages in this order, until they have so many words."""
        unread = order[~is_read[order]]
        sizes = self._passages.stops[unread] - self._passages.starts[unread]
        return unread[: int(sizes.cumsum().searchsorted(words)) + 1]


def stages_of(passages: Passages, model: ModelChoice, progress: Progress = quietly) -> Stages:
    """The stages for these passages and this model. Every caller gets the same, and so shares what has been read."""
    return keep(passages, Stages, passages, model.edition(progress), most=1, load=model.require)
