"""Time teaching on the screen: python benchmarks/pace.py TEXT...

Each text is opened with none of its passages read. The two large tables are made from the first text's short sentences.
Every case runs in a process of its own, at 120 by 36, with no real terminal.
"""

import asyncio
import csv
import multiprocessing
import os
import random
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

from screen import HEIGHT, WIDTH, Typist, no_session, percentile
from speed import HERE, measure
from teaching import large_session

from via_tui.engine.base.blas import one_blas_thread
from via_tui.engine.text import read_text
from via_tui.engine.text.passages import passages_of
from via_tui.tui.app import Launch, ViaApp

ANSWERS, ROWS, FLOORS = 100, 100_000, 5
READING_TIME = 0.5
"""Seconds spent on each question. The background goes on after 0.3, so a key finds it at work."""
THEME = "Time: time, wait"


class Teacher(Typist):
    """Also times each answer until the first frame that has the next question."""

    def __init__(self, app):
        super().__init__(app, time.perf_counter)
        self._asked, self._next_shown, display = None, None, app._display

        def watched_display(screen, update):
            display(screen, update)
            if update and self._next_shown is None and self._question() not in (None, self._asked):
                self._next_shown = self.clock()

        app._display = watched_display

    def _question(self):
        view = self.app.main.views.get("passages") if self.app.main else None
        return view.tabs["teach"].cards.row if view else None

    async def until_a_question(self, kind, key):
        self._asked, self._next_shown, start = self._question(), None, self.clock()
        await self.press(f"{kind}, with its count", key)
        while self._next_shown is None:
            await asyncio.sleep(0.01)
        self.times[kind].append(self._next_shown - start)

    async def teach(self, only_while_reading):
        main = self.app.main
        for at in range(ANSWERS):
            await asyncio.sleep(READING_TIME)
            is_reading = main.background.reading.is_due
            if only_while_reading and not is_reading:
                return
            await self.until_a_question("while the model reads" if is_reading else "when all is read", "yn"[at % 2])


async def sitting(file, is_new, floor):
    app = ViaApp(Launch([file]))
    async with app.run_test(size=(WIDTH, HEIGHT)):
        teacher = Teacher(app)
        await teacher.press("", *(["w", *THEME, "enter"] if is_new else ["home"]))
        await teacher.until_a_question("first", "2")
        [first], passages = teacher.times.pop("first"), len(app.main.view.tab.desk.passages)
        print(f"{file.name}, {passages:,} passages: the first question after {first:.2f} s, {first / floor:.1f} floors")
        await teacher.teach(only_while_reading=is_new and passages >= ROWS)
        if is_new and passages < ROWS:
            while app.main.background.is_busy:
                await asyncio.sleep(0.1)
            await teacher.teach(only_while_reading=False)
        await app.main.close()
    for kind, times in teacher.times.items():
        if kind.startswith("wh"):
            figures = (f"{1000 * percentile(times, share):.0f}" for share in (0.5, 0.95))
            print("  {}: {} answers, median {} ms, 95% within {}".format(kind, len(times), *figures), flush=True)


def run(file, is_new, floor):
    with no_session(), one_blas_thread():
        asyncio.run(sitting(file, is_new, floor))


def in_a_process(file, is_new, text):
    floor = median(measure((HERE / "floor.py", text))[0] for _ in range(FLOORS))
    process = multiprocessing.get_context("spawn").Process(target=run, args=(file, is_new, floor))
    process.start()
    process.join()


def unread_table(sentences, folder):
    """Each row joins two sentences into a new one, so that the model has to read them all."""
    short = [one.rstrip(".") for one in sentences if len(one.split()) <= 12 and one[0].isupper() and one.endswith(".")]
    chance, table = random.Random(1), folder / "unread.csv"
    with table.open("w", encoding="utf-8", newline="") as file:
        rows = ((at, "{}, and {}.".format(*chance.sample(short, 2))) for at in range(ROWS))
        csv.writer(file).writerows([("id", "text"), *rows])
    return table


def main(texts, folder):
    os.environ.update(VIA_DATA_DIR=str(folder), VIA_CONFIG_DIR=str(folder), VIA_CACHE_DIR=str(folder / "cache"))
    for text in texts:
        in_a_process(text, True, text)
    sentences = list(dict.fromkeys(passages_of(read_text([texts[0]]), "auto").sentences))
    table = unread_table(sentences, folder)
    in_a_process(table, True, table)
    session = large_session(sentences, ROWS, folder)
    in_a_process(session, False, session.with_suffix(".csv"))


if __name__ == "__main__":
    if not sys.argv[1:] or not all(Path(one).is_file() for one in sys.argv[1:]):
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory() as scratch:
        main(list(map(Path, sys.argv[1:])), Path(scratch))
