"""Files to heads, categories and rings, and back."""

from via_tui.engine.thesaurus.formats import WRITABLE, thesaurus_bytes
from via_tui.engine.thesaurus.loading import DEFAULT, default_thesaurus, load_thesaurus, thesaurus_file
from via_tui.engine.thesaurus.model import GRAINS, Categories, Grain, Head, Paragraph, Thesaurus

__all__ = [
    "DEFAULT",
    "GRAINS",
    "WRITABLE",
    "Categories",
    "Grain",
    "Head",
    "Paragraph",
    "Thesaurus",
    "default_thesaurus",
    "load_thesaurus",
    "thesaurus_bytes",
    "thesaurus_file",
]
