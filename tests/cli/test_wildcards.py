"""A Windows shell hands wildcards over as they were typed."""

import pytest

from via_tui.cli import wildcards


@pytest.fixture(autouse=True)
def on_windows(monkeypatch, tmp_path, write):
    monkeypatch.setattr(wildcards, "SHELL_EXPANDS", False)
    monkeypatch.chdir(tmp_path)
    write("seraph.txt", "A seraph among the seraphim.")
    write("b[1].txt", "A second text.")
    write("b1.txt", "A third text.")


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        (["*.txt"], ["b1.txt", "b[1].txt", "seraph.txt"]),
        (["s*", "b?.txt"], ["seraph.txt", "b1.txt"]),
        (["b[1]*", "seraph.txt"], ["b[1].txt", "seraph.txt"]),
    ],
)
@pytest.mark.parametrize("command", ["index", "prefixes"])
def test_inputs_are_expanded(via_json, monkeypatch, command, typed, meant):
    found = via_json(command, *typed)
    monkeypatch.setattr(wildcards, "SHELL_EXPANDS", True)
    assert found == via_json(command, *meant)


def test_the_screen_finds_its_inputs(via, tmp_path):
    assert "needs a terminal" in via(tmp_path / "*.txt").err


def test_a_word_stays_as_typed(via_json):
    assert len(via_json("concordance", "*.txt", "--word", "sera*")) == 2


def test_a_pattern_that_matches_nothing_is_named(via):
    run = via("sections", "*.docx")
    assert (run.status, "*.docx" in run.err) == (1, True)


def test_where_one_file_is_wanted_only_one_may_match(via, write):
    write("first.script", "key seraph")
    assert via("run", "*.script", "seraph.txt").status == 0
    write("second.script", "key text")
    run = via("run", "*.script", "seraph.txt")
    assert (run.status, "2 files" in run.err) == (2, True)


def test_other_shells_have_done_it_already(via, monkeypatch):
    monkeypatch.setattr(wildcards, "SHELL_EXPANDS", True)
    assert via("sections", "*.txt").status == 1
