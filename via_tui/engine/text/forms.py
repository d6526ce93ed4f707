"""What makes two spellings one form."""

import unicodedata


def as_form(spelling: str) -> str:
    """A word or phrase lower-cased, with plain apostrophes and single spaces."""
    if not spelling.isascii():
        spelling = unicodedata.normalize("NFC", spelling).replace("’", "'")
    return " ".join(spelling.lower().split())
