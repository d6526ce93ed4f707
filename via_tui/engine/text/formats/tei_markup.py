"""What TEI's elements mean for a reader who wants the text alone: P5 and P4, with a namespace or without."""

import re
from itertools import islice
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
SPACED = _names("cell label s role roleDesc actor cit bibl space pause")
NAME_PARTS = _names("forename surname roleName addName genName nameLink")
NAMES = NAME_PARTS | _names("name persName placeName orgName geogName settlement region country district rs")
BREAKS = _names("lb pb cb gb milestone")
COUNTED = _names("act scene book canto chapter part volume")
"""The types of division that scholars cite by number."""

_APPARATUS = _names("contents toc table_of_contents index notes footnotes endnotes apparatus commentary editorial")
_EDITED = _names("reg corr expan lem")
_ID = "{http://www.w3.org/XML/1998/namespace}id"
_RAISED = re.compile(r"\bsup(?:er(?:script)?)?\b", re.IGNORECASE)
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
    if name in ("del", "add"):
        # To restore a deletion is to undo it, and with it whatever was written in its place.
        restored = _parent_name(element) == "restore" or _lineage(element) == ["subst", "restore"]
        return restored if name == "del" else not (restored and _parent_name(element) == "subst")
    if name == "reg" and (parent := element.getparent()) is not None and name_of(parent) in NAMES:
        # Beside a name as the text spells it, this is the editor's standard form of the name.
        return "".join(map(str, parent.itertext())).strip() == "".join(map(str, element.itertext())).strip()
    return name not in NOT_TEXT and not (name in DIVISIONS and type_of(element) in _APPARATUS)


def is_read(element: Element) -> bool:
    return all(map(is_text, element.iterancestors()))


def _lineage(element: Element) -> list[str]:
    return [name_of(ancestor) for ancestor in islice(element.iterancestors(), 2)]


def _parent_name(element: Element) -> str:
    return "".join(_lineage(element)[:1])


def opens_a_word(element: Element) -> bool:
    """The parts of a name, and names in a row, are often written with no space between their tags."""
    if (name := name_of(element)) not in NAMES:
        return False
    before = element.getprevious()
    follows_a_name = before is not None and not before.tail and name_of(before) in NAMES
    return follows_a_name or (name in NAME_PARTS and (element.text or "")[:1].isupper())


def is_raised(element: Element) -> bool:
    """It is set above the line, or is a number that points to a note."""
    if len(element) or not element.text:
        return False
    if name_of(element) == "ref":
        return element.text.isdecimal() or "note" in type_of(element)
    return bool(_RAISED.search(" ".join(element.get(name, "") for name in ("rend", "rendition", "style"))))


def is_within_a_word(line_break: Element) -> bool:
    said = f"{type_of(line_break)} {line_break.get('rend', '').lower()}"
    return line_break.get("break") == "no" or any(sign in said for sign in ("inword", "worddiv", "hyphen", "shy"))


def identifier(element: Element) -> str:
    return element.get(_ID) or element.get("id", "")


def has_separate_apparatus(root: Element) -> bool:
    """The header says that the text stands whole outside the apparatus, which only points at it."""
    methods = {declared.get("method") for declared in root.iter("{*}variantEncoding")}
    return bool(methods & {"location-referenced", "double-end-point"})


def repeats_the_text(app: Element, is_separate: bool, before: str) -> bool:
    """Whether an `app` only comments on words that stand outside it. `before` is the text that leads up to it."""
    if app.get("from") or app.get("to"):
        return True
    if not is_separate and not app.get("loc"):
        return False
    lemma = short_text(app.find(".//{*}lem"))
    return not lemma or _parent_name(app) in DIVISIONS | {"body", "back"} or before.rstrip(" .,;:!?").endswith(lemma)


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
        is_apart = name in SPACED | BREAKS | LINES | {"w"} or opens_a_word(child)
        gap = " " if is_apart and not is_within_a_word(child) else ""
        pieces += [gap, _inner_text(child) if is_text(child) and name not in DIRECTIONS else "", child.tail or ""]
    return "".join(pieces)


class Cast:
    """Names the speaker of each speech, so that one `who` has one name however the labels vary."""

    def __init__(self, root: Element) -> None:
        self._names: dict[str, str] = {}
        for person in root.iter("{*}person", "{*}role"):
            named = person if name_of(person) == "role" else next(person.iter("{*}persName", "{*}name"), None)
            if (name := short_text(named)) != identifier(person):
                self._names[identifier(person)] = name

    def speaker(self, speech: Element) -> str:
        label = short_text(speech.find("{*}speaker")).strip(" .:,")
        label = capwords(label) if label.isupper() and len(label) > 2 else label
        ids = [clean_title(pointer.rpartition("#")[2]) for pointer in speech.get("who", "").split()]
        if len(ids) != 1:
            return label or " and ".join(self._names.get(one) or one for one in ids)
        self._names[ids[0]] = self._names.get(ids[0]) or label or ids[0]
        return self._names[ids[0]]
