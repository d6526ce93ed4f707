"""Headings, speakers, remarks and encodings in other languages than English."""

from pathlib import Path

import pytest

from via_tui.engine.language import language_of
from via_tui.engine.text.citing import citation
from via_tui.engine.text.decoding import decode_noting
from via_tui.engine.text.document import ReadingOptions
from via_tui.engine.text.formats.dispatch import read_document
from via_tui.engine.text.heading_words import heading_words
from via_tui.engine.text.model import Text
from via_tui.engine.text.section_choice import section_numbers

PROSE = "Lorem ipsum dolor sit amet, consectetur adipiscing elit, sed do eiusmod tempor incididunt ut labore."


def read(code, content, name="text.txt", encoding="utf-8"):
    options = ReadingOptions(language=code)
    return Text(read_document(content.encode(encoding), Path(name), options), options=options)


def book(code, *headings):
    return read(code, "".join(f"{heading}\n\n{PROSE}\n\n" for heading in headings))


def outline(text):
    return [(heading.level, heading.title) for heading in text.document.headings]


def spoken(text):
    return {name: int((text.speaker_of == at).sum()) for at, name in enumerate(text.speakers)}


NUMBERS = {
    "de": "Erstes Kapitel=1|Kapitel eins=1|Zweiter Teil=2|Das dritte Buch=3|3. Kapitel: Die Reise=3|IV. Akt=4"
    "|Zweites Kapitel, in dem es regnet=2"
    "|EINUNDDREISSIGSTES KAPITEL=31|Achtundzwanzigstes Kapitel=28|Kapitel hundertzwölf=112",
    "fr": "Chapitre premier=1|PREMIERE PARTIE=1|Chapitre Ier=1|2e partie=2|Chapitre vingt et unième=21"
    "|Chapitre soixante-dix-sept=77|Chapitre quatre-vingt-onze=91|Chapitre 4\xa0: Le port=4|Tome second=2",
    "es": "Capítulo primero. Del puerto=1|Segunda parte=2|Capítulo veintidós=22|Capítulo treinta y uno=31"
    "|Capítulo vigésimo tercero=23|CAPITULO DECIMOCUARTO=14|Capítulo 1.º=1|Capítulo dieciséis=16",
    "it": "Capitolo ventesimo=20|Parte prima=1|Capitolo ventunesimo=21|Capitolo ventotto=28|Canto decimoterzo=13"
    "|Capitolo trentesimoquarto=34|Atto II=2|Capitolo nono=9",
    "pt": "Capítulo primeiro=1|Terceira parte=3|Capítulo vinte e dois=22|Capítulo décimo quinto=15|2ª parte=2",
    "nl": "Hoofdstuk een=1|Eerste hoofdstuk=1|Hoofdstuk tweeëntwintig=22|Een-en-twintigste hoofdstuk=21"
    "|3e deel=3|TWEEDE HOOFDSTUK[1]=2",
    "ru": "Глава первая=1|Часть вторая=2|Глава двадцать третья=23|ДЕЙСТВИЕ ЧЕТВЕРТОЕ=4|Том 2-й=2|Глава ХI=11",
}


@pytest.mark.parametrize(
    ("code", "title", "number"), [(code, *one.split("=")) for code, some in NUMBERS.items() for one in some.split("|")]
)
def test_a_heading_has_its_number(code, title, number):
    label, found = heading_words(language_of(code)).own_number(title)
    assert found == int(number)
    assert label in language_of(code).reading.divisions


@pytest.mark.parametrize(
    ("code", "title"), [("de", "Ein Brief"), ("fr", "Une lettre"), ("es", "Una carta"), ("en", "Erstes Kapitel")]
)
def test_a_title_that_only_looks_numbered_has_no_number(code, title):
    assert heading_words(language_of(code)).own_number(title) is None


def test_parts_hold_chapters_and_an_epilogue_closes_the_book():
    parts = [f"{part} Teil\n\nErstes Kapitel" for part in ("Erster", "Zweiter")]
    text = book("de", "Vorwort", parts[0], "Zweites Kapitel", parts[1], "Zweites Kapitel", "Nachwort")
    chapters = [(2, "Erstes Kapitel"), (2, "Zweites Kapitel")]
    assert outline(text) == [(1, "Erster Teil"), *chapters, (1, "Zweiter Teil"), *chapters, (1, "Nachwort")]
    assert citation(text, text.sections[2].stop - 1, text.sections[2].stop) == "Teil 2, Kapitel 2 ¶1"


@pytest.mark.parametrize(
    ("code", "heading", "typed"),
    [
        ("de", "{}. Kapitel", "chapter|Kapitel|Kap.|chapters"),
        ("it", "Capitolo {}", "chapter|capitoli"),
        ("es", "Capítulo {}", "chapter|capitulo|Capítulos"),
        ("ru", "Глава {}", "chapter|главы"),
        ("fr", "{}", "chapter|chapitres"),
    ],
)
def test_chapters_are_chosen_by_the_english_word_or_their_own(code, heading, typed):
    text = book(code, *map(heading.format, range(2, 7)))
    assert [section_numbers(f"{word} 3-4", text) for word in typed.split("|")] == [{2, 3}] * len(typed.split("|"))


