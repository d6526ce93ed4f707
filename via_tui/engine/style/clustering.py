"""Which sections or segments are alike in their use of the commonest words."""

import re
from typing import NamedTuple

import numpy as np

from via_tui.engine.base.arrays import Floats
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.messages import plural
from via_tui.engine.base.plots import Dendrogram, Points, Series
from via_tui.engine.base.progress import Progress, quietly
from via_tui.engine.base.table import Table
from via_tui.engine.decisions import Style
from via_tui.engine.style.profiles import ROUNDING, SHORTEST, commonest_words, only
from via_tui.engine.style.stream import Stream

TITLE_WIDTH = 20
_NUMERAL = re.compile(r"\d+|\b[IVXLC]+\b")
MOST_UNITS = 2000
"""The work grows with the square of their number."""
MOST_PAIRS = 20_000
LOADINGS = 8
"""How many words are named for each end of a component."""

_TREE = Table("clusters", "Clusters", "", ["step", "joins", "with", "height"], [])
_NEIGHBOURS = Table("neighbours", "Nearest neighbours", "", ["part", "nearest", "distance"], [])
_DISTANCES = Table("distances", "Distances", "", ["part", "other", "distance"], [])
_PLACES = Table("components", "Principal components", "", ["part", "first", "second"], [])
_VARIANCE = Table("component_variance", "Variance explained", "", ["component", "percent"], [])
_LOADINGS = Table("loadings", "Words behind the components", "", ["component", "word", "loading"], [])


class Units(NamedTuple):
    """The sections or segments that are compared with each other, with their names and z-scores."""

    numbers: list[str]
    labels: list[str]
    groups: list[str | None]
    words: list[str]
    scores: Floats
    """A row for each unit and a column for each word."""
    left_out: str
    """A clause to end an explanation with, or nothing."""


def units(stream: Stream, choices: Style) -> Units:
    sections = stream.sections
    parts = sections if choices.by == "sections" else stream.segments(choices.segment)
    firsts, lasts = (sections.starts.searchsorted(ends, "right") - 1 for ends in (parts.starts, parts.stops - 1))
    numbers = list(map(int, sections.labels))
    # A text with no headings is all section 0, and that is no front matter.
    is_front = (firsts == 0) & (numbers[:1] == [0] and len(numbers) > 1)
    is_short = ~is_front & (parts.stops - parts.starts < SHORTEST)
    kept = np.flatnonzero(~is_front & ~is_short)
    if len(kept) < 3:
        advice = "try segments" if choices.by == "sections" else "try another size of segment"
        raise ViaError(
            f"This needs 3 {choices.by} of {SHORTEST} words or more, and the scope has {len(kept)}: {advice}."
        )
    parts = only(parts, kept)
    words, rates = commonest_words(stream, parts)
    varying = np.flatnonzero(rates.std(axis=0) > ROUNDING)
    if len(varying) < 2:
        raise ViaError(f"The {choices.by} use the commonest words too much alike to be compared.")
    rates = rates[:, varying]

    spans = [numbers[firsts[one] : lasts[one] + 1] for one in kept]
    groups = [next((name for name, known in choices.known if known.issuperset(span)), None) for span in spans]
    titles = _telling_titles(stream)
    places = [f"in {span[0]}" if choices.by == "segments" and len(numbers) > 1 else "" for span in spans]
    labels = [
        " ".join(filter(None, [number, place, titles.get(span[0]), group and f"({group})"]))
        for number, place, span, group in zip(parts.labels, places, spans, groups, strict=True)
    ]
    omitted = ["the front matter"] if is_front.any() else []
    if is_short.any():
        omitted.append(f"{plural(int(is_short.sum()), 'section')} of under {SHORTEST} words")
    return Units(
        parts.labels,
        labels,
        groups,
        [words[one] for one in varying],
        (rates - rates.mean(axis=0)) / rates.std(axis=0, ddof=1),
        f", leaving out {' and '.join(omitted)}" if omitted else "",
    )


def _telling_titles(stream: Stream) -> dict[int, str]:
    """None at all where they only count along with the sections: Book I, Book II."""
    titles = {section.number: section.title for section in stream.text.sections if section.number}
    if len(stream.text.files) < 2 and len({_NUMERAL.sub("", title) for title in titles.values()}) < 2:
        return {}
    return {
        number: title if len(title) <= TITLE_WIDTH else title[: TITLE_WIDTH - 1] + "…"
        for number, title in titles.items()
    }


def clusters(stream: Stream, choices: Style, progress: Progress = quietly) -> list[Table]:
    progress("Comparing styles", 0)
    try:
        compared = units(stream, choices)
        if len(compared.labels) > MOST_UNITS:
            raise ViaError(
                f"{len(compared.labels):,} {choices.by} are too many to cluster (the limit is {MOST_UNITS:,}): "
                "choose longer segments or a narrower scope."
            )
    except ViaError as reason:
        return [table.emptied(str(reason)) for table in (_TREE, _NEIGHBOURS, _DISTANCES)]
    between = cosine_delta(compared.scores) if choices.distance == "cosine" else burrows_delta(compared.scores)
    progress("Comparing styles", 0.5)
    name = "cosine Delta" if choices.distance == "cosine" else "Burrows's Delta"
    method = f"{name} on {plural(len(compared.words), 'common word')}{compared.left_out}"
    return [
        _tree(compared.labels, between, f"The sooner two {choices.by} join, the more alike they are, by {method}."),
        _neighbours(compared.labels, between),
        _distances(compared.labels, between),
    ]


