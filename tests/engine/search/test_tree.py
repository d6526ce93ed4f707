"""The search, against the worked example of 1968 and against a naive recursive search."""

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from via_tui.engine import Analysis, ViaError, WordNode
from via_tui.engine.io.files import bundled
from via_tui.engine.text import text_from_string
from via_tui.engine.thesaurus import Head, Paragraph, Thesaurus, load_thesaurus

WORDS = ["oak", "elm", "ash", "yew", "fir", "fig", "bay", "lime", "pine"]


def paths(node, above=()):
    """Every path from the key to a word."""
    here = (*above, node.word)
    below = (paths(word, (*here, category.category)) for category in node.categories for word in category.words)
    return [here, *(path for found in below for path in found)]


@pytest.fixture
def worked():
    return Analysis(text_from_string("mind program"), load_thesaurus([bundled("thesauri/worked-example.csv")]))


def test_mode_a_gives_the_key_alone(worked):
    assert paths(worked.tree("mind", depth=2).root) == [("mind",)]


def test_mode_b_reaches_program_three_times_and_once_after_a_prune(worked):
    def to_program(**more):
        tree = worked.tree("mind", mode="B", depth=2, paths="all", **more)
        return {path[1:-1] for path in paths(tree.root) if path[-1] == "program"}

    first = ("501.1", "memory", "100.1")
    assert to_program() == {first, ("501.2", "process", "100.2"), ("501.2", "process", "706.0")}
    assert to_program(prune=["501.2"]) == {first}


def test_an_absent_key_needs_mode_d_or_e(worked):
    with pytest.raises(ViaError, match="D or E"):
        worked.tree("process", mode="C")
    assert {path[-1] for path in paths(worked.tree("process", mode="D").root)} == {"process", "mind", "program"}


def test_absent_words_at_a_branch_end_are_offered_but_are_no_result(worked):
    root = worked.tree("mind", mode="B").root
    assert root.categories == []
    assert [word.word for category in root.branches for word in category.branches] == ["memory", "process"]
    assert paths(worked.tree("mind", mode="B", grow=["memory"]).root)[-1][-1] == "program"


def graded(text):
    nouns = [Paragraph("N", [["oak"], ["elm"]]), Paragraph("N", [["ash"], ["yew", "fir"]])]
    heads = [Head("1", "Tree", nouns), Head("2", "Will", [Paragraph("N", [["fir", "will", "he"]])])]
    return Analysis(text_from_string(text), Thesaurus("trees", heads))


def test_the_nearest_words_come_first():
    (category,) = graded("oak elm ash yew fir").tree("fir").root.categories
    assert [word.word for word in category.words] == ["yew", "ash", "oak", "elm"]


@pytest.mark.parametrize(
    ("grain", "prune", "left"),
    [
        ("head", "1.N.1", {"yew", "ash"}),
        ("head", "1.N.2.2", set()),
        ("paragraph", "1.N.2.1", {"yew"}),
        ("group", "1", set()),
    ],
)
def test_a_prune_holds_at_every_grain(grain, prune, left):
    tree = graded("oak elm ash yew fir").tree("fir", grain=grain, prune=[prune])
    assert {path[-1] for path in paths(tree.root)} - {"fir"} == left


def test_a_function_word_stays_out_unless_it_is_the_key():
    analysis = graded("he will fir, he will")
    assert [path[-1] for path in paths(analysis.tree("fir", mode="E", prune=["1"]).root)] == ["fir"]
    root = analysis.tree("will").root
    assert (root.count, paths(root)[-1]) == (2, ("will", "2", "fir"))


def naive(rings, text, word, mode, depth, pruned, grown, path=()):
    """The paths below a word, by the rule of 1968, straight from its wording."""
    here, level, found = (*path, word), len(path) // 2, []
    if level < depth or (word in grown and level < 5):
        for category, ring in rings.items():
            if word in ring and category not in path and category not in pruned:
                for other in ring - set(here) - pruned:
                    if other in text or mode != "A":
                        found += naive(rings, text, other, mode, depth, pruned, grown, (*here, category))
    return [here, *found] if found or word in text or mode in "CE" or not path else []


@pytest.mark.slow
@settings(max_examples=400)
@given(
    rings=st.lists(st.sets(st.sampled_from(WORDS), min_size=1, max_size=3), min_size=1, max_size=8),
    text=st.sets(st.sampled_from(WORDS), min_size=1),
    mode=st.sampled_from("ABCDE"),
    depth=st.integers(1, 5),
    pruned=st.sets(st.sampled_from([*WORDS[1:], "0", "1", "2"]), max_size=2),
    grown=st.sets(st.sampled_from(WORDS), max_size=5),
)
def test_the_search_agrees_with_a_naive_one(rings, text, mode, depth, pruned, grown):
    rings = {str(number): ring for number, ring in enumerate([{"oak", "elm"}, *rings])}
    assume("oak" in text or mode in "DE")
    known = set(rings).union(text, *rings.values())
    pruned, grown = pruned & known, grown & known
    heads = [Head(id_, id_, [Paragraph("", [sorted(ring)])]) for id_, ring in rings.items()]
    analysis = Analysis(text_from_string(" ".join(sorted(text))), Thesaurus("random", heads))
    options = {"mode": mode, "depth": depth, "prune": pruned, "grow": grown}
    expected = naive(rings, text, "oak", mode, depth, pruned, grown)

    assert sorted(paths(analysis.tree("oak", paths="all", **options).root)) == sorted(expected)

    first = analysis.tree("oak", **options)
    found = paths(first.root)
    assert set(found) <= set(expected)
    assert {path[-1] for path in found} & text == {path[-1] for path in expected} & text
    assert first.size == len({path[-1] for path in expected} & text)
    for path in found:
        assert len(path) == min(len(other) for other in expected if other[-1] == path[-1])
    names = [node.word if isinstance(node, WordNode) else node.category for node in first.walk()]
    assert len(names) == len(set(names))


def test_a_tie_goes_to_a_parent_in_the_text():
    rings = [["oak", "elm", "ash"], ["elm", "fig"], ["ash", "fig"]]
    heads = [Head(str(number), "", [Paragraph("", [ring])]) for number, ring in enumerate(rings)]
    tree = Analysis(text_from_string("oak ash fig"), Thesaurus("ties", heads)).tree("oak", mode="B", depth=2)
    assert paths(tree.root)[-1] == ("oak", "0", "ash", "2", "fig")
