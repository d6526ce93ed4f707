"""A theme's list of words, laid out under the categories that the search from its keys reaches."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from via_tui.engine.base.results import keep
from via_tui.engine.search.tree import SearchCategory, SearchTree
from via_tui.engine.themes.counted import CountedTheme, CountedWord


class Rest(NamedTuple):
    """A heading for words that no category reaches."""

    id: str
    title: str


FOUND, LISTED = Rest("found", "Found in this text"), Rest("listed", "Listed")


class Branch(NamedTuple):
    category: SearchCategory | None
    """None for the words that no category reaches."""
    words: list[CountedWord]
    rest: Rest = FOUND

    @property
    def label(self) -> str:
        return self.category.label if self.category else self.rest.title


class _Reach(NamedTuple):
    categories: dict[str, SearchCategory]
    """By their ids, each where it is first reached: the nearest to a key first, and then the one that fits best."""
    homes: dict[int, SearchCategory]
    """For each term, the first category that has it."""


def branches_of(theme: CountedTheme, searches: Sequence[SearchTree]) -> list[Branch]:
    """Each word under the first category that reaches it, and then the pruned categories.

    Entries are no root groups, and stand apart.
    """
    reach, spelled = _reach_of(searches), theme.uses.words
    words: defaultdict[str | Rest, list[CountedWord]] = defaultdict(list)
    for word in theme.listed_words:
        if spelled[word.number].origin == "entry":
            words[LISTED].append(word)
        else:
            home = reach.homes.get(_term(spelled[word.number].forms, searches))
            words[home.category if home else FOUND].append(word)
    return [
        *(Branch(category, words[id_]) for id_, category in reach.categories.items() if id_ in words),
        *(Branch(None, words[heading], heading) for heading in (FOUND, LISTED) if heading in words),
        *(Branch(category, []) for id_, category in reach.categories.items() if category.pruned and id_ not in words),
    ]


def reach_of(searches: Sequence[SearchTree]) -> dict[int, SearchCategory]:
    """For each term that the searches reach, the first category that has it."""
    return _reach_of(searches).homes


def _term(forms: Sequence[str], searches: Sequence[SearchTree]) -> int:
    word = searches[0].counts.vocabulary.find(forms[0]) if searches and forms else None
    return word.term if word else -1


def _reach_of(searches: Sequence[SearchTree]) -> _Reach:
    return keep(searches[0], _walk, tuple(searches)) if searches else _Reach({}, {})


def _walk(searches: Sequence[SearchTree]) -> _Reach:
    reach = _Reach({}, {})
    for category in _categories(searches):
        reach.categories.setdefault(category.category, category)
        if not category.pruned:
            reach.homes.setdefault(category.parent.term, category)
            reach.homes.update(dict.fromkeys(category.members.keys() - reach.homes.keys(), category))
    return reach


def _categories(searches: Sequence[SearchTree]) -> Iterator[SearchCategory]:
    words = [tree.root for tree in searches]
    while words:
        categories = sorted(
            (one for word in words for one in word.branches if one.number >= 0), key=lambda one: -one.fit
        )
        yield from categories
        words = [word for category in categories for word in category.leading_on()]
