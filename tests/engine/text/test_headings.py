import pytest
from hypothesis import given
from hypothesis import strategies as st

from via_tui.engine.base.errors import TextError
from via_tui.engine.text import Text, read_text, text_from_string
from via_tui.engine.text.document import ReadingOptions
from via_tui.engine.text.plain import read_plain

PROSE = "The tide came in over the flats, and the boats that had lain there all\nday rose with it.\n\n" * 8


def book(*headings, front=""):
    return front + "".join(f"\n\n{heading}\n\n{PROSE}" for heading in headings)


def titles(content):
    return [section.title for section in text_from_string(content).sections if section.number]


def locations(content):
    text = text_from_string(content)
    return [text.location(position) for position in range(len(text))]


STYLES = [
    ("Chapter 1", "Chapter 2"),
    ("CHAPTER I.", "CHAPTER II."),
    ("Chapter One: Ebb", "Chapter Two: Flood"),
    ("Chapter Twenty", "Chapter Twenty-One"),
    ("BOOK THE FIRST", "BOOK THE SECOND"),
    ("THE FIRST BOOK", "THE SECOND BOOK"),
    ("Canto IX", "Canto X"),
    ("Interview 1", "Interview 2"),
    ("ESSAY No. 1", "ESSAY No. 2"),
    ("I", "II"),
    ("1.", "2."),
    ("I. The Ebb", "II. The Flood"),
    ("THE EBB", "THE FLOOD"),
    ("The Ebb", "The Flood"),
    ("CHAPTER ONE", "CHAPTER TWO"),
    ("1", "2"),
    ("Letter I", "Letter II"),
    ("CANTO THE FIRST", "CANTO THE SECOND"),
    ("Chapter 1", "Epilogue"),
]


@pytest.mark.parametrize("pair", STYLES)
def test_styles(pair):
    assert titles(book(*pair)) == list(pair)
    tiny = "{}\n\nThe cat sat.\n\n{}\n\nDogs ran.\n".format(*pair)
    assert titles(tiny) == list(pair)
    assert text_from_string(tiny).forms == ["the", "cat", "sat", "dogs", "ran"]


@pytest.mark.parametrize("between", ["\n", "\n\n"])
@pytest.mark.parametrize("pair", STYLES[:-1])
def test_contents_are_front_matter(pair, between):
    content = book(*pair, front=f"TIDES\n\nContents\n\n{between.join(pair)}\n\nFor my friends, with thanks.\n")
    sections = text_from_string(content).sections
    assert [(section.title, section.lines) for section in sections[1:]] == [(title, 16) for title in pair]


@pytest.mark.parametrize("between", ["\n", "\n\n"])
def test_headings_with_no_blank_line_under_them(between):
    assert locations(f"Chapter 1\ncats{between}Chapter 2\ndogs") == ["1 ¶1", "2 ¶1"]


@pytest.mark.parametrize(
    "line",
    [
        "Chapter 3 shows that it is so.",
        "Part one of the plan failed.",
        "Table 1",
        "HELP!",
        "as we saw in\nChapter 3.",
    ],
)
def test_lines_that_are_no_headings(line):
    assert titles(book(line, line.replace("1", "2"))) == ["Text"]
    assert titles(book("Chapter 1", line, "Chapter 2")) == ["Chapter 1", "Chapter 2"]


def test_speakers_are_no_headings():
    assert titles("HOST\nGood day.\n\nGUEST\nAnd to you.\n\n" * 3) == ["Text"]


@pytest.mark.parametrize("outer", [("BOOK I", "BOOK II"), ("THE EBB", "THE FLOOD")])
@pytest.mark.parametrize("inner", [("Chapter 1", "Chapter 2"), ("I", "II")])
def test_chapters_nest(outer, inner):
    content = "".join(f"{top}\n\n{inner[0]}\n\none.\n\ntwo.\n\n{inner[1]}\n\nthree.\n\n" for top in outer)
    assert locations(content) == ["1.1 ¶1", "1.1 ¶2", "1.2 ¶1", "2.1 ¶1", "2.1 ¶2", "2.2 ¶1"]


