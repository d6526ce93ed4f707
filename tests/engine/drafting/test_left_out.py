"""What stays out of a draft: opposites, names, look-alikes and a book's apparatus."""

import pytest

from via_tui.engine.drafting.apparatus import in_apparatus
from via_tui.engine.drafting.opposites import opposed_heads
from via_tui.engine.text.reading import text_from_string
from via_tui.engine.thesaurus import default_thesaurus

NIGHT = """The light was bright, and the lamp shone with a radiant glow. A gleam of light fell on the luminous sea.
Then the dark came. In the darkness and the dim shade all was gloom, and the dusk was murky and obscure.
They walked to Luz, and from Luz to the river, where the happy child met an unhappy man and a joyless dog.
Her joy and delight turned to sorrow and misery, and her bliss to sadness."""
LIGHT = ("--theme", "Light=light,bright")
WITH_AND_WITHOUT = pytest.mark.parametrize("options", [(), ("--model", "none")], ids=["model", "no model"])


def forms_of(words):
    return {form for word in words for form in word["forms"]}


@pytest.fixture
def draft(via_json, write, model):
    return lambda content, *options: via_json("draft", write("text.txt", content), *options)


@WITH_AND_WITHOUT
def test_opposites_are_offered_apart(draft, options):
    light, joy = draft(NIGHT, *LIGHT, "--theme", "Joy=joy,happy", *options)
    assert forms_of(light["words"]) >= {"light", "bright", "radiant", "luminous"}
    assert not forms_of(light["words"]) & {"dark", "darkness", "dim", "gloom", "dusk", "murky", "obscure"}
    assert {"dark": 1, "darkness": 1} in [one["forms"] for one in light["opposites"]]
    assert not forms_of(joy["words"]) & {"unhappy", "joyless", "sorrow", "misery", "sadness"}
    assert "unhappy" in forms_of(joy["opposites"])


def test_keys_on_both_sides_get_both(draft):
    [theme] = draft(NIGHT, "--theme", "light,dark")
    assert forms_of(theme["words"]) >= {"bright", "darkness", "dim"}
    assert not forms_of(theme["opposites"]) & {"bright", "radiant", "dim", "gloom"}


def test_a_key_that_is_a_negation_has_its_base_as_an_opposite(draft):
    [theme] = draft(NIGHT, "--theme", "unhappy,sad")
    assert "happy" in forms_of(theme["opposites"]) - forms_of(theme["words"])


def test_opposites_are_known_with_another_thesaurus(draft, write):
    [theme] = draft(NIGHT, *LIGHT, "--thesaurus", write("own.csv", "category,word\nsky,light\nsky,dark\n"))
    assert "dark" in forms_of(theme["opposites"]) - forms_of(theme["words"])


def test_a_name_is_left_out_unless_the_keys_are_names(draft):
    assert "luz" not in forms_of(draft(NIGHT, *LIGHT)[0]["words"])
    towns = "We went to Paris and to London, and then from Berlin to Vienna. The road to Paris was long and muddy."
    assert forms_of(draft(towns, "--theme", "paris,london")[0]["words"]) >= {"berlin", "vienna"}
    [cities] = draft(towns, "--theme", "city,capital")
    assert "paris" in forms_of(cities["names"]) - forms_of(cities["words"])


@WITH_AND_WITHOUT
def test_mr_power_is_no_use_of_power(via_json, write, model, options):
    text = write("t.txt", "The king had power. Then Mr Power came in, and we saw Power sit down. Such is his power.")
    uses = via_json("uses", text, "--theme", "power,authority", *options)
    assert [use["counted"] for use in uses if use["word"] == "power"] == [True, False, False, True]


def test_a_word_that_only_looks_like_a_key_is_left_out(draft):
    [theme] = draft(
        "His sin and guilt were a sinful crime. The sinuous river had sinewy roots.", "--theme", "sin,guilt"
    )
    assert "sinful" in forms_of(theme["words"])
    assert not forms_of(theme["words"]) & {"sinuous", "sinewy"}


def test_the_apparatus_is_the_labels_of_divisions_and_the_running_lines():
    contents = "Contents\nChapter 1. The Mill\nPart of it was lost.\nBook one room.\n\n"
    text = text_from_string(
        contents + "".join(f"It rained {'on ' * n}there.\n\nFrom the Packet\n\n" for n in range(10))
    )
    found = [text.forms[form] for form in text.form_ids[in_apparatus(text)]]
    assert found == ["chapter", *["from", "the", "packet"] * 10]


def test_each_opposition_is_between_other_heads_and_holds_both_ways():
    heads = default_thesaurus().heads
    pairs = {(heads[one].title, heads[other].title) for a, b in opposed_heads() for one in a for other in b}
    assert pairs >= {
        ("Light", "Darkness"),
        ("Darkness", "Light"),
        ("Obedience", "Disobedience"),
        ("Guilt", "Innocence"),
    }
    assert all(one.isdisjoint(other) for one, other in opposed_heads())


def test_the_four_drafts_of_paradise_lost(via_json, corpus, model):
    unwanted = {
        "Light=light,bright": {"dark", "shade", "dim", "luz"},
        "Joy=joy,happy": {"miserable", "melancholy", "unhappy", "sadness"},
        "Sin=sin,guilt": {"innocence", "righteousness", "sinuous"},
        "Obedience=obey,obedience": {"disobey", "defiance", "mutiny"},
    }
    options = [part for theme in unwanted for part in ("--theme", theme)]
    drafts = via_json("draft", corpus / "texts/paradise-lost.txt", *options)
    for theme, words, wanted in zip(drafts, unwanted.values(), ["shine", "bliss", "misdeed", "obedient"], strict=True):
        assert forms_of(theme["words"]).isdisjoint(words)
        assert wanted in {word["word"] for word in theme["words"]}


def test_no_verdict_changes_when_another_book_is_loaded(via_json, corpus, model):
    def verdicts(*arguments):
        uses = via_json("uses", *arguments, "--theme", "Drink=drink,drunk", "--add", "stout", "--add", "glass")
        return [
            (use["match"], use["counted"]) for use in uses if use["match"] in ("stout", "glass", "glasses", "drink")
        ]

    dubliners, federalist = (corpus / "texts" / name for name in ("dubliners.txt", "federalist.txt"))
    alone = verdicts(dubliners)
    assert {counted for _, counted in alone} == {True, False}
    assert verdicts(dubliners, federalist, "--section", "1") == alone
