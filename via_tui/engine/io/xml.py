"""XML, parsed so that its entities reach no file or network and cannot grow without bound."""

import codecs
import re
from html.entities import html5
from typing import TYPE_CHECKING

from via_tui.engine.base.errors import ViaError
from via_tui.engine.io.limits import NESTING_DEPTH

if TYPE_CHECKING:
    from lxml.etree import XMLSyntaxError
    from lxml.etree import _Element as Element

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
    b"<\0": "utf-16-le",
    b"\0<": "utf-16-be",
}
_DECLARED_ENTITY = re.compile(rb"<!ENTITY\s+(\w+)")
_CDATA_OR_ENTITY = re.compile(rb"<!\[CDATA\[.*?(?:\]\]>|\Z)|<!--.*?(?:-->|\Z)|&(\w{2,32});", re.DOTALL)


def parse_xml(data: bytes, name: str, failure: type[ViaError]) -> "Element":
    """The root element, without comments and processing instructions."""
    from lxml import etree

    # A byte-order mark is believed before the declaration, which editors leave as it was.
    marked = next((encoding for mark, encoding in _MARKS.items() if data.startswith(mark)), None)
    if marked:
        data = data.decode(marked, "replace").encode()
    parser = etree.XMLParser(
        encoding="utf-8" if marked else None,
        resolve_entities="internal",
        no_network=True,
        load_dtd=False,
        remove_comments=True,
        remove_pis=True,
    )
    try:
        root = etree.fromstring(_with_html_entities(data.lstrip()), parser)
    except etree.XMLSyntaxError as error:
        raise failure(f"{name}: {_problem(error, data)}") from None
    if too_deep(root):
        raise failure(f"{name}: {TOO_DEEP}")
    return root


TOO_DEEP = f"its elements are nested more than {NESTING_DEPTH} deep, which is VIA's limit. Save it as plain text."


def too_deep(root: "Element") -> bool:
    return bool(root.xpath(f"boolean({'/*' * (NESTING_DEPTH + 1)})"))


def _with_html_entities(data: bytes) -> bytes:
    """`&mdash;` and its like belong to a DTD that is never fetched, so they are spelled as numbers."""
    known = {b"amp", b"lt", b"gt", b"quot", b"apos", *_DECLARED_ENTITY.findall(data)}

    def numbered(found: re.Match[bytes]) -> bytes:
        letters = html5.get(f"{found[1].decode()};") if found[1] and found[1] not in known else None
        return b"".join(b"&#%d;" % ord(letter) for letter in letters) if letters else found[0]

    return _CDATA_OR_ENTITY.sub(numbered, data)


def _problem(error: "XMLSyntaxError", data: bytes) -> str:
    cause = re.sub(r", line \d+, column \d+$", "", error.msg or "").strip().rstrip(".")[:200]
    if "depth in document" in cause:
        return TOO_DEEP
    if "Text node too long" in cause or "huge text node" in cause:
        return "it has more than 10 MB of text with no tag in it, which is VIA's limit. Save it as plain text."
    if "amplification" in cause or "reference loop" in cause or "entity nesting" in cause:
        return "its XML entities grow without bound. Write their text out in full."
    line = (error.lineno or 1) + data[: len(data) - len(data.lstrip())].count(b"\n")
    if cause.startswith("Entity") and cause.endswith("not defined"):
        return f"broken XML at line {line}: {cause}. VIA reads no entities from other files: write out its text."
    return f"broken XML at line {line}: {cause}. Mend that line, or save the file again from the program that made it."
