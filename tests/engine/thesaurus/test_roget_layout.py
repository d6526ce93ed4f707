import pytest

from via_tui.engine.base.errors import ThesaurusError
from via_tui.engine.thesaurus import load_thesaurus


@pytest.fixture
def read(write):
    return lambda text: load_thesaurus([write("typed.txt", text)]).heads


@pytest.mark.parametrize(
    "text",
    [
        "1. Joy -- N. joy, glee; bliss.\n2. Woe -- N. woe.\n",
        "     #1.  Joy.-- N. joy,\nglee; bliss.\n\n\n     #2. Woe. -- N. woe.",
        "1. Joy -- joy, glee; bliss\n2. Woe -- woe",
        "My themes\n\n1 Joy — N. joy,\n        glee; bliss.\n2 Woe – N. woe.",
        "1. Joy\nN. joy, glee; bliss.\n\n2. Woe\nN. woe.",
        "1. Joy - N. joy, glee; bliss.\n2. Woe: N. woe.",
        "\t1. Joy --\n\tN. joy, glee; bliss.\r\n\t2. Woe -- n. woe.\r\n",
    ],
)
def test_ways_to_type_two_heads(read, text):
    assert [(head.label, head.paragraphs) for head in read(text)] == [
        ("1 Joy", [("N", [["joy", "glee"], ["bliss"]])]),
        ("2 Woe", [("N", [["woe"]])]),
    ]


def test_parts_and_paragraphs(read):
    (head,) = read("1. Joy -- N. joy.\n  glee. V. rejoice. Adj. glad.\n\nAdv. gladly.\n")
    assert [(part, group) for part, (group,) in head.paragraphs] == [
        ("N", ["joy"]),
        ("N", ["glee"]),
        ("V", ["rejoice"]),
        ("Adj", ["glad"]),
        ("Adv", ["gladly"]),
    ]


@pytest.mark.parametrize(
    ("wording", "words"),
    [
        ("ens [Lat.], esse[obs3]|!, old^, swag*", ["ens", "esse", "old", "swag"]),
        ("glad &c. adj.; rend etc., sad &c (pain)\n828; odd", ["glad", "rend", "sad", "odd"]),
        ('"so be it" [Anon.]; hush!, why?', ["so be it", "hush", "why"]),
        ("one, <-- a\ncomment --> two {a remark}", ["one", "two"]),
        ("d_esorient_e, f=ete", ["désorienté", "fête"]),
        ("well-\nknown, St.\n     Elmo's fire, B.C.", ["well-known", "St. Elmo's fire", "B.C."]),
        ("Route 66, room 101, 1984, R&D", ["Route 66", "room 101", "1984", "R&D"]),
        ("`eat, drink`, `a``b`, `C++`", ["eat, drink", "a`b", "C++"]),
        ("радость, खुशी, 喜", ["радость", "खुशी", "喜"]),
    ],
)
def test_words(read, wording, words):
    assert read(f"1. Any -- N. {wording}.\n")[0].words == words


def test_paragraphs_of_one_line_each(read):
    (head,) = read("     #1. Joy -- N. joy.\n     glee.\n")
    assert head.paragraphs == [("N", [["joy"]]), ("N", [["glee"]])]


def test_references(read):
    heads = read("1. Any -- N. pity &c 914.1; a (hint) 3, 4; b &c adj., dark 21.\n21. Dark -- N. dark.")
    assert heads[0].references == (("pity", "914a"), ("a", "3"), ("a", "4"), ("dark", "21"))


def test_a_head_without_its_dash_is_not_taken_for_words(read):
    with pytest.raises(ThesaurusError, match=r"typed.txt: .*2\. Woe.* needs --"):
        read("1. Joy -- N. joy.\n\n2. Woe woe, grief.\n")
