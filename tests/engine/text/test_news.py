import pytest

from tests.engine.text.formats.test_documents import flow, pdf, read, run, titles, word_file, words
from tests.engine.text.layouts import EXPORTS
from via_tui.engine.text.document import ReadingOptions
from via_tui.engine.text.news.dates import iso_date

SAVED = {
    "text": lambda content: content.replace("\n", "\r\n").encode("utf-8-sig"),
    "docx": lambda content: word_file(*map(run, content.replace("Friday\n   Late", "Friday Late").split("\n"))),
    "html": lambda content: f"<html><p>{content.replace(chr(10) * 2, '<p>').replace(chr(10), '<br>')}".encode(),
}


def check(text):
    assert titles(text) == ["Rents rise in the old town", "Ferry is sold at last"]
    assert words(text) == "rents rose again mayor a sore one in may it was sold no one wept"
    assert [text.attributes[name] for name in ("source", "date", "byline", "section")] == [
        ["Port Echo", "Dale Post"],
        ["2019-05-03", "2019-05-14"],
        ["Ida Vance", "Ben Low"],
        ["City", "City"],
    ]
    assert (text.speakers, len(text.notes), text.location(7)) == ([], 1, "2 ¶1")


@pytest.mark.parametrize("saved", SAVED)
@pytest.mark.parametrize("database", EXPORTS)
def test_each_database(database, saved):
    check(read(SAVED[saved](EXPORTS[database])))


@pytest.mark.parametrize("database", ["nexis uni", "factiva"])
def test_in_a_pdf(database):
    check(read(pdf([flow(*filter(None, EXPORTS[database].replace("(c)", "Copyright").split("\n")))])))


def test_one_article_whose_headline_is_the_file_s_only_heading():
    page = "<html><h1>Rents rise</h1><p>Port Echo<p>May 3, 2019<p>Length: 2 words<p>Body<p>They rose.<p>End of Document"
    text = read(page.encode())
    assert (titles(text), words(text), text.attributes["source"]) == (["Rents rise"], "they rose", ["Port Echo"])


def test_an_article_with_no_text_or_no_fields_is_named():
    text = read(EXPORTS["proquest in pages"].replace("FULL TEXT", "ABSTRACT", 1).encode())
    assert (titles(text), text.notes[-1]) == (["Ferry is sold at last"], "Articles with no text were left out: 1.")
    text = read((EXPORTS["nexis uni"] + "It went on. " * 20).encode())
    assert (text.sections[-1].words, "all their lines count: 3." in text.notes[-1]) == (60, True)


def test_a_last_line_like_a_field_is_text_unless_in_capitals():
    assert "subject a sore one" in words(read(EXPORTS["lexisnexis"].replace("Mayor:", "Subject:")))


def test_a_headings_pattern_reads_it_as_it_stands():
    assert "copyright" in words(read(EXPORTS["nexis uni"].encode(), options=ReadingOptions(headings="Rents")))


def test_a_report_that_only_ends_so_is_no_export():
    assert words(read(b"Body\n\nIt is sound.\n\nEnd of Document")).endswith("end of document")


@pytest.mark.parametrize(
    ("written", "date"),
    [
        ("Sept. 3, 2019, Tuesday, Late Edition", "2019-09-03"),
        ("Dienstag 3. März 2015", "2015-03-03"),
        ("1er août 2015", "2015-08-01"),
        ("3 de mayo de 2015", "2015-05-03"),
        ("March 2015", "2015-03"),
        ("February 30, 2015", None),
        ("Mayor 3, 2015", None),
    ],
)
def test_dates(written, date):
    assert iso_date(written) == date


def test_several_exports_keep_a_section_for_each_article(via_json, write):
    write("all/a/1.txt", EXPORTS["nexis uni"])
    write("all/b/2.txt", "A note of my own.")
    folder = write("all/b/3.txt", EXPORTS["factiva"]).parent.parent
    found = [(row["attributes"].get("source"), row["attributes"]["folder"]) for row in via_json("sections", folder)]
    assert found == [("Port Echo", "a"), ("Dale Post", "a"), (None, "b"), ("Port Echo", "b"), ("Dale Post", "b")]
