"""The file formats of a thesaurus. A new one is a module, and a line in the tables of `reading` and `writing`."""

from via_tui.engine.thesaurus.formats.notes import Notes
from via_tui.engine.thesaurus.formats.reading import read_heads
from via_tui.engine.thesaurus.formats.writing import DICTIONARIES, WRITABLE, Written, write_thesaurus

__all__ = ["DICTIONARIES", "WRITABLE", "Notes", "Written", "read_heads", "write_thesaurus"]
