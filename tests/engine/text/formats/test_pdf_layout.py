"""What is told from the places and the type of a PDF's lines."""

import pytest

from tests.engine.text.formats.test_documents import flow, pdf, read, titles, words

PROSE = ["the carts went down the lane at dusk and", "the men walked slowly home behind them all."]


def placed(*pieces):
    """A page from (x, y, size, text), in the order given."""
    return [(y, size, f") Tj {x - 50} 0 Td ({text}") for x, y, size, text in pieces]


@pytest.mark.parametrize("x", [20, 400])
@pytest.mark.parametrize("order", ["before", "after", "apart"])
def test_line_numbers_do_not_part_a_cut_word(x, order):
    lines = ["they praised the govern-", "ment for all its care-", "ful love of liber-", "ty at sea."]
    text = [(50, 700 - 14 * n, 11, line) for n, line in enumerate(lines)]
    numbers = [(x, 700 - 14 * n, 7, str(98 + n)) for n in range(4)]
    pairs = zip(*((numbers, text) if order == "before" else (text, numbers)), strict=True)
    pieces = text + numbers if order == "apart" else [piece for pair in pairs for piece in pair]
    found = read(pdf([placed(*pieces)]))
    assert words(found) == "they praised the government for all its careful love of liberty at sea"
    assert "99" not in found.body


LEFT = [
    "one cold day in the early spring the",
    "miller went down to see the govern-",
    "ment man who had come to count the",
]
RIGHT = [
    "sacks that lay in the loft above the",
    "wheel and he found him fast asleep",
    "with his hat laid over his face.",
]


@pytest.mark.parametrize("order", [[0, 3, 1, 4, 2, 5], [3, 4, 5, 0, 1, 2], [0, 1, 2, 3, 4, 5]])
def test_columns_are_read_one_at_a_time(order):
    lines = [(x, 700 - 14 * n, 11, line) for x, side in ((50, LEFT), (260, RIGHT)) for n, line in enumerate(side)]
    text = read(pdf([placed(*(lines[n] for n in order))]))
    assert words(text) == " ".join(LEFT + RIGHT).replace("- ", "").rstrip(".")
    assert any("columns" in note for note in text.notes) == (order != sorted(order))


def test_a_table_is_read_by_rows():
    rows = [("oats", "sown in the early spring"), ("rye", "sown in the late autumn"), ("hay", "cut in high summer")]
    cells = [(x, 700 - 14 * n, 11, cell) for n, row in enumerate(rows) for x, cell in zip((50, 260), row, strict=True)]
    assert words(read(pdf([placed(*cells)]))) == " ".join(map(" ".join, rows))


def test_a_footnote_does_not_part_a_cut_word():
    pages = [[*flow(PROSE[0], "so they praised the govern-"), (600, 8, "See below.")], flow("ment at last.", "Then")]
    assert words(read(pdf(pages))).endswith("praised the government at last see below then")


def test_a_drop_cap():
    page = placed((50, 686, 36, "B"), (76, 700, 11, "oats came home"), (76, 686, 11, "at dusk that day."))
    assert words(read(pdf([page]))) == "boats came home at dusk that day"


def chapter(title, *more, size=16):
    return [(780, size, title), *flow(*PROSE), *more]


def test_a_tall_symbol_or_a_sentence_in_large_type_makes_no_heading():
    symbol = (712, 18, "+) Tj /F 11 Tf ( barley and oats")
    quotation = (600, 14, "it was the best of all the years that we ever had on the farm.")
    text = read(pdf([chapter("Ebb", symbol, quotation), chapter("Flood", symbol), [], [], [], [], flow("a")]))
    assert titles(text) == ["Ebb", "Flood"]
    assert (words(text).count("barley"), words(text).count("farm")) == (2, 1)


def test_bold_numbered_headings_in_the_body_s_size():
    def bold(title):
        return chapter(f") Tj /B 11 Tf ({title}", size=11)

    data = pdf([bold("1 Ebb"), bold("1.1 Slack"), bold("2 Flood")])
    text = read(data.replace(b"/F 3 0 R", b"/F 3 0 R/B<</Type/Font/Subtype/Type1/BaseFont/Helvetica-Bold>>"))
    assert titles(text) == ["1 Ebb", "2 Flood"]


@pytest.mark.parametrize(("title", "dots"), [([], "......"), ([], " . . . . . "), (["Contents"], " ")])
def test_a_table_of_contents_is_left_out(title, dots):
    entries = [*title, f"Ebb{dots}2", f"Slack{dots}3", f"Flood{dots}4"]
    contents = [(700 - 30 * n, 16, entry) for n, entry in enumerate(entries)]
    text = read(pdf([contents, chapter("Ebb"), chapter("Slack"), chapter("Flood")]))
    assert titles(text) == ["Ebb", "Slack", "Flood"]
    assert "table of contents, which is left out: 1." in text.notes[0]


def test_a_price_list_is_no_table_of_contents():
    assert words(read(pdf([flow("oats ...... 40", "rye ...... 12", "hay ...... 31")]))) == "oats rye hay"


def test_the_lines_under_a_title_are_no_headings():
    front = [(830, 22, "Tides"), (812, 13, "Al Roy"), (760, 13, "May 1990")]
    text = read(pdf([[*front, (720, 16, "Ebb"), (690, 11, PROSE[1])], chapter("Flood")]))
    assert (text.title, titles(text)) == ("Tides", ["Front matter", "Ebb", "Flood"])
