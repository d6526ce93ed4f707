"""Text that was once saved in a wrong encoding, so that an apostrophe shows as â€™."""

import re
from itertools import islice

_SIGNS = ("Ã", "Â", "â€", "â\x80", "Ð", "Å", "Ä", "Î", "ðŸ", "‚Ä", "√")
_SUSPECT = re.compile(rf"(?:{'|'.join(_SIGNS)})[^\x00-\x7f]")
_AROUND = 20


def mended(text: str, name: str) -> tuple[str, list[str]]:
    """The text with its garbled letters put right, and a note if it had any."""
    if not (word := _first_garbled(text)):
        return text, []
    lines = (line if line.isascii() else _mended(line) for line in text.split("\n"))
    return "\n".join(lines), [f"{_said(name, word)} VIA has mended what it could, so check the words with accents."]


def garbled_note(text: str, name: str) -> list[str]:
    word = _first_garbled(text)
    return [f"{_said(name, word)} Such words are miscounted, so get a sound copy."] if word else []


def _said(name: str, word: str) -> str:
    return f"{name}: it was once saved in a wrong encoding, which garbled words such as “{word}”."


def _first_garbled(text: str) -> str:
    if text.isascii() or not any(sign[-1] in text and sign in text for sign in _SIGNS):  # Quicker than a search.
        return ""
    for found in islice(_SUSPECT.finditer(text), 50):
        before, after = (
            text[max(0, found.start() - _AROUND) : found.start()],
            text[found.start() : found.end() + _AROUND],
        )
        word = re.split("[ \n]", before)[-1] + re.split("[ \n]", after)[0]
        if _mended(word) != word:
            return word
    return ""


def _mended(text: str) -> str:
    from ftfy import fix_encoding

    return fix_encoding(text)
