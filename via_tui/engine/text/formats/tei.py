"""A TEI edition to a Document."""

import re
from collections import Counter
from dataclasses import replace

from lxml.etree import _Element as Element

from via_tui.engine.text.document import Document, Heading, Kind, ReadingOptions, Turn, clean_title, joined
from via_tui.engine.text.formats import tei_markup as markup
from via_tui.engine.text.formats.builder import LINE, PARAGRAPH, SPACE, DocumentBuilder
from via_tui.engine.text.formats.tei_markup import divisions_in, name_of, own_number, short_text, type_of

_GAPS = dict.fromkeys(markup.SPACED, SPACE) | dict.fromkeys(markup.LINES, LINE)
_GAPS |= dict.fromkeys(markup.PARAGRAPHS, PARAGRAPH)
_CLITIC = re.compile(r"n['’]t|['’](?:s|d|m|ll|re|ve)", re.IGNORECASE)


def read(root: Element, title: str, options: ReadingOptions) -> Document:
    """A corpus or a group of texts has a section for each."""
    title = _title(root) or clean_title(title)
    cast = markup.Cast(root)
    texts = _texts(root) or [root]
    if len(texts) == 1:
        return _Reader(texts[0], cast).document(title, options)
    parts = [_Reader(text, cast).document(_title(text) or f"Text {n}", options) for n, text in enumerate(texts, 1)]
    return joined(title, parts)


def _texts(element: Element) -> list[Element]:
    """The innermost `TEI` or `text` elements, whichever has the title."""
    holders = [child for child in element if name_of(child) in ("teicorpus", "tei", "tei.2", "text", "group")]
    texts = [text for holder in holders for text in _texts(holder) or [holder]]
    return [element] if len(texts) == 1 and name_of(element) in ("tei", "tei.2") else texts


def _title(element: Element) -> str:
    places = ("{*}teiHeader/{*}fileDesc/{*}titleStmt/{*}title", "{*}front//{*}titlePart", "{*}body/{*}head")
    return next(filter(None, (short_text(element.find(place)) for place in places)), "")


def _outline(divisions: list[Element], level: int) -> dict[Element, int]:
    """The level of each division. A prologue must not take the number of the first act, scene or chapter."""
    counted = [type_of(division) in markup.COUNTED for division in divisions]
    if level == 1 and counted == [False] and divisions_in(divisions[0]):
        return _outline(divisions_in(divisions[0]), level)  # It merely wraps the whole work.
    plays = [n for n, division in enumerate(divisions) if "act" in map(type_of, divisions_in(division))]
    if level == 1 and len(plays) == 1:
        return _outline(divisions_in(divisions[plays[0]]) + divisions[plays[0] + 1 :], level)
    levels: dict[Element, int] = {}
    for division in divisions[counted.index(True) if any(counted) else 0 :]:
        levels |= {division: level} | _outline(divisions_in(division), level + 1)
    return levels


