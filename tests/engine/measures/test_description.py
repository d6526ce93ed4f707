from itertools import combinations
from statistics import correlation, mean, median_low

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.engine.measures.drawn import flat, levelled, rows, thesauri, widened, word_sets
from via_tui.engine.base.errors import ViaError
from via_tui.engine.measures import describe
from via_tui.engine.measures.frequency import rank_correlation
from via_tui.engine.measures.network import Network
from via_tui.engine.thesaurus import GRAINS, Head, Thesaurus

grains = st.sampled_from(GRAINS)


def reached(word, sets, depth):
    words = {word}
    for _ in range(depth):
        words = widened(words, sets)
    return words


@given(thesauri, grains)
def test_rings_sizes_and_components_agree_with_sets(thesaurus, grain):
    found, sets = rows(describe(thesaurus, grain)), word_sets(thesaurus, grain)
    rings = {word: sum(word in one for one in sets) for word in thesaurus.words}
    assert [row[:2] for row in found["most_categories"]] == sorted(rings.items(), key=lambda pair: -pair[1])
    sizes = list(map(len, sets))
    assert found["sizes"][0][::2] == (min(sizes), median_low(sizes), max(sizes))
    parts = {frozenset(reached(word, sets, 12)) for word in rings}
    expected = sorted((len(part), sum(one <= part for one in sets)) for part in parts)
    if len(parts) <= 10:
        assert sorted(row[::2] for row in found["components"]) == expected


@given(thesauri, grains)
def test_reach_agrees_with_sets(thesaurus, grain):
    sets, first = word_sets(thesaurus, grain), thesaurus.words[0]
    for depth, middle, _, _, least, most in rows(describe(thesaurus, grain))["reach"]:
        sizes = [len(reached(word, sets, depth)) for word in thesaurus.words]
        assert (least, middle, most) == (min(sizes), median_low(sizes), max(sizes))
    for depth, words, _, categories in rows(describe(thesaurus, grain, word=first))["reach"]:
        assert words == len(reached(first, sets, depth))
        assert categories == sum(bool(one & reached(first, sets, depth - 1)) for one in sets)


@given(thesauri, grains)
def test_overlap_agrees_with_every_pair_of_units(thesaurus, grain):
    sets = word_sets(thesaurus, grain)
    found = {row[0]: row[1:] for row in rows(describe(thesaurus))["overlap"]}[grain]
    elsewhere = sum(sum(word in other for other in sets) > 1 for one in sets for word in one) / sum(map(len, sets))
    shared = mean(len(one & other) for one, other in combinations(sets, 2)) if len(sets) > 1 else None
    assert found == pytest.approx((len(sets), mean(map(len, sets)), elsewhere, shared))


def test_overlap_above_the_heads_by_hand():
    thesaurus = levelled([("XP", [[["ant", "bee"]]]), ("XQ", [[["bee", "cat"]]]), ("YP", [[["cat"]]])])
    assert rows(describe(thesaurus))["overlap"][:2] == [
        ("class", 2, 2, 0.5, 1),
        ("section", 3, pytest.approx(5 / 3), 0.8, pytest.approx(2 / 3)),
    ]


def test_a_long_shuffled_chain_is_one_component_until_it_is_cut():
    order = np.random.default_rng(0).permutation(5001)
    categories, words = np.repeat(np.arange(5000), 2), np.repeat(order, 2)[1:-1]
    assert not Network(categories, words, 5000, 5001).components().any()
    kept = categories != 999
    leaders = Network(categories[kept], words[kept], 5000, 5001).components()
    assert sorted(np.unique(leaders, return_counts=True)[1]) == [1000, 4001]


def test_ranks_with_ties_by_hand():
    expected = correlation([1, 2.5, 2.5, 4], [1.5, 1.5, 4, 3])
    assert rank_correlation(np.array([1, 5, 5, 90]), np.array([0, 0, 7, 3])) == pytest.approx(expected)


def test_commoner_words_in_more_categories():
    found = rows(describe(flat(a="time", b="time garden", c="time garden gnu")))
    assert found["correlation"] == [(3, pytest.approx(1))]
    assert [row[:2] for row in found["frequency"]] == [("1", 1), ("2", 1), ("3-4", 1)]


def test_the_least_thesauri():
    found = rows(describe(flat(only="abandon*")))
    assert (found["correlation"], found["overlap"]) == ([(0, None)], [("head", 1, 1, 0, None)])
    assert rows(describe(Thesaurus("bare", [Head("1", "Bare", [])]))) == {"totals": [(1, 1, 0, 0)]}


def test_an_unknown_word_is_bad_input():
    with pytest.raises(ViaError, match="Did you mean garden"):
        describe(flat(a="garden"), word="gardn")