def test_a_table_of_contents_opens_no_sections():
    headings = ["Chapitre premier", "Chapitre deux", "Chapitre trois"]
    text = book("fr", "\n\n".join(["Table des matières", *headings, headings[0]]), *headings[1:])
    assert [section.words for section in text.sections] == [9, 15, 15, 15]


def test_a_title_with_few_capitals_belongs_to_its_heading():
    text = book("fr", "I\n\nLe départ du bateau", "II\n\nUne longue attente")
    assert outline(text) == [(1, "I Le départ du bateau"), (1, "II Une longue attente")]


def test_a_misspelled_heading_counts_and_a_page_number_does_not():
    headings = ["Erstes Kapitel", "Zwietes Kapitel", "Drittes Kapitel"]
    assert outline(book("de", *headings)) == [(1, title) for title in headings]
    assert [title for _, title in outline(book("ru", "I", "II", "196", "III", "IV", "V", "VI", "VII", "VIII"))][
        2
    ] == "III"


@pytest.mark.parametrize("page", ["DER HAFEN\n\nein Roman\n\n\nVERLAG AM MEER", "Band I."])
def test_a_title_page_holds_no_chapters(page):
    text = book("de", f"{page}\n\n\nI.", "II.", "III.")
    assert outline(text) == [(1, "I."), (1, "II."), (1, "III.")]


def test_a_play_has_its_acts_scenes_and_persons():
    talk = "Ольга. Отец умер год назад.\n\nИрина (тихо). Зачем вспоминать!\n\n"
    scenes = f"Явление первое\n\n{talk}Явление второе\n\n{talk}"
    cast = "Действующие лица\n\nОльга, учительница.\nИрина, её сестра.\n\n"
    text = read("ru", f"{cast}ДЕЙСТВИЕ ПЕРВОЕ\n\n{scenes}ДЕЙСТВИЕ ВТОРОЕ\n\n{scenes}")
    assert (text.kind, spoken(text)) == ("play", {"Ольга": 16, "Ирина": 8})
    assert [level for level, _ in outline(text)] == [1, 2, 2, 1, 2, 2]
    assert text.location(len(text) - 1).startswith("2.2.")


def test_a_comma_sets_off_a_direction_after_a_name():
    scene = "OCTAVE.\nHors d'ici.\n\nÉLISE, à part.\nQuel homme.\n\nOCTAVE.\nTu dis ?\n\nÉLISE.\nRien.\n\n"
    assert spoken(read("fr", f"ACTE PREMIER\n\nSCÈNE PREMIÈRE\n\n{scene}")) == {"OCTAVE": 5, "ÉLISE": 3}


@pytest.mark.parametrize(
    ("code", "asker", "teller", "remarks"),
    [
        ("de", "Interviewerin:", "Jürgen:", "(lacht) (unv.) (lange Pause)"),
        ("fr", "Enquêteur\xa0:", "Élodie\u202f:", "(rires) (il soupire)"),
        ("es", "Entrevistadora:", "Ángel:", "(risas) (se ríe)"),
        ("fr", "Enque\u0302teur :", "E\u0301lodie :", "(he\u0301site)"),
        ("it", "Intervistatore:", "Niccolò:", "(ride) (pausa)"),
        ("pt", "Entrevistador:", "João:", "(risos) (inaudível)"),
        ("nl", "Onderzoeker:", "Daniël:", "(lacht) (onverstaanbaar)"),
        ("ru", "Интервьюер:", "Анна Петровна:", "(смеётся) (нрзб.)"),
    ],
)
def test_a_transcript_has_its_speakers_without_the_remarks(code, asker, teller, remarks):
    text = read(code, f"{asker} Lorem ipsum?\n\n{teller} Dolor {remarks} sit (amet) elit.\n")
    assert spoken(text) == {asker[:-1].strip(): 2, teller[:-1].strip(): 4}


def test_a_space_that_does_not_break_sets_off_a_colon_in_english_too():
    text = read("en", "Ann\xa0: Where?\n\nBen\xa0: At sea.\n\n" * 2)
    assert spoken(text) == {"Ann": 2, "Ben": 4}
    assert text.was_read_otherwise


@pytest.mark.parametrize("labels", [("Er sagte", "Sie fragte"), ("Beispiel", "Hinweis")])
def test_a_sentence_or_a_field_before_a_colon_is_no_speaker(labels):
    assert not read("de", "".join(f"{label}: Das Boot ist fort.\n\n" for label in labels * 3)).speakers


MANY = " ".join(f"für{'!' * (n % 20)}{'?' * (n // 20)}" for n in range(220))


@pytest.mark.parametrize(
    ("content", "encoding"),
    [
        (f"{MANY} Das Boot ist weiß«, sagte sie.", "latin-1"),
        (f"{MANY} Der Fluß“ war groß.", "cp1252"),
        ("Ma sœur a le cœur gros. Elle a payé un œuf très cher.", "iso-8859-15"),
        (f"{MANY.replace('für', 'été')} Ma sœur est là.", "iso-8859-15"),
        ("Un ½ litre de café coûte 1½ franc.", "latin-1"),
    ],
    ids=["eszett", "eszett-cp1252", "latin-9", "late-latin-9", "halves"],
)
def test_a_few_bytes_decide_the_encoding(content, encoding):
    assert decode_noting(content.encode(encoding), "text")[0] == content
    assert read("en", content, encoding=encoding).document.was_read_otherwise is ("½" not in content)
