"""A thesaurus: heads as a reader finds them, and their entries as arrays for the search."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple, get_args

import msgspec
import numpy as np

from via_tui.engine.base.arrays import Buckets, Ints, ranges
from via_tui.engine.io.cache import digest
from via_tui.engine.text import as_form

Grain = Literal["head", "paragraph", "group"]
GRAINS: tuple[Grain, ...] = get_args(Grain)
ALL = " (all)"
"""Tells a category with all that is nested in it from its own words."""
NO_THESAURUS = "no thesaurus"
"""The name of the empty one, which a text has if it is not English and the analyst has named none."""
SENSE = "Syn"
"""Stands for the part of speech in a head that is one set of synonyms."""


class Paragraph(NamedTuple):
    part: str
    """N, V, Adj, Adv, Phr or Int; SENSE in a set of synonyms; empty in a dictionary's list."""
    groups: Sequence[Sequence[str]]
    """The entries between semicolons, spelled as in the file. Only an edit leaves a group empty."""


class Head(NamedTuple):
    id: str
    title: str
    paragraphs: Sequence[Paragraph]
    above: Sequence[str] = ()
    """The titles of the class, division, section and so on that it stands under, widest first."""
    gloss: str = ""
    opposites: Sequence[str] = ()
    references: Sequence[Sequence[str]] = ()
    """Its cross-references, as pairs of an entry and the id of the head referred to."""
    by_spelling: bool = False
    """It comes from the dictionary of a tool that knows no roots, and is matched as that tool matches it."""

    @property
    def label(self) -> str:
        if self.is_sense:  # Its id has the first word of its title already.
            return f"{self.id} {self.title.split(', ', 1)[-1]}"
        return self.id if f".{self.id}".endswith(f".{self.title}") else f"{self.id} {self.title}"

    @property
    def is_list(self) -> bool:
        """It is a dictionary's plain list of words, without Roget's levels."""
        return not any(paragraph.part for paragraph in self.paragraphs)

    @property
    def is_sense(self) -> bool:
        """It is one set of synonyms. That has no levels either, but its entries are plain words, as Roget's are."""
        return bool(self.paragraphs) and self.paragraphs[0].part == SENSE

    @property
    def has_levels(self) -> bool:
        return not (self.is_list or self.is_sense)

    @property
    def words(self) -> list[str]:
        return [word for paragraph in self.paragraphs for group in paragraph.groups for word in group]


@dataclass(frozen=True, eq=False)
class Categories:
    """The categories at one grain. Each is a run of the thesaurus's entries."""

    grain: Grain
    ids: list[str]
    heads: Ints
    sizes: Ints

    def __len__(self) -> int:
        return len(self.ids)

    @cached_property
    def of_entry(self) -> Ints:
        return np.repeat(np.arange(len(self)), self.sizes)

    @cached_property
    def numbers(self) -> dict[str, int]:
        return {id_: number for number, id_ in enumerate(self.ids)}

    @cached_property
    def _ends(self) -> list[int]:
        return list(map(int, np.cumsum(self.sizes)))

    def entries(self, category: int) -> slice:
        return slice(self._ends[category - 1] if category else 0, self._ends[category])


class Index(NamedTuple):
    words: list[str]
    """The distinct entries, lower-cased like a text's forms, in order of first appearance."""
    entry_words: Ints


