"""Counting a recorded theme, which needs no model."""

import re
import shutil
import sys
from pathlib import Path

from hypothesis import given
from hypothesis import strategies as st

from via_tui.engine.decisions import Theme, ThemeWord
from via_tui.engine.text import text_from_string
from via_tui.engine.text.scope import Scope
from via_tui.engine.themes.counting import count_draft
from via_tui.engine.themes.labels import labels_of, locate
from via_tui.engine.themes.uses import positions_of

DATA = Path(__file__).parents[2] / "data"
SENTENCES = st.lists(
    st.lists(st.sampled_from(["oak", "elm", "old", "the"]), min_size=1, max_size=7), min_size=1, max_size=8
)


def as_text(sentences):
    return text_from_string("\n\n".join(" ".join(words).capitalize() + "." for words in sentences))


@given(SENTENCES, st.sets(st.integers(0, 9)))
def test_counts_agree_with_a_naive_count(sentences, aside):
    text = as_text(sentences)
    words = tuple(ThemeWord(form, (form,), 1, "") for form in ("oak", "old elm", "elm"))
    labels = labels_of(text, "oak")
    theme = Theme("Trees", ("oak",), words=words, aside={label: 0.1 for at, label in enumerate(labels) if at in aside})
    counted = {word.word: word.count for word in count_draft(Scope(text, frozenset()), theme, False).all_words}
    found = [match for words in sentences for match in re.findall("old elm|elm|oak", " ".join(words))]
    oaks = len(set(range(found.count("oak"))) - aside)
    assert counted == {"oak": oaks, "old elm": found.count("old elm"), "elm": found.count("elm")}


@given(SENTENCES)
def test_each_label_leads_back_to_its_own_use(sentences):
    text = as_text(sentences)
    labels = labels_of(text, "elm")
    located = locate(text, labels)
    assert [located[label][1] for label in labels] == positions_of(text, "elm").tolist()


def test_a_compound_is_not_counted_across_a_comma_but_a_phrase_is():
    text = text_from_string("Health care is dear. For your health, care for your teeth. Yes, sir.")
    words = ThemeWord("healthcare", ("health care",), 1, ""), ThemeWord("yes sir", ("yes sir",), 1, "")
    counted = count_draft(Scope(text, frozenset()), Theme("T", ("healthcare",), words=words), False)
    assert counted.hits.starts.tolist() == [0, 11]


def test_format_version_2_counts_the_same_with_no_model(via_json, monkeypatch):
    monkeypatch.setitem(sys.modules, "onnxruntime", None)
    [draft] = via_json("draft", DATA / "version-2/money.via")
    counts = {word["word"]: word["count"] for word in draft["words"]}
    assert (draft["theme"], draft["note"]) == ("Money", "Lending and its cost")
    assert (counts["interest"], counts["loan"], "cash" in counts) == (5, 1, False)


def test_uses_are_found_again_in_a_changed_text_or_reported(via, via_json, tmp_path):
    shutil.copytree(DATA / "version-2", tmp_path / "version-2")
    changed = "CHAPTER 1\n\nA new chapter.\n\n" + (DATA / "bank.txt").read_text().replace(
        "CHAPTER 2", "CHAPTER 3"
    ).replace("CHAPTER 1", "CHAPTER 2")
    (tmp_path / "bank.txt").write_text(changed.replace("keen interest in butterflies", "real interest in moths"))
    session = tmp_path / "version-2/money.via"
    assert '1 use that was set aside or decided in "Money" cannot be found' in via("counts", session).err
    assert sum(use["counted"] for use in via_json("uses", session) if use["word"] == "interest") == 5 + 1
