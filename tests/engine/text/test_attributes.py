"""Tables and folders as documents with attributes, and choosing documents by them."""

import json
from datetime import datetime

import pytest
from openpyxl import Workbook

RECORDS = [{"party": "Green", "year": 1999, "text": "Rivers need rest."}, {"party": None, "year": 2001, "text": "Tax"}]
EXPECTED = [(3, {"party": "Green", "year": "1999"}), (1, {"year": "2001"})]
SURVEY = "group,day,good,bad\nstaff,2024-01-05,Kind trainers,Cold room\nSTAFF ,2023-06-01,,Long lunch\nstaff,,Fine,\n"


def documents(via_json, *arguments):
    return [(one["words"], one["attributes"]) for one in via_json("sections", *arguments)]


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.csv", "party,year,text\nGreen,1999,Rivers need rest.\n,2001,Tax\n"),
        ("a.tsv", "party\tyear\ttext\nGreen\t1999\tRivers need rest.\n \t2001\tTax\n"),
        ("a.json", json.dumps(RECORDS, indent=1)),
        ("a.txt", json.dumps({"count": 2, "data": RECORDS})),
        ("a.json", f"```json\n// Two answers\n{json.dumps(RECORDS)}\n```"),
        ("a.jsonl", "\n".join(map(json.dumps, RECORDS))),
        ("a.json", json.dumps({name: [one[name] for one in RECORDS] for name in RECORDS[0]})),
        ("a.json", json.dumps({name: {at: one[name] for at, one in enumerate(RECORDS)} for name in RECORDS[0]})),
    ],
)
def test_every_format_gives_the_same_documents(via_json, write, name, content):
    assert documents(via_json, write(name, content)) == EXPECTED


def test_na_is_missing_among_numbers_only(via_json, write):
    found = documents(via_json, write("a.csv", "year,region,text\nNA,NA,a\n1999,EU,b\n"))
    assert [one for _, one in found] == [{"region": "NA"}, {"year": "1999", "region": "EU"}]


def test_a_workbook(via_json, tmp_path):
    book = Workbook()
    for row in [("day", "age", "text"), (datetime(2024, 3, 1), 34.0, "The bus was late."), (None, 0, "Fine")]:
        book.active.append(row)
    book.save(tmp_path / "a.xlsx")
    assert documents(via_json, tmp_path / "a.xlsx") == [(4, {"day": "2024-03-01", "age": "34"}), (1, {"age": "0"})]


def test_broken_json_is_named_and_prose_in_brackets_stays_prose(via, via_json, write):
    assert "a.json: the JSON is broken at line 2" in via("sections", write("a.json", '[{"text": "a"},\n{text}]')).err
    assert documents(via_json, write("a.txt", '["Hello," she said.] Nobody spoke.')) == [(5, {})]


def test_several_text_columns_and_one_value_in_several_spellings(via, via_json, write):
    call = write("a.csv", SURVEY), "--text-column", "good", "--text-column", "4"
    assert [(words, one["group"]) for words, one in documents(via_json, *call)] == [
        (4, "staff"),
        (2, "staff"),
        (1, "staff"),
    ]
    assert "“staff”, “STAFF ” are taken as one value" in via("sections", *call).err


def test_the_extra_rows_of_qualtrics_are_no_answers(via_json, write):
    ids = '"{""ImportId"":""_recordId""}","{""ImportId"":""QID2""}"'
    export = write("a.csv", f"ResponseId,Q2\nResponse ID,How was your journey?\n{ids}\nR_1,The bus was very late\n")
    for options in [(), ("--text-column", "how was your journey?"), ("--text-column", "Q2")]:
        assert [(one["title"], one["words"]) for one in via_json("sections", export, *options)] == [("R_1", 5)]


def test_a_speaker_column_makes_a_transcript(via_json, write):
    table = write("a.csv", "Speaker,text\nAda,How do you travel?\nTom,By bus.\nada ,Why?\n,Silence\n")
    assert via_json("speakers", table) == [{"speaker": "Ada", "words": 5}, {"speaker": "Tom", "words": 2}]


def test_a_folder_has_attributes_from_its_subfolders_and_from_a_table(via, via_json, write, tmp_path):
    for name in ("new/a.txt", "new/b.txt", "old/a.txt"):
        write(f"corpus/{name}", "Some words.")
    table = write("corpus/about.csv", "file,year\nnew/a.txt,2001\nb,2002\nlost.txt,2003\n")
    call = tmp_path / "corpus", "--attributes", table
    expected = [(2, {"folder": "new", "year": "2001"}), (2, {"folder": "new", "year": "2002"}), (2, {"folder": "old"})]
    said = via("sections", *call, "--save", tmp_path / "a.via").err
    assert documents(via_json, *call) == documents(via_json, tmp_path / "a.via") == expected
    assert ("1 row names no file: lost.txt" in said, "1 file has no row: a.txt" in said) == (True, True)
    assert "may be 2 files" in via("sections", call[0], "--attributes", write("t.csv", "file,year\na.txt,1\n")).err


def test_names_that_clash_lose_nothing(via_json, write):
    table = write("a.csv", "words,sea,sea,text\nmany,calm,rough,The sea and the sea.\n")
    (row,) = via_json("counts", table, "--key", "sea")
    assert (row["words"], row["sea"]) == (5, 2)
    assert [value for name, value in row.items() if "(" in name] == ["many", "calm", "rough"]


@pytest.mark.parametrize(
    ("conditions", "expected"),
    [
        (["party=green"], [1, 3]),
        (["party=Green,Red, or not"], [1, 3, 4]),
        (["party=Red, or not"], [4]),
        (["party=Green", "Party=Blue"], [1, 2, 3]),
        (["year=1960-1979"], [2, 3]),
        (["year=1960-1979", "party=Green"], [3]),
        (["day=2024"], [1, 2]),
        (["year=1950", "party=Blue"], None),
        (["colour=Green"], None),
        (["party"], None),
    ],
)
def test_where(via, write, conditions, expected):
    rows = 'Green,1950,2024-01-02,a\nBlue,1960,2024-12-31,b\nGreen,1979,2023-05-01,c\n"Red, or not",,,d\n'
    options = [part for one in conditions for part in ("--where", one)]
    run = via("sections", write("a.csv", f"party,year,day,text\n{rows}"), *options, "--format", "json")
    assert ([one["number"] for one in json.loads(run.out)] if run.status == 0 else None) == expected


@pytest.mark.parametrize("reference", ["party=Blue", "2"])
def test_keyness_against_a_part_of_the_same_text(via_json, write, reference):
    table = write("a.csv", "party,text\nGreen,river river river tax\nBlue,river tax tax tax\n")
    roots = via_json("roots", table, "--where", "party=Green", "--reference", reference, "--sort", "keyness")
    assert {one["root"]: round(2 ** one["log_ratio"], 3) for one in roots} == {"river": 3, "tax": 0.333}
