"""Which uses of a theme's words are in another sense.

A verdict rests on the keys, on Roget, and on the word's uses in the same file. Nothing else that is loaded sways it.
"""

from functools import cached_property

import numpy as np

from via_tui.engine.base.arrays import Buckets, Floats, Ints, sigmoid, unit
from via_tui.engine.base.progress import Progress
from via_tui.engine.base.results import kept
from via_tui.engine.drafting.contexts import contexts_of
from via_tui.engine.drafting.key_sense import KeySense
from via_tui.engine.drafting.names import used_as_a_name
from via_tui.engine.drafting.space import WordSpace
from via_tui.engine.encoder.model import Model
from via_tui.engine.text import Text

FEWEST_USES = 4
"""Fewer uses cannot show two senses."""
PROBE, MOST_READ = 12, 600
"""The model first reads so many uses of a word in a file, and if they are of two kinds, up to so many."""
MOST_FILES = 20
"""A text of more files is read as one, since each would have too few uses."""
NO_SIGN = 0.05
"""Uses whose scores are all below this show nothing of the theme's sense."""


class UseJudge:
    """Gives each use a fit. One below 0.5 is set aside."""

    def __init__(self, space: WordSpace, keys: tuple[str, ...], words: list[int], progress: Progress) -> None:
        """`words` are the candidates that it will be asked about."""
        self._candidates, self._text, self._model = space.candidates, space.candidates.text, space.model
        self._keys, self._words, self._tuning, self._progress = keys, words, space.tuning, progress

    def fits(self, word: int, positions: Ints, verdicts: dict[int, bool], names_count: bool) -> Floats:
        """The fit of each use of a candidate. `verdicts` are the analyst's, by position."""
        fits = np.ones(len(positions))
        files = _files_of(self._text)[self._text.section_of[positions]]
        in_file = Buckets(files, 1)
        for file in np.unique(files).tolist():
            uses = in_file[file]
            if not names_count:
                is_name = used_as_a_name(self._text, positions[uses])
                fits[uses[is_name]] = 0
                uses = uses[~is_name]
            given = {at: verdicts[start] for at, start in enumerate(positions[uses].tolist()) if start in verdicts}
            if self._model and (self._may_have_two_senses(word, len(uses)) or 0 < len(given) < len(uses)):
                fits[uses] = sigmoid(10 * self._margins(self._model, word, positions[uses], given))
        return fits

    @cached_property
    def _sense(self) -> KeySense:
        assert self._model
        names = [self._candidates.names[word] for word in self._words]
        return KeySense(self._model, self._candidates, self._keys, names, self._tuning)

    def _may_have_two_senses(self, word: int, uses: int) -> bool:
        candidates, tuning = self._candidates, self._tuning
        is_known = candidates.commonness[word] >= tuning.well_known
        return bool(uses >= FEWEST_USES and is_known and candidates.senses[word] >= tuning.fewest_senses)

    def _margins(self, model: Model, word: int, positions: Ints, verdicts: dict[int, bool]) -> Floats:
        """How far each use is above the cut. `verdicts` are by index into `positions`."""
        name, tuning = self._candidates.names[word], self._tuning
        sense = self._sense.apart_from(name)
        if not verdicts and len(positions) > 2 * PROBE:
            probed = positions[_evenly(len(positions), PROBE)]
            probe = model.in_context(contexts_of(self._text, probed, tuning.window))
            if np.count_nonzero(self._against_cut(probed, probe, self._scores(probe, sense)) < 0) < 2:
                return np.ones(len(positions))
        read = np.union1d(_evenly(len(positions), MOST_READ), list(verdicts)).astype(np.int64)
        contexts = contexts_of(self._text, positions[read], tuning.window)
        vectors = model.in_context(contexts, lambda share: self._progress(f"Reading the uses of {name}", share))
        likeness = self._likeness(vectors)
        scores = self._smoothed(self._scores(vectors, sense), likeness)
        margins = self._against_cut(positions[read], vectors, scores)
        if verdicts:
            decided = likeness[:, read.searchsorted(list(verdicts))]
            nearest = np.where(list(verdicts.values()), 0.2, -0.2)[decided.argmax(axis=1)]
            margins = np.where(decided.max(axis=1) > tuning.like_a_verdict, nearest, margins)
        if len(read) < len(positions):
            return _by_neighbours(self._text, positions, read, margins)
        return margins

    def _scores(self, vectors: Floats, sense: Floats) -> Floats:
        scores: Floats = (vectors[0] + self._tuning.window_weight * vectors[1]) @ sense
        return scores

    def _likeness(self, vectors: Floats) -> Floats:
        """In shape (uses, uses): how alike each two are, in what sets them apart from the word's other uses."""
        own, window = unit(vectors - vectors.mean(axis=1, keepdims=True))
        both = unit(own + self._tuning.window_weight * window)
        return both @ both.T

    def _smoothed(self, scores: Floats, likeness: Floats) -> Floats:
        """Each score moved towards those of the most similar uses, so that a sense is kept or set aside as a whole."""
        others, share = likeness - 2 * np.eye(len(scores)), self._tuning.smoothing
        nearest = np.argsort(-others, axis=1, kind="stable")[:, : max(int(np.sqrt(len(scores) / 2)), 1)]
        weights = np.take_along_axis(others, nearest, axis=1).clip(0.01) ** 2
        smoothed = scores
        for _ in range(3):
            smoothed = (1 - share) * scores + share * np.average(smoothed[nearest], axis=1, weights=weights)
        return smoothed

    def _against_cut(self, positions: Ints, vectors: Floats, scores: Floats) -> Floats:
        """How far each score is above the cut, as a share of the surest uses' score."""
        tuning = self._tuning
        surest = float(np.sort(scores)[-max(len(scores) // 8, 2) :].mean())
        if surest < NO_SIGN:
            return np.ones(len(scores))
        # Only uses of one form are compared, since `loved` differs from `love` without being in another sense.
        forms = self._text.form_ids[positions]
        pairs = (forms[:, None] == forms) & ~np.eye(len(forms), dtype=bool)
        sameness = (vectors[0] @ vectors[0].T)[pairs].mean() if pairs.any() else 1
        cut = np.interp(sameness, (tuning.varied_uses, tuning.uniform_uses), (tuning.sense_cut, 0))
        margins: Floats = scores / surest - cut
        return margins


@kept()
def _files_of(text: Text) -> Ints:
    """For each number of a section, a number for its file."""
    files = np.zeros(text.sections[-1].number + 1, dtype=np.int64)
    numbers = {file: at for at, file in enumerate(dict.fromkeys(text.section_files))}
    if 1 < len(numbers) <= MOST_FILES:
        files[[section.number for section in text.sections]] = [numbers[file] for file in text.section_files]
    return files


def _evenly(size: int, most: int) -> Ints:
    return np.unique(np.linspace(0, size - 1, min(size, most)).astype(np.int64))


def _by_neighbours(text: Text, positions: Ints, read: Ints, margins: Floats) -> Floats:
    """The margin of every use. One that was not read gets the mean of those read that have the same words beside it."""
    totals, weights = np.full(len(positions), 0.5 * margins.mean()), np.full(len(positions), 0.5)
    for step in (-2, -1, 1, 2):
        beside = text.form_ids.take(positions + step, mode="clip")
        met = np.bincount(beside[read], minlength=len(text.forms))[beside]
        weight = met / (met + 1) / abs(step) / np.sqrt(1 + 20 * met / len(read))
        totals += weight * np.bincount(beside[read], margins, len(text.forms))[beside] / met.clip(1)
        weights += weight
    estimates: Floats = totals / weights
    estimates[read] = margins
    return estimates
