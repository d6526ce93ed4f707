"""What a theme offers beyond its words, and what drafting says of its changes. None of it needs the model."""

import pytest

from tests.helpers import opened, perform
from via_tui.engine import ViaError
from via_tui.engine.session.open import open_workspace

TEXT = """The light was bright, and the lamp shone with a radiant glow. A gleam fell on the luminous sea.
Then the dark came. In the darkness and the dim shade all was gloom, and the dusk was murky and obscure.
A gale blew, and the storm and the tempest raged."""
PETS = " ".join(f"The {pet} licked warm milk." for pet in ("cat", "dog", "ferret") * 8) + " A clerk signed papers." * 20


def words_of(work):
    return {word.word for word in work.analysis.shown_theme().words}


@pytest.fixture
def light(write):
    return opened(("theme", "Light=light,bright"), text=write("t.txt", TEXT))


@pytest.fixture
def suggested(via_json, write):
    def suggested(*options, text=PETS):
        thesaurus = write("t.csv", "category,word\npets,cat\npets,dog\n")
        found = via_json("suggest", write("pets.txt", text), "--thesaurus", thesaurus, "--model", "none", *options)
        return {one["word"]: one for one in found}

    return suggested


def test_one_command_makes_the_opposite_theme(light):
    perform(light, "opposite")
    first, second = light.decisions.themes
    assert "dark" in second.keys
    assert set(first.forms).isdisjoint(second.forms)
    assert "light" in [word.word for word in second.offered("opposite")]


def test_a_theme_without_opposites_says_so():
    with pytest.raises(ViaError, match="no opposites"):
        perform(opened(("theme", "ship,boat")), "opposite")


def test_an_opposite_that_is_added_stays_and_is_offered_no_more(light):
    perform(light, "add", "dark")
    assert "dark" not in [word.word for word in light.decisions.themes[0].offered("opposite")]
    perform(light, "redraft")
    assert "dark" in words_of(light)


def test_what_was_left_out_is_saved_and_printed(via, light, tmp_path):
    perform(light, "save", tmp_path / "s.via")
    assert open_workspace([tmp_path / "s.via"]).decisions == light.decisions
    assert "dark 2" in via("draft", tmp_path / "s.via").out.partition("Opposites, left out:")[2]


def test_drafting_again_says_which_words_came_and_went(light):
    assert perform(light, "redraft").endswith("No word came or went.")
    before = words_of(light)
    said = perform(light, "theme", "Light=storm,gale")
    came, went = (set(part.strip(" .").split(", ")) for part in said.split("Came:")[1].split("Went:"))
    assert (came, went) == (words_of(light) - before, before - words_of(light))
    assert "tempest" in came
    assert "bright" in went


def test_missed_words_keep_the_keys_company_and_are_neither_in_the_tree_nor_pruned(suggested):
    found = suggested("--key", "cat")
    assert set(found) == {"ferret", "lick", "warm", "milk"}
    assert (found["ferret"]["count"], "milk" in found["ferret"]["because"]) == (8, True)
    assert "ferret" not in suggested("--key", "cat", "--prune", "ferret")


@pytest.mark.slow
def test_missed_words_hold_no_opposite_and_what_the_search_reaches_beyond_the_draft(via_json, light, tmp_path):
    for _ in range(2):
        perform(light, "narrower")
    perform(light, "save", tmp_path / "s.via")
    found = via_json("suggest", tmp_path / "s.via", "--model", "none")
    missed = {one["word"] for one in found}
    assert missed & {"radiant", "glow", "gleam", "luminous", "shine", "lamp"}
    assert missed.isdisjoint({"dark", "dim", "gloom", *words_of(light)})
    assert [one["score"] for one in found] == sorted((one["score"] for one in found), reverse=True)


@pytest.mark.parametrize("text", ["Cat.", "Of the.", "Cat cat cat."])
def test_a_tiny_text_has_nothing_to_miss(suggested, text):
    assert suggested("--key", "cat", "--mode", "E", text=text) == {}


def test_a_dictionarys_category_has_missed_words_too(via_json, write):
    dictionary = write("pets.dic", "%\n1\tpets\n%\ncat\t1\ndog*\t1\n")
    found = via_json("suggest", write("pets.txt", PETS), "--themes-from", dictionary, "--model", "none")
    assert "ferret" in {one["word"] for one in found} - {"cat", "dog"}
