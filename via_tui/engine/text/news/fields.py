"""An article's lines, and the named fields that stand above and below its text."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

_FIELD = re.compile(r"([^\W\d][\w /&-]{1,40}+):(?: |$)")
COPYRIGHT = re.compile(r"\W?(?:copyright\b|©|\(c\)|c\) )|.{0,120}\ball rights reserved\W?$", re.IGNORECASE)


class Line(NamedTuple):
    """A line that is not blank, without its indent."""

    text: str
    apart: bool
    """A blank line comes before it."""


class Article(NamedTuple):
    fields: dict[str, str]
    """By the names that VIA gives them, `headline` among them."""
    lines: Sequence[Line]
    was_read_otherwise: bool = False
    doubts: Sequence[str] = ()
    """Each is a note that the numbers of the sections will follow."""


def field_name(line: Line) -> str:
    """In small letters, and empty if the line does not begin like "Byline: "."""
    found = _FIELD.match(line.text)
    return found[1].lower() if found else ""


def index_of(lines: Sequence[Line], pattern: re.Pattern[str]) -> int | None:
    """The place of the first line that begins so."""
    return next((at for at, line in enumerate(lines) if pattern.match(line.text)), None)


def joined(lines: Sequence[Line]) -> str:
    return " ".join(line.text for line in lines)


def entries(lines: Sequence[Line], known: Mapping[str, str]) -> Iterator[range]:
    """The places of the lines of each paragraph. A known field begins one even with no blank line before it."""
    starts = [at for at, line in enumerate(lines) if not at or line.apart or field_name(line) in known]
    return map(range, starts, [*starts[1:], len(lines)])


def read_fields(lines: Sequence[Line], known: Mapping[str, str]) -> dict[str, str]:
    """`known` gives VIA's name for each field, or an empty one for a field that is no attribute."""
    fields: dict[str, str] = {}
    waiting = ""
    for entry in entries(lines, known):
        name = field_name(lines[entry.start])
        own = [lines[at] for at in entry]
        # A field ends at one that is not known. In a table, its value is the cell after its name.
        own = own[: next((at for at, line in enumerate(own) if at and field_name(line)), len(own))]
        if name in known:
            value = joined(own).partition(":")[2].strip()
            waiting = "" if value else known[name]
            fields[known[name]] = fields.get(known[name]) or value
        elif waiting:
            fields[waiting], waiting = fields[waiting] or joined(own), ""
    return {name: value for name, value in fields.items() if name and value}


def start_of_fields(lines: Sequence[Line], known: Mapping[str, str]) -> int:
    """Where the fields and notices at the end of these lines begin. The first must be known, or it may be text."""
    start = len(lines)
    for entry in reversed(list(entries(lines, known))):
        first = lines[entry.start]
        if field_name(first) in known or (COPYRIGHT.match(first.text) and len(entry) < 5 and len(first.text) < 150):
            start = entry.start
        elif not field_name(first):
            break
    return start


def known_fields(kept: Mapping[str, str], others: str) -> dict[str, str]:
    """From VIA's names, each with the database's own, and the fields that are no attributes. Commas part them."""
    return {name.strip(): ours for ours, names in (*kept.items(), ("", others)) for name in names.split(",")}