def burrows_delta(scores: Floats) -> Floats:
    """For each pair of rows, in the order of `np.triu_indices`."""
    from scipy.spatial.distance import pdist

    return pdist(scores, "cityblock") / int(scores.shape[1])


def cosine_delta(scores: Floats) -> Floats:
    lengths = np.linalg.norm(scores, axis=1, keepdims=True)
    directions = scores / np.where(lengths > ROUNDING, lengths, np.inf)  # An exactly average row has no direction.
    distances: Floats = np.clip(1 - directions @ directions.T, 0, 2)[np.triu_indices(len(scores), 1)]
    return distances


def _tree(labels: list[str], between: Floats, explanation: str) -> Table:
    from scipy.cluster.hierarchy import linkage

    merges = [(int(one), int(other), float(height)) for one, other, height, _ in linkage(between, "ward")]
    names = [*labels, *(f"step {step}" for step in range(1, len(labels)))]
    rows = [(step, names[one], names[other], height) for step, (one, other, height) in enumerate(merges, 1)]
    return _TREE._replace(explanation=explanation, rows=rows, plot=Dendrogram(labels, merges))


def _neighbours(labels: list[str], between: Floats) -> Table:
    from scipy.spatial.distance import squareform

    square = squareform(between)
    np.fill_diagonal(square, np.inf)
    rows = [(labels[one], labels[other], float(square[one, other])) for one, other in enumerate(square.argmin(axis=1))]
    return _NEIGHBOURS._replace(explanation="For each part of the text, the one that is most like it.", rows=rows)


def _distances(labels: list[str], between: Floats) -> Table:
    ones, others = np.triu_indices(len(labels), 1)
    closest = np.argsort(between, kind="stable")[:MOST_PAIRS]
    which = "Every pair" if len(closest) == len(between) else f"The closest {MOST_PAIRS:,} of {len(between):,} pairs"
    return _DISTANCES._replace(
        explanation=f"{which}, the most alike first: 0 means the same rate for every word.",
        rows=[(labels[ones[pair]], labels[others[pair]], float(between[pair])) for pair in closest],
    )


def components(stream: Stream, choices: Style, progress: Progress = quietly) -> list[Table]:
    progress("Comparing styles", 0)
    try:
        compared = units(stream, choices)
    except ViaError as reason:
        return [table.emptied(str(reason)) for table in (_PLACES, _VARIANCE, _LOADINGS)]
    places, percents, loadings = _principal_components(compared.scores)
    axes = [f"component {number} ({percent:.0f}%)" for number, percent in enumerate(percents, 1)]
    return [
        _PLACES._replace(
            explanation=f"The {choices.by} on a map of their two greatest differences in "
            f"{plural(len(compared.words), 'common word')}, where near means alike{compared.left_out}.",
            rows=[(label, *place) for label, place in zip(compared.labels, places.tolist(), strict=True)],
            plot=Points(axes[0], axes[1], _series(compared, places, choices.by)),
        ),
        _VARIANCE._replace(
            explanation="How much of all the variation each direction of the map shows.",
            rows=list(enumerate(percents.tolist(), 1)),
        ),
        _LOADINGS._replace(
            explanation="The words that grow commoner (towards 1) or rarer (towards -1) along each direction.",
            rows=[
                (number, compared.words[word], float(loading[word]))
                for number, loading in enumerate(loadings, 1)
                for rank, word in enumerate(np.argsort(-loading, kind="stable"))
                if not LOADINGS <= rank < len(loading) - LOADINGS and abs(loading[word]) > ROUNDING
            ],
        ),
    ]


def _principal_components(scores: Floats) -> tuple[Floats, Floats, Floats]:
    """For the first two: each row's place, the percentage of variance, and each column's correlation with them."""
    left, sizes, right = np.linalg.svd(scores, full_matrices=False)
    # The sign of a component is arbitrary, and would differ between machines.
    sizes = sizes * np.sign(right[np.arange(len(right)), np.abs(right).round(9).argmax(axis=1)])
    places = (left * sizes)[:, :2]
    percents = 100 * (places**2).sum(axis=0) / (scores**2).sum()
    return places, percents, (right * sizes[:, None])[:2] / np.sqrt(len(scores) - 1)


def _series(compared: Units, places: Floats, by: str) -> list[Series]:
    series: list[Series] = []
    for group in sorted(dict.fromkeys(compared.groups), key=lambda group: group is None):
        members = [one for one, its in enumerate(compared.groups) if its == group]
        x, y = places[members].T.tolist()
        name = group or (f"other {by}" if series else by)
        series.append(Series(name, x, y, [compared.numbers[one] for one in members]))
    return series
