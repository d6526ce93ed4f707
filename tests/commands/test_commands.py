from itertools import permutations

import pytest

from tests.helpers import perform
from via_tui.engine import ViaError
from via_tui.engine.export.trees import as_json
from via_tui.engine.session.open import open_workspace

TREES = "category,word\n1,oak\n1,elm\n1,ash\n2,elm\n2,fig\n3,ash\n3,yew\n3,lime\n"
TEXT = "CHAPTER 1\n\noak oak oaks elm elm ash\n\nCHAPTER 2\n\nfig yew oak\n"


@pytest.fixture
def fresh(write):
    return lambda: open_workspace([write("wood.txt", TEXT)], [write("trees.csv", TREES)])


def after(work, *commands):
    for command in commands:
        perform(work, *command.split(":"))
    return {
        tree.root.word: {node.word for node in tree.walk() if hasattr(node, "word")} for tree in work.analysis.trees()
    }


def test_the_four_ways_to_choose_keys(fresh):
    assert list(after(fresh(), "key:Oaks")) == ["oak"]
    assert list(after(fresh(), "key roots:2")) == ["oak", "elm"]
    assert list(after(fresh(), "key category:3")) == ["ash", "yew"]
    assert list(after(fresh(), "key category:3", "mode:D")) == ["ash", "yew", "lime"]
    assert list(after(fresh(), "key categories:3")) == ["oak", "elm", "ash", "fig"]


def test_thresholds_follow_the_scope(fresh):
    work = fresh()
    after(work, "key roots:1", "section:2")
    assert {resolved.word.name for resolved in work.analysis.keys if resolved.mark != "*"} == {"fig", "oak", "yew"}


def test_settings_and_prunes_belong_to_a_key(fresh):
    trees = after(fresh(), "key:fig", "depth:2", "key:oak", "prune:ash")
    assert trees == {"fig": {"fig", "elm", "oak", "ash"}, "oak": {"oak", "elm"}}


def test_pruning_for_all_keys_and_restoring(fresh):
    work = fresh()
    assert after(work, "key:elm", "key:oak", "prune everywhere:1") == {"elm": {"elm", "fig"}, "oak": {"oak"}}
    assert after(work, "restore:1")["elm"] == {"elm", "fig", "oak", "ash"}


@pytest.mark.parametrize(("rule", "gained"), [("2+", {"fig"}), ("1", {"yew"}), ("1+", {"fig", "yew"}), ("3+", set())])
def test_growing_by_rule(fresh, rule, gained):
    assert after(fresh(), "key:oak", f"grow:{rule}")["oak"] == {"oak", "elm", "ash"} | gained


def test_a_key_that_a_rule_made_can_be_dropped(fresh):
    assert list(after(fresh(), "key roots:2", "drop:oak")) == ["elm"]


def test_the_order_of_decisions_makes_no_difference(fresh):
    results = []
    for order in permutations(["mode:B", "grow:ash", "prune:2", "grow:lime"]):
        after(work := fresh(), "key:oak", *order)
        results.append(as_json(work.analysis.trees()))
    assert all(result == results[0] for result in results)


def test_undo_and_redo_pass_over_mere_selection(fresh):
    work = fresh()
    before = after(work, "key:oak", "key:elm")
    pruned = after(work, "prune:fig", "select:oak")
    assert after(work, "undo") == before != pruned
    assert after(work, "redo") == pruned
    with pytest.raises(ViaError, match="nothing to redo"):
        perform(work, "redo")


@pytest.mark.parametrize("command", ["key:oaak", "depth:6", "mode:F", "section:3", "prune:77", "restore:oak", "key:"])
def test_a_refused_command_changes_nothing(fresh, command):
    after(work := fresh(), "key:oak")
    before = work.decisions
    with pytest.raises(ViaError):
        after(work, command)
    assert work.decisions == before
