import random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from via_tui.engine.errors import TextError, ThesaurusError
from via_tui.engine.text import decode, strip_gutenberg, text_from_string

UNICODE = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"]


@pytest.mark.parametrize("encoding", [*UNICODE, "cp1252"])
@pytest.mark.parametrize("text", ["café", "“Naïve”, she said… it’s €5.\n"])
def test_encodings(text, encoding):
    assert decode(text.encode(encoding), "a.txt") == text


@pytest.mark.parametrize("encoding", UNICODE)
def test_another_script(encoding):
    assert decode("Война и мир\n".encode(encoding), "a.txt") == "Война и мир\n"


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
