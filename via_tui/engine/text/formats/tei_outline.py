"""The texts in a TEI file, their titles, the ranks of their divisions, and the files that they include."""

from dataclasses import replace

from lxml.etree import _Element as Element

from via_tui.engine.base.errors import TextError
from via_tui.engine.base.messages import some_of
from via_tui.engine.text.document import Document, clean_title
from via_tui.engine.text.formats.tei_markup import COUNTED, divisions_in, is_read, name_of, short_text, type_of


def texts_in(element: Element) -> list[Element]:
    """The innermost `TEI` or `text` elements, whichever has the title."""
    holders = [child for child in element if name_of(child) in ("teicorpus", "tei", "tei.2", "text", "group")]
    texts = [text for holder in holders for text in texts_in(holder) or [holder]]
    return [element] if len(texts) == 1 and name_of(element) in ("tei", "tei.2") else texts


def title_of(element: Element) -> str:
    places = ("{*}teiHeader/{*}fileDesc/{*}titleStmt/{*}title", "{*}front//{*}titlePart", "{*}body/{*}head")
    return next(filter(None, (short_text(element.find(place)) for place in places)), "")


def outline(divisions: list[Element], level: int) -> dict[Element, int]:
    """The level of each division. A prologue must not take the number of the first act, scene or chapter."""
    counted = [type_of(division) in COUNTED for division in divisions]
    if level == 1 and counted == [False] and divisions_in(divisions[0]):
        return outline(divisions_in(divisions[0]), level)  # It merely wraps the whole work.
    plays = [n for n, division in enumerate(divisions) if "act" in map(type_of, divisions_in(division))]
    if level == 1 and len(plays) == 1:
        return outline(divisions_in(divisions[plays[0]]) + divisions[plays[0] + 1 :], level)
    levels: dict[Element, int] = {}
    for division in divisions[counted.index(True) if any(counted) else 0 :]:
        levels |= {division: level} | outline(divisions_in(division), level + 1)
    return levels


def with_includes_noted(document: Document, root: Element, name: str) -> Document:
    """VIA follows no XInclude, since a file must not make it open another. Those in the header hold no text."""
    includes = root.iter("{http://www.w3.org/2001/XInclude}include", "{http://www.w3.org/2003/XInclude}include")
    files = list(
        dict.fromkeys(clean_title(one.get("href") or one.get("xpointer", "")) for one in includes if is_read(one))
    )
    if not files:
        return document
    listed = some_of(files, 10)
    note = f"{name}: it includes other files, which VIA does not read: {listed}. Join them with xmllint --xinclude."
    if not document.body.strip():
        raise TextError(note)
    return replace(document, notes=[*document.notes, note])
