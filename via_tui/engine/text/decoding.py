"""Bytes to a string, whatever their encoding and line ends."""

import codecs
import re
import unicodedata

from via_tui.engine.base.errors import TextError, ViaError

_SAMPLE = 1 << 16

# UTF-32 comes first, since its little-endian mark begins with UTF-16's.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_SIGNATURES = {
    b"%PDF-": "a PDF",
    b"PK\x03\x04": "a Word, EPUB or other zipped file",
    b"\xd0\xcf\x11\xe0": "an old Word or Office file",
    b"{\\rtf": "a Rich Text file",
}
# Control characters for which a text has no use; bell, backspace, escape and Ctrl-Z do turn up.
_BINARY = re.compile(r"[\x00-\x06\x0e-\x19\x1c-\x1f]")
_STRAY_RETURNS = re.compile(r"(?<!\r)\r++\n\r*+|\n\r++")


def decode(data: bytes, name: str, failure: type[ViaError] = TextError) -> str:
    """The text alone, where there is no place for a note."""
    return decode_noting(data, name, failure)[0]


def decode_noting(
    data: bytes, name: str, failure: type[ViaError] = TextError, encoding: str | None = None, option: str = "--encoding"
) -> tuple[str, list[str]]:
    """The text in `data`, with "\\n" for every line end, and a note if its encoding is in doubt.

    `option` is how the analyst can name the encoding.
    """
    for signature, kind in _SIGNATURES.items():
        if data.startswith(signature):
            raise failure(f"{name}: this is {kind}, not plain text. Save it as plain text first.")
    text = _as_told(data, encoding, name, failure, option) if encoding else _as_unicode(data)
    if _is_binary(data[:_SAMPLE].decode("latin-1") if text is None else text[:_SAMPLE]):
        if encoding:
            raise failure(f"{name}: read as {encoding}, this is not plain text. Try it without {option}.")
        raise failure(f"{name}: this is a binary file, not plain text.")
    notes = []
    if text is None:
        from via_tui.engine.text.charsets import MIXED, guess

        text, guessed, sure = guess(data.removeprefix(codecs.BOM_UTF8))
        if not sure:
            label = "utf-8 with some windows-1252" if guessed == MIXED else guessed
            notes.append(
                f"{name}: its encoding is uncertain, and it was read as {label}. "
                f"If letters look wrong, name the right one with {option}, or save the file as UTF-8."
            )
    text = text.removeprefix("\ufeff")
    if not text or text.isspace():
        raise failure(f"{name}: the file is empty.")
    if (lost := text.find("\ufffd")) >= 0:
        line = plain_line_ends(text[:lost]).count("\n") + 1
        notes.append(f"{name}: some characters are damaged and show as \ufffd, first in line {line}.")
    return plain_line_ends(text), notes


def is_decoded_anew(data: bytes, text: str) -> bool:
    """Whether release 0.2 may have guessed another encoding."""
    if _as_unicode(data) is not None:
        return False
    from via_tui.engine.text.charsets import is_read_anew

    return is_read_anew(data, text)


def plain_line_ends(text: str) -> str:
    """CRs that touch an LF belong to it; any other CR ends a line of its own."""
    text = text.replace("\r\n", "\n")
    if "\r" in text:
        text = _STRAY_RETURNS.sub("\n", text).replace("\r", "\n")
    for separator, plain in (("\x85", "\n"), ("\u2028", "\n"), ("\u2029", "\n\n")):
        text = text.replace(separator, plain)
    return text


def _as_told(data: bytes, encoding: str, name: str, failure: type[ViaError], option: str) -> str:
    from via_tui.engine.text.charsets import read_as

    try:
        return read_as(data, encoding)
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise failure(
            f"{name}: line {line} is not in the encoding {encoding}. Name another with {option}, or leave that out."
        ) from None
    except (LookupError, ValueError):
        raise failure(
            f"{name}: there is no encoding called “{encoding}”. "
            "Some common ones are utf-8, utf-16, windows-1252, mac-roman, iso-8859-2 and shift-jis."
        ) from None


def _as_unicode(data: bytes) -> str | None:
    """The text, where the bytes themselves show their encoding."""
    wide = next((name for mark, name in _MARKS.items() if data.startswith(mark)), None)
    if wide := wide or _unmarked_utf16(data[:_SAMPLE]):
        text = data.decode(wide, "replace")
        # Other data may begin like a byte-order mark by chance.
        return text if 50 * text.count("\ufffd") <= len(text) + 200 else None
    try:
        text = data.decode()
    except UnicodeDecodeError:
        return None
    return None if _is_chance(text) else text


def _is_chance(text: str) -> bool:
    """A few Chinese characters can pass for UTF-8, as one word in a jumble of three scripts."""
    words = text.split() if len(text) < 100 and max(text, default="") < "\u0800" else []
    return any(len({unicodedata.name(sign, "")[:5] for sign in word if sign.isalpha()}) > 2 for word in words)


def _unmarked_utf16(sample: bytes) -> str | None:
    """UTF-16 gives itself away by its zero bytes, which keep to the odd or to the even places."""
    even, odd = sample[::2].count(0), sample[1::2].count(0)
    if max(even, odd) <= 4 * min(even, odd) or (even + odd == 1 and len(sample) > 20):
        return None
    encoding = "utf-16-le" if odd > even else "utf-16-be"
    text = sample.decode(encoding, "replace")
    spaced = 50 * (text.count(" ") + text.count("\n")) > len(text) and 50 * max(even, odd) > len(text)
    return encoding if spaced or 2 * max(even, odd) > len(text) else None


def _is_binary(sample: str) -> bool:
    controls = len(_BINARY.findall(sample))
    return 50 * controls > len(sample) and ("\0" in sample or controls > 5 or 4 * controls > len(sample))
