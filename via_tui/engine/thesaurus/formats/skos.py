"""SKOS, in Turtle or RDF/XML.

On reading, a concept becomes a category that holds its labels, and a collection one that holds those of its members.
rdflib is only ever given data, so it opens no file and no address. On writing, each category becomes a concept,
with its name as the preferred label and its words as the alternative labels.
"""

import json
import logging
import re
import warnings
from collections import Counter
from collections.abc import Iterator
from typing import TYPE_CHECKING, NamedTuple

from via_tui.engine.base.errors import ThesaurusError
from via_tui.engine.language import ENGLISH, Language
from via_tui.engine.thesaurus.formats.categories import UNNAMED, Category, Names, clean
from via_tui.engine.thesaurus.formats.notes import Notes
from via_tui.engine.thesaurus.model import Head

if TYPE_CHECKING:
    from lxml.etree import _Element as Element
    from rdflib import Graph
    from rdflib.term import Node

RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#"
SKOS = "http://www.w3.org/2004/02/skos/core#"
HEADING = "The preferred label is a heading, not an entry."
"""The editorial note by which a category's name is kept out of its words."""
_XL = "http://www.w3.org/2008/05/skos-xl#"
_RDFS_LABEL = "http://www.w3.org/2000/01/rdf-schema#label"
_LABELS = ("prefLabel", "altLabel", "hiddenLabel")
_TURTLE = re.compile(
    r"(?i)(?>(?:\s*+\#[^\n]*+)*)\s*+(?:@prefix|@base|prefix\s++[\w.-]*+:\s*+<|base\s++<|<\w++:[^\s<>]*+>\s)"
)
_SCHEME = "#scheme"


class Concepts:
    def __init__(self, graph: "Graph", language: Language, notes: Notes) -> None:
        self._notes = notes
        self._facts: dict[Node, dict[str, list[Node]]] = {}
        for subject, predicate, value in graph:
            self._facts.setdefault(subject, {}).setdefault(str(predicate), []).append(value)
        self._nodes = dict.fromkeys(filter(self._is_category, self._facts))
        languages = Counter(_language(label) for node in self._nodes for label in self._labels(node, *_LABELS))
        del languages[""]
        commonest = max(languages, key=languages.__getitem__, default="")
        self._language = next((code for code in (*language.codes, ENGLISH.code) if code in languages), commonest)
        for other in sorted(languages.keys() - {self._language}):
            notes.add(f"only the labels in the language “{self._language}” are read, and not those in", other)
        if any(SKOS + "related" in facts for facts in self._facts.values()):
            notes.add("VIA links categories by the words that they share, so skos:related is left out")

    def dictionary(self) -> Category:
        root, parents = Category(), self._parents()
        placed: dict[Node | None, Category] = {None: root}
        homonyms: Counter[tuple[str, ...]] = Counter()
        for start in self._nodes:
            chain: dict[Node, None] = {}
            node: Node | None = start
            while node is not None and node not in placed and node not in chain:
                chain[node] = None
                node = parents.get(node)
            if node not in placed:
                self._notes.add("a circle of broader concepts is cut", self._name(start))
            parent = placed.get(node, root)
            for node in reversed(chain):
                name = self._name(node)
                homonyms[(*parent.path, name)] += 1
                number = homonyms[(*parent.path, name)]
                parent = placed[node] = parent.child(name if number == 1 else f"{name} ({number})")
                for one in (node, *(member for member in self._members(node) if not self._is_collection(member))):
                    parent.add(self._words(one))
        return root

    def _parents(self) -> dict["Node", "Node"]:
        parents: dict[Node, Node] = {}
        for node in self._nodes:
            inside = [*self._values(node, SKOS + "narrower"), *filter(self._is_collection, self._members(node))]
            links = [(node, parent) for parent in self._values(node, SKOS + "broader")]
            for child, parent in links + [(child, node) for child in inside]:
                if child in self._nodes and parent in self._nodes and parents.setdefault(child, parent) != parent:
                    self._notes.add("a concept with several broader ones stands under the first", self._name(child))
        return parents

    def _values(self, node: "Node", predicate: str) -> list["Node"]:
        return self._facts.get(node, {}).get(predicate, [])

    def _is_category(self, node: "Node") -> bool:
        kinds = set(map(str, self._values(node, RDF + "type")))
        is_concept = SKOS + "Concept" in kinds or (
            SKOS + "ConceptScheme" not in kinds and any(self._labels(node, *_LABELS))
        )
        return is_concept or self._is_collection(node)

    def _is_collection(self, node: "Node") -> bool:
        return any(self._values(node, SKOS + link) for link in ("member", "memberList"))

    def _members(self, node: "Node") -> Iterator["Node"]:
        yield from self._values(node, SKOS + "member")
        seen, rest = set(), self._values(node, SKOS + "memberList")
        while rest and rest[0] not in seen:
            seen.add(rest[0])
            yield from self._values(rest[0], RDF + "first")
            rest = self._values(rest[0], RDF + "rest")

    def _labels(self, node: "Node", *kinds: str) -> list["Node"]:
        extended = [label for kind in kinds for label in self._values(node, _XL + kind)]
        plain = [label for kind in kinds for label in self._values(node, SKOS + kind)]
        return plain + [form for label in extended for form in self._values(label, _XL + "literalForm")]

    def _readable(self, labels: list["Node"]) -> list[str]:
        return [str(label) for label in labels if _language(label) in ("", self._language)]

    def _words(self, node: "Node") -> list[str]:
        if self._is_collection(node):
            return []
        is_heading = HEADING in map(str, self._values(node, SKOS + "editorialNote"))
        return self._readable(self._labels(node, *_LABELS[is_heading:]))

    def _name(self, node: "Node") -> str:
        labels = [*self._labels(node, "prefLabel"), *self._values(node, _RDFS_LABEL)]
        address = re.split("[/#]", str(node))[-1] if ":" in str(node) else ""  # A blank node's id is random.
        return clean([*self._readable(labels), *map(str, labels), address][0]) or UNNAMED


