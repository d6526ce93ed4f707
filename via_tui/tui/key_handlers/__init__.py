"""What the keys do that mean the same on every view. Most ask for a command's argument."""

from via_tui.tui.key_handlers.files import FileGestures
from via_tui.tui.key_handlers.keys import KeyGestures
from via_tui.tui.key_handlers.text import TextGestures
from via_tui.tui.key_handlers.thesaurus import ThesaurusGestures
from via_tui.tui.key_handlers.tree import TreeGestures

SUBJECTS = (KeyGestures, TreeGestures, TextGestures, ThesaurusGestures, FileGestures)
