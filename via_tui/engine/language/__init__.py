"""What VIA knows of each language, how it tells which one a text is in, and when two spellings are the same."""

from via_tui.engine.language.model import ENGLISH, Language, language_of

__all__ = ["ENGLISH", "Language", "language_of"]
