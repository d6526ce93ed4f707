"""Turtle and RDF/XML to a graph. rdflib is only ever given data, so it opens no file and no address."""

import logging
import re
import warnings
from typing import TYPE_CHECKING

from via_tui.engine.base.errors import ThesaurusError
from via_tui.engine.thesaurus.formats.notes import Notes
from via_tui.engine.thesaurus.formats.skos.concepts import RDF, Concepts
from via_tui.engine.thesaurus.model import Head

if TYPE_CHECKING:
    from lxml.etree import _Element as Element

_TURTLE = re.compile(
    r"(?i)(?:\s*+\#[^\n]*+)*+\s*+(?:@prefix|@base|prefix\s++[\w.-]*+:\s*+<|base\s++<|<\w++:[^\s<>]*+>\s)"
)


def read_turtle(text: str, notes: Notes) -> list[Head] | None:
    return _read(text, "turtle", "Turtle", notes) if _TURTLE.match(text) else None


def read_xml(root: "Element", notes: Notes) -> list[Head] | None:
    from lxml import etree

    if RDF not in root.nsmap.values():
        return None
    # Written out again it has no entities left, and the blank lines keep the line numbers.
    text = "\n" * ((root.sourceline or 1) - 1) + etree.tostring(root, encoding="unicode")
    return _read(text, "xml", "RDF/XML", notes)


def _read(text: str, syntax: str, called: str, notes: Notes) -> list[Head]:
    from rdflib import Graph

    logging.getLogger("rdflib").setLevel(logging.CRITICAL)  # It logs a traceback for every odd date.
    graph = Graph(store="SimpleMemory", bind_namespaces="none")  # This store keeps the file's order.
    try:
        with warnings.catch_warnings(action="ignore"):
            graph.parse(data=text, format=syntax, publicID="via:/")
    except Exception as error:  # rdflib has no one error for bad data.
        raise ThesaurusError(f"its {called} is damaged{_place(error)}.") from None
    return Concepts(graph, notes).dictionary().heads()


def _place(error: Exception) -> str:
    if found := re.match(r"at line (\d+) of .*\nBad syntax \((.*?)\) at \^|\S*?:(\d+):\d+: (.*)", str(error)):
        return f" at line {found[1] or found[3]}: {(found[2] or found[4])[:100]}"
    return ": it is cut short, or has a statement that cannot be read"
