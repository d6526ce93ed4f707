"""The keys and commands, as they are bound now."""

from collections.abc import Iterator
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import BindingType

from via_tui.commands.parser import shortest
from via_tui.commands.preferences import preferences, shortcut_for
from via_tui.commands.registry import COMMANDS, GROUPS
from via_tui.commands.search import MODE_HELP
from via_tui.engine.decisions import MODES
from via_tui.tui.widgets.dialog import CLOSE, Dialog
from via_tui.tui.widgets.rows import priority_binding
from via_tui.tui.widgets.scroll_text import ScrollText
from via_tui.tui.widgets.styled_text import Spans
from via_tui.tui.widgets.table_lines import prose

INTRODUCTION = (
    "VIA drafts a theme from a key word or two. Read the passages, refuse what is wrong, and export what is left."
)
FIRST_KEYS = {
    "key": "Draft a theme from the row under the cursor",
    "ask key": "Type a theme's keys, as in Misery: misery, grief",
    "prune": "Refuse this word, form or use. Again restores it",
    "add": "Add it to the theme, or keep it",
    "type words": "Type more words for the theme",
    "sort": "Sort this pane: a theme's most doubtful words come first",
    "edit theme": "Name the theme, or write its note",
    "check": "Check its precision on a random sample",
    "undo": "Undo",
    "export": "Export the themes, or a report",
}
SIGNS = [
    ("(word)", "It is in the thesaurus, but not in the text"),
    ("✓ ✗ +", "Counted; refused or set aside; on offer and not counted"),
    ("41 of 52", "Of a word's 52 uses, 41 are counted"),
    ("fit", "From 0 to 1: how well a word suits its theme, or a category this text"),
    ("◆ ●", "A marked row; a root group that is a key"),
    ("▂▇▃", "How a word's uses spread from the start of the text to its end"),
    ("exact", "The text spells it as the thesaurus does; root: only in other forms; exact+root: both"),
    ("(word) 0", "An earlier section linked it to the key, and it is not counted here"),
    (". *", "A key that is new in this section, and one from an earlier section"),
]


class Help(Dialog):
    BINDINGS: ClassVar[list[BindingType]] = [priority_binding("q,question_mark", "close")]

    def __init__(self, moves: list[tuple[str, str]]) -> None:
        super().__init__("Help", [("↑↓", "scroll", ""), CLOSE])
        self._moves = moves

    def body(self) -> ComposeResult:
        yield ScrollText(self._lines)

    def _lines(self, width: int) -> Iterator[Spans]:
        keys = preferences().shortcuts
        yield from prose(INTRODUCTION, width, "")
        yield from _section(
            "The ten that matter", [(shortcut_for(name), what) for name, what in FIRST_KEYS.items()], width
        )
        for title, commands in GROUPS.items():
            yield from _section(
                title, [(keys[one.name], one.shortcut_help) for one in commands if one.name in keys], width
            )
        yield from _section("Moving about", self._moves, width)
        modes = [(str(mode), f"{rules.name}: {MODE_HELP[mode]}") for mode, rules in MODES.items()]
        yield from _section("Search modes", modes, width)
        yield from _section("Signs", SIGNS, width)
        yield from _section(
            "Commands, after their shortest forms", [(shortcut_for("console"), "Opens the console")], width
        )
        for one in COMMANDS.values():
            yield [(f"{shortest(one.name):>9}  ", "figure"), (one.name, "strong"), (f" {one.argument}", "")]
            yield from ([(" " * 13, ""), *line] for line in prose(one.help, width - 13))


def _section(title: str, rows: list[tuple[str, str]], width: int) -> Iterator[Spans]:
    if rows:
        yield from ([], [(title, "category")])
    for key, what in rows:
        for at, line in enumerate(prose(what, width - 11, "")):
            yield [(f"{'' if at else key:>9}  ", "figure"), *line]
