"""Sentences, words and cut words in the languages that have rules of their own, and in one that has none."""

import random
import tomllib
from itertools import pairwise

import pytest

from via_tui.engine.language import language_of
from via_tui.engine.language.model import DATA
from via_tui.engine.text.document import ReadingOptions
from via_tui.engine.text.elisions import cut_apart
from via_tui.engine.text.formats.raised import raised, without_note_marks
from via_tui.engine.text.hyphens import rejoin
from via_tui.engine.text.model import Text
from via_tui.engine.text.passages import passages_of
from via_tui.engine.text.plain import read_plain

WORDS = "l qu t il lo ei innen e s as z B 3 XIV т е ó Haus"
CODES = sorted(file.parent.name for file in DATA.glob("*/reading.toml"))


def read(code, content):
    options = ReadingOptions(language=code)
    return Text(read_plain(content, "Text", options), options=options)


SENTENCES = {
    "de": [
        "„Kommst du mit?“, fragte sie.|„Ich bleibe.“|Der Junge ging.|»Es ist fort.«|Niemand sprach.",
        "‚Geh!‘|Er ging.|›Bleib.‹|»Wohin?« fragte er.",
        "Am 3. Mai kam er.|Im 19. Jahrhundert war das anders.|Zu seinem 80. Geburtstag kam niemand.",
        "Das war 1989.|Berlin feierte.|Er war erst 19.|Peter war älter.|Sie kam am 3.|Dann ging sie.",
        "Es endete 3:1.|Bremen jubelte.|Er wohnt in Zimmer 12.|Kinder spielen dort.",
        "Vom 3. bis 5. Juni, am 1. und 2. Prozesstag und am 3. 10. 1990 war frei.|Der 1. FC Köln spielte.",
        "Ludwig XIV. starb spät.|Ihm folgte Ludwig XV.|Er war fünf.",
        "Obst, z. B. Äpfel bzw. Birnen, d. h. Kernobst, kostet ca. 3 Mio. Euro.|Vgl. Abb. 4 und Art. 5 Abs. 2 GG.",
        "Das ist seine Art.|Ed kam nicht.|Wir kauften Brot usw.|Dr. Roth zahlte.|E. T. A. Hoffmann schrieb.",
        "das essen war gut.|aber es war kalt.|Warum?|1990 kam er.",
    ],
    "fr": [
        "« Viens ici ! » dit-il.|« Pourquoi ? »|Elle partit.|« Adieu. »|Il pleura.",
        "«\xa0Viens\u202f!\xa0» cria-t-il.|«\xa0Non.\xa0» dit-elle\xa0: rien de plus.|Quoi\u202f?|Rien.",
        "M. Le Gall et Mme Roux, p. ex. Anne, sont là.|J.-P. Roy, cf. p. 12 ici.|Il y en a.|Paul le sait.",
        "Il court 300 m.|Paul le suit.|En 1857 M. Flaubert publia.|C'était en 52 av. J.-C.|César gagna.",
        "— Tu viens ? demanda-t-il.|— Oui.|— Bien.",
    ],
    "es": [
        "La Sra. Vega y el Dr. Soto llegaron de EE. UU. en mayo.|Viven en EE. UU.|Pedro no.",
        "¿Vienes?|¡Claro!|—¿Cuándo? —preguntó ella.|—Hoy.",
        "Dijo que no.|nadie lo oyó.|Vive en el 1.º de la Av. Central, pág. 4 del plano.|J. A. Ruiz lo vio.",
    ],
    "it": [
        "Il Sig. De Luca e la dott.ssa Neri sono qui.|Non so chi è.|Marco lo sa.|«Vieni!» disse.|«No.»|Partì.",
        "Vedi pag. 4, art. 2 ecc. e basta.|La sig.ra Bruni e I. Calvino scrivono.",
    ],
    "pt": ["O Exmo. Sr. Dr. Silva chegou em 1.º lugar.|A Sr.ª Costa mora na Av. Brasil.|Assim é.|Maria sabe."],
    "nl": [
        "Wanneer?|'s Avonds.|Waarom? 't was laat.",
        "Dhr. De Vries kocht o.a. Franse kaas, bijv. brie.|„Dank u.”|Piet lachte.|Zie blz. 4 enz.|Jan kwam.",
    ],
    "ru": [
        "Он жил в г. Туле, на ул. Мира, д. 5, т. е. в центре.|Это было в 1990 г.|Иван уехал.",
        "Это я.|Мария открыла.|А. С. Пушкин писал стихи и т. д.|Гоголь писал прозу.|В 1830г. была холера.",
        "— Кто там? — спросил он.|— Я.|Открой.|«Нет!» — сказала она.|— Да. — ответил он.",
    ],
    "pl": ["Urodził się 3. maja, np. w domu.|„Tak.”|Prof. Nowak wyszedł."],
    "en+de": ["Mr. Roth came am 3. Mai.|„Ja.“|He left."],
}


