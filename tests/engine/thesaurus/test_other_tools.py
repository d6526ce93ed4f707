"""What VIA writes, as quanteda and the liwc package read it. What is expected of quanteda was seen in its 4.4."""

import re

import liwc
import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

from via_tui.engine.thesaurus import Thesaurus, default_thesaurus
from via_tui.engine.thesaurus.formats.quanteda_tokens import as_tokens, tokens
from via_tui.engine.thesaurus.formats.reading import read_heads
from via_tui.engine.thesaurus.formats.writing import write_thesaurus


def heads_of(source):
    return read_heads(source.encode(), "t")[0]


def converted(source, suffix):
    data, warnings = write_thesaurus(Thesaurus("t", heads_of(source)), suffix)
    return data.decode(), " ".join(warnings)


@pytest.mark.parametrize(
    ("text", "cut"),
    [
        ("U.K. M&A 24/7 3,000.5 a,b", "U.K . M & A 24 / 7 3,000.5 a , b"),
        ("'twas o’er the lads' oar", "' twas o’er the lads ' oar"),
        ("oak—and b-52 a--b _elm_’s #ash @fir", "oak—and b-52 a - - b _elm_ ’ s #ash @fir"),
        ("हिन्दी 👍🏽 oak´s", "हिन्दी 👍🏽 oak ´ s"),
    ],
)
def test_quantedas_tokens(text, cut):
    assert tokens(text) == cut.split()


def test_a_wildcard_stays_in_its_word():
    assert [as_tokens(one) for one in ("well-*", "l'?", "m&a*")] == ["well-*", "l'?", "m & a*"]


def test_a_dic_has_one_name_for_each_category_and_reads_back():
    source = "North: {Other: [ice]}\nSouth: {Other: [sand]}\nArea 51 lore: [route 1]"
    text, said = converted(source, ".dic")
    assert text == (
        "%\n1\tNorth\n\t2\tNorth.Other\n3\tSouth\n\t4\tSouth.Other\n5\tArea 51~lore\n%\nice\t2\nsand\t4\nroute~1\t5\n"
    )
    assert heads_of(text) == heads_of(source)
    assert "For quanteda use .yml, and for LIWC .dicx: “route~1”" in said


def test_names_that_would_still_be_the_same_are_numbered():
    text, said = converted("a.b: [x]\na: {b: [y]}\nb: [z]", ".dic")
    assert "\n1\ta.b\n2\ta\n\t3\ta.b(2)\n4\tb\n" in text
    assert "read back otherwise" in said


@pytest.mark.slow
def test_the_whole_roget_loads_in_liwc_and_has_nothing_that_quanteda_would_cut(write):
    data, warnings = write_thesaurus(default_thesaurus(), ".dic")
    parse, names = liwc.load_token_parser(write("roget.dic", data))
    assert "977~Angel" in parse("seraph")
    assert set(parse("do")) <= set(names)
    assert len(set(names)) == len(names)
    assert not any(re.search(r"\d ", name) for name in names)
    assert not re.search(r" \d", data.decode().rpartition("\n%\n")[2])
    assert any("know no root groups" in warning for warning in warnings)


@given(st.lists(st.text("ab$", min_size=1, max_size=3), min_size=1, max_size=6, unique=True))
def test_liwc_finds_each_word_with_a_dollar_that_is_not_named_as_left_out(tmp_path_factory, words):
    text, said = converted(yaml.dump({"cash": ["x", *words]}), ".dic")
    (file := tmp_path_factory.getbasetemp() / "cash.dic").write_text(text)
    parse, _ = liwc.load_token_parser(file)
    for word in {*words, "a", "b", "$"}:
        assert list(parse(word)) == ["cash"] * (word in words and "$" not in word[1:])
    assert ("left out" in said) == any("$" in word[1:] for word in words)


def test_a_cat_has_a_phrase_for_wordstat_and_for_quanteda():
    assert converted("joy: [good cheer, glee]", ".cat") == (
        "joy\n\tgood_cheer (1)\n\tgood cheer (1)\n\tglee (1)\n",
        "",
    )


def test_yaml_repeats_an_entry_in_quantedas_tokens_which_via_passes_over():
    source = "firms: [M&A, 'R & D', plc]"
    text, said = converted(source, ".yml")
    assert (yaml.safe_load(text), said) == ({"firms": ["M&A", "M & A", "R & D", "plc"]}, "")
    assert heads_of(text) == heads_of(source)


@pytest.mark.parametrize(
    ("source", "suffix", "warning"),
    [
        ("a: [x]", ".yaml", 'Use .yml, or load it with format = "YAML"'),
        ("a: [x]", ".dicx", "do not read .dicx. For them, use .yml and .dic"),
        ("sky: {__: [air], rain: [drop]}", ".ykd", "drops the words.*use .yml: “sky”"),
        ("a: [x]\nb: {c: [y]}", ".ykd", "repeats the earlier categories"),
        ("""a: ['x "y"']""", ".cat", "cannot open a .cat.*use .yml"),
        (r"'a\b': [x]", ".lc3", "cannot open a .lc3.*use .yml"),
        ("kin (1): [son]", ".cat", "weight.*“kin \\(1\\)”"),
        ("kin: [child(ren)]", ".dic", "parentheses.*“child\\(ren\\)”"),
        ("a: [M&A]", ".lcd", "only if you use .yml: “M&A”"),
        ("a: {b: {c: {d: {e: {f: [x]}}}}}", ".yml", "levels = 1:6"),
        ("a: {b: {c: {d: {e: [x]}}}}", ".ykd", "levels = 1:6"),
        ("a: [o'er]", ".yml", "tell ' from ’.*“o'er”"),
        ("joy: [care*]\nwoe: [careless]", ".dic", "shortest stem.*“careless under care\\*”"),
    ],
)
def test_what_another_tool_will_lose_is_named(source, suffix, warning):
    assert re.search(warning, converted(source, suffix)[1])


@pytest.mark.parametrize("suffix", [".yml", ".dic", ".cat", ".lc3", ".ykd", ".lcd"])
def test_an_ordinary_dictionary_needs_no_warning(suffix):
    assert converted("joy: [care*, carefree, well-being, café]\nwoe: [grief]", suffix)[1] == ""
