"""A word or phrase that is asked for is found in its open, hyphenated and closed spellings."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.helpers import perform
from via_tui.engine import Analysis
from via_tui.engine.session.open import open_workspace
from via_tui.engine.text import text_from_string
from via_tui.engine.thesaurus import Head, Paragraph, Thesaurus

SPELLINGS = ["health care", "health-care", "healthcare"]
CLINIC = "Health care is dear. Good health-care is rare. We need healthcare. Her health, care and luck. The oak."


def analysis(text, *entries):
    return Analysis(text_from_string(text), Thesaurus("test", [Head("1", "", [Paragraph("", [["oak", *entries]])])]))


def matches(text, query, *entries):
    return [hit.match for hit in analysis(text, *entries).concordance(query)]


@given(
    pair=st.sampled_from([("health", "care"), ("data", "set"), ("ice", "cream"), ("whale", "boat"), ("zorp", "blat")]),
    joints=st.lists(st.sampled_from([" ", "-", ""]), min_size=1, max_size=4),
    asked=st.sampled_from([" ", "-", ""]),
    listed=st.lists(st.sampled_from([" ", "-", ""]), max_size=1),
)
def test_any_spelling_finds_them_all_whatever_the_thesaurus_lists(pair, joints, asked, listed):
    spellings = [joint.join(pair) for joint in joints]
    text = " ".join(f"We saw {one} there. A {pair[0]}, {pair[1]} too." for one in spellings)
    assert matches(text, asked.join(pair), *(joint.join(pair) for joint in listed)) == spellings


@pytest.mark.parametrize(
    ("text", "query", "found"),
    [
        ("A round table stood around.", "a round", ["A round"]),
        ("A round table stood around.", "around", ["around"]),
        ("The rapist saw a therapist.", "the rapist", ["The rapist"]),
        ("The rapist saw a therapist.", "therapist", ["therapist"]),
        ("From day to day, and to-day.", "to-day", ["to-day"]),
        ("A notable man is not able.", "notable", ["notable"]),
        ("The works flow. A work flow. A workflow.", "workflow", ["work flow", "workflow"]),
        ("An e-mail, an email, an e mail.", "email", ["e-mail", "email", "e mail"]),
        ("My sister in law. Her sister-in-law.", "sister-in-law", ["sister in law", "sister-in-law"]),
        ("Two datasets, and data sets.", "data set", ["datasets", "data sets"]),
        ("A whale hit the whale-ship, a whale ship.", "whale ship", ["whale-ship", "whale ship"]),
        ("The king and his kingship.", "king ship", ["kingship"]),
    ],
)
def test_what_joins_and_what_does_not(text, query, found):
    assert matches(text, query) == found


def test_a_phrase_leaves_the_root_group_of_its_part_as_it_was():
    before = analysis("A whale hit the whale-ship, a whale ship.", "whale ship")
    after = before.with_phrase("whale ship")
    assert [one.tree("whale").root.count for one in (before, after)] == [3, 3]
    assert after.counts.content_words == 5
    assert after.tree("oak", mode="E").root.categories[0].words[0].count == 2


@pytest.mark.slow
@pytest.mark.parametrize("asked", SPELLINGS)
def test_every_command_counts_alike(via_json, write, asked):
    text = write("clinic.txt", CLINIC)
    assert len(via_json("concordance", text, "--word", asked)) == 3
    assert via_json("map", text, "--word", asked)[0]["count"] == 3
    assert via_json("tree", text, "--key", asked)[0]["count"] == 3


@pytest.mark.slow
@pytest.mark.parametrize("asked", SPELLINGS)
@pytest.mark.parametrize("calls", [["theme", "Health={}"], ["theme", "Trees=oak", "add", "{}"]])
def test_a_theme_takes_every_spelling(write, asked, calls):
    work = open_workspace([write("clinic.txt", CLINIC)])
    perform(work, "use model", "none")
    for name, argument in zip(calls[::2], calls[1::2], strict=True):
        perform(work, name, argument.format(asked))
    assert set(SPELLINGS) in [set(word.forms) for word in work.decisions.themes[0].words]


@pytest.mark.slow
def test_a_session_and_its_script_keep_the_open_spelling(via, via_json, write, tmp_path):
    text, session, script = write("clinic.txt", CLINIC), tmp_path / "kept.via", tmp_path / "kept.txt"
    via("tree", text, "--key", "healthcare", "--save", session)
    assert via_json("tree", session)[0]["count"] == 3
    script.write_text(via("script", session).out)
    work = open_workspace([text])
    perform(work, "run", script)
    assert work.analysis.trees()[0].root.count == 3
