"""What the tree's pane says before there is a key."""

import asyncio
from collections.abc import Callable
from contextlib import suppress
from functools import partial

from textual.widget import Widget

from via_tui.commands.preferences import shortcut_for
from via_tui.engine.analysis import Analysis
from via_tui.engine.base.errors import ViaError
from via_tui.engine.heads import ranked_heads
from via_tui.engine.matching.counts import Counts
from via_tui.tui.worker import in_background

FIRST_STEP = "Pick a word on the left and press {} to make it a key. Its tree of related words will grow here."
NAMED = 7
HEAD_START = 0.3
"""Seconds that the screen has to itself, to draw the root groups before the ranking competes with it."""


class Welcome:
    """The first step, and the text's themes once they are ranked. That also makes the first key instant."""

    def __init__(self, owner: Widget, changed: Callable[[], object]) -> None:
        self._owner, self._changed = owner, changed
        self._counts: Counts | None = None
        self._heads = ""
        self.is_ranking = False

    def text(self, analysis: Analysis) -> str:
        if analysis.counts is not self._counts and not self.is_ranking:
            self._counts, self._heads, self.is_ranking = analysis.counts, "", True
            self._owner.run_worker(self._rank(analysis))
        return f"\n{FIRST_STEP.format(shortcut_for('key'))}\n\n{self._heads if analysis.counts is self._counts else ''}"

    async def _rank(self, analysis: Analysis) -> None:
        await asyncio.sleep(HEAD_START)
        with suppress(ViaError):  # The Themes view says why there are none.
            if found := await in_background(self._owner, partial(ranked_heads, analysis)):
                titles = ", ".join(one.title for one in found[:NAMED])
                self._heads = f"Or press {shortcut_for('view themes')} to start from its themes: {titles}…"
        self.is_ranking = False
        self._changed()
