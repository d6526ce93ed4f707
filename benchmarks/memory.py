"""Memory after 200 thesaurus edits on the screen, and after 200 discarded analyses: python benchmarks/memory.py

Memory over 500 steps through a book's sections, with a plain key and with a drafted theme, in each view or in one:
python benchmarks/memory.py BOOK WORD [key|theme [VIEW]]. It fails if they end above 1.3 times the first 50.

It reads /proc, so it runs on Linux only.
"""

import asyncio
import os
import subprocess
import sys
import time
from itertools import cycle, islice
from pathlib import Path

from screen import HEIGHT, WIDTH, Typist, no_session, percentile

ROUNDS = 200
STEPS, FIRST_STEPS, MOST_GROWTH = 500, 50, 1.3
VIEWS = ("explore", "themes", "map", "style", "thesaurus", "compare")
DEMO = Path(__file__).parents[1] / "sessions/demo.txt"


def megabytes():
    return int(Path("/proc/self/statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE") / 1e6


async def analyses():
    from via_tui import analyse

    for _ in range(ROUNDS):
        analyse(DEMO).tree("storm")
        yield megabytes()


async def edits():
    from via_tui.tui.app import Launch, ViaApp

    app = ViaApp(Launch([DEMO], options=[("key", "storm")]))
    async with app.run_test() as pilot:
        while not app.main:
            await pilot.pause(0.1)
        for root in app.main.work.analysis.roots()[:ROUNDS]:
            await app.main.perform("file", f"{root.root} 1000")
            await pilot.pause()
            yield megabytes()


async def report(name):
    sizes = [size async for size in {"analyses": analyses, "edits": edits}[name]()]
    print(f"{name}: {sizes[0]:.0f} MB after the first, {sizes[-1]:.0f} after {len(sizes)}, {max(sizes):.0f} at most")


async def steps(book, word, kind, view):
    """Step to the last section and back, again and again, and say whether memory stayed within its bound."""
    from via_tui.tui.app import Launch, ViaApp

    app = ViaApp(Launch([Path(book)]))
    async with app.run_test(size=(WIDTH, HEIGHT)):
        typist, sizes = Typist(app, time.perf_counter), []
        await typist.press("", "home")
        await typist.command(f"{kind} {word}")
        await typist.press("", str(VIEWS.index(view) + 1))
        while app.main.background.is_busy:
            await asyncio.sleep(0.05)
        await typist.press("", "]")
        way = app.main.work.analysis.text.sections[-1].number - 1
        for key in islice(cycle("]" * way + "[" * way), STEPS):
            await typist.press("step", key)
            sizes.append(megabytes())
        await app.main.close()
    first, last = max(sizes[:FIRST_STEPS]), max(sizes[-FIRST_STEPS:])
    median, slow = (1000 * percentile(typist.times["step"], share) for share in (0.5, 0.95))
    print(
        f"{kind}, {view}: {first:.0f} MB in the first {FIRST_STEPS} steps, {last:.0f} in the last, "
        f"{last / first:.2f} times. A step takes {median:.0f} ms, and 95% are within {slow:.0f}."
    )
    return last <= MOST_GROWTH * first


def in_own_process(*arguments):
    return subprocess.run([sys.executable, __file__, *arguments], check=False).returncode


if __name__ == "__main__":
    match sys.argv[1:]:
        case []:
            subprocess.run([sys.executable, "-m", "via_tui", "themes", DEMO], capture_output=True, check=True)  # Cache.
            sys.exit(any([in_own_process("analyses"), in_own_process("edits")]))
        case [name]:
            with no_session():
                asyncio.run(report(name))
        case [book, word]:
            sys.exit(any([in_own_process(book, word, "key"), in_own_process(book, word, "theme")]))
        case [book, word, kind]:
            failures = [in_own_process(book, word, kind, view) for view in VIEWS]
            sys.exit(any(failures))
        case [book, word, kind, view]:
            with no_session():
                sys.exit(not asyncio.run(steps(book, word, kind, view)))
