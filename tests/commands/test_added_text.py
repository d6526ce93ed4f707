"""Text that is added after a draft is judged like the rest before it is counted."""

import csv
import io
import json
from pathlib import Path

import pytest

from via_tui.engine import analyse

BANK = (Path(__file__).parents[1] / "data/bank.txt").read_text()
CHAPTERS = [" ".join(part.split()[1:]) for part in BANK.split("CHAPTER")[1:]]
MONEY = ("--theme", "Money=money,loan", "--add", "interest")


def table(*waves):
    rows = [(f"{wave}-{at}", wave, text) for wave, texts in enumerate(waves, 1) for at, text in enumerate(texts)]
    csv.writer(file := io.StringIO()).writerows([("id", "wave", "text"), *rows])
    return file.getvalue()


def by_wave(rows):
    return [sum(row["Money"] for row in rows if row["wave"] == wave) for wave in "12"]


@pytest.fixture
def drafted(via, write, tmp_path, model):
    session = tmp_path / "s.via"
    assert via("draft", write("t.csv", table(CHAPTERS)), *MONEY, "--save", session).status == 0
    return session


def test_the_same_rows_as_a_second_wave_have_the_same_count(via, via_json, write, drafted):
    first, _ = by_wave(via_json("counts", drafted))
    assert first < by_wave(via_json("counts", drafted, "--all-uses"))[0]
    write("t.csv", table(CHAPTERS, CHAPTERS))
    assert by_wave(via_json("counts", drafted)) == [first, first]
    with pytest.warns(UserWarning) as said:
        assert sum(row[-1] for row in analyse(drafted).table("counts").rows) == 2 * first
    assert any("were judged like the rest" in str(one.message) for one in said)
    assert "were judged like the rest" in via("counts", drafted, "--save", drafted).err
    assert via("counts", drafted, "--model", "none").err == ""


def test_new_words_are_judged_by_their_sense_and_new_forms_are_found(via_json, write, drafted):
    before = via_json("uses", drafted)
    more = ["She took a lively interest in birds and flowers.", "The bank raised the interest on both mortgages."]
    write("t.csv", table(CHAPTERS, more))
    uses = via_json("uses", drafted)
    assert uses[: len(before)] == before
    added = {(use["section"] - len(CHAPTERS), use["match"]): use["counted"] for use in uses[len(before) :]}
    assert (added[1, "interest"], added[2, "interest"], added[2, "mortgages"]) == (False, True, True)


@pytest.fixture
def waiting(write, tmp_path):
    """A session whose theme was drafted with a model that is not at hand, and a second wave with three uses."""
    lines = "record theme Money = money; record model Other (SHA-256 0); record word money | money | 1 | a key"
    analyse(write("t.csv", table(["Money.", "No money."]))).do(lines).save(session := tmp_path / "s.via")
    write("t.csv", table(["Money.", "No money."], ["Money, money.", "More money."]))
    return session


@pytest.mark.slow
@pytest.mark.parametrize(
    "call",
    [
        ["counts"],
        ["counts", "-o", "out.csv"],
        ["uses"],
        ["draft"],
        ["tree"],
        ["map"],
        ["compare", "--by", "wave"],
        ["compare", "--by", "wave", "-o", "out.svg"],
        ["export", "-o", "out.dic"],
    ],
)
def test_without_the_model_every_result_says_how_much_is_unjudged(via, waiting, monkeypatch, call):
    monkeypatch.chdir(waiting.parent)
    run = via(call[0], waiting, "--model", "none", *call[1:])
    assert (run.status, 'Of the 5 uses counted in "Money", 3 are unjudged' in run.err) == (0, True)


@pytest.mark.slow
def test_what_is_unjudged_is_saved_scripted_and_reported(via, write, waiting, tmp_path):
    assert via("export", waiting, "--model", "none", "-o", tmp_path / "r.html", "--save", waiting).status == 0
    assert "3 are unjudged" in (tmp_path / "r.html").read_text()
    assert json.loads(waiting.read_text())["decisions"]["themes"][0]["new_documents"] == ["2-0", "2-1"]
    script = write("script.txt", via("script", waiting).out)
    assert "3 are unjudged" in via("run", script, tmp_path / "t.csv", "--model", "none").err
    assert "unjudged" not in via("counts", waiting, "--model", "none", "--all-uses").err
    assert "unjudged" not in via("counts", waiting, "--model", "none", "--where", "wave=1").err
