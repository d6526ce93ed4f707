import re
import unicodedata
from unittest.mock import patch

import pytest
from hypothesis import given
from hypothesis import strategies as st

from via_tui.engine.text import text_from_string, words


def forms_of(content):
    text = text_from_string(content)
    return [text.forms[form] for form in text.form_ids]


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ("Arch-Angel’s one--two one—two", "arch-angel's one two one two"),
        ("‘quoted’ _stressed_ *bold* angels' -x-", "quoted stressed bold angels x"),
        ("1805 3.50 1805-6 2nd B-52", "2nd b-52"),
        ("cafe\u0301 CAFÉ Мир हिन्दी", "café café мир हिन्दी"),
        ("ﬁne gov\u00adern a\u00a0b", "fine govern a b"),
        ("\x1b[31mred\x1b[0m\x07bell", "red bell"),
        ("", ""),
    ],
)
def test_forms(content, expected):
    assert forms_of(content) == expected.split()


@given(st.text("aZé1-' .\n(", max_size=60), st.integers(1, 20))
def test_words_match_a_naive_pattern_wherever_chunks_are_cut(content, chunk):
    with patch.object(words, "CHUNK", chunk):
        text = text_from_string("so " + content)
    runs = re.finditer(r"[aZé1so]+(?:[-'][aZé1so]+)*", text.body)
    expected = [run for run in runs if re.search("[aZéso]", run[0])]
    assert list(zip(text.starts, text.ends, strict=True)) == [run.span() for run in expected]
    assert [text.forms[form] for form in text.form_ids] == [run[0].lower() for run in expected]
    assert list(text.capitalised) == [run[0][0] == "Z" for run in expected]


@given(st.text())
def test_no_control_character_reaches_the_body(content):
    text = text_from_string(content, title=content)
    assert "Cc" not in map(unicodedata.category, text.body.replace("\n", "") + text.title)


@pytest.mark.parametrize(
    "marked",
    [
        "Mr. Hale paid $3.50, i.e. too much. |He left.",
        "“Go!” she said. |“Why?” |Nobody knew… and so on.",
        "So did I. |J. Hale sold pens etc. and ink etc. |See No. 5 Mill Lane.",
        "it rained in 1805. |we left",
        "No stop here\n\n|but a new paragraph",
    ],
)
def test_sentences(marked):
    text = text_from_string(marked.replace("|", ""))
    counts = [len(forms_of(marked[: bar.start()])) for bar in re.finditer(r"\|", marked)]
    assert list(text.sentence_starts) == [0, *counts]
