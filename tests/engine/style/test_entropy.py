import json
from collections import Counter

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from via_tui.engine import analyse
from via_tui.engine.base.progress import quietly
from via_tui.engine.decisions import Style
from via_tui.engine.style.entropy import entropy, grams, sequences
from via_tui.engine.style.positions import positions
from via_tui.engine.style.stream import Stream
from via_tui.engine.style.topics import stream_of
from via_tui.engine.style.vocabulary import growth, spectrum
from via_tui.engine.text.scope import Scope


@pytest.fixture
def stream(write):
    return lambda text: stream_of(analyse(write("a.txt", text)))


def runs(symbols, length):
    return Counter(tuple(symbols[start : start + length]) for start in range(len(symbols) - length + 1))


@given(st.lists(st.sampled_from([0, 1, 70_000]), max_size=60) | st.just([*range(300)] * 2))
def test_sequences_are_counted_as_a_counter_would(symbols):
    found = list(grams(np.array(symbols, dtype=np.int32), quietly, ""))
    assert len(found) == min(20, len(symbols))
    for one in found:
        counted = [(tuple(symbols[at : at + one.length]), n) for at, n in zip(one.starts, one.counts, strict=True)]
        assert counted == sorted(runs(symbols, one.length).items())


def test_entropy_against_scipy(stream):
    words = np.random.default_rng(0).choice(["a", "ab", "bab", "éa", "жук"], 300).tolist()
    rows_of_symbols = "_" + "_".join(words) + "_", list(map(len, words))
    for table, symbols in zip(entropy(stream(" ".join(words)), Style()), rows_of_symbols, strict=True):
        assert len(table.rows) == 20
        for order, bits, redundancy, _, _ in table.rows:
            whole, context = runs(symbols, order), runs(symbols[:-1], order - 1)
            naive = stats.entropy([*whole.values()], base=2) - stats.entropy([*context.values()], base=2)
            assert (bits, redundancy) == pytest.approx((naive, 100 - 100 * naive / np.log2(len(set(symbols)))))


def test_the_warning_comes_before_the_estimate_goes_wrong(stream):
    words = ["x" * length for length in np.random.default_rng(0).integers(1, 5, 20_000)]
    table = entropy(stream(" ".join(words)), Style())[1]
    trusted = [bits for _, bits, _, _, warning in table.rows if not warning]
    assert len(trusted) >= 5
    assert trusted == pytest.approx([2] * len(trusted), abs=0.15)
    assert table.rows[len(trusted) + 1][1] < 1.5
    assert f"from order {len(trusted) + 1} " in table.explanation


@pytest.mark.parametrize(
    ("after", "rows"),
    [
        ("TH", [("e", 2, 0.5), ("_", 1, 0.25), ("a", 1, 0.25)]),
        ("_th", [("e", 2, 2 / 3), ("a", 1, 1 / 3)]),
        ("h ", [("t", 1, 1)]),
        ("that'", [("s", 1, 1)]),
        ("क", [("ि", 1, 1)]),
        ("zz", []),
        ("?", []),
        (", ", [("t", 1, 1)]),
        ("h,", [("_", 1, 1)]),
        ("the" * 50, []),
    ],
)
def test_what_follows(stream, after, rows):
    assert sequences(stream("The moth, that's the किताब."), Style(after=after))[0].rows == rows


@pytest.mark.parametrize(
    ("after", "following"),
    [(", ", {"b": 2, '"': 1, "1": 1}), ('"', {"n": 1, "_": 1}), ("--", {"s": 1}), ("1,", {"0": 1}), ("?", {'"': 1})],
)
def test_what_follows_a_mark(stream, after, following):
    rows = sequences(stream("Ann, Bob,\n  but, “no?” and, 1,000 more—so."), Style(after=after))[0].rows
    assert {row[0]: row[1] for row in rows} == following


def test_the_commonest_sequences(stream):
    _, letters, lengths = sequences(stream("Aha, aha!"), Style())
    assert letters.rows[:3] == [(1, "a", 4), (1, "_", 3), (1, "h", 2)]
    assert letters.rows[-1] == (5, "_aha_", 2)
    assert lengths.rows == [(1, "3", 2)]


@pytest.mark.slow
@pytest.mark.filterwarnings("error", "ignore:.*English:UserWarning")
@pytest.mark.parametrize("topic", [growth, spectrum, positions, entropy, sequences])
@pytest.mark.parametrize(
    "text",
    [None, "I", "In 1805.", "la " * 600, "The cat. " * 300, " ".join(chr(0x4E00 + n) for n in range(600))],
    ids=["empty", "one word", "a number", "one form", "one sentence", "no repeats"],
)
def test_odd_texts_give_plain_values_or_a_reason(stream, topic, text):
    words = stream(text or "Word")
    if text is None:
        words = Stream(words.groups, Scope(words.text, frozenset([99])))
    for table in topic(words, Style()):
        json.dumps(table, allow_nan=False)
        assert {type(cell) for row in table.rows for cell in row} <= {int, float, str, type(None)}
        assert all(len(row) == len(table.columns) for row in table.rows)
        assert table.rows or (table.plot is None and table.explanation.startswith(("The text is too short", "Nothing")))
