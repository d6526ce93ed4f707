from collections import Counter
from math import log, log2

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.helpers import perform
from via_tui.engine.evidence.keyness import Keyness, Reference, normal_usage, reference_of
from via_tui.engine.language import ENGLISH
from via_tui.engine.session.open import as_source, open_workspace


@pytest.fixture
def analyse(write):
    thesaurus = write("t.csv", "category,word\na,honor\na,ship\na,anchor\na,man of war\n")

    def analyse(text, *steps):
        work = open_workspace([write("text.txt", text)], [as_source(str(thesaurus))])
        for step in steps:
            perform(work, *step)
        return work.analysis

    return analyse


def figures(analysis, reference, word):
    keyness, term = Keyness(analysis.counts, reference), analysis.vocabulary.require(word).term
    return keyness.expected[term], keyness.log_likelihood[term], keyness.log_ratio[term]


def test_figures_worked_by_hand(analyse):
    analysis = analyse("ship " * 10 + "the " * 90)
    reference = Reference({"ship": 5, "ships": 15, "anchor": 50, "the": 930}, 1000, "other")
    overuse = 2 * (10 * log(10 / (30 / 11)) + 20 * log(20 / (300 / 11)))
    assert figures(analysis, reference, "ship") == pytest.approx((2, overuse, log2(5)))
    assert figures(analysis, reference, "anchor") == pytest.approx((5, -2 * 50 * log(1.1), log2(0.1)))


def test_a_word_that_the_reference_lacks(analyse):
    found = figures(analyse("ship " * 10 + "the " * 90), Reference({"the": 1000}, 1000, "other"), "ship")
    assert found == pytest.approx((0, 20 * log(11), log2(200)))


def test_old_and_british_spellings_meet_their_modern_forms(analyse):
    analysis, reference = analyse("honour heav'n"), Reference({"honor": 3, "heaven": 1}, 4, "other")
    assert [figures(analysis, reference, word)[0] for word in ("honour", "heav'n")] == [1.5, 0.5]


def test_exact_matching_holds_for_the_reference_too(analyse):
    analysis = analyse("ship ships", ("match", "exact"))
    assert figures(analysis, Reference({"ship": 1, "ships": 3}, 4, "other"), "ship")[0] == 0.5


def test_what_the_reference_cannot_count_is_neutral(analyse):
    analysis = analyse("A man of war, good-natured. " * 5)
    for word in ("man of war", "good-natured"):
        assert figures(analysis, normal_usage(ENGLISH), word) == pytest.approx((5, 0, 0), abs=1e-3)


def test_normal_usage_agrees_with_wordfreq():
    from wordfreq import word_frequency

    english = normal_usage(ENGLISH)
    for word in ("the", "whale", "harpoon"):
        assert english.counts[word] / english.total == pytest.approx(word_frequency(word, "en"), rel=0.02)


def test_a_text_against_itself_has_no_key_words(analyse):
    analysis = analyse("Ships and a ship, an anchor, a man of war, the honours of the sea-captain.")
    assert Keyness(analysis.counts, reference_of(analysis.text)).log_likelihood == pytest.approx(0, abs=1e-9)


def test_the_sign_says_which_side_uses_a_word_more(analyse):
    analysis = analyse("ship ship anchor the")

    @given(st.lists(st.sampled_from(["ship", "ships", "anchor", "the"]), min_size=1))
    def check(words):
        lead = 2 * len(words) - 4 * sum(word.startswith("ship") for word in words)
        _, likelihood, _ = figures(analysis, Reference(dict(Counter(words)), len(words), "other"), "ship")
        assert (likelihood > 0, likelihood < 0) == (lead > 0, lead < 0)

    check()
