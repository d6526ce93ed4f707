"""The syntax of Rich Text: braces, control words, and the bytes of the text."""

import re
from collections.abc import Iterator

from via_tui.engine.base.errors import TextError
from via_tui.engine.io.limits import NESTING_DEPTH

Token = tuple[str, int | None] | bytes | str
"""A brace or a control word with its number; bytes in the current code page; or text that needs none."""

_TOKEN = re.compile(
    rb"\\(?P<word>[a-zA-Z]{1,32})(?P<number>-?\d{1,10})? ?|\\'(?P<hex>[0-9a-fA-F]{2})|\\(?P<escaped>[\\{}])"
    rb"|\\(?P<symbol>.)|(?P<brace>[{}])|(?P<text>[^\\{}\r\n\0]++)",
    re.DOTALL,
)


def tokens(data: bytes, name: str) -> Iterator[Token]:
    """Braces come in pairs, and the stand-in that follows a Unicode character is left out."""
    is_utf_8 = _is_utf_8(data)
    stand_ins = [1]  # For each open group, how many characters follow a \u.
    position, to_skip = max(0, data.find(b"{")), 0
    while found := _TOKEN.search(data, position):
        position = found.end()
        if text := found["text"]:
            if text[to_skip:]:
                yield text[to_skip:].decode(errors="replace") if is_utf_8 and not text.isascii() else text[to_skip:]
            to_skip = max(0, to_skip - len(text))
        elif brace := found["brace"]:
            to_skip = 0
            if brace == b"{":
                stand_ins.append(stand_ins[-1])
            elif len(stand_ins) > 1:
                stand_ins.pop()
            else:
                continue
            if len(stand_ins) > NESTING_DEPTH + 1:
                raise TextError(
                    f"{name}: its groups are nested more than {NESTING_DEPTH} deep, which is VIA's limit. "
                    "Save it as .docx or plain text."
                )
            yield brace.decode(), None
        elif found["word"] == b"bin":
            position += max(0, int(found["number"] or 0))
        elif to_skip and found["word"] not in (b"u", b"par"):
            to_skip -= 1
        elif found["hex"] or found["escaped"]:
            yield found["escaped"] or bytes([int(found["hex"], 16)])
        elif found["word"] == b"uc":
            stand_ins[-1] = max(0, int(found["number"] or 1))
        elif found["word"] == b"u" and found["number"]:
            number, to_skip = int(found["number"]), stand_ins[-1]
            yield chr(number if 0 <= number <= 0x10FFFF else number % 0x10000)
        else:
            to_skip = 0
            yield (
                (found["word"] or found["symbol"]).decode("latin-1"),
                int(found["number"]) if found["number"] else None,
            )
    if len(stand_ins) > 1:
        raise TextError(f"{name}: this RTF file is damaged or incomplete: it ends before its last }}. Get a new copy.")


def _is_utf_8(data: bytes) -> bool:
    """The format has no place for UTF-8, but scripts and text editors put it there."""
    try:
        data.decode()
    except UnicodeDecodeError:
        return False
    return True
