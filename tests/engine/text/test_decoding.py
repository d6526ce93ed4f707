import random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from via_tui.engine.base.errors import TextError, ThesaurusError
from via_tui.engine.text import decode, text_from_string
from via_tui.engine.text.decoding import decode_noting
from via_tui.engine.text.gutenberg import strip_gutenberg

UNICODE = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"]


@pytest.mark.parametrize("encoding", [*UNICODE, "cp1252"])
@pytest.mark.parametrize("text", ["café", "“Naïve”, she said… it’s €5.\n"])
def test_encodings(text, encoding):
    assert decode(text.encode(encoding), "a.txt") == text


@pytest.mark.parametrize("encoding", UNICODE)
def test_another_script(encoding):
    assert decode("Война и мир\n".encode(encoding), "a.txt") == "Война и мир\n"


@pytest.mark.parametrize(
    ("text", "encodings"),
    [
        ("“Don’t—not in the café,” she said.", "cp1252 mac_roman"),
        ("Příliš mnoho lidí žije ve městě.", "iso8859_2 cp1250"),
        ("Война и мир", "koi8_r cp1251 cp866 mac_cyrillic"),
        ("これは日本語の本です。", "shift_jis euc_jp"),
        ("你好世界", "gbk"),
        ("学习模式", "gbk"),
    ],
)
def test_legacy_encodings_need_no_note_where_they_spell_words(text, encodings):
    for encoding in encodings.split():
        assert decode_noting(text.encode(encoding), "a.txt") == (text, [])


def test_a_rare_encoding_is_found_in_a_longer_text():
    text = "วันนี้อากาศดีมาก เราจะไปเดินเล่นที่สวนและกินข้าวด้วยกัน " * 5
    assert decode(text.encode("cp874"), "a.txt") == text


def test_a_doubtful_guess_is_announced_and_can_be_overruled():
    data = "Č Ď Ě".encode("iso8859_2")
    [note] = decode_noting(data, "a.txt")[1]
    assert note.startswith("a.txt: ") and "windows-1252" in note and "--encoding" in note
    assert decode_noting(data, "a.txt", encoding="ISO-8859-2") == ("Č Ď Ě", [])


@pytest.mark.parametrize(
    ("encoding", "cause"),
    [("utf-8", "line 2 is not in the encoding utf-8"), *((name, "no encoding called") for name in ("x", "hex", "\0"))],
)
def test_a_wrong_encoding_is_refused(encoding, cause):
    with pytest.raises(TextError, match=f"^a.txt: .*{cause}"):
        decode_noting(b"the\ncaf\xe9 shut", "a.txt", encoding=encoding)


def test_damaged_characters_are_named_and_not_refused():
    text, [note] = decode_noting("a\nb\ufffd\ufffd\ufffd".encode(), "a.txt")
    assert text == "a\nb\ufffd\ufffd\ufffd" and "line 2" in note


@pytest.mark.parametrize("place", range(20, 24))
def test_one_stray_zero_byte_does_not_make_utf16(place):
    text = "The tide came in over the flats, and all the boats rose with it."
    text = f"{text[:place]}\0{text[place:]}"
    assert decode(text.encode(), "a.txt") == text


def test_a_foreign_byte_in_utf8_leaves_the_rest_whole():
    assert decode("café naïve ".encode() + b"it\x92s", "a.txt") == "café naïve it’s"


@given(st.lists(st.sampled_from(["", "a", "b c"])), st.sampled_from(["\n", "\r\n", "\r", "\r\r\n", "\n\r"]))
def test_line_ends(lines, end):
    lines = ["first", *lines]
    assert decode(end.join(lines).encode(), "a.txt").split("\n") == lines


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "empty"),
        (b"\xef\xbb\xbf \r\n", "empty"),
        (b"\xff\xfe", "empty"),
        (bytes(100), "binary"),
        (b"\x00\x01\x02\x03", "binary"),
        (bytes(range(256)), "binary"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\1", "binary"),
        (b"%PDF-1.4 words", "PDF"),
        *((random.Random(seed).randbytes(500), "binary") for seed in range(10)),
    ],
    ids=lambda value: value if isinstance(value, str) else len(value),
)
def test_refusals(data, cause):
    with pytest.raises(TextError, match=f"^a.txt: .*{cause}"):
        decode(data, "a.txt")


def test_the_caller_chooses_the_error():
    with pytest.raises(ThesaurusError):
        decode(b"", "a.csv", ThesaurusError)


BOOK = "I found it at Project Gutenberg.\n\nEnd of Project Gutenberg's day, I thought.\n\nSo it ended.\n"


@pytest.mark.parametrize("closing", ["", "End of the Project Gutenberg EBook of Tides,\nby Anon\n\n"])
@pytest.mark.parametrize("credit", ["", "Produced by volunteers\n\n"])
@pytest.mark.parametrize("marker", ["THE PROJECT GUTENBERG EBOOK TIDES", "THIS PROJECT GUTENBERG EBOOK\nTIDES"])
def test_gutenberg_goes_and_the_book_stays(marker, credit, closing):
    header = f"Title: Tides\n\n*** START OF {marker} ***\n\n"
    text = f"{header}{credit}{BOOK}\n{closing}*** END OF {marker} ***\nLicence"
    assert strip_gutenberg(text) == BOOK
    assert text_from_string(text).title == "Tides"


def test_a_mention_of_gutenberg_drops_nothing():
    assert strip_gutenberg(BOOK) == BOOK
