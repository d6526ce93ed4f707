"""The two Gutenberg editions, whole. Expected values are read off the files."""

import re

import pytest

from via_tui.engine.base.errors import ThesaurusError
from via_tui.engine.thesaurus import default_thesaurus, load_thesaurus
from via_tui.engine.thesaurus.formats.writing import write_thesaurus


@pytest.fixture(scope="module", params=["10681", "22"])
def roget(request):
    if request.param == "10681":
        return default_thesaurus()
    return load_thesaurus([request.getfixturevalue("corpus") / "thesauri/roget-gutenberg-22.txt"])


@pytest.fixture(scope="module")
def heads(roget):
    return {head.id: head for head in roget.heads}


def test_every_head_is_there(roget):
    ids = [head.id for head in roget.heads]
    assert [id_ for id_ in ids if id_.isdigit()] == [str(number) for number in range(1, 1001)]
    assert {"16a", "252a", "388a", "737b", "914a", "983a"} < set(ids)
    assert all(re.fullmatch(r"\d+[ab]?", id_) for id_ in ids)


def test_angel(roget, heads):
    assert [id_ for id_, _ in roget.lookup("angel")] == ["599", "711", "897", "948", "977"]
    angel = heads["977"]
    assert (angel.title, angel.gloss) == ("Angel", "Beneficent spirits")
    assert angel.above[1:] == ("Religious affections", "Superhuman beings and regions")
    assert [paragraph.part for paragraph in angel.paragraphs] == ["N", "N", "N", "Adj"]
    assert angel.paragraphs[0].groups[:2] == [["angel", "archangel"], ["guardian angel"]]


def test_titles_stand_apart_from_glosses(heads):
    titles = {"47": "Incoherence", "100": "Plurality", "252a": "Sponge", "288": "Attraction", "98": "Five"}
    titles |= {"468": "Counter Evidence", "477": "Intuition. Sophistry", "830": "Painfulness"}
    assert {id_: heads[id_].title for id_ in titles} == titles
    assert (heads["100"].gloss, heads["100"].opposites) == ("More than one", ("87",))
    assert heads["161"].opposites == ("162", "158")


def test_headings_are_above_heads_and_not_in_them(heads):
    assert heads["1"].above == ("Words expressing abstract relations", "Existence", "Being, in the abstract")
    assert heads["978"].words[-1] == "hellborn"
    assert heads["979"].above[-1] == "Mythological and other fabulous deities and powers"
    assert heads["1000"].words[-1].endswith("such a temple")


def test_no_markup_is_left_in_a_word(roget, heads):
    markup = re.compile(r'[\[\]{}()<>^|*!?"_=@;,\x00-\x1f]|&c|\betc\b|^(adj|adv|phr)$| -\w|\w- ')
    assert [word for word in roget.words if markup.search(word)] == []
    assert {"désorienté", "knight-errant", "st. elmo's fire"} <= set(roget.words)
    assert ("truth", "494") in heads["1"].references


@pytest.mark.parametrize("suffix", [".roget", ".csv", ".json"])
@pytest.mark.slow
def test_the_whole_of_roget_reads_back(write, suffix):
    roget = default_thesaurus()
    copy = load_thesaurus([write("copy", write_thesaurus(roget, suffix).data)])
    assert [(head.label, head.words) for head in copy.heads] == [(h.label, h.words) for h in roget.heads]


@pytest.mark.parametrize("text", ["paradise", "federalist", "moby"])
def test_a_book_is_not_a_thesaurus(corpus, text):
    with pytest.raises(ThesaurusError, match="no categories"):
        load_thesaurus([next((corpus / "texts").glob(f"*{text}*"))])
