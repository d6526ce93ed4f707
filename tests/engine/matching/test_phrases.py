import pytest
from hypothesis import given
from hypothesis import strategies as st

from via_tui.engine import Analysis
from via_tui.engine.decisions import Decisions
from via_tui.engine.text import text_from_string
from via_tui.engine.thesaurus import Head, Paragraph, Thesaurus, default_thesaurus


def analysis(text, *rings, **decisions):
    heads = [Head(str(number), "", [Paragraph("", [ring])]) for number, ring in enumerate(rings)]
    return Analysis(text_from_string(text), Thesaurus("test", heads), Decisions(**decisions))


@pytest.mark.parametrize(
    ("entry", "text", "count"),
    [
        ("take up arms", "They took up\narms, and he takes up arms.", 2),
        ("guardian angel", "His guardian. Angels came.", 0),
        ("guardian angel", "His guardian, angels, and his guardian--angel.", 0),
        ("guardian angel", "Guardian angels and a guardian-angel's wing.", 2),
        ("guardian angel", "A guarded angelic smile.", 0),
        ("archangel", "An arch-angel, an arch angel, two archangels.", 3),
        ("arch-angel", "An arch-angel, an arch angel, two archangels.", 3),
        ("arch angel", "An arch-angel, an arch angel, two archangels.", 3),
        ("man of war", "A man-of-war met two men of war.", 2),
        ("man-of-war", "A man of war.", 1),
        ("lighthouse", "A lighted house.", 0),
        ("do one's duty", "She did her duty.", 1),
        ("well known", "He well knew it was well known.", 1),
        ("point of honor", "A point of honour.", 1),
        ("inform", "It was in form.", 0),
    ],
)
def test_an_entry_is_found(entry, text, count):
    (category,) = analysis(text, ["oak", entry]).tree("oak", mode="E").root.categories
    assert category.words[0].count == count


def test_any_phrase_is_a_query_and_a_key():
    play = analysis("To be, or not\nto be. The white whales fled.", ["oak"])
    assert [hit.match for hit in play.concordance("to be, or not to be")] == ["To be, or not to be"]
    assert play.tree("white whale").root.forms == {"white whales": 1}
    assert play.concordance("black whale") == []


@given(
    words=st.lists(st.sampled_from(["oak", "elm", "fig"]), min_size=1, max_size=12),
    entries=st.sets(st.sampled_from(["oak", "elm", "oak elm", "elm fig", "oak elm fig", "fig fig"]), min_size=1),
)
def test_no_word_is_counted_twice_in_a_category(words, entries):
    spans = [(at, at + n) for at in range(len(words)) for n in (3, 2, 1) if at + n <= len(words)]
    spans = [(start, stop) for start, stop in spans if " ".join(words[start:stop]) in entries]
    expected = sum(all(stop <= span[0] for _, stop in spans[:at]) for at, span in enumerate(spans))
    found = analysis(" ".join(words), ["yew", *sorted(entries)], ["oak", "fig"])
    totals = found.counts.category_totals(found.thesaurus.categories())
    assert totals.tolist() == [expected, words.count("oak") + words.count("fig")]
    assert len(found.tree("yew", mode="D").hits.starts) == expected


def test_exact_matching_and_the_kind_of_each_match():
    def found(**decisions):
        tree = analysis("angel seraph seraphs cherubs", ["angel", "seraph", "cherub"], **decisions).tree("angel")
        return {node.word: (node.count, node.match) for node in tree.root.categories[0].words}

    assert found() == {"seraph": (2, "exact"), "cherub": (1, "root")}
    assert found(match="exact") == {"seraph": (1, "exact")}


def test_a_compound_in_the_root_group_of_its_own_part_is_not_counted_twice():
    found = Analysis(text_from_string("A man like that is manlike."), default_thesaurus())
    assert [passage.match for passage in found.concordance("man")] == ["man", "manlike"]


def test_two_words_with_a_comma_between_are_found_when_they_are_typed_so():
    said = analysis("Come, come, sir. Then come come.", ["oak"])
    assert [hit.match for hit in said.concordance("come, come")] == ["Come, come", "come come"]
    assert [hit.match for hit in said.concordance("come come")] == ["come come"]
