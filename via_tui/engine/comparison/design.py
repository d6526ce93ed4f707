"""The observations of a comparison: documents, clusters of them, or the parts of a group that is a single one."""

from functools import cached_property

import numpy as np

from via_tui.engine.base.arrays import Floats, Ints, distinct
from via_tui.engine.base.results import kept
from via_tui.engine.comparison.clusters import clusters_of
from via_tui.engine.comparison.groups import Groups
from via_tui.engine.stats.observations import Observations
from via_tui.engine.stats.permutation import Shuffler
from via_tui.engine.stats.trend import Gradient, Series

FEWEST_CHAPTERS, MOST_SEGMENTS, SHORTEST_SEGMENT = 4, 10, 200
"""A single document is cut into its chapters if it has so many, or else into equal segments of so many words."""
DOCUMENTS, CHAPTERS, SEGMENTS, UNCUT = "its documents", "its chapters", f"up to {MOST_SEGMENTS} equal segments", ""


class Units:
    """An observation for each pair of a group and a label that holds any of the items. `at` has each item's."""

    def __init__(self, groups: Groups, labels: Ints, items: Ints) -> None:
        span = int(labels.max()) + 1
        pairs, numbers = np.unique(groups.at[items].astype(np.int64) * span + labels[items], return_inverse=True)
        self._groups, self.at = groups, np.full(len(groups.at), -1, dtype=np.int32)
        self.at[items], weights = numbers, groups.weights_at(items)
        sizes, squares = np.bincount(numbers, weights), np.bincount(numbers, weights**2).astype(float)
        self.observed = Observations(pairs // span, sizes, pairs % span, squares)
        self.shuffler = Shuffler(self.observed)

    def counts(self, positions: Ints) -> Floats:
        weights = self._groups.weights_at(positions)
        return np.bincount(self.at[positions] + 1, weights, len(self.observed) + 1)[1:].astype(float)


class Design:
    def __init__(self, groups: Groups, cluster: str) -> None:
        self.groups, self.clusters = groups, clusters_of(groups, cluster)
        span = int(self.clusters.at.max()) + 1
        pairs = distinct(groups.at[groups.positions].astype(np.int64) * span + self.clusters.at[groups.positions])
        self.sizes = np.bincount(pairs // span)
        """How many clusters have a part in each group."""

    @cached_property
    def of_words(self) -> "Items":
        return Items(self, self.groups.positions)

    @property
    def tests_parts(self) -> bool:
        """Not where most groups have several documents, since parts of one are more alike than documents are."""
        return (self.sizes > 1).mean() <= 0.5 and not self.clusters.is_chosen

    @cached_property
    def cut(self) -> tuple[Ints, list[str]]:
        """The label of each word, where groups of a single cluster are cut up, and into what those were cut."""
        if self.sizes.min() > 1:
            return self.clusters.at, []
        groups, labels, kinds = self.groups, self.clusters.at.astype(np.int64), set()
        in_order = groups.positions[np.argsort(groups.at[groups.positions], kind="stable")]
        by_group, unused = np.split(in_order, np.cumsum(groups.words)[:-1]), int(labels.max()) + 1
        for positions in (by_group[group] for group in np.flatnonzero(self.sizes == 1)):
            parts, kind = self._parts(positions)
            labels[positions], unused = unused + parts, unused + int(parts.max()) + 1
            kinds.add(kind)
        return labels, sorted(kinds)

    def _parts(self, positions: Ints) -> tuple[Ints, str]:
        text = self.groups.scope.text
        if len(distinct(documents := text.section_of[positions])) > 1:
            return documents, DOCUMENTS
        if len(distinct(chapters := text.chapter_starts.searchsorted(positions, "right"))) >= FEWEST_CHAPTERS:
            return chapters, CHAPTERS
        segments = min(max(len(positions) // SHORTEST_SEGMENT, 1), MOST_SEGMENTS)
        return np.arange(len(positions)) * segments // len(positions), SEGMENTS if segments > 1 else UNCUT

    def notes(self, counts_documents: bool = False) -> list[str]:
        notes = [*self.groups.notes, *self.clusters.notes]
        kinds = [kind for kind in self.cut[1] if kind == DOCUMENTS or not counts_documents]
        if any(kinds):
            use = "as the observations" if self.tests_parts else "for its interval"
            single, these = (self.clusters.name, "these") if self.clusters.name else ("document", "these documents")
            notes.append(
                f"Where a group is a single {single}, {' or '.join(filter(None, kinds))} serve {use}."
                f" That shows whether {these} differ, and not whether others like them would."
            )
        if UNCUT in kinds:
            notes.append("A group of one short document has an interval that may be too narrow.")
        return notes


class Items:
    """What a rate is out of: words, passages or documents. Each is given by a position in its group."""

    def __init__(self, design: Design, positions: Ints) -> None:
        self.groups = groups = design.groups
        self.totals = np.bincount(groups.at[positions])
        self.whole = Units(groups, design.clusters.at, positions)
        self.parts = Units(groups, design.cut[0], positions) if design.cut[1] else self.whole
        """For the intervals, which need each group's own variation."""
        self.tested = self.parts if design.tests_parts else self.whole

    @cached_property
    def trends(self) -> Series | Gradient | None:
        if (places := self.groups.places) is None:
            return None
        return Series(self.whole.observed, places) if self.groups.is_in_time else Gradient(self.whole.shuffler, places)


@kept(2)
def design_of(groups: Groups, cluster: str) -> Design:
    return Design(groups, cluster)
