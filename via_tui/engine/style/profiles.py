"""Parts of a text as rows of numbers that can be compared."""

from typing import NamedTuple

import numpy as np

from via_tui.engine.base.arrays import Floats, Ints, ranges
from via_tui.engine.decisions import Measure
from via_tui.engine.style.observations import MEASURES, observations
from via_tui.engine.style.stream import Parts, Stream

COMMONEST = 100
"""How many words a comparison rests on."""
SHORTEST = 50
"""A part with fewer words is not measured."""
ROUNDING = 1e-9
"""A standard deviation below this is rounding error, and counts as 0."""


class Profiles(NamedTuple):
    names: list[str]
    values: Floats
    """A row for each part, and a column for each name."""


def only(parts: Parts, chosen: Ints) -> Parts:
    return Parts([parts.labels[one] for one in chosen], parts.starts[chosen], parts.stops[chosen])


def word_rates(stream: Stream, parts: Parts, forms: Ints) -> Profiles:
    """Occurrences in 1,000 words. The columns are alphabetical, so that no tie depends on the order of the text."""
    ordered = sorted(forms.tolist(), key=stream.text.forms.__getitem__)
    width, sizes = len(ordered) + 1, parts.stops - parts.starts
    column = np.full(len(stream.text.forms), width - 1)  # The last column takes all other words.
    column[ordered] = np.arange(len(ordered))
    cells = np.repeat(np.arange(len(sizes)) * width, sizes) + column[stream.forms[ranges(parts.starts, sizes)]]
    counts = np.bincount(cells, minlength=len(sizes) * width).reshape(-1, width)[:, :-1]
    return Profiles([stream.text.forms[form] for form in ordered], 1000 * counts / sizes[:, None])


def commonest_words(stream: Stream, parts: Parts) -> Profiles:
    counts = np.bincount(stream.forms[ranges(parts.starts, parts.stops - parts.starts)])
    ranked = sorted(np.flatnonzero(counts).tolist(), key=lambda form: (-counts[form], stream.text.forms[form]))
    return word_rates(stream, parts, np.array(ranked[:COMMONEST]))


def function_words(stream: Stream, parts: Parts) -> Profiles:
    return word_rates(stream, parts, np.unique(stream.forms[stream.is_function]))


def means_and_spreads(stream: Stream, parts: Parts, measure: Measure) -> tuple[Floats, Floats]:
    """For each part. Both are 0 where it has nothing to measure."""
    values, starts = observations(stream, measure)
    spans = zip(starts.searchsorted(parts.starts), starts.searchsorted(parts.stops), strict=True)
    samples = [values[first:last] if last > first else np.zeros(1) for first, last in spans]
    return np.array([sample.mean() for sample in samples]), np.array([sample.std() for sample in samples])


def distribution_shapes(stream: Stream, parts: Parts) -> Profiles:
    """Without the measures of chapters: a section is often one chapter, and they would only tell its length."""
    measures = [measure for measure in MEASURES if not measure.endswith("chapter")]
    names = [f"{measure.replace('_', ' ')}, {statistic}" for measure in measures for statistic in ("mean", "sd")]
    columns = [column for measure in measures for column in means_and_spreads(stream, parts, measure)]
    return Profiles(names, np.column_stack(columns))
