"""LibreOffice's thesauri. The small files imitate what the real ones do."""

import io
import os
import zipfile
from itertools import combinations
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from via_tui.engine.base.errors import ThesaurusError
from via_tui.engine.language import language_of
from via_tui.engine.session.open import analyse
from via_tui.engine.thesaurus import load_thesaurus
from via_tui.engine.thesaurus.formats.reading import read_heads
from via_tui.engine.thesaurus.formats.writing import write_thesaurus
from via_tui.engine.thesaurus.installed import installed_thesaurus

SPANISH = "ISO8859-1\nmiedo|2\n-|temor|pánico\n(m.)|recelo\ntemor|1\n-|miedo|pánico\n"
SPANISH_SENSES = {"miedo.1": ["miedo", "temor", "pánico"], "miedo.2": ["miedo", "recelo"]}


def senses(content):
    heads, _ = read_heads(content.encode() if isinstance(content, str) else content, "x.dat")
    return {head.id: head.words for head in heads}


def zipped(members):
    with zipfile.ZipFile(data := io.BytesIO(), "w") as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return data.getvalue()


def test_a_set_that_is_repeated_under_its_members_is_one_head(mythes):
    thesaurus = load_thesaurus([mythes])
    assert [(head.label, head.words) for head in thesaurus.heads] == [
        ("angst.1 Furcht, Sorge", ["Angst", "Furcht", "Sorge", "Bammel"]),
        ("familie.1 Haus, Sippe", ["Familie", "Haus", "Sippe"]),
        ("haus.1 Hütte, Heim", ["Haus", "Hütte", "Heim"]),
        ("sorge.1 Hut, Fürsorge", ["Sorge", "Fürsorge", "Hut"]),
    ]
    assert thesaurus.categories("group").ids == ["angst.1", "familie.1", "haus.1", "sorge.1"]
    assert not thesaurus.notes


@pytest.mark.parametrize(
    ("entry", "words"),
    [
        ("(sich) aufblasen (ugs.) (fig.)", ["aufblasen"]),
        ("Rücklage(n)", ["Rücklage"]),
        ("(jemandem (etwas)) zur Last legen", ["zur Last legen"]),
        ("forza!", ["forza"]),
        ("sex_appeal", ["sex appeal"]),
        ("diligent (similar term)", ["diligent"]),
        ("Haus...", []),
        ("im Jahr (...)", []),
        ("(Jahreszahl)", []),
        ("Bude (ugs.) (Oberbegriff)", []),
        ("city (generic term)", []),
        ("kaliber (pojęcie podrzędne)", []),
        ("bad (antonym)", []),
        ("gastador (Antï¿½nimo)", []),
        ("fred (antònim)", []),
    ],
)
def test_remarks(entry, words):
    assert senses(f"UTF-8\nwort|1\n-|Wort|Begriff|{entry}\n") == {"wort.1": ["Wort", "Begriff", *words]}


def test_opposites_share_no_head_even_where_the_file_also_calls_them_similar():
    content = "\ufeffUTF-8\nрослый|3\n(синоним)|высокий\n(антоним)|карлик|низкий\n(сходный термин)|карлик|большой\n"
    assert senses(content) == {"рослый.1": ["рослый", "высокий"], "рослый.2": ["рослый", "большой"]}


def test_a_gloss_is_not_taken_for_a_remark():
    assert senses("UTF-8\navverso|1\n(agg. Contrario)|ostile\n") == {"avverso.1": ["avverso", "ostile"]}


@pytest.mark.parametrize(
    "content",
    [
        SPANISH.encode("latin-1"),
        SPANISH.encode(),
        SPANISH.encode("utf-8-sig"),
        SPANISH.encode("utf-16"),
        SPANISH.replace("\n", " \r\n\r\n").encode("latin-1"),
        SPANISH.replace("miedo|2", "miedo|1").encode(),
        SPANISH.replace("miedo|2", "miedo|7").encode(),
        SPANISH.replace("-|", "   (-) |").replace("recelo", "|recelo|").encode(),
        zipped({"description.xml": "<a/>", "es.dat": "other", "dict/th_es_v2.dat": SPANISH.encode("latin-1")}),
    ],
)
def test_however_it_is_saved(content):
    assert senses(content) == SPANISH_SENSES


@pytest.mark.parametrize(("stated", "encoding"), [("microsoft-cp1251", "cp1251"), ("KOI8-R", "koi8-r")])
def test_the_first_line_decides_the_encoding(stated, encoding):
    assert senses(f"{stated}\nад|1\n-|яд\n".encode(encoding)) == {"ад.1": ["ад", "яд"]}


def test_numbers_are_neither_counts_nor_an_index():
    content = "UTF-8\n1 maja|1\n-|święto\ntuzin|2\n(noun)|12\n(noun)|dwanaście\n"
    assert list(senses(content).values()) == [["1 maja", "święto"], ["tuzin", "dwanaście"]]


def test_a_file_that_is_cut_short_gets_a_note():
    _, notes = read_heads(SPANISH.removesuffix("-|miedo|pánico\n").encode(), "x.dat")
    assert notes == ["x.dat: it seems to be cut short, since its last word lacks senses: “temor”."]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"UTF-8\n2\nmiedo|6\ntemor|40\n", "only the index of a thesaurus. Name the .dat"),
        (zipped({"description.xml": "<a/>", "es.dic": "1\nmiedo"}), "extension of LibreOffice has no thesaurus"),
        (b"UTF-8\nmiedo|0\n", "no categories with words"),
    ],
)
def test_what_is_no_thesaurus(content, cause):
    with pytest.raises(ThesaurusError, match=f"x.dat: .*{cause}"):
        senses(content)


