"""Cutting texts into passages, and their ids."""

import csv
import random
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from via_tui.engine.text import read_text, text_from_string
from via_tui.engine.text.document import ReadingOptions
from via_tui.engine.text.passages import UNITS, passages_of

PROSE = """CHAPTER 1

“Is it raining?” she asked. 12 boats lay
at anchor (all idle).

Nobody answered.

CHAPTER 2

Nobody answered.
"""
PLAY = """ACT I

SCENE I. A wood.

ANN. The oak is down,
And the elm is leaning.

BEN. Then fetch the saw.

ANN. I will.

BEN. Go now.
"""


def cut(path, unit="auto", **options):
    return passages_of(read_text([path], options=ReadingOptions(**options)), unit)


@pytest.mark.parametrize(
    ("unit", "expected"),
    [
        ("auto", ["“Is it raining?” she asked. 12 boats lay at anchor (all idle).", *["Nobody answered."] * 2]),
        (
            "document",
            ["“Is it raining?” she asked. 12 boats lay at anchor (all idle). Nobody answered.", "Nobody answered."],
        ),
    ],
)
def test_prose_keeps_its_punctuation_and_loses_its_headings(write, unit, expected):
    assert cut(write("a.txt", PROSE), unit).texts() == expected


def test_sentences_part_after_their_closing_marks():
    passages = passages_of(text_from_string("He said, “Go home.” “No,” said I. (That was all.) The end."), "sentence")
    assert passages.texts() == ["He said, “Go home.”", "“No,” said I.", "(That was all.)", "The end."]


def test_a_play_is_cut_into_speeches_that_keep_their_lines(write):
    speeches = ["The oak is down,\nAnd the elm is leaning.", "Then fetch the saw.", "I will.", "Go now."]
    assert cut(write("a.txt", PLAY), kind="play").texts()[-4:] == speeches


def test_verse_is_cut_into_stanzas(write):
    stanzas = ["The tide comes in,\nThe gulls go by;", "The tide goes out,\nAnd so do I."]
    assert cut(write("a.txt", "\n\n".join(stanzas)), kind="verse").texts() == stanzas


def test_a_turn_of_two_paragraphs_is_one_passage(write):
    talk = "Ann: How was it?\n\nBen: It was slow.\n\nBut they were kind.\n\nAnn: And then?\n\nBen: I went home.\n"
    path = write("a.txt", talk)
    assert cut(path, kind="speech").texts()[1] == "It was slow. But they were kind."
    assert cut(path, "sentence", kind="speech").texts()[1:3] == ["It was slow.", "But they were kind."]


def test_short_documents_are_passages_and_long_ones_have_paragraphs(write):
    def table(words):
        return write(f"{words}.csv", "id,text\n" + "".join(f'{at},"{"Word " * words}\n\nMore here."\n' for at in "123"))

    assert (len(cut(table(20), kind="prose")), len(cut(table(200), kind="prose"))) == (3, 6)


def test_only_auto_cuts_a_long_paragraph_and_then_at_the_ends_of_sentences():
    text = text_from_string("The boat went out to the far bank again today. " * 50)
    assert len(passages_of(text, "paragraph")) == 1
    parts = passages_of(text, "auto").texts()
    assert [len(part.split()) for part in parts] == [120, 130, 120, 130]
    assert all(part.startswith("The") and part.endswith("today.") for part in parts)


@given(st.lists(st.sampled_from(["The", "boat", "sank.", "“Why?”", "12", "\n\n", "\n", "—", "so, " * 90]), max_size=40))
def test_every_word_is_in_just_one_passage_and_one_sentence(parts):
    text = text_from_string("Begin " + " ".join(parts))
    words = [text.body[start:end] for start, end in zip(text.starts, text.ends, strict=True)]
    for passages in (passages_of(text, unit) for unit in UNITS):
        for pieces in (passages.texts(), passages.sentences):
            assert re.findall("[A-Za-z]+", " ".join(pieces)) == re.findall("[A-Za-z]+", " ".join(words))
        assert len(set(passages.ids)) == len(passages)


@pytest.mark.parametrize("header", [["id", "ward", "text"], ["age", "ward", "text"]])
def test_ids_outlive_sorting_and_other_rows(tmp_path, header):
    rows = [
        [str(at), "AB"[at % 2], ["Nothing.", "The food was cold.", f"Bed {at} was hard."][at % 3]] for at in range(12)
    ]

    def ids(name, some):
        with (tmp_path / name).open("w", newline="") as file:
            csv.writer(file).writerows([header, *some])
        return dict(zip((row[0] for row in some), cut(tmp_path / name).ids, strict=True))

    before, after = ids("a.csv", rows), ids("b.csv", [["99", "A", "Nothing."], *random.Random(1).sample(rows, 8)])
    assert [after[row] for row in after if row != "99"] == [before[row] for row in after if row != "99"]
    assert after["99"] not in before.values()


def test_ids_outlive_edits_elsewhere_and_other_line_ends(write):
    before = cut(write("a.txt", PROSE)).ids
    edited = PROSE.replace("“Is it raining?”", "A new paragraph.\n\n“Is it snowing?”").replace("\n", "\r\n")
    after = cut(write("b.txt", edited)).ids
    assert (after[2:], set(after[:2]) & set(before)) == (before[1:], set())


def test_no_spreadsheet_takes_an_id_for_a_number_or_a_formula(write):
    assert all(
        re.fullmatch("[a-z]{9}-[a-z]{4}(-2)?", id_) for id_ in cut(write("a.txt", PROSE + "\nNobody answered.")).ids
    )
