"""On the screen, passages are coded before the model has read them all. No final count may depend on that."""

import numpy as np
import pytest

from tests.helpers import opened
from via_tui.commands import running
from via_tui.commands.coding import code_for_now, outdated_themes, recording
from via_tui.engine.base.progress import quietly
from via_tui.engine.coding.coded import coding_notes, is_final, passages_in
from via_tui.engine.encoder.model import Model
from via_tui.engine.io.files import bundled
from via_tui.engine.io.folders import user_folder
from via_tui.engine.queries.browsing.coding import Search, priorities
from via_tui.engine.session.transaction import Transaction


@pytest.fixture
def sitting(model, monkeypatch, tmp_path):
    """Gives a transaction as the screen has it, on an unread text. `sitting.read` has what the model then reads."""
    plainly = Model.sentence

    def sitting():
        for file in user_folder("cache").glob("*-encoded.msgpack"):
            file.unlink()
        work = opened(
            ("use model", "default"), ("describe", "Weather=rain and wind"), text=bundled("sessions/survey.csv")
        )
        screen = Transaction(work)
        screen.defers_slow_work, sitting.read = True, []
        code_for_now(screen)
        return screen

    monkeypatch.setenv("VIA_CACHE_DIR", str(tmp_path / "cache"))
    monkeypatch.setattr(Model, "sentence", lambda self, one: sitting.read.append(one) or plainly(self, one))
    return sitting


def read_on(work, words, sought=None):
    learner = work.learner(for_now=True)
    further = learner.with_space(learner.stages.further(priorities(learner, sought or work.decisions.current), words))
    further.stages.adopt(further.space)
    work.amend(recording(further, outdated_themes(work.analysis), quietly))
    return further


def answer(work, passage, said):
    running.perform(work, "answer", f"{passages_in(work.analysis).ids[passage]} {said}")


def test_the_first_count_and_question_need_no_reading_and_say_that_they_are_not_final(sitting):
    work = sitting()
    answer(work, int(work.learner(for_now=True).questions(work.analysis.shown_theme(), 1)[0]), "yes")
    assert (sitting.read, is_final(work.analysis, work.analysis.shown_theme())) == ([], False)
    assert "yet to read 126 passages" in coding_notes(work.analysis)[0]


def test_answered_and_likely_passages_are_read_first(sitting):
    work = sitting()
    texts = passages_in(work.analysis).texts()
    answer(work, texts.index("Nothing to add."), "no")
    is_read = read_on(work, 150, Search.about("parking")).space.is_read
    wanted = [at for at, text in enumerate(texts) if "parking" in text.lower() or text == "Nothing to add."]
    assert (is_read[wanted].all(), len(wanted), is_read.mean() < 0.5) == (True, 6, True)


def test_the_final_count_is_that_of_a_subcommand_and_nothing_is_read_twice(sitting):
    work, given = sitting(), []
    while (learner := read_on(work, 200)).unread:
        given.append((int(learner.questions(work.analysis.shown_theme(), 1)[0]), "yn"[len(given) % 2]))
        answer(work, *given[-1])
    assert (len(given) > 2, len(sitting.read), coding_notes(work.analysis)) == (True, len(set(sitting.read)), [])
    at_once = sitting()
    at_once.defers_slow_work = False
    for one in given:
        answer(at_once, *one)
    assert at_once.decisions.codings == work.decisions.codings
    assert np.array_equal(*(one.learner().ranking(one.analysis.shown_theme()) for one in (work, at_once)))


@pytest.mark.parametrize("line", ["table shares a.csv", "quotes a.docx", "export a.html"])
def test_an_export_waits_for_the_final_count(sitting, tmp_path, monkeypatch, line):
    monkeypatch.chdir(tmp_path)
    work = sitting()
    read_on(work, 200)
    running.perform(work, "quote", passages_in(work.analysis).ids[0])
    running.perform(work, *line.split(" ", 1))
    assert (is_final(work.analysis, work.analysis.shown_theme()), work.notes) == (True, ())


def test_a_session_that_was_saved_halfway_is_finished_by_the_next_count_or_says_so(sitting, via, tmp_path):
    work = sitting()
    read_on(work, 200)
    running.perform(work, "save", str(session := tmp_path / "s.via"))
    work.commit()
    assert "is not final" in via("passages", session, "--shares", "--model", "none").err
    finished = via("passages", session, "--shares")
    fresh = via("passages", bundled("sessions/survey.csv"), "--describe", "Weather=rain and wind", "--shares")
    assert (finished.out, "not final" in finished.err) == (fresh.out, False)
