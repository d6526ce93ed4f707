"""A TEI edition to a Document."""

import re
from collections import Counter
from dataclasses import replace

from lxml.etree import _Element as Element

from via_tui.engine.language import Language, language_of
from via_tui.engine.text.document import Document, Heading, Kind, ReadingOptions, Turn, clean_title
from via_tui.engine.text.formats import tei_markup as markup
from via_tui.engine.text.formats.builder import LINE, PARAGRAPH, SPACE, DocumentBuilder
from via_tui.engine.text.formats.raised import lowered
from via_tui.engine.text.formats.tei_markup import divisions_in, name_of, own_number, short_text, type_of
from via_tui.engine.text.formats.tei_outline import outline, texts_in, title_of, with_includes_noted
from via_tui.engine.text.hyphens import Spellings
from via_tui.engine.text.joining import joined

_GAPS = dict.fromkeys(markup.SPACED, SPACE) | dict.fromkeys(markup.LINES, LINE)
_GAPS |= dict.fromkeys(markup.PARAGRAPHS, PARAGRAPH)
_CLITIC = re.compile(r"n['’]t|['’](?:s|d|m|ll|re|ve)", re.IGNORECASE)
_AFTER_A_CUT = re.compile(r"(?<=[-\u2010¬⸗])(?=[^\S\n]*+\n)")
_JOIN = re.compile(r"(?<=\w)(?:[∣¦](?=\w)|\xad\s++)")
"""A soft hyphen at a line end, and the Text Creation Partnership's signs for one."""


def read(root: Element, title: str, options: ReadingOptions) -> Document:
    """A corpus or a group of texts has a section for each."""
    own_title = title_of(root) or clean_title(title)
    cast, is_separate = markup.Cast(root), markup.has_separate_apparatus(root)
    texts = texts_in(root) or [root]
    titles = [title_of(text) or f"Text {n}" for n, text in enumerate(texts, 1)] if texts[1:] else [own_title]
    language = language_of(options.language)
    parts = [
        _Reader(text, cast, is_separate, language).document(named, options)
        for text, named in zip(texts, titles, strict=True)
    ]
    return with_includes_noted(joined(own_title, parts) if parts[1:] else parts[0], root, title)


class _Reader:
    def __init__(self, text: Element, cast: markup.Cast, has_separate_apparatus: bool, language: Language) -> None:
        self._language = language
        self._builder, self._cast, self._has_separate_apparatus = DocumentBuilder(), cast, has_separate_apparatus
        self._spellings = Spellings(" ".join(map(str, text.itertext())), language)
        self._anchors = {markup.identifier(anchor) for anchor in text.iter("{*}anchor") if markup.is_read(anchor)} - {
            ""
        }
        """The ids of those that are still to come."""
        self._deleted_until = ""
        """The id of the anchor at which a deletion that runs across elements ends."""
        self._levels: dict[Element, int] = {}
        for part in ("body", "back"):
            holder = next(text.iter(f"{{*}}{part}"), None)
            if holder is not None and (part == "body" or self._levels):
                self._levels |= outline(divisions_in(holder), 1)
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
        if name == "anchor":
            self._anchors.discard(markup.identifier(element))
        elif name in markup.BREAKS:
            self._break(element, name)
        elif name in ("choice", "app"):
            self._reading(element, name)
        elif name == "delspan" and (end := element.get("spanTo", "").lstrip("#")) in self._anchors:
            self._deleted_until = end
        elif name in ("w", "pc"):
            self._token(element, name)
        elif name == "gap":
            builder.write("[…]")
        elif name in markup.DIRECTIONS:
            self._direction(element, name)
        elif name in ("hi", "ref", "seg") and markup.is_raised(element):
            before = f"{builder.recent} " if builder.is_apart else builder.recent
            self._write(lowered(before, element.text or "", element.tail or "", self._language))
        elif markup.is_text(element):
            self._block(element, name)
        elif name == "note":
            builder.end_word()

    def _content(self, element: Element) -> None:
        spaced = name_of(element) != "subst"
        if element.text and spaced:
            self._write(element.text)
        for child in element:
            self._visit(child)
            if child.tail and spaced:
                self._write(child.tail)

    def _write(self, text: str) -> None:
        if self._deleted_until in self._anchors:
            return
        for number, line in enumerate(_AFTER_A_CUT.split(_JOIN.sub("", text))):
            if number:
                self._builder.cut(self._spellings.joint)
            self._builder.write(line)
        if text.rstrip().endswith("\xad"):
            self._builder.glue()

    def _reading(self, element: Element, name: str) -> None:
        if name == "app" and markup.repeats_the_text(element, self._has_separate_apparatus, self._builder.recent):
            return
        if (reading := markup.chosen_reading(element)) is not None:
            self._content(reading)

    def _block(self, element: Element, name: str) -> None:
        builder, start, gap = self._builder, self._builder.size, _GAPS.get(name)
        if gap:
            builder.gap(LINE if self._speaking and name in ("p", "ab") else gap)
        elif markup.opens_a_word(element):
            builder.end_word()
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
        if markup.is_within_a_word(element):
            builder.cut(lambda head, tail, run: self._spellings.joint(head, tail, run) or "")
            builder.glue(then=LINE if ends_line else "")
        elif name != "milestone":
            if element.get("break") != "yes":
                builder.cut(self._spellings.joint)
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
