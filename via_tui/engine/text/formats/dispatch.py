"""Detects a file's format and calls its reader to make a Document. Most readers are imported on first use."""

import codecs
from dataclasses import replace
from pathlib import Path
from zipfile import ZipFile

from via_tui.engine.base.errors import TextError
from via_tui.engine.io.archives import open_zip
from via_tui.engine.io.statistics_files import program_of
from via_tui.engine.io.xml import parse_xml
from via_tui.engine.language import Language, language_of
from via_tui.engine.text.chats.app_lines import OWN_MARK
from via_tui.engine.text.chats.reading import read_chat
from via_tui.engine.text.decoding import decode_noting, is_decoded_anew
from via_tui.engine.text.document import Document, ReadingOptions, clean_title
from via_tui.engine.text.formats.block import Block
from via_tui.engine.text.formats.blocks import from_blocks
from via_tui.engine.text.formats.delimited import delimited_grid, unquoted
from via_tui.engine.text.formats.grid import Grid
from via_tui.engine.text.formats.records import json_grid
from via_tui.engine.text.formats.sniffing import declared_encoding, markup
from via_tui.engine.text.formats.table import is_table, read_table
from via_tui.engine.text.formats.workbooks import workbook_grid
from via_tui.engine.text.garbling import garbled_note, mended
from via_tui.engine.text.news.articles import as_articles
from via_tui.engine.text.plain import read_plain
from via_tui.engine.text.speaker_labels import with_plain_spaces
from via_tui.engine.text.speakers import with_speakers
from via_tui.engine.text.transcripts.captions import timed_cues
from via_tui.engine.text.transcripts.recordings import as_recording, is_recording, read_cues
from via_tui.engine.text.transcripts.segments import json_cues, row_cues

_SAVE_AS = "Open it in Word or LibreOffice, and save it as .docx or plain text."
_TABLE_SUFFIXES = (".csv", ".tsv", ".tab")
_OFFICE = b"\xd0\xcf\x11\xe0"
_REFUSED = {
    _OFFICE: f"this is an old Word (.doc) or other Office file. {_SAVE_AS}",
    b"\x1f\x8b": "this file is compressed with gzip. Unpack it first.",
}


def read_document(data: bytes, file: Path, options: ReadingOptions) -> Document:
    """Cues and newspaper articles come in any format, so they are looked for in the text that its reader gives."""
    document = _from_bytes(data, file, options)
    if not _is_characters(data):  # Plain characters have been mended.
        document = replace(document, notes=[*document.notes, *garbled_note(document.body, str(file))])
    if document.columns or options.cards or is_recording(document):
        return document
    again = as_articles(document, options) or as_recording(document, options)
    of_the_file = [note for note in document.notes if note.startswith(f"{file}: ")]
    return replace(again, notes=[*of_the_file, *again.notes]) if again else document


def _is_characters(data: bytes) -> bool:
    return not data.startswith((b"PK", b"%PDF", b"{\\rtf")) and not program_of(data)


def _from_bytes(data: bytes, file: Path, options: ReadingOptions) -> Document:
    name = str(file)
    if data.startswith(_OFFICE) and "EncryptedPackage".encode("utf-16-le") in data:
        raise TextError(f"{name}: this Office file is encrypted. Save a copy without the password.")
    for signature, refusal in _REFUSED.items():
        if data.startswith(signature):
            raise TextError(f"{name}: {refusal}")
    if program := program_of(data):
        from via_tui.engine.text.formats.variables import variables_grid

        return _from_grid(variables_grid(data, name, program, options.encoding), file, options)
    if data.startswith(b"%PDF-") or (b"%PDF-" in data[:1024] and b"%%EOF" in data[-1024:] and b"endobj" in data):
        from via_tui.engine.text.formats.pdf import read_pdf

        return read_pdf(data, name, file.stem, options)
    if data[:100].removeprefix(codecs.BOM_UTF8).lstrip().startswith(b"{\\rtf"):
        from via_tui.engine.text.formats.rtf import rtf_blocks

        return from_blocks(rtf_blocks(data, name, language_of(options.language)), file.stem, options)
    if data.startswith((b"PK\x03\x04", b"PK\x05\x06")):
        return _from_zipped(data, file, options)
    encoding = options.encoding or declared_encoding(data)
    content, notes = decode_noting(data, name, TextError, encoding)
    is_new = not encoding and is_decoded_anew(data, content)
    content, garbled = mended(content, name)
    document = _from_characters(content, file, options)
    is_new = is_new or (bool(document.turns) and content != with_plain_spaces(content))  # As in subtitles.
    return replace(
        document, notes=[*notes, *garbled, *document.notes], was_read_otherwise=document.was_read_otherwise or is_new
    )


