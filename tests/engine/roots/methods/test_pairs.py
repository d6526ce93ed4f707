from itertools import combinations

import pytest
from hypothesis import given
from hypothesis import strategies as st

from via_tui.engine.base.errors import ViaError
from via_tui.engine.roots.methods.pairs import Pairs
from via_tui.engine.roots.rule_file import RuleFile

DECK = """\
E ING
 ER
EXCEPT CORNER
   Y
EXCEPT LETTER R
EXCEPT LETTER D
EXCEPT FAIRY
FUNCTIONWORDS
THE
,
""".replace("\n", "\r\n")


def together(words, table=None):
    method = Pairs(words.split(), table and RuleFile("mine.txt", table))
    return len({method.root(word) for word in words.split()}) == 1


@pytest.mark.parametrize(
    "words",
    [
        "angel angels angel's angels' angelic",
        "hope hoping hoped hopeless hopelessly",
        "hop hopped hopping",
        "glass glasses",
        "fame famous",
        "easy easier easily",
        "strong strongly",
    ],
)
def test_joins(words):
    assert together(words)


@pytest.mark.parametrize("words", ["hoping hopped", "go going", "try tried", "universe university", "princes princess"])
def test_keeps_apart(words):
    assert not together(words)


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ("make making", True),
        ("farm farmers", True),
        ("run runner", True),
        ("corn corner", False),
        ("corn corners", False),
        ("water watery", True),
        ("cloud cloudy", True),
        ("part party", False),
        ("fair fairy", False),
        ("walk walked", False),
    ],
)
def test_reads_a_sufun_deck(words, expected):
    assert together(words, DECK) == expected


def test_endings_that_start_alike_need_their_shared_letters():
    assert together("walked walker", "ed er")
    assert not together("board boarr", "ed er")


def test_letter_in_lower_case_can_be_an_excepted_word():
    assert not together("let letter", "- er\nexcept letter")


def test_explains_the_pair():
    method = Pairs(["code", "coding", "codes"])
    assert method.explain("coding") == "“coding” shares “cod” with “code”, and -ing and -e are a listed pair."
    assert method.explain("codes") == "“codes” differs from “code” only by a final s."


@pytest.mark.parametrize(
    ("table", "line"),
    [
        ("EXCEPT CORNER", 1),
        ("e ing\n\na b c", 3),
        ("ing", 1),
        ("e 1ng", 1),
        ("e e", 1),
        ("e ing,", 1),
        ("e ing\nEXCEPT", 2),
        ("e ing\nEXCEPT LETTER", 2),
        ("e ing\nEXCEPT LETTER RR", 2),
    ],
)
def test_bad_table(table, line):
    with pytest.raises(ViaError, match=rf"^mine\.txt, line {line}: "):
        Pairs([], RuleFile("mine.txt", table))


@given(st.lists(st.text("abc", min_size=2, max_size=6), unique=True, min_size=10, max_size=40))
def test_agrees_with_comparing_every_two_words(words):
    def match(word, other):
        word, other = sorted((word, other))
        at = next((at for at, letter in enumerate(word) if letter != other[at]), len(word))
        endings = word[at:], other[at:]
        return at >= 3 and (endings in [("", "ab"), ("a", "cb")] or endings == ("", word[-1] + "ab"))

    groups = {word: {word} for word in words}
    for word, other in combinations(words, 2):
        if match(word, other):
            merged = groups[word] | groups[other]
            groups.update(dict.fromkeys(merged, merged))
    method = Pairs(words, RuleFile("mine.txt", "- ab\na cb"))
    for word in words:
        assert {other for other in words if method.root(other) == method.root(word)} == groups[word]
