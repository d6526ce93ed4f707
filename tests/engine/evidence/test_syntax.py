"""The classes of words, syntactic frames and rigidity."""

from collections import Counter
from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given, seed
from hypothesis import strategies as st

from via_tui.engine.evidence.syntax.classes import classes_at
from via_tui.engine.evidence.syntax.frames import usage
from via_tui.engine.matching.counts import Hits
from via_tui.engine.text import Text, text_from_string
from via_tui.engine.text.document import ReadingOptions

STATES = (
    "The military state demanded money. A strong state demanded more. We know the state of the nation. "
    "She saw the state of a man. They state their reasons. "
)
ARMED = "The armed forces grew. Our armed forces fought. He led armed forces there. The Armed Forces won. "


def uses_of(text, form):
    starts = np.flatnonzero(text.form_ids == text.forms.index(form))
    return Hits(starts, starts + 1)


@pytest.mark.parametrize(
    ("sentence", "classes"),
    [
        ("The military state demanded money.", "article adjective noun verb noun"),
        ("They will ship it to the ship.", "pronoun auxiliary verb pronoun preposition article noun"),
        (
            "He wants to work, but his work is slow.",
            "pronoun verb to verb conjunction pronoun noun auxiliary adjective",
        ),
        ("THE SHIPS SAILED QUICKLY", "article noun verb adverb"),
        ("A frumious gostak glorped", "article adjective noun verb"),
        ("The king's men call'd", "article noun noun verb"),
    ],
)
def test_classes(sentence, classes):
    text = text_from_string(sentence)
    assert classes_at(text, np.arange(len(text))).tolist() == classes.split()


def test_a_varied_word_has_its_frames_and_a_rigid_one_its_context(via_json, write):
    rows = via_json(
        "frames", write("t.txt", STATES + ARMED + "Lay down arms."), "--word", "state", "--word", "armed", "--classes"
    )
    assert [(row["word"], row["frame"], row["count"], row["share"], row["class"]) for row in rows] == [
        ("state", "STATE preposition article", 2, 0.4, "noun"),
        ("state", "adjective STATE verb", 2, 0.4, "noun"),
        ("state", "pronoun STATE pronoun", 1, 0.2, "verb"),
        ("armed", "armed forces", 4, 1, "adjective"),
    ]
    # State is a noun in four uses of five, and has one neighbour in two. The first use of each repeats nothing.
    assert [row["rigidity"] for row in rows] == [0.4, 0.4, 0.4, 0.75]
    assert [row["example"] for row in rows[:2]] == ["state of the", "military state demanded"]


@pytest.mark.parametrize(("uses", "rigidity"), [(1, 0), (2, 0.5), (20, 0.95)])
def test_few_uses_hold_rigidity_down(via, via_json, write, uses, rigidity):
    call = "frames", write("t.txt", "The armed forces grew. " * uses), "--word", "armed", "--classes"
    assert via_json(*call)[0]["rigidity"] == rigidity
    assert ("few uses" in via(*call).err) == (uses < 10)


def test_marks_and_absent_words_have_no_frames(via, via_json, write):
    call = "frames", write("t.txt", STATES), "--word", ".", "--word", "oak", "--classes"
    assert via_json(*call) == []
    assert '"oak" does not occur' in via(*call).err


@pytest.mark.parametrize(
    ("language", "sentence", "word", "frame"),
    [
        ("de", "Der Staat in der Krise.", "Staat", "STAAT preposition determiner"),
        ("de", "Der starke Staat wächst.", "starke", "determiner STARKE noun"),
        ("fr", "Nous chantons et dansons.", "chantons", "pronoun CHANTONS conjunction"),
        ("es", "El gato negro duerme.", "gato", "determiner GATO word"),
        ("ru", "Он живёт в городе.", "живёт", "ЖИВЁТ preposition word"),
    ],
)
def test_other_languages_have_what_their_lists_give(language, sentence, word, frame):
    text = Text(text_from_string(sentence).document, options=ReadingOptions(language=language))
    found = usage(text, word, uses_of(text, word.lower()))
    assert ([one.text for one in found.frames], found.same_class) == ([frame], None)


def test_a_note_says_what_another_language_lacks(via, write):
    said = via("frames", write("t.txt", "Kot pije mleko."), "--language", "und", "--word", "pije", "--classes")
    assert "word PIJE word" in said.out
    assert "only in English" in said.err


@seed(4)
@given(st.lists(st.sampled_from(["ship", "ship", "ship", "of", "big", "sailed", ",", "."])))
def test_the_context_agrees_with_a_naive_count_and_each_use_has_one_frame(tokens):
    tokens = ["ship", *tokens]
    text = text_from_string(" ".join(tokens))
    found = usage(text, "ship", uses_of(text, "ship"))
    pairs = Counter(pair for pair in pairwise(tokens) if "ship" in pair and "".join(pair).isalpha())
    most = max(pairs.values(), default=1)
    assert found.same_context == pytest.approx((most - 1) / tokens.count("ship"))
    assert 0 <= found.rigidity < 1
    assert sum(frame.uses for frame in found.frames) == (most if found.is_rigid else tokens.count("ship"))
