"""Sentences that end before a note mark, or with no space."""

import pytest

from via_tui.engine.base.progress import quietly
from via_tui.engine.text.reading import text_from_string
from via_tui.engine.text.sentences import has_hidden_sentence_end
from via_tui.engine.text.words import find_words


def first_words(content):
    text = text_from_string(content)
    return [text.body[text.starts[at] : text.ends[at]] for at in text.sentence_starts]


MARKS = ["[1]", "[a]", "[12][13]", "[a] [b]", "[3, 4]", "[2]:14", "[citation needed]", "[^1]", "(1)", "^2"]
MARKS += ["4", "12,13", "4–6", "⁵", "¹²", "¹,²", "*", "†", "*‡"]


@pytest.mark.parametrize("mark", MARKS)
@pytest.mark.parametrize("stop", [".", "?", ".”", '!"', ".)"])
def test_a_note_mark_after_a_stop(stop, mark):
    assert first_words(f"Mills shut{stop}{mark} Weavers left.") == ["Mills", "Weavers"]


@pytest.mark.parametrize(
    ("content", "second"),
    [
        ("Mills shut.Weavers left.", "Weavers"),
        ("Mills shut!!Weavers left.", "Weavers"),
        ("Mills shut?I doubt it.", "I"),
        ("Mills shut .Weavers left.", "Weavers"),
        ("Mills shut.[1]Weavers left.", "Weavers"),
        ("Mills shut.“Weavers left.”", "Weavers"),
        ("Mills shut.they left.", "they"),
        ("Mills shut in 1921.Weavers left.", "Weavers"),
        ("Mills shut in 1921.4 The weavers left.", "The"),
        ("Mills fell by 5%.4 Weavers left.", "Weavers"),
        ("Mills shut in the U.S.They left.", "They"),
        ("MILLS SHUT.THEY LEFT.", "THEY"),
    ],
)
def test_two_sentences(content, second):
    assert first_words(content)[1:] == [second]


@pytest.mark.parametrize(
    "middle",
    [
        *("U.S.A. mills", "the U.S.Army", "e.g.Leeds", "Ph.D work", "Mr.Hale", "J.Hale", "St.Ives", "Dr.[1] Hale"),
        *("file.txt", "NOTES.TXT", "notes.Docx", "ASP.NET", "ASP.Net", ".NET", "java.util.List", "Console.WriteLine"),
        *("www.Mills.example", "https://example.org/a.Page?Id", "Ida.Vance@example.org", "Mills.Com", "main.C"),
        *("3.5 Mills", "$.50 Each", "1999.5 MHz", "John 3.16 And", "Gen.1.1 In", "Ps.23 The", "Matt.5:3 Blessed"),
        *("Fig.3 Mills", "No.10 Downing", "p.4 Hale", "Lear III.2 Enter", "Hale et al.[1] on", "well...I mean"),
    ],
)
def test_one_sentence(middle):
    assert first_words(f"See {middle} here.") == ["See"]


@pytest.mark.parametrize(
    ("content", "has_one"),
    [
        ("It shut.[1] They left.", True),
        ("It shut.They left.", True),
        ("It shut. They left.[1]", False),
        ("It shut.[1]\n\nThey left.", False),
        ("It shut.* They left.", False),
    ],
)
def test_whether_only_a_hidden_stop_ends_a_sentence(content, has_one):
    text = text_from_string(content)
    assert (
        has_hidden_sentence_end(
            text.body, find_words(text.document, quietly), text.paragraph_starts, text.language.reading
        )
        is has_one
    )
