"""Bytes to a string, whatever their encoding and line ends."""

import codecs
import re

from via_tui.engine.errors import TextError, ViaError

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
# The five bytes that Windows-1252 leaves undefined are read as Latin-1.
_WINDOWS = "".join(bytes([byte]).decode("cp1252", "ignore") or chr(byte) for byte in range(256))
_ESCAPED_BYTE = re.compile("[\udc80-\udcff]")
# Control characters for which a text has no use; bell, backspace, escape and Ctrl-Z do turn up.
_BINARY = re.compile(r"[\x00-\x06\x0e-\x19\x1c-\x1f]")
_STRAY_RETURNS = re.compile(r"(?<!\r)\r++\n\r*+|\n\r++")


def decode(data: bytes, name: str, failure: type[ViaError] = TextError) -> str:
    """The text in `data`, with "\\n" for every line end. An empty or binary file raises `failure`."""
    for signature, kind in _SIGNATURES.items():
        if data.startswith(signature):
            raise failure(f"{name}: this is {kind}, not plain text. Save it as plain text first.")
    text = _characters(data)
    if _is_binary(text):
        raise failure(f"{name}: this is a binary file, not plain text.")
    if not text or text.isspace():
        raise failure(f"{name}: the file is empty.")
    return plain_line_ends(text)


def plain_line_ends(text: str) -> str:
    """CRs that touch an LF belong to it; any other CR ends a line of its own."""
    text = text.replace("\r\n", "\n")
    if "\r" in text:
        text = _STRAY_RETURNS.sub("\n", text).replace("\r", "\n")
    for separator, plain in (("\x85", "\n"), ("\u2028", "\n"), ("\u2029", "\n\n")):
        text = text.replace(separator, plain)
    return text


def _characters(data: bytes) -> str:
    wide = next((name for mark, name in _MARKS.items() if data.startswith(mark)), None)
    if wide := wide or _unmarked_utf16(data[:_SAMPLE]):
        return data.decode(wide, "replace")
    data = data.removeprefix(codecs.BOM_UTF8)
    try:
        return data.decode()
    except UnicodeDecodeError:
        text = data.decode(errors="surrogateescape")
    # A few foreign bytes pasted into UTF-8 must not garble all its other accents.
    valid = data.decode(errors="ignore")
    if len(valid) - len(valid.encode("ascii", "ignore")) >= len(text) - len(valid):
        return _ESCAPED_BYTE.sub(lambda byte: _WINDOWS[ord(byte[0]) - 0xDC00], text)
    return data.decode("latin-1").translate(_WINDOWS)


def _unmarked_utf16(sample: bytes) -> str | None:
    """UTF-16 gives itself away by its zero bytes, which keep to the odd or to the even places."""
    even, odd = sample[::2].count(0), sample[1::2].count(0)
    if max(even, odd) <= 4 * min(even, odd):
        return None
    encoding = "utf-16-le" if odd > even else "utf-16-be"
    text = sample.decode(encoding, "replace")
    spaced = 50 * (text.count(" ") + text.count("\n")) > len(text) and 50 * max(even, odd) > len(text)
    return encoding if spaced or 2 * max(even, odd) > len(text) else None


def _is_binary(text: str) -> bool:
    sample = text[:_SAMPLE]
    controls = len(_BINARY.findall(sample))
    if 50 * controls > len(sample) and ("\0" in sample or controls > 5 or 4 * controls > len(sample)):
        return True
    return 50 * sample.count("\ufffd") > len(sample) + 100
