"""Text between backticks, which is taken as it stands. A backtick inside is doubled.

The layout gives a meaning to most punctuation, so this is how it holds `C++` or `eat, drink`.
"""

import re

_LITERAL = re.compile(r"(?<![^\s,;#.\[-])`((?>(?:[^`\n]|``)+))`(?![^\s,;.\]-])")
_HIDDEN = re.compile("\0([0-9A-F]+)\0")


def quote(text: str) -> str:
    return "`" + text.replace("`", "``") + "`"


def hide(text: str) -> str:
    """The text with each literal spelled in hexadecimal between NULs, where no rule touches it."""
    return _LITERAL.sub(lambda found: f"\0{found[1].replace('``', '`').encode().hex().upper()}\0", text)


def reveal(text: str) -> str:
    return _HIDDEN.sub(lambda found: bytes.fromhex(found[1]).decode(), text) if "\0" in text else text
