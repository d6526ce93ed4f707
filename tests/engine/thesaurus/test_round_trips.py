import csv
import io
from contextlib import suppress
from itertools import accumulate
from pathlib import Path
from unittest.mock import patch

import pytest
import rdflib
import yaml
from hypothesis import example, given, settings
from hypothesis import strategies as st
from lxml import etree
from openpyxl import load_workbook

from via_tui.engine.base.errors import ThesaurusError
from via_tui.engine.thesaurus import Head, Paragraph, Thesaurus, default_thesaurus, load_thesaurus
from via_tui.engine.thesaurus.formats import notes
from via_tui.engine.thesaurus.formats.reading import read_heads
from via_tui.engine.thesaurus.formats.writing import DICTIONARIES, WRITABLE, write_thesaurus

NEW = [*DICTIONARIES, ".tsv", ".xlsx"]
FLAT = (".dicx", ".lc3", ".lcd", ".roget", ".txt")
SIGNS = [*"%+@=-_#*?:,;'\"\\<>&[]{}()|!~ 1é.$", "no", "null", "__", " > ", "(1)", "]]>", "category", "word", "--"]
letters = st.characters(exclude_categories=["Cc", "Cs"], exclude_characters="\ufeff\ufffd\ufffe\uffff")
awkward = st.lists(st.sampled_from(SIGNS) | letters, min_size=1, max_size=4).map(lambda s: " ".join("".join(s).split()))
plain = st.from_regex(r"[a-cé]{1,3}([ '-][a-c]{1,2})?\*?", fullmatch=True)


def dictionaries(texts):
    paths = st.lists(texts, min_size=1, max_size=3).map(tuple)
    return st.dictionaries(paths, st.sets(texts, min_size=1, max_size=4), min_size=1, max_size=4)


def thesaurus_of(dictionary):
    heads = [Head(".".join(p), p[-1], [Paragraph("", [sorted(words)])], p[:-1]) for p, words in dictionary.items()]
    return Thesaurus("t", heads)


def read_back(data):
    return {(*head.above, head.title): set(head.words) for head in read_heads(data, "t")[0]}


@pytest.mark.slow
@pytest.mark.parametrize("suffix", WRITABLE)
@settings(max_examples=25)
@given(dictionaries(plain))
def test_ordinary_dictionaries_read_back(suffix, dictionary):
    data, warnings = write_thesaurus(thesaurus_of(dictionary), suffix)
    if suffix in FLAT and any(len(path) > 1 for path in dictionary):
        assert "nesting" in " ".join(warnings)
        back = read_heads(data, "t")[0]
        assert sorted(sorted(head.words) for head in back) == sorted(map(sorted, dictionary.values()))
    else:
        assert read_back(data) == dictionary


def written_with_losses(dictionary, suffix):
    """The file, and the warnings about it that concern VIA too, with every case named in full."""
    with patch.multiple(notes, _NAMED=1000, _LONGEST=1000):
        data, warnings = write_thesaurus(thesaurus_of(dictionary), suffix)
    about_others = (
        "quanteda",
        "Python's",
        "LIWC and",
        "LIWC's only",
        "Other tools",
        "WordStat takes #",
        "These get an",
    )
    return data, " ".join(one for one in warnings if not one.startswith(about_others))


@pytest.mark.parametrize("suffix", [*NEW, ".csv"])
@example({("a",): {"@x", "+x", "(x)", "x$", "x_y", "kept"}, ("b",): {"also kept"}})
@given(dictionaries(awkward.filter(bool)))
def test_anything_reads_back_or_is_warned_of(suffix, dictionary):
    dictionary = {path[-1:] if suffix in FLAT else path: words for path, words in dictionary.items()}
    if suffix in (".dic", ".dicx"):
        dictionary = {path: set(map(str.lower, words)) for path, words in dictionary.items()}
    data, losses = written_with_losses(dictionary, suffix)

    def is_named(text):
        return f"“{text}”" in losses

    if all(is_named(word) for words in dictionary.values() for word in words):
        return  # The file may be empty, and then it is refused.
    back = read_back(data)
    renamed = {path for path in dictionary if any(map(is_named, [*path, *accumulate(path, "{}.{}".format)]))}
    assert len(back.keys() - dictionary.keys()) <= len(renamed)
    for path, words in dictionary.items():
        safe = {word for word in words if not is_named(word)}
        if path in renamed:
            assert not safe or any(safe <= found for found in back.values())
        else:
            found = back.get(path, set())
            assert safe <= found
            assert len(found) <= len(words)