def test_of_several_in_an_extension_the_usual_one_is_read():
    data = zipped({"th_es_AR_v2.dat": "UTF-8\npibe|1\n-|chico\n", "th_es_ES_v2.dat": SPANISH})
    assert senses(data) == SPANISH_SENSES
    assert "th_es_ES_v2.dat was read, and not th_es_AR_v2.dat" in read_heads(data, "x.oxt")[1][0]


def one_list_a_word(sets):
    lists = {word: dict.fromkeys(one for own in sets if word in own for one in own) for own in sets for word in own}
    return "UTF-8\n" + "".join(
        f"{word}|1\n(Nom)|{'|'.join(one for one in others if one != word)}\n" for word, others in lists.items()
    )


def test_senses_that_share_one_list_are_separated():
    sets = [["amour", "tendresse", "affection"], ["archer", "amour", "cupidon"], ["archer", "soldat"]]
    assert sorted(map(sorted, senses(one_list_a_word(sets)).values())) == sorted(map(sorted, sets))


@given(st.lists(st.lists(st.sampled_from("abcdefghij"), min_size=2, max_size=5, unique=True), min_size=1, max_size=8))
def test_separating_senses_neither_adds_nor_loses_a_pair(sets):
    def pairs(all_):
        return {frozenset(pair) for words in all_ for pair in combinations(words, 2)}

    assert pairs(senses(one_list_a_word(sets)).values()) == pairs(sets)


def test_lists_that_are_not_mutual_stay_whole():
    assert senses("UTF-8\npaura|1\n(s.f.)|panico|spavento\n") == {"paura.1": ["paura", "panico", "spavento"]}


def test_its_entries_are_no_signs_or_wildcards(write):
    text = write("a.txt", "Am 9/11a war er da, und die Sterne und der Stern. :)")
    thesaurus = write("a.dat", "UTF-8\nda|1\n-|da|er|Stern*|9/11a|x:)\n")
    analysis = analyse(text, thesauri=[thesaurus])
    assert not analysis.text.signs
    assert analysis.thesaurus.spellings[:3] == ["da", "er", "Stern*"]


@pytest.mark.parametrize("suffix", [".json", ".roget", ".csv"])
def test_it_converts(mythes, suffix):
    thesaurus = load_thesaurus([mythes])
    heads, _ = read_heads(write_thesaurus(thesaurus, suffix)[0], f"x{suffix}")
    assert [(one.id, one.title, one.words) for one in heads] == [
        (one.id, one.title, one.words) for one in thesaurus.heads
    ]


@pytest.mark.parametrize(
    ("code", "name"),
    [("de", "th_de_DE_v2.dat"), ("fr+de", "thes_fr.dat"), ("pt", "th_pt_BR.dat"), ("it", None), ("und", None)],
)
def test_the_installed_file_is_found_by_its_name(write, tmp_path, monkeypatch, code, name):
    for one in ("th_de_CH_v2.dat", "th_de_DE_v2.dat", "th_fr_BE_v2.dat", "th_it_IT_v2.idx", "th_ita.dat"):
        write(f"a/{one}", "")
    for one in ("thes_fr.dat", "th_pt_BR.dat"):
        write(f"b/{one}", "")
    monkeypatch.setenv("VIA_THESAURUS_DIRS", os.pathsep.join(str(tmp_path / one) for one in ("gone", "a", "b")))
    found = installed_thesaurus(language_of(code))
    assert (found and found.name) == name


@pytest.mark.parametrize(
    "folder",
    [
        ".config/libreoffice/4/user/uno_packages/cache/uno_packages/lu1.tmp_/dict-is.oxt",
        "Library/Application Support/LibreOffice/4/user/uno_packages/cache/uno_packages/lu1.tmp_/is.oxt/dictionaries",
        "Programs/LibreOffice/share/extensions/dict-is",
    ],
)
def test_the_usual_places(write, tmp_path, monkeypatch, folder):
    monkeypatch.delenv("VIA_THESAURUS_DIRS")
    monkeypatch.setattr("via_tui.engine.thesaurus.installed._SYSTEM_FOLDERS", ())
    for variable, value in {"HOME": tmp_path, "USERPROFILE": tmp_path, "PROGRAMFILES": tmp_path / "Programs"}.items():
        monkeypatch.setenv(variable, str(value))
    path = write(f"{folder}/th_fi.dat", "")  # No system has a Finnish one.
    assert installed_thesaurus(language_of("fi")) == path


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "sentence", "key", "related"),
    [
        ("th_de_DE_v2.dat", "Aus Angst und Furcht wurde ein Gefühl der Freude.", "Angst", {"furcht"}),
        ("thes_fr.dat", "La tendresse et l'affection du tireur.", "amour", {"tendresse", "affection"}),
    ],
)
def test_the_real_files(write, via_json, name, sentence, key, related):
    if not (path := Path("/usr/share/mythes", name)).is_file():
        pytest.skip(f"{name} is not installed")
    thesaurus = load_thesaurus([path])
    assert 15_000 < len(thesaurus.heads) < 50_000
    assert not thesaurus.notes
    assert not [word for word in thesaurus.words if "(" in word or "..." in word]
    options = "--language", name.split("_")[1][:2], "--thesaurus", path, "--key", key, "--mode", "D"
    [tree] = via_json("tree", write("a.txt", sentence), *options)
    assert {word["word"] for category in tree["categories"] for word in category["words"]} == related
