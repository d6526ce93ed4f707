"""A key's tree. Nodes are made when they are first looked at."""

from collections import Counter
from collections.abc import Iterator
from functools import cached_property

import numpy as np
from msgspec.structs import replace

from via_tui.engine.base.arrays import Ints
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.messages import plural
from via_tui.engine.base.results import keep, kept
from via_tui.engine.decisions import MAX_DEPTH, Choices, Mark, Match, Mode, Paths
from via_tui.engine.matching.counts import Counts, Hits
from via_tui.engine.matching.match_kinds import MatchKind, match_kind
from via_tui.engine.matching.vocabulary import Word
from via_tui.engine.search.constraints import ADDED, SearchConstraints
from via_tui.engine.search.fit import Fit
from via_tui.engine.search.paths import AllPaths, FirstPaths, Link, Trail
from via_tui.engine.thesaurus import Grain

NODE_LIMIT = 100_000
"""How many nodes of a tree with all paths are printed."""
TOO_WIDE = 0.2
"""A tree that covers more than this share of the content words is no longer one theme."""
MIN_WIDE_SIZE = 20
"""A tree with no more words than this is never called too wide, since a short text has few others."""


class Tree:
    """The words related to one key. `root` is the key's node."""

    so_far: Counts | None = None
    """The text up to the scope's end, if the tree keeps the links of earlier sections. They add to no count."""

    def __init__(
        self, fit: Fit, key: Word, choices: Choices, paths: Paths, mark: Mark = "", so_far: Counts | None = None
    ) -> None:
        self.name, self.mark, self.counts, self.so_far = key.name, mark, fit.counts, so_far
        self.constraints = SearchConstraints(fit, key, choices, so_far)
        self._fit, self._choices = fit, choices
        self.paths: Paths = paths
        self.first = FirstPaths(self.constraints)
        self.rule = self.first if paths == "first" else AllPaths(self.constraints)
        self.mode: Mode = self.constraints.mode
        self.depth: int = self.constraints.depth
        self.grain: Grain = self.constraints.categories.grain
        self.root = WordNode(self, key, Trail((key.term,)), None, kept=True)

    @cached_property
    def terms(self) -> Ints:
        """The tree's words that are in the text, without the key. Both path rules reach the same."""
        own = (
            FirstPaths(SearchConstraints(self._fit, self.constraints.key, self._choices)) if self.so_far else self.first
        )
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
    def restoring(self, *ids: str) -> "Tree":
        """The tree as it would be if these categories were not pruned."""
        choices = self._choices
        choices = replace(
            choices, pruned_categories=choices.pruned_categories - {*ids}, restored=choices.restored | {*ids}
        )
        return Tree(self._fit, self.constraints.key, choices, self.paths, so_far=self.so_far)

    @cached_property
    def counted_forms(self) -> Ints:
        """For each form of the vocabulary, how many of `hits` it has. A word inside a counted phrase has none."""
        return np.bincount(self.counts.forms_of(self.hits), minlength=len(self.counts.of_form))

    @property
    def pruned_terms(self) -> list[int]:
        return list(map(int, np.flatnonzero(self.constraints.pruned)))

    @property
    def size(self) -> int:
        """How many root groups of the text the tree holds, the key included."""
        return len(self.terms) + self.root.in_text

    @cached_property
    def hits(self) -> Hits:
        return self.counts.hits(self.terms, [self.constraints.key])

    @property
    def coverage(self) -> float:
        """The share of the scope's content words that the tree covers."""
        named = self.root.count - int(self.counts.of_term[self.constraints.key.term])
        return len(self.hits.starts) / max(self.counts.content_words + named, 1)

    @property
    def too_wide(self) -> bool:
        return self.size > MIN_WIDE_SIZE and self.coverage > TOO_WIDE

    @property
    def summary(self) -> str:
        words = f"{plural(self.size, 'word')} of the text"
        verdict = ": too wide to be a theme" if self.too_wide else ""
        return f"{words}, covering {self.coverage:.1%} of its content words{verdict}"

    def walk(self) -> Iterator["WordNode | CategoryNode"]:
        """Every node of the result, depth first. With all paths there may be no end in sight."""
        stack: list[WordNode | CategoryNode] = [self.root]
        while stack:
            node = stack.pop()
            yield node
            stack.extend(reversed(node.categories if isinstance(node, WordNode) else node.words))

    def whole(self) -> list["WordNode | CategoryNode"]:
        """The same nodes, or an error where there are too many, so that no cut result passes for whole."""
        nodes = []
        for node in self.walk():
            nodes.append(node)
            if self.paths == "all" and len(nodes) > NODE_LIMIT:
                raise ViaError(
                    f'With all paths, the tree of "{self.root.word}" has more than {NODE_LIMIT:,} nodes. '
                    "Use first paths, which reach the same words, or a lower depth or a finer grain."
                )
        return nodes

    def other_links(self, node: "WordNode") -> list[str]:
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
) -> Tree:
    """A tree that is searched only once, however often it is asked for."""
    return keep(fit, Tree, fit, key, choices, paths, mark, so_far, most=128)


