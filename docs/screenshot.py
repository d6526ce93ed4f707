"""Make the manual's pictures by following its guides on the real screen: python docs/screenshot.py

A picture shows the screen after the step above it. One that is named like a file that the guide exports is that file.
"""

import asyncio
import contextlib
import os
import re
import shutil
import tempfile
from pathlib import Path

from via_tui.engine.session.recent import copy_samples
from via_tui.tui.app import Launch, ViaApp

DOCS = Path(__file__).resolve().parent
OPENED = {
    "novel": ("demo.txt", []),
    "interviews": ("survey.csv", []),
    "dictionary": ("survey.csv", [("longest match", "on"), ("themes from", "feelings.dic")]),
}
"""What each guide's shell commands put on the screen."""
NAMED_KEYS = {name: name.lower() for name in ("Tab", "Shift+Tab", "Enter", "Escape", "End", "Ctrl+P")}
NAMED_KEYS |= {"↓": "down", "↑": "up", "→": "right"}


def steps(guide):
    """Each numbered step on one line, with the name of the picture under it, if there is one."""
    page = (DOCS / f"guide-{guide}.md").read_text("utf-8")
    found = re.findall(r"^(\d+\. .*(?:\n +.*)*)(?:\n\n!\[.*\]\(pictures/(.*)\))?", page, re.M)
    return [(" ".join(step.split()), picture) for step, picture in found]


def keys(typed):
    return [NAMED_KEYS[typed]] if typed in NAMED_KEYS else list(typed)


async def settle(pilot):
    await pilot.pause(0.5)
    while not pilot.app.main or pilot.app.main.background.is_busy or pilot.app.working:
        await pilot.pause(0.1)


async def follow(guide):
    text, options = OPENED[guide]
    app = ViaApp(Launch([Path(text)], options=options))
    async with app.run_test(size=(120, 24)) as pilot:
        await settle(pilot)
        for step, picture in steps(guide):
            for typed in re.findall(r"`(.+?)`", step):
                await pilot.press(*keys(typed))
                await settle(pilot)
            if picture and Path(picture).exists():
                shutil.copy(picture, DOCS / "pictures")
            elif picture:
                svg = re.sub(r"@font-face \{.*?\}", "", app.export_screenshot(), flags=re.DOTALL)  # They fetch fonts.
                (DOCS / "pictures" / picture).write_text(svg, encoding="utf-8")


if __name__ == "__main__":
    for name in OPENED:
        with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
            os.environ["VIA_DATA_DIR"] = os.environ["VIA_CONFIG_DIR"] = folder
            copy_samples(Path())
            asyncio.run(follow(name))
