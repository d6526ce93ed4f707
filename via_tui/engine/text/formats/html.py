"""HTML and XHTML: the words that a browser would show, without navigation."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from lxml import etree

from via_tui.engine.base.errors import TextError
from via_tui.engine.io.limits import NESTING_DEPTH
from via_tui.engine.io.xml import TOO_DEEP
from via_tui.engine.language import Language
from via_tui.engine.text.formats.block import Block
from via_tui.engine.text.formats.html_markup import LISTED, heading_level, is_unread, kind_of_edge, kind_of_mark
from via_tui.engine.text.formats.raised import raised, without_note_marks
from via_tui.engine.text.news.factiva_page import sign_of

_PAGE_NUMBER = re.compile(r"\W*+(?:(?:page|pg|p)\b\W*+)?(?:[a-z]?-?\d++[a-z]?|[ivxlcdm]++)\W*+", re.IGNORECASE)
_NOTE_NUMBER = re.compile(r"\d{1,4}|\[\w{1,4}\]")
_LONGEST_MARK = 40
# Elements that have no end tag. The parser does not know these, and would nest all that follows inside them.
_VOID = re.compile(r"</?(?:wbr|source|track|embed|keygen|bgsound|spacer|command)(?=[\s/>])[^<>]*+>", re.IGNORECASE)


def html_blocks(content: str, name: str, language: Language) -> list[Block]:
    page = _Page(name, language)
    # The HTML parser would take XHTML's CDATA for a comment.
    data = _VOID.sub("", content).replace("<![CDATA[", "").replace("]]>", "").encode(errors="replace")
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
    mark: str = ""
    """Whether it is a "page" break, "raised", a "link" within the text, or none of these."""
    place: tuple[int, int] = (0, 0)
    """The numbers of blocks and of pieces before it."""
    sign: str = ""
    """What it is in an article from Factiva."""
    is_in_article: bool = False


class _Page:
    """Receives the parser's events, in which every element is closed."""

    def __init__(self, name: str, language: Language) -> None:
        self.name, self.language = name, language
        self.blocks: list[Block] = []
        self.open = [_Open()]
        self.pieces: list[str] = []

    def start(self, tag: str, attributes: Mapping[str, str]) -> None:
        if len(self.open) > NESTING_DEPTH:
            raise TextError(f"{self.name}: {TOO_DEEP}")
        outer = self.open[-1]
        edge = kind_of_edge(tag, attributes)
        self._break(edge)
        sign = sign_of(attributes, outer.is_in_article) if attributes and not outer.unread else ""
        self._add_sign(sign)
        if tag in ("br", "img") and not outer.unread:
            self.pieces.append("\n" if tag == "br" else " ")
        self.open.append(
            _Open(
                outer.unread or is_unread(tag, attributes),
                heading_level(tag, attributes, outer.level),
                outer.listed or tag in LISTED,
                outer.keeps_lines or tag == "pre",
                edge,
                kind_of_mark(tag, attributes),
                (len(self.blocks), len(self.pieces)),
                sign,
                outer.is_in_article or bool(sign),
            )
        )

    def end(self, tag: str) -> None:
        if self.open[-1].mark:
            self._settle(self.open[-1])
        if self.open[-1].edge == "block":
            self._break("block")
        self._add_sign(self.open[-1].sign)
        self.open.pop()

    def data(self, text: str) -> None:
        inside = self.open[-1]
        if not inside.unread:
            self.pieces.append(text if inside.keeps_lines else text.replace("\r", " ").replace("\n", " "))

    def close(self) -> None:
        self._break("block")

    def _add_sign(self, sign: str) -> None:
        if sign:
            self._break("block")
            self.blocks.append(Block(sign, listed=True))

    def _settle(self, element: _Open) -> None:
        """Its text decides whether an element is a page number or a note mark, since some wrap whole passages."""
        blocks, start = element.place
        if blocks != len(self.blocks) or len(self.pieces) - start > _LONGEST_MARK:
            return
        text = "".join(self.pieces[start:])
        if element.mark == "page":
            if _PAGE_NUMBER.fullmatch(text):
                self.pieces[start:] = [" "] if text != text.strip() else []
        elif element.mark == "raised" or (_NOTE_NUMBER.fullmatch(text) and self._follows_a_letter(start)):
            self.pieces[start:] = [raised(text)]

    def _follows_a_letter(self, piece: int) -> bool:
        return piece > 0 and self.pieces[piece - 1][-1:].isalpha()

    def _break(self, edge: str) -> None:
        inside = self.open[-1]
        if edge == "line":
            while self.pieces and self.pieces[-1].isspace():
                self.pieces.pop()
            self.pieces.append("\n")
        elif edge and not inside.unread:
            text = without_note_marks("".join(self.pieces), self.language)
            if text.strip(" \t"):
                self.blocks.append(Block(text, inside.level, inside.listed))
            self.pieces = []
