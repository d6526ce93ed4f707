"""EPUB 2 and 3: the pages of the spine, in order, without the cover and the contents."""

import posixpath
from urllib.parse import unquote
from zipfile import ZipFile

from via_tui.engine.base.errors import TextError
from via_tui.engine.language import Language
from via_tui.engine.text.decoding import decode_noting
from via_tui.engine.text.formats.block import Block
from via_tui.engine.text.formats.html import html_blocks
from via_tui.engine.text.formats.sniffing import declared_encoding
from via_tui.engine.text.formats.zipped import part, xml_part


def epub_blocks(archive: ZipFile, name: str, language: Language) -> list[Block]:
    pages = _spine(archive, name)
    if not _encrypted(archive, name).isdisjoint(pages):
        raise TextError(f"{name}: this book is encrypted (DRM). Use a copy without DRM.")
    blocks = []
    for page in pages:
        if (data := part(archive, page, name)).strip():
            content, _ = decode_noting(data, f"{name}, in its part {page}", TextError, declared_encoding(data))
            blocks += html_blocks(content, name, language)
    return blocks


def _spine(archive: ZipFile, name: str) -> list[str]:
    rootfile = xml_part(archive, "META-INF/container.xml", name).find(".//{*}rootfile")
    place = rootfile.get("full-path", "") if rootfile is not None else "content.opf"
    package = xml_part(archive, place, name)
    # A guide entry with a #fragment points into a page that may hold more than the contents.
    unread = {entry.get("href") for entry in package.iter("{*}reference") if entry.get("type") in ("toc", "cover")}
    pages = {
        item.get("id"): posixpath.normpath(posixpath.join(posixpath.dirname(place), unquote(item.get("href", ""))))
        for item in package.iter("{*}item")
        if "html" in item.get("media-type", "html")
        and "nav" not in item.get("properties", "").split()
        and item.get("href") not in unread
    }
    order = [entry.get("idref") for entry in package.iter("{*}itemref") if entry.get("linear") != "no"]
    return list(dict.fromkeys(pages[key] for key in order if key in pages))


def _encrypted(archive: ZipFile, name: str) -> set[str]:
    """Books without DRM may list their fonts here."""
    if "META-INF/encryption.xml" not in archive.namelist():
        return set()
    listing = xml_part(archive, "META-INF/encryption.xml", name)
    return {unquote(entry.get("URI", "")) for entry in listing.iter("{*}CipherReference")}
