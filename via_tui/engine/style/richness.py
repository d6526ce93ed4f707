"""A measure of a vocabulary's richness that does not depend on the length of the text."""

import numpy as np

from via_tui.engine.base.arrays import Ints
from via_tui.engine.base.table import Table
from via_tui.engine.style.stream import Stream

WINDOW = 100
"""Richness is the number of different words in so many running words."""


def richness(ids: Ints) -> float:
    """The mean number of different words in every stretch of WINDOW words. There must be one such stretch."""
    places = np.argsort(ids, kind="stable")
    previous = np.where(np.diff(ids[places], prepend=-1) == 0, np.roll(places, 1), -1)
    # A word counts in the windows that hold it and begin after its previous occurrence.
    first, last = np.maximum(previous, places - WINDOW) + 1, np.minimum(places, len(ids) - WINDOW)
    return float(np.maximum(last - first + 1, 0).sum() / (len(ids) - WINDOW + 1))


def richness_table(stream: Stream) -> Table:
    lengths = [len(stream) // part for part in (1, 2, 4, 8, 16) if len(stream) // part >= WINDOW]
    rows = [
        (n, richness(stream.forms[:n]), richness(stream.roots[:n]), 100 * len(np.unique(stream.forms[:n])) / n)
        for n in lengths
    ]
    explanation = (
        f"The different forms and roots in an average run of {WINDOW} words, which can be compared between texts of "
        "any length, unlike the plain type-token ratio beside them."
        if rows
        else f"The text is too short: richness takes {WINDOW} words."
    )
    columns = ["first_words", "forms", "roots", "type_token_percent"]
    return Table("richness", "Richness of the vocabulary", explanation, columns, rows)
