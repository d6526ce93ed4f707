"""Poems in numbered parts, and tables of contents that look like headings."""

import pytest

from via_tui.engine.text import Text, text_from_string
from via_tui.engine.text.document import ReadingOptions
from via_tui.engine.text.plain import read_plain

STANZA = "  The wind is up along the moor,\n  And rattles every latch and door\n"
"""13 words."""
TEXT = "The carts went down the lane at dusk, and the men walked home.\n"
"""13 words."""


def poem(title, numbers=("",), gap=""):
    return f"{title}\n\n" + "\n".join(f"     {number}\n{gap}{STANZA}" if number else STANZA for number in numbers)


def outline(text):
    return [(heading.level, heading.title) for heading in text.document.headings]


NUMBERINGS = [("", "2", "3"), ("1", "3", "4"), ("2", "1"), ("", "II", "III"), ("I", "II", "II"), ("", "Part 2")]


@pytest.mark.parametrize("gap", ["", "\n"])
@pytest.mark.parametrize("numbers", NUMBERINGS)
def test_parts_stand_under_their_poem_however_they_count(numbers, gap):
    pieces = ["BOOK I\n", poem("Gale"), poem("Long Night", numbers, gap), poem("Calm"), "BOOK II\n", poem("Thaw")]
    text = text_from_string("\n\n\n".join([*pieces, poem("Seed Time")]))
    parts = [(3, number) for number in numbers if number]
    first = [(1, "BOOK I"), (2, "Gale"), (2, "Long Night"), *parts, (2, "Calm")]
    assert outline(text) == [*first, (1, "BOOK II"), (2, "Thaw"), (2, "Seed Time")]
    assert (len(text), text.location(13 * (1 + len(numbers)))) == (13 * (4 + len(numbers)), "I.3.1")
    assert text.document.was_read_otherwise


@pytest.mark.parametrize("gap", ["", "\n"])
@pytest.mark.parametrize("numbers", NUMBERINGS)
def test_with_no_books_the_poems_are_sections(numbers, gap):
    text = text_from_string("\n\n\n".join([poem("Gale"), poem("Long Night", numbers, gap), poem("Calm")]))
    assert [(one.title, one.words) for one in text.sections] == [
        ("Gale", 13),
        ("Long Night", 13 * len(numbers)),
        ("Calm", 13),
    ]


def test_regular_parts_are_read_as_ever():
    text = text_from_string(
        "\n\n\n".join(["BOOK I\n", poem("Gale", "12"), poem("Calm", "12"), "BOOK II\n", poem("Ice")])
    )
    assert ([level for level, _ in outline(text)], text.document.was_read_otherwise) == (
        [1, 2, 3, 3, 2, 3, 3, 1, 2],
        False,
    )


def test_numbers_above_titles_count_the_poems():
    text = text_from_string("\n\n".join(f"{n}\n\n{poem(title)}" for n, title in enumerate(["Gale", "Calm", "Ice"], 1)))
    assert outline(text) == [(1, "1 Gale"), (1, "2 Calm"), (1, "3 Ice")]


def book(contents, *headings):
    return f"LANES\n\n\n{contents}\n\n\n" + "\n\n".join(f"{heading}\n\n{TEXT}" for heading in headings)


PARTS = ["PART I. ROADS", "PART II. FORDS", "PART III. INNS"]
LISTS = [
    "THE FIRST PART\n\nROADS\n\n1. OF MUD\n\nTHE SECOND PART\n\nFORDS\n\n2. OF STONES\n\nTHE THIRD PART\n\nINNS",
    "PART I\n\nRoads and their mud\n\nPART II\n\nFords and Stones\n\nPART III\n\nInns and Beds",
]
TITLED_LISTS = [
    "Part I\n\nHow the roads were made.\n\nPart II\n\nWhere the river is crossed.\n\nPart III\n\nWho keeps the inns.",
    "Chapter 1\n\nRoads\n\nChapter 2\n\nFords\n\nChapter 3\n\nInns",
    "Preface\n\nPart I ... 1\n\nOf mud ... 2\n\nPart II ... 5\n\nOf stones ... 6\n\nPart III ... 9\n\nOf beds ... 11",
]


@pytest.mark.parametrize("contents", [*LISTS, *(f"CONTENTS\n\n{one}" for one in LISTS + TITLED_LISTS)])
def test_entries_are_no_headings(contents):
    text = text_from_string(book(contents, *PARTS))
    assert outline(text) == [(1, part) for part in PARTS]
    assert [section.words for section in text.sections[1:]] == [13, 13, 13]


def test_titles_with_no_numbers():
    content = book("CONTENTS\n\n\nROADS\n\nOf Mud\n\n\nFORDS\n\nOf Stones", "ROADS", "\nFORDS")
    text = Text(read_plain(content, "Lanes", ReadingOptions(kind="prose")))
    assert [(one.title, one.words) for one in text.sections] == [("Front matter", 8), ("ROADS", 13), ("FORDS", 13)]


def test_contents_at_the_end():
    text = text_from_string(book("", *PARTS) + f"\n\nCONTENTS\n\n{LISTS[1]}\n")
    assert outline(text) == [(1, part) for part in PARTS]


def test_a_crowded_table_is_read_as_ever():
    text = text_from_string(book("CONTENTS\n\n" + "\n".join(PARTS), *PARTS))
    assert (len(text.sections), text.document.was_read_otherwise) == (4, False)


@pytest.mark.parametrize(
    "headings",
    [
        ["PART 1 OF ROADS", "PART II. FORDS", "PART III. INNS"],
        ["PART I. ROADS", "PART II. FORDS", "PART 3 OF INNS"],
        ["PART ONE--Roads", "PART TWO--Fords"],
    ],
)
def test_a_number_that_runs_into_its_title(headings):
    text = text_from_string(book("", *headings))
    assert (outline(text), text.notes, text.document.was_read_otherwise) == ([(1, one) for one in headings], (), True)


def test_a_table_with_no_entries_takes_no_chapters():
    headings = ["BOOK I\n\nChapter 1", "Chapter 2", "BOOK II\n\nChapter 1", "Chapter 2"]
    text = text_from_string(book("CONTENTS", *headings))
    assert ([level for level, _ in outline(text)], text.document.was_read_otherwise) == ([1, 2, 2, 1, 2, 2], False)
