"""The two rules for where words and categories stand in a tree."""

from collections import defaultdict
from collections.abc import KeysView
from functools import cached_property
from typing import NamedTuple

import numpy as np

from via_tui.engine.base.arrays import Flags, Ints, flags, ranges
from via_tui.engine.decisions import MAX_DEPTH
from via_tui.engine.search.constraints import ADDED, SearchConstraints


class Trail(NamedTuple):
    """The way from the key down to a node."""

    terms: tuple[int, ...]
    categories: tuple[int, ...] = ()


class Link(NamedTuple):
    """A category under a word."""

    category: int
    fit: float
    pruned: bool
    kept: bool
    """It leads to a word of the result. The others are for the screen alone."""


class FirstPaths:
    """Each word and category once, at its shallowest place: a breadth-first search, a level at a time."""

    def __init__(self, constraints: SearchConstraints) -> None:
        self._constraints = constraints
        terms, homes, kept, self._opened, self._struck = self._search()
        order = np.argsort(homes, kind="stable")
        self._terms, self._homes, self._kept = terms[order], homes[order], kept[order]
        self.terms: Ints = terms[kept]
        """The words of the result, without the key."""

    def _search(self) -> tuple[Ints, Ints, Flags, Ints, Ints]:
        constraints = self._constraints
        entry_terms, entry_categories = constraints.vocabulary.entry_terms, constraints.categories.of_entry
        sizes = constraints.categories.sizes
        first_entries = np.cumsum(sizes) - sizes
        placed = flags(len(constraints.vocabulary), [constraints.key.term, *constraints.added])
        is_open, is_struck = np.zeros((2, len(sizes)), dtype=bool)
        levels, struck = [], []
        frontier: Ints = np.array([constraints.key.term])
        for level in range(MAX_DEPTH):
            up = constraints.vocabulary.term_entries.gather(frontier[constraints.goes_on(frontier, level)])
            up = up[~is_open[entry_categories[up]]]
            # Best claim first: a parent in the text, then the better fit, then the thesaurus's order.
            up = up[np.lexsort((up, -constraints.fits[up], ~constraints.counts.in_text[entry_terms[up]]))]
            opened = _first_of_each(up[~constraints.no_category[up]], entry_categories)
            is_open[entry_categories[opened]] = True
            struck.append(_first_of_each(up[~(is_open | is_struck)[entry_categories[up]]], entry_categories))
            is_struck[entry_categories[struck[-1]]] = True

            down = ranges(first_entries[entry_categories[opened]], sizes[entry_categories[opened]])
            down = down[~constraints.no_word[down] & ~placed[entry_terms[down]] & constraints.admits(entry_terms[down])]
            down = _first_of_each(down, entry_terms)
            frontier = entry_terms[down] if level else np.concatenate([entry_terms[down], constraints.added])
            placed[frontier] = True
            levels.append((opened, down))

        # From the leaves up: a word stays if a path may end at it, or if a word below it stays.
        leads_on, kept = np.zeros_like(placed), []
        for opened, down in reversed(levels):
            stays = constraints.ends(entry_terms[down]) | leads_on[entry_terms[down]]
            fruitful = flags(len(sizes), entry_categories[down[stays]])
            leads_on[entry_terms[opened[fruitful[entry_categories[opened]]]]] = True
            kept.append(stays)
        opened, down = (np.concatenate(entries) for entries in zip(*levels, strict=True))
        return (
            np.concatenate([entry_terms[down], constraints.added]),
            np.concatenate([entry_categories[down], np.full(len(constraints.added), ADDED)]),
            np.concatenate([*kept[::-1], ~constraints.pruned[constraints.added]]),
            opened,
            np.concatenate(struck),
        )

    def _under(self, category: int) -> slice:
        return slice(*self._homes.searchsorted([category, category + 1]).tolist())

    @cached_property
    def _claims(self) -> dict[int, list[tuple[int, bool]]]:
        """For each word, the entries by which it leads to categories, and whether each is pruned."""
        claims = defaultdict(list)
        for entries, pruned in ((self._opened, False), (self._struck, True)):
            for entry, term in zip(
                entries.tolist(), self._constraints.vocabulary.entry_terms[entries].tolist(), strict=True
            ):
                claims[term].append((entry, pruned))
        return claims

    def links(self, trail: Trail) -> list[Link]:
        constraints, parent = self._constraints, trail.terms[-1]
        links = []
        for entry, pruned in self._claims.get(parent, ()):
            category = int(constraints.categories.of_entry[entry])
            kept = self._kept[self._under(category)]
            if constraints.would_show_words(category, parent) if pruned else len(kept):
                links.append(Link(category, float(constraints.fits[entry]), pruned, not pruned and bool(kept.any())))
        return links

    def words(self, trail: Trail) -> dict[int, bool]:
        """The words under the trail's last category, and whether each is part of the result."""
        under = self._under(trail.categories[-1])
        return dict(zip(self._terms[under].tolist(), self._kept[under].tolist(), strict=True))

    def parents(self) -> KeysView[int]:
        """The words that lead to a category."""
        return self._claims.keys()

    def categories(self) -> Ints:
        return self._constraints.categories.of_entry[self._opened]


