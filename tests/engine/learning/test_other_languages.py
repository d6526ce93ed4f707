"""Drafts, searches and teaching in other languages, with the real multilingual model."""

import json
from pathlib import Path

import pytest

KLINIK = Path(__file__).parents[2] / "data/klinik.txt"
ANSWERS = [
    ("food", "The soup was cold and the bread was stale."),
    ("food", "Das Mittagessen war kalt und schmeckte nach nichts."),
    ("food", "Les repas étaient froids et n'avaient aucun goût."),
    ("food", "La comida estaba fría y no tenía sabor."),
    ("parking", "There was nowhere to leave the car near the entrance."),
    ("parking", "Der Parkplatz ist für die Besucher viel zu teuer."),
    ("parking", "Il est impossible de garer la voiture près de l'entrée."),
    ("parking", "No hay sitio para aparcar el coche junto a la entrada."),
    ("staff", "The nurses were very kind to my mother."),
    ("staff", "Die Schwestern waren sehr freundlich zu meiner Mutter."),
    ("staff", "Les infirmières ont été très gentilles avec ma mère."),
    ("staff", "Las enfermeras fueron muy amables con mi madre."),
]


@pytest.fixture(autouse=True)
def with_the_model(multilingual_model):
    pass


def test_an_english_description_finds_german_passages(via_json):
    best = via_json("find", KLINIK, "--about", "the cost of parking")[0]
    assert best["text"].startswith("Der Parkplatz")


def test_one_theme_codes_answers_in_four_languages(via_json, write):
    table = write("a.csv", "text\n" + "".join(f'"{answer}"\n' for _, answer in ANSWERS))
    passages = via_json("passages", table, "--describe", "Food=the meals and what they tasted like")
    assert [bool(one["themes"]) for one in passages] == [topic == "food" for topic, _ in ANSWERS]


@pytest.mark.parametrize(
    ("content", "wanted"),
    [
        ("Czekaliśmy na lekarza przez pięć godzin.\n\nZupa była zimna i nie miała smaku.\n\nNie ma gdzie parkować.", 1),
        ("我们等了医生五个小时。\n\n停车太贵了。\n\n汤是冷的，饭也不好吃。", 2),
    ],
)
def test_any_language_of_the_model_is_searched_and_taught(via_json, write, tmp_path, content, wanted):
    text, session = write("a.txt", content), tmp_path / "a.via"
    assert via_json("find", text, "--about", "bad food")[0]["text"] == content.split("\n\n")[wanted]
    passages = via_json("passages", text, "--describe", "Food=bad food", "--save", session)
    sheet = write("answers.csv", f"theme,passage,answer\nFood,{passages[0]['passage']},yes\n")
    assert via_json("passages", session, "--answers", sheet)[0]["themes"] == ["Food"]


def test_a_german_draft_has_the_fields_words_and_says_what_it_lacks(via, via_json):
    [theme] = via_json("draft", KLINIK, "--theme", "Essen=essen,suppe")
    words = {word["word"] for word in theme["words"]}
    assert "brot" in words
    assert words.isdisjoint(["bus", "parkplatz", "termin", "laut"])
    assert "In German a draft may hold opposites" in via("draft", KLINIK, "--theme", "essen").err


def test_without_the_model_there_is_one_message_and_a_result_from_the_words(via, tmp_path):
    run = via("passages", KLINIK, "--theme", "Essen=essen,suppe", "--model", tmp_path / "gone", "--format", "json")
    assert run.err.count("there is no such folder") == 1
    assert [one["themes"] for one in json.loads(run.out)[:2]] == [[], ["Essen"]]


def test_the_report_names_the_language_and_no_thesaurus(via, tmp_path):
    assert via("export", KLINIK, "--theme", "essen", "-o", tmp_path / "r.html").status == 0
    report = (tmp_path / "r.html").read_text("utf-8")
    assert "It was read as German." in report
    assert "paraphrase-multilingual-MiniLM-L12-v2" in report
    assert '<bdi lang="de">' in report
    assert "Roget" not in report
    assert "--language" not in report
    assert "in the thesaurus" not in report
