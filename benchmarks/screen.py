"""How soon the screen opens, and how soon it answers a key: python benchmarks/screen.py BOOK"""

import asyncio
import os
import select
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from contextlib import contextmanager
from pathlib import Path
from unittest.mock import patch

WIDTH, HEIGHT = 120, 36
LONGEST_WAIT = 120
GLANCE = 0.4
"""Seconds spent looking at a section before the next."""
OWN_KEYS = '[keys]\ngrow = "g"\nnext_section = "]"\nprevious_section = "["\n'
"""So that these commands are timed without the palette."""


@contextmanager
def no_session():
    """Folders of its own, so that the book opens afresh. The cache stays the caller's."""
    with tempfile.TemporaryDirectory() as folder, patch.dict(os.environ, VIA_DATA_DIR=folder, VIA_CONFIG_DIR=folder):
        Path(folder, "config.toml").write_text(OWN_KEYS, encoding="utf-8")
        yield


def opening(book):
    """Seconds from the command to the first paint, to the root groups, and to their answer to a key.

    None where there is no pseudo-terminal.
    """
    if not hasattr(os, "openpty"):
        return None
    import termios

    ours, theirs = os.openpty()
    termios.tcsetwinsize(theirs, (HEIGHT, WIDTH))

    def seconds_until(sign):
        seen = b""
        while sign not in seen:
            if process.poll() is not None or time.perf_counter() - start > LONGEST_WAIT:
                raise RuntimeError(f"The screen never showed {sign}: {seen[-500:]}")
            if select.select([ours], [], [], 1)[0]:
                seen += os.read(ours, 1 << 16)
        return time.perf_counter() - start

    with no_session():
        start = time.perf_counter()
        process = subprocess.Popen([sys.executable, "-m", "via_tui", book], stdin=theirs, stdout=theirs, stderr=theirs)
        try:
            figures = {"first paint": seconds_until(b"Opening"), "root groups": seconds_until(b"Root groups")}
            os.write(ours, b"/zqz")
            return figures | {"ready": seconds_until(b"zqz")}
        finally:
            process.kill()
            process.wait()
            os.close(ours)
            os.close(theirs)


class Typist:
    """Times each key from its press to the last frame that it causes."""

    def __init__(self, app, clock):
        self.app, self.clock, self.times = app, clock, defaultdict(list)
        self._painted, display = 0, app._display

        def timed_display(screen, update):
            display(screen, update)
            self._painted = clock() if update else self._painted

        app._display = timed_display

    async def press(self, kind, *keys):
        from textual.events import Key
        from textual.keys import _character_to_key

        for key in keys:
            drawn, start = asyncio.Event(), self.clock()
            self.app.post_message(Key(_character_to_key(key), key) if len(key) == 1 else Key(key, None))
            self.app.call_later(self._when_drawn, drawn.set)
            await asyncio.wait_for(drawn.wait(), LONGEST_WAIT)
            done = self.clock()
            await asyncio.sleep(0.05)
            self.times[kind].append((self._painted if self._painted > start else done) - start)

    def _when_drawn(self, then):
        widget = self.app.focused or self.app.screen
        widget.call_after_refresh(then)

    async def command(self, line):
        await self.press("", ":", *line, "enter")

    async def on_themes(self, rounds):
        """Correct found themes. A key counts as "while judging" if the uses were being judged when it was pressed."""
        main = self.app.main
        for found in main.background.finding.themes[1 : 1 + rounds // 3]:
            await self.press("", "w", *found.name)
            await self.press("new theme", "enter")
            for key in ["down", "x", "down", "space", "x", "tab", "down", "x", "shift+tab", "u", *"ssss", "m"] * 2:
                await self.press("while judging" if main.background.is_busy else "on a theme", key)
            while main.background.is_busy:
                await asyncio.sleep(0.05)
            for key in ["down", "x", "down", "space", "x", "tab", "down", "x", "shift+tab", "u", *"ssss", *"mmm"]:
                await self.press("on a theme", key)

    async def every_kind(self, rounds):
        """Each round works on other words and another section, so that few results are already there."""
        explore = self.app.main.view
        for at in range(rounds):
            await self.press("cursor", "home", *["down"] * (at + 2))
            await self.press("prune", "x")
            await self.press("cursor", "down")
            while not (explore.word_at_cursor() and not explore.subject.pruned) and self._can_go_down():
                await self.press("cursor", "right" if explore.outline.row.is_category else "down")
                await self.press("cursor", "down")
            await self.press("grow", "g")
            await self.press("depth", "-", "+")
            await self.press("mode", *"mmmmm")
            await self.press("undo", "u", "U")
            await self.press("filter", "/", *explore.words.items.rows[at].label[:4], "escape")
            await self.press("cursor", "down", "pagedown", "tab", "down", "tab")
        for key in "]" * rounds + "[" * (rounds // 2):
            await self.press("section", key)
            await asyncio.sleep(GLANCE)

    def _can_go_down(self):
        pane = self.app.main.view.outline
        return pane.has_focus and pane.cursor < len(pane.rows) - 1


def key_times(book, keys=1, rounds=10, clock=time.perf_counter):
    """The seconds that each press took, by kind of key, with depth-5 trees for so many of the commonest words.

    "first keys" come at once, while the themes are being found. The book may be a folder.
    """
    from via_tui.commands.running import perform
    from via_tui.tui.app import Launch, ViaApp

    def choose_keys(work):
        perform(work, "drop all")
        perform(work, "depth", "5")
        for root in work.analysis.roots()[:keys]:
            perform(work, "key", root.root)
        return ""

    async def measure():
        app = ViaApp(Launch([Path(book)]))
        async with app.run_test(size=(WIDTH, HEIGHT)):
            typist = Typist(app, clock)
            await typist.press("", "home")
            await typist.press("first keys", *["down"] * 20)
            while app.main.background.is_busy:
                await asyncio.sleep(0.05)
            await typist.on_themes(rounds)
            app.call_later(app.main.change, choose_keys)
            await typist.press("", "home")
            await typist.every_kind(rounds)
        return {kind: times for kind, times in typist.times.items() if kind}

    with no_session():
        return asyncio.run(measure())


def percentile(times, share=0.95):
    return sorted(times)[min(int(share * len(times)), len(times) - 1)]


def print_key_times(times):
    print(f"{'ms':14}{'presses':>8}{'median':>8}{'95%':>8}{'worst':>8}")
    together = [one for kind, each in times.items() if kind != "new theme" for one in each]  # That needs the model.
    for kind, each in (times | {"all": together}).items():
        print(f"{kind:14}{len(each):8}", *(f"{1000 * percentile(each, share):7.0f}" for share in (0.5, 0.95, 1)))


if __name__ == "__main__":
    for name, seconds in (opening(sys.argv[1]) or {}).items():
        print(f"{name:12}{seconds:8.2f} s")
    print_key_times(key_times(sys.argv[1]))
