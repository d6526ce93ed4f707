from hypothesis import given

from tests.engine.measures.drawn import flat, levelled, rows, thesauri, word_sets
from via_tui.engine.measures import compare
from via_tui.engine.text import text_from_string


@given(thesauri, thesauri)
def test_words_and_nearest_categories_agree_with_sets(a, b):
    found, ours, theirs = rows(compare(a, b)), set(a.words), set(b.words)
    expected = {"shared": ours & theirs, "only_a": ours - theirs, "only_b": theirs - ours}
    assert {name: {word for (word,) in found[name]} for name in expected} == expected
    assert [row[1] for row in found["summary"]] == list(map(len, expected.values()))
    for name, source, target in (("nearest_in_b", a, b), ("nearest_in_a", b, a)):
        for row, words in zip(found[name], word_sets(source), strict=True):
            overlaps = [len(words & other) / len(words | other) for other in word_sets(target)]
            best = max(overlaps)
            assert (row[2], row[4]) == (target.heads[overlaps.index(best)].label if best else None, best)


def test_forms_of_one_root_are_one_word():
    found = rows(compare(flat(a="angels angel honour"), flat(b="angelic honor devil")))
    assert (found["shared"], found["only_a"], found["only_b"]) == ([("angel",), ("honour",)], [], [("devil",)])


def test_coverage_by_hand():
    text = text_from_string("The angels ate ice cream, and an angel abandoned the garden at night.")
    phrases = levelled([((), [[["angel", "ice cream", "ice"]]])])
    found = rows(compare(phrases, flat(b="angelic aband* garden"), text))["coverage"]
    expected = {"A": 4, "B": 4, "both": 2, "only A": 2, "only B": 2, "neither": 2}
    assert found == [(name, count, count / 8) for name, count in expected.items()]
