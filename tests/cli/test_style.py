import re
from typing import get_args

import pytest

from via_tui.cli.style import TopicName
from via_tui.engine.io.files import bundled
from via_tui.engine.style.topics import TOPICS

DEMO = bundled("sessions/demo.txt")


def test_the_option_offers_every_topic():
    assert get_args(TopicName) == tuple(TOPICS)


def test_the_promised_fields(via_json, write):
    found = via_json("stats", write("a.txt", "We saw it. They left."))
    assert len(found) == 11
    assert (found["letters_per_word"]["mean"], found["words_per_sentence"]["variance"]) == (3, 0.25)


@pytest.mark.slow
@pytest.mark.parametrize("topic", TOPICS)
def test_one_word_gets_sentences_and_never_nan(via, write, topic):
    for format_ in ("table", "json", "csv"):
        run = via("stats", write("a.txt", "Hello"), "--topic", topic, "--format", format_)
        assert run.status == 0
        assert not {"nan", "inf", "infinity"} & set(run.out.lower().replace(",", " ").split())


@pytest.mark.slow
def test_a_session_keeps_the_groups(via_json, tmp_path):
    groups = "--known", "Early=1-2", "--known", "Late=4", "--known", "Late=5", "--unknown", "3"
    found = via_json("attribute", DEMO, *groups, "--save", tmp_path / "a.via")
    assert [verdict["section"] for verdict in found["verdicts"]] == [3]
    assert via_json("attribute", tmp_path / "a.via") == found
    one_table = via_json("attribute", tmp_path / "a.via", "--table", "accuracy")
    assert one_table == via_json("stats", tmp_path / "a.via", "--topic", "attribution", "--table", "accuracy")


@pytest.mark.parametrize(("known", "status"), [("Early", 2), ("Early=x", 1), ("Early=99", 1), ("Early=1-2", 1)])
def test_bad_groups_get_a_message(via, known, status):
    assert via("attribute", DEMO, "--known", known, "--unknown", "3").status == status


@pytest.mark.slow
@pytest.mark.parametrize("topic", TOPICS)
def test_fields_are_lower_case_with_underscores(via_json, topic):
    tables = via_json("stats", DEMO, "--topic", topic)
    fields = {field for rows in tables.values() for row in rows for field in row}
    assert [field for field in fields if not re.fullmatch(r"[a-z0-9_]+|[0-9]+(–[0-9]+|\+)", field)] == []
