import csv
import re
from collections import Counter

import liwc
import pytest
import yaml
from openpyxl import load_workbook

from via_tui.engine.thesaurus import load_thesaurus
from via_tui.engine.thesaurus.formats.writing import DICTIONARIES

WORDS = "category,word\n1,angel\n1,saint\n1,good cheer\n2,war\n2,fight\n2,saint\n3,peace\n"


@pytest.fixture
def inputs(write):
    text = write("t.txt", "Angels fought. The angel's war was a saint's war, and the saints fight with good cheer.\n")
    return text, "--thesaurus", write("w.csv", WORDS), "--key", "angel", "--key", "war"


def liwc_counts(path, words):
    parse, _ = liwc.load_token_parser(path)
    return Counter(category for word in words for category in parse(word))


@pytest.mark.parametrize("suffix", DICTIONARIES)
def test_each_key_lists_the_forms_of_the_text(via, inputs, tmp_path, suffix):
    assert via("export", *inputs, "-o", tmp_path / f"m{suffix}").status == 0
    assert {head.id: set(head.words) for head in load_thesaurus([tmp_path / f"m{suffix}"]).heads} == {
        "angel": {"angels", "angel's", "saint's", "saints", "good cheer"},
        "war": {"war", "fought", "fight", "saint's", "saints"},
    }


def test_liwc_gets_the_same_counts_but_for_phrases(via, via_json, inputs, tmp_path):
    run = via("export", *inputs, "-o", tmp_path / "m.dic")
    (row,) = via_json("counts", *inputs)
    assert (row["angel"], row["war"]) == (5, 6)
    assert liwc_counts(tmp_path / "m.dic", re.findall("[a-z']+", inputs[0].read_text().lower())) == {
        "angel": 4,
        "war": 6,
    }
    assert "will differ: “angel: 4 for VIA's 5”." in run.err


def test_liwc_counts_a_book_as_the_export_says(via, via_json, corpus, tmp_path):
    book, keys = next((corpus / "texts").glob("*paradise*")), ("angel", "serpent", "war", "fruit")
    options = [part for key in keys for part in ("--key", key)]
    said = via("export", book, *options, "-o", tmp_path / "m.dic").err.replace(",", "")
    theirs = liwc_counts(tmp_path / "m.dic", [row["word"].lower() for row in via_json("index", book)])
    rows = via_json("counts", book, *options)
    for key in keys:
        ours = sum(row[key] for row in rows)
        assert ours == theirs[key] > 0 or f"{key}: {theirs[key]} for VIA's {ours}" in said


def test_a_key_with_nothing_in_the_text(via, inputs, tmp_path):
    absent = ("--key", "peace", "--mode", "E", "-o", tmp_path / "m.cat")
    assert "left out: “peace”" in via("export", *inputs, *absent).err
    assert via("export", *inputs[:3], *absent).status == 1


def test_the_tables_have_the_same_rows(via, inputs, tmp_path):
    for suffix in (".csv", ".tsv", ".xlsx"):
        via("export", *inputs, "-o", tmp_path / f"m{suffix}")
    rows = list(csv.reader((tmp_path / "m.csv").read_text().splitlines()))
    assert len(rows) == 7
    assert list(csv.reader((tmp_path / "m.tsv").read_text().splitlines(), delimiter="\t")) == rows
    cells = load_workbook(tmp_path / "m.xlsx").active.values
    assert [["" if cell is None else str(cell) for cell in row] for row in cells] == rows


@pytest.mark.slow
@pytest.mark.parametrize("suffix", DICTIONARIES)
def test_a_form_is_listed_as_the_text_spells_it_too(via, via_json, inputs, write, tmp_path, suffix):
    text, file = write("u.txt", "The Angel’s wing, an _angel_, and a ſaint of good\ncheer.\n"), tmp_path / f"m{suffix}"
    via("export", text, *inputs[1:5], "-o", file)
    (head,) = load_thesaurus([file]).heads
    assert set(head.words) == {"angel's", "angel’s", "angel", "saint", "ſaint", "good cheer"}
    assert via_json("counts", text, "--thesaurus", file, "--key", "angel")[0]["angel"] == 4


def test_liwc_finds_a_curly_apostrophe(via, inputs, write, tmp_path):
    run = via("export", write("u.txt", "An angel’s or a saint's.\n"), *inputs[1:5], "-o", tmp_path / "m.dic")
    assert liwc_counts(tmp_path / "m.dic", ["an", "angel’s", "or", "a", "saint's"]) == {"angel": 2}
    assert "quanteda" not in run.err
    assert "Other tools" not in run.err


@pytest.mark.parametrize(
    ("text", "figures"),
    [
        ("An _angel_ came—saints too, and an angel.\n", "1 for VIA's 3"),
        ("Chapter 1. The Angel\n\nAn angel came.\n\nChapter 2. The End\n\nIt went away.\n", "2 for VIA's 1"),
    ],
)
def test_quantedas_count_is_foretold_where_it_differs(via, inputs, write, tmp_path, text, figures):
    run = via("export", write("u.txt", text), *inputs[1:5], "-o", tmp_path / "m.yml")
    assert f"its counts will be about: “angel: {figures}”." in run.err


def test_quanteda_is_taken_to_get_only_the_scope(via, inputs, write, tmp_path):
    text = write("u.txt", "Chapter 1\n\nAn angel of good cheer.\n\nChapter 2\n\nThe angel went.\n")
    assert "be about" not in via("export", text, *inputs[1:5], "--section", "1", "-o", tmp_path / "m.yml").err


def test_a_phrase_keeps_its_comma_for_quanteda(via, write, tmp_path):
    words = write("w.csv", "category,word\n1,always\n1,year in year out\n")
    options = (write("u.txt", "Always, year in, year out.\n"), "--thesaurus", words, "--key", "always", "-o")
    assert "quanteda" not in via("export", *options, tmp_path / "m.yml").err
    assert "year in , year out" in yaml.safe_load((tmp_path / "m.yml").read_text())["always"]
    assert "only if you use .yml: “year in, year out”" in via("export", *options, tmp_path / "m.cat").err
