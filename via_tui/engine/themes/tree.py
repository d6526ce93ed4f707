"""The tree of a theme that has a list of words. It leaves out what is refused or set aside."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from via_tui.engine.base.arrays import Ints
from via_tui.engine.decisions import Settings
from via_tui.engine.matching.counts import Counts
from via_tui.engine.matching.match_kinds import MatchKind, match_kind
from via_tui.engine.matching.vocabulary import Word
from via_tui.engine.search.nodes import CategoryNode, Tree, WordNode
from via_tui.engine.themes.branches import Branch
from via_tui.engine.themes.counted import CountedTheme, CountedWord


class ListTree(Tree):
    def __init__(self, theme: CountedTheme, branches: Sequence[Branch], counts: Counts, settings: Settings) -> None:
        super().__init__(theme.name, counts, settings)
        self.theme, self.theme_name, self.about = theme, theme.name, f"the theme {theme.name}"
        counted = [word for word in theme.words if word.count]
        first = next(iter(counted or filter(self._is_held, theme.listed_words)), None)
        if first:
            self.root = self._word(None, first, range(0))
        else:
            name = next(iter(theme.theme.keys), theme.name)
            self.root = WordNode(self, None, name, term=self.group_of(name).term)
        held = ((one, [word for word in one.words if self._is_held(word) and word is not first]) for one in branches)
        self.root.categories = [self._category(branch, words) for branch, words in held if words]

    @cached_property
    def terms(self) -> Ints:
        counted = [word for word in self.theme.words if word.count]
        return np.array([self.group_of(next(iter(word.forms))).term for word in counted[1:]], dtype=int)

    @property
    def pruned_terms(self) -> list[int]:
        return self.counts.vocabulary.terms(frozenset(self.theme.theme.forms_with("refused")))

    @property
    def coverage(self) -> float:
        return min(len(self.theme.hits.starts) / max(self.counts.content_words, 1), 1)

    @property
    def too_wide(self) -> bool:
        """Only what has grown from keys can have grown too far."""
        return bool(self.theme.theme.keys) and super().too_wide

    def group_of(self, form: str) -> Word:
        return self.counts.vocabulary.find(form) or Word(-1, form)

    def _category(self, branch: Branch, words: list[CountedWord]) -> CategoryNode:
        if found := branch.category:
            node = CategoryNode(self.root, found.category, found.head, found.title, found.label, found.fit)
        else:
            node = CategoryNode(self.root, branch.rest.id, branch.rest.id, branch.label, branch.label, 1.0)
        node.words = [self._word(node, word, found.entries if found else range(0)) for word in words]
        return node

    def _word(self, parent: CategoryNode | None, word: CountedWord, entries: range) -> WordNode:
        if self.theme.uses.words[word.number].origin == "entry":
            return EntryNode(self, parent, word)
        return GroupNode(self, parent, word, entries)

    def _is_held(self, word: CountedWord) -> bool:
        """An entry stays even if every use of it here is refused."""
        is_entry = self.theme.uses.words[word.number].origin == "entry"
        return word.count > 0 or not word.uses or (is_entry and not word.is_refused)


class ListWord(WordNode):
    tree: ListTree

    def __init__(self, tree: ListTree, parent: CategoryNode | None, word: CountedWord) -> None:
        self.group = tree.group_of(next(iter(word.forms), word.word))
        super().__init__(tree, parent, word.word, word.count, self.group.term)
        self._counted = word

    @property
    def forms(self) -> dict[str, int]:
        return self._counted.forms


class EntryNode(ListWord):
    """An entry of a dictionary, or a wildcard. It has nothing to do with the thesaurus."""

    def __init__(self, tree: ListTree, parent: CategoryNode | None, word: CountedWord) -> None:
        super().__init__(tree, parent, word)
        self.added = word.word in tree.theme.theme.added_entries

    @property
    def first_section(self) -> int | None:
        first = self.tree.theme.uses.first_use(self._counted.number)
        return None if first is None else int(self.tree.counts.text.section_of[first])


class GroupNode(ListWord):
    """A root group, or some of its forms."""

    def __init__(self, tree: ListTree, parent: CategoryNode | None, word: CountedWord, entries: range) -> None:
        """`entries` are those of the thesaurus's category that it stands under, if it stands under one."""
        super().__init__(tree, parent, word)
        self._entries, self.added = entries, tree.theme.uses.words[word.number].origin == "added"
        if not word.uses and self.term >= 0 and (so_far := tree.counts.so_far):
            self.earlier = so_far.count(self.group) > 0

    @property
    def first_section(self) -> int | None:
        return self.tree.counts.vocabulary.first_section(self.group)

    @property
    def match_kind(self) -> MatchKind | None:
        if self.term < 0:
            return None
        vocabulary, entries = self.tree.counts.vocabulary, self.tree.counts.vocabulary.term_entries.listed(self.term)
        forms = [form for form in vocabulary.term_forms.listed(self.term) if vocabulary.forms[form] in self.forms]
        return match_kind(vocabulary, forms, [one for one in entries if one in self._entries or not self._entries])
