"""Saving, with the process killed, the disk full, the file held open, and another copy at work."""

import errno
import itertools
import os
import random
import signal
import sys
import time
from pathlib import Path

import pytest
from msgspec.structs import replace

from tests.helpers import decide, perform
from via_tui.engine.base.errors import OutputError, SessionError
from via_tui.engine.io import files
from via_tui.engine.io.cache import cached
from via_tui.engine.session.file import SessionFile
from via_tui.engine.session.open import open_workspace, resume_workspace
from via_tui.engine.thesaurus.edits import Edit

needs_fork = pytest.mark.skipif(sys.platform != "linux", reason="Only Linux forks safely once libraries are loaded")


@pytest.fixture
def inputs(write):
    return [write("t.txt", "A cod and an eel.\n")], [write("base.csv", "category,word\nsea,cod\n")]


@pytest.fixture
def path(inputs, tmp_path):
    path = tmp_path / "kept" / "s.via"
    path.parent.mkdir()
    work = open_workspace(*inputs)
    change(work, 0)
    perform(work, "save", path)
    return path


@pytest.fixture
def impatient(monkeypatch):
    monkeypatch.setattr(files, "_PAUSES", (0.001, 0.001))


def change(work, number):
    """Each change bears its number, and every second one edits the thesaurus too."""
    decide(work, replace(work.decisions, mapped=(str(number),), edits=edits_of(number)))


def edits_of(number):
    return (Edit("add", "sea", "sea", f"fish{number // 2}"),)


def number_in(work):
    number = int(work.decisions.mapped[0])
    assert (work.decisions.edits, work.notes) == (edits_of(number), [])
    return number


def names(folder):
    return sorted(file.name for file in folder.iterdir())


def forked(job):
    """Start `job`, and return its process and a file with the numbers that it reports."""
    reading, writing = os.pipe()
    if not (process := os.fork()):
        try:
            job(lambda number: os.write(writing, b"%d\n" % number))
            os._exit(0)
        finally:
            os._exit(1)
    os.close(writing)
    return process, os.fdopen(reading, "rb")


@needs_fork
@pytest.mark.slow
def test_200_kills_lose_the_last_change_at_most(path):
    def keep_saving(report):
        for number in itertools.count(number_in(work) + 1):
            change(work, number)
            work.save()
            report(number)

    moments, work, interrupted = random.Random(0), open_workspace([path]), 0
    for _ in range(200):
        process, reports = forked(keep_saving)
        with reports:
            first = reports.readline()  # So neither a lock nor a draft from the last kill stood in its way.
            time.sleep(moments.random() / 100)
            os.kill(process, signal.SIGKILL)
            assert os.waitstatus_to_exitcode(os.waitpid(process, 0)[1]) == -signal.SIGKILL
            saved = int([first, *reports][-1])
        work = open_workspace([path])
        assert number_in(work) in (saved, saved + 1)
        assert len(names(path.parent)) <= 6
        interrupted += len(names(path.parent)) > 2
    assert interrupted
    change(work, saved + 4)
    work.save()
    assert names(path.parent) == ["s.supplement.csv", "s.via"]


@needs_fork
def test_racing_copies_never_lose_a_change_that_was_saved(path):
    text = open_workspace([path]).analysis.text

    def add_words(report):
        for number in range(os.getpid() * 100, os.getpid() * 100 + 40):
            session = SessionFile(path)
            sources, decisions, _ = session.read()
            try:
                session.write(sources, replace(decisions, mapped=(*decisions.mapped, str(number))), text)
            except SessionError:
                continue
            report(number)

    saved = []
    for process, reports in [forked(add_words), forked(add_words)]:
        with reports:
            saved += map(int, reports)
        assert os.waitpid(process, 0)[1] == 0
    assert len(saved) >= 40
    assert sorted(map(int, open_workspace([path]).decisions.mapped)) == sorted([0, *saved])


def test_a_copy_that_is_slow_to_save_is_not_overtaken(path, impatient):
    work = open_workspace([path])
    change(work, 1)
    with files.locked(path), pytest.raises(OutputError, match="another copy"):
        work.save()
    work.save()
    assert number_in(open_workspace([path])) == 1


