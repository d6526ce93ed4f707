import pytest

from tests.helpers import perform
from via_tui.engine.base.errors import OutputError, SessionError
from via_tui.engine.session.open import open_workspace

HEADER = "action,category,title,word\n"
BY_HAND = HEADER + "add,sea,,ray\n"


@pytest.fixture
def work(write, tmp_path):
    work = open_workspace([write("t.txt", "A cod and an eel.\n")], [write("base.csv", "category,word\nsea,cod\n")])
    perform(work, "file", "eel sea")
    perform(work, "save", tmp_path / "s.via")
    return work


@pytest.fixture
def file(tmp_path):
    return tmp_path / "s.supplement.csv"


def reopened(work):
    return open_workspace([work.session.path])


def test_the_file_follows_the_edits(work, file):
    assert file.read_text() == HEADER + "add,sea,sea,eel\n"
    assert (reopened(work).decisions, reopened(work).session.notes) == (work.decisions, [])
    perform(work, "undo")
    work.save()
    assert file.read_text() == HEADER
    assert reopened(work).analysis.thesaurus.words == ["cod"]


def test_a_session_without_edits_has_no_file(work, tmp_path):
    perform(work, "undo")
    perform(work, "save", tmp_path / "plain.via")
    assert not (tmp_path / "plain.supplement.csv").exists()


def test_a_file_changed_by_hand_wins_and_a_lost_one_does_not(work, file):
    file.write_text(BY_HAND)
    assert reopened(work).analysis.thesaurus.words == ["cod", "ray"]
    assert "changed by hand" in reopened(work).notes[0]
    file.unlink()
    assert reopened(work).analysis.thesaurus.words == ["cod", "eel"]


def test_anothers_changes_are_never_overwritten(work, file):
    file.write_text(BY_HAND)
    perform(work, "key", "cod")
    work.save()
    perform(work, "file", "dab sea")
    for save in (work.save, lambda: perform(work, "save", work.session.path)):
        with pytest.raises(SessionError, match="left as it is"):
            save()
    assert file.read_text() == BY_HAND


def test_a_supplement_in_use_as_a_thesaurus_is_not_replaced(work, file):
    other = open_workspace(work.sources.texts, [*work.sources.thesauri, file])
    with pytest.raises(OutputError, match="one of the inputs"):
        perform(other, "save", work.session.path)


def test_a_damaged_file_is_named_with_its_line(work, file):
    file.write_text(HEADER + "ad,sea,,ray\n")
    with pytest.raises(SessionError, match=r"s\.supplement\.csv: line 2"):
        reopened(work)
