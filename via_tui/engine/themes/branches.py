"""A theme's list of words, laid out under the categories that the search from its keys reaches."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from via_tui.engine.base.results import keep
from via_tui.engine.search.tree import SearchCategory, SearchTree, SearchWord
from via_tui.engine.themes.counted import CountedTheme, CountedWord


class Rest(NamedTuple):
    """A heading for words that no category reaches."""

    id: str
    title: str


FOUND, LISTED = Rest("found", "Found in this text"), Rest("listed", "Listed")


@dataclass
class Branch:
    category: SearchCategory | None
    """None for the words that no category reaches."""
    words: list[CountedWord]
    offered: frozenset[int] = frozenset()
    """The terms that the search reaches here beyond the theme's words. They are not counted."""
    others: Sequence[SearchCategory] = ()
    """The same category, where the searches from the theme's other keys reach it."""
    rest: Rest = FOUND

    @property
    def label(self) -> str:
        return self.category.label if self.category else self.rest.title

    @cached_property
    def offers(self) -> list[SearchWord]:
        """The nodes of `offered`, nearest first. A deep search has too many to make them for every category."""
        nodes = (node for one in filter(None, [self.category, *self.others]) for node in one.branches)
        return list({node.term: node for node in nodes if node.term in self.offered}.values())


def branches_of(theme: CountedTheme, searches: Sequence[SearchTree]) -> list[Branch]:
    """Each word under the first category that reaches it: the nearest to a key, and then the one that fits best.

    Entries are no root groups, and stand apart.
    """
    empty, homes = keep(searches[0], _reach, tuple(searches)) if searches else ([], {})
    spelled = theme.uses.words
    terms = [_term(word.forms, searches) for word in spelled]
    words: defaultdict[int | Rest, list[CountedWord]] = defaultdict(list)
    for word in theme.listed_words:
        words[LISTED if spelled[word.number].origin == "entry" else homes.get(terms[word.number], FOUND)].append(word)
    own = frozenset(terms)
    touched = {homes.get(term) for term in own}
    found = [
        Branch(one.category, words.get(at, []), one.offered - own, one.others) if at in touched else one
        for at, one in enumerate(empty)
    ]
    rest = [Branch(None, words[heading], rest=heading) for heading in (FOUND, LISTED) if heading in words]
    bare = (one for one in found if not one.words and (one.offered or (one.category and one.category.pruned)))
    return [*(one for one in found if one.words), *rest, *bare]


def _term(forms: Sequence[str], searches: Sequence[SearchTree]) -> int:
    word = searches[0].counts.vocabulary.find(forms[0]) if searches and forms else None
    return word.term if word else -1


def _reach(searches: Sequence[SearchTree]) -> tuple[list[Branch], dict[int, int]]:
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


def _categories(searches: Sequence[SearchTree]) -> Iterator[SearchCategory]:
    words = [tree.root for tree in searches]
    while words:
        categories = sorted(
            (one for word in words for one in word.branches if one.number >= 0), key=lambda one: -one.fit
        )
        yield from categories
        words = [word for category in categories for word in category.leading_on()]
