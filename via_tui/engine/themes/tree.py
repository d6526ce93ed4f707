"""A drafted theme's words, laid out under the categories that the search from its keys reaches."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from via_tui.engine.base.results import keep
from via_tui.engine.decisions import Match, Settings
from via_tui.engine.matching.counts import Counts
from via_tui.engine.matching.vocabulary import Word
from via_tui.engine.search.paths import Trail
from via_tui.engine.search.tree import CategoryNode, Tree, WordNode
from via_tui.engine.themes.counted import CountedTheme, CountedWord
from via_tui.engine.themes.words import ADDED

FOUND, FOUND_TITLE = "found", "Found in this text"


@dataclass
class Branch:
    category: CategoryNode | None
    """None for the words that no category reaches."""
    words: list[CountedWord]
    offered: frozenset[int] = frozenset()
    """The terms that the search reaches here beyond the theme's words. They are not counted."""
    others: Sequence[CategoryNode] = ()
    """The same category, where the searches from the theme's other keys reach it."""

    @property
    def label(self) -> str:
        return self.category.label if self.category else FOUND_TITLE

    @cached_property
    def offers(self) -> list[WordNode]:
        """The nodes of `offered`, nearest first. A deep search has too many to make them for every category."""
        nodes = (node for one in filter(None, [self.category, *self.others]) for node in one.branches)
        return list({node.term: node for node in nodes if node.term in self.offered}.values())


def branches_of(theme: CountedTheme, searches: Sequence[Tree], counts: Counts) -> list[Branch]:
    """Each word under the first category that reaches it: the nearest to a key, and then the one that fits best."""
    empty, homes = keep(searches[0], _reach, tuple(searches)) if searches else ([], {})
    terms = [_word_of(word.forms[0], counts).term for word in theme.theme.words]
    words: defaultdict[int, list[CountedWord]] = defaultdict(list)
    for word in theme.listed_words:
        words[homes.get(terms[word.number], -1)].append(word)
    own = frozenset(terms)
    touched = {homes.get(term) for term in own}
    found = [
        Branch(one.category, words.get(at, []), one.offered - own, one.others) if at in touched else one
        for at, one in enumerate(empty)
    ]
    rest = [Branch(None, words[-1])] if -1 in words else []
    bare = (one for one in found if not one.words and (one.offered or (one.category and one.category.pruned)))
    return [*(one for one in found if one.words), *rest, *bare]


def _reach(searches: Sequence[Tree]) -> tuple[list[Branch], dict[int, int]]:
    """A branch with no words for each category of the searches, and for each term the first branch that has it."""
    places: dict[str, int] = {}
    branches, homes = list[Branch](), dict[int, int]()
    for category in _categories(searches):
        if (at := places.setdefault(category.category, len(branches))) == len(branches):
            branches.append(Branch(category, []))
        else:
            branches[at].others = (*branches[at].others, category)
        if not category.pruned:
            homes.setdefault(category.parent.term, at)
            new = category.members.keys() - homes.keys()
            homes.update(dict.fromkeys(new, at))
            branches[at].offered |= new
    return branches, homes


def _categories(searches: Sequence[Tree]) -> Iterator[CategoryNode]:
    words = [tree.root for tree in searches]
    while words:
        categories = sorted(
            (one for word in words for one in word.branches if one.number >= 0), key=lambda one: -one.fit
        )
        yield from categories
        words = [word for category in categories for word in category.leading_on()]


def _word_of(form: str, counts: Counts) -> Word:
    return counts.vocabulary.find(form) or Word(-1, form)


def _is_held(word: CountedWord) -> bool:
    return word.count > 0 or not word.uses


class ThemeTree(Tree):
    """A drafted theme in the shape of a tree, for printing and export. It leaves out what is refused or set aside."""

    def __init__(self, theme: CountedTheme, branches: Sequence[Branch], counts: Counts, settings: Settings) -> None:
        self.name, self.mark, self.counts, self.paths, self.theme = theme.name, "", counts, "first", theme
        self.mode, self.depth, self.grain = settings
        absent = CountedWord(theme.theme.keys[0], 1, 0, {}, "", 0, False, -1)
        unused = [word for word in theme.listed_words if not word.uses]
        counted = [word for word in theme.words if word.count]
        self.root = _ThemeWordNode(self, first := next(iter(counted or unused), absent), None)
        self.hits, self.terms = (
            theme.hits,
            np.array([_word_of(next(iter(one.forms)), counts).term for one in counted[1:]], int),
        )
        held = ((one, [word for word in one.words if _is_held(word) and word != first]) for one in branches)
        self.root.branches = [_ThemeCategoryNode(self.root, branch.category, words) for branch, words in held if words]

    @property
    def pruned_terms(self) -> list[int]:
        return self.counts.vocabulary.terms(frozenset(self.theme.theme.forms_with("refused")))

    @property
    def coverage(self) -> float:
        return min(len(self.hits.starts) / max(self.counts.content_words, 1), 1)


class _ThemeWordNode(WordNode):
    def __init__(self, tree: Tree, word: CountedWord, parent: CategoryNode | None) -> None:
        self.tree, self.parent, self.kept, self.mark, self._forms = tree, parent, True, "", word.forms
        self.group = _word_of(next(iter(word.forms), word.word), tree.counts)
        self.term, self.word, self.level, self.count = self.group.term, word.word, int(bool(parent)), word.count
        self.in_text, self.added, self.trail, self.branches = word.count > 0, word.why == ADDED, Trail((self.term,)), []
        self.pruned = self.grown = self.searched = False
        self.earlier = bool(
            not word.uses and tree.counts.so_far and self.term >= 0 and tree.counts.so_far.count(self.group)
        )

    @property
    def forms(self) -> dict[str, int]:
        return self._forms

    @property
    def counted_forms(self) -> dict[str, int]:
        return self._forms

    @property
    def _form_ids(self) -> list[int]:
        vocabulary = self.tree.counts.vocabulary
        return [form for form in vocabulary.term_forms.listed(self.term) if vocabulary.forms[form] in self._forms]

    @property
    def match(self) -> Match | None:
        return "exact" if self.in_text else None


class _ThemeCategoryNode(CategoryNode):
    def __init__(self, parent: WordNode, found: CategoryNode | None, words: list[CountedWord]) -> None:
        self.parent, self.tree, self.pruned, self.kept = parent, parent.tree, False, True
        self.entries = found.entries if found else range(0)
        self.number, self.fit = (found.number, found.fit) if found else (-1, 1.0)
        self.category, self.head = (found.category, found.head) if found else (FOUND, FOUND)
        self.title, self.label = (found.title, found.label) if found else (FOUND_TITLE, FOUND_TITLE)
        self.branches = [_ThemeWordNode(self.tree, word, self) for word in words]
