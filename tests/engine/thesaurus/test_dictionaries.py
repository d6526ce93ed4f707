"""Other tools' dictionaries, typed by hand as those tools write them."""

import io
import re
import subprocess
import sys

import pytest
from openpyxl import Workbook

from via_tui.engine.base.errors import ThesaurusError
from via_tui.engine.thesaurus import default_thesaurus, load_thesaurus, loading

SKOS = "@prefix : <http://www.w3.org/2004/02/skos/core#> .\n"
RDF = '<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns="http://www.w3.org/2004/02/skos/core#">'
NESTED = [
    ("mood", (), ["mood"]),
    ("mood.joy", ("mood",), ["joy", "good cheer"]),
    ("verb.joy", ("verb",), ["joy", "rejoic*"]),
]
FLAT = [("joy", (), ["glee", "good cheer", "café*"]), ("grief", (), ["woe"])]


@pytest.fixture
def load(write):
    return lambda content: load_thesaurus([write("mine.txt", content)])


def shape(thesaurus):
    return [(head.id, head.above, head.words) for head in thesaurus.heads]


def workbook(*sheets):
    book, out = Workbook(), io.BytesIO()
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
    book.save(out)
    return out.getvalue()


@pytest.mark.parametrize(
    "text",
    [
        "%\n01\tmood\n\t2 joy\nverb\n\t3\tjoy\n%\nmood\t1\n\njoy  02  3\ngood cheer 2\nrejoic*\t\t3\n",
        "mood\n\tjoy\n\t\tjoy (1)\n\t\tgood_cheer (1)\n\tmood (1)\nverb\n\tjoy\n\t\tjoy (1)\n\t\trejoic* (1)\n",
        "mood\n\tjoy\n\t\tjoy\n\t\tgood_cheer\n\tmood\nverb\n\tjoy\n\t\tjoy\n\t\trejoic*\n",
        "# Mine\nmood:\n  joy: [&j joy, good cheer]\n  __: mood\nverb:\n- joy:\n  - *j\n  - rejoic*\nnothing:\n",
        "Category;Subcategory;Word\nmood;joy;joy\nverb;joy;joy\nmood;;mood\nmood;joy;good cheer\nverb;joy;rejoic*\n",
        '<dictionary><cnode name="Mine"><cnode name="mood"><cnode name="joy"><pnode name="joy"/>'
        '<pnode name="good cheer"/></cnode><pnode name="mood"/></cnode><cnode name="verb"><cnode name="joy">'
        '<pnode name="joy"/><pnode name="rejoic*"/></cnode></cnode></cnode></dictionary>',
    ],
)
@pytest.mark.parametrize(("encoding", "end"), [("utf-8", "\n"), ("utf-8-sig", "\r\n"), ("utf-16", "\r")])
def test_nesting(load, text, encoding, end):
    thesaurus = load(text.replace("\n", end).encode(encoding))
    assert (shape(thesaurus), thesaurus.notes) == (NESTED, ())
    assert [head.title for head in thesaurus.heads] == ["mood", "joy", "joy"]


@pytest.mark.parametrize(
    "content",
    [
        "+joy#00AA00\n glee \n good_cheer\ncafé*\n\n+grief\n woe\n",
        "DicTerm,joy,grief\nglee,X,\nwoe,,x\ngood cheer,X\ncafé*,X,0\n",
        "Word\tjoy\tgrief\nglee\t1\t0\nwoe\t0\t1\ngood cheer\t1\t0\ncafé*\t1\t0\n",
        "joy,grief\nglee,woe\ngood cheer,\ncafé*\n",
        "```yaml\njoy: [glee, good cheer, café*]\ngrief: [woe]\n```\n",
        "\ufeffMy moods;;\n;;\n;joy;grief\n;glee;\n\n;good cheer;woe\n;café*;\n",
        "glee,joy\ngood cheer,joy\nwoe,grief\ncafé*,joy\n",
        workbook([["Moods"], [], [None, "joy", "grief"], [None, "glee", "woe"], [None, "good cheer"], [None, "café*"]]),
        workbook(
            [["Read me"]],
            [["WORD", "Category"], ["glee", "joy"], ["woe", "grief"], ["good cheer", "joy"], ["café*", "joy"]],
        ),
    ],
    ids=range(9),
)
def test_flat_dictionaries(load, content):
    assert shape(load(content)) == FLAT


