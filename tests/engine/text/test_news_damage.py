"""Exports with one article, with damaged markers, and with labels inside the text."""

import re

import pytest

from tests.engine.text.formats.test_documents import read, titles, words
from tests.engine.text.layouts import EXPORTS
from tests.engine.text.test_news import SAVED
from via_tui.engine.text.document import ReadingOptions

TITLES = ["Rents rise in the old town", "Ferry is sold at last"]
FIRST, SECOND = "rents rose again mayor a sore one", "in may it was sold no one wept"
MARKER = re.compile(r"^ *(?:\d of 2 DOCUMENTS|End of Document|(?:AN\t)?Document PECH\w+|_+|Database:\s+\w+)$", re.M)
DAMAGE = {
    "missing": lambda _: "",
    "misspelt": lambda found: re.sub("(?i)(docu)m|(data)b", r"\1\2", found[0]).replace("___", "_ _"),
}


@pytest.mark.parametrize("database", ["nexis uni", "factiva", "factiva with codes", "proquest", "proquest in pages"])
def test_a_sound_export_is_read_as_ever(database):
    assert not read(EXPORTS[database]).document.was_read_otherwise


@pytest.mark.parametrize("saved", SAVED)
@pytest.mark.parametrize("database", EXPORTS)
def test_one_article_with_no_marker(database, saved):
    article = next(piece for piece in MARKER.split(EXPORTS[database]) if "No one wept" in piece)
    text = read(SAVED[saved](article))
    assert (titles(text), words(text), text.attributes["source"]) == (TITLES[1:], SECOND, ["Dale Post"])
    assert (len(text.notes), text.document.was_read_otherwise) == (1, True)


@pytest.mark.parametrize("damage", DAMAGE)
@pytest.mark.parametrize("saved", SAVED)
@pytest.mark.parametrize("database", EXPORTS)
def test_damaged_markers(database, saved, damage):
    text = read(SAVED[saved](MARKER.sub(DAMAGE[damage], EXPORTS[database])))
    assert (titles(text), words(text)) == (TITLES, f"{FIRST} {SECOND}")
    assert text.attributes["byline"] == ["Ida Vance", "Ben Low"]
    assert text.notes[-1].endswith("check where these sections begin: 2.")


@pytest.mark.parametrize(
    ("label", "damaged"),
    [
        ("ProQuest document ID: 2", "ProQuestdocument ID: 2"),
        ("ProQuest document ID: 2", "ProQuest doc"),
        ("ProQuest document ID", "Number"),
        ("Publication title", "Publicationtitle"),
        ("Publication date", "Publicaton date"),
        ("Full text", "Fulltext"),
    ],
)
def test_a_damaged_label(label, damaged):
    text = read(EXPORTS["proquest"].replace(label, damaged))
    assert (titles(text), words(text)) == (TITLES, f"{FIRST} {SECOND}")
    assert (text.attributes["source"][1], text.attributes["date"][1]) == ("Dale Post", "2019-05-14")
    assert text.document.was_read_otherwise


@pytest.mark.parametrize("database", EXPORTS)
@pytest.mark.parametrize("after", ["Rents rose again.", "Mayor: a sore one."])
@pytest.mark.parametrize(
    "caption", ["CAPTION: A shop.\nCREDIT: Jo Ash", "PHOTO: A shop\nin the rain.", "CAPTION:\nA shop."]
)
def test_captions_are_left_out(database, after, caption):
    text = read(EXPORTS[database].replace(after, f"{after}\n{caption}"))
    assert words(text) == f"{FIRST} {SECOND}"
    assert re.search("captions.* left out", text.notes[0])
    assert text.document.was_read_otherwise


@pytest.mark.parametrize(
    ("database", "line"),
    [
        *(("proquest", line) for line in ["Section: nine", "Publication date: soon", "Database: none", "Details"]),
        *(("proquest", line) for line in ["Location: the hall", "_" * 30]),
        *(("nexis uni", line) for line in ["Classification", "Graphic", "Body", "Load-Date: soon", "Section: nine"]),
        *(("lexisnexis", line) for line in ["SECTION: nine", "LENGTH: 40 feet", "BYLINE: none"]),
        *(("factiva with codes", line) for line in ["PUB owners met.", "ART Week began.", "SE London"]),
    ],
)
@pytest.mark.parametrize("before", ["Rents rose again.", "Mayor: a sore one."])
def test_a_label_inside_the_text_is_text(database, line, before):
    text = read(EXPORTS[database].replace(before, f"{line}\n{before}"))
    assert text.sections[0].words == 7 + len(re.findall("[A-Za-z-]+", line))
    assert (titles(text), text.attributes["section"]) == (TITLES, ["City", "City"])


