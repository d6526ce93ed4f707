"""MyThes, the format of LibreOffice's thesauri. Each of its senses becomes a head."""

from via_tui.engine.thesaurus.formats.mythes.files import from_extension, stated_encoding
from via_tui.engine.thesaurus.formats.mythes.reader import read

__all__ = ["from_extension", "read", "stated_encoding"]
