"""Tables that compare a word's frequency in English with its number of categories."""

from collections.abc import Iterator

import numpy as np

from via_tui.engine.base.arrays import Floats, Ints
from via_tui.engine.base.table import Table

LISTED = 20
BANDS = {1: "1", 2: "2", 3: "3-4", 5: "5-9", 10: "10-19", 20: "20 or more"}
"""The label of each band, keyed by the lowest number of categories in it."""


def frequency_tables(words: list[str], ring_sizes: Ints) -> Iterator[Table]:
    from wordfreq import get_frequency_dict

    shares = get_frequency_dict("en")
    per_million = np.array([shares.get(word, 0.0) for word in words]) * 1e6
    is_single = np.array([word.isalpha() for word in words])  # Phrases and patterns have no known frequency.
    widest = np.argsort(-ring_sizes, stable=True)[:LISTED].tolist()
    yield Table(
        "most_categories",
        "Words in most categories",
        "These have the most senses, so they join the most themes; beside each, its uses in a million English words.",
        ("word", "categories", "per_million"),
        [(words[at], int(ring_sizes[at]), float(per_million[at]) if is_single[at] else None) for at in widest],
    )
    sizes, per_million = ring_sizes[is_single], per_million[is_single]
    bands = np.digitize(sizes, list(BANDS))
    members = {name: per_million[bands == band] for band, name in enumerate(BANDS.values(), 1)}
    yield Table(
        "frequency",
        "Categories and frequency in English",
        "Single words by their number of categories, and the median word's uses in a million English words.",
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
