import os

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.helpers import perform
from via_tui.commands.completion import completions
from via_tui.commands.parser import parse
from via_tui.commands.registry import COMMANDS
from via_tui.engine.session.open import open_workspace

TEXT = "CHAPTER 1\n\noak oaks elm elf elf elf eland eland\n\nCHAPTER 2\n\nfig yew oak weak\n"
TREES = "category,title,word\n1,Tall trees,oak\n1,Tall trees,elm\n1,Tall trees,elder\n599,The drama,fig\n"


@pytest.fixture(scope="module")
def fresh(tmp_path_factory):
    folder = tmp_path_factory.mktemp("wood")
    (folder / "wood.txt").write_text(TEXT)
    (folder / "trees.csv").write_text(TREES)

    def fresh(script="key oak"):
        work = open_workspace([folder / "wood.txt"], [folder / "trees.csv"])
        for call in parse(script):
            perform(work, *call)
        return work.analysis

    return fresh


def lines(line, analysis):
    return [one.line for one in completions(line, analysis)]


def test_names(fresh):
    assert [line.strip() for line in lines("", fresh())] == list(COMMANDS)
    (only,) = completions("undo;  DEP", fresh())
    assert (only.line, only.label) == ("undo;  depth ", "depth")
    assert "1-5" in only.note and COMMANDS["depth"].help in only.note
    assert {"prune ", "prune weak "} <= set(lines("prune", fresh()))
    assert "prune " not in lines("prune ", fresh())
    assert lines("undo # k", fresh()) == lines("undo ", fresh()) == []


def test_words_of_the_text_come_first_and_those_of_the_tree_before_them(fresh):
    assert lines("ke El", fresh()) == ["key elf", "key eland", "key elm", "key elder"]
    assert lines("prune el", fresh()) == ["prune elm", "prune elf", "prune eland", "prune elder"]
    assert lines("split oa", fresh()) == ["split oak", "split oaks"]
    assert lines("merge oak ye", fresh()) == ["merge oak yew"]
    assert lines("restore ", fresh("key oak; prune yew"))[1] == "restore yew"


def test_a_word_that_would_be_read_as_a_command_is_quoted(fresh):
    assert lines("prune wea", fresh()) == ["prune weak ", 'prune "weak"']
    assert lines('prune "wea', fresh()) == ['prune "weak"']


@pytest.mark.parametrize("typed", ["dra", "59", "the dr"])
def test_categories_by_id_or_title(fresh, typed):
    assert [one[:2] for one in completions(f"prune {typed}", fresh())] == [("prune 599", "599 The drama")]
    assert lines(f"key category {typed}", fresh()) == ["key category 599"]


def test_fixed_choices(fresh):
    assert lines("mode ", fresh()) == [f"mode {mode}" for mode in "ABCDE"]
    assert lines("grain p", fresh()) == ["grain paragraph"]
    assert lines("join prefixes of", fresh()) == ["join prefixes off"]
    assert lines("section ", fresh()) == ["section all", "section 1", "section 2"]


def test_the_last_of_several_parts(fresh):
    assert lines("section 1, ", fresh()) == ["section 1, 1", "section 1, 2"]
    assert lines("file ye", fresh()) == ["file yew"]
    assert lines("file yew dra", fresh()) == ["file yew 599"]


def test_speakers(write):
    talk = write("talk.txt", "ANN: An oak.\n\nBOB: An elm.\n\n" * 6)
    analysis = open_workspace([talk], [write("trees.csv", TREES)]).analysis
    assert [line.lower() for line in lines("speaker ann, b", analysis)] == ["speaker ann, bob"]


def test_files(fresh, write, tmp_path, monkeypatch):
    for name in ["a;b.via", "my work/Notes.via", ".hidden"]:
        write(name, "")
    monkeypatch.chdir(tmp_path)
    assert lines("save ", fresh()) == [f"save my work{os.sep}", 'save "a;b.via"']
    assert lines("save my work/no", fresh()) == ["save my work/Notes.via"]
    assert lines("save absent/", fresh()) == lines("save a\0/", fresh()) == []


@given(st.sampled_from(list(COMMANDS)), st.text(' ;#"eo1.,\0\ud800', max_size=4), st.sampled_from(["", "key oak"]))
def test_any_line_has_completions_or_none(fresh, name, typed, script):
    for one in completions(f"{name} {typed}", fresh(script)):
        assert one.label.isprintable()
        assert one.line.strip()
