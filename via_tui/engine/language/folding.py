"""The characters that stand for one another, and what makes two spellings one word or one name."""

import unicodedata

APOSTROPHES = "'’‘ʼ´`′"
HYPHENS = "-\u2010\u2011"

_PLAIN = str.maketrans(
    dict.fromkeys(APOSTROPHES, "'")
    | dict.fromkeys(HYPHENS, "-")
    | dict.fromkeys("\u00ad\u200b\u200c\u200d\u2060\ufeff", "")
    | {ligature: unicodedata.normalize("NFKC", ligature) for ligature in "ﬀﬁﬂﬃﬄﬅﬆſĳ"}
)


def plain_characters(written: str) -> str:
    """With one kind of apostrophe and of hyphen, no ligatures or invisible marks, and accents joined to letters."""
    if written.isascii():
        return written.replace("`", "'")
    return unicodedata.normalize("NFC", written.translate(_PLAIN))


def without_accents(word: str) -> str:
    """The word with its accents taken off: *Ärger* gives *Arger*."""
    return "".join(letter for letter in unicodedata.normalize("NFD", word) if not unicodedata.combining(letter))


def name_key(name: str) -> str:
    """The same for two spellings of a name: a speaker's, a column's, a theme's, or an attribute's value."""
    return " ".join(plain_characters(name).casefold().split())
