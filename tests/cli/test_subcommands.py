import csv
import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from via_tui.engine.io.files import bundled

DEMO = bundled("sessions/demo.txt")
SONG = "CHAPTER 1\n\nThe angels sang. An angel’s song rose.\n\nCHAPTER 2\n\nA seraph and a cherub will sing.\n"


def words(node):
    return {node["word"]}.union(*(words(word) for category in node["categories"] for word in category["words"]))


def test_sections_index_roots_and_concordance(via_json, write):
    text = write("song.txt", SONG)
    assert via_json("sections", text)[1] == {
        "number": 2,
        "title": "CHAPTER 2",
        "words": 7,
        "lines": 1,
        "attributes": {},
    }
    place = {"location": "1 ¶1", "section": 1, "chapter": 0, "paragraph": 1, "sentence": 2, "line": 1}
    assert via_json("index", text)[4] == {"word": "angel's", **place, "word_in_sentence": 2}
    assert via_json("roots", text)[0] == {"root": "angel", "count": 2, "forms": {"angel's": 1, "angels": 1}}
    assert sum(root["count"] for root in via_json("roots", text, "--all")) == 14
    assert [root["root"] for root in via_json("roots", text, "--section", "2")] == ["cherub", "seraph", "sing"]
    _, second = via_json("concordance", text, "--word", "angel")
    assert (second["left"], second["match"], second["right"]) == ("The angels sang. An ", "angel’s", " song rose.")


def test_a_tree_in_json(via_json, example):
    (tree,) = via_json("tree", *example, "--key", "memory", "--mode", "d", "--prune", "100.1")
    mind = {"word": "mind", "in_text": True, "count": 1, "forms": {"mind": 1}, "mark": "", "categories": []}
    (category,) = tree["categories"]
    assert (tree["word"], tree["in_text"], tree["count"], tree["forms"]) == ("memory", False, 0, {})
    assert (category["category"], category["head"], category["title"]) == ("501.1",) * 3
    assert category["words"][0].items() >= mind.items()


def test_a_key_that_its_mode_rules_out_is_an_empty_result_with_a_note(via, example):
    run = via("tree", *example, "--key", "memory", "--format", "json")
    assert (run.status, json.loads(run.out)) == (0, [])
    assert "D or E" in run.err


def test_a_key_outside_the_thesaurus_stands_alone(via_json, write):
    assert words(*via_json("tree", write("ship.txt", "The Pequod sailed."), "--key", "pequod")) == {"pequod"}


def test_the_thesaurus_commands(via, via_json, example, tmp_path):
    assert via_json("thesaurus", "info", *example[1:]).items() >= {"heads": 5, "entries": 12, "words": 5}.items()
    ring = via_json("thesaurus", "lookup", "angel", "angels")
    assert [row["head"] for row in ring["angel"]] == ["599", "711", "897", "948", "977"]
    assert via("thesaurus", "convert", *example[1:], "-o", tmp_path / "out.csv").status == 0
    ring = via_json("thesaurus", "lookup", "process", "--thesaurus", tmp_path / "out.csv")
    assert [row["category"] for row in ring["process"]] == ["100.2", "501.2", "706.0"]


@pytest.mark.slow
@pytest.mark.parametrize("suffix", [".csv", ".roget"])
def test_a_microthesaurus_carries_themes_to_another_text(via, via_json, write, tmp_path, suffix):
    text, themes = write("song.txt", SONG), tmp_path / f"themes{suffix}"
    assert via("export", text, "--key", "angel", "-o", themes).status == 0
    other = write("other.txt", "Angels, seraphim and a saint.")
    assert words(*via_json("tree", other, "--key", "angel", "--thesaurus", themes)) == {"angel", "seraph"}


def test_the_csv_and_text_exports(via, example, tmp_path):
    for name in ("out.csv", "out.txt", "out.json"):
        via("export", *example, "--key", "mind", "--mode", "C", "--prune", "501.2", "-o", tmp_path / name)
    assert list(csv.reader((tmp_path / "out.csv").read_text().splitlines())) == [
        "key level category head title word parent count forms mark first_section match_kind".split(),  # noqa: SIM905
        ["mind", "0", "", "", "", "mind", "", "1", "mind 1", "", "1", "exact"],
        ["mind", "1", "501.1", "501.1", "501.1", "memory", "mind", "0", "", "", "", ""],
    ]
    assert (tmp_path / "out.txt").read_text().splitlines()[1::2] == ["mind 1  exact", "    (memory)"]
    assert words(*json.loads((tmp_path / "out.json").read_text())) == {"mind", "memory"}


