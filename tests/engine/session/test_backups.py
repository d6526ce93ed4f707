"""No save loses a session, and no end of the screen loses its steps of undo."""

import pytest

from tests.helpers import perform
from via_tui.engine import analyse
from via_tui.engine.session.history import restore_history, save_history
from via_tui.engine.session.open import open_workspace


@pytest.fixture
def save(via, example, tmp_path):
    return lambda *options: via("tree", *example, "--key", "mind", *options, "--save", tmp_path / "s.via")


def names(folder):
    return sorted(path.name for path in folder.glob("*.via"))


def test_a_session_that_is_replaced_leaves_a_backup_that_opens(save, tmp_path):
    assert "backup" not in save("--depth", "2").err
    assert f"is kept as {tmp_path / 's.backup.via'}" in save("--depth", "3").err
    assert f"is kept as {tmp_path / 's.backup-2.via'}" in save("--depth", "4").err
    depths = [analyse(tmp_path / name).trees()[0].depth for name in ("s.backup.via", "s.backup-2.via", "s.via")]
    assert depths == [2, 3, 4]


def test_no_backup_is_made_twice_or_of_the_same_or_the_open_session(via, save, tmp_path):
    save()
    save()
    assert via("tree", tmp_path / "s.via", "--depth", "2", "--save", tmp_path / "s.via").err == ""
    assert names(tmp_path) == ["s.via"]
    for depth in "32323":
        save("--depth", depth)
    assert names(tmp_path) == ["s.backup-2.via", "s.backup.via", "s.via"]


def test_a_call_that_fails_leaves_neither(via, save, example, tmp_path):
    save()
    before = (tmp_path / "s.via").read_bytes()
    run = via("export", *example, "--key", "program", "-o", tmp_path / "no/x.csv", "--save", tmp_path / "s.via")
    assert (run.status, "backup" in run.err) == (1, False)
    assert (names(tmp_path), (tmp_path / "s.via").read_bytes()) == (["s.via"], before)


@pytest.fixture
def work(example, tmp_path):
    work = open_workspace([example[0]], [example[2]])
    perform(work, "record", "theme Mind = mind")
    perform(work, "save", tmp_path / "a.via")
    return work


def notes_in_past(session):
    restore_history(again := open_workspace([session]))
    return [theme.note for state in again.past for theme in state.analysis.decisions.themes]


def test_the_last_hundred_steps_of_undo_outlive_the_session(work):
    for number in range(105):
        perform(work, "note", number)
    work.save()
    save_history(work)
    assert notes_in_past(work.session.path) == list(map(str, range(4, 104)))


def test_steps_outlive_a_session_that_was_saved_after_them_but_not_a_change_of_text(work, example):
    perform(work, "note", "one")
    save_history(work)
    perform(work, "note", "two")
    work.save()
    assert notes_in_past(work.session.path) == ["", "one"]
    example[0].write_text("Another mind.")
    assert notes_in_past(work.session.path) == []
