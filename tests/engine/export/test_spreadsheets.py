"""A table with accents needs a byte-order mark in a file, and must have none on standard output."""

import codecs
import csv
from pathlib import Path

import pandas as pd
import pytest

from via_tui.engine.base.table import Table
from via_tui.engine.export.result_tables import tables_bytes
from via_tui.engine.thesaurus import load_thesaurus


@pytest.fixture
def inputs(write):
    words = write("w.csv", "category,word\nfête,fête\nfête,soirée\n")
    return write("t.txt", "A fête, then a soirée.\n"), "--thesaurus", words, "--key", "fête"


@pytest.mark.slow
@pytest.mark.parametrize(("suffix", "delimiter"), [(".csv", ","), (".tsv", "\t")])
@pytest.mark.parametrize("command", ["export", "counts", "uses", "convert"])
def test_a_file_with_accents_has_one_mark(via, inputs, tmp_path, command, suffix, delimiter):
    file = tmp_path / f"out{suffix}"
    call = ("thesaurus", "convert", *inputs[1:3]) if command == "convert" else (command, *inputs)
    assert via(*call, "-o", file).status == 0
    assert file.read_bytes().startswith(codecs.BOM_UTF8)
    header = next(csv.reader(file.read_text("utf-8-sig").splitlines(), delimiter=delimiter))
    assert header[0].isalpha()
    assert list(pd.read_csv(file, sep=delimiter).columns) == header


def test_via_reads_its_marked_file(via, inputs, tmp_path):
    via("export", *inputs, "-o", tmp_path / "out.csv")
    assert [(head.id, head.words) for head in load_thesaurus([tmp_path / "out.csv"]).heads] == [
        ("fête", ["fête", "soirée"])
    ]


def test_standard_output_has_none(via, inputs):
    assert via("counts", *inputs, "--format", "csv").out.startswith("section,title,words,fête\n")


@pytest.mark.parametrize(("word", "is_marked"), [("feast", False), ("fête", True), ("it’s", True)])
def test_only_what_is_not_ascii_is_marked(word, is_marked):
    tables = [Table("words", "Words", "", ("word",), [(word,)])]
    assert tables_bytes(Path("a.csv"), tables).startswith(codecs.BOM_UTF8) == is_marked
    assert tables_bytes(Path("a.json"), tables).startswith(b"{")
