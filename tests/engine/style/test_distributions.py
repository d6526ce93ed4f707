import json
import subprocess
import sys
from statistics import fmean, pstdev

import pytest
from hypothesis import given
from hypothesis import strategies as st

from via_tui.engine.analysis import Analysis
from via_tui.engine.decisions import Decisions, Style
from via_tui.engine.style.contingency import differences, word_lengths
from via_tui.engine.style.distributions import distribution, overview, sections, segments, summaries
from via_tui.engine.style.observations import MEASURES, observations
from via_tui.engine.style.stream import Stream
from via_tui.engine.text import text_from_string
from via_tui.engine.thesaurus import default_thesaurus

pytestmark = pytest.mark.filterwarnings("error")

BOOK = """CHAPTER I

The cat sat. It saw an arch-angel.

Dogs bark.

CHAPTER II

Rain fell on the king's garden.
"""


def stream_of(content, *scope):
    analysis = Analysis(text_from_string(content), default_thesaurus(), Decisions(sections=frozenset(scope)))
    return Stream(analysis.groups, analysis.scope)


def prose(lengths):
    return " ".join(("Cat " + "cat " * (length - 1)).strip() + "." for length in lengths)


def named(tables):
    return {table.name: table for table in tables}


@pytest.mark.parametrize(
    ("measure", "values"),
    {
        "letters_per_word": [3, 3, 3, 2, 3, 2, 9, 4, 4, 4, 4, 2, 3, 5, 6],
        "letters_per_content_word": [3, 3, 3, 9, 4, 4, 4, 4, 5, 6],
        "letters_per_function_word": [3, 2, 2, 2, 3],
        "letters_per_sentence": [9, 16, 8, 24],
        "words_per_sentence": [3, 4, 2, 6],
        "content_words_per_sentence": [2, 2, 2, 4],
        "function_words_per_sentence": [1, 2, 0, 2],
        "words_per_paragraph": [7, 2, 6],
        "sentences_per_paragraph": [2, 1, 1],
        "sentences_per_chapter": [3, 1],
        "paragraphs_per_chapter": [2, 1],
    }.items(),
)
def test_the_eleven_counted_by_hand(measure, values):
    stream = stream_of(BOOK)
    assert observations(stream, measure)[0].tolist() == values
    summary = summaries(stream, Style())[measure]
    assert summary["mean"] == pytest.approx(fmean(values))
    assert summary["histogram"] == {str(value): values.count(value) for value in values}
    assert list(summary["percentiles"]) == ["1", "5", "25", "50", "75", "95", "99"]


def test_units_begin_at_indexes_of_the_scope():
    assert observations(stream_of(BOOK), "words_per_sentence")[1].tolist() == [0, 3, 7, 9]
    assert observations(stream_of(BOOK, 2), "letters_per_function_word")[1].tolist() == [2, 3]


def test_each_section_has_its_row():
    rows = sections(stream_of(BOOK), Style())[0].rows
    assert rows == [("1", 3, 3, pytest.approx(pstdev([3, 4, 2])), 3), ("2", 1, 6, 0, 6)]


@given(st.lists(st.integers(1, 35), min_size=1, max_size=40))
def test_a_sentence_belongs_to_the_segment_where_it_begins(lengths):
    tables = named(segments(stream_of(prose(lengths)), Style(segment=10)))
    headline = {row[0]: row[1:] for row in tables["sample_sizes"].rows}
    for size in (10, 20, 40, 80, 160):
        held = [
            [length for at, length in enumerate(lengths) if sum(lengths[:at]) // size == segment]
            for segment in range(sum(lengths) // size)
        ]
        expected = [(len(one), pytest.approx(fmean(one)) if one else None) for one in held]
        assert [(row[1], row[4]) for row in tables[f"segments_{size}"].rows] == expected
        means = [fmean(one) for one in held if one]
        spread = (len(means), fmean(means), pstdev(means), min(means), max(means)) if len(means) > 1 else None
        assert headline.get(size) == pytest.approx(spread, abs=1e-9)


@pytest.mark.slow
@pytest.mark.parametrize("by", ["sections", "segments"])
@pytest.mark.parametrize(
    ("content", "scope"),
    [("Word", ()), ("The", ()), ("1 2 3 a", ()), (BOOK, ()), (BOOK, (9,)), ("cat " * 90, ()), (prose([2] * 90), ())],
    ids=["content", "function", "digits", "book", "empty", "unbroken", "uniform"],
)
def test_a_short_or_uniform_text_gives_plain_cells_or_a_reason(content, scope, by):
    stream = stream_of(content, *scope)
    json.dumps(summaries(stream, Style()), allow_nan=False)
    for measure in MEASURES:
        for topic in (overview, distribution, sections, segments, word_lengths, differences):
            tables = topic(stream, Style(measure=measure, segment=10, by=by))
            json.dumps(tables, allow_nan=False)
            assert len(named(tables)) == len(tables)
            for table in tables:
                assert {type(cell) for row in table.rows for cell in row} <= {str, int, float, type(None)}
                assert all(len(row) == len(table.columns) for row in table.rows)
                if not table.rows:
                    assert table.plot is None
                    assert any(word in table.explanation for word in (" no ", " too ", "Nothing"))


def test_the_distributions_do_not_wait_for_scipy():
    program = "import sys, via_tui.engine.style.distributions; sys.exit('scipy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", program], check=False).returncode == 0
