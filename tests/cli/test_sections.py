"""Marks, counts by section, weak senses and additions."""

import pytest

from tests.helpers import perform
from via_tui.engine.io.files import bundled
from via_tui.engine.session.open import open_workspace

DEMO = bundled("sessions/demo.txt")
WOOD = "CHAPTER 1\n\noak oak elm\n\nCHAPTER 2\n\nelm elm fig fig\n\nCHAPTER 3\n\nfig fig yew yew ash\n"


@pytest.fixture
def wood(write):
    return write("wood.txt", WOOD), "--thesaurus", write("trees.csv", "category,word\na,oak\na,ash\nb,fig\nb,elm\n")


@pytest.mark.parametrize(
    ("scope", "marks"),
    [
        ("1", {"oak": "."}),
        ("2", {"elm": ".", "fig": ".", "oak": "*"}),
        ("3", {"fig": "", "yew": ".", "oak": "*", "elm": "*"}),
        ("all", {"oak": "", "elm": "", "fig": "", "yew": ""}),
    ],
)
def test_keys_are_marked_against_earlier_sections(via_json, wood, scope, marks):
    assert {key["word"]: key["mark"] for key in via_json("tree", *wood, "--min-root", 2, "--section", scope)} == marks


def test_an_earlier_key_is_searched_whatever_the_mode(via_json, wood):
    oak = next(key for key in via_json("tree", *wood, "--min-root", 2, "--section", 3) if key["word"] == "oak")
    ash = oak["categories"][0]["words"][0]
    assert (oak["in_text"], oak["first_section"], ash["word"], ash["first_section"]) == (False, 1, "ash", 3)


def test_stepping_goes_round_through_the_whole_text(wood):
    work, seen = open_workspace([wood[0]]), []
    for command in ["next section"] * 4 + ["previous section"] * 2:
        perform(work, command)
        seen.append(sorted(work.decisions.sections))
    assert seen == [[1], [2], [3], [], [3], [2]]


def test_counts_by_tree_and_by_category(via_json, wood):
    rows = via_json("counts", *wood, "--key", "oak", "--key", "fig")
    assert [(row["words"], row["oak"], row["fig"]) for row in rows] == [(3, 2, 1), (4, 0, 4), (5, 1, 2)]
    assert [(row["a"], row["b"]) for row in via_json("counts", *wood)] == [(2, 1), (0, 4), (1, 2)]
    assert via_json("counts", *wood, "--per-thousand", "--section", 3)[0]["b"] == 400


@pytest.mark.slow
def test_the_totals_of_counts_and_map_agree(via_json):
    total = sum(row["storm"] for row in via_json("counts", DEMO, "--key", "storm", "--depth", 2))
    assert total == via_json("map", DEMO, "--key", "storm", "--depth", 2)[0]["count"] > 0


@pytest.mark.slow
def test_weak_senses_go_in_one_step_and_one_can_be_restored(via_json):
    work = open_workspace([DEMO])

    def heads(*command):
        perform(work, *command)
        return [category.head for category in work.analysis.trees()[0].root.categories]

    fits = {sense["head"]: sense["fit"] for sense in via_json("senses", DEMO, "--word", "light")["light"]}
    every, strong = heads("key", "light"), heads("prune weak", "0.5")
    assert strong == [head for head in every if fits[head] >= 0.5] != every
    assert heads("restore", every[-1]) == [*strong, every[-1]]
    assert (heads("undo"), heads("undo")) == (strong, every)


@pytest.mark.parametrize("paths", ["first", "all"])
def test_an_added_word_is_marked_grown_and_exported(via, via_json, wood, tmp_path, paths):
    call = (*wood, "--key", "oak", "--add", "fig", "--grow", "fig", "--paths", paths)
    fig = via_json("tree", *call)[0]["categories"][0]["words"][0]
    assert (fig["word"], fig["added"], fig["categories"][0]["words"][0]["word"]) == ("fig", True, "elm")
    via("export", *call, "-o", tmp_path / "out.csv")
    assert "oak,1,added,added,Added,fig,oak,4,fig 4" in (tmp_path / "out.csv").read_text()


@pytest.mark.slow
def test_keys_by_keyness_against_a_reference_that_the_session_keeps(via, via_json, write, tmp_path):
    text, other = write("a.txt", "oak " * 30 + "elm " * 30), write("b.txt", "elm fig " * 30)
    via("tree", text, "--reference", other, "--min-keyness", 10, "--save", tmp_path / "kept.via")
    assert [key["word"] for key in via_json("tree", tmp_path / "kept.via")] == ["oak"]


def test_each_occurrence_of_recover_is_read_by_its_neighbours(via_json, write):
    ill = "The sick man will recover his health, for the doctor can heal and cure and restore him."
    sofa = "Wrap the lid in canvas and recover the roof with tarpaulin, a blanket, a veil and an awning."
    roots = via_json("roots", write("two.txt", ill + " It is so." * 30 + " " + sofa + " A cover."), "--join-prefixes")
    forms = {root["root"]: root["forms"] for root in roots}
    assert (forms["cover"], forms["recover"]) == ({"cover": 1, "recover": 1}, {"recover": 1})
