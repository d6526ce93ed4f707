"""Commands on whole themes, and what the search says of its changes. None of it needs the model."""

import csv
from pathlib import Path

import pytest
from msgspec.structs import replace

from tests.helpers import decide, opened, perform
from via_tui.commands import running
from via_tui.commands.judging import judgement
from via_tui.engine import ViaError
from via_tui.engine.coding.proposals import proposed_words
from via_tui.engine.search.nodes import CategoryNode
from via_tui.engine.session.open import open_workspace
from via_tui.engine.session.transaction import Transaction


def counted(work):
    return {word.word: word.count for word in work.analysis.shown_theme().words}


def test_a_theme_comes_back_from_plain_keys_with_its_corrections():
    work = opened(("theme", "Weather=storm,wind"), ("add", "lamp"), ("refuse use", "wind 1"), ("note", "Bad weather"))
    before, words = work.decisions.themes, counted(work)
    perform(work, "flip")
    assert [tree.name for tree in work.analysis.trees()] == ["storm", "wind"]
    assert work.analysis.trees()[0].size == work.analysis.tree("storm").size
    perform(work, "flip")
    assert (work.decisions.themes, work.decisions.keys) == (before, ())
    for line in [("flip",), ("prune", "gale"), ("add", "candle"), ("flip",)]:
        perform(work, *line)
    assert (words.keys() - counted(work).keys(), counted(work).keys() - words.keys()) == ({"gale"}, {"candle"})


@pytest.mark.slow
def test_a_flipped_theme_and_a_check_are_saved_and_scripted(via, tmp_path, write):
    work = opened(("theme", "Weather=storm,wind"), ("verdicts", "yn"), ("flip",), ("save", tmp_path / "a.via"))
    script = write("script.txt", via("script", tmp_path / "a.via").out)
    assert open_workspace([tmp_path / "a.via"]).decisions == opened(("run", script)).decisions == work.decisions
    for key in ("storm", "wind"):
        perform(work, "drop", key)
    assert work.decisions.themes == ()


def test_merged_themes_count_what_both_did():
    work = opened(("theme", "Money=money,debt"), ("refuse use", "debt 1"), ("theme", "Weather=storm,wind"))
    both = sorted({start for theme in work.analysis.themes() for start in theme.hits.starts.tolist()})
    perform(work, "absorb", "Money")
    (theme,) = work.analysis.themes()
    assert (theme.hits.starts.tolist(), theme.theme.keys) == (both, ("storm", "wind", "money", "debt"))


def test_a_category_makes_one_theme_with_its_title():
    work = opened(("draft category", "349"), ("draft category", "349"))
    (theme,) = work.decisions.themes
    assert theme.name == "Wind"
    assert {"wind", "gale", "breeze"} <= counted(work).keys()


def test_late_judging_gives_the_same_counts_and_is_no_step_of_undo(model):
    text = Path(__file__).parents[1] / "data/bank.txt"
    at_once, later = opened(("use model", model), text=text), opened(("use model", model), text=text)
    for line in [("theme", "Money=money,loan"), ("add", "interest"), ("note", "Finance")]:
        perform(at_once, *line)
        work = Transaction(later)
        work.defers_slow_work = True
        running.perform(work, *line)
        work.commit()
    assert "not judged yet" in later.analysis.notes()[0]
    work = Transaction(later)
    work.amend(judgement(work, later.decisions.themes[0]))
    work.commit()
    assert later.analysis.shown_theme().theme.aside
    for _ in range(2):
        assert counted(later)["interest"] == counted(at_once)["interest"]
        perform(later, "undo")
    assert (later.decisions.unjudged_themes, len(later.past)) == ([], 1)


@pytest.mark.slow
@pytest.mark.parametrize("start", [("key", "storm"), ("theme", "storm")])
def test_a_change_that_shows_nothing_says_why(start):
    work = opened(start)
    assert "No new word: it needs a depth of 2" in perform(work, "mode", "B")
    assert "No new word: the search does not reach it" in perform(work, "grow", "coffin")
    assert "not in this tree" in perform(work, "prune", "candle")
    assert "not in this tree" in perform(work, "prune", "800")
    assert perform(work, "prune", "716") == "Pruned 716 Attack."
    assert "more words" in perform(work, "depth", "2")


def test_a_word_that_no_category_reaches_can_be_grown():
    work = opened(("theme", "storm"), ("add", "coffin"))
    assert "on offer" in perform(work, "grow", "coffin")
    offers = {
        one.word.name
        for one in proposed_words(work.analysis, work.analysis.drafter(None), work.analysis.shown_source, 500)
    }
    assert "funeral" in offers - counted(work).keys()


