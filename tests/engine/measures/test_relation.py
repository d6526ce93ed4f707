from collections import Counter
from math import sqrt
from pathlib import Path
from statistics import correlation

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.engine.measures.drawn import flat, levelled, thesauri, widened, word_sets
from via_tui.engine.base.errors import ViaError
from via_tui.engine.measures import read_pairs, relate, relatedness
from via_tui.engine.thesaurus import default_thesaurus

TREE = levelled(
    [
        (("Life", "Beasts", "Small"), [[["ant", "bee"], ["cat"]], [["dog"]]]),
        (("Life", "Beasts", "Small"), [[["elk"]]]),
        (("Life", "Beasts", "Large"), [[["fox"]]]),
        (("Life", "Birds"), [[["gnu"]]]),
        (("Death", "Beasts", "Small"), [[["hen"]]]),
    ]
)


def test_the_lowest_shared_level_by_hand():
    found = [relate(TREE, "ant", word) for word in ("bee", "cat", "dog", "elk", "fox", "gnu", "hen")]
    assert [one.level for one in found] == [
        ("group", "1.N.1.1 Head 1"),
        ("paragraph", "1.N.1 Head 1"),
        ("head", "1 Head 1"),
        ("subsection", "Small"),
        ("section", "Beasts"),
        ("class", "Life"),
        None,
    ]
    assert found[0].score > found[1].score > found[2].score > found[3].score > found[6].score == 0


@given(thesauri, st.data())
def test_symmetric_and_by_a_shortest_chain(thesaurus, data):
    a, b = (data.draw(st.sampled_from(thesaurus.words)) for _ in range(2))
    there, back = relate(thesaurus, a, b), relate(thesaurus, b, a)
    assert (there.score, there.level, there.chain) == (back.score, back.level, back.chain[::-1])
    assert 0 <= there.score <= relate(thesaurus, a, a).score == 1
    words, steps, sets = {a}, 0, word_sets(thesaurus)
    while b not in words and steps < 13:
        words, steps = widened(words, sets), steps + 1
    assert len(there.chain) == (2 * steps + 1 if b in words else 0)
    assert there.chain[:1] + there.chain[-1:] == ([a, b] if b in words else [])
    held = {head.label: set(head.words) for head in thesaurus.heads}
    assert all(set(there.chain[at - 1 : at + 2 : 2]) <= held[there.chain[at]] for at in range(1, len(there.chain), 2))


def test_the_score_agrees_with_a_walk_spelled_out():
    lists = {"p": "ant bee cat", "q": "cat dog", "r": "dog elk fox ant", "s": "fox gnu"}
    sets = [words.split() for words in lists.values()]

    def profile(start):
        near, further = Counter(), Counter()
        for one in (one for one in sets if start in one):
            near.update(dict.fromkeys(one, 1 / len(one)))
        for at, one in enumerate(sets):
            further[at] = sum(near[word] / sum(word in each for each in sets) for word in one) / sqrt(len(one))
        return Counter({word: sqrt(chance) for word, chance in near.items()}), further

    def cosine(x, y):
        return sum(x[key] * y[key] for key in x) / sqrt(sum(v * v for v in x.values()) * sum(v * v for v in y.values()))

    for a, b in [("ant", "dog"), ("bee", "gnu"), ("cat", "fox")]:
        expected = sum(sqrt(cosine(x, y)) for x, y in zip(profile(a), profile(b), strict=True)) / 2
        assert relate(flat(**lists), a, b).score == pytest.approx(expected, abs=1e-6)


def test_the_chain_takes_the_smallest_categories():
    relation = relate(flat(wide="ant bee cat dog", narrow="ant elk", end="bee elk fox"), "ant", "fox")
    assert relation.chain == ["ant", "narrow", "elk", "end", "fox"]
    assert relation.lines()[1:] == [
        "They share no level of the thesaurus.",
        "The shortest chain has 2 links:",
        "  “ant” and “elk” are in narrow",
        "  “elk” and “fox” are in end",
    ]


def test_a_phrase_lends_its_company_to_its_words():
    thesaurus = levelled([((), [[["motor car", "wagon"]]]), ((), [[["car"]]]), ((), [[["van"]]])])
    assert relate(thesaurus, "car", "wagon").score > relate(thesaurus, "van", "wagon").score


@pytest.mark.parametrize(
    ("typed", "entry"),
    [("COLOR", "color"), ("colours", "color"), ("mice", "mouse"), ("angelic", "angel"), ("abandons", "abandon*")],
)
def test_a_word_is_known_in_any_form(typed, entry):
    thesaurus = flat(all="hue colorful color mouse angel abandon*")
    assert relate(thesaurus, typed, "hue").chain == [entry, "all", "hue"]


def test_unknown_words_have_no_score():
    assert relate(TREE, "ant", "zebra") is None
    assert relatedness(TREE, [("", "ant"), ("ant", "ants"), ("*", "the")]) == [None, 1, None]


def test_pairs_from_a_file(write):
    path = write("pairs.tsv", '\ufeff"sea"\tocean\t9\r\n\r\n ice cream \tcafé\r\n')
    assert read_pairs(path) == ([("sea", "ocean"), ("ice cream", "café")], [])
    with pytest.raises(ViaError, match=r"bad\.tsv: line 2 "):
        read_pairs(write("bad.tsv", "a\tb\nsea,ocean\n"))
    with pytest.raises(ViaError, match="stray quotation mark"):
        read_pairs(write("open.tsv", 'a\t"b\nsea\tocean\n'))


def agreement(path):
    ratings = [float(line.split("\t")[2]) for line in path.read_text(encoding="utf-8").splitlines()]
    scored = zip(relatedness(default_thesaurus(), read_pairs(path)[0]), ratings, strict=True)
    return correlation(*zip(*(pair for pair in scored if pair[0] is not None), strict=True))


def test_roget_agrees_with_the_model_labelled_pairs():
    assert agreement(Path(__file__).parents[3] / "benchmarks/relate.tsv") > 0.72


@pytest.mark.parametrize(("name", "least"), [("mc30", 0.85), ("ws353-sim", 0.68)])
def test_roget_agrees_with_people(corpus, name, least):
    assert agreement(corpus / f"gold/relatedness-{name}.tsv") >= least
