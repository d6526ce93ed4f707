"""Which uses of a theme's words are in another sense, or in a passage about something else."""

import numpy as np

from via_tui.engine.base.arrays import Floats, Ints, best_first, sigmoid, unit
from via_tui.engine.base.progress import Progress
from via_tui.engine.drafting.ranking import Ranking
from via_tui.engine.encoder.model import Context, Model
from via_tui.engine.text import Text

WINDOW = 8
"""How many words to each side of a use the model reads, within its sentence."""
FEWEST_SENSES, FEWEST_USES = 3, 4
"""A word that is under fewer of Roget's heads, or has fewer uses, is not examined for a second sense."""
LEAST_COMMONNESS = 3.5
"""Nor is a rarer word, by its Zipf frequency, since the model knows it too little."""
PROBE, MOST_READ = 12, 600
"""The model first reads so many uses of a word, and if they are of two kinds, up to so many."""
WHOLE_WINDOW = 0.6
"""The weight of the whole window's vector, against 1 for that of the word in it."""
SAMENESS, CUTS = (0.75, 0.82), (0.75, 0.5)
"""A use is set aside if its score is below a cut, given as a share of the surest uses' score. The cut is strict where
the word's uses differ much from each other, by their mean cosine, and gentle where they are all of one kind."""
SURE_USE = 0.45
"""A use with this score is never set aside."""
SURE_WORD = 0.1
"""How much lower the cut is for a word that surely belongs to the theme."""
LIKE_A_VERDICT = 0.5
"""A use that is this like one which the analyst has decided goes the same way."""
DENSITY, EXPECTED = 13, 5.5
"""The log odds that a use gains for each of the theme's words in a sentence nearby, and what it is expected to gain."""
FIRM = 0.98
"""A word with a higher fit is counted whatever its passage is about."""


class UseJudge:
    """Gives each use a fit. One below 0.5 is set aside."""

    def __init__(self, ranking: Ranking, cut: float, progress: Progress) -> None:
        """`cut` is the logarithm of the odds at which the theme's list ends."""
        self._ranking, self._cut, self._progress = ranking, cut, progress
        self._candidates, self._model = ranking.space.candidates, ranking.space.model
        self._density = ranking.company.density(ranking.fits**2 * (ranking.fits > 0.3))

    def fits(self, word: int, positions: Ints, verdicts: dict[int, bool]) -> Floats:
        """The fit of each use of a candidate. `verdicts` are the analyst's, by index into `positions`."""
        fits = self._by_passage(word, positions)
        senses, commonness = self._candidates.senses[word], self._candidates.commonness[word]
        has_senses = senses >= FEWEST_SENSES and commonness >= LEAST_COMMONNESS and len(positions) >= FEWEST_USES
        if self._model and (has_senses or (verdicts and len(positions) > len(verdicts))):
            fits = np.minimum(fits, self._by_sense(self._model, word, positions, verdicts))
        return fits

    def _by_passage(self, word: int, positions: Ints) -> Floats:
        ranking = self._ranking
        if ranking.fits[word] > FIRM or ranking.log_odds[word] < self._cut:  # The second was put in by the analyst.
            return np.ones(len(positions))
        evidence = DENSITY * self._density[ranking.company.sentence_at[positions]] - EXPECTED
        return sigmoid(ranking.log_odds[word] - self._cut + ranking.company.gathering * evidence)

    def _by_sense(self, model: Model, word: int, positions: Ints, verdicts: dict[int, bool]) -> Floats:
        theme, text = self._theme_without(word), self._candidates.text
        sureness = SURE_WORD * float(self._ranking.fits[word])
        if not verdicts and len(positions) > 2 * PROBE and self._ranking.log_odds[word] >= self._cut:
            probe = model.in_context(_contexts(text, positions[_evenly(len(positions), PROBE)]))
            if (_against_cut(probe, _scores(probe, theme), sureness) < 0).sum() < 2:
                return np.ones(len(positions))
        read = np.union1d(_evenly(len(positions), MOST_READ), list(verdicts)).astype(np.int64)
        doing = f"Reading the uses of {self._candidates.names[word]}"
        vectors = model.in_context(_contexts(text, positions[read]), lambda share: self._progress(doing, share))
        likeness = _likeness(vectors)
        margins = _against_cut(vectors, _smoothed(_scores(vectors, theme), likeness), sureness)
        if verdicts:
            decided = likeness[:, read.searchsorted(list(verdicts))]
            nearest = np.where(list(verdicts.values()), 0.2, -0.2)[decided.argmax(axis=1)]
            margins = np.where(decided.max(axis=1) > LIKE_A_VERDICT, nearest, margins)
        if len(read) < len(positions):
            margins = _by_neighbours(text, positions, read, margins)
        return sigmoid(10 * margins)

    def _theme_without(self, word: int) -> Floats:
        """The theme's meaning, apart from this word's root group, which would be near to all its uses alike."""
        ranking, candidates = self._ranking, self._candidates
        best = best_first(ranking.fits * (candidates.root_group != candidates.root_group[word]), 100)
        weights = ranking.fits[best] ** 2 * np.where(candidates.is_compound[best], 0.1, 1)
        others = [candidates.find(key) != word for key in ranking.seeds.keys]
        return unit(unit(weights @ ranking.space.meanings[best]) + 0.7 * unit(ranking.key_meanings[others].sum(axis=0)))


