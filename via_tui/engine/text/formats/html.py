"""HTML and XHTML: the words that a browser would show, without navigation."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from lxml import etree

from via_tui.engine.base.errors import TextError
from via_tui.engine.io.limits import NESTING_DEPTH
from via_tui.engine.io.xml import TOO_DEEP
from via_tui.engine.text.formats.blocks import Block

_TITLE = 1
_HEADINGS = {f"h{level}": _TITLE + level for level in range(1, 7)}
_LISTED = {"li", "td", "th", "dt", "dd", "caption", "figcaption"}
_BLOCKS = {
    *_HEADINGS,
    *_LISTED,
    *("address", "article", "aside", "blockquote", "body", "button", "center", "details", "dialog", "div", "dl"),
    *("fieldset", "figure", "footer", "form", "header", "hgroup", "hr", "legend", "main", "menu", "nav", "ol", "p"),
    *("pre", "section", "summary", "table", "tr", "ul"),
}
_UNREAD = {
    *("title", "script", "style", "noscript", "template", "nav", "svg", "iframe", "noframes", "select", "textarea"),
    *("audio", "video", "canvas", "del", "rt", "rp", "annotation", "annotation-xml", "xml"),
}
# Values of role and epub:type, and the classes of Project Gutenberg and pandoc.
_UNREAD_ROLES = {
    "navigation",
    "toc",
    "landmarks",
    "noteref",
    "footnote",
    "footnotes",
    "endnote",
    "endnotes",
    "backlink",
}
_UNREAD_CLASSES = {"pagenum", "pageno", "linenum", "toc", "fnanchor", "footnote", "footnotes", "footnote-ref"}
_LINE_CLASSES = re.compile(r"(?:^| )(?:i\d+|line|verse-line)(?: |$)")
_HIDDEN = re.compile(r"display\s*:\s*none", re.IGNORECASE)


def html_blocks(content: str, name: str) -> list[Block]:
    page = _Page(name)
    # The HTML parser would take XHTML's CDATA for a comment.
    data = content.replace("<![CDATA[", "").replace("]]>", "").encode(errors="replace")
    parser = etree.HTMLParser(target=page, encoding="utf-8", no_network=True, huge_tree=True)  # type: ignore[call-overload]
    if data.strip():
        etree.fromstring(data, parser)
    return page.blocks


class _Open(NamedTuple):
    """What holds inside an open element."""

    unread: bool = False
    level: int = 0
    listed: bool = False
    keeps_lines: bool = False
    edge: str = ""
    """Whether the element is a "block", a "line" or neither."""


class _Page:
    """Receives the parser's events, in which every element is closed."""

    def __init__(self, name: str) -> None:
        self.name = name
        self.blocks: list[Block] = []
        self.open = [_Open()]
        self.pieces: list[str] = []

    def start(self, tag: str, attributes: Mapping[str, str]) -> None:
        if len(self.open) > NESTING_DEPTH:
            raise TextError(f"{self.name}: {TOO_DEEP}")
        outer = self.open[-1]
        edge = "block" if tag in _BLOCKS else ""
        if tag in ("span", "div") and _LINE_CLASSES.search(attributes.get("class", "")):
            edge = "line"
        self._mark(edge)
        if tag in ("br", "img") and not outer.unread:
            self.pieces.append("\n" if tag == "br" else " ")
        self.open.append(
            _Open(
                outer.unread or _is_unread(tag, attributes),
                _level(tag, attributes, outer.level),
                outer.listed or tag in _LISTED,
                outer.keeps_lines or tag == "pre",
                edge,
            )
        )

    def end(self, tag: str) -> None:
        if self.open[-1].edge == "block":
            self._mark("block")
        self.open.pop()

    def data(self, text: str) -> None:
        inside = self.open[-1]
        if not inside.unread:
            self.pieces.append(text if inside.keeps_lines else text.replace("\r", " ").replace("\n", " "))

    def close(self) -> None:
        self._mark("block")

    def _mark(self, edge: str) -> None:
        inside = self.open[-1]
        if edge == "line":
            while self.pieces and self.pieces[-1].isspace():
                self.pieces.pop()
            self.pieces.append("\n")
        elif edge and not inside.unread:
            text = "".join(self.pieces)
            if text.strip(" \t"):
                self.blocks.append(Block(text, inside.level, inside.listed))
            self.pieces = []


def _level(tag: str, attributes: Mapping[str, str], outer: int) -> int:
    """A paragraph inside a heading is text after a heading that was never closed."""
    if tag == "h1" and attributes.get("class") == "title":
        return _TITLE
    return 0 if tag == "p" else _HEADINGS.get(tag, outer)


def _is_unread(tag: str, attributes: Mapping[str, str]) -> bool:
    if tag in _UNREAD or not attributes or tag in ("html", "body"):
        return tag in _UNREAD
    roles = f"{attributes.get('role', '')} {attributes.get('epub:type', '')}".replace("doc-", "").split()
    return bool(
        "hidden" in attributes
        or _HIDDEN.search(attributes.get("style", ""))
        or _UNREAD_ROLES.intersection(roles)
        or _UNREAD_CLASSES.intersection(attributes.get("class", "").split())
    )