@pytest.mark.parametrize(
    ("line", "word", "categories", "is_a_guess"),
    [
        ("oak 1\t2", "oak", "ab", True),
        ("oak  01 2\t\t3", "oak", "abc", True),
        ("oak\t1 2", "oak", "ab", False),
        ("oak 1,3", "oak", "ac", False),
        ("route 66\t2", "route 66", "b", False),
        ("route 66 1\t2", "route 66", "ab", True),
        ("route~1\t2", "route 1", "b", False),
        ("3\t2", "3", "b", False),
    ],
)
def test_liwcs_numbers_after_spaces_and_tabs(load, line, word, categories, is_a_guess):
    thesaurus = load(f"%\n1\ta\n2\tb\n3\tc\n%\n{line}\n")
    assert shape(thesaurus) == [(name, (), [word]) for name in categories]
    assert ["number before the tab" in note for note in thesaurus.notes] == [True] * is_a_guess


def test_a_liwc_name_that_begins_with_its_parents_is_kept(load):
    assert shape(load("%\n1\tmood\n\t2\tmood.joy\n%\nglee\t2\n")) == [("mood.joy", ("mood",), ["glee"])]


def test_lexicoder_is_not_taken_for_wordstat(load):
    assert shape(load("+a\n bank (1)\n")) == [("a", (), ["bank (1)"])]


def test_what_looks_like_a_value_stays_a_word(load):
    words = ["no", "yes", "null", "1.10", "007", "2001-01-01"]
    assert shape(load(f"on: [{', '.join(words)}]")) == [("on", (), words)]
    assert shape(load(workbook([["category", "word"], [1.0, True], [1, 1984]]))) == [("1", (), ["true", "1984"])]


def test_skos(load):
    turtle = SKOS + (
        '<s> a :ConceptScheme; :prefLabel "Scheme" . <j> :prefLabel "joie"@fr, "joy"@en-GB; :altLabel "glee"@en .'
        '<m> a :Concept; :prefLabel "mood"; :narrower <j> . <w> :prefLabel "woe"; :hiddenLabel "wo"; :broader <m> .'
        '<c> a :OrderedCollection; :prefLabel "Both"; :memberList (<w> <j>) .'
    )
    assert shape(load(turtle)) == [
        ("mood", (), ["mood"]),
        ("joy", ("mood",), ["joy", "glee"]),
        ("woe", ("mood",), ["woe", "wo"]),
        ("Both", (), ["woe", "wo", "joy", "glee"]),
    ]
    xml = (
        f'<?xml version="1.0" encoding="ISO-8859-1"?><!DOCTYPE r [<!ENTITY e "urn:e:">]>{RDF}<Concept rdf:about="&e;a">'
        "<prefLabel>café</prefLabel><narrower><Concept><prefLabel>bar</prefLabel></Concept></narrower></Concept></rdf:RDF>"
    )
    assert shape(load(xml.encode("latin-1"))) == [("café", (), ["café"]), ("bar", ("café",), ["bar"])]


@pytest.mark.parametrize(
    ("text", "words", "warning"),
    [
        ("%\n1\ta\n%\nkind\t<of>1/1\nlike\t(02 1)1/1\nx\t1\n", ["x"], "conditionals.*line 4 “kind”, line 5 “like”"),
        ("%\n1\ta\n%\n(i) like*\t1\n:)\t1\n", [":)"], "conditionals.*line 4"),
        ("%\n1\ta\n%\nx\t1\t7\n", ["x"], "not defined.*line 4 “x 7”"),
        ("A\n\tX (1)\n\t@R [X NEAR Y /A /S5] (1)\n", ["X"], "rules.*line 3"),
        ("A\n\tX (2)\n", ["X"], "weights.*line 2"),
        ("EXCLUSION LIST\n\tX (1)\n", ["X"], "exclusion list.*line 1"),
        ("DicTerm,a\nx,0.5\n", ["x"], "weights.*line 2"),
        (SKOS + '<a> :prefLabel "a"; :broader <b> . <b> :prefLabel "b"; :broader <a> .', ["b", "a"], "circle"),
        (SKOS + '<a> :prefLabel "a"@de, "b"@en .', ["b"], "language “en”.*“de”"),
        ("category,word\njoy,a\nJOY,b\n", ["a", "b"], "letter case.*line 3"),
        ("joy,grief\nglee,woe\n", ["glee", "woe"], "each column is read as a category"),
    ],
)
def test_what_cannot_be_honoured_is_named(load, text, words, warning):
    thesaurus = load(text)
    assert thesaurus.words == [word.lower() for word in words]
    assert re.search(rf"mine\.txt: .*{warning}", " ".join(thesaurus.notes))


