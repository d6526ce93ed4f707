"""OpenDocument text, as LibreOffice saves it."""

import re
from collections.abc import Iterator
from zipfile import ZipFile

from lxml.etree import _Element as Element

from via_tui.engine.base.errors import TextError
from via_tui.engine.language import Language
from via_tui.engine.text.formats.block import Block
from via_tui.engine.text.formats.raised import raised, without_note_marks
from via_tui.engine.text.formats.zipped import attribute, local_name, part, xml_part

_CHARACTERS = {"s": " ", "tab": " ", "line-break": "\n"}
_UNREAD = {
    *("note", "annotation", "tracked-changes", "table-of-content", "ruby-text", "title", "desc", "binary-data"),
    *("placeholder", "number", "script", "covered-table-cell"),
}
_RAISED = re.compile(r"super|[1-9]")
_MOST_ANCESTORS = 10


def odt_blocks(archive: ZipFile, name: str, language: Language) -> list[Block]:
    if b"encryption-data" in part(archive, "META-INF/manifest.xml", name):
        raise TextError(f"{name}: it is encrypted. Save a copy without the password.")
    content = xml_part(archive, "content.xml", name)
    shared = [xml_part(archive, "styles.xml", name)] if "styles.xml" in archive.namelist() else []
    return list(_Body([*shared, content], language).blocks(content, [], listed=False, hidden=False))


class _Body:
    def __init__(self, parts: list[Element], language: Language) -> None:
        self._language = language
        self._styles = {attribute(style, "name"): style for root in parts for style in root.iter("{*}style")}

    def blocks(self, parent: Element, pieces: list[str], listed: bool, hidden: bool) -> Iterator[Block]:
        """The paragraphs under `parent`. Text that belongs to the paragraph around it goes to `pieces`."""
        if display := self._setting(parent, "display"):
            hidden = display == "none"
        is_raised = local_name(parent) == "span" and _RAISED.match(self._setting(parent, "text-position"))

        def write(text: str) -> None:
            if text and not hidden:
                pieces.append(raised(text) if is_raised else text)

        write((parent.text or "").replace("\n", " "))
        for element in parent:
            tag = local_name(element)
            if tag in _CHARACTERS:
                write(_CHARACTERS[tag])
            elif tag in ("p", "h"):
                yield from self._paragraph(element, listed, hidden)
            elif not _is_unread(element, tag):
                yield from self.blocks(element, pieces, listed or tag in ("table-cell", "list-item"), hidden)
            write((element.tail or "").replace("\n", " "))

    def _paragraph(self, element: Element, listed: bool, hidden: bool) -> Iterator[Block]:
        if attribute(element.find("{*}hidden-paragraph"), "is-hidden") != "true":
            own: list[str] = []
            boxes = list(self.blocks(element, own, listed=True, hidden=hidden))
            yield Block(without_note_marks("".join(own), self._language), _level(element), listed)
            yield from boxes

    def _setting(self, element: Element, name: str) -> str:
        """A property of the text in the element's style, or in one that the style inherits from."""
        key = attribute(element, "style-name")
        for _ in range(_MOST_ANCESTORS):
            if key is None or key not in self._styles:
                break
            if setting := attribute(self._styles[key].find("{*}text-properties"), name):
                return setting
            key = attribute(self._styles[key], "parent-style-name")
        return ""


def _is_unread(element: Element, tag: str) -> bool:
    if tag == "section":
        return attribute(element, "display") == "none" or attribute(element, "is-hidden") == "true"
    return tag in _UNREAD or (tag == "hidden-text" and attribute(element, "is-hidden") == "true")


def _level(element: Element) -> int:
    """Headings rank below the title."""
    if local_name(element) == "p":
        return int(attribute(element, "style-name") == "Title")
    level = attribute(element, "outline-level") or ""
    return 1 + (int(level[:2]) if level.isdecimal() else 1)
