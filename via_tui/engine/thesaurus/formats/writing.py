"""Writing a thesaurus in the format that an extension names, with warnings for what it cannot hold."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from via_tui.engine.base.errors import OutputError
from via_tui.engine.io.spreadsheet import TABLE_SUFFIXES, XLSX_CELL, table_bytes
from via_tui.engine.thesaurus.formats import (
    json_heads,
    lexicoder,
    liwc_grid,
    liwc_writing,
    other_tools,
    quanteda,
    roget,
    skos,
    table,
    wordstat,
    yoshikoder,
)
from via_tui.engine.thesaurus.formats.categories import Category, as_dictionary
from via_tui.engine.thesaurus.formats.notes import Notes
from via_tui.engine.thesaurus.model import Grain, Thesaurus


class Written(NamedTuple):
    data: bytes
    warnings: tuple[str, ...] = ()


DICTIONARIES: dict[str, tuple[str, Callable[[Category, Notes], str]]] = {
    ".dic": ("LIWC", liwc_writing.write),
    ".dicx": ("LIWC-22", liwc_grid.write),
    ".cat": ("WordStat", wordstat.write),
    ".yml": ("quanteda", quanteda.write),
    ".yaml": ("quanteda", quanteda.write),
    ".ykd": ("Yoshikoder", yoshikoder.write),
    ".lc3": ("Lexicoder 3", lexicoder.write),
    ".lcd": ("Lexicoder 2", yoshikoder.write_flat),
    ".ttl": ("SKOS tools, in Turtle", skos.write_turtle),
    ".rdf": ("SKOS tools, in RDF/XML", skos.write_xml),
}
"""For each extension, who reads it and its writer."""


def _roget(thesaurus: Thesaurus, _grain: Grain, notes: Notes) -> bytes:
    if any(head.above or head.references for head in thesaurus.heads):
        notes.add("Roget's layout is written without nesting and cross-references")
    return roget.write(thesaurus).encode()


def _table(suffix: str, thesaurus: Thesaurus, grain: Grain, notes: Notes) -> bytes:
    _note_lost_levels(thesaurus, grain, notes)
    columns, rows = table.long_rows(thesaurus, grain, notes)
    if suffix == ".xlsx" and any(len(cell) > XLSX_CELL for row in rows for cell in row):
        notes.add(f"A cell holds {XLSX_CELL:,} characters, so longer ones are cut")
    return table_bytes(suffix, columns, rows)


def _dictionary(suffix: str, thesaurus: Thesaurus, grain: Grain, notes: Notes) -> bytes:
    _note_lost_levels(thesaurus, grain, notes)
    dictionary = as_dictionary(thesaurus, grain, notes)
    text = DICTIONARIES[suffix][1](dictionary, notes)
    other_tools.note_quantedas_limits(suffix, dictionary, notes)
    return text.encode()


def _note_lost_levels(thesaurus: Thesaurus, grain: Grain, notes: Notes) -> None:
    if len(thesaurus.categories(grain)) < len(thesaurus.categories("group")):
        lost = "paragraphs and groups" if grain == "head" else "groups"
        notes.add(f"This format has no {lost}, so each {grain} is one list of words")
    if any(head.gloss or head.opposites or head.references for head in thesaurus.heads):
        notes.add("This format has no glosses, opposites or cross-references, so they are left out")


_WRITERS: dict[str, Callable[[Thesaurus, Grain, Notes], bytes]] = {
    ".roget": _roget,
    ".txt": _roget,
    ".json": lambda thesaurus, _grain, _notes: json_heads.write(thesaurus).encode(),
    **{suffix: partial(_table, suffix) for suffix in TABLE_SUFFIXES},
    **{suffix: partial(_dictionary, suffix) for suffix in DICTIONARIES},
}
WRITABLE = tuple(_WRITERS)


def write_thesaurus(
    thesaurus: Thesaurus, suffix: str, grain: Grain = "head", has_every_spelling: bool = False
) -> Written:
    """The content of a file with this suffix. The grain matters to the formats without Roget's levels.

    A thesaurus that lists every spelling in its text needs no warning that other tools match by spelling.
    """
    write, notes = _WRITERS.get(suffix.lower()), Notes()
    if write is None:
        kind = f"as {suffix}" if suffix else "to a file without an extension"
        raise OutputError(f"A thesaurus cannot be written {kind}. Use one of {', '.join(WRITABLE)}.")
    data = write(thesaurus, grain, notes)
    if suffix.lower() in DICTIONARIES and not has_every_spelling:
        other_tools.note_matching_by_spelling(thesaurus, notes)
    return Written(data, tuple(notes.messages()))
