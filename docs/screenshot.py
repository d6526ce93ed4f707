"""Make the README's pictures from the real screen: python docs/screenshot.py"""

import asyncio
import os
import re
import shutil
import tempfile
from functools import partial
from pathlib import Path

from via_tui.engine.io.files import bundled
from via_tui.tui.app import Launch, ViaApp

TREE = [("key", "light"), ("key", "storm"), ("prune", "716")]
THEMES = [("theme", "Ships=ship,boat"), ("theme", "Weather=storm,wind"), ("theme", "Money=money,bank")]
BANKS_OF_SAND = [("refuse use", "bank 2"), ("refuse use", "bank 3")]
SURVEY = [("theme", "Money=cost,price"), ("theme", "Danger=danger,safe"), ("describe", "Weather=rain, wind and cold")]
SURVEY += [("theme", "Delay=late,wait")]
ABOUT_DELAY = re.compile("late|wait|jam|queue|ages|minutes|stood|crawl|never comes|Congestion")


async def on_a_word(pilot, word):
    view = pilot.app.main.view
    for _ in view.outline.rows:
        if view.word_at_cursor() == word:
            return
        await pilot.press("down")
    raise SystemExit(f"{word} is not in sight.")


async def teaching(pilot):
    await pilot.press("2")
    for _ in range(12):
        await pilot.pause(0.5)
        while pilot.app.main.background.is_busy or pilot.app.working:
            await pilot.pause(0.1)
        tab = pilot.app.main.view.tab
        await pilot.press("y" if ABOUT_DELAY.search(" ".join(tab.desk.passages.sentences_of(tab.passage))) else "n")


async def picture(name, launch, height, prepare):
    app = ViaApp(launch)
    async with app.run_test(size=(120, height)) as pilot:
        while not app.main:
            await pilot.pause(0.1)
        await prepare(pilot)
        await pilot.pause(0.5)
        svg = re.sub(r"@font-face \{.*?\}", "", app.export_screenshot(), flags=re.DOTALL)  # They fetch fonts.
        Path(__file__).with_name(name).write_text(svg, encoding="utf-8")


PICTURES = {
    "screenshot-tree.svg": ("demo.txt", TREE, 26, partial(on_a_word, word="gale")),
    "screenshot.svg": ("demo.txt", THEMES + BANKS_OF_SAND, 26, partial(on_a_word, word="bank")),
    "screenshot-teach.svg": ("survey.csv", SURVEY, 17, teaching),
}
for name, (text, options, height, prepare) in PICTURES.items():
    with tempfile.TemporaryDirectory() as folder:
        os.environ["VIA_DATA_DIR"] = folder
        sessions = shutil.copytree(bundled("sessions"), Path(folder) / "sessions")
        asyncio.run(picture(name, Launch([sessions / text], options=options), height, prepare))
