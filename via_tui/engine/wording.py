"""Small turns of phrase for messages."""

import re

_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff]")


def plural(count: int, one: str, many: str = "") -> str:
    return f"{count:,} {one if count == 1 else many or one + 's'}"


def printable(line: str) -> str:
    """One line, with nothing in it that a terminal would obey. File names can hold anything."""
    return _UNPRINTABLE.sub(" ", line)
