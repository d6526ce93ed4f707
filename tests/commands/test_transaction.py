"""A change happens whole or not at all, files included, by whichever route it comes."""

import shutil

import pytest

from tests.helpers import perform
from via_tui.commands import running
from via_tui.commands.parser import parse
from via_tui.commands.registry import COMMANDS
from via_tui.engine import ViaError, analyse, counts
from via_tui.engine.io.files import bundled
from via_tui.engine.session.open import open_workspace
from via_tui.engine.session.transaction import Transaction


@pytest.fixture(autouse=True)
def in_own_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def work(example):
    return open_workspace([example[0]], [example[2]])


def tried(workspace, line):
    transaction = Transaction(workspace)
    for call in parse(line):
        running.perform(transaction, *call)
    return transaction


def files(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir() if path.is_file()}


@pytest.mark.slow
@pytest.mark.parametrize(
    "call",
    [
        "tree",
        "suggest",
        "attribute",
        "export --key mind -o out.xyz",
        "map --key mind -o out.png",
        "senses --word zzzzqq",
        "themes --level 9",
        "stats --table none",
    ],
)
def test_a_call_that_fails_saves_nothing(via, example, tmp_path, call):
    assert via("tree", *example, "--key", "program", "--save", "mine.via").status == 0
    before, (name, *options) = files(tmp_path), call.split()
    for session in ("mine.via", "new.via"):
        assert via(name, *example, *options, "--save", session).status in (1, 2)
    assert files(tmp_path) == before


def test_a_session_about_another_text_is_never_replaced(via, example, write, tmp_path):
    other = write("other.txt", "A mind of its own.\n")
    write("script.txt", "key mind; save mine.via")
    via("tree", *example, "--key", "mind", "--save", "mine.via")
    before = files(tmp_path)
    for call in (
        ("export", other, "--key", "mind", "-o", "out.csv", "--save", "mine.via"),
        ("tree", "mine.via", other, "--save", "mine.via"),
        ("run", "script.txt", other),
    ):
        run = via(*call, *example[1:])
        assert (run.status, "mine.via is a session about another text, example.txt" in run.err) == (1, True)
    assert files(tmp_path) == before


def test_a_text_that_was_edited_copied_or_moved_is_the_same_text(via, example, write):
    via("tree", *example, "--key", "mind", "--save", "mine.via")
    write("example.txt", "The mind is a new program.\n")
    assert via("tree", *example, "--key", "mind", "--save", "mine.via").status == 0
    assert via("roots", shutil.copy(example[0], "copy.txt"), "--save", "mine.via").status == 0
    write("copy.txt", "Another mind.\n").rename("moved.txt")
    assert via("roots", "mine.via", "moved.txt", "--save", "mine.via").status == 0


def test_nothing_happens_before_the_commit(work, write, tmp_path):
    notes = write("notes.txt", "mine")
    before = files(tmp_path), work.decisions
    transaction = tried(work, "key mind; export notes.txt; export new.csv; save new.via")
    assert (files(tmp_path), work.decisions, work.session) == (*before, None)
    assert [path.name for path in transaction.replaces] == ["notes.txt"]
    transaction.commit()
    assert (files(tmp_path).keys() - before[0].keys(), "mind" in notes.read_text()) == ({"new.csv", "new.via"}, True)


def test_a_file_that_cannot_be_written_at_the_last_moment_takes_the_others_back(work, write, tmp_path):
    write("notes.txt", "mine")
    (tmp_path / "gone").mkdir()
    before = files(tmp_path), work.decisions
    transaction = tried(
        work, "key mind; file x 100.1; export notes.txt; save s.via; export n.csv; export gone/last.csv"
    )
    (tmp_path / "gone").rmdir()
    with pytest.raises(ViaError, match=r"last\.csv"):
        transaction.commit()
    assert (files(tmp_path), work.decisions, work.session) == (*before, None)


@pytest.mark.parametrize(
    ("line", "history"),
    [
        ("depth 3; depth 4", [1, 2, 4]),
        ("depth 3; depth 4; undo", [1, 2, 3]),
        ("depth 3; undo", [1, 2]),
        ("undo", [1]),
        ("undo; redo", [1, 2]),
        ("undo; depth 3; depth 4", [1, 4]),
        ("depth 3; run two.txt; undo", [1, 2, 3]),
    ],
)
def test_a_transaction_is_one_step_of_undo(work, write, line, history):
    write("two.txt", "depth 4; depth 5")
    perform(work, "depth", "2")
    tried(work, line).commit()
    states = [*(state.analysis for state in work.past), work.analysis]
    assert [one.decisions.common.settings.depth for one in states] == history


@pytest.mark.parametrize("line", ["prune 100.1", "grow program", "prune weak"])
def test_a_typed_command_does_not_toggle_and_its_help_does_not_say_so(work, line):
    tried(work, f"key mind; {line}").commit()
    once, command = work.decisions, COMMANDS[parse(line)[0].name]
    tried(work, line).commit()
    assert work.decisions == once
    assert "restore" not in command.help
    assert "stop" not in command.help
    assert command.shortcut_help != command.help


def test_a_trusted_word_meets_the_same_checks(via, example, write):
    run = via("run", write("s.txt", "trust words the\nkey mind\nadd the"), *example)
    assert (run.status, 'line 3: "the" is a function word' in run.err) == (1, True)


def test_an_added_word_that_became_a_function_word_is_rebuilt(via, example, work, write):
    tried(work, "key mind; add program; mark program; save s.via").commit()
    assert via("run", write("s.txt", via("script", "s.via").out), *example, "--save", "again.via").status == 0
    assert analyse("again.via").decisions == work.decisions


def test_python_takes_one_word_to_prune_or_grow():
    analysis = analyse(bundled("sessions/demo.txt"))
    assert analysis.tree("storm", prune="716").size == analysis.tree("storm", prune=["716"]).size == 48
    assert analysis.tree("storm", grow="wind").size == analysis.tree("storm", grow=["wind"]).size > 56


@pytest.mark.slow
def test_python_has_the_counts_of_the_subcommand(via_json):
    table = counts(analyse(session := bundled("sessions/demo.via")))
    assert [dict(zip(table.columns, row, strict=True)) for row in table.rows] == via_json("counts", session)
