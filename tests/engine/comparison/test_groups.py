"""Comparing groups: who is in them, what the observations are, and the files that go out."""

import csv
import random
from collections import Counter
from xml.etree import ElementTree

import numpy as np
import pandas as pd
import pytest
from openpyxl import load_workbook

from via_tui.engine import analyse
from via_tui.engine.stats.observations import Observations
from via_tui.engine.stats.permutation import Shuffler


@pytest.mark.slow
def test_the_speeches_shuffled_give_one_false_alarm_in_twenty(corpus):
    keys = "health tax war school farm job peace crime energy budget trade house water family freedom oil police"
    study = analyse(corpus / "texts/state-of-the-union.csv").do(f"prune weak; key {'; key '.join(keys.split())}")
    table, chance, ps = study.table("counts").to_pandas(), np.random.default_rng(1), []
    parties = np.sort(table.party.factorize()[0])
    for _ in range(150):
        shuffled = table.iloc[chance.permutation(len(table))]
        tests = Shuffler(Observations(parties, shuffled.words.to_numpy()))
        ps += [tests.difference(shuffled[theme].to_numpy(float)).p for theme in table.columns[-17:]]
    assert 0.03 < np.mean(np.array(ps) < 0.05) < 0.07


@pytest.fixture
def answers(write):
    """Group A says `oak` three times as often, `elm` rises with the year, and `ash` is the same in both."""
    chance, lines = random.Random(2), ["side,year,text"]
    for at in range(24):
        weights = [6 if at % 2 else 2, at / 3, 4, 90]
        words = chance.choices(["oak", "elm", "ash", "the"], weights, k=chance.randrange(300, 900))
        lines.append(f"{'BA'[at % 2]},{1990 + at},{' '.join(words)}{' acorn' * (at % 2)}")
    trees = write("trees.csv", "category,word\n1,oak\n1,acorn\n2,elm\n3,ash\n")
    return (
        write("answers.csv", "\n".join(lines)),
        "--thesaurus",
        trees,
        *("--key", "oak", "--key", "elm", "--key", "ash"),
    )


def test_a_planted_difference_is_found_and_every_total_agrees(via_json, answers):
    oak, _, ash = via_json("compare", *answers, "--by", "side")
    assert oak["q"] < 0.01 < 0.05 < ash["p"]
    with answers[0].open() as file:
        words = Counter(word for row in csv.DictReader(file) if row["side"] == "A" for word in row["text"].split())
    cell = oak["groups"]["A"]
    assert (cell["documents"], cell["words"], cell["roots"]) == (12, words.total(), {"oak": words["oak"], "acorn": 12})
    assert cell["low"] < cell["rate"] == pytest.approx(10_000 * (words["oak"] + 12) / words.total())
    assert oak["groups"]["B"]["roots"]["acorn"] == 0
    total = sum(one["count"] for one in oak["groups"].values())
    assert total == sum(row["oak"] for row in via_json("counts", *answers))
    assert total == sum(use["theme"] == "oak" for use in via_json("uses", *answers))


def test_a_planted_trend_is_found(via, via_json, answers):
    _, elm, ash = via_json("compare", *answers, "--by", "year")
    assert (list(elm["groups"])[:2], elm["trend_q"] < 0.01, ash["trend_p"] > 0.05) == (["1990", "1991"], True, True)
    assert "equal segments serve as the observations" in via("compare", *answers, "--by", "year").err


def test_too_little_to_test_gives_rates_and_no_p(via_json, write):
    book = write("a.txt", "CHAPTER 1\n\nThe sea and the sea.\n\nCHAPTER 2\n\nA calm day.")
    (found,) = via_json("compare", book, "--key", "sea", "--group", "Early on=1", "--group", "Late=2")
    assert (found["p"], found["q"], found["groups"]["Early on"]["rate"]) == (None, None, 4000)


def test_speakers_and_overlapping_ranges(via, via_json, write):
    talk = write("a.txt", "Q: Goats?\nA: Goats and goats.\nQ: Why?\nA: For milk.\n")
    (found,) = via_json("compare", talk, "--key", "goat", "--by", "speaker")
    assert {name: (one["count"], one["words"]) for name, one in found["groups"].items()} == {"A": (2, 5), "Q": (1, 2)}
    assert "in both A and B" in via("compare", talk, "--group", "A=1", "--group", "B=1").err


def test_with_no_themes_the_words_that_tell_the_groups_apart(via_json, answers):
    assert {one["word"] for one in via_json("compare", answers[0], "--by", "side") if one["z"] > 3} == {"oak", "acorn"}


@pytest.mark.slow
def test_the_files_that_go_out(via, answers, tmp_path):
    for by, shape in (("side", "circle"), ("year", "polyline")):
        via("compare", *answers, "--by", by, "-o", tmp_path / "a.svg")
        assert len(ElementTree.parse(tmp_path / "a.svg").findall(f".//{{*}}{shape}")) == (6 if by == "side" else 3)
    via("compare", *answers, "--by", "side", "-o", tmp_path / "a.html")
    assert "permutation test" in (tmp_path / "a.html").read_text("utf-8")
    via("counts", *answers, "--rates", "-o", tmp_path / "a.xlsx")
    header, first, *_ = load_workbook(tmp_path / "a.xlsx").active.values
    words = answers[0].read_text().splitlines()[1].split(",")[2].split()
    assert header == ("section", "title", "words", "side", "year", "oak", "elm", "ash")
    assert first[5] == pytest.approx(10_000 * words.count("oak") / len(words))


def test_a_data_frame_from_drafting_to_saving(tmp_path):
    frame = pd.DataFrame({"side": ["a", "b", None], "said": ["A ship and a boat.", "<b>The ship.", "No boat."]})
    start = analyse(frame, text="said")
    study = start.do("use model none").draft("Ships", "ship", "boat").do("refuse use boat 2")
    counts = study.table("counts")
    assert (counts.to_pandas().Ships.tolist(), start.decisions.themes) == ([2, 1, 0], ())
    assert study.compare("side").to_pandas()["count"].tolist() == [2, 1]
    assert (repr(counts).split()[:3], "<th>Ships</th>" in counts._repr_html_()) == (["section", "title", "words"], True)
    study.save(tmp_path / "a.via")
    assert analyse(tmp_path / "a.via").table("counts") == counts
    assert [root.root for root in analyse(["Oaks and an oak.", "An elm."]).roots()] == ["oak", "elm"]
