import pytest

from via_tui.engine.text import read_text
from via_tui.engine.text.citing import citation
from via_tui.engine.text.document import ReadingOptions

FILLER = "Some words stand here.\n\n"
BOOKS = "".join(
    f"BOOK {book}\n\n" + "".join(f"CHAPTER {chapter}\n\n{FILLER}{last}\n\n" for chapter, last in chapters)
    for book, chapters in (("I", [(1, "One."), (2, "Two.")]), ("II", [(1, "Three."), (2, "Alpha and omega.")]))
)
PLAY = "ACT I\n\nSCENE I. A shore.\n\nANNA. The storm is here.\n\nBEN. Alpha is\nnot omega.\n\nANNA. No.\n\nBEN. Yes.\n"
ROWS = "id,name,ward,age,text\n7,Ann,North,30,Fine.\n8,Ben,South,40,Good.\n9,Cy,North,30,{}\n10,Di,South,40,Well.\n"


def cited(text):
    """The citation of the words from alpha to omega."""
    forms = [text.forms[one] for one in text.form_ids]
    return citation(text, forms.index("alpha"), forms.index("omega") + 1)


@pytest.mark.parametrize(
    ("name", "content", "kind", "expected"),
    [
        ("a.txt", f"{FILLER}Alpha and omega.", None, "¶2"),
        ("a.txt", f"{FILLER}Alpha.\n\nOmega.", None, "¶2–3"),
        ("a.txt", f"CHAPTER IV. Ebb\n\n{FILLER}CHAPTER V. Flow\n\n{FILLER * 2}Alpha, omega.", None, "Chapter 5 ¶3"),
        ("a.txt", f"Alpha to omega.\n\nCHAPTER 1\n\n{FILLER}CHAPTER 2\n\n{FILLER}", None, "Front matter ¶1"),
        ("a.txt", BOOKS, None, "Book 2, Chapter 2 ¶2"),
        ("a.md", f"# THE SISTERS\n\n{FILLER}# A LITTLE CLOUD\n\nAlpha and omega.", None, "A Little Cloud ¶1"),
        ("a.txt", "BOOK I\n\nOne line\n\nBOOK II\n\nA line\nAlpha and omega\n", "verse", "II.2"),
        ("a.txt", "BOOK I\n\nOne line\n\nBOOK II\n\nA line\nAlpha\nAnd\nOmega\n", "verse", "II.2–4"),
        ("a.txt", PLAY, "play", "1.1.2–3, BEN"),
        ("a.txt", "Q: Why?\nP1: Alpha and omega.\nQ: So?\nP1: Yes.\n", None, "¶2, P1"),
        ("a.csv", ROWS.format("Alpha and omega are long words."), None, "Row 3, North, age 30"),
        ("a.csv", ROWS.format('"One more.\n\nAlpha and omega."'), None, "Row 3 ¶2, North, age 30"),
    ],
)
def test_a_citation_is_as_a_paper_has_it(write, name, content, kind, expected):
    options = ReadingOptions(kind=kind, text_column="text" if name == "a.csv" else None)
    assert cited(read_text([write(name, content)], options=options)) == expected


def test_among_several_files_it_names_its_own(write):
    assert cited(read_text([write("ann.txt", FILLER), write("ben.txt", f"{FILLER}Alpha, omega.")])) == "ben ¶2"


def test_a_line_of_a_real_poem(corpus):
    text = read_text([corpus / "texts/paradise-lost.txt"])
    start = int(text.starts.searchsorted(text.body.index("Forth reaching to the fruit")))
    assert citation(text, start, start + 9) == "IX.781"
