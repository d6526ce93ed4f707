"""Bookmarks that miss a heading, word it otherwise or point to the wrong page."""

import pytest

from tests.engine.text.formats.test_documents import pdf, read

LINES = ["The carts went down the lane at dusk.", "The men walked slowly home behind them.", "No one spoke of the day."]
"""8, 7 and 6 words."""


def paper(titles, bookmarks, size=16):
    """A page for each title, at heights that differ, so that none is a running head."""
    pages = [
        [
            (700 - 40 * n, size, f") Tj /B {size} Tf ({title}"),
            *((680 - 40 * n - 14 * at, 11, LINES[at]) for at in range(3)),
        ]
        for n, title in enumerate(titles)
    ]
    bold = b"/F 3 0 R/B<</Type/Font/Subtype/Type1/BaseFont/Helvetica-Bold>>"
    return read(pdf(pages, bookmarks).replace(b"/F 3 0 R", bold), "a.pdf")


def sizes(text):
    return [(section.title, section.words) for section in text.sections]


@pytest.mark.parametrize("size", [11, 16])
def test_a_heading_with_no_bookmark(size):
    titles = ["1 Ebb", "2 Flood", "Sources", "A Tables"]
    text = paper(titles, [("Ebb", 0), ("Flood", 1), ("Tables", 3)], size)
    assert sizes(text) == [(title, 21) for title in titles]
    assert "have no bookmark, and were told by their type: “Sources”." in text.notes[0]
    assert text.document.was_read_otherwise


def test_the_first_heading_and_a_subheading_with_no_bookmark():
    text = paper(["Ebb", "Slack", "Flood", "3.1 Bore"], [("Slack", 1), ("Flood", 2)])
    assert sizes(text) == [("Ebb", 21), ("Slack", 21), ("Flood", 42)]


@pytest.mark.parametrize("pages", [(0, 0, 0), (1, 2, 2), (2, 1, 0)])
def test_bookmarks_that_point_to_the_wrong_page(pages):
    titles = ["Ebb", "Slack", "Flood"]
    text = paper(titles, list(zip(titles, pages, strict=True)))
    assert sizes(text) == [(title, 21) for title in titles]
    assert "point to the wrong page" in text.notes[0]


def test_a_bookmark_that_numbers_its_heading_otherwise():
    text = paper(["IV. Ebb", "Chapter 5: Flood", "Appendix A"], [("4 Ebb", 0), ("Flood", 1), ("Appendix", 2)])
    assert (len(text.sections), text.notes) == (3, ())


def test_a_bookmark_with_no_heading():
    text = paper(["Ebb", "Flood"], [("Ebb", 0), ("Map", 0), ("Flood", 1)])
    assert "match no heading, and open no section: “Map”." in text.notes[0]
    assert not text.document.was_read_otherwise