def _from_zipped(data: bytes, file: Path, options: ReadingOptions) -> Document:
    archive = open_zip(data, str(file), TextError)
    if "xl/workbook.xml" not in archive.namelist():
        return from_blocks(_zipped_blocks(archive, str(file), language_of(options.language)), file.stem, options)
    return _from_grid(workbook_grid(data, str(file)), file, options)


def _zipped_blocks(archive: ZipFile, name: str, language: Language) -> list[Block]:
    from via_tui.engine.text.formats import docx, epub, odt

    members = archive.namelist()
    if "META-INF/container.xml" in members:
        return epub.epub_blocks(archive, name, language)
    if any(member.startswith("word/") and member.endswith(".xml") for member in members):
        return docx.docx_blocks(archive, name, language)
    kind = archive.read("mimetype") if "mimetype" in members else b""
    if b"opendocument.text" in kind:
        return odt.odt_blocks(archive, name, language)
    if b"opendocument.spreadsheet" in kind:
        raise TextError(f"{name}: this is a spreadsheet. Save it as .xlsx or CSV, with a document in each row.")
    raise TextError(f"{name}: this zipped file is no Word, OpenDocument or EPUB text. Unpack it, or export its text.")


def _from_characters(content: str, file: Path, options: ReadingOptions) -> Document:
    name, title, suffix = str(file), file.stem, file.suffix.lower()
    if options.cards:
        from via_tui.engine.text.formats.cards import read as read_cards

        return _with_own_speakers(replace(read_cards(content, name, options), title=clean_title(title)), options)
    if not options.text_column and (cues := json_cues(content)):
        return read_cues(cues, title, options)
    if grid := json_grid(content, name):
        return _from_grid(grid, file, options)
    markup_kind = markup(content, suffix)
    if markup_kind not in ("xml", "html") and not options.text_column and (cues := timed_cues(content)):
        return read_cues(cues, title, options)
    # Once the text is clean, it has lost the marks that show an iPhone's own notices.
    if markup_kind is None and OWN_MARK in content and (chat := read_chat(content, title, options)):
        return chat
    if markup_kind == "xml":
        return _from_xml(content, file, options)
    if markup_kind == "html":
        from via_tui.engine.text.formats.html import html_blocks

        return from_blocks(html_blocks(content, name, language_of(options.language)), title, options)
    if is_table(content, suffix in _TABLE_SUFFIXES, options):
        return _from_grid(delimited_grid(content, name), file, options)
    if suffix in _TABLE_SUFFIXES and (cells := unquoted(content)) != content:
        document = read_plain(cells, title, options)
        return replace(document, was_read_otherwise=document.was_read_otherwise or bool(document.turns))
    if markup_kind == "markdown":
        from via_tui.engine.text.formats.markdown import markdown_blocks

        return from_blocks(markdown_blocks(content, name, language_of(options.language)), title, options)
    return read_plain(content, title, options)


def _from_grid(grid: Grid, file: Path, options: ReadingOptions) -> Document:
    if options.text_column or not (cues := row_cues(grid.rows)):
        return read_table(grid, str(file), file.stem, options)
    document = read_cues(cues, file.stem, options)
    is_new = grid.was_read_otherwise or document.was_read_otherwise
    return replace(document, notes=[*grid.notes, *document.notes], was_read_otherwise=is_new)


def _from_xml(content: str, file: Path, options: ReadingOptions) -> Document:
    from via_tui.engine.text.formats import tei
    from via_tui.engine.text.formats.zipped import local_name

    # The byte-order mark overrules whatever encoding the file declares.
    root = parse_xml(codecs.BOM_UTF8 + content.encode(errors="replace"), str(file), TextError)
    if local_name(root).lower() not in ("tei", "tei.2", "teicorpus") and "tei-c.org" not in str(root.tag):
        raise TextError(
            f"{file}: this is XML but not TEI: it begins with <{local_name(root)}>. Save it as TEI, HTML or plain text."
        )
    return _with_own_speakers(tei.read(root, file.stem, options), options)


def _with_own_speakers(document: Document, options: ReadingOptions) -> Document:
    """For the formats that mark their speakers, and so are not searched for them."""
    if not options.speaker_pattern:
        return document
    if document.turns:
        return replace(document, notes=[*document.notes, "It marks its own speakers, so the pattern is not used."])
    found = with_speakers(document, options)
    if not found.turns:
        return replace(document, notes=found.notes)
    return replace(
        found, labels=[*document.labels, *found.labels], directions=[*document.directions, *found.directions]
    )
