"""Counting passages and documents. The expected counts are worked by hand from the few rows."""

import csv
import json
from pathlib import Path

import pytest
from openpyxl import load_workbook

CLINIC = Path(__file__).parents[2] / "data/clinic.csv"
TALKS = """id,side,text
a,L,"Rain fell. Rain and wind came. It was dark."
b,L,"The sun shone. All was well."
c,R,"Wind rose. Rain followed rain."
d,R,"Nothing happened."
e,R,"More rain."
"""


@pytest.fixture
def talks(write):
    return (
        write("talks.csv", TALKS),
        "--themes-from",
        write("d.yml", "Rain: [rain]\nWind: [wind]\n"),
        "--unit",
        "sentence",
    )


@pytest.mark.parametrize(
    ("count", "rain"), [("uses", [2, 0, 2, 0, 1]), ("passages", [2, 0, 1, 0, 1]), ("documents", [1, 0, 1, 0, 1])]
)
def test_counts_the_map_and_the_comparison_agree(via_json, talks, count, rain):
    assert [row["Rain"] for row in via_json("counts", *talks, "--count", count)] == rain
    assert list(via_json("map", *talks, "--count", count)[0]["sections"].values()) == rain
    groups = via_json("compare", *talks, "--by", "side", "--count", count)[0]["groups"]
    assert [groups[side]["count"] for side in "LR"] == [sum(rain[:2]), sum(rain[2:])]


def test_shares_are_of_the_passages_or_of_the_documents(via_json, talks):
    for count, shares in (("passages", [2 / 5, 2 / 4]), ("documents", [1 / 2, 2 / 3])):
        groups = via_json("compare", *talks, "--by", "side", "--count", count)[0]["groups"].values()
        assert [group["share"] for group in groups] == pytest.approx(shares)
        assert all(0 <= group["low"] < group["share"] < group["high"] <= 1 for group in groups)
    rows = via_json("counts", *talks, "--count", "passages", "--rates")
    assert [(row["passages"], row["Rain"]) for row in rows] == [(3, 0.6667), (2, 0), (2, 0.5), (1, 0), (1, 1)]


def test_a_document_counts_for_each_of_its_speakers(via_json, write):
    talk = write("a.txt", "Ann: Was there rain?\n\nBen: No.\n\nAnn: And wind?\n\nBen: Some wind.\n\nAnn: Good.\n")
    call = (talk, "--kind", "speech", "--themes-from", write("d.yml", "Rain: [rain]\n"))
    for count, totals in (("passages", [3, 2]), ("documents", [1, 1])):
        groups = via_json("compare", *call, "--by", "speaker", "--count", count)[0]["groups"].values()
        assert [(group["count"], group[count]) for group in groups] == list(zip([1, 0], totals, strict=True))
    assert [one["text"] for one in via_json("passages", *call, "--speaker", "Ben")] == ["No.", "Some wind."]


def test_overlap(via_json, talks):
    [pair] = via_json("overlap", *talks)
    assert [pair[name] for name in ("theme", "other", "shared", "expected")] == ["Rain", "Wind", 1, round(4 * 2 / 9, 4)]


def test_the_inputs_own_rows_go_out_with_their_codes(via, write, tmp_path):
    call = ("export", CLINIC, "--themes-from", write("d.yml", "ward: [food]\n"), "--count", "documents", "-o")
    assert via(*call, tmp_path / "out.csv").status == via(*call, tmp_path / "out.xlsx").status == 0
    with CLINIC.open(newline="") as given, (tmp_path / "out.csv").open(newline="") as written:
        (header, *rows), (new_header, *new_rows) = csv.reader(given), csv.reader(written)
    assert new_header == [*header, "ward (theme)"]
    assert [row[:-1] for row in new_rows[:-1]] == rows[:-1]
    assert new_rows[-1][3] == f"'{rows[-1][3]}"  # It would run as a formula.
    assert [row[-1] for row in new_rows] == [{"2": "1", "19": "1", "11": ""}.get(row[0], "0") for row in rows]
    assert [cell.value for cell in load_workbook(tmp_path / "out.xlsx").active[3]][::4] == [2, 1]


def test_passages_and_files_go_out_with_their_codes(via, write, talks, tmp_path):
    via("export", *talks, "--count", "passages", "--where", "side=R", "-o", out := tmp_path / "out.json")
    rows = [(row["text"], row["side"], row["Rain"], row["Wind"]) for row in json.loads(out.read_text())]
    assert rows[:2] == [("Wind rose.", "R", 0, 1), ("Rain followed rain.", "R", 1, 0)]
    assert len(rows) == 4
    via("export", write("a.txt", "Rain."), write("b.txt", "Sun."), *talks[1:], "--count", "documents", "-o", out)
    assert [(row["title"], row["Rain"]) for row in json.loads(out.read_text())] == [("a", 1), ("b", 0)]


def test_the_report_and_the_figures_say_what_they_count(via, talks, tmp_path):
    via("compare", *talks, "--by", "side", "--count", "documents", "-o", report := tmp_path / "r.html")
    for said in ("60.0% of 5", "Percent of documents", "coded documents", "9 passages: each sentence", "Clopper"):
        assert said in report.read_text("utf-8")
    assert "per 10,000" not in report.read_text("utf-8").lower()
    assert "holds words, and no passages" in via("export", *talks, "--count", "passages", "-o", tmp_path / "d.dic").err