def _language(label: "Node") -> str:
    return (getattr(label, "language", None) or "").partition("-")[0].lower()


def read_turtle(text: str, language: Language, notes: Notes) -> list[Head] | None:
    return _read(text, "turtle", "Turtle", language, notes) if _TURTLE.match(text) else None


def read_xml(root: "Element", language: Language, notes: Notes) -> list[Head] | None:
    from lxml import etree

    if RDF not in root.nsmap.values():
        return None
    # Written out again it has no entities left, and the blank lines keep the line numbers.
    text = "\n" * ((root.sourceline or 1) - 1) + etree.tostring(root, encoding="unicode")
    return _read(text, "xml", "RDF/XML", language, notes)


def _read(text: str, syntax: str, called: str, language: Language, notes: Notes) -> list[Head]:
    from rdflib import Graph

    logging.getLogger("rdflib").setLevel(logging.CRITICAL)  # It logs a traceback for every odd date.
    graph = Graph(store="SimpleMemory", bind_namespaces="none")  # This store keeps the file's order.
    try:
        with warnings.catch_warnings(action="ignore"):
            graph.parse(data=text, format=syntax, publicID="via:/")
    except Exception as error:  # rdflib has no one error for bad data.
        raise ThesaurusError(f"its {called} is damaged{_place(error)}.") from None
    return Concepts(graph, language, notes).dictionary().heads()


def _place(error: Exception) -> str:
    if found := re.match(r"at line (\d+) of .*\nBad syntax \((.*?)\) at \^|\S*?:(\d+):\d+: (.*)", str(error)):
        return f" at line {found[1] or found[3]}: {(found[2] or found[4])[:100]}"
    return ": it is cut short, or has a statement that cannot be read"


class _Resource(NamedTuple):
    address: str
    kind: str
    links: list[tuple[str, str]]
    texts: list[tuple[str, str]]


def write_turtle(dictionary: Category, _notes: Notes) -> str:
    blocks = [f"@prefix skos: <{SKOS}> .\n"]
    for address, kind, links, texts in _resources(dictionary):
        lines = [f"<{address}> a skos:{kind}", *(f"skos:{name} <{to}>" for name, to in links)]
        lines += [f"skos:{name} {json.dumps(text, ensure_ascii=False)}" for name, text in texts]  # The same escapes.
        blocks.append(" ;\n    ".join(lines) + " .\n")
    return "\n".join(blocks)


def write_xml(dictionary: Category, _notes: Notes) -> str:
    from lxml import etree

    root = etree.Element(f"{{{RDF}}}RDF", nsmap={"rdf": RDF, "skos": SKOS})
    for address, kind, links, texts in _resources(dictionary):
        element = etree.SubElement(root, f"{{{SKOS}}}{kind}", {f"{{{RDF}}}about": address})
        for name, to in links:
            etree.SubElement(element, f"{{{SKOS}}}{name}", {f"{{{RDF}}}resource": to})
        for name, text in texts:
            etree.SubElement(element, f"{{{SKOS}}}{name}").text = text
    return '<?xml version="1.0" encoding="UTF-8"?>\n' + etree.tostring(root, encoding="unicode", pretty_print=True)


def _resources(dictionary: Category) -> Iterator[_Resource]:
    addresses: dict[Names, str] = {one.path: f"#c{number}" for number, one in enumerate(dictionary.walk(), 1)}

    def inside(category: Category, link: str) -> list[tuple[str, str]]:
        return [(link, addresses[child.path]) for child in category.children.values()]

    yield _Resource(_SCHEME, "ConceptScheme", inside(dictionary, "hasTopConcept"), [])
    for one in dictionary.walk():
        up = ("broader", addresses[one.path[:-1]]) if one.path[:-1] else ("topConceptOf", _SCHEME)
        # SKOS forbids one label to be both preferred and alternative.
        texts = [("prefLabel", one.name), *(("altLabel", word) for word in one.words if word != one.name)]
        if one.name not in one.words:
            texts.append(("editorialNote", HEADING))
        yield _Resource(addresses[one.path], "Concept", [("inScheme", _SCHEME), up, *inside(one, "narrower")], texts)