class WordNode:
    """A root group in a tree."""

    earlier = False
    """It stands here for a link of an earlier section, and is not counted in this one."""
    _is_leaf = False
    """Most words of a deep tree lead nowhere, and knowing that spares the search for their branches."""

    def __init__(self, tree: Tree, word: Word, trail: Trail, parent: "CategoryNode | None", kept: bool) -> None:
        self.tree, self.group, self.trail, self.parent, self.kept = tree, word, trail, parent, kept
        self.term = word.term
        self.word: str = word.name
        self.level: int = len(trail.categories)
        self.count: int = tree.counts.count(word)
        if tree.so_far and tree.so_far.count(word):
            # The scope may have the word, and yet lack every word that leads to it.
            self.earlier = not self.count or bool(parent and kept and word.term not in tree.counted_terms)
            self.count *= not self.earlier
        self.in_text: bool = self.count > 0
        self.pruned: bool = tree.constraints.pruned.item(word.term)
        self.grown: bool = tree.constraints.grown.item(word.term)
        self.added = parent is not None and parent.number == ADDED
        self.mark: Mark = "" if parent else tree.mark
        self._is_leaf = bool(parent) and tree.paths == "first" and word.term not in tree.first.parents()
        self.searched = not self.pruned and (self.level < tree.depth or (self.grown and self.level < MAX_DEPTH))

    @property
    def forms(self) -> dict[str, int]:
        return self.tree.counts.forms(self.group) if self.in_text else {}

    @property
    def counted_forms(self) -> dict[str, int]:
        """Its forms, without the uses that stand inside a phrase of the same tree. These add up to the tree's total."""
        counts, found = self.tree.counts, Counter[str]()
        for form in counts.form_ids(self.group) if self.in_text else ():
            found[counts.vocabulary.forms[form]] += int(self.tree.counted_forms[form])
        return dict(sorted((+found).items(), key=lambda pair: (-pair[1], pair[0])))

    @property
    def first_section(self) -> int | None:
        """Where it first appears in the whole text, whatever the scope."""
        return self.tree.counts.vocabulary.first_section(self.group)

    @property
    def match(self) -> Match | None:
        """Whether the text has the very spelling that the thesaurus has here, or only another form."""
        if not self.in_text:
            return None
        entries = self._entries
        return "exact" if not entries or any(map(self.tree.counts.entry_is_spelled.item, entries)) else "root"

    @property
    def match_kind(self) -> MatchKind | None:
        """Whether the text has only that spelling, only other forms, or both. None if either side lacks the word."""
        if not self.in_text or self.term < 0:
            return None
        return match_kind(self.tree.counts.vocabulary, self._form_ids, self._entries)

    @property
    def _form_ids(self) -> list[int]:
        return self.tree.counts.form_ids(self.group)

    @property
    def _entries(self) -> list[int]:
        """Its entries in the category that it stands under, or else all that it has."""
        entries = self.tree.counts.vocabulary.term_entries.listed(self.term)
        return (
            list(filter(self.parent.entries.__contains__, entries)) if self.parent and self.parent.entries else entries
        )

    @cached_property
    def branches(self) -> list["CategoryNode"]:
        """Its categories, best first, with those that only the screen shows."""
        if not self.searched and self.parent:
            return []
        links = sorted(self.tree.rule.links(self.trail), key=lambda link: (-link.fit, link.category))
        constraints = self.tree.constraints
        if len(constraints.added) and not self.parent:
            links.insert(0, Link(ADDED, 1.0, pruned=False, kept=not constraints.pruned[constraints.added].all()))
        return [CategoryNode(self, link) for link in links]

    @property
    def categories(self) -> list["CategoryNode"]:
        return [] if self._is_leaf else [branch for branch in self.branches if branch.kept]


class CategoryNode:
    """A category in a tree."""

    entries = range(0)
    """The numbers of its entries. Added words have none."""

    def __init__(self, parent: WordNode, link: Link) -> None:
        self.parent, self.tree = parent, parent.tree
        self.number, self.pruned, self.kept = link.category, link.pruned, link.kept
        self.trail = Trail(parent.trail.terms, (*parent.trail.categories, link.category))
        constraints = self.tree.constraints
        self.category, self.head, self.title, self.label = "added", "added", "Added", "Added"
        if link.category != ADDED:
            head = constraints.vocabulary.thesaurus.head_of(constraints.categories, link.category)
            self.category, self.head, self.title = constraints.categories.ids[link.category], head.id, head.title
            self.label = constraints.vocabulary.thesaurus.label(constraints.categories, link.category)
            span = constraints.categories.entries(link.category)
            self.entries = range(span.start, span.stop)
        self.fit: float = link.fit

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
    def branches(self) -> list[WordNode]:
        """Its words, nearest first, with the pruned ones and those on offer."""
        nearest_first = self.tree.constraints.nearest_first(self.number, self.parent.term)
        return list(map(self._word, filter(self.members.__contains__, nearest_first)))

    def leading_on(self) -> list[WordNode]:
        """Only those of its words that have categories under them, by first paths. This is far quicker."""
        return [self._word(term) for term in sorted(self.members.keys() & self.tree.first.parents())]

    def _word(self, term: int) -> WordNode:
        trail = Trail((*self.trail.terms, term), self.trail.categories)
        return WordNode(self.tree, self.tree.counts.vocabulary.word(term), trail, self, self.members[term])

    @property
    def words(self) -> list[WordNode]:
        return [branch for branch in self.branches if branch.kept]
