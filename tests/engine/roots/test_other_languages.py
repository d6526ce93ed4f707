"""Root groups, function words and keyness outside English. The right groups are those of any school grammar."""

import math

import pytest
from wordfreq import word_frequency

from via_tui.engine.language import language_of
from via_tui.engine.language.model import DATA, entries
from via_tui.engine.roots.function_words import function_words

pytestmark = pytest.mark.slow  # The first use of a language makes its lexicon.


@pytest.fixture
def roots(via_json, write):
    def roots(code, content, *options):
        found = via_json("roots", write("a.txt", content), "--language", code, *options)
        return {group["root"]: group["forms"] for group in found}

    return roots


GROUPS = {
    "de": ["haus häuser häusern", "gehen ging geht gegangen", "gut besser guten", "fluß fluss flusses", "tür thür"],
    "fr": ["cheval chevaux", "aller allait vont irai", "œil yeux oeil", "aimer aimé aimaient", "vague vagues"],
    "es": ["mujer mujeres", "decir dijo dice", "estado estados", "temer temerlo temía", "papa papas", "papá papás"],
    "it": ["uomo uomini", "andare andava vado", "amore amor", "dire dirgli disse"],
    "pt": ["coração corações", "fazer fez fazia", "cavalo cavallo cavalos", "filha filhas"],
    "nl": ["huis huizen", "lopen liep", "kind kinderen"],
    "ru": ["человек люди людей", "идти шёл шел идет", "рука руки руками"],
    "pl": ["człowiek człowieka", "kobieta kobiety"],
}


@pytest.mark.parametrize("code", GROUPS)
def test_inflections_make_one_group(roots, code):
    found = roots(code, ", ".join(GROUPS[code]))
    assert sorted(map(sorted, found.values())) == sorted(sorted(group.split()) for group in GROUPS[code])


@pytest.mark.parametrize(
    ("code", "content", "left"),
    [
        ("de", "Er hätte es ihr doch nicht mit dem Hund gesagt.", "hund sagen"),
        ("fr", "L'homme qu'elle avait vu n'était pas chez lui.", "homme voir"),
        ("es", "Ella no había estado allí con su perro, pero él sí.", "estado perro"),
        ("it", "L'uomo non era nella sua barca, ma sull'isola.", "barca isola uomo"),
        ("pt", "Ela não estava com o seu gato naquela rua.", "gato rua"),
        ("nl", "Zij had het hem niet in de tuin gezegd.", "tuin zeggen"),
        ("ru", "Она не была с ним в этом городе.", "город"),
    ],
)
def test_function_words_are_left_out(roots, code, content, left):
    assert sorted(roots(code, content)) == left.split()


@pytest.mark.parametrize("code", [folder.name for folder in DATA.iterdir() if folder.is_dir()])
def test_a_languages_folder_is_whole(code):
    language = language_of(code)
    assert len(function_words(language=language)) > 200
    assert language.words.before_a_word in function_words(language=language)
    assert language.words.nouns_by_their_capital <= function_words(language=language)


def test_every_listed_language_has_what_its_row_promises():
    from simplemma.strategies.dictionaries.dictionary_factory import SUPPORTED_LANGUAGES
    from wordfreq import available_languages

    assert {one.lemmas for one in entries().values()} - {""} <= set(SUPPORTED_LANGUAGES)
    assert {one.frequencies for one in entries().values()} - {""} <= set(available_languages("small"))


POWER = (
    "Die Macht des Königs ist groß, und er macht, was er will. Alle Mächte haben keine Macht über ihn. "
    "Seine Würde bleibt, aber er würde gern gehen. Wir waren müde, und die Waren lagen im Haus."
)


def test_a_capital_tells_a_german_noun_from_another_word(roots):
    found = roots("de", POWER)
    assert found["macht"] == {"macht": 2, "mächte": 1}
    assert (found["machen"], found["würde"], found["ware"]) == ({"macht": 1}, {"würde": 1}, {"waren": 1})


def test_without_capitals_the_commoner_word_is_meant(roots):
    assert roots("de", "das haus steht seit jahren leer, und wir waren nie dort").keys() == {
        *("haus", "stehen", "jahr", "leer")
    }


def test_a_theme_counts_only_its_own_word_of_a_homograph(via_json, write):
    themes = ("--theme", "macht", "--theme", "würde", "--theme", "machen", "--model", "none")
    [counts] = via_json("counts", write("a.txt", POWER), *themes)
    assert (counts["macht"], counts["würde"], counts["machen"]) == (3, 1, 1)


def test_exact_matching_goes_by_spelling_alone(via_json, write):
    dictionary = write("d.csv", "category,word\nPower,macht\n")
    [counts] = via_json("counts", write("a.txt", POWER), "--thesaurus", dictionary, "--match", "exact")
    assert counts["Power"] == 3


def test_accents_keep_words_apart(via_json, write):
    text = write("a.txt", "Su papá no quiere la papa, y la peña le da pena. Los papás de ella viven en la ciudad.")
    [counts] = via_json("counts", text, "--thesaurus", write("d.csv", "category,word\nfamilia,papá\ntristeza,pena\n"))
    assert (counts["familia"], counts["tristeza"]) == (2, 1)


def test_a_typed_elision_is_cut_as_the_texts_are(via_json, write):
    text = write("a.txt", "Les coups d’état sont rares, dit-il. L'amour est un coup d'état, et les amours passent.")
    found = via_json("concordance", text, "--word", "coup d'état", "--word", "l'amour")
    assert [one["match"] for one in found] == ["coups d’état", "coup d'état", "amour", "amours"]
    dictionary = write("d.csv", "category,word\nPutsch,coup d'état\n")
    assert via_json("counts", text, "--thesaurus", dictionary)[0]["Putsch"] == 2
    [counts] = via_json("counts", text, "--theme", "A=coup d'état", "--theme", "B=l'amour", "--model", "none")
    assert (counts["A"], counts["B"]) == (2, 2)


def test_a_name_stands_apart_with_its_own_inflections(roots):
    found = roots("fr", "Il part pour Paris. Elle aime Paris, et gagne un pari.")
    assert (found["paris"], found["pari"]) == ({"paris": 2}, {"pari": 1})
    found = roots("ru", "Вошёл господин Раскольников. Он дал Раскольникову письмо, и Раскольников ушёл.")
    assert found["раскольников"] == {"раскольников": 2, "раскольникову": 1}


def test_several_languages_each_keep_their_function_words_and_lemmas(roots):
    found = roots("en+de", "The children were in the houses.\n\nDie Kinder waren in den Häusern.")
    assert sorted(found) == ["child", "haus", "house", "kind"]


def test_keyness_compares_with_the_texts_own_language(via_json, write):
    text = write("a.txt", "Le chocolat est sur la table, et le chocolat est bon.")
    [root] = (one for one in via_json("roots", text, "--sort", "keyness") if one["root"] == "chocolat")
    normal = word_frequency("chocolat", "fr") + word_frequency("chocolats", "fr")
    assert root["log_ratio"] == pytest.approx(math.log2(2 / 11 / normal), abs=0.05)
