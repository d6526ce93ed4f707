import copy
import csv

import pytest
from hypothesis import given
from hypothesis import strategies as st

from via_tui.engine.base.errors import ThesaurusError
from via_tui.engine.thesaurus import Head, Paragraph, Thesaurus, default_thesaurus, load_thesaurus, thesaurus_file
from via_tui.engine.thesaurus.edits import Edit, edited
from via_tui.engine.thesaurus.formats import supplement

JOY = Head("1", "Joy", [Paragraph("N", [["joy"], ["glee", "mirth"]]), Paragraph("N", [["bliss"]])])
BASE = Thesaurus("base", [JOY, Head("sea life", "sea life", [Paragraph("", [["cod", "joy"]])])])
GROUPS = {"1.N.1.1": ["joy"], "1.N.1.2": ["glee", "mirth"], "1.N.2.1": ["bliss"], "sea life": ["cod", "joy"]}


def groups(thesaurus):
    categories = thesaurus.categories("group")
    return {id_: thesaurus.spellings[categories.entries(at)] for at, id_ in enumerate(categories.ids)}


@given(
    st.lists(
        st.tuples(
            st.sampled_from(["add", "remove"]),
            st.sampled_from([*GROUPS, "1", "1.N.1", "1.N.2"]),
            st.sampled_from(["joy", "glee", "bliss", "cod", "fun", "high spirits"]),
        )
    )
)
def test_edits_agree_with_a_plain_table_of_groups_and_leave_the_base_alone(steps):
    expected, before = copy.deepcopy(GROUPS), copy.deepcopy(BASE.heads)
    for action, id_, word in steps:
        inside = [one for one in expected if f"{one}.".startswith(f"{id_}.")]
        if action == "remove":
            expected |= {one: [other for other in expected[one] if other != word] for one in inside}
        elif not any(word in expected[one] for one in inside):
            expected.setdefault("1.X.1.1" if id_ == "1" else inside[-1], []).append(word)
    assert groups(edited(BASE, [Edit(action, id_, word=word) for action, id_, word in steps])) == expected
    assert before == BASE.heads


def test_an_edit_that_does_not_suit_the_base_is_noted():
    edits = [Edit("add", "1.V.1", word="revel"), Edit("remove", "9", word="x"), Edit("add", "1", "Grief", "woe")]
    notes = " ".join(edited(BASE, edits).notes)
    assert all(case in notes for case in ("“1.V.1”", "“9”", "“1 Grief”"))


@given(st.lists(st.text("aé ,;\"'=-|+", min_size=1).map(lambda text: " ".join(text.split())).filter(bool), min_size=1))
def test_a_supplement_reads_back_as_written(texts):
    edits = [Edit("remove", text, text, text) for text in texts]
    assert [edit for _, edit in supplement.read(supplement.write(edits), "s.csv")] == edits


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_a_supplement_loads_over_a_base_in_either_order(write, encoding):
    base = write("base.csv", "category,word\nsea,cod\nsea,eel\n")
    own = write("own.csv", "Action;Category;Title;Word\nremove;sea;;cod\n;sky;Air;lark\n".encode(encoding))
    for sources in ([base, own], [own, base]):
        heads = load_thesaurus(sources).heads
        assert [(head.label, head.words) for head in heads] == [("sea", ["eel"]), ("sky Air", ["lark"])]


def test_a_supplement_of_removals_alone_is_no_thesaurus(write):
    with pytest.raises(ThesaurusError, match=r"own\.csv.*--thesaurus roget"):
        load_thesaurus([write("own.csv", "action,category,word\nremove,977,angel\n")])


def test_the_modern_words_are_lacking_and_their_heads_answer_to_rogets():
    roget = default_thesaurus()
    with thesaurus_file("modern").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    assert len({row["word"] for row in rows}) >= 400
    assert [row["word"] for row in rows if roget.lookup(row["word"])] == []
    assert {(row["category"], row["title"]) for row in rows} <= {
        (head.id, f"{head.title} (modern)") for head in roget.heads
    }
    assert {row["source"] for row in rows} == {"model-labelled"}
    both = load_thesaurus(["roget", "modern"])
    assert len(both.heads) == len(roget.heads) + len({row["category"] for row in rows})
    assert all(both.lookup(word) for word in ("software", "internet", "email", "climate change"))
