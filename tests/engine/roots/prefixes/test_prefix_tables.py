import pytest

from via_tui.engine.base.errors import ViaError
from via_tui.engine.roots.prefixes import Prefixes
from via_tui.engine.roots.rule_file import RuleFile


def own(content):
    return Prefixes(RuleFile("mine.txt", content))


def test_lists_by_word_and_by_beginning():
    prefixes = own("re living v  # again\n + recent reappearance\n - reapp* rebuild\n ? rewrite\n")
    assert prefixes.split("recent") == ("re", "cent")
    assert prefixes.split("reappearance") == ("re", "appearance")
    assert [prefixes.split(word) for word in ("reappear", "rebuilding", "rewrite", "unhappy")] == [None] * 4
    assert prefixes.doubtful("rewrites") == ("re", "writes")
    assert prefixes.stamp != Prefixes().stamp


def test_a_listed_prefix_skips_the_thesaurus_test():
    prefixes = own("un listed\n+ unkind")
    assert (prefixes.split("unkind"), prefixes.split("unhappy")) == (("un", "kind"), None)


def test_a_deck():
    prefixes = own("A INCLUD\r\n'ATYPI'\r\nRE EXCLUD\r\n'REAPPEAR '\r\n'REKIND'\r\n!!!\r\n???")
    assert prefixes.split("atypically") == ("a", "typically")
    assert prefixes.split("reappearance") == ("re", "appearance")
    assert [prefixes.split(word) for word in ("reappear", "rekindle", "apart", "amoral")] == [None] * 4


def test_a_card_with_a_blank_matches_that_form_alone():
    words = "redo", "redoing", "redone", "redoubt"
    assert [bool(own("RE INCLUD\n'REDO '").split(word)) for word in words] == [True, False, False, False]
    assert [bool(own("RE EXCLUD\n'REDO '").split(word)) for word in words] == [False, True, True, True]


def test_every_word_that_an_exclud_deck_does_not_list_has_the_prefix():
    prefixes = own("RE EXCLUD\n'RED '\n'REBEL'\n")
    words = "recent", "reach", "redo", "rex", "red", "rebellion", "re"
    bases = [split and split.base for split in map(prefixes.split, words)]
    assert bases == ["cent", "ach", "do", "x", None, None, None]


def test_a_kind_that_is_written_out_overrules_the_decks():
    for content in "RE EXCLUD\n'REDO'\nre living", "re living\nRE EXCLUD\n'REDO'":
        assert [bool(own(content).split(word)) for word in ("rewrite", "recent", "redo")] == [True, False, False]


def test_cues_and_a_threshold():
    prefixes = own("re\n? recoil, relay* cues=Rope, wire threshold = 2\n? resent cues=mail\n? resign")
    assert prefixes.cues("recoiled") == prefixes.cues("relayer") == (("rope", "wire"), 2)
    assert (prefixes.cues("resent"), prefixes.cues("resign")) == ((("mail",), 0), None)
    assert prefixes.explain("recoil").endswith("only after 3 or more uses of rope, wire.")


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("+ redo", "line 1: a list must stand below"),
        ("re\n\n+ undo", "line 3: “undo” is not a word that starts with “re”"),
        ("re\n+ redo\n- redo", "line 3: “redo” is in two lists"),
        ("re lively", "line 1: “lively” is none of"),
        ("re free\nre rare", "line 2: “re” already has another kind"),
        ("r3", "line 1: the prefix “r3”"),
        ("RE EXCLUD\n'RED", "line 2: a word in apostrophes"),
        ("re\n+ recoil cues=rope", "line 2: write cues on a"),
        ("re\n? recoil threshold=2", "line 2: write cues on a"),
        ("re\n? cues=rope", "line 2: write cues on a"),
        ("re\n? recoil cues=rope cues=wire", "line 2: write cues on a"),
        ("re\n? recoil cues=rope*", "line 2: the cue “rope"),
        ("re\n? recoil cues=rope threshold=-1", "line 2: the threshold “-1”"),
        ("re\n? recoil cues=rope\n? recoil cues=wire", "line 3: “recoil” already has other cues"),
        ("# nothing", "has no prefixes"),
    ],
)
def test_bad_tables(content, message):
    with pytest.raises(ViaError, match=f"mine.txt,? {message}"):
        own(content)