@pytest.mark.parametrize("line", ["Section: nine", "Location: the hall", "Publication title: none"])
def test_a_label_on_the_last_line_of_the_text(line):
    text = read(EXPORTS["proquest"].replace("No one wept.", f"No one wept.\n{line}"))
    assert words(text).endswith(f"wept {line.lower().replace(':', '')}")
    assert (text.attributes["section"][1], text.attributes["source"][1]) == ("City", "Dale Post")


def test_the_stated_length_shows_that_the_text_goes_on_after_a_graphic():
    content = EXPORTS["lexisnexis"].replace("1,200 words", "7 words").replace("again.", "again.\n\nGRAPHIC: A shop")
    assert words(read(content)) == f"{FIRST} {SECOND}"


def test_an_abstract_in_the_body_and_fields_in_french():
    content = EXPORTS["lexisnexis"].replace("Rents rose", "ABSTRACT\n\nIn short.\n\nFULL TEXT\n\nRents rose")
    assert words(read(content.replace("GRAPHIC: A photo", "SUJET: LOYERS (90%)"))) == f"{FIRST} {SECOND}"


@pytest.mark.parametrize("publisher", ["Harbour Papers Ltd", "Port Echo"])
def test_factiva_s_publisher_is_left_out(publisher):
    assert words(read(EXPORTS["factiva"].replace("sore one.", f"sore one.\n{publisher}"))) == f"{FIRST} {SECOND}"


def test_factiva_s_headline_is_in_doubt_between_two_lines():
    assert read(EXPORTS["factiva"].replace("Ida Vance\n", "")).notes[-1].endswith("in these sections: 1.")


def factiva_page(section, byline, publisher, count):
    article = (
        f'<div class="article"><div class="article enArticle"><p>{section and f"<div>{section}</div>"}'
        f'<div id="hd"><span class="enHeadline">Sold</span></div>{byline and f"<div class=author>{byline}</div>"}'
        "<div>5 words</div><div>3 May 2019</div><div>Port Echo</div><div>PECH</div><div>English</div>"
        '<div>(c) 2019 Echo</div><p class="articleParagraph">It was sold.</p>'
        '<p class="articleParagraph">Harbour Ltd</p>'
        f"<p>{publisher}</p><p>Document PECH000020190503ef5300001</p></div></div>"
    )
    return f"<html><body><h1>Factiva</h1><div>Dow Jones</div>{article * count}<div>{'Terms of use. ' * 30}</div>"


@pytest.mark.parametrize("count", [1, 2])
@pytest.mark.parametrize("publisher", ["", "Echo Press"])
@pytest.mark.parametrize("byline", ["", "Ida Vance and Ben Low"])
@pytest.mark.parametrize("section", ["", "City and Harbour"])
def test_a_page_from_factiva(section, byline, publisher, count):
    text = read(factiva_page(section, byline, publisher, count))
    assert [(one.title, one.words) for one in text.sections] == [("Sold", 5)] * count
    found = {name: cells[0] for name, cells in text.attributes.items()}
    assert [found.get(name, "") for name in ("section", "byline", "date")] == [section, byline, "2019-05-03"]


def test_a_page_from_factiva_as_it_stands():
    text = read(factiva_page("", "", "", 1), options=ReadingOptions(headings="Sold"))
    assert words(text).startswith("factiva dow jones words may port echo pech english c echo it was sold")


@pytest.mark.parametrize("database", EXPORTS)
def test_a_report_that_quotes_an_article_is_no_export(database):
    article = next(piece for piece in MARKER.split(EXPORTS[database]) if "No one wept" in piece)
    assert not read("We read the papers for a year, and here is one.\n\n" * 50 + article).attributes


def test_a_manuscript_is_no_export():
    assert not read("The Weir\n\n2,000 words\n\n3 May 2019\n\nCopyright 2019 Jo Ash\n\nIt was cold.").attributes
