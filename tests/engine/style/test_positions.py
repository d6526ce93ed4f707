from itertools import permutations

import numpy as np
import pytest
from scipy import stats

from via_tui.engine import analyse
from via_tui.engine.decisions import Style
from via_tui.engine.style.positions import positions
from via_tui.engine.style.topics import stream_of


@pytest.fixture
def tables(write):
    def tables(sentences):
        text = "\n\n".join(" ".join("the" if one else "cat" for one in words).capitalize() + "." for words in sentences)
        return positions(stream_of(analyse(write("a.txt", text))), Style())

    return tables


def test_each_word_has_its_place(tables):
    shares = tables([[1, 0, 1, 1, 1, 0, 0, 0, 1, 0]] * 10 + [[1, 0, 0]] * 10 + [[1]])[0]
    assert shares.rows == [("2–5", 100, 0, None, None, None, None, 0), ("6–10", 100, 0, 100, 50, 0, 100, 0)]


def test_two_word_sentences_give_mcnemars_test(tables):
    _, test, cells = tables([[1, 0]] * 15 + [[0, 1]] * 5 + [[1, 1]] * 7)
    assert test.rows == [("2–5", 27, pytest.approx(10**2 / 20), 1, pytest.approx(stats.chi2.sf(5, 1)))]
    assert cells.rows[0] == ("2–5", "1st", 22, 17, pytest.approx(5**0.5))


def test_sentences_of_one_length_give_friedmans_test(tables):
    sentences = np.random.default_rng(0).random((60, 7)) < np.linspace(0.3, 0.6, 7)
    assert tables(sentences)[1].rows[0][2::2] == pytest.approx(tuple(stats.friedmanchisquare(*sentences.T)))


def test_length_alone_makes_no_pattern(tables):
    # Only the longer sentences have a middle, and they are the ones full of function words.
    _, test, _ = tables([*permutations([1, 0, 0])] * 5 + [*permutations([1, 1, 1, 1, 0])])
    assert test.rows[0][2] == pytest.approx(0, abs=1e-9)


@pytest.mark.slow
def test_shuffled_sentences_give_even_p_values(tables):
    random = np.random.default_rng(0)
    texts = ([random.random(n) < random.random() for n in random.integers(2, 25, 150)] for _ in range(40))
    assert stats.kstest([tables(text)[1].rows[-1][-1] for text in texts], "uniform").pvalue > 0.05
