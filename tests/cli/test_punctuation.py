"""Marks of punctuation on the map and in the concordance, and a word's place in its sentence."""

import pytest

from via_tui.engine import analyse

TEXT = (
    "CHAPTER 1. Who?\n\nWho knocks?? A well-known man's dog--it paid 3.50... Go.\n\n"
    "CHAPTER 2. Why?\n\n“Is it (so) late?” Zorp—a blick zorp.\n\n?\n"
)


@pytest.fixture
def text(write):
    return write("t.txt", TEXT)


@pytest.mark.parametrize(
    ("mark", "sections"),
    [
        ("?", [2, 2]),
        ("??", [1, 0]),
        (".", [1, 1]),
        ("…", [1, 0]),
        ("--", [1, 1]),
        ('"', [0, 2]),
        ("-", [0, 0]),
        ("'", [0, 0]),
    ],
)
def test_marks_are_counted_outside_words_numbers_and_headings(via_json, text, mark, sections):
    assert list(via_json("map", text, f"--word={mark}")[0]["sections"].values()) == sections


def test_the_concordance_lights_the_mark_itself(via_json, text):
    found = via_json("concordance", text, "--word", "(", "--word", "?", "--section", 2)
    assert [(one["left"][-5:], one["match"], one["right"][:3]) for one in found] == [
        ("s it ", "(", "so)"),
        (" late", "?", "” Z"),
        ("orp. ", "?", ""),
    ]


def test_a_mark_belongs_to_the_word_that_it_touches(text):
    study = analyse(text)
    owners = {mark: study.text.form_ids[study.hits(mark).starts[0]] for mark in "(“)?"}
    assert [study.text.forms[form] for form in owners.values()] == ["so", "is", "so", "knocks"]
    assert len(study.hits("*").starts) == len(study.text)


def test_marks_sort_by_the_nearest_word(via_json, write):
    found = via_json("concordance", write("t.txt", "An owl? Zoo bat?"), "--word", "?", "--sort", "left")
    assert [one["left"][-3:] for one in found] == ["bat", "owl"]


def test_the_index_numbers_the_words_of_each_sentence(via_json, text):
    assert [row["word_in_sentence"] for row in via_json("index", text, "--section", 2)] == [1, 2, 3, 4, 1, 2, 3, 4]


def test_unmatched_words_have_their_sentence_and_word(via, via_json, text):
    zorp = next(row for row in via_json("unmatched", text) if row["word"] == "zorp")
    assert [(one["section"], one["sentence"], one["word_in_sentence"]) for one in zorp["places"]] == [
        (2, 2, 1),
        (2, 2, 4),
    ]
    assert "2 ¶1 sentence 2 word 4" in via("unmatched", text).out