class _Reader:
    def __init__(self, text: Element, cast: markup.Cast) -> None:
        self._builder, self._cast = DocumentBuilder(), cast
        self._levels: dict[Element, int] = {}
        for part in ("body", "back"):
            holder = next(text.iter(f"{{*}}{part}"), None)
            if holder is not None and (part == "body" or self._levels):
                self._levels |= _outline(divisions_in(holder), 1)
        self._sizes: Counter[str] = Counter()
        """The characters within each kind of element."""
        self._speaking = False
        self._visit(text)

    def document(self, title: str, options: ReadingOptions) -> Document:
        kinds: dict[str, Kind] = {"u": "speech", "sp": "play", "l": "verse"}
        said = self._builder.size - self._sizes["castlist"] - self._sizes["stage"] - self._sizes["head"]
        kind: Kind = next((kind for name, kind in kinds.items() if 2 * self._sizes[name] > said), "prose")
        return self._builder.document(title, options.kind or kind, options.stage_directions)

    def _visit(self, element: Element) -> None:
        name, builder = name_of(element), self._builder
        if name in markup.BREAKS:
            self._break(element, name)
        elif name in ("choice", "app"):
            if (reading := markup.chosen_reading(element)) is not None:
                self._content(reading)
        elif name in ("w", "pc"):
            self._token(element, name)
        elif name == "gap":
            builder.write("[…]")
        elif name in markup.DIRECTIONS:
            self._direction(element, name)
        elif markup.is_text(element):
            self._block(element, name)
        elif name == "note":
            builder.end_word()

    def _content(self, element: Element) -> None:
        spaced = name_of(element) != "subst"
        if element.text and spaced:
            self._builder.write(element.text)
        for child in element:
            self._visit(child)
            if child.tail and spaced:
                self._builder.write(child.tail)

    def _block(self, element: Element, name: str) -> None:
        builder, start, gap = self._builder, self._builder.size, _GAPS.get(name)
        if gap:
            builder.gap(LINE if self._speaking and name in ("p", "ab") else gap)
        if element in self._levels:
            self._heading(element)
        elif name == "l":
            self._number_line(element)
        if name in ("sp", "u") and not self._speaking:
            self._turn(element)
        elif name in markup.LABELS:
            self._label(element, name)
        else:
            self._content(element)
        if gap:
            builder.gap(LINE if self._speaking and name in ("p", "ab") else gap)
        self._sizes[name] += builder.size - start

    def _heading(self, division: Element) -> None:
        builder, level, number = self._builder, self._levels[division], own_number(division)
        title = " ".join(filter(None, map(short_text, division.findall("{*}head"))))
        title = title or clean_title(f"{type_of(division).capitalize() or 'Section'} {division.get('n', '')}")
        builder.headings.append(Heading(builder.size, builder.size, title, level))
        if number is not None and type_of(division) in markup.COUNTED and level <= 2:
            builder.number("section" if level == 1 else "chapter", number)

    def _label(self, element: Element, name: str) -> None:
        builder = self._builder
        with builder.span(builder.labels):
            self._content(element)
        if name == "head" and builder.headings and builder.headings[-1].stop == builder.labels[-1][0]:
            builder.headings[-1] = replace(builder.headings[-1], stop=builder.size)

    def _turn(self, speech: Element) -> None:
        start, self._speaking = self._builder.size, True
        self._content(speech)
        self._speaking = False
        if speaker := self._cast.speaker(speech):
            self._builder.turns.append(Turn(start, self._builder.size, speaker))

    def _direction(self, element: Element, name: str) -> None:
        builder, start = self._builder, self._builder.size
        parent = element.getparent()
        alone = parent is not None and name_of(parent) in markup.DIVISIONS | {"body", "front", "sp", "lg"}
        builder.gap(LINE if alone else SPACE)
        bare = not short_text(element).startswith(("[", "("))
        with builder.span(builder.directions):
            if bare:
                builder.write("[")
                builder.glue()
            for part in element.findall("{*}desc") or [element]:
                self._content(part)
            if bare:
                builder.glue()
                builder.write("]")
        builder.gap(LINE if alone else SPACE)
        self._sizes[name] += builder.size - start

    def _break(self, element: Element, name: str) -> None:
        builder = self._builder
        # Within a line of verse, `lb` shows only where the printer ran out of room.
        ends_line = name == "lb" and next(element.iterancestors("{*}l"), None) is None
        if element.get("break") == "no" or type_of(element) in ("inword", "worddiv"):
            if builder.last in ("-", "\u2010", "¬"):
                builder.drop_last()
            builder.glue(then=LINE if ends_line else "")
        elif name != "milestone":
            builder.gap(LINE if ends_line else SPACE)
        else:
            builder.end_word()
        if name == "lb":
            self._number_line(element)

    def _token(self, token: Element, name: str) -> None:
        builder, join, parent = self._builder, token.get("join"), token.getparent()
        if join in ("left", "both") or (name == "w" and _CLITIC.fullmatch((token.text or "").strip())):
            builder.glue()
        elif name == "w" and builder.last not in "-'’‘“([" and parent is not None and name_of(parent) != "w":
            builder.gap(SPACE)
        self._content(token)
        if join in ("right", "both"):
            builder.glue()

    def _number_line(self, element: Element) -> None:
        if (number := own_number(element)) is not None:
            self._builder.number("line", number)
