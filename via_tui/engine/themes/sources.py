"""Where a theme's words come from. Each source gives the same results, so that no output needs to tell them apart."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple, Protocol

import numpy as np
from msgspec.structs import replace

from via_tui.engine.base.arrays import Ints
from via_tui.engine.base.results import keep
from via_tui.engine.decisions import MODES, REASONS, Choices, EntryList, Key, Paths, Theme, ThemeWord, Verdict
from via_tui.engine.decisions.theme import first_id
from via_tui.engine.matching.entries import fits_wildcard, is_wildcard, speller_for
from via_tui.engine.search.fit import Fit
from via_tui.engine.search.key_selection import ResolvedKey
from via_tui.engine.search.nodes import Tree
from via_tui.engine.search.theme_searches import theme_searches
from via_tui.engine.search.tree import SearchTree, SearchWord, kept_tree
from via_tui.engine.themes.branches import Branch, branches_of
from via_tui.engine.themes.counted import CountedTheme
from via_tui.engine.themes.tree import ListTree
from via_tui.engine.themes.word_uses import SHADOWED, WordUses, all_counted

MARKS = {".": "a new key in this section", "*": "a key in an earlier section only"}


class WordList(NamedTuple):
    """A theme for a tool that counts every use of what it is given."""

    forms: list[str]
    """Spellings of this text, and words that it lacks."""
    entries: list[str]
    """What is to be written just as it stands, wildcards included."""
    matched: list[str]
    """The text's forms that those entries match."""
    has_uses_aside: bool
    """Whether VIA may count fewer uses than the list has."""


class ThemeSource(Protocol):
    @property
    def key(self) -> Key: ...

    @property
    def name(self) -> str: ...

    def counted(self) -> CountedTheme: ...

    def tree(self, cumulative: bool = False) -> Tree:
        """If `cumulative`, it keeps the links of earlier sections, as it does in an export."""

    def searches(self) -> tuple[SearchTree, ...]:
        """The searches through the thesaurus from its keys."""

    def growing_terms(self) -> Ints:
        """Its root groups that the search could go on from."""

    def as_list(self) -> Theme:
        """A theme with its words in a list, to be taken to another text."""

    def word_list(self) -> WordList: ...

    def facts(self) -> dict[str, str]:
        """What a codebook says of how it was made."""

    def shaping_choices(self) -> Choices:
        """The choices of the search that bear on its counts."""


class KeySource(NamedTuple):
    """A plain key, which counts every use of every word in its tree."""

    resolved: ResolvedKey
    fit: Fit
    paths: Paths

    @property
    def key(self) -> Key:
        return self.resolved.key

    @property
    def name(self) -> str:
        return self.resolved.word.name

    def counted(self) -> CountedTheme:
        tree = self._replace(paths="first").tree()  # All paths reach the same words, and far more slowly.
        return keep(tree, _counted_tree, tree, self.key)

    def tree(self, cumulative: bool = False) -> SearchTree:
        resolved = self.resolved
        so_far = self.fit.counts.so_far if cumulative or resolved.keeps_links else None
        return kept_tree(self.fit, resolved.word, resolved.choices, self.paths, resolved.mark, so_far)

    def searches(self) -> tuple[SearchTree, ...]:
        return (self.tree(),)

    def growing_terms(self) -> Ints:
        return self.tree().terms

    def as_list(self) -> Theme:
        counted = self.counted()
        words = tuple(word for word in counted.uses.words if word.origin != "entry")
        verdicts: dict[str, Verdict] = dict.fromkeys(self._left_out_matches(), "refused")
        return replace(counted.theme, source="draft", words=words, form_verdicts=verdicts)

    def _left_out_matches(self) -> list[str]:
        """The forms that its wildcards match and its tree leaves out: pruned words and function words."""
        tree, wildcards = self.tree(), filter(is_wildcard, self.counted().theme.entries)
        speller, find, pruned = speller_for(tree.counts.text), tree.counts.vocabulary.find, set(tree.pruned_terms)
        forms = (form for wildcard in wildcards for form in speller.spellings(wildcard))
        return [form for form in forms if (word := find(form)) and (word.is_function or word.term in pruned)]

    def word_list(self) -> WordList:
        tree = self.tree(cumulative=True)
        forms = (form for node in tree.whole() if isinstance(node, SearchWord) for form in _forms_so_far(node))
        left_out = self._left_out_matches()
        return WordList(
            list(dict.fromkeys(forms)), self.counted().theme.entries, left_out, has_uses_aside=bool(left_out)
        )

    def facts(self) -> dict[str, str]:
        mode, depth, grain = self.resolved.choices.settings
        search = f"its whole tree, in mode {mode} ({MODES[mode].name}), depth {depth}, {grain} grain"
        return {"search": search, "mark": MARKS.get(self.resolved.mark, "")}

    def shaping_choices(self) -> Choices:
        return self.resolved.choices


