"""What VIA keeps of a text is private, and can be seen and cleared."""

import io
import os
import stat
import sys

import pytest

from tests.helpers import perform
from via_tui.cli.crash_log import logged
from via_tui.engine import analyse
from via_tui.engine.io import cache
from via_tui.engine.io.folders import user_folder
from via_tui.engine.session.history import save_history
from via_tui.engine.session.open import resume_workspace
from via_tui.engine.session.recent import remember, remember_line

has_modes = pytest.mark.skipif(os.name == "nt", reason="Windows keeps a user's folders private by itself")


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("VIA_CACHE_DIR", str(tmp_path / "cache"))
    mask = os.umask(0o022)
    yield tmp_path / "cache"
    os.umask(mask)


@pytest.fixture
def read(via, write, folder):
    """Read a text that is long enough to be cached, with a small thesaurus."""
    thesaurus = write("t.csv", "category,word\n1,oak\n")

    def read(name, secret):
        path = write(name, f"The oak told {secret}. " * 5001)
        assert via("roots", path, "--thesaurus", thesaurus, "--roots", "none").status == 0
        return path

    return read


def holds(folder, secret):
    return any(secret.encode() in path.read_bytes() for path in folder.iterdir())


def is_private(path):
    return not stat.S_IMODE(path.stat().st_mode) & 0o077


def test_one_text_is_shown_and_cleared_even_when_its_file_is_gone(via, via_json, read, folder):
    first, second = read("a.txt", "zorblatt"), read("talks/b.txt", "quuxley")
    cache.store("vectors-0", "", ["zorblatt", "quuxley"])
    texts = [row for row in via_json("cache") if row["kind"] == "text"]
    assert [row["about"] for row in texts] == [str(first), str(second)]
    assert sum(row["bytes"] for row in via_json("cache")) == sum(path.stat().st_size for path in folder.iterdir())
    assert [row["kind"] for row in via_json("cache", first)] == ["text", "words"]
    first.unlink()
    assert via("cache", first, "--clear").status == 0
    assert (holds(folder, "zorblatt"), holds(folder, "quuxley")) == (False, True)
    assert via("cache", first).err == "via: Nothing is kept.\n"
    via("cache", second.parent, "--clear")
    assert not holds(folder, "quuxley")


def test_clearing_all_leaves_other_files_and_the_analysts_work(via, via_json, read, folder):
    work = resume_workspace([text := read("a.txt", "zorblatt")], [text.with_name("t.csv")])
    work.save()
    (folder / "mine.txt").write_text("Mine.")
    assert str(work.session.path) in via("cache", "--clear").err
    assert [path.name for path in folder.iterdir()] == ["mine.txt"]
    assert [(row["kind"], row["place"]) for row in via_json("cache", text)] == [("session", str(work.session.path))]


def test_the_undo_of_a_named_session_is_listed_with_its_text(via_json, write, folder, tmp_path):
    work = resume_workspace([text := write("a.txt", "An oak.")], [write("t.csv", "category,word\n1,oak\n")])
    perform(work, "depth", "2")
    perform(work, "save", tmp_path / "s.via")
    remember(work.session.path)
    save_history(work)
    assert [(row["kind"], row["about"]) for row in via_json("cache", text)] == [("undo", str(text))]
    assert via_json("cache", tmp_path / "b.txt") == []


def test_a_session_the_console_and_python_clear_a_text_too(via, read, folder, tmp_path):
    study = analyse(text := read("a.txt", "zorblatt"), thesauri=[tmp_path / "t.csv"])
    study.save(tmp_path / "s.via")
    assert [row[2] for row in study.table("cache").rows] == [str(text)]
    assert f"B in {folder}" in perform(resume_workspace([tmp_path / "s.via"]), "cache")
    study.do("clear cache")
    assert not holds(folder, "zorblatt")
    read("a.txt", "zorblatt")
    via("cache", tmp_path / "s.via", "--clear")
    assert not holds(folder, "zorblatt")


@has_modes
@pytest.mark.parametrize("is_there", [False, True])
def test_no_other_user_can_read_the_cache_or_the_data(via, read, folder, tmp_path, monkeypatch, is_there):
    data = user_folder("data")
    if is_there:  # As an earlier release left them.
        folder.mkdir()
        (data / "sessions").mkdir(parents=True)
    work = resume_workspace([read("a.txt", "zorblatt")], [tmp_path / "t.csv"])
    perform(work, "depth", "2")
    work.save()
    save_history(work)
    remember(work.session.path)
    remember_line("find zorblatt")
    logged(ValueError("zorblatt"))
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(b"An oak.")))
    via("sections", "-", "--thesaurus", tmp_path / "t.csv", "--save", tmp_path / "s.via")
    assert len(list(data.iterdir())) == 6
    assert [path for path in (folder, *folder.iterdir(), data, *data.iterdir()) if not is_private(path)] == []


@has_modes
def test_a_chosen_folder_with_other_files_stays_open_but_not_what_via_puts_there(read, write, folder):
    write("cache/shared.txt", "Ours.")
    read("a.txt", "zorblatt")
    assert not is_private(folder)
    assert [path.name for path in folder.iterdir() if not is_private(path)] == ["shared.txt"]
