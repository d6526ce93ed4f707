"""Drafts made with the real model. The expected words and senses were worked out by reading the texts.

The model's digits differ between processors, so no test here may rest on a word or a use that is near the cut.
"""

import shutil
from itertools import combinations
from pathlib import Path

import pytest

from tests.helpers import perform
from via_tui.engine import ViaError
from via_tui.engine.io.files import bundled
from via_tui.engine.session.open import open_workspace

pytestmark = pytest.mark.usefixtures("model")

BANK, DEMO = Path(__file__).parents[2] / "data/bank.txt", bundled("sessions/demo.txt")
MONEY = ("--theme", "Money=money,loan")


def forms_of(draft):
    return {form for word in draft["words"] for form in word["forms"]}


def listed(work):
    [theme] = work.analysis.listed_themes
    return {word.word for word in theme.words}


@pytest.fixture
def storm():
    work = open_workspace([DEMO])
    perform(work, "theme", "Storm=storm,wind")
    return work


def test_a_page_gives_its_words_of_money_and_no_others(via_json):
    [draft] = via_json("draft", BANK, *MONEY)
    assert (draft["theme"], draft["keys"]) == ("Money", ["money", "loan"])
    assert forms_of(draft) >= {"money", "loan", "mortgage", "debt", "cash", "lender"}
    assert not forms_of(draft) & {"butterflies", "song", "dog", "garden", "roses", "cat", "birds", "story"}
    fits = [word["fit"] for word in draft["words"]]
    assert fits == sorted(fits, reverse=True)
    assert all(word["why"] for word in draft["words"])


def test_interest_counts_as_money_and_not_as_curiosity(via_json):
    uses = [use for use in via_json("uses", BANK, *MONEY, "--add", "interest") if use["word"] == "interest"]
    assert [use["counted"] for use in uses] == [True] * 3 + [False] * 3 + [True] * 2 + [False]
    assert all(use["counted"] for use in via_json("uses", BANK, *MONEY, "--add", "interest", "--all-uses"))


def test_a_form_is_picked_where_its_root_group_is_too_wide(via_json):
    [draft] = via_json("draft", BANK, *MONEY, "--add", "housing")
    assert forms_of(draft) & {"housing", "house"} == {"housing"}


def test_the_keys_need_not_occur(via_json):
    [draft] = via_json("draft", BANK, "--theme", "Animals=zebra,rabbit")
    assert len(forms_of(draft) & {"dog", "cat", "birds", "butterflies"}) >= 2
    assert "money" not in forms_of(draft)


def test_a_misspelt_key_is_answered_with_the_nearest(via):
    run = via("draft", BANK, "--theme", "morgagge")
    assert (run.status, "mortgage" in run.err) == (1, True)


@pytest.mark.parametrize("options", [("--model", "none"), ("--thesaurus", bundled("thesauri/worked-example.csv"))])
def test_the_thesaurus_or_the_model_alone_gives_a_draft(via_json, options):
    [draft] = via_json("draft", DEMO, "--theme", "storm,wind", *options)
    assert forms_of(draft) >= {"storm", "wind", "gust", "breeze"}
    assert not forms_of(draft) & {"debt", "bank", "lamp"}


@pytest.mark.parametrize("content", ["Storm.", "雨 風 嵐", "Storm, storm, storm, storm, storm!"])
@pytest.mark.parametrize("model_option", ["default", "none"])
def test_the_smallest_texts(via_json, write, content, model_option):
    text, options = write("tiny.txt", content), ("--model", model_option)
    [draft] = via_json("draft", text, "--theme", "storm", *options)
    assert sum(word["count"] for word in draft["words"] if word["word"] == "storm") == content.lower().count("storm")
    assert len(via_json("draft", text, *options)) <= 1


def test_a_text_of_function_words_is_refused(via, write):
    assert "only function words" in via("draft", write("tiny.txt", "The. Of and")).err


def test_wider_and_narrower_move_the_cut(storm):
    first = listed(storm)
    perform(storm, "wider")
    wider = listed(storm)
    perform(storm, "narrower")
    assert listed(storm) == first < wider
    perform(storm, "narrower")
    assert {"storm", "wind"} <= listed(storm) < first


def test_no_draft_undoes_a_correction(storm):
    for command in ("refuse:gale", "add:debt", "refuse use:wind 2", "refuse form:clouds"):
        perform(storm, *command.split(":"))
    for command in ("redraft", "wider", "narrower", "narrower", "redraft"):
        perform(storm, command)
        [theme] = storm.analysis.listed_themes
        words = {word.word: word for word in theme.words}
        assert ("gale" in words, "debt" in words) == (False, True)
        assert words["wind"].count == words["wind"].uses - 1
        assert not any("clouds" in word.forms for word in theme.words)