@pytest.mark.parametrize(("code", "marked"), [(code, one) for code, some in SENTENCES.items() for one in some])
def test_sentences_end_where_the_language_ends_them(code, marked):
    text = read(code, marked.replace("|", " "))
    assert passages_of(text, "sentence").texts() == [" ".join(one.split()) for one in marked.split("|")]


def test_a_dash_may_follow_a_stop_with_no_space():
    assert len(read("fr", "--Oui.--Voici le train.--Partons!").sentence_starts) == 3


@pytest.mark.parametrize(
    ("code", "written", "forms"),
    [
        ("fr", "L'homme qu’il voit jusqu'à d'un d'Artagnan", "l' homme qu' il voit jusqu' à d' un d' artagnan"),
        ("fr", "aujourd'hui quelqu'un prud'homme chef-d'œuvre", "aujourd'hui quelqu'un prud'homme chef-d'œuvre"),
        ("fr", "dit-il a-t-elle donnez-le-moi homme-là va-t'en", "dit a donnez homme va"),
        ("fr", "qu'est-ce l'a-t-on d'aujourd'hui l'«art»", "qu' est l' a d' aujourd'hui l' art"),
        ("fr", "rendez-vous peut-être celui-ci c'est-à-dire", "rendez-vous peut-être celui-ci c'est-à-dire"),
        ("fr", "étudiant·e·s étudiant.e.s ami(e)s l'acteur·rice", "étudiants étudiants amis l' acteur"),
        ("it", "dell'arte un'altra c'è po' dell' uomo l'800", "dell' arte un' altra c' è po dell' uomo l'"),
        ("it", "ragazzi/e tutt* dott.ssa", "ragazzi tutti dott.ssa"),
        ("pt", "d'água disse-lhe fazê-lo amal-a fê-lo vamo-nos", "d' água disse fazer amar fez vamos"),
        ("pt", "dir-lhe-ei guarda-chuva dia-a-dia alunos(as) 1.º", "direi guarda-chuva dia-a-dia alunos 1º"),
        ("nl", "auto's zo'n 's avonds 't m'n student(e)", "auto's zo'n s avonds t m'n student"),
        ("de", "geht's z. B. z.B. Kinder- und", "geht's z.b. z.b. kinder und"),
        ("de", "Lehrer*innen Lehrer:innen Lehrer_innen Lehrer/-innen", "lehrerinnen " * 4),
        ("de", "Lehrer(innen) Lehrer/innen LehrerInnen", "lehrerinnen " * 3),
        ("de", "jede*r Ärzt:in außen/innen Antwort:in anna_in@firma.de", "jeder ärztin außen innen antwort in"),
        ("de", "ein:e eine/n sie/er Euro/m", "eine einen sie er euro m"),
        ("es", "niños/as amig@s alumno(a) y/o los/las EE. UU.", "niños amigos alumno y o los las ee.uu."),
        ("ru", "за\u0301мок Москва\u0301 чтó мой всё кто-то", "замок москва что мой всё кто-то"),
        ("en", "D'Arcy said d'you like l'amour dit-il a*e", "d'arcy said d'you like l' amour dit-il a e"),
    ],
)
def test_words_are_cut_and_joined_as_the_language_writes_them(code, written, forms):
    text = read(code, written)
    assert [text.forms[form] for form in text.form_ids] == forms.split()


