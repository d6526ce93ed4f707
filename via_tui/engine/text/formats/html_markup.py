"""What HTML's elements, roles and classes mean for a reader who wants the text alone."""

import re
from collections.abc import Mapping

_TITLE = 1
_HEADINGS = {f"h{level}": _TITLE + level for level in range(1, 7)}
LISTED = {"li", "td", "th", "dt", "dd", "caption", "figcaption"}
_BLOCKS = {
    *_HEADINGS,
    *LISTED,
    *("address", "article", "aside", "blockquote", "body", "button", "center", "details", "dialog", "div", "dl"),
    *("fieldset", "figure", "footer", "form", "header", "hgroup", "hr", "legend", "main", "menu", "nav", "ol", "p"),
    *("pre", "section", "summary", "table", "tr", "ul"),
}
UNREAD = {
    *("title", "script", "style", "noscript", "template", "nav", "svg", "iframe", "noframes", "select", "textarea"),
    *("audio", "video", "canvas", "del", "s", "strike", "noembed", "rt", "rp", "annotation", "annotation-xml", "xml"),
}
# Values of role and epub:type, and the classes of Project Gutenberg and pandoc.
_UNREAD_ROLES = {
    *("navigation", "toc", "landmarks", "page-list", "pagelist", "noteref", "backlink"),
    *("footnote", "footnotes", "endnote", "endnotes", "rearnote", "rearnotes"),
}
_UNREAD_CLASSES = {
    "pagenum",
    "pageno",
    "linenum",
    "toc",
    "fnanchor",
    "footnote",
    "footnotes",
    "footnote-ref",
    "transnote",
}
_PAGE_BREAK = re.compile(r"page[-_]?(?:break|num|no\b|mark)|\b(?:pb|folio)\b", re.IGNORECASE)
_PAGE_ID = re.compile(r"(?:page|pg)[-_]?(?:\d++|[ivxl]++)$", re.IGNORECASE)
_RAISED = re.compile(r"vertical-align\s*+:\s*+super|(?:^| )(?:sup|super|superscript)(?: |$)", re.IGNORECASE)
_LINE_CLASSES = re.compile(r"(?:^| )(?:i\d+|line|verse-line)(?: |$)")
_HIDDEN = re.compile(r"display\s*:\s*none", re.IGNORECASE)


def kind_of_edge(tag: str, attributes: Mapping[str, str]) -> str:
    if tag in ("span", "div") and _LINE_CLASSES.search(attributes.get("class", "")):
        return "line"
    return "block" if tag in _BLOCKS else ""


def heading_level(tag: str, attributes: Mapping[str, str], outer: int) -> int:
    """A paragraph inside a heading is text after a heading that was never closed."""
    if tag == "h1" and attributes.get("class") == "title":
        return _TITLE
    return 0 if tag == "p" else _HEADINGS.get(tag, outer)


def kind_of_mark(tag: str, attributes: Mapping[str, str]) -> str:
    if not attributes:
        return "raised" if tag == "sup" else ""
    said = " ".join(attributes.get(name, "") for name in ("class", "role", "epub:type"))
    if (_PAGE_BREAK.search(said) or _PAGE_ID.match(attributes.get("id", ""))) and tag not in _HEADINGS:
        return "page"
    if tag == "sup" or _RAISED.search(f"{said} {attributes.get('style', '')}"):
        return "raised"
    return "link" if tag == "a" and "#" in attributes.get("href", "") else ""


def is_unread(tag: str, attributes: Mapping[str, str]) -> bool:
    if tag in UNREAD or not attributes or tag in ("html", "body"):
        return tag in UNREAD
    roles = f"{attributes.get('role', '')} {attributes.get('epub:type', '')}".replace("doc-", "").split()
    return bool(
        "hidden" in attributes
        or _HIDDEN.search(attributes.get("style", ""))
        or _UNREAD_ROLES.intersection(roles)
        or _UNREAD_CLASSES.intersection(attributes.get("class", "").split())
    )
