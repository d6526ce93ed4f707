"""Reads Word's .docx, as if all tracked changes were accepted."""

import posixpath
import re
from collections.abc import Iterator
from zipfile import ZipFile

from lxml.etree import _Element as Element

from via_tui.engine.base.errors import TextError
from via_tui.engine.text.formats.blocks import Block
from via_tui.engine.text.formats.zipped import attribute, local_name, xml_part

_CHARACTERS = {"tab": " ", "ptab": " ", "sym": " ", "br": "\n", "cr": "\n", "noBreakHyphen": "-", "softHyphen": "\xad"}
# A Fallback repeats a text box for older programs, and rt is a gloss above a word.
_UNREAD = {"del", "moveFrom", "Fallback", "rt", "pPr", "rPr", "sdtPr"}
_HEADING_STYLE = re.compile(r"heading ?([1-9])")
_CONTENTS_STYLE = re.compile(r"toc ?(?:\d|heading)")
_TITLE, _CONTENTS = 1, -1


def docx_blocks(archive: ZipFile, name: str) -> list[Block]:
    main = _main_part(archive, name)
    styles = posixpath.join(posixpath.dirname(main), "styles.xml")
    body = _Body(_style_levels(xml_part(archive, styles, name)) if styles in archive.namelist() else {})
    document = xml_part(archive, main, name)
    if document.find(".//{*}altChunk") is not None:
        raise TextError(f"{name}: some of its text is in another format. Open it in Word and save it again.")
    return list(body.blocks(document, [], listed=False))


def _main_part(archive: ZipFile, name: str) -> str:
    links = xml_part(archive, "_rels/.rels", name) if "_rels/.rels" in archive.namelist() else ()
    targets = (link.get("Target", "") for link in links if link.get("Type", "").endswith("/officeDocument"))
    return next(targets, "word/document.xml").lstrip("/")


def _value(element: Element, path: str) -> str | None:
    return attribute(element.find("/".join(f"{{*}}{step}" for step in path.split("/"))), "val")


def _named_level(style: str) -> int | None:
    """The level that a built-in style's name implies. Word keeps these names in English in every language.

    The title is level 1, so Heading 1 is level 2.
    """
    if heading := _HEADING_STYLE.fullmatch(style := style.lower()):
        return _TITLE + int(heading[1])
    return _TITLE if style == "title" else _CONTENTS if _CONTENTS_STYLE.fullmatch(style) else None


def _outline_level(element: Element) -> int | None:
    """The level from Word's outline setting, which counts from 0. It is 0 for body text, and None if unset."""
    level = _value(element, "pPr/outlineLvl")
    return None if level is None else _TITLE + 1 + int(level) if re.fullmatch("[0-8]", level) else 0


def _style_levels(root: Element) -> dict[str, int]:
    styles = {attribute(style, "styleId") or "": style for style in root.iter("{*}style")}

    def level(key: str | None, steps: int) -> int:
        if key not in styles or not steps:
            return 0
        own = _named_level(_value(styles[key], "name") or key) or _outline_level(styles[key])
        if own is not None:
            return own
        inherited = level(_value(styles[key], "basedOn"), steps - 1)
        return 0 if inherited == _TITLE else inherited

    return {key: level(key, steps=10) for key in styles}


class _Body:
    def __init__(self, levels: dict[str, int]) -> None:
        self.levels = levels
        self.fields: list[str] = []
        """The first letters of the instruction of each open field. A field may run over many paragraphs."""

    def blocks(self, parent: Element, pieces: list[str], listed: bool) -> Iterator[Block]:
        """Yields the paragraphs under `parent`, and appends the text of the enclosing paragraph to `pieces`."""
        for element in parent:
            tag = local_name(element)
            if tag == "p":
                yield from self._paragraph(element, listed)
            elif tag == "fldChar":
                edge = attribute(element, "fldCharType")
                if edge == "begin":
                    self.fields.append("")
                elif edge == "end" and self.fields:
                    self.fields.pop()
            elif tag == "instrText" and self.fields:
                self.fields[-1] = (self.fields[-1] + (element.text or "")).lstrip()[:4]
            elif tag == "t" or tag in _CHARACTERS:
                if "TOC " not in self.fields:
                    pieces.append(_CHARACTERS.get(tag) or (element.text or "").replace("\n", " "))
            elif not _is_unread(element, tag):
                yield from self.blocks(element, pieces, listed or tag == "tc")

    def _paragraph(self, element: Element, listed: bool) -> Iterator[Block]:
        style = _value(element, "pPr/pStyle") or ""
        level = self.levels.get(style, _named_level(style) or 0)
        pieces: list[str] = []
        boxes = list(self.blocks(element, pieces, listed=True))
        if level != _CONTENTS:
            own = _outline_level(element)
            listed = listed or style.lower().startswith("list")
            yield Block("".join(pieces), level if own is None else own, listed)
        yield from boxes


def _is_unread(element: Element, tag: str) -> bool:
    if tag == "r":
        hidden = element.find("{*}rPr/{*}vanish")
        return hidden is not None and attribute(hidden, "val") not in ("0", "false", "off")
    if tag == "sdt":
        return _value(element, "sdtPr/docPartObj/docPartGallery") == "Table of Contents"
    if tag == "fldSimple":
        return (attribute(element, "instr") or "").split()[:1] == ["TOC"]
    return tag in _UNREAD
