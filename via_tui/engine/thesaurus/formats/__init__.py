"""The file formats of a thesaurus. A new one is a module, and a line in each table."""

import re
from collections.abc import Callable

from via_tui.engine.errors import OutputError, ThesaurusError
from via_tui.engine.text import decode
from via_tui.engine.thesaurus.formats import json_heads, roget, table
from via_tui.engine.thesaurus.model import Grain, Head, Thesaurus

# A reader gives None for a text in another format, and raises ThesaurusError for a faulty one in its own.
# Those with the surest signs come first.
_READERS: tuple[Callable[[str], list[Head] | None], ...] = (
    json_heads.read,
    table.read,
    roget.read,
    table.read_without_header,
)
_WRITERS: dict[str, Callable[[Thesaurus, Grain], str]] = {
    ".roget": roget.write,
    ".txt": roget.write,
    ".csv": table.write,
    ".json": json_heads.write,
}
WRITABLE = tuple(_WRITERS)

# Padding, end-of-file marks and terminal colours that other programs leave behind.
_DEBRIS = re.compile(r"\x1b\[[\d;]*m|[\x00\x1a\x1b]")


def read_heads(data: bytes, name: str) -> list[Head]:
    """The heads that have words, in a file of any format. The content decides which."""
    text = _DEBRIS.sub("", decode(data, name, ThesaurusError))
    try:
        found = next((heads for read in _READERS if (heads := read(text)) is not None), [])
    except ThesaurusError as error:
        raise ThesaurusError(f"{name}: {error}") from None
    if heads := [head for head in found if head.paragraphs]:
        return heads
    raise ThesaurusError(
        f"{name}: it has no categories with words. A thesaurus is a CSV file with the columns category and"
        " word, or has heads like “1. Joy -- N. joy, delight.”"
    )


def thesaurus_bytes(thesaurus: Thesaurus, suffix: str, grain: Grain = "head") -> bytes:
    """The content of a file with this suffix. The grain matters to CSV, which has no other levels."""
    write = _WRITERS.get(suffix.lower())
    if write is None:
        kind = f"as {suffix}" if suffix else "to a file without an extension"
        raise OutputError(f"A thesaurus cannot be written {kind}. Use one of {', '.join(WRITABLE)}.")
    return write(thesaurus, grain).encode()
