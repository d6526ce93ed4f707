"""What the keys do that mean the same on every view. Most ask for a command's argument."""

from via_tui.tui.key_handlers.files import FileHandlers
from via_tui.tui.key_handlers.keys import KeyChoiceHandlers
from via_tui.tui.key_handlers.text import TextHandlers
from via_tui.tui.key_handlers.thesaurus import ThesaurusHandlers
from via_tui.tui.key_handlers.tree import TreeHandlers

SUBJECTS = (KeyChoiceHandlers, TreeHandlers, TextHandlers, ThesaurusHandlers, FileHandlers)
