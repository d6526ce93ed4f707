"""The keys and commands, as they are bound now."""

from collections.abc import Iterator
from itertools import zip_longest
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import BindingType

from via_tui.commands.parser import shortest
from via_tui.commands.preferences import preferences
from via_tui.commands.registry import GROUPS
from via_tui.commands.search import MODE_HELP
from via_tui.engine.decisions import MODES
from via_tui.tui.hints import MOVES
from via_tui.tui.widgets.dialog import CLOSE, Dialog
from via_tui.tui.widgets.rows import priority_binding
from via_tui.tui.widgets.scroll_text import ScrollText
from via_tui.tui.widgets.styled_text import Spans, fitted
from via_tui.tui.widgets.table_lines import prose

LEFT = {
    "Trees and themes": {
        "choose": "Open a root group's tree",
        "key": "Draft a theme from this",
        "ask key": "Draft one from typed keys",
        "themes from": "Import themes from a file",
        "prune": "Prune, refuse or restore",
        "add": "Add, or keep",
        "mode": "Next search mode",
        "deeper, shallower": "Search more or less deep",
        "check": "Check on a random sample",
        "drop": "Drop the tree or theme",
        "export": "Export",
    },
    "All the rest": {
        "undo, redo": "Undo, and redo",
        "palette": "Pick from all commands",
        "console": "Type commands",
        "help": "This help; ↓ for more",
        "quit": "Quit; all is saved",
    },
}
RIGHT = {
    "Views": {
        "view explore": "Explore words and trees",
        "view passages": "Passages: teach and quote",
        "view map": "Map of the themes",
        "view compare": "Compare groups",
        "view style": "Style and authorship",
        "view thesaurus": "Thesaurus",
    },
    "Looking": {
        "filter": "Filter, or find by meaning",
        "find": "Find a word or a phrase",
        "sort": "Sort, or skip a question",
        "section": "Count only a part",
        "by": "Choose what to compare by",
    },
    "On a passage": {
        "say yes, say no": "It has the theme, or not",
        "quote": "Keep it as a quote",
        "like": "Find more like it",
        "only": "List only some",
    },
}
"""The two columns of the first page, which must fit 80 by 24. Two commands may share a line."""
COLUMN_WIDTH = 36
SIGNS = [
    ("(word)", "It is in the thesaurus, but not in the text"),
    ("✓ ✗ +", "Counted; refused or set aside; on offer and not counted"),
    ("41 of 52", "Of a word's 52 uses, 41 are counted"),
    ("~12%", "A share of the passages that is not final, since the model is still reading"),
    ("bold", "In a list of passages, the sentence that fits the theme or the search best"),
    ("❝", "A passage from which a quote is kept"),
    ("fit", "From 0 to 1: how well a word suits its theme, or a category this text"),
    ("◆ ●", "A marked row; a root group that is a key"),
    ("▂▇▃", "How a word's uses spread from the start of the text to its end"),
    ("exact", "The text spells it as the thesaurus does; root: only in other forms; exact+root: both"),
    ("(word) 0", "An earlier section linked it to the key, and this one lacks it"),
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
        keys, grammar = preferences().shortcuts, preferences().own.grammar
        left, right = _column(LEFT), _column(RIGHT)
        if width < 2 * COLUMN_WIDTH:
            yield from (*left, [], *right)
        else:
            for first, second in zip_longest(left, right, fillvalue=Spans()):
                yield [*fitted(first, COLUMN_WIDTH), *second]
        listed = {name for labels in (LEFT | RIGHT).values() for names in labels for name in names.split(", ")}
        own = [(key, grammar.commands[name].shortcut_help) for name, key in keys.items() if name not in listed]
        yield from _section("Your own keys", own, width)
        yield from _section("Moving about", self._moves, width)
        modes = [(str(mode), f"{rules.name}: {MODE_HELP[mode]}") for mode, rules in MODES.items()]
        yield from _section("Search modes", modes, width)
        yield from _section("Signs", SIGNS, width)
        for title, commands in ({"Your own": preferences().own.commands} | GROUPS).items():
            if not commands:
                continue
            yield from ([], [(f"Commands: {title.lower()}", "category"), (", after their shortest forms", "muted")])
            for one in commands:
                short = shortest(one.name, grammar)
                yield [(f"{short:>9}  ", "figure"), (one.name, "strong"), (f" {one.argument}", "")]
                yield from ([(" " * 13, ""), *line] for line in prose(one.help, width - 13))


def _column(groups: dict[str, dict[str, str]]) -> list[Spans]:
    keys = preferences().shortcuts | {name: key for name, (key, _) in MOVES.items()}
    lines: list[Spans] = []
    for title, labels in groups.items():
        lines += [[], [(title, "category")]]
        for names, label in labels.items():
            if shown := " ".join(keys[name] for name in names.split(", ") if name in keys):
                lines.append([(f"{shown:>6}  ", "figure"), (label, "")])
    return lines[1:]


def _section(title: str, rows: list[tuple[str, str]], width: int) -> Iterator[Spans]:
    if rows:
        yield from ([], [(title, "category")])
    for key, what in rows:
        for at, line in enumerate(prose(what, width - 11, "")):
            yield [(f"{'' if at else key:>9}  ", "figure"), *line]
