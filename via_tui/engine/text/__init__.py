"""Files to words, locations and sections: bytes become a Document, and a Document a Text."""

from via_tui.engine.text.decoding import decode
from via_tui.engine.text.forms import as_form
from via_tui.engine.text.model import Text
from via_tui.engine.text.reading import read_text, text_files, text_from_string

__all__ = ["Text", "as_form", "decode", "read_text", "text_files", "text_from_string"]