@pytest.mark.parametrize("suffix", [*NEW, ".csv"])
@given(
    st.lists(st.tuples(st.floats(0, 1), st.integers(0, 9), st.sampled_from([*SIGNS, "", "\n", "\t", "\0"])), max_size=5)
)
def test_a_damaged_file_gives_a_result_or_a_message(suffix, edits):
    data = write_thesaurus(thesaurus_of({("a",): {"x*"}, ("a", "b"): {"y z", "é"}, ("c",): {"w"}}), suffix).data
    for place, length, new in edits:
        at = int(place * len(data))
        data = data[:at] + new.encode() + data[at + length :]
    with suppress(ThesaurusError):
        assert all(head.id and all(head.words) for head in read_heads(data, "t")[0])


def test_markup_stays_text_for_other_parsers():
    title = '<b a="1">&amp; """ ]]> \\ : #'
    written = {end: write_thesaurus(thesaurus_of({(title + "\x01\ud800",): {"n"}}), end) for end in DICTIONARIES}
    assert all("Control characters" in one.warnings[0] for one in written.values())
    assert etree.fromstring(written[".lcd"].data)[0].get("name") == title
    assert yaml.safe_load(written[".yml"].data) == {title: ["n"]}
    for end, syntax in ((".ttl", "turtle"), (".rdf", "xml")):
        graph = rdflib.Graph().parse(data=written[end].data, format=syntax, publicID="http://example.org/t")
        assert list(map(str, graph.objects(None, rdflib.SKOS.prefLabel))) == [title]


def test_a_formula_stays_text():
    words = ["#N/A", "+1", "-ish", "=1+1", "@a"]
    thesaurus = thesaurus_of({("c",): set(words)})
    sheet = load_workbook(io.BytesIO(write_thesaurus(thesaurus, ".xlsx").data)).active
    assert [(cell.value, cell.data_type) for cell in sheet["D"][1:]] == [(word, "s") for word in words]
    rows = csv.DictReader(io.StringIO(write_thesaurus(thesaurus, ".tsv").data.decode()), delimiter="\t")
    assert [row["word"] for row in rows] == ["#N/A", "'+1", "'-ish", "'=1+1", "'@a"]


@pytest.mark.slow
@pytest.mark.parametrize("suffix", NEW)
def test_roget_converts(via, write, tmp_path, suffix):
    heads = default_thesaurus().heads[::100]
    source = write("part.json", write_thesaurus(Thesaurus("part", heads), ".json").data)
    run = via("thesaurus", "convert", "--thesaurus", source, "-o", tmp_path / f"copy{suffix}")
    assert "no paragraphs and groups" in run.err
    back = load_thesaurus([tmp_path / f"copy{suffix}"]).heads
    assert [(h.label, set(map(str.lower, h.words))) for h in back] == [
        (h.label, set(map(str.lower, h.words))) for h in heads
    ]


@pytest.mark.parametrize("suffix", [end for end in NEW if end != ".yaml"])
def test_exports_of_version_1_load(suffix):
    (head,) = load_thesaurus([Path(__file__).parents[2] / "data/version-1" / f"themes{suffix}"]).heads
    assert (head.title, head.words) == (
        "mind",
        ["mind", "program"] if suffix in DICTIONARIES else ["mind", "memory", "program"],
    )
