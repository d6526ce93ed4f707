from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

from via_tui.commands.own_commands import OwnCommands
from via_tui.commands.parser import parse, shortest
from via_tui.commands.preferences import preferences
from via_tui.engine.base.errors import ViaError

OWN = OwnCommands(
    {
        "Trim-tree": "prune weak; depth 2",
        "survey": ["key {}", "tri t  # both"],
        "kestrel zone": "key {}",
        "prunella": "undo",
    },
    "config.toml",
)


def test_a_name_stands_for_its_lines_however_it_is_shortened():
    assert OWN.warnings == []
    for line in "survey oak", "SURV oak", f"{shortest('survey', OWN.grammar)} oak":
        assert OWN.parse(line) == [("key", "oak"), ("prune weak", ""), ("depth", "2")]
    assert OWN.parse("trimtr; mode b") == [("prune weak", ""), ("depth", "2"), ("mode", "b")]
    assert shortest("prunella", OWN.grammar) == "prunel"


def test_an_argument_is_passed_on_whole():
    assert OWN.parse('kestrel zone "a; undo # {}"') == [("key", "a; undo # {}")]


@pytest.mark.parametrize(
    ("line", "message"),
    [("survey", "survey TEXT"), ("trim tree 3", "takes nothing"), ("survye oak", "Did you mean survey")],
)
def test_a_wrong_call_is_explained(line, message):
    with pytest.raises(ViaError, match=message):
        OWN.parse(line)


def test_a_form_that_fits_two_names_both():
    with pytest.raises(ViaError, match="may mean zoom in or zoom out"):
        OwnCommands({"zoom in": "depth 1", "zoom out": "depth 3"}, "").parse("zoo")


@given(st.lists(st.sampled_from(["ke", "z", "pru", "prune", "t", "tr", "su", "de", "3", '"a"', '"', ";"]), max_size=4))
def test_no_line_that_via_understands_changes_its_meaning(words):
    line, meant = " ".join(words), None
    with suppress(ViaError):
        meant = parse(line)
    assert meant is None or OWN.parse(line) == meant


def test_a_quote_within_an_argument_does_not_end_an_own_name():
    assert OWN.parse('ke z "a"') == [("key", 'z "a"')]


@pytest.mark.parametrize(
    ("entries", "message"),
    [
        ('depth = "undo"', 'means VIA\'s "depth"'),
        ('pru = "undo"', 'means VIA\'s "prune"'),
        ('"key ring" = "undo"', 'means VIA\'s "key"'),
        ('"zip up" = "undo"\nZip_Up = "redo"', 'same name as your "zip up"'),
        ('zip2 = "undo"', "letters only"),
        ("zip = 3", "a line in quotes"),
        ('zip = ["undo", []]', "a line in quotes"),
        ('zip = "# nothing"', "no commands"),
        ('zip = "zip"', '"zip" calls itself,'),
        ('zip = "zap"\nzap = "zip"\nzoom = "zip"', '"zap" calls itself, through "zip"'),
        ('zoom = "zip"\nzip = "undo; dpeth 2"', '"zip" cannot run: "dpeth 2" is not a command. Did you mean depth'),
        (f'zip = "{"zap;" * 40}"\nzap = "{"undo;" * 40}"', "more than 1,000"),
    ],
    ids=lambda value: value[:20],
)
def test_a_bad_entry_gets_one_message_and_the_rest_holds(configure, entries, message):
    path = configure(f'[commands]\nbroaden = "depth 4"\n{entries}\n')
    (warning,) = preferences().warnings
    assert warning.startswith(f"{path}: ")
    assert message in warning
    assert preferences().own.parse("broa") == [("depth", "4")]


def test_a_script_may_use_them_and_the_script_of_its_session_does_not(configure, via, write, example, tmp_path):
    configure('[commands]\nsurvey = ["key {}", "depth 2"]')
    session = tmp_path / "a.via"
    assert via("run", write("a.txt", "surv mind"), *example, "--save", session).status == 0
    lines = via("script", session).out.splitlines()
    assert {"key mind", "depth 2"} <= set(lines)
    assert not any(line.startswith("surv") for line in lines)