class Thesaurus:
    """Heads in their order. Entries are numbered through all heads, and so are the distinct words."""

    def __init__(self, name: str, heads: Iterable[Head], notes: Iterable[str] = ()) -> None:
        self.name = name
        self.heads = list(heads)
        self.notes = tuple(notes)
        self._categories: dict[Grain, Categories] = {}

    @cached_property
    def stamp(self) -> str:
        """A digest of all that it says."""
        return digest(msgspec.msgpack.encode(self.heads))

    @cached_property
    def has_lists(self) -> bool:
        return any(head.is_list for head in self.heads)

    @cached_property
    def by_spelling(self) -> bool:
        return bool(self.heads) and all(head.by_spelling for head in self.heads)

    @property
    def is_empty(self) -> bool:
        return not len(self.categories())

    @cached_property
    def spellings(self) -> list[str]:
        return [word for head in self.heads for word in head.words]

    @cached_property
    def index(self) -> Index:
        numbers: dict[str, int] = {}
        of_spelling = {one: numbers.setdefault(as_form(one), len(numbers)) for one in dict.fromkeys(self.spellings)}
        return Index(list(numbers), np.fromiter(map(of_spelling.__getitem__, self.spellings), np.int32))

    @property
    def words(self) -> list[str]:
        return self.index.words

    @property
    def entry_words(self) -> Ints:
        return self.index.entry_words

    @cached_property
    def word_numbers(self) -> dict[str, int]:
        return dict(zip(self.words, range(len(self.words)), strict=True))

    @cached_property
    def word_entries(self) -> Buckets:
        return Buckets(self.entry_words, len(self.words))

    def categories(self, grain: Grain = "head") -> Categories:
        if grain not in self._categories:
            runs = [(id_, at, size) for at, head in enumerate(self.heads) for id_, size in _runs(head, grain)]
            heads, sizes = (np.array([run[field] for run in runs], dtype=np.int32) for field in (1, 2))
            self._categories[grain] = Categories(grain, [run[0] for run in runs], heads, sizes)
        return self._categories[grain]

    def find(self, id_: str) -> tuple[Categories, int] | None:
        """The category with this id, at the widest grain that has it."""
        for grain in GRAINS if id_.count(".") > 1 else GRAINS[:1]:
            categories = self.categories(grain)
            if id_ in categories.numbers:
                return categories, categories.numbers[id_]
        return None

    @cached_property
    def _heads_by_path(self) -> dict[tuple[str, ...], list[int]]:
        paths: defaultdict[tuple[str, ...], list[int]] = defaultdict(list)
        lists = [(at, head) for at, head in enumerate(self.heads) if head.is_list]
        for at, head in lists:
            for depth in range(len(head.above)):
                paths[tuple(head.above[: depth + 1])].append(at)
        for at, head in lists:
            paths.get((*head.above, head.title), []).append(at)
        return dict(paths)

    @cached_property
    def branch_ids(self) -> dict[tuple[str, ...], str]:
        """The id of each branch, by its path. A branch is a category of a dictionary that has others inside it."""
        of_heads = ((*head.above, head.title) for head in self.heads if head.is_list)
        named = Counter(path[-1] for path in {*self._heads_by_path, *of_heads})
        return {path: path[-1] if named[path[-1]] == 1 else ".".join(path) for path in self._heads_by_path}

    @cached_property
    def branches(self) -> dict[str, Ints]:
        """The heads that each branch holds."""
        return {self.branch_ids[path]: np.sort(held) for path, held in self._heads_by_path.items()}

    def branch_label(self, id_: str) -> str:
        """Its name beside the categories, one of which may hold the branch's own words."""
        return id_ + ALL if id_ in self.categories().numbers else id_

    def entries(self, id_: str, nested: bool = False) -> Ints:
        """The entries of a category or a branch. Where the id names both, `nested` chooses the branch."""
        found = self.find(id_)
        if (nested or not found) and id_ in self.branches:
            sizes = self.categories().sizes
            return ranges((np.cumsum(sizes) - sizes)[self.branches[id_]], sizes[self.branches[id_]])
        span = found[0].entries(found[1]) if found else slice(0, 0)
        return np.arange(span.start, span.stop)

    def label_of(self, id_: str) -> str:
        found = self.find(id_)
        return self.label(*found) if found else id_

    def knows(self, id_: str) -> bool:
        return bool(self.find(id_)) or id_ in self.branches

    def head_of(self, categories: Categories, category: int) -> Head:
        return self.heads[int(categories.heads[category])]

    def label(self, categories: Categories, category: int) -> str:
        """A category's id and title, as in `977.N.1 Angel`."""
        head = self.head_of(categories, category)
        return categories.ids[category] + head.label.removeprefix(head.id)

    def lookup(self, word: str, grain: Grain = "head") -> list[tuple[str, Head]]:
        """The id and head of each category that lists the word as spelled, whatever its case."""
        number = self.word_numbers.get(as_form(word))
        if number is None:
            return []
        categories = self.categories(grain)
        ring = np.unique(categories.of_entry[self.word_entries[number]]).tolist()
        return [(categories.ids[category], self.head_of(categories, category)) for category in ring]


def _runs(head: Head, grain: Grain) -> Iterable[tuple[str, int]]:
    """The id and the number of entries of each category that a head makes at a grain."""
    if grain == "head" or not head.has_levels:
        yield head.id, sum(len(group) for paragraph in head.paragraphs for group in paragraph.groups)
        return
    seen: Counter[str] = Counter()
    for paragraph in head.paragraphs:
        part = paragraph.part or "X"  # Words that a merged thesaurus added.
        seen[part] += 1
        id_ = f"{head.id}.{part}.{seen[part]}"
        if grain == "paragraph":
            yield id_, sum(map(len, paragraph.groups))
        else:
            yield from ((f"{id_}.{at}", len(group)) for at, group in enumerate(paragraph.groups, 1))
