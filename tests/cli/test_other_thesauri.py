"""A text that is not English: with a MyThes thesaurus, and with none."""

import pytest

from via_tui import analyse
from via_tui.engine.base.errors import ViaError

pytestmark = pytest.mark.slow

LACKING = "There is no thesaurus, since Roget is English and this text is in German."


def words_in(node):
    below = (words_in(word) for category in node["categories"] for word in category["words"])
    return {node["word"]}.union(*below)


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ("--key Angst", "angst furcht sorge"),
        ("--key Angst --depth 2", "angst furcht sorge hut"),
        ("--key Angst --grow Sorge", "angst furcht sorge hut"),
        ("--key Angst --mode B --depth 3", "angst furcht sorge hut"),
        ("--key Angst --mode C", "angst furcht sorge bammel"),
        ("--key Bammel --mode D", "bammel angst furcht sorge"),
        ("--key Sippe --mode E --depth 2 --grain group", "sippe familie haus hütte heim"),
        ("--key Haus --prune haus.1", "haus familie"),
        ("--key Haus --prune Familie", "haus hütte"),
    ],
)
def test_trees(via_json, village, mythes, options, words):
    [tree] = via_json("tree", village, "--thesaurus", mythes, *options.split())
    assert words_in(tree) == set(words.split())


def test_a_mistyped_id(via, village, mythes):
    run = via("tree", village, "--thesaurus", mythes, "--key", "Haus", "--prune", "Haus.1")
    assert 'has no category "Haus.1". Did you mean haus.1' in run.err


@pytest.mark.parametrize("suffix", [".csv", ".xlsx", ".dic", ".roget"])
def test_an_export_counts_the_same(via, via_json, village, mythes, tmp_path, suffix):
    output = tmp_path / f"out{suffix}"
    assert via("export", village, "--thesaurus", mythes, "--key", "Haus", "-o", output).status == 0
    [row] = via_json("counts", village, "--thesaurus", output)
    assert list(row.values())[-1] == 4 * len(["Haus", "Häusern", "Familie", "Hütte"])


def test_counts_leave_out_the_senses_that_are_not_used(via_json, write, mythes):
    [row] = via_json("counts", write("a.txt", "Ein Heim, eine Hütte."), "--language", "de", "--thesaurus", mythes)
    assert list(row.items())[3:] == [("haus.1 Hütte, Heim", 2)]


def test_the_measures_of_a_thesaurus_go_by_the_language_in_its_name(via, via_json, mythes):
    assert via_json("thesaurus", "relate", "Häuser", "Sippe", "--thesaurus", mythes)["level"] == "head"
    assert "a million German words" in via("thesaurus", "info", "--thesaurus", mythes).out


def test_a_whole_thesaurus_is_refused_as_themes(via, village, write):
    large = write("large.dat", "UTF-8\n" + "".join(f"a{n}|1\n-|b{n}\n" for n in range(1001)))
    assert "1,001 sets of synonyms are too many" in via("counts", village, "--themes-from", large).err


@pytest.mark.parametrize("named", [[], ["roget", "modern"]])
def test_roget_is_not_applied(via_json, village, named):
    options = [part for one in named for part in ("--thesaurus", one)]
    [tree] = via_json("tree", village, "--key", "Gift", "--mode", "E", *options)
    assert (tree["count"], tree["categories"]) == (4, [])


def test_roget_is_applied_if_some_of_the_text_is_english(via_json, village):
    [tree] = via_json("tree", village, "--language", "de+en", "--key", "Gift", "--mode", "E")
    assert "donation" in words_in(tree)


@pytest.mark.parametrize(
    "command",
    [
        "tree --key Haus",
        "tree --category 1",
        "counts --key Haus",
        "counts",
        "themes",
        "senses --word Haus",
        "unmatched",
    ],
)
def test_what_needs_a_thesaurus_names_the_installed_one_once(via, village, installed_mythes, command):
    name, *options = command.split()
    err = via(name, village, *options).err
    assert err.count(LACKING) == 1
    assert f"give --thesaurus {installed_mythes}\n" in err


def test_with_none_installed_it_says_where_to_get_one(via, village, write):
    err = via("run", write("script.txt", "key Haus\n"), village).err
    assert err.count(LACKING) == 1
    assert "extensions.libreoffice.org" in err


@pytest.mark.parametrize(
    "command",
    [
        "roots --sort keyness",
        "concordance --word Haus",
        "draft --theme Angst --model none",
        "passages --theme Angst --model none",
        "export --theme Angst --model none -o a.html",
        "export -o a.html",
    ],
)
def test_what_needs_none_says_nothing_of_it(via, village, installed_mythes, command, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    name, *options = command.split()
    run = via(name, village, *options)
    assert run.status == 0
    assert "thesaurus" not in run.err


@pytest.mark.filterwarnings("ignore")
def test_the_thesaurus_follows_a_change_of_language(village):
    study = analyse(village)
    with pytest.raises(ViaError, match=LACKING):
        study.tree("Gift")
    english = study.do("language en")
    assert english.thesaurus.name == "Roget 1911"
    assert english.do("language de").thesaurus.is_empty
    assert study.do("language en; undo").thesaurus.is_empty


def test_categories_can_be_made_with_no_thesaurus(via_json, village, write):
    script = write("script.txt", "new category eltern\nfile Vater eltern\nfile Mutter eltern\nkey Vater\n")
    assert words_in(via_json("run", script, village)[0]) == {"vater", "mutter"}


@pytest.mark.parametrize("padding", [0, 100_000], ids=["small", "cached"])
def test_skos_labels_are_read_in_the_language_of_the_text(via_json, village, write, padding):
    skos = write(
        "a.ttl",
        "@prefix skos: <http://www.w3.org/2004/02/skos/core#> .\n"
        f'<urn:a> a skos:Concept ; skos:prefLabel "poison"@en, "Gift"@de .\n#{" " * padding}\n',
    )
    for language, column in [("de", "Gift"), ("en", "poison"), ("fr", "poison"), ("de", "Gift")]:
        [row] = via_json("counts", village, "--thesaurus", skos, "--language", language)
        assert list(row)[-1] == column
