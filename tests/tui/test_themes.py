"""Making and correcting drafted themes by keys."""

import subprocess
import sys
import threading

import pytest

from via_tui.commands import judging
from via_tui.engine.session.history import restore_history
from via_tui.engine.session.open import resume_workspace
from via_tui.tui.explore.theme_rows import WordRow

pytestmark = [pytest.mark.anyio, pytest.mark.slow]


def theme(user):
    return user.app.main.work.analysis.current_theme


def listed(user):
    return [row.word.word for row in user.app.main.view.outline.rows if isinstance(row, WordRow)]


async def test_found_themes_heads_and_marked_words_each_make_one_theme(screen, demo):
    async with screen(demo) as user:
        first, second, third = (one.name for one in user.app.main.view.found.rows[:3])
        words = tuple(item.label for item in user.app.main.view.words.items.rows[:2])
        await user.press("tab", "k", "2", "left", "down", "space", "space", "k")
        await user.pick("list heads")
        head = user.app.main.view.heads.row.title
        await user.press("k", "shift+tab", "shift+tab", "space", "space", "k")
        assert [one.name for one in user.app.main.work.decisions.themes] == [
            first,
            second,
            third,
            head,
            ", ".join(words),
        ]
        assert (theme(user).theme.keys, user.app.main.work.decisions.keys) == (words, ())


async def test_deciding_moves_on_and_marked_rows_are_one_step(screen, demo):
    async with screen(demo) as user:
        await user.type("wWeather: storm, wind")
        await user.press("s")
        words, steps = listed(user), len(user.app.main.work.past)
        await user.press("x", "a", "space", "down", "space", "x")
        assert listed(user) == words
        assert {word.word for word in theme(user).all_words if word.is_refused} == {words[0], words[2], words[4]}
        assert len(user.app.main.work.past) == steps + 3
        await user.press("home", "x", "s")
        assert not theme(user).all_words[[word.word for word in theme(user).all_words].index(words[0])].is_refused
        uses = [row.word.uses for row in user.app.main.view.outline.rows if isinstance(row, WordRow)]
        assert uses == sorted(uses, reverse=True)


async def test_a_form_and_a_single_use_are_refused_where_they_are_shown(screen, write):
    async with screen(write("a.txt", "A ship. The ship sank. Two ships sailed. No ship came.")) as user:
        await user.type("wship")
        await user.press("tab", "down", "x")
        assert (theme(user).words[0].forms, user.app.main.view.evidence.passages.cursor) == ({"ship": 2, "ships": 1}, 2)
        assert "3 of 4 uses counted" in user.text
        await user.press("shift+tab", "right", "down", "down", "x")
        assert theme(user).words[0].forms == {"ship": 2}


async def test_missed_words_are_added_or_turned_down_and_the_rest_keep_their_order(screen, demo):
    async with screen(demo) as user:
        await user.type("wstorm")
        await user.pick("list missed")
        await user.press("down")
        pane = user.app.main.view.outline
        first, second, third = (row.missed.word.name for row in pane.rows[pane.cursor :][:3])
        assert not {first, second} & {word.word for word in theme(user).words}
        await user.press("a", "x")
        assert {first, second} & {word.word for word in theme(user).words} == {first}
        assert (pane.row.missed.word.name, pane.rows[pane.cursor - 1].identity) == (third, ("missed",))


async def test_one_key_takes_an_opposite_and_one_makes_the_opposite_theme(screen, demo):
    async with screen(demo) as user:
        await user.type("wLight: light, bright")
        pane = user.app.main.view.outline
        await user.press("end")
        while pane.row.identity != ("left out", "opposite"):
            await user.press("up")
        assert "opposite theme" in user.text
        await user.press("k")
        assert "dark" in theme(user).theme.forms
        await user.press("u", "end")
        while pane.row.identity != ("left out", "opposite"):
            await user.press("up")
        await user.press("enter", "down")
        word = pane.row.offer.word
        await user.press("a")
        assert (theme(user).name, word in {one.word for one in theme(user).words}) == ("Light", True)


async def test_x_and_a_change_the_theme_and_never_the_thesaurus(screen, demo):
    async with screen(demo) as user:
        await user.type("wstorm")
        await user.press("6")
        await user.type("/candle")
        await user.press("enter", "a")
        assert "candle" in {word.word for word in theme(user).words}
        await user.press("up", "down")
        await user.press("6")
        await user.type("/candle")
        await user.press("enter", "x")
        assert "candle" not in {word.word for word in theme(user).words}
        assert user.app.main.work.decisions.edits == ()


async def test_the_words_show_and_can_be_corrected_while_the_uses_are_judged(screen, demo, monkeypatch):
    released = threading.Event()
    monkeypatch.setattr(
        "via_tui.tui.background.judging.judgement", lambda *both: released.wait() and judging.judgement(*both)
    )
    async with screen(demo, size=(120, 36)) as user:
        user.send("w", *"Weather: storm, wind", "enter", "x")
        await user.taken()
        await user.until(lambda: "judging uses" in user.text)
        released.set()
        await user.settle()
        work = user.app.main.work
        assert ("judging" in user.text, work.decisions.unjudged_themes, len(work.past)) == (False, [], 2)
        assert sum(word.is_refused for word in theme(user).all_words) == 1


@pytest.mark.skipif(sys.platform == "win32", reason="it has no such signals")
@pytest.mark.parametrize(("name", "status"), [("SIGHUP", -1), ("SIGTERM", 0)])
def test_every_step_of_undo_outlasts_a_closed_terminal(demo, name, status):
    """The signal comes with the last change, before the history would have been written."""
    code = f"""
import os, pathlib, signal
from via_tui.tui.app import Launch, ViaApp

async def work(pilot):
    while not pilot.app.main:
        await pilot.pause(0.01)
    for depth in "234":
        await pilot.app.main.perform("depth", depth)
    os.kill(os.getpid(), signal.{name})

ViaApp(Launch([pathlib.Path({str(demo)!r})])).run(headless=True, auto_pilot=work)
"""
    assert subprocess.run([sys.executable, "-c", code], check=False, timeout=300).returncode == status
    restore_history(work := resume_workspace([demo]))
    assert [state.analysis.decisions.common.depth for state in work.past] == [None, 2, 3]


async def test_undo_works_after_reopening(screen, demo):
    async with screen(demo) as user:
        await user.type("wstorm")
        words = len(theme(user).words)
        await user.press("x", "q")
    async with screen(demo) as user:
        assert len(theme(user).words) == words - 1
        await user.press("u")
        assert len(theme(user).words) == words
