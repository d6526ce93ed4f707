import pytest

from tests.helpers import perform
from via_tui.engine import ViaError, analyse
from via_tui.engine.session.open import open_workspace

TEXT = "The angel and the angels had an angelic will. A seraph was happy, a cherub unhappy."


@pytest.fixture
def work(write):
    return open_workspace([write("text.txt", TEXT)], [write("list.csv", "category,word\n1,angel\n1,cherub\n")])


def groups(work, *commands):
    for command in commands:
        perform(work, *command.split(":", 1))
    return [set(root.forms) for root in work.analysis.roots()]


def test_splitting_and_merging_reach_counts_trees_and_the_session(work, tmp_path):
    found = groups(work, "key:angel", "split:angelic", "merge:seraph cherub")
    assert all(group in found for group in ({"angel", "angels"}, {"angelic"}, {"seraph", "cherub"}))
    perform(work, "save", str(tmp_path / "kept.via"))
    (tree,) = analyse(tmp_path / "kept.via").trees()
    assert (tree.root.count, tree.root.categories[0].words[0].count) == (2, 2)
    assert {"angel", "angels", "angelic"} in groups(work, "undo", "undo")


def test_a_form_split_from_a_merge_leaves_the_rest_merged(work):
    assert {"angel", "angelic", "seraph"} in groups(work, "merge:angels seraph", "split:angels")


def test_marking_and_unmarking_function_words(work):
    found = groups(work, "mark:angels", "unmark:will")
    assert {"angel", "angelic"} in found
    assert {"will"} in found
    assert "You marked" in perform(work, "why", "angels")


def test_a_list_of_ones_own_lives_in_the_session(work, write, tmp_path):
    own = write("own.txt", "the, and\nAngel\n")
    perform(work, "use function words", str(own))
    perform(work, "save", str(tmp_path / "kept.via"))
    own.unlink()
    forms = {form for root in analyse(tmp_path / "kept.via").roots() for form in root.forms}
    assert ("an" in forms, "angel" in forms) == (True, False)


def test_prefixes_join_only_when_asked(work):
    assert {"unhappy"} in groups(work)
    assert {"happy", "unhappy"} in groups(work, "join prefixes:on")


def test_a_bad_table_is_refused_and_not_kept(work, write):
    with pytest.raises(ViaError, match=r"bad\.txt"):
        groups(work, "roots:pairs", f"use suffixes:{write('bad.txt', '12 34 56 78 ???')}")
    assert work.decisions.grouping.lists == ()


def test_unmatched_words(via, via_json, write):
    text, thesaurus = write("sea.txt", "A whaleman saw whales. Ahab!"), write("list.csv", "category,word\n1,whale\n")
    rows = {row["word"]: row for row in via_json("unmatched", text, "--thesaurus", thesaurus)}
    assert (rows["whaleman"]["nearest"], rows["ahab"]["nearest"], rows["ahab"]["locations"]) == (
        "whale",
        None,
        ["1 ¶1"],
    )
    assert "25.0%" in via("unmatched", text, "--thesaurus", thesaurus).err
