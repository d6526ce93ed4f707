"""A session is told when its files, though unchanged, are read otherwise."""

import json
from dataclasses import replace

import pytest

from via_tui.engine.text import files

pytestmark = pytest.mark.slow

TOLD = "is now read otherwise than when a.via was saved"


@pytest.fixture
def session(write, via, tmp_path):
    via("counts", write("a.txt", "One ship.\n\nTwo ships.\n"), "--key", "ship", "--save", tmp_path / "a.via")
    return tmp_path / "a.via"


def read_with(monkeypatch, **changes):
    read = files.read_document
    monkeypatch.setattr(files, "read_document", lambda *arguments: replace(read(*arguments), **changes))


def test_a_reader_that_gives_other_words_is_told_of_until_the_session_is_saved(session, via, monkeypatch):
    assert via("counts", session).err == ""
    read_with(monkeypatch, labels=[(0, 3)])
    assert (
        f"{TOLD}, so its counts may differ from earlier ones. It has 3 words"
        in via("counts", session, "--save", session).err
    )
    assert via("counts", session).err == ""


def test_a_changed_file_or_option_has_no_such_note(session, via, write):
    assert TOLD not in via("counts", session, "--headings", "Two").err
    write("a.txt", "Three more ships.")
    assert TOLD not in via("counts", session).err


@pytest.mark.parametrize("has_changed", [True, False])
def test_a_session_with_no_stamp_goes_by_what_the_reader_says(session, via, monkeypatch, has_changed):
    read_with(monkeypatch, was_read_otherwise=has_changed)
    assert TOLD not in via("counts", session).err
    contents = json.loads(session.read_bytes())
    del contents["as_read"]
    session.write_text(json.dumps(contents))
    assert (TOLD in via("counts", session).err) == has_changed
