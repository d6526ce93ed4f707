"""Clusters, weights, crossed groups, and too little to test. The values are worked by hand."""

import csv
import io
from pathlib import Path

import pytest
from statsmodels.stats.weightstats import DescrStatsW

from via_tui import analyse

YES, NO = "The ship left early.", "We walked home late."


@pytest.fixture
def table(write):
    """The arguments for a table in which the last cell of a row says whether it has the theme."""

    def table(header, rows):
        lines = (",".join([*map(str, row[:-1]), YES if row[-1] else NO]) for row in rows)
        return write("t.csv", "\n".join([f"{header},text", *lines])), "--themes-from", write("d.yml", "Sea: [ship]\n")

    return table


def people(users):
    """Eight people, four in each group, with ten rows each. The first so many always have the theme."""
    return [(f"p{person}", "ab"[person // 4], person < users) for person in range(8) for _ in range(10)]


@pytest.mark.slow
@pytest.mark.parametrize("column", ["speaker", "person", "Respondent_ID"])
@pytest.mark.parametrize("count", ["uses", "passages", "documents"])
def test_the_rows_of_one_person_are_one_observation(via, via_json, table, column, count):
    call = ("compare", *table(f"{column},side", people(1)), "--by", "side", "--count", count)
    assert via_json(*call)[0]["p"] == 1
    assert f"same {column} is one observation, which makes 8" in via(*call).err
    assert "could not reach 0.05" in via(*call).err
    assert via_json(*call, "--cluster", "none")[0]["p"] < 0.01


def test_any_other_column_is_suggested_and_can_be_named(via, via_json, table, tmp_path):
    call = ("compare", *table("school,side", people(4)), "--by", "side")
    assert "cluster them by school" in via(*call).err
    assert "<0.001" in via(*call).out.split()
    assert via_json(*call, "--cluster", "school", "--save", tmp_path / "s.via")[0]["p"] == pytest.approx(2 / 70)
    assert via_json("compare", tmp_path / "s.via")[0]["p"] == pytest.approx(2 / 70)
    assert "cluster school" in via("script", tmp_path / "s.via").out
    assert 'no attribute "class"' in via(*call, "--cluster", "class").err


def test_people_are_not_clusters_when_they_are_the_groups_nor_are_roles(via, via_json, table):
    assert via_json("compare", *table("speaker,side", people(1)), "--by", "speaker")[0]["p"] < 0.01
    roles = [(("Interviewer", "Guest")[row % 2], "ab"[row // 20], row < 20) for row in range(40)]
    call = ("compare", *table("speaker,side", roles), "--by", "side")
    assert via_json(*call)[0]["p"] < 0.001
    assert "same speaker, and are tested as if" in via(*call).err


def test_three_against_three_has_no_p_and_says_why(via, via_json, table):
    call = ("compare", *table("side", [("ab"[row // 3], row < 3) for row in range(6)]), "--by", "side")
    assert via_json(*call)[0]["p"] is None
    assert "p could not reach 0.05: its least is 0.1." in via(*call).err


def test_five_against_two_has_the_exact_p(via_json, table):
    rows = [("ab"[row >= 5], row >= 5) for row in range(7)]
    assert via_json("compare", *table("side", rows), "--by", "side")[0]["p"] == pytest.approx(1 / 21)


@pytest.mark.parametrize(("column", "first", "is_time"), [("x", 2001, True), ("wave", 1, True), ("rating", 1, False)])
def test_a_trend_in_time_rests_on_its_dates_and_one_along_a_rating_on_its_rows(via_json, table, column, first, is_time):
    rows = [(first + at, at == 7) for at in range(8) for _ in range(15)]
    [found] = via_json("compare", *table(column, rows), "--by", column, "--count", "documents")
    assert (found["trend_p"] > 0.1, found["slope_low"] < 0) == (is_time, is_time)
    assert found["slope"] == pytest.approx(3.5 / 42, rel=0.15)


def test_a_second_by_crosses_the_groups(via, via_json, table):
    rows = [("a", "x", 1), ("a", "x", 0), ("a", "y", 1), ("b", "y", 0), ("b", "", 1), ("b", "y", 0)]
    file, *_ = call = table("side,site", rows)
    [found] = via_json("compare", *call, "--by", "side", "--by", "site", "--count", "documents")
    assert {name: one["share"] for name, one in found["groups"].items()} == {"a · x": 0.5, "a · y": 1, "b · y": 0}
    assert "1 document has no site" in via("compare", *call, "--by", "side", "--by", "site").err
    with pytest.warns(UserWarning, match="."):
        frame = analyse(file).do(f"themes from {call[2]}").compare(["side", "site"]).to_pandas()
    assert frame["count"].tolist() == [1, 1, 0]


def test_weighted_shares_and_their_difference(via, via_json, table):
    rows = [("a", 3, 1), ("a", 0.5, 0), ("a", 1.5, 0), ("b", 1, 1), ("b", 4, 0), ("b", "", 1), ("b", 0, 1)]
    call = ("compare", *table("side,wt", rows), "--by", "side", "--weight", "wt")
    [found] = via_json(*call, "--count", "documents")
    peers = [DescrStatsW([1, 0, 0], [3, 0.5, 1.5]).mean, DescrStatsW([1, 0], [1, 4]).mean]
    assert [(one["count"], one["share"]) for one in found["groups"].values()] == [
        (1, pytest.approx(one)) for one in peers
    ]
    assert (found["higher"], found["lower"], found["difference"]) == ("a", "b", pytest.approx(0.4))
    assert found["difference_low"] < 0 < found["difference_high"]
    assert via_json(*call)[0]["groups"]["a"]["rate"] == pytest.approx(10_000 * 3 / (4 * 5))
    assert "2 documents have no weight" in via(*call).err


@pytest.mark.parametrize("cell", ["heavy", "-1"])
def test_a_weight_must_be_a_number_of_0_or_more(via, table, cell):
    run = via("compare", *table("side,wt", [("a", 1, 1), ("b", cell, 0)]), "--by", "side", "--weight", "wt")
    assert (run.status, f"In wt, “{cell}” cannot be a weight" in run.err) == (1, True)


def test_the_columns_of_earlier_releases_keep_their_places(via, table):
    out = via("compare", *table("school,side", people(4)), "--by", "side", "--format", "csv").out
    header = "theme group documents words count rate low high p q roots higher lower difference"
    assert next(csv.reader(io.StringIO(out)))[:14] == header.split()


def test_the_report_names_the_observations_the_weights_and_what_was_left_out(via, table, tmp_path):
    rows = [(*row[:2], 1 + at % 2, row[2]) for at, row in enumerate(people(4))] + [("p9", "", 1, 0)]
    file, *themes = table("person,side,wt", rows)
    Path(file).write_text(file.read_text() + "\np1,a,1,\np1,a,1,123\n")
    via("compare", file, *themes, "--by", "side", "--weight", "wt", "-o", tmp_path / "r.html")
    page = (tmp_path / "r.html").read_text("utf-8")
    said = (
        "all 70 arrangements",
        "same person is one",
        "weighted by wt",
        "1 document has no side",
        "1 row holds no word",
    )
    assert [one for one in (*said, "t.csv: rows with no text were left out: 1.") if one not in page] == []
    assert str(tmp_path) not in page
