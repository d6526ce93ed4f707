"""What TEI's elements mean for a reader who wants the text alone: P5 and P4, with a namespace or without."""

import re
from string import capwords

from lxml.etree import _Element as Element

from via_tui.engine.text.document import clean_title


def _names(listed: str) -> frozenset[str]:
    return frozenset(listed.lower().split())


NOT_TEXT = _names("""teiHeader note noteGrp fw del surplus am rdg witDetail wit figDesc desc index interp interpGrp
    spanGrp linkGrp certainty precision respons metamark rt formula binaryObject listPerson listPlace listWit
    listApp listBibl timeline fs facsimile standOff""")
LABELS = _names("speaker castList titlePage head trailer")
DIRECTIONS = _names("stage set view camera sound tech caption kinesic vocal incident event")
DIVISIONS = _names("div div0 div1 div2 div3 div4 div5 div6 div7")
PARAGRAPHS = DIVISIONS | _names("""p ab lg sp u head list table castList titlePage front body back epigraph argument
    opener closer postscript trailer byline figure set floatingText entry""")
LINES = _names("""l speaker item row castItem titlePart docAuthor docImprint docEdition dateline salute signed
    addrLine line""")
SPACED = _names("cell label s role roleDesc actor forename surname roleName cit bibl space pause")
BREAKS = _names("lb pb cb gb milestone")
COUNTED = _names("act scene book canto chapter part volume")
"""The types of division that scholars cite by number."""

_APPARATUS = _names("contents toc table_of_contents index notes footnotes endnotes apparatus commentary editorial")
_EDITED = _names("reg corr expan lem")
_ID = "{http://www.w3.org/XML/1998/namespace}id"
_NUMBER = re.compile(r"(?:\w{1,9}\.){0,2}(\d{1,6})")


def name_of(element: Element) -> str:
    return element.tag.rpartition("}")[2].lower() if isinstance(element.tag, str) else "note"


def type_of(element: Element) -> str:
    """The Perseus and EpiDoc editions call every division a "textpart"."""
    return (element.get("subtype" if element.get("type") == "textpart" else "type") or "").lower()


def own_number(element: Element) -> int | None:
    """64 for `n="64"` and for `n="3.1.64"`."""
    found = _NUMBER.fullmatch(element.get("n", "").strip())
    return int(found[1]) if found else None


def is_text(element: Element) -> bool:
    name = name_of(element)
    return name not in NOT_TEXT and not (name in DIVISIONS and type_of(element) in _APPARATUS)


def divisions_in(element: Element) -> list[Element]:
    return [child for child in element if name_of(child) in DIVISIONS and is_text(child)]


def chosen_reading(element: Element) -> Element | None:
    """Of a `choice` or an `app`, the editor's reading, or else the first."""
    offered = [one for child in element for one in (child if name_of(child) == "rdggrp" else [child])]
    readings = [one for one in offered if is_text(one) or name_of(one) == "rdg"]
    return min(readings, key=lambda reading: name_of(reading) not in _EDITED, default=None)


def short_text(element: Element | None) -> str:
    """A name or a title, on one line."""
    return "" if element is None else clean_title(_inner_text(element))


def _inner_text(element: Element) -> str:
    if name_of(element) in ("choice", "app"):
        return short_text(chosen_reading(element))
    pieces = [element.text or ""]
    for child in element:
        name = name_of(child)
        gap = " " if name in SPACED | BREAKS | LINES | {"w"} and child.get("break") != "no" else ""
        pieces += [gap, _inner_text(child) if is_text(child) and name not in DIRECTIONS else "", child.tail or ""]
    return "".join(pieces)


class Cast:
    """Names the speaker of each speech, so that one `who` has one name however the labels vary."""

    def __init__(self, root: Element) -> None:
        self._names: dict[str, str] = {}
        for person in root.iter("{*}person", "{*}role"):
            named = person if name_of(person) == "role" else next(person.iter("{*}persName", "{*}name"), None)
            identifier, name = person.get(_ID) or person.get("id", ""), short_text(named)
            if name != identifier:
                self._names[identifier] = name

    def speaker(self, speech: Element) -> str:
        label = short_text(speech.find("{*}speaker")).strip(" .:,")
        label = capwords(label) if label.isupper() and len(label) > 2 else label
        ids = [clean_title(pointer.rpartition("#")[2]) for pointer in speech.get("who", "").split()]
        if len(ids) != 1:
            return label or " and ".join(self._names.get(one) or one for one in ids)
        self._names[ids[0]] = self._names.get(ids[0]) or label or ids[0]
        return self._names[ids[0]]
