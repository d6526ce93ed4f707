import asyncio
from contextlib import asynccontextmanager

import pytest
from textual.events import Key
from textual.keys import _character_to_key

from via_tui.engine import analyse
from via_tui.engine.io.files import bundled
from via_tui.engine.io.folders import user_folder
from via_tui.tui.app import Launch, ViaApp
from via_tui.tui.explore.tree_rows import CategoryRow, WordRow


class Driver:
    """Presses keys, and waits until the app has done its work."""

    def __init__(self, pilot):
        self.pilot, self.app = pilot, pilot.app

    async def settle(self):
        async with asyncio.timeout(120):
            await self.taken()
            await self.pilot.pause()
            await self.until(lambda: not self._is_busy)
            await self.pilot.pause()

    @property
    def _is_busy(self):
        return self.app.main and self.app.main.background.is_busy and self.app.return_code is None

    async def press(self, *keys):
        """Each key waits for the work in the background, or what it meets would depend on the machine's speed."""
        for key in keys:
            self.send(key)
            await self.taken()
            if self._is_busy:
                await self.settle()
        await self.settle()

    def send(self, *keys):
        """Press keys without waiting for anything."""
        for key in keys:
            self.app.post_message(Key(_character_to_key(key), key) if len(key) == 1 else Key(key, None))

    async def taken(self):
        """Wait until the app has dealt with all that was sent. This is far quicker than settling."""
        done = asyncio.Event()
        self.app.call_later(done.set)
        await self.until(lambda: done.is_set() or self.app.return_code == 0)

    async def until(self, condition):
        async with asyncio.timeout(120):
            while not condition():
                if self.app.failure:
                    raise self.app.failure
                await asyncio.sleep(0.001)

    async def type(self, text):
        await self.press(*text, "enter")

    async def command(self, line):
        await self.press(":", *line, "enter")

    async def pick(self, name):
        """Choose a command in the palette."""
        self.send("ctrl+p", *name)
        await self.press("enter")

    async def move_to(self, label):
        """Walk down the tree to the row that shows this."""
        pane = self.app.main.view.outline
        await self.press("home")
        for _ in pane.rows:
            row = pane.row
            if (isinstance(row, WordRow) and row.node.word == label) or (
                isinstance(row, CategoryRow) and row.node.label == label
            ):
                return
            self.send("down")
            await self.taken()
        pytest.fail(f"{label} is not in the tree")

    @property
    def tree(self):
        """The tree that is drawn."""
        return self.app.main.views["explore"].outline.rows[0].node.tree

    @property
    def hints(self):
        return self.text.splitlines()[-1]

    @property
    def text(self):
        return "\n".join(strip.text for strip in self.app.screen._compositor.render_strips())


@pytest.fixture(autouse=True)
def no_model(own_folders):
    """Drafts without the model are quick, and the same on every run. A test that wants it says `use model`."""
    user_folder("config").mkdir(parents=True)
    (user_folder("config") / "config.toml").write_text('model = "none"')


@pytest.fixture(autouse=True)
def lasting_notices(monkeypatch):
    """Or on a slow machine one could be gone before the test looks for it."""
    monkeypatch.setattr("textual.notifications.Notification.time_left", 3600)


@pytest.fixture
def anyio_backend():
    return "asyncio"


@pytest.fixture(scope="session")
def demo():
    return bundled("sessions/demo.txt")


@pytest.fixture(scope="session", autouse=True)
def full_cache(shared_cache, demo):
    """Textual's pilot gives up on an app that is slow to open, as it may be on a busy machine with an empty cache."""
    analyse(demo).roots()


@pytest.fixture
def screen():
    @asynccontextmanager
    async def screen(*inputs, thesauri=(), size=(100, 36), **launch):
        async with ViaApp(Launch(inputs, thesauri, **launch)).run_test(size=size, notifications=True) as pilot:
            driver = Driver(pilot)
            await driver.settle()
            yield driver

    return screen


@pytest.fixture
def picture(snap_compare, monkeypatch):
    """Compare the screen, after some keys, with its snapshot."""
    monkeypatch.delenv("NO_COLOR", raising=False)

    def picture(inputs, keys, size):
        async def run(pilot):
            driver = Driver(pilot)
            await driver.settle()
            for key in keys:  # One at a time, so that each finds the panes laid out.
                await driver.press(key)

        return snap_compare(ViaApp(Launch(inputs)), run_before=run, terminal_size=size)

    return picture
