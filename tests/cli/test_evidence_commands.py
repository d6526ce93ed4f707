from xml.etree import ElementTree

import pytest


@pytest.fixture
def book(write):
    first = write("1.txt", "A black cat sat. My black cat ate. The ferret sat.")
    second = write("2.txt", "The dog ran. The ferret ate. A cat.")
    return first, second, "--thesaurus", write("t.csv", "category,word\npets,cat\npets,dog\n")


def test_concordance_sorts_wildcard_hits(via_json, book):
    found = via_json("concordance", *book, "--word", "black c*", "--sort", "right")
    assert [(one["match"], one["right"].split()[0]) for one in found] == [("black cat", "ate."), ("black cat", "sat.")]


@pytest.mark.slow
def test_company(via_json, book):
    assert [(one["collocate"], one["together"]) for one in via_json("collocates", *book, "--word", "cat")] == [
        ("black", 2)
    ]
    assert via_json("frames", *book, "--word", "cat") == [
        {"word": "cat", "frame": "black cat", "count": 2, "share": 0.6667}
    ]
    assert "dog" not in [one["word"] for one in via_json("suggest", *book, "--key", "cat", "--model", "none")]


def test_map_of_trees_and_words(via, via_json, book):
    assert via_json("map", *book, "--key", "cat", "--word", "fer*") == [
        {"name": "cat", "count": 4, "sections": {"1": 2, "2": 2}, "positions": [2, 6, 12, 18]},
        {"name": "fer*", "count": 2, "sections": {"1": 1, "2": 1}, "positions": [9, 15]},
    ]
    assert via("map", *book, "--word", "cat", "--section", 2, "--format", "csv").out.split()[1:] == ["cat,2,1"]
    strip, ruler, numbers = via("map", *book, "--word", "dog").out.splitlines()
    assert strip.count("█") == 1
    assert strip.index("█") > ruler.rindex("┬") == numbers.index("2")


def test_map_writes_a_figure_but_never_over_an_input(via, book, write, tmp_path):
    assert via("map", *book, "--word", "cat", "-o", tmp_path / "map.svg").status == 0
    assert "cat" in ElementTree.parse(tmp_path / "map.svg").getroot().itertext()
    assert "end in .svg" in via("map", *book, "--word", "cat", "-o", tmp_path / "map.png").err
    assert "never replaced" in via("map", *book, "--word", "cat", "-o", book[0]).err


@pytest.mark.parametrize("command", ["map", "suggest"])
def test_without_keys_it_is_a_wrong_call(via, book, command):
    assert via(command, *book).status == 2
