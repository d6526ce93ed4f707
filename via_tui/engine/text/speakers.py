"""Finds the speakers of a plain play or transcript."""

from via_tui.engine.text.document import Document, ReadingOptions


def with_speakers(document: Document, options: ReadingOptions) -> Document:
    return document
