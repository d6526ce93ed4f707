from contextlib import suppress
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from via_tui.commands.parser import Call, parse, shortest, spelled
from via_tui.commands.registry import COMMANDS
from via_tui.engine import ViaError

WITH_ARGUMENT = [name for name, command in COMMANDS.items() if command.argument]


@pytest.mark.parametrize(
    ("line", "name", "argument"),
    [
        ("pru 599", "prune", "599"),
        ("KE Angel", "key", "Angel"),
        *[(f"key {word}", "key", word) for word in ["cat", "the", "roots", "root beer", "the end", "cat's paw"]],
        *[(f"prune {word}", "prune", word) for word in ["wet", "word", "head", "weak point", "weak-minded", "we're"]],
        ("key ro 20", "key roots", "20"),
        ("key roots20", "key roots", "20"),
        ("keyro20", "key roots", "20"),
        ("key the 977", "key theme", "977"),
        ("key category Posemo", "key category", "Posemo"),
        ("prune wea", "prune weak", ""),
        ("prune weak .4", "prune weak", ".4"),
        ("mode b", "mode", "b"),
        ("dep3", "depth", "3"),
        ("use fun words.txt", "use function words", "words.txt"),
        (r"save C:\Ann's\a#1.via # kept", "save", r"C:\Ann's\a#1.via"),
        ('prune "weak"', "prune", "weak"),
        ('key" a; ""b"" #c " # d', "key", ' a; "b" #c '),
        ('find a 5" nail', "find", 'a 5" nail'),
    ],
)
def test_one_command(line, name, argument):
    assert parse(line) == [Call(name, argument)]


def test_several_commands_and_none():
    assert parse('key "a;b";; undo ;mode b;# no; redo') == [("key", "a;b"), ("undo", ""), ("mode", "b")]
    assert parse("") == parse(" ; ") == parse("# undo") == []
    assert len(parse('key "a";' * 2000)) == 2000


@pytest.mark.parametrize(
    ("line", "said"),
    [
        ("key cat 977", "may mean key category ID or key categories N"),
        ("de 3", "may mean .*depth 1-5.*deeper"),
        ("undo; kye angel", "Did you mean key WORD"),
        ("exprot a.csv", "Did you mean export FILE"),
        ("modeb", "Did you mean mode A-E"),
        ("weak", "prune weak"),
        ("xyzzy" * 1000, 'xyzzy…" is not a command. "help"'),
        ("key", "needs something after it: key WORD"),
        ("use function words", "needs something after it"),
        ("undo twice", 'takes nothing after it, but "twice"'),
        ('key "angel', "lacks a closing quote"),
        ('key "arch" angel', "more after its closing quote"),
    ],
    ids=lambda value: value[:20],
)
def test_mistakes_are_explained(line, said):
    with pytest.raises(ViaError, match=said):
        parse(line)


def test_quotes_are_written_only_where_needed():
    assert spelled(Call("key", "root beer")) == "key root beer"
    assert spelled(Call("key", "roots 20")) == 'key "roots 20"'
    assert spelled(Call("save", 'a;"b"')) == 'save "a;""b"""'
    assert spelled(Call("undo", "")) == "undo"


pieces = st.sampled_from([*" ;#\"\\'2\t", "weak", "all", "roots", "key", "w"]) | st.characters(
    exclude_characters="\r\n"
)
anything = st.lists(pieces, max_size=8).map("".join)


@pytest.mark.slow
@settings(max_examples=400)
@given(
    st.lists(st.builds(Call, st.sampled_from(["key", "prune"]) | st.sampled_from(WITH_ARGUMENT), anything), max_size=3)
)
def test_any_argument_can_be_written(calls):
    assert parse("; ".join(map(spelled, calls))) == calls


@given(anything)
def test_any_line_is_read_or_refused(line):
    with suppress(ViaError):
        assert all(call.name in COMMANDS for call in parse(line))


def test_every_command_is_reached_in_full_and_by_its_shortest_form():
    for name, command in COMMANDS.items():
        argument = "12" if command.needs_argument else ""
        assert parse(f"{name} {argument}") == parse(f"{shortest(name)} {argument}") == [(name, argument)]
    assert shortest("depth") == "dep"


RELEASED = sorted(
    {
        line
        for file in Path(__file__).parents[1].glob("data/version-*/short-forms.tsv")
        for line in file.read_text("utf-8").splitlines()
    }
)


@pytest.mark.parametrize(("form", "name"), [line.split("\t") for line in RELEASED])
def test_a_released_short_form_keeps_its_meaning(form, name):
    argument = "3" if COMMANDS[name].needs_argument else ""
    assert parse(f"{form} {argument}") == [(name, argument)]


def test_the_older_command_wins_a_short_form_that_fits_two():
    assert parse("li c; li co; list ca") == [("list categories", ""), ("list counts", ""), ("list categories", "")]
