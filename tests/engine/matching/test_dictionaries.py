"""Wildcards, nesting and listed function words, in the search and the counts."""

import json
from fnmatch import fnmatchcase

import pytest
from hypothesis import given
from hypothesis import strategies as st

from via_tui.engine.analysis import Analysis
from via_tui.engine.decisions import Choices, Decisions, Key
from via_tui.engine.matching.entries import Speller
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


def counted(via_json, write, text, lists, *options, name="d.yml"):
    content = "".join(f"{category}: {json.dumps(words, ensure_ascii=False)}\n" for category, words in lists.items())
    [row] = via_json("counts", write("t.txt", text), "--thesaurus", write(name, content), *options)
    return [row[category] for category in lists]


MOODS = {"good": ["help", "charm*"], "bad": ["helpless*", "harm"]}
HELP = "Helpless, she helps. Help is charming and helpful, and harmless."


@pytest.mark.parametrize(
    ("options", "expected"), [([], [2, 1]), (["--match", "exact"], [2, 1]), (["--match", "root"], [5, 5])]
)
def test_another_tools_dictionary_is_matched_by_spelling_unless_roots_are_asked_for(via_json, write, options, expected):
    assert counted(via_json, write, HELP, MOODS, *options) == expected


@pytest.mark.slow
def test_it_is_matched_by_spelling_beside_roget_too(via_json, write):
    assert counted(via_json, write, HELP, MOODS, "--thesaurus", "roget") == [2, 1]


def test_a_tree_keeps_apart_what_the_dictionary_does(via_json, write):
    dictionary = write("d.dic", "%\n1\tgood\n2\tbad\n%\nhelp\t1\ncharm*\t1\nhelpless*\t2\n")
    [tree] = via_json("tree", write("t.txt", HELP), "--thesaurus", dictionary, "--key", "charming")
    assert [(one["category"], [word["forms"] for word in one["words"]]) for one in tree["categories"]] == [
        ("good", [{"help": 1}])
    ]


@pytest.mark.parametrize(
    ("entry", "text", "count"),
    [
        ("far-right party", "A far-right party and a far right party.", 1),
        ("duty-free*", "Duty-free, duty-frees.", 2),
        ("U.K.", "The U.K. and the u.k or UK.", 2),
        ("u.k", "The U.K. voted.", 1),
        ("U.S. economy", "The U.S. economy grew.", 1),
        ("M&A", "M&A and m&a.", 2),
        ("24/7", "Open 24/7, since 24/7/2001.", 1),
        ("route 66", "On Route 66, not route 660.", 1),
        ("c++", "We use C++ and C.", 1),
        (":-)", "Fine :-) fine:-)", 2),
        ("):", "Sad ): but (see below): no", 1),
        (":D", "Plan D :D", 1),
        ("🙂", "Fine🙂🙂", 2),
        ("#vote*", "#VoteNow and vote", 1),
        ("well, well", "Well, well. Very well. Well done.", 1),
        ("no way, sir", "No way, sir!", 1),
        ("us", "The US told us.", 2),
        ("IT", "It is IT.", 2),
        ("d'accord", "L'homme est d'accord, c'est l'heure.", 1),
        ("don’t", "I don't, I don’t.", 2),
    ],
)
def test_an_entry_with_punctuation_is_found(via_json, write, entry, text, count):
    assert counted(via_json, write, text, {"it": [entry]}) == [count]


def test_entries_that_can_never_match_are_named(via, write):
    dictionary = write("d.yml", 'a: ["!", "stop! thief", "9/*", "fine", "9/11", "mr. smith"]\n')
    said = via("counts", write("t.txt", "Fine."), "--thesaurus", dictionary).err
    assert "3 entries can never match: “!”, “stop! thief”, “9/*”." in said


def test_a_thesaurus_takes_an_encoding(via_json, write, tmp_path):
    text, dictionary = write("t.txt", "Un œuf."), write("d.cat", "FOOD\n\tœuf (1)\n".encode("iso-8859-15"))
    options = ["--thesaurus", dictionary, "--thesaurus-encoding", "iso-8859-15", "--save", tmp_path / "s.via"]
    assert via_json("counts", text, *options)[0]["FOOD"] == via_json("counts", tmp_path / "s.via")[0]["FOOD"] == 1


WORDS = st.sampled_from(["not", "care", "cares", "careless", "good"])


@given(
    st.lists(WORDS, min_size=1, max_size=12),
    st.lists(
        st.sets(st.lists(WORDS | st.just("care*"), min_size=1, max_size=2).map(" ".join), min_size=1),
        min_size=1,
        max_size=3,
    ),
    st.booleans(),
)
def test_a_dictionary_counts_as_a_naive_matcher_does(words, lists, longest_wins):
    def spans(entries):
        rows = [(at, at + n) for at in range(len(words)) for n in (2, 1) if at + n <= len(words)]
        patterns = [entry.split() for entry in entries]
        return [
            (start, stop)
            for start, stop in rows
            if any(len(one) == stop - start and all(map(fnmatchcase, words[start:stop], one)) for one in patterns)
        ]

    every = spans(set().union(*lists)) if longest_wins else []
    expected = []
    for entries in lists:
        kept = [
            one for one in spans(entries) if not any(a <= one[0] and one[1] <= b and one != (a, b) for a, b in every)
        ]
        expected.append(sum(all(stop <= span[0] for _, stop in kept[:at]) for at, span in enumerate(kept)))
    heads = [Head(str(at), "", [Paragraph("", [sorted(one)])], by_spelling=True) for at, one in enumerate(lists)]
    found = Analysis(text_from_string(" ".join(words)), Thesaurus("d", heads), Decisions(longest_match=longest_wins))
    assert list(counts(found).rows[0][3:]) == expected
    assert found.counts.category_totals(found.thesaurus.categories()).tolist() == expected
