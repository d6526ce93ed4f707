import pytest

from via_tui.engine.base.errors import ThesaurusError
from via_tui.engine.io.spreadsheet import csv_text
from via_tui.engine.thesaurus import load_thesaurus


@pytest.fixture
def read(write):
    return lambda text: [(h.id, h.title, h.words) for h in load_thesaurus([write("t.roget", text)]).heads]


@pytest.mark.parametrize(
    "text",
    [
        "category,word\n1.0,café\n2,tea\n1.0,milk\n",
        "\ufeff Word ;note;CATEGORY\r\ncafé;a, b;1.0\r\n;;\r\n\r\ntea;;2\r\nmilk;;1.0",
        "category\tword\n1.0\tcafé\n2\ttea\n1.0\tmilk\n".encode("utf-16"),
        'My drinks,\n\ncategory,word,\n"1.0", "café",\n2,tea,\n1.0,milk,\n3,,\n',
        "1.0,café\n2,tea\n1.0,milk\n",
    ],
)
def test_ways_to_save_a_table(read, text):
    assert read(text) == [("1.0", "1.0", ["café", "milk"]), ("2", "2", ["tea"])]


def test_an_accent_encoded_two_ways_makes_one_category(read):
    assert read("category,word\né,a\ne\u0301,b\n") == [("é", "é", ["a", "b"])]


def test_titles(read):
    assert read("category,title,word\n7,,a\n7,Joy,b\n") == [("7", "Joy", ["a", "b"])]


def test_each_key_is_a_category(read):
    text = "key,category,title,word\nangel,,,angel\nangel,977,Angel,saint\nangel,948,Good Man,saint\n"
    assert read(text) == [("angel", "angel", ["angel", "saint"])]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("category,word\n", "no categories"),
        ("Well, it is only a sentence.\n", "no categories"),
        ("category,word\na,b\n,c\n", "line 3 .* no category"),
        ("category,word\na,b,c\n", "line 2 has more cells"),
        ('category,word\na,"b\na,c\n', "line 2 opens a quotation"),
        ('[{"word": "angel"}]', "not a thesaurus"),
        ('{"heads": [', "damaged"),
        ("", "empty"),
    ],
)
def test_bad_files(read, text, cause):
    with pytest.raises(ThesaurusError, match=rf"t\.roget.*{cause}"):
        read(text)


def test_text_stays_text_in_a_spreadsheet():
    rows = [("=1+1", -2), ("-ish", None), ("'tis", 0.5), ("'@", "a,b")]
    assert csv_text(["a", "b"], rows) == "a,b\n'=1+1,-2\n'-ish,\n'tis,0.5\n''@,\"a,b\"\n"
