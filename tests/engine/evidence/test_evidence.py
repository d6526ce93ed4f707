import itertools
import math
import re
from collections import Counter

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from via_tui.engine.base.errors import ViaError
from via_tui.engine.evidence.collocates import collocates, frames
from via_tui.engine.evidence.concordance import order
from via_tui.engine.evidence.dispersion import borders, by_section, densities
from via_tui.engine.matching.counts import NO_HITS
from via_tui.engine.session.open import analyse

WORDS = ["cat", "cart", "dog", "dig", "of", "on"]
sentences = st.lists(st.lists(st.sampled_from(WORDS), min_size=1, max_size=9), min_size=1, max_size=8)


@pytest.fixture(scope="module")
def read(tmp_path_factory):
    """An analysis with a section for each text given, and a tiny thesaurus."""

    def read(*texts):
        folder = tmp_path_factory.mktemp("texts")
        (folder / "t.csv").write_text("category,word\npets,cat\npets,dog\n")
        for number, text in enumerate(texts):
            (folder / f"{number}.txt").write_text(text)
        return analyse(*sorted(folder.glob("*.txt")), thesauri=[folder / "t.csv"])

    return read


def prose(rows):
    return " ".join(" ".join(row).capitalize() + "!" for row in rows)


@given(sentences, st.lists(st.sampled_from(["*", "c*t", "*o*", "d*", "of"]), max_size=2))
def test_wildcards_find_what_a_naive_search_does(read, rows, more):
    query, expected, offset = ["*t", *more][::-1], [], 0
    for row in rows:
        for at in range(len(row) - len(query) + 1):
            if all(re.fullmatch(part.replace("*", ".*"), word) for part, word in zip(query, row[at:], strict=False)):
                expected.append((offset + at, offset + at + len(query)))
        offset += len(row)
    assert list(zip(*read(prose(rows)).hits(" ".join(query)), strict=True)) == expected


def test_only_the_star_is_special_and_many_stars_are_harmless(read):
    analysis = read("A cat. " + "a" * 5000)
    assert [one.match for one in analysis.concordance("CA*")] == ["cat"]
    for query in ("[c]a*", "c+*", "\\w*", "*a" * 40 + "*b", "* " * 50):
        assert analysis.concordance(query) == []


@given(sentences, st.sampled_from(["left", "right"]))
def test_order_is_by_the_three_nearest_words(read, rows, side):
    analysis, words = read(prose(rows)), [word for row in rows for word in row]
    hits = analysis.hits("cat")
    beside = [(words[:at][::-1] if side == "left" else words[at + 1 :])[:3] for at in hits.starts]
    assert order(analysis.text, hits, side).tolist() == sorted(range(len(beside)), key=beside.__getitem__)


def test_an_unknown_order_is_refused(read):
    with pytest.raises(ViaError, match="place, left, right"):
        order(read("A cat.").text, NO_HITS, "up")


def test_collocates_are_content_words_within_five_in_the_sentence(read):
    analysis = read("The black cat is of it as the moon. Mice ran. " * 3 + "Black ink fell.")
    [black] = collocates(analysis.counts, analysis.hits("cat"))
    assert (black.word.name, black.together) == ("black", 3)
    assert black.score == pytest.approx(14 + math.log2(2 * 3 / (3 + 4)))


def test_a_frame_gives_way_to_the_longer_one_that_it_mostly_is(read):
    analysis = read("The state of the union. The state of the art. The state of the sea. The state. Of the state and")
    assert frames(analysis.text, analysis.hits("state")) == [("state of the", 3, 0.6)]


@given(sentences)
def test_frames_are_counted_as_a_naive_count_does(read, rows):
    analysis = read(prose(rows * 2))
    runs = Counter(
        " ".join(row[at:stop]) for row in rows for at, stop in itertools.combinations(range(len(row) + 1), 2)
    )
    found = frames(analysis.text, analysis.hits("cat"))
    assert bool(found) == any("cat" in row and len(row) > 1 for row in rows)
    for frame in found:
        assert frame.count == 2 * runs[frame.text]
        assert "cat" in frame.text.split() and 2 <= len(frame.text.split()) <= 4


@pytest.mark.parametrize("text", ["Cat.", "Of the.", "Cat cat cat."])
def test_a_tiny_text_has_no_company(read, text):
    analysis = read(text)
    assert collocates(analysis.counts, analysis.hits("cat")) == frames(analysis.text, NO_HITS) == []


@given(sentences, st.integers(0, 20), st.integers(1, 60), st.integers(1, 90))
def test_each_hit_is_in_the_column_where_it_begins(read, rows, start, length, columns):
    analysis = read(prose(rows))
    hits = analysis.hits("c*")
    places = [(at - start) * columns // length for at in hits.starts.tolist() if start <= at < start + length]
    expected = np.bincount(np.array(places, dtype=int), minlength=columns)
    assert densities(analysis.text, hits, start, start + length, columns).tolist() == expected.tolist()


def test_borders_and_counts_by_section(read):
    analysis = read("cat cat", "dog dog dog cat", "dog dog")
    assert [(x, one.number) for x, one in borders(analysis.text, 0, 8, 16)] == [(0, 1), (4, 2), (12, 3)]
    assert [(x, one.number) for x, one in borders(analysis.text, 1, 6, 5)] == [(1, 2)]
    assert by_section(analysis.scope, analysis.hits("cat")) == {1: 2, 2: 1, 3: 0}
