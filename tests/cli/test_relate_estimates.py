import pytest

from via_tui.engine.encoder import model_files


@pytest.fixture(autouse=True)
def never_downloads(monkeypatch):
    monkeypatch.setattr(model_files, "download", lambda *_, **__: pytest.fail("a download was started"))


def test_a_prefixed_word_is_found_by_the_root_group_of_its_base(via_json):
    found, kin = (via_json("thesaurus", "relate", "accuracy", word) for word in ("inaccuracy", "inaccurate"))
    assert found == kin | {"b": "inaccuracy", "scored_by": "thesaurus"}


def test_the_model_scores_what_roget_lacks(via_json, write, model):
    pairs = write("pairs.tsv", "lobster\tcrab\ncrab\tlobster\nlobster\tjustice\nship\tboat\nlobster\tqzxv\n")
    rows = via_json("thesaurus", "relate", "--pairs", pairs)
    assert [row["scored_by"] for row in rows] == ["model", "model", "model", "thesaurus", None]
    near, back, far, _, unknown = (row["score"] for row in rows)
    assert 1 > near == back > 0.5 > 0.3 > far >= 0
    assert unknown is None


def test_every_format_and_the_console_mark_an_estimate(via, write, model):
    asked = "thesaurus", "relate", "lobster", "crab", "--model", model
    assert "the model's estimate" in via(*asked).out
    assert via(*asked, "--format", "csv").out.endswith(",model\n")
    assert '"scored_by": "model"' in via(*asked, "--format", "json").out
    run = via("run", write("script.txt", "relate lobster, crab\n"), write("text.txt", "A crab."))
    assert "the model's estimate" in run.out + run.err


def test_a_misspelling_is_named_before_a_word_that_the_model_knows(via, model):
    run = via("thesaurus", "relate", "lobster", "justise")
    assert (run.status, "Did you mean justice" in run.err) == (1, True)


def test_without_the_model_the_score_is_null(via, via_json, write, monkeypatch, tmp_path):
    monkeypatch.setattr(model_files, "already_downloaded", lambda: None)
    asked = "thesaurus", "relate", "--pairs", write("pairs.tsv", "lobster\tcrab\n")
    assert via_json(*asked)[0]["score"] is via_json(*asked, "--model", "none")[0]["score"] is None
    assert "when you first draft" in via(*asked).err
    assert "no such folder" in via(*asked, "--model", tmp_path / "nowhere").err


def test_a_pair_that_roget_has_does_not_look_for_the_model(via, monkeypatch):
    monkeypatch.setattr(model_files, "already_downloaded", lambda: pytest.fail("the model was looked for"))
    assert via("thesaurus", "relate", "ship", "boat").status == 0
