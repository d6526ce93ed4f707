"""Teaching from the console and from Python."""

import re
from pathlib import Path

import pytest

import via_tui
from tests.helpers import opened, perform
from via_tui.commands.parser import parse
from via_tui.commands.registry import GROUPS
from via_tui.engine.base.errors import ViaError
from via_tui.engine.coding.coded import coded_themes, coding_notes, passages_in
from via_tui.engine.session.history import restore_history, save_history
from via_tui.engine.session.open import open_workspace

DATA = Path(__file__).parents[1] / "data"


def clinic(*lines):
    return opened(("theme", "Food=food"), ("theme", "Waiting=wait"), *lines, text=DATA / "clinic.csv")


def answers(work, name):
    numbers = passages_in(work.analysis).numbers
    return {
        numbers[id_]: yes for id_, yes in work.decisions.coding(work.decisions.theme_named(name).key).answers.items()
    }


def say(work, theme, **given):
    perform(work, "theme", theme)
    for answer, numbers in given.items():
        for number in numbers:
            perform(work, "answer", f"{passages_in(work.analysis).ids[number]} {answer}")


@pytest.mark.parametrize("command", [*GROUPS["Passages"], *GROUPS["Quotes"]], ids=lambda command: command.name)
def test_no_older_short_form_swallows_a_command(command):
    argument = "3" if command.argument else ""
    assert parse(f"{command.name} {argument}") == [(command.name, argument)]


def test_an_answer_is_one_step_of_undo_and_coding_is_none():
    work = clinic()
    steps, asked = len(work.past), re.fullmatch(r"Is (\S+) \(\d+ ¶1\) about Waiting\? “.+”", perform(work, "ask"))
    before = work.decisions
    assert perform(work, "answer", f"{asked[1]} yes").startswith("Waiting codes ")
    assert (len(work.past), asked[1] in perform(work, "ask")) == (steps + 1, False)
    perform(work, "undo")
    assert work.decisions == before


def test_teaching_follows_a_rename_and_goes_with_its_theme():
    work = clinic()
    say(work, "Waiting", yes=[0])
    record = work.decisions.codings[0].record
    perform(work, "rename", "Delays")
    perform(work, "passages")
    assert (answers(work, "Delays"), work.decisions.coding(work.decisions.current).record) == ({0: True}, record)
    perform(work, "drop")
    perform(work, "theme", "Waiting=wait")
    assert answers(work, "Waiting") == {}


def test_merging_keeps_any_yes_and_a_no_that_the_other_theme_does_not_overrule():
    work = clinic(("theme", "Food"), ("coding", "words"), ("theme", "Waiting"), ("coding", "words"))
    say(work, "Food", yes=[1], no=[0, 2, 8])
    say(work, "Waiting", yes=[0], no=[1, 2, 5, 17])  # Passage 17 has the word "food".
    perform(work, "absorb", "Food")
    assert answers(work, "Waiting") == {0: True, 1: True, 2: False, 5: False, 8: False}


def test_merging_brings_back_no_answer_that_another_coder_has_overruled():
    work = clinic(("coder", "Ann"))
    say(work, "Waiting", yes=[2])
    perform(work, "coder", "Ben")
    say(work, "Waiting", no=[2])
    perform(work, "absorb", "Food")
    assert answers(work, "Waiting") == {2: False}


def test_a_skipped_passage_is_not_asked_again_until_that_is_taken_back():
    work = clinic()
    first = perform(work, "ask").split()[1]
    record = work.decisions.codings[0].record
    perform(work, "skip", first)
    assert (first in perform(work, "ask", "20"), work.decisions.codings[0].record) == (False, record)
    perform(work, "unanswer", first)
    assert perform(work, "ask").split()[1] == first


def test_a_coder_takes_back_only_their_own_answer():
    work = clinic(("coder", "Ann"))
    first = passages_in(work.analysis).ids[0]
    say(work, "Waiting", yes=[0])
    perform(work, "coder", "Ben")
    say(work, "Waiting", no=[0])
    perform(work, "unanswer", first)
    assert answers(work, "Waiting") == {0: True}
    with pytest.raises(ViaError, match="another coder's"):
        perform(work, "unanswer", first)


