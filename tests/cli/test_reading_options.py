import io
import sys

import pytest

TALK = """Interviewer: Tell me about the farm.
Ann: The farm had goats. [laughs] Goats everywhere.
Interviewer: And the river?
Ann: The river took the farm.
"""


def counted(rows):
    return {row["root"]: row["count"] for row in rows}


@pytest.fixture
def pipe(monkeypatch):
    return lambda data: monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(data)))


def test_a_speaker_narrows_every_total(via_json, write):
    talk = write("talk.txt", TALK), "--speaker", "ann"
    assert counted(via_json("roots", *talk)).items() >= {"farm": 2, "goat": 2, "river": 1}.items()
    assert via_json("speakers", talk[0]) == [{"speaker": "Ann", "words": 11}, {"speaker": "Interviewer", "words": 8}]
    totals = via_json("sections", *talk)[0]["words"], via_json("counts", *talk, "--key", "goat")[0]["words"]
    assert totals == (11, 11)


def test_an_unknown_speaker_is_answered_with_the_nearest(via, write):
    run = via("roots", write("talk.txt", TALK), "--speaker", "Anne")
    assert run.status == 1
    assert "Did you mean ann?" in run.err


def test_a_session_keeps_how_its_text_is_read(via_json, write, tmp_path):
    session = tmp_path / "talk.via"
    assert "laugh" in counted(via_json("roots", write("talk.txt", TALK), "--stage-directions", "--save", session))
    assert "laugh" in counted(via_json("roots", session))
    assert "laugh" not in counted(via_json("roots", session, "--no-stage-directions"))


def test_standard_input_is_read_and_a_session_keeps_it(via_json, pipe, tmp_path):
    pipe("Café, café.".encode("utf-16"))
    assert counted(via_json("roots", "-", "--save", tmp_path / "piped.via")) == {"café": 2}
    assert counted(via_json("roots", tmp_path / "piped.via")) == {"café": 2}


def test_empty_standard_input_is_bad_input(via, pipe):
    pipe(b"")
    assert via("roots", "-") == (1, "", "via: Standard input is empty.\n")
