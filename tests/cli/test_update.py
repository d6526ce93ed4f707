import json

import pytest


@pytest.fixture
def base(write, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return "--thesaurus", write("base.csv", "category,word\nsea,cod\nsea,eel\n")


def test_updates_add_up_in_one_supplement(via, via_json, write, base):
    run = via("thesaurus", "update", write("a.csv", "sea,ray\n"), *base)
    assert "--thesaurus supplement.csv" in run.err
    via("thesaurus", "update", write("b.csv", "action,category,word\nremove,sea,cod\n"), *base)
    found = via_json("thesaurus", "lookup", "cod", "eel", "ray", *base, "--thesaurus", "supplement.csv")
    assert [word for word, ring in found.items() if ring] == ["eel", "ray"]


def test_the_last_thesaurus_takes_the_edits_if_it_is_a_supplement(via, write, base):
    own = write("own.csv", "action,category,title,word\n")
    via("thesaurus", "update", write("a.csv", "sea,ray\n"), *base, "--thesaurus", own)
    assert own.read_text().endswith("\nadd,sea,sea,ray\n")


def test_neither_the_base_nor_a_faulty_update_is_written(via, write, base, tmp_path):
    assert via("thesaurus", "update", write("a.csv", "sea,ray\n"), *base, "-o", base[1]).status == 1
    assert "line 2" in via("thesaurus", "update", write("b.csv", "sea,ray\nsea,\n"), *base).err
    assert base[1].read_text() == "category,word\nsea,cod\nsea,eel\n"
    assert not (tmp_path / "supplement.csv").exists()


@pytest.mark.slow
def test_a_session_keeps_the_modern_supplement_by_name(via, via_json, write, tmp_path):
    text, session = write("t.txt", "The internet has websites.\n"), tmp_path / "s.via"
    via("roots", text, "--thesaurus", "roget", "--thesaurus", "modern", "--save", session)
    assert [one["built_in"] for one in json.loads(session.read_text())["thesauri"]] == ["roget", "modern"]
    assert via_json("senses", session, "--word", "internet")["internet"][0]["title"] == "Information (modern)"


@pytest.mark.slow
def test_a_modern_word_brings_only_modern_words(via_json, write):
    text = write("t.txt", "We know and state that the internet has websites.\n")
    (tree,) = via_json("tree", text, "--key", "internet", "--thesaurus", "roget", "--thesaurus", "modern")
    assert [word["word"] for category in tree["categories"] for word in category["words"]] == ["website"]