def _evenly(size: int, most: int) -> Ints:
    return np.unique(np.linspace(0, size - 1, min(size, most)).astype(np.int64))


def _contexts(text: Text, positions: Ints) -> list[Context]:
    bounds = np.append(text.sentence_starts, len(text))
    following = bounds.searchsorted(positions, "right")
    firsts = np.maximum(positions - WINDOW, bounds[following - 1])
    lasts = np.minimum(positions + WINDOW, bounds[following] - 1)
    offsets = (text.starts[firsts], text.starts[positions], text.ends[positions], text.ends[lasts] + 1)
    return [(text.body[a:b], text.body[b:c], text.body[c:d]) for a, b, c, d in zip(*offsets, strict=True)]


def _scores(vectors: Floats, theme: Floats) -> Floats:
    scores: Floats = (vectors[0] + WHOLE_WINDOW * vectors[1]) @ theme
    return scores


def _likeness(vectors: Floats) -> Floats:
    """In shape (uses, uses): how alike each two are, in what sets them apart from the word's other uses."""
    own, window = unit(vectors - vectors.mean(axis=1, keepdims=True))
    both = unit(own + WHOLE_WINDOW * window)
    return both @ both.T


def _smoothed(scores: Floats, likeness: Floats) -> Floats:
    """Each score moved towards those of the most similar uses, so that a sense is kept or set aside as a whole."""
    others = likeness - 2 * np.eye(len(scores))
    nearest = np.argsort(-others, axis=1)[:, : int(np.clip(0.7 * len(scores) ** 0.5, 1, 15))]
    weights = np.take_along_axis(others, nearest, axis=1).clip(0.01) ** 2
    smoothed = scores
    for _ in range(3):
        smoothed = 0.25 * scores + 0.75 * (weights * smoothed[nearest]).sum(axis=1) / weights.sum(axis=1)
    return smoothed


def _against_cut(vectors: Floats, scores: Floats, sureness: float) -> Floats:
    """How far each score is above the cut, as a share of the surest uses' score."""
    size = len(scores)
    surest = max(float(np.sort(scores)[-max(size // 8, 2) :].mean()), 0.05)
    sameness = ((vectors[0].sum(axis=0) ** 2).sum() - size) / max(size * size - size, 1)
    margins: Floats = scores / surest - min(float(np.interp(sameness, SAMENESS, CUTS)) - sureness, SURE_USE / surest)
    return margins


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
