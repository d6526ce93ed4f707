"""Slow work, and keys that come faster than the screen."""

import subprocess
import sys
import threading
import time

import pytest
from textual.events import MouseDown, MouseUp

from tests.tui.conftest import Driver
from via_tui.tui import worker
from via_tui.tui.app import Launch, ViaApp

pytestmark = [pytest.mark.anyio, pytest.mark.slow]


async def held_up(user, monkeypatch, *keys):
    """Press keys, of which the first starts work that lasts until the returned event is set."""
    released = threading.Event()
    monkeypatch.setattr(user.app.main.view, "prepare", lambda *_: released.wait())
    user.send(*keys)
    await user.until(lambda: user.app.working and "esc cancel" in user.text)
    return released


@pytest.mark.parametrize("by_mouse", [False, True])
async def test_cancelling_changes_nothing_and_drops_the_keys_that_waited(screen, demo, monkeypatch, by_mouse):
    async with screen(demo) as user:
        released = await held_up(user, monkeypatch, "k", "m", "+")
        if by_mouse:
            x, y = user.app.screen.query_one("Hints").region.offset
            user.app.post_message(MouseDown(None, x, y, 0, 0, 1, False, False, False))
        else:
            user.send("escape")
        await user.settle()
        released.set()
        await user.settle()
        assert user.app.main.work.past == ()
        assert "Ignored 2 keys" in user.text


async def test_keys_wait_behind_a_progress_bar(screen, demo, monkeypatch):
    async with screen(demo) as user:
        released = await held_up(user, monkeypatch, "w", *"storm", "enter")
        user.send("m", "w", *"debt", "enter")
        released.set()
        await user.settle()
        assert [theme.name for theme in user.app.main.work.decisions.themes] == ["storm", "debt"]
        assert user.app.main.work.decisions.theme_named("storm").choices.mode == "B"


async def test_a_shortcut_goes_on_after_slow_work(screen, demo, monkeypatch):
    async with screen(demo) as user:
        await user.pick("list heads")
        monkeypatch.setattr(worker, "PROGRESS_DELAY", 0)
        monkeypatch.setattr(user.app.main.views["explore"], "prepare", lambda *_: time.sleep(0.05))
        await user.press("k")
        assert user.app.main.view is user.app.main.views["explore"]


async def test_the_book_is_named_at_once_and_keys_wait_for_it(demo, monkeypatch):
    released = threading.Event()
    monkeypatch.setattr("via_tui.tui.main_screen.MainScreen.prepare_opening", lambda *_: released.wait())
    app = ViaApp(Launch([demo]))

    async def type_ahead(pilot):
        user = Driver(pilot)
        await user.until(lambda: "Opening demo.txt" in user.text and "━" in user.text)
        user.send("w", *"stx", "backspace", *"rm", "left", "left", "o", "enter")
        released.set()
        await user.taken()
        app.exit()

    await app.run_async(headless=True, auto_pilot=type_ahead)
    assert [theme.name for theme in app.main.work.decisions.themes] == ["storm"]


async def test_a_double_click_beside_a_dialog_closes_only_the_dialog(screen, demo):
    async with screen(demo) as user:
        await user.press("ctrl+p")
        for kind in (MouseDown, MouseUp) * 2:
            user.app.post_message(kind(None, 0, 35, 0, 0, 1, False, False, False))
        await user.settle()
        assert user.app.screen is user.app.main


def test_the_first_frame_needs_neither_numpy_nor_the_views():
    program = "import sys, via_tui.cli.app, via_tui.tui.app; print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=True).stdout.split()
    assert not {"numpy", "via_tui.tui.main_screen", "via_tui.commands.registry"} & set(loaded)


def test_the_main_screen_opens_without_scipy():
    program = "import sys, via_tui.tui.main_screen; print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=True).stdout.split()
    assert "scipy" not in loaded
