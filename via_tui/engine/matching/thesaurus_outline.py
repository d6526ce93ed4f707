"""A thesaurus as an outline, from its classes down to single entries, with a text's count for each unit."""

from collections.abc import Iterator
from functools import cached_property
from itertools import groupby
from typing import Literal

import numpy as np

from via_tui.engine.matching.counts import Counts
from via_tui.engine.thesaurus import GRAINS, Categories

Kind = Literal["division", "category", "word", "opposite", "reference"]
SAMPLE = 12
"""How many entries stand for a paragraph or a group in its label."""


class Unit:
    """A run of the thesaurus's entries. Its children are found when first asked for."""

    def __init__(self, counts: Counts, parent: "Unit | None", kind: Kind, id_: str, label: str, entries: slice) -> None:
        self.counts, self.parent, self.kind = counts, parent, kind
        self.id, self.label, self.entries = id_, label, entries
        self.thesaurus = counts.vocabulary.thesaurus
        self.path: tuple[str, ...] = (*parent.path, f"{kind} {id_}") if parent else ()

    @classmethod
    def whole(cls, counts: Counts) -> "Unit":
        return cls(counts, None, "division", "", "", slice(0, len(counts.vocabulary.thesaurus.spellings)))

    @property
    def is_leaf(self) -> bool:
        return self.kind not in ("division", "category")

    @cached_property
    def count(self) -> int:
        return len(self.counts.entry_hits(self.entries).starts)

    @cached_property
    def children(self) -> list["Unit"]:
        if self.is_leaf:
            return []
        return list(self._divisions() if self.kind == "division" else self._parts())

    def down_to(self, entry: int, kind: Kind) -> "Unit":
        """The widest unit of this kind that holds an entry."""
        inner = (one for one in self.children if one.entries.start <= entry < one.entries.stop)
        return self if self.kind == kind else next(inner).down_to(entry, kind)

    def _child(self, kind: Kind, id_: str, label: str, entries: slice) -> "Unit":
        return Unit(self.counts, self, kind, id_, label, entries)

    def _inside(self, categories: Categories) -> list[int]:
        return list(map(int, np.unique(categories.of_entry[self.entries])))

    def _divisions(self) -> Iterator["Unit"]:
        heads, categories, depth = self.thesaurus.heads, self.thesaurus.categories(), len(self.path)
        for titles, run in groupby(self._inside(categories), lambda head: heads[head].above[depth : depth + 1]):
            numbers = list(run)
            if titles:
                entries = slice(categories.entries(numbers[0]).start, categories.entries(numbers[-1]).stop)
                yield self._child("division", heads[numbers[0]].id, titles[0], entries)
            else:
                yield from (
                    self._child("category", heads[n].id, heads[n].label, categories.entries(n)) for n in numbers
                )

    def _parts(self) -> Iterator["Unit"]:
        """The next grain that divides it, or else its words. A head also has its links to others."""
        spellings = self.thesaurus.spellings
        finer = (self.thesaurus.categories(grain) for grain in GRAINS[1:])
        if categories := next((one for one in finer if len(self._inside(one)) > 1), None):
            for number in self._inside(categories):
                id_, entries = categories.ids[number], categories.entries(number)
                yield self._child("category", id_, f"{id_} {', '.join(spellings[entries][:SAMPLE])}", entries)
        else:
            words = {spellings[at]: slice(at, at + 1) for at in range(self.entries.start, self.entries.stop)}
            yield from (self._child("word", word, word, entry) for word, entry in words.items())
        if self.parent and self.parent.kind == "division":
            yield from self._links()

    def _links(self) -> Iterator["Unit"]:
        categories = self.thesaurus.categories()
        head = self.thesaurus.heads[categories.numbers[self.id]]
        links: dict[str, tuple[Kind, str]] = dict.fromkeys(head.opposites, ("opposite", ""))
        for word, id_ in head.references:
            links.setdefault(id_, ("reference", f", from {word}" if word else ""))
        for id_, (kind, source) in links.items():
            if id_ in categories.numbers and id_ != self.id:
                label = self.thesaurus.label_of(id_) + source
                yield self._child(kind, id_, label, categories.entries(categories.numbers[id_]))
