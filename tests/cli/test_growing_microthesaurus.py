"""A text that is run section by section, decks that repeat a word, and the kinds of match."""

import csv
from collections import Counter

import pytest
from hypothesis import HealthCheck, given, seed, settings
from hypothesis import strategies as st

from via_tui.engine import WordNode, analyse

WOOD = "CHAPTER 1\n\noak oak\n\nCHAPTER 2\n\noak oak elms ash\n\nCHAPTER 3\n\nfig fig ash yew\n\nCHAPTER 4\n\noak box\n"
TREES = "category,word\na,oak\na,elm\na,ash\na,box\nb,elm\nb,yew\nc,yew\nc,fig\n"


@pytest.fixture
def wood(write):
    return write("wood.txt", WOOD), "--thesaurus", write("trees.csv", TREES)


@pytest.fixture
def exported(via, tmp_path):
    def exported(*call):
        assert via("export", *call, "-o", tmp_path / "out.csv").status == 0
        rows = csv.DictReader((tmp_path / "out.csv").read_text("utf-8-sig").splitlines())
        return {(row["key"], row["word"]): (row["count"], row["mark"], row["first_section"]) for row in rows}

    return exported


def words(node):
    return {node["word"]: node} | {
        word: one
        for category in node["categories"]
        for child in category["words"]
        for word, one in words(child).items()
    }


def test_a_link_of_section_2_is_still_in_the_export_of_section_3(exported, wood, via_json, tmp_path):
    assert exported(*wood, "--min-root", 2, "--section", 3) == {
        ("fig", "fig"): ("2", ".", "3"),
        ("fig", "yew"): ("1", ".", "3"),
        ("oak", "oak"): ("0", "*", "1"),
        ("oak", "elm"): ("0", "*", "2"),
        ("oak", "ash"): ("1", "*", "2"),
    }
    again = via_json("counts", wood[0], "--thesaurus", tmp_path / "out.csv")
    assert [row["oak"] for row in again] == [2, 4, 1, 1]


def test_a_named_key_keeps_to_the_scope_until_it_is_exported(exported, wood, via_json):
    call = (*wood, "--key", "oak", "--section", 4)
    assert list(words(via_json("tree", *call)[0])) == ["oak", "box"]
    assert {word: row[0] for (_, word), row in exported(*call).items()} == {
        "oak": "1",
        "elm": "0",
        "ash": "0",
        "box": "1",
    }


def test_an_absent_key_still_shows_its_theme(via, via_json, wood):
    call = (*wood, "--key", "oak", "--section", 3)
    found = {word: (one["count"], one["earlier"]) for word, one in words(via_json("tree", *call)[0]).items()}
    assert found == {"oak": (0, True), "elm": (0, True), "ash": (1, False)}
    assert via_json("counts", *call)[0]["oak"] == via_json("counts", *wood, "--key", "oak")[2]["oak"] == 1
    assert via_json("counts", *wood, "--key", "fig", "--section", 1)[0]["fig"] == 0
    assert "(elm) 0  first in 2" in via("tree", *call).out


def test_a_word_that_only_an_earlier_word_leads_to_has_its_count_outside_the_total(exported, wood, via_json):
    call = (*wood, "--key", "ash", "--section", 3, "--depth", 2)
    assert exported(*call)["ash", "yew"][0] == "1"
    assert via_json("counts", *call)[0]["ash"] == 1


def test_a_former_key_s_tree_shows_a_word_of_the_section_as_present(via, via_json, write, tmp_path):
    story = "CHAPTER 1\n\nThe oak, the oak, the oak and an elm\n\nCHAPTER 2\n\nThe ash, the ash and the ash grew\n"
    rings = write("rings.csv", "category,word\na,oak\na,elm\nb,elm\nb,ash\n")
    call = write("story.txt", story), "--thesaurus", rings, "--section", 2, "--min-root", 3, "--depth", 4
    ash = next(words(tree) for tree in via_json("tree", *call) if tree["word"] == "oak")["ash"]
    assert (ash["count"], ash["in_text"], ash["forms"], ash["earlier"]) == (3, True, {"ash": 3}, True)
    assert "ash 3  first in 2  exact  linked in an earlier section" in via("tree", *call).out
    for suffix, shown in {".dot": 'ash 3"', ".html": "not in the total: ash 3.", ".csv": "ash,elm,3,ash 3"}.items():
        via("export", *call, "-o", (out := tmp_path / f"out{suffix}"))
        assert shown in out.read_text("utf-8")
        assert "(ash)" not in out.read_text("utf-8")
    rows = csv.DictReader(via("tree", *call, "--format", "csv").out.lower().splitlines())
    assert {row["key"]: row["earlier"] for row in rows if row["word"] == "ash"} == {"ash": "false", "oak": "true"}
    assert via_json("counts", call[0], "--thesaurus", out)[1]["oak"] == 3


