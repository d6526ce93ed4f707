"""The tree of the search from one key. Nodes are made when they are first looked at."""

from collections import Counter
from collections.abc import Sequence
from functools import cached_property

import numpy as np
from msgspec.structs import replace

from via_tui.engine.base.arrays import Ints
from via_tui.engine.base.results import keep, kept
from via_tui.engine.decisions import MAX_DEPTH, Choices, Mark, Match, Paths
from via_tui.engine.matching.counts import Counts, Hits
from via_tui.engine.matching.match_kinds import MatchKind, match_kind
from via_tui.engine.matching.vocabulary import Word
from via_tui.engine.search.constraints import ADDED, SearchConstraints
from via_tui.engine.search.fit import Fit
from via_tui.engine.search.nodes import CategoryNode, Tree, WordNode
from via_tui.engine.search.paths import AllPaths, FirstPaths, Link, Trail


class SearchTree(Tree):
    """The words related to one key."""

    root: "SearchWord"

    def __init__(
        self, fit: Fit, key: Word, choices: Choices, paths: Paths, mark: Mark = "", so_far: Counts | None = None
    ) -> None:
        super().__init__(key.name, fit.counts, choices.settings, paths, mark)
        self._fit, self.choices = fit, choices
        self.so_far = so_far
        """The text up to the scope's end, if the tree keeps the links of earlier sections. They add to no count."""
        self.about = f"mode {self.mode}, depth {self.depth}, {self.grain} grain"
        self.constraints = SearchConstraints(fit, key, choices, so_far)
        self.first = FirstPaths(self.constraints)
        self.rule = self.first if paths == "first" else AllPaths(self.constraints)
        self.root = SearchWord(self, key, Trail((key.term,)), None, kept=True)

    @cached_property
    def terms(self) -> Ints:
        """Both path rules reach the same."""
        own = self.first
        if self.so_far:
            own = FirstPaths(SearchConstraints(self._fit, self.constraints.key, self.choices))
        return own.terms[self.counts.in_text[own.terms]]

    @cached_property
    def counted_terms(self) -> frozenset[int]:
        return frozenset(self.terms.tolist())

    @cached_property
    def reached(self) -> frozenset[int]:
        """All its words, the key and those that are not in the text included."""
        return frozenset([self.root.term, *self.first.terms.tolist()])

    def has_category(self, id_: str) -> bool:
        """Whether the search passes through any part of a category."""
        entries = self.counts.vocabulary.thesaurus.entries(id_)
        return bool(np.isin(self.constraints.categories.of_entry[entries], self.first.categories()).any())

    @kept(2)
    def restoring(self, *ids: str) -> "SearchTree":
        """The tree as it would be if these categories were not pruned."""
        choices = self.choices
        choices = replace(
            choices, pruned_categories=choices.pruned_categories - {*ids}, restored=choices.restored | {*ids}
        )
        return SearchTree(self._fit, self.constraints.key, choices, self.paths, so_far=self.so_far)

    @cached_property
    def counted_forms(self) -> Ints:
        """For each form of the vocabulary, how many of `hits` it has. A word inside a counted phrase has none."""
        return np.bincount(self.counts.forms_of(self.hits), minlength=len(self.counts.of_form))

    @property
    def pruned_terms(self) -> list[int]:
        return list(map(int, np.flatnonzero(self.constraints.pruned)))

    @cached_property
    def hits(self) -> Hits:
        return self.counts.hits(self.terms, [self.constraints.key])

    @property
    def coverage(self) -> float:
        named = self.root.count - int(self.counts.of_term[self.constraints.key.term])
        return len(self.hits.starts) / max(self.counts.content_words + named, 1)

    def other_links(self, node: "SearchWord") -> list[str]:
        """The tree's categories, apart from the one it stands under, that also list a word."""
        constraints = self.constraints
        entries = constraints.vocabulary.term_entries[node.term]
        shared = np.intersect1d(
            constraints.categories.of_entry[entries[~constraints.pruned_entries[entries]]], self.first.categories()
        )
        own = {*node.trail.categories[-1:], *(branch.number for branch in node.branches)}
        others = [number for number in shared.tolist() if number not in own]
        return [constraints.vocabulary.thesaurus.label(constraints.categories, number) for number in others]


def kept_tree(
    fit: Fit, key: Word, choices: Choices, paths: Paths, mark: Mark = "", so_far: Counts | None = None
) -> SearchTree:
    """A tree that is searched only once, however often it is asked for."""
    return keep(fit, SearchTree, fit, key, choices, paths, mark, so_far, most=128)