@pytest.mark.slow
def test_a_pruned_category_keeps_its_words():
    def words(work):
        nodes = work.analysis.trees()[0].root.branches
        return {node.category: sorted(node.terms) for node in nodes if isinstance(node, CategoryNode)}

    for id_, terms in words(opened(("key", "storm"))).items():
        assert words(opened(("key", "storm"), ("prune", id_)))[id_] == terms


def test_the_counts_of_the_csv_add_up_to_the_total(write, tmp_path):
    thesaurus = write("t.csv", "category,word\n1,sea\n1,high sea\n1,wave\n")
    work = open_workspace([write("a.txt", "The sea, the high sea, a wave and a high sea.")], [thesaurus])
    perform(work, "key", "sea")
    perform(work, "export", tmp_path / "t1.csv")
    rows = csv.DictReader((tmp_path / "t1.csv").read_text("utf-8-sig").splitlines())
    assert {row["word"]: int(row["count"]) for row in rows} == {"sea": 1, "high sea": 2, "wave": 1}


def test_a_word_of_a_tree_that_stands_only_in_its_phrases_is_not_listed(write):
    thesaurus = write("t.csv", "category,word\n1,sea\n1,high sea\n1,wave\n")
    work = open_workspace([write("a.txt", "A wave on the high sea.")], [thesaurus])
    perform(work, "key", "wave")
    assert counted(work) == {"wave": 1, "high sea": 1}


@pytest.mark.slow
def test_found_themes_leave_a_corrected_one_alone_even_if_it_is_flipped():
    work = opened(("draft themes", "1"))
    (found,) = work.decisions.themes
    for line in [("select", found.name), ("add", "lamp"), ("note", "Mine")]:
        perform(work, *line)
    corrected = work.decisions.themes
    for then in ("select all", "flip"):
        perform(work, then)
        again = Transaction(work)
        running.perform(again, "draft themes", "1")
        assert [replace(one, source="draft") for one in again.decisions.themes] == list(corrected)
        assert f'"{found.name}" was left as you have corrected' in again.notes[0]


@pytest.mark.slow
@pytest.mark.parametrize(
    "correction", [("refuse", "gale"), ("refuse use", "wind 1"), ("note", "Mine"), ("wider",), ("verdicts", "y")]
)
def test_themes_from_another_session_spare_a_corrected_one_and_replace_any_other(tmp_path, correction):
    opened(("theme", "Weather=storm"), ("theme", "Sea=sea"), ("add", "lamp"), ("save", path := tmp_path / "a.via"))
    work = opened(("theme", "Sea=sea,ship"), ("theme", "Weather=storm,wind"), correction)
    corrected, again = work.decisions.theme_named("Weather"), Transaction(work)
    running.perform(again, "themes from", str(path))
    assert again.decisions.theme_named("Weather") == corrected
    assert again.decisions.theme_named("Sea").keys == ("sea",)
    assert [note.split()[0] for note in again.notes] == ['"Weather"']


@pytest.mark.slow
def test_a_theme_keeps_its_id_its_choices_and_its_answers_under_a_new_name(via, tmp_path, write):
    work = opened(("theme", "Weather=storm,wind"), ("depth", "2"), ("verdicts", "yn"))
    (before,) = work.decisions.themes
    perform(work, "rename", "Gales")
    assert work.decisions.themes == (replace(before, name="Gales"),)
    assert perform(work, "verdicts", "y").startswith("Gales has a precision of 67% (2 of 3;")
    perform(work, "theme", "Weather=rain")
    assert len({theme.id for theme in work.decisions.themes}) == 2
    perform(work, "save", tmp_path / "a.via")
    assert opened(("run", write("script.txt", via("script", tmp_path / "a.via").out))).decisions == work.decisions


def test_rewording_a_reason_changes_nothing():
    work = opened(("theme", "Weather=storm,wind"), ("add", "lamp"))
    (theme,) = work.decisions.themes
    decide(work, work.decisions.with_theme(replace(theme, words=tuple(replace(one, why="?") for one in theme.words))))
    perform(work, "unadd", "lamp")
    with pytest.raises(ViaError, match="Only the keys"):
        for _ in range(100):
            perform(work, "narrower")
    assert counted(work).keys() == {"storm", "wind"}


def test_a_key_that_was_replaced_is_no_longer_called_one():
    work = opened(("theme", "Weather=storm,lamp"), ("refuse use", "lamp 1"), ("theme", "Weather=storm,wind"))
    reasons = {word.word: word.why for word in work.analysis.shown_theme().words}
    assert {word for word, why in reasons.items() if why == "a key"} == {"storm", "wind"}
    assert "lamp" in reasons
