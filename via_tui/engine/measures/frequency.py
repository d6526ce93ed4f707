"""Tables that compare a word's frequency in its language with its number of categories."""

from collections.abc import Iterator

import numpy as np

from via_tui.engine.base.arrays import Floats, Ints
from via_tui.engine.base.table import Table
from via_tui.engine.language import Language
from via_tui.engine.language.frequencies import shares_of

LISTED = 20
BANDS = {1: "1", 2: "2", 3: "3-4", 5: "5-9", 10: "10-19", 20: "20 or more"}
"""The label of each band, keyed by the lowest number of categories in it."""


def frequency_tables(words: list[str], ring_sizes: Ints, language: Language) -> Iterator[Table]:
    shares, million = shares_of(language), f"a million {language.name} words"
    per_million = np.array([shares.get(word.casefold(), 0.0) for word in words]) * 1e6
    is_single = np.array([word.isalpha() for word in words])  # Phrases and patterns have no known frequency.
    widest = np.argsort(-ring_sizes, stable=True)[:LISTED].tolist()
    yield Table(
        "most_categories",
        "Words in most categories",
        f"These have the most senses, so they join the most themes; beside each, its uses in {million}.",
        ("word", "categories", "per_million"),
        [(words[at], int(ring_sizes[at]), float(per_million[at]) if is_single[at] else None) for at in widest],
    )
    sizes, per_million = ring_sizes[is_single], per_million[is_single]
    bands = np.digitize(sizes, list(BANDS))
    members = {name: per_million[bands == band] for band, name in enumerate(BANDS.values(), 1)}
    yield Table(
        "frequency",
        f"Categories and frequency in {language.name}",
        f"Single words by their number of categories, and the median word's uses in {million}.",
        ("categories", "words", "per_million"),
        [(name, len(found), float(np.median(found))) for name, found in members.items() if len(found)],
    )
    yield Table(
        "correlation",
        "Do common words have more categories?",
        "Spearman's rank correlation is 1 if the commoner word always has more, and 0 if frequency tells nothing.",
        ("words", "spearman"),
        [(len(sizes), rank_correlation(sizes, per_million))],
    )


def rank_correlation(one: Ints | Floats, other: Ints | Floats) -> float | None:
    """Spearman's rank correlation of two arrays of equal length, or None if either is constant."""
    if not (len(one) and np.ptp(one) and np.ptp(other)):
        return None
    return float(np.corrcoef(_ranks(one), _ranks(other))[0, 1])


def _ranks(values: Ints | Floats) -> Floats:
    """The rank of each value. Equal values share their mean rank."""
    _, places, counts = np.unique(values, return_inverse=True, return_counts=True)
    ranks: Floats = (np.cumsum(counts) - counts / 2)[places]
    return ranks
