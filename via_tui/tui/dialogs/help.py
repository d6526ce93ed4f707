"""The keys and commands, as they are bound now."""

from collections.abc import Iterable
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import BindingType
from textual.containers import VerticalScroll
from textual.widgets import Static

from via_tui.commands.search import MODE_HELP
from via_tui.engine.decisions import MODES
from via_tui.tui.dialogs.base import CLOSE, Dialog
from via_tui.tui.widgets.ink import Ink, content
from via_tui.tui.widgets.rows import at_once

INTRODUCTION = (
    "Make a word a key, and VIA follows the thesaurus to the related words that your text uses. "
    "Read their passages, prune the wrong turns, and export what is left."
)


class Help(Dialog):
    BINDINGS: ClassVar[list[BindingType]] = [at_once("q,question_mark", "close")]

    def __init__(self, groups: dict[str, list[tuple[str, str]]]) -> None:
        super().__init__("Help", [("↑↓", "scroll", ""), CLOSE])
        modes = [(str(mode), f"{rules.name}: {MODE_HELP[mode]}") for mode, rules in MODES.items()]
        self._keys = {**groups, "Search modes": modes}

    def body(self) -> ComposeResult:
        with VerticalScroll():
            yield Static(content(*self._inks()))

    def _inks(self) -> Iterable[Ink]:
        yield [(INTRODUCTION, "")]
        for title, rows in self._keys.items():
            yield []
            yield [(title, "category")]
            for key, what in rows:
                yield [(f"{key:>9}  ", "figure"), (what, "")]
