import re
import shlex

import pytest

from tests.helpers import perform
from via_tui.engine import ViaError
from via_tui.engine.io.files import bundled
from via_tui.engine.session.open import open_workspace


@pytest.fixture(autouse=True)
def in_own_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def work(example):
    return open_workspace([example[0]], [example[2]])


def lines_named(run):
    return re.findall(r"s\.txt, line (\d+)", run.err)


@pytest.mark.parametrize(
    ("encoding", "end"), [("utf-8", "\n"), ("utf-8-sig", "\r\n"), ("utf-16", "\r\n"), ("cp1252", "\r")]
)
def test_a_script_prints_what_tree_does(via, write, example, encoding, end):
    script = write("s.txt", end.join(["# Café", "key mind; mod B  # why", "", "prune 501.2"]).encode(encoding))
    expected = via("tree", *example, "--key", "mind", "--mode", "B", "--depth", 2, "--prune", "501.2").out
    assert "program" in expected
    assert via("run", script, *example, "--depth", 2, "--mode", "E")[:2] == (0, expected)


def test_every_error_is_named_and_nothing_is_written(via, write, example, tmp_path):
    lines = ["key mind", "export a.csv; save a.via", "frobnicate", "quit", "grow mnid", "export no/b.csv", "depth 9"]
    lines += ["export b.what", "export s.txt", "export example.txt", "save b.txt", "run gone.txt", "kind x"]
    run = via("run", write("s.txt", "\n".join(lines)), *example, "--save", "c.via")
    assert (run.status, run.out, lines_named(run)) == (1, "", [str(line) for line in range(3, 14)])
    assert {file.name for file in tmp_path.iterdir()} == {"s.txt", "example.txt"}


def test_each_file_holds_the_state_of_its_line(via, via_json, write, example, tmp_path):
    script = write("s.txt", "key mind; export a.csv; save a.via\nkey program")
    assert via("run", script, *example, "--save", "b.via").status == 0
    assert "program" not in (tmp_path / "a.csv").read_text()
    assert [len(via_json("tree", name)) for name in ("a.via", "b.via")] == [1, 2]


@pytest.mark.slow
def test_the_head_says_how_the_text_is_first_read(via, via_json, write, example):
    text = write("ebcdic.txt", "The mind is a program.\n".encode("cp037")), *example[1:]
    assert via("tree", *text, "--key", "mind").out == ""
    assert via_json("run", write("s.txt", "# Mainframe\nenc cp037\nkey mind"), *text)[0]["count"] == 1


def test_a_bad_head_is_named_by_its_line(via, write, example):
    assert lines_named(via("run", write("s.txt", "encoding nonsense\nkind prose\nquit"), *example)) == ["1", "3"]
    lost = via("run", write("s.txt", "kind prose\nquit"), "gone.txt")
    assert (lines_named(lost), "gone.txt: there is no such file" in lost.err) == (["2"], True)


def test_a_book_in_the_scripts_place_is_one_error(via):
    run = via("run", bundled("sessions/demo.txt"), bundled("sessions/demo-script.txt"))
    assert (run.status, len(run.err.splitlines()), "not a script" in run.err) == (1, 1, True)


def test_run_is_one_step_of_undo(work, write):
    perform(work, "key", "program")
    before = work.decisions
    write("inner.txt", "depth 3; depth 2; undo")
    perform(work, "run", str(write("s.txt", "key mind; run inner.txt; mode B")))
    assert (work.analysis.current.choices.depth, work.analysis.current.choices.mode) == (3, "B")
    perform(work, "undo")
    assert work.decisions == before


def test_scripts_that_run_each_other_change_nothing(work, write):
    write("inner.txt", "run ./s.txt")
    with pytest.raises(ViaError, match=r"inner\.txt, line 1: s\.txt is running already"):
        perform(work, "run", str(write("s.txt", "key mind; run inner.txt")))
    assert not work.decisions.keys


def test_a_sessions_script_names_the_line_that_replays_it(via, write, example):
    tree = via("tree", *example, "--key", "mind", "--mode", "E", "--prune", "memory", "--save", "a.via").out
    example[0].rename("away.txt")
    printed = via("script", "a.via").out
    write("example.txt", "The mind is a program.\n")
    write("THIS_FILE", printed)
    assert via(*shlex.split(re.search("To replay: via (.*)", printed)[1]))[:2] == (0, tree)


@pytest.mark.slow
@pytest.mark.parametrize("name", ["demo-script.txt", "demo-deck.txt"])
def test_the_examples_run(via_json, name):
    trees = via_json("run", bundled(f"sessions/{name}"), bundled("sessions/demo.txt"), "--depth", 1)
    assert trees[0]["word"] == "storm"


def test_bare_restore_lifts_all_that_is_pruned_for_the_current_key(work, write):
    write("s.txt", "prune weak 0.5; key program; prune 706.0; key mind; prune 501.1; prune process; restore")
    perform(work, "run", "s.txt")
    program, mind = (start.choices for start in work.analysis.keys)
    assert (program.pruned_categories, program.min_fit) == ({"706.0"}, 0.5)
    assert not (mind.pruned_categories or mind.pruned_words or mind.min_fit)
    with pytest.raises(ViaError, match="Nothing is pruned"):
        perform(work, "restore")


def test_prune_head_takes_any_of_its_categories(example):
    work = open_workspace([example[0]])
    perform(work, "prune head", "450.N.1")
    assert work.decisions.common.pruned_categories == {"450"}
