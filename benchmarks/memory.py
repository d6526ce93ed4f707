"""Memory after 200 thesaurus edits on the screen, and after 200 discarded analyses: python benchmarks/memory.py

It reads /proc, so it runs on Linux only.
"""

import asyncio
import os
import subprocess
import sys
import tempfile
from pathlib import Path

ROUNDS = 200
DEMO = Path(__file__).parents[1] / "sessions/demo.txt"


def megabytes():
    return int(Path("/proc/self/statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE") / 1e6


async def analyses():
    from via_tui.engine import analyse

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


if __name__ == "__main__":
    if sys.argv[1:]:
        asyncio.run(report(sys.argv[1]))
    else:
        subprocess.run([sys.executable, "-m", "via_tui", "themes", DEMO], capture_output=True, check=True)  # The cache.
        with tempfile.TemporaryDirectory() as folder:
            for case in ("analyses", "edits"):
                subprocess.run([sys.executable, __file__, case], env=os.environ | {"VIA_DATA_DIR": folder}, check=True)
