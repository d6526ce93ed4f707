from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st

from via_tui.engine.base.errors import ViaError
from via_tui.engine.roots.methods import METHODS, make_method
from via_tui.engine.roots.rule_file import RuleFile
from via_tui.engine.thesaurus import Head, Paragraph, Thesaurus

BASES = ["hop", "hope", "hat", "hate", "act", "easy", "angel", "archangel"]
THESAURUS = Thesaurus("tiny", [Head("1", "All", [Paragraph("", [BASES])])])
CLASSIC = ["pairs", "stems", "neighbours"]
ENDINGS = ["", "", "s", "ed", "ped", "ing", "ly", "less", "ion", "-er"]
WORDS = st.lists(st.tuples(*map(st.sampled_from, (BASES, ENDINGS, ["", "s", "'s"]))).map("".join), unique=True)


def test_none_joins_nothing():
    words = ["angel", "angels", "angel's", "arch-angel", "archangel"]
    method = make_method("none", words, THESAURUS)
    assert [method.root(word) for word in words] == [method.lemma(word) for word in words] == words


def test_none_takes_no_table():
    with pytest.raises(ViaError, match=r"^mine\.txt: .*no table"):
        make_method("none", [], THESAURUS, RuleFile("mine.txt", "ed"))


def test_unknown_method():
    with pytest.raises(ViaError, match="Did you mean neighbours"):
        make_method("neighbors", [], THESAURUS)


@pytest.mark.parametrize("name", CLASSIC)
def test_empty_table(name):
    with pytest.raises(ViaError, match=r"^mine\.txt: the table has no suffixes"):
        make_method(name, [], THESAURUS, RuleFile("mine.txt", "# Nothing yet\n"))


@pytest.mark.parametrize("name", ["best", *CLASSIC])
def test_hyphens_are_read_solid(name):
    words = ["arch-angel", "archangel", "arch-angels", "arch-angel's"]
    method = make_method(name, words, THESAURUS)
    assert len({method.root(word) for word in words}) == 1


@pytest.mark.parametrize("name", ["best", *CLASSIC])
@pytest.mark.parametrize(("form", "outside"), [("hating", "hate"), ("hate", "hating"), ("angels", "angel")])
def test_an_outside_word_finds_the_group(name, form, outside):
    method = make_method(name, [form, "zebra"], THESAURUS)
    assert method.root(outside) == method.root(form) != method.root("zebra")


@pytest.mark.parametrize("name", CLASSIC)
@given(forms=WORDS, outside=WORDS)
def test_labels_do_not_depend_on_order_or_outside_words(name, forms, outside):
    words = forms + outside
    method, other = (make_method(name, order, THESAURUS) for order in (forms, forms[::-1]))
    assert [method.root(word) for word in words] == [other.root(word) for word in words[::-1]][::-1]
    for word in words:
        assert method.root(method.lemma(word)) == method.root(word)
        assert method.explain(word).startswith(f"“{word}” ")


@pytest.mark.parametrize("name", METHODS)
def test_odd_words(name):
    words = ["s" * 10_000, "hope" + "less" * 2_500, "a-" * 5_000 + "a", "a", "'s", "-", "ангелы", "天使"]
    for forms in (words, []):
        method = make_method(name, forms, THESAURUS)
        assert all(method.root(word) and method.lemma(word) and method.explain(word) for word in words)


@pytest.mark.parametrize("name", ["pairs", "neighbours"])
def test_many_forms_with_one_beginning(name):
    bases = ["con" + "".join(letters) + "k" for letters in product("bcfgjkpqvw", repeat=4)]
    method = make_method(name, bases + [base + "ing" for base in bases], THESAURUS)
    assert [method.root(base + "ing") for base in bases] == bases
