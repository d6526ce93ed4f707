"""A check's answers stay on the uses that they were given for."""

import pytest
from scipy.stats import binomtest

from tests.helpers import opened, perform
from via_tui.engine.base.errors import ViaError
from via_tui.engine.session.open import open_workspace
from via_tui.engine.themes.checking import Precision, next_sample, precision
from via_tui.engine.themes.labels import label_at


def sample(work, size=1000):
    return next_sample(work.analysis.shown_theme(), work.decisions, size).starts.tolist()


def checked(work):
    return precision(work.analysis.shown_theme(), work.decisions)


def form_at(work, start):
    text = work.analysis.text
    return text.forms[text.form_ids[start]]


@pytest.mark.parametrize(("right", "asked"), [(0, 1), (1, 1), (2, 3), (17, 20), (20, 20), (81, 263)])
def test_the_interval_is_wilsons(right, asked):
    expected = binomtest(right, asked).proportion_ci(method="wilson")
    assert Precision(right, asked).interval == pytest.approx(tuple(expected), abs=1e-6)


@pytest.mark.parametrize("start", [("theme", "Sea=sea,ship"), ("key", "sea")])
def test_a_sample_is_seeded_and_goes_on_where_it_stopped(start):
    work = opened(start)
    every, uses = sample(work), work.analysis.shown_theme().hits.starts.tolist()
    assert sorted(every) == uses != every
    perform(work, "verdicts", "yyn")
    perform(work, "verdicts", "y")
    assert (sample(work, 3), checked(work)) == (every[4:7], (3, 4, ""))
    with pytest.raises(ViaError, match=f"{len(uses) - 4} at most"):
        perform(work, "verdicts", "y" * len(uses))


def test_refusing_the_wrong_uses_skips_no_other_and_leaves_no_stale_precision():
    work = opened(("theme", "Storm=storm,wind"))
    every = sample(work)
    perform(work, "verdicts", "nny")
    for start in every[:2]:
        perform(work, "refuse use", label_at(work.analysis.text, form_at(work, start), start))
    assert sample(work) == every[3:]
    assert checked(work) == (1, 1, "refusing 2 wrong uses of the sample has raised it")


def test_answers_outlast_a_refused_word_and_come_back_with_it():
    work = opened(("theme", "Sea=sea,ship"))
    letters = ["y" if form_at(work, start) == "sea" else "n" for start in sample(work, 12)]
    right = letters.count("y")
    assert 0 < right < 12
    perform(work, "verdicts", "".join(letters))
    perform(work, "refuse form", "sea")
    assert checked(work) == (0, 12 - right, "")
    perform(work, "take form", "sea")
    assert checked(work)[:2] == (right, 12)


@pytest.mark.slow
def test_a_sample_that_a_new_word_had_no_chance_to_enter_says_so_until_it_is_filled():
    work = opened(("theme", "Storm=storm,wind"))
    answered = sample(work, 10)
    perform(work, "verdicts", "y" * 10)
    perform(work, "take", "lamp")
    fresh = sample(opened(("theme", "Storm=storm,wind"), ("take", "lamp")))
    missed = [start for start in fresh[: fresh.index(answered[-1])] if start not in answered]
    assert len(missed) > 1
    assert checked(work).doubt.endswith(f"the sample lacks {len(missed)} uses")
    assert sample(work, len(missed)) == missed
    perform(work, "verdicts", "n" * len(missed))
    assert checked(work) == (10, 10 + len(missed), "")


def test_answers_go_with_their_theme():
    work = opened(("theme", "Money=money,debt"), ("verdicts", "y"), ("theme", "Sea=sea,ship"), ("verdicts", "nny"))
    perform(work, "rename", "Ocean")
    assert checked(work)[:2] == (1, 3)
    perform(work, "absorb", "Money")
    assert checked(work)[:2] == (2, 4)
    perform(work, "drop")
    perform(work, "theme", "Ocean=sea,ship")
    assert (checked(work), work.decisions.answers) == (None, ())


@pytest.mark.parametrize(("added", "doubt"), [(1, ""), (10, "the sample was drawn from 40 uses, and there are 50 now")])
def test_rows_put_in_above_cast_doubt_only_if_they_are_many(write, tmp_path, added, doubt):
    def table(first):
        return write("t.csv", "id,text\n" + "".join(f"r{number},The price.\n" for number in range(first, 50)))

    lines = ("record", "theme Cost = price"), ("record", "word price | price | 1 | a key"), ("verdicts", "yyny")
    opened(*lines, ("save", session := tmp_path / "s.via"), text=table(10))
    table(10 - added)
    assert checked(open_workspace([session])) == (3, 4, doubt)


def test_answers_follow_their_rows_and_one_that_is_gone_is_reported(write, tmp_path):
    rows = [f"r{number},The {word} price was too high." for number, word in enumerate(["old", "new", "full", "net"])]
    table = write("t.csv", "\n".join(["id,text", *rows]))
    work = opened(("theme", "Cost=price"), ("take", "price"), text=table)
    for word in work.analysis.shown_theme().words[1:]:
        perform(work, "refuse", word.word)
    asked = [int(work.analysis.text.section_of[start]) - 1 for start in sample(work)]
    perform(work, "verdicts", "nyy")
    perform(work, "save", session := tmp_path / "s.via")
    write("t.csv", "\n".join(["id,text", *reversed(rows)]))
    assert checked(open_workspace([session])) == (2, 3, "")
    write("t.csv", "\n".join(["id,text", *(row for row in reversed(rows) if row != rows[asked[0]])]))
    again = open_workspace([session])
    assert checked(again)[:2] == (2, 2)
    assert "1 answer of a check is on a use that this text lacks." in again.analysis.notes()
    (left,) = sample(again)
    assert again.analysis.text.sections[again.analysis.text.section_of[left] - 1].title == f"r{asked[3]}"