def test_saving_under_the_same_name_spares_the_other_copys_work(path):
    first, second = open_workspace([path]), open_workspace([path])
    change(first, 1)
    first.save()
    with pytest.raises(SessionError, match="another copy"):
        perform(second, "save", str(path))
    assert number_in(open_workspace([path])) == 1


def fill_disk(patch, after):
    writes = itertools.count()

    def sync(_handle):
        if next(writes) >= after:
            raise OSError(errno.ENOSPC, "No space left on device")

    patch.setattr(os, "fsync", sync)


@pytest.mark.parametrize(("writes", "kept"), [(0, 0), (1, 0), (2, 2)])
def test_a_full_disk_leaves_one_whole_state_and_the_work_goes_on(path, tmp_path, monkeypatch, writes, kept):
    work = open_workspace([path])
    change(work, 2)
    with monkeypatch.context() as patch:
        fill_disk(patch, after=writes)
        with pytest.raises(OutputError, match="no space left"):
            work.save()
    assert number_in(open_workspace([path])) == kept
    change(work, 4)
    work.save()
    assert (number_in(open_workspace([path])), names(path.parent)) == (4, ["s.supplement.csv", "s.via"])


@pytest.mark.parametrize("writes", [0, 1])
def test_a_first_save_that_is_cut_short_blocks_no_later_one(inputs, monkeypatch, writes):
    work = resume_workspace(*inputs)
    change(work, 2)
    with monkeypatch.context() as patch:
        fill_disk(patch, after=writes)
        with pytest.raises(OutputError):
            work.save()
    again = resume_workspace(*inputs)
    change(again, 4)
    again.save()
    assert number_in(resume_workspace(*inputs)) == 4


def test_from_a_read_only_folder_the_work_is_saved_elsewhere(path, tmp_path, monkeypatch):
    work = open_workspace([path])
    change(work, 2)
    monkeypatch.setattr(os, "access", lambda place, _mode: not path.parent.samefile(place))
    with pytest.raises(OutputError, match="folder is read-only"):
        work.save()
    perform(work, "save", tmp_path / "other.via")
    assert [number_in(open_workspace([one])) for one in (path, tmp_path / "other.via")] == [0, 2]


def test_user_folders_that_cannot_be_made_stop_nothing(inputs, write, tmp_path, monkeypatch):
    for kind in ("CACHE", "DATA"):
        monkeypatch.setenv(f"VIA_{kind}_DIR", str(write("file", "") / "folder"))
    cached("anything", "", list)
    work = resume_workspace(*inputs)
    assert ["the cache cannot be written" in note for note in work.notes] == [True]
    change(work, 2)
    with pytest.raises(OutputError, match="no folder"):
        work.save()
    perform(work, "save", tmp_path / "other.via")
    assert number_in(open_workspace([tmp_path / "other.via"])) == 2


def test_a_file_held_open_is_waited_for_but_not_for_ever(write, monkeypatch, impatient):
    file, refusals, rename = write("held.csv", "old"), iter(range(5)), Path.replace

    def as_on_windows(draft, target):
        if next(refusals, None) is not None:
            raise PermissionError(errno.EACCES, "Access is denied")
        return rename(draft, target)

    monkeypatch.setattr(Path, "replace", as_on_windows)
    with pytest.raises(OutputError, match="has it open"):
        files.write_atomically(file, b"new")
    assert file.read_bytes() == b"old"
    files.write_atomically(file, b"new")
    assert (file.read_bytes(), names(file.parent)) == (b"new", ["held.csv"])


def test_a_writer_whose_draft_another_clears_away_writes_again(write, monkeypatch):
    file, rename = write("cache", "old"), Path.replace

    def overtaken(draft, target):
        monkeypatch.setattr(Path, "replace", rename)
        files.write_atomically(file, b"first")
        return rename(draft, target)

    monkeypatch.setattr(Path, "replace", overtaken)
    files.write_atomically(file, b"second")
    assert file.read_bytes() == b"second"


def test_names_that_cannot_be_kept_get_a_message(path):
    work = open_workspace([path])
    with pytest.raises(OutputError, match="cannot be written"):
        perform(work, "save", path.with_name("x" * 300 + ".via"))
    decide(work, replace(work.decisions, mapped=("caf\udce9",)))
    with pytest.raises(OutputError, match="not Unicode"):
        work.save()
