import pytest

from via_tui.engine.base.errors import ViaError
from via_tui.engine.roots.methods.stems import Stems
from via_tui.engine.roots.rule_file import RuleFile
from via_tui.engine.thesaurus import Head, Paragraph, Thesaurus, default_thesaurus

EXAMPLES = {
    "hoped": "hope",
    "hopped": "hop",
    "coding": "code",
    "easier": "easy",
    "easing": "ease",
    "hopelessly": "hope",
}
FROM_THE_REPORT = {
    "handing": "hand",
    "handier": "handy",
    "hoping": "hope",
    "hopeless": "hope",
    "prettier": "pretty",
    "finally": "final",
    "ended": "end",
    "kindnesses": "kind",
}
WORDS = "hop hope cod code codify ease easy hand handy pretty fin final end kind"


def stems(words=WORDS, table=None):
    thesaurus = Thesaurus("tiny", [Head("1", "All", [Paragraph("", [words.split()])])])
    return Stems(thesaurus, table and RuleFile("mine.txt", table))


@pytest.mark.parametrize(("word", "stem"), (EXAMPLES | FROM_THE_REPORT | {"finalized": "final"}).items())
def test_finds_the_longest_stem(word, stem):
    assert stems().root(word) == stems().lemma(word) == stem


def test_examples_hold_in_roget():
    method = Stems(default_thesaurus())
    assert {word: method.root(word) for word in EXAMPLES} == EXAMPLES


def test_a_word_without_a_stem_stands_alone():
    assert [stems().root(word) for word in ("blogging", "handkerchief")] == ["blogging", "handkerchief"]


def test_a_listed_word_loses_only_a_suffix_marked_always():
    assert stems("hope hopeless", "less\nly").root("hopelessly") == "hopeless"
    assert stems("hope hopeless", "less always\nly").root("hopelessly") == "hope"


def test_a_hyphenated_stem_keeps_its_spelling_as_a_name():
    assert stems("sea-horse").lemma("seahorses") == "sea-horse"


def test_reads_suffix_cards():
    method = stems(table="ED            1\nING           2\nZZZZZZ\n")
    assert [method.root(word) for word in ("hoped", "coding", "hopes")] == ["hope", "code", "hopes"]


def test_a_suffix_that_the_spelling_rules_put_back_does_not_loop():
    assert stems(table="e always\ny always").root("easy") == "ease"


def test_explains_the_suffixes():
    assert stems().explain("hopelessly") == "“hopelessly” is the thesaurus's “hope” with -less and -ly."


def test_stamp_follows_thesaurus_and_table():
    assert len({stems().stamp, stems().stamp, stems("hope").stamp, stems(table="ed").stamp}) == 3


@pytest.mark.parametrize("line", ["e ing", "-", "1ng", "ing always now"])
def test_bad_table(line):
    with pytest.raises(ViaError, match=r"^mine\.txt, line 2: "):
        stems(table=f"ed\n{line}")
