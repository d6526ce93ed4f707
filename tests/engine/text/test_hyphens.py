import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from via_tui.engine.text.hyphens import rejoin


@pytest.mark.parametrize(
    ("cut", "whole"),
    [
        ("the govern-\nment, he said", "the government,\nhe said"),
        ("THE GOVERN- \n  MENT FELL", "THE GOVERNMENT\n  FELL"),
        ("a well-\nknown man", "a well-known\nman"),
        ("a long-\nterm plan", "a long-term\nplan"),
        ("his mother-in-\nlaw came", "his mother-in-law\ncame"),
        ("his mother-\nin-law came", "his mother-in-law\ncame"),
        ("a 19th-\ncentury inn", "a 19th-century\ninn"),
        ("an anti-\nAmerican mood", "an anti-American\nmood"),
        ("old Quee-\nqueg slept", "old Queequeg\nslept"),
        ("a thous-\nand men", "a thousand\nmen"),
        ("the ﬁn-\nger bled", "the ﬁnger\nbled"),
        ("a well\xad\nspring of it", "a wellspring\nof it"),
        ("the govern-\n\nment fell", "the government\n\nfell"),
        ("the govern-\nment.\nSo", "the\ngovernment.\nSo"),
        ("in-\ncompre-\nhensible", "incomprehensible"),
        ("to-day, and to-\nday again", "to-day, and to-day\nagain"),
        ("a whaleboat, a whale-\nboat too", "a whaleboat, a whaleboat\ntoo"),
    ],
)
def test_cut_words(cut, whole):
    assert rejoin(cut) == whole


@pytest.mark.parametrize(
    "text", ["one--\ntwo", "one -\ntwo", "pre-\nand post-war", "1805-\n1812", "I was go-\nHost: Yes", "the end-\n"]
)
def test_other_hyphens_stay(text):
    assert rejoin(text) == text


@given(st.lists(st.sampled_from(["well", "known", "ment", "So", "-\n", "\xad\n", "\n", " ", ".", "-"])).map("".join))
def test_only_hyphens_and_spaces_change(text):
    assert re.sub(r"[-\xad\s]", "", rejoin(text)) == re.sub(r"[-\xad\s]", "", text)
