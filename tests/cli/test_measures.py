import csv
import io

import pytest


def test_info_on_the_worked_example(via, via_json, example):
    found = via_json("thesaurus", "info", *example[1:], "--word", "Minds")
    assert [found[name] for name in ("heads", "categories", "entries", "words")] == [5, 5, 12, 5]
    assert [(row["words"], row["categories"]) for row in found["reach"][:2]] == [(3, 2), (5, 5)]
    assert "1 connected component " in via("thesaurus", "info", *example[1:]).out
    totals = via("thesaurus", "info", *example[1:], "--table", "totals", "--format", "csv")
    assert totals.out == "heads,categories,entries,words\n5,5,12,5\n"


@pytest.mark.slow
def test_relate_two_words(via, via_json, example):
    found = via_json("thesaurus", "relate", "mind", "program", *example[1:])
    assert (found["level"], found["chain"]) == (None, ["mind", "501.2", "process", "706.0", "program"])
    assert "share is the head: 501.1" in via("thesaurus", "relate", "mind", "memory", *example[1:]).out
    unknown = via("thesaurus", "relate", "mind", "progam", *example[1:])
    assert (unknown.status, "Did you mean program" in unknown.err) == (1, True)


def test_relate_pairs(via_json, example, write):
    pairs = write("pairs.tsv", "Mind\tminds\t10\nmind\tzebra\n")
    assert via_json("thesaurus", "relate", "--pairs", pairs, *example[1:]) == [
        {"a": "Mind", "b": "minds", "score": 1, "scored_by": "thesaurus"},
        {"a": "mind", "b": "zebra", "score": None, "scored_by": None},
    ]


@pytest.mark.parametrize(
    "call", ["relate", "relate one", "relate a b c", "relate a b --pairs p.tsv", "info --table nothing"]
)
def test_wrong_calls(via, example, call):
    assert via("thesaurus", *call.split(), *example[1:]).status == 2


@pytest.mark.parametrize("name", ["themes.csv", "themes.roget"])
def test_a_session_compares_as_its_export_does(via, via_json, example, tmp_path, name):
    session, exported = tmp_path / "mind.via", tmp_path / name
    assert via("export", *example, "--key", "mind", "--mode", "E", "-o", exported, "--save", session).status == 0
    assert [row["words"] for row in via_json("thesaurus", "compare", session, exported)["summary"]] == [3, 0, 0]
    found = via_json("thesaurus", "compare", session, example[2], "--text", example[0])
    assert found["only_b"] == [{"word": "computer"}, {"word": "program"}]
    assert [row["share"] for row in found["coverage"][:2]] == [0.5, 1]


def test_a_session_without_trees_is_bad_input(via, example, tmp_path):
    via("roots", *example, "--save", tmp_path / "bare.via")
    run = via("thesaurus", "compare", tmp_path / "bare.via", example[2])
    assert (run.status, "bare.via: this session has no trees" in run.err) == (1, True)


def test_only_the_table_format_cuts_long_tables_and_says_so(via, example, write):
    long = write("long.csv", "category,word\n" + "".join(f"c,=w{'x' * size}\n" for size in range(25)))
    call = "thesaurus", "compare", long, example[2]
    assert "and 5 more, which --table only_a prints" in via(*call).out
    assert len(via(*call, "--table", "only_a").out.splitlines()) == 26
    rows = csv.DictReader(io.StringIO(via(*call, "--format", "csv").out))
    assert [row["word"][:3] for row in rows if row["table"] == "only_a"] == ["'=w"] * 25
