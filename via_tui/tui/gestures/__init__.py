"""What the keys do that mean the same on every view. Most ask for a command's argument."""

from via_tui.tui.gestures.files import FileGestures
from via_tui.tui.gestures.keys import KeyGestures
from via_tui.tui.gestures.text import TextGestures
from via_tui.tui.gestures.thesaurus import ThesaurusGestures
from via_tui.tui.gestures.tree import TreeGestures

SUBJECTS = (KeyGestures, TreeGestures, TextGestures, ThesaurusGestures, FileGestures)
