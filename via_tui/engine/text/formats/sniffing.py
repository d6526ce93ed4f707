"""Telling formats apart by their content. A file's extension only settles what that leaves open."""

import codecs
import re
from typing import Literal

_START = 100_000
_PROLOGUE = re.compile(r"(?>(?:\s++|<\?[^>]*+>|<!--.*?-->)*)", re.DOTALL)
_ROOT = re.compile(r"<(!doctype\s+)?(?:[\w-]+:)?([a-z][\w.-]*+)(?=[\s>/\[])", re.IGNORECASE)
HTML_TAG = re.compile(r"</(?:p|div|h[1-6]|li|td|pre|span|body|a|b|i|em)>|<(?:p|br ?/?)>", re.IGNORECASE)
_HTML_ROOTS = {"p", "div", "h1", "h2", "h3", "section", "article", "table", "ul", "meta", "title", "style", "script"}
_MARKDOWN_SIGNS = [
    re.compile(sign, re.MULTILINE)
    for sign in (r"(?:\A|\n\n)# \S.*\n\n", r"^#{2,6} \w", r"\w\]\([\w./#][^\s()]*+[ )]", r"^```", r"\A---\n\w+:")
]
_DECLARED = re.compile(rb"""<(?:\?xml[^>]{0,99}encoding|meta[^>]{0,99}charset) ?= ?["']?([\w-]+)""", re.IGNORECASE)


def markup(content: str, suffix: str) -> Literal["html", "xml", "markdown"] | None:
    start = content[:_START]
    prologue = _PROLOGUE.match(start)
    root = _ROOT.match(start, prologue.end() if prologue else 0)
    tag = root[2].lower() if root else ""
    if tag in ("html", "head", "body"):
        return "html"
    if tag in ("tei", "tei.2", "teicorpus") or (root and root[1]):
        return "xml"
    if suffix in (".html", ".htm", ".xhtml") and (root or HTML_TAG.search(start)):
        return "html"
    if start.lstrip().startswith("<?xml") or (suffix in (".xml", ".tei") and start.lstrip().startswith("<")):
        return "xml"
    if suffix in (".md", ".markdown", ".mdown", ".rmd", ".qmd"):
        return "markdown"
    if tag in _HTML_ROOTS and HTML_TAG.search(start):
        return "html"
    signs = sum(bool(sign.search(start)) for sign in _MARKDOWN_SIGNS)
    return "markdown" if suffix not in (".csv", ".tsv") and signs >= (2 if suffix else 1) else None


def declared_encoding(data: bytes) -> str | None:
    """What XML or HTML says of itself. Editors do not update that, so it counts only if it fits and UTF-8 does not."""
    found = _DECLARED.search(data[:2000])
    if not found or _decodes(data, "utf-8") or not _decodes(data, found[1].decode()):
        return None
    encoding = codecs.lookup(found[1].decode()).name
    # Browsers read Latin-1 as Windows-1252, and so pages are written that way.
    if encoding == "iso8859-1" and _decodes(data, "cp1252"):
        return "cp1252"
    return None if encoding.startswith("utf") else encoding


def _decodes(data: bytes, encoding: str) -> bool:
    try:
        data.decode(encoding)
    except (LookupError, ValueError):
        return False
    return True
