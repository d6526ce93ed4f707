from via_tui.engine.analysis import Analysis
from via_tui.engine.matching.thesaurus_outline import Unit
from via_tui.engine.text import text_from_string
from via_tui.engine.thesaurus import Head, Paragraph, Thesaurus

HEADS = [
    Head("1", "Tree", [Paragraph("N", [["oak", "elm"], ["fir"]]), Paragraph("V", [["plant"]])], ["Life"], "", ["3"]),
    Head("2", "Wood", [Paragraph("N", [["oak"]])], ["Life"], references=[("oak", "1")]),
    Head("3", "Stone", [Paragraph("N", [["flint"]])], ["Matter"]),
]


def outline(unit):
    return {f"{one.kind} {one.id}": (one.count, outline(one)) if one.children else one.count for one in unit.children}


def test_each_level_counts_a_word_of_the_text_once():
    counts = Analysis(text_from_string("Oaks, an oak, a fir, a flint."), Thesaurus("t", HEADS)).counts
    nouns = {"category 1.N.1.1": (2, {"word oak": 2, "word elm": 0}), "category 1.N.1.2": (1, {"word fir": 1})}
    tree = {"category 1.N.1": (3, nouns), "category 1.V.1": (0, {"word plant": 0}), "opposite 3": 1}
    assert outline(Unit.whole(counts)) == {
        "division 1": (3, {"category 1": (3, tree), "category 2": (2, {"word oak": 2, "reference 1": 3})}),
        "division 3": (1, {"category 3": (1, {"word flint": 1})}),
    }
