"""What must hold for plain text as people have it, seen through the commands."""

import textwrap
import unicodedata
from collections import Counter

import pytest

from via_tui.engine.language import ENGLISH
from via_tui.engine.text import read_text, text_from_string
from via_tui.engine.text.stage_directions import is_staged


@pytest.fixture
def index(via_json, write):
    return lambda content: via_json("index", write("a.txt", content))


@pytest.fixture
def roots(via_json, write):
    return lambda content: {group["root"]: group["forms"] for group in via_json("roots", write("a.txt", content))}


def counts(content):
    text = text_from_string(content)
    return Counter(text.forms[form] for form in text.form_ids)


@pytest.mark.slow
@pytest.mark.parametrize("encoding", ["cp1252", "mac_roman", "utf-16", "utf-16-le", "utf-16-be", "decomposed"])
@pytest.mark.parametrize("word", ["café", "naïve", "señor", "Noël", "schön", "façade"])
def test_one_accented_word(index, word, encoding):
    data = unicodedata.normalize("NFD", word).encode() if encoding == "decomposed" else word.encode(encoding)
    assert [entry["word"] for entry in index(data)] == [word.lower()]


@pytest.mark.parametrize("mark", "'’‘ʼ´`")
def test_contractions_are_function_words(roots, mark):
    content = "Don't, she'll, 'tis, 'Twas, I'd've, won't, o'er, 'em: cat".replace("'", mark)
    assert roots(content) == {"cat": {"cat": 1}}


@pytest.mark.parametrize("marked", ["‘cat’", "'cat'", "“cat”", "«cat»", "_cat_", "*cat*", "**cat**", "`cat'", "ʼcatʼ"])
def test_quotes_and_stress_marks(roots, marked):
    assert roots(f"the {marked} is") == {"cat": {"cat": 1}}


def test_a_stress_mark_beside_an_apostrophe_or_hyphen():
    assert list(counts("the _Pequod_’s half-*mad* crew")) == ["the", "pequod's", "half-mad", "crew"]


def test_function_words_are_decided_on_the_form(roots):
    assert list(roots("During this he does what he wills.").values()) == [{"wills": 1}]


def test_words_cut_at_a_line_end(index):
    found = index("The govern-\r\nment is well-\r\nknown for sub\xad\r\ntle ways\r\nof old.")
    expected = {
        "the": 1,
        "government": 1,
        "is": 2,
        "well-known": 2,
        "for": 3,
        "subtle": 3,
        "ways": 4,
        "of": 5,
        "old": 5,
    }
    assert {entry["word"]: entry["line"] for entry in found} == expected


def test_ligatures_and_invisible_spaces(index):
    found = index("ﬁne ﬂour oﬃce gov\xadern no\xa0break thin\u202fgap zero\u200b \u200bwidth jo\u2060in\ufeff")
    assert " ".join(entry["word"] for entry in found) == "fine flour office govern no break thin gap zero width join"


OWN = "Project Gutenberg began.\n\nEnd of the Project Gutenberg EBook, it said.\n\nStart of this Project Gutenberg day."
START, END = (f"\n*** {edge} OF THE PROJECT GUTENBERG EBOOK TIDES ***\n" for edge in ("START", "END"))


@pytest.mark.parametrize("book", [OWN, f"It closes thus:{END}\nand that is all."])
def test_a_book_that_mentions_gutenberg_loses_nothing(book):
    found = counts(f"Header{START}{book}{END}Licence")
    assert found == Counter("".join(sign for sign in book.lower() if sign not in ".,:*").split())


def test_two_gutenberg_books_in_one_file():
    assert list(counts(f"Header{START}one{END}Licence{START}two{END}Licence")) == ["one", "two"]


TIDE = "The tide came in over the flats, and the well-known boats that had lain there all day rose with it. " * 3
ASIDES = [
    "Part one of the plan failed.",
    "“Yes.”",
    "Book two rooms for us",
    "She went down to the shore.",
    "Nobody came.",
]


@pytest.mark.parametrize("case", [str, str.upper])
@pytest.mark.parametrize("between", ["\n", "\n\n", "\n\n\n"])
@pytest.mark.parametrize("width", [40, 72, 10_000])
@pytest.mark.parametrize("headings", [("", ""), ("Chapter 1", "Chapter 2")])
def test_capitals_and_wrapping_leave_the_counts(case, between, width, headings):
    half = [paragraph for aside in ASIDES for paragraph in (TIDE, aside)] + [TIDE]
    paragraphs = filter(None, [headings[0], *half, headings[1], *half])
    content = between.join(textwrap.fill(paragraph, width) for paragraph in paragraphs)
    expected = Counter(word.strip(".,“”") for word in " ".join(half * 2).lower().split())
    assert counts(case(content)) == expected


@pytest.mark.parametrize("name", ["paradise-lost", "dubliners", "federalist"])
def test_real_books_in_capitals(corpus, name):
    text = read_text([corpus / "texts" / f"{name}.txt"])
    shouted = text_from_string(text.body.upper())
    assert (shouted.kind, [s.words for s in shouted.sections]) == (text.kind, [s.words for s in text.sections])


VERSE = """The tide comes in across the sand
and lifts the boats,
the gulls go wheeling over land
with open throats,
and all the bay is grey
at close of day"""


def test_verse_and_prose_in_capitals():
    assert text_from_string(VERSE.upper()).kind == "verse"
    assert text_from_string(textwrap.fill(TIDE * 3, 50, break_on_hyphens=False).upper()).kind == "prose"


@pytest.mark.parametrize("case", [str, str.upper])
@pytest.mark.parametrize(
    "first", ["Mr. Hale paid $3.50, i.e. too much.", "Dr. J. Hale came at 5 p.m.", "Mrs. Hale lives in Baker St."]
)
def test_two_sentences(index, first, case):
    found = [entry["sentence"] for entry in index(case(f"{first} He left."))]
    assert found == [1] * (len(found) - 2) + [2, 2]


@pytest.mark.parametrize("word", ["characters", "the cast", "PERSONS"])
def test_the_end_of_a_wrapped_sentence_is_no_cast_list(word):
    assert not is_staged(f"The vote will go to men of the most established\n{word}.\n\nIt must be confessed.", ENGLISH)
    assert is_staged(f"A Comedy\n\n{word}.\n\nANNA, a pilot", ENGLISH)