def test_families_that_follow_one_another_are_all_sections():
    headings = ["Letter 1", "Letter 2", "Chapter 1", "Chapter 2", "Chapter 3"]
    assert titles(book(*headings)) == headings


@pytest.mark.parametrize(
    "dates",
    [
        ["May 3, 1893", "May 4, 1893", "June 1, 1893"],
        ["Monday, 3rd May", "Friday, 7th May"],
        ["3 Jan. 1893.", "9 Feb. 1893."],
        ["2021-05-03", "2021-05-09"],
    ],
)
def test_dated_entries(dates):
    assert titles(book(*dates)) == dates
    assert titles(book("Chapter 1", *dates, "Chapter 2")) == ["Chapter 1", "Chapter 2"]


@pytest.mark.parametrize("style", ["Chapter {}. The Ebb", "Chapter {}", "{}. The Ebb", "CHAPTER {} THE EBB"])
@pytest.mark.parametrize("leader", [" ...... ", "      ", "\t"])
@pytest.mark.parametrize("between", ["\n", "\n\n"])
def test_contents_with_page_numbers(style, leader, between):
    headings = [style.format(number) for number in (1, 2, 3)]
    contents = between.join(f"{heading}{leader}{9 * page + 1}" for page, heading in enumerate(headings))
    assert titles(book(*headings, front=f"CONTENTS\n\n{contents}\n")) == headings


@pytest.mark.parametrize("style", ["{}", "- {} -", "[{}]", "Page {}", "Tides {}", "THE TIDES {}", "{} THE TIDES"])
@pytest.mark.parametrize("case", [str, str.upper])
def test_page_numbers_are_no_headings(style, case):
    page = f"boats.\n\n{PROSE}The tide went out again over the flats and left behind it all the\n\n"
    content = "".join(f"{page}{style.format(number)}\n\n" for number in range(1, 6)) + "boats."
    assert titles(case(content)) == ["Text"]
    assert locations(case(f"Chapter 1\n\n{content}\n\nChapter 2\n\nEnd."))[-2].startswith("1 ¶")


def test_numbers_at_the_foot_of_their_pages_are_no_headings():
    assert titles("".join(f"{PROSE}{number}\n\n" for number in range(1, 5))) == ["Text"]


@pytest.mark.parametrize("pair", STYLES)
def test_a_line_a_paragraph_with_no_blank_lines(pair):
    paragraph = " ".join(PROSE.split())
    assert titles("".join(f"{heading}\n{paragraph}\n{paragraph}\n" for heading in pair)) == list(pair)


@pytest.mark.parametrize("after", ["\n", "\n\n"])
@pytest.mark.parametrize(
    ("act", "scene"),
    [
        ("ACT {a}\n\n", "SCENE {s}. A room.\n\n"),
        ("ACT {a}.\n", "Scene {s}\n\n"),
        ("", "ACT {a}. SCENE {s}.\n\n"),
        ("", "Act {a}, Scene {s}\n\n"),
    ],
)
def test_scenes_nest_in_acts_and_speakers_are_neither(act, scene, after):
    talk = f"HAMLET.{after}Who goes there?\n\nHORATIO.{after}A friend.\n\n" * 2
    content = "".join(act.format(a=a) + "".join(scene.format(a=a, s=s) + talk for s in "12") for a in ("I", "II"))
    headings = read_plain(content, "Play").headings
    assert [heading.level for heading in headings] == [1, 2, 2] * 2
    assert not any("HAMLET" in heading.title for heading in headings)


def by_pattern(content, pattern):
    return read_plain(content, "Text", ReadingOptions(headings=pattern))


@pytest.mark.parametrize(("pattern", "expected"), [("Day", ["Day one"]), ("DAY", ["Day one", "day two"])])
def test_a_pattern_replaces_the_guess(pattern, expected):
    content = "  Day one\nA Day out.\n\nChapter 1\n\nday two\nRain.\n\nChapter 2\n\nSun."
    assert [heading.title for heading in by_pattern(content, pattern).headings] == expected


