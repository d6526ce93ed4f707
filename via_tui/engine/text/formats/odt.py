"""OpenDocument text, as LibreOffice saves it."""

from collections.abc import Iterator
from zipfile import ZipFile

from lxml.etree import _Element as Element

from via_tui.engine.base.errors import TextError
from via_tui.engine.text.formats.blocks import Block
from via_tui.engine.text.formats.zipped import attribute, local_name, part, xml_part

_CHARACTERS = {"s": " ", "tab": " ", "line-break": "\n"}
_UNREAD = {"note", "annotation", "tracked-changes", "table-of-content", "ruby-text", "title", "desc", "binary-data"}


def odt_blocks(archive: ZipFile, name: str) -> list[Block]:
    if b"encryption-data" in part(archive, "META-INF/manifest.xml", name):
        raise TextError(f"{name}: it is encrypted. Save a copy without the password.")
    return list(_blocks(xml_part(archive, "content.xml", name), [], listed=False))


def _blocks(parent: Element, pieces: list[str], listed: bool) -> Iterator[Block]:
    """The paragraphs under `parent`. Text that belongs to the paragraph around it goes to `pieces`."""
    pieces.append((parent.text or "").replace("\n", " "))
    for element in parent:
        tag = local_name(element)
        if tag in ("p", "h"):
            own: list[str] = []
            boxes = list(_blocks(element, own, listed=True))
            yield Block("".join(own), _level(element), listed)
            yield from boxes
        elif tag in _CHARACTERS:
            pieces.append(_CHARACTERS[tag])
        elif tag not in _UNREAD:
            yield from _blocks(element, pieces, listed or tag in ("table-cell", "list-item"))
        pieces.append((element.tail or "").replace("\n", " "))


def _level(element: Element) -> int:
    """Headings rank below the title."""
    if local_name(element) == "p":
        return int(attribute(element, "style-name") == "Title")
    level = attribute(element, "outline-level") or ""
    return 1 + (int(level[:2]) if level.isdecimal() else 1)