@pytest.mark.slow
def test_too_many_paths_are_cut_with_a_message_or_refused(via, monkeypatch, tmp_path):
    monkeypatch.setattr("via_tui.engine.search.nodes.NODE_LIMIT", 200)
    call = (DEMO, "--key", "light", "--depth", "5", "--mode", "B", "--paths", "all")
    printed = via("tree", *call)
    assert (printed.status, len(printed.out.splitlines())) == (0, 202)
    assert "200 nodes" in printed.err
    assert via("tree", *call, "--format", "json")[:2] == via("tree", *call, "--format", "csv")[:2] == (1, "")
    assert via("export", *call, "-o", tmp_path / "cut.txt").status == 1
    assert not (tmp_path / "cut.txt").exists()


@pytest.mark.parametrize(
    ("call", "named"),
    [
        ("roots gone.txt", "gone.txt"),
        ("gone.txt", "gone.txt"),
        ("roots empty.txt", "empty.txt"),
        ("roots picture.png", "picture.png"),
        ("roots folder", "folder"),
        ("roots song.txt --thesaurus empty.txt", "empty.txt"),
        ("roots song.txt --section 9", "no section 9"),
        ("tree song.txt --key angle-el", "Did you mean"),
        ("tree song.txt --category 5000", "5000"),
        ("tree broken.via", "damaged"),
        ("tree newer.via", "newer"),
        ("tree song.txt --key angel --save broken.via", "damaged"),
        ("tree song.txt --key angel --save song.txt", ".via"),
        ("export song.txt --key angel -o song.txt", "inputs"),
        ("export song.txt --key angel -o nowhere/out.csv", "nowhere"),
        ("export song.txt --key angel -o out.xyz", ".csv"),
    ],
)
def test_bad_input_gets_one_message_and_changes_no_file(via, write, tmp_path, monkeypatch, call, named):
    contents = {"song.txt": SONG, "empty.txt": "", "broken.via": '{"via_s', "newer.via": '{"via_session": 99}'}
    for name, content in {**contents, "picture.png": b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\1\0"}.items():
        write(name, content)
    (tmp_path / "folder").mkdir()
    monkeypatch.chdir(tmp_path)
    run = via(*call.split())
    assert (run.status, run.out, run.err.count("\n")) == (1, "", 1)
    assert named in run.err
    assert {name: (tmp_path / name).read_text("utf-8") for name in contents} == contents


@pytest.mark.parametrize("call", ["--depth 6", "--mode F", "--format xml", "--section x", "--colour", ""])
def test_a_wrong_call_exits_with_2(via, call):
    assert via("tree", DEMO, *(["--key", "light", *call.split()] if call else [])).status == 2


def start(*arguments, **environment):
    command = [sys.executable, "-m", "via_tui", *map(str, arguments)]
    return subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, env=os.environ | environment)


@pytest.mark.slow
def test_a_closed_pipe_is_no_error():
    with start("index", DEMO) as process:
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 0)


@pytest.mark.slow
def test_the_hash_seed_makes_no_difference():
    call = ("tree", DEMO, "--min-root", "25", "--depth", "2", "--prune", "420", "--prune", "sea", "--format", "csv")
    first, second = (start(*call, PYTHONHASHSEED=seed).communicate()[0] for seed in "12")
    assert first == second
    assert first.count(b"\n") > 100


def test_paradise_lost(via_json, corpus):
    poem = corpus / "texts/paradise-lost.txt"
    assert "I.63" in [hit["location"] for hit in via_json("concordance", poem, "--word", "visible")]
    (tree,) = via_json("tree", poem, "--key", "angel", "--prune", "599", "--grow", "saint")
    assert "599" not in [category["head"] for category in tree["categories"]]
    assert {"seraph", "cherub", "saint", "holy"} <= words(tree)


@pytest.mark.slow
@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
def test_a_full_disk_under_standard_output_is_one_message(example):
    with Path("/dev/full").open("wb") as full:
        command = [sys.executable, "-m", "via_tui", "sections", str(example[0])]
        run = subprocess.run(command, stdout=full, stderr=subprocess.PIPE, text=True)
    assert (run.returncode, run.stderr) == (1, "via: The output cannot be written: the disk is full.\n")