def test_a_piece_of_a_word_has_its_own_span_and_capital():
    text = read("fr", "qu’A-t-elle")
    assert [text.body[start:end] for start, end in zip(text.starts, text.ends, strict=True)] == ["qu’", "A-t-elle"]
    assert text.capitalised.tolist() == [False, True]


def test_an_entry_of_a_list_is_cut_as_a_text_would_be():
    assert cut_apart("qu'est-ce", language_of("fr").reading) == ["qu'", "est"]
    assert cut_apart("l'amour", language_of("en").reading) == ["l'", "amour"]


@pytest.mark.slow
@pytest.mark.parametrize("code", [*CODES, "pl", "de+fr+pt+ru"])
def test_any_jumble_gives_words_that_are_in_order_and_never_overlap(code):
    scraps = [
        *"....-'’ \n*_:·/@()«»„?—º\u0301\xa0",
        *WORDS.split(),
    ]
    chance = random.Random(code)
    for _ in range(150):
        text = read(code, "".join(chance.choices(scraps, k=40)).replace("-\n", "\n"))
        edges = [edge for span in zip(text.starts, text.ends, strict=True) for edge in span]
        assert all(one <= other for one, other in pairwise(edges))
        assert (text.starts < text.ends).all()
        assert all(text.forms)
        assert all(0 <= start < len(text) for start in text.sentence_starts)


@pytest.mark.parametrize(
    ("code", "cut", "whole"),
    [
        ("de", "die Kinder-\nund Jugendhilfe", "die Kinder-\nund Jugendhilfe"),
        ("de", "die Ein-\noder Ausfahrt", "die Ein-\noder Ausfahrt"),
        ("de", "zu verbes-\nsern ist", "zu verbessern\nist"),
        ("de", "die Hafen-\nschnecke kam", "die Hafenschnecke\nkam"),
        ("de", "das Goethe-\nInstitut hat", "das Goethe-Institut\nhat"),
        ("nl", "landen met land-\nen tuinbouw", "landen met land-\nen tuinbouw"),
        ("nl", "wij bouw-\nen huizen", "wij bouwen\nhuizen"),
        ("fr", "non, dit-\nil enfin", "non, dit-il\nenfin"),
        ("fr", "telle y a-t-\nelle dit", "telle y a-t-elle\ndit"),
        ("fr", "la vil-\nle dort", "la ville\ndort"),
        ("fr", "il est peut-\nêtre là", "il est peut-être\nlà"),
        ("pl", "to jest mia-\nsto nasze", "to jest miasto\nnasze"),
        ("und", "ut impe-\nrator sit", "ut imperator\nsit"),
    ],
)
@pytest.mark.slow
def test_a_cut_word_is_mended_by_its_own_language(code, cut, whole):
    assert rejoin(cut, language_of(code)) == whole


def test_the_raised_end_of_a_french_ordinal_is_no_note_mark():
    assert without_note_marks(f"le XVIII{raised('e')} siècle", language_of("fr")) == "le XVIIIe siècle"


def test_german_nouns_at_the_starts_of_lines_make_no_verse():
    prose = "Am Morgen nach dem großen Sturm ging der alte\nFischer mit seinem Sohn hinunter zu dem kleinen\nHafen."
    verse = "Der Abend kam, die Luft war kalt,\nUnd leise rauschte noch der Wald,\nAls wir nach Hause gingen."
    assert (read("de", prose).kind, read("de", verse).kind) == ("prose", "verse")


@pytest.mark.parametrize("code", CODES)
def test_a_languages_file_names_only_rules_that_exist(code):
    neutral, own = (tomllib.loads((folder / "reading.toml").read_text("utf-8")) for folder in (DATA, DATA / code))
    assert own.keys() <= neutral.keys()