@pytest.mark.parametrize("suffix", [".dic", ".yml", ".roget", ".json", ".txt", ".dot", ".html"])
def test_every_format_keeps_the_link(via, wood, tmp_path, suffix):
    via("export", *wood, "--key", "oak", "--section", 4, "-o", (out := tmp_path / f"out{suffix}"))
    assert "elm" in out.read_text("utf-8")


@pytest.mark.slow
@settings(max_examples=25, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(
    st.lists(
        st.lists(st.sampled_from(["oak", "elm", "elms", "ash", "yew", "fig"]), min_size=1), min_size=2, max_size=4
    ),
    st.sampled_from("ABC"),
    st.integers(1, 3),
    st.sampled_from(["root", "exact"]),
)
def test_the_microthesaurus_only_grows_and_counts_as_the_scope_alone(write, sections, mode, depth, match):
    study = analyse([f"{' '.join(one)} oak" for one in sections], thesauri=[write("trees.csv", TREES)])
    study, seen = study.do(f"match {match}; key oak; mode {mode}; depth {depth}"), set()
    for number in range(1, len(sections) + 1):
        here = study.do(f"section {number}")
        [grown], [own] = here.microthesaurus(), here.trees()
        assert seen <= grown.reached
        counted = (node.count for node in grown.walk() if isinstance(node, WordNode) and not node.earlier)
        assert sum(counted) == len(own.hits.starts)
        seen = grown.reached


@seed(3)
@settings(max_examples=60, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(
    st.lists(
        st.lists(st.sampled_from(["oak", "elm", "elms", "ash", "yew", "fig"]), min_size=1), min_size=2, max_size=3
    ),
    st.sampled_from("AAABCDE"),  # Only mode A stops at a word that the scope lacks.
    st.sampled_from(["head", "paragraph", "group"]),
    st.sampled_from(["first", "all"]),
)
def test_every_node_has_the_count_of_its_word_in_the_scope(write, sections, mode, grain, paths):
    chain = write("chain.roget", "#1. Tree.\nN. oak, elm; elm, ash.\nV. ash, yew.\n\n#2. Fruit.\nN. yew, fig; box.\n")
    sections[0] += ["oak", "oak"]
    study = analyse([" ".join(one) for one in sections], thesauri=[chain])
    study = study.do(f"key roots 2; mode {mode}; depth 4; grain {grain}; paths {paths}")
    for number, section in enumerate(sections, 1):
        here = study.do(f"section {number}")
        for tree in [*here.trees(), *here.microthesaurus()]:
            for node in (one for one in tree.walk() if isinstance(one, WordNode)):
                uses = [word for word in section if word.removesuffix("s") == node.word.removesuffix("s")]
                assert (node.count, node.in_text, node.forms) == (len(uses), bool(uses), Counter(uses))


def test_a_deck_prints_one_word_in_each_mode(via, via_json, write, example):
    cards = ["3; TYPE='4'; WORD='mind'; MODE='B'", "7; TYPE='4'; WORD='mind'", "9; TYPE='4'; WORD='minds'; MODE='B'"]
    deck = write("deck", "TEXTSECT = 1;\n" + "".join(f"ANALYSIS {card};\n" for card in cards) + "GO AHEAD\n")
    found = [(tree["analysis"], "program" in words(tree)) for tree in via_json("run", deck, *example)]
    assert found == [(3, True), (7, False)]
    headings = [line[:12] for line in via("run", deck, *example).out.splitlines() if line.startswith("#")]
    assert headings == ["# ANALYSIS 3", "# mode B, de", "# ANALYSIS 7", "# mode A, de"]
    rows = csv.DictReader(via("run", deck, *example, "--key", "program", "--format", "csv").out.splitlines())
    assert {(row["key"], row["analysis"]) for row in rows} == {("program", ""), ("mind", "3"), ("mind", "7")}


def test_the_three_kinds_of_match(via, via_json, write):
    call = write("t.txt", "oak elms ash ashes"), "--thesaurus", write("t.csv", TREES), "--key", "oak", "--mode", "C"
    found = {word: (one["match"], one["match_kind"]) for word, one in words(via_json("tree", *call)[0]).items()}
    assert found == {"oak": ("exact", "exact"), "elm": ("root", "root"), "ash": ("exact", "both"), "box": (None, None)}
    assert "ash 2  [ash 1, ashes 1]  exact+root" in via("tree", *call).out


@pytest.mark.parametrize(
    ("section", "counts"), [(3, {"oak": "0", "elm": "0", "fig": "2"}), (2, {"oak": "2", "elm": "1", "fig": "0"})]
)
def test_a_drafted_theme_keeps_its_words_in_every_section(via, exported, wood, tmp_path, section, counts):
    session = tmp_path / "s.via"
    via("draft", *wood, "--theme", "Wood=oak,elm,fig", "--model", "none", "--all-uses", "--save", session)
    found = exported(session, "--section", section)
    assert {word: found["Wood", word][0] for word in counts} == counts
    assert sum(int(row[0]) for row in found.values()) == analyse(session).table("counts").rows[section - 1][-1]
