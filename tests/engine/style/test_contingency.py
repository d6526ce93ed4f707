from collections import Counter
from itertools import pairwise
from random import Random

import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from hypothesis.extra.numpy import array_shapes, arrays
from scipy import stats

from via_tui.engine.analysis import Analysis
from via_tui.engine.decisions import Style
from via_tui.engine.style.contingency import chi_square, differences, word_lengths
from via_tui.engine.style.stream import Stream
from via_tui.engine.style.variance import variance_table
from via_tui.engine.text import text_from_string
from via_tui.engine.thesaurus import default_thesaurus

pytestmark = pytest.mark.filterwarnings("error")


def tables_of(topic, content, **choices):
    analysis = Analysis(text_from_string(content), default_thesaurus())
    return {table.name: table for table in topic(Stream(analysis.groups, analysis.scope), Style(**choices))}


def sentence(lengths):
    return " ".join("z" * length for length in lengths).capitalize() + "! "


def book(chapters):
    return "".join(
        f"CHAPTER {number}\n\n{''.join(sentence([3] * length) for length in lengths)}\n\n"
        for number, lengths in enumerate(chapters, 1)
    )


@given(arrays(np.int32, array_shapes(min_dims=2, max_dims=2), elements=st.integers(0, 9) | st.integers(0, 10**6)))
def test_chi_square_agrees_with_scipy_on_the_rows_and_columns_that_hold_something(observed):
    held = np.ix_(observed.any(axis=1), observed.any(axis=0))
    found = chi_square(observed)
    if min(observed[held].shape) < 2:
        assert found is None
        return
    peer = stats.chi2_contingency(observed[held], correction=False)
    cramers_v = stats.contingency.association(observed[held].astype(np.int64))
    assert found[:4] == pytest.approx((peer.statistic, peer.dof, peer.pvalue, cramers_v), abs=1e-7, rel=1e-7)
    assert found.expected[held] == pytest.approx(peer.expected_freq)
    assert (np.sign(found.residuals) == np.sign(observed - found.expected)).all()


@given(st.lists(st.lists(st.integers(0, 50), max_size=12), min_size=2, max_size=5))
def test_analysis_of_variance_agrees_with_scipy(groups):
    held = [group for group in groups if group]
    assume(len(held) > 1 and any(len(set(group)) > 1 for group in held))
    values, group_of = np.concatenate(held), np.repeat(np.arange(len(groups)), list(map(len, groups)))
    [(f, between, within, p, eta_squared)] = variance_table(values, group_of, "sections", "Too few.").rows
    peer = stats.f_oneway(*held)
    assert (between, within) == (len(held) - 1, len(values) - len(held))
    assert f == pytest.approx(peer.statistic, abs=1e-9)
    assert f < 1e-9 or p == pytest.approx(peer.pvalue)
    assert eta_squared == pytest.approx(
        1 - sum(np.var(group) * len(group) for group in held) / values.var() / len(values)
    )


def test_words_are_paired_within_their_sentence():
    random = Random(1)
    sentences = [random.choices([2, 3, 7], k=random.randint(1, 9)) for _ in range(200)]
    pairs = Counter(pair for one in sentences for pair in pairwise(one))
    observed = tables_of(word_lengths, "".join(map(sentence, sentences)))["observed"]
    assert observed.rows == [(str(a), *(pairs[a, b] for b in (2, 3, 7))) for a in (2, 3, 7)]
    assert "pools" not in observed.explanation


def test_sparse_lengths_are_pooled_and_the_table_says_so():
    tables = tables_of(word_lengths, sentence([2, 5] * 100 + [19, 2]))
    assert tables["observed"].rows == [("2", 0, 100), ("5–19", 100, 1)]
    assert "pools" in tables["observed"].explanation
    assert tables["contributions"].rows[0] == ("2", "2", 0, pytest.approx(10000 / 201), pytest.approx(-100 / 201**0.5))


def test_sections_that_differ_are_told_apart():
    chapters = [[2] * 30 + [8] * 10, [2] * 10 + [8] * 30]
    tables = tables_of(differences, book(chapters))
    assert tables["observed"].rows == [("1", 30, 10), ("2", 10, 30)]
    assert tables["chi_square"].rows == [pytest.approx((80, 20, 1, stats.chi2.sf(20, 1), 0.5))]
    assert tables["anova"].rows[0][0] == pytest.approx(stats.f_oneway(*chapters).statistic)


@given(st.lists(st.lists(st.integers(2, 12), min_size=1, max_size=90), min_size=2, max_size=6))
def test_every_cell_expects_five_and_no_sentence_is_lost(chapters):
    tables = tables_of(differences, book([chapter * 3 for chapter in chapters]))
    assume(tables["observed"].rows)
    assert min(min(row[1:]) for row in tables["expected"].rows) >= 5 - 1e-9
    assert sum(sum(row[1:]) for row in tables["observed"].rows) == 3 * sum(map(len, chapters))


@pytest.mark.parametrize("values", [[2, 2, 2, 7, 7, 7], [0.1, 0.1, 0.1, 0.7, 0.7, 0.7]])
def test_groups_that_do_not_vary_have_no_f(values):
    table = variance_table(np.array(values), np.repeat([0, 1], 3), "sections", "Too few.")
    assert not table.rows
    assert table.explanation.startswith("Nothing varies")