def test_drafting_again_learns_from_the_corrections():
    work = open_workspace([DEMO])
    perform(work, "theme", "Water=water")
    before = listed(work)
    perform(work, "add", "schooner, boat, vessel")
    perform(work, "redraft")
    assert "ship" in listed(work) - before


def test_pruning_a_theme_refuses_and_restoring_takes_that_back(storm):
    first = listed(storm)
    perform(storm, "prune", "349")
    assert ("storm" in listed(storm), "gale" in listed(storm)) == (True, False)
    perform(storm, "restore", "349")
    perform(storm, "prune", "gust")
    assert first - listed(storm) == {"gust"}
    perform(storm, "restore", "gust")
    assert listed(storm) == first


def test_a_theme_is_renamed_annotated_and_dropped(storm):
    before = storm.decisions
    perform(storm, "theme", "Debt: debt, loan")
    with pytest.raises(ViaError, match="already"):
        perform(storm, "rename", "Storm")
    perform(storm, "rename", "Owing")
    perform(storm, "note", "What he owes")
    assert [(one.name, one.note) for one in storm.decisions.themes] == [("Storm", ""), ("Owing", "What he owes")]
    perform(storm, "drop")
    assert storm.decisions == before


def test_a_script_rebuilds_a_theme_with_no_model(via, storm, tmp_path, write):
    for command in [
        "add:light",
        "refuse:gale",
        "take use:light 2",
        "refuse use:wind 1",
        "wider",
        "note:a; b # c",
        "depth:2",
        "prune:173",
        "key:sea",
    ]:
        perform(storm, *command.split(":"))
    perform(storm, "select", "Storm")
    perform(storm, "save", tmp_path / "s.via")
    script = write("script.txt", via("script", tmp_path / "s.via").out)
    run = via("run", script, DEMO, "--model", tmp_path / "nowhere", "--save", tmp_path / "again.via")
    assert (run.status, "nowhere" in run.err) == (0, False)
    assert open_workspace([tmp_path / "again.via"]).decisions == storm.decisions


def test_themes_go_to_another_text_with_their_words(via_json, write, tmp_path):
    via_json("draft", BANK, *MONEY, "--add", "interest", "--prune", "cash", "--save", session := tmp_path / "s.via")
    other = write("other.txt", "Loans and debts pile up. He owes gold and cash.")
    [draft] = via_json("draft", other, "--themes-from", session)
    assert (draft["theme"], forms_of(draft)) == ("Money", {"loans", "debts"})


def test_found_themes_are_named_by_their_own_words(via_json):
    drafts = via_json("draft", DEMO, "--top", "6")
    assert len(drafts) == 6
    assert all(set(one["keys"]) <= {word["word"] for word in one["words"]} | forms_of(one) for one in drafts)
    assert any({"boat", "schooner"} <= forms_of(one) for one in drafts)


def test_no_found_theme_shares_a_key_and_a_third_of_its_words_with_an_earlier_one(via_json):
    drafts = via_json("draft", DEMO, "--top", "20", "--model", "none", "--all-uses")
    assert len(drafts) == 20
    for earlier, later in combinations(drafts, 2):
        a, b = forms_of(earlier), forms_of(later)
        assert a.isdisjoint(later["keys"]) or len(a & b) < len(a | b) / 3


@pytest.mark.parametrize(
    ("book", "expected"),
    [("moby-dick.txt", ["whale", "ship", "ocean"]), ("state-of-the-union.csv", ["health", "school", "tax"])],
)
def test_the_found_themes_of_real_books(corpus, book, expected):
    from via_tui.engine.queries.browsing.themes import found

    work = open_workspace([corpus / "texts" / book])
    themes = [one.theme for one in found(work.analysis, work.analysis.drafter(work.model.load()), 15, lambda *_: None)]
    keys = {key for theme in themes for key in theme.keys}
    assert all(theme.typical for theme in themes)
    assert keys >= set(expected)
    assert keys.isdisjoint({"chapter", "book", "ahab", "iraq"})


def test_a_model_is_read_from_a_folder(via_json, model, tmp_path):
    shutil.copytree(model, tmp_path / "mine")
    assert via_json("draft", BANK, *MONEY, "--model", tmp_path / "mine") == via_json("draft", BANK, *MONEY)