class AllPaths:
    """Every path that has no word or category twice. Far too many to list, so each is found on demand."""

    def __init__(self, constraints: SearchConstraints) -> None:
        self._constraints = constraints

    def links(self, trail: Trail) -> list[Link]:
        constraints, parent = self._constraints, trail.terms[-1]
        if not constraints.goes_on(np.array([parent]), len(trail.categories))[0]:
            return []
        entries = constraints.vocabulary.term_entries[parent]
        links = []
        for entry in _first_of_each(
            entries[np.argsort(constraints.no_category[entries])], constraints.categories.of_entry
        ):
            category, pruned = int(constraints.categories.of_entry[entry]), bool(constraints.no_category[entry])
            if category in trail.categories:
                continue
            words = {} if pruned else self.words(Trail(trail.terms, (*trail.categories, category)))
            if words or (pruned and constraints.would_show_words(category, parent)):
                links.append(Link(category, float(constraints.fits[entry]), pruned, any(words.values())))
        return links

    def words(self, trail: Trail) -> dict[int, bool]:
        constraints = self._constraints
        if trail.categories[-1] == ADDED:
            return {term: not constraints.pruned[term] for term in constraints.added.tolist()}
        span = constraints.categories.entries(trail.categories[-1])
        terms = constraints.vocabulary.entry_terms[span][~constraints.no_word[span]]
        terms = terms[constraints.admits(terms) & (terms[:, None] != trail.terms).all(axis=1)]
        kept = constraints.ends(terms)
        if (~kept & constraints.goes_on(terms, len(trail.categories))).any():
            kept = self._reach_the_text(trail)[terms]
        return dict(zip(terms.tolist(), kept.tolist(), strict=True))

    def _reach_the_text(self, trail: Trail) -> Flags:
        """The words that, standing next on the trail, lead to one in the text without crossing the trail.

        Worked backwards over whole arrays, since trying the paths one by one takes for ever
        where none succeeds.
        """
        constraints = self._constraints
        entry_terms, entry_categories = constraints.vocabulary.entry_terms, constraints.categories.of_entry
        everything = np.arange(len(constraints.vocabulary))
        free = constraints.admits(everything) & ~flags(len(everything), list(trail.terms))
        live = ~np.isin(entry_categories, trail.categories)
        reaching = free & constraints.ends(everything)
        for level in reversed(
            range(len(trail.categories), MAX_DEPTH if constraints.grown.any() else constraints.depth)
        ):
            fruitful = flags(
                len(constraints.categories), entry_categories[live & ~constraints.no_word & reaching[entry_terms]]
            )
            linked = flags(len(everything), entry_terms[live & ~constraints.no_category & fruitful[entry_categories]])
            reaching |= free & linked & constraints.goes_on(everything, level)
        return reaching


def _first_of_each(entries: Ints, labels: Ints) -> Ints:
    """The first entry with each label, in the order given."""
    own, places = labels[entries], np.arange(len(entries))
    firsts = np.full(own.max(initial=0) + 1, len(entries))
    np.minimum.at(firsts, own, places)
    return entries.compress(firsts[own] == places)