class SearchWord(WordNode):
    """A root group that the search has reached."""

    tree: SearchTree
    parent: "SearchCategory | None"

    def __init__(self, tree: SearchTree, word: Word, trail: Trail, parent: "SearchCategory | None", kept: bool) -> None:
        count = tree.counts.count(word)
        if tree.so_far and tree.so_far.count(word):
            # The scope may have the word, and yet lack every word that leads to it.
            self.earlier = not count or bool(parent and kept and word.term not in tree.counted_terms)
        super().__init__(tree, parent, word.name, count, word.term)
        self.group, self.trail, self.kept = word, trail, kept
        self.pruned: bool = tree.constraints.pruned.item(word.term)
        self.grown: bool = tree.constraints.grown.item(word.term)
        self.added = parent is not None and parent.number == ADDED
        self.mark = "" if parent else tree.mark
        self._is_leaf = bool(parent) and tree.paths == "first" and word.term not in tree.first.parents()
        """Most words of a deep tree lead nowhere, and knowing that spares the search for their branches."""
        self.searched = not self.pruned and (self.level < tree.depth or (self.grown and self.level < MAX_DEPTH))

    @property
    def id(self) -> str:
        return f"word_{self.term}"

    @property
    def forms(self) -> dict[str, int]:
        return self.tree.counts.forms(self.group) if self.in_text else {}

    @property
    def counted_forms(self) -> dict[str, int]:
        if self.earlier:
            return self.forms
        counts, found = self.tree.counts, Counter[str]()
        for form in counts.form_ids(self.group) if self.in_text else ():
            found[counts.vocabulary.forms[form]] += int(self.tree.counted_forms[form])
        return dict(sorted((+found).items(), key=lambda pair: (-pair[1], pair[0])))

    @property
    def first_section(self) -> int | None:
        return self.tree.counts.vocabulary.first_section(self.group)

    @property
    def match(self) -> Match | None:
        if not self.in_text:
            return None
        entries = self._entries
        return "exact" if not entries or any(map(self.tree.counts.entry_is_spelled.item, entries)) else "root"

    @property
    def match_kind(self) -> MatchKind | None:
        if not self.in_text:
            return None
        return match_kind(self.tree.counts.vocabulary, self.tree.counts.form_ids(self.group), self._entries)

    @property
    def _entries(self) -> list[int]:
        """Its entries in the category that it stands under, or else all that it has."""
        entries = self.tree.counts.vocabulary.term_entries.listed(self.term)
        if self.parent and self.parent.entries:
            return [entry for entry in entries if entry in self.parent.entries]
        return entries

    @cached_property
    def branches(self) -> list["SearchCategory"]:
        """Its categories, best first, with those that only the screen shows."""
        if not self.searched and self.parent:
            return []
        links = sorted(self.tree.rule.links(self.trail), key=lambda link: (-link.fit, link.category))
        constraints = self.tree.constraints
        if (len(constraints.added) or constraints.added_entries) and not self.parent:
            is_kept = bool(constraints.added_entries) or not constraints.pruned[constraints.added].all()
            links.insert(0, Link(ADDED, 1.0, pruned=False, kept=is_kept))
        return [SearchCategory(self, link) for link in links]

    @cached_property
    def categories(self) -> Sequence["SearchCategory"]:
        return [] if self._is_leaf else [branch for branch in self.branches if branch.kept]


class SearchCategory(CategoryNode):
    """A category that the search has reached, or the words that the analyst has added."""

    tree: SearchTree
    parent: SearchWord

    def __init__(self, parent: SearchWord, link: Link) -> None:
        self.number, self.pruned, self.kept = link.category, link.pruned, link.kept
        self.trail = Trail(parent.trail.terms, (*parent.trail.categories, link.category))
        self.entries = range(0)
        """The numbers of its entries. Added words have none."""
        if link.category == ADDED:
            super().__init__(parent, "added", "added", "Added", "Added", link.fit)
            return
        categories, thesaurus = parent.tree.constraints.categories, parent.tree.counts.vocabulary.thesaurus
        head, label = thesaurus.head_of(categories, link.category), thesaurus.label(categories, link.category)
        super().__init__(parent, categories.ids[link.category], head.id, head.title, label, link.fit)
        span = categories.entries(link.category)
        self.entries = range(span.start, span.stop)

    @property
    def id(self) -> str:
        return f"added_{self.parent.term}" if self.number == ADDED else f"{self.tree.grain}_{self.number}"

    @property
    def weak(self) -> bool:
        """Whether it is pruned for its poor fit alone."""
        constraints = self.tree.constraints
        return self.pruned and not constraints.pruned_entries[constraints.categories.entries(self.number)].any()

    @cached_property
    def members(self) -> dict[int, bool]:
        """The terms under it, and whether each is part of the result."""
        return {} if self.pruned else self.tree.rule.words(self.trail)

    @property
    def terms(self) -> Ints:
        """The terms that it brings to the tree, or would bring if it were not pruned."""
        tree = self.tree.restoring(self.category, self.head) if self.pruned else self.tree
        members = tree.rule.words(self.trail) if self.pruned else self.members
        return np.array([term for term, is_kept in members.items() if is_kept], dtype=np.int32)

    @cached_property
    def branches(self) -> list[SearchWord]:
        """Its words, nearest first, with the pruned ones and those on offer."""
        nearest_first = self.tree.constraints.nearest_first(self.number, self.parent.term)
        return list(map(self._word, filter(self.members.__contains__, nearest_first)))

    def leading_on(self) -> list[SearchWord]:
        """Only those of its words that have categories under them, by first paths. This is far quicker."""
        return [self._word(term) for term in sorted(self.members.keys() & self.tree.first.parents())]

    def _word(self, term: int) -> SearchWord:
        trail = Trail((*self.trail.terms, term), self.trail.categories)
        return SearchWord(self.tree, self.tree.counts.vocabulary.word(term), trail, self, self.members[term])

    @cached_property
    def words(self) -> Sequence[WordNode]:
        return [*(branch for branch in self.branches if branch.kept), *self.added_entries]

    @property
    def added_entries(self) -> list[WordNode]:
        """The added wildcards, and the added words that neither the text nor the thesaurus has."""
        entries = self.tree.constraints.added_entries if self.number == ADDED else []
        nodes = [WordNode(self.tree, self, entry) for entry in entries]
        for node in nodes:
            node.added = True
        return nodes
