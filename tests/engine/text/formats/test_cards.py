import pytest
from hypothesis import given, seed
from hypothesis import strategies as st

from via_tui.engine.base.errors import TextError
from via_tui.engine.text import Text
from via_tui.engine.text.document import ReadingOptions
from via_tui.engine.text.formats import cards


def read(kind, *deck, **options):
    return Text(cards.read("\n".join(deck), "deck", ReadingOptions(cards=kind, **options)))


def placed(text):
    return [(text.forms[form], text.location(position)) for position, form in enumerate(text.form_ids)]


def test_the_report_s_sentence_after_its_control_card():
    text = read("PROS", "PROS,PRINT.", 'TOM SAID , " GO TO THE STORE " . HE WENT'.ljust(72) + "SEQ00010")
    assert text.forms == ["tom", "said", "go", "to", "the", "store", "he", "went"]
    assert text.sentence_of.tolist() == [1, 1, 1, 1, 1, 1, 2, 2]


def test_marks_count_on():
    text = read("PROS", "ONE .. TWO $$$ THREE", ".. FOUR $$$$ FIVE $$$$")
    assert [place for _, place in placed(text)] == ["1.1 ¶1", "1.1 ¶2", "1.2 ¶1", "1.2 ¶2", "2.1 ¶1"]
    assert text.body.split() == ["ONE", ".", "TWO", ".", "THREE", ".", "FOUR", ".", "FIVE", "."]


def test_key_words_place_an_excerpt():
    text = read("PROS", "$VOLUME 3 IGNORED", "$CHAPTER 25", "$PARAGRAPH 7", "$SENTENCE 4", "AB . CD .. EF $$$ GH")
    assert placed(text) == [("ab", "3.25 ¶7"), ("cd", "3.25 ¶7"), ("ef", "3.25 ¶8"), ("gh", "3.26 ¶1")]
    assert text.sentence_of.tolist() == [4, 5, 1, 1]


def test_a_play_s_directions_have_asterisks():
    deck = ("$ACT 3", "$SCENE 2", "*ENTER *GHOST", "WHO", "GOES .. THERE $$$ NOW")
    assert placed(read("PLAY", *deck)) == [("who", "3.2.1"), ("goes", "3.2.2"), ("there", "3.3.1"), ("now", "4.1.1")]
    assert read("PLAY", *deck, stage_directions=True).forms[:2] == ["enter", "ghost"]
    assert read("PLAY", "PLAY,NOPRT,STAGE DIRECTION", *deck).forms[:2] == ["enter", "ghost"]


def test_a_play_with_its_own_line_numbers():
    text = read("OPLA", "$ACT 3", "BE".ljust(68) + "  56HAM00010", "NOT".ljust(68) + "  56", "SLEEP".ljust(68) + "0060")
    assert placed(text) == [("be", "3.1.56"), ("not", "3.1.56"), ("sleep", "3.1.60")]


def test_speakers():
    text = read("SPOK", "$SERIES 2", "$SESSION 5", "$SPEAKER 7", "WHY", "$SPEAKER 3", "SO", "$SPEAKER 7", "OH")
    assert placed(text) == [("why", "2.5 ¶7"), ("so", "2.5 ¶3"), ("oh", "2.5 ¶7")]
    assert (text.speakers, text.speaker_of.tolist()) == (["Speaker 7", "Speaker 3"], [0, 1, 0])


def test_lines_of_verse_run_over_and_have_no_key_words():
    deck = ("ONE".ljust(71) + "@", "TWO", "THR".rjust(71) + "#", "EE FOUR", "FI".rjust(71) + "-", "VE $ACT")
    text = read("POET", *deck)
    assert text.forms == ["one", "two", "three", "four", "five", "act"]
    assert text.line_of.tolist() == [1, 1, 2, 2, 3, 4]


def test_book_and_line_of_milton():
    text = read("MILT", "ONE".ljust(72) + "110232", "TWO".ljust(72) + "11   240", "THREE".ljust(72) + "120001")
    assert placed(text) == [("one", "XI.232"), ("two", "XI.240"), ("three", "XII.1")]


def test_volumes_out_of_order_are_numbered_in_turn():
    text = read("PROS", "$VOLUME 3", "ONE", "$VOLUME 2", "TWO")
    assert [(section.number, section.title) for section in text.sections] == [(1, "Volume 3"), (2, "Volume 2")]


@pytest.mark.parametrize(
    ("kind", "card", "cause"),
    [
        ("PROS", "X" * 81, "80 columns"),
        ("PROS", "X" * 72, "column 72"),
        ("PROS", "$CHAPTER TEN", "number"),
        ("PROS", "$VOLUME 100", "2 digits"),
        ("MILT", "X".ljust(72) + "AB", "73 and 74"),
        ("OPLA", "X" * 70, "69 to 72"),
    ],
)
def test_errors_give_the_line(kind, card, cause):
    with pytest.raises(TextError, match=f"deck: line 2: .*{cause}"):
        read(kind, "FINE", card)


@seed(5)
@given(st.lists(st.text("ABC", min_size=1, max_size=90), min_size=1))
def test_words_survive_being_cut_at_column_71(words):
    stream = " ".join(words)
    deck = [
        stream[at : at + 71].ljust(71) + ("-" if stream[at + 70 : at + 72].isalpha() and stream[at + 71 :] else " ")
        for at in range(0, len(stream), 71)
    ]
    text = read("PROS", *deck)
    assert [text.forms[form] for form in text.form_ids] == [word.lower() for word in words]
