from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from via_tui.engine.base.errors import ThesaurusError
from via_tui.engine.thesaurus import Head, Paragraph, Thesaurus
from via_tui.engine.thesaurus.formats import update_deck
from via_tui.engine.thesaurus.formats.notes import Notes
from via_tui.engine.thesaurus.updating import read_update

TITLES = {"905": "Divorce", "237": "Side", "238": "Side"}
BASE = Thesaurus("base", [Head(id_, title, [Paragraph("N", [["old"]])]) for id_, title in TITLES.items()])
CARD = f"{'SPLIT UP':24} 905 237"  # The report's own example of two codes.
DECK = f"BOTH  UPDATEUPDATE\n{CARD:48}  1 70\nZZZZZZ\n{'EST':12}  1\n{'OID':12} 12\nZZZZZZ\n"


@pytest.fixture
def changes(write):
    def changes(content):
        return [(edit.action, edit.category, edit.word) for edit in read_update(write("u.txt", content), BASE).edits]

    return changes


@pytest.mark.parametrize(
    "deck",
    [
        DECK,
        DECK.lower(),
        DECK.replace("\n", "  \r\n\r\n").encode("utf-16"),
        DECK.replace("UPDATEUPDATE", "START START      1"),
        "".join(f"{card:72}{number:08}\n" for number, card in enumerate(DECK.splitlines())),
    ],
)
def test_a_deck_gives_words_and_suffixes(changes, deck):
    words = [("add", "905", "split up"), ("add", "237", "split up")]
    assert changes(deck) == [*words, ("suffix", "", "est"), ("suffix", "", "oid")]


@pytest.mark.parametrize("words", ["", "ZZZZZZ\n"])
def test_a_deck_of_suffixes_alone(changes, words):
    assert changes(f"SUFFIXUPDATE\n{words}OID\nZZZZZZ\n") == [("suffix", "", "oid")]


@pytest.mark.parametrize(
    "rows",
    ["905,rift\n", "category,word\n905,rift\n905,rift\n905,old\n", "Mine\nWord\tCategory\nrift\tdivorce\n"],
)
def test_plain_rows_add_words(changes, rows):
    assert changes(rows) == [("add", "905", "rift")]


def test_an_unknown_category_is_made_once(changes):
    assert changes("Sea life,cod\nsea life,eel\n") == [
        ("new", "Sea life", ""),
        ("add", "Sea life", "cod"),
        ("add", "Sea life", "eel"),
    ]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (DECK.replace("UPDATEUPDATE", "UPDATE"), "line 1 is no control card"),
        (f"{CARD}\nZZZZZZ\n", "line 1 is no control card"),
        (DECK.replace(" 905 237", "905 237 "), "line 2: columns 25-28"),
        (DECK.replace(" 237", "4096"), "line 2: columns 29-32"),
        (DECK.replace(" 70", "256"), "line 2: columns 52-54"),
        ("THES  UPDATE\nRIFT 905\nZZZZZZ\n", "line 2: the word must begin"),
        (DECK.replace("OID", "O2D"), "line 5: .* no suffix"),
        (DECK.removesuffix("ZZZZZZ\n"), "line 5 is the last card"),
        (DECK.replace("BOTH  UPDATE", "THES  "), "line 4 stands after"),
        ("category,word\n905,rift\n905.V.1,part\n", "line 3: 905 Divorce has no paragraph"),
        ("category,word\nside,flank\n", "line 2: .* 237 or 238"),
        ("category,word\n905,rift,gap\n", "line 2 has too many cells"),
        ("category,word\n905,\n", "line 2: it names no word"),
        ("action,category,word\nremove,9,old\n", "line 2: there is no category 9"),
        ("action,category,word\nburn,905,old\n", "line 2: “burn” is no action"),
        ("Call me Ishmael.\n", "line 1 is neither"),
    ],
)
def test_a_fault_is_named_with_its_line(changes, content, message):
    with pytest.raises(ThesaurusError, match=rf"u\.txt: {message}"):
        changes(content)


@pytest.mark.slow
@settings(max_examples=400)
@given(st.lists(st.tuples(st.integers(0, len(DECK)), st.integers(0, 9), st.text(" \n\tZA19-²é\0", max_size=6))))
def test_a_damaged_deck_is_read_or_refused(damage):
    deck = DECK
    for at, length, text in damage[:3]:
        deck = deck[:at] + text + deck[at + length :]
    with suppress(ThesaurusError):
        for line, edit in update_deck.read(deck, Notes()):
            assert edit.word.split()[0].lower() in deck.split("\n")[line - 1].lower()
            assert edit.action == "suffix" or 0 < int(edit.category) < 4096


def test_guesses_about_a_file_are_noted(write):
    encoding, header = read_update(write("u.csv", "905,rift\n905,씨좍쓸 냇윽\n".encode("cp949")), BASE).notes
    assert "encoding" in encoding
    assert "no header" in header
