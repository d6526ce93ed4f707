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
    assert [prefixes.split(word) for word in ("reappear", "rekindle", "recent", "apart")] == [None] * 4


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
        ("# nothing", "has no prefixes"),
    ],
)
def test_bad_tables(content, message):
    with pytest.raises(ViaError, match=f"mine.txt,? {message}"):
        own(content)
