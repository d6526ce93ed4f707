"""Wildcards, nesting and listed function words, in the search and the counts."""

from fnmatch import fnmatchcase

from hypothesis import given
from hypothesis import strategies as st

from via_tui.engine.analysis import Analysis
from via_tui.engine.decisions import Choices, Decisions, Key
from via_tui.engine.matching.wildcards import Speller
from via_tui.engine.queries.counts import counts
from via_tui.engine.text import text_from_string
from via_tui.engine.thesaurus import Head, Paragraph, Thesaurus

TEXT = "We saw an oak and oaks. The elm fell on our red rose. Rosemary and a fern grew by the red roses."
PLANTS = [
    ("plant", (), ["fern"]),
    ("tree", ("plant",), ["oak", "elm"]),
    ("flower", ("plant",), ["ros*", "red ro*", "tulip*"]),
    ("us", ("people",), ["we", "our", "our red"]),
]


def analysis(**decisions):
    heads = [Head(id_, id_, [Paragraph("", [words])], above) for id_, above, words in PLANTS]
    return Analysis(text_from_string(TEXT), Thesaurus("plants", heads), Decisions(**decisions))


def test_counts_have_wildcards_parents_and_listed_function_words():
    table = counts(analysis())
    expected = {"plant": 1, "tree": 3, "flower": 3, "us": 2, "plant (all)": 7, "people": 2}
    assert dict(zip(table.columns[3:], table.rows[0][3:], strict=True)) == expected


def test_a_wildcard_links_the_words_that_it_matches():
    [category] = analysis().tree("rosemary").root.categories
    assert {node.word: node.count for node in category.words} == {"rose": 2, "red rose": 2}


def test_a_parent_makes_keys_of_all_that_is_nested_in_it():
    keys = {start.word.name for start in analysis(keys=(Key("category", "plant"),)).keys}
    assert keys == {"fern", "oak", "elm", "rose", "rosemary", "red rose"}


def test_pruning_a_parent_that_has_no_words_prunes_its_children():
    keys = (Key("word", "our red"),)
    [whole], [pruned] = (
        analysis(keys=keys, common=Choices(pruned_categories=frozenset(ids))).trees() for ids in ([], ["people"])
    )
    assert (whole.constraints.pruned_entries.sum(), pruned.constraints.pruned_entries.sum()) == (0, 3)


@given(
    st.lists(st.text("xy", min_size=1, max_size=3), min_size=1, max_size=20),
    st.lists(st.text("xy*?", min_size=1, max_size=3), min_size=1, max_size=3),
)
def test_patterns_match_as_a_naive_scan_does(words, parts):
    rows = (words[at : at + len(parts)] for at in range(len(words) - len(parts) + 1))
    expected = {" ".join(row) for row in rows if all(map(fnmatchcase, row, parts))}
    assert Speller(text_from_string(" ".join(words) + ".")).spellings(" ".join(parts)) == sorted(expected)
