"""Which views there are, and where a command goes that the view on show has no handler for."""

from importlib import import_module
from typing import cast

from via_tui.commands.registry import COMMANDS
from via_tui.tui.key_handlers.documents import DocumentHandlers
from via_tui.tui.key_handlers.files import FileHandlers
from via_tui.tui.key_handlers.keys import KeyChoiceHandlers
from via_tui.tui.key_handlers.text import TextHandlers
from via_tui.tui.key_handlers.themes import ThemeHandlers
from via_tui.tui.key_handlers.thesaurus import ThesaurusHandlers
from via_tui.tui.key_handlers.tree import TreeHandlers
from via_tui.tui.view import View

VIEWS = {
    "explore": ("explore.view", "Explore"),
    "passages": ("passages.view", "PassagesView"),
    "map": ("map_view", "Map"),
    "compare": ("compare.view", "Compare"),
    "style": ("style.view", "StyleView"),
    "thesaurus": ("thesaurus.view", "ThesaurusView"),
    "heads": ("heads_view", "Heads"),
}
"""The module and the class of each view. One is imported when it is first needed, so that the screen opens sooner."""
TABS = [name for name in VIEWS if f"view {name}" in COMMANDS]
SHARED_HANDLERS = (
    ThemeHandlers,
    DocumentHandlers,
    KeyChoiceHandlers,
    TreeHandlers,
    TextHandlers,
    ThesaurusHandlers,
    FileHandlers,
)
AT_THE_CURSOR = {"prune everywhere", "prune head", "grow", "why", "move", "unfile", "read", "sort", "fold all"}
AT_THE_CURSOR |= {"say yes", "say no", "skip", "unanswer", "quote", "like", "only"}
"""They act on the row under the cursor, so they make no sense on a view without such rows."""


def view_class(name: str) -> type[View]:
    module, class_name = VIEWS[name]
    return cast(type[View], getattr(import_module(f"via_tui.tui.{module}"), class_name))


def home_of(command: str) -> str:
    return next((view for view in VIEWS if command in view_class(view).commands()), "explore")


def moves_the_screen(name: str, argument: str = "") -> bool:
    """A search and the next question would be a long message. Here they open the Passages view instead."""
    return COMMANDS[name].is_for_screen or name in ("about", "like") or (name == "ask" and not argument)
