import re

import pytest

from via_tui.engine.base.errors import ViaError
from via_tui.engine.roots.function_words import function_words
from via_tui.engine.roots.rule_file import RuleFile


def test_each_kind_is_there():
    words = "the those whom during although does will not no thou hath doth shalt wilt tis o'er th don't"
    assert set(words.split()) <= function_words()


def test_content_words_are_not():
    assert function_words().isdisjoint(["wills", "art", "often", "very", "angel", "go", "like", "well"])


def test_words_are_spelled_as_the_text_s_forms_are():
    assert [word for word in function_words() if not re.fullmatch(r"[a-z]+('[a-z]*)*|([a-z]\.)+", word)] == []


def test_the_analysts_list_is_read_as_forms():
    table = RuleFile("mine.txt", "The, AND of,to # not these\r\n\n\u2019Tis o\u2019er vis-à-vis में\n")
    assert function_words(table) == {"the", "and", "of", "to", "tis", "o'er", "vis-à-vis", "में"}


@pytest.mark.parametrize(("content", "line"), [("", 1), ("# none\n,\n", 1), ("the\n12\n", 2), ("a\n\n<p>the</p>", 3)])
def test_a_bad_list_is_reported_with_its_file_and_line(content, line):
    with pytest.raises(ViaError, match=rf"mine\.txt, line {line}: "):
        function_words(RuleFile("mine.txt", content))