def test_a_pattern_takes_only_the_opening_of_a_long_paragraph():
    text = Text(by_pattern("3 May. " + "rain " * 50, r"\d+ Ma"))
    assert [(section.title, section.words) for section in text.sections] == [("3 May", 50)]


def test_a_pattern_that_is_bad_or_finds_nothing():
    assert "no line starts with" in by_pattern(PROSE, "Night").notes[0]
    with pytest.raises(TextError, match="not a regular expression"):
        by_pattern(PROSE, "Day (")


def test_the_kind_can_be_overruled():
    assert Text(read_plain(PROSE, "Text", ReadingOptions(kind="verse"))).location(16) == "I.2"


def test_a_shout_does_not_outrank_numerals():
    assert titles(book("I", "II", "NO ENTRY", "III", front="TIDES\n\n")) == ["I", "II", "III"]


def test_a_title_under_the_number_is_part_of_the_heading():
    assert titles(book("CHAPTER I.\nThe Ebb", "CHAPTER II.\n\nTHE FLOOD")) == [
        "CHAPTER I. The Ebb",
        "CHAPTER II. THE FLOOD",
    ]


def test_words_before_the_first_heading_are_section_0():
    assert locations("so\n\nChapter 1\n\ncats\n\nChapter 2\n\ndogs") == ["0 ¶1", "1 ¶1", "2 ¶1"]


def test_verse_is_cited_by_line():
    content = "Book I\n\nThe tide\nComes in,\n\nAnd goes\nAway.\n\nBook II\nIt turns\nAgain."
    assert locations(content) == ["I.1", "I.1", "I.2", "I.2", "I.3", "I.3", "I.4", "II.1", "II.1", "II.2"]


def test_a_line_may_be_a_paragraph():
    assert locations("One.\nTwo.\nThree.") == ["1 ¶1", "1 ¶2", "1 ¶3"]


LINES = [
    "",
    "",
    "",
    "BOOK I",
    "BOOK II",
    "Chapter 1",
    "Chapter 2",
    "I",
    "II",
    "EBB",
    "Flood",
    "Epilogue",
    "so.",
    "*",
]


@given(st.lists(st.sampled_from(LINES), max_size=40))
def test_sections_tile_any_text(lines):
    text = text_from_string("\n".join(lines))
    assert [s.start for s in text.sections] + [len(text)] == [0] + [s.stop for s in text.sections]
    assert text.forms.count("so") == ("so." in lines)
    for section in text.sections:
        assert all(1 <= line <= section.lines for line in text.line_of[section.start : section.stop])
    assert set(text.chapter_starts) <= set(text.paragraph_starts) <= set(text.sentence_starts)
    assert all(text.paragraph_of >= 1) and all(text.sentence_of >= 1)


@pytest.mark.parametrize(
    ("name", "kind", "sections", "chapters", "last_word"),
    [
        ("paradise-lost", "verse", 12, 0, "way"),
        ("federalist", "prose", 85, 0, None),
        ("dubliners", "prose", 15, 0, "dead"),
        ("moby-dick", "prose", 136, 0, "orphan"),
        ("war-and-peace", "prose", 17, 365, "conscious"),
    ],
)
def test_real_books(corpus, name, kind, sections, chapters, last_word):
    text = read_text([corpus / "texts" / f"{name}.txt"])
    assert (text.kind, text.sections[-1].number) == (kind, sections)
    assert (text.chapter_of[text.chapter_starts] > 0).sum() == chapters
    assert last_word in (None, text.forms[text.form_ids[-1]])
    assert "ebook" not in text.forms


def test_paradise_lost_is_cited_as_scholars_cite_it(corpus):
    text = read_text([corpus / "texts" / "paradise-lost.txt"])
    assert (text.title, text.sections[1].lines) == ("Paradise Lost", 798)
    assert text.location(text.starts.searchsorted(text.body.index("darkness visible"))) == "I.63"