def _counted_tree(tree: SearchTree, key: Key) -> CountedTheme:
    """Its entries are the added words and wildcards that must last, though this text may have no use for them."""
    find, added = tree.counts.vocabulary.find, sorted(tree.choices.added - tree.choices.pruned_words)
    absent = [one for one in added if not is_wildcard(one) and not ((word := find(one)) and tree.counts.count(word))]
    lists = (EntryList(tuple(filter(is_wildcard, added)), "exact"), EntryList(tuple(absent), "root"))
    theme = Theme(tree.name, (tree.name,), first_id(str(key)), "tree", lists=tuple(one for one in lists if one.entries))
    return CountedTheme(theme, key, tree.counts.scope, tree.hits, partial(_tree_uses, tree, theme))


def _tree_uses(tree: SearchTree, theme: Theme) -> WordUses:
    counts, spellings = tree.counts, tree.counts.vocabulary.forms
    nodes = [node for node in tree.walk() if isinstance(node, SearchWord) and node.in_text and not node.earlier]
    numbers = [counts.form_ids(node.group) for node in nodes]
    words = [_word(node, tuple(spellings[form] for form in own)) for node, own in zip(nodes, numbers, strict=True)]
    words += _added_entries(tree, theme)
    every = [form for own in numbers for form in own]
    places = np.zeros(len(spellings), dtype=np.int32)
    places[every] = np.arange(len(every))
    return all_counted(words, tree.hits, places[counts.forms_of(tree.hits)])


def _added_entries(tree: SearchTree, theme: Theme) -> Iterator[ThemeWord]:
    for entry in theme.entries:
        is_shadowed = is_wildcard(entry) and tree.counts.vocabulary.terms_matching(entry)
        yield ThemeWord(entry, (), 1.0, SHADOWED if is_shadowed else REASONS["added"], "entry")


def _word(node: SearchWord, forms: tuple[str, ...]) -> ThemeWord:
    if node.added:
        return ThemeWord(node.word, forms, 1.0, REASONS["added"], "added")
    if not (home := node.parent):
        return ThemeWord(node.word, forms, 1.0, REASONS["key"], "key")
    return ThemeWord(node.word, forms, home.fit, f"with {home.parent.word} under {home.label}", "tree")


def _forms_so_far(node: SearchWord) -> list[str]:
    """The forms that it counts, and those that only earlier sections have, so that the list gives the tree's total."""
    if not (so_far := node.tree.so_far):
        return list(node.forms)
    here = node.forms
    gone = [form for form in so_far.forms(node.group) if form not in here]
    return gone if node.earlier else [*here, *gone]


class ListSource(NamedTuple):
    """Any theme but a plain key's. It counts its own list of words, which may be empty."""

    theme: CountedTheme
    choices: Choices
    fit: Callable[[], Fit]
    """It is slow to make, and counting does without it."""

    @property
    def key(self) -> Key:
        return self.theme.key

    @property
    def name(self) -> str:
        return self.theme.name

    def counted(self) -> CountedTheme:
        return self.theme

    def tree(self, cumulative: bool = False) -> Tree:
        return ListTree(self.theme, self.branches(), self.fit().counts, self.choices.settings)

    def searches(self) -> tuple[SearchTree, ...]:
        return theme_searches(self.fit(), self.theme.theme, self.choices) if self.theme.theme.keys else ()

    def branches(self) -> list[Branch]:
        """Its words under their categories, with all else that the search from its keys reaches."""
        return keep(self.theme, branches_of, self.theme, self.searches())

    def growing_terms(self) -> Ints:
        names = frozenset(word.word for word in self.theme.words)
        return np.array(self.fit().counts.vocabulary.terms(names), dtype=np.int32)

    def as_list(self) -> Theme:
        return replace(self.theme.theme, name=self.name)

    def word_list(self) -> WordList:
        counted, theme, uses = self.theme, self.theme.theme, self.theme.uses
        own, refused = set(theme.forms), theme.forms_with("refused")
        used = (form for word in counted.words for form in word.forms if form in own or word.word in uses.refused)
        unused = (form for word in counted.listed_words if not word.uses for form in uses.words[word.number].forms)
        forms = [*used, *(form for form in unused if form in own and form not in refused)]
        entries = [one for one in theme.entries if one not in uses.refused]
        by_root = {entry for one in theme.lists if one.match == "root" for entry in one.entries}
        wildcards = list(filter(is_wildcard, entries))
        matched: list[str] = []
        for word in uses.words:
            if word.origin != "entry" or word.word in uses.refused:
                matched += (form for form in word.forms if any(fits_wildcard(form, one) for one in wildcards))
            elif word.word in by_root:  # Other tools know no root groups.
                forms += (form for form in word.forms if form not in refused)
            else:
                matched += word.forms
        return WordList(list(dict.fromkeys(forms)), entries, matched, has_uses_aside=True)

    def facts(self) -> dict[str, str]:
        lists = (one for one in self.theme.theme.lists if one.dictionary)
        ways = {"exact": "as they are spelled", "root": "by their roots"}
        told = dict.fromkeys(f"{one.dictionary}, whose entries count {ways[one.match]}" for one in lists)
        return {"dictionary": "; ".join(told)}

    def shaping_choices(self) -> Choices:
        """Its pruned words are among the refused."""
        return Choices(pruned_categories=self.choices.pruned_categories)
