"""Roget's plain-text layout: both Gutenberg editions, and files that people type like them."""

from via_tui.engine.thesaurus.formats.roget.reader import read
from via_tui.engine.thesaurus.formats.roget.writer import write

__all__ = ["read", "write"]
