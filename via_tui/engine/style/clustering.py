"""Which sections or segments are alike in their use of the commonest words."""

import numpy as np

from via_tui.engine.base.arrays import Floats
from via_tui.engine.base.messages import plural
from via_tui.engine.base.plots import Dendrogram, Points, Series
from via_tui.engine.base.progress import Progress, quietly
from via_tui.engine.base.table import Table
from via_tui.engine.decisions import Style
from via_tui.engine.style.profiles import ROUNDING
from via_tui.engine.style.stream import Stream
from via_tui.engine.style.units import IncomparableError, Units, units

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


def clusters(stream: Stream, choices: Style, progress: Progress = quietly) -> list[Table]:
    progress("Comparing styles", 0)
    try:
        compared = units(stream, choices)
        if len(compared.labels) > MOST_UNITS:
            raise IncomparableError(
                f"{len(compared.labels):,} {choices.by} are too many to cluster (the limit is {MOST_UNITS:,}): "
                "choose longer segments or a narrower scope."
            )
    except IncomparableError as reason:
        return [table._replace(explanation=str(reason)) for table in (_TREE, _NEIGHBOURS, _DISTANCES)]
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
    except IncomparableError as reason:
        return [table._replace(explanation=str(reason)) for table in (_PLACES, _VARIANCE, _LOADINGS)]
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
