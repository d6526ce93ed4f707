"""Telling a file's format by its content."""

import re
from collections.abc import Callable, Iterable
from functools import partial
from pathlib import PurePath
from typing import TypeVar

from via_tui.engine.base.errors import ThesaurusError
from via_tui.engine.io.archives import open_zip
from via_tui.engine.io.xml import parse_xml
from via_tui.engine.language import ENGLISH, Language
from via_tui.engine.text.decoding import decode_noting
from via_tui.engine.thesaurus.formats import (
    json_heads,
    lexicoder,
    liwc,
    liwc_grid,
    mythes,
    quanteda,
    roget,
    skos,
    table,
    wordstat,
    workbook,
    yoshikoder,
)
from via_tui.engine.thesaurus.formats.categories import UNNAMED, clean
from via_tui.engine.thesaurus.formats.notes import Notes
from via_tui.engine.thesaurus.formats.published.guessing import guess
from via_tui.engine.thesaurus.formats.published.lines import check_length, published_rows
from via_tui.engine.thesaurus.formats.rows import Sheet, text_sheets, workbook_sheets
from via_tui.engine.thesaurus.model import Head

_Found = tuple[list[Head], list[str]]
_Input = TypeVar("_Input")
_SheetReader = Callable[[Sheet, Notes], list[Head] | None]

# Padding, end-of-file marks and terminal colours that other programs leave behind.
_DEBRIS = re.compile(r"\x1b\[[\d;]*m|[\x00\x1a\x1b]")
_XML = re.compile(r"\s*+<(?:\?xml|!--|!DOCTYPE (?!html|HTML)|dictionary\b|(?:\w++:)?RDF\b)")
_REFI_QDA = re.compile(r"\s*+(?:<[?!][^<>]*+>\s*+)*<(?:\w++:)?(?:CodeBook\b|Project\b[^<>]*urn:QDA-XML)")


def _as_text(read: _SheetReader) -> Callable[[str, Notes], list[Head] | None]:
    return lambda text, notes: next((heads for sheet in text_sheets(text) if (heads := read(sheet, notes))), None)


def _by_spelling(read: Callable[[_Input, Notes], list[Head] | None]) -> Callable[[_Input, Notes], list[Head] | None]:
    """The reader of a format whose own tool matches by spelling and wildcard."""

    def marking(content: _Input, notes: Notes) -> list[Head] | None:
        heads = read(content, notes)
        return heads and [head._replace(by_spelling=True) for head in heads]

    return marking


# A reader gives None for a text in another format, and raises ThesaurusError for a faulty one in its own.
# Those with the surest signs come first.
_TEXT_READERS: tuple[Callable[[str, Notes], list[Head] | None], ...] = (
    mythes.read,
    _by_spelling(wordstat.read),
    _by_spelling(liwc.read),
    lambda text, _: json_heads.read(text),
    _by_spelling(lexicoder.read),
    _by_spelling(quanteda.read),
    _as_text(table.read),
    _as_text(liwc_grid.read),
    lambda text, _: check_length(text),  # The rest have no sign at their start, and go through the whole text.
    lambda text, _: roget.read(text),
    _by_spelling(wordstat.read_without_weights),
)


def read_heads(data: bytes, name: str, encoding: str | None = None, language: Language = ENGLISH) -> _Found:
    """The heads that have words, in a file of any format, and warnings that name the file.

    Of labels in several languages, those in `language` are preferred.
    """
    if data.startswith(b"PK\x03\x04"):
        heads, notes = _archive(data, name, encoding)
    else:
        heads, notes = _text(data, name, encoding, language)
    if heads := [head for head in heads if head.paragraphs]:
        return heads, notes
    raise ThesaurusError(
        f"{name}: it has no categories with words. A thesaurus is a list of words, a table with the columns category"
        " and word or a column for each category, a LIWC, WordStat, Yoshikoder, Lexicoder, quanteda, SKOS or MyThes"
        " file, or has heads like “1. Joy -- N. joy, delight.”"
        + "".join(f" {note.removeprefix(f'{name}: ').capitalize()}" for note in notes)
    )


def _text(data: bytes, name: str, encoding: str | None, language: Language = ENGLISH) -> _Found:
    encoding = encoding or mythes.stated_encoding(data)
    text, doubts = decode_noting(data, name, ThesaurusError, encoding, "--thesaurus-encoding")
    if _REFI_QDA.match(text):
        raise _only_codes(name)
    if _XML.match(text):  # It states its own encoding.
        root = parse_xml(data, name, ThesaurusError)
        return _first(name, [partial(skos.read_xml, root, language), partial(_by_spelling(yoshikoder.read), root)])
    text = _DEBRIS.sub("", text)
    readers = [partial(skos.read_turtle, text, language), *(partial(read, text) for read in _TEXT_READERS)]
    heads, notes = _first(name, [*readers, lambda notes: guess(published_rows(text, notes), _stem(name), notes)])
    return heads, doubts + notes if heads else notes


def _archive(data: bytes, name: str, encoding: str | None) -> _Found:
    archive = open_zip(data, name, ThesaurusError)
    if any(member.lower().endswith(".qde") for member in archive.namelist()):
        raise _only_codes(name)
    if inside := mythes.from_extension(archive, name):
        heads, notes = _text(inside[0], name, encoding)
        return heads, inside[1] + notes
    return _first(name, [partial(workbook.read, workbook_sheets(data, name), _stem(name))])


def _stem(name: str) -> str:
    return clean(PurePath(name).stem) or UNNAMED


def _only_codes(name: str) -> ThesaurusError:
    return ThesaurusError(f"{name}: this REFI-QDA file holds codes and no words. Use it with --themes-from.")


def _first(name: str, readers: Iterable[Callable[[Notes], list[Head] | None]]) -> _Found:
    """What the first reader that knows the format finds."""
    for read in readers:
        notes = Notes()
        try:
            heads = read(notes)
        except ThesaurusError as error:
            raise ThesaurusError(f"{name}: {error}") from None
        if heads is not None:
            return heads, notes.messages(f"{name}: ")
    return [], []
