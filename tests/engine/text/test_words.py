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
        ("The U.S. and the U.K, e.g. a Ph.D. or the U.N.’s", "the u.s. and the u.k. e.g. a ph.d. or the u.n.'s"),
        ("A U.S.-led raid. It ended.So we left", "a u.s. led raid it ended so we left"),
        ("R&D, AT&T’s Q&As, r&b, R&amp;D, salt&pepper", "r&d at&t's q&as r&b r&d salt pepper"),
        ("see https://a.example/b?c=d&e=f#g, (www.b.example) or t.co/x1 now", "see or now"),
        ("ask first.last+x@mail.example.org or example.com/faq today", "ask or today"),
        ("tea &amp; cake &lt;3 don&#39;t caf&eacute; &amp;amp; &quot;so&quot;", "tea cake don't café so"),
        ("#MeToo @city_bus’s #1 C# a@b", "#metoo @city_bus's c a b"),
        ("The ship¹ at dawn²³.", "the ship at dawn"),
        ("L’été d’un homme qu’il aime, c’est aujourd’hui", "l' été d' un homme qu' il aime c' est aujourd'hui"),
        ("Dell'arte e un'isola", "dell' arte e un' isola"),
        ("D’Arcy, L’Estrange, d’you see t’other o’clock", "d'arcy l'estrange d'you see t'other o'clock"),
        ("The US told us of WHO’s new IT", "the US told us of WHO's new IT"),
        ("The US GDP beat the UK, US, EU trio", "the US gdp beat the uk US eu trio"),
        ("He said IT IS OVER, and then: DO IT now", "he said it is over and then do it now"),
        ("TELL US, SIR, WHO, IF ANY, SAW IT.", "tell us sir who if any saw it"),
    ],
)
def test_forms(content, expected):
    assert forms_of(content) == expected.split()


@given(st.text("aZé1-' ,\n(", max_size=60), st.integers(1, 20))
def test_words_match_a_naive_pattern_wherever_chunks_are_cut(content, chunk):
    with patch.object(words, "CHUNK", chunk):
        text = text_from_string("so " + content)
    runs = re.finditer(r"[aZé1so]+(?:[-'][aZé1so]+)*", text.body)
    expected = [run for run in runs if re.search("[aZéso]", run[0])]
    assert list(zip(text.starts, text.ends, strict=True)) == [run.span() for run in expected]
    assert [text.forms[form] for form in text.form_ids] == [run[0].lower() for run in expected]
    assert list(text.capitalised) == [run[0][0] == "Z" for run in expected]


def test_words_that_differ_only_in_a_late_or_a_wide_letter_stay_apart():
    content = "bad bšd bad absolute absolutes absoluter absolute xabsolute bšd a"  # š is 256 places after a.
    assert forms_of(content) == content.split()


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
        "The U.S. Army left the U.K. |Then it rained, e.g. The Times says.",
        "No stop here\n\n|but a new paragraph",
    ],
)
def test_sentences(marked):
    text = text_from_string(marked.replace("|", ""))
    counts = [len(forms_of(marked[: bar.start()])) for bar in re.finditer(r"\|", marked)]
    assert list(text.sentence_starts) == [0, *counts]


@given(
    st.lists(st.sampled_from([*"aZ1.&@#:/;' \n", "amp;", "US", "l'", "www.", ".com"]), max_size=30), st.integers(1, 9)
)
def test_words_are_in_order_and_the_same_wherever_chunks_are_cut(pieces, chunk):
    whole = text_from_string("so " + "".join(pieces))
    with patch.object(words, "CHUNK", chunk):
        cut = text_from_string("so " + "".join(pieces))
    assert (cut.forms, list(cut.form_ids), list(cut.starts)) == (whole.forms, list(whole.form_ids), list(whole.starts))
    assert all(whole.starts < whole.ends) and all(whole.ends[:-1] <= whole.starts[1:])
    assert list(dict.fromkeys(whole.form_ids)) == list(range(len(whole.forms)))


@pytest.mark.parametrize("wrong", ["cp1252", "latin-1", "mac-roman"])
def test_text_that_was_saved_in_a_wrong_encoding_is_mended_with_a_note(via, write, wrong):
    run = via("index", write("t.txt", "We can’t find the café.".encode().decode(wrong)), "--format", "csv")
    assert [row.split(",")[0] for row in run.out.splitlines()[1:]] == ["we", "can't", "find", "the", "café"]
    assert "wrong encoding" in run.err


def test_sound_accents_get_no_note(via, write):
    assert via("index", write("t.txt", "The sign said SÃO PAULO, and we had the Åland ferry.")).err == ""
