import asyncio
from contextlib import asynccontextmanager

import pytest

from via_tui.engine.files import bundled
from via_tui.tui.app import Launch, ViaApp
from via_tui.tui.worker import Working


class Driver:
    """Presses keys, and waits after each until the app has done its work."""

    def __init__(self, pilot):
        self.pilot, self.app = pilot, pilot.app

    async def settle(self):
        async with asyncio.timeout(120):
            await self.pilot.pause()
            while self.app.opening or isinstance(self.app.screen, Working) or self._ranking:
                await self.pilot.pause(0.02)
            await self.pilot.pause()

    @property
    def _ranking(self):
        return self.app.main and self.app.main.views["explore"].welcome.ranking

    async def press(self, *keys):
        for key in keys:
            await self.pilot.press(key)
            await self.settle()

    async def type(self, text):
        await self.pilot.press(*text)
        await self.press("enter")

    async def move_to(self, label):
        """Walk down the tree to the row that shows this."""
        pane = self.app.main.view.tree_pane
        await self.press("home")
        for _ in pane.rows:
            if pane.row.kind == "node" and label in (getattr(pane.node, name, "") for name in ("word", "label")):
                return
            await self.pilot.press("down")
        pytest.fail(f"{label} is not in the tree")

    @property
    def text(self):
        return "\n".join(strip.text for strip in self.app.screen._compositor.render_strips())


@pytest.fixture
def anyio_backend():
    return "asyncio"


@pytest.fixture
def demo():
    return bundled("sessions/demo.txt")


@pytest.fixture
def screen():
    @asynccontextmanager
    async def screen(*inputs, thesauri=(), size=(100, 36)):
        async with ViaApp(Launch(inputs, thesauri)).run_test(size=size, notifications=True) as pilot:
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
            await driver.press(*keys)

        return snap_compare(ViaApp(Launch(inputs)), run_before=run, terminal_size=size)

    return picture
