"""Where function words stand in the sentence, against where they would if each sentence were shuffled."""

from typing import NamedTuple

import numpy as np

from via_tui.engine.base.arrays import Floats, Ints, ranges
from via_tui.engine.base.plots import Heat
from via_tui.engine.base.progress import Progress, quietly
from via_tui.engine.base.table import Table
from via_tui.engine.decisions import Style
from via_tui.engine.style.classes import band_labels, band_of
from via_tui.engine.style.stream import Stream

LENGTHS = (2, 6, 11, 16, 21, 31, 51)
PLACES = ("1st", "2nd", "early", "mid", "late", "penult", "last")
ENOUGH_SENTENCES = 10
"""Of a band of length, with both kinds of word. With fewer, chi-square is a poor guide."""


class Band(NamedTuple):
    """The sentences of one band of length. The arrays have an entry for each place."""

    label: str
    sentences: int
    words: Ints
    observed: Ints
    expected: Floats
    covariance: Floats

    def shares(self) -> list[float | None]:
        return [float(100 * hits / n) if n else None for hits, n in zip(self.observed, self.words, strict=True)]

    def residuals(self) -> list[float | None]:
        gaps, spreads = self.observed - self.expected, np.sqrt(self.covariance.diagonal())
        return [float(gap / spread) if spread else None for gap, spread in zip(gaps, spreads, strict=True)]

    def test(self) -> tuple[float, int]:
        """The Cochran-Mantel-Haenszel chi-square, with a stratum for each sentence, and its degrees of freedom."""
        free = np.flatnonzero(self.covariance.diagonal())[1:]  # The other places settle the first.
        gaps = (self.observed - self.expected)[free]
        return float(gaps @ np.linalg.solve(self.covariance[np.ix_(free, free)], gaps)), len(free)


def positions(stream: Stream, choices: Style, progress: Progress = quietly) -> list[Table]:
    progress("Placing function words", 0)
    lengths = np.diff(stream.sentence_starts, append=len(stream))
    cells = np.repeat(np.arange(len(lengths)), lengths) * len(PLACES) + _places(lengths)
    words, hits = (
        np.bincount(some, minlength=len(lengths) * len(PLACES)).reshape(-1, len(PLACES))
        for some in (cells, cells[stream.is_function])
    )
    band = band_of(lengths, LENGTHS)
    is_mixed = (hits.sum(axis=1) > 0) & (hits.sum(axis=1) < lengths)
    bands = [
        _band(label, words[band == number], hits[band == number])
        for number, label in enumerate(band_labels(LENGTHS))
        if is_mixed[band == number].sum() >= ENOUGH_SENTENCES
    ]
    tables = [_shares(bands), _tests(bands), _cells(bands)]
    too_short = (
        f"The text is too short: this takes {ENOUGH_SENTENCES} sentences of like length that have both function "
        "words and others."
    )
    return tables if bands else [table._replace(explanation=too_short, plot=None) for table in tables]


def _places(lengths: Ints) -> Ints:
    """Each word's index in PLACES. In a very short sentence the ends come before their neighbours."""
    before, length = ranges(np.zeros_like(lengths), lengths), np.repeat(lengths, lengths)
    after = length - 1 - before
    third = 3 * (2 * (before - 2) + 1) // (2 * np.maximum(length - 4, 1))  # By the word's midpoint, for symmetry.
    return np.select([before == 0, after == 0, before == 1, after == 1], [0, 6, 1, 5], 2 + third)


def _band(label: str, words: Ints, hits: Ints) -> Band:
    """From a row for each sentence. Shuffling one deals its function words to the places hypergeometrically."""
    length, dealt = words.sum(axis=1), hits.sum(axis=1)
    share, weight = words / length[:, None], dealt * (length - dealt) / (length - 1)
    covariance = np.diag(weight @ share) - (share.T * weight) @ share
    return Band(label, len(words), words.sum(axis=0), hits.sum(axis=0), dealt @ share, covariance)


def _shares(bands: list[Band]) -> Table:
    return Table(
        "positions",
        "Function words by place in the sentence",
        "The percentage of function words at each place in sentences of each length (early, mid and late are thirds "
        "of what lies between the first two and last two words); the map shows where there are more or fewer than "
        "by chance.",
        ["length", *PLACES],
        [(band.label, *band.shares()) for band in bands],
        Heat([band.label for band in bands], PLACES, [band.residuals() for band in bands]),
    )


def _tests(bands: list[Band]) -> Table:
    from scipy.special import chdtrc

    tests = [(band.label, band.sentences, *band.test()) for band in bands]
    if len(tests) > 1:
        _, sentences, squares, freedoms = zip(*tests, strict=True)
        tests.append(("all", sum(sentences), sum(squares), sum(freedoms)))
    return Table(
        "positions_test",
        "Could the places be chance?",
        "If the words of every sentence were shuffled, p is the chance of a pattern as marked as this one; below "
        "0.05, place matters.",
        ["length", "sentences", "chi_square", "df", "p"],
        [(label, count, square, freedom, float(chdtrc(freedom, square))) for label, count, square, freedom in tests],
    )


def _cells(bands: list[Band]) -> Table:
    return Table(
        "positions_cells",
        "Function words found and expected",
        "The counts behind the map: a residual beyond 2 or -2 is more than shuffling would often give.",
        ["length", "place", "found", "expected", "residual"],
        [
            (band.label, place, int(found), float(expected), residual)
            for band in bands
            for place, found, expected, residual in zip(
                PLACES, band.observed, band.expected, band.residuals(), strict=True
            )
            if residual is not None
        ],
    )
