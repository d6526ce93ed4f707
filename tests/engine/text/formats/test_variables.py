"""SPSS and Stata files."""

import csv
import struct

import pandas as pd
import pyreadstat
import pytest

from via_tui.engine.base.errors import TextError, WhichColumnError
from via_tui.engine.text import read_text
from via_tui.engine.text.document import ReadingOptions

SURVEY = {"id": [1, 2, 3], "area": [1, 2, None], "q1": ["Mend the pier", "", "More boats"]}
LABELS = {"column_labels": {"q1": "What should change?"}, "variable_value_labels": {"area": {1: "Quay", 2: "Hill"}}}


@pytest.fixture
def saved(tmp_path):
    def saved(name, columns=SURVEY, **options):
        write = pyreadstat.write_dta if name.endswith(".dta") else pyreadstat.write_sav
        write(pd.DataFrame(columns), str(tmp_path / name), **options)
        return tmp_path / name

    return saved


def read(file, **options):
    return read_text([file], options=ReadingOptions(**options))


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "options"),
    [("a.sav", {}), ("a.zsav", {"compress": True}), ("a.dta", {}), ("a.dta", {"version": 12})],
)
def test_labels_are_attributes_whatever_the_file_is_named(saved, name, options):
    file = saved(name, **LABELS, **options)
    text = read(file.rename(file.with_suffix(".txt")))
    assert text.attributes == {"id": ["1", "3"], "area": ["Quay", None]}
    assert [one.words for one in text.sections] == [3, 2] and "3 “q1: What should change?”" in text.notes[0]


@pytest.mark.slow
def test_a_variable_s_label_names_the_text(saved):
    file = saved("a.sav", SURVEY | {"q2": ["Fine", "Good view", "Cold"]}, **LABELS)
    assert len(read(file, text_column="what should change?")) == 5
    with pytest.raises(WhichColumnError, match="string variables are 3 “q1: What should change"):
        read(file)
    with pytest.raises(TextError, match="no text"):
        read(saved("b.sav", {"id": [1, 2]}))


def test_the_missing_values_of_spss(saved):
    columns = {"age": [30.5, 99, 997, 41], "sex": ["f", "x", "m", "m"], "text": ["Go", "Stay", "Wait", "skip"]}
    missing = {"age": [99, {"lo": 990, "hi": 999}], "sex": ["x"], "text": ["skip"]}
    text = read(saved("a.sav", columns, missing_ranges=missing, variable_value_labels={"age": {99: "Refused"}}))
    assert text.attributes == {"age": ["30.5", None, None], "sex": ["f", None, "m"]}


def test_the_missing_values_of_stata(saved):
    columns = {"age": [30, "a", "z"], "text": ["Go", "Stay", "Wait"]}
    assert read(saved("a.dta", columns, missing_user_values={"age": ["a", "z"]})).attributes["age"] == [
        "30",
        None,
        None,
    ]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "written"),
    [
        ("a.sav", {"ADATE10": (86_400, "1582-10-15"), "DATETIME20": (90_000, "1582-10-15 01:00:00")}),
        ("a.sav", {"MOYR8": (18 * 86_400, "1582-11"), "TIME8": (3725, "01:02:05"), "DATE11": (1e15, "1" + "0" * 15)}),
        ("a.dta", {"%tdDD/NN/CCYY": (366, "1961-01-01"), "%tc": (60_000, "1960-01-01 00:01:00")}),
        ("a.dta", {"%tm": (-1, "1959-12"), "%tq": (5, "1961-04"), "%ty": (1999, "1999")}),
    ],
)
def test_dates(saved, name, written):
    formats = {f"v{at}": one for at, one in enumerate(written)}
    columns = {variable: [float(written[one][0])] for variable, one in formats.items()}
    text = read(saved(name, columns | {"text": ["Go"]}, variable_format=formats))
    assert text.attributes == {variable: [written[one][1]] for variable, one in formats.items()}


@pytest.mark.slow
@pytest.mark.parametrize("name", ["a.sav", "a.dta"])
def test_a_long_string(saved, name):
    text = read(saved(name, {"text": ["café crème " * 900, "Go"]}))
    assert (text.forms, len(text)) == (["café", "crème", "go"], 1801)


@pytest.mark.slow
@pytest.mark.parametrize(("name", "options"), [("a.sav", {}), ("a.dta", {"version": 12})])
@pytest.mark.parametrize(
    ("answer", "encoding", "told"),
    [("très bon café", "cp1252", None), ("très bon café", "utf-8", None), ("очень хорошо", "cp1251", "cp1251")],
)
def test_old_encodings(saved, name, options, answer, encoding, told):
    data = answer.encode(encoding)
    file = saved(name, {"text": ["x" * len(data), "y" * 30]}, **options)
    file.write_bytes(file.read_bytes().replace(b"x" * len(data), data))
    assert read(file, encoding=told).forms[:-1] == answer.split()


@pytest.mark.slow
@pytest.mark.parametrize("name", ["a.sav", "a.dta"])
def test_a_damaged_file(saved, name):
    file = saved(name)
    file.write_bytes(file.read_bytes()[:300])
    with pytest.raises(TextError, match=f"{name}: this .* file is damaged"):
        read(file)


def test_a_header_that_claims_billions_of_cases(saved):
    data = (file := saved("a.sav")).read_bytes()
    file.write_bytes(data[:80] + struct.pack("<i", 2_000_000_000) + data[84:])
    with pytest.raises(TextError, match=r"a\.sav: it has more than 2,000,000 rows"):
        read(file)


def test_a_header_that_claims_too_many_cells(saved):
    data = (file := saved("a.dta", {f"v{at}": ["Go"] for at in range(60)})).read_bytes()
    file.write_bytes(data.replace(b"<N>" + struct.pack("<q", 1), b"<N>" + struct.pack("<q", 1_000_000)))
    with pytest.raises(TextError, match=r"a\.dta: it has more than 50,000,000 cells"):
        read(file)


def test_as_a_table_of_attributes(saved, write):
    table = saved("about.sav", {"file": ["a", "b.txt"], "area": [2, 1]}, variable_value_labels={"area": {2: "Hill"}})
    text = read_text([write("a.txt", "Go."), write("b.txt", "Stay.")], tables=[table])
    assert text.attributes == {"area": ["Hill", "1"]}


def test_coded_rows_join_back(saved, via, write, tmp_path):
    call = "--theme", "Boats=boats", "--model", "none", "--coding", "words", "--count", "documents"
    assert via("export", saved("a.sav", **LABELS), *call, "-o", tmp_path / "out.csv").status == 0
    assert list(csv.reader((tmp_path / "out.csv").read_text().splitlines())) == [
        ["id", "area", "q1", "Boats"],
        ["1", "Quay", "Mend the pier", "0"],
        ["2", "Hill", "", ""],
        ["3", "", "More boats", "1"],
    ]
