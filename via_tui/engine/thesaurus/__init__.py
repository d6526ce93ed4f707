"""Files to heads, categories and rings, and back."""

from via_tui.engine.thesaurus.formats.notes import Notes
from via_tui.engine.thesaurus.loading import BUILT_IN, DEFAULT, default_thesaurus, load_thesaurus, thesaurus_file
from via_tui.engine.thesaurus.model import GRAINS, Categories, Grain, Head, Paragraph, Thesaurus

__all__ = [
    "BUILT_IN",
    "DEFAULT",
    "GRAINS",
    "Categories",
    "Grain",
    "Head",
    "Notes",
    "Paragraph",
    "Thesaurus",
    "default_thesaurus",
    "load_thesaurus",
    "thesaurus_file",
]
