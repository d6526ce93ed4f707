"""A progress bar on standard error, for work that turns out slow."""

import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager

from via_tui.cli.printing import note
from via_tui.engine.base.messages import printable
from via_tui.engine.base.progress import Progress, announcing_downloads

DELAY, WIDTH = 1.0, 20
"""The seconds before the bar appears, and its characters."""


@contextmanager
def progress_bar() -> Iterator[Progress]:
    """The bar is drawn only on a terminal, and is gone after the block. A download is announced wherever it goes."""
    due, is_drawn = time.monotonic() + DELAY, False

    def clear() -> None:
        if is_drawn:
            print("\r\x1b[K", end="", file=sys.stderr, flush=True)

    def tell(message: str) -> None:
        clear()
        note(message)

    announce = announcing_downloads(tell)

    def report(doing: str, share: float) -> None:
        nonlocal due, is_drawn
        announce(doing, share)
        if sys.stderr.isatty() and time.monotonic() > due:
            due, is_drawn, bar = time.monotonic() + 0.1, True, ("━" * round(share * WIDTH)).ljust(WIDTH, "─")
            print(f"\r{bar} {share:4.0%} {printable(doing)[:50]}\x1b[K", end="", file=sys.stderr, flush=True)

    try:
        yield report
    finally:
        clear()
