import pytest

from via_tui.engine.base.errors import ViaError
from via_tui.engine.roots.methods.neighbours import Neighbours
from via_tui.engine.roots.rule_file import RuleFile


@pytest.mark.parametrize(
    ("words", "roots"),
    [
        ("hat hate hats hating", "hat hate hat hate"),
        ("hats hating", "hat hate"),
        ("hate hathaway hating", "hate hathaway hate"),
        ("caps caped capped", "cap cape cap"),
        ("tries", "try"),
        ("acts acting action activated", "act act act act"),
        ("acts actions", "act act"),
        ("act acts acting action activated", "act act act act act"),
        ("concentrate concentration", "concentrate concentrate"),
        ("try tries", "try try"),
        ("hop hope hoped hopped hopping", "hop hope hope hop hop"),
        ("grok grokked grokking groks", "grok grok grok grok"),
        ("movie movies", "movie movie"),
        ("prince princes princess", "prince prince princess"),
        ("absence absent absentee", "absent absent absent"),
        ("after afterward afterwards", "after after after"),
        ("child childlike children", "child child child"),
        ("character characteristic", "character character"),
        ("add addition", "add add"),
        ("cube cubiform", "cube cube"),
        ("fleece fleet", "fleece fleet"),
        ("nation native", "nation native"),
        ("punish property", "punish property"),
    ],
)
def test_roots_and_names(words, roots):
    method = Neighbours(words.split())
    assert [method.root(word) for word in words.split()] == roots.split()
    assert [method.lemma(word) for word in words.split()] == roots.split()


def test_a_cut_that_nobody_vouches_for_names_no_group():
    words = ["ached", "aches", "always", "goes", "goest", "naked", "zorbed", "zorbing"]
    method = Neighbours(words)
    assert [method.lemma(word) for word in words] == words
    assert method.root("zorbed") == method.root("zorbing")


def test_only_a_neighbour_vouches():
    assert Neighbours(["taste", "tastebud", "tasting"]).root("tasting") == "tasting"


def test_own_table():
    words = ["kitab", "kitabu", "kitabs", "mensa", "mensarum", "rosae"]
    method = Neighbours(words, RuleFile("mine.txt", "u\narum a\nae a safe"))
    assert [method.root(word) for word in words] == ["kitab", "kitabu", "kitabs", "mensa", "mensa", "rosa"]
    assert method.root("mensae") == "mensa"


def test_a_table_says_which_suffixes_are_safe_after_a_short_syllable():
    method = Neighbours(["zoping", "vaped", "zorbing"], RuleFile("mine.txt", "ing short\ned"))
    assert [method.root(word) for word in ("zoping", "vaped", "zorbing")] == ["zope", "vaped", "zorbing"]


def test_explains_who_vouches():
    method = Neighbours(["hat", "hate", "hating", "hats"])
    assert method.explain("hating") == "“hating” shares the root “hate” with its alphabetical neighbour “hate”."
    assert method.explain("hats") == "“hats” is “hat” with an ending that is safe to cut without a neighbour."


@pytest.mark.parametrize("line", ["ing * often", "- e", "ing 3", "ed e"])
def test_bad_table(line):
    with pytest.raises(ViaError, match=r"^mine\.txt, line 2: "):
        Neighbours([], RuleFile("mine.txt", f"ed\n{line}"))