def test_a_doubtful_encoding_is_announced_without_an_option_that_only_texts_have(load):
    (note,) = load("A\n\tŠ (1)\n\tŸ (1)\n".encode("cp1252")).notes
    assert "UTF-8" in note
    assert "--encoding" not in note


def test_warnings_survive_the_cache_and_merging(write, monkeypatch):
    monkeypatch.setattr(loading, "_BYTES_WORTH_CACHING", 0)
    files = [write(name, "%\n1\ta\n%\nx\t1\t7\n") for name in ("one.dic", "two.dic")]
    notes = load_thesaurus(files).notes
    monkeypatch.delattr("via_tui.engine.thesaurus.formats.reading.read_heads")
    assert load_thesaurus(files).notes == notes
    assert [note.partition(": ")[0] for note in notes] == list(map(str, files))


BOMB = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(12))


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("%\n1\ta\nx\t1\n", "line 1 need a line with %"),
        ("%\n1\ta\n1\tb\n%\nx\t1\n", "line 3 .* second category"),
        ("DicTerm,a\nx,perhaps\n", "line 2"),
        ("a:\n  - x\n  - *ing\n", "line 3.*quotation marks"),
        ("a: !!python/name:str [x]\n", "line 1 has the YAML tag"),
        (BOMB, "aliases"),
        ("a: &a\n  b: *a\n  c: [x]\n", "nested more than"),
        ("a: " + "[" * 50_000, "nested more than"),
        ("".join("\t" * n + "a\n" for n in range(300)) + "\t" * 300 + "x (1)\n", "nested more than"),
        (SKOS + '<a> :prefLabel "a" .\n<b> nope:x "b" .', "Turtle is damaged at line 3"),
        (f'{RDF}\n<Concept rdf:ID="1"/></rdf:RDF>', "RDF/XML is damaged at line 2"),
        ('<dictionary>\n<cnode name="a"></dictionary>', "line 2"),
        ("<dictionary>\n<cnode/>\n<cnode/></dictionary>", "line 2 .* no name"),
        (workbook([["category", "word"], ["a", "b"]])[:-40], "damaged"),
        (
            "It was late, and the rain fell\nupon the roofs of the town, as it had\nall day, without a pause\n",
            "no categ",
        ),
        ("Note: this is prose.\nIt goes on, and on.\n", "no categories"),
        ("year,sales,cost\n2001,5,3\n2002,6,4\n", "no categories"),
    ],
    ids=range(17),
)
def test_broken_files(load, content, cause):
    with pytest.raises(ThesaurusError, match=rf"mine\.txt.*{cause}"):
        load(content)


def test_an_entity_reads_no_file(load, write):
    other = write("other.txt", "private").as_uri()
    with pytest.raises(ThesaurusError, match="entit"):
        load(f'<!DOCTYPE r [<!ENTITY e SYSTEM "{other}">]>{RDF}<Concept><prefLabel>&e;</prefLabel></Concept></rdf:RDF>')


def test_real_dictionaries(corpus):
    loaded = {path.name: load_thesaurus([path]) for path in (corpus / "dictionaries").iterdir()}
    for name in (name for name in loaded if name.startswith("mary")):
        assert set(loaded[name].words) == {"mary", "had", "little", "lamb", "more"}
        assert len(loaded[name].heads) == 2
    for name, sign in (("laver-garry.cat", b"(1)"), ("laver-garry.ykd", b"<pnode")):
        lines = (corpus / "dictionaries" / name).read_bytes().lower().splitlines()
        assert len(loaded[name].words) == len({line.strip() for line in lines if sign in line})


def test_the_default_needs_no_heavy_library():
    default_thesaurus()
    code = "import sys; from via_tui.engine import thesaurus; thesaurus.default_thesaurus(); print(*sys.modules)"
    modules = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout.split()
    assert not {"lxml", "yaml", "rdflib", "openpyxl"} & set(modules)
