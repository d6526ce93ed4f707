"""What Word's styles say about a paragraph or a run: its rank as a heading, and whether it is hidden or raised."""

import re
from collections.abc import Iterator

from lxml.etree import _Element as Element

from via_tui.engine.text.formats.zipped import attribute

TITLE, CONTENTS = 1, -1
_HEADING_STYLE = re.compile(r"heading ?([1-9])")
_CONTENTS_STYLE = re.compile(r"toc ?(?:\d|heading)")
_LIFT = re.compile(r"[4-9]|[1-9]\d")
"""Half-points above the line, enough to be seen."""
_MOST_ANCESTORS = 10


def child(element: Element, path: str) -> Element | None:
    return element.find("{*}" + path.replace("/", "/{*}"))


def value(element: Element, path: str) -> str | None:
    return attribute(child(element, path), "val")


def named_level(style: str) -> int | None:
    """The level that a built-in style's name implies. Word keeps these names in English in every language.

    The title is level 1, so Heading 1 is level 2.
    """
    if heading := _HEADING_STYLE.fullmatch(style := style.lower()):
        return TITLE + int(heading[1])
    return TITLE if style == "title" else CONTENTS if _CONTENTS_STYLE.fullmatch(style) else None


def outline_level(element: Element) -> int | None:
    """The level from Word's outline setting, which counts from 0. It is 0 for body text, and None if unset."""
    level = value(element, "pPr/outlineLvl")
    return None if level is None else TITLE + 1 + int(level) if re.fullmatch("[0-8]", level) else 0


def is_on(switch: Element | None) -> bool:
    return switch is not None and attribute(switch, "val") not in ("0", "false", "off")


class Styles:
    """The styles of one document, each with what it inherits."""

    def __init__(self, root: Element | None) -> None:
        listed = root.iter("{*}style") if root is not None else ()
        self._styles = {attribute(style, "styleId") or "": style for style in listed}
        self._levels = {key: self._level(key) for key in self._styles}
        self._hiding = {key for key in self._styles if is_on(self._setting(key, "rPr/vanish"))}
        self._raising = {key for key in self._styles if _raises(self._setting(key, "rPr/vertAlign"))}
        self._dropping = {key for key in self._styles if _drops(self._setting(key, "pPr/framePr"))}

    def level(self, style: str) -> int:
        return self._levels.get(style, named_level(style) or 0)

    def is_hidden(self, run: Element, paragraph_style: str) -> bool:
        """The run's own setting decides. Two styles that both hide it cancel out, as two that set italics do."""
        if (own := child(run, "rPr/vanish")) is not None:
            return is_on(own)
        return bool(self._hiding) and (paragraph_style in self._hiding) != (value(run, "rPr/rStyle") in self._hiding)

    def is_raised(self, run: Element) -> bool:
        if (own := child(run, "rPr/vertAlign")) is not None:
            return _raises(own)
        return value(run, "rPr/rStyle") in self._raising or bool(_LIFT.fullmatch(value(run, "rPr/position") or ""))

    def is_drop_cap(self, paragraph: Element, style: str) -> bool:
        own = child(paragraph, "pPr/framePr")
        return style in self._dropping if own is None else _drops(own)

    def _lineage(self, key: str | None) -> Iterator[Element]:
        for _ in range(_MOST_ANCESTORS):
            if key not in self._styles:
                return
            yield self._styles[key]
            key = value(self._styles[key], "basedOn")

    def _setting(self, key: str, path: str) -> Element | None:
        return next((found for style in self._lineage(key) if (found := child(style, path)) is not None), None)

    def _level(self, key: str) -> int:
        for step, style in enumerate(self._lineage(key)):
            level = named_level(value(style, "name") or attribute(style, "styleId") or "") or outline_level(style)
            if level is not None:
                return 0 if step and level == TITLE else level
        return 0


def _raises(alignment: Element | None) -> bool:
    return attribute(alignment, "val") == "superscript"


def _drops(frame: Element | None) -> bool:
    return attribute(frame, "dropCap") in ("drop", "margin")
