"""A long text opens from the cache with the same results, and never once it has changed."""

import os
import random

import pytest

from via_tui.engine.text import files, remembering

WORDS = [
    "ship",
    "ships",
    "boat",
    "storm",
    "storms",
    "wind",
    "the",
    "of",
    "and",
    "sea",
    "sailor",
    "guardian",
    "angel",
    "Mr.",
    "Fielding",
    "was",
    "U.S.",
    "said",
]


def book(seed):
    chance = random.Random(seed)
    chapters = (" ".join(chance.choices(WORDS, k=400)) + "." for _ in range(3))
    return "".join(f"Chapter {number}\n\n{words}\n\n" for number, words in enumerate(chapters, 1))


@pytest.fixture
def readings(monkeypatch):
    """The files that were read and not recalled. Even a short text is kept."""
    monkeypatch.setattr(remembering, "FEWEST_WORDS", 1)
    monkeypatch.setattr("via_tui.engine.search.fit.FEWEST_WORDS", 1)
    read, original = [], files.read_document
    monkeypatch.setattr(
        files, "read_document", lambda data, file, options: read.append(file) or original(data, file, options)
    )
    return read


CALLS = [
    ["index"],
    ["roots", "--roots", "stems"],
    ["roots"],
    ["tree", "--key", "ship", "--depth", "2"],
    ["tree", "--key", "ship", "--section", "2"],
    ["tree", "--key", "ship", "--section", "3", "--match", "exact"],
    ["tree", "--key", "storm wind", "--thesaurus", "roget", "--thesaurus", "modern"],
    ["concordance", "--word", "sea sailor"],
]


@pytest.mark.slow
def test_every_result_is_the_same_from_the_cache(via_json, write, readings, monkeypatch):
    text = write("b.txt", book(1))
    kept = [via_json(*call, text) for call in CALLS * 2]
    assert len(readings) == 1
    monkeypatch.setattr(remembering, "FEWEST_WORDS", 10**9)
    assert kept == [via_json(*call, write("other/b.txt", book(1))) for call in CALLS] * 2


def test_speakers_and_attributes_come_back(via_json, write, readings):
    table = write("t.csv", "speaker,year,text\nAnn,1990,Oats grow.\nBen,1991,Rye too.\n")
    first, second = ([via_json(name, table) for name in ("sections", "speakers", "index")] for _ in range(2))
    assert (first, len(readings)) == (second, 1)


def test_a_changed_file_is_read_again_even_with_its_old_size_and_time(via_json, write, readings):
    text = write("b.txt", "The oak stood.")
    via_json("roots", text)
    was = text.stat()
    os.utime(write("b.txt", "The elm stood."), ns=(was.st_atime_ns, was.st_mtime_ns))
    assert [row["root"] for row in via_json("roots", text)] == ["elm", "stand"]


def test_so_is_a_folder_with_a_new_file_and_a_text_with_other_options(via_json, write, readings):
    folder = write("all/a.txt", "ANN: Oak.\nBEN: Elm.\nANN: Ash.\nBEN: Yew.").parent
    assert [via_json("sections", folder, *options)[0]["words"] for options in ([], ["--kind", "prose"])] == [4, 8]
    write("all/b.txt", "Fir.")
    assert len(via_json("sections", folder, "--kind", "prose")) == 2


def test_a_changed_thesaurus_is_never_answered_from_the_cache(via_json, write, readings):
    text, counts = write("b.txt", "The oak and the elm and the ash."), []
    for other in ("elm", "fir"):
        thesaurus = write("t.csv", f"category,word\ntree,oak\ntree,{other}\n")
        counts.append(via_json("counts", text, "--thesaurus", thesaurus, "--key", "oak")[0]["oak"])
    assert counts == [2, 1]
