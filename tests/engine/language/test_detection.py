"""Which language a text is taken for, what the analyst is told, and what the session keeps."""

import csv
import json
import random
import shutil
from pathlib import Path

import pytest

from via_tui.engine.language.detection import detect
from via_tui.engine.text import text_from_string

DATA = Path(__file__).parents[2] / "data"
ANSWERS = {
    "en": [
        "We had to wait five hours before the doctor came.",
        "The food was cold and it had no taste.",
        "The nurses were very kind to my mother.",
        "Parking is far too expensive for the patients.",
    ],
    "de": [
        "Wir mussten fünf Stunden auf den Arzt warten.",
        "Das Essen war kalt und schmeckte nach nichts.",
        "Die Schwestern waren sehr freundlich zu meiner Mutter.",
        "Der Parkplatz ist für die Patienten viel zu teuer.",
    ],
    "fr": [
        "Nous avons attendu le médecin pendant cinq heures.",
        "Les repas étaient froids et n'avaient pas de goût.",
        "Les infirmières ont été très gentilles avec ma mère.",
        "Le parking est beaucoup trop cher pour les patients.",
    ],
}


def detected(content):
    text = text_from_string(content)
    return detect(text.forms, text.form_ids, text.capitalised, text.paragraph_starts)


@pytest.mark.slow
@pytest.mark.parametrize("case", [str, str.lower])
@pytest.mark.parametrize(
    ("code", "content"),
    [
        ("fr", "Le chat dort dans la cuisine et il pleut sur la ville."),
        ("de", "Der Hund schläft im Garten, und die Katze ist nicht da."),
        ("es", "El perro duerme en la cocina y los niños juegan."),
        ("it", "Il cane dorme in cucina e la gatta non mangia."),
        ("pt", "O cão dorme na cozinha e as crianças não querem sair de casa."),
        ("nl", "De hond slaapt in het huis en ik lees een boek."),
        ("ru", "Собака спит на кухне, и никто её не будит."),
        ("uk", "Собака спить на кухні, і ніхто її не будить."),
        ("pl", "Pies śpi w kuchni, a kot nie chce się bawić."),
        ("sv", "Hunden sover i köket och katten vill inte leka med den."),
        ("el", "Ο σκύλος κοιμάται στην κουζίνα."),
        ("ja", "犬は台所で寝ている。"),
        ("zh", "狗在厨房里睡觉。"),
        ("th", "สุนัขนอนอยู่ในครัว"),
    ],
)
def test_one_sentence_shows_a_language(code, content, case):
    assert detected(case(content)).language.code == code


@pytest.mark.slow
@pytest.mark.parametrize(
    "content",
    [
        "",
        "café",
        "café, résumé, naïve, fiancée, déjà vu",
        "angel seraph cherub devil " * 30,
        "a b c d e f g h o w y z",
        "α β γ",
        "Ludwig van der Berg",
        "die die die",
        "Die hard, die young",
        "Los Angeles, El Paso, Las Vegas, La Jolla",
        "No.\n\nOK\n\nN/A\n\nnone\n\nper se\n\net al.",
        "“Je ne sais pas,” she said, and she left the room.",
        "\n\n".join([*ANSWERS["en"], "“Je ne sais pas. La vie est dure.”"]),
    ],
)
def test_short_or_odd_english_stays_english(content):
    assert detected(content).language.is_english


def test_no_scrap_of_a_story_is_taken_for_another_language():
    words, chance = (DATA / "bank.txt").read_text("utf-8").split(), random.Random(1)
    for _ in range(200):
        start = chance.randrange(len(words))
        scrap = " ".join(words[start : start + chance.randint(1, 12)])
        assert detected(scrap).language.is_english, scrap


def test_no_real_answer_is_taken_for_another_language(corpus):
    with (corpus / "texts/patients.csv").open(encoding="utf-8", newline="") as file:
        answers = [max(row, key=len) for row in csv.reader(file)][::5]
    assert [one for one in answers if not detected(one).language.is_english] == []


def test_several_languages_are_named_the_main_one_first():
    rows = [*ANSWERS["en"], *ANSWERS["de"] * 3, *ANSWERS["fr"] * 2]
    assert detected("\n\n".join(rows)).language.code == "de+fr+en"


def test_a_little_of_another_language_gets_a_note(via, write):
    run = via("roots", write("a.txt", "\n\n".join(ANSWERS["en"] * 20 + ANSWERS["de"])))
    assert "About 5% of a seems to be in German" in run.err  # 34 words of 734
    assert "--language en+de" in run.err


def test_the_language_is_said_once_and_kept(via, write, tmp_path):
    text, session = write("a.txt", "\n\n".join(ANSWERS["de"])), tmp_path / "a.via"
    first = via("roots", text, "--save", session)
    assert first.err == "via: a is read as German. If that is wrong, give --language.\n"
    assert json.loads(session.read_bytes())["reading"] == {"language": "de"}
    assert via("roots", session) == (0, first.out, "")
    assert via("roots", text, "--language", "German") == via("roots", text, "--language", "de_AT") == (0, first.out, "")


def test_a_given_language_holds_against_the_evidence(via, write):
    run = via("roots", write("a.txt", "\n\n".join(ANSWERS["de"])), "--language", "en", "--format", "json")
    assert "is read as English, but seems to be in German" in run.err
    assert {"root": "zu", "count": 2, "forms": {"zu": 2}} in json.loads(run.out)


@pytest.mark.slow
def test_the_cache_keeps_two_languages_apart(via, write):
    text = write("long.txt", "\n\n".join(ANSWERS["de"] * 700))
    runs = [via("roots", text, *options).out for options in [(), ("--language", "en")] * 2]
    assert runs[0] == runs[2] != runs[1] == runs[3]


def test_an_unknown_code_is_refused(via, write):
    run = via("roots", write("a.txt", "A text."), "--language", "klingon")
    assert run.status == 1
    assert 'VIA knows no language "klingon"' in run.err


@pytest.mark.slow
@pytest.mark.parametrize(
    ("content", "lacks"),
    [
        ("Pies śpi w kuchni, a kot nie chce się bawić.", "For Polish VIA has no rules for sentences"),
        ("狗在厨房里睡觉。", "VIA cannot find the words of Chinese"),
    ],
)
def test_another_language_is_told_what_it_lacks(via, write, content, lacks):
    run = via("roots", write("a.txt", content))
    assert run.status == 0
    assert lacks in run.err


def test_a_session_of_an_earlier_release_stays_english_and_keeps_its_counts(via, tmp_path):
    folder = shutil.copytree(DATA / "version-1", tmp_path / "copy")
    run = via("roots", folder / "port.via", "--format", "csv")
    assert run.out.splitlines() == (folder / "port.roots.csv").read_text("utf-8").splitlines()
    assert "--language fr" in run.err
