"""The index with marks of punctuation, and its counters on cards of verse."""

import pytest


def test_marks_stand_among_the_words(via_json, write):
    story = write("story.txt", "CHAPTER 1.\n\nTom said, “Don't pay 1,000.” _Well_--he did...\n\nCHAPTER 2.\n\n(No!)\n")
    rows = via_json("index", story, "--punctuation")
    assert " ".join(row["word"] for row in rows) == "tom said , “ don't pay . ” well -- he did ... ( no ! )"
    assert [row.pop("item_in_sentence") for row in rows] == [*range(1, 9), *range(1, 6), *range(1, 5)]
    assert [row for row in rows if row["word"][0].isalpha()] == via_json("index", story)
    assert [row["word"] for row in via_json("index", story, "--punctuation", "--section", 2)] == ["(", "no", "!", ")"]


def test_the_report_s_sentence(via_json, write):
    card = 'TOM SAID , " GO TO THE STORE " .'
    rows = via_json("index", write("deck.txt", card), "--cards", "PROS", "--punctuation")
    assert [(row["item_in_sentence"], row["word"]) for row in rows] == list(enumerate(card.lower().split(), 1))


@pytest.mark.parametrize("kind", ["POET", "MILT"])
def test_each_line_of_verse_begins_the_word_counter_again(via_json, write, kind):
    cards = ["OF MAN . AND THE", "FRUIT OF".ljust(71) + "@", "THAT TREE", "WHOSE MOR".rjust(71) + "#", "TAL TASTE"]
    rows = via_json("index", write("deck.txt", "\n".join(cards)), "--cards", kind)
    expected = [(line, word) for line, words in [(1, 4), (2, 4), (3, 3)] for word in range(1, words + 1)]
    assert [(row["sentence"], row["word_in_sentence"]) for row in rows] == expected
