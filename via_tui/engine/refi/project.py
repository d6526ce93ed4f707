"""What a project holds, as plain values. They are the same for reading and for writing."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple
from uuid import NAMESPACE_OID, uuid5

VIA = "VIA"
"""The user under whom VIA's own codings stand, and the name of its memo."""
QUOTE = "VIA quote: "
"""Begins the name of a selection that is one of VIA's quotes, and no coding of a passage."""
GUID = re.compile(r"[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}")


def guid_for(*names: object) -> str:
    """The same names always give the same GUID."""
    return str(uuid5(NAMESPACE_OID, ascii(names)))


class Code(NamedTuple):
    guid: str
    name: str
    description: str = ""
    parent: str = ""
    """A GUID."""
    is_codable: bool = True


class Coded(NamedTuple):
    code: str
    """A GUID."""
    coder: str


@dataclass(frozen=True)
class Selection:
    span: tuple[int, int] | None
    """Offsets in its source's text. One that was drawn on a page has none, and at best its `words`."""
    codings: Sequence[Coded] = ()
    name: str = ""
    note: str = ""
    author: str = ""
    words: str = ""
    is_whole: bool = False
    """It stands for codings of the source as a whole."""


@dataclass(frozen=True)
class Source:
    name: str
    text: str
    selections: Sequence[Selection] = ()
    values: Mapping[str, str] = field(default_factory=dict)
    """By the names of the variables, with those of its case and its sets."""
    speakers: Sequence[tuple[int, int, str]] = ()
    """Where several cases share it, the offsets of each one's parts, and its name."""
    is_rich: bool = False
    """The text was taken from a word processor's file, and so has a line for each paragraph."""
    file: bytes = b""
    """A PDF or Word file, if the project has no plain text of it."""


@dataclass(frozen=True, eq=False)
class Project:
    """A codebook is a project with only codes."""

    name: str
    codes: Sequence[Code]
    """Each comes after its parent."""
    sources: Sequence[Source] = ()
    variables: Sequence[str] = ()
    memo: bytes = b""
    """VIA's own memo: JSON with what the format has no place for."""
    notes: Sequence[str] = ()
    """What the analyst should be told about how it was read."""

    @cached_property
    def is_coded_by_via(self) -> bool:
        selections = (one for source in self.sources for one in source.selections)
        return any(coder == VIA for one in selections for _, coder in one.codings)
