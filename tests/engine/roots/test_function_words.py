import re

from via_tui.engine.roots.function_words import function_words


def test_each_kind_is_there():
    words = "the those whom during although does will not no thou hath doth shalt wilt tis o'er th don't"
    assert set(words.split()) <= function_words()


def test_content_words_are_not():
    assert function_words().isdisjoint(["wills", "art", "often", "very", "angel", "go", "like", "well"])


def test_words_are_spelled_as_the_text_s_forms_are():
    assert [word for word in function_words() if not re.fullmatch(r"[a-z]+('[a-z]+)*", word)] == []
