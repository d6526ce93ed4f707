import os

import pytest

from via_tui.engine.io.cache import cache_notes, cached, code_digest


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("VIA_CACHE_DIR", str(tmp_path / "cache"))
    return tmp_path / "cache"


def test_a_value_is_kept_until_its_stamp_changes(folder):
    assert cached("x", "one", lambda: ("é", 1)) == ["é", 1]
    assert cached("x", "one", lambda: "made again") == ["é", 1]
    assert cached("x", "two", lambda: "made again") == "made again"
    assert len(list(folder.iterdir())) == 1


@pytest.mark.parametrize(
    "damage",
    [
        lambda data: b"",
        lambda data: data[:-3],
        lambda data: data[:9] + bytes([data[9] ^ 1]) + data[10:],
        lambda data: data[:-1] + b"x",
    ],
)
def test_a_damaged_cache_is_rebuilt(folder, damage):
    cached("x", "one", lambda: "old")
    (path,) = folder.iterdir()
    path.write_bytes(damage(path.read_bytes()))
    assert cached("x", "one", lambda: "new") == "new"
    assert cached("x", "one", lambda: "newer") == "new"


def test_a_cache_that_cannot_be_written_is_done_without(folder):
    folder.write_text("a file where the folder should be")
    assert cache_notes() == []
    assert cached("x", "one", lambda: [1]) == [1]
    assert "the cache cannot be written" in cache_notes()[0]


def test_each_package_has_its_own_digest():
    assert code_digest("thesaurus") != code_digest("text")


def test_the_files_used_longest_ago_go_when_the_cache_is_full(folder, monkeypatch):
    monkeypatch.setattr("via_tui.engine.io.cache.CACHE_SIZE", 3500)
    for age, name in enumerate("abc"):
        cached(name, "", lambda: "x" * 1000)
        os.utime(folder / f"{name}.msgpack", (age, age))
    cached("a", "", lambda: "not made")
    cached("d", "", lambda: "x" * 1000)
    assert sorted(path.stem for path in folder.iterdir()) == ["a", "c", "d"]
