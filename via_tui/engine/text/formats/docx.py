"""Reads Word's .docx, as if all tracked changes were accepted."""

import posixpath
from collections.abc import Iterator
from zipfile import ZipFile

from lxml.etree import _Element as Element

from via_tui.engine.base.errors import TextError
from via_tui.engine.language import Language
from via_tui.engine.text.formats.block import Block
from via_tui.engine.text.formats.raised import raised, without_note_marks
from via_tui.engine.text.formats.word_styles import CONTENTS, Styles, child, is_on, outline_level, value
from via_tui.engine.text.formats.zipped import attribute, local_name, xml_part

_CHARACTERS = {"tab": " ", "ptab": " ", "sym": " ", "br": "\n", "cr": "\n", "noBreakHyphen": "-", "softHyphen": "\xad"}
# A Fallback repeats a text box for older programs, and rt is a gloss above a word.
_UNREAD = {"del", "moveFrom", "Fallback", "rt", "pPr", "rPr", "sdtPr"}
_NOTE_REFERENCES = ("{*}footnoteReference", "{*}endnoteReference")


def docx_blocks(archive: ZipFile, name: str, language: Language) -> list[Block]:
    main = _main_part(archive, name)
    styles = posixpath.join(posixpath.dirname(main), "styles.xml")
    body = _Body(Styles(xml_part(archive, styles, name) if styles in archive.namelist() else None), language)
    document = xml_part(archive, main, name)
    if document.find(".//{*}altChunk") is not None:
        raise TextError(f"{name}: some of its text is in another format. Open it in Word and save it again.")
    return list(body.story(document, listed=False))


def _main_part(archive: ZipFile, name: str) -> str:
    links = xml_part(archive, "_rels/.rels", name) if "_rels/.rels" in archive.namelist() else ()
    targets = (link.get("Target", "") for link in links if link.get("Type", "").endswith("/officeDocument"))
    return next(targets, "word/document.xml").lstrip("/")


class _Body:
    def __init__(self, styles: Styles, language: Language) -> None:
        self._styles, self._language = styles, language
        self._fields: list[str] = []
        """The first letters of the instruction of each open field. A field may run over many paragraphs."""

    def story(self, parent: Element, listed: bool) -> Iterator[Block]:
        """The paragraphs of the document, a cell or a text box. No paragraph runs on past its end."""
        pieces: list[str] = []
        yield from self._blocks(parent, pieces, "", listed)
        if pieces:
            yield Block(without_note_marks("".join(pieces), self._language), 0, listed)

    def _blocks(self, parent: Element, pieces: list[str], style: str, listed: bool) -> Iterator[Block]:
        """Yields the paragraphs under `parent`. `pieces` is the text of the open one, and `style` is its style."""
        for element in parent:
            tag = local_name(element)
            if _is_unread(element, tag):
                continue
            if tag == "p":
                yield from self._paragraph(element, pieces, listed)
            elif tag == "r":
                yield from self._run(element, pieces, style)
            elif tag in ("fldChar", "instrText"):
                self._follow_field(element)
            elif tag in ("tc", "txbxContent"):
                yield from self.story(element, listed=True)
            elif tag == "t" or tag in _CHARACTERS:
                if "TOC " not in self._fields:
                    pieces.append(_CHARACTERS.get(tag) or (element.text or "").replace("\n", " "))
            else:
                yield from self._blocks(element, pieces, style, listed)

    def _paragraph(self, element: Element, pieces: list[str], listed: bool) -> Iterator[Block]:
        style, start = value(element, "pPr/pStyle") or "", len(pieces)
        boxes = list(self._blocks(element, pieces, style, listed=True))
        if (level := self._styles.level(style)) == CONTENTS:
            del pieces[start:]
        elif not self._runs_on(element, style):
            own = outline_level(element)
            listed = listed or style.lower().startswith("list")
            yield Block(without_note_marks("".join(pieces), self._language), level if own is None else own, listed)
            pieces.clear()
        yield from boxes

    def _runs_on(self, paragraph: Element, style: str) -> bool:
        """A drop cap is kept in a paragraph of its own, and a deleted paragraph mark ends nothing."""
        is_deleted = any(child(paragraph, f"pPr/rPr/{change}") is not None for change in ("del", "moveFrom"))
        return is_deleted or self._styles.is_drop_cap(paragraph, style)

    def _run(self, run: Element, pieces: list[str], style: str) -> Iterator[Block]:
        own: list[str] = []
        boxes = list(self._blocks(run, own, style, listed=True))  # Even a hidden run may open or close a field.
        if self._styles.is_hidden(run, style):
            return
        yield from boxes
        text = "".join(own)
        if any(
            attribute(note, "customMarkFollows") in ("1", "true", "on") for note in run.iterchildren(*_NOTE_REFERENCES)
        ):
            pieces.append(raised("*"))  # The run's text is the note's own mark, whatever it spells.
        elif text:
            pieces.append(raised(text) if self._styles.is_raised(run) else text)

    def _follow_field(self, mark: Element) -> None:
        edge = attribute(mark, "fldCharType")
        if edge == "begin":
            self._fields.append("")
        elif self._fields and edge == "end":
            self._fields.pop()
        elif self._fields:
            self._fields[-1] = (self._fields[-1] + (mark.text or "")).lstrip()[:4]


def _is_unread(element: Element, tag: str) -> bool:
    if tag == "sdt":
        is_prompt = is_on(child(element, "sdtPr/showingPlcHdr"))
        return is_prompt or value(element, "sdtPr/docPartObj/docPartGallery") == "Table of Contents"
    if tag == "fldSimple":
        return (attribute(element, "instr") or "").split()[:1] == ["TOC"]
    if tag == "tr":
        return child(element, "trPr/del") is not None
    return tag in _UNREAD