def test_the_table_of_shares_counts_passages_and_documents(via_json, write):
    rows = write("a.csv", "id,text\n1,Rain fell. Rain again. Sun.\n2,Sun.\n")
    [row] = via_json("passages", rows, "--key", "rain", "--unit", "sentence", "--shares")
    assert list(row.values()) == ["rain", 2, 4, 0.5, 1, 2, 0.5, 0, "words"]


def test_steps_of_undo_are_kept_without_their_coded_passages(tmp_path):
    work = clinic(("passages", ""), ("save", tmp_path / "s.via"))
    say(work, "Waiting", yes=[0], no=[3])
    work.save()
    save_history(work)
    again = open_workspace([tmp_path / "s.via"])
    restore_history(again)
    assert len(again.past) == len(work.past)
    perform(again, "use model", "none")
    for one in (work, again):
        perform(one, "undo")
        perform(one, "passages")
    assert again.decisions == work.decisions


def test_a_changed_word_list_is_coded_again_before_it_is_saved(tmp_path):
    work = clinic(("passages", ""), ("add", "corridor"), ("save", tmp_path / "s.via"))
    assert coded_themes(open_workspace([tmp_path / "s.via"]).analysis)[1].is_coded[0]
    assert coded_themes(work.analysis)[1].is_coded[0]


def test_a_described_theme_takes_words_and_keys():
    work = clinic(("describe", "Dirt=how clean it was"))
    assert "1 use" in perform(work, "add", "toilet")
    with pytest.raises(ViaError, match="without keys"):
        perform(work, "wider")
    perform(work, "with keys", "dirty")
    assert (work.decisions.current_theme.source, work.decisions.current_theme.note) == ("draft", "how clean it was")


def test_answers_of_another_unit_come_back_with_it():
    work = opened(("theme", "Sea=sea"), ("unit", "document"))
    say(work, "Sea", no=[1])
    perform(work, "unit", "sentence")
    perform(work, "unit", "document")
    perform(work, "passages")
    assert not coded_themes(work.analysis)[0].is_coded[1]


@pytest.mark.slow
def test_further_themes_are_found_in_what_is_left():
    work = opened(("theme", "Boats=boat,ship"), ("draft uncovered", "3"))
    boats, *found = work.decisions.themes
    assert len(found) == 3
    assert all(set(theme.keys).isdisjoint(boats.forms) for theme in found)


def test_a_taught_session_of_format_3_counts_as_it_did():
    analysis = open_workspace([DATA / "version-3/taught.via"]).analysis
    assert {one.name: one.is_coded.nonzero()[0].tolist() for one in coded_themes(analysis)} == {
        "corridor": [0, 3, 10, 15],
        "Food": [1, 3, 7, 12, 17],
        "Alone": [2],
    }
    assert coding_notes(analysis) == []  # Its stamps still hold, so nothing would be coded again.


@pytest.mark.filterwarnings("ignore")
def test_python_asks_answers_finds_and_compares(tmp_path):
    study = via_tui.analyse(DATA / "clinic.csv").do("use model none").draft("Waiting", "wait")
    asked = study.ask(18)
    taught = study.answer("waiting", {id_: "wait" in text or "corridor" in text for _, id_, _, text in asked.rows})
    assert [row[1] for row in taught.table("passages").rows if row[5]] == [1, 4, 7]
    shares = taught.compare("ward", count="documents").to_pandas()
    assert shares.share.tolist() == pytest.approx([2 / 6, 1 / 6, 0])
    assert taught.find(about="corridor").rows[0][1] == 1
    assert len(study.ask(18).rows) == 18  # It has not changed.
    study.save(tmp_path / "s.via")
    assert open_workspace([tmp_path / "s.via"]).decisions.codings[0].record


@pytest.mark.filterwarnings("ignore")
def test_a_blank_text_of_a_list_keeps_its_row():
    study = via_tui.analyse(["Rain fell. Rain again.", "", "Sun."]).do("unit sentence; key rain")
    counts = study.table("counts", count="passages").to_pandas()
    assert (counts.passages.tolist(), counts.rain.tolist()) == ([2, 0, 1], [2, 0, 0])
