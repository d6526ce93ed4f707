import pytest
from hypothesis import given
from hypothesis import strategies as st

from via_tui.engine.base.errors import OutputError
from via_tui.engine.thesaurus import Head, Paragraph, Thesaurus
from via_tui.engine.thesaurus.formats.reading import read_heads
from via_tui.engine.thesaurus.formats.writing import write_thesaurus

WITH_IDS = (".roget", ".txt", ".json", ".csv", ".tsv", ".xlsx")
AWKWARD = [
    *"`,;.-'\"[]{}()#%=+@!*_ 1aNé",
    "--",
    "&c",
    "etc",
    "Adj",
    "<--",
    "-->",
    "Section I",
    "100.1",
    "St.",
]
letters = st.characters(exclude_categories=["Cc", "Cs"], exclude_characters="\ufeff\ufffd")
texts = (
    st.lists(st.sampled_from(AWKWARD) | letters, min_size=1, max_size=5)
    .map(lambda pieces: " ".join("".join(pieces).split()))
    .filter(bool)
)
groups = st.lists(st.lists(texts, min_size=1, max_size=4), min_size=1, max_size=3)
paragraphs = st.lists(st.builds(Paragraph, st.sampled_from(["", "N", "V"]), groups), min_size=1, max_size=3)
head = st.tuples(texts, texts, paragraphs).map(lambda fields: Head(*fields))
heads = st.lists(head, min_size=1, max_size=3, unique_by=lambda h: h.id)

JOY = Thesaurus("t", [Head("1", "joy", [Paragraph("N", [["joy", "glee"], ["C++"]]), Paragraph("V", [["go"]])])])


def assert_reads_back(heads, suffix):
    back = read_heads(write_thesaurus(Thesaurus("t", heads), suffix).data, "t")[0]
    assert [(h.id, h.title, h.words) for h in back] == [(h.id, h.title, h.words) for h in heads]


@given(heads)
def test_what_is_written_reads_back(heads):
    for suffix in WITH_IDS:
        assert_reads_back(heads, suffix)


@pytest.mark.parametrize("text", ["word " * 80 + "end", "category", "The End of the Project", "v", "n", "100.1"])
@pytest.mark.parametrize("suffix", WITH_IDS)
def test_long_and_misleading_texts_read_back(text, suffix):
    assert_reads_back([Head(text, text, [Paragraph("N", [["a", text, "word", text]])] * 2)], suffix)


def test_rogets_layout():
    assert write_thesaurus(JOY, ".roget").data == b"     #1. joy. -- N. joy, glee; `C++`.\n     V. go.\n"


def test_csv_at_a_grain():
    rows = write_thesaurus(JOY, ".CSV", "group").data.decode().splitlines()
    assert rows[0] == "category,head,title,word"
    assert rows[2:] == ["1.N.1.1,1,joy,glee", "1.N.1.2,1,joy,C++", "1.V.1.1,1,joy,go"]


def test_an_unknown_suffix():
    with pytest.raises(OutputError, match=r"\.pdf.*\.roget, \.txt, \.json, \.csv.*\.dic"):
        write_thesaurus(JOY, ".pdf")
