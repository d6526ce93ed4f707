"""Make the README's pictures from the real screen: python docs/screenshot.py"""

import asyncio
import os
import re
import shutil
import tempfile
from pathlib import Path

from via_tui.engine.io.files import bundled
from via_tui.tui.app import Launch, ViaApp

TREE = [("key", "light"), ("key", "storm"), ("prune", "716")]
THEMES = [("theme", "Ships=ship,boat"), ("theme", "Weather=storm,wind"), ("theme", "Money=money,bank")]
BANKS_OF_SAND = [("refuse use", "bank 2"), ("refuse use", "bank 3")]
PICTURES = {"screenshot-tree.svg": (TREE, "gale"), "screenshot.svg": (THEMES + BANKS_OF_SAND, "bank")}


async def picture(name: str, launch: Launch, word: str) -> None:
    """Take it with the cursor on a word of the middle pane."""
    app = ViaApp(launch)
    async with app.run_test(size=(120, 26)) as pilot:
        while not app.main:
            await pilot.pause(0.1)
        for _ in app.main.view.outline.rows:
            if app.main.view.word_at_cursor() == word:
                break
            await pilot.press("down")
        else:
            raise SystemExit(f"{word} is not in sight.")
        await pilot.pause(0.2)
        svg = re.sub(r"@font-face \{.*?\}", "", app.export_screenshot(), flags=re.DOTALL)  # They fetch fonts.
        Path(__file__).with_name(name).write_text(svg, encoding="utf-8")


for name, (options, word) in PICTURES.items():
    with tempfile.TemporaryDirectory() as folder:
        os.environ["VIA_DATA_DIR"] = folder
        sessions = shutil.copytree(bundled("sessions"), Path(folder) / "sessions")
        asyncio.run(picture(name, Launch([sessions / "demo.txt"], options=options), word))
